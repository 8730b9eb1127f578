"""Whether an impeller can be made and will hold, measured on its surfaces and its outline."""

import math
from collections.abc import Callable
from operator import attrgetter

import numpy as np

from geomgen.checks.check import Check, judge
from geomgen.geometry.arrays import norm, zipped
from geomgen.geometry.blades.blade import Blade
from geomgen.geometry.blades.streamlines import MEAN, STEPS
from geomgen.geometry.rotors.bladed import BladedRotor
from geomgen.geometry.rotors.disc import DiscRotor
from geomgen.geometry.wall import rotated
from geomgen.standards.materials import PROCESSES, Process
from hydraulics.impeller import Impeller

# What a measurement on sampled arrays may lose against the dimension that was drawn.
_RESOLUTION = 0.002
_LONGEST_BRIDGE = 0.015  # m, that a filament printer spans cleanly, by our own rule

# The lowest and the highest (w, v) of a piece of a blade's surface.
Patch = tuple[tuple[float, float], tuple[float, float]]
FACING: tuple[Patch, Patch] = ((-0.1, 0), (1, 1)), ((-1, 0), (0.1, 1))  # across a passage
# A check's name, the value, its minimum for a process, and the mend.
Limited = tuple[str, float, Callable[[Process], float], str]
THINNEST, NARROWEST = attrgetter("thinnest"), attrgetter("narrowest")


def min_distance(blade: Blade, first: Patch, second: Patch, turn: float = 0.0) -> float:
    """Return the minimum distance between two patches, the second on a blade turned by `turn`."""
    limits = np.array([first, second])
    boxes, counts = limits.copy(), np.array([25, 5])
    for _ in range(4):
        axes = (map(np.linspace, *box, counts) for box in boxes)
        grids = [zipped(*np.meshgrid(*both)).reshape(-1, 2) for both in axes]
        here, there = blade.surface(*np.moveaxis(np.array(grids), -1, 0))
        distances = norm(here[:, None] - rotated(there, turn))
        i, j = np.unravel_index(distances.argmin(), distances.shape)
        best = np.array([grids[0][i], grids[1][j]])
        reach = (boxes[:, 1] - boxes[:, 0]) / (counts - 1) * [2, 1]
        boxes = np.stack([best - reach, best + reach], 1).clip(limits[:, :1], limits[:, 1:])
    return float(distances.min())


def vane_thicknesses(blade: Blade) -> list[float]:
    """Return the minimum thickness behind the nose, at the middle and at the trailing edge."""
    stations = blade.parameter(blade.nose), math.sqrt(0.5), 0.99
    return [min_distance(blade, ((w, 0), (w, 1)), ((-w - 0.02, 0), (-w, 1))) for w in stations]


def min_passages(rotor: BladedRotor) -> tuple[float, float]:
    """Return the narrowest gap between two blades, and that between hub and shroud."""
    row, meridian = rotor.row, rotor.row.meridian
    gaps = [min_distance(row.blade, *FACING, row.pitch)] if row.blades > 1 else []
    if row.splitters:  # at their noses they are as far from a blade as from each other
        gaps.append(min_distance(row.splitters[0].blade, *FACING, row.pitch / len(row.members)))
    start = 0.6 if rotor.outline.recessed else 0  # there the hub rises to the blades' tips
    across = meridian.hub.project(meridian.shroud.point(np.linspace(start, 1, 41)))[1]
    return min(gaps, default=math.inf), float(across.min())


def shroud_thicknesses(rotor: BladedRotor) -> tuple[float, float]:
    """Return the minimum of both shrouds anywhere, and over the inner half of the radius."""
    outline = rotor.outline
    rows = []
    for wall, outside in zip(rotor.row.walls, (outline.back, outline.front), strict=False):
        t, height = wall.project(outside)
        rows.append(zipped(wall.point(t)[:, 0], -height))
    radius, thickness = np.concatenate(rows).T
    inner = radius <= (outline.radius + rotor.row.meridian.shroud.poles[0, 0]) / 2
    return float(thickness.min()), float(thickness[inner].min())


def making_checks(impeller: Impeller, rotor: BladedRotor, process: Process) -> list[Check]:
    """Check the thicknesses and the narrowest passage against what the process can make."""
    inlet, middle, outlet = vane_thicknesses(rotor.row.blade)
    rim, inner = shroud_thicknesses(rotor)
    hub_wall = impeller.hub_diameter / 2 - rotor.bore.reach

    def table(row: str) -> Callable[[Process], float]:
        return lambda way: getattr(way.min_thicknesses(impeller.outlet_diameter), row)

    vane, shroud = "raise impeller.blade_thickness", "raise impeller.shroud_thickness"
    # An edge follows the blade's thickness, unless a record holds it.
    edges = "release recorded.leading_edge_thickness and recorded.trailing_edge_thickness"
    edge = edges if middle >= table("vane_middle")(process) else f"{vane} and {edges}"
    between, across = min_passages(rotor)
    wider = "raise impeller.outlet_width" if across < between else "lower impeller.blades"
    rows: list[Limited] = [
        ("vane_thickness_inlet", inlet, table("vane_inlet"), edge),
        ("vane_thickness_middle", middle, table("vane_middle"), vane),
        ("vane_thickness_outlet", outlet, table("vane_outlet"), edge),
        ("shroud_thickness_rim", rim, table("shroud_rim"), shroud),
        ("shroud_thickness_inner", inner, table("shroud_inner"), shroud),
        ("hub_wall", hub_wall, THINNEST, "raise impeller.hub_diameter"),
        ("least_passage", min(between, across), NARROWEST, wider),
    ]
    return process_checks(rows, process)


def bridge_check(rotor: BladedRotor) -> Check:
    """Check a closed impeller that is printed in one piece, with no support in its passages."""
    angle = float(rotor.camber.angle[STEPS, MEAN])
    span = math.tau * rotor.outline.radius / (rotor.row.blades * len(rotor.row.members))
    return judge(
        "shroud_bridge", span * math.sin(angle), "m", None, _LONGEST_BRIDGE, slack=math.inf,
        purpose="The front shroud bridges the gap between two blades without support.",
        too_high="The front shroud will sag between the blades: set "
        "manufacturing.split_shroud to true.",
    )  # fmt: skip


def disc_checks(disc: DiscRotor, process: Process) -> list[Check]:
    """Check the walls of a drilled disc. Its holes are drilled, so they have no limit."""
    walls = (
        ("hole_web", disc.web, "raise impeller.eye_diameter or lower impeller.blades"),
        ("disc_wall", disc.floor - disc.outline.back[0, 1], "raise impeller.shroud_thickness"),
        ("hub_wall", disc.hub_diameter / 2 - disc.bore.reach, "raise impeller.hub_diameter"),
    )
    return process_checks([(name, wall, THINNEST, mend) for name, wall, mend in walls], process)


def process_checks(rows: list[Limited], process: Process) -> list[Check]:
    """Check each value against the process's limit, and name a process that meets them all."""

    def makes_all(way: Process) -> bool:
        return all(value >= limit(way) * (1 - _RESOLUTION) for _, value, limit, _ in rows)

    able = [way.name for way in PROCESSES.values() if makes_all(way)]
    other = f", or set manufacturing.process to {able[0]}" if able else ". No process makes it so"
    return [
        judge(
            name, value, "m", limit(process), None, slack=_RESOLUTION,
            purpose=f"{process.name.capitalize()} can make it.",
            too_low=f"Too fine for {process.name}: {mend}{other}.",
        )
        for name, value, limit, mend in rows
    ]  # fmt: skip
