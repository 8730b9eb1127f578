"""What every type of pump takes from its spec in the same way."""

from dataclasses import fields, replace

from geomgen.geometry.casings.volute import CasingPins
from geomgen.geometry.rotors.bore import Bore, draw_bore
from geomgen.spec import Spec
from geomgen.standards.materials import PROCESSES
from hydraulics import viscous
from hydraulics.characteristic import Characteristic, Model
from hydraulics.duty import Duty
from hydraulics.efficiency import overall_efficiency
from hydraulics.losses.default import LossFactors
from hydraulics.viscous import Correction

# The shaft is sized before the losses are known, for this share of Gülich's efficiency.
_CAUTION = 0.94
_LARGEST_D_SHAFT = 0.010  # m; up to it, a printed impeller gets that bore unasked


def loss_factors(spec: Spec) -> LossFactors:
    return LossFactors(**{f.name: getattr(spec.losses, f.name) for f in fields(LossFactors)})


def casing_pins(spec: Spec) -> CasingPins:
    return CasingPins(**{f.name: getattr(spec.casing, f.name) for f in fields(CasingPins)})


def bore_allowance(spec: Spec) -> float:
    given = spec.manufacturing.bore_allowance
    return PROCESSES[spec.manufacturing.process].bore_allowance if given is None else given


def bore(spec: Spec, shaft_diameter: float) -> Bore:
    small = PROCESSES[spec.manufacturing.process].prints and shaft_diameter <= _LARGEST_D_SHAFT
    kind = spec.impeller.bore or ("d-shaft" if small else "keyway")
    return draw_bore(kind, shaft_diameter, bore_allowance(spec))


def roughness(spec: Spec) -> float:
    given = spec.losses.roughness
    return PROCESSES[spec.manufacturing.process].roughness if given is None else given


def estimated_power(duty: Duty, correction: Correction | None) -> float:
    """The shaft power in W at the duty, from statistics."""
    efficiency = overall_efficiency(duty)
    power = duty.useful_power / (_CAUTION * efficiency)
    if correction is None:
        return power
    return power * correction.flow_factor**2 / correction.efficiency_factor(efficiency)


def corrected(spec: Spec, model: Model, correction: Correction | None) -> Characteristic:
    """A pinned or trimmed diameter makes an existing pump, corrected from its own best point."""
    if correction is not None and (spec.impeller.outlet_diameter or spec.impeller.trim_diameter):
        water, duty = Characteristic(model), model.machine.duty
        head = float(water.at(water.best_flow).head) / duty.stages
        best = replace(duty, flow=water.best_flow / duty.eyes, head=head)
        correction = viscous.from_water(best, correction.viscosity)
    return Characteristic(model, correction)
