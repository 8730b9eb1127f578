"""Fill a solid with quadratic tetrahedra, by gmsh."""

from pathlib import Path
from typing import Any

import numpy as np

from geomgen.errors import BuildError
from geomgen.geometry.arrays import Array
from geomgen.meshing.tetrahedra import gmsh_session
from geomgen.strength.elements import EDGES, VOLUME_POINTS, Indices, Mesh, jacobians, shapes

# A shell bends over a length of about √(d t). These are the cells' size as a fraction of that,
# the smallest cell as a fraction of the largest, and the number of cells round a circle.
RESOLUTIONS = {"coarse": (0.6, 1 / 6, 6), "medium": (0.42, 1 / 6, 8), "fine": (0.25, 1 / 6, 12)}
_TETRAHEDRON = 11  # gmsh's number for one of ten nodes
_ADAPTIVE, _FRONTAL = 1, 6  # and its numbers for two methods of meshing a face
_FLATTEST = 0.2  # the least Jacobian of a curved cell, over that of the straight one
_MEND = "try another --resolution"


def mesh_solid(
    name: str, file: Path, size: float, smallest: float, per_turn: float, adaptive: bool = False
) -> Mesh:
    """Mesh a BREP file in millimetres with cells of `size` in m.

    On curved faces they shrink to `per_turn` cells round a circle, but not under `smallest`.
    The `adaptive` method is slower, but folds fewer facets on long, thin faces.
    """
    with gmsh_session(name) as gmsh:
        gmsh.model.occ.importShapes(str(file))
        gmsh.model.occ.synchronize()
        for option, value in (
            ("MeshSizeMax", 1000 * size), ("MeshSizeMin", 1000 * smallest),
            ("MeshSizeFromCurvature", per_turn), ("MeshSizeExtendFromBoundary", 0),
            ("MinimumCirclePoints", 12), ("LcIntegrationPrecision", 1e-4),
            ("Algorithm", _ADAPTIVE if adaptive else _FRONTAL),
        ):  # fmt: skip
            gmsh.option.setNumber(f"Mesh.{option}", value)
        gmsh.model.mesh.generate(3)
        gmsh.model.mesh.setOrder(2)
        return _read(name, gmsh.model.mesh)


def _read(name: str, meshed: Any) -> Mesh:
    tags, places, _ = meshed.getNodes()
    used, cells = np.unique(meshed.getElementsByType(_TETRAHEDRON)[1], return_inverse=True)
    if not len(used):
        raise BuildError(f"gmsh left the {name} empty; {_MEND}")
    order = np.argsort(tags)
    exact = places.reshape(-1, 3)[order[np.searchsorted(tags[order], used)]] / 1000
    cells = cells.reshape(-1, 10)[:, [0, 1, 2, 3, 4, 5, 6, 7, 9, 8]]
    on_edge = np.isin(used, meshed.getNodes(1, -1, includeBoundary=True)[0])
    return Mesh(_unfolded(name, exact, cells), cells, exact, on_edge)


def _unfolded(name: str, exact: Array, cells: Indices) -> Array:
    """Return the nodes with the edges of cells that fold drawn straighter, until none does."""
    nodes, straight = exact.copy(), exact.copy()
    straight[cells[:, 4:]] = exact[cells[:, EDGES]].mean(axis=2)
    probes = np.vstack([VOLUME_POINTS, np.eye(4), np.eye(4)[EDGES].mean(axis=1)])
    least = _FLATTEST * jacobians(straight[cells], VOLUME_POINTS[:1])[:, 0]
    suspects = np.arange(len(cells))
    for attempt in range(60):
        folded = jacobians(nodes[cells[suspects]], probes).min(axis=1) <= np.abs(least[suspects])
        if not folded.any():
            return nodes
        moved = np.unique(cells[suspects[folded], 4:])
        nodes[moved] = straight[moved] + (attempt < 8) * 0.6 * (nodes - straight)[moved]
        suspects = np.flatnonzero(np.isin(cells[:, 4:], moved).any(axis=1))
    raise BuildError(f"gmsh made inverted cells in the {name}; {_MEND}")


def volume_points(mesh: Mesh) -> tuple[Array, Array]:
    """Return the points (n, 3) at which the solver integrates, and the volume of each."""
    cells = mesh.nodes[mesh.cells]
    volumes = jacobians(cells, VOLUME_POINTS).ravel() / 24
    return (shapes(VOLUME_POINTS) @ cells).reshape(-1, 3), volumes
