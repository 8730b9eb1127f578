"""The loads on a part, which balance, so that its supports carry nothing."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from geomgen.errors import BuildError
from geomgen.geometry.arrays import Array
from geomgen.geometry.casings.openings import Opening
from geomgen.strength.elements import FACE_POINTS, Indices, Mask, Mesh, area_vectors, shapes
from geomgen.strength.mesher import volume_points

_IMBALANCE = 0.02  # the most by which the end forces may miss the pressure's, over the largest


@dataclass(frozen=True, eq=False)
class Loads:
    """These are a pressure in Pa on the `wetted` faces, forces in N on the nodes, and a spin.

    `held` has a row (node, direction) for each support, and `omega` is in rad/s about z.
    """

    wetted: Mask
    pressure: float
    forces: Array
    held: Indices
    omega: float = 0.0


def rim(mesh: Mesh, opening: Opening) -> Mask:
    """Return which nodes lie on the edge of an opening."""
    radius, height = opening.about(mesh.exact)
    return mesh.on_edge & (np.hypot(radius - opening.radius, height) < 1e-3 * opening.radius)


def wetted_faces(name: str, mesh: Mesh, openings: Sequence[Opening]) -> Mask:
    """Cut the surface along the openings' edges, and return the piece that is not outermost."""
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components

    cut = np.zeros(len(mesh.nodes), dtype=bool)
    for opening in openings:
        cut |= rim(mesh, opening)
    joined = mesh.seams[~cut[mesh.faces[:, 3:].ravel()[mesh.seams[:, 0]]]] // 3
    graph = coo_array((np.ones(len(joined)), joined.T), shape=(len(mesh.faces),) * 2)
    count, pieces = connected_components(graph, directed=False)
    if count != 2:
        raise BuildError(
            f"the openings of the {name} part its surface into {count}, not into a wetted and a "
            "dry side; try another --resolution"
        )
    return pieces != pieces[mesh.nodes[mesh.faces, 0].mean(axis=1).argmax()]


def pressure_loads(name: str, mesh: Mesh, openings: Sequence[Opening], pressure: float) -> Loads:
    """Load the wetted faces with a pressure, and each opening with its end force p A."""
    wetted, forces = wetted_faces(name, mesh, openings), np.zeros_like(mesh.nodes)
    bearing = np.zeros(len(mesh.nodes))
    for opening in openings:
        shares = opening.area * _shares(mesh, wetted, opening)
        forces += pressure * shares[:, None] * opening.axis
        bearing += np.abs(shares)
    pushes = -pressure * _nodal_areas(mesh)[wetted].reshape(-1, 3)
    left = _resultant(mesh.nodes[mesh.faces[wetted].ravel()], pushes)
    left += _resultant(mesh.nodes, forces)
    miss = np.linalg.norm(left[:3]) / (pressure * max(opening.area for opening in openings))
    if miss > _IMBALANCE:
        raise BuildError(
            f"the end forces on the {name} miss the pressure's by {miss:.0%}; try a finer "
            "--resolution"
        )
    return Loads(wetted, pressure, forces + _reaction(mesh, bearing, left), _supports(mesh))


def spin_loads(mesh: Mesh, density: float, omega: float, bore: float) -> Loads:
    """Spin a rotor about z. The shaft, in a bore of this radius, takes any unbalance."""
    points, volumes = volume_points(mesh)
    left = _resultant(points, density * omega**2 * volumes[:, None] * points * [1, 1, 0])
    on_bore = np.hypot(*mesh.exact[mesh.faces, :2].T).max(axis=0) < 1.02 * bore
    forces = _reaction(mesh, _spread(mesh, on_bore), left)
    return Loads(np.zeros(len(mesh.faces), dtype=bool), 0.0, forces, _supports(mesh), omega)


def rigid_modes(points: Array) -> Array:
    """Return how points (n, 3) move, as (n, 3, 6), in three shifts and three small turns."""
    turns = np.cross(np.eye(3), points[:, None]).swapaxes(1, 2)
    return np.concatenate([np.broadcast_to(np.eye(3), turns.shape), turns], axis=-1)


def _nodal_areas(mesh: Mesh) -> Array:
    """Return the share (face, node, 3) that each node has in its face's outward area."""
    return shapes(FACE_POINTS).T @ area_vectors(mesh.nodes[mesh.faces], FACE_POINTS) / 3


def _spread(mesh: Mesh, faces: Mask) -> Array:
    """Return each node's share of an even traction on these faces. It falls on their mid-sides."""
    areas = np.linalg.norm(_nodal_areas(mesh)[faces].sum(axis=1), axis=-1)
    shares = np.bincount(mesh.faces[faces, 3:].ravel(), np.repeat(areas, 3), len(mesh.nodes))
    return shares / shares.sum()


def _shares(mesh: Mesh, wetted: Mask, opening: Opening) -> Array:
    """Spread an end force beside the opening, or over a joint's face to act at its bolt circle."""
    if opening.bolt_radius is None:
        return _spread(mesh, ~wetted & rim(mesh, opening)[mesh.faces].any(axis=1))
    radius, height = opening.about(mesh.exact)
    shares = _spread(mesh, ~wetted & (np.abs(height) < 1e-6)[mesh.faces].all(axis=1))
    mean = shares @ radius
    tilt = (opening.bolt_radius - mean) / (shares @ (radius - mean) ** 2)
    return shares * (1 + tilt * (radius - mean))


def _resultant(points: Array, forces: Array) -> Array:
    """Return the sum of the forces, and of their moments about the origin."""
    return np.concatenate([forces.sum(axis=0), np.cross(points, forces).sum(axis=0)])


def _reaction(mesh: Mesh, weights: Array, resultant: Array) -> Array:
    """Return the least nodal forces, in proportion to `weights`, that cancel a resultant."""
    modes = rigid_modes(mesh.nodes)
    inertia = np.einsum("n,nia,nib->ab", weights, modes, modes)
    return -weights[:, None] * (modes @ np.linalg.solve(inertia, resultant))


def _supports(mesh: Mesh) -> Indices:
    """Return six supports, far apart, that stop the part from drifting and cannot strain it."""
    from scipy.linalg import qr

    corners = np.unique(mesh.cells[:, :4])
    points = mesh.nodes[corners] - mesh.nodes.mean(axis=0)
    modes = rigid_modes(points / np.abs(points).max()).reshape(-1, 6)
    chosen = qr(modes.T, mode="r", pivoting=True)[1][:6]
    return np.stack([corners[chosen // 3], chosen % 3], axis=-1)
