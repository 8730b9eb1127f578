"""The impeller's eye: its NPSH, and four ways to choose its diameter after Gülich (2007).

`flow` passes one eye with its leakage, in m³/s, and `speed` is in rpm. `hub` and `eye` are
diameters in m, and `approach` is the angle α1 of the absolute flow, 90° without pre-swirl.
"""

import math

from hydraulics.duty import GRAVITY, Duty
from hydraulics.errors import SizingError
from hydraulics.solve import rising_root, root_or_bound

EYE_DESIGNS = ("flow-angle", "least-velocity", "least-npsh", "suction-speed")
SMALL_EYE = 0.05  # m; fitted by us, with benchmarks/other_makers.py
_SMALLEST_EYE = 0.032  # m; we know no pump with a smaller one
_INLET_FACTOR = 1.1  # λc of an axial inlet
# Our own limits of the flow angle at the shroud, between which NPSH3 falls as the eye grows.
_SUCTION_ANGLES = (6.0, 35.0)
_WIDEST_ANGLE = 12.0


def depression(eye_velocity: float, relative_swirl: float) -> float:
    """Return λw = 0.3 (tan β1)^0.57, the suction peak on the blades in heads of w1.

    The arguments are c1m and u1 − c1u in m/s. Source: Gülich (2007), whose λw is usually 0.1 to
    0.3. We know no range of β1.
    """
    return float(0.3 * (eye_velocity / relative_swirl) ** 0.57)


def npsh_required(eye_velocity: float, relative_swirl: float, factor: float | None = None) -> float:
    """Return NPSH3 = λc c1m² / 2g + λw w1² / 2g in m, at the shroud (Gülich 2007).

    The velocities are c1m and u1 − c1u in m/s. λc = 1.1 holds for an axial inlet. `factor` is λw,
    by default the `depression`. With 0.3 it gives 58 ft where Lobanoff and Ross (1992) have 59:

    >>> round(npsh_required(32.63 * 0.3048, 86.5 * 0.3048, 0.3) / 0.3048)
    58
    """
    factor = depression(eye_velocity, relative_swirl) if factor is None else factor
    relative = eye_velocity**2 + relative_swirl**2
    return (_INLET_FACTOR * eye_velocity**2 + factor * relative) / (2 * GRAVITY)


def npsh_factor(eye: float, nq: float, mixed_flow: bool, small: float = SMALL_EYE) -> float:
    """Return the NPSH3 of a real impeller over the `npsh_required` of its velocities.

    In a small eye the noses are blunt and block much of it. The factor 1 + (50 mm / d1)³ for that
    is fitted by us, and keeps its value below 32 mm. The short blades of a mixed-flow impeller
    carry more of their load near the nose. We estimate that as 1 + nq / 850, with which they meet
    the axial pumps.

    >>> round(npsh_factor(0.1, 30, False), 3), round(npsh_factor(0.5, 170, True), 2)
    (1.125, 1.2)
    """
    return (1 + (small / max(eye, _SMALLEST_EYE)) ** 3) * (1 + mixed_flow * nq / 850)


def npsh_margin(npsh: float) -> float:
    """Return the head in m by which NPSHa should exceed our NPSH3: 40 %, and at least 1.6 m.

    It allows for the error of the prediction. It is fitted by us, with benchmarks/other_makers.py,
    so that the sum covers the maker's NPSHr for over nine in ten real pumps.
    """
    return max(1.6, 0.4 * npsh)


def minimum_margin(npsh: float) -> float:
    """Return the margin in m for which sizing enlarges an eye: 30 %, and at least 0.5 m.

    No eye can make up for the error of a prediction, and a large one recirculates early. So sizing
    aims at less than the `npsh_margin`. This is our own choice.
    """
    return max(0.5, 0.3 * npsh)


def eye_velocities(
    flow: float, speed: float, hub: float, eye: float, approach: float = 90.0
) -> tuple[float, float]:
    """Return c1m and u1 − c1u at the shroud, in m/s."""
    meridional = flow / (math.pi / 4 * (eye**2 - hub**2))
    return meridional, math.pi * eye * speed / 60 - meridional / math.tan(math.radians(approach))


