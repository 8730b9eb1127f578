"""The drilled disc, which pumps through radial holes at the lowest specific speeds."""

import math

from geomgen.checks.check import Check, judge
from geomgen.checks.making import disc_checks
from geomgen.geometry.meridian import Meridian, flat_meridian
from geomgen.geometry.rotors.disc import DiscRotor, disc_outline, shape_disc
from geomgen.geometry.rotors.outline import Outline
from geomgen.pumps.candidate import Candidate, Outflow
from geomgen.pumps.impellers.straight import StraightKind
from geomgen.pumps.parts import CentrifugalRotor
from geomgen.pumps.settings import bore, process
from hydraulics.duty import Duty
from hydraulics.eye import eye_for_flow_angle
from hydraulics.impeller import Impeller, Proposal, Request, Vanes
from hydraulics.machine import ImpellerTraits, Machine
from hydraulics.methods.gulich import diameter_for

_HOLE_VELOCITIES = (0.06, 0.08)  # over u2
_LEAKAGE = 1.08  # the flow through the disc over that which it delivers; our own estimate


class DrilledDisc(StraightKind):
    keys = ""
    # Both statistics are our own estimates.
    traits = ImpellerTraits(drilled=True, hydraulic_efficiency=0.68, shutoff_ratio=1.12)
    nq_range = (3.0, 15.0)
    blade_range = (2, 12)
    efficiency_fraction = 0.8
    head_coefficients = (1.1, 1.25)
    min_width = 0.0  # the holes are drilled, whatever the process

    def propose(self, request: Request) -> Proposal:
        """Size for ψ = 1.18, and for 0.07 u2 in the holes, whose diameter is the outlet's width.

        The eye is large enough to leave a third of its circumference between them.
        """
        duty, holes = request.duty, request.blades or 6
        diameter = diameter_for(duty, 1.18)
        area = _LEAKAGE * duty.flow / (sum(_HOLE_VELOCITIES) / 2 * duty.omega * diameter / 2)
        hole = math.sqrt(4 / math.pi * area / holes)
        usual = eye_for_flow_angle(duty.flow, duty.speed, request.hub, 17)
        eye = max(usual, hole / math.sin(0.67 * math.pi / max(holes, 3)), request.hub + 1.2 * hole)
        return Proposal("gulich", diameter, hole, blades=holes, outlet_angle=90, eye_diameter=eye)

    def vanes(self, count: int, diameter: float) -> Vanes:
        return Vanes(count, 0, 0, 0)

    def meridian(self, duty: Duty, impeller: Impeller, like: Meridian | None) -> Meridian:
        radii = impeller.eye_diameter / 2, impeller.outlet_diameter / 2
        return flat_meridian(*radii, impeller.outlet_width)

    def start(self, meridian: Meridian, impeller: Impeller) -> float:
        return impeller.eye_diameter / 2

    def outline(self, duty: Duty, candidate: Candidate) -> Outline:
        impeller, flat = candidate.impeller, process(self.spec).prints
        wall = self.shrouds(impeller.outlet_diameter)[1]
        return disc_outline(impeller, bore(self.spec, impeller.shaft_diameter), wall, flat)

    def outflow(self, impeller: Impeller, outline: Outline) -> Outflow:
        return Outflow(outline, impeller.outlet_width / 2, outline.rim_width)

    def rotor(self, candidate: Candidate, outline: Outline) -> DiscRotor:
        impeller = candidate.impeller
        return shape_disc(impeller, outline, bore(self.spec, impeller.shaft_diameter))

    def checks(self, machine: Machine, candidate: Candidate) -> list[Check]:
        velocity = judge(
            "hole_velocity_ratio", machine.impeller.flow / machine.exit_area / machine.tip_speed,
            "", *_HOLE_VELOCITIES, slack=1,
            purpose="The velocity in the holes suits the tip speed.",
            too_low="The holes are wide for the flow: lower impeller.outlet_width.",
            too_high="The holes are narrow for the flow: raise impeller.outlet_width.",
        )  # fmt: skip
        return [*super().checks(machine, candidate), velocity]

    def making_checks(self, impeller: Impeller, rotor: CentrifugalRotor) -> list[Check]:
        assert isinstance(rotor, DiscRotor)
        return disc_checks(rotor, process(self.spec))
