"""A hub or shroud: a Bézier curve in the meridional plane, turned about the shaft."""

import math
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from geomgen.geometry.arrays import Array, azimuth, unit, zipped


def bernstein(t: Array, degree: int) -> Array:
    """Return the Bernstein polynomials at `t`, along a new last axis."""
    k = np.arange(degree + 1)
    binomials = np.array([math.comb(degree, i) for i in range(degree + 1)])
    return binomials * t[..., None] ** k * (1 - t[..., None]) ** (degree - k)


@cache
def _to_powers(degree: int, derivative: int) -> Array:
    """Return the matrix from a Bézier's poles to the coefficients of 1, t, t² … in a derivative."""
    poles, powers = range(degree + 1), range(derivative, degree + 1)
    signs = np.array([[(-1) ** (k + i) * math.comb(k, i) for i in poles] for k in powers], float)
    return signs * [[math.comb(degree, k) * math.perm(k, derivative)] for k in powers]


def meridional(points: Array) -> Array:
    """Return (r, z) of points (x, y, z)."""
    return np.stack([np.hypot(points[..., 0], points[..., 1]), points[..., 2]], axis=-1)


def turned(profile: Array, angle: Array | float) -> Array:
    """Return (x, y, z) of points or vectors (r, z) at an angle in radians about the shaft."""
    r, z = profile[..., 0], profile[..., 1]
    return zipped(r * np.cos(angle), r * np.sin(angle), z)


def rotated(points: Array, angle: float) -> Array:
    """Return points (x, y, z) after a turn in radians about the shaft."""
    c, s = math.cos(angle), math.sin(angle)
    return points @ np.array([[c, s, 0], [-s, c, 0], [0, 0, 1]])


@dataclass(frozen=True, eq=False)
class Wall:
    """A wall has its poles (r, z) along the flow.

    Its parameter t runs from 0 to a little past 1.
    """

    poles: Array
    side: int  # +1 for a hub, which has the liquid to the left of the flow; −1 for a shroud

    def point(self, t: Array, derivative: int = 0) -> Array:
        """Return (r, z) at the parameters `t`, or a derivative of it."""
        coefficients = _to_powers(len(self.poles) - 1, derivative) @ self.poles
        powers = np.vander(np.ravel(t), len(coefficients), increasing=True)
        return (powers @ coefficients).reshape(*np.shape(t), 2)

    def up_to(self, end: float) -> "Wall":
        """Return the same curve as far as the parameter `end`."""
        ends = [bernstein(np.array(end), k) @ self.poles[: k + 1] for k in range(len(self.poles))]
        return Wall(np.array(ends), self.side)

    def normal(self, t: Array) -> Array:
        """Return the unit normal (r, z) into the liquid."""
        return self.side * unit(self.point(t, 1))[..., ::-1] * [-1, 1]

    @cached_property
    def _samples(self) -> tuple[Array, Array]:
        t = np.linspace(0, 1, 41)
        return t, self.point(t)

    @cached_property
    def _derivatives(self) -> Array:
        """Return the coefficients of r, z and their first two derivatives, a row for each."""
        orders = (_to_powers(len(self.poles) - 1, order) @ self.poles for order in range(3))
        return np.hstack([np.pad(c, ((0, i), (0, 0))) for i, c in enumerate(orders)]).T

    def project(self, profile: Array, end: float = 1.3) -> tuple[Array, Array]:
        """Return the parameter of the wall's nearest point to each (r, z), and the height above it.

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
        """Return (θ, t) along a curve of points (x, y, z) on the wall."""
        return zipped(np.unwrap(azimuth(curve)), self.project(meridional(curve))[0])
