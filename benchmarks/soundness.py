"""Read a build back from its files, and say what is wrong with it."""

import itertools
import json
import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import cadquery as cq
import numpy as np
import trimesh
from manifold3d import Manifold, Mesh64
from OCP.BRepAlgoAPI import BRepAlgoAPI_Check

from geomgen.solids.kernel import volume


def faults(folder: Path, crossings: bool) -> Iterator[str]:
    """With `crossings`, it also runs the kernel's slow test for self-intersection."""
    design, meshes = json.loads((folder / "design.json").read_text()), {}
    for part in design["parts"]:
        name, stated = part["name"], part["volume_m3"]
        solids = cq.importers.importStep(str(folder / f"{name}.step")).solids().vals()
        meshes[name] = mesh = trimesh.load_mesh(folder / f"{name}.stl")
        if len(solids) != 1 or not solids[0].isValid():
            yield f"{name}: not one valid solid"
        elif abs(volume(solids[0]) / stated - 1) > 0.003:
            yield f"{name}: the STEP misses the stated volume"
        elif crossings and _cuts_itself(solids[0], name):
            yield f"{name}: cuts itself"
        if not mesh.is_volume or abs(mesh.volume * 1e-9 / stated - 1) > 0.005:
            yield f"{name}: the STL is open or misses the stated volume"
            return
    bodies = {
        name: Manifold(Mesh64(np.array(mesh.vertices), np.array(mesh.faces, dtype=np.uint64)))
        for name, mesh in meshes.items()
    }
    for a, b in itertools.combinations(bodies, 2):
        fraction = (bodies[a] ^ bodies[b]).volume() / min(bodies[a].volume(), bodies[b].volume())
        if fraction > (1e-5 if a == "impeller" else 1e-3):
            yield f"{a} and {b}: overlap by {fraction:.2%}"
    yield from _rotor_faults(design, meshes["impeller"])


def _cuts_itself(solid: cq.Solid, name: str) -> bool:
    """A whole ring of vanes would take a quarter of an hour. They are copies, so a sector does."""
    shape: cq.Shape = solid
    if name in ("diffuser", "guide_vanes"):
        boxes = ((face, face.BoundingBox()) for face in solid.Faces())
        shape = cq.Compound.makeCompound(
            face
            for face, box in boxes
            if (box.xmin < 0 < box.xmax and box.ymin < 0 < box.ymax)
            or abs(math.atan2(box.center.y, box.center.x)) < 0.7
        )
    return not BRepAlgoAPI_Check(shape.wrapped, False, True).IsValid()


def _rotor_faults(design: dict[str, Any], mesh: trimesh.Trimesh) -> Iterator[str]:
    stated, hand = design["impeller"], 1 if design["duty"]["rotation"] == "ccw" else -1
    radius = 500 * stated["outlet_diameter_m"]
    largest = np.hypot(*mesh.vertices[:, :2].T).max()
    # A slanted outlet's shroud stands proud of the blades.
    proud = 1000 * stated["shroud_thickness_m"] if stated["type"] == "mixed-flow" else 0
    if not 0.997 * radius < largest < 1.003 * radius + 1.5 * proud:
        yield f"impeller: {2 * largest:.1f} mm across, not {2 * radius:.1f}"
    if stated["type"] == "axial":
        mean = (radius + 500 * stated["hub_diameter_m"]) / 2
        sides = [_sides(mesh, mean, z) for z in (0.004 * radius, -0.004 * radius)]
    else:
        twin = stated["kind"] == "double-suction"  # its halves lie beside a web like a blade
        level = 250 * stated["outlet_width_m"] + 500 * stated["blade_thickness_m"] if twin else 0
        width, inner = 1000 * stated["outlet_width_m"], stated["inner_outlet_diameter_m"]
        slant = radius - 500 * inner if inner else 0.0
        inward = np.array([-math.sqrt(width**2 - slant**2), slant]) / width
        middle = np.array([radius - slant / 2, level])
        sides = [_sides(mesh, *(middle + fraction * radius * inward)) for fraction in (0.03, 0.02)]
    count = stated["blades"] + stated["splitters"]
    if {len(found) for found in sides} != {count}:
        yield f"impeller: {len(sides[1])} blades, not {count}"
    elif stated["outlet_angle_deg"] < 80:
        lag = (sides[0][0] - sides[1] + math.pi) % math.tau - math.pi
        if hand * lag[np.abs(lag).argmin()] <= 0:
            yield "impeller: its blades lean the wrong way"


def _sides(mesh: trimesh.Trimesh, radius: float, z: float) -> np.ndarray:
    """The angles at which a circle leaves metal."""
    lines, faces = trimesh.intersections.mesh_plane(mesh, (0, 0, 1), (0, 0, z), return_faces=True)
    r = np.hypot(lines[..., 0], lines[..., 1])
    crosses = (r[:, 0] < radius) != (r[:, 1] < radius)
    lines, r, normals = lines[crosses], r[crosses], mesh.face_normals[faces[crosses]]
    fraction = (radius - r[:, :1]) / (r[:, 1:] - r[:, :1])
    x, y, _ = (lines[:, 0] + fraction * (lines[:, 1] - lines[:, 0])).T
    return np.arctan2(y, x)[x * normals[:, 1] - y * normals[:, 0] > 0]
