"""Write a design and its solids into a folder."""

from dataclasses import asdict
from pathlib import Path
from typing import Any

from geomgen.design.design import Design
from geomgen.design.verdict import verdict
from geomgen.export import drawing, making, request, step, walls
from geomgen.export.blades import blade_table
from geomgen.export.folder import staged
from geomgen.export.making import Progress, Solids
from geomgen.export.result import Build, Part, to_json
from geomgen.export.stl import closed_mesh
from geomgen.report.documents import report_html
from geomgen.solids.kernel import bulk
from geomgen.spec.write import to_toml
from geomgen.views.figures import System
from geomgen.views.meshes import Mesh

# In design.json, these fields of a part carry their unit.
_UNITS = {"volume": "_m3", "mass": "_kg", "inertia": "_kg_m2"}
_UNITS |= dict.fromkeys(("least_wall", "least_wall_at"), "_m")


def write_build(
    design: Design, solids: Solids, folder: Path, progress: Progress, units: System = "si"
) -> Build:
    """Write all the files of a build, or leave the folder as it was."""
    keep = ["spec.toml"] if request.describes(folder / "spec.toml", design) else []
    meshes, parts, checks = {}, [], []
    with staged(folder, keep) as stage:
        for part in design.pump.parts:
            name, solid, density = part.name, solids[part.name], part.material.density
            progress(f"Writing {name}.step and {name}.stl")
            metal = bulk(solid)
            meshes[name] = closed_mesh(name, solid, metal.volume, design.stl_tolerance, progress)
            making.write_solid(stage, name, solid, meshes[name])
            wall = walls.thinnest_wall(meshes[name])
            if part.shape is design.pump.rotor:
                rotor_figures = making.rotor_figures(design, metal, meshes[name])
            figures = metal.volume, density * metal.volume, density * metal.moment, wall.thickness
            roles = part.material.name, part.rotates, part.bought, part.touches
            parts.append(Part(name, *figures, wall.place, *roles))
            checks.append(walls.wall_check(design, name, part.rotates, wall))
        making.write_casting(design, stage, progress)
        prints, piece_checks = making.write_prints(design, meshes, stage, progress)
        checks += piece_checks + making.write_model(design, solids, meshes, parts, stage)
        document = design.to_dict()
        document["checks"] += map(asdict, checks)
        document["verdict"] = verdict([*design.checks, *checks], solids=True)
        document |= {"parts": list(map(_part_row, parts)), "prints": prints or None} | rotor_figures

        progress("Writing assembly.step, the drawing and the report")
        (stage / "assembly.step").write_bytes(step.assembly_step(design.spec.name, solids))
        texts = drawing.drawing_files(design) | {"design.json": to_json(document)}
        shown = {name: Mesh(mesh.vertices / 1000, mesh.faces) for name, mesh in meshes.items()}
        texts["report.html"] = report_html(design.pump, document, shown, units)
        if design.pump.row:
            texts["blade.csv"] = blade_table(design.pump.row, design.spec.duty.rotation == "cw")
        if not keep:
            texts["spec.toml"] = to_toml(design.spec, design.pump.duty.speed)
        for name, text in texts.items():
            (stage / name).write_bytes(text.encode())
    return Build(folder, dict(solids), tuple(parts), tuple(checks), document)


def _part_row(part: Part) -> dict[str, Any]:
    """Return a part as design.json holds it."""
    return {
        name + _UNITS.get(name, ""): list(value) if isinstance(value, tuple) else value
        for name, value in asdict(part).items()
    }
