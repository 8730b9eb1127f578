"""A spec worked out into a sized, shaped and checked pump, without the CAD kernel."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from geomgen.checks.check import Check
from geomgen.checks.duty import record_checks
from geomgen.checks.making import strength_checks
from geomgen.design.record import design_record
from geomgen.design.workshop import Workshop, plan_workshop
from geomgen.errors import InputError
from geomgen.pumps.protocol import Pump
from geomgen.pumps.selection import make_pump, pump_type, sizing_duty
from geomgen.spec import Spec
from geomgen.spec.model import ManufacturingSpec
from geomgen.standards.materials import PROCESSES
from hydraulics.characteristic import Characteristic
from hydraulics.errors import Refusal
from hydraulics.eye import npsh_margin


@dataclass(frozen=True, eq=False)
class Design:
    """This is a pump, ready to be built. `checks`, `notes` and `to_dict` are its public members."""

    spec: Spec
    pump: Pump
    workshop: Workshop
    checks: tuple[Check, ...]
    notes: tuple[str, ...]

    @property
    def stl_tolerance(self) -> float:
        """This is the pinned or the automatic tolerance of the STL files, in m."""
        automatic = min(self.pump.diameter / 6000, self.pump.coarsest_mesh)
        return self.spec.export.stl_tolerance or automatic

    def to_dict(self) -> dict[str, Any]:
        """Return the content of design.json, without `parts`."""
        return design_record(self.spec, self.pump, self.workshop, self.checks, self.notes)

    def _repr_html_(self) -> str:
        """Return what a notebook shows."""
        from geomgen.report.documents import notebook_html

        return notebook_html(self.pump, self.to_dict())

    def __repr__(self) -> str:
        duty = self.spec.duty
        return (
            f"<Design {self.spec.name!r}: {duty.flow * 3600:.4g} m³/h, {duty.head:.4g} m, "
            f"{self.pump.duty.speed:.5g} rpm>"
        )


def design_pump(spec: Spec) -> Design:
    """Size, shape and check. What cannot be built raises `InputError`."""
    try:
        return _design(spec)
    except Refusal as error:
        finer = _finer_process(spec) if "manufacturing.process" in error.keys else None
        raise InputError.of(error, hint=f" ({finer} would make it)" if finer else "") from error


def characteristic(spec: Spec, model: str) -> Characteristic:
    """Return the curve of the pump that `design_pump` gives, by a named model."""
    spec, duty, correction = sizing_duty(spec)
    if model not in pump_type(spec).models:
        raise InputError(
            f'--model "{model}" is for radial pumps, and this one, of nq '
            f"{duty.specific_speed:.0f}, is {spec.impeller.type}",
            "leave it out",
        )
    return pump_type(spec).characteristic(spec, duty, correction, model)


def _finer_process(spec: Spec) -> str | None:
    """Return the first of the next two processes with which the spec gives a pump."""
    names = list(PROCESSES)
    for name in names[names.index(spec.manufacturing.process) + 1 :][:2]:
        try:
            sizing_duty(spec)  # keys that do not go together are no matter of fineness
            _design(spec.model_copy(update={"manufacturing": ManufacturingSpec(process=name)}))
        except Refusal:
            continue  # the caller reports the refusal of the process that was asked for
        return name
    return None


def _design(spec: Spec) -> Design:
    pump = make_pump(spec)
    curve, tip = pump.characteristic, pump.duty.omega * pump.diameter / 2
    shaft = pump.shaft_diameter, float(curve.at(spec.duty.flow).power), pump.duty.speed
    strength = strength_checks(pump.material, spec.fluid.temperature, tip, *shaft)
    checks = (*record_checks(spec), *pump.checks, *strength)
    notes = (*_notes(spec, pump), *pump.notes, *curve.remarks)
    return Design(spec, pump, plan_workshop(pump), checks, notes)


def _notes(spec: Spec, pump: Pump) -> Iterator[str]:
    if spec.duty.speed is None:
        yield (
            f"{pump.duty.speed:.0f} rpm is proposed, for an induction motor on "
            f"{spec.duty.mains_frequency} Hz."
        )
    if spec.duty.npsh_available is None:
        npsh = float(pump.characteristic.at(spec.duty.flow).npsh)
        yield (
            f"The plant should offer an NPSH of {npsh + npsh_margin(npsh):.1f} m; give "
            "duty.npsh_available to have it checked."
        )
    if spec.recorded.assumed:
        yield (
            f"The design.json does not hold {spec.recorded.assumed}, so geomgen estimates it. "
            "The spec.toml of the build holds what was given."
        )
    if pump.characteristic.correction is not None:
        yield ("The NPSH is that with water; a viscous liquid needs more.")
    usual = PROCESSES[spec.manufacturing.process].materials[0]
    if spec.manufacturing.material is None and pump.material.name != usual:
        yield (f"{pump.material.name} is chosen, as tip speed or temperature rule out {usual}.")
