"""Cases for one or several flows, and their results beside the prediction."""

import os
import shutil
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from geomgen.cfd import running, surfaces, writing
from geomgen.design.curves import make_curve
from geomgen.design.design import Design
from geomgen.errors import BuildError, InputError
from geomgen.export.result import to_json
from geomgen.spec.words import printable, quoted, unknown_option
from hydraulics.calibration import Measurement
from hydraulics.duty import GRAVITY

MAX_FLOWS = 20


def study(
    design: Design,
    folder: Path,
    flows: Sequence[float],
    run: bool,
    resolution: str,
    ranks: int,
    iterations: int,
    progress: Callable[[str], None],
) -> dict[str, Any] | None:
    """Write the cases, and with `run` solve them. The flows are in m³/s.

    One flow's case is `folder` itself, and several lie in flow-1, flow-2 and so on.
    """
    flows = flows or [design.spec.duty.flow]
    _demand_options(design, flows, resolution, ranks, iterations)
    progress("Writing the case")
    domain = surfaces.pump_domain(design)
    prefixes = [f"flow-{i}/" for i in range(1, len(flows) + 1)] if len(flows) > 1 else [""]
    files, cells = dict[str, bytes](), writing.RESOLUTIONS[resolution]
    for prefix, flow in zip(prefixes, flows, strict=True):
        own = writing.case_files(design, domain, flow, cells, iterations)
        files |= {prefix + name: content for name, content in own.items()}
    if kept := writing.write_case(folder, files):
        progress(f"Moved the earlier case to {printable(kept)}")
    cases = [folder / prefix for prefix in prefixes]
    if not running.has_openfoam(cases[0]):
        missing = f"the case is written, but OpenFOAM was not found; {running.INSTALL}"
        if run:
            raise BuildError(missing)
        progress(f"Note: {missing}")
    if not run:
        return None

    progress("Meshing")
    mesh = running.make_mesh(cases[0])
    points = []
    for case, flow in zip(cases, flows, strict=True):
        if case != cases[0]:
            shutil.copytree(cases[0] / "constant" / "polyMesh", case / "constant" / "polyMesh")
        progress(f"Solving {mesh['cells']} cells at {flow * 3600:.5g} m³/h")
        points.append(_point(design, case, flow, ranks, progress))
    nearest = min(points, key=lambda point: abs(point["flow_m3_s"] - design.spec.duty.flow))
    result = {**nearest, **mesh, "resolution": resolution, "points": points}
    (folder / "result.json").write_text(to_json(result), encoding="ascii")
    if solved := [point for point in points if not point["diverged"]]:
        flow, head = np.array([[point["flow_m3_s"], point["head_m"]] for point in solved]).T
        found, curve = Measurement(flow, {"head": head}, "CFD"), design.pump.characteristic
        compared = make_curve(design.spec, "default", curve, None, (), found, False)
        compared.plot(folder / "result.svg")
    if len(solved) < len(points):
        raise BuildError(
            f"the run diverged or crashed at {len(points) - len(solved)} of {len(points)} flows, "
            "as result.json records; see log.simpleFoam, and try another --resolution or a flow "
            "nearer the duty"
        )
    return result


def _demand_options(
    design: Design, flows: Sequence[float], resolution: str, ranks: int, iterations: int
) -> None:
    if resolution not in writing.RESOLUTIONS:
        raise unknown_option("--resolution", resolution, writing.RESOLUTIONS)
    cores = os.cpu_count() or 1
    for name, value, maximum in (("ranks", ranks, cores), ("iterations", iterations, 10**5)):
        if not isinstance(value, int) or not 1 <= value <= maximum:
            raise InputError(f"--{name} {quoted(value)}: give a whole number from 1 to {maximum}")
    largest = design.pump.characteristic.largest_flow
    if len(flows) > MAX_FLOWS or not all(0.05 * largest <= flow <= largest for flow in flows):
        raise InputError(
            f"--at {', '.join(f'{flow * 3600:.4g}' for flow in flows[:5])} m³/h: give at most "
            f"{MAX_FLOWS} flows, from {0.05 * largest * 3600:.4g} to {largest * 3600:.4g} m³/h"
        )


def _point(
    design: Design, case: Path, flow: float, ranks: int, progress: Callable[[str], None]
) -> dict[str, Any]:
    """Solve one flow. The case holds one stage, and the returned figures count them all."""
    duty, density = design.pump.duty, design.spec.fluid.density
    predicted = design.pump.characteristic.at(flow)
    wildest = 50 * (duty.omega * design.pump.diameter / 2) ** 2 / GRAVITY
    found = running.solve(case, density, ranks, wildest, progress)
    head = torque = efficiency = error = None
    if not found["diverged"]:
        sense = -1 if design.spec.duty.rotation == "ccw" else 1
        head, torque = duty.stages * found["head_m"], duty.stages * found["moment_n_m"] * sense
        efficiency = density * GRAVITY * flow * head / (torque * duty.omega)
        error = head / float(predicted.head) - 1
    return {
        "flow_m3_s": flow,
        "head_m": head,
        "predicted_head_m": float(predicted.head),
        "head_error": error,
        "hydraulic_efficiency": efficiency,
        "predicted_hydraulic_efficiency": float(predicted.head / predicted.euler_head),
        "torque_n_m": torque,
        **{key: found[key] for key in ("iterations", "converged", "diverged")},
    }
