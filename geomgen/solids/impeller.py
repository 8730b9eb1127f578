"""A centrifugal impeller, sewn from its faces."""

import math
from itertools import pairwise

import cadquery as cq
import numpy as np
from OCP.Geom import Geom_ConicalSurface, Geom_CylindricalSurface, Geom_Surface
from OCP.gp import gp, gp_Ax3, gp_Pnt

from geomgen.geometry.arrays import Array, azimuth, zipped
from geomgen.geometry.blades.row import BladeRow
from geomgen.geometry.rotors.bladed import BladedRotor
from geomgen.geometry.rotors.disc import DiscRotor
from geomgen.geometry.turned import lines
from geomgen.geometry.wall import meridional
from geomgen.solids import backs, bore, passages
from geomgen.solids.kernel import MM, drilled, sew
from geomgen.solids.turned import revolved


def impeller_solid(rotor: BladedRotor | DiscRotor) -> cq.Solid:
    """Make the impeller for counter-clockwise rotation."""
    solid = disc_solid(rotor) if isinstance(rotor, DiscRotor) else _bladed_solid(rotor)
    return bore.with_set_screw("impeller", solid, rotor.bore, rotor.outline)


def disc_solid(disc: DiscRotor, holes: bool = True) -> cq.Solid:
    """Make a drilled disc, or without `holes` its blank."""
    runs, outline = disc.runs(), disc.outline
    if outline.hub_back == outline.back[-1, 1]:  # the back is one flat
        runs.pop()
    faces = [*map(revolved, runs), *bore.bore_faces(disc.bore, tuple(runs[-1][-1]), disc.hub_top)]
    blank = sew("impeller", faces, 1e-7)
    if not holes:
        return blank
    start = (disc.hub_diameter + math.sqrt(outline.eye_diameter**2 - disc.hole_diameter**2)) / 4
    radius, length = disc.hole_diameter / 2 * MM, outline.radius * MM
    drill = cq.Solid.makeCylinder(radius, length, (start * MM, 0, 0), (1, 0, 0))
    # Half a step keeps the holes off the seams of the turned faces.
    turns = (360 * i / disc.holes + 180 / disc.holes for i in range(disc.holes))
    return drilled("impeller", blank, [drill.rotate((0, 0, 0), (0, 0, 1), turn) for turn in turns])


def _bladed_solid(rotor: BladedRotor) -> cq.Solid:
    row, outline = rotor.row, rotor.outline
    (eye, top), hub = row.meridian.shroud.poles[0], row.meridian.hub.poles[0, 0]
    walls = [backs.hub_face(rotor, with_hole=True), *passages.outer_faces(row, row.free_tip)]
    faces = passages.sewn_row(row, walls + rim_faces(rotor))
    if outline.shrouded:
        neck = outline.front[-1]
        corners = (neck[0], outline.neck_top), (eye, outline.neck_top), (eye, top)
        runs = [outline.front, *lines(neck, *corners)]
        faces += [passages.off_the_blades(row, revolved(run)) for run in runs]
    if outline.twin:
        faces += [piece.mirror("XY") for piece in faces]
        end = hub, -top
    else:
        faces += backs.back_faces(rotor) + backs.inner_faces(rotor)
        end = outline.back[-1, 0], outline.hub_back
    faces += bore.bore_faces(rotor.bore, end, (hub, top))
    return sew("impeller", faces, passages.sewing_tolerance(row))


def _outlet_surface(row: BladeRow) -> Geom_Surface:
    (radius, z), line = row.meridian.hub.poles[-1], row.meridian.outlet_line
    axes = gp_Ax3(gp_Pnt(0, 0, z * MM), gp.DZ_s(), gp.DX_s())
    if line[0] > 1e-9:
        return Geom_ConicalSurface(axes, math.atan2(*line), radius * MM)
    return Geom_CylindricalSurface(axes, radius * MM)


def _height(row: BladeRow, profile: Array) -> Array:
    """Return how far points (r, z) lie along the outlet from the hub, in mm."""
    return (profile - row.meridian.hub.poles[-1]) @ row.meridian.outlet_line * MM


def _edges(row: BladeRow, station: int, turn: float = 0.0) -> list[Array]:
    """Return where one side of a blade ends, from hub to shroud, in the outlet's parameters."""
    ends = (strip[station] for strip in row.strips)
    return [zipped(azimuth(end) + turn, _height(row, meridional(end))) for end in ends]


def _downwards(edges: list[Array]) -> list[Array]:
    return [edge[::-1] for edge in edges[::-1]]


def _blunt_end(row: BladeRow) -> list[Array]:
    return [*_edges(row, -1), *_downwards(_edges(row, 0))]


def _on_outlet(row: BladeRow, *wires: list[Array]) -> cq.Face:
    """Return the face inside the first wire. Where two sides are apart, a line joins them."""

    def joined(sides: list[Array]) -> list[Array]:
        found = []
        for side, following in pairwise([*sides, sides[0]]):
            found += [side] if len(side) > 1 else []
            if np.abs(side[-1] - following[0]).max() > 1e-9:
                found.append(np.array([side[-1], following[0]]))
        return found

    closed = [passages.plain(joined(wire)) for wire in wires]
    return passages.bounded_face(_outlet_surface(row), closed, passages.edge_tolerance(row))


def trailing_faces(row: BladeRow) -> list[cq.Face]:
    """Return the blunt ends of one blade and of its splitters."""
    return [_on_outlet(m, _blunt_end(m)) for m in row.members]


def rim_faces(rotor: BladedRotor) -> list[cq.Face]:
    """Return one pitch of the outlet's cylinder or cone, without the passages.

    Each face runs from the middle of one blade to that of the next. Between scallops, each is the
    end of one blade and of the rib behind it.
    """
    outline, row = rotor.outline, rotor.row
    floor = float(_height(row, outline.back[0] * [1, not outline.twin]))
    faces = []
    if rotor.scallops:
        starts = [rotor.scallops[-1][-1, 0] - row.pitch, *(s[-1, 0] for s in rotor.scallops[:-1])]
        for member, start, cut in zip(row.members, starts, rotor.scallops, strict=True):
            rib = np.array([[[start, 0]], [[start, floor]], [[cut[0, 0], floor]], [[cut[0, 0], 0]]])
            faces.append(_on_outlet(row, [*rib, *_blunt_end(member)]))
        return faces

    def seam(member: BladeRow, turn: float) -> list[Array]:
        middle = np.mean([_edges(member, end, turn)[row.side_index] for end in (0, -1)], axis=0)
        top = [] if row.free_tip else [np.array([[middle[-1, 0], _height(row, outline.front[0])]])]
        return [np.array([[middle[0, 0], floor]]), middle, *top]

    for first, second, turn in row.passages:
        window = [*_downwards(_edges(second, 0, turn)), *_edges(first, -1)]
        right, left = seam(second, turn), _downwards(seam(first, 0.0))
        wires = [[*right, *window, *left]] if row.free_tip else [[*right, *left], window]
        faces.append(_on_outlet(row, *wires))
    return faces
