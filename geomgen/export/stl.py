"""Closed meshes of solids in millimetres, checked as binary STL will hold them."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress

import cadquery as cq
import numpy as np
import trimesh
from OCP.BRepMesh import BRepMesh_IncrementalMesh

from geomgen.errors import BuildError
from geomgen.export.delaunay import BorderError, Indices
from geomgen.export.facets import ANGLE, facets
from geomgen.geometry.arrays import Array, cross
from geomgen.solids.kernel import MM

VOLUME_ERROR = 0.003

_ATTEMPTS = 3
_REFINEMENT = 3


def stl_bytes(mesh: trimesh.Trimesh) -> bytes:
    return bytes(trimesh.exchange.stl.export_stl(mesh))


def closed_mesh(
    part: str, solid: cq.Solid, volume: float, tolerance: float, progress: Callable[[str], None]
) -> trimesh.Trimesh:
    """Return a closed mesh within `tolerance` (m) of a solid of this volume (m³).

    A mesh that misses the volume is made again finer, and an open one by the kernel's mesher.
    """
    deflection, by_kernel = tolerance * MM, False
    for attempt in range(1, _ATTEMPTS + 1):
        points, faces = _triangles(solid, deflection, by_kernel)
        points, triangles = _as_stored(points, np.concatenate(faces))
        a, b, c = points[triangles.T]
        closed = is_closed(triangles)
        error = abs((cross(a, b) * c).sum() / 6 / MM**3 / volume - 1) if closed else math.inf
        if error <= VOLUME_ERROR:
            return trimesh.Trimesh(points, triangles, process=False)
        fault = f"misses the solid's volume by {error:.2%}" if closed else "is not closed"
        if closed or by_kernel:
            deflection /= _REFINEMENT
        by_kernel = by_kernel or not closed
        if attempt < _ATTEMPTS:
            progress(f"Meshing the {part} again at {deflection:.2g} mm, as it {fault}")
    raise BuildError(
        f"the STL of the {part} {fault} after {_ATTEMPTS} attempts; set an "
        f"export.stl_tolerance below {tolerance * MM:.2g} mm, or release pinned dimensions"
    )


def is_closed(triangles: Indices) -> bool:
    """Return whether each side is run through once in each direction."""
    ahead, count = triangles[:, [1, 2, 0]], triangles.max() + 1
    own = np.sort(triangles * count + ahead, None)
    opposite = np.sort(ahead * count + triangles, None)
    return bool((own == opposite).all() and np.diff(own).all())


def face_triangles(faces: Sequence[cq.Face], tolerance: float) -> list[Array]:
    """Return each face as triangles (n, 3, xyz) in mm, with common corners along its edges."""
    points, found = _triangles(cq.Compound.makeCompound(faces), tolerance * MM, by_kernel=False)
    return [points[triangles] for triangles in found]


def _triangles(shape: cq.Shape, deflection: float, by_kernel: bool) -> tuple[Array, list[Indices]]:
    if not by_kernel:
        with suppress(BorderError):  # the kernel's mesher refines edges that come too close
            return facets(shape, deflection)
    copy = shape.copy()  # the kernel keeps its mesh on the faces, where it alters bounding boxes
    BRepMesh_IncrementalMesh(copy.wrapped, deflection, False, ANGLE, True)
    points, faces, count = [], [], 0
    for face in copy.Faces():
        corners, triangles = face.tessellate(1e3 * deflection, ANGLE)
        points += [corner.toTuple() for corner in corners]
        faces.append(np.array(triangles, dtype=np.int64).reshape(-1, 3) + count)
        count = len(points)
    return np.array(points), faces


def _as_stored(points: Array, triangles: Indices) -> tuple[Array, Indices]:
    """Return a mesh in single precision, in which a reader takes equal points for one."""
    stored = np.ascontiguousarray(points + 0.0, dtype=np.float32)
    order = np.lexsort(stored.T)
    fresh = np.append(True, (stored[order[1:]] != stored[order[:-1]]).any(axis=1))
    number = np.empty(len(order), dtype=np.int64)
    number[order] = np.cumsum(fresh) - 1
    triangles = number[triangles]
    proper = (triangles != triangles[:, [1, 2, 0]]).all(axis=1)
    return stored[order[fresh]].astype(float), triangles[proper]
