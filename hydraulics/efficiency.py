"""Statistical efficiencies: first guesses for sizing, and yardsticks for the loss model."""

import math
from collections.abc import Callable

from hydraulics.duty import Duty
from hydraulics.ranges import Range

# Gülich's correlations hold from this flow in m³/s upwards.
MIN_FLOW = 0.005
_MIXED_FLOW = 80.5  # the nq above which we take the form for mixed-flow and axial pumps
GULICH_FLOWS = Range("Gülich's efficiency", "a flow", MIN_FLOW * 3600, unit=" m³/h")


def overall_efficiency(duty: Duty) -> float:
    """Return the efficiency at the BEP from the statistics of Gülich (2007).

        single stage   η = 1 − 0.095 q^m − 0.3 (0.35 − log(nq / 23))² q^0.05
        double entry   η = 1 − 0.095 q^m − 0.35 (0.35 − log(nq / 17.7))² q^0.05
        multistage     η = 1 − 0.116 q^m − 0.4 (0.26 − log(nq / 25))²
        mixed, axial   η = 1 − 0.095 q^m − 0.09 log(nq / 45)^2.5

    Here q = 1 / Q with the pump's flow in m³/s, and m is the `_exponent` for c = 0.1. They hold
    from 0.005 m³/s, the first up to nq 100 and the last from nq 45. They scatter by ±0.2 (1 − η).

    >>> round(overall_efficiency(Duty(200 / 3600, 30, 1450)), 2)
    0.82
    """
    nq = duty.specific_speed

    def correlation(q: float) -> float:
        size = q ** _exponent(0.1, q, nq)
        if nq > _MIXED_FLOW:
            return float(1 - 0.095 * size - 0.09 * math.log10(nq / 45) ** 2.5)
        if duty.stages > 1:
            return float(1 - 0.116 * size - 0.4 * (0.26 - math.log10(nq / 25)) ** 2)
        factor, best = (0.3, 23.0) if duty.eyes == 1 else (0.35, 17.7)
        return float(1 - 0.095 * size - factor * (0.35 - math.log10(nq / best)) ** 2 * q**0.05)

    return _scaled(correlation, duty.pump_flow)


def hydraulic_efficiency(duty: Duty) -> float:
    """Return the hydraulic efficiency at the BEP from the statistics of Gülich (2007).

        single stage   ηh = 1 − 0.055 q^m − 0.2 (0.26 − log(nq / 25))² q^0.1
        multistage     ηh = 1 − 0.065 q^m − 0.23 (0.3 − log(nq / 23))² q^0.05
        mixed, axial   ηh = 1 − 0.055 q^m − 0.09 log(nq / 45)^2.5

    The symbols and the ranges are those of `overall_efficiency`, with c = 0.08.

    >>> round(hydraulic_efficiency(Duty(200 / 3600, 30, 1450)), 2)
    0.91
    """
    nq = duty.specific_speed

    def correlation(q: float) -> float:
        size = q ** _exponent(0.08, q, nq)
        if nq > _MIXED_FLOW:
            return float(1 - 0.055 * size - 0.09 * math.log10(nq / 45) ** 2.5)
        if duty.stages > 1:
            return float(1 - 0.065 * size - 0.23 * (0.3 - math.log10(nq / 23)) ** 2 * q**0.05)
        return float(1 - 0.055 * size - 0.2 * (0.26 - math.log10(nq / 25)) ** 2 * q**0.1)

    return _scaled(correlation, duty.pump_flow)


def market_efficiency(flow: float, nq: float) -> float:
    """Return the efficiency that six in ten end-suction pumps on the European market reached.

        100 η = 88.59 x + 13.46 y − 11.48 x² − 0.85 y² − 0.38 x y − 128.07

    Here x = ln nq and y = ln Q in m³/h, though `flow` is given in m³/s. This is the surface of
    Regulation (EU) 547/2012 for a minimum efficiency index of 0.4 at 1450 rpm. It holds for nq 6 to
    80 and 6 to 1000 m³/h. We have not checked it against the regulation's text.

    >>> round(market_efficiency(200 / 3600, 26.7), 2)
    0.8
    """
    x, y = math.log(nq), math.log(flow * 3600)
    return (88.59 * x + 13.46 * y - 11.48 * x**2 - 0.85 * y**2 - 0.38 * x * y - 128.07) / 100


def leakage_ratio(nq: float) -> float:
    """Return the wear ring's leakage over the delivered flow, without balance holes.

    It is 4.1 / nq^1.6 below nq 27, and 0.15 / nq^0.6 above. Source: Gülich (2007), for which we
    know no further range.

    >>> round(leakage_ratio(15), 3), round(leakage_ratio(60), 3)
    (0.054, 0.013)
    """
    return float(4.1 / nq**1.6 if nq < 27 else 0.15 / nq**0.6)


def _exponent(factor: float, q: float, nq: float) -> float:
    """Return m = c a q^0.15 (45 / nq)^0.06, where a is 1 up to 1 m³/s and 0.5 above."""
    return float(factor * (1 if q >= 1 else 0.5) * q**0.15 * (45 / nq) ** 0.06)


def _scaled(correlation: Callable[[float], float], flow: float) -> float:
    """Evaluate a correlation of q, and extend it below its range, where it would collapse.

    There the losses go on as 1 / η − 1 ∝ Q^−0.25, which is our own estimate.
    """
    efficiency = correlation(1 / max(flow, MIN_FLOW))
    return float(1 / (1 + (1 / efficiency - 1) * max(1, MIN_FLOW / flow) ** 0.25))
