"""Impellers for solids, and for specific speeds below those of curved blades.

The ranges are Gülich's (Centrifugal Pumps, chapter 7). The rules of the vortex impeller are our
own estimates, set so that it reaches about two thirds of a closed impeller's efficiency.
"""

import math
from collections.abc import Callable
from dataclasses import replace

from hydraulics.duty import Duty
from hydraulics.efficiency import hydraulic_efficiency
from hydraulics.errors import SizingError, mm
from hydraulics.eye import eye_for_flow_angle
from hydraulics.impeller import Proposal, Request
from hydraulics.methods import gulich
from hydraulics.ranges import Range

STRAIGHT = ("vortex", "radial-blade", "drilled-disc")  # the kinds whose passages run along radii
NQ_RANGES = {
    "non-clog": (10.0, 80.0),
    "vortex": (10.0, 80.0),
    "radial-blade": (4.0, 20.0),
    "drilled-disc": (3.0, 15.0),
}
HEAD_COEFFICIENTS = {"vortex": (0.7, 1.05), "radial-blade": (1.2, 1.5), "drilled-disc": (1.1, 1.25)}
HOLE_VELOCITIES = (0.06, 0.08)  # over u2
# The head at shut-off over that at the best point.
SHUTOFF_RATIOS = {"vortex": 1.22, "radial-blade": 1.06, "drilled-disc": 1.12}
# Of a vortex impeller: the share of its work that the circulation in front of it wastes, and the
# share of its swirl that reaches the casing.
RECESS_LOSS, RECESS_SWIRL = 0.26, 0.6
# About what each reaches of a closed impeller's efficiency, for a first guess of the power.
EFFICIENCY_FRACTIONS = {"vortex": 0.6, "radial-blade": 0.9, "drilled-disc": 0.8, "non-clog": 0.9}

_SPHERE_RATIO = 0.17  # to d2, where none is asked for
_MOST_SPHERE = 0.3
_SLIP = Range("Wiesner's slip", "a count of blades", 3)
_LEAKAGE = 1.08  # the flow through a drilled disc over that which it delivers


def hydraulic_fraction(kind: str, duty: Duty) -> float | None:
    """The hydraulic efficiency of a kind whose swirl is far beyond the loss model's range.

    It is Gülich's for any pump of this duty, up to what his head coefficients imply.
    """
    most = {"radial-blade": 0.78, "drilled-disc": 0.68}.get(kind)
    return most and min(most, hydraulic_efficiency(duty))


def _diameter(duty: Duty, head_coefficient: float) -> float:
    return 84.6 / duty.speed * math.sqrt(duty.head / head_coefficient)


def _sphere(request: Request, diameter: float) -> float:
    sphere = request.sphere or _SPHERE_RATIO * diameter
    if sphere > _MOST_SPHERE * diameter:
        raise SizingError(
            f"impeller.passage_diameter = {mm(sphere)} is too large for an impeller of about "
            f"{mm(diameter)}; give at most {mm(0.99 * _MOST_SPHERE * diameter)}, or lower "
            "duty.speed, which makes the pump larger"
        )
    return sphere


def non_clog(request: Request) -> Proposal:
    """Few thick blades. Eye and outlet are wider than the sphere, which sets their count.

    >>> non_clog(Request(Duty(0.055, 20, 1450), 0.03, 0.04, sphere=0.05)).blades
    3
    """
    usual = gulich.propose(request)
    diameter = 1.04 * usual.outlet_diameter  # few blades slip more
    sphere = _sphere(request, diameter)
    blades = 1 + sum(sphere / diameter <= limit for limit in (0.27, 0.19, 0.14))
    return replace(
        usual,
        outlet_diameter=diameter,
        outlet_width=max(usual.outlet_width, 1.12 * sphere),
        blades=blades,
        sphere=sphere,
        min_eye=request.hub + 2.3 * sphere,
        efficiency=None,
        remarks=_SLIP.outside(request.blades or blades),
    )


def vortex(request: Request) -> Proposal:
    """ψ = 1.05 − 0.004 nq and b2 / d2 = 0.13 + 0.002 nq. The sphere passes in front of it."""
    duty, nq = request.duty, request.duty.specific_speed
    diameter = _diameter(duty, 1.05 - 0.004 * nq)
    sphere = _sphere(request, diameter)
    eye = eye_for_flow_angle(duty.flow, duty.speed, 0.0, 19)
    return Proposal(
        "gulich", diameter, (0.13 + 0.002 * nq) * diameter, blades=9, outlet_angle=90,
        eye_diameter=max(eye, 1.05 * sphere, 1.3 * request.hub), sphere=sphere,
    )  # fmt: skip


def radial_blade(request: Request) -> Proposal:
    """ψ = 1.35, with four blades from the eye and twelve shorter ones."""
    duty = request.duty
    diameter = _diameter(duty, 1.35)
    return Proposal(
        "gulich", diameter, 1.3 * gulich.width_ratio(duty.specific_speed) * diameter, blades=4,
        outlet_angle=90, eye_diameter=eye_for_flow_angle(duty.flow, duty.speed, request.hub, 17),
    )  # fmt: skip


def drilled_disc(request: Request) -> Proposal:
    """ψ = 1.18, and 0.07 u2 in the holes, whose diameter is the outlet's width.

    The eye is large enough to leave a third of its circumference between them.
    """
    duty, holes = request.duty, request.blades or 6
    diameter = _diameter(duty, 1.18)
    area = _LEAKAGE * duty.flow / (sum(HOLE_VELOCITIES) / 2 * duty.omega * diameter / 2)
    hole = math.sqrt(4 / math.pi * area / holes)
    eye = eye_for_flow_angle(duty.flow, duty.speed, request.hub, 17)
    minimum = max(hole / math.sin(0.67 * math.pi / max(holes, 3)), request.hub + 1.2 * hole)
    return Proposal(
        "gulich", diameter, hole, blades=holes, outlet_angle=90, eye_diameter=max(eye, minimum)
    )


PROPOSALS: dict[str, Callable[[Request], Proposal]] = {
    "non-clog": non_clog,
    "vortex": vortex,
    "radial-blade": radial_blade,
    "drilled-disc": drilled_disc,
}
