"""A centrifugal pump worked out from its spec."""

import math
from collections.abc import Iterator
from typing import Any

from geomgen.checks.check import Check
from geomgen.checks.duty import duty_checks, method_checks
from geomgen.checks.making import bridge_check, shroud_thicknesses
from geomgen.checks.special import balance_checks, sphere_check
from geomgen.checks.strength import spin_check
from geomgen.errors import InputError
from geomgen.geometry.casings.volute import VoluteShape
from geomgen.geometry.rotors.bladed import BladedRotor
from geomgen.geometry.rotors.trim import move_outlet, trim_machine
from geomgen.geometry.sphere import through_throat
from geomgen.pumps.candidate import Candidate, Layout
from geomgen.pumps.casings import casing_kind
from geomgen.pumps.casings.kind import DrawnCasing
from geomgen.pumps.centrifugal.figures import casing_figures, impeller_figures, recorded_pins
from geomgen.pumps.centrifugal.layout import has_free_eye, lay_out
from geomgen.pumps.centrifugal.sizing import best_candidate, size_rotor
from geomgen.pumps.impellers import impeller_kind
from geomgen.pumps.materials import Walled, rotor_material, strong_enough, with_casing_material
from geomgen.pumps.parts import PumpPart
from geomgen.pumps.settings import corrected, loss_factors, pins_of, process
from geomgen.pumps.suction import with_inlet_pressure
from geomgen.spec import Spec
from geomgen.standards.materials import Material
from hydraulics import thrust
from hydraulics.characteristic import Characteristic, Model
from hydraulics.duty import GRAVITY, Duty
from hydraulics.losses.default import LossModel
from hydraulics.losses.tuzson import TuzsonCoefficients, TuzsonModel
from hydraulics.losses.veres import VeresCoefficients, VeresModel
from hydraulics.machine import Machine, Points
from hydraulics.sizing import OUTLET_ANGLES
from hydraulics.viscous import Correction


