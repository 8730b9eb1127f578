"""A pump's curves, and the trade-off of a search, as pictures."""

import io
import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from geomgen.errors import BuildError, InputError
from geomgen.spec.words import printable, quoted
from geomgen.views.curve_plots import main_curves
from geomgen.views.figures import Scale, System, key_scale, label, unit_system
from geomgen.views.tables import Row
from hydraulics.machine import Array, Points
from hydraulics.scatter import Band

Bands = Mapping[str, Band]
_BAND = "four in five real pumps"
_FORMATS = ("svg", "png", "pdf")
_STYLE: Any = {"text.parse_math": False, "font.size": 9, "svg.fonttype": "none"}
_PREDICTED, _MEASURED, _SYSTEM = "#1f5fa8", "#c8452c", "#5a6570"


def write_plot(path: Path, document: Row, points: Points, bands: Bands, units: str) -> None:
    """Write the curves as a picture, and replace the file only once that is whole."""
    kind = path.suffix.lower().removeprefix(".")
    if kind not in _FORMATS:
        raise InputError(f"--plot {quoted(str(path))}: end the name in .svg, .png or .pdf")
    picture = io.BytesIO()
    with matplotlib.rc_context(_STYLE):
        figure = _figure(document, points, bands, unit_system(units))
        figure.savefig(picture, format=kind, dpi=130)
    partial = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            partial.write_bytes(picture.getvalue())
            partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise BuildError(f"{printable(str(path))} cannot be written: {error.strerror}") from error


def _shown(scale: Scale, values: Any) -> Array:
    return np.asarray(values, dtype=float) * scale.factor


def _figure(document: Row, points: Points, bands: Bands, units: System) -> Figure:
    figure = Figure(figsize=(11, 8.5), layout="constrained")
    figure.suptitle("{name} at {speed_rpm:.5g} rpm, {model} model".format_map(document))
    grid = figure.subplots(3, 2, sharex=True)
    flow_scale = key_scale("flow_m3_s", units)
    flow = _shown(flow_scale, points.flow)
    for axes, (key, values) in zip(grid[:2].flat, main_curves(points).items(), strict=True):
        scale = key_scale(key, units)
        axes.plot(flow, _shown(scale, values), color=_PREDICTED, label="predicted")
        if key in bands:
            low, high = (_shown(scale, end) for end in bands[key])
            axes.fill_between(flow, low, high, color=_PREDICTED, alpha=0.12, lw=0, label=_BAND)
        _marks(axes, document, key, flow_scale, scale)
        axes.set_ylabel(f"{scale.label}, {scale.unit}")
    if system := document["system"]:
        friction = (system["head_m"] - system["static_head_m"]) / system["flow_m3_s"] ** 2
        needed = system["static_head_m"] + friction * points.flow**2
        needed[needed > 1.15 * points.head.max()] = np.nan
        shown = _shown(key_scale("head_m", units), needed)
        grid[0, 0].plot(flow, shown, "--", color=_SYSTEM, label="system")
    stacks = {"head_losses_m": points.head_losses, "power_losses_w": points.power_losses}
    for axes, (key, losses) in zip(grid[2], stacks.items(), strict=True):
        scale = key_scale(key, units)
        layers = (_shown(scale, values) for values in losses.values())
        axes.stackplot(flow, *layers, labels=[label(name) for name in losses], alpha=0.85)
        axes.set(xlabel=f"Flow, {flow_scale.unit}", ylabel=f"{scale.label}, {scale.unit}")
    for axes in grid.flat:
        axes.set(xlim=(0, None), ylim=(0, 1.08 * axes.get_ylim()[1]))
        axes.grid(alpha=0.3)
        axes.legend(fontsize=8)
    return figure


def _marks(axes: Axes, document: Row, key: str, flow: Scale, scale: Scale) -> None:
    """Mark the BEP, the operating point, and what was measured."""
    for name, marker in (("best_point", "o"), ("operating_point", "D")):
        if point := document[name]:
            place = _shown(flow, point["flow_m3_s"]), _shown(scale, point[key])
            axes.plot(*place, marker, color=_PREDICTED, mfc="white", label=name.replace("_", " "))
    measured = document["measured"]
    if measured and key in measured["mean_errors"]:
        rows = [row for row in measured["points"] if row[key] is not None]
        error = scale.text(measured["mean_errors"][key])
        x, y = _shown(flow, [r["flow_m3_s"] for r in rows]), _shown(scale, [r[key] for r in rows])
        words = f"{measured['source']}; mean error {error} {scale.unit}"
        axes.plot(x, y, "x", color=_MEASURED, label=words)


def tradeoff_svg(tried: Sequence[Row], front: Sequence[Row], start: Row, units: System) -> bytes:
    """Plot efficiency against NPSHr and against diameter. The first of the `front` has won."""
    groups = (
        ("keeps the checks", tried, ".", "#b9c4d0"),
        ("unbeaten", front, ".", _PREDICTED),
        ("automatic", [start], "s", _SYSTEM),
        ("winner", front[:1], "D", _MEASURED),
    )
    picture = io.BytesIO()
    with matplotlib.rc_context(_STYLE):
        figure = Figure(figsize=(10, 4), layout="constrained")
        across = ("performance.npsh_required_m", "impeller.outlet_diameter_m")
        for axes, key in zip(figure.subplots(1, 2, sharey=True), across, strict=True):
            keys = key, "performance.efficiency"
            x, y = (key_scale(k.partition(".")[2], units) for k in keys)
            for name, rows, marker, colour in groups:
                a, b = ([row[k] for row in rows] for k in keys)
                axes.plot(_shown(x, a), _shown(y, b), marker, color=colour, label=name)
            axes.set(xlabel=f"{x.label}, {x.unit}", ylabel=f"{y.label}, {y.unit}")
            axes.grid(alpha=0.3)
        axes.legend()
        figure.savefig(picture, format="svg")
    return picture.getvalue()
