"""Named faces that the fluid of every type of pump is put together from."""

import cadquery as cq
import numpy as np

from geomgen.geometry.arrays import Array
from geomgen.geometry.blades.row import BladeRow
from geomgen.geometry.casings.inline import INLET_LENGTH
from geomgen.geometry.turned import Point
from geomgen.solids import passages
from geomgen.solids.turned import through

Faces = dict[str, list[cq.Face]]


def cap(base: Array, sign: int = 1) -> list[cq.Face]:
    """Return a dome over a hub's end, like its nut, with a small flat on the axis."""
    angle = np.linspace(0, 1.3, 3)
    arc = np.stack([base[0] * np.cos(angle), base[1] + sign * base[0] * np.sin(angle)], axis=-1)
    return through(arc, (0, arc[-1, 1]))


def inlet_pipe(radius: float, z: float) -> Faces:
    """Return a straight pipe down to the level z."""
    top = z + INLET_LENGTH * radius
    inlet, wall, interface = through((0, top), (radius, top), (radius, z), (0, z))
    return {"inlet": [inlet], "inlet_pipe": [wall], "interface_in": [interface]}


def outlet_pipe(start: Array | Point, length: float) -> Faces:
    """Return a straight pipe from the circle (r, z), with its `length` in radii."""
    radius, z = start
    end = z - length * radius
    wall, disc = through((radius, z), (radius, end), (0, end))
    return {"outlet_pipe": [wall], "outlet": [disc]}


def blade(row: BladeRow, name: str) -> Faces:
    """Return the faces of one blade and its splitters, with their noses as a patch of their own."""
    faces = passages.blade_faces(row)
    count = len(faces) // len(row.strips) // len(row.members)
    noses = faces[1::count]
    sides = [face for face in faces if not any(face is nose for nose in noses)]
    return {name: sides, f"{name}_leading": noses}


def all_round(row: BladeRow, faces: Faces) -> Faces:
    """Return the faces of one pitch, copied for every blade."""
    return {name: passages.turned_copies(own, row.blades) for name, own in faces.items()}


def merged(*parts: Faces) -> Faces:
    """Return the faces of all parts, by patch."""
    names = dict.fromkeys(name for part in parts for name in part)
    return {name: [face for part in parts for face in part.get(name, [])] for name in names}


def row_between_walls(
    row: BladeRow, blades: str, hub: str, shroud: str, tips: bool = False
) -> Faces:
    """Return a whole row. With `tips`, its blades have ends and there is no outer wall."""
    outer = {blades if tips else shroud: passages.outer_faces(row, tips)}
    inner = {hub: [passages.wall_face(row, row.meridian.hub)]}
    return all_round(row, merged(blade(row, blades), inner, outer))