def eye_for_flow_angle(
    flow: float, speed: float, hub: float, flow_angle: float, approach: float = 90.0
) -> float:
    """Return the eye whose relative flow meets the shroud at the `flow_angle` β1.

    It solves d1 = 2.9 (Q (1 + tan β1 / tan α1) / (n kn tan β1))^(1/3), with kn = 1 − (dn / d1)².
    This is continuity, and holds at any angle.
    """
    cotangents = sum(1 / math.tan(math.radians(angle)) for angle in (flow_angle, approach))
    cube = 2.9**3 * flow * cotangents / speed
    return rising_root(lambda d: d * (d * d - hub * hub) - cube, hub, hub + cube ** (1 / 3))


def eye_for_min_velocity(duty: Duty, flow: float, hub: float, approach: float = 90.0) -> float:
    """Return an eye that is just larger than that of the minimum relative velocity.

    It solves d1 = fd1 √(dn² + 1.5e-3 ψ d2² nq^1.33 / δr^0.67), with δr = 1 − c1u / u1. The margin
    fd1 falls from 1.15 at nq 15 to 1.05 at nq 40, and keeps those values outside.
    """
    nq = duty.specific_speed
    margin = 1.15 - 0.1 * min(1, max(0, (nq - 15) / 25))
    annulus = 1.5e-3 * (84.6 / duty.speed) ** 2 * duty.head * nq**1.33

    def surplus(eye: float) -> float:
        swirl = eye_velocities(flow, duty.speed, hub, eye, approach)[1]
        fraction = max(swirl / (duty.omega * eye / 2), 0.05)
        return eye - margin * math.sqrt(hub**2 + annulus / fraction**0.67)

    first = math.sqrt(hub**2 + annulus)
    return rising_root(surplus, math.sqrt(hub**2 + annulus / 2), 3 * first)


def eye_for_min_npsh(flow: float, speed: float, hub: float, approach: float = 90.0) -> float:
    """Return the eye of minimum NPSH3, d1² = dn² + 10.6 (Q / n)^(2/3) ((λc + λw) / λw)^(1/3).

    λw is the `depression` of that same eye. Our source states no range.
    """
    factor = 0.2
    for _ in range(12):  # each round gains a digit
        annulus = 10.6 * (flow / speed) ** (2 / 3) * (1 + _INLET_FACTOR / factor) ** (1 / 3)
        eye = math.sqrt(hub**2 + annulus)
        factor = depression(*eye_velocities(flow, speed, hub, eye, approach))
    return eye


def eye_for_suction_speed(
    duty: Duty,
    flow: float,
    hub: float,
    suction_speed: float,
    approach: float = 90.0,
    mixed_flow: bool = False,
) -> float:
    """Return the eye whose NPSH3 gives the suction specific speed nss = n √Q / NPSH3^0.75.

    In rpm, m³/s and m, 160 to 220 is usual, and suction impellers reach 280. To make up for the
    `npsh_factor`, the eye grows by a tenth or to a flow angle of 12°. A small pump may fall short.
    """

    def reached(eye: float, on_test: bool = False) -> float:
        npsh = npsh_required(*eye_velocities(flow, duty.speed, hub, eye, approach))
        npsh *= npsh_factor(eye, duty.specific_speed, mixed_flow) if on_test else 1
        return float(duty.speed * math.sqrt(duty.flow) / npsh**0.75)

    large, small = (eye_for_flow_angle(flow, duty.speed, hub, a, approach) for a in _SUCTION_ANGLES)
    if not reached(small) <= suction_speed <= reached(large):
        raise SizingError(
            f"impeller.suction_specific_speed = {suction_speed:.4g} is out of reach round this hub",
            f"give {math.ceil(reached(small))} to {math.floor(reached(large))}, in rpm, m³/s and "
            "m (a US figure is 51.65 times larger)",
            keys="impeller.suction_specific_speed",
            value=suction_speed,
            limit=(reached(small), reached(large)),
        )
    plain = rising_root(lambda eye: reached(eye) - suction_speed, small, large)
    widest = max(eye_for_flow_angle(flow, duty.speed, hub, _WIDEST_ANGLE, approach), 1.1 * plain)
    return root_or_bound(lambda eye: reached(eye, on_test=True) - suction_speed, plain, widest)
