"""Hydraulic forces on an impeller after Gülich (2007), each with the range in which it may lie.

Axial thrust is positive towards the suction. `shaft_end_thrust` is added to that of the flow.
Forces are in N, lengths in m and pressures in Pa, and q is Q / Qbep. Where a docstring gives no
range of validity, our source states none.
"""

import math
from dataclasses import dataclass

import numpy as np

from hydraulics.duty import GRAVITY, Duty
from hydraulics.machine import Array, Machine, Points
from hydraulics.ranges import Range

# The chart of kR0, at shut-off in a single volute, from nq √eyes = 10 in steps of 10.
_SHUTOFF = (0.09, 0.17, 0.26, 0.33, 0.37, 0.37, 0.35, 0.32, 0.29)
_SCATTER = 0.2  # of those, either way; our own estimate
VOLUTE_SPEEDS = Range("The radial thrust of a volute", "nq √eyes", 10, 90)
_INNER_WRAP = 180.0  # degrees, of the inner half of a double volute
# k = (1 + h / (h + s)) / 2 between back vanes of height h, a rule that is attributed to Stepanoff.
# The gap s = h / 4 is our own choice.
_VANED_ROTATION = 0.9


@dataclass(frozen=True, eq=False)
class Force:
    """A force has its likely, its lowest and its highest value in N, as arrays over the flow."""

    value: Array
    low: Array
    high: Array


def _between(low: Array | float, high: Array | float, scale: Array) -> Force:
    return Force(scale * (low + high) / 2, scale * low, scale * high)


def core_rotation(head_coefficient: float, nq: float, radius_ratio: float) -> float:
    """Return k, the liquid's angular speed over the impeller's, beside a shroud that leaks inward.

    k = 0.5 exp(300 φsp (r2 / rsp − 1)), where `radius_ratio` is r2 / rsp and φsp = 5.5e-4 ψ^1.5 (nq
    / 20)^0.4 is the leakage over π r2² u2. The limit of 0.8 is our own.

    >>> round(core_rotation(1.0, 20, 2), 2)
    0.59
    """
    leakage = 5.5e-4 * head_coefficient**1.5 * (nq / 20) ** 0.4
    return min(0.8, 0.5 * math.exp(300 * leakage * (radius_ratio - 1)))


def shroud_force(
    radius: float, inner: float, pressure: Array, density: float, core_speed: float
) -> Array:
    """Return F = π r2² ((1 − x²) Δp − ρ (k u2)² (1 − x²)² / 4), with x = `inner` / r2.

    This is the force on a shroud outside the radius `inner`. `pressure` is Δp at the rim, and
    `core_speed` is k u2 in m/s.
    """
    ring = 1 - (inner / radius) ** 2
    return math.pi * radius**2 * (ring * pressure - density * core_speed**2 * ring**2 / 4)


def back_vane_relief(radius: float, seal: float, omega: float, density: float) -> float:
    """Return the force π ρ ω² (k² − 0.5²) (r² − rD²)² / 4 that back vanes take off the shroud.

    They spin the liquid at k ω in place of 0.5 ω, from the radius `seal` to their own `radius`.
    """
    spin = omega**2 * (_VANED_ROTATION**2 - 0.25)
    return math.pi * density * spin * max(radius**2 - seal**2, 0) ** 2 / 4


def back_vane_radius(duty: Duty, ring: float, seal: float) -> float:
    """Return the radius at which back vanes take half of 0.8 ρ g H π (rsp² − rD²).

    Half is our own choice, so that the thrust keeps its sign. `ring` and `seal` are radii.
    """
    wanted = 0.5 * 0.8 * GRAVITY * duty.head * math.pi * (ring**2 - seal**2)
    return math.sqrt(seal**2 + math.sqrt(wanted / back_vane_relief(1, 0, duty.omega, 1)))


