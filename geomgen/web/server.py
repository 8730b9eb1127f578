"""The designer's routes. A spec that cannot be used is an ordinary answer, with `errors` in it."""

import json
import socket
from collections.abc import Callable, Mapping
from contextlib import closing
from dataclasses import asdict
from pathlib import Path
from typing import Any

import uvicorn
from fastapi import FastAPI, HTTPException
from fastapi.responses import FileResponse, HTMLResponse, JSONResponse, Response
from pydantic import Base64Bytes, BaseModel

from geomgen.design.design import design_pump
from geomgen.design.reading import record_values
from geomgen.errors import InputError
from geomgen.report.page import STATIC, packed, page, templates
from geomgen.spec.files import parse_document, text_of
from geomgen.spec.keys import flatten
from geomgen.spec.templates import template, template_names
from geomgen.spec.write import to_toml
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
    """All that the page shows of a form, without the CAD kernel."""
    try:
        design = design_pump(read_values(form.values))
    except InputError as error:
        return {"errors": errors_by_field(error, form.values, form.changed)}
    document = design.to_dict()
    return {
        "page": page(design.pump, document, form.units),
        "model": packed(preview(design.pump), design.pump),
        "automatic": automatic(design, document, form.units),
        "spec": to_toml(design.spec, design.pump.duty.speed),
    }


def _opened(content: bytes) -> dict[str, Any]:
    try:
        document = parse_document(text_of(content, "The file", "spec"), "The file")
        recorded = "format_version" in document
        return {"values": record_values(document, "The file") if recorded else flatten(document)}
    except InputError as error:
        return {"errors": {"": str(error)}}


def make_app(builds: Builds, values: Mapping[str, Any], units: System) -> Guard:
    """The page starts with these values."""
    app = FastAPI(openapi_url=None)

    @app.get("/")
    def index() -> HTMLResponse:
        source = (_HERE / "designer.html").read_text(encoding="utf-8")
        data = {
            "values": values,
            "units": units,
            "fields": {"si": fields("si"), "us": fields("us")},
        }
        text = (
            templates().from_string(source).render(html=_EMPTY, data=data, names=template_names())
        )
        return HTMLResponse(text)

    @app.get("/static/{name}")
    def static(name: str) -> FileResponse:
        if name not in _FILES:
            raise HTTPException(404)
        return FileResponse(_FILES[name], media_type=_TYPES[_FILES[name].suffix])

    @app.post("/api/design")
    def design(form: Form) -> JSONResponse:
        return JSONResponse(update(form))

    @app.post("/api/open")
    def open_spec(upload: Upload) -> Response:
        return _lenient(_opened(upload.content))

    @app.get("/api/templates/{name}")
    def open_template(name: str) -> Response:
        if name not in template_names():
            raise HTTPException(404)
        return _lenient(_opened(template(name).encode()))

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


def _lenient(answer: dict[str, Any]) -> Response:
    """TOML has dates and nan, which JSON lacks. As text, the form refuses them at their field."""
    plain = json.loads(json.dumps(answer, default=str), parse_constant=str)
    return JSONResponse(plain)


def serve(
    values: Mapping[str, Any], units: System, port: int | None, ready: Callable[[str], None]
) -> None:
    """Until interrupted. With no `port` it takes 8150, or any that is free."""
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
