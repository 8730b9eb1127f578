"""Refuse a build that cannot succeed, before the CAD kernel is loaded."""

from pathlib import Path

from geomgen.design.design import Design
from geomgen.design.loading import load_spec
from geomgen.errors import InputError
from geomgen.export.folder import claim

# The number of triangles grows with diameter over tolerance.
_FINEST_FRACTION = 50_000


def check_request(design: Design, folder: Path) -> None:
    """Raise at once the InputError that would otherwise come after the long work."""
    diameter = design.pump.diameter
    asked, finest = design.spec.export.stl_tolerance, round(diameter / _FINEST_FRACTION, 6)
    if asked is not None and asked < finest:
        key, mend = "export.stl_tolerance", f"give at least {finest * 1e3:g} mm"
        cause = f"{asked * 1e3:g} mm: this is too fine for an impeller of {diameter * 1e3:.0f} mm"
        raise InputError(f"{key} = {cause}", mend, keys=key, value=asked, limit=finest)
    workshop, solids = design.workshop, [part.name for part in design.pump.parts]
    solids += [f"model_{name}" for name in solids if workshop.model]
    if workshop.casting:
        solids += ["pattern", "core"] if workshop.casting.cored else ["pattern"]
    names = [
        *(f"{name}.{suffix}" for name in solids for suffix in ("step", "stl")),
        *(name + ending for name in workshop.prints for ending in (".3mf", "_on_bed.stl")),
        *(["blade.csv"] if design.pump.row else []),
        *("assembly.step", "drawing.dxf", "drawing.svg", "report.html", "design.json"),
    ]
    claim(folder, names if describes(folder / "spec.toml", design) else [*names, "spec.toml"])


def describes(path: Path, design: Design) -> bool:
    """Return whether a file is a spec that gives this design."""
    try:
        found = load_spec(path) if path.is_file() else None
    except InputError:
        return False  # what is not a spec describes no pump
    duty = design.spec.duty.model_copy(update={"speed": design.pump.duty.speed})
    return found in (design.spec, design.spec.model_copy(update={"duty": duty}))