def axial_thrust(machine: Machine, points: Points) -> Force:
    """Return the axial thrust of all stages, which face one way.

    It is Frear − Ffront − ρ Q (c1m − c2m cos ε2), less any `back_vane_relief`. Each F is a
    `shroud_force` under Δp = ρ g H (1 − ψ / 4ηh), with k = 0.5 at the rear and the `core_rotation`
    at the front. The range is widened to hold an estimate:

        closed               0.7 to 0.9 ρ g H π (rsp² − rD²)
        closed mixed-flow    (nq / 220)^0.17 ρ g H π (rsp² − rD²)
        open mixed-flow      (nq / 220)^0.28 ρ g H π (r1² − rD²), for nq under 200

    Balance holes leave 0.1 to 0.2 of Frear − Ffront. A double-suction impeller has 0.01 to 0.02 ρ
    u2² (d2² − dsp²) / 2, in either direction.

    The rest are our own estimates. Without a front shroud, Ffront = π (r2² − r1²) Δp / 2, with r1 =
    0 if the impeller is recessed. Scallops take away half of the force on their ring. The ranges
    are at least ±10 % of the force, ±20 % without a front shroud and ±40 % in a recess. They are
    ±10 % of a mixed-flow estimate, and ±20 % of the back vanes' relief.
    """
    duty, impeller, density = machine.duty, machine.impeller, points.density
    radius, ring = impeller.outlet_diameter / 2, machine.ring_diameter / 2
    seal, tip = impeller.shaft_diameter / 2, machine.tip_speed
    pressure = density * GRAVITY * points.head
    if duty.eyes == 2:
        unit = density * tip**2 * 2 * (radius**2 - ring**2) * duty.stages
        return _between(0.01, 0.02, np.full_like(points.flow, unit))

    # Δp = ρ g H (1 − ψ / 4ηh), where ψ / ηh is the coefficient of the Euler head.
    rise = pressure / duty.stages * (1 - GRAVITY * points.euler_head / duty.stages / (2 * tip**2))
    leaving = points.flow / machine.exit_area * math.cos(math.radians(machine.outflow_angle))
    turning = points.flow / impeller.eye_area - leaving
    momentum = duty.stages * density * points.flow * turning
    rear = duty.stages * shroud_force(radius, seal, rise, density, 0.5 * tip)
    if machine.traits.shrouded:
        coefficient = 2 * GRAVITY * duty.head / tip**2
        core = core_rotation(coefficient, duty.specific_speed, radius / ring)
        front = duty.stages * shroud_force(radius, ring, rise, density, core * tip)
        estimate = _between(0.7, 0.9, pressure * math.pi * (ring**2 - seal**2))
        inlet, exponent = ring, 0.17
    else:
        # The pressure between the blades rises with the square of the radius, from none at the eye.
        eye = impeller.eye_diameter / 2
        front = duty.stages * math.pi * (radius**2 - eye**2) * rise / 2
        whole = 1 - machine.scallop * (1 - eye / radius)
        rear -= (rear - front) * (1 - whole**2) / 2  # half of the ring outside that is cut away
        estimate = _between(0.8, 1.2, rear - front)
        if machine.traits.recessed:  # the vortex in front of it reaches to the shaft
            front = duty.stages * math.pi * radius**2 * rise / 2
            estimate = _between(0.6, 1.4, rear - front)
        inlet, exponent = eye, 0.28
    if machine.outflow_angle < 90:  # mixed flow
        factor = (duty.specific_speed / 220) ** exponent
        estimate = _between(0.9 * factor, 1.1 * factor, pressure * math.pi * (inlet**2 - seal**2))
    if machine.balance_holes:
        left = _between(0.1, 0.2, rear - front)
        return Force(left.value - momentum, left.low - momentum, left.high - momentum)
    value = rear - front - momentum
    spread = 0.1 * np.abs(value)
    low, high = np.minimum(value - spread, estimate.low), np.maximum(value + spread, estimate.high)
    relief = duty.stages * back_vane_relief(machine.back_vanes, seal, duty.omega, density)
    return Force(value - relief, low - 1.2 * relief, high - 0.8 * relief)


def shaft_end_thrust(inlet_pressure: float, shaft_diameter: float, eyes: int) -> float:
    """Return F = −p1 π d² / 4 in N, from the gauge pressure in Pa on the end of an overhung shaft.

    The shaft of a double-suction pump leaves it at both ends, and so has none.

    >>> round(shaft_end_thrust(40e5, 0.032, 1))
    -3217
    """
    return 0.0 - inlet_pressure * math.pi / 4 * shaft_diameter**2 if eyes == 1 else 0.0


