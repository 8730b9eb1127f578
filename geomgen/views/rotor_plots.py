"""Plots of a rotor: its passage, its blades and its velocity triangles."""

from typing import Any

import numpy as np

from geomgen.geometry.arrays import Array, arc_length, azimuth, norm
from geomgen.geometry.blades.camber import LAW_STATIONS
from geomgen.geometry.blades.row import BladeRow
from geomgen.geometry.blades.streamlines import FLOW_FRACTIONS, MEAN, STEPS
from geomgen.geometry.casings.axial import PropellerShape
from geomgen.geometry.meridian import ALONG, wall_fractions
from geomgen.geometry.rotors.bladed import BladedRotor
from geomgen.geometry.wall import Wall, meridional
from geomgen.pumps.compatibility import applies
from geomgen.pumps.protocol import Pump
from geomgen.views.figures import System, key_scale
from geomgen.views.plots import SPANS, Plot

_BLADE_PLOTS = {"Blade angle": "angle_deg", "Wrap": "wrap_deg", "Thickness": "thickness_m"}
_COLOURS = (0, 5, 1, 6, 2)  # of the five streamlines


def passage_plots(pump: Pump, system: System) -> list[Plot]:
    """Plot the walls with their control points, and the area between them."""
    if isinstance(pump.casing, PropellerShape):
        return _axial_passage(pump.casing, system)
    if pump.row is None:
        return []
    meridian = pump.row.meridian
    walls = Plot("Meridional passage", "along_the_flow_m", "radius_m", system, equal=True)

    walls.add_profile("blade", pump.row.blade.outline(), "shape", 4)
    for fraction in FLOW_FRACTIONS[1:-1]:
        walls.add_profile("", meridian.stream_points(ALONG, fraction), "dashed", 3)
    draggable = applies(pump.spec, "impeller.hub_points") and not pump.spec.impeller.trim_diameter
    for name, wall, colour in (("hub", meridian.hub, 0), ("shroud", meridian.shroud, 2)):
        walls.add_profile(name, wall.point(ALONG), "line", colour)
        walls.handles += [_handle(walls, name, wall, i) for i in range(1, 5) if draggable]
    area = Plot("Area progression", "mean_line_m", "area_m2", system, from_zero=True)
    length = arc_length(meridian.hub.point(ALONG) + meridian.shroud.point(ALONG)) / 2
    areas = meridian.area(ALONG)
    area.add("passage", length, areas)
    area.add("even change", length[[0, -1]], areas[[0, -1]], "dashed", 3)
    return [walls, area]


def _handle(plot: Plot, name: str, wall: Wall, i: int) -> dict[str, Any]:
    """Describe a control point that the designer can drag within a box."""
    poles = wall.poles[:, ::-1] * [-1, 1]
    return {
        "key": f"impeller.{name}_points",
        "label": f"{name} point {i}",
        "index": i - 1,
        "values": wall_fractions(wall),
        "at": plot.shown(poles[i]),
        "box": plot.shown([poles[i - 1], poles[i + 1] if i > 1 else [poles[2, 0], poles[0, 1]]]),
        "frame": plot.shown(poles[[0, -1]]),
        "polygon": plot.shown(poles),
    }


def _axial_passage(shape: PropellerShape, system: System) -> list[Plot]:
    """Plot the passage from the first hub to the last. The area leaves out the blades."""
    parts = [part for part in (shape.inlet_vanes, shape.rotor, shape.guide_vanes) if part]
    hubs = np.vstack([part.metal()[0][1:-1] for part in parts])
    cone, bell = np.vstack(shape.housing.profile.runs[:2]), shape.housing.profile.runs[2]
    z = np.linspace(hubs[0, 1], hubs[-1, 1], 121)
    inner, outer = (np.interp(z, *run.T[::-1]) for run in (hubs[::-1], np.vstack([cone, bell])))
    walls = Plot("Meridional passage", "along_the_flow_m", "radius_m", system, equal=True)
    for part in parts:
        name, colour = ("blade", 4) if part is shape.rotor else ("", 3)
        walls.add_profile(name, part.row.blade.outline(), "shape", colour)
    walls.add("hub", -z, inner)
    walls.add("housing", -z, outer, "line", 2)
    area = Plot("Area progression", "along_the_flow_m", "area_m2", system, from_zero=True)
    area.add("passage", -z, np.pi * (outer**2 - inner**2))
    return [walls, area]


