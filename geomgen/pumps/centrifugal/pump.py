"""A centrifugal pump worked out from its spec."""

from dataclasses import dataclass
from typing import Any

from geomgen.checks.check import Check
from geomgen.checks.duty import method_checks, shape_checks
from geomgen.checks.making import bridge_check, disc_checks, making_checks
from geomgen.checks.special import balance_checks, sphere_check, straight_checks
from geomgen.errors import InputError
from geomgen.geometry.blades.row import BladeRow
from geomgen.geometry.casings.bowl import BowlShape
from geomgen.geometry.casings.volute import VoluteShape
from geomgen.geometry.rotors.bladed import BladedRotor
from geomgen.geometry.rotors.disc import DiscRotor
from geomgen.geometry.rotors.trim import move_outlet, trim_machine
from geomgen.geometry.sphere import through_row, through_throat
from geomgen.pumps.centrifugal.candidate import Candidate
from geomgen.pumps.centrifugal.casings import draw_casing
from geomgen.pumps.centrifugal.figures import casing_figures, impeller_figures
from geomgen.pumps.centrifugal.layout import has_free_eye, lay_out
from geomgen.pumps.centrifugal.sizing import Rotor, best_candidate, size_rotor
from geomgen.pumps.settings import corrected, loss_factors
from geomgen.spec import Spec
from geomgen.standards.materials import PROCESSES, Material, choose_material
from hydraulics import special, thrust
from hydraulics.characteristic import Characteristic, Model
from hydraulics.duty import Duty
from hydraulics.impeller import Proposal
from hydraulics.losses.default import LossModel
from hydraulics.losses.tuzson import TuzsonCoefficients, TuzsonModel
from hydraulics.losses.veres import VeresCoefficients, VeresModel
from hydraulics.machine import Machine, Points
from hydraulics.viscous import Correction

_KIND_NOTES = {
    "double-suction": "Each cover has a straight suction nozzle, through which the shaft passes. "
    "The bends that join them to the pipe, and the shaft's seals in those, are not drawn.",
    "vortex": "The head and the efficiency of a vortex pump are estimates: test it, or calibrate.",
}


@dataclass(frozen=True, eq=False)
class CentrifugalPump:
    """`machine` and `rotor` are as built, after any trim."""

    spec: Spec
    machine: Machine
    proposal: Proposal
    characteristic: Characteristic
    material: Material
    rotor: Rotor
    casing: VoluteShape | BowlShape
    sphere: float | None  # the largest that passes a pump for solids
    checks: tuple[Check, ...]

    @property
    def duty(self) -> Duty:
        return self.machine.duty

    @property
    def diameter(self) -> float:
        return self.machine.impeller.outlet_diameter

    @property
    def shaft_diameter(self) -> float:
        return self.machine.impeller.shaft_diameter

    @property
    def roughness(self) -> float:
        return self.machine.roughness

    @property
    def coarsest_mesh(self) -> float:
        """The tolerance that keeps moving and fixed apart, and a shallow spiral growing."""
        depth = self.casing.volute.throat_height if isinstance(self.casing, VoluteShape) else 1
        return min(self.rotor.outline.min_clearance / 3, depth / 500)

    @property
    def part_names(self) -> tuple[str, ...]:
        if isinstance(self.casing, BowlShape):
            return "impeller", "guide_vanes", "housing"
        diffuser = ("diffuser",) if self.casing.diffuser else ()
        second = ("front_cover",) if self.rotor.outline.twin else ()
        return ("impeller", *diffuser, "volute", "cover", *second)

    @property
    def row(self) -> BladeRow | None:
        """The rotor's blades."""
        return self.rotor.row if isinstance(self.rotor, BladedRotor) else None

    @property
    def notes(self) -> tuple[str, ...]:
        notes = [*self.proposal.remarks, *thrust.thrust_remarks(self.machine)]
        if self.duty.stages > 1:
            notes.append(
                f"The parts are those of the last of {self.duty.stages} equal stages. The return "
                "channels between stages count in the losses, but are not drawn."
            )
        if self.spec.impeller.approach_angle != 90:
            notes.append("The pre-swirl must come from the plant: no inlet vanes are drawn.")
        if self.rotor.bore.kind == "plain" and self.spec.impeller.bore != "plain":
            notes.append("The bore is plain: standard keys cover shafts of 6 to 500 mm.")
        if self.machine.kind in _KIND_NOTES:
            notes.append(_KIND_NOTES[self.machine.kind])
        if self.machine.impeller.blades == 1:
            notes.append("One blade is out of balance: a build states by how much.")
        return (*notes, *self.casing.notes)

    def thrusts(self, points: Points) -> tuple[thrust.Force, thrust.Force, thrust.Force]:
        """Axial, steady radial and unsteady radial."""
        return (
            thrust.axial_thrust(self.machine, points),
            *thrust.radial_thrust(self.machine, points, self.characteristic.best_flow),
        )

    def figures(self) -> dict[str, Any]:
        """The `impeller` and `casing` of design.json."""
        return {
            "impeller": impeller_figures(self.spec, self.machine, self.rotor, self.sphere),
            "casing": casing_figures(self.machine, self.casing),
        }


