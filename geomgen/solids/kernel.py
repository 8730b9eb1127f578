"""From arrays in metres to the kernel's curves, faces and solids in millimetres."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import cadquery as cq
import numpy as np
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeFace, BRepBuilderAPI_Sewing
from OCP.BRepGProp import BRepGProp
from OCP.Geom import Geom_BSplineCurve, Geom_BSplineSurface
from OCP.gp import gp, gp_Pnt
from OCP.GProp import GProp_GProps
from OCP.ShapeFix import ShapeFix_Solid
from OCP.TColgp import TColgp_Array1OfPnt, TColgp_Array2OfPnt
from OCP.TColStd import TColStd_Array1OfInteger, TColStd_Array1OfReal
from scipy.interpolate import make_interp_spline

from geomgen.errors import BuildError
from geomgen.geometry.arrays import Array

MM = 1000.0


def knot_arrays(knots: Array) -> tuple[TColStd_Array1OfReal, TColStd_Array1OfInteger]:
    """A knot vector as the kernel takes it: the distinct values and their multiplicities."""
    values, counts = np.unique(knots, return_counts=True)
    distinct = TColStd_Array1OfReal(1, len(values))
    multiplicities = TColStd_Array1OfInteger(1, len(values))
    for i, (value, count) in enumerate(zip(values.tolist(), counts.tolist(), strict=True), 1):
        distinct.SetValue(i, value)
        multiplicities.SetValue(i, count)
    return distinct, multiplicities


def pole_curve(poles: Array, knots: Array, degree: int) -> Geom_BSplineCurve:
    """The B-spline curve with these poles (n, 3)."""
    array = TColgp_Array1OfPnt(1, len(poles))
    for i, pole in enumerate((poles * MM).tolist(), 1):
        array.SetValue(i, gp_Pnt(*pole))
    return Geom_BSplineCurve(array, *knot_arrays(knots), degree)


def spline_curve(points: Array, u: Array | None = None) -> Geom_BSplineCurve:
    """The cubic through points (n, 3) at parameters `u`, which are even by default."""
    u = np.linspace(0, 1, len(points)) if u is None else u
    spline = make_interp_spline(u, points, k=min(3, len(points) - 1))
    return pole_curve(spline.c, spline.t, spline.k)


def spline_surface(
    grid: Array, u: Array | None = None, v: Array | None = None
) -> Geom_BSplineSurface:
    """The bicubic through a grid (n, m, 3). Its borders are the `spline_curve`s of the grid's."""
    n, m = grid.shape[:2]
    along = make_interp_spline(np.linspace(0, 1, n) if u is None else u, grid, k=min(3, n - 1))
    across = make_interp_spline(
        np.linspace(0, 1, m) if v is None else v, along.c.swapaxes(0, 1), k=min(3, m - 1)
    )
    poles = TColgp_Array2OfPnt(1, n, 1, m)
    for j, row in enumerate((across.c * MM).tolist(), 1):
        for i, pole in enumerate(row, 1):
            poles.SetValue(i, j, gp_Pnt(*pole))
    (u_knots, u_counts), (v_knots, v_counts) = knot_arrays(along.t), knot_arrays(across.t)
    return Geom_BSplineSurface(poles, u_knots, v_knots, u_counts, v_counts, along.k, across.k)


def spline_face(grid: Array, u: Array | None = None, v: Array | None = None) -> cq.Face:
    """The whole of a `spline_surface` as a face."""
    return cq.Face(BRepBuilderAPI_MakeFace(spline_surface(grid, u, v), 1e-7).Face())


def stitched(faces: Iterable[cq.Face], tolerance: float) -> cq.Shape:
    """Faces sewn where they meet, as a piece for `sew`."""
    sewing = BRepBuilderAPI_Sewing(tolerance * MM)
    for face in faces:
        sewing.Add(face.wrapped)
    sewing.Perform()
    return cq.Shape.cast(sewing.SewedShape())


def sew(part: str, faces: Iterable[cq.Shape], tolerance: float) -> cq.Solid:
    """Sew faces, in any orientation, into one closed solid. `tolerance` is in metres."""
    return _sewn(part, faces, BRepBuilderAPI_Sewing(tolerance * MM))


def sew_named(
    part: str, faces: Mapping[str, Sequence[cq.Face]], tolerance: float
) -> tuple[cq.Solid, list[str]]:
    """Like `sew`, and with the name under which each face of the solid came in."""
    sewing = BRepBuilderAPI_Sewing(tolerance * MM)
    solid = _sewn(part, [face for group in faces.values() for face in group], sewing)
    names = {
        cq.Shape.cast(sewing.Modified(face.wrapped)).Faces()[0]: name
        for name, group in faces.items()
        for face in group
    }
    return solid, [names[face] for face in solid.Faces()]


def _sewn(part: str, faces: Iterable[cq.Shape], sewing: BRepBuilderAPI_Sewing) -> cq.Solid:
    for face in faces:
        sewing.Add(face.wrapped)
    sewing.Perform()
    shells = cq.Shape.cast(sewing.SewedShape()).Shells()
    if sewing.NbFreeEdges() or sewing.NbMultipleEdges() or len(shells) != 1:
        raise BuildError(
            f"the faces of the {part} do not close ({sewing.NbFreeEdges()} open edges, "
            f"{len(shells)} shells); release pinned dimensions one at a time to find the cause"
        )
    return cq.Solid(ShapeFix_Solid().SolidFromShell(shells[0].wrapped))


def drilled(part: str, solid: cq.Solid, drills: Sequence[cq.Solid]) -> cq.Solid:
    """For holes through turned faces only: on twisted ones, booleans are slow and unsafe."""
    solids = solid.cut(*drills).Solids()
    if len(solids) != 1:
        raise BuildError(f"the holes cut the {part} apart; release its pinned dimensions")
    return solids[0]


@dataclass(frozen=True)
class Bulk:
    """Volume in m³, second moment about the shaft in m⁵, and the centroid's distance from it."""

    volume: float
    moment: float
    offset: float


def bulk(shape: cq.Shape) -> Bulk:
    """The kernel's default integration is off by per cent on splines, so it gets a tolerance."""
    properties = GProp_GProps()
    BRepGProp.VolumeProperties_s(shape.wrapped, properties, 1e-4)
    centre, moment = properties.CentreOfMass(), properties.MomentOfInertia(gp.OZ_s())
    return Bulk(properties.Mass() / MM**3, moment / MM**5, math.hypot(centre.X(), centre.Y()) / MM)


def volume(shape: cq.Shape) -> float:
    """In m³."""
    return bulk(shape).volume
