"""A centrifugal impeller, sewn from its faces."""

import math
from itertools import pairwise

import cadquery as cq
import numpy as np
from OCP.Geom import Geom_ConicalSurface, Geom_CylindricalSurface, Geom_Surface
from OCP.gp import gp, gp_Ax3, gp_Pnt

from geomgen.geometry.arrays import Array
from geomgen.geometry.blades.row import BladeRow
from geomgen.geometry.rotors.bladed import BladedRotor
from geomgen.geometry.rotors.disc import DiscRotor
from geomgen.geometry.wall import meridional
from geomgen.solids import passages
from geomgen.solids.backs import back_faces, hub_face, inner_faces
from geomgen.solids.bore import bore_faces, with_set_screw
from geomgen.solids.kernel import MM, drilled, sew
from geomgen.solids.passages import bounded_face, edge_tolerance, plain
from geomgen.solids.turned import revolved


def impeller_solid(rotor: BladedRotor | DiscRotor) -> cq.Solid:
    """The impeller for counter-clockwise rotation."""
    solid = disc_solid(rotor) if isinstance(rotor, DiscRotor) else _bladed_solid(rotor)
    return with_set_screw("impeller", solid, rotor.bore, rotor.outline)


def disc_solid(disc: DiscRotor, holes: bool = True) -> cq.Solid:
    """Without `holes` it is the blank."""
    runs, outline = disc.runs(), disc.outline
    if outline.hub_back == outline.back[-1, 1]:  # the back is one flat
        runs.pop()
    faces = [*map(revolved, runs), *bore_faces(disc.bore, tuple(runs[-1][-1]), disc.hub_top)]
    blank = sew("impeller", faces, 1e-7)
    if not holes:
        return blank
    start = (disc.hub_diameter + math.sqrt(outline.eye_diameter**2 - disc.hole_diameter**2)) / 4
    drill = cq.Solid.makeCylinder(
        disc.hole_diameter / 2 * MM, outline.radius * MM, (start * MM, 0, 0), (1, 0, 0)
    )
    turns = (360 * i / disc.holes for i in range(disc.holes))
    # Half a step keeps the holes off the seams of the turned faces.
    drills = [drill.rotate((0, 0, 0), (0, 0, 1), turn + 180 / disc.holes) for turn in turns]
    return drilled("impeller", blank, drills)


def _bladed_solid(rotor: BladedRotor) -> cq.Solid:
    row, outline = rotor.row, rotor.outline
    (eye, top), hub = row.meridian.shroud.poles[0], row.meridian.hub.poles[0, 0]
    outer = (
        passages.tip_faces(row) if row.free_tip else [passages.wall_face(row, row.meridian.shroud)]
    )
    fraction = [hub_face(rotor, rotor.hole is not None), *outer, *rim_faces(rotor)]
    faces = passages.sewn_row(row, fraction)
    if outline.shrouded:
        neck = outline.front[-1]
        corners = [neck, [neck[0], outline.neck_top], [eye, outline.neck_top], [eye, top]]
        runs = [outline.front, *map(np.array, pairwise(corners))]
        faces += [passages.off_the_blades(row, revolved(run)) for run in runs]
    if outline.twin:
        faces += [piece.mirror("XY") for piece in faces]
        end = hub, -top
    else:
        faces += back_faces(rotor) + inner_faces(rotor)
        end = outline.back[-1, 0], outline.hub_back
    faces += bore_faces(rotor.bore, end, (hub, top))
    return sew("impeller", faces, passages.sewing_tolerance(row))


def mirrored(face: cq.Face) -> cq.Face:
    """In z = 0."""
    return face.mirror("XY").Faces()[0]


def _outlet_surface(row: BladeRow) -> Geom_Surface:
    (radius, z), line = row.meridian.hub.poles[-1], row.meridian.outlet_line
    axes = gp_Ax3(gp_Pnt(0, 0, z * MM), gp.DZ_s(), gp.DX_s())
    if line[0] > 1e-9:
        return Geom_ConicalSurface(axes, math.atan2(*line), radius * MM)
    return Geom_CylindricalSurface(axes, radius * MM)


def _height(row: BladeRow, profile: Array) -> Array:
    """Of points (r, z) along the outlet, from the hub, in mm."""
    return np.asarray((profile - row.meridian.hub.poles[-1]) @ row.meridian.outlet_line * MM)


def _edges(row: BladeRow, station: int, turn: float = 0.0) -> list[Array]:
    """Where one side of a blade ends, from hub to shroud, in the outlet's parameters."""
    return [
        np.stack([np.arctan2(p[:, 1], p[:, 0]) + turn, _height(row, meridional(p))], axis=-1)
        for p in (strip[station] for strip in row.strips)
    ]


def _downwards(edges: list[Array]) -> list[Array]:
    return [edge[::-1] for edge in edges[::-1]]


def _on_outlet(row: BladeRow, *wires: list[Array]) -> cq.Face:
    """The face inside the first wire. Where two sides in turn are apart, a line joins them."""

    def joined(sides: list[Array]) -> list[Array]:
        found = []
        for side, following in pairwise([*sides, sides[0]]):
            found += [side] if len(side) > 1 else []
            if np.abs(side[-1] - following[0]).max() > 1e-9:
                found.append(np.array([side[-1], following[0]]))
        return found

    closed = [plain(joined(wire)) for wire in wires]
    return bounded_face(_outlet_surface(row), closed, edge_tolerance(row))


def trailing_faces(row: BladeRow) -> list[cq.Face]:
    """The blunt ends of one blade and of its splitters."""
    return [_on_outlet(m, [*_edges(m, -1), *_downwards(_edges(m, 0))]) for m in row.members]


def rim_faces(rotor: BladedRotor) -> list[cq.Face]:
    """One pitch of the outlet's cylinder or cone, less the passages.

    Each face runs from the middle of one blade to that of the next. Between scallops, each is the
    end of one blade and of the rib behind it.
    """
    outline, row = rotor.outline, rotor.row
    floor = float(_height(row, outline.back[0] * [1, not outline.twin]))
    if rotor.scallops:
        starts = [rotor.scallops[-1][-1, 0] - row.pitch, *(s[-1, 0] for s in rotor.scallops[:-1])]
        return [
            _on_outlet(
                row,
                [
                    *np.array(
                        [[[start, 0]], [[start, floor]], [[cut[0, 0], floor]], [[cut[0, 0], 0]]]
                    ),
                    *_edges(member, -1),
                    *_downwards(_edges(member, 0)),
                ],
            )
            for member, start, cut in zip(row.members, starts, rotor.scallops, strict=True)
        ]

    def seam(member: BladeRow, turn: float) -> list[Array]:
        middle = np.mean([_edges(member, end, turn)[row.side_index] for end in (0, -1)], axis=0)
        top = [] if row.free_tip else [np.array([[middle[-1, 0], _height(row, outline.front[0])]])]
        return [np.array([[middle[0, 0], floor]]), middle, *top]

    faces = []
    for first, second, turn in row.passages:
        window = [*_downwards(_edges(second, 0, turn)), *_edges(first, -1)]
        right, left = seam(second, turn), _downwards(seam(first, 0.0))
        wires = [[*right, *window, *left]] if row.free_tip else [[*right, *left], window]
        faces.append(_on_outlet(row, *wires))
    return faces
