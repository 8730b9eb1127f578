"""The curve of an axial pump, from blade elements on cylinders with an even axial velocity Va.

It follows Shirani and Ameri-Mahabadi, whose method is for Ns 10 000 to 15 000, with the additions
that are marked as our own.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from hydraulics.axial.cascade import Row
from hydraulics.axial.polars import polar_remarks
from hydraulics.duty import GRAVITY, Duty
from hydraulics.errors import SizingError, mm
from hydraulics.eye import npsh_factor, npsh_required
from hydraulics.losses.default import RECIRCULATION, LossFactors, idle_fraction, shutoff_coefficient
from hydraulics.machine import Array, Points

STALL_DIFFUSION = 0.6  # the customary limit of Lieblein's diffusion factor
SUCTION_PEAK = 1.02  # −cp,min over CL; fitted by us to Shirani and Ameri-Mahabadi's example
# These three follow Shirani and Ameri-Mahabadi.
INLET_VANE_CHORD = 0.2  # over the tip diameter
_BELL = 0.05  # in the velocity head of the empty bore
_INLET_VANE_DRAG = 0.015  # their 0.01 for the profile, and our own 0.005 for the walls
# The rest are our own estimates.
FETTLED = 0.25  # roughness of open blades, which can be ground, over that of a cast passage
_CONE = 0.13  # of the velocity head that it is to recover
_BEND = 0.15  # in its own velocity head
_TIP_CLEARANCE = 2.0  # fraction of the head for each unit of clearance over span
_SADDLE = 0.06  # fraction by which the head drops behind the stall
_TRANSITION = (170, 270)  # the nq between which the rules of mixed-flow pumps give way to others
_SHUTOFF_FRACTIONS = (0.89, 1)  # of Gülich's shut-off head there; the first is a mixed-flow pump's
_USUAL_EFFICIENCY = 0.85  # for the shaft power, of which bearings and seal take a fraction


@dataclass(frozen=True, eq=False)
class AxialMachine:
    """This is a propeller pump, in SI."""

    duty: Duty
    rotor: Row
    vanes: Row
    inlet_vanes: int
    shaft_diameter: float
    tip_clearance: float
    discharge_diameter: float
    bend: bool

    @property
    def diameter(self) -> float:
        return 2 * self.rotor.sections[-1].radius

    @property
    def hub_diameter(self) -> float:
        return 2 * self.rotor.sections[0].radius

    @property
    def annulus(self) -> float:
        return math.pi / 4 * (self.diameter**2 - self.hub_diameter**2)

    @property
    def inlet_loss(self) -> float:
        """Return the loss of bell and inlet vanes in Va² / 2g, 0.05 (1 − ν²)² + 0.015 c / t.

        ν is the hub ratio, and c / t is the inlet vanes' solidity at the middle of their span.
        """
        ratio = self.hub_diameter / self.diameter
        solidity = self.inlet_vanes * INLET_VANE_CHORD / (math.pi * (1 + ratio) / 2)
        return _BELL * (1 - ratio**2) ** 2 + _INLET_VANE_DRAG * solidity

    def at_speed(self, speed: float) -> "AxialMachine":
        """Return the same pump at another speed. The polars keep the design's Reynolds numbers."""
        return replace(self, duty=self.duty.at_speed(speed))

    def swirls(self, flow: Array | float) -> tuple[Array, Array]:
        """Return the swirls that meet rotor and guide vanes, in Va, over (section, flow)."""
        axial = np.asarray(flow) / self.annulus
        rotor = np.array([self.duty.omega * s.radius / axial for s in self.rotor.sections])
        return rotor, each(self.rotor, "turning", rotor)


def each(row: Row, name: str, swirls: Array) -> Array:
    """Return the array `name` of every element of a row, at that element's swirls."""
    return np.array([e.at(name, swirl) for e, swirl in zip(row.elements, swirls, strict=True)])


