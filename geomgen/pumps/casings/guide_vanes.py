"""The bowl of guide vanes behind a mixed-flow impeller, in line with its shaft."""

import math

from geomgen.checks.vanes import bowl_checks
from geomgen.geometry.casings.bowl import BowlShape, shape_bowl
from geomgen.geometry.casings.inline import size_inline_casing
from geomgen.geometry.casings.openings import bell_openings, bowl_openings
from geomgen.geometry.casings.pressure import CasingPins, design_loading
from geomgen.geometry.casings.vaned import VanedBody
from geomgen.geometry.casings.walls import BOWL_SPAN, strongest
from geomgen.pumps.candidate import Candidate, Layout, Outflow
from geomgen.pumps.casings.kind import VANE_KEYS, CasingKind, DrawnCasing, Passage
from geomgen.pumps.parts import PumpPart
from geomgen.pumps.settings import pins_of, process
from geomgen.standards.materials import Material
from hydraulics import thrust
from hydraulics.casing.collector import CasingTraits, VanePins, size_bowl
from hydraulics.duty import Duty


class GuideVanes(CasingKind):
    types = ("mixed-flow", "axial")  # those of a propeller are sized with it
    keys = VANE_KEYS
    # A bowl carries c2m on, where any other casing turns it and recovers none of it.
    traits = CasingTraits(0.2, thrust.vaned_coefficient, mixing_loss=0.2)
    throat_key = "casing.vane_angle"

    def size(self, duty: Duty, candidate: Candidate, outflow: Outflow) -> Passage:
        pins = pins_of(VanePins, self.spec.casing, self.spec.recorded)
        return size_bowl(self.traits, duty, candidate.impeller, pins), None

    def draw(self, layout: Layout, material: Material, shutoff: float) -> DrawnCasing:
        spec, machine, impeller = self.spec, layout.machine, layout.machine.impeller
        pins = pins_of(CasingPins, spec.casing, spec.recorded, spec.duty)
        even = math.sqrt(4 / math.pi * impeller.outlet_area)  # the bore of the same area
        loading = design_loading(pins, shutoff, material, process(spec), impeller.outlet_diameter)
        bores = 1.05 * even, (0.85 * even, 1.4 * even)
        angle, thickness = spec.casing.vane_angle, spec.recorded.vane_thickness

        def shape(share: float) -> BowlShape:
            inline = size_inline_casing(loading, shutoff, pins, *bores, span=BOWL_SPAN, share=share)
            return shape_bowl(machine, layout.meridian, layout.outline, inline, angle, thickness)

        bowl = strongest(shape)
        body, touches = VanedBody(bowl.row, bowl.body), ("guide_vanes", "impeller")
        parts = [
            PumpPart("guide_vanes", body, material, ("housing",), openings=bowl_openings(bowl)),
            PumpPart("housing", bowl.housing, material, touches, openings=bell_openings(bowl)),
        ]
        return DrawnCasing(bowl, bowl.inline, parts, bowl_checks(bowl))
