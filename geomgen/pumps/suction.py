"""The pressure at a pump's inlet, and the NPSHa that goes with it. Pressures are gauge, in Pa."""

from geomgen.errors import InputError
from geomgen.geometry.casings.pressure import MIN_INLET_PRESSURE
from geomgen.pumps.settings import with_keys
from geomgen.spec import Spec
from geomgen.spec.units import ATMOSPHERE
from hydraulics.duty import GRAVITY
from hydraulics.eye import npsh_margin


def npsh_available(spec: Spec, velocity: float = 0.0) -> float | None:
    """Return the lower of the given NPSHa and (p1 − pv) / ρ g + c² / 2g, in m, if there is any.

    `velocity` is that in the suction flange, in m/s. A liquid that boils there is refused.
    """
    duty, fluid = spec.duty, spec.fluid
    if duty.inlet_pressure is None:
        return duty.npsh_available
    boiling = fluid.vapour_pressure - ATMOSPHERE
    if duty.inlet_pressure <= boiling:
        raise InputError(
            f"duty.inlet_pressure = {duty.inlet_pressure / 1e5:.4g} barg: the liquid boils at the "
            f"inlet, as its vapour pressure is {fluid.vapour_pressure / 1e5:.4g} bara",
            f"give more than {boiling / 1e5:.4g} barg, or lower fluid.temperature",
            keys="duty.inlet_pressure fluid.temperature",
            value=duty.inlet_pressure,
            limit=boiling,
        )
    head = (duty.inlet_pressure - boiling) / (fluid.density * GRAVITY) + velocity**2 / (2 * GRAVITY)
    return min(head, duty.npsh_available or head)


def running_pressure(spec: Spec, npsh_required: float) -> float:
    """Return the given inlet pressure, or else the lowest at which the pump can run.

    That is pv + ρ g NPSH, with the advised NPSH or the NPSHa if that is larger. It is taken as at
    least the atmosphere's.
    """
    if spec.duty.inlet_pressure is not None:
        return spec.duty.inlet_pressure
    npsh = max(npsh_required + npsh_margin(npsh_required), spec.duty.npsh_available or 0)
    return max(spec.fluid.vapour_pressure + spec.fluid.density * GRAVITY * npsh - ATMOSPHERE, 0)


def with_inlet_pressure(spec: Spec, npsh_required: float) -> Spec:
    """Return the spec for which the casing is drawn. An assumed pressure is at least 1 bar."""
    if spec.duty.inlet_pressure is not None:
        return spec
    assumed = max(running_pressure(spec, npsh_required), MIN_INLET_PRESSURE)
    return with_keys(spec, {"duty.inlet_pressure": assumed})
