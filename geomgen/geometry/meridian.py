"""The meridional section: hub and shroud fitted to an even progression of the flow area."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from geomgen.geometry.arrays import Array, arc_length, unit
from geomgen.geometry.wall import Wall, bernstein
from hydraulics.methods.mixed import outer_angle

_DEGREE = 5
_T = np.linspace(0, 1, 25)
_BASES = [bernstein(_T, _DEGREE - order) * math.perm(_DEGREE, order) for order in range(3)]
# A fixed number of steps keeps the fit a smooth function of the dimensions, which steering needs.
_STEPS = 10
# For hub and shroud: the logarithms of five shares of the turn, and of five legs' lengths.
_START = np.array(
    [
        [[0.0, 0.4, 0.0, -1.2, -3.0], [0.0, 0.0, 0.0, 0.0, 0.0]],
        [[0.0, 0.6, 0.0, -1.0, -1.2], [-0.3, -0.3, -0.3, 0.0, 0.0]],
    ]
).ravel()


@dataclass(frozen=True, eq=False)
class Meridian:
    """Two walls whose points of equal parameter face each other across the flow."""

    hub: Wall
    shroud: Wall

    @property
    def walls(self) -> tuple[Wall, Wall]:
        return self.hub, self.shroud

    def stream_points(self, t: Array, flow: Array) -> Array:
        """(r, z) on the stream surface that has the share `flow` between it and the hub."""
        hub, shroud = self.hub.point(t), self.shroud.point(t)
        inner, outer = hub[..., 0], shroud[..., 0]
        span = flow * (inner + outer) / (inner + np.sqrt(inner**2 + flow * (outer**2 - inner**2)))
        return np.asarray(hub + span[..., None] * (shroud - hub))

    @property
    def outlet_line(self) -> Array:
        """The unit vector (r, z) along the outlet, from hub to shroud."""
        line = unit(self.shroud.poles[-1] - self.hub.poles[-1])
        return line * (np.abs(line) > 1e-9)  # rounding must not make a cylinder a cone

    def past_outlet(self, profile: Array) -> Array:
        """How far points (r, z) lie beyond the outlet."""
        return np.asarray((profile - self.hub.poles[-1]) @ (self.outlet_line[::-1] * [1, -1]))

    def lifted(self, height: float) -> "Meridian":
        return Meridian(*(Wall(w.poles + np.array([0, height]), w.side) for w in self.walls))

    def direction(self, t: Array) -> Array:
        """Of the mean meridional flow."""
        return unit(self.hub.point(t, 1) + self.shroud.point(t, 1))

    def area(self, t: Array) -> Array:
        """The area that the meridional velocity passes at right angles."""
        return _area(self.hub.point(t), self.shroud.point(t), self.direction(t))

    def unevenness(self) -> float:
        """The largest relative departure of the area from an even change along the mean line."""
        t = np.linspace(0, 1, 101)
        length = arc_length(self.hub.point(t) + self.shroud.point(t))
        area = self.area(t)
        return float(np.abs(area / np.interp(length, length[[0, -1]], area[[0, -1]]) - 1).max())


def _cross(a: Array, b: Array) -> Array:
    return np.asarray(a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0])


def _area(hub: Array, shroud: Array, direction: Array) -> Array:
    return np.asarray(math.pi * (hub[..., 0] + shroud[..., 0]) * _cross(direction, shroud - hub))


def axial_extent(outlet_diameter: float, eye_diameter: float, eye_width: float, nq: float) -> float:
    """From the eye to the shroud's rim: (d2 − d1)(nq / 74)^1.07, with room for the bend."""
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
    hub, shroud = starts[:, None] + fractions * (ends - starts)[:, None]
    return Meridian(Wall(hub, 1), Wall(shroud, -1))


def wall_fractions(wall: Wall, decimals: int = 4) -> list[list[float]]:
    """Its inner control points, as shares (r, z) of the way from its start to its end."""
    first, *inner, last = wall.poles
    return [(np.abs((pole - first) / (last - first))).round(decimals).tolist() for pole in inner]


def with_fractions(wall: Wall, fractions: Sequence[Sequence[float]] | None) -> Wall:
    """The wall between the same ends, with any such control points."""
    if fractions is None:
        return wall
    first, last = wall.poles[[0, -1]]
    return Wall(first + np.array([(0, 0), *fractions, (1, 1)]) * (last - first), wall.side)


def flat_meridian(inner: float, outer: float, width: float) -> Meridian:
    """Two planes between two radii, as round a diffuser's vanes."""
    radii = np.linspace(inner, outer, 3)
    hub, shroud = (np.stack([radii, np.full(3, z)], axis=-1) for z in (-width / 2, width / 2))
    return Meridian(Wall(hub, 1), Wall(shroud, -1))


def recessed_meridian(outlet_diameter: float, width: float, hub_diameter: float) -> Meridian:
    """Of a vortex impeller: a dish, under the plane in which the blades end."""
    start, span = hub_diameter / 2, (outlet_diameter - hub_diameter) / 2
    hub = np.array([[0, 0.5], [0, 0.1], [0.06, -0.4], [0.3, -0.5], [0.65, -0.5], [1, -0.5]])
    tips = np.stack([[0.02, 0.1, 0.25, 0.45, 0.7, 1], np.full(6, 0.5)], axis=-1)
    hub, tips = (poles * [span, width] + [start, 0] for poles in (hub, tips))
    return Meridian(Wall(hub, 1), Wall(tips, -1))


def _fit(starts: Array, ends: Array, slopes: Array) -> Meridian:
    """By damped least squares. No polygon turns back, so no wall has an inflection or undercut."""
    values = settle(lambda trials: _misses(_poles(trials, starts, ends), slopes), _START)
    hub, shroud = _poles(values[None], starts, ends)[0]
    return Meridian(Wall(hub, 1), Wall(shroud, -1))


def settle(misses_of: Callable[[Array], Array], start: Array) -> Array:
    """The values near `start` with the least squared misses, which are asked for many trials."""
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
    """Control points (trial, wall, pole, 2) of polygons that start along the shaft."""
    fractions, lengths = np.exp(trials.reshape(-1, 2, 2, _DEGREE)).transpose(2, 0, 1, 3)
    turn = (np.cumsum(fractions, -1) - fractions) / fractions.sum(-1, keepdims=True) * math.pi / 2
    steps = np.cumsum(lengths[..., None] * np.stack([np.sin(turn), np.cos(turn)], -1), axis=-2)
    steps = np.concatenate([np.zeros_like(steps[..., :1, :]), steps / steps[..., -1:, :]], axis=-2)
    return np.asarray(starts[:, None] + steps * (ends - starts)[:, None])


def _misses(poles: Array, slopes: Array) -> Array:
    """For each trial, what it lacks in even area, square crossings, fair walls and rim slope."""
    points, tangents, bends = (
        basis @ np.diff(poles, order, axis=-2) for order, basis in enumerate(_BASES)
    )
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
    trials = len(poles)
    return np.hstack(
        [
            3 * (area / even - 1),
            0.3 * skew,
            0.04 * curvature.reshape(trials, -1),
            0.3 * np.diff(curvature).reshape(trials, -1),
            0.3 * np.diff(np.log(speed)).reshape(trials, -1),
            2 * (slope - slopes),
        ]
    )
