"""The solid of any blade row, from its blades, its fillets and the walls between them."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any, TypeVar

import cadquery as cq
import numpy as np
from OCP import BRepBuilderAPI
from OCP.BRepLib import BRepLib
from OCP.Geom import Geom_Surface, Geom_SurfaceOfRevolution
from OCP.Geom2d import Geom2d_BSplineCurve
from OCP.gp import gp, gp_Pnt2d
from OCP.TColgp import TColgp_Array1OfPnt2d
from OCP.TopoDS import TopoDS_Wire
from scipy.interpolate import make_interp_spline

from geomgen.geometry.arrays import Array, signed_area
from geomgen.geometry.blades.row import BladeRow
from geomgen.geometry.wall import Wall, turned
from geomgen.solids import kernel
from geomgen.solids.kernel import about_shaft, filled, fitted, spline_curve

Piece = TypeVar("Piece", bound=cq.Shape)
# One side of a face in its surface's parameters: points, and their own parameters or None.
Side = tuple[Array, Array | None]
# Walls go on a little past their ends, so that no face touches the border of its surface.
_OVERRUN = (-0.05, 1.15)
# How closely edges follow their surfaces, as a fraction of the radius, and the widest gap between
# two faces' borders that sewing closes, as a multiple of that.
_EDGE_TOLERANCE = 1e-6
_SEWING_GAP = 100
_FINER = 2


def surface_wire(surface: Geom_Surface, sides: list[Side], tolerance: float) -> TopoDS_Wire:
    """Return a closed wire of cubics through a surface's parameters. `tolerance` is in mm."""
    wire = BRepBuilderAPI.BRepBuilderAPI_MakeWire()
    for points, u in sides:
        spline = fitted(points, None if u is None else np.abs(u - u[0]))
        poles = filled(TColgp_Array1OfPnt2d, [gp_Pnt2d(*pole) for pole in spline.c.tolist()])
        curve = Geom2d_BSplineCurve(poles, *kernel.knot_arrays(spline.t), spline.k)
        edge = BRepBuilderAPI.BRepBuilderAPI_MakeEdge(curve, surface).Edge()
        BRepLib.BuildCurve3d_s(edge, tolerance, MaxSegment=60)
        wire.Add(edge)
    return wire.Wire()


def edge_tolerance(row: BladeRow) -> float:
    """Return how closely the edges of a row follow their surfaces, in mm."""
    return _EDGE_TOLERANCE * float(row.meridian.shroud.poles[:, 0].max()) * kernel.MM


def row_solid(part: str, row: BladeRow, body: list[cq.Face]) -> cq.Solid:
    """Sew a row to the faces of the body that carries it."""
    walls = [wall_face(row, row.meridian.hub), *outer_faces(row, row.free_tip)]
    return kernel.sew(part, [*sewn_row(row, walls), *body], sewing_tolerance(row))


def sewn_row(row: BladeRow, others: list[cq.Face]) -> list[cq.Shape]:
    """Return the blades all round, each with these other faces of its pitch.

    One pitch is sewn and then copied, which leaves only its borders to be sewn for each blade.
    It holds the suction side that faces its own passage.
    """
    faces = blade_faces(row)
    if not row.closed and row.blades > 1:
        suction = slice(0, 3 * len(row.strips), 3)
        faces[suction] = [face.moved(about_shaft(360 / row.blades)) for face in faces[suction]]
    return turned_copies([kernel.stitched(faces + others, sewing_tolerance(row))], row.blades)


def sewing_tolerance(row: BladeRow) -> float:
    """Return the widest gap that sewing closes on a row, in m."""
    return edge_tolerance(row) / kernel.MM * _SEWING_GAP


def wall_face(
    row: BladeRow, wall: Wall, scallops: Sequence[Array] = (), holes: Sequence[list[Side]] = ()
) -> cq.Face:
    """Return one pitch of a wall. Any scallops and holes are given in its (θ, t)."""
    if not row.closed:
        return _on_wall(row, wall, [_passage(row, wall, scallops), *holes])
    t = np.linspace(0, 1, 25)
    middle = sum(np.interp(t, flank[:, 1], flank[:, 0]) for flank in row.flanks(wall)) / 2
    return sector_face(row, wall, np.stack([middle - row.pitch / 2, t], axis=-1))


def sector_face(row: BladeRow, wall: Wall, left: Array) -> cq.Face:
    """Return the wall from a line (θ, t) to its turned copy, with a hole for each blade."""
    right = left + np.array([row.pitch, 0])
    border = [np.array([left[0], right[0]]), right, np.array([right[-1], left[-1]]), left[::-1]]
    return _on_wall(row, wall, [plain(border), *(_root_outline(m, wall) for m in row.members)])


def outer_faces(row: BladeRow, tips: bool) -> list[cq.Face]:
    """Return the `tips` of a blade and its splitters, or else one pitch of their shroud."""
    wall = row.meridian.shroud
    if not tips:
        return [wall_face(row, wall)]
    return [_on_wall(row, wall, [_root_outline(member, wall)]) for member in row.members]


def plain(sides: Iterable[Array | list[Any]]) -> list[Side]:
    """Return sides whose points are evenly spaced in their own parameters."""
    return [(np.array(side, dtype=float), None) for side in sides]


