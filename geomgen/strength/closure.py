"""How far the running gaps between the rotor and the casing close."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from geomgen.errors import BuildError
from geomgen.geometry.arrays import Array, unit, zipped
from geomgen.geometry.casings.axial import PropellerShape
from geomgen.geometry.casings.openings import Opening
from geomgen.geometry.turned import resample
from geomgen.geometry.wall import meridional
from geomgen.pumps.protocol import Pump
from geomgen.strength.analysis import Analysed
from geomgen.strength.elements import Mask
from geomgen.strength.loads import rigid_modes, rim
from hydraulics.machine import ring_clearance


@dataclass(frozen=True, eq=False)
class Gap:
    """A gap is `width` wide, in m, on the right of the rotor's `line` of points (r, z)."""

    name: str
    line: Array
    width: float


def running_gaps(pump: Pump) -> Iterator[Gap]:
    """Yield the gaps at wear rings and over free tips. A recessed impeller has none in front."""
    if isinstance(pump.casing, PropellerShape):
        hub = pump.casing.rotor.row.meridian.hub.poles[[-1, 0], 1]
        yield Gap("tips", zipped(pump.casing.tip_radius, hub), pump.casing.tip_clearance)
        return
    outline = pump.rotor.outline  # type: ignore[union-attr]
    if outline.shrouded:
        neck = np.array([outline.front[-1], (outline.front[-1, 0], outline.neck_top)])
        yield Gap("wear_ring", neck, outline.clearance)
        if outline.twin:
            yield Gap("rear_wear_ring", neck[::-1] * [1, -1], outline.clearance)
    elif not outline.recessed:
        yield Gap("tips", outline.front, outline.clearance)
    if ring := outline.ring:
        line = np.array([(ring.outer, ring.end), outline.outer_back[-1]])
        yield Gap("rear_wear_ring", line, ring_clearance(2 * ring.outer))


def closure(gap: Gap, parts: Sequence[Analysed]) -> float:
    """Return the casing's greatest approach plus the rotor's greatest growth, in m.

    Both are square to the gap, which is radial at a ring and round a propeller.
    """
    growth, approach = [], []
    for solved in parts:
        moves = _placed(solved, parts)
        if solved.part.rotates:
            growth += _across(gap, solved, moves, 0.0).tolist()
        else:
            approach += (-_across(gap, solved, moves, gap.width)).tolist()
    if not (growth and approach):
        raise BuildError(f"no nodes lie at the {gap.name}; try a finer --resolution")
    return max(growth) + max(approach)


def _across(gap: Gap, solved: Analysed, moves: Array, offset: float) -> Array:
    """Return the motion towards the casing of the nodes that lie `offset` from the gap's line."""
    from scipy.spatial import KDTree

    line = resample(gap.line, 4000)
    normals = unit(np.gradient(line, axis=0))[:, ::-1] * [1, -1]
    nodes = np.unique(solved.mesh.faces)
    points, moves = solved.mesh.exact[nodes], moves[nodes]
    apart, nearest = KDTree(line + offset * normals).query(meridional(points))
    radial = np.sum(moves[:, :2] * points[:, :2], axis=1) / np.hypot(*points[:, :2].T).clip(1e-9)
    return np.sum(zipped(radial, moves[:, 2]) * normals[nearest], axis=1)[apart < 0.6 * gap.width]


def _placed(solved: Analysed, parts: Sequence[Analysed]) -> Array:
    """Return a part's displacements as the shaft sees them.

    A rotor is held by its bore, and any other part by its first opening. Where that is bolted to a
    further opening of another part, it moves with it.
    """
    mesh, modes = solved.mesh, rigid_modes(solved.mesh.nodes)
    if solved.part.rotates:
        radii = np.hypot(*mesh.exact[:, :2].T)
        held = radii < 1.02 * solved.part.shape.bore.diameter / 2  # type: ignore[union-attr]
        return solved.solution.displacements - modes @ _drift(solved, held)
    seat = solved.openings[0]
    drift = _drift(solved, rim(mesh, seat))
    for other in parts:
        for opening in other.openings[1:]:
            if _joined(seat, opening):
                first, second = (rim(other.mesh, end) for end in (other.openings[0], opening))
                drift = drift - _drift(other, second) + _drift(other, first)
    return solved.solution.displacements - modes @ drift


def _joined(first: Opening, second: Opening) -> bool:
    bolted = first.bolt_radius is not None and first.bolt_radius == second.bolt_radius
    return bolted and np.dot(first.axis, second.axis) < 0


def _drift(solved: Analysed, nodes: Mask) -> Array:
    """Return the rigid motion that fits the displacements of some nodes best."""
    modes = rigid_modes(solved.mesh.nodes[nodes]).reshape(-1, 6)
    return np.asarray(np.linalg.lstsq(modes, solved.solution.displacements[nodes].ravel())[0])
