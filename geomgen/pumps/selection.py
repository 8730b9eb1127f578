"""From the duty in a spec to the one that an impeller is sized for, and to its type of pump."""

from collections.abc import Callable
from dataclasses import replace
from typing import TypeVar

from geomgen.errors import InputError
from geomgen.pumps.compatibility import settled, types_allowed
from geomgen.pumps.impellers import impeller_kind
from geomgen.pumps.protocol import Pump
from geomgen.pumps.settings import with_keys
from geomgen.pumps.suction import npsh_available
from geomgen.pumps.types import TYPES, PumpType
from geomgen.spec import Spec
from hydraulics import shaft, viscous
from hydraulics.characteristic import Characteristic
from hydraulics.duty import Duty, Liquid
from hydraulics.errors import Refusal
from hydraulics.motor import propose_speed
from hydraulics.viscous import Correction

Made = TypeVar("Made")
_ROUNDING = 1.007  # a duty may lie this far outside a range


def asked_duty(spec: Spec, speed: float) -> Duty:
    """Return the duty for one eye and one stage, with the user's liquid."""
    wanted, fluid = spec.duty, spec.fluid
    eyes = impeller_kind(spec).eyes
    liquid = Liquid(fluid.density, fluid.viscosity, fluid.vapour_pressure)
    return Duty(wanted.flow / eyes, wanted.head / wanted.stages, speed, liquid, wanted.stages, eyes)


def sizing_duty(spec: Spec) -> tuple[Spec, Duty, Correction | None]:
    """Return the spec with its type and kinds filled in, and the duty with a speed.

    For a viscous liquid the duty is the water equivalent, by the correction.
    """
    types, reason = types_allowed(spec)
    spec = with_keys(spec, {"duty.npsh_available": npsh_available(spec)})
    wanted = spec.duty
    duty = asked_duty(spec, wanted.speed or 1.0)
    thick = duty.liquid.viscosity > viscous.THIN
    correction = viscous.from_duty(duty) if thick else None
    if correction is not None:
        if correction.flow_factor < 0.2:
            raise InputError(
                f"fluid.viscosity = {duty.liquid.viscosity * 1e6:.4g} cSt gives a parameter "
                f"B of {correction.parameter:.0f} at this duty, and ISO/TR 17766 ends at "
                f"{viscous.LARGEST_PARAMETER:.0f}",
                "heat the liquid, or use a displacement pump",
                keys="fluid.viscosity",
            )
        duty = correction.water
    plant = duty.flow, duty.head, wanted.mains_frequency, wanted.npsh_available
    diameter = spec.impeller.outlet_diameter
    speed = wanted.speed or propose_speed(*plant, diameter, _covered(spec, types))
    duty = replace(duty, speed=speed)
    spec = settled(spec, _type(spec, duty, types, reason), duty.specific_speed)
    return spec, duty, correction and replace(correction, water=duty)


def make_pump(spec: Spec) -> Pump:
    """Size, shape and check the pump of a spec."""
    settled, duty, correction = sizing_duty(spec)

    def make(spec: Spec) -> tuple[Pump, Characteristic]:
        pump = pump_type(spec).design(spec, duty, correction)
        return pump, pump.characteristic

    return _with_strong_shaft(settled, make)


def make_characteristic(spec: Spec, model: str) -> Characteristic:
    """Return the curve of the pump that `make_pump` gives, by a named model."""
    settled, duty, correction = sizing_duty(spec)
    curve_of = pump_type(settled).characteristic
    if model not in pump_type(settled).models:
        raise InputError(
            f'--model "{model}" is for radial pumps, and this one, of nq '
            f"{duty.specific_speed:.0f}, is {settled.impeller.type}",
            "leave it out",
        )

    def make(spec: Spec) -> tuple[Characteristic, Characteristic]:
        default = curve_of(spec, duty, correction, "default")
        return default if model == "default" else curve_of(spec, duty, correction, model), default

    return _with_strong_shaft(settled, make)


def _with_strong_shaft(spec: Spec, make: Callable[[Spec], tuple[Made, Characteristic]]) -> Made:
    """Make it again with a stouter shaft if the one from statistics is too weak for its curve."""
    made, curve = make(spec)
    free = spec.impeller.shaft_diameter is None and spec.impeller.hub_diameter != 0
    for _ in range(3 if free else 0):
        power = float(curve.at(min(spec.duty.flow, curve.largest_flow)).power)
        needed = shaft.shaft_diameter(power, curve.speed)
        if needed <= curve.model.machine.shaft_diameter:
            break
        try:
            made, curve = make(with_keys(spec, {"impeller.shaft_diameter": needed}))
        except Refusal:
            break  # the pins leave no room for that shaft, and the check of the weaker one fails
    return made


def pump_type(settled: Spec) -> PumpType:
    return TYPES[settled.impeller.type or ""]


def _covered(spec: Spec, types: list[str]) -> tuple[float, float]:
    """Return the range of nq of these neighbouring types, or of a special kind."""
    usual = TYPES[types[0]].nq_range[0], TYPES[types[-1]].nq_range[1]
    return impeller_kind(spec).nq_range or usual


def _type(spec: Spec, duty: Duty, types: list[str], reason: str | None) -> str:
    nq, speed = duty.specific_speed, duty.speed
    ranges = {name: _covered(spec, [name]) for name in types}
    able = [t for t, (low, high) in ranges.items() if low / _ROUNDING <= nq <= high * _ROUNDING]
    if able:
        return next((t for t in able if nq <= TYPES[t].usual_up_to), able[-1])
    low, high = _covered(spec, types)
    mend = (
        f"raise duty.speed to {speed * low / nq + 0.5:.0f} rpm or more, or raise duty.stages"
        if nq < low
        else f"lower duty.speed to {speed * high / nq - 0.5:.0f} rpm or less, or duty.flow"
    )
    pumps = "pumps" if reason is None else f"{' and '.join(types)} pumps, which {reason} asks for,"
    if impeller_kind(spec).nq_range:
        pumps = f"{spec.impeller.kind} impellers"
    raise InputError(
        f"duty.flow = {spec.duty.flow * 3600:.4g} m³/h, duty.head = {spec.duty.head:.4g} m and "
        f"duty.speed = {speed:.5g} rpm give a specific speed nq of {nq:.3g}, and {pumps} cover "
        f"{low:.0f} to {high:.0f}",
        mend,
        keys="duty.flow duty.head duty.speed duty.stages impeller.type impeller.kind",
        value=nq,
        limit=(low, high),
    )
