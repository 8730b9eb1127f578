"""The single volute, a spiral that grows from its cutwater to its throat."""

from collections.abc import Callable
from dataclasses import replace
from typing import ClassVar

from geomgen.checks.casing import casing_checks
from geomgen.geometry.casings.diffuser import DiffuserShape
from geomgen.geometry.casings.openings import cover_openings, volute_openings
from geomgen.geometry.casings.pressure import CasingPins
from geomgen.geometry.casings.volute import shape_volute
from geomgen.geometry.rotors.outline import Outline
from geomgen.pumps.candidate import Candidate, Layout, Outflow
from geomgen.pumps.casings.kind import SCROLL_KEYS, CasingKind, DrawnCasing, Passage
from geomgen.pumps.parts import PumpPart
from geomgen.pumps.settings import pins_of, process
from geomgen.standards.materials import Material
from hydraulics import thrust
from hydraulics.casing.collector import CasingTraits, spiral_collector
from hydraulics.casing.volute import Volute, VolutePins, size_volute
from hydraulics.duty import Duty

Sizer = Callable[[VolutePins], Volute]


class SingleVolute(CasingKind):
    types: ClassVar[tuple[str, ...]] = ("radial", "mixed-flow")
    keys = f"{SCROLL_KEYS} spiral_law throat_area"
    traits = CasingTraits(0.25, thrust.volute_coefficient, thrust.VOLUTE_SPEEDS)

    def size(self, duty: Duty, candidate: Candidate, outflow: Outflow) -> Passage:
        outline = outflow.outline
        outlet, proposal, given = candidate.impeller.outlet, candidate.proposal, self.spec.casing
        pins = VolutePins(
            section=given.section,
            law=given.spiral_law or proposal.spiral_law,
            throat_area=given.throat_area,
            cutwater_diameter=given.cutwater_diameter,
            width=given.width,
            cutwater_ratio=proposal.cutwater_ratio,
            sphere=proposal.sphere or 0.0,
            tongue_thickness=self.spec.recorded.tongue_thickness,
        )

        def sized(pins: VolutePins) -> Volute:
            return size_volute(
                duty,
                outlet_diameter=2 * outline.radius,
                outlet_width=outflow.width,
                rim_width=outflow.rim_width,
                swirl=outflow.swirl_fraction * (outlet.swirl * outlet.radius / outline.radius),
                meridional_velocity=outlet.meridional_velocity,
                pins=pins,
            )

        volute = self.spiral(sized, pins, outline)
        collector = spiral_collector(self.traits, duty, volute, given.discharge_diameter)
        return replace(collector, capacity=outflow.swirl_fraction * collector.capacity), volute

    def spiral(self, sized: Sizer, pins: VolutePins, outline: Outline) -> Volute:
        """Return the passage. `sized` gives the single volute for any pins."""
        return sized(pins)

    def draw(self, layout: Layout, material: Material, shutoff: float) -> DrawnCasing:
        return self.walled(layout, material, shutoff, None)

    def walled(
        self, layout: Layout, material: Material, shutoff: float, diffuser: DiffuserShape | None
    ) -> DrawnCasing:
        """Put walls, nozzles and covers round the layout's volute."""
        assert layout.volute is not None
        shape = shape_volute(
            layout.volute,
            layout.outline,
            layout.machine.duty,
            shutoff_pressure=shutoff,
            process=process(self.spec),
            material=material,
            pins=pins_of(CasingPins, self.spec.casing, self.spec.recorded, self.spec.duty),
            diffuser=diffuser,
        )
        twin, held = layout.outline.twin, ("diffuser",) if diffuser else ()
        covers = {"cover": shape.cover} | ({"front_cover": shape.front} if twin else {})
        rings = ("impeller",)  # the wear rings are in the covers of a double-suction pump
        touches = (*covers, *held, *(() if twin else rings))
        parts = [PumpPart("volute", shape, material, touches, openings=volute_openings(shape))]
        for name, cover in covers.items():
            touches = ("volute", *held, *(rings if twin or layout.outline.ring else ()))
            profile = cover.profile.lifted(shape.lift)
            ends = cover_openings(shape, profile)
            parts.append(PumpPart(name, profile, material, touches, openings=ends))
        return DrawnCasing(shape, shape, parts, casing_checks(shape))
