"""The annular casing, a ring of even section round the impeller."""

from dataclasses import replace

from geomgen.geometry.rotors.outline import Outline
from geomgen.pumps.casings.volute import SingleVolute, Sizer
from hydraulics import thrust
from hydraulics.casing.collector import CasingTraits
from hydraulics.casing.volute import Volute, VolutePins, annulus


class Annular(SingleVolute):
    types = ("radial",)
    traits = CasingTraits(0.4, thrust.annular_coefficient, mean_section=1)

    def spiral(self, sized: Sizer, pins: VolutePins, outline: Outline) -> Volute:
        if not outline.recessed:  # else the ring lies in front of the impeller
            pins = annulus(sized(pins), 2 * outline.radius, pins)
        return replace(sized(pins), concentric=True)
