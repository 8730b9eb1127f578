"""The faces of a turned and drilled profile."""

import math

import cadquery as cq
import numpy as np
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge
from OCP.BRepPrimAPI import BRepPrimAPI_MakeRevol
from OCP.gp import gp_Ax1, gp_Dir, gp_Pnt

from geomgen.geometry.arrays import Array
from geomgen.geometry.turned import Drilling, Profile
from geomgen.solids.kernel import MM, sew, spline_curve


def run_edge(points: Array, u: Array | None = None) -> cq.Edge:
    """The line through two points (n, 3), the arc through three, or the spline through more."""
    if len(points) > 3:
        return cq.Edge(BRepBuilderAPI_MakeEdge(spline_curve(points, u)).Edge())
    ends = [cq.Vector(*point) for point in (points * MM).tolist()]
    return cq.Edge.makeLine(*ends) if len(ends) == 2 else cq.Edge.makeThreePointArc(*ends)


def turned_faces(
    profile: Profile, first: cq.Wire | None = None, last: cq.Wire | None = None
) -> list[cq.Face]:
    """Turn a profile about z and drill it.

    Where it starts or ends with a flat, `first` or `last` may replace the circle at that end.
    This is how turned surfaces join those that are not round.
    """
    faces = [face for drilling in profile.drillings for face in _hole_faces(drilling)]
    for run in profile.runs:
        (start, level), (end, end_level) = run[0], run[-1]
        if len(run) > 2 or abs(level - end_level) > 1e-9:
            faces.append(revolved(run))
            continue
        wires = [
            first if first and run is profile.runs[0] else _circle(start, level),
            last if last and run is profile.runs[-1] else _circle(end, level),
        ]
        outer, inner = wires if start > end else wires[::-1]
        holes = [inner]
        for drilling in (d for d in profile.drillings if d.pierces(level, start, end)):
            holes += [_circle(drilling.diameter / 2, level, *xy) for xy in drilling.centres]
        faces.append(cq.Face.makeFromWires(outer, holes))
    return faces


def turned_solid(part: str, profile: Profile) -> cq.Solid:
    """The solid of a closed profile."""
    return sew(part, turned_faces(profile), 1e-7)


def _circle(radius: float, z: float, x: float = 0.0, y: float = 0.0) -> cq.Wire:
    return cq.Wire.makeCircle(radius * MM, (x * MM, y * MM, z * MM), (0, 0, 1))


def revolved(run: Array, x: float = 0.0, y: float = 0.0) -> cq.Face:
    """A run of points (r, z), turned about an upright through (x, y)."""
    points = np.stack([run[:, 0] + x, np.full(len(run), y), run[:, 1]], axis=-1)
    axis = gp_Ax1(gp_Pnt(x * MM, y * MM, 0), gp_Dir(0, 0, 1))
    return cq.Face(BRepPrimAPI_MakeRevol(run_edge(points).wrapped, axis, math.tau).Shape())


def _hole_faces(drilling: Drilling) -> list[cq.Face]:
    radius = drilling.diameter / 2
    side = np.array([[radius, drilling.entry], [radius, drilling.end]])
    faces = [revolved(side, *xy) for xy in drilling.centres]
    if drilling.blind:
        faces += [
            cq.Face.makeFromWires(_circle(radius, drilling.end, *xy)) for xy in drilling.centres
        ]
    return faces
