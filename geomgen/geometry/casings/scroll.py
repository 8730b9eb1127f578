"""The wetted passage of a volute: spiral, tongue and discharge cone.

Everything is drawn for counter-clockwise rotation, with the cone along +y. The passage is a run
of plane sections, symmetric about z = 0. Those of the spiral stand on the cutwater circle; in
the last few degrees their bases peel off it, to pass outside the tongue in line with the cone.
The shapes of the tongue and of that peel are our own rules.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from geomgen.geometry.arrays import Array, on_circle, zipped
from hydraulics.casing.section import arch_area, half_arches
from hydraulics.casing.volute import Volute

ARCH_POINTS = 81  # of half an arch
FLOOR_POINTS = 41  # of half the side of the cone that faces the shaft
FLOOR_SLOPE = math.tan(math.radians(5))  # the cone's floor never nears the spiral faster

# The nose stops short of tangency with the bases, so that no side wall ends in a cusp.
_NOSE_SHORTFALL = math.radians(3)
_TONGUE_WAIST = 0.8  # fraction of the tongue's thickness that is kept behind its nose


@dataclass(frozen=True, eq=False)
class Sections:
    """These are plane sections along z. `halves` (n, m, 2) holds (height, z) for z ≥ 0.

    Heights run from each of the `origins` (n, 2) along the direction at `headings` (n) from +x.
    """

    origins: Array
    headings: Array
    halves: Array

    @property
    def directions(self) -> Array:
        return on_circle(self.headings)

    def place(self, points: Array) -> Array:
        """Return points (n, m, 2) of the sections' planes as points (n, m, 3) in space."""
        plan = self.origins[:, None] + points[..., :1] * self.directions[:, None]
        return np.concatenate([plan, np.broadcast_to(points, plan.shape)[..., 1:]], axis=-1)


def join_halves(back: Array, front: Array) -> Array:
    """Return whole curves from z < 0 to z > 0, out of halves that both start on z = 0 and rise."""
    return np.concatenate([back[..., :0:-1, :] * [1, -1], front], axis=-2)


@dataclass(frozen=True, eq=False)
class Spiral:
    """A spiral is the scroll from the tongue to the throat. Angles are radians from the tongue."""

    volute: Volute
    tongue_thickness: float

    @property
    def base_radius(self) -> float:
        return self.volute.cutwater_diameter / 2

    @cached_property
    def _peel(self) -> float:
        """Return the angle over which the bases, climbing as a cubic, straighten out."""
        return math.sqrt(6 * self.tongue_thickness / self.base_radius)

    @cached_property
    def _nose(self) -> Array:
        """Return the start, middle and end of the tongue's nose, as if the tongue lay on +x."""
        radius = self.tongue_thickness / 2
        end = math.tau - math.atan(self._peel / 2) - _NOSE_SHORTFALL
        angles = np.linspace(math.pi, end, 3)
        return zipped(self.base_radius + radius * (1 + np.cos(angles)), radius * np.sin(angles))

    @property
    def wrap(self) -> float:
        """Return the angle at which the throat stands, which is all but a full turn."""
        return math.tau + math.atan2(self._nose[2, 1], self._nose[2, 0])

    def _bases(self, angles: Array) -> tuple[Array, Array]:
        """Return the radius of the bases, and the angle by which their path leaves the circle."""
        climb = math.hypot(*self._nose[2]) - self.base_radius
        fraction = np.maximum(1 - (self.wrap - angles) / self._peel, 0)
        radius = self.base_radius + climb * fraction**3
        return radius, np.arctan(3 * climb * fraction**2 / (self._peel * radius))

    @cached_property
    def tongue_angle(self) -> float:
        """Return the polar angle of the tongue, from +x."""
        return math.tau - self.wrap + float(self._bases(np.array(self.wrap))[1])

    @cached_property
    def nose(self) -> Array:
        """Return three points (x, y) of the nose's arc, from the cutwater circle to the throat."""
        cos, sin = math.cos(self.tongue_angle), math.sin(self.tongue_angle)
        return self._nose @ np.array([[cos, sin], [-sin, cos]])

    def stations(self, start: float, count: int) -> Array:
        """Return angles from `start` to the throat, crowded at the ends, which change most."""
        even = np.linspace(0, 1, count)
        return start + (self.wrap - start) * (even - 0.5 * np.sin(math.tau * even) / math.tau)

    def heights(self, angles: Array) -> Array:
        """Return the heights by the spiral's law, held back where they would thin the tongue."""
        by_law = self.volute.heights(angles / self.wrap)
        x, y = self.nose[2]
        normal = math.atan(FLOOR_SLOPE)
        reach = x * math.cos(normal) + y * math.sin(normal) - _TONGUE_WAIST * self.tongue_thickness
        facing = np.cos(np.minimum(angles + self.tongue_angle - normal, math.pi / 2))
        room = np.maximum(reach / facing - self.base_radius, 0.05 * self.tongue_thickness)
        return by_law / (1 + (by_law / room) ** 8) ** (1 / 8)

    def sections(self, angles: Array) -> Sections:
        radius, lean = self._bases(angles)
        polar = angles + self.tongue_angle
        volute = self.volute
        halves = half_arches(volute.section, volute.width, self.heights(angles), ARCH_POINTS)
        return Sections(radius[:, None] * on_circle(polar), polar - lean, halves)

    @cached_property
    def throat(self) -> Array:
        """Return half the throat, from its crown by way of its base to the middle of its floor."""
        arch = self.sections(np.array([self.wrap])).halves[0]
        return np.concatenate([arch, np.linspace(arch[-1], [0, 0], FLOOR_POINTS)[1:]])

    @cached_property
    def throat_centre(self) -> float:
        """Return the height of the throat's centroid above its floor."""
        x, z = self.throat.T
        return float(np.trapezoid(x * z, x) / np.trapezoid(z, x))


