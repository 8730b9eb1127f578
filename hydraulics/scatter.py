"""How far real pumps lie from a prediction: the ranges that hold four in five of them.

The limits are fitted by us to radial pumps of nq 3 to 76, with benchmarks/other_makers.py.
"""

from dataclasses import dataclass

import numpy as np

from hydraulics.machine import Array, Points

Band = tuple[Array, Array]  # the low and the high end
# Over nq, the fraction by which a real shut-off head may differ. Our pumps with a known shut-off
# head are few, so this is wider than they show, and it is our own estimate above nq 76.
_SHUTOFF = (25, 80, 170), (0.06, 0.12, 0.2)


@dataclass(frozen=True)
class Scatter:
    """These are the ends of the ranges, as multiples of what is predicted."""

    losses: tuple[float, float] = (0.76, 1.5)  # of 1 / η − 1
    npsh: tuple[float, float] = (0.46, 1.45)

    def efficiency_band(self, efficiency: Array) -> Band:
        """Return the range of efficiency.

        >>> [round(float(end), 3) for end in Scatter((0.5, 2)).efficiency_band(np.array(0.5))]
        [0.333, 0.667]
        """
        high, low = (efficiency / (efficiency + k * (1 - efficiency)) for k in self.losses)
        return low, high

    def npsh_band(self, npsh: Array) -> Band:
        return self.npsh[0] * npsh, self.npsh[1] * npsh

    def bands(self, points: Points, duty_flow: float, nq: float) -> dict[str, Band]:
        """Return the ranges along a curve, by their keys in design.json.

        The impeller is sized for the head at the `duty_flow`. So the head's range is that of the
        curve's slope: it closes there, and opens evenly to that of the shut-off head.
        """
        spread = np.interp(nq, *_SHUTOFF) * np.abs(1 - points.flow / duty_flow)
        return {
            "head_m": (points.head * (1 - spread), points.head * (1 + spread)),
            "efficiency": self.efficiency_band(points.efficiency),
            "npsh_required_m": self.npsh_band(points.npsh),
        }
