"""Plots of a casing: a volute's sections, a bowl's passage, or the aerofoils of an axial pump."""

import math

import numpy as np

from geomgen.geometry.arrays import arc_length
from geomgen.geometry.blades.row import BladeRow
from geomgen.geometry.casings.axial import PropellerShape
from geomgen.geometry.casings.bowl import BowlShape
from geomgen.geometry.casings.scroll import join_halves
from geomgen.geometry.casings.volute import VoluteShape
from geomgen.pumps.protocol import Pump
from geomgen.views.figures import System
from geomgen.views.plots import Plot
from geomgen.views.sections import ALONG, blade_outline
from hydraulics.casing.section import arch_area


def casing_plots(pump: Pump, system: System) -> list[Plot]:
    if isinstance(shape := pump.casing, PropellerShape):
        rows = {"Rotor sections": shape.rotor.row, "Guide vane sections": shape.guide_vanes.row}
        return [_aerofoils(title, row, system) for title, row in rows.items()]
    if isinstance(shape, BowlShape):
        return _bowl(shape.row, system)
    return _scroll(shape, system)


def _aerofoils(title: str, row: BladeRow, system: System) -> Plot:
    """Cut on three cylinders, and unrolled."""
    plot = Plot(title, "with_the_rotation_m", "towards_the_suction_m", system, equal=True)
    for colour, (name, span) in enumerate((("hub", 0.0), ("middle", 0.5), ("tip", 1.0))):
        x, y, z = row.blade.surface(np.linspace(-1, 1, 161), np.array(span)).T
        plot.add(name, np.hypot(x, y) * np.arctan2(y, x), z, "shape", colour)
    return plot


def _bowl(row: BladeRow, system: System) -> list[Plot]:
    walls = Plot("Bowl passage", "along_the_flow_m", "radius_m", system, equal=True)
    hub, outer = (wall.point(ALONG) for wall in row.meridian.walls)
    lines = (("vane", blade_outline(row), 4), ("hub", hub, 0), ("outer wall", outer, 2))
    for name, line, colour in lines:
        walls.add(name, -line[:, 1], line[:, 0], "shape" if name == "vane" else "line", colour)
    area = Plot("Bowl area", "mean_line_m", "area_m2", system, from_zero=True)
    area.add("passage", arc_length(hub + outer) / 2, row.meridian.area(ALONG))
    return [walls, area]


def _scroll(casing: VoluteShape, system: System) -> list[Plot]:
    spiral = casing.cone.spiral
    sections = Plot("Casing sections", "along_the_shaft_m", "radius_m", system, equal=True)
    angles = np.minimum(np.radians(np.arange(60, 361, 60)), spiral.wrap)
    halves = spiral.sections(angles).halves[:, ::2]
    for i, (angle, arch) in enumerate(zip(angles, join_halves(halves, halves), strict=True)):
        name = "throat" if i == 5 else f"{math.degrees(angle):.0f}°"
        sections.add(
            name, arch[:, 1], spiral.base_radius + arch[:, 0], "line", (0, 5, 1, 6, 2, 3)[i]
        )
    area = Plot("Casing area", "angle_from_the_tongue_deg", "area_m2", system, from_zero=True)
    angles = np.linspace(0, spiral.wrap, 61)
    name = "with the splitter's metal" if casing.splitter else "section"
    area.add(name, np.degrees(angles), arch_area(spiral.sections(angles).halves))
    area.add("throat", np.degrees(spiral.wrap), casing.volute.throat_area, "point", 1)
    return [sections, area]
