"""The rules of a centrifugal impeller with curved blades, of which each kind overrides some."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar

from geomgen.checks.check import Check
from geomgen.checks.duty import shape_checks
from geomgen.checks.making import making_checks
from geomgen.geometry.meridian import Meridian, draw_meridian, with_fractions
from geomgen.geometry.rotors.bladed import BladedRotor, fit_blades
from geomgen.geometry.rotors.outline import Outline
from geomgen.geometry.rotors.shrouds import draw_outline, with_back_vanes, with_rear_ring
from geomgen.pumps.blading import CircularArc, Slanted, Twisted
from geomgen.pumps.candidate import Candidate, Outflow
from geomgen.pumps.parts import CentrifugalRotor
from geomgen.pumps.settings import bore, process
from geomgen.spec import Spec
from geomgen.standards.materials import OVER_LIMIT
from hydraulics.duty import Duty
from hydraulics.impeller import Impeller, ImpellerPins, Proposal, Request, Vanes
from hydraulics.losses.default import tip_clearance
from hydraulics.machine import ImpellerTraits, Machine
from hydraulics.methods import mixed
from hydraulics.sizing import METHODS
from hydraulics.thrust import back_vane_radius

# These are groups of the keys under [impeller] that only some kinds take.
BLADE_KEYS = "trim_diameter blade_thickness fillet_radius"
WALL_KEYS = "hub_points shroud_points"
ANGLE_KEYS = "inlet_angle outlet_angle wrap_angle"
SPLITTER_KEYS = "splitters splitter_length"
USUAL_KEYS = (
    "method=lobanoff method=lazarkiewicz method=tuzson blade_shape angle_law "
    f"{ANGLE_KEYS} {BLADE_KEYS} {WALL_KEYS} {SPLITTER_KEYS}"
)
_SHROUD_RATIOS = (0.012, 0.018)  # to the outlet diameter, at the rim and further in; our own


@dataclass(frozen=True)
class ImpellerKind:
    """These are the rules for the impeller of one spec. Lengths are in metres."""

    spec: Spec

    types: ClassVar[tuple[str, ...]] = ("radial",)  # of pump that can have it
    keys: ClassVar[str] = USUAL_KEYS  # that it takes, of those that some other kind does not
    excludes: ClassVar[dict[str, str]] = {}  # the settings that it cannot have, and why
    traits: ClassVar[ImpellerTraits] = ImpellerTraits()
    nq_range: ClassVar[tuple[float, float] | None] = None  # if it is not that of its type
    blade_range: ClassVar[tuple[int, int]] = (2, 16)
    fewest_blades: ClassVar[int] = 2  # to which a count that does not fit is lowered
    usual_casing: ClassVar[str] = "volute"
    eyes: ClassVar[int] = 1
    efficiency_fraction: ClassVar[float] = 1  # of a closed impeller's, to size the shaft; our own
    thickness_ratio: ClassVar[float] = 0.018  # of a blade to the outlet diameter
    splitter_length: ClassVar[float] = 0.42  # over that of a blade
    usual_splitters: ClassVar[bool] = False  # whether it has them unasked
    notes: ClassVar[tuple[str, ...]] = ()

    @cached_property
    def blading(self) -> Twisted:
        if self.spec.impeller.type == "mixed-flow":
            return Slanted(self.spec)
        arc = self.spec.impeller.blade_shape == "circular-arc"
        return CircularArc(self.spec) if arc else Twisted(self.spec)

    @property
    def min_width(self) -> float:
        """This is the narrowest outlet that the process makes, with a margin."""
        return 1.05 * process(self.spec).narrowest

    def propose(self, request: Request) -> Proposal:
        """Return the main dimensions that the sizing method gives, before any pin."""
        if self.spec.impeller.type != "mixed-flow":
            return METHODS[self.spec.impeller.method or "gulich"](request)
        own, ratio = mixed.propose(request), self.spec.recorded.mean_diameter_ratio
        return replace(own, mean_ratio=ratio or own.mean_ratio)

    def pins(self, pins: ImpellerPins, proposal: Proposal) -> ImpellerPins:
        """Add to the user's pins the dimensions that must not follow the head."""
        return pins

    def vanes(self, count: int, diameter: float) -> Vanes:
        """Return the thicknesses, which halve towards both edges as far as the process allows."""
        given, recorded = self.spec.impeller, self.spec.recorded
        limits = process(self.spec).min_thicknesses(diameter)
        usual = max(self.thickness_ratio * diameter, OVER_LIMIT * limits.vane_middle)
        middle = given.blade_thickness or usual
        inlet, outlet = (
            min(middle, max(middle / 2, OVER_LIMIT * limit))
            for limit in (limits.vane_inlet, limits.vane_outlet)
        )
        inlet = recorded.leading_edge_thickness or self.nose(inlet, middle)
        outlet = recorded.trailing_edge_thickness or outlet
        return Vanes(count, inlet, middle, outlet, self.splitters(count))

    def spin_factor(self, slenderness: float) -> float:
        """Return the stress of the spinning impeller over ρ u2², in terms of the design stress.

        `slenderness` is b2 of one eye over the shroud's thickness. Blades on one side dish a single
        shroud, and those over a scallop bend. The lines are fitted by us to `geomgen stress`, for
        12 impellers with a slenderness of 3 to 13.
        """
        if self.scallop:
            return 10.0
        return 0.55 + 0.135 * slenderness if self.traits.shrouded else max(0.55 * slenderness, 1)

    def nose(self, usual: float, middle: float) -> float:
        return usual

    def splitters(self, count: int) -> int:
        return self.spec.impeller.splitters or 0

    def meridian(self, duty: Duty, impeller: Impeller, like: Meridian | None) -> Meridian:
        """Fit hub and shroud, or stretch those of `like`, and give them any pinned points."""
        given = self.spec.impeller
        found = draw_meridian(
            impeller.outlet_diameter,
            impeller.outlet_width,
            impeller.eye_diameter,
            impeller.hub_diameter,
            duty.specific_speed,
            impeller.inner_diameter if impeller.slanted else None,
            like,
            self.spec.recorded.passage_height,
        )
        return Meridian(*map(with_fractions, found.walls, (given.hub_points, given.shroud_points)))

    def clearance(self, impeller: Impeller) -> float:
        """Return the gap over blades without a shroud."""
        return self.spec.impeller.tip_clearance or tip_clearance(impeller.outlet_diameter)

    def shrouds(self, diameter: float) -> tuple[float, float]:
        """Return their thickness at the rim and further in. A pinned thickness holds for both."""
        pinned, recorded = self.spec.impeller.shroud_thickness, self.spec.recorded
        limits = process(self.spec).min_thicknesses(diameter)
        rim, inner = (ratio * diameter for ratio in _SHROUD_RATIOS)
        return (
            pinned or recorded.shroud_rim or max(rim, OVER_LIMIT * limits.shroud_rim),
            pinned or recorded.shroud_inner or max(inner, OVER_LIMIT * limits.shroud_inner),
        )

    def outline(self, duty: Duty, candidate: Candidate) -> Outline:
        """Draw the turned outside, with any rear wear ring or back vanes."""
        given, impeller = self.spec.impeller, candidate.impeller
        rim, inner = self.shrouds(impeller.outlet_diameter)
        gap = None if self.traits.shrouded else self.clearance(impeller)
        flat = process(self.spec).prints and not impeller.slanted
        hole = bore(self.spec, impeller.shaft_diameter)
        outline = draw_outline(candidate.meridian, hole, rim, inner, gap, flat)
        if given.balance_holes:
            return with_rear_ring(outline, 1.3 * inner)
        if not given.back_vanes:
            return outline
        ring = outline.neck_diameter / 2 if outline.shrouded else 0.6 * outline.radius
        usual = 2 * back_vane_radius(duty, ring, impeller.shaft_diameter / 2)
        radius = (self.spec.recorded.back_vane_diameter or usual) / 2
        gap = 2 * tip_clearance(impeller.outlet_diameter)
        return with_back_vanes(outline, radius, impeller.vanes.outlet, gap)

    def outflow(self, impeller: Impeller, outline: Outline) -> Outflow:
        return Outflow(outline, impeller.outlet_width * self.eyes, outline.rim_width)

    @property
    def scallop(self) -> str | None:
        """This is how deeply the back shroud is cut away between the blades."""
        return None

    def rotor(self, candidate: Candidate, outline: Outline) -> CentrifugalRotor:
        """Give the camber lines their thickness and their fillets."""
        given, impeller, camber = self.spec.impeller, candidate.impeller, candidate.camber
        length, free_tip = given.splitter_length or self.splitter_length, not outline.shrouded
        row = fit_blades(
            impeller, candidate.meridian, camber, free_tip, given.fillet_radius, length
        )
        hole = bore(self.spec, impeller.shaft_diameter)
        return BladedRotor(camber, row, outline, hole, self.scallop)

    def free_passage(self, rotor: CentrifugalRotor) -> float | None:
        """Return the largest sphere that passes the rotor, if the kind is meant for solids."""
        return None

    def checks(self, machine: Machine, candidate: Candidate) -> list[Check]:
        """Return the hydraulic checks that no free choice mends."""
        return shape_checks(machine.duty, candidate.meridian, self.spec.impeller.blade_shape)

    def making_checks(self, impeller: Impeller, rotor: CentrifugalRotor) -> list[Check]:
        """Return the checks of the untrimmed rotor against its process."""
        assert isinstance(rotor, BladedRotor)
        return making_checks(impeller, rotor, process(self.spec))
