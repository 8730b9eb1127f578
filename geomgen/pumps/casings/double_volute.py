"""The double volute, whose splitter gives it a second cutwater opposite the first."""

from geomgen.geometry.rotors.outline import Outline
from geomgen.pumps.casings.volute import SingleVolute, Sizer
from geomgen.pumps.settings import process
from geomgen.standards.materials import OVER_LIMIT
from hydraulics import thrust
from hydraulics.casing.collector import CasingTraits
from hydraulics.casing.volute import Volute, VolutePins, doubled


class DoubleVolute(SingleVolute):
    traits = CasingTraits(
        0.28, thrust.double_volute_coefficient, thrust.VOLUTE_SPEEDS, wall_factor=1.3
    )
    odd_blades = True  # so that two blades never pass the two cutwaters at once

    def spiral(self, sized: Sizer, pins: VolutePins, outline: Outline) -> Volute:
        volute = sized(pins)
        usual = max(volute.tongue_thickness, OVER_LIMIT * process(self.spec).thinnest)
        return doubled(volute, self.spec.recorded.splitter_thickness or usual)
