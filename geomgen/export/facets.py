"""Triangles on the kernel's faces, within a tolerance of them.

The kernel's own mesher knows nothing of direction: on a scroll it spends seconds on five times the
triangles that are needed. Here each face gets a grid whose spacing follows its curvature along
either parameter, joined to the points of its edges. Turned copies of a face are meshed once.
"""

import math
from dataclasses import dataclass
from itertools import product
from typing import Any

import cadquery as cq
import numpy as np
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Curve, BRepAdaptor_Curve2d
from OCP.BRepTools import BRepTools
from OCP.GCPnts import GCPnts_TangentialDeflection
from OCP.Geom import Geom_BSplineSurface, Geom_Surface
from OCP.GeomAbs import GeomAbs_BSplineCurve
from OCP.gp import gp_Pnt, gp_Vec
from OCP.TopAbs import TopAbs_EDGE, TopAbs_FORWARD, TopAbs_REVERSED
from OCP.TopExp import TopExp, TopExp_Explorer
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS, TopoDS_Edge, TopoDS_Face, TopoDS_Shape
from OCP.TopTools import TopTools_IndexedMapOfShape

from geomgen.export.delaunay import BorderError, Indices, fill, triangulate
from geomgen.geometry.arrays import Array, cross, norm

Bounds = tuple[float, ...]  # the ends of u, and those of v

ANGLE = 0.5  # rad between neighbouring facets; it keeps small holes and edges round


@dataclass(frozen=True, eq=False)
class _Scale:
    """This holds a parameter's values, and the count of grid steps up to each."""

    values: Array
    steps: Array


@dataclass(frozen=True, eq=False)
class _Patch:
    """This is a meshed face in its surface's frame. Its inner points follow its border's."""

    surface: Geom_Surface
    border: Array
    inner: Array
    triangles: Indices


class _Mesher:
    def __init__(self, deflection: float) -> None:
        self.deflection, self.count = deflection, 0
        self.points: list[Array] = []
        self._shapes = TopTools_IndexedMapOfShape()
        self._corners: dict[int, int] = {}
        self._edges: dict[int, tuple[list[float], list[int]]] = {}
        self._patches: list[_Patch] = []

    def _add(self, points: Any) -> list[int]:
        self.points.append(np.reshape(points, (-1, 3)))
        first, self.count = self.count, self.count + len(self.points[-1])
        return list(range(first, self.count))

    def _corner(self, vertex: TopoDS_Shape) -> int:
        key = self._shapes.Add(vertex)
        if key not in self._corners:
            self._corners[key] = self._add(BRep_Tool.Pnt_s(vertex).Coord())[0]
        return self._corners[key]

    def _edge(self, edge: TopoDS_Edge) -> tuple[list[float], list[int]]:
        """Return the parameters of an edge's points, and their numbers."""
        key = self._shapes.Add(edge)
        if key not in self._edges:
            ends = TopExp.FirstVertex_s(edge), TopExp.LastVertex_s(edge)
            first, last = map(self._corner, ends)
            if BRep_Tool.Degenerated_s(edge):
                low, high = BRep_Tool.Range_s(edge)
                self._edges[key] = np.linspace(low, high, 17).tolist(), [first] * 17
            else:
                curve = BRepAdaptor_Curve(edge)
                # A face may twist along a spline that is itself straight.
                minimum = 2
                if curve.GetType() == GeomAbs_BSplineCurve:
                    reach = BRep_Tool.Pnt_s(ends[0]).Distance(BRep_Tool.Pnt_s(ends[1]))
                    minimum += min(int(reach / (150 * self.deflection)), 24)
                found = GCPnts_TangentialDeflection(
                    curve, ANGLE, self.deflection / 2, minimum, 1e-9, self.deflection
                )
                every = range(1, found.NbPoints() + 1)
                between = self._add([found.Value(i).Coord() for i in every[1:-1]])
                self._edges[key] = [found.Parameter(i) for i in every], [first, *between, last]
        return self._edges[key]

    def _border(self, face: TopoDS_Face) -> tuple[Array, list[int], Indices]:
        """Return a border's (u, v), point numbers, and segments with the face on their left."""
        runs, explorer = [], TopExp_Explorer(face, TopAbs_EDGE)
        while explorer.More():
            edge = TopoDS.Edge(explorer.Current())
            (parameters, numbers), curve = self._edge(edge), BRepAdaptor_Curve2d(edge, face)
            way = -1 if edge.Orientation() == TopAbs_REVERSED else 1
            runs.append(([curve.Value(t).Coord() for t in parameters][::way], numbers[::way]))
            explorer.Next()
        starts = np.cumsum([0] + [len(numbers) - 1 for _, numbers in runs])
        following = np.arange(1, starts[-1] + 1)
        for i, (uv, numbers) in enumerate(runs):  # on a seam, one point has two places
            onward = [
                (math.dist(uv[-1], run[0]), j)
                for j, (run, ids) in enumerate(runs)
                if ids[0] == numbers[-1]
            ]
            if not onward:
                raise BorderError
            following[starts[i + 1] - 1] = starts[min(onward)[1]]
        return (
            np.array([point for uv, _ in runs for point in uv[:-1]]),
            [number for _, numbers in runs for number in numbers[:-1]],
            np.column_stack([np.arange(len(following)), following]),
        )

    def face(self, face: cq.Face) -> Indices:
        forward, place = TopoDS.Face(face.wrapped.Oriented(TopAbs_FORWARD)), TopLoc_Location()
        surface = BRep_Tool.Surface_s(forward, place)
        border, numbers, segments = self._border(forward)
        known = (p for p in self._patches if p.surface is surface)
        alike = (p for p in known if p.border.shape == border.shape)
        patch = next((p for p in alike if np.abs(p.border - border).max() < 1e-6), None)
        if patch is None:
            bounds = None if face.geomType() == "PLANE" else BRepTools.UVBounds_s(forward)
            self._patches.append(patch := self._patch(surface, bounds, border, segments))
        move = place.Transformation()
        matrix = np.array([[move.Value(i, j) for j in (1, 2, 3, 4)] for i in (1, 2, 3)])
        numbers += self._add(patch.inner @ matrix[:, :3].T + matrix[:, 3])
        triangles = np.array(numbers)[patch.triangles]
        triangles = triangles[(triangles != triangles[:, [1, 2, 0]]).all(axis=1)]
        return triangles[:, ::-1] if face.wrapped.Orientation() == TopAbs_REVERSED else triangles

    def _patch(
        self, surface: Geom_Surface, bounds: Bounds | None, border: Array, segments: Indices
    ) -> _Patch:
        if bounds is None:
            return _Patch(surface, border, np.zeros((0, 3)), triangulate(border, segments))
        su, sv = _scales(surface, bounds, self.deflection)
        x = np.interp(border[:, 0], su.values, su.steps)
        flat = np.column_stack([x, np.interp(border[:, 1], sv.values, sv.steps)])
        grid, triangles = fill(flat, segments, (round(su.steps[-1]), round(sv.steps[-1])))
        u = np.interp(grid[:, 0], su.steps, su.values).tolist()
        v = np.interp(grid[:, 1], sv.steps, sv.values).tolist()
        inner = np.reshape([point.Coord() for point in map(surface.Value, u, v)], (-1, 3))
        return _Patch(surface, border, inner, triangles)


