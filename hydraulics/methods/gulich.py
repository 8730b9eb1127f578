"""The proportions of a radial impeller after Gülich (2007), which we use for nq 7 to 80.

Our sources state no range for the single rules.
"""

import math
from dataclasses import replace

from hydraulics.duty import Duty
from hydraulics.efficiency import GULICH_FLOWS, hydraulic_efficiency, overall_efficiency
from hydraulics.impeller import Proposal, Request

NQ_RANGE = (7.0, 80.0)
_LARGE_FLOW = 0.25  # m³/s, at which we take ψ to hold as it stands; our own choice


def head_coefficient(nq: float) -> float:
    """Return ψ = 2 g H / u2² = 1.21 exp(−0.77 nq / 100). Real pumps have 0.96 ± 0.08 of it.

    >>> round(head_coefficient(25), 2)
    1.0
    """
    return 1.21 * math.exp(-0.77 * nq / 100)


def outlet_diameter(duty: Duty) -> float:
    """Return d2 in m, for Gülich's ψ times √(ηh / ηh of a pump for 0.25 m³/s).

    The root is our own correction. A small pump loses more of its head. Half of that is made up by
    the diameter, and half by steeper blades. This puts a usual catalogue pump at 0.96 of Gülich's
    ψ.

    >>> round(outlet_diameter(Duty(0.25, 40, 1000)), 3), round(84.6e-3 * (40 / 0.95) ** 0.5, 3)
    (0.549, 0.549)
    """
    ratio = _LARGE_FLOW / duty.flow
    large = replace(duty, flow=_LARGE_FLOW, speed=duty.speed / math.sqrt(ratio))
    size = math.sqrt(hydraulic_efficiency(duty) / hydraulic_efficiency(large))
    return diameter_for(duty, size * head_coefficient(duty.specific_speed))


def diameter_for(duty: Duty, coefficient: float) -> float:
    """Return d2 = (84.6 / n) √(H / ψ) in m, for the head coefficient ψ = 2 g H / u2²."""
    return 84.6 / duty.speed * math.sqrt(duty.head / coefficient)


def width_ratio(nq: float) -> float:
    """Return b2 / d2 = 0.017 + 0.262 x − 0.08 x² + 0.0093 x³, with x = nq / 100.

    >>> round(width_ratio(50), 3)
    0.129
    """
    x = nq / 100
    return 0.017 + 0.262 * x - 0.08 * x**2 + 0.0093 * x**3


def propose(request: Request) -> Proposal:
    """Propose a first diameter and width. Blade count, eye and outlet angle are left open."""
    duty = request.duty
    diameter = outlet_diameter(duty)
    return Proposal(
        method="gulich",
        outlet_diameter=diameter,
        outlet_width=width_ratio(duty.specific_speed) * diameter,
        efficiency=overall_efficiency(duty),
        remarks=GULICH_FLOWS.outside(duty.pump_flow * 3600),
    )