def design_centrifugal(spec: Spec, duty: Duty, correction: Correction | None) -> CentrifugalPump:
    """Size, shape and check impeller and casing."""
    if has_free_eye(spec):
        raise InputError(
            "impeller.hub_diameter or impeller.shaft_diameter = 0 describes an existing pump with "
            "a free eye, for `geomgen curve` only; to size or build it, release both"
        )
    process = PROCESSES[spec.manufacturing.process]
    candidate, rotor = size_rotor(spec, duty, correction)
    layout = lay_out(spec, duty, candidate)
    material = choose_material(
        process, spec.manufacturing.material, layout.machine.tip_speed, spec.fluid.temperature
    )
    casing, casing_checks = draw_casing(spec, layout, candidate.meridian, material)
    checks = [*candidate.checks, *method_checks(candidate.impeller, spec.impeller.trim_diameter)]
    if spec.impeller.kind in special.STRAIGHT:
        checks += straight_checks(layout.machine)
    elif spec.impeller.kind != "non-clog":
        checks += shape_checks(duty, candidate.meridian, spec.impeller.blade_shape)
    machine = _trimmed(spec, layout.machine, candidate)
    if isinstance(rotor, DiscRotor):
        checks += disc_checks(rotor, process)
    else:
        checks += making_checks(candidate.impeller, rotor, process)
        if spec.impeller.trim_diameter is not None:
            rotor = move_outlet(rotor, spec.impeller.trim_diameter / 2 - rotor.outline.radius)
        checks += balance_checks(rotor)
        if process.name == "fdm" and rotor.outline.shrouded and not spec.manufacturing.split_shroud:
            checks.append(bridge_check(rotor))
    sphere = None
    if candidate.proposal.sphere is not None:
        assert isinstance(rotor, BladedRotor) and isinstance(casing, VoluteShape)
        inner = rotor.outline.eye_diameter if rotor.outline.recessed else through_row(rotor.row)
        sphere = min(inner, through_throat(casing.cone.spiral))
        checks.append(sphere_check(sphere, candidate.proposal.sphere))
    curve = _characteristic(spec, machine, correction, "default")
    every = (*checks, *casing_checks)
    return CentrifugalPump(
        spec, machine, candidate.proposal, curve, material, rotor, casing, sphere, every
    )


def centrifugal_characteristic(
    spec: Spec, duty: Duty, correction: Correction | None, model: str
) -> Characteristic:
    """The curve alone, for which no solid has to fit."""
    candidate = best_candidate(spec, duty, correction)
    machine = _trimmed(spec, lay_out(spec, duty, candidate).machine, candidate)
    return _characteristic(spec, machine, correction, model)


def _trimmed(spec: Spec, machine: Machine, candidate: Candidate) -> Machine:
    diameter = spec.impeller.trim_diameter
    return (
        trim_machine(machine, candidate.meridian, candidate.camber, diameter)
        if diameter
        else machine
    )


def _characteristic(
    spec: Spec, machine: Machine, correction: Correction | None, name: str
) -> Characteristic:
    model: Model = LossModel(machine, loss_factors(spec))
    if name == "tuzson":
        model = TuzsonModel(machine, TuzsonCoefficients(**spec.tuzson.model_dump()))
    elif name == "veres":
        model = VeresModel(machine, VeresCoefficients(**spec.veres.model_dump()))
    return corrected(spec, model, correction)
