"""The dimensioned drawing, as DXF and as SVG. Both are in millimetres at full size."""

import io
from dataclasses import dataclass
from html import escape

import ezdxf.filemanagement
import numpy as np

from geomgen.design.design import Design
from geomgen.geometry.arrays import Array
from geomgen.views.figures import key_scale
from geomgen.views.sheet import CLOSED, LETTER, View, sheet_views
from geomgen.views.svg import svg_document, svg_view

_NOTED = (
    "blades", "splitters", "inlet_angle_deg", "outlet_angle_deg", "wrap_angle_deg",
    "outlet_width_m", "blade_thickness_m", "fillet_radius_m", "tip_clearance_m", "keyway_width_m",
    "keyway_depth_m", "across_flat_m", "set_screw_thread", "balance_hole_diameter_m",
    "balance_hole_circle_m", "scallop_diameter_m",
)  # fmt: skip
# For each layer: its colour and its line type.
_LAYERS = {
    "blade": (5, "CONTINUOUS"),
    "metal": (7, "CONTINUOUS"),
    "edge": (7, "CONTINUOUS"),
    "hidden": (8, "DASHED"),
    "centre": (1, "CENTER"),
}


@dataclass(frozen=True, eq=False)
class _Sheet:
    """A sheet holds views with the x by which each is moved, and texts with their places."""

    views: list[tuple[View, float]]
    texts: list[tuple[str, float, float]]
    letter: float  # the height of the text
    bounds: Array


def drawing_files(design: Design) -> dict[str, str]:
    """Lay the views and the notes out on a sheet, and return its files by name."""
    views, figures = sheet_views(design.pump), design.pump.figures()["impeller"]
    letter = LETTER * design.pump.diameter
    low, high = min(v.bounds[0, 1] for v in views), max(v.bounds[1, 1] for v in views)
    placed, texts, x = [], [], 0.0
    for view in views:
        placed.append((view, x - view.bounds[0, 0]))
        texts.append((view.title, x, high + 3 * letter))
        x += max(np.ptp(view.bounds[:, 0]), 14 * letter) + 5 * letter
    way = "clockwise" if design.spec.duty.rotation == "cw" else "counter-clockwise"
    notes = [design.spec.name, f"{design.pump.material.name}, {way}, in mm"]
    for key in filter(figures.get, _NOTED):
        scale = key_scale(key, "si")
        notes.append(f"{scale.label} {scale.text(figures[key])} {scale.unit}".strip())
    columns = max(1, int(x // (24 * letter)))
    texts.append((notes.pop(0), 0, low - 4 * letter))
    for i, note in enumerate(notes):
        texts.append((note, 24 * letter * (i % columns), low - letter * (6 + 1.7 * (i // columns))))
    right = max(x - 2 * letter, 0.75 * letter * len(design.spec.name))
    bounds = np.array([[-3 * letter, texts[-1][2] - 2 * letter], [right, high + 6 * letter]])
    sheet = _Sheet(placed, texts, letter, bounds)
    return {"drawing.dxf": _dxf(sheet), "drawing.svg": _svg(sheet)}


def _dxf(sheet: _Sheet) -> str:

    document, letter = ezdxf.filemanagement.new("R2010", setup=["linetypes"], units=4), sheet.letter
    document.header["$LTSCALE"] = letter
    for name, (colour, line) in _LAYERS.items():
        document.layers.add(name, color=colour, linetype=line)
    for name in ("dimensions", "notes"):
        document.layers.add(name)
    style = document.dimstyles.duplicate_entry("Standard", "geomgen")
    gaps = dict.fromkeys(("dimexe", "dimexo", "dimgap"), letter / 3)
    style.dxf.update({"dimtxt": letter, "dimasz": letter, **gaps})
    style.dxf.update({"dimdec": 2, "dimtad": 1, "dimdsep": ord(".")})
    space = document.modelspace()
    for view, shift in sheet.views:
        for layer, shapes in view.shapes.items():
            for shape in shapes:
                points = np.add(shape, [shift, 0]).tolist()
                space.add_lwpolyline(points, close=layer in CLOSED, dxfattribs={"layer": layer})
                if layer == "metal":
                    hatch = space.add_hatch(dxfattribs={"layer": layer})
                    hatch.set_pattern_fill("ANSI31", scale=letter / 6)
                    hatch.paths.add_polyline_path(points)
        for d in view.dimensions:
            space.add_linear_dim(
                base=(d.level + shift, 0) if d.upright else (shift, d.level),
                p1=(d.start[0] + shift, d.start[1]),
                p2=(d.end[0] + shift, d.end[1]),
                angle=90 * d.upright,
                text="%%c<>" if d.prefix else "<>",
                dimstyle="geomgen",
                dxfattribs={"layer": "dimensions"},
            ).render()
    for text, x, y in sheet.texts:
        # These would start the format's own codes.
        literal = text.replace("%", "%%%").replace("\\", "\\U+005C").replace("^", "^ ")
        space.add_text(literal, dxfattribs={"layer": "notes", "insert": (x, y)}, height=letter)
    stream = io.StringIO()
    document.write(stream)
    return stream.getvalue()


def _svg(sheet: _Sheet) -> str:
    (left, _), (_, top) = sheet.bounds
    width, height = np.ptp(sheet.bounds, axis=0)
    content = f'<rect x="{left:.2f}" y="{-top:.2f}" width="100%" height="100%" fill="#fff"/>'
    for view, shift in sheet.views:
        content += f'<g transform="translate({shift:.2f})">{svg_view(view, sheet.letter)}</g>'
    for text, x, y in sheet.texts:
        content += f'<text x="{x:.2f}" y="{-y:.2f}">{escape(text)}</text>'
    size = f'width="{width:.2f}mm" height="{height:.2f}mm"'
    return svg_document(content, sheet.bounds, sheet.letter, size) + "\n"
