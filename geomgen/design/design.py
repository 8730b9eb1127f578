"""A spec worked out into a sized, shaped and checked pump, without the CAD kernel."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from geomgen.checks.check import Check
from geomgen.checks.duty import record_checks, speed_check
from geomgen.checks.strength import flashing_checks, material_checks, npsh_check, shaft_check
from geomgen.design.advice import suited
from geomgen.design.record import design_record
from geomgen.design.workshop import Workshop, plan_workshop
from geomgen.errors import InputError
from geomgen.pumps.protocol import Pump
from geomgen.pumps.selection import make_pump, sizing_duty, usual_nq
from geomgen.pumps.settings import with_keys
from geomgen.pumps.suction import npsh_available
from geomgen.spec import Spec
from geomgen.spec.model import ManufacturingSpec
from geomgen.standards.materials import PROCESSES
from hydraulics.duty import GRAVITY
from hydraulics.errors import Refusal
from hydraulics.eye import npsh_margin

_BOLT_RANGE = (244.15, 573.15)  # K, of common steel bolts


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
    point = curve.at(spec.duty.flow)
    usual = usual_nq(pump.spec, [pump.spec.impeller.type or ""])
    checks = [*record_checks(spec), speed_check(pump.duty, usual), *pump.checks]
    checks += material_checks(pump.material, pump.loading.material, pump.loading.process, tip)
    checks += flashing_checks(pump.loading, spec.fluid.vapour_pressure)
    checks.append(shaft_check(pump.shaft_diameter, float(point.power), pump.duty.speed))
    if (available := npsh_available(spec, pump.suction_velocity)) is not None:
        inlet = None if available == spec.duty.npsh_available else spec.duty.inlet_pressure
        npsh, weight = float(point.npsh), spec.fluid.density * GRAVITY
        unadjusted = npsh if available >= npsh + npsh_margin(npsh) else _unadjusted_npsh(spec)
        checks.append(npsh_check(available, npsh, weight, inlet, unadjusted))
    checks = [suited(check, spec, pump.spec) for check in checks]
    notes = (*_notes(spec, pump), *pump.notes, *curve.remarks)
    return Design(spec, pump, plan_workshop(pump), tuple(checks), notes)


def _unadjusted_npsh(spec: Spec) -> float:
    """Return the NPSHr in m of the pump that is sized for no NPSHa, or 0 if there is no other."""
    if spec.impeller.eye_diameter or spec.impeller.solidity or spec.recorded.blade_sections:
        return 0.0
    try:
        pump = make_pump(
            with_keys(spec, {"duty.npsh_available": None, "duty.inlet_pressure": None})
        )
    except Refusal:
        return 0.0  # the advice then goes by the pump at hand
    return float(pump.characteristic.at(spec.duty.flow).npsh)


def _notes(spec: Spec, pump: Pump) -> Iterator[str]:
    if spec.duty.speed is None:
        yield (
            f"{pump.duty.speed:.0f} rpm is proposed, for an induction motor on "
            f"{spec.duty.mains_frequency} Hz."
        )
    if pump.spec.duty.npsh_available is None:
        npsh = float(pump.characteristic.at(spec.duty.flow).npsh)
        yield (
            f"The plant should offer an NPSH of {npsh + npsh_margin(npsh):.1f} m; give "
            "duty.npsh_available or duty.inlet_pressure to have it checked."
        )
    if spec.recorded.assumed:
        yield (
            f"The design.json does not hold {spec.recorded.assumed}, so geomgen estimates it. "
            "The spec.toml of the build holds what was given."
        )
    if pump.characteristic.correction is not None:
        yield ("The NPSH is that with water; a viscous liquid needs more.")
    yield from _pressure_notes(spec, pump)
    usual, rotor, casing = pump.loading.process.materials[0], pump.material, pump.loading.material
    if spec.manufacturing.material is None and rotor.name != usual and not spec.material.given:
        yield f"{rotor.name} is chosen, as speed or temperature rule out {usual}."
    if spec.casing.material is None and casing.name != rotor.name and not spec.material.given:
        yield (
            f"The casing is of {casing.name}, as pressure, liquid or the standard of build rule "
            f"out {rotor.name}, or its wall would be too thick."
        )


def _pressure_notes(spec: Spec, pump: Pump) -> Iterator[str]:
    given = spec.duty.npsh_available or 0
    if spec.duty.inlet_pressure is None:
        yield (
            f"An inlet pressure of {pump.loading.inlet_pressure / 1e5:.3g} barg is assumed: the "
            "lowest at which the pump can run, and at least 1 barg. If yours can be higher, give "
            "duty.inlet_pressure, as the casing has to bear it."
        )
    elif (npsh := npsh_available(spec, pump.suction_velocity) or 0) < given:
        yield f"The inlet pressure gives only {npsh:.3g} m, which replaces duty.npsh_available."
    if not _BOLT_RANGE[0] <= spec.fluid.temperature <= _BOLT_RANGE[1]:
        yield "Common steel bolts, gaskets and shafts do not suit this temperature: choose others."
