"""What the commands do, as functions."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from geomgen.design.comparison import compare_methods
from geomgen.design.curves import MODELS, Curve, make_curve
from geomgen.design.design import Design, characteristic, design_pump
from geomgen.design.loading import Source, load_spec
from geomgen.errors import InputError
from geomgen.export.folder import default_folder
from geomgen.export.result import Build
from geomgen.export.writer import check_request, write_build
from geomgen.geometry.casings.volute import VoluteShape
from geomgen.solids.loading import load_kernel
from geomgen.spec.load import read_like
from geomgen.spec.measured import read_measurement
from geomgen.spec.words import quoted, suggestion
from geomgen.views.figures import unit_system
from hydraulics.errors import SizingError

if TYPE_CHECKING:
    import cadquery as cq


def silent(step: str) -> None:
    """The progress report of a caller who wants none."""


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
    gives the very pump that it records. The other arguments replace its values; `overrides` goes
    by "section.key", and None there releases a pin. Text carries its unit, and a number is SI
    (degrees, rpm). Input that cannot be used raises `InputError`.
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
    """Size a radial pump by each method, and return what `geomgen compare --json` prints."""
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
    """Predict head, efficiency, power and NPSH from shut-off to run-out, or `at` some flows.

    The pump is the one that `size` gives for the first five arguments, turning at `run_speed` if
    that is given. `measured` is a CSV file to compare with and, with `calibrate`, to fit to.
    """
    loaded = load_spec(spec, flow=flow, head=head, speed=speed, overrides=overrides)
    name = str(model).strip().lower()
    if name not in MODELS:
        raise InputError(f"--model {quoted(model)}: this is not known", suggestion(name, MODELS))
    if calibrate and measured is None:
        raise InputError("--calibrate needs a curve to fit to", "add --measured FILE.csv")
    flows = _flows(at)
    rpm = None if run_speed is None else read_like("duty.speed", "--run-speed", run_speed)
    data = None if measured is None else read_measurement(Path(measured), loaded.fluid.density)
    try:
        return make_curve(loaded, name, characteristic(loaded, name), rpm, flows, data, calibrate)
    except SizingError as error:
        raise InputError.of(error) from error


def make_solids(design: Design, *, progress: Callable[[str], None] = silent) -> dict[str, cq.Solid]:
    """The parts by name, in millimetres and in their places. No file is written.

    `progress` is told each step as it starts. A part that cannot be made raises `BuildError`.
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
    """Make the solids and write STEP, STL, design.json, spec.toml and a report in `units`.

    `folder` is `output/<name>` by default. It receives all the files or none. If that would
    overwrite a file that geomgen did not write, `InputError` is raised before any work is done.
    """
    _require_design(design)
    path = default_folder(design.spec.name) if folder is None else Path(folder)
    system = unit_system(units)
    check_request(design, path)
    return write_build(design, make_solids(design, progress=progress), path, progress, system)


def mesh(
    design: Design,
    folder: str | os.PathLike[str] | None = None,
    *,
    resolution: str = "medium",
    side_chambers: bool = False,
    tip_gap: bool = False,
    progress: Callable[[str], None] = silent,
) -> dict[str, Any]:
    """Write fluid solids, patches, blade curves and a volume mesh, and return mesh.json's content.

    `resolution` is "coarse", "medium" or "fine", or "none" for no volume mesh, which needs gmsh.
    `folder` is `output/<name>/mesh` by default. It receives all the files or none.
    """
    from geomgen.meshing.tetrahedra import DIVISIONS

    _require_design(design)
    if resolution not in (*DIVISIONS, "none"):
        choices = suggestion(str(resolution), (*DIVISIONS, "none"))
        raise InputError(f"--resolution {quoted(resolution)}: this is not known", choices)
    pump = design.pump
    if side_chambers and not isinstance(pump.casing, VoluteShape):
        raise InputError("--side-chambers needs a pump with a volute", "leave it out")
    if tip_gap and not (pump.row and pump.row.free_tip):
        raise InputError(
            "--tip-gap needs blades without a shroud, and these have one", "leave it out"
        )
    path = default_folder(design.spec.name) / "mesh" if folder is None else Path(folder)
    progress("Loading the CAD kernel")
    load_kernel()
    from geomgen.meshing.domains import write_domains

    volume = None if resolution == "none" else resolution
    return write_domains(design, path, volume, side_chambers, tip_gap, progress)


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
    """Write an OpenFOAM case for the duty, or one for each flow `at`, into `folder`.

    With `run`, solve it in at most `iterations`, and return the content of result.json. A missing
    OpenFOAM or a diverged run then raises `BuildError`. `folder` is `output/<name>/cfd` by default.
    """
    from geomgen.cfd.study import study

    _require_design(design)
    path = default_folder(design.spec.name) / "cfd" if folder is None else Path(folder)
    return study(
        design,
        path,
        _flows(at),
        run=run,
        resolution=resolution,
        ranks=ranks,
        iterations=iterations,
        progress=progress,
    )


def _flows(at: Iterable[float | str]) -> list[float]:
    return [read_like("duty.flow", "--at", q) for q in ([at] if isinstance(at, str) else at)]


def _require_design(design: object) -> None:
    if not isinstance(design, Design):
        raise TypeError(f"expected the Design that size() returns, not {type(design).__name__}")
