"""The work of the commands, as functions."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from geomgen.design.comparison import compare_methods
from geomgen.design.curves import MODELS, Curve, make_curve
from geomgen.design.design import Design, design_pump
from geomgen.design.loading import Source, load_spec
from geomgen.errors import BuildError, InputError
from geomgen.export.folder import output_folder
from geomgen.export.request import check_request
from geomgen.export.result import Build
from geomgen.geometry.casings.volute import VoluteShape
from geomgen.meshing.tetrahedra import DIVISIONS, load_gmsh
from geomgen.pumps.selection import make_characteristic
from geomgen.solids.loading import load_kernel
from geomgen.spec.load import read_like
from geomgen.spec.measured import read_measurement
from geomgen.spec.words import unknown_option
from geomgen.views.figures import unit_system
from hydraulics.errors import SizingError

if TYPE_CHECKING:
    import cadquery as cq


def silent(step: str) -> None:
    """Ignore a step, for a caller who wants no report of progress."""


def size(
    spec: Source | None = None,
    *,
    flow: float | str | None = None,
    head: float | str | None = None,
    speed: float | str | None = None,
    overrides: Mapping[str, Any] | None = None,
) -> Design:
    """Size and check a pump, without loading the CAD kernel.

    `spec` is the path of a TOML file or a mapping of its sections. A design.json or its content
    gives the very pump that it records. `flow`, `head` and `speed` replace its duty. `overrides`
    replaces any of its values by "section.key", and None there releases a pin. Text carries its
    unit, and a number is SI (degrees, rpm). Input that cannot be used raises `InputError`.
    """
    return design_pump(load_spec(spec, flow=flow, head=head, speed=speed, overrides=overrides))


def compare(
    spec: Source | None = None,
    *,
    flow: float | str | None = None,
    head: float | str | None = None,
    speed: float | str | None = None,
    overrides: Mapping[str, Any] | None = None,
) -> dict[str, Any]:
    """Size a radial pump by each method, and return what `geomgen compare --json` prints.

    `spec`, `flow`, `head`, `speed` and `overrides` describe the pump, as they do for `size`.
    """
    return compare_methods(load_spec(spec, flow=flow, head=head, speed=speed, overrides=overrides))


def curve(
    spec: Source | None = None,
    *,
    flow: float | str | None = None,
    head: float | str | None = None,
    speed: float | str | None = None,
    overrides: Mapping[str, Any] | None = None,
    model: str = "default",
    at: Iterable[float | str] = (),
    run_speed: float | str | None = None,
    measured: str | os.PathLike[str] | None = None,
    calibrate: bool = False,
) -> Curve:
    """Predict head, efficiency, power and NPSHr from shut-off to run-out.

    `spec`, `flow`, `head`, `speed` and `overrides` describe the pump, as they do for `size`.
    `model` is the loss model: "default", "tuzson" or "veres". `at` lists the only flows to work
    out, as text or in m³/s. `run_speed` turns the same pump at another speed, in rpm. `measured` is
    a CSV file to compare with, and `calibrate` fits the model to it.
    """
    loaded = load_spec(spec, flow=flow, head=head, speed=speed, overrides=overrides)
    if (name := str(model).strip().lower()) not in MODELS:
        raise unknown_option("--model", model, MODELS)
    if calibrate and measured is None:
        raise InputError("--calibrate needs a curve to fit to", "add --measured FILE.csv")
    flows = _flows(at)
    rpm = None if run_speed is None else read_like("duty.speed", "--run-speed", run_speed)
    data = None if measured is None else read_measurement(Path(measured), loaded.fluid.density)
    try:
        return make_curve(
            loaded, name, make_characteristic(loaded, name), rpm, flows, data, calibrate
        )
    except SizingError as error:
        raise InputError.of(error) from error


def make_solids(design: Design, *, progress: Callable[[str], None] = silent) -> dict[str, cq.Solid]:
    """Return the solids of a `design` by name, in millimetres and in their places.

    No file is written. `progress` is told each step as it starts. A part that cannot be made raises
    `BuildError`.
    """
    _require_design(design)
    progress("Loading the CAD kernel")
    load_kernel()
    from geomgen.solids.parts import make_parts

    return make_parts(design, progress)


def build(
    design: Design,
    folder: str | os.PathLike[str] | None = None,
    *,
    units: str = "si",
    progress: Callable[[str], None] = silent,
) -> Build:
    """Make the solids of a `design`, and write STEP, STL, design.json, spec.toml and a report.

    `folder` is `output/<name>` by default. It receives all the files or none. If that would
    overwrite a file that geomgen did not write, `InputError` is raised before any work is done.
    `units` are those of the report, "si" or "us". `progress` is told each step as it starts.
    """
    _require_design(design)
    path, system = output_folder(folder, design.spec.name), unit_system(units)
    check_request(design, path)
    solids = make_solids(design, progress=progress)
    from geomgen.export.writer import write_build

    return write_build(design, solids, path, progress, system)


def mesh(
    design: Design,
    folder: str | os.PathLike[str] | None = None,
    *,
    resolution: str = "medium",
    side_chambers: bool = False,
    tip_gap: bool = False,
    progress: Callable[[str], None] = silent,
) -> dict[str, Any]:
    """Write the fluid solids, patches, blade curves and volume mesh of a `design`.

    Return the content of mesh.json. `folder` is `output/<name>/mesh` by default, and receives all
    the files or none. `resolution` is "coarse", "medium" or "fine", or "none" to leave out the
    volume mesh, which needs gmsh. `side_chambers` adds the liquid beside the shrouds, and `tip_gap`
    that over free blade tips. `progress` is told each step as it starts.
    """

    _require_design(design)
    if resolution not in (*DIVISIONS, "none"):
        raise unknown_option("--resolution", resolution, (*DIVISIONS, "none"))
    pump, mend = design.pump, "leave it out"
    if side_chambers and not isinstance(pump.casing, VoluteShape):
        raise InputError("--side-chambers needs a pump with a volute", mend)
    if tip_gap and not (pump.row and pump.row.free_tip):
        raise InputError("--tip-gap needs blades without a shroud, and these have one", mend)
    path = output_folder(folder, design.spec.name, "mesh")
    progress("Loading the CAD kernel")
    load_kernel()
    from geomgen.meshing.domains import write_domains

    volume = None if resolution == "none" else resolution
    return write_domains(design, path, volume, side_chambers, tip_gap, progress)


def stress(
    design: Design,
    folder: str | os.PathLike[str] | None = None,
    *,
    resolution: str = "medium",
    progress: Callable[[str], None] = silent,
) -> dict[str, Any]:
    """Solve the pressure parts and the rotor of a `design` by finite elements, and judge them.

    Return the content of stress.json. `folder` is `output/<name>/stress` by default, and receives
    all the files or none. `resolution` is "coarse", "medium" or "fine". `progress` is told each
    step as it starts. Without gmsh or CalculiX, `BuildError` says what to install.
    """
    from geomgen.strength.calculix import find_solver
    from geomgen.strength.mesher import RESOLUTIONS

    _require_design(design)
    if resolution not in RESOLUTIONS:
        raise unknown_option("--resolution", resolution, RESOLUTIONS)
    if missing := load_gmsh():
        raise BuildError(missing)
    find_solver()
    progress("Loading the CAD kernel")
    load_kernel()
    from geomgen.strength.study import study

    return study(design, output_folder(folder, design.spec.name, "stress"), resolution, progress)


def simulate(
    design: Design,
    folder: str | os.PathLike[str] | None = None,
    *,
    run: bool = False,
    at: Iterable[float | str] = (),
    resolution: str = "medium",
    ranks: int = 1,
    iterations: int = 800,
    progress: Callable[[str], None] = silent,
) -> dict[str, Any] | None:
    """Write an OpenFOAM case for a `design` into `folder`, by default `output/<name>/cfd`.

    `at` lists flows, as text or in m³/s, that each get a case in place of the duty. `resolution` is
    "draft", "coarse", "medium" or "fine". `progress` is told each step as it starts.

    With `run`, solve each case on `ranks` MPI processes in at most `iterations`, and return the
    content of result.json. A missing OpenFOAM or a diverged run then raises `BuildError`.
    """
    from geomgen.cfd.study import study

    _require_design(design)
    path = output_folder(folder, design.spec.name, "cfd")
    return study(design, path, _flows(at), run, resolution, ranks, iterations, progress)


def _flows(at: Iterable[float | str]) -> list[float]:
    return [read_like("duty.flow", "--at", q) for q in ([at] if isinstance(at, str) else at)]


def _require_design(design: object) -> None:
    if not isinstance(design, Design):
        raise TypeError(f"expected the Design that size() returns, not {type(design).__name__}")