def wound(sides: list[Side], sense: int) -> list[Side]:
    """Return a closed wire, counter-clockwise for a `sense` of +1 and clockwise for −1."""
    area = signed_area(np.concatenate([points for points, _ in sides]))
    return sides if sense * area > 0 else backwards(sides)


def bounded_face(surface: Geom_Surface, wires: list[list[Side]], tolerance: float) -> cq.Face:
    """Return the face inside the first wire, and outside any further ones."""
    outer, *holes = (
        surface_wire(surface, wound(sides, -1 if i else 1), tolerance)
        for i, sides in enumerate(wires)
    )
    face = BRepBuilderAPI.BRepBuilderAPI_MakeFace(surface, outer)
    for hole in holes:
        face.Add(hole)
    return cq.Face(face.Face())


def backwards(sides: list[Side]) -> list[Side]:
    return [(points[::-1], None if u is None else u[::-1]) for points, u in sides[::-1]]


def blade_faces(row: BladeRow) -> list[cq.Face]:
    """Return side, nose, side and any round tail of each strip of a blade and its splitters."""
    return [face for member in row.members for face in _strip_faces(member)]


def _strip_faces(row: BladeRow) -> list[cq.Face]:
    faces, u = [], row.u
    ends = u[row.breaks].tolist()
    for strip in row.strips:
        if row.closed:  # going round twice gives the tail a surface with no seam in it
            surface = kernel.spline_surface(np.vstack([strip, strip[1:]]), np.append(u, u[1:] + 2))
            pieces = [(ends[1] + 2, ends[2] + 2), *pairwise([*ends[2:-1], ends[1] + 2])]
        else:
            surface, pieces = kernel.spline_surface(strip, u), list(pairwise(ends))
        for start, end in pieces:
            piece = surface.Copy()
            piece.Segment(start, end, 0.0, 1.0)
            faces.append(cq.Face(BRepBuilderAPI.BRepBuilderAPI_MakeFace(piece, 1e-7).Face()))
    return faces


def _on_wall(row: BladeRow, wall: Wall, wires: list[list[Side]]) -> cq.Face:
    t = np.linspace(*_OVERRUN, len(wall.poles))
    curve = spline_curve(turned(wall.point(t), 0.0), t, degree=len(t) - 1)
    return bounded_face(Geom_SurfaceOfRevolution(curve, gp.OZ_s()), wires, edge_tolerance(row))


def _root(row: BladeRow, wall: Wall) -> tuple[Array, Array]:
    """Return the border of the blade's faces in the wall's (θ, t), and its own parameter.

    It is traced between the stations too, so that both its images agree closely.
    """
    ends = "periodic" if row.closed else None
    u = np.interp(np.arange(_FINER * (len(row.u) - 1) + 1) / _FINER, np.arange(len(row.u)), row.u)
    return wall.parameters(make_interp_spline(row.u, row.border(wall), bc_type=ends)(u)), u


def _along(root: Array, u: Array, stations: list[int]) -> list[Side]:
    pieces = (slice(_FINER * a, _FINER * b + 1) for a, b in pairwise(stations))
    return [(root[piece], u[piece]) for piece in pieces]


def _root_outline(row: BladeRow, wall: Wall) -> list[Side]:
    """Return the sides round one blade, counter-clockwise in (θ, t)."""
    root, u = _root(row, wall)
    sides = _along(root, u, row.breaks)
    if not row.closed:
        return [*sides, (root[[-1, 0]], None)]
    leaving, joining = slice(_FINER * row.breaks[-2], None), slice(1, _FINER * row.breaks[1] + 1)
    tail = np.vstack([root[leaving], root[joining]]), np.append(u[leaving], u[joining] + 2)
    return [*sides[1:-1], tail]


def _passage(row: BladeRow, wall: Wall, scallops: Sequence[Array]) -> list[Side]:
    """Return the wall's border from the first blade's pressure side to the next and the eye."""
    (root, u), nose, breaks = _root(row, wall), len(row.u) // 2, row.breaks
    step = np.array([row.pitch, 0])
    lead = row.lead_in(wall, np.linspace(0, 1, 3))
    sides: list[Side] = [
        *backwards(_along(root, u, [nose, *breaks[2:]])),
        (lead, None),
        (np.array([lead[-1], lead[-1] + step]), None),
        (lead[::-1] + step, None),
        *backwards(_along(root + step, u, [*breaks[:2], nose])),
    ]
    here = root[0] + step
    for i, member in reversed(list(enumerate(row.members))):  # back along the outlet
        own, u = _root(member, wall)
        if scallops:
            sides += plain([[here, scallops[i][-1]], scallops[i][::-1]])
            here = scallops[i][0]
        sides += plain([[here, own[-1]]])
        if i:
            sides += backwards(_along(own, u, member.breaks))
            here = own[0]
    return sides


def turned_copies(faces: list[Piece], count: int) -> list[Piece]:
    """Return the faces, once for each of `count` even steps round the shaft."""
    turns = [about_shaft(360 * i / count) for i in range(count)]
    return [face.moved(turn) for turn in turns for face in faces]


def off_the_blades(row: BladeRow, face: cq.Face) -> cq.Face:
    """Return a turned face with its seam away from θ = 0.

    The first blade ends there, and a corner that all but meets a seam does not survive STEP.
    """
    return face.moved(about_shaft(0.137 * 360 / row.blades))