@dataclass(frozen=True, eq=False)
class Cone:
    """A cone is the straight diffuser from the throat to a round bore, which widens evenly."""

    spiral: Spiral
    bore: float
    length: float

    @property
    def axis(self) -> float:
        """Return the x of the centre line."""
        return float(self.spiral.nose[2, 0] + self.spiral.throat_centre)

    @property
    def start(self) -> float:
        """Return the y of the throat."""
        return float(self.spiral.nose[2, 1])

    def sections(self, distances: Array) -> Sections:
        """Return closed sections at these distances from the throat, with heights from the axis."""
        x, z = (self.spiral.throat - [self.spiral.throat_centre, 0]).T
        radius, angle = np.hypot(x, z), np.arctan2(z, x)
        base = angle[ARCH_POINTS - 1]
        floor = np.linspace(base, math.pi, FLOOR_POINTS)[1:]
        even = np.append(np.linspace(0, base, ARCH_POINTS), floor)
        # The two last rows, throat and bore, give the sizes between which the others are scaled.
        fraction = np.append(distances / self.length, [0, 1])[:, None]
        angles = angle + fraction * (even - angle)
        radii = radius + fraction * (self.bore / 2 - radius)
        halves = np.stack([radii * np.cos(angles), radii * np.sin(angles)], axis=-1)
        size = np.sqrt(arch_area(halves))
        scale = (size[-2] + fraction[:, 0] * (size[-1] - size[-2])) / size
        origins = zipped(self.axis, self.start + distances)
        return Sections(origins, np.zeros_like(distances), (halves * scale[:, None, None])[:-2])


@dataclass(frozen=True, eq=False)
class Shell:
    """A shell holds grids (n, m, 3) of a scroll and its cone, whose rows run from z < 0 to z > 0.

    The last row of `scroll` is the first of `roof`. `roof` and `floor` are the sides of the cone
    away from and towards the shaft; they share their first and their last columns.
    """

    scroll: Array
    stations: Array  # the parameter of each row of `scroll`
    roof: Array
    floor: Array


def wetted_shell(cone: Cone, sections: int = 61) -> Shell:
    """Return the surfaces that the liquid touches, from the tongue to the end of the cone."""
    angles = cone.spiral.stations(0.0, sections)
    spiral = cone.spiral.sections(angles)
    tube = cone.sections(np.linspace(0, cone.length, 9))

    def whole(planes: Sections, halves: Array) -> Array:
        return planes.place(join_halves(halves, halves))

    roof, floor = tube.halves[:, :ARCH_POINTS:4], tube.halves[:, ARCH_POINTS - 1 :][:, ::-4]
    scroll = whole(spiral, spiral.halves[:, ::4])
    return Shell(scroll, angles, whole(tube, roof), whole(tube, floor))
