"""Named faces that the fluid of every type of pump is put together from."""

import math
from itertools import pairwise

import cadquery as cq
import numpy as np

from geomgen.geometry.arrays import Array
from geomgen.geometry.blades.row import BladeRow
from geomgen.geometry.casings.inline import INLET_LENGTH
from geomgen.geometry.turned import Point
from geomgen.solids import passages
from geomgen.solids.kernel import MM
from geomgen.solids.turned import revolved

Faces = dict[str, list[cq.Face]]


def through(*runs: Array | tuple[float, float] | list[float]) -> list[cq.Face]:
    """Curves and single points (r, z), joined end to end by straight lines where they are apart."""
    curves = [np.atleast_2d(np.array(run, dtype=float)) for run in runs]
    joints = [np.array([a[-1], b[0]]) for a, b in pairwise(curves) if math.dist(a[-1], b[0]) > 1e-9]
    return [_face(run) for run in (*joints, *(curve for curve in curves if len(curve) > 1))]


def _face(run: Array) -> cq.Face:
    if len(run) == 2 and run[:, 0].min() == 0 and run[0, 1] == run[1, 1]:
        circle = cq.Wire.makeCircle(run[:, 0].max() * MM, (0, 0, run[0, 1] * MM), (0, 0, 1))
        return cq.Face.makeFromWires(circle)
    return revolved(run)


def cap(base: Array, sign: int = 1) -> list[cq.Face]:
    """A dome over a hub's end, as its nut is, with a small flat on the axis."""
    angle = np.linspace(0, 1.3, 3)
    arc = np.stack([base[0] * np.cos(angle), base[1] + sign * base[0] * np.sin(angle)], axis=-1)
    return through(arc, (0, arc[-1, 1]))


def inlet_pipe(radius: float, z: float) -> Faces:
    top = z + INLET_LENGTH * radius
    return {
        "inlet": through((0, top), (radius, top)),
        "inlet_pipe": through((radius, top), (radius, z)),
        "interface_in": through((radius, z), (0, z)),
    }


def outlet_pipe(start: Array | Point, length: float) -> Faces:
    radius, z = start
    end = z - length * radius
    return {
        "outlet_pipe": through((radius, z), (radius, end)),
        "outlet": through((radius, end), (0, end)),
    }


def blade(row: BladeRow, name: str) -> Faces:
    faces = passages.blade_faces(row)
    count = len(faces) // len(row.strips) // len(row.members)
    noses = faces[1::count]
    return {
        name: [f for f in faces if not any(f is nose for nose in noses)],
        f"{name}_leading": noses,
    }


def all_round(row: BladeRow, faces: Faces) -> Faces:
    return {name: passages.turned_copies(own, row.blades) for name, own in faces.items()}


def merged(*parts: Faces) -> Faces:
    """The faces of all parts, by patch."""
    names = dict.fromkeys(name for part in parts for name in part)
    return {name: [face for part in parts for face in part.get(name, [])] for name in names}


def row_between_walls(
    row: BladeRow, blades: str, hub: str, shroud: str, tips: bool = False
) -> Faces:
    """With `tips`, the blades end in their own faces, and the outer wall is left to the caller."""
    outer = (
        {blades: passages.tip_faces(row)}
        if tips
        else {shroud: [passages.wall_face(row, row.meridian.shroud)]}
    )
    inner = {hub: [passages.wall_face(row, row.meridian.hub)]}
    return all_round(row, merged(blade(row, blades), inner, outer))
