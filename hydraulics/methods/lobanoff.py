"""Sizing by the design charts of Lobanoff and Ross (1992), for Ns 400 to 3600.

`ns` is the US specific speed, in rpm, gpm and ft. The tables are second-hand readings of the
charts, which we have checked only against the book's worked example.
"""

import math

import numpy as np

from hydraulics.duty import NS_PER_NQ
from hydraulics.errors import SizingError
from hydraulics.impeller import Proposal, Request
from hydraulics.ranges import Range

# Each row of a chart starts at Ns 400, goes in steps of 400, and keeps its last value from there.
_STEP = 400
# By the largest vane count of a group: K0, then Km2.
_GROUPS = {
    4: (0.975, (0.04, 0.06, 0.08, 0.099, 0.113, 0.125, 0.133)),
    6: (0.933, (0.04, 0.074, 0.10, 0.12, 0.141, 0.16, 0.177, 0.192)),
    8: (0.91, (0.04, 0.082, 0.112, 0.138, 0.16, 0.18, 0.199, 0.215, 0.229)),
}
# By the count of vanes: their outlet angle, then the head's rise to shut-off in per cent.
_VANES = {
    3: (17.0, (17, 31, 44, 57)),
    4: (20.0, (12.5, 22.5, 31, 38, 46, 53)),
    5: (23.0, (9.5, 17, 22.5, 27.5, 32.5, 37, 41)),
    6: (25.0, (8, 13.5, 18, 22, 24.5, 28, 30.5)),
    7: (27.0, (6.5, 11, 14, 17, 18.5, 21, 22.5)),
    8: (28.0, (5.5, 9, 11.5, 12.5, 13.5, 15, 16, 17)),
}
_EYE_RATIOS = (0.28, 0.34, 0.40, 0.455, 0.515, 0.56, 0.61, 0.63, 0.64)  # D1 / D2, lower curve
_THROAT_VELOCITIES = (0.555, 0.49, 0.425, 0.375, 0.33, 0.30, 0.275, 0.26, 0.265)  # K3
# D3 / D2, up to each Ns.
_CUTWATERS = ((1000, 1.05), (1500, 1.06), (2500, 1.07), (math.inf, 1.09))
# A vane's thickness along the rim over D2: half an inch on the 11.66 in of the book's example.
_VANE_FRACTION = 0.5 / 11.66
_VANE_COUNTS = Range("Lobanoff's method", "a blade count", min(_VANES), max(_VANES))


def _read(row: tuple[float, ...], ns: float) -> float:
    return float(np.interp(ns, _STEP * np.arange(1, len(row) + 1), row))


def _group(vanes: int) -> tuple[float, tuple[float, ...]]:
    return next((group for limit, group in _GROUPS.items() if vanes <= limit), _GROUPS[8])


def capacity_constant(ns: float, vanes: int) -> float:
    """Return Km2 = cm2 / √(2gH), charted from Ns 400 to 2800, 3200 or 3600 by the vane count.

    >>> round(capacity_constant(1688, 6), 3)
    0.125
    """
    return _read(_group(vanes)[1], ns)


def throat_constant(ns: float) -> float:
    """Return K3, the velocity in a volute's throat over √(2gH), charted for Ns 400 to 3600.

    >>> round(throat_constant(1688), 3)
    0.365
    """
    return _read(_THROAT_VELOCITIES, ns)


def usual_rise(ns: float) -> float:
    """Return the fraction by which the head of a six-vane pump rises from BEP to shut-off.

    It is charted for Ns 400 to 2800. The straight line beyond that is our own extension.

    >>> round(usual_rise(1600), 2), round(usual_rise(3600), 3)
    (0.22, 0.355)
    """
    row = _VANES[6][1]
    return (_read(row, ns) + (row[-1] - row[-2]) * max(ns / _STEP - len(row), 0)) / 100


def vane_count(ns: float, rise: float | None) -> int:
    """Return the largest vane count whose head rises by the fraction `rise` to shut-off.

    Without a rise, our own choice is six, or seven above Ns 3200.

    >>> vane_count(1688, 0.2), vane_count(1688, 0.3), vane_count(3400, None)
    (6, 4, 7)
    """
    if rise is None:
        return 6 if ns <= 3200 else 7
    rises = {vanes: _read(row, ns) / 100 for vanes, (_, row) in _VANES.items()}
    if rise > max(rises.values()):
        raise SizingError(
            f"impeller.shutoff_rise = {rise:.0%} is more than Lobanoff's chart has at Ns {ns:.0f}",
            f"give at most {math.floor(100 * max(rises.values()))} %, or raise duty.speed",
            keys="impeller.shutoff_rise duty.speed",
            value=rise,
            limit=max(rises.values()),
        )
    return max(vanes for vanes, reached in rises.items() if reached >= rise)


def propose(request: Request) -> Proposal:
    """Propose u2 = (K0 + Ns / 12000) √(2gH) and b2 = Q / (cm2 (π D2 − z Su))."""
    duty = request.duty
    ns = duty.specific_speed * NS_PER_NQ
    vanes = request.blades or vane_count(ns, request.shutoff_rise)
    base, capacities = _group(vanes)
    diameter = 2 * (base + ns / 12000) * duty.spouting_velocity / duty.omega
    open_rim = diameter * (math.pi - vanes * _VANE_FRACTION)
    charted = Range(f"Lobanoff's chart for {vanes} blades", "Ns", _STEP, _STEP * len(capacities))
    return Proposal(
        method="lobanoff",
        outlet_diameter=diameter,
        outlet_width=duty.flow / (capacity_constant(ns, vanes) * duty.spouting_velocity * open_rim),
        blades=vanes,
        outlet_angle=_VANES[min(max(vanes, min(_VANES)), max(_VANES))][0],
        eye_diameter=_read(_EYE_RATIOS, ns) * diameter,
        cutwater_ratio=next(ratio for limit, ratio in _CUTWATERS if ns <= limit),
        spiral_law="constant-velocity",
        remarks=charted.outside(ns) + _VANE_COUNTS.outside(vanes),
    )
