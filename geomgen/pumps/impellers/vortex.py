"""The vortex impeller, which stands behind its casing so that solids pass in front of it.

Its rules are our own estimates, set so that it reaches about two thirds of the efficiency of a
closed impeller.
"""

from dataclasses import replace

from geomgen.geometry.meridian import Meridian, recessed_meridian
from geomgen.geometry.rotors.outline import Outline
from geomgen.pumps.candidate import Candidate, Outflow
from geomgen.pumps.impellers.kind import BLADE_KEYS
from geomgen.pumps.impellers.solids_handling import LODGING, design_sphere
from geomgen.pumps.impellers.straight import StraightKind
from geomgen.pumps.parts import CentrifugalRotor
from hydraulics.duty import Duty
from hydraulics.eye import eye_for_flow_angle
from hydraulics.impeller import Impeller, Proposal, Request
from hydraulics.machine import ImpellerTraits
from hydraulics.methods.gulich import diameter_for


class Vortex(StraightKind):
    keys = f"{BLADE_KEYS} back_vanes passage_diameter"
    excludes = LODGING
    traits = ImpellerTraits(shrouded=False, recessed=True, shutoff_ratio=1.22)
    nq_range = (10.0, 80.0)
    blade_range = (4, 16)
    usual_casing = "annular"
    efficiency_fraction = 0.6
    head_coefficients = (0.7, 1.05)
    notes = ("The head and the efficiency of a vortex pump are estimates: test it, or calibrate.",)

    def propose(self, request: Request) -> Proposal:
        """Size for ψ = 1.05 − 0.004 nq and b2 / d2 = 0.13 + 0.002 nq, with nine blades."""
        duty, nq = request.duty, request.duty.specific_speed
        diameter = diameter_for(duty, 1.05 - 0.004 * nq)
        sphere = design_sphere(request, diameter)
        eye = eye_for_flow_angle(duty.flow, duty.speed, 0.0, 19)
        return Proposal(
            "gulich", diameter, (0.13 + 0.002 * nq) * diameter, blades=9, outlet_angle=90,
            eye_diameter=max(eye, 1.05 * sphere, 1.3 * request.hub), sphere=sphere,
        )  # fmt: skip

    def meridian(self, duty: Duty, impeller: Impeller, like: Meridian | None) -> Meridian:
        return recessed_meridian(
            impeller.outlet_diameter, impeller.outlet_width, impeller.hub_diameter
        )

    def start(self, meridian: Meridian, impeller: Impeller) -> float:
        usual = max(0.15 * impeller.outlet_diameter, 0.85 * impeller.hub_diameter)
        return self.with_room(usual, impeller)

    def outline(self, duty: Duty, candidate: Candidate) -> Outline:
        eye = candidate.impeller.eye_diameter
        return replace(super().outline(duty, candidate), recessed=True, eye_diameter=eye)

    def outflow(self, impeller: Impeller, outline: Outline) -> Outflow:
        """Give the casing 0.6 of the swirl, as if through an outlet that is 0.11 d2 wide."""
        return Outflow(outline, 0.11 * 2 * outline.radius, 0.0, 0.6)

    def free_passage(self, rotor: CentrifugalRotor) -> float:
        return rotor.outline.eye_diameter
