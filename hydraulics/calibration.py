"""The comparison of a model with a measured curve, and the fit of its coefficients."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, replace
from typing import Any

import numpy as np

from hydraulics.characteristic import Characteristic
from hydraulics.machine import Array, Points

# These weights are our own estimates.
# The error that counts as 1, as a fraction of the largest measured value.
_SCATTER = {"head": 0.01, "efficiency": 0.015, "power": 0.015, "npsh": 0.05}
# The change of a coefficient that counts as 1. It holds those still on which the data are silent.
_DOUBT = 0.3


@dataclass(frozen=True, eq=False)
class Measurement:
    """This holds values in SI by quantity, over the flow. NaN is a value that was not measured."""

    flow: Array
    values: Mapping[str, Array]
    source: str = "measured"


def errors(points: Points, measured: Measurement) -> dict[str, Array]:
    """Return the predicted less the measured values, by quantity."""
    return {name: getattr(points, name) - values for name, values in measured.values.items()}


def calibrate(
    curve: Characteristic, measured: Measurement, limits: Mapping[str, tuple[float, float]]
) -> Characteristic:
    """Return the curve whose coefficients, within their `limits`, fit the measurement best."""
    from scipy.optimize import least_squares

    model: Any = curve.model
    start = asdict(model.factors)
    first = np.array(list(start.values()))
    low, high = np.array([limits[name] for name in start]).T
    scale = np.where(first > 0, first, 0.1 * high)

    def moved(x: Array) -> Characteristic:
        factors = replace(model.factors, **dict(zip(start, (x * scale).tolist(), strict=True)))
        return replace(curve, model=replace(model, factors=factors))

    def misses(x: Array) -> Array:
        found = errors(moved(x).at(measured.flow), measured)
        rows = [
            error[np.isfinite(values)] / (_SCATTER[name] * np.nanmax(values))
            for (name, error), values in zip(found.items(), measured.values.values(), strict=True)
        ]
        return np.concatenate([*rows, (x - first / scale) / _DOUBT])

    return moved(least_squares(misses, first / scale, bounds=(low / scale, high / scale)).x)
