"""The round openings at which the wetted side of each pressure part ends.

The first opening of a part is the one by which it is held in line with the shaft.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from geomgen.geometry.arrays import Array
from geomgen.geometry.casings.axial import BEND_RADIUS, Housing
from geomgen.geometry.casings.bowl import BowlShape
from geomgen.geometry.casings.volute import VoluteShape
from geomgen.geometry.turned import Profile


@dataclass(frozen=True)
class Opening:
    """An opening is a circular edge of a part, in metres. Its `axis` points out of the liquid.

    At a bolted joint, the bolts pull on a circle of `bolt_radius`.
    """

    centre: tuple[float, float, float]
    axis: tuple[float, float, float]
    radius: float
    bolt_radius: float | None = None

    @property
    def area(self) -> float:
        return math.pi * self.radius**2

    def about(self, points: Array) -> tuple[Array, Array]:
        """Return the distances of points (n, 3) from its axis, and their heights along it."""
        apart = points - self.centre
        return np.linalg.norm(np.cross(apart, self.axis), axis=-1), apart @ np.array(self.axis)

    def mirrored(self) -> "Opening":
        """Return that of the clockwise pump."""
        (x, y, z), (u, v, w) = self.centre, self.axis
        return replace(self, centre=(-x, y, z), axis=(-u, v, w))


def on_shaft(radius: float, z: float, side: float, bolt_radius: float | None = None) -> Opening:
    """Return an opening round the shaft that faces +z for a `side` of 1, and −z for −1."""
    return Opening((0, 0, float(z)), (0, 0, side), float(radius), bolt_radius)


def volute_openings(casing: VoluteShape) -> tuple[Opening, ...]:
    """Return the cover's opening, the suction or a second cover's opening, and the discharge."""
    face, bolts = casing.boss.drillings[0].entry, casing.bolts.circle / 2
    back = on_shaft(casing.chamber.opening, casing.lift + face, -1, bolts)
    front = on_shaft(casing.suction.bore / 2, casing.suction_face, 1)
    if casing.chamber.outline.twin:
        front = on_shaft(casing.chamber.opening, casing.lift - face, 1, bolts)
    centre = float(casing.outlet.flange_back[0]), casing.discharge_face, casing.lift
    return back, front, Opening(centre, (0, 1, 0), casing.discharge.bore / 2)


def cover_openings(casing: VoluteShape, cover: Profile) -> tuple[Opening, ...]:
    """Return the joint of a cover in its place, and its suction or its seal chamber's mouth."""
    holes, points = cover.drillings[-1], np.vstack(cover.runs)
    side = math.copysign(1, holes.end - holes.entry)
    end = side * (side * points[:, 1]).max()
    bore = points[np.abs(points[:, 1] - end) < 1e-9, 0].min()
    joint = on_shaft(casing.chamber.spigot, holes.entry, -side, holes.circle / 2)
    return joint, on_shaft(bore, end, side)


def bowl_openings(bowl: BowlShape) -> tuple[Opening, ...]:
    """Return the joint of a bowl and its discharge."""
    _, shell, flange = bowl.body
    (radius, level), (bore, face) = shell.runs[0][0], flange.runs[-1][-1]
    return on_shaft(radius, level, 1, bowl.bolts.circle / 2), on_shaft(bore, face, -1)


def bell_openings(bowl: BowlShape) -> tuple[Opening, ...]:
    """Return the joint of a bowl's bell and its throat, beyond which it stands in the sump."""
    radius, level = bowl.housing.runs[0][0]
    return on_shaft(radius, level, -1, bowl.bolts.circle / 2), on_shaft(*bowl.throat, 1)


def housing_openings(housing: Housing) -> tuple[Opening, ...]:
    """Return the throat of an axial pump's bell, its discharge and any passage for the shaft."""
    (radius, level), length = housing.inside, housing.inline.nozzle.length
    throat = on_shaft(*housing.throat, 1)
    if not housing.bend:
        return throat, on_shaft(radius, level - length, -1)
    reach = BEND_RADIUS * 2 * radius
    discharge = Opening((0, reach + length, level - reach), (0, 1, 0), radius)
    return throat, discharge, on_shaft(housing.shaft_passage, level - housing.boss[1], -1)
