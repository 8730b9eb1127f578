"""What every type of pump takes from its spec in the same way."""

from collections.abc import Mapping
from dataclasses import fields, replace
from typing import Any, TypeVar

from geomgen.geometry.rotors.bore import Bore, draw_bore
from geomgen.spec import Spec
from geomgen.spec.model import Section
from geomgen.standards.builds import BUILD_STANDARDS, BuildStandard
from geomgen.standards.materials import PROCESSES, Process
from hydraulics import viscous
from hydraulics.characteristic import Characteristic, Model
from hydraulics.duty import Duty
from hydraulics.efficiency import overall_efficiency
from hydraulics.losses.default import LossFactors
from hydraulics.viscous import Correction

Pins = TypeVar("Pins", bound=Any)
# The shaft is sized before the losses are known, for this fraction of Gülich's efficiency.
_CAUTION = 0.94
_LARGEST_D_SHAFT = 0.010  # m; up to it, a printed impeller gets that bore unasked


def pins_of(kind: type[Pins], *sections: Section) -> Pins:
    """Fill each field of a dataclass with the key of its name in the first section that has one."""
    values = {key: value for section in sections[::-1] for key, value in vars(section).items()}
    return kind(**{field.name: values[field.name] for field in fields(kind)})


def with_keys(spec: Spec, pins: Mapping[str, Any]) -> Spec:
    """Lay values by "section.key" over a spec, without validating them."""
    for key, value in pins.items():
        section, name = key.split(".")
        changed = getattr(spec, section).model_copy(update={name: value})
        spec = spec.model_copy(update={section: changed})
    return spec


def build_standard(spec: Spec) -> BuildStandard:
    return BUILD_STANDARDS[spec.manufacturing.standard]


def loss_factors(spec: Spec) -> LossFactors:
    """Return the spec's own factors. For those that it leaves out, its standard of build counts."""
    standard, given = build_standard(spec), spec.losses.model_fields_set
    left_out = dict.fromkeys({"friction_factor", "power_factor"} - given, standard.loss_factor)
    return replace(pins_of(LossFactors, spec.losses), **left_out)


def process(spec: Spec) -> Process:
    return PROCESSES[spec.manufacturing.process]


def bore_allowance(spec: Spec) -> float:
    given = spec.manufacturing.bore_allowance
    return process(spec).bore_allowance if given is None else given


def bore(spec: Spec, shaft_diameter: float) -> Bore:
    small = process(spec).prints and shaft_diameter <= _LARGEST_D_SHAFT
    kind = spec.impeller.bore or ("d-shaft" if small else "keyway")
    return draw_bore(kind, shaft_diameter, bore_allowance(spec))


def roughness(spec: Spec) -> float:
    given = spec.losses.roughness
    return process(spec).roughness if given is None else given


def estimated_power(duty: Duty, correction: Correction | None) -> float:
    """Return the shaft power in W at the duty, from statistics."""
    efficiency = overall_efficiency(duty)
    power = duty.useful_power / (_CAUTION * efficiency)
    if correction is None:
        return power
    return power * correction.flow_factor**2 / correction.efficiency_factor(efficiency)


def corrected(spec: Spec, model: Model, correction: Correction | None) -> Characteristic:
    """Return the curve with the liquid. A pinned or trimmed pump is corrected from its own BEP."""
    existing = spec.impeller.outlet_diameter and not spec.recorded.sized_for_duty
    if correction is not None and (existing or spec.impeller.trim_diameter):
        water, duty = Characteristic(model), model.machine.duty
        head = float(water.at(water.best_flow).head) / duty.stages
        best = replace(duty, flow=water.best_flow / duty.eyes, head=head)
        correction = viscous.from_water(best, correction.viscosity)
    return Characteristic(model, correction)
