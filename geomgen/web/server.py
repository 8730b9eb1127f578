"""The designer's routes. A spec that cannot be used is an ordinary answer, with `errors` in it."""

import json
import os
import socket
import sys
import threading
import webbrowser
from collections.abc import Callable, Mapping
from contextlib import closing
from dataclasses import asdict
from pathlib import Path
from typing import Any

import uvicorn
from fastapi import FastAPI, HTTPException
from fastapi.responses import FileResponse, HTMLResponse, JSONResponse
from pydantic import Base64Bytes, BaseModel

from geomgen.design.design import design_pump
from geomgen.design.reading import record_values
from geomgen.errors import InputError
from geomgen.report.page import STATIC, packed, page, templates
from geomgen.spec import files, keys, write
from geomgen.spec.templates import template, template_names
from geomgen.views.figures import System
from geomgen.views.preview import preview
from geomgen.web.builds import Builds
from geomgen.web.form import automatic, errors_by_field, fields, read_values
from geomgen.web.guard import Guard

_HERE = Path(__file__).parent
_FILES = {path.name: path for folder in (STATIC, _HERE / "static") for path in folder.iterdir()}
_TYPES = {".js": "text/javascript", ".css": "text/css"}  # a system's own table may be wrong
_EMPTY = dict.fromkeys(("summary", "checks", "drawings", "dimensions"))


class Form(BaseModel):
    values: dict[str, Any]
    units: System = "si"
    changed: str = ""


class Upload(BaseModel):
    content: Base64Bytes


def update(form: Form) -> dict[str, Any]:
    """Return all that the page shows of a form, without loading the CAD kernel."""
    try:
        design = design_pump(read_values(form.values))
    except InputError as error:
        return {"errors": errors_by_field(error, form.values, form.changed)}
    document = design.to_dict()
    return {
        "page": page(design.pump, document, form.units),
        "model": packed(preview(design.pump), design.pump),
        "automatic": automatic(design, document, form.units),
        "spec": write.to_toml(design.spec, design.pump.duty.speed),
    }


def _opened(content: bytes) -> JSONResponse:
    """Answer with the values of a spec or a design.json, or with its error."""
    try:
        document = files.parse_document(files.text_of(content, "The file", "spec"), "The file")
        recorded = "format_version" in document
        values = record_values(document, "The file") if recorded else keys.flatten(document)
    except InputError as error:
        return JSONResponse({"errors": {"": str(error)}})
    # TOML has dates and nan, which JSON lacks. As text, the form refuses them at their field.
    return JSONResponse({"values": json.loads(json.dumps(values, default=str), parse_constant=str)})


def make_app(builds: Builds, values: Mapping[str, Any], units: System) -> Guard:
    """Return the application, whose page starts with these values."""
    app = FastAPI(openapi_url=None)

    @app.get("/")
    def index() -> HTMLResponse:
        source = (_HERE / "designer.html").read_text(encoding="utf-8")
        forms = {"si": fields("si"), "us": fields("us")}
        data = {"values": values, "units": units, "fields": forms}
        layout = templates().from_string(source)
        return HTMLResponse(layout.render(html=_EMPTY, data=data, names=template_names()))

    @app.get("/static/{name}")
    def static(name: str) -> FileResponse:
        if name not in _FILES:
            raise HTTPException(404)
        return FileResponse(_FILES[name], media_type=_TYPES[_FILES[name].suffix])

    @app.post("/api/design")
    def design(form: Form) -> JSONResponse:
        return JSONResponse(update(form))

    @app.post("/api/open")
    def open_spec(upload: Upload) -> JSONResponse:
        return _opened(upload.content)

    @app.get("/api/templates/{name}")
    def open_template(name: str) -> JSONResponse:
        if name not in template_names():
            raise HTTPException(404)
        return _opened(template(name).encode())

    @app.post("/api/builds")
    async def start(form: Form) -> dict[str, str]:
        try:
            return {"token": builds.start(form.values, form.units)}
        except InputError as error:
            return {"error": str(error)}

    @app.get("/api/builds/{token}")
    async def state(token: str) -> dict[str, Any]:
        if token not in builds.jobs:
            raise HTTPException(404)
        return asdict(builds.jobs[token])

    @app.get("/api/builds/{token}/{name}")
    async def download(token: str, name: str) -> FileResponse:
        if (path := builds.file(token, name)) is None:
            raise HTTPException(404)
        return FileResponse(path, filename=name, media_type="application/octet-stream")

    return Guard(app)


def open_browser(address: str) -> None:
    """Open the page on a desktop. Without one, a text browser would take over the terminal."""
    if sys.platform != "linux" or {"DISPLAY", "WAYLAND_DISPLAY"} & set(os.environ):
        threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()


def serve(
    values: Mapping[str, Any], units: System, port: int | None, ready: Callable[[str], None]
) -> None:
    """Serve until interrupted. With no `port`, take 8150 or else any that is free."""
    try:
        listener = socket.create_server(("127.0.0.1", 8150 if port is None else port))
    except OSError as error:
        if port is not None:
            raise InputError(f"--port {port}: {error.strerror}", "choose another, or 0") from error
        listener = socket.create_server(("127.0.0.1", 0))
    with listener, closing(Builds()) as builds:
        app = make_app(builds, values, units)
        config = uvicorn.Config(
            app, log_level="warning", lifespan="off", ws="none", proxy_headers=False
        )
        ready(f"http://127.0.0.1:{listener.getsockname()[1]}/")
        uvicorn.Server(config).run([listener])
