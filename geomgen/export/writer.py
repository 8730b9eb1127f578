"""Write a design and its solids into a folder."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from geomgen.errors import InputError
from geomgen.export.documents import describes, design_document, to_json
from geomgen.export.folder import claim, staged
from geomgen.export.result import Build, Part
from geomgen.spec.write import to_toml
from geomgen.views.figures import System

if TYPE_CHECKING:
    import cadquery as cq

    from geomgen.design.design import Design

# The number of triangles grows with diameter over tolerance.
_FINEST_FRACTION = 50_000


def check_request(design: Design, folder: Path) -> None:
    """Raise at once the InputError that would otherwise come after the long work."""
    diameter = design.pump.diameter
    asked, finest = design.spec.export.stl_tolerance, round(diameter / _FINEST_FRACTION, 6)
    if asked is not None and asked < finest:
        raise InputError(
            f"export.stl_tolerance = {asked * 1000.0:g} mm: this is too fine for an impeller of "
            f"{diameter * 1000.0:.0f} mm",
            f"give at least {finest * 1000.0:g} mm",
            keys="export.stl_tolerance",
            value=asked,
            limit=finest,
        )
    names = build_files(design)
    claim(folder, names if describes(folder / "spec.toml", design) else [*names, "spec.toml"])


def build_files(design: Design) -> list[str]:
    """The names of all but spec.toml."""
    workshop, solids = design.workshop, [part.name for part in design.pump.parts]
    solids += [f"model_{name}" for name in solids if workshop.model]
    if workshop.casting:
        solids += ["pattern", "core"] if workshop.casting.cored else ["pattern"]
    return [
        *(f"{name}.{suffix}" for name in solids for suffix in ("step", "stl")),
        *(name + ending for name in workshop.prints for ending in (".3mf", "_on_bed.stl")),
        *(["blade.csv"] if design.pump.row else []),
        *("assembly.step", "drawing.dxf", "drawing.svg", "report.html", "design.json"),
    ]


def write_build(
    design: Design,
    solids: Mapping[str, cq.Solid],
    folder: Path,
    progress: Callable[[str], None],
    units: System = "si",
) -> Build:
    """Write all the files of a build, or leave the folder as it was."""
    # Imported here, so that `check_request` answers without waiting for the kernel.
    from geomgen.export import making
    from geomgen.export.blades import blade_table
    from geomgen.export.drawing import drawing_files
    from geomgen.export.step import assembly_step, part_step
    from geomgen.export.stl import closed_mesh, stl_bytes
    from geomgen.export.walls import thinnest_wall, wall_check
    from geomgen.report.documents import report_html
    from geomgen.solids.kernel import bulk
    from geomgen.views.meshes import Mesh

    keep = ["spec.toml"] if describes(folder / "spec.toml", design) else []
    bulks, meshes, walls, parts, checks = {}, {}, {}, [], []
    with staged(folder, keep) as stage:
        for part in design.pump.parts:
            name, solid, density = part.name, solids[part.name], part.material.density
            progress(f"Writing {name}.step and {name}.stl")
            bulks[name] = metal = bulk(solid)
            (stage / f"{name}.step").write_bytes(part_step(name, solid))
            meshes[name] = closed_mesh(name, solid, metal.volume, design.stl_tolerance, progress)
            (stage / f"{name}.stl").write_bytes(stl_bytes(meshes[name]))
            walls[name] = wall = thinnest_wall(meshes[name])
            figures = metal.volume, density * metal.volume, density * metal.moment, wall.thickness
            roles = part.material.name, part.rotates, part.bought, part.touches
            parts.append(Part(name, *figures, wall.place, *roles))
            checks.append(wall_check(name, part.rotates, wall, *making.min_wall(design)))
        making.write_casting(design, stage, progress)
        prints, piece_checks = making.write_prints(design, meshes, stage, progress)
        checks += piece_checks + making.write_model(design, solids, meshes, walls, stage)
        document = design_document(design, parts, checks) | {"prints": prints or None}
        document |= making.rotor_figures(design, bulks["impeller"])

        progress("Writing assembly.step, the drawing and the report")
        (stage / "assembly.step").write_bytes(assembly_step(design.spec.name, solids))
        texts = drawing_files(design) | {"design.json": to_json(document)}
        shown = {name: Mesh(mesh.vertices / 1000, mesh.faces) for name, mesh in meshes.items()}
        texts["report.html"] = report_html(design.pump, document, shown, units)
        if design.pump.row:
            texts["blade.csv"] = blade_table(design.pump.row, design.spec.duty.rotation == "cw")
        if not keep:
            texts["spec.toml"] = to_toml(design.spec, design.pump.duty.speed)
        for name, text in texts.items():
            (stage / name).write_bytes(text.encode())
    return Build(folder, dict(solids), tuple(parts), tuple(checks), document)
