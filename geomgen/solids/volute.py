"""A volute casing with its covers and its diffuser, sewn from wetted, outer and turned faces."""

import math

import cadquery as cq
import numpy as np
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeFace

from geomgen.geometry.arrays import zipped
from geomgen.geometry.casings.scroll import Shell
from geomgen.geometry.casings.splitter import Splitter, on_scroll
from geomgen.geometry.casings.volute import VoluteShape
from geomgen.solids import passages
from geomgen.solids.kernel import MM, about_shaft, sew, spline_face, spline_surface
from geomgen.solids.turned import run_edge, turned_faces

_SPLITTER_GAP = 5e-5  # the widest that sewing closes along a splitter, over the diameter
_BACK, _FRONT = 0, -1  # the columns of a grid that stand on the two flats


def volute_solid(casing: VoluteShape) -> cq.Solid:
    """Make the casing for counter-clockwise rotation, with its discharge along +y."""
    outside = casing.outside
    faces = [face for group in passage_faces(casing).values() for face in group]
    grids = *casing.outlet.pipe(outside), outside.crotch, *casing.bore(casing.discharge.length)
    faces += [spline_face(outside.scroll, outside.stations), *map(spline_face, grids)]
    for side, profile in zip((_BACK, _FRONT), casing.sides, strict=True):
        scroll = run_edge(outside.scroll[:, side], outside.stations)
        flat = _wire(scroll, run_edge(outside.crotch[:, side]))
        faces += turned_faces(profile, side_wall_outline(casing, side), flat)
    faces += _discharge_flange_faces(casing)
    tolerance = _SPLITTER_GAP * casing.volute.cutwater_diameter if casing.splitter else 1e-7
    return sew("volute", [face.moved(place(casing)) for face in faces], tolerance)


def place(casing: VoluteShape) -> cq.Location:
    """Return the move that `VoluteShape.placed` makes."""
    return cq.Location((0, 0, casing.lift * MM), (0, 0, 1), math.degrees(casing.outlet.angle))


def passage_faces(casing: VoluteShape) -> dict[str, list[cq.Face]]:
    """Return the wetted faces up to the back of the flange, as "casing" and "cutwater"."""
    wetted = casing.wetted
    noses = [cq.Face.makeRuledSurface(*(run_edge(casing.nose(side)) for side in (_BACK, _FRONT)))]
    walls = [spline_face(wetted.scroll, wetted.stations)]
    if casing.splitter:
        walls, nose = _split_scroll(casing, casing.splitter)
        noses.append(nose)
    return {"casing": [*walls, *map(spline_face, casing.outlet.pipe(wetted))], "cutwater": noses}


def _split_scroll(casing: VoluteShape, splitter: Splitter) -> tuple[list[cq.Face], cq.Face]:
    """Return the scroll with two holes for the splitter, the splitter's sides, and its nose."""
    wetted = casing.wetted
    surface = spline_surface(wetted.scroll, wetted.stations)
    traced = [on_scroll(casing.cone.spiral, wetted, side) for side in splitter.sides]
    scroll = BRepBuilderAPI_MakeFace(surface, 1e-7)
    tolerance = _SPLITTER_GAP / 50 * casing.volute.cutwater_diameter * MM
    for wire in (
        passages.plain(uv for uv, _ in traced),
        passages.plain(uv * [1, -1] + [0, 1] for uv, _ in traced),
    ):
        scroll.Add(passages.surface_wire(surface, passages.wound(wire, -1), tolerance))
    *sides, nose = (spline_face(np.stack([edge, edge * [1, 1, -1]], axis=1)) for _, edge in traced)
    return [cq.Face(scroll.Face()), *sides], nose


def side_wall_outline(casing: VoluteShape, side: int) -> cq.Wire:
    """Return where the passage meets its flat side wall: 0 at the back and -1 at the front."""
    wetted = casing.wetted
    return _wire(run_edge(wetted.scroll[:, side], wetted.stations), run_edge(casing.nose(side)))


def _discharge_flange_faces(casing: VoluteShape) -> list[cq.Face]:
    """Turn the flange about z, from the pipe's outside to its bore, and stand it on the pipe."""
    outlet = casing.outlet

    def ring(shell: Shell, level: float) -> cq.Wire:
        rows = shell.roof[-1], shell.floor[-1]
        return _wire(*(run_edge(zipped(r[:, 0] - outlet.axis, -r[:, 2], level)) for r in rows))

    pipe, bore = ring(casing.outside, 0), ring(casing.wetted, casing.discharge.length)
    on_pipe = cq.Location(tuple(outlet.flange_back * MM), (1, 0, 0), -90)
    on_pipe = about_shaft(-math.degrees(outlet.angle)) * on_pipe
    return [face.moved(on_pipe) for face in turned_faces(casing.discharge_flange, pipe, bore)]


def _wire(*edges: cq.Edge) -> cq.Wire:
    return cq.Wire.assembleEdges(edges)
