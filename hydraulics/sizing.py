"""From a method's proposal and the user's pins to a centrifugal impeller that meets the duty.

A method that fixes diameter, width and angle together also implies how much work its blades do.
That is kept as a factor on the swirl, so that pins move its pump by the same physics as any other.
"""

import math
from collections.abc import Callable

from hydraulics import eye as eyes
from hydraulics import shaft
from hydraulics.duty import Duty
from hydraulics.efficiency import hydraulic_efficiency, leakage_ratio
from hydraulics.errors import SizingError, mm
from hydraulics.impeller import Aims, Impeller, ImpellerPins, Proposal, Request, Vanes
from hydraulics.methods import gulich, lazarkiewicz, lobanoff, tuzson
from hydraulics.solve import root_or_bound
from hydraulics.triangles import Triangle, demand_passage, outlet_triangle

METHODS: dict[str, Callable[[Request], Proposal]] = {
    "gulich": gulich.propose,
    "lobanoff": lobanoff.propose,
    "lazarkiewicz": lazarkiewicz.propose,
    "tuzson": tuzson.propose,
}
# The usual and the widest range of β2 (Gülich 2007).
USUAL_OUTLET_ANGLES = (20.0, 27.0)
OUTLET_ANGLES = (15.0, 45.0)
# The other limits are our own.
# How far a free outlet width follows a pinned diameter and angle, as multiples of the usual one.
_WIDTH_RANGE = (0.6, 1.5)
# Beyond this fraction of the outlet diameter, an eye leaves no room for a shroud and its neck.
LARGEST_EYE = 0.85
_LARGEST_MIXED_EYE = 0.94
_MAX_SWIRL = 0.96  # c2u / u2


def shaft_and_hub(
    power: float, speed: float, pins: ImpellerPins, min_wall: float, keyed: bool = True
) -> tuple[float, float]:
    """Return the bore and the hub's diameter in the eye, for a power in W and a speed in rpm."""
    bore = pins.shaft_diameter or shaft.shaft_diameter(power, speed)
    hub = pins.hub_diameter or shaft.hub_diameter(bore, min_wall, keyed)
    minimum = 2.04 * (shaft.bore_reach(bore) if keyed else bore / 2)
    if hub < minimum:
        raise SizingError(
            f"impeller.hub_diameter = {mm(hub)} does not enclose the {mm(bore)} shaft and its "
            "keyway",
            f"make it at least {mm(minimum)}, or pin a smaller impeller.shaft_diameter",
            keys="impeller.hub_diameter impeller.shaft_diameter",
            value=hub,
            limit=minimum,
        )
    return bore, hub


def size_impeller(
    request: Request, proposal: Proposal, vanes: Vanes, pins: ImpellerPins, aims: Aims
) -> Impeller:
    """Solve H = ηh u2 c2u / g for the main dimensions that the pins leave free.

    `with_leading_edge` adds the inlet angles once the edge is drawn. Where the pins leave nothing
    that can meet the duty, `Impeller.head` shows the miss.
    """
    duty, hub = request.duty, request.hub
    leakage = leakage_ratio(duty.specific_speed) if aims.leakage is None else aims.leakage
    flow = duty.flow * (1 + leakage)
    efficiency = aims.efficiency or hydraulic_efficiency(duty)
    eye = pins.eye_diameter or max(_eye(duty, flow, hub, proposal, aims), proposal.min_eye)
    if eye < 1.15 * hub:
        key, value, limit = "impeller.eye_diameter", eye, 1.15 * hub
        if pins.hub_diameter and not pins.eye_diameter:
            key, value, limit = "impeller.hub_diameter", hub, eye / 1.15
        raise SizingError(
            f"{key} = {mm(value)} leaves no passage between the hub ({mm(hub)}) and the eye "
            f"({mm(eye)})",
            "the eye must be at least 1.15 hub diameters, so widen the eye, or pin a smaller hub "
            "or shaft",
            keys=dict.fromkeys((key, "impeller.eye_diameter", "impeller.hub_diameter")),
            value=value,
            limit=limit,
        )

    mean = proposal.mean_ratio
    inner = math.sqrt(2 * mean**2 - 1)

    def triangle(diameter: float, width: float, angle: float, work: float) -> Triangle:
        return outlet_triangle(
            flow,
            duty.omega,
            diameter=mean * diameter,
            width=width * aims.outlet_cosine * (1 + inner) / (2 * mean),
            angle=angle,
            blades=vanes.at_outlet,
            thickness=vanes.outlet,
            inlet_radius=aims.edge_ratio * eye / 2 * mean,  # it counts against d2a
            work=work,
            slip_constant=proposal.slip_constant,
        )

    def usual_width(diameter: float) -> float:
        rule = proposal.outlet_width * diameter / proposal.outlet_diameter
        if pins.outlet_width or proposal.outlet_angle is not None:
            return pins.outlet_width or rule
        return min(max(rule, aims.min_width), 1.3 * rule, 0.95 * (eye - hub) / 2)

    implied = 1.0
    if proposal.outlet_angle is not None:
        own = triangle(proposal.outlet_diameter, proposal.outlet_width, proposal.outlet_angle, 1)
        implied = duty.head / max(efficiency * own.euler_head, 0.5 * duty.head)
        if own.swirl > 0:  # no blade turns the liquid faster than itself
            implied = min(implied, _MAX_SWIRL * own.blade_speed / own.swirl)
    work = implied * aims.head_factor
    diameter, width, angle = _outlet(
        lambda d, b, beta: efficiency * triangle(d, b, beta, work).euler_head / duty.head - 1,
        usual_width,
        proposal.outlet_diameter,
        pins,
        proposal.outlet_angle or aims.outlet_angle,
    )
    outlet = triangle(diameter, width, angle, work)
    _demand_room(pins, eye, diameter, width, inner)
    demand_passage(outlet, "outlet", vanes.at_outlet, vanes.outlet)
    if outlet.swirl < 0.05 * outlet.blade_speed:
        raise SizingError(
            f"impeller.outlet_diameter {mm(diameter)}, outlet_width {mm(width)} and outlet_angle "
            f"{angle:.3g}° give next to no head at the duty flow",
            "raise them, or release one",
            keys="impeller.outlet_diameter impeller.outlet_width impeller.outlet_angle",
        )
    return Impeller(
        proposal.method, vanes, diameter, width, eye, hub, request.shaft, flow, efficiency, outlet,
        work_factor=implied, approach_angle=aims.approach_angle,
    )  # fmt: skip


