"""Sizing after Tuzson (2000), as Pavlopoulou (2010) restates it, for 21 to 1000 m³/h."""

import math

import numpy as np

from hydraulics.duty import GRAVITY, NS_PER_NQ, Duty
from hydraulics.errors import SizingError
from hydraulics.impeller import Proposal, Request
from hydraulics.ranges import Range
from hydraulics.triangles import wiesner_slip

# These two are our own choices.
_BLADES = 6
_OUTLET_ANGLE = 22.5
_SPEEDS = Range("Tuzson's head coefficient", "Ns", 1000, 4000)
FLOWS = Range("Tuzson's method", "a flow", 21, 1000, " m³/h")


def efficiency(duty: Duty) -> float:
    """Return η = 0.94 − 0.708 Q^−0.327 − 0.29 (0.32 − log(nq / 21.2))², with Q in m³/h.

    >>> round(efficiency(Duty(200 / 3600, 30, 1450)), 2)
    0.8
    """
    size = 10 ** (-0.3274237 * math.log10(duty.flow * 3600) - 0.1498048)
    return float(0.94 - size - 0.29 * (0.32 - math.log10(60 * duty.specific_speed / 1272.43)) ** 2)


def propose(request: Request) -> Proposal:
    """Propose u2 from ψ = g H / (η u2²), and b2 from φ = (σ − ψ) tan β2.

    ψ falls evenly from 0.70 at Ns 1000 to 0.45 at Ns 4000. The eye is that of the minimum relative
    velocity, 1.533 (Q / ω)^(1/3), to which we add the hub's area.
    """
    duty, blades = request.duty, request.blades or _BLADES
    ns, overall = duty.specific_speed * NS_PER_NQ, efficiency(duty)
    work = float(np.interp(ns, (1000, 4000), (0.70, 0.45)))
    slip = wiesner_slip(_OUTLET_ANGLE, blades)
    flow_coefficient = (slip - work) * math.tan(math.radians(_OUTLET_ANGLE))
    if overall < 0.2:
        raise SizingError(
            f"impeller.method = 'tuzson' expects no useful efficiency at {duty.flow * 3600:.3g} "
            "m³/h",
            "use 'gulich'",
            keys="impeller.method",
        )
    if flow_coefficient < 0.02:
        raise SizingError(
            f"impeller.blades = {blades} slip too much for the head coefficient of "
            "impeller.method = 'tuzson'",
            f"use {_BLADES} blades, or 'gulich'",
            keys="impeller.blades impeller.method",
        )
    tip_speed = math.sqrt(GRAVITY * duty.head / (overall * work))
    diameter = 2 * tip_speed / duty.omega
    return Proposal(
        method="tuzson",
        outlet_diameter=diameter,
        outlet_width=duty.flow / (math.pi * diameter * tip_speed * flow_coefficient),
        blades=blades,
        outlet_angle=_OUTLET_ANGLE,
        eye_diameter=math.hypot(1.533 * (duty.flow / duty.omega) ** (1 / 3), request.hub),
        cutwater_ratio=1.1,
        efficiency=overall,
        remarks=_SPEEDS.outside(ns) + FLOWS.outside(duty.flow * 3600),
    )
