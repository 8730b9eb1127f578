"""The double-suction impeller, which is two closed halves back to back."""

from typing import ClassVar

from geomgen.geometry.meridian import Meridian
from geomgen.geometry.rotors.outline import Outline
from geomgen.geometry.rotors.shrouds import with_second_eye
from geomgen.pumps.candidate import Candidate
from geomgen.pumps.impellers.kind import ImpellerKind
from hydraulics.duty import Duty
from hydraulics.impeller import Impeller


class DoubleSuction(ImpellerKind):
    eyes = 2
    excludes: ClassVar = {
        "casing.kind=diffuser": "no cover could hold the diffuser",
        "impeller.bore=set-screw": "both ends of its hub are eyes",
    }
    notes = (
        "Each cover has a straight suction nozzle, through which the shaft passes. The bends that "
        "join them to the pipe, and the shaft's seals in those, are not drawn.",
    )

    def meridian(self, duty: Duty, impeller: Impeller, like: Meridian | None) -> Meridian:
        """Draw the half at z > 0. The web between the halves is as thick as their blades."""
        half = super().meridian(duty, impeller, like)
        return half.lifted((impeller.outlet_width + impeller.vanes.middle) / 2)

    def outline(self, duty: Duty, candidate: Candidate) -> Outline:
        return with_second_eye(super().outline(duty, candidate))
