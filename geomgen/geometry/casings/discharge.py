"""The pipe from the end of a volute's cone to its flange."""

import math
from dataclasses import dataclass

import numpy as np

from geomgen.geometry.arrays import Array
from geomgen.geometry.casings import nozzles, scroll
from geomgen.geometry.wall import rotated


@dataclass(frozen=True)
class Outlet:
    """An outlet is a bend away from the pump, if any, and a straight run.

    The cone ends at (x, y) = (`axis`, `start`).
    """

    axis: float
    start: float
    bend_radius: float = 0.0
    angle: float = 0.0
    straight: float = 0.0

    @property
    def centre(self) -> Array:
        """Return the centre of the bend."""
        return np.array([self.axis + self.bend_radius, self.start, 0])

    def carried(self, points: Array, distance: float = 0.0) -> Array:
        """Return points of the cone's end, carried to a distance past the back of the flange."""
        ahead = points - self.centre + [0, self.straight + distance, 0]
        return rotated(ahead, -self.angle) + self.centre

    def grids(self, row: Array) -> list[Array]:
        """Return what a row of the cone's end sweeps on its way to the back of the flange."""
        if not self.angle:
            return []
        turns = np.linspace(0, self.angle, 9)
        bend = np.array([rotated(row - self.centre, -turn) + self.centre for turn in turns])
        return [bend, np.stack([bend[-1], self.carried(row)])]

    def pipe(self, shell: scroll.Shell) -> list[Array]:
        """Return the grids of both halves of a cone, and of any bend behind it."""
        return [shell.roof, *self.grids(shell.roof[-1]), shell.floor, *self.grids(shell.floor[-1])]

    @property
    def flange_back(self) -> Array:
        """Return the centre of the flange's back, once the casing discharges along +y."""
        return rotated(self.carried(np.array([self.axis, self.start, 0])), self.angle)


def draw_outlet(cone: scroll.Cone, nozzle: nozzles.Nozzle, centreline: bool) -> Outlet:
    """Return the outlet. A centreline discharge bends until it points away from the shaft.

    The bend's radius is our own rule.
    """
    axis, start = cone.axis, cone.start + cone.length
    if not centreline:
        return Outlet(axis, start)
    radius = 1.1 * nozzle.bore + 2 * nozzle.wall
    reach = math.hypot(axis + radius, start)
    heading = math.atan2(start, axis + radius) + math.asin(radius / reach)
    return Outlet(axis, start, radius, math.pi / 2 - heading, nozzle.nut_room)
