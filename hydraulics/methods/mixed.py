"""Gülich's proportions of a mixed-flow impeller, whose outlet slants towards the hub."""

import math
from dataclasses import replace

import numpy as np

from hydraulics.arrays import Array
from hydraulics.impeller import Proposal, Request
from hydraulics.methods import gulich
from hydraulics.ranges import Range
from hydraulics.triangles import Triangle

NQ_RANGE = (55.0, 180.0)
# The swirl across the outlet goes with the radius to this power.
SWIRL_LAWS = {"free-vortex": -1, "constant": 0, "forced-vortex": 1}
_SPEEDS = Range("Gülich's mixed-flow sizing", "nq", 40, 170)
_OUTLET_ANGLES = (8.0, 80.0)


def mean_diameter_ratio(nq: float) -> float:
    """d2m / d2a = exp(−0.04 (nq / 30 − 1)), at most 1.

    >>> round(mean_diameter_ratio(120), 3)
    0.887
    """
    return min(1, math.exp(-0.04 * (nq / 30 - 1)))


def outer_angle(nq: float) -> float:
    """The angle of the shroud to the radius at the outlet: 90° (nq / 200)^0.74."""
    return float(90 * (nq / 200) ** 0.74)


def outer_solidity(nq: float) -> float:
    """The outer blade's length over its pitch: 0.64 (200 / nq)^0.74."""
    return float(0.64 * (200 / nq) ** 0.74)


def propose(request: Request) -> Proposal:
    """The radial rules, for the outer diameter. Slip has f1 = 1.02 + 0.0012 (nq − 50)."""
    nq = request.duty.specific_speed
    return replace(
        gulich.propose(request),
        mean_ratio=mean_diameter_ratio(nq),
        slip_constant=1.02 + 1.2e-3 * (nq - 50),
        remarks=_SPEEDS.outside(nq),
    )


def outlet_angles(mean: Triangle, radii: Array, law: str) -> Array:
    """β2 in degrees on streamlines of equal flow, with the mean one's slip and its work in all."""
    fractions = radii / mean.radius
    swirl = fractions ** SWIRL_LAWS[law]
    swirl *= mean.swirl / np.trapezoid(swirl * fractions, dx=1 / (len(radii) - 1))
    narrowed = mean.meridional_velocity * mean.blockage
    lag = narrowed / math.tan(math.radians(mean.blade_angle))
    middle = len(radii) // 2
    # The mean streamline keeps its angle, which the head was solved for.
    lags = lag + mean.slip * mean.blade_speed * (fractions - 1) - (swirl - swirl[middle])
    return np.asarray(np.clip(np.degrees(np.arctan2(narrowed, lags)), *_OUTLET_ANGLES))
