"""Write a pump's fluid solids, its patches, its blade curves and a volume mesh."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import trimesh

from geomgen.design.design import Design
from geomgen.errors import BuildError
from geomgen.export import blades, result, step, stl
from geomgen.export.folder import claim, staged
from geomgen.geometry.arrays import Array
from geomgen.meshing.tetrahedra import DIVISIONS, Region, load_gmsh, write_mesh
from geomgen.solids.fluid import Fluid, pump_fluid
from geomgen.solids.fluid.pieces import Faces, merged
from geomgen.solids.kernel import MM, sew_named, volume
from geomgen.solids.parts import checked

_OPENINGS = ("inlet", "outlet", "interface_in", "interface_out")


def write_domains(
    design: Design,
    folder: Path,
    resolution: str | None,
    side_chambers: bool,
    tip_gap: bool,
    progress: Callable[[str], None],
) -> dict[str, Any]:
    """Write the files, and return the content of mesh.json.

    A `resolution` of None leaves the volume mesh out.
    """
    pump, clockwise = design.pump, design.spec.duty.rotation == "cw"
    if resolution is not None and (missing := load_gmsh()):
        progress(f"Note: the volume mesh is left out, as {missing}")
        resolution = None
    progress("Building the fluid")
    fluid = pump_fluid(pump, side_chambers, tip_gap)
    regions = [_region(design, fluid, name, faces) for name, faces in fluid.regions.items()]
    passage = [_region(design, fluid, "passage", fluid.passage)] if fluid.passage else []
    progress("Meshing the patches")
    patches = boundary_patches(design, fluid)
    for name in ("interface_in", "interface_out"):
        patches[name] = _patches(regions[-2], design.stl_tolerance, name)[name]

    files = blades.blade_files(pump.row, clockwise) if pump.row else {}
    files |= {f"fluid_{r.name}.step": step.part_step(r.name, r.solid) for r in regions + passage}
    files |= {f"patch_{name}.stl": stl.stl_bytes(_as_mesh(t / MM)) for name, t in patches.items()}
    claim(folder, [*files, "mesh.json", *(["mesh.msh", "mesh.unv"] if resolution else [])])
    built = (folder / "design.json").exists()
    with staged(folder, [path.name for path in folder.iterdir()] if built else []) as stage:
        for name, content in files.items():
            (stage / name).write_bytes(content)
        quality = None
        if resolution is not None:
            progress(f"Filling the volume at {resolution} resolution")
            width = pump.figures()["impeller"]["outlet_width_m"]
            size = MM * min(pump.diameter, 8 * width) / DIVISIONS[resolution]
            quality = {"resolution": resolution} | write_mesh(stage, regions, size)
        document = _document(design, fluid, regions + passage, patches) | {"mesh": quality}
        (stage / "mesh.json").write_bytes(result.to_json(document).encode())
    return document


def _region(design: Design, fluid: Fluid, name: str, faces: Faces) -> Region:
    solid, names = sew_named(f"fluid's {name}", faces, fluid.tolerance)
    return Region(name, checked(f"fluid's {name}", solid, design.spec.duty.rotation == "cw"), names)


def boundary_patches(design: Design, fluid: Fluid) -> dict[str, Array]:
    """Return the closed surface of all regions together, as triangles in mm by patch."""
    every = merged(*fluid.regions.values())
    outside = {name: faces for name, faces in every.items() if not name.startswith("interface")}
    patches = _patches(_region(design, fluid, "boundary", outside), design.stl_tolerance)
    if not _as_mesh(np.concatenate(list(patches.values()))).is_watertight:
        raise BuildError("the patches do not close; set a finer export.stl_tolerance")
    return patches


def _as_mesh(triangles: Array) -> trimesh.Trimesh:
    mesh = trimesh.Trimesh(**trimesh.triangles.to_kwargs(triangles))
    mesh.update_faces((mesh.faces != mesh.faces[:, [1, 2, 0]]).all(axis=1))
    return mesh


def _patches(region: Region, tolerance: float, only: str | None = None) -> dict[str, Array]:
    """Return the triangles of a region in mm, by patch, or `only` those of one patch."""
    every = zip(region.patches, region.solid.Faces(), strict=True)
    names, faces = zip(*(pair for pair in every if only in (None, pair[0])), strict=True)
    meshed = list(zip(names, stl.face_triangles(faces, tolerance), strict=True))
    return {
        patch: np.concatenate([triangles for name, triangles in meshed if name == patch])
        for patch in dict.fromkeys(names)
    }


def _document(
    design: Design, fluid: Fluid, regions: list[Region], patches: dict[str, Array]
) -> dict[str, Any]:
    return {
        "format_version": 1,
        "name": design.spec.name,
        "speed_rpm": design.pump.duty.speed,
        "rotation": design.spec.duty.rotation,
        "regions": [
            {
                "name": region.name,
                "file": f"fluid_{region.name}.step",
                "rotating": region.name in ("rotor", "passage"),
                "volume_m3": volume(region.solid),
                "patches": list(dict.fromkeys(region.patches)),
            }
            for region in regions
        ],
        "patches": [
            {
                "name": name,
                "file": f"patch_{name}.stl",
                "type": name.partition("_")[0] if name in _OPENINGS else "wall",
                "rotating": name in fluid.rotating,
                "area_m2": float(trimesh.triangles.area(triangles).sum()) / MM**2,
            }
            for name, triangles in patches.items()
        ],
    }
