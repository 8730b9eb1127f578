"""From arrays in metres to the kernel's curves, faces and solids in millimetres."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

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
from scipy.interpolate import BSpline, make_interp_spline

from geomgen.errors import BuildError
from geomgen.geometry.arrays import Array

MM = 1000.0


def filled(kind: Any, values: Sequence[Any]) -> Any:
    """Return one of the kernel's arrays, of the class `kind`, with these values in it."""
    array = kind(1, len(values))
    for i, value in enumerate(values, 1):
        array.SetValue(i, value)
    return array


def fitted(points: Array, u: Array | None = None, degree: int = 3) -> BSpline:
    """Return the spline through points at parameters `u`, which are even by default."""
    u = np.linspace(0, 1, len(points)) if u is None else u
    return make_interp_spline(u, points, k=min(degree, len(points) - 1))


def circle(radius: float, z: float, x: float = 0.0, y: float = 0.0) -> cq.Wire:
    """Return a level circle about (x, y, z), from lengths in metres."""
    return cq.Wire.makeCircle(radius * MM, (x * MM, y * MM, z * MM), (0, 0, 1))


def about_shaft(degrees: float) -> cq.Location:
    """Return a turn about the shaft."""
    return cq.Location((0, 0, 0), (0, 0, 1), degrees)


def knot_arrays(knots: Array) -> tuple[TColStd_Array1OfReal, TColStd_Array1OfInteger]:
    """Return a knot vector as the kernel takes it: distinct values and their multiplicities."""
    values, counts = (found.tolist() for found in np.unique(knots, return_counts=True))
    return filled(TColStd_Array1OfReal, values), filled(TColStd_Array1OfInteger, counts)


def spline_curve(points: Array, u: Array | None = None, degree: int = 3) -> Geom_BSplineCurve:
    """Return the `fitted` spline through points (n, 3) as the kernel's curve."""
    spline = fitted(points, u, degree)
    poles = filled(TColgp_Array1OfPnt, [gp_Pnt(*pole) for pole in (spline.c * MM).tolist()])
    return Geom_BSplineCurve(poles, *knot_arrays(spline.t), spline.k)


def spline_surface(
    grid: Array, u: Array | None = None, v: Array | None = None
) -> Geom_BSplineSurface:
    """Return the bicubic through a grid (n, m, 3), bordered by the grid's `spline_curve`s."""
    along = fitted(grid, u)
    across = fitted(along.c.swapaxes(0, 1), v)
    poles = TColgp_Array2OfPnt(1, grid.shape[0], 1, grid.shape[1])
    for j, row in enumerate((across.c * MM).tolist(), 1):
        for i, pole in enumerate(row, 1):
            poles.SetValue(i, j, gp_Pnt(*pole))
    (u_knots, u_counts), (v_knots, v_counts) = knot_arrays(along.t), knot_arrays(across.t)
    return Geom_BSplineSurface(poles, u_knots, v_knots, u_counts, v_counts, along.k, across.k)


def spline_face(grid: Array, u: Array | None = None, v: Array | None = None) -> cq.Face:
    """Return the whole of a `spline_surface` as a face."""
    return cq.Face(BRepBuilderAPI_MakeFace(spline_surface(grid, u, v), 1e-7).Face())


def stitched(faces: Iterable[cq.Face], tolerance: float) -> cq.Shape:
    """Sew faces where they meet, into a piece for `sew`. `tolerance` is in metres."""
    return cq.Shape.cast(_sewing(faces, tolerance).SewedShape())


def sew(part: str, faces: Iterable[cq.Shape], tolerance: float) -> cq.Solid:
    """Sew faces, in any orientation, into one closed solid. `tolerance` is in metres."""
    return _closed(part, _sewing(faces, tolerance))


def sew_named(
    part: str, faces: Mapping[str, Sequence[cq.Face]], tolerance: float
) -> tuple[cq.Solid, list[str]]:
    """Sew as `sew` does, and also return the name under which each face of the solid came in."""
    sewing = _sewing((face for group in faces.values() for face in group), tolerance)
    solid = _closed(part, sewing)
    names = {
        cq.Shape.cast(sewing.Modified(face.wrapped)).Faces()[0]: name
        for name, group in faces.items()
        for face in group
    }
    return solid, [names[face] for face in solid.Faces()]


def _sewing(faces: Iterable[cq.Shape], tolerance: float) -> BRepBuilderAPI_Sewing:
    sewing = BRepBuilderAPI_Sewing(tolerance * MM)
    for face in faces:
        sewing.Add(face.wrapped)
    sewing.Perform()
    return sewing


def _closed(part: str, sewing: BRepBuilderAPI_Sewing) -> cq.Solid:
    shells = cq.Shape.cast(sewing.SewedShape()).Shells()
    if sewing.NbFreeEdges() or sewing.NbMultipleEdges() or len(shells) != 1:
        raise BuildError(
            f"the faces of the {part} do not close ({sewing.NbFreeEdges()} open edges, "
            f"{len(shells)} shells); release pinned dimensions one at a time to find the cause"
        )
    return cq.Solid(ShapeFix_Solid().SolidFromShell(shells[0].wrapped))


def drilled(part: str, solid: cq.Solid, drills: Sequence[cq.Solid]) -> cq.Solid:
    """Cut holes through turned faces. On twisted faces, booleans are slow and unsafe."""
    solids = solid.cut(*drills).Solids()
    if len(solids) != 1:
        raise BuildError(f"the holes cut the {part} apart; release its pinned dimensions")
    return solids[0]


@dataclass(frozen=True)
class Bulk:
    """This holds a volume in m³ and its second moment about the shaft in m⁵."""

    volume: float
    moment: float


def bulk(shape: cq.Shape) -> Bulk:
    """Integrate a solid. It takes a tolerance, as the default is off by per cent on splines."""
    properties = GProp_GProps()
    BRepGProp.VolumeProperties_s(shape.wrapped, properties, 1e-4)
    moment = properties.MomentOfInertia(gp.OZ_s())
    return Bulk(properties.Mass() / MM**3, moment / MM**5)


def volume(shape: cq.Shape) -> float:
    """Return the volume in m³."""
    return bulk(shape).volume
