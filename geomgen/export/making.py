"""The files for a foundry, a printer and a test rig, and the figures of the finished rotor."""

import math
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import cadquery as cq
import trimesh

from geomgen.checks.check import Check, judge
from geomgen.design.design import Design
from geomgen.export.bed import facing_down, on_bed, three_mf
from geomgen.export.step import part_step
from geomgen.export.stl import closed_mesh, stl_bytes
from geomgen.export.walls import Wall, thinnest_wall, wall_check
from geomgen.geometry.casings.volute import VoluteShape
from geomgen.geometry.rotors.bladed import BladedRotor
from geomgen.pumps.settings import bore_allowance
from geomgen.solids.impeller import impeller_solid
from geomgen.solids.kernel import Bulk, volume
from geomgen.solids.parts import made
from geomgen.solids.pattern import core_solid, pattern_solid
from geomgen.standards.materials import MATERIALS, PROCESSES
from hydraulics.shaft import balance_eccentricity

Progress = Callable[[str], None]
Meshes = Mapping[str, trimesh.Trimesh]


def min_wall(design: Design) -> tuple[float, str]:
    """The thinnest wall that can be made, and what sets it."""
    making = design.spec.manufacturing
    if making.process == "fdm":
        return 2 * making.nozzle_width, f"two lines of a {making.nozzle_width * 1e3:g} mm nozzle"
    return PROCESSES[making.process].thinnest, making.process


def write_casting(design: Design, folder: Path, progress: Progress) -> None:
    """The pattern and any core, both larger by the shrinkage."""
    casting = design.workshop.casting
    if casting is None:
        return
    rotor, scale = casting.rotor, 1 + casting.shrinkage
    makers = {"pattern": lambda: pattern_solid(rotor)}
    if casting.cored and isinstance(rotor, BladedRotor):
        makers["core"] = lambda: core_solid(rotor)
    for name, make in makers.items():
        progress(f"Writing {name}.step and {name}.stl")
        solid = made(name, make, design).scale(scale).Solids()[0]
        (folder / f"{name}.step").write_bytes(part_step(name, solid))
        mesh = closed_mesh(name, solid, volume(solid), design.stl_tolerance, progress)
        (folder / f"{name}.stl").write_bytes(stl_bytes(mesh))


def write_prints(
    design: Design, meshes: Meshes, folder: Path, progress: Progress
) -> tuple[list[dict[str, Any]], list[Check]]:
    """Each part and piece on the bed. Return their figures, and the checks of the pieces' walls."""
    names, pump, pieces = design.workshop.prints, design.pump, {}
    if len(names) > len(meshes):
        from geomgen.export.pieces import shroud_pieces, volute_pieces, without_shroud

        progress("Splitting the parts")
        hand = -1 if design.spec.duty.rotation == "cw" else 1
        if "impeller_body" in names and isinstance(rotor := pump.rotor, BladedRotor):
            solid = impeller_solid(without_shroud(rotor))
            body = closed_mesh(
                "impeller's body", solid, volume(solid), design.stl_tolerance, progress
            )
            for name, mesh in shroud_pieces(rotor, body, bore_allowance(design.spec)).items():
                pieces[name] = trimesh.Trimesh(mesh.vertices * [hand, 1, 1], mesh.faces[:, ::hand])
        if "volute_front" in names and isinstance(pump.casing, VoluteShape):
            pieces |= volute_pieces(pump.casing, meshes["volute"], hand < 0)
    rows = []
    for name in names:
        mesh = on_bed((dict(meshes) | pieces)[name])
        (folder / f"{name}.3mf").write_bytes(three_mf(name, mesh))
        (folder / f"{name}_on_bed.stl").write_bytes(stl_bytes(mesh))
        overhang, contact = facing_down(mesh)
        rows.append(
            {
                "name": name,
                "overhang_area_m2": overhang / 1e6,
                "bed_area_m2": contact / 1e6,
                "height_m": float(mesh.extents[2]) / 1e3,
            }
        )
    thin = [name for name in pieces if name.startswith("impeller")]
    return rows, [
        wall_check(name, True, thinnest_wall(pieces[name]), *min_wall(design)) for name in thin
    ]


def write_model(
    design: Design,
    solids: Mapping[str, cq.Solid],
    meshes: Meshes,
    walls: Mapping[str, Wall],
    folder: Path,
) -> list[Check]:
    """Exact copies at the model's scale. Return the check of their thinnest wall."""
    if design.workshop.model is None:
        return []
    scale = design.workshop.model["scale"]
    for name, solid in solids.items():
        (folder / f"model_{name}.step").write_bytes(part_step(name, solid.scale(scale).Solids()[0]))
        (folder / f"model_{name}.stl").write_bytes(
            stl_bytes(meshes[name].copy().apply_scale(scale))
        )
    wall = min(walls.values(), key=lambda wall: wall.thickness)
    finest = min(PROCESSES.values(), key=lambda process: process.thinnest)
    return [_model_check(scale * wall.thickness, finest.thinnest, scale)]


def _model_check(thickness: float, minimum: float, scale: float) -> Check:
    return judge(
        "model_least_wall", thickness, "m", minimum, None, slack=math.inf,
        purpose="The finest process can make the model's thinnest wall.",
        too_low="No listed process makes the model's thinnest wall: raise "
        f"manufacturing.model_scale to {scale * minimum / thickness:.2g}.",
    )  # fmt: skip


def rotor_figures(design: Design, rotor: Bulk) -> dict[str, Any]:
    """The `balance` and the `materials` of design.json."""
    pump, grade = design.pump, design.spec.manufacturing.balance_grade
    mass, permitted = (
        rotor.volume * pump.material.density,
        balance_eccentricity(grade, pump.duty.speed),
    )
    return {
        "balance": {
            "grade": grade,
            "permitted_eccentricity_m": permitted,
            "permitted_unbalance_kg_m": mass * permitted,
            "drawn_unbalance_kg_m": mass * rotor.offset,
        },
        "materials": [
            {
                "name": material.name,
                "mass_kg": rotor.volume * material.density,
                "inertia_kg_m2": rotor.moment * material.density,
                "tip_speed_limit_m_s": material.tip_speed,
                "largest_speed_rpm": 60 * material.tip_speed / (math.pi * pump.diameter),
            }
            for material in MATERIALS.values()
        ],
    }
