"""The inputs and the results of sizing a centrifugal impeller, in SI and degrees."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from hydraulics.duty import Duty
from hydraulics.triangles import Station, Triangle, demand_passage, inlet_angle, inlet_triangle


@dataclass(frozen=True)
class ImpellerPins:
    """The user has fixed these dimensions. The angles are those of the mean streamline."""

    outlet_diameter: float | None = None
    outlet_width: float | None = None
    eye_diameter: float | None = None
    hub_diameter: float | None = None
    shaft_diameter: float | None = None
    inlet_angle: float | None = None
    outlet_angle: float | None = None


@dataclass(frozen=True)
class Request:
    """A request is what a sizing method is given."""

    duty: Duty
    shaft: float
    hub: float
    blades: int | None = None
    shutoff_rise: float | None = None  # of the head, as a fraction
    sphere: float | None = None  # the diameter of a solid that must pass


@dataclass(frozen=True)
class Proposal:
    """A proposal is a method's own pump, before any pin. None is what the method leaves open."""

    method: str
    outlet_diameter: float
    outlet_width: float
    blades: int | None = None
    outlet_angle: float | None = None
    eye_diameter: float | None = None
    cutwater_ratio: float | None = None
    spiral_law: str = "angular-momentum"
    mean_ratio: float = 1.0  # d2m / d2a; below 1 the outlet slants
    slip_constant: float = 0.98
    efficiency: float | None = None  # what the method expects
    sphere: float | None = None  # that it is meant to pass
    min_eye: float = 0.0
    remarks: tuple[str, ...] = ()  # on use outside its range


@dataclass(frozen=True)
class Vanes:
    """Vanes have a count, and a normal thickness behind the nose, midway and at the tip."""

    count: int
    inlet: float
    middle: float
    outlet: float
    splitters: int = 0  # shorter blades between them, in all

    @property
    def at_outlet(self) -> int:
        return self.count + self.splitters


@dataclass(frozen=True)
class Aims:
    """These are the choices that a method leaves to the designer. A pin overrides them."""

    eye_design: str | None = None  # None: the method's own
    eye_flow_angle: float = 19.0  # at the shroud
    suction_speed: float = 200.0
    approach_angle: float = 90.0  # α1; less with pre-swirl in the sense of rotation
    incidence: float = 2.0
    outlet_angle: float | None = None  # None: what the method's own diameter needs
    edge_ratio: float = 0.8  # mean radius of the leading edge over the eye's radius
    min_width: float = 0.0  # of the outlet, for its core
    # What a loss model found for the last candidate. None: Gülich's statistics.
    efficiency: float | None = None  # the head over u2 c2u / g
    leakage: float | None = None  # over the delivered flow
    outlet_cosine: float = 1.0  # of the angle by which the flow crosses a slanted outlet askew
    head_factor: float = 1.0  # on the blades' work, from a calibration


@dataclass(frozen=True)
class Impeller:
    """This holds the main dimensions of an impeller, and the flow through it at the duty."""

    method: str
    vanes: Vanes
    outlet_diameter: float
    outlet_width: float
    eye_diameter: float
    hub_diameter: float
    shaft_diameter: float
    flow: float  # of one eye, with the leakage
    efficiency: float  # the head over u2 c2u / g
    outlet: Triangle  # on the mean streamline
    inlets: tuple[Triangle, ...] = ()  # an odd number, of equal flow, from hub to shroud
    work_factor: float = 1.0  # the swirl that the method expects, over that of the slip formula
    approach_angle: float = 90.0
    outlet_angles: tuple[float, ...] = ()  # from hub to shroud, where they differ

    @property
    def blades(self) -> int:
        return self.vanes.count

    @property
    def inner_diameter(self) -> float:
        """Return the outlet's diameter at the hub."""
        return math.sqrt(8 * self.outlet.radius**2 - self.outlet_diameter**2)

    @property
    def slanted(self) -> bool:
        return 2 * self.outlet.radius < self.outlet_diameter

    @property
    def outlet_area(self) -> float:
        """Return the area of one side's outlet, at right angles to the meridional flow."""
        return self.flow / self.outlet.meridional_velocity

    @property
    def eye_area(self) -> float:
        return math.pi / 4 * (self.eye_diameter**2 - self.hub_diameter**2)

    @property
    def inlet(self) -> Triangle:
        """Return the inlet triangle of the mean streamline."""
        return self.inlets[len(self.inlets) // 2]

    @property
    def inlet_angle(self) -> float:
        return self.inlet.blade_angle

    @property
    def outlet_angle(self) -> float:
        return self.outlet.blade_angle

    @property
    def head(self) -> float:
        return self.efficiency * self.outlet.euler_head


def with_inlet_angles(
    impeller: Impeller, duty: Duty, stations: Sequence[Station], angles: Sequence[float]
) -> Impeller:
    """Return the impeller with these blade angles on a leading edge."""
    vanes = impeller.vanes
    inlets = tuple(
        inlet_triangle(impeller.flow, duty.omega, station, vanes.count, vanes.inlet, angle)
        for station, angle in zip(stations, angles, strict=True)
    )
    for inlet in inlets:
        demand_passage(inlet, "inlet", vanes.count, vanes.inlet)
    return replace(impeller, inlets=inlets)


def with_leading_edge(
    impeller: Impeller,
    duty: Duty,
    stations: Sequence[Station],
    incidence: float,
    mean_angle: float | None = None,
) -> Impeller:
    """Return the impeller with one incidence all along a leading edge.

    A `mean_angle` sets the incidence to that of the mean streamline at this blade angle.
    """
    flow, omega, vanes = impeller.flow, duty.omega, impeller.vanes
    middle = len(stations) // 2
    if mean_angle is not None:
        mean = inlet_triangle(flow, omega, stations[middle], vanes.count, vanes.inlet, mean_angle)
        incidence = mean.incidence
    angles = [inlet_angle(flow, omega, s, vanes.count, vanes.inlet, incidence) for s in stations]
    if mean_angle is not None:
        angles[middle] = mean_angle
    return with_inlet_angles(impeller, duty, stations, angles)
