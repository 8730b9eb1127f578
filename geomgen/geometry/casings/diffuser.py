"""A vaned diffuser: a ring of two plates and their vanes, clamped in the casing by the cover.

The vanes' fillets and the plates' margins are our own rules.
"""

import math
from dataclasses import dataclass

import numpy as np

from geomgen.geometry.arrays import Array
from geomgen.geometry.blades.camber import CamberLines
from geomgen.geometry.blades.row import BladeRow
from geomgen.geometry.blades.streamlines import placed_edge
from geomgen.geometry.casings.vaned import fit_vanes, vane_figures
from geomgen.geometry.meridian import flat_meridian
from geomgen.geometry.turned import lines
from geomgen.standards.materials import OVER_LIMIT, Process
from hydraulics.casing.collector import Collector, diffuser_exit
from hydraulics.impeller import Vanes


@dataclass(frozen=True, eq=False)
class DiffuserShape:
    """This is a vaned diffuser for counter-clockwise rotation."""

    collector: Collector
    camber: CamberLines
    vanes: Vanes
    row: BladeRow

    @property
    def radii(self) -> tuple[float, float]:
        """Return the inner and the outer radius of the plates."""
        inner, outer = self.row.meridian.hub.poles[[0, -1], 0].tolist()
        return inner, outer

    def plates(self, back: float, front: float) -> list[Array]:
        """Return the runs of both plates out to these z, without their wetted sides."""
        (inner, outer), half = self.radii, self.collector.width / 2
        runs = lines((inner, -half), (inner, back), (outer, back), (outer, -half))
        return runs + lines((inner, half), (inner, front), (outer, front), (outer, half))

    def figures(self) -> dict[str, float]:
        """Return its part of the `casing` in design.json."""
        return vane_figures(self.camber, self.vanes) | {"diffuser_diameter_m": 2 * self.radii[1]}


def shape_diffuser(
    collector: Collector, rim: float, process: Process, pinned_angle: bool, pinned: float | None
) -> DiffuserShape:
    """Draw vanes that meet the flow, which their blockage steepens unless their angle is pinned.

    `pinned` is their thickness, if that is fixed.
    """
    count, minimum = collector.vanes or 0, 1.05 * OVER_LIMIT * process.thinnest
    inlet = math.radians(collector.vane_angle or 0)
    throat = math.pi * collector.cutwater_diameter / count * math.sin(inlet)
    middle = pinned or max(min(0.028 * rim, 0.6 * throat), minimum)
    vanes = Vanes(count, max(0.6 * middle, minimum), middle, max(0.6 * middle, minimum))
    first, (diameter, outlet) = collector.cutwater_diameter / 2, diffuser_exit(collector)
    inner, outer = rim + 0.35 * (first - rim), diameter / 2 + 1.5 * middle
    meridian = flat_meridian(inner, outer, collector.width)
    start, end = ((r - inner) / (outer - inner) for r in (first, diameter / 2))
    streamlines = placed_edge(meridian, start, start, end)
    blocked = 0 if pinned_angle else math.asin(min(count * vanes.inlet / (math.tau * first), 0.5))
    angle = inlet + (math.radians(outlet) - inlet) * streamlines.progress + blocked
    camber = CamberLines(streamlines, math.pi - angle, np.zeros(len(streamlines.span)))
    fillet = min(0.4 * middle, 0.15 * collector.width)
    mend = "lower casing.vanes, raise casing.vane_angle or casing.cutwater_diameter"
    keys = "casing.vanes casing.vane_angle casing.cutwater_diameter"
    row = fit_vanes(meridian, camber, vanes, fillet, "diffuser vanes", mend, keys)
    return DiffuserShape(collector, camber, vanes, row)
