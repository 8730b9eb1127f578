"""What a page shows of a design: fragments of HTML, plots and meshes."""

import base64
import zlib
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

import jinja2
import numpy as np
from markupsafe import Markup

from geomgen.geometry.casings.axial import HubbedRow
from geomgen.geometry.rotors.bladed import BladedRotor
from geomgen.pumps.protocol import Pump
from geomgen.spec.keys import rules
from geomgen.version import __version__
from geomgen.views import colours, rotor_plots, sheet
from geomgen.views.casing_plots import casing_plots
from geomgen.views.curve_plots import curve_plots
from geomgen.views.figures import System, key_scale, label
from geomgen.views.meshes import Mesh
from geomgen.views.svg import svg_document, svg_view
from geomgen.views.tables import Line, Row, document_tables, verdict, verdict_lines

STATIC = Path(__file__).parent / "static"

_ORDER = ("fail", "warn", "pass")
_HEADLINES = {
    "performance": ("efficiency", "shaft_power_w"),
    "impeller": ("outlet_diameter_m", "outlet_width_m", "blades"),
    "loads": ("motor_power_w",),
}


@cache
def templates() -> jinja2.Environment:
    """Return the HTML templates, which escape all text that is not `Markup`."""
    loader = jinja2.FileSystemLoader(Path(__file__).parent / "html")
    environment = jinja2.Environment(
        loader=loader, autoescape=True, trim_blocks=True, undefined=jinja2.StrictUndefined
    )
    environment.globals["version"] = __version__
    return environment


def page(pump: Pump, document: Row, system: System) -> dict[str, Any]:
    """Return `html` and `plots` by their place on the page. `document` holds design.json."""
    macros = templates().get_template("fragments.html").module
    checks = sorted(document["checks"], key=lambda check: _ORDER.index(check["status"]))
    listed = {key: value for key, value in document.items() if key != "materials"}
    fragments: dict[str, tuple[Any, ...]] = {
        "summary": (summary(document, system),),
        "checks": ([verdict(check, system) for check in checks], document["notes"]),
        "drawings": (drawings(pump, system),),
        "dimensions": (document_tables(listed, system), _origin(pump, document)),
    }
    plots = {
        "passage": rotor_plots.passage_plots(pump, system),
        "blades": rotor_plots.blade_plots(pump, system),
        "triangles": rotor_plots.triangle_plots(pump, system),
        "casing": casing_plots(pump, system),
        "curves": curve_plots(pump, system),
    }
    return {
        "html": {name: getattr(macros, name)(*values) for name, values in fragments.items()},
        "plots": {name: [plot.to_dict() for plot in group] for name, group in plots.items()},
    }


def summary(document: Row, system: System) -> dict[str, Any]:
    """Return the title, the main figures, and the duty against the prediction."""

    def shown(key: str, value: Any) -> str:
        scale = key_scale(key, system)
        return "–" if value is None else f"{scale.text(value)} {scale.unit}".strip()

    duty, impeller, predicted = document["duty"], document["impeller"], document["performance"]
    npsh = duty["npsh_available_m"], predicted["npsh_required_m"]
    pairs = (
        ("Head", "head_m", duty["head_m"], predicted["head_m"]),
        ("Flow, and best flow", "flow_m3_s", duty["flow_m3_s"], predicted["best_flow_m3_s"]),
        ("NPSH available, and required", "npsh_m", *npsh),
        ("Shut-off head", "head_m", None, predicted["shutoff_head_m"]),
    )
    making = document["manufacturing"]
    words = (
        f"{label(impeller['type'])} pump at {shown('speed_rpm', duty['speed_rpm'])}",
        f"nq {duty['specific_speed_nq']:.3g}",
        f"{impeller['kind']} impeller",
        document["casing"]["kind"].replace("-", " "),
        ", ".join(
            dict.fromkeys((making["material"], document["casing"]["material"], making["process"]))
        ),
    )
    return {
        "name": document["name"],
        "words": " · ".join(words),
        "verdict": verdict_lines(document["verdict"]),
        "counts": {s: sum(c["status"] == s for c in document["checks"]) for s in _ORDER},
        "tiles": [
            (key_scale(key, system).label, shown(key, document[section][key]))
            for section, keys in _HEADLINES.items()
            for key in keys
        ],
        "duty": [(name, shown(key, asked), shown(key, given)) for name, key, asked, given in pairs],
    }


def drawings(pump: Pump, system: System) -> list[tuple[str, Markup]]:
    """Return each view's title and its SVG, which holds none of the user's text."""
    scale = key_scale("length_m", system)

    def svg(view: sheet.View) -> Markup:
        size = float(np.ptp(view.bounds, axis=0).max())
        letter = max(sheet.LETTER * pump.diameter, size / 42)
        bounds = view.bounds + np.array([[-2], [2]]) * letter
        content = svg_view(view, letter, scale.factor / 1000)
        return Markup(svg_document(content, bounds, letter, 'role="img"'))

    return [(f"{view.title}, {scale.unit}", svg(view)) for view in sheet.sheet_views(pump)]


def _origin(pump: Pump, document: Row) -> Any:
    """Return a function that says where the value of a line came from."""
    method, given = document["impeller"]["method"], pump.spec._wording.values

    def origin(line: Line) -> str:
        section = line.key.partition(".")[0]
        if line.pinned:
            return "pinned"
        if line.key in given:
            return "given"
        if section == "impeller":
            return f"method: {method}"
        if section in ("casing", "performance", "loads", "viscous"):
            return "method"
        return "automatic" if line.key in rules() else "derived"

    return origin


def packed(meshes: Mapping[str, Mesh], pump: Pump) -> dict[str, Any]:
    """Return each part's points as float32 and then its triangles as uint32, deflated.

    `level` is the z at which a cut across the shaft shows most.
    """
    rotor = pump.rotor
    recessed = isinstance(rotor, BladedRotor) and rotor.outline.recessed
    level = pump.figures()["impeller"]["outlet_width_m"] * (0.7 if recessed else 0.35)
    parts = []
    for name, mesh in meshes.items():
        raw = mesh.points.astype("<f4").tobytes() + mesh.triangles.astype("<u4").tobytes()
        about = {"name": name, "label": label(name), "colour": colours.colour(name)}
        data = base64.b64encode(zlib.compress(raw, 1)).decode()
        parts.append(about | {"points": len(mesh.points), "data": data})
    return {"parts": parts, "level": level, "axial": isinstance(rotor, HubbedRow)}
