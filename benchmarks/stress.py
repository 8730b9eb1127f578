"""Hold the rules for the walls against finite elements, and print the figures of docs/stress.md.

    python benchmarks/stress.py [FIRST_SEED COUNT]
    python benchmarks/stress.py mesh

The first form solves the first COUNT seeded pumps that fail no check. The rules were fitted on
seeds under 400, so judge them on others. The second refines the end-suction template's volute.
"""

import os
import statistics
import sys
import time
import tomllib
from collections.abc import Iterator
from contextlib import suppress
from itertools import count, islice

import specs

import geomgen
from geomgen.batch.pool import Pool


def passing(first: int) -> Iterator[int]:
    """Yield the seeds whose pumps fail no check."""
    for seed in count(first):
        with suppress(geomgen.InputError):
            checks = geomgen.size(overrides=specs.unpinned(seed)).checks
            if not (failed := [check.name for check in checks if check.status == "fail"]):
                yield seed
                continue
            print(f"{seed} is left out, as it fails {', '.join(failed)}", file=sys.stderr)


def trial(seed: int) -> tuple[str, bool, float, float]:
    """Return a row of the table, the verdict, and the casing's use of a stress limit and of any."""
    from geomgen.strength.analysis import analyse, is_loaded
    from geomgen.strength.study import stress_document

    design = geomgen.size(overrides=specs.unpinned(seed))
    pump, casing = design.pump, design.pump.figures()["casing"]
    parts = [analyse(design, part, "medium", len) for part in pump.parts if is_loaded(part)]
    result = stress_document(design, parts, "medium")
    walls, rotor = (
        max(part["utilisation"] for part in result["parts"] if part["load"] == load)
        for load in ("pressure", "speed")
    )
    gap = max((gap["utilisation"] for gap in result["gaps"]), default=0)
    cells = (
        seed, pump.spec.impeller.kind, casing["kind"], casing["material"],
        f"{1000 * pump.diameter:.0f}", f"{1000 * casing['wall_thickness_m']:.1f}",
        f"{walls:.2f}", f"{gap:.2f}", f"{rotor:.2f}", result["status"],
    )  # fmt: skip
    return f"| {' | '.join(map(str, cells))} |", result["status"] == "pass", walls, max(walls, gap)


def judge(first: int, number: int) -> None:
    import stress  # the workers must find `trial` under its module's name

    seeds, results = list(islice(passing(first), number)), []
    print("| Seed | Impeller | Casing | Material | d2 | Wall | Stress | Gap | Rotor | Verdict |")
    print(f"{'|---' * 10}|")
    pool = Pool(os.cpu_count() or 1, timeout=1800)
    for seed, result in pool.results(stress.trial, ((seed, (seed,)) for seed in seeds)):
        results += [result] if isinstance(result, tuple) else []
        print(result[0] if isinstance(result, tuple) else f"| {seed} | {result} |", flush=True)
    pool.close()
    _, passed, walls, either = zip(*results, strict=True)
    print(
        f"\n{sum(passed)} of {number} pass. The median casing uses {statistics.median(walls):.2f} "
        f"of a limit of stress, and {statistics.median(either):.2f} of that or of its gap."
    )


def refine() -> None:
    from geomgen.strength.analysis import analyse
    from geomgen.strength.mesher import RESOLUTIONS

    design = geomgen.size(tomllib.loads(geomgen.template("end-suction")))
    volute = next(part for part in design.pump.parts if part.name == "volute")
    for resolution in RESOLUTIONS:
        start = time.perf_counter()
        solved = analyse(design, volute, resolution, len)
        stresses = ", ".join(f"{found.name} {found.stress / 1e6:.1f}" for found in solved.criteria)
        seconds = time.perf_counter() - start
        print(f"{resolution}: {len(solved.mesh.nodes)} nodes, {seconds:.0f} s, {stresses} MPa")


if __name__ == "__main__":
    if sys.argv[1:] == ["mesh"]:
        refine()
    else:
        judge(*map(int, sys.argv[1:] or (2000, 20)))
