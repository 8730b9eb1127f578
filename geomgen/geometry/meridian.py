"""The meridional section: hub and shroud fitted to an even progression of the flow area.

The weights of the fit, the slopes at the rim and the dish of a vortex impeller are our own rules.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from geomgen.geometry.arrays import Array, arc_length, unit, zipped
from geomgen.geometry.wall import Wall, bernstein
from hydraulics.methods.mixed import outer_angle

ALONG = np.linspace(0, 1, 41)  # the parameters at which a wall is drawn
_DEGREE = 5
_T = np.linspace(0, 1, 25)
_BASES = [bernstein(_T, _DEGREE - order) * math.perm(_DEGREE, order) for order in range(3)]
# A fixed number of steps keeps the fit a smooth function of the dimensions, which adjusting needs.
_STEPS = 10
# For hub and shroud: the logarithms of five fractions of the turn, and of five legs' lengths.
_HUB_START = [0.0, 0.4, 0.0, -1.2, -3.0], [0.0, 0.0, 0.0, 0.0, 0.0]
_SHROUD_START = [0.0, 0.6, 0.0, -1.0, -1.2], [-0.3, -0.3, -0.3, 0.0, 0.0]


@dataclass(frozen=True, eq=False)
class Meridian:
    """A meridian is a hub and a shroud whose points of equal parameter face each other."""

    hub: Wall
    shroud: Wall

    @classmethod
    def of(cls, hub: Array, shroud: Array) -> "Meridian":
        """Return the meridian with these control points (r, z)."""
        return cls(Wall(hub, 1), Wall(shroud, -1))

    @property
    def walls(self) -> tuple[Wall, Wall]:
        return self.hub, self.shroud

    def stream_points(self, t: Array, flow: Array) -> Array:
        """Return (r, z) on the stream surface with the fraction `flow` between it and the hub."""
        hub, shroud = self.hub.point(t), self.shroud.point(t)
        inner, outer = hub[..., 0], shroud[..., 0]
        span = flow * (inner + outer) / (inner + np.sqrt(inner**2 + flow * (outer**2 - inner**2)))
        return hub + span[..., None] * (shroud - hub)

    @property
    def outlet_line(self) -> Array:
        """Return the unit vector (r, z) along the outlet, from hub to shroud."""
        line = unit(self.shroud.poles[-1] - self.hub.poles[-1])
        return line * (np.abs(line) > 1e-9)  # rounding must not make a cylinder a cone

    @property
    def outlet_normal(self) -> Array:
        """Return the unit vector (r, z) that leaves the outlet at right angles."""
        return self.outlet_line[::-1] * [1, -1]

    def past_outlet(self, profile: Array) -> Array:
        """Return how far points (r, z) lie beyond the outlet."""
        return (profile - self.hub.poles[-1]) @ self.outlet_normal

    def lifted(self, height: float) -> "Meridian":
        return Meridian.of(*(wall.poles + np.array([0, height]) for wall in self.walls))

    def direction(self, t: Array) -> Array:
        """Return the unit vector (r, z) of the mean meridional flow."""
        return unit(self.hub.point(t, 1) + self.shroud.point(t, 1))

    def area(self, t: Array) -> Array:
        """Return the area that the meridional velocity passes at right angles."""
        return _area(self.hub.point(t), self.shroud.point(t), self.direction(t))

    def unevenness(self) -> float:
        """Return the largest relative departure of the area from an even change along the flow."""
        t = np.linspace(0, 1, 101)
        length = arc_length(self.hub.point(t) + self.shroud.point(t))
        area = self.area(t)
        return float(np.abs(area / np.interp(length, length[[0, -1]], area[[0, -1]]) - 1).max())


def _cross(a: Array, b: Array) -> Array:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def _area(hub: Array, shroud: Array, direction: Array) -> Array:
    return math.pi * (hub[..., 0] + shroud[..., 0]) * _cross(direction, shroud - hub)


def axial_extent(outlet_diameter: float, eye_diameter: float, eye_width: float, nq: float) -> float:
    """Return the axial length from the eye to the shroud's rim, (d2 − d1)(nq / 74)^1.07.

    By our own rule it is at least 0.9 of the eye's width, which leaves room for the bend.
    """
    return float(max((outlet_diameter - eye_diameter) * (nq / 74) ** 1.07, 0.9 * eye_width))


def draw_meridian(
    outlet_diameter: float,
    outlet_width: float,
    eye_diameter: float,
    hub_diameter: float,
    nq: float,
    inner_diameter: float | None = None,
    like: Meridian | None = None,
    top: float | None = None,
) -> Meridian:
    """Fit both walls between the eye and the outlet, or stretch those of `like` between them.

    A mixed-flow outlet has an `inner_diameter` at the hub, and its width is measured along it.
    `top` is the z of the eye, which by default follows `axial_extent`.
    """
    eye_width, inner = (eye_diameter - hub_diameter) / 2, inner_diameter or outlet_diameter
    height = math.sqrt(outlet_width**2 - (outlet_diameter - inner) ** 2 / 4)
    top = top or height / 2 + axial_extent(outlet_diameter, eye_diameter, eye_width, nq)
    starts = np.array([[hub_diameter / 2, top], [eye_diameter / 2, top]])
    ends = np.array([[inner, -height], [outlet_diameter, height]]) / 2
    if like is None:
        rise = min(1, max(0, (nq - 20) / 60))
        slopes = [0.5 + 4.5 * rise**2, 3 + 12 * rise]
        if inner_diameter is not None:
            slopes = [0.6 * outer_angle(nq), outer_angle(nq)]
        return _fit(starts, ends, np.radians(slopes))
    poles = np.array([like.hub.poles, like.shroud.poles])
    fractions = (poles - poles[:, :1]) / (poles[:, -1:] - poles[:, :1])
    return Meridian.of(*(starts[:, None] + fractions * (ends - starts)[:, None]))


def wall_fractions(wall: Wall, decimals: int = 4) -> list[list[float]]:
    """Return the inner control points as fractions (r, z) of the way between a wall's ends."""
    first, *inner, last = wall.poles
    return [(np.abs((pole - first) / (last - first))).round(decimals).tolist() for pole in inner]