def _scales(surface: Geom_Surface, bounds: Bounds, deflection: float) -> list[_Scale]:
    """Return the steps in u and v over which a surface leaves its chord by half the deflection."""
    u: Array = np.array(bounds[:2])  # all but splines are turned
    v: Array = np.linspace(bounds[2], bounds[3], 61)
    if isinstance(surface, Geom_BSplineSurface):
        u, v = (
            np.interp(np.linspace(0, len(knots) - 1, max(len(knots), 9)), range(len(knots)), knots)
            for knots in (list(surface.UKnots()), list(surface.VKnots()))
        )
    point, vectors, rows = gp_Pnt(), [gp_Vec() for _ in range(5)], []
    for a, b in product(u.tolist(), v.tolist()):
        surface.D2(a, b, point, *vectors)
        rows += [vector.Coord() for vector in vectors]
    by_u, by_v, *second = np.moveaxis(np.reshape(rows, (len(u), len(v), 5, 3)), 2, 0)
    normal = cross(by_u, by_v)
    normal /= np.maximum(norm(normal), 1e-30)[..., None]
    uu, vv, twist = (np.abs((bend * normal).sum(-1)) for bend in second)
    speeds = [np.maximum(norm(by), 1e-9) for by in (by_u, by_v)]
    if not isinstance(surface, Geom_BSplineSurface):  # a chord sags towards the axis, at any slope
        uu = np.maximum(uu, 0.1 * norm(second[0]))
    scales = []
    for axis, x, bend, (own, other) in ((1, u, uu, speeds), (0, v, vv, speeds[::-1])):
        by_sag = np.sqrt((bend + twist * own / other) / (4 * deflection))
        by_angle = np.minimum(bend / own / ANGLE, own / deflection)
        density = np.maximum(by_sag, by_angle).max(axis=axis) + 0.2 / (x[-1] - x[0])
        count = np.append(0, np.cumsum((density[1:] + density[:-1]) / 2 * np.diff(x)))
        scales.append(_Scale(x, count * math.ceil(count[-1]) / count[-1]))
    return scales


def facets(shape: cq.Shape, deflection: float) -> tuple[Array, list[Indices]]:
    """Return the points, and each face's outward triangles. This may raise `BorderError`."""
    mesher = _Mesher(deflection)
    triangles = [mesher.face(face) for face in shape.Faces()]
    return np.concatenate(mesher.points), triangles
