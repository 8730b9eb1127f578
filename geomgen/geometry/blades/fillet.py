"""The fillet at a blade's root, traced by a rolling ball."""

import math

import numpy as np

from geomgen.errors import InputError
from geomgen.geometry.arrays import Array, azimuth, smoothstep, unit
from geomgen.geometry.blades.blade import Blade
from geomgen.geometry.wall import Wall, meridional, turned

_FILLET_ROWS = 9
_WALL_END = 1.015  # past its outlet, a wall's curve may soon turn back
# A fillet meets its wall at this slight angle. At none, its spline would dip through the wall.
_TOE = math.radians(0.8)
_EDGE_FRACTIONS = (1, 0.6, 0.4, 0.25, 0.15)  # of the fillet's radius, tried in turn round the edges


class RowError(InputError):
    """This error says that the blades, or their fillets, do not fit between the walls."""


def root_fillet(blade: Blade, wall: Wall, w: Array, radius: float) -> tuple[Array, Array]:
    """Return the span and the arcs of a root. The ball shrinks round the edges as far as it must.

    Where a swept edge meets its wall in a sharp corner, the arcs of a large ball cross each other.
    """
    inside = np.abs(w) / (1.6 * blade.parameter(blade.nose))
    if blade.tail is not None:
        blend = blade.parameter(min(max(4 * radius / blade.length, blade.nose), 0.4))
        inside = np.minimum(np.abs(w), 1 - np.abs(w)) / blend
    near = inside[1:] < 0.6
    span = np.full(len(w), 0.5 - 0.45 * wall.side)
    for fraction in _EDGE_FRACTIONS:
        radii = radius * (fraction + (1 - fraction) * smoothstep(inside))
        span, centres, arcs = _root(blade, wall, w, radii, span)
        advance = (np.diff(arcs, axis=0) * np.diff(centres, axis=0)[:, None]).sum(-1)[near]
        if (advance.min(axis=1) > 0.4 * np.abs(advance[:, [0, -1]]).min(axis=1)).all():
            return span, arcs
    raise RowError("a fillet folds over itself at an edge")


def _root(
    blade: Blade, wall: Wall, w: Array, radius: Array, v: Array
) -> tuple[Array, Array, Array]:
    """Return the span near `v` at which a ball touches blade and wall, its centre, and its arc."""

    def ball(v: Array) -> tuple[Array, Array, Array, Array]:
        point, normal = blade.surface_with_normal(w, v)
        centre = point + radius[:, None] * normal
        t, height = wall.project(meridional(centre), _WALL_END)
        return height - radius * math.cos(_TOE), centre, normal, t

    for _ in range(20):
        miss, centre, normal, t = ball(v)
        # Stations well past the outlet are cut off, and the wall does not reach them all.
        past = (t >= _WALL_END) & (np.abs(w) > 0.5)
        first, last = w[past & (w < 0)].max(initial=-9), w[past & (w > 0)].min(initial=9)
        kept = np.convolve((first < w) & (w < last), np.ones(5), "same") > 0
        if np.abs(miss[kept]).max() < 1e-7 * wall.poles[:, 0].max():
            break
        slope = (ball(v + 1e-4)[0] - miss) / 1e-4
        v = np.clip(v - np.clip(miss / slope, -0.3, 0.3), -3, 4)
    else:
        raise RowError("a blade leans too far to stand on its wall")
    inward = turned(wall.normal(t), azimuth(centre))
    opening = np.arccos((normal * inward).sum(-1))[:, None, None]
    fraction = np.linspace(0, 1, _FILLET_ROWS)[:, None] * (1 - _TOE / opening)
    weights = np.sin((1 - fraction) * opening), np.sin(fraction * opening)
    arc = normal[:, None] * weights[0] + inward[:, None] * weights[1]
    return v, centre, centre[:, None] - radius[:, None, None] * unit(arc)
