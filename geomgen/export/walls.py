"""The thinnest wall of a finished part, found by rays through its mesh."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
import trimesh
from vtkmodules import vtkCommonDataModel as vtk
from vtkmodules.util import numpy_support
from vtkmodules.vtkCommonCore import reference, vtkPoints

from geomgen.checks.check import Check, judge
from geomgen.design.advice import suited
from geomgen.design.design import Design
from geomgen.errors import BuildError
from geomgen.standards.materials import PROCESSES

_RAYS = 2500
# Two faces are the sides of a wall, and not of an edge or a nose, if they are this near parallel.
_PARALLEL = math.cos(math.radians(6))
# Facets cut corners, and a nose is still a little thin where its sides become parallel.
_SLACK = 0.2
# The pins that can make a part thin. Without them, it is sized for its process.
_ROTOR_PINS = (
    "impeller.blade_thickness impeller.shroud_thickness impeller.hub_diameter "
    "recorded.leading_edge_thickness recorded.trailing_edge_thickness recorded.shroud_rim "
    "recorded.shroud_inner recorded.blade_sections"
)
_WALL = "casing.wall_thickness"
_PINS = {
    "volute": "casing.wall_thickness recorded.front_thickness recorded.tongue_thickness "
    "recorded.splitter_thickness",
    "cover": "casing.wall_thickness recorded.cover_thickness",
    "front_cover": "casing.wall_thickness recorded.front_thickness recorded.cover_thickness",
    "diffuser": "recorded.vane_thickness",
    "guide_vanes": "casing.wall_thickness recorded.vane_thickness recorded.vane_sections "
    "recorded.trailing_edge_thickness",
    "inlet_vanes": "recorded.trailing_edge_thickness",
}


@dataclass(frozen=True)
class Wall:
    """This is the thickness of a wall and the point (x, y, z) in its middle, both in m."""

    thickness: float
    place: tuple[float, float, float]

    def __str__(self) -> str:
        x, y, z = (1000 * value for value in self.place)
        diameter = 2 * math.hypot(x, y)
        return f"x = {x:z.1f}, y = {y:z.1f}, z = {z:z.1f} mm, on a diameter of {diameter:.1f} mm"


def thinnest_wall(mesh: trimesh.Trimesh) -> Wall:
    """Return the thinnest wall of a closed mesh in mm.

    The rays are spread by area and by facet at first, and then crowd at the thinnest place.
    """
    points, cells, data = vtkPoints(), vtk.vtkCellArray(), vtk.vtkPolyData()
    points.SetData(numpy_support.numpy_to_vtk(np.array(mesh.vertices), deep=True))
    cells.SetData(3, numpy_support.numpy_to_vtkIdTypeArray(np.array(mesh.faces).ravel(), deep=True))
    data.SetPoints(points)
    data.SetPolys(cells)
    locator: Any = vtk.vtkStaticCellLocator()
    locator.SetDataSet(data)
    locator.BuildLocator()
    centres, normals, areas = mesh.triangles_center, mesh.face_normals, mesh.area_faces
    along: Any = reference(0.0)
    part, hit, cell = reference(0), reference(0), vtk.vtkGenericCell()
    spare, step = [0.0] * 3, 1e-5 * mesh.scale
    minimum, best = mesh.scale, -1

    def shoot(faces: list[int]) -> None:
        nonlocal minimum, best
        for i, centre, normal in zip(faces, centres[faces], normals[faces], strict=True):
            start, end = (centre - step * normal).tolist(), (centre - minimum * normal).tolist()
            struck = locator.IntersectWithLine(
                start, end, 0.0, along, spare, spare, part, hit, cell
            )
            if struck and -normals[int(hit)] @ normal > _PARALLEL:
                minimum, best = step + float(along) * (minimum - step), i

    weights = np.cumsum(areas / areas.sum() + 1 / len(areas))
    shoot(np.unique(np.searchsorted(weights, np.linspace(0, 1.999, _RAYS))).tolist())
    if best < 0:
        raise BuildError("a part has no two faces between which a wall could be measured")
    shoot(np.argsort(np.linalg.norm(centres - centres[best], axis=1))[: _RAYS // 10].tolist())
    x, y, z = ((centres[best] - minimum / 2 * normals[best]) / 1000).tolist()
    return Wall(float(minimum) / 1000, (x, y, z))


def wall_check(design: Design, part: str, rotates: bool, wall: Wall) -> Check:
    """Check the thinnest wall of a part against the minimum that the process can make."""
    process, nozzle = design.spec.manufacturing.process, design.spec.manufacturing.nozzle_width
    minimum, why = PROCESSES[process].thinnest, process
    if process == "fdm":
        minimum, why = 2 * nozzle, f"two lines of a {nozzle * 1e3:g} mm nozzle"
    mends = [
        "release " + " and ".join((_ROTOR_PINS if rotates else _PINS.get(part, _WALL)).split())
    ]
    if process == "fdm" and (width := math.floor(wall.thickness / 2 * 1e5) / 100) >= 0.1:
        mends.append(f"lower manufacturing.nozzle_width to {width:g} mm")
    elif finer := [way.name for way in PROCESSES.values() if way.thinnest <= wall.thickness]:
        mends.append(f"set manufacturing.process to {finer[0]}")
    check = judge(
        f"{part}_least_wall", wall.thickness, "m", minimum, None, slack=_SLACK,
        purpose=f"The thinnest wall, at {wall}, suits {why}.",
        too_low=f"The wall at {wall} is thin for {why}: {', or '.join(mends)}.",
    )  # fmt: skip
    return suited(check, design.spec, design.pump.spec)
