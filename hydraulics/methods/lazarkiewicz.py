"""Sizing after Łazarkiewicz and Troskolański (1965), with Pfleiderer's slip."""

import math

from hydraulics.duty import GRAVITY, NS_PER_NQ
from hydraulics.efficiency import GULICH_FLOWS, hydraulic_efficiency, leakage_ratio
from hydraulics.impeller import Proposal, Request
from hydraulics.methods.lobanoff import capacity_constant
from hydraulics.ranges import Range
from hydraulics.solve import rising_root
from hydraulics.triangles import blockage

# These are the middles of the method's ranges.
_DECELERATION = 0.725  # cm2 / cm1
_EYE_VELOCITY = 0.95  # over cm1
_INCIDENCE = 4.0
_VOLUTE_FACTOR = 0.75
# These two are our own choices.
_OUTLET_ANGLE = 25.0
_OUTLET_THICKNESS = 0.018  # over d2

_SPEEDS = Range("The velocity chart of Łazarkiewicz's method", "Ns", 400, 3200)
_RADII = Range("Pfleiderer's slip", "an inlet over outlet radius", 0, 0.5)


def pfleiderer_correction(angle: float, blades: int, radius_ratio: float) -> float:
    """Return Pfleiderer's Cp = 2 ψ / (z (1 − (r1 / r2)²)), with ψ = 0.75 (1 + β2 / 60°).

    `angle` is β2. The source gives 0.65 to 0.85 for a volute, of which we take the middle. We use
    it up to r1 / r2 = 0.5.

    >>> round(pfleiderer_correction(30, 6, 0.5), 2)
    0.5
    """
    return 2 * _VOLUTE_FACTOR * (1 + angle / 60) / (blades * (1 - radius_ratio**2))


def blade_count(radius_ratio: float, inlet_angle: float, outlet_angle: float) -> float:
    """Return z = 6.5 (d2 + d1) / (d2 − d1) · sin((β1 + β2) / 2). Our source states no range.

    >>> round(blade_count(0.4, 20, 25), 1)
    5.8
    """
    mean = math.radians(inlet_angle + outlet_angle) / 2
    return 6.5 * (1 + radius_ratio) / (1 - radius_ratio) * math.sin(mean)


def propose(request: Request) -> Proposal:
    """Solve u2 = a + √(a² + g Hth (1 + Cp)), with a = cm2 / (2 tan β2), and the blade count.

    The method's own chart of cm2 is not at hand, so Lobanoff's for five or six blades stands in.
    That chart covers Ns 400 to 3200.
    """
    duty = request.duty
    ns = duty.specific_speed * NS_PER_NQ
    flow = duty.flow * (1 + leakage_ratio(duty.specific_speed))
    outlet_velocity = capacity_constant(ns, 6) * duty.spouting_velocity
    inlet_velocity = outlet_velocity / _DECELERATION
    eye = math.sqrt(request.hub**2 + 4 * flow / (math.pi * _EYE_VELOCITY * inlet_velocity))
    inlet = math.sqrt((eye**2 + request.hub**2) / 8)  # the radius that halves the flow
    inlet_angle = math.degrees(math.atan2(inlet_velocity, duty.omega * inlet)) + _INCIDENCE
    a = outlet_velocity / (2 * math.tan(math.radians(_OUTLET_ANGLE)))
    work = GRAVITY * duty.head / hydraulic_efficiency(duty)

    def radius(blades: int) -> float:
        def surplus(r2: float) -> float:
            slip = pfleiderer_correction(_OUTLET_ANGLE, blades, inlet / r2)
            return duty.omega * r2 - a - math.sqrt(a * a + work * (1 + slip))

        return rising_root(surplus, 1.01 * inlet, inlet + 4 * duty.spouting_velocity / duty.omega)

    def miscount(blades: int) -> float:
        return abs(blade_count(inlet / radius(blades), inlet_angle, _OUTLET_ANGLE) - blades)

    blades = request.blades or min(range(4, 10), key=miscount)
    outer = radius(blades)
    narrowing = blockage(blades, _OUTLET_THICKNESS * 2 * outer, outer, _OUTLET_ANGLE)
    remarks = _SPEEDS.outside(ns) + _RADII.outside(inlet / outer)
    return Proposal(
        method="lazarkiewicz",
        outlet_diameter=2 * outer,
        outlet_width=narrowing * flow / (outlet_velocity * math.tau * outer),
        blades=blades,
        outlet_angle=_OUTLET_ANGLE,
        eye_diameter=eye,
        remarks=remarks + GULICH_FLOWS.outside(duty.pump_flow * 3600),
    )
