"""A coloured picture of each part, cut open through its hot spot. It needs no graphics card."""

import io
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.collections import PolyCollection
from matplotlib.colors import ListedColormap, Normalize
from matplotlib.figure import Figure
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonDataModel import vtkPlane
from vtkmodules.vtkFiltersCore import vtkTriangleFilter
from vtkmodules.vtkFiltersGeneral import vtkDataSetTriangleFilter, vtkTableBasedClipDataSet
from vtkmodules.vtkFiltersGeometry import vtkGeometryFilter

from geomgen.geometry.arrays import Array, unit
from geomgen.strength.analysis import Analysed
from geomgen.strength.paraview import as_grid

_COLOURS = ListedColormap(colormaps["turbo"](np.linspace(0.1, 0.95, 17)))
_Z = np.array([0.0, 0.0, 1.0])


def stress_picture(parts: Sequence[Analysed]) -> bytes:
    """Return a PNG with a row for each part: a cut along the shaft, and one across it."""
    figure = Figure(figsize=(12, 4.6 * len(parts)), layout="constrained")
    for solved, row in zip(parts, figure.subfigures(len(parts), squeeze=False)[:, 0], strict=True):
        worst, material = solved.governing, solved.part.material
        spot = 1000 * np.array(worst.place)
        scale = Normalize(0, (solved.stress("peak") or 0) / 1e6)
        outward, grid = unit(spot * [1, 1, 0] + [1e-9, 0, 0]), as_grid(solved)
        sideways, axes = np.cross(_Z, outward), row.subplots(1, 2)
        above = _Z * (1 if spot[2] > 1000 * solved.mesh.nodes[:, 2].mean() else -1)
        for ax, normal, up in zip(axes, (sideways, above), (_Z, np.array([0, 1, 0])), strict=True):
            _draw(ax, *_cut(grid, spot, normal), spot, unit(normal - 0.35 * up), up, scale)
        kind = "Largest principal" if material.brittle else "Von Mises"
        row.colorbar(ScalarMappable(scale, _COLOURS), ax=axes, label=f"{kind} stress, MPa")
        row.suptitle(
            f"{solved.part.name} in {material.name}: {worst.name.replace('_', ' ')} stress of "
            f"{worst.stress / 1e6:.3g} MPa in the circle, {worst.utilisation:.0%} of its limit",
            parse_math=False,
        )
    content = io.BytesIO()
    figure.savefig(content, format="png", dpi=110)
    return content.getvalue()


def _cut(grid: Any, origin: Array, normal: Array) -> tuple[Array, Array]:
    """Return the triangles (n, 3, 3) round all that lies behind a plane, and their stresses."""
    plane, clip = vtkPlane(), vtkTableBasedClipDataSet()
    plane.SetOrigin(*origin)
    plane.SetNormal(*-normal)
    clip.SetClipFunction(plane)
    for step in (vtkDataSetTriangleFilter(), clip, vtkGeometryFilter(), vtkTriangleFilter()):
        step.SetInputData(grid)
        step.Update()
        grid = step.GetOutput()
    triangles = vtk_to_numpy(grid.GetPolys().GetConnectivityArray()).reshape(-1, 3)
    stresses = vtk_to_numpy(grid.GetPointData().GetArray("equivalent_mpa"))
    return vtk_to_numpy(grid.GetPoints().GetData())[triangles], stresses[triangles].mean(axis=1)


def _draw(
    ax: Axes,
    triangles: Array,
    stresses: Array,
    spot: Array,
    towards: Array,
    up: Array,
    scale: Normalize,
) -> None:
    """Paint triangles from the furthest to the nearest, for an eye that lies `towards`."""
    right = unit(np.cross(up, towards))
    view = np.stack([right, np.cross(towards, right), towards], axis=-1)
    seen = triangles @ view
    normals = np.cross(seen[:, 1] - seen[:, 0], seen[:, 2] - seen[:, 0])
    light = np.abs(normals[:, 2]) / np.linalg.norm(normals, axis=-1).clip(1e-30)
    colours = _COLOURS(scale(stresses))[:, :3]
    colours *= 0.55 + 0.45 * light[:, None]
    order = np.argsort(seen[..., 2].mean(axis=1))
    order = order[normals[order, 2] > 0]
    flats = list(seen[order, :, :2])
    ax.add_collection(PolyCollection(flats, color=colours[order], linewidth=0.3))
    ax.plot(*(spot @ view)[:2], "o", ms=22, mfc="none", mec="magenta", mew=2)
    ax.autoscale_view()
    ax.set_aspect("equal")
    ax.set_axis_off()
