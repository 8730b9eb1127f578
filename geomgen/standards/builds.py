"""The standards to which pumps are built, and what each costs in efficiency."""

from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass, field

from hydraulics.machine import ring_clearance
from hydraulics.scatter import Scatter

# From each diameter on, the minimum diametral clearance of a wear ring after API 610, both in mm.
# The figures are not checked against the standard's text, and so claim no conformity.
_API_CLEARANCES = {
    0: 0.25, 50: 0.28, 65: 0.30, 80: 0.33, 90: 0.35, 100: 0.38, 115: 0.40, 125: 0.43, 150: 0.45,
    175: 0.48, 200: 0.50, 225: 0.53, 250: 0.55, 275: 0.58, 300: 0.60, 325: 0.63, 350: 0.65,
    375: 0.68, 400: 0.70, 425: 0.73, 450: 0.75, 475: 0.78, 500: 0.80, 525: 0.83, 550: 0.85,
    575: 0.88, 600: 0.90, 625: 0.95,
}  # fmt: skip
_API_TABLE_END = 650  # mm; beyond it, each mm of diameter adds 1 µm
_GALLING = 0.125  # mm more, for metals that gall, and for hot liquids


def api_ring_clearance(diameter: float) -> float:
    """Return the radial clearance in m of a process pump's wear ring, whose metal may gall.

    >>> round(2e3 * api_ring_clearance(0.105), 3), round(2e3 * api_ring_clearance(0.7), 3)
    (0.505, 1.125)
    """
    size, steps = 1e3 * diameter, list(_API_CLEARANCES)
    tabled = _API_CLEARANCES[steps[bisect_right(steps, size) - 1]]
    return (tabled + 1e-3 * max(size - _API_TABLE_END, 0) + _GALLING) / 2e3


@dataclass(frozen=True)
class BuildStandard:
    """The factors are fitted by us, with benchmarks/other_makers.py."""

    loss_factor: float = 1.0  # on the friction in the passages, and on the drag of discs and seals

    scatter: Scatter = field(default_factory=Scatter)
    ring_clearance: Callable[[float], float] = ring_clearance  # radial, of the diameter, in m
    steel_casing: bool = False  # whether the casing is of steel, unless its material is named

    def ring_allowance(self, diameter: float) -> float:
        """Return by how many m the radial gap of a wear ring exceeds the usual one."""
        return max(self.ring_clearance(diameter) - ring_clearance(diameter), 0.0)


BUILD_STANDARDS = {
    "general": BuildStandard(),
    "api-610": BuildStandard(1.08, Scatter((0.74, 1.33), (0.44, 1.2)), api_ring_clearance, True),
    "commodity": BuildStandard(1.1, Scatter((0.6, 1.5), (0.7, 1.65))),
}
