"""Plots of a casing: a volute's sections, a bowl's passage, or the aerofoils of an axial pump."""

import numpy as np

from geomgen.geometry.arrays import arc_length
from geomgen.geometry.blades.row import BladeRow
from geomgen.geometry.casings import axial, bowl, scroll, volute
from geomgen.geometry.meridian import ALONG
from geomgen.pumps.protocol import Pump
from geomgen.views.figures import System
from geomgen.views.plots import Plot
from hydraulics.casing.section import arch_area

_COLOURS = (0, 5, 1, 6, 2, 3)  # of the six sections


def casing_plots(pump: Pump, system: System) -> list[Plot]:
    """Return the plots that suit the pump's casing."""
    if isinstance(shape := pump.casing, axial.PropellerShape):
        rows = {"Rotor sections": shape.rotor.row, "Guide vane sections": shape.guide_vanes.row}
        return [_aerofoils(title, row, system) for title, row in rows.items()]
    return _bowl(shape.row, system) if isinstance(shape, bowl.BowlShape) else _scroll(shape, system)


def _aerofoils(title: str, row: BladeRow, system: System) -> Plot:
    """Plot the blade cut on three cylinders, and unrolled."""
    plot = Plot(title, "with_the_rotation_m", "towards_the_suction_m", system, equal=True)
    for colour, (name, span) in enumerate((("hub", 0.0), ("middle", 0.5), ("tip", 1.0))):
        x, y, z = row.blade.surface(np.linspace(-1, 1, 161), np.array(span)).T
        plot.add(name, np.hypot(x, y) * np.arctan2(y, x), z, "shape", colour)
    return plot


def _bowl(row: BladeRow, system: System) -> list[Plot]:
    walls = Plot("Bowl passage", "along_the_flow_m", "radius_m", system, equal=True)
    hub, outer = (wall.point(ALONG) for wall in row.meridian.walls)
    walls.add_profile("vane", row.blade.outline(), "shape", 4)
    walls.add_profile("hub", hub)
    walls.add_profile("outer wall", outer, "line", 2)
    area = Plot("Bowl area", "mean_line_m", "area_m2", system, from_zero=True)
    area.add("passage", arc_length(hub + outer) / 2, row.meridian.area(ALONG))
    return [walls, area]


def _scroll(casing: volute.VoluteShape, system: System) -> list[Plot]:
    spiral = casing.cone.spiral
    sections = Plot("Casing sections", "along_the_shaft_m", "radius_m", system, equal=True)
    angles = np.minimum(np.radians(np.arange(60, 361, 60)), spiral.wrap)
    halves = spiral.sections(angles).halves[:, ::2]
    names = [*(f"{angle:.0f}°" for angle in np.degrees(angles[:-1])), "throat"]
    for name, arch, colour in zip(names, scroll.join_halves(halves, halves), _COLOURS, strict=True):
        sections.add(name, arch[:, 1], spiral.base_radius + arch[:, 0], "line", colour)
    area = Plot("Casing area", "angle_from_the_tongue_deg", "area_m2", system, from_zero=True)
    angles = np.linspace(0, spiral.wrap, 61)
    name = "with the splitter's metal" if casing.splitter else "section"
    area.add(name, np.degrees(angles), arch_area(spiral.sections(angles).halves))
    area.add("throat", np.degrees(spiral.wrap), casing.volute.throat_area, "point", 1)
    return [sections, area]
