"""Tetrahedra of ten nodes and their faces of six, numbered as CalculiX and VTK number them."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from geomgen.geometry.arrays import Array, unit

Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]

EDGES = np.array([[0, 1], [1, 2], [2, 0], [0, 3], [1, 3], [2, 3]])
# The faces come in the solver's order, and each runs counter-clockwise as seen from outside.
_FACES = np.array([[0, 2, 1, 6, 5, 4], [0, 1, 3, 4, 8, 7], [1, 2, 3, 5, 9, 8], [2, 0, 3, 6, 7, 9]])
QUARTERS = np.array([[0, 3, 5], [3, 1, 4], [5, 4, 2], [3, 4, 5]])  # the flat triangles of a face
# These are Gauss's points of equal weight, in barycentric coordinates.
VOLUME_POINTS = 0.1381966011250105 + 0.4472135954999579 * np.eye(4)
FACE_POINTS = 1 / 6 + np.eye(3) / 2


def shapes(at: Array) -> Array:
    """Return the shape functions at barycentric points: (..., 3) on a face, (..., 4) in a cell."""
    first, second = EDGES[: 3 if at.shape[-1] == 3 else 6].T
    return np.concatenate([at * (2 * at - 1), 4 * at[..., first] * at[..., second]], axis=-1)


def slopes(at: Array) -> Array:
    """Return the shape functions' derivatives (..., direction, node) away from the first corner."""
    steps = np.eye(at.shape[-1])[1:] - np.eye(at.shape[-1])[0]
    # A central difference is exact for a quadratic.
    return (shapes(at[..., None, :] + steps) - shapes(at[..., None, :] - steps)) / 2


def jacobians(cells: Array, at: Array) -> Array:
    """Return the determinants (cell, point) of cells (n, 10, 3) at barycentric points."""
    return np.linalg.det(slopes(at) @ cells[:, None])


def area_vectors(faces: Array, at: Array) -> Array:
    """Return the outward normals (face, point, 3) of faces (n, 6, 3), as long as their areas."""
    tangents = slopes(at) @ faces[:, None]
    return np.cross(tangents[..., 0, :], tangents[..., 1, :]) / 2


@dataclass(frozen=True, eq=False)
class Mesh:
    """A mesh is one solid in quadratic tetrahedra, in metres.

    `exact` has every node of the surface on the solid's own faces. `nodes` departs from it where a
    cell would fold. `on_edge` marks the nodes that lie on the solid's edges.
    """

    nodes: Array
    cells: Indices
    exact: Array
    on_edge: Mask

    @cached_property
    def sides(self) -> Indices:
        """Return the faces of the surface, each as four times its cell plus its place in it."""
        corners = np.sort(self.cells[:, _FACES[:, :3]].reshape(-1, 3), axis=1)
        _, first, counts = np.unique(corners, axis=0, return_index=True, return_counts=True)
        return np.sort(first[counts == 1])

    @cached_property
    def faces(self) -> Indices:
        """Return the six nodes of each face of the surface."""
        return self.cells[:, _FACES].reshape(-1, 6)[self.sides]

    @cached_property
    def seams(self) -> Indices:
        """Return the pairs of faces that meet, each as three times its number plus its side."""
        return np.argsort(self.faces[:, 3:].ravel(), kind="stable").reshape(-1, 2)

    @cached_property
    def corners(self) -> Indices:
        """Return the nodes on edges that turn into the metal by over 30°, which have no peak."""
        middles = (np.eye(3) + np.roll(np.eye(3), 1, axis=1)) / 2
        normals = unit(area_vectors(self.exact[self.faces], middles)).reshape(-1, 3)
        ends = np.stack([self.faces[:, :3], self.faces[:, [1, 2, 0]], self.faces[:, 3:]], axis=-1)
        own, other = self.seams.T
        edges = ends.reshape(-1, 3)[own]
        along = unit(self.exact[edges[:, 1]] - self.exact[edges[:, 0]])
        sine = np.sum(np.cross(normals[own], normals[other]) * along, axis=-1)
        turn = np.arctan2(sine, np.sum(normals[own] * normals[other], axis=-1))
        return np.unique(edges[(turn < -np.radians(30)) & self.on_edge[edges[:, 2]]])

    def interpolate(self, values: Array, points: Array) -> Array:
        """Return nodal values (node, k) at points (n, 3) in the solid."""
        from scipy.spatial import KDTree

        cells = self.nodes[self.cells]
        tree = KDTree(cells.mean(axis=1))
        inverse = np.linalg.inv(cells[:, 1:4] - cells[:, :1])
        found, outside = np.zeros((len(points), values.shape[1])), np.full(len(points), np.inf)
        # Most points lie in one of the nearest cells. Beside much smaller cells, some do not.
        for reach, tried in ((12, 1), (40, 4), (300, 8)):
            left = np.flatnonzero(outside > 0.02)
            near = tree.query(points[left], min(reach, len(cells)))[1]
            local = np.einsum("nki,nkij->nkj", points[left, None] - cells[near, 0], inverse[near])
            straight = _barycentric(local)
            for column in np.argsort(-straight.min(axis=-1), axis=1).T[:tried]:
                rows = np.arange(len(left)), column
                at, miss = _located(cells[near[rows]], points[left], straight[rows])
                better = miss < outside[left]
                weights, nodes = shapes(at[better]), self.cells[near[rows][better]]
                found[left[better]] = np.einsum("nk,nkv->nv", weights, values[nodes])
                outside[left[better]] = miss[better]
        return found


def _barycentric(local: Array) -> Array:
    return np.concatenate([1 - local.sum(axis=-1, keepdims=True), local], axis=-1)


def _located(cells: Array, points: Array, at: Array) -> tuple[Array, Array]:
    """Return the nearest place in each curved cell by Newton's method, and how far off it is."""

    def within(at: Array) -> Array:
        return np.maximum(at, 0) / np.maximum(at, 0).sum(axis=-1, keepdims=True)

    for _ in range(3):
        at = within(at)
        miss = points - np.einsum("nk,nkj->nj", shapes(at), cells)
        step = np.linalg.solve((slopes(at) @ cells).swapaxes(1, 2), miss[..., None])[..., 0]
        at = _barycentric(at[:, 1:] + step)
    return within(at), np.abs(at - within(at)).max(axis=-1, initial=0)
