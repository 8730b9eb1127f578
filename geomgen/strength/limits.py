"""Sort the stresses of a part into categories, and hold each against its limit.

The categories and their factors follow the manner of ASME VIII-2. The reach of a junction and the
limit on a brittle material's peak are our own rules.
"""

from dataclasses import dataclass

import numpy as np
from scipy.spatial import KDTree

from geomgen.geometry.arrays import Array
from geomgen.standards.materials import Material
from geomgen.strength.elements import Mask, Mesh
from geomgen.strength.linearising import Lines, equivalent
from geomgen.strength.loads import Loads

_LOCAL = 1.5  # of S, for local membrane stress and for bending that carries the load
_JUNCTION = 3.0  # of S, for membrane and bending at a junction, if ductile
_BRITTLE_PEAK = 2.5  # of S
_THIN = 0.3  # a tie is thinner than this fraction of its distance from the shaft
_AT_TEST = 0.9  # of the yield strength


@dataclass(frozen=True)
class Criterion:
    """This is the highest stress of a category and its limit, if any, in Pa, and where it is."""

    name: str
    stress: float
    allowed: float | None
    place: tuple[float, ...]

    @property
    def utilisation(self) -> float:
        return self.stress / self.allowed if self.allowed else 0.0


def criteria(
    mesh: Mesh, loads: Loads, stresses: Array, lines: Lines, material: Material, test_ratio: float
) -> list[Criterion]:
    """Return the categories that the part has. `test_ratio` is the test over the design pressure.

    A tie, such as a tongue or a vane, is thin and wetted on both sides, so it is no pressure wall.
    It is a junction, and so in a ductile material is all within a wall's thickness of it. Membrane
    stress is local as near to a tie or to a sharp inner corner.
    """
    brittle, allowed = material.brittle, material.design_stress
    membrane = equivalent(lines.membrane, brittle)
    sides = [equivalent(lines.membrane + sign * lines.bending, brittle) for sign in (1, -1)]
    bending, middles = np.maximum(*sides), lines.ends.mean(axis=1)
    surface = np.where((sides[0] >= sides[1])[:, None], lines.ends[:, 0], lines.ends[:, 1])

    thin = lines.lengths < _THIN * np.hypot(middles[:, 0], middles[:, 1])
    ties = loads.wetted[lines.faces].all(axis=1) & thin
    to_tie = _distance(lines, lines.ends[ties].reshape(-1, 3))
    to_corner = _distance(lines, mesh.nodes[mesh.corners])
    margins = np.where(ties, 0.5, 0.25)  # in thicknesses: where a usual fillet would end
    clear = to_corner > margins
    walls, local = clear & ~ties, np.minimum(to_tie, to_corner) < 1
    junction = clear & (ties if brittle else to_tie < 1)
    # Beside a sharp corner, the linearised stress stands for the peak.
    peaks = np.concatenate([equivalent(stresses, brittle), bending])
    nearest = KDTree(middles).query(mesh.nodes)[1]
    apart = KDTree(mesh.nodes[mesh.corners]).query(mesh.nodes)[0]
    beyond = apart > (margins * lines.lengths)[nearest]
    smooth = np.concatenate([smooth_nodes(mesh, loads) & beyond, clear])
    highest = (_BRITTLE_PEAK if brittle else _JUNCTION) * allowed
    rows = [
        ("membrane", membrane, middles, walls & ~local, allowed),
        ("local_membrane", membrane, middles, walls & local, _LOCAL * allowed),
        ("membrane_bending", bending, surface, walls & ~junction, _LOCAL * allowed),
        ("junction", bending, surface, junction, highest),
        ("peak", peaks, np.vstack([mesh.nodes, surface]), smooth, highest if brittle else None),
    ]
    if loads.pressure:
        limit = _AT_TEST * material.yield_strength
        rows.append(("test_membrane", test_ratio * membrane, middles, walls, limit))
    found = []
    for name, values, places, among, most in rows:
        if among.any():
            worst = np.flatnonzero(among)[values[among].argmax()]
            found.append(Criterion(name, float(values[worst]), most, tuple(places[worst].tolist())))
    return found


def smooth_nodes(mesh: Mesh, loads: Loads) -> Mask:
    """Return the nodes of the surface, but for cells that touch a sharp corner or a support."""
    singular = np.isin(mesh.cells, np.concatenate([mesh.corners, loads.held[:, 0]])).any(axis=1)
    smooth = np.zeros(len(mesh.nodes), dtype=bool)
    smooth[mesh.faces] = True
    smooth[mesh.cells[singular]] = False
    return smooth


def _distance(lines: Lines, points: Array) -> Array:
    """Return how far each line ends from the nearest of the points, in its own length."""
    return KDTree(points).query(lines.ends)[0].min(axis=1) / lines.lengths
