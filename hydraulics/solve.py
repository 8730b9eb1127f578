"""A root finder small enough to spare `size` the import of scipy.optimize."""

from collections.abc import Callable

from hydraulics.errors import SizingError


def rising_root(function: Callable[[float], float], low: float, high: float) -> float:
    """Return where a rising function crosses zero. No crossing in the range is an error.

    >>> round(rising_root(lambda x: x * x - 2, 0, 5), 9)
    1.414213562
    """
    below, above = function(low), function(high)
    if max(below, -above) > 1e-9 * abs(above - below):  # rounding may put a root past its end
        raise SizingError(
            f"a sizing equation has no solution from {low:.6g} to {high:.6g}, where it misses by "
            f"{below:.3g} and {above:.3g}",
            "release pinned dimensions one at a time to find the cause",
            limit=(low, high),
        )
    return root_or_bound(function, low, high)


def root_or_bound(
    function: Callable[[float], float], low: float, high: float, tolerance: float = 0.0
) -> float:
    """Return where a rising function crosses zero, or else the bound that comes nearest.

    It serves where the bounds are design limits and a check reports what is missed. A value
    within `tolerance` counts as zero.

    >>> root_or_bound(lambda x: x - 7, 0, 5)
    5
    """
    below, above = function(low), function(high)
    if below >= 0 or above <= 0:
        return low if below >= 0 else high
    side = 0
    for _ in range(200):  # false position, with the Illinois halving
        x = (low * above - high * below) / (above - below)
        value = function(x)
        if abs(value) <= tolerance or high - low < 1e-12 * abs(x):
            return x
        if value < 0:
            low, below, above, side = x, value, above / (2 if side < 0 else 1), -1
        else:
            high, above, below, side = x, value, below / (2 if side > 0 else 1), 1
    raise SizingError(f"a sizing equation did not converge: residual {value:.3g} at {x:.6g}")
