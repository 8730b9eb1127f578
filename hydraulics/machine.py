"""A centrifugal pump as the numbers from which its curves follow, and those curves."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from hydraulics.arrays import Array
from hydraulics.casing.collector import Collector
from hydraulics.duty import GRAVITY, Duty
from hydraulics.eye import depression, eye_velocities, npsh_required
from hydraulics.impeller import Impeller


@dataclass(frozen=True)
class ImpellerTraits:
    """This is what the losses and the loads need to know of a kind of impeller."""

    shrouded: bool = True  # it has a front shroud with a wear ring
    recessed: bool = False  # the flow passes in front of it
    drilled: bool = False  # its passages are round holes, as wide as its outlet
    # Where the swirl is far beyond the loss model's range, our own estimates stand in for it.
    hydraulic_efficiency: float | None = None  # the highest that the kind reaches
    shutoff_ratio: float | None = None  # the head at shut-off over that at the BEP


def ring_clearance(diameter: float) -> float:
    """Return the radial clearance of a wear ring, half of 0.004 d (100 mm / d)^0.53.

    Lengths are in m. Source: Gülich (2007), for which we know no range.

    >>> ring_clearance(0.1)
    0.0002
    """
    return float(0.002 * diameter * (0.1 / diameter) ** 0.53)


@dataclass(frozen=True)
class Machine:
    """A machine is a centrifugal pump in SI. Of its `impeller`, only the dimensions count."""

    duty: Duty
    impeller: Impeller
    collector: Collector
    blade_length: float  # along the mean streamline
    ring_diameter: float
    rim_width: float  # the outlet with its shrouds
    roughness: float  # equivalent sand grain
    traits: ImpellerTraits = ImpellerTraits()
    balance_holes: bool = False
    back_vanes: float = 0.0  # their outer radius
    scallop: float = 0.0  # how far an open back is cut from the rim to the eye, as a fraction
    tip_clearance: float = 0.0  # of unshrouded blades
    outflow_angle: float = 90.0  # between the meridional flow at the outlet and the shaft

    @property
    def tip_speed(self) -> float:
        return self.duty.omega * self.impeller.outlet_diameter / 2

    @property
    def shaft_diameter(self) -> float:
        return self.impeller.shaft_diameter

    @property
    def blade_speed(self) -> float:
        """Return u2 at the outlet of the mean streamline."""
        return self.duty.omega * self.impeller.outlet.radius

    @property
    def exit_area(self) -> float:
        """Return one side's outlet area: the ring that the blades sweep, or a disc's holes."""
        impeller = self.impeller
        if self.traits.drilled:
            return impeller.blades * math.pi / 4 * impeller.outlet_width**2
        return impeller.outlet_area

    @property
    def edge_area(self) -> float:
        """Return the area of the meridional passage at the leading edge."""
        return self.impeller.flow / self.impeller.inlet.meridional_velocity

    @property
    def incidence_factor(self) -> float:
        """Return k, for which the flow Q through one eye misses the blades' swirl by u1 − k Q."""
        inlet, approach = self.impeller.inlet, self.impeller.approach_angle
        along_blade = inlet.blockage / math.tan(math.radians(inlet.blade_angle))
        return (along_blade + math.tan(math.radians(90 - approach))) / self.edge_area

    def at_speed(self, speed: float) -> "Machine":
        return replace(self, duty=self.duty.at_speed(speed))

    def npsh(self, flow: Array, best: float) -> Array:
        """Return NPSH3 in m at flows through one eye, where `best` is that flow at the BEP.

        It is `npsh_required`, with two changes that are our own estimates. Below 0.7 of the BEP
        flow, λw keeps its value. Above Qs, the larger of the BEP flow and the flow without
        incidence, a suction peak on the pressure side adds (u1 (Q / Qs − 1))² / 2g.
        """
        impeller, speed = self.impeller, self.duty.speed
        eye = (impeller.hub_diameter, impeller.eye_diameter, impeller.approach_angle)

        def plain(through: float) -> float:
            meridional, relative = eye_velocities(max(through, 0.7 * best), speed, *eye)
            factor = depression(meridional, max(relative, 0.5 * meridional))
            return npsh_required(*eye_velocities(through, speed, *eye), factor)

        blade_speed = self.duty.omega * impeller.eye_diameter / 2
        entering = self.duty.omega * impeller.inlet.radius / self.incidence_factor
        overload = blade_speed * np.maximum(flow / max(entering, best) - 1, 0)
        return np.asarray(np.vectorize(plain, otypes=[float])(flow) + overload**2 / (2 * GRAVITY))


@dataclass(frozen=True, eq=False)
class Points:
    """These are arrays over the flow, for the whole pump. Heads are in m and powers in W."""

    flow: Array
    head: Array
    power: Array
    npsh: Array
    euler_head: Array
    leakage: Array  # in m³/s
    density: float
    head_losses: Mapping[str, Array]  # they add up to `euler_head` less `head`
    power_losses: Mapping[str, Array]  # and these to `power` less ρ g Q `euler_head`

    @property
    def efficiency(self) -> Array:
        return np.asarray(self.density * GRAVITY * self.flow * self.head / self.power)


def whole_pump(duty: Duty, stage: Points) -> Points:
    """Return the points of a pump from those of one of its stages."""
    stages = duty.stages
    return replace(
        stage,
        head=stages * stage.head,
        power=stages * stage.power,
        euler_head=stages * stage.euler_head,
        head_losses={name: stages * loss for name, loss in stage.head_losses.items()},
        power_losses={name: stages * loss for name, loss in stage.power_losses.items()},
    )
