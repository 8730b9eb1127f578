"""Least squares on how far some smooth measures lie outside their ranges.

The measures are linearised, and the ranges are not. So one step can see a measure reach its limit,
and a few steps are enough.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from geomgen.geometry.arrays import Array

_PROBE = 1e-3
_REACH = 2.5  # of one step, in each variable
_FAR = 4.0  # the miss beyond which a forgiving goal counts less than its square


@dataclass(frozen=True)
class Goal:
    """This is a range for the measure at `index`. A miss of `scale` counts as 1."""

    index: int
    low: float
    high: float
    scale: float
    forgiving: bool = False  # so that one hopeless rule does not spoil the rest


class Cost:
    """This is the sum of the squares of the variables and of the misses."""

    def __init__(self, goals: Sequence[Goal]) -> None:
        self._index = np.array([goal.index for goal in goals], dtype=int)
        rows = [(goal.low, goal.high, goal.scale, goal.forgiving) for goal in goals]
        self._low, self._high, self._scale, self._forgiving = np.array(rows).reshape(-1, 4).T

    def __call__(self, x: Array, measures: Array) -> float:
        misses = self._misses(measures[self._index])[0]
        return float(x @ x + misses @ misses)

    def _misses(self, values: Array) -> tuple[Array, Array]:
        """Return the misses, and their slopes by the values."""
        beyond = (values - np.minimum(np.maximum(values, self._low), self._high)) / self._scale
        far = self._forgiving * beyond / _FAR
        active = (beyond != 0) | (self._low == self._high)
        misses = np.where(self._forgiving, _FAR * np.arcsinh(far), beyond)
        return misses, active / (self._scale * np.hypot(1, far))

    def best_step(self, x: Array, measures: Array, jacobian: Array, bounds: Array) -> Array:
        """Return the best step if the measures follow their `jacobian` (variable, measure)."""
        low, high = np.maximum(bounds[0] - x, -_REACH), np.minimum(bounds[1] - x, _REACH)
        step, own = np.zeros(len(x)), jacobian[:, self._index]
        minimum = self(x, measures)
        for _ in range(40):
            misses, slopes = self._misses(measures[self._index] + step @ own)
            rates = own * slopes
            uphill = rates @ misses + x + step
            free = ~(((step <= low) & (uphill > 0)) | ((step >= high) & (uphill < 0)))
            rates = rates * free[:, None]
            change = np.linalg.solve(rates @ rates.T + np.eye(len(x)), uphill * free)
            # A limit that lies close ahead allows only a short step, but the next one sees it.
            for fraction in 0.4 ** np.arange(9):
                trial = np.minimum(np.maximum(step - fraction * change, low), high)
                if (cost := self(x + trial, measures + trial @ jacobian)) < minimum:
                    break
            if cost > (1 - 1e-3 * fraction) * minimum:
                return trial if cost < minimum else step
            step, minimum = trial, cost
        return step


def improve(
    measure: Callable[[Array], Array | None], cost: Cost, x: Array, measures: Array, bounds: Array
) -> tuple[Array, float] | None:
    """Return a better x and its fraction of the cost, or None. `measure` may give None too."""
    probes = (measure(x + _PROBE * direction) for direction in np.eye(len(x)))
    jacobian = np.array([0 * measures if p is None else (p - measures) / _PROBE for p in probes])
    step, before = cost.best_step(x, measures, jacobian, bounds), cost(x, measures)
    for fraction in (1, 0.5, 0.2):
        trial = x + fraction * step
        if (found := measure(trial)) is not None and (after := cost(trial, found)) < before:
            return trial, after / before
    return None
