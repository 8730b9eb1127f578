"""Aerofoil sections of unit chord: NACA four-digit ones from their equations, or from points."""

from dataclasses import dataclass

import numpy as np
from numpy.polynomial.polynomial import polyval, polyvander

from hydraulics.arrays import Array
from hydraulics.errors import SizingError

# Half the thickness over the whole, in powers of √x, with the trailing edge closed. The series
# is NACA's (Abbott and von Doenhoff 1959).
_NACA_THICKNESS = tuple(5 * c for c in (0, 0.2969, -0.126, 0, -0.3516, 0, 0.2843, 0, -0.1036))
_FINE = (1 - np.cos(np.linspace(0, np.pi, 401))) / 2
_WORST_FIT = 0.005  # of a section from points, in chords; our own limit


@dataclass(frozen=True)
class Aerofoil:
    """An aerofoil has a camber line, and a thickness that is laid off at right angles to it.

    `camber` and `position` are its maximum camber and the place of that, as fractions of the chord.
    """

    name: str
    camber: float
    position: float
    thickness: float | None  # over the chord; None is left to the design
    form: tuple[float, ...] = _NACA_THICKNESS
    line: tuple[float, ...] = ()  # y / (x (1 − x)) in powers of x; none is NACA's two parabolas

    def camber_line(self, x: Array) -> Array:
        if self.line:
            return np.asarray(x * (1 - x) * polyval(x, self.line))
        reach = np.where(x < self.position, self.position, 1 - self.position)
        return np.asarray(self.camber * (1 - ((x - self.position) / reach) ** 2))

    def slope(self, x: Array) -> Array:
        """Return the angle of the camber line to the chord, in radians."""
        return np.arctan((self.camber_line(x + 1e-6) - self.camber_line(x - 1e-6)) / 2e-6)

    def half_thickness(self, x: Array, thickness: Array | float) -> Array:
        return np.asarray(thickness * polyval(np.sqrt(x), self.form))

    def outline(self, thickness: float, panels: int = 40) -> np.ndarray:
        """Return points x + iy, clockwise from the trailing edge, with `panels` on each side.

        NACA 4412 has its upper surface at 9.8 % of the chord, 40 % along it:

        >>> points = naca("4412").outline(0.12, 200)[200:]
        >>> round(float(np.interp(0.4, points.real, points.imag)), 3)
        0.098
        """
        x = (1 - np.cos(np.linspace(0, np.pi, panels + 1))) / 2
        centre = x + 1j * self.camber_line(x)
        across = 1j * np.exp(1j * self.slope(x)) * self.half_thickness(x, thickness)
        return np.concatenate([(centre - across)[:0:-1], centre + across])

    def properties(self, thickness: float) -> tuple[float, complex, float]:
        """Return the area, the centroid and the minimum section modulus for bending across it."""
        points = self.outline(thickness)
        a, b = points[:-1], points[1:]
        twice = (a * b.conj()).imag
        area, centroid = twice.sum() / 2, ((a + b) * twice).sum() / (3 * twice.sum())
        inertia = ((a.imag**2 + a.imag * b.imag + b.imag**2) * twice).sum() / 12
        inertia -= area * centroid.imag**2
        furthest = np.abs(points.imag - centroid.imag).max()
        return float(area), complex(centroid), float(inertia / furthest)

    def named(self, thickness: float) -> str:
        """Return the name of the section at a thickness."""
        return self.name.replace("xx", f"{100 * thickness:02.0f}") if not self.line else self.name


def naca(digits: str) -> Aerofoil:
    """Return a NACA four-digit section. With "xx" at the end, the design chooses its thickness."""
    thickness = None if digits[2:] == "xx" else int(digits[2:]) / 100
    return Aerofoil(f"NACA {digits}", int(digits[0]) / 100, int(digits[1]) / 10 or 0.4, thickness)


def from_points(name: str, points: Array) -> Aerofoil:
    """Fit a section to points (x, y) in Selig's order: from the tail round the nose and back."""
    z = points[:, 0] + 1j * points[:, 1]
    tail = (z[0] + z[-1]) / 2
    nose = int(np.argmax(np.abs(z - tail)))
    z = (z - z[nose]) / (tail - z[nose])
    sides = sorted((z[nose::-1], z[nose:]), key=lambda side: float(side.imag.mean()))
    if any(len(side) < 6 or (np.diff(side.real) < -1e-3).any() for side in sides):
        raise SizingError(
            "the points do not run from the trailing edge round the nose and back, with at least "
            "six on each side, as those of a Selig file do"
        )
    x = _FINE
    lower, upper = (np.interp(np.sqrt(x), np.sqrt(np.abs(s.real)), s.imag) for s in sides)
    half, middle = (upper - lower) / 2, (upper + lower) / 2
    thickness = float(2 * half.max())
    if not 0.02 <= thickness <= 0.3 or half[10:-10].min() <= 0:
        cause = f"the section is {thickness:.0%} thick or its sides cross"
        raise SizingError(cause, "give 2 to 30 %", value=thickness, limit=(0.02, 0.3))
    closing = np.sqrt(x)[:, None] ** np.arange(1, 9) * (1 - np.sqrt(x))[:, None]
    closed = half - half[-1] * x
    form = np.convolve([0, *np.linalg.lstsq(closing, closed)[0]], [1, -1]) / (2 * closed.max())
    arches = (x * (1 - x))[:, None] * polyvander(x, 4)
    line = np.linalg.lstsq(arches, middle)[0]
    camber = arches @ line
    miss = np.abs(camber - middle)[20:].max()
    miss += np.abs(2 * closed.max() * polyval(np.sqrt(x), form) - closed).max()
    if miss > _WORST_FIT:
        raise SizingError(f"a smooth section misses the points by {miss:.1%} of the chord")
    highest = int(camber.argmax())
    height, position = max(float(camber[highest]), 0.0), float(np.clip(x[highest], 0.1, 0.9))
    return Aerofoil(name, height, position, thickness, tuple(form.tolist()), tuple(line.tolist()))