def with_fractions(wall: Wall, fractions: Sequence[Sequence[float]] | None) -> Wall:
    """Return the wall between the same ends, with these `wall_fractions` if any are given."""
    if fractions is None:
        return wall
    first, last = wall.poles[[0, -1]]
    return Wall(first + np.array([(0, 0), *fractions, (1, 1)]) * (last - first), wall.side)


def flat_meridian(inner: float, outer: float, width: float) -> Meridian:
    """Return two planes between two radii, such as the walls of a diffuser."""
    radii = np.linspace(inner, outer, 3)
    return Meridian.of(zipped(radii, -width / 2), zipped(radii, width / 2))


def recessed_meridian(outlet_diameter: float, width: float, hub_diameter: float) -> Meridian:
    """Return the section of a vortex impeller: a dish under the plane of the blades' tips."""
    start, span = hub_diameter / 2, (outlet_diameter - hub_diameter) / 2
    hub = np.array([[0, 0.5], [0, 0.1], [0.06, -0.4], [0.3, -0.5], [0.65, -0.5], [1, -0.5]])
    tips = np.stack([[0.02, 0.1, 0.25, 0.45, 0.7, 1], np.full(6, 0.5)], axis=-1)
    return Meridian.of(*(poles * [span, width] + [start, 0] for poles in (hub, tips)))


def _fit(starts: Array, ends: Array, slopes: Array) -> Meridian:
    """Fit both walls. No control polygon turns back, so no wall has an inflection or undercut."""
    start = np.ravel([_HUB_START, _SHROUD_START])
    values = settle(lambda trials: _misses(_poles(trials, starts, ends), slopes), start)
    return Meridian.of(*_poles(values[None], starts, ends)[0])


def settle(misses_of: Callable[[Array], Array], start: Array) -> Array:
    """Return the values near `start` with the least squared misses, by damped Gauss–Newton steps.

    `misses_of` takes a row of values for each of many trials, and returns a row of misses for each.
    """
    values = start.copy()
    probes = np.vstack([np.zeros(len(values)), 1e-6 * np.eye(len(values))])
    for _ in range(_STEPS):
        trials = values + probes
        misses = np.hstack([misses_of(trials), 0.03 * (trials - start)])
        jacobian = (misses[1:] - misses[0]) / 1e-6
        damping = 0.004 + 0.05 * misses[0] @ misses[0]
        normal = jacobian @ jacobian.T + damping * np.eye(len(values))
        values = values - np.linalg.solve(normal, jacobian @ misses[0])
    return values


def _poles(trials: Array, starts: Array, ends: Array) -> Array:
    """Return the control points (trial, wall, pole, 2) of polygons that start along the shaft."""
    fractions, lengths = np.exp(trials.reshape(-1, 2, 2, _DEGREE)).transpose(2, 0, 1, 3)
    turn = (np.cumsum(fractions, -1) - fractions) / fractions.sum(-1, keepdims=True) * math.pi / 2
    steps = np.cumsum(lengths[..., None] * np.stack([np.sin(turn), np.cos(turn)], -1), axis=-2)
    steps = np.concatenate([np.zeros_like(steps[..., :1, :]), steps / steps[..., -1:, :]], axis=-2)
    return starts[:, None] + steps * (ends - starts)[:, None]


def _misses(poles: Array, slopes: Array) -> Array:
    """Return each trial's misses of even area, square crossings, fair walls and rim slope."""
    points, tangents, bends = (basis @ np.diff(poles, i, axis=-2) for i, basis in enumerate(_BASES))
    hub, shroud = points[:, 0], points[:, 1]
    direction = unit(tangents.sum(1))
    area = _area(hub, shroud, direction)
    length = arc_length((hub + shroud).swapaxes(0, 1)).T
    even = area[:, :1] + (area[:, -1:] - area[:, :1]) * length / length[:, -1:]
    skew = (unit(shroud - hub) * direction).sum(-1)
    speed = np.linalg.norm(tangents, axis=-1)
    height = (poles[:, :, 0, 1] - poles[:, :, -1, 1])[..., None]
    curvature = _cross(tangents, bends) / speed**3 * height
    slope = np.arctan2(-tangents[:, :, -1, 1], tangents[:, :, -1, 0])
    fairness = 0.04 * curvature, 0.3 * np.diff(curvature), 0.3 * np.diff(np.log(speed))
    misses = 3 * (area / even - 1), 0.3 * skew, *fairness, 2 * (slope - slopes)
    return np.hstack([miss.reshape(len(poles), -1) for miss in misses])