@dataclass(frozen=True, eq=False)
class AxialModel:
    """Call it with flows in m³/s. Of the factors, `best_flow_factor` has no effect."""

    machine: AxialMachine
    factors: LossFactors

    @property
    def best_flow(self) -> float:
        return self.machine.duty.flow

    @cached_property
    def stall_flow(self) -> float:
        """Return the flow at which a rotor section first reaches its maximum lift or diffusion."""
        machine, flows = self.machine, []
        for section, element in zip(machine.rotor.sections, machine.rotor.elements, strict=True):
            rising = element.lift > 0
            if not rising.any():
                raise SizingError(
                    f"the blades of this {mm(machine.diameter)} rotor lie too flat to give lift",
                    "lower or release impeller.outlet_diameter",
                    keys="impeller.outlet_diameter",
                )
            diffusion = np.maximum.accumulate(element.diffusion[rising])
            swirl = np.interp(STALL_DIFFUSION, diffusion, element.swirl[rising])
            flows.append(machine.duty.omega * section.radius / swirl * machine.annulus)
        return float(max(flows))

    @property
    def remarks(self) -> tuple[str, ...]:
        rotor = self.machine.rotor
        ends = (rotor.sections[0], rotor.sections[-1])
        outside = [r for s in ends for r in polar_remarks(rotor.foil, s.thickness, s.reynolds)]
        return (
            f"The blades stall below {self.stall_flow * 3600:.5g} m³/h. There the curve is only a "
            "statistical sketch; do not run the pump in it, and start it with the valve open.",
            *dict.fromkeys(outside),
        )

    def __call__(self, flow: Array) -> Points:
        """Return the points. Below the stall they are only our own sketch.

        With x = 1 − Q / Qstall, and with Hs and Ps at the stall:

            H = Hs (1 − 0.06 (x / 0.12)² exp(2 − 2 x / 0.12)) + (H0 − Hs) x²
            P = Ps + (P0 − Ps) x^1.5

        H0 follows from the `shutoff_coefficient`. P0 is 0.22 ρ u2² Qbep plus the mechanical loss.
        """
        machine, duty = self.machine, self.machine.duty
        attached = self._attached(np.maximum(flow, self.stall_flow))
        depth = np.maximum(1 - flow / self.stall_flow, 0)
        tip = duty.omega * machine.diameter / 2
        shutoff = self.factors.shutoff_factor * shutoff_coefficient(duty.specific_speed)
        shutoff *= float(np.interp(duty.specific_speed, _TRANSITION, _SHUTOFF_FRACTIONS))
        shutoff *= tip**2 / (2 * GRAVITY)
        saddle = _SADDLE * (depth / 0.12) ** 2 * np.exp(2 - 2 * depth / 0.12)
        head = attached.head * (1 - saddle) + (shutoff - attached.head) * depth**2
        euler = head + attached.euler_head - attached.head
        churning = RECIRCULATION * attached.density * tip**2 * duty.flow * self.factors.power_factor
        mechanical = attached.power_losses["mechanical"]
        power = attached.power + (churning + mechanical - attached.power) * depth**1.5
        rest = power - attached.density * GRAVITY * flow * euler - mechanical
        losses = {"recirculation": np.where(depth > 0, rest, 0), "mechanical": mechanical}
        stalled = replace(attached, flow=flow, head=head, euler_head=euler)
        return replace(stalled, power=power, power_losses=losses)

    def _attached(self, flow: Array) -> Points:
        """Return the points of a flow that has not stalled.

        Euler's head Hth is the mean of u Vt / g over the annulus. These losses are taken from it:

            inlet                 `inlet_loss` Va² / 2g
            rotor, guide_vanes    the mean of the elements' losses
            tip_clearance         2 (s / span) |Hth|
            residual_swirl        the mean of cu² / 2g behind the guide vanes
            cone                  0.13 (Va² − Vd²) / 2g, where Vd is the velocity in the discharge
            bend                  0.15 Vd² / 2g

        Bearings and seal take the `idle_fraction` of the duty's shaft power.
        """
        machine, duty, factors = self.machine, self.machine.duty, self.factors
        rotor, vanes = machine.rotor, machine.vanes
        unit = (flow / machine.annulus) ** 2 / (2 * GRAVITY)
        meeting, behind = machine.swirls(flow)

        def mean(values: Array) -> Array:
            return np.asarray(np.tensordot(rotor.weights, values, 1) * unit)

        euler = factors.head_factor * mean(2 * meeting * behind)
        leaving = (machine.annulus / (math.pi / 4 * machine.discharge_diameter**2)) ** 2
        span = (machine.diameter - machine.hub_diameter) / 2
        rough = factors.friction_factor
        losses = {
            "inlet": rough * machine.inlet_loss * unit,
            "rotor": rough * mean(each(rotor, "loss", meeting)),
            "tip_clearance": _TIP_CLEARANCE * machine.tip_clearance / span * np.abs(euler),
            "guide_vanes": rough * mean(each(vanes, "loss", behind)),
            "residual_swirl": mean((behind - each(vanes, "turning", behind)) ** 2),
            "cone": rough * _CONE * max(1 - leaving, 0) * unit,
        }
        if machine.bend:
            losses["bend"] = rough * _BEND * leaving * unit
        density = duty.liquid.density
        idle = factors.power_factor * idle_fraction(duty.flow, duty.speed)
        idle = idle * duty.useful_power / _USUAL_EFFICIENCY
        power = density * GRAVITY * flow * euler + idle
        head = euler - sum(losses.values())
        npsh = factors.npsh_factor * self._npsh_scale * unit * self._depression(meeting, behind)
        powers = {"mechanical": np.full_like(flow, idle)}
        return Points(flow, head, power, npsh, euler, 0 * flow, density, losses, powers)

    @cached_property
    def _npsh_scale(self) -> float:
        """Return NPSHr over NPSHs, which is that of the `_depression`.

        That criterion is far stricter than the NPSH3 of the mixed-flow pumps, and belongs to nq 200
        to 290. So up to nq 170, where the type changes, the duty has the `npsh_required` of the
        blades' tips, with its `npsh_factor`. From nq 270 on it has NPSHs. The straight line between
        the two is our own choice.
        """
        machine, duty = self.machine, self.machine.duty
        axial = duty.flow / machine.annulus
        strict = float(self._depression(*machine.swirls(duty.flow))) * axial**2 / (2 * GRAVITY)
        lenient = npsh_required(axial, duty.omega * machine.diameter / 2)
        lenient *= npsh_factor(machine.diameter, duty.specific_speed, mixed_flow=False)
        weight = float(np.interp(duty.specific_speed, _TRANSITION, (0, 1)))
        return weight + (1 - weight) * lenient / strict

    def _depression(self, meeting: Array, behind: Array) -> Array:
        """Return NPSHr in Va² / 2g: the inlet loss + 1 + Ck (W∞ / Va)² on the worst section.

        Ck = 1.02 (CLd + |CL − CLd|), with CLd the lift at the duty, and at least 0.2. The source's
        Ck falls with the lift. Ours rises again, as a cautious estimate of the peak on a blade's
        other side.
        """
        machine = self.machine
        lift = each(machine.rotor, "lift", meeting)
        usual = np.maximum(each(machine.rotor, "lift", machine.swirls(self.best_flow)[0]), 0.2)
        usual = usual.reshape(-1, *[1] * (lift.ndim - 1))
        peak = SUCTION_PEAK * (usual + np.abs(lift - usual))
        worst = (peak * (1 + (meeting - behind / 2) ** 2)).max(axis=0)
        return np.asarray(machine.inlet_loss + 1 + worst)
