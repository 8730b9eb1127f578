"""report.html, and what a notebook shows of a design."""

from collections.abc import Mapping

from markupsafe import Markup

from geomgen.pumps.protocol import Pump
from geomgen.report.page import STATIC, drawings, packed, page, summary, templates
from geomgen.views.figures import System
from geomgen.views.meshes import Mesh
from geomgen.views.tables import Row


def report_html(pump: Pump, document: Row, meshes: Mapping[str, Mesh], units: System) -> str:
    """Return one page with its scripts in it. It opens in `units`, and holds both systems."""

    def static(name: str) -> Markup:
        return Markup((STATIC / name).read_text(encoding="utf-8"))

    pages = {"si": page(pump, document, "si"), "us": page(pump, document, "us")}
    data = {"pages": pages, "units": units, "model": packed(meshes, pump)}
    template, html = templates().get_template("report.html"), pages[units]["html"]
    return template.render(name=document["name"], html=html, data=data, static=static)


def notebook_html(pump: Pump, document: Row) -> str:
    """Return the summary and the drawings, with no script."""
    template = templates().get_template("notebook.html")
    return template.render(about=summary(document, "si"), views=drawings(pump, "si"))
