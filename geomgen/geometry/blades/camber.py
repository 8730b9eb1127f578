"""Blade angle laws, and the camber lines that they wrap round the shaft.

The hump by which a law is bent to give the wrap is our own device.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from geomgen.errors import InputError
from geomgen.geometry.arrays import Array, cross, ease, slopes, unit
from geomgen.geometry.blades.streamlines import MEAN, STEPS, Streamlines
from geomgen.geometry.wall import turned
from hydraulics.errors import mm
from hydraulics.impeller import Impeller, Vanes

# The middle of a blade's law is bent by at most this, as a logarithm of tan β.
_MAX_BULGE = 2.5
# A spec may give the blade's angle at these fractions of the mean streamline's meridional length.
LAW_STATIONS = np.array([0.25, 0.5, 0.75])


@dataclass(frozen=True)
class WrapAims:
    """These aims say how the blade is to lie between its inlet and outlet angles."""

    wrap: float | None  # degrees, on the mean streamline; None leaves the law unbent there
    twist: float = 0.0  # above 0, the blade's middle is steeper at the shroud than at the hub
    skew: float = 0.0  # above 0, the blade is steeper in its first half and flatter in its second
    law: tuple[float, ...] | None = None  # degrees at `LAW_STATIONS`, in place of wrap and skew


@dataclass(frozen=True, eq=False)
class CamberLines:
    """These lines are a blade's centre on each streamline, with the trailing edge at θ = 0."""

    lines: Streamlines
    angle: Array  # β in radians, over (station, streamline)
    bulge: Array  # of each streamline: how far its law was bent to give the wrap

    @cached_property
    def theta(self) -> Array:
        turn = self.lines.integral(1 / (self.lines.radius * np.tan(self.angle)))
        return turn[STEPS] - turn

    @cached_property
    def length(self) -> Array:
        """Return the distance along the blade from the leading edge."""
        return self.lines.integral(1 / np.sin(self.angle))

    @cached_property
    def points(self) -> Array:
        return turned(self.lines.points, self.theta)

    @property
    def wraps(self) -> Array:
        """Return the wrap angle on each streamline, in degrees."""
        return np.degrees(self.theta[0])

    @cached_property
    def wall_angle(self) -> Array:
        """Return λ in radians, the acute angle between the blade and the stream surface."""
        normal = unit(cross(slopes(self.points), self.lines.across @ self.points))
        wall = turned(self.lines.direction[..., ::-1] * [-1, 1], self.theta)
        return np.arccos(np.abs((normal * wall).sum(-1)))


def thickness(vanes: Vanes, fraction: Array) -> Array:
    """Return the normal thickness at a fraction of the length, before the nose is rounded."""

    growth = (vanes.middle - vanes.inlet) * ease(fraction / 0.5)
    return vanes.inlet + growth - (vanes.middle - vanes.outlet) * ease((fraction - 0.5) / 0.5)