def volute_coefficient(nq: float, q: Array) -> tuple[Array, Array]:
    """Return the lowest and the highest steady kR of a single volute.

    kR = kRbep + (kR0 − kRbep)(1 − q²) up to the BEP, with kRbep from 0.03 to 0.08. Above it the
    source has 0.09 q², which we join on as kRbep + 0.09 (q² − 1). `nq` is that of the whole
    impeller, with both eyes, and kR0 is charted from 10 to 90.
    """
    shutoff = float(np.interp(nq, 10 * np.arange(1, len(_SHUTOFF) + 1), _SHUTOFF))

    def curve(at_shutoff: float, at_best: float) -> Array:
        below = at_best + (at_shutoff - at_best) * (1 - q**2)
        return np.where(q <= 1, below, at_best + 0.09 * (q**2 - 1))

    return curve((1 - _SCATTER) * shutoff, 0.03), curve((1 + _SCATTER) * shutoff, 0.08)


def double_volute_coefficient(nq: float, q: Array) -> tuple[Array, Array]:
    """Return those of a single volute times 1.75 − 0.0083 ε, with the inner wrap ε in degrees."""
    fraction, (low, high) = min(1, 1.75 - 0.0083 * _INNER_WRAP), volute_coefficient(nq, q)
    return fraction * low, fraction * high


def annular_coefficient(nq: float, q: Array) -> tuple[Array, Array]:
    """Return kR = kR0 (1 + q + a q²) of an annular casing, with kR0 from 0.03 to 0.1.

    The source gives no figure for a, so 0 to 0.2 is our own estimate.
    """
    return 0.03 * (1 + q), 0.1 * (1 + q + 0.2 * q**2)


def vaned_coefficient(nq: float, q: Array) -> tuple[Array, Array]:
    """Return kR of a diffuser: 0.01 to 0.06 at the BEP, and 0.02 to 0.09 at shut-off.

    The straight lines in |1 − q|, and their use for a bowl, are our own.
    """
    return 0.01 + 0.01 * np.abs(1 - q), 0.06 + 0.03 * np.abs(1 - q)


def radial_thrust(machine: Machine, points: Points, best_flow: float) -> tuple[Force, Force]:
    """Return the steady and the unsteady FR = kR ρ g H d2 b2tot on one impeller.

    The casing's traits give the steady kR. The unsteady one is 0.07 to 0.12 below q = 0.5, and 0.01
    to 0.05 at the BEP. These are the figures of a volute, which we use for every casing.
    """
    duty, q = machine.duty, points.flow / best_flow
    scale = points.density * GRAVITY * points.head / duty.stages
    scale = scale * machine.impeller.outlet_diameter * machine.rim_width
    steady = machine.collector.traits.radial_coefficient(_whole_speed(machine), q)
    low, high = (np.interp(q, (0.5, 1), ends) for ends in ((0.07, 0.01), (0.12, 0.05)))
    return _between(*steady, scale), _between(low, high, scale)


def thrust_remarks(machine: Machine) -> tuple[str, ...]:
    known = machine.collector.traits.radial_range
    return known.outside(_whole_speed(machine)) if known else ()


def propeller_thrust(tip: float, hub: float, points: Points) -> tuple[Force, Force, Force]:
    """Return the axial, the steady radial and the unsteady radial force on an axial rotor.

    They are 1.0 to 1.1 ρ g H π (d2² − dn²) / 4, 0.02 ρ g H d2² (for q under 1.2) and 0.01 ρ g H
    d2². The ±50 % on the last two is our own estimate. `tip` and `hub` are diameters.
    """
    pressure = points.density * GRAVITY * points.head
    return (
        _between(1.0, 1.1, pressure * math.pi / 4 * (tip**2 - hub**2)),
        _between(0.01, 0.03, pressure * tip**2),
        _between(0.005, 0.015, pressure * tip**2),
    )


def _whole_speed(machine: Machine) -> float:
    return machine.duty.specific_speed * math.sqrt(machine.duty.eyes)
