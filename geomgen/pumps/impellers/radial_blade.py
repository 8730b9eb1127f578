"""The radial-blade impeller, for specific speeds below those of curved blades."""

import math

from geomgen.checks.check import Check, judge
from geomgen.geometry.blades.streamlines import turn_radius
from geomgen.geometry.meridian import Meridian
from geomgen.pumps.candidate import Candidate
from geomgen.pumps.impellers.kind import BLADE_KEYS, SPLITTER_KEYS, WALL_KEYS
from geomgen.pumps.impellers.straight import StraightKind
from hydraulics.eye import eye_for_flow_angle
from hydraulics.impeller import Impeller, Proposal, Request
from hydraulics.machine import ImpellerTraits, Machine
from hydraulics.methods import gulich

_AT_OUTLET = (16, 24)  # blades and splitters together


class RadialBlade(StraightKind):
    keys = f"{BLADE_KEYS} {WALL_KEYS} {SPLITTER_KEYS} balance_holes back_vanes tip_clearance"
    # Both statistics are our own estimates.
    traits = ImpellerTraits(shrouded=False, hydraulic_efficiency=0.78, shutoff_ratio=1.06)
    nq_range = (4.0, 20.0)
    blade_range = (3, 24)
    usual_casing = "annular"
    efficiency_fraction = 0.9
    splitter_length = 0.5
    usual_splitters = True
    head_coefficients = (1.2, 1.5)

    def propose(self, request: Request) -> Proposal:
        """Size for ψ = 1.35, with four blades from the eye and 1.3 times Gülich's usual width."""
        duty = request.duty
        diameter = gulich.diameter_for(duty, 1.35)
        width = 1.3 * gulich.width_ratio(duty.specific_speed) * diameter
        eye = eye_for_flow_angle(duty.flow, duty.speed, request.hub, 17)
        return Proposal("gulich", diameter, width, blades=4, outlet_angle=90, eye_diameter=eye)

    def splitters(self, count: int) -> int:
        given = self.spec.impeller.splitters
        return count * (math.ceil(_AT_OUTLET[0] / count) - 1) if given is None else given

    def start(self, meridian: Meridian, impeller: Impeller) -> float:
        return self.with_room(turn_radius(meridian, 35), impeller)

    def clearance(self, impeller: Impeller) -> float:
        return self.spec.impeller.tip_clearance or max(0.02 * impeller.outlet_width, 0.0003)

    def checks(self, machine: Machine, candidate: Candidate) -> list[Check]:
        count = judge(
            "outlet_blades", machine.impeller.vanes.at_outlet, "", *_AT_OUTLET, slack=math.inf,
            purpose="Many blades at the outlet keep the slip small and the curve stable.",
            too_low="Few blades slip much: raise impeller.splitters.",
            too_high="So many blades add friction: lower impeller.splitters.",
        )  # fmt: skip
        return [*super().checks(machine, candidate), count]
