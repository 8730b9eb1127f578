"""The non-clog impeller, which passes a sphere between a few thick blades."""

from dataclasses import replace
from functools import cached_property

from geomgen.checks.check import Check
from geomgen.geometry.rotors.bladed import BladedRotor
from geomgen.geometry.rotors.outline import Outline
from geomgen.geometry.sphere import through_row
from geomgen.pumps.blading import Untwisted
from geomgen.pumps.candidate import Candidate, Outflow
from geomgen.pumps.impellers.kind import ANGLE_KEYS, BLADE_KEYS, WALL_KEYS, ImpellerKind
from geomgen.pumps.impellers.solids_handling import LODGING, design_sphere
from geomgen.pumps.parts import CentrifugalRotor
from hydraulics.impeller import Impeller, ImpellerPins, Proposal, Request
from hydraulics.machine import Machine
from hydraulics.methods import gulich
from hydraulics.ranges import Range

_SLIP = Range("Wiesner's slip", "a count of blades", 3)


class NonClog(ImpellerKind):
    keys = (
        f"{ANGLE_KEYS} {BLADE_KEYS} {WALL_KEYS} back_vanes passage_diameter "
        "manufacturing.split_shroud"
    )
    excludes = LODGING
    nq_range = (10.0, 80.0)
    blade_range = (1, 4)
    fewest_blades = 1
    efficiency_fraction = 0.9
    thickness_ratio = 0.04

    @cached_property
    def blading(self) -> Untwisted:
        return Untwisted(self.spec)

    def propose(self, request: Request) -> Proposal:
        """Widen Gülich's impeller until eye and outlet pass the sphere, which sets the count.

        The factors are our own estimates. The diameter grows by 4 %, as few blades slip more.
        """
        usual = gulich.propose(request)
        diameter = 1.04 * usual.outlet_diameter
        sphere = design_sphere(request, diameter)
        blades = 1 + sum(sphere / diameter <= limit for limit in (0.27, 0.19, 0.14))
        return replace(
            usual,
            outlet_diameter=diameter,
            outlet_width=max(usual.outlet_width, 1.12 * sphere),
            blades=blades,
            sphere=sphere,
            min_eye=request.hub + 2.3 * sphere,
            efficiency=None,
            remarks=_SLIP.outside(request.blades or blades),
        )

    def pins(self, pins: ImpellerPins, proposal: Proposal) -> ImpellerPins:
        width = pins.outlet_width or max(proposal.outlet_width, self.min_width)
        return replace(pins, outlet_width=width)

    def nose(self, usual: float, middle: float) -> float:
        """Return a nose of about 0.05 d2, which sheds rags."""
        return 1.25 * middle

    def outflow(self, impeller: Impeller, outline: Outline) -> Outflow:
        """Ask for a narrow and deep casing, which suits a sphere."""
        return Outflow(outline, impeller.outlet_width / 2, outline.rim_width)

    def free_passage(self, rotor: CentrifugalRotor) -> float:
        assert isinstance(rotor, BladedRotor)
        return through_row(rotor.row)

    def checks(self, machine: Machine, candidate: Candidate) -> list[Check]:
        return []
