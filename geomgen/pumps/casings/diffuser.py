"""The vaned diffuser, with a volute behind it that collects its flow."""

import math
from dataclasses import replace

from geomgen.checks.vanes import diffuser_checks
from geomgen.geometry.casings.diffuser import DiffuserShape, shape_diffuser
from geomgen.geometry.casings.volute import VoluteShape
from geomgen.pumps.candidate import Candidate, Layout, Outflow
from geomgen.pumps.casings.kind import SCROLL_KEYS, VANE_KEYS, DrawnCasing, Passage
from geomgen.pumps.casings.volute import SingleVolute
from geomgen.pumps.parts import PumpPart
from geomgen.pumps.settings import pins_of, process
from geomgen.standards.materials import Material
from hydraulics import thrust
from hydraulics.casing import collector
from hydraulics.casing.volute import Volute, VolutePins, size_volute
from hydraulics.duty import Duty

_COLLECTOR_GAP = 1.04  # the volute's cutwater over the diffuser's diameter; our own estimate


class Diffuser(SingleVolute):
    types = ("radial",)
    keys = f"{SCROLL_KEYS} {VANE_KEYS}"
    traits = collector.CasingTraits(0.25, thrust.vaned_coefficient, shutoff_coefficient=1.31)
    throat_key = "casing.vane_angle"

    def size(self, duty: Duty, candidate: Candidate, outflow: Outflow) -> Passage:
        pins = pins_of(collector.VanePins, self.spec.casing, self.spec.recorded)
        return collector.size_diffuser(self.traits, duty, candidate.impeller, pins), None

    def draw(self, layout: Layout, material: Material, shutoff: float) -> DrawnCasing:
        spec, impeller, passage = self.spec, layout.machine.impeller, layout.machine.collector
        pins = spec.casing.vane_angle is not None, spec.recorded.vane_thickness
        diffuser = shape_diffuser(passage, impeller.outlet_diameter / 2, process(spec), *pins)
        layout = replace(layout, volute=self._collector(layout, diffuser))
        outer = self.walled(layout, material, shutoff, diffuser)
        assert isinstance(outer.shape, VoluteShape)
        ring = PumpPart("diffuser", outer.shape.diffuser_body, material, ("volute", "cover"))
        checks = diffuser_checks(diffuser, impeller, process(spec))
        return replace(outer, parts=[ring, *outer.parts], checks=checks + outer.checks)

    def _collector(self, layout: Layout, diffuser: DiffuserShape) -> Volute:
        """Size the volute behind the diffuser, as wide as that is with its plates."""
        duty, passage, outline = layout.machine.duty, diffuser.collector, layout.outline
        (diameter, angle), recorded = collector.diffuser_exit(passage), self.spec.recorded
        meridional = duty.pump_flow / (math.pi * diameter * passage.width)
        plate = 1.3 * diffuser.vanes.middle
        reach = max(outline.front[0, 1], -outline.back[0, 1])
        pins = VolutePins(
            section=self.spec.casing.section,
            throat_area=recorded.collector_throat_area,
            cutwater_diameter=recorded.collector_cutwater_diameter,
            width=recorded.collector_width,
            tongue_thickness=recorded.tongue_thickness,
        )
        return size_volute(
            duty,
            outlet_diameter=2 * diffuser.radii[1],
            outlet_width=passage.width / 2,
            rim_width=max(passage.width + 2 * plate, 2 * float(reach)),
            swirl=meridional / math.tan(math.radians(angle)),
            meridional_velocity=meridional,
            pins=pins,
            min_ratio=_COLLECTOR_GAP,
        )
