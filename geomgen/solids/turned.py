"""The faces of a turned and drilled profile."""

import math
from itertools import pairwise

import cadquery as cq
import numpy as np
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge
from OCP.BRepPrimAPI import BRepPrimAPI_MakeRevol
from OCP.gp import gp, gp_Ax1, gp_Pnt

from geomgen.geometry.arrays import Array, zipped
from geomgen.geometry.turned import Drilling, Profile
from geomgen.solids.kernel import MM, circle, sew, spline_curve


def run_edge(points: Array, u: Array | None = None) -> cq.Edge:
    """Return the line through two points (n, 3), the arc through three, or else the spline."""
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
            first if first and run is profile.runs[0] else circle(start, level),
            last if last and run is profile.runs[-1] else circle(end, level),
        ]
        outer, inner = wires if start > end else wires[::-1]
        holes = [inner]
        for drilling in (d for d in profile.drillings if d.pierces(level, start, end)):
            holes += [circle(drilling.diameter / 2, level, *xy) for xy in drilling.centres]
        faces.append(cq.Face.makeFromWires(outer, holes))
    return faces


def through(*runs: Array | tuple[float, float] | list[float]) -> list[cq.Face]:
    """Turn curves and single points (r, z), joined by straight lines where they are apart."""
    curves = [np.atleast_2d(np.array(run, dtype=float)) for run in runs]
    joints = [np.array([a[-1], b[0]]) for a, b in pairwise(curves) if math.dist(a[-1], b[0]) > 1e-9]
    return [revolved(run) for run in (*joints, *(curve for curve in curves if len(curve) > 1))]


def turned_solid(part: str, profile: Profile) -> cq.Solid:
    """Return the solid of a closed profile."""
    return sew(part, turned_faces(profile), 1e-7)


def revolved(run: Array, x: float = 0.0, y: float = 0.0) -> cq.Face:
    """Return a run of points (r, z), turned about an upright through (x, y)."""
    if len(run) == 2 and run[:, 0].min() == 0 and run[0, 1] == run[1, 1]:  # a whole disc
        return cq.Face.makeFromWires(circle(run[:, 0].max(), run[0, 1], x, y))
    points = zipped(run[:, 0] + x, y, run[:, 1])
    axis = gp_Ax1(gp_Pnt(x * MM, y * MM, 0), gp.DZ_s())
    return cq.Face(BRepPrimAPI_MakeRevol(run_edge(points).wrapped, axis, math.tau).Shape())


def _hole_faces(drilling: Drilling) -> list[cq.Face]:
    radius = drilling.diameter / 2
    side = np.array([[radius, drilling.entry], [radius, drilling.end]])

    floor = np.array([[0, drilling.end], [radius, drilling.end]])
    runs = (side, floor) if drilling.blind else (side,)
    return [revolved(run, *xy) for run in runs for xy in drilling.centres]
