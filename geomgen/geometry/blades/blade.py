"""A blade as a smooth function: its camber surface, and its sides at half a thickness from it.

The shapes of the nose and the tail, and the overrun past the outlet, are our own rules.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.polynomial import chebyshev, polynomial

from geomgen.geometry.arrays import Array, arc_length, cross, unit, zipped
from geomgen.geometry.blades.camber import CamberLines
from geomgen.geometry.blades.streamlines import STEPS
from geomgen.geometry.wall import meridional, turned

_DEGREE = 14
_OVERSHOOT = 0.4
# The elliptic nose is this many inlet thicknesses long, so its axes are as 4 to 1.
NOSE_LENGTH = 2.0


def _held(v: Array) -> Array:
    """Return v itself between the walls, and a value that never lies far beyond them."""
    inside = np.clip(v, 0, 1)
    return inside + _OVERSHOOT * np.tanh((v - inside) / _OVERSHOOT)


def _across(v: Array, count: int) -> tuple[Array, Array]:
    """Return the powers of v and their slopes. Far beyond a wall, each goes on straight.

    The root of a thick blade that leans in a narrow passage lies out there.
    """
    held, k = _held(v)[:, None], np.arange(count)
    rate = 1 - ((held - np.clip(held, 0, 1)) / _OVERSHOOT) ** 2
    rising = k > 0
    plain = np.vander(held[:, 0], count, increasing=True)
    return plain + rising * (v[:, None] - held), k * plain[:, k - 1] * rate + rising * (1 - rate)


def tail_rounding(fraction: Array) -> Array:
    """Rise like `_nose_rounding`, but with no jump in curvature to put a kink in a fillet."""
    return np.sqrt(np.tanh(2 * np.maximum(fraction, 0)))


def _nose_rounding(fraction: Array) -> Array:
    """Rise as a quarter ellipse, from 0 at the tip of an edge to 1 where `fraction` is 1."""
    inside = np.clip(fraction, 0, 1)
    return np.sqrt(inside * (2 - inside))


@dataclass(frozen=True, eq=False)
class Blade:
    """A blade gives its points by the fraction x of its length and the span v from the hub.

    Its surface has the parameter w in place of x, in which it is smooth round the edges. Positive w
    is the side that faces +θ: a rotor's pressure side. A blade with no `tail` is cut off at the
    outlet. One with a `tail` has a round trailing edge, where w = ±1 meet.
    """

    coefficients: Array  # (Chebyshev order in x, power of v, xyz)
    reach: float  # the x up to which they hold
    half_thickness: Callable[[Array, Array], Array]  # of x and v
    length: float  # at mid-span
    nose: float  # the x by which the nose has ended
    tail: float | None = None  # the fraction of the length that is rounded
    on_cylinders: bool = False  # whether the thickness is that of a cylindrical cut, not the normal

    @cached_property
    def _with_slopes(self) -> Array:
        """Return the coefficients and those of the slope in x, side by side for each order."""
        own = self.coefficients.reshape(_DEGREE + 1, -1)
        return np.hstack([own, np.vstack([chebyshev.chebder(own), 0 * own[0]])])

    def parameter(self, x: float) -> float:
        """Return the positive w at the fraction x of the length."""
        return math.sqrt(x) if self.tail is None else math.asin(math.sqrt(x)) * 2 / math.pi

    def camber(self, x: Array, v: Array) -> tuple[Array, Array]:
        """Return the point of the camber surface, and its unit normal towards +θ."""
        x, v = np.broadcast_arrays(x, v)
        along = chebyshev.chebvander(2 * x.ravel() / self.reach - 1, _DEGREE)
        both = (along @ self._with_slopes).reshape(len(along), 2, -1, 3)
        powers, slopes = _across(v.ravel(), self.coefficients.shape[1])
        point, by_x = np.einsum("nk,nikj->inj", powers, both)
        normal = unit(cross(np.einsum("nk,nkj->nj", slopes, both[:, 0]), by_x))
        return point.reshape(*x.shape, 3), normal.reshape(*x.shape, 3)

    def outline(self) -> Array:
        """Return the border (r, z) of the camber surface, turned into one meridional plane."""
        x, v = np.linspace(0, 1, 31), np.linspace(0, 1, 9)
        border = np.vstack([zipped(x, 0), zipped(1, v), zipped(x[::-1], 1), zipped(0, v[::-1])])
        return meridional(self.camber(*border.T)[0])

    def up_to(self, end: float) -> "Blade":
        """Return the same surface, with x = 1 where this blade has x = `end`."""
        return replace(
            self,
            reach=self.reach / end,
            half_thickness=lambda x, v: self.half_thickness(x * end, v),
            length=self.length * end,
            nose=self.nose / end,
        )

    def surface(self, w: Array, v: Array) -> Array:
        """Return the point of the blade's surface."""
        x = w * w if self.tail is None else np.sin(math.pi / 2 * w) ** 2
        side = np.sign(w if self.tail is None else np.sin(math.pi * w))
        point, normal = self.camber(x, v)
        if self.on_cylinders:
            outward = unit(point * [1, 1, 0])
            normal = unit(normal - outward * (normal * outward).sum(-1, keepdims=True))
        return point + (side * self.half_thickness(x, _held(v)))[..., None] * normal

    def surface_with_normal(self, w: Array, v: Array) -> tuple[Array, Array]:
        """Return the point of the blade's surface, and its unit normal into the liquid."""
        w, v = np.broadcast_arrays(w, v)
        step = 1e-6 if self.tail is None else 1e-5
        probes = np.stack([w, w + step, w - step, w]), np.stack([v, v, v, v + step])
        point, ahead, behind, by_v = self.surface(*probes)
        return point, unit(cross(by_v - point, ahead - behind))


