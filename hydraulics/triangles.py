"""Velocity triangles at the leading and the trailing edge.

Angles are in degrees from the circumferential direction; all else is SI.
"""

import math
from dataclasses import dataclass

from hydraulics.duty import GRAVITY
from hydraulics.errors import SizingError, mm
from hydraulics.solve import root_or_bound

# Blades that take more of the circumference than this leave no passage worth the name; our own.
_MAX_BLOCKED = 0.9


@dataclass(frozen=True)
class Station:
    """A station is the place where a streamline meets the leading edge."""

    radius: float
    area: float  # of the whole meridional passage there
    wall_angle: float = 90.0  # between the blade and the stream surface
    approach_angle: float = 90.0  # α1 of the absolute flow


@dataclass(frozen=True)
class Triangle:
    """This describes the flow just outside a blade edge, and the blade there."""

    radius: float
    blade_speed: float
    meridional_velocity: float
    swirl: float
    blade_angle: float
    blockage: float  # τ: the pitch over the open part of it
    slip: float = 1.0  # γ

    @property
    def relative_velocity(self) -> float:
        return math.hypot(self.meridional_velocity, self.blade_speed - self.swirl)

    @property
    def flow_angle(self) -> float:
        return math.degrees(math.atan2(self.meridional_velocity, self.blade_speed - self.swirl))

    @property
    def incidence(self) -> float:
        """Return the blade angle less the angle of the flow once the blades have narrowed it."""
        narrowed = self.meridional_velocity * self.blockage
        return self.blade_angle - math.degrees(math.atan2(narrowed, self.blade_speed - self.swirl))

    @property
    def euler_head(self) -> float:
        return self.blade_speed * self.swirl / GRAVITY


def blockage(blades: int, thickness: float, radius: float, angle: float) -> float:
    """Return τ = 1 / (1 − z e / (π d sin β)), for z blades of normal thickness e.

    This is plain geometry, as in Gülich (2007). We hold τ at 10 where the blades would close the
    circle.

    >>> round(blockage(6, 0.005, 0.15, 25), 3)
    1.081
    """
    blocked = blades * thickness / (math.tau * radius * math.sin(math.radians(angle)))
    return 1 / (1 - min(blocked, _MAX_BLOCKED))


def wiesner_slip(angle: float, blades: int) -> float:
    """Return the slip factor σ = 1 − √(sin β2) / z^0.7 of Wiesner (1967).

    `angle` is β2. It holds for long blades, whose d1 / d2 is under exp(−8.16 sin β2 / z).

    >>> round(wiesner_slip(28, 7), 2)
    0.82
    """
    return float(1 - math.sqrt(math.sin(math.radians(angle))) / blades**0.7)


def slip_factor(angle: float, blades: int, radius_ratio: float, constant: float = 0.98) -> float:
    """Return Wiesner's slip in the form of Gülich (2007), γ = f1 (1 − √(sin β2) / z^0.7) kw.

    `angle` is β2, `constant` is f1, and `radius_ratio` is x = d1m / d2. Blades are short where x
    exceeds ε = exp(−8.16 sin β2 / z). There kw = 1 − ((x − ε) / (1 − ε))³, and elsewhere it is 1.
    Our source states no range; we do not trust it under three blades.

    >>> round(slip_factor(25, 6, 0.4), 3)
    0.798
    """
    limit = math.exp(-8.16 * math.sin(math.radians(angle)) / blades)
    short = 1 - (max(0, radius_ratio - limit) / (1 - limit)) ** 3
    return float(constant * wiesner_slip(angle, blades) * short)


def outlet_triangle(
    flow: float,
    omega: float,
    *,
    diameter: float,
    width: float,
    angle: float,
    blades: int,
    thickness: float,
    inlet_radius: float,
    work: float = 1.0,
    slip_constant: float = 0.98,
) -> Triangle:
    """Return the outlet triangle, with c2u = γ u2 − c2m τ2 / tan β2 times `work`.

    `flow` passes one side of the impeller, with its leakage. Source: Gülich (2007).
    """
    radius = diameter / 2
    meridional = flow / (math.pi * diameter * width)
    narrowing = blockage(blades, thickness, radius, angle)
    slip = slip_factor(angle, blades, inlet_radius / radius, slip_constant)
    swirl = slip * omega * radius
    swirl -= meridional * narrowing / math.tan(math.radians(angle))
    return Triangle(radius, omega * radius, meridional, work * swirl, angle, narrowing, slip)


def inlet_triangle(
    flow: float, omega: float, station: Station, blades: int, thickness: float, angle: float
) -> Triangle:
    """Return the inlet triangle on one streamline, for a given blade angle."""
    across = thickness / math.sin(math.radians(station.wall_angle))
    narrowing = blockage(blades, across, station.radius, angle)
    meridional = flow / station.area
    swirl = meridional * math.tan(math.radians(90 - station.approach_angle))
    return Triangle(station.radius, omega * station.radius, meridional, swirl, angle, narrowing)


def inlet_angle(
    flow: float, omega: float, station: Station, blades: int, thickness: float, incidence: float
) -> float:
    """Solve β1 = atan(c1m τ1 / (u1 − c1u)) + i, whose blockage τ1 depends on β1 itself.

    Source: Gülich (2007), with an `incidence` i of 0 to 4°. We keep the result within 3 to 87°.
    """
    plain = inlet_triangle(flow, omega, station, blades, thickness, 90.0)
    across = thickness / math.sin(math.radians(station.wall_angle))
    relative = plain.blade_speed - plain.swirl

    def surplus(angle: float) -> float:
        narrowed = plain.meridional_velocity * blockage(blades, across, station.radius, angle)
        return angle - incidence - math.degrees(math.atan2(narrowed, relative))

    return root_or_bound(surplus, max(3.0, min(plain.flow_angle + incidence, 80.0)), 87.0, 1e-8)


def demand_passage(triangle: Triangle, edge: str, blades: int, thickness: float) -> None:
    """Refuse blades that leave next to no opening at an edge."""
    if triangle.blockage * (1 - _MAX_BLOCKED) > 0.999:
        raise SizingError(
            f"{blades} blades, {mm(thickness)} thick at the {edge}, close the passage at a "
            f"diameter of {mm(2 * triangle.radius)} and an angle of {triangle.blade_angle:.0f}°",
            f"lower impeller.blades or impeller.blade_thickness, raise impeller.{edge}_angle, or "
            "choose a finer manufacturing.process",
            keys=f"impeller.blades impeller.blade_thickness impeller.{edge}_angle "
            "manufacturing.process",
        )
