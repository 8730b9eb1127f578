"""The splitter of a double volute: a rib from half a turn after the tongue to the throat."""

from dataclasses import dataclass

import numpy as np
from numpy.polynomial import Chebyshev

from geomgen.geometry.arrays import Array
from geomgen.geometry.casings.scroll import Shell, Spiral

_LIFT = 0.15  # of its nose off the cutwater circle, in its thickness


@dataclass(frozen=True, eq=False)
class Splitter:
    """A splitter's `sides` (angle, height) go round it: inside, tail, outside and nose."""

    sides: tuple[Array, ...]
    blocked: float  # of the throat's area
    min_channel: float  # the height of the outer channel


def draw_splitter(spiral: Spiral) -> Splitter:
    """Draw a rib that keeps half of the flow outside, and what enters after its nose inside."""
    volute, radius = spiral.volute, spiral.base_radius
    rib, half = volute.rib, volute.rib / 2
    first, last = spiral.wrap / 2 + half / radius, spiral.wrap - 1.2 * rib / radius
    angles = np.linspace(first, last, 61)
    sections = spiral.sections(angles).halves[:, ::-1]
    inside = []
    for angle, (x, z) in zip(angles, sections.transpose(0, 2, 1), strict=True):
        measure = np.log(radius + x) if volute.law == "angular-momentum" else x
        carried = np.append(0, np.cumsum((z[1:] + z[:-1]) * np.diff(measure)))
        beyond = carried[-1] - np.interp(x + rib, x, carried)
        inside.append(np.interp(1 - first / angle, carried / (carried + beyond), x))
    inner = Chebyshev.fit(angles, inside, 5)(angles)
    inner += (_LIFT * rib - inner[0]) * np.linspace(1, 0, len(angles))
    turn = np.linspace(0, np.pi, 13)

    def end(i: int, sign: int) -> Array:
        along = sign * half * np.sin(turn) / (radius + inner[i] + half)
        return np.stack([angles[i] + along, inner[i] + half - sign * half * np.cos(turn)], axis=-1)

    sides = np.stack([angles, inner], -1), end(-1, 1), np.stack([angles, inner + rib], -1)[::-1]
    blocked = 2 * rib * float(np.interp(inner[-1] + half, *sections[-1].T))
    return Splitter((*sides, end(0, -1)), blocked, float((sections[:, -1, 0] - inner).min() - rib))


def on_scroll(spiral: Spiral, wetted: Shell, side: Array) -> tuple[Array, Array]:
    """Return (u, v) and (x, y, z) where points (angle, height) meet the scroll at z > 0."""
    from scipy.interpolate import make_interp_spline

    rows = make_interp_spline(wetted.stations, wetted.scroll)(side[:, 0])
    sections, v = spiral.sections(side[:, 0]), np.linspace(1, 0.5, 2001)
    found = []
    planes = zip(sections.origins, sections.directions, strict=True)
    for row, (origin, direction), (angle, height) in zip(rows, planes, side, strict=True):
        across = make_interp_spline(np.linspace(0, 1, len(row)), row)
        heights = np.maximum.accumulate((across(v)[:, :2] - origin) @ direction)
        place = np.interp(height, heights, v)
        found.append([angle, place, *across(place)])
    table = np.array(found)
    return table[:, :2], table[:, 2:]
