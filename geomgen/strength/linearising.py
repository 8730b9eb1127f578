"""Split the stress along lines through the walls into its membrane and its bending part."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from vtkmodules.util import numpy_support
from vtkmodules.vtkCommonCore import reference, vtkPoints
from vtkmodules.vtkCommonDataModel import (
    vtkCellArray,
    vtkGenericCell,
    vtkPolyData,
    vtkStaticCellLocator,
)

from geomgen.geometry.arrays import Array, unit
from geomgen.strength.elements import FACE_POINTS, QUARTERS, Indices, Mesh, area_vectors, shapes

_OPPOSITE = math.cos(math.radians(35))  # a line crosses a wall if it leaves it this squarely
_CROWDED = 0.15  # the fraction of the faces, those with most stress, that get three more lines
_TENSOR = np.array([[0, 3, 5], [3, 1, 4], [5, 4, 2]])


@dataclass(frozen=True, eq=False)
class Lines:
    """These are lines through a wall, with their `ends` (n, 2, 3) on the surface's `faces` (n, 2).

    `membrane` and `bending` are tensors (n, 6) in Pa. The bending is that at the first end.
    """

    ends: Array
    faces: Indices
    membrane: Array
    bending: Array

    @property
    def lengths(self) -> Array:
        return np.linalg.norm(self.ends[:, 1] - self.ends[:, 0], axis=-1)


def equivalent(stresses: Array, brittle: bool) -> Array:
    """Return von Mises' stress of tensors (n, 6), or if `brittle` the largest principal stress.

    A brittle material is taken to bear three times as much in compression, by our own rule.

    >>> shear = np.array([[0, 0, 0, 10.0, 0, 0]])
    >>> equivalent(shear, False).round(2), equivalent(shear, True).round(2)
    (array([17.32]), array([10.]))
    """
    principal = np.linalg.eigvalsh(stresses[:, _TENSOR])
    if brittle:
        return np.maximum(principal[:, 2], -principal[:, 0] / 3)
    return np.sqrt(np.sum((principal - np.roll(principal, 1, axis=1)) ** 2, axis=1) / 2)


def linearise(mesh: Mesh, stresses: Array) -> Lines:
    """Return σm = ∫σ dx / t and σb = 6 ∫σ (t/2 − x) dx / t² along the normal of every face."""
    level = equivalent(stresses, False)[mesh.faces].max(axis=1)
    every, hot = np.arange(len(level)), np.flatnonzero(level >= np.quantile(level, 1 - _CROWDED))
    groups = (every, np.full((1, 3), 1 / 3)), (hot, FACE_POINTS)
    shells = [(mesh.nodes[mesh.faces[faces]], at) for faces, at in groups]
    first = np.concatenate([np.repeat(faces, len(at)) for faces, at in groups])
    starts = np.vstack([(shapes(at) @ nodes).reshape(-1, 3) for nodes, at in shells])
    inward = -unit(np.vstack([area_vectors(nodes, at).reshape(-1, 3) for nodes, at in shells]))
    last, lengths = _exits(mesh, first, starts, inward)
    crossing = last >= 0
    ends = np.stack([starts, starts + lengths[:, None] * inward], axis=1)[crossing]

    x, weights = np.polynomial.legendre.leggauss(5)
    points = ends.mean(axis=1)[:, None] + x[:, None] * (ends[:, 1:] - ends[:, :1]) / 2
    along = mesh.interpolate(stresses, points.reshape(-1, 3)).reshape(len(ends), len(x), 6)
    faces = np.stack([first, last], axis=-1)[crossing]
    return Lines(ends, faces, weights / 2 @ along, -1.5 * (weights * x) @ along)


def _exits(mesh: Mesh, faces: Indices, starts: Array, inward: Array) -> tuple[Indices, Array]:
    """Return the face by which each ray leaves the metal, or -1 if at a slant, and its length."""
    flats = mesh.faces[:, QUARTERS].reshape(-1, 3)
    corners = mesh.nodes[flats]
    normals = unit(np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]))
    points, cells, data = vtkPoints(), vtkCellArray(), vtkPolyData()
    scale = 1000 / float(np.linalg.norm(np.ptp(mesh.nodes, axis=0)))
    points.SetData(numpy_support.numpy_to_vtk(scale * mesh.nodes, deep=True))
    cells.SetData(3, numpy_support.numpy_to_vtkIdTypeArray(flats.ravel(), deep=True))
    data.SetPoints(points)
    data.SetPolys(cells)
    locator: Any = vtkStaticCellLocator()
    locator.SetDataSet(data)
    locator.BuildLocator()

    fraction: Any = reference(0.0)
    part, hit, cell = reference(0), reference(0), vtkGenericCell()
    place, unused = [0.0] * 3, [0.0] * 3
    found, lengths = np.full(len(starts), -1), np.zeros(len(starts))
    for i, (start, ray) in enumerate(zip(scale * starts, inward, strict=True)):
        begin, end = start, (start + 1000 * ray).tolist()
        # A ray from a bulging face first enters the flat triangles that stand for that face.
        while locator.IntersectWithLine(
            begin.tolist(), end, 0.0, fraction, place, unused, part, hit, cell
        ):
            facing = normals[int(hit)] @ ray
            if facing > 0 and int(hit) // 4 != faces[i]:
                found[i] = int(hit) // 4 if facing > _OPPOSITE else -1
                lengths[i] = math.dist(place, start) / scale
                break
            begin = place + 1e-3 * ray
    return found, lengths