def kaplan(lines: Streamlines, impeller: Impeller, aims: WrapAims) -> CamberLines:
    """Integrate dθ = dm / (r tan β), with β eased from β1 to β2 and bent to give the wrap."""
    x = lines.progress
    inlet, outlet = _end_angles(impeller)
    tangent = np.tan(inlet + (outlet - inlet) * x * x * (3 - 2 * x))
    if aims.law is not None:
        at, ends = LAW_STATIONS, (inlet[MEAN], outlet[len(outlet) // 2])
        eased = np.tan(ends[0] + (ends[1] - ends[0]) * at * at * (3 - 2 * at))
        bends = np.log(np.tan(np.radians(aims.law)) / eased) / (at * (1 - at))
        tangent *= np.exp(x * (1 - x) * np.polyval(np.polyfit(at, bends, 2), x))
    return _fitted(lines, aims, lambda bend: np.arctan(tangent * np.exp(bend)))


def point_by_point(lines: Streamlines, impeller: Impeller, aims: WrapAims) -> CamberLines:
    """Solve sin β = s / t + cm / w, with w even between its ends and bent to give the wrap."""
    x = lines.progress
    inlet, outlet = _end_angles(impeller)
    blocked = impeller.blades * thickness(impeller.vanes, x) / (math.tau * lines.radius)
    velocity = impeller.flow / lines.area
    first = velocity[0] / (np.sin(inlet) - blocked[0])
    last = velocity[STEPS] / (np.sin(outlet) - blocked[STEPS])
    opening = velocity / (first + (last - first) * x)

    def angles(bend: Array) -> Array:
        angle = np.arcsin(np.clip(blocked + opening * np.exp(bend), 0.02, 0.999))
        angle[STEPS:] = outlet
        return angle

    return _fitted(lines, aims, angles)


def circular_arc(lines: Streamlines, impeller: Impeller) -> CamberLines:
    """Return one arc in plan, the same at every height, on which r cos β is linear in r².

    The arc is chosen so that the sloping mean streamline meets it at the inlet and outlet angles.
    """
    radius = lines.radius
    slope = lines.direction[..., 0]
    r1, r2 = radius[[0, STEPS], MEAN]
    ends = np.radians([impeller.inlet_angle, impeller.outlet_angle])
    first, last = np.cos(np.arctan(np.tan(ends) * slope[[0, STEPS], MEAN])) * [r1, r2]
    cosine = (first + (last - first) * (radius**2 - r1**2) / (r2**2 - r1**2)) / radius
    if cosine[: STEPS + 1].max() >= 1:
        raise InputError(
            f"impeller.blade_shape = 'circular-arc' has no arc from {impeller.inlet_angle:.1f}° "
            f"at {mm(2 * r1)} to {impeller.outlet_angle:.1f}° at {mm(2 * r2)}",
            "use 'kaplan'",
            keys="impeller.blade_shape",
        )
    plan = np.arccos(np.minimum(cosine, 0.995))  # past the outlet an arc turns tangential
    return CamberLines(lines, np.arctan2(np.tan(plan), slope), np.zeros(len(lines.span)))


def untwisted(lines: Streamlines, impeller: Impeller, wrap: float) -> CamberLines:
    """Return one curve in plan, the same at every height, with Kaplan's law over the radius."""
    slope = lines.direction[..., 0]
    r1, r2 = lines.radius[[0, STEPS], MEAN]
    ends = np.tan(np.radians([impeller.inlet_angle, impeller.outlet_angle]))
    first, last = np.arctan(ends * slope[[0, STEPS], MEAN])
    x = np.clip((lines.radius - r1) / (r2 - r1), 0, 1)
    tangent, hump = np.tan(first + (last - first) * x * x * (3 - 2 * x)), 16 * x**2 * (1 - x) ** 2

    def bent(bulge: float) -> CamberLines:
        angle = np.arctan2(tangent * np.exp(bulge * hump), slope)
        return CamberLines(lines, angle, np.full(len(lines.span), bulge))

    return _with_wrap(bent, wrap)


def _end_angles(impeller: Impeller) -> tuple[Array, Array]:
    inlet = np.radians([triangle.blade_angle for triangle in impeller.inlets])
    return inlet, np.radians(impeller.outlet_angles or [impeller.outlet_angle])


def _fitted(lines: Streamlines, aims: WrapAims, angles: Callable[[Array], Array]) -> CamberLines:
    """Bend the law, leaving its ends alone, until the mean streamline has its wrap.

    The bend varies evenly from hub to shroud, which keeps the blade free of waves.
    """
    x = lines.progress
    hump = 16 * x**2 * (1 - x) ** 2
    skew = aims.skew * hump * (1 - 2 * x) * 3
    twist = aims.twist * (lines.span - lines.span[MEAN])

    def bent(bulge: float) -> CamberLines:
        return CamberLines(lines, angles((bulge + twist) * hump + skew), bulge + twist)

    return bent(0) if aims.wrap is None else _with_wrap(bent, aims.wrap)


def _with_wrap(bent: Callable[[float], CamberLines], wrap: float) -> CamberLines:
    """Find the bulge by secants, as the logarithm of the wrap falls almost evenly with it."""
    bulge, camber, rate = 0.0, bent(0.0), 0.55
    miss = math.log(camber.wraps[MEAN] / wrap)
    for _ in range(40):
        step = min(max(bulge + miss / rate, -_MAX_BULGE), _MAX_BULGE) - bulge
        if abs(miss) < 1e-8 or step == 0:
            return camber
        bulge += step
        camber = bent(bulge)
        before, miss = miss, math.log(camber.wraps[MEAN] / wrap)
        rate = max((before - miss) / step, 1e-3)
    raise InputError(
        f"no blade has a wrap of {wrap:.4g}° (off by {miss:.2g})",
        "change impeller.wrap_angle",
        keys="impeller.wrap_angle",
    )
