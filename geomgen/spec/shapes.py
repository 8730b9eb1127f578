"""The lists in a spec that hold a wall's control points or a blade's angles."""

import json
from dataclasses import dataclass
from typing import Any

import numpy as np
from pydantic import ValidationInfo

from geomgen.spec.rules import Rule, is_number

Points = tuple[tuple[float, float], ...]


def _numbers(value: Any, shape: tuple[int, ...], mend: str, low: float, high: float) -> Any:
    """Return an array of numbers between two limits, from a list or from the text of one."""
    try:
        items = np.array(json.loads(value) if isinstance(value, str) else value, dtype=object)
    except (ValueError, RecursionError):
        raise ValueError(mend) from None
    if items.shape != shape or not all(is_number(x) and low <= x <= high for x in items.flat):
        raise ValueError(mend)
    return items.astype(float)


class WallPoints(Rule):
    """These are four [radial, axial] fractions of the way from the eye to the outlet."""

    def read(self, value: Any, info: ValidationInfo) -> Points:
        mend = "give four pairs of shares, like [[0, 0.3], [0.1, 0.7], [0.4, 0.95], [0.7, 1]]"
        points = _numbers(value, (4, 2), mend, -1e6, 1e6)
        steps = np.diff(np.vstack([[0, 0], points, [1, 1]]), axis=0)
        if steps.min() < 0:
            raise ValueError("the wall would turn back; let both shares rise from 0 to 1")
        if points[0, 0] != 0:
            raise ValueError("the wall starts along the shaft; make the very first share 0")
        if min(points[0, 1], steps[-1, 0]) < 0.02:
            raise ValueError("keep the first and the last point 0.02 or more from the wall's ends")
        return tuple((r, z) for r, z in points.tolist())


class AngleLaw(Rule):
    """These are three blade angles in degrees."""

    def read(self, value: Any, info: ValidationInfo) -> tuple[float, ...]:
        mend = "give three angles from 5 to 85 degrees, like [24, 22, 21]"
        return tuple(_numbers(value, (3,), mend, 5, 85).tolist())


@dataclass(frozen=True)
class Numbers(Rule):
    """This is a list, or a list of lists, of plain numbers between two limits."""

    shape: tuple[int, ...]
    low: float
    high: float

    def read(self, value: Any, info: ValidationInfo) -> Any:
        count = " lists of ".join(map(str, self.shape))
        mend = f"give {count} numbers from {self.low:g} to {self.high:g}"
        return _numbers(value, self.shape, mend, self.low, self.high).tolist()
