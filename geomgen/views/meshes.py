"""Coarse triangles on grids and profiles. Pieces that close together need not share points."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from geomgen.geometry.arrays import Array, azimuth
from geomgen.geometry.blades.row import BladeRow
from geomgen.geometry.wall import turned

SEGMENTS = 72
AROUND = np.linspace(0, 2 * np.pi, SEGMENTS + 1)


@dataclass(frozen=True, eq=False)
class Mesh:
    """A mesh has points (n, xyz) in metres, and the numbers of each triangle's corners."""

    points: Array
    triangles: NDArray[np.int64]

    def at(self, points: Array) -> "Mesh":
        """Return the same triangles on moved points."""
        return Mesh(points, self.triangles)


def joined(meshes: Iterable[Mesh]) -> Mesh:
    """Return all the meshes as one."""
    pieces = list(meshes)
    starts = np.cumsum([0, *(len(piece.points) for piece in pieces)])
    triangles = [piece.triangles + start for piece, start in zip(pieces, starts, strict=False)]
    return Mesh(np.concatenate([piece.points for piece in pieces]), np.concatenate(triangles))


def grid_mesh(grid: Array) -> Mesh:
    """Return two triangles for each cell of a grid (n, m, xyz)."""
    number = np.arange(grid[..., 0].size).reshape(grid.shape[:2])
    a, b, c, d = number[:-1, :-1], number[1:, :-1], number[1:, 1:], number[:-1, 1:]
    return Mesh(grid.reshape(-1, 3), np.stack([a, b, c, a, c, d], axis=-1).reshape(-1, 3))


def lathed(runs: Iterable[Array]) -> Mesh:
    """Return runs of points (r, z), turned about the shaft."""
    thinned = (run[np.linspace(0, len(run) - 1, min(len(run), 17), dtype=int)] for run in runs)
    return joined(grid_mesh(turned(run[:, None], AROUND)) for run in thinned)


def band(outline: Array, radius: float) -> Mesh:
    """Return the flat between a closed outline (n, xyz) round the shaft and a `lathed` circle."""
    theta = np.unwrap(azimuth(outline))
    if theta[-1] < theta[0]:
        outline, theta = outline[::-1], theta[::-1]
    steps = np.append(theta, theta[0] + 2 * np.pi) / AROUND[1]
    nearest = np.maximum.accumulate(steps.round().astype(int)).clip(max=round(steps[-1]))
    count, spokes = len(outline), np.arange(nearest[0], nearest[-1])
    own, last = np.arange(count), np.searchsorted(nearest, spokes, "right")
    triangles = [
        np.stack([own, count + nearest[:-1] % SEGMENTS, (own + 1) % count], axis=-1),
        np.stack([last % count, count + spokes % SEGMENTS, count + (spokes + 1) % SEGMENTS], -1),
    ]
    circle = turned(np.array([radius, outline[0, 2]]), AROUND[:-1])
    return Mesh(np.vstack([outline, circle]), np.concatenate(triangles))


def tube(grid: Array) -> Mesh:
    """Return a grid whose stations go round, closed behind and at both its ends."""
    half = len(grid) // 2 + 1
    ends = (np.stack([grid[:half, row], grid[::-1][:half, row]]) for row in (0, -1))
    return joined(map(grid_mesh, (grid, grid[[-1, 0]], *ends)))


def row_mesh(row: BladeRow) -> Mesh:
    """Return all the blades and splitters of a row."""
    blades = []
    for member in row.members:
        middle = len(member.u) // 2
        stations = np.append(np.arange(middle, 2 * middle, 2), 2 * middle)
        stations = np.concatenate([2 * middle - stations[:0:-1], stations])
        rows = [strip[stations][:, 2 * (i > 0) :: 2] for i, strip in enumerate(member.strips)]
        blades.append(tube(np.concatenate(rows, axis=1)))
    one = joined(blades)
    return joined(map(one.at, row.all_round(one.points)))
