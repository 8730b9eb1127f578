"""One measured value held against its range."""

import math
from dataclasses import dataclass
from typing import Literal

Status = Literal["pass", "warn", "fail"]

# A guideline warns outside its range, and fails this far beyond it. The margin is our own rule.
_GUIDELINE_SLACK = 0.25


@dataclass(frozen=True)
class Check:
    """A check is a value measured on the design, with its range and its verdict.

    `name` is its key in design.json. `value`, `low` and `high` are in `unit`, which is SI, or
    "deg", or "" for a ratio; an open end of the range is None. `status` is "pass", "warn" or
    "fail". `advice` says what the check guards, or, when it does not pass, what to change.
    """

    name: str
    value: float
    unit: str
    low: float | None
    high: float | None
    status: Status
    advice: str


def excess(value: float, low: float | None, high: float | None) -> float:
    """Return how far a value lies outside its range, as a signed fraction of the limit.

    >>> round(excess(0.3, 0.4, 0.6), 2), excess(0.5, 0.4, 0.6), round(excess(0.9, None, 0.6), 2)
    (-0.25, 0.0, 0.5)
    """
    if low is not None and value < low:
        return (value - low) / (abs(low) or 1)
    if high is not None and value > high:
        return (value - high) / (abs(high) or 1)
    return 0.0


def rounded_up(value: float, digits: int = 3) -> str:
    """Write a limit rounded up, so that a key that is set to it passes.

    >>> rounded_up(34.51), rounded_up(0.1201, 2)
    ('34.6', '0.13')
    """
    step = 10.0 ** (math.floor(math.log10(abs(value) or 1)) + 1 - digits)
    return f"{math.ceil(value / step) * step:.6g}"


def judge(
    name: str,
    value: float,
    unit: str,
    low: float | None,
    high: float | None,
    *,
    purpose: str,
    too_low: str = "",
    too_high: str = "",
    slack: float = _GUIDELINE_SLACK,
) -> Check:
    """Hold a value against its range.

    It warns up to `slack` beyond a limit and fails further out. A limit of strength or of
    manufacture has a `slack` of 0. `too_low` and `too_high` end in a colon and their mends, which
    `geomgen.design.advice` fits to the spec.
    """
    beyond = excess(value, low, high)
    if abs(beyond) < 1e-9:  # a value that is set to its limit must not fail by rounding
        return Check(name, float(value), unit, low, high, "pass", purpose)
    status: Status = "warn" if abs(beyond) <= slack else "fail"
    return Check(name, float(value), unit, low, high, status, too_low if beyond < 0 else too_high)