def loft(fractions: Array, points: Array, first: Array, last: Array, reach: float) -> Array:
    """Return `Blade.coefficients` through points (station, line, xyz) at their fractions x.

    v follows the lines' spacing, from `first` to `last`. The surface then goes on straight past
    both walls, where the sides of a leaning blade need it.
    """
    nodes = chebyshev.chebpts1(2 * _DEGREE)
    lines = []
    for x, line in zip(fractions.T, points.swapaxes(0, 1), strict=True):
        used = slice(max(np.searchsorted(x, 0) - 1, 0), np.searchsorted(x, reach) + 1)
        degree = min(_DEGREE, 2 * len(x[used]) // 5)
        fit = chebyshev.chebfit(2 * x[used] / reach - 1, line[used], degree)
        lines.append(chebyshev.chebval(nodes, fit).T)
    fading = (1 - (nodes[:, None] + 1) / 2) ** 4
    spans = fading * first + (1 - fading) * last
    powers = np.linalg.solve(polynomial.polyvander(spans, len(first) - 1), np.stack(lines, axis=1))
    coefficients = chebyshev.chebfit(nodes, powers.reshape(len(nodes), -1), _DEGREE)
    return coefficients.astype(float).reshape(_DEGREE + 1, -1, 3)


def _overrun(camber: CamberLines, thickness: Callable[[Array], Array]) -> float:
    """Return how far a blade must pass its outlet for its inner side, a fillet and cast stock."""
    middle, last = thickness(np.array([0.5, 1.0])).tolist()
    radius = camber.lines.radius[STEPS].max()
    stock = min(0.0015, 0.04 * radius) + radius / 100
    return float(1.25 * (last / 2 + middle / 2 + stock) / np.sin(camber.angle[STEPS]).min())


def _carried_on(camber: CamberLines, fractions: Array, reach: float) -> tuple[Array, Array]:
    """Return the fractions and points of the camber lines, carried on as spirals to `reach`."""
    if (lacking := reach - fractions[-1].min()) <= 0:
        return fractions, camber.points
    onward = np.linspace(0, lacking, 7)[1:, None]
    steps = onward / (fractions[-1] - fractions[-2])
    profile, theta = camber.lines.points, camber.theta
    onward_profile = profile[-1] + steps[..., None] * (profile[-1] - profile[-2])
    more = turned(onward_profile, theta[-1] + steps * (theta[-1] - theta[-2]))
    return np.vstack([fractions, fractions[-1] + onward]), np.vstack([camber.points, more])


def loft_blade(
    camber: CamberLines,
    thickness: Callable[[Array], Array],
    round_tail: bool = False,
    part: float = 1.0,
) -> Blade:
    """Return the blade through the camber lines, with an elliptic nose and a `thickness` over x.

    A splitter takes only the last `part` of their length.
    """
    lengths, span = part * camber.length[STEPS], camber.lines.span
    fractions = 1 + (camber.length - camber.length[STEPS]) / lengths
    needed = 1 if round_tail else 1 + min(_overrun(camber, thickness) / lengths.min(), 0.45 / part)
    fractions, points = _carried_on(camber, fractions, needed)
    reach = float(max(min(fractions[-1].min(), 1 + 0.25 / part), needed))
    across = arc_length(camber.lines.points[STEPS])
    first, last = thickness(np.array([0.0, 1.0])).tolist()
    nose = min(NOSE_LENGTH * first, 0.25 * lengths.min())
    by_span = polynomial.polyfit(span, lengths, len(span) - 1)

    def half(x: Array, v: Array) -> Array:
        length = polynomial.polyval(v, by_span)
        tail = tail_rounding((1 - x) * length / last) if round_tail else 1
        return thickness(x) / 2 * _nose_rounding(x * length / nose) * tail

    length = float(polynomial.polyval(0.5, by_span))
    coefficients = loft(fractions, points, span, across / across[-1], reach)
    tail = last / length if round_tail else None
    return Blade(coefficients, reach, half, length, nose / lengths.min(), tail)
