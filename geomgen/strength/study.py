"""Solve every loaded part of a design, judge it, and write the files."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any

from geomgen.design.design import Design
from geomgen.export.folder import claim, write_files
from geomgen.export.result import to_json
from geomgen.strength.analysis import Analysed, analyse, is_loaded
from geomgen.strength.closure import closure, running_gaps
from geomgen.strength.paraview import vtu_file
from geomgen.strength.picture import stress_picture

NOTES = (
    "This is no calculation to a pressure code.",
    "The parts are linear elastic and as drawn, with their corrosion allowance still on them.",
    "The rotor bears its spin alone, without torque or the liquid's forces.",
    "Bolts, threads, gaskets, pipe loads, heat, fatigue and the shaft's bending are left out.",
)


def study(
    design: Design, folder: Path, resolution: str, progress: Callable[[str], None]
) -> dict[str, Any]:
    """Write all the files or none, and return the content of stress.json."""
    loaded = [part for part in design.pump.parts if is_loaded(part)]
    names = [f"{part.name}.{ending}" for part in loaded for ending in ("inp", "vtu")]
    claim(folder, [*names, "stress.json", "stress.png"])
    parts = [analyse(design, part, resolution, progress) for part in loaded]
    document = stress_document(design, parts, resolution)
    progress("Drawing the picture")
    files = {"stress.json": to_json(document).encode(), "stress.png": stress_picture(parts)}
    for solved in parts:
        files[f"{solved.part.name}.inp"] = solved.deck.encode("ascii")
        files[f"{solved.part.name}.vtu"] = vtu_file(solved)
    # An earlier study's parts go, unless the folder also holds another command's files.
    others = any((folder / name).exists() for name in ("design.json", "mesh.json"))
    write_files(folder, files, alone=(folder / "stress.json").exists() and not others)
    return document


def stress_document(design: Design, parts: Sequence[Analysed], resolution: str) -> dict[str, Any]:
    """Return the content of stress.json. Its ring is the gap that closes by the largest share."""
    loading, gaps = design.pump.loading, list[dict[str, Any]]()
    for gap in running_gaps(design.pump):
        closed = closure(gap, parts)
        figures = {"closure_m": closed, "gap_m": gap.width, **_verdict(closed / gap.width)}
        gaps.append({"name": gap.name, **figures})
    tightest = max(gaps, key=lambda gap: gap["utilisation"], default={})
    rows = [_part(solved) for solved in parts]
    return {
        "format_version": 1,
        "name": design.spec.name,
        **_verdict(max(row["utilisation"] for row in rows + gaps)),
        "resolution": resolution,
        "design_pressure_pa": loading.pressure,
        "test_pressure_pa": loading.test_pressure,
        "speed_rpm": design.pump.duty.speed,
        "parts": rows,
        "ring_closure_m": tightest.get("closure_m"),
        "ring_gap_m": tightest.get("gap_m"),
        "gaps": gaps,
        "not_analysed": [part.name for part in design.pump.parts if not is_loaded(part)],
        "failed_checks": [check.name for check in design.checks if check.status == "fail"],
        "notes": [*NOTES, *_advice(rows, gaps)],
    }


def _advice(parts: Sequence[dict[str, Any]], gaps: Sequence[dict[str, Any]]) -> Iterator[str]:
    failed = {part["load"] for part in parts if part["status"] == "fail"}
    if "pressure" in failed:
        yield "For a casing that fails, raise casing.wall_thickness."
    if "speed" in failed:
        yield "For a rotor that fails, choose a stronger manufacturing.material."
    if any(gap["status"] == "fail" for gap in gaps):
        yield "For a gap that closes, raise casing.wall_thickness."


def _verdict(utilisation: float) -> dict[str, Any]:
    return {"status": "pass" if utilisation <= 1 else "fail", "utilisation": utilisation}


def _part(solved: Analysed) -> dict[str, Any]:
    material = solved.part.material
    return {
        "name": solved.part.name,
        "material": material.name,
        "load": "speed" if solved.loads.omega else "pressure",
        "measure": "principal" if material.brittle else "von-mises",
        "membrane_pa": solved.stress("membrane") or solved.stress("local_membrane"),
        "membrane_bending_pa": solved.stress("membrane_bending"),
        "peak_pa": solved.stress("peak"),
        "allowed_pa": material.design_stress,
        **_verdict(solved.governing.utilisation),
        "governing": solved.governing.name,
        "nodes": len(solved.mesh.nodes),
        "elements": len(solved.mesh.cells),
        "criteria": [
            {"name": c.name, "stress_pa": c.stress, "allowed_pa": c.allowed, "at_m": list(c.place)}
            | _verdict(c.utilisation)
            for c in solved.criteria
            if c.allowed
        ],
    }