class CentrifugalPump:
    """This is the `Pump` of the radial and the mixed-flow type. `machine` is as built."""

    def __init__(self, spec: Spec, duty: Duty, correction: Correction | None) -> None:
        """Size, shape and check impeller and casing."""
        if has_free_eye(spec):
            raise InputError(
                "impeller.hub_diameter or impeller.shaft_diameter = 0 describes an existing pump "
                "with a free eye, for `geomgen curve` only",
                "to size or build it, release both",
                keys="impeller.hub_diameter impeller.shaft_diameter",
            )
        self.spec, self.duty, self.kind = spec, duty, impeller_kind(spec)
        candidate, full = size_rotor(self.kind, duty, correction)
        layout, trim = lay_out(self.kind, duty, candidate), spec.impeller.trim_diameter
        self.candidate, self.machine = candidate, _trimmed(spec, layout.machine, candidate)
        self.characteristic = _characteristic(spec, self.machine, correction, "default")
        tip, spin = layout.machine.tip_speed, 0.0
        if isinstance(full, BladedRotor):
            slenderness = candidate.impeller.outlet_width / shroud_thicknesses(full)[1]
            spin = self.kind.spin_factor(slenderness) * tip**2
        self.material = strong_enough(spec, rotor_material(spec, tip), lambda m: m.density * spin)
        casing = self._casing(layout)
        self.loading, self.suction_velocity = casing.walls.loading, 0.0
        self.rotor, self.casing, self._full = full, casing.shape, full
        if trim and isinstance(full, BladedRotor):
            self.rotor = move_outlet(full, trim / 2 - full.outline.radius)
        self.row = self.rotor.row if isinstance(self.rotor, BladedRotor) else None
        runs_in = tuple(part.name for part in casing.parts if "impeller" in part.touches)
        impeller = PumpPart("impeller", self.rotor, self.material, runs_in, rotates=True)
        self.parts = (impeller, *casing.parts)
        self.diameter = self.machine.impeller.outlet_diameter
        self.roughness = self.machine.roughness
        self.shaft_diameter = candidate.impeller.shaft_diameter
        self.expected_efficiency = candidate.proposal.efficiency
        self.method_notes = candidate.proposal.remarks
        self.sphere = self.kind.free_passage(self.rotor)  # the largest that passes the pump
        self.coarsest_mesh = self.rotor.outline.min_clearance / 3
        if isinstance(self.casing, VoluteShape):  # a shallow spiral must still grow in its mesh
            self.coarsest_mesh = min(self.coarsest_mesh, self.casing.volute.throat_height / 500)
            self.suction_velocity = (
                spec.duty.flow / duty.eyes / (math.pi / 4 * self.casing.suction.bore**2)
            )
            self.sphere = self.sphere and min(self.sphere, through_throat(self.casing.cone.spiral))
        else:
            self.coarsest_mesh = min(self.coarsest_mesh, 0.002)
        spinning = [spin_check(spin, self.material, process(spec))] if spin else []
        self.checks = (*self._checks(layout.machine), *spinning, *casing.checks)
        self.notes = (*self._notes(), *self.casing.notes)
        self.freedoms = self._freedoms()

    def _casing(self, layout: Layout) -> DrawnCasing:
        """Draw the casing for the highest head of the untrimmed impeller, which may be refitted."""
        full = Characteristic(LossModel(layout.machine, loss_factors(self.spec)))
        rise = (
            self.duty.liquid.density
            * GRAVITY
            * max(full.largest_head, self.characteristic.largest_head)
        )
        flow = min(self.spec.duty.flow, self.characteristic.largest_flow)
        kind = casing_kind(with_inlet_pressure(self.spec, float(self.characteristic.at(flow).npsh)))

        def draw(material: Material) -> tuple[DrawnCasing, Walled]:
            drawn = kind.draw(layout, material, rise)
            return drawn, drawn.walls

        return with_casing_material(self.spec, self.material, draw)

    def _checks(self, untrimmed: Machine) -> Iterator[Check]:
        spec, candidate, trim = self.spec, self.candidate, self.spec.impeller.trim_diameter
        keys = "impeller.trim_diameter" if trim else "impeller.outlet_diameter"
        if self.kind.blading.curved and not trim:
            keys += ", impeller.outlet_angle or impeller.outlet_width"
        throat = casing_kind(spec).throat_key
        yield from duty_checks(spec, self.characteristic, keys, throat)
        yield from (*candidate.checks, *method_checks(candidate.impeller, trim))
        yield from self.kind.checks(untrimmed, candidate)
        yield from self.kind.making_checks(candidate.impeller, self._full)
        if isinstance(self.rotor, BladedRotor):
            yield from balance_checks(self.rotor)
            whole = self.rotor.outline.shrouded and not spec.manufacturing.split_shroud
            if spec.manufacturing.process == "fdm" and whole:
                yield bridge_check(self.rotor)
        if self.sphere is not None and candidate.proposal.sphere is not None:
            yield sphere_check(self.sphere, candidate.proposal.sphere)

    def _notes(self) -> Iterator[str]:
        given, impeller = self.spec.impeller, self.machine.impeller
        yield from (*self.method_notes, *thrust.thrust_remarks(self.machine))
        yield from self.machine.collector.remarks
        if (asked := given.suction_specific_speed) is not None:
            flow = min(self.spec.duty.flow, self.characteristic.largest_flow)
            npsh = float(self.characteristic.at(flow).npsh)
            reached = self.duty.speed * math.sqrt(flow / self.duty.eyes) / npsh**0.75
            if reached < 0.95 * asked:
                yield (
                    f"The eye reaches a suction specific speed of {reached:.0f}, not the "
                    f"{asked:.0f} that is asked for, as its blades' noses block much of it."
                )
        if self.duty.stages > 1:
            yield (
                f"The parts are those of the last of {self.duty.stages} equal stages. The return "
                "channels between stages count in the losses, but are not drawn."
            )
        if given.approach_angle != 90:
            yield "The pre-swirl must come from the plant: no inlet vanes are drawn."
        if self.rotor.bore.kind == "plain" and given.bore != "plain":
            yield "The bore is plain: standard keys cover shafts of 6 to 500 mm."
        yield from self.kind.notes
        if not self.kind.blading.curved:
            yield (
                f"The impeller is credited with {impeller.work_factor:.2f} times the swirl of the "
                "slip formula. That work factor is geomgen's own estimate, not Gülich's."
            )
        if impeller.blades == 1:
            yield "One blade is out of balance: a build states by how much."

    def _freedoms(self) -> dict[str, tuple[float, float]]:
        """Leave out the diameter, which meets the head, or the outlet angle if that does."""
        impeller, (flattest, steepest) = self.machine.impeller, OUTLET_ANGLES
        width, angle = impeller.outlet_width * self.duty.eyes, impeller.outlet_angle
        found = {"outlet_width_m": (width * 0.8, width * 1.25)}
        found["eye_diameter_m"] = impeller.eye_diameter * 0.85, impeller.eye_diameter * 1.2
        if self.spec.impeller.outlet_diameter is None:
            found["outlet_angle_deg"] = max(angle - 6, flattest), min(angle + 10, steepest)
        # A sphere that passes between the blades sets their count.
        if not impeller.vanes.splitters and (self.sphere is None or self.kind.traits.recessed):
            found["blades"] = max(impeller.blades - 1, 3), impeller.blades + 1
        return found

    def triangles(self) -> list[tuple[float, float, float]]:
        edges = self.machine.impeller.inlet, self.machine.impeller.outlet
        return [(edge.blade_speed, edge.swirl, edge.meridional_velocity) for edge in edges]

    def thrusts(self, points: Points) -> tuple[thrust.Force, thrust.Force, thrust.Force]:
        radial = thrust.radial_thrust(self.machine, points, self.characteristic.best_flow)
        return thrust.axial_thrust(self.machine, points), *radial

    def figures(self) -> dict[str, Any]:
        return {
            "impeller": impeller_figures(self.kind, self.machine, self.rotor, self.sphere),
            "casing": casing_figures(self.spec, self.machine, self.casing),
        }

    def recorded(self) -> dict[str, Any]:
        return recorded_pins(self.kind, self.candidate, self._full, self.casing)


def centrifugal_characteristic(
    spec: Spec, duty: Duty, correction: Correction | None, model: str
) -> Characteristic:
    """Return the curve alone by a named model. No solid has to fit for it."""
    kind = impeller_kind(spec)
    if model != "default" and not kind.blading.curved:
        raise InputError(
            f'--model "{model}" is for curved blades, and impeller.kind is "{spec.impeller.kind}"',
            "leave it out",
            keys="impeller.kind",
        )
    candidate = best_candidate(kind, duty, correction)
    machine = _trimmed(spec, lay_out(kind, duty, candidate).machine, candidate)
    return _characteristic(spec, machine, correction, model)


def _trimmed(spec: Spec, machine: Machine, candidate: Candidate) -> Machine:
    if (diameter := spec.impeller.trim_diameter) is None:
        return machine
    return trim_machine(machine, candidate.meridian, candidate.camber, diameter)


def _characteristic(
    spec: Spec, machine: Machine, correction: Correction | None, name: str
) -> Characteristic:
    model: Model = LossModel(machine, loss_factors(spec))
    if name == "tuzson":
        model = TuzsonModel(machine, pins_of(TuzsonCoefficients, spec.tuzson))
    elif name == "veres":
        model = VeresModel(machine, pins_of(VeresCoefficients, spec.veres))
    return corrected(spec, model, correction)