def _eye(duty: Duty, flow: float, hub: float, proposal: Proposal, aims: Aims) -> float:
    approach = aims.approach_angle
    if aims.eye_design == "least-velocity":
        return eyes.eye_for_min_velocity(duty, flow, hub, approach)
    if aims.eye_design == "least-npsh":
        return eyes.eye_for_min_npsh(flow, duty.speed, hub, approach)
    if aims.eye_design == "suction-speed":
        mixed = proposal.mean_ratio != 1
        return eyes.eye_for_suction_speed(duty, flow, hub, aims.suction_speed, approach, mixed)
    if aims.eye_design is None and proposal.eye_diameter is not None:
        return proposal.eye_diameter
    eye = eyes.eye_for_flow_angle(flow, duty.speed, hub, aims.eye_flow_angle, approach)
    return eye if proposal.mean_ratio == 1 else min(eye, 0.9 * proposal.outlet_diameter)


def _outlet(
    surplus: Callable[[float, float, float], float],
    usual_width: Callable[[float], float],
    usual_diameter: float,
    pins: ImpellerPins,
    usual_angle: float | None,
) -> tuple[float, float, float]:
    """Return the diameter, width and angle that bring the `surplus` of head nearest to zero."""

    def angle_for(diameter: float, low: float, high: float) -> float:
        width = usual_width(diameter)
        # Slip grows with the angle, so the head has a peak that may lie inside the range.
        steps = [low + (high - low) * i / 30 for i in range(31)]
        peak = max(steps, key=lambda angle: surplus(diameter, width, angle))
        return root_or_bound(lambda angle: surplus(diameter, width, angle), low, peak)

    if pins.outlet_diameter is None:
        angle = pins.outlet_angle or usual_angle or angle_for(usual_diameter, *USUAL_OUTLET_ANGLES)
        low, high = 0.7 * usual_diameter, 2 * usual_diameter
        diameter = root_or_bound(lambda d: surplus(d, usual_width(d), angle), low, high)
        return diameter, usual_width(diameter), angle
    diameter = pins.outlet_diameter
    angle = pins.outlet_angle or angle_for(diameter, *OUTLET_ANGLES)
    width = usual_width(diameter)
    if pins.outlet_width is None:
        narrowest, widest = (factor * width for factor in _WIDTH_RANGE)
        width = root_or_bound(lambda b: surplus(diameter, b, angle), narrowest, widest)
    return diameter, width, angle


def _demand_room(
    pins: ImpellerPins, eye: float, diameter: float, width: float, inner: float
) -> None:
    """Refuse an eye or a width that does not fit. `inner` is the hub's d2 over the shroud's."""
    largest, slant = LARGEST_EYE if inner == 1 else _LARGEST_MIXED_EYE, (1 - inner) * diameter / 2
    if width < 1.1 * slant:
        raise SizingError(
            f"impeller.outlet_width of {mm(width)} is too narrow for the slanted outlet of this "
            "mixed-flow impeller",
            f"make it at least {mm(1.1 * slant)}",
            keys="impeller.outlet_width",
            value=width,
            limit=1.1 * slant,
        )
    if eye > largest * diameter:
        key, value, limit = "impeller.eye_diameter", eye, largest * diameter
        cause = f"{key} of {mm(eye)} is too large for the {mm(diameter)} outlet"
        if pins.outlet_diameter and not pins.eye_diameter:
            key, value, limit = "impeller.outlet_diameter", diameter, eye / largest
            cause = f"{key} = {mm(diameter)} is too small for the {mm(eye)} eye"
        mend = (
            f"the eye can be at most {largest} of the outlet diameter, so pin a smaller eye or a "
            "larger outlet, or lower duty.speed"
        )
        keys = (key, "impeller.eye_diameter", "impeller.outlet_diameter", "duty.speed")
        raise SizingError(cause, mend, keys=dict.fromkeys(keys), value=value, limit=limit)
    if width > 0.4 * diameter:
        raise SizingError(
            f"impeller.outlet_width = {mm(width)} is too wide for an impeller of {mm(diameter)}",
            f"make it at most {mm(0.4 * diameter)}",
            keys="impeller.outlet_width",
            value=width,
            limit=0.4 * diameter,
        )
