"""See how time and memory grow with ten times the blades, sections or triangles.

    python benchmarks/scaling.py

Each case runs in a new process. Its memory is the rise of the peak over the work, on Linux.
"""

import re
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

import geomgen
from geomgen.batch.worker import Worker


def blades(factor: int) -> Callable[[], int]:
    """Return the work of writing STEP for 3 or 30 of the same blade, thin enough for both."""
    from geomgen.export.step import part_step
    from geomgen.solids.impeller import impeller_solid

    pins = {
        "impeller.blades": 7,
        "impeller.blade_thickness": "2 mm",
        "impeller.fillet_radius": "0.5 mm",
    }
    rotor = geomgen.size(flow="900 m3/h", head=28, speed=1450, overrides=pins).pump.rotor
    rotor = replace(rotor, row=replace(rotor.row, blades=3 * factor))
    return lambda: len(part_step("impeller", impeller_solid(rotor)))


def sections(factor: int) -> Callable[[], int]:
    """Return the work of writing STEP for a volute whose passage has 61 or 610 sections."""
    from geomgen.export.step import part_step
    from geomgen.geometry.casings.scroll import wetted_shell
    from geomgen.solids.volute import volute_solid

    casing = geomgen.size(flow="200 m3/h", head=30, speed=1450).pump.casing
    return lambda: len(
        part_step(
            "volute", volute_solid(replace(casing, wetted=wetted_shell(casing.cone, 61 * factor)))
        )
    )


def triangles(factor: int) -> Callable[[], int]:
    """Return the work of writing a volute's STL, with about `factor` times the triangles."""
    from geomgen.export.stl import closed_mesh, stl_bytes
    from geomgen.solids.kernel import volume

    solid = geomgen.make_solids(geomgen.size(flow="200 m3/h", head=30, speed=1450))["volute"]
    size, tolerance = volume(solid), 5e-5 / factor**1.1
    return lambda: len(stl_bytes(closed_mesh("volute", solid, size, tolerance, print)))


def measure(case: Callable[[int], Callable[[], int]], factor: int) -> tuple[float, float, float]:
    """Return the output in MB, the time in seconds, and the memory in MB."""

    def peak() -> float:
        found: Any = re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())
        return int(found[1]) / 1024

    work = case(factor)
    Path("/proc/self/clear_refs").write_text("5")  # start the peak anew
    before, start = peak(), time.perf_counter()
    return work() / 1e6, time.perf_counter() - start, peak() - before


def main() -> None:
    import scaling  # the workers must find the cases under their module's name

    print("| Ten times the | Output, MB | Time, s | Memory, MB |\n|---|---|---|---|")
    for case in (scaling.blades, scaling.sections, scaling.triangles):
        runs = []
        for factor in (1, 10):
            with Worker() as worker:
                runs.append(worker.call(scaling.measure, case, factor, timeout=600))
        cells = (f"{a:.3g} to {b:.3g} (× {b / a:.1f})" for a, b in zip(*runs, strict=True))
        print(f"| {case.__name__} | {' | '.join(cells)} |")


if __name__ == "__main__":
    main()
