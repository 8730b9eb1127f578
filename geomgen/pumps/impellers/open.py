"""The open impeller, which has no front shroud and a scalloped back one."""

from dataclasses import replace

from geomgen.geometry.rotors.outline import Outline
from geomgen.pumps.candidate import Candidate
from geomgen.pumps.impellers.kind import USUAL_KEYS, ImpellerKind
from hydraulics.duty import Duty
from hydraulics.machine import ImpellerTraits


class Open(ImpellerKind):
    types = ("radial", "axial")  # a propeller counts as open, and has rules of its own
    keys = f"{USUAL_KEYS} tip_clearance scallop"
    traits = ImpellerTraits(shrouded=False)

    @property
    def scallop(self) -> str:
        return self.spec.impeller.scallop or "partial"

    def outline(self, duty: Duty, candidate: Candidate) -> Outline:
        outline = super().outline(duty, candidate)
        return replace(outline, rear_gap=outline.clearance)
