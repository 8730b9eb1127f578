"""The choice of an induction motor: its speed, for a duty that names none, and its size."""

import math

from hydraulics.axial import sizing as axial
from hydraulics.duty import Duty
from hydraulics.efficiency import overall_efficiency
from hydraulics.errors import SizingError
from hydraulics.eye import (
    eye_for_flow_angle,
    minimum_margin,
    npsh_factor,
    npsh_margin,
    npsh_required,
)
from hydraulics.methods import gulich

# Typical full-load speeds in rpm of motors with 2 to 16 poles, by mains frequency.
MOTOR_SPEEDS = {
    50: (2900, 1450, 970, 730, 585, 490, 420, 365),
    60: (3500, 1750, 1170, 875, 700, 585, 500, 440),
}
# What cold water from an open tank at the pump's level offers, in m.
OPEN_TANK_NPSH = 10.0
# A faster pump is smaller, which is worth this much efficiency; our own choice.
_EFFICIENCY_TRADE = 0.01

# Rated outputs in W: the IEC series in kW for 50 Hz, and the NEMA series in hp for 60 Hz.
_KILOWATTS = (
    0.06, 0.09, 0.12, 0.18, 0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22,
    30, 37, 45, 55, 75, 90, 110, 132, 160, 200, 250, 315, 355, 400, 450, 500, 560, 630, 710, 800,
    900, 1000,
)  # fmt: skip
_HORSEPOWER = (
    0.25, 1 / 3, 0.5, 0.75, 1, 1.5, 2, 3, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 75, 100, 125, 150,
    200, 250, 300, 350, 400, 450, 500, 600, 700, 800, 900, 1000, 1250,
)  # fmt: skip
_RATINGS = {50: [1e3 * kw for kw in _KILOWATTS], 60: [745.69987 * hp for hp in _HORSEPOWER]}


def motor_rating(duty_power: float, largest_power: float, frequency: int) -> float:
    """Return the smallest standard motor that covers the whole curve and a margin at the duty.

    Powers are in W, and `frequency` is in Hz. The margin is 25 % up to 22 kW, 15 % up to 55 kW and
    10 % above, a customary rule that we have not checked against a standard. Past the end of the
    series, the rating is rounded up to 100 kW.

    >>> motor_rating(20e3, 23e3, 50), motor_rating(60e3, 80e3, 50)
    (30000.0, 90000.0)
    """
    margin = 1.25 if duty_power < 22e3 else 1.15 if duty_power <= 55e3 else 1.1
    needed = max(margin * duty_power, largest_power)
    return next((r for r in _RATINGS[frequency] if r >= needed), 1e5 * math.ceil(needed / 1e5))


def propose_speed(
    flow: float,
    head: float,
    frequency: int,
    npsh_available: float | None = None,
    outlet_diameter: float | None = None,
    speeds: tuple[float, float] = gulich.NQ_RANGE,
) -> float:
    """Return the fastest motor speed that keeps its NPSH margin and loses under a point of η.

    The rule is our own. `flow` is in m³/s, `frequency` is in Hz, and heads and diameter are in m.
    With an `outlet_diameter`, it returns the speed that suits that diameter best. `speeds` is the
    range of nq to choose from.

    >>> propose_speed(200 / 3600, 30, 50), propose_speed(200 / 3600, 30, 50, npsh_available=5)
    (2900.0, 1450.0)
    """
    low, high = speeds
    every = [Duty(flow, head, float(speed)) for speed in MOTOR_SPEEDS[frequency]]
    duties = [duty for duty in every if low <= duty.specific_speed <= high]
    if not duties:
        too_slow = every[0].specific_speed < low
        nearest, limit = (every[0], low) if too_slow else (every[-1], high)
        raise SizingError(
            f"duty.speed is not given, and no {frequency} Hz motor suits this flow and head: "
            f"{nearest.speed:.0f} rpm gives nq {nearest.specific_speed:.3g}, outside {low:.0f} to "
            f"{high:.0f}",
            f"give a speed {'above' if too_slow else 'below'} "
            f"{nearest.speed * limit / nearest.specific_speed:.0f} rpm",
            keys="duty.speed",
        )
    if outlet_diameter is not None:
        return min(
            duties, key=lambda duty: abs(math.log(gulich.outlet_diameter(duty) / outlet_diameter))
        ).speed
    available = OPEN_TANK_NPSH if npsh_available is None else npsh_available
    npsh = {duty: _usual_npsh(duty) for duty in duties}
    advised, tight = (
        [duty for duty in duties if npsh[duty] + margin(npsh[duty]) <= available]
        for margin in (npsh_margin, minimum_margin)
    )
    safe = advised or tight or duties[-1:]
    efficiency = {duty: overall_efficiency(duty) for duty in safe}
    enough = max(efficiency.values()) - _EFFICIENCY_TRADE
    return next(duty.speed for duty in safe if efficiency[duty] >= enough)


def _usual_npsh(duty: Duty) -> float:
    """Return the NPSH3 of a usual eye: 19° at the shroud, round a hub of 0.3 of it."""
    if duty.specific_speed > axial.NQ_RANGE[0]:
        return axial.thoma_npsh(duty)
    eye = eye_for_flow_angle(duty.flow / (1 - 0.3**2), duty.speed, 0.0, 19)
    blade_speed = duty.omega * eye / 2
    npsh = npsh_required(blade_speed * math.tan(math.radians(19)), blade_speed)
    return npsh * npsh_factor(eye, duty.specific_speed, duty.specific_speed > gulich.NQ_RANGE[1])