def _row_lines(row: BladeRow, spans: Array) -> tuple[Array, Array, Array, Array]:
    """Return the fraction of meridional length, β, wrap and thickness, over (station, span)."""
    x, v = np.broadcast_arrays((1 - np.cos(np.linspace(0, np.pi, 61)))[:, None] / 2, spans)
    points = row.blade.camber(x, v)[0]
    profile, theta = meridional(points), np.unwrap(azimuth(points), axis=0)
    length, wrap = arc_length(profile), np.abs(theta - theta[0])
    rates = norm(np.gradient(profile, axis=0)), profile[..., 0] * np.abs(np.gradient(theta, axis=0))
    return length / length[-1], np.arctan2(*rates), wrap, 2 * row.blade.half_thickness(x, v)


def blade_plots(pump: Pump, system: System) -> list[Plot]:
    """Plot angle, wrap and thickness on five streamlines."""
    if pump.row is None:
        return []
    camber = pump.rotor.camber if isinstance(pump.rotor, BladedRotor) else None
    radii = pump.row.meridian.stream_points(np.array(0.0), FLOW_FRACTIONS)[:, 0]
    spans = camber.lines.span if camber else (radii - radii[0]) / np.ptp(radii)
    along, angle, wrap, thickness = _row_lines(pump.row, spans)
    lines = [(along, np.degrees(angle)), (along, np.degrees(wrap)), (along, thickness)]
    if camber and not pump.spec.impeller.trim_diameter:  # the law itself, on its stream surfaces
        laws = camber.angle, camber.theta[0] - camber.theta
        lines[:2] = [(camber.lines.progress[: STEPS + 1], np.degrees(y[: STEPS + 1])) for y in laws]
    plots = [
        Plot(title, "share_of_meridional_length", key, system, from_zero=key != "angle_deg")
        for title, key in _BLADE_PLOTS.items()
    ]
    for plot, (x, y) in zip(plots, lines, strict=True):
        for i, name in enumerate(SPANS):
            plot.add(name, x[:, i], y[:, i], "line", _COLOURS[i])
    if applies(pump.spec, "impeller.angle_law") and not pump.spec.impeller.trim_diameter:
        x, y = (values[:, MEAN] for values in lines[0])
        law = np.interp(LAW_STATIONS, x, y).round(2).tolist()
        stations = enumerate(LAW_STATIONS.tolist())
        inner = [("angle_law", at, law[i], {"index": i, "values": law}) for i, at in stations]
        handles = [("inlet_angle", 0.0, y[0], {}), *inner, ("outlet_angle", 1.0, y[-1], {})]
        plots[0].handles = [
            {"key": f"impeller.{key}", "label": f"blade angle at {at:.0%}", **more}
            | {"at": [at, float(value)], "box": [[at, 5], [at, 85]]}
            for key, at, value, more in handles
        ]
    return plots


def triangle_plots(pump: Pump, system: System) -> list[Plot]:
    """Plot the velocity triangles at both edges of the mean streamline."""
    plots, scale = [], key_scale("speed_m_s", system)
    for index, edge, (u, cu, cm) in zip("₁₂", ("Inlet", "Outlet"), pump.triangles(), strict=True):
        plot = Plot(f"{edge} triangle", "circumferential_m_s", "meridional_m_s", system, equal=True)
        arrows = ("u", (0, u), (0, 0)), ("c", (0, cu), (0, cm)), ("w", (u, cu), (0, cm))
        for colour, (name, x, y) in enumerate(arrows):
            across, up = x[1] - x[0], y[1] - y[0]
            angle = np.degrees(np.arctan2(up, -across if name == "w" else across))
            text = f"{name}{index} {np.hypot(across, up) * scale.factor:.1f} {scale.unit}"
            plot.add(text + (f" at {angle:.1f}°" if up else ""), x, y, "arrow", colour)
        plots.append(plot)
    return plots
