"""Profiles of turned surfaces, and the holes that are drilled through them."""

import math
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from geomgen.geometry.arrays import Array, arc_length, on_circle, unit

Point = tuple[float, float]


@dataclass(frozen=True)
class Drilling:
    """A drilling is a circle of equal holes along the axis, which straddle both centre lines.

    They enter a flat of the profile at z = `entry`, and leave by another at `end` unless blind.
    """

    count: int
    circle: float  # diameter
    diameter: float
    entry: float
    end: float
    blind: bool = False
    turn: float = 0.0  # of their pattern about the axis

    def pierces(self, level: float, first: float, second: float) -> bool:
        """Return whether the holes open in a flat at this z, between these two radii."""
        opens = level == self.entry or (level == self.end and not self.blind)
        return opens and min(first, second) < self.circle / 2 < max(first, second)

    @property
    def centres(self) -> Array:
        angles = (np.arange(self.count) + 0.5) * math.tau / self.count + self.turn
        return self.circle / 2 * on_circle(angles)


@dataclass(frozen=True, eq=False)
class Profile:
    """A profile is a chain of runs of points (r, z), with the holes that are drilled through it.

    A run of two points is a line, one of three an arc, and a longer one a spline.
    """

    runs: tuple[Array, ...]
    drillings: tuple[Drilling, ...] = ()

    def mirrored(self) -> "Profile":
        """Return its mirror image in z = 0."""
        holes = (replace(d, entry=-d.entry, end=-d.end) for d in self.drillings)
        return Profile(tuple(run * [1, -1] for run in self.runs), tuple(holes))

    def lifted(self, height: float) -> "Profile":
        """Return the same, moved along the axis."""
        holes = (replace(d, entry=d.entry + height, end=d.end + height) for d in self.drillings)
        return Profile(tuple(run + np.array([0, height]) for run in self.runs), tuple(holes))

    def turned(self, angle: float) -> "Profile":
        """Return the same profile with its holes turned about the axis."""
        return replace(self, drillings=tuple(replace(d, turn=angle) for d in self.drillings))


def lines(*points: Point | Array) -> list[Array]:
    """Return straight runs through the points."""
    return [np.array(pair, dtype=float) for pair in pairwise(points)]


def curve(points: Array) -> Array:
    """Return a run through the points, or a line if they lie on one, so that flats are planes."""
    along, across = unit(points[-1] - points[0]), points - points[0]
    straight = np.abs(along[0] * across[:, 1] - along[1] * across[:, 0]).max() < 1e-6
    return points[[0, -1]] if straight else points


def rounded(start: Point, corner: Point, end: Point, radius: float) -> list[Array]:
    """Return two lines with an arc at their corner, small enough to leave some of each line."""
    a, b, c = np.array([start, corner, end])
    back, ahead = unit(a - b), unit(c - b)
    half = math.acos(float(back @ ahead)) / 2
    setback = min(radius / math.tan(half), 0.8 * math.dist(a, b), 0.8 * math.dist(b, c))
    middle = b + unit(back + ahead) * setback * (1 - math.sin(half)) / math.cos(half)
    arc = np.array([b + setback * back, middle, b + setback * ahead])
    return [*lines(a, arc[0]), arc, *lines(arc[2], c)]


def resample(points: Array, count: int) -> Array:
    """Return points at even distances along a polyline."""
    lengths = arc_length(points)
    even = np.linspace(0, lengths[-1], count)
    return np.stack([np.interp(even, lengths, column) for column in points.T], axis=-1)


def distance(first: list[Array], second: list[Array]) -> float:
    """Return the minimum distance between two sets of polylines, which is 0 if they cross.

    >>> distance(lines((0, 0), (2, 0)), lines((1, 3), (1, 0.5)))
    0.5
    >>> distance(lines((0, 0), (2, 0)), lines((1, 3), (1, -1)))
    0.0
    """
    a, b = _segments(first), _segments(second)
    (a_to_b, a_straddles), (b_to_a, b_straddles) = _ends_to_segments(a, b), _ends_to_segments(b, a)
    return 0.0 if np.any(a_straddles * b_straddles.T) else min(a_to_b, b_to_a)


def _segments(runs: list[Array]) -> Array:
    return np.concatenate([np.stack([run[:-1], run[1:]], axis=1) for run in runs])


def _ends_to_segments(ends: Array, segments: Array) -> tuple[float, Array]:
    """Return the minimum distance from the ends to the segments, and a table of crossings.

    The table is not 0 where a pair of ends straddles a segment's line.
    """
    along = segments[:, 1] - segments[:, 0]
    apart = ends[:, :, None] - segments[:, 0]
    fraction = np.sum(apart * along, axis=-1) / np.maximum(np.sum(along**2, axis=-1), 1e-30)
    gaps = np.linalg.norm(apart - np.clip(fraction, 0, 1)[..., None] * along, axis=-1)
    side = along[:, 0] * apart[..., 1] - along[:, 1] * apart[..., 0]
    return float(gaps.min()), np.minimum(side[:, 0] * side[:, 1], 0)
