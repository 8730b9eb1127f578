"""The proportions of a mixed-flow impeller after Gülich (2007). Its outlet slants to the hub.

The source gives them for nq 40 to 160, and calls 200 possible. We remark on a use above 170.
"""

import math
from dataclasses import replace

import numpy as np

from hydraulics.arrays import Array
from hydraulics.impeller import Proposal, Request
from hydraulics.methods import gulich
from hydraulics.ranges import Range
from hydraulics.triangles import Triangle

NQ_RANGE = (55.0, 180.0)  # in which we offer this type
# The swirl across the outlet goes with the radius to this power.
SWIRL_LAWS = {"free-vortex": -1, "constant": 0, "forced-vortex": 1}
_SPEEDS = Range("Gülich's mixed-flow sizing", "nq", 40, 170)
_OUTLET_ANGLES = (8.0, 80.0)  # our own limits


def mean_diameter_ratio(nq: float) -> float:
    """Return d2m / d2a = exp(−0.04 (nq / 30 − 1)), which is at most 1.

    >>> round(mean_diameter_ratio(120), 3)
    0.887
    """
    return min(1, math.exp(-0.04 * (nq / 30 - 1)))


def outer_angle(nq: float) -> float:
    """Return the angle between shroud and radius at the outlet, 90° (nq / 200)^0.74 ± 5°."""
    return float(90 * (nq / 200) ** 0.74)


def outer_solidity(nq: float) -> float:
    """Return the outer blade's length over its pitch, 0.64 (200 / nq)^0.74."""
    return float(0.64 * (200 / nq) ** 0.74)


def propose(request: Request) -> Proposal:
    """Apply the radial rules to the outer diameter, with f1 = 1.02 + 0.0012 (nq − 50) for slip."""
    nq = request.duty.specific_speed
    return replace(
        gulich.propose(request),
        mean_ratio=mean_diameter_ratio(nq),
        slip_constant=1.02 + 1.2e-3 * (nq - 50),
        remarks=_SPEEDS.outside(nq),
    )


def outlet_angles(mean: Triangle, radii: Array, law: str) -> Array:
    """Return β2 on streamlines of equal flow, from tan β2 = c2m τ2 / (γ u2 − c2u).

    c2u varies with the radius by the `law`, and all streamlines have the mean one's slip.
    """
    ratios = radii / mean.radius
    swirl = ratios ** SWIRL_LAWS[law]
    swirl *= mean.swirl / np.trapezoid(swirl * ratios, dx=1 / (len(radii) - 1))
    narrowed = mean.meridional_velocity * mean.blockage
    lag = narrowed / math.tan(math.radians(mean.blade_angle))
    middle = len(radii) // 2
    # The mean streamline keeps its angle, which the head was solved for.
    lags = lag + mean.slip * mean.blade_speed * (ratios - 1) - (swirl - swirl[middle])
    return np.asarray(np.clip(np.degrees(np.arctan2(narrowed, lags)), *_OUTLET_ANGLES))
