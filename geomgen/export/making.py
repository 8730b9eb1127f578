"""The files for a foundry, a printer and a test rig, and the figures of the finished rotor."""

import math
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

import cadquery as cq
import trimesh

from geomgen.checks.check import Check, judge, rounded_up
from geomgen.design.design import Design
from geomgen.export import bed, step, stl
from geomgen.export.result import Part
from geomgen.export.walls import thinnest_wall, wall_check
from geomgen.geometry.casings.volute import VoluteShape
from geomgen.geometry.rotors.bladed import BladedRotor
from geomgen.pumps.settings import bore_allowance
from geomgen.solids import impeller, pattern
from geomgen.solids.kernel import Bulk, volume
from geomgen.solids.parts import made
from geomgen.standards.materials import MATERIALS, PROCESSES
from hydraulics.shaft import balance_eccentricity

Progress = Callable[[str], None]
Solids = Mapping[str, cq.Solid]
Meshes = Mapping[str, trimesh.Trimesh]


def write_solid(
    folder: Path, name: str, solid: cq.Solid, mesh: trimesh.Trimesh, prefix: str = ""
) -> None:
    """Write a solid as STEP and its mesh as STL. The `prefix` starts the names of both files."""
    (folder / f"{prefix}{name}.step").write_bytes(step.part_step(name, solid))
    (folder / f"{prefix}{name}.stl").write_bytes(stl.stl_bytes(mesh))


def write_casting(design: Design, folder: Path, progress: Progress) -> None:
    """Write the pattern and any core, both larger than the casting by its shrinkage."""
    if (casting := design.workshop.casting) is None:
        return
    rotor, scale = casting.rotor, 1 + casting.shrinkage
    makers = {"pattern": lambda: pattern.pattern_solid(rotor)}
    if casting.cored and isinstance(rotor, BladedRotor):
        makers["core"] = lambda: pattern.core_solid(rotor)
    for name, make in makers.items():
        progress(f"Writing {name}.step and {name}.stl")
        solid = made(name, make, design).scale(scale).Solids()[0]
        mesh = stl.closed_mesh(name, solid, volume(solid), design.stl_tolerance, progress)
        write_solid(folder, name, solid, mesh)


def write_prints(
    design: Design, meshes: Meshes, folder: Path, progress: Progress
) -> tuple[list[dict[str, Any]], list[Check]]:
    """Write each part and piece as it lies on a printer's bed.

    Return their figures, and the checks of the walls of the rotor's pieces.
    """
    names, pump, pieces = design.workshop.prints, design.pump, dict(meshes)
    rows, checks = [], []
    if len(names) > len(meshes):
        from geomgen.export.pieces import shroud_pieces, volute_pieces, without_shroud

        progress("Splitting the parts")
        hand = -1 if design.spec.duty.rotation == "cw" else 1
        if design.spec.manufacturing.split_shroud and isinstance(rotor := pump.rotor, BladedRotor):
            solid, tolerance = impeller.impeller_solid(without_shroud(rotor)), design.stl_tolerance
            body = stl.closed_mesh("impeller's body", solid, volume(solid), tolerance, progress)
            for name, mesh in shroud_pieces(rotor, body, bore_allowance(design.spec)).items():
                pieces[name] = trimesh.Trimesh(mesh.vertices * [hand, 1, 1], mesh.faces[:, ::hand])
                checks.append(wall_check(design, name, True, thinnest_wall(pieces[name])))
        for part in pump.parts:
            if isinstance(part.shape, VoluteShape) and pieces.keys() < set(names):
                pieces |= volute_pieces(part.shape, meshes[part.name], hand < 0)
    for name in names:
        mesh = bed.on_bed(pieces[name])
        (folder / f"{name}.3mf").write_bytes(bed.three_mf(name, mesh))
        (folder / f"{name}_on_bed.stl").write_bytes(stl.stl_bytes(mesh))
        overhang, contact = bed.facing_down(mesh)
        rows.append(
            {
                "name": name,
                "overhang_area_m2": overhang / 1e6,
                "bed_area_m2": contact / 1e6,
                "height_m": float(mesh.extents[2]) / 1e3,
            }
        )
    return rows, checks


def write_model(
    design: Design, solids: Solids, meshes: Meshes, parts: Sequence[Part], folder: Path
) -> list[Check]:
    """Write exact copies at the model's scale, and return the check of their thinnest wall."""
    if design.workshop.model is None:
        return []
    scale = design.workshop.model["scale"]
    for name, solid in solids.items():
        mesh = meshes[name].copy().apply_scale(scale)
        write_solid(folder, name, solid.scale(scale).Solids()[0], mesh, "model_")
    thickness = scale * min(part.least_wall for part in parts)
    minimum = min(process.thinnest for process in PROCESSES.values())
    return [judge(
        "model_least_wall", thickness, "m", minimum, None, slack=math.inf,
        purpose="The finest process can make the model's thinnest wall.",
        too_low="No listed process makes the model's thinnest wall: raise "
        f"manufacturing.model_scale to {rounded_up(scale * minimum / thickness, 2)}.",
    )]  # fmt: skip


def rotor_figures(design: Design, rotor: Bulk, mesh: trimesh.Trimesh) -> dict[str, Any]:
    """Return the sections `balance` and `materials` of design.json.

    The centre of mass is that of the mesh. The kernel integrates a volume to one part in ten
    thousand, and an error of that size in the moment is several times a keyway's unbalance.
    """
    pump, grade = design.pump, design.spec.manufacturing.balance_grade
    mass = rotor.volume * pump.material.density
    permitted = balance_eccentricity(grade, pump.duty.speed)
    return {
        "balance": {
            "grade": grade,
            "permitted_eccentricity_m": permitted,
            "permitted_unbalance_kg_m": mass * permitted,
            "drawn_unbalance_kg_m": mass * math.hypot(*mesh.center_mass[:2]) / 1000,
        },
        "materials": [
            {
                "name": material.name,
                "mass_kg": rotor.volume * material.density,
                "inertia_kg_m2": rotor.moment * material.density,
                "tip_speed_limit_m_s": material.tip_speed,
                "largest_speed_rpm": 60 * material.tip_speed / (math.pi * pump.diameter),
            }
            for material in (
                listed.at(design.spec.fluid.temperature) for listed in MATERIALS.values()
            )
        ],
    }
