"""A hub or shroud: a Bézier curve in the meridional plane, turned about the shaft."""

import math
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from geomgen.geometry.arrays import Array, unit


def bernstein(t: Array, degree: int) -> Array:
    """The Bernstein polynomials at `t`, along a new last axis."""
    k = np.arange(degree + 1)
    binomials = np.array([math.comb(degree, i) for i in range(degree + 1)])
    return np.asarray(binomials * t[..., None] ** k * (1 - t[..., None]) ** (degree - k))


@cache
def _to_powers(degree: int, derivative: int) -> Array:
    """The matrix from a Bézier's poles to the coefficients of 1, t, t² … in a derivative."""
    matrix = [
        [
            (-1) ** (k - i) * math.comb(degree, k) * math.comb(k, i) * math.perm(k, derivative)
            for i in range(degree + 1)
        ]
        for k in range(derivative, degree + 1)
    ]
    return np.array(matrix, dtype=float)


def meridional(points: Array) -> Array:
    """(r, z) of points (x, y, z)."""
    return np.stack([np.hypot(points[..., 0], points[..., 1]), points[..., 2]], axis=-1)


def turned(profile: Array, angle: Array | float) -> Array:
    """(x, y, z) of points or vectors (r, z) at an angle about the shaft."""
    r, z = profile[..., 0], profile[..., 1]
    return np.stack(np.broadcast_arrays(r * np.cos(angle), r * np.sin(angle), z), axis=-1)


def rotated(points: Array, angle: float) -> Array:
    """Points (x, y, z) after a turn about the shaft."""
    c, s = math.cos(angle), math.sin(angle)
    return np.asarray(points @ np.array([[c, s, 0], [-s, c, 0], [0, 0, 1]]))


@dataclass(frozen=True, eq=False)
class Wall:
    """Control points (r, z) along the flow. The parameter t runs from 0 to 1, and a little past."""

    poles: Array
    side: int  # +1 for a hub, which has the liquid to the left of the flow; −1 for a shroud

    def point(self, t: Array, derivative: int = 0) -> Array:
        coefficients = _to_powers(len(self.poles) - 1, derivative) @ self.poles
        powers = np.vander(np.ravel(t), len(coefficients), increasing=True)
        return np.asarray(powers @ coefficients).reshape(*np.shape(t), 2)

    def up_to(self, end: float) -> "Wall":
        """The same curve as far as the parameter `end`."""
        ends = [bernstein(np.array(end), k) @ self.poles[: k + 1] for k in range(len(self.poles))]
        return Wall(np.array(ends), self.side)

    def normal(self, t: Array) -> Array:
        """The unit normal (r, z) into the liquid."""
        return np.asarray(self.side * unit(self.point(t, 1))[..., ::-1] * [-1, 1])

    @cached_property
    def _samples(self) -> tuple[Array, Array]:
        t = np.linspace(0, 1, 41)
        return t, self.point(t)

    @cached_property
    def _derivatives(self) -> Array:
        """The coefficients of r and z, of their slopes and of their bends, a row for each."""
        orders = (_to_powers(len(self.poles) - 1, order) @ self.poles for order in range(3))
        return np.hstack([np.pad(c, ((0, i), (0, 0))) for i, c in enumerate(orders)]).T

    def project(self, profile: Array, end: float = 1.3) -> tuple[Array, Array]:
        """The parameter of the foot of points (r, z), and their height above the wall.

        From the parameter `end` on, the height is that above the wall's tangent there.
        """
        samples, points = self._samples
        t = samples[np.argmin((points**2).sum(-1) - 2 * profile @ points.T, axis=-1)]
        for _ in range(6):
            powers = np.vander(np.ravel(t), len(self.poles), increasing=True)
            r, z, dr, dz, ddr, ddz = (self._derivatives @ powers.T).reshape(6, *np.shape(t))
            r, z, speed = profile[..., 0] - r, profile[..., 1] - z, dr * dr + dz * dz
            rate = np.maximum(speed - r * ddr - z * ddz, 0.3 * speed)
            t = np.minimum(np.maximum(t + (r * dr + z * dz) / rate, -0.2), end)
        return t, ((profile - self.point(t)) * self.normal(t)).sum(-1)

    def parameters(self, curve: Array) -> Array:
        """(θ, t) along a curve of points (x, y, z) on the wall."""
        theta = np.unwrap(np.arctan2(curve[:, 1], curve[:, 0]))
        return np.stack([theta, self.project(meridional(curve))[0]], axis=-1)
