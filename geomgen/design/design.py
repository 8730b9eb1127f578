"""A spec worked out into a sized, shaped and checked pump, without the CAD kernel."""

from dataclasses import dataclass
from typing import Any

from geomgen.checks.check import Check
from geomgen.checks.duty import duty_checks
from geomgen.checks.making import strength_checks
from geomgen.design.record import design_record
from geomgen.design.workshop import Workshop, plan_workshop
from geomgen.errors import InputError
from geomgen.pumps.axial import AxialPump, axial_characteristic, design_axial
from geomgen.pumps.centrifugal.pump import (
    CentrifugalPump,
    centrifugal_characteristic,
    design_centrifugal,
)
from geomgen.pumps.selection import sizing_duty
from geomgen.spec import Spec
from geomgen.spec.model import ManufacturingSpec
from geomgen.standards.materials import PROCESSES
from hydraulics.characteristic import Characteristic
from hydraulics.errors import SizingError
from hydraulics.eye import npsh_margin
from hydraulics.special import STRAIGHT

Pump = CentrifugalPump | AxialPump


@dataclass(frozen=True, eq=False)
class Design:
    """A pump, ready to be built. `checks`, `notes` and `to_dict` are its public members."""

    spec: Spec
    pump: Pump
    workshop: Workshop
    checks: tuple[Check, ...]
    notes: tuple[str, ...]

    @property
    def stl_tolerance(self) -> float:
        """In m."""
        automatic = min(self.pump.diameter / 6000, self.pump.coarsest_mesh)
        return self.spec.export.stl_tolerance or automatic

    def to_dict(self) -> dict[str, Any]:
        """The content of design.json, without `parts`."""
        return design_record(self)

    def _repr_html_(self) -> str:
        """What a notebook shows."""
        from geomgen.report.documents import notebook_html

        return notebook_html(self)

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
    except (InputError, SizingError) as error:
        finer = _finer_process(spec) if "finer manufacturing.process" in str(error) else None
        hint = f" ({finer} would make it)" if finer else ""
        raise InputError(f"{error}{hint}") from error


def characteristic(spec: Spec, model: str) -> Characteristic:
    """The curve of the pump that `design_pump` gives, by a named model."""
    spec, duty, correction = sizing_duty(spec)
    if model != "default" and spec.impeller.type != "radial":
        raise InputError(
            f'--model "{model}" is for radial pumps, and this one, of nq '
            f"{duty.specific_speed:.0f}, is {spec.impeller.type}; leave it out"
        )
    if model != "default" and spec.impeller.kind in STRAIGHT:
        raise InputError(
            f'--model "{model}" is for curved blades, and impeller.kind is "{spec.impeller.kind}"; '
            "leave it out"
        )
    if spec.impeller.type == "axial":
        return axial_characteristic(spec, duty, correction)
    return centrifugal_characteristic(spec, duty, correction, model)


def _finer_process(spec: Spec) -> str | None:
    """The first of the next two processes with which the spec gives a pump."""
    names = list(PROCESSES)
    for name in names[names.index(spec.manufacturing.process) + 1 :][:2]:
        try:
            _design(spec.model_copy(update={"manufacturing": ManufacturingSpec(process=name)}))
        except (InputError, SizingError):
            continue  # the caller reports the refusal of the process that was asked for
        return name
    return None


def _design(spec: Spec) -> Design:
    settled, duty, correction = sizing_duty(spec)
    design = design_axial if settled.impeller.type == "axial" else design_centrifugal
    pump = design(settled, duty, correction)
    curve, flow = pump.characteristic, spec.duty.flow
    if flow > curve.largest_flow:
        raise InputError(
            f"the pinned pump gives no head at duty.flow = {flow * 3600:.4g} m³/h, as its curve "
            f"ends at {curve.largest_flow * 3600:.4g} m³/h; release casing.throat_area or the "
            "impeller's pins, or see its curve with `geomgen curve`"
        )
    checks = (
        *duty_checks(settled, curve),
        *pump.checks,
        *strength_checks(
            pump.material,
            spec.fluid.temperature,
            pump.duty.omega * pump.diameter / 2,
            pump.shaft_diameter,
            float(curve.at(flow).power),
            pump.duty.speed,
        ),
    )
    notes = (*_notes(spec, pump), *pump.notes, *curve.remarks)
    return Design(spec, pump, plan_workshop(pump), checks, notes)


def _notes(spec: Spec, pump: Pump) -> list[str]:
    notes = []
    if spec.duty.speed is None:
        notes.append(
            f"{pump.duty.speed:.0f} rpm is proposed, for an induction motor on "
            f"{spec.duty.mains_frequency} Hz."
        )
    if spec.duty.npsh_available is None:
        npsh = float(pump.characteristic.at(spec.duty.flow).npsh)
        notes.append(
            f"The plant should offer an NPSH of {npsh + npsh_margin(npsh):.1f} m; give "
            "duty.npsh_available to have it checked."
        )
    if pump.characteristic.correction is not None:
        notes.append("The NPSH is that with water; a viscous liquid needs more.")
    usual = PROCESSES[spec.manufacturing.process].materials[0]
    if spec.manufacturing.material is None and pump.material.name != usual:
        notes.append(
            f"{pump.material.name} is chosen, as tip speed or temperature rule out {usual}."
        )
    return notes
