"""Size seeded ordinary duties with no pins, and print the tables of docs/benchmarks.md.

    python benchmarks/ordinary.py checks [FIRST_SEED COUNT]
    python benchmarks/ordinary.py steps [FIRST_SEED COUNT]

`checks` counts the designs that warn or fail. `steps` moves each duty by 1 %, and lists the cliffs.
"""

import math
import random
import sys
from collections import Counter
from collections.abc import Mapping
from typing import Any

import geomgen

Duty = dict[str, float]
Record = Mapping[str, Any]
SPEEDS = (730, 980, 1450, 2900)
HEADS = (3, 150)  # m; a duty outside these is drawn again
# A step of 1 % may move each of these by this fraction.
PREDICTIONS = {
    "head_m": 0.05,
    "efficiency": 0.05,
    "shaft_power_w": 0.05,
    "shutoff_head_m": 0.05,
    "best_flow_m3_s": 0.05,
    "npsh_required_m": 0.15,
}
DIMENSION = 0.15
# These come in standard sizes. Where one steps, the dimensions that it sets step with it.
STANDARD = {
    "impeller.shaft_diameter_m": ("impeller.bore_", "impeller.keyway_", "casing.seal_chamber_"),
    "casing.suction_diameter_m": ("casing.suction_",),
    "casing.discharge_diameter_m": ("casing.discharge_",),
}


def duty(seed: int) -> Duty:
    """Return a duty of nq 12 to 250 and 10 to 5000 m³/h, both even in their logarithms."""
    chance = random.Random(seed)
    while True:
        nq, flow = (
            math.exp(chance.uniform(math.log(low), math.log(high)))
            for low, high in ((12, 250), (10 / 3600, 5000 / 3600))
        )
        speed = chance.choice(SPEEDS)
        head = (speed * math.sqrt(flow) / nq) ** (4 / 3)
        if HEADS[0] <= head <= HEADS[1]:
            return {"flow": flow, "head": head, "speed": speed}


def stepped(seed: int) -> Duty:
    """Return the duty of a seed with 1 % more flow, head or speed, by turns."""
    found = duty(seed)
    key = list(found)[seed % 3]
    return found | {key: 1.01 * found[key]}


def complaints(design: geomgen.Design) -> dict[str, str]:
    """Return the status of each check that does not pass."""
    return {check.name: check.status for check in design.checks if check.status != "pass"}


def dimensions(record: Record) -> dict[str, float]:
    """Return the lengths, areas and angles of impeller and casing."""
    return {
        f"{part}.{key}": value
        for part in ("impeller", "casing")
        for key, value in record[part].items()
        if key.endswith(("_m", "_m2", "_deg")) and value
    }


def cliffs(before: Record, after: Record) -> dict[str, float]:
    """Return the relative change of each figure that moves too far between two designs."""
    pairs = {
        key: (before["performance"][key], after["performance"][key], limit)
        for key, limit in PREDICTIONS.items()
    }
    if before["impeller"]["type"] == after["impeller"]["type"]:
        old, new = dimensions(before), dimensions(after)
        moved = [key for key in STANDARD if old.get(key) != new.get(key)]
        exempt = (*moved, *(start for key in moved for start in STANDARD[key]))
        free = (key for key in old.keys() & new.keys() if not key.startswith(exempt))
        pairs |= {key: (old[key], new[key], DIMENSION) for key in free}
    return {key: b / a - 1 for key, (a, b, limit) in pairs.items() if abs(b / a - 1) > limit}


def _named(seed: int) -> str:
    flow, head, speed = duty(seed).values()
    nq = speed * math.sqrt(flow) / head**0.75
    return f"{seed}: {flow * 3600:.4g} m³/h, {head:.4g} m, {speed} rpm, nq {nq:.0f}:"


def count_checks(seeds: range) -> None:
    outcomes, names = Counter[str](), Counter[str]()
    for seed in seeds:
        try:
            found = complaints(geomgen.size(**duty(seed)))
        except geomgen.InputError as refusal:
            found = {str(refusal): "refused"}
        worst = (status for status in ("refused", "fail", "warn") if status in found.values())
        outcomes[next(worst, "pass")] += 1
        names.update(list(found))
        if found:
            print(_named(seed), found, file=sys.stderr, flush=True)
    row = " | ".join(str(outcomes[status]) for status in ("pass", "warn", "fail", "refused"))
    print(f"| Duties | Pass every check | Warn | Fail | Refused |\n{'|---' * 5}|")
    print(f"| {len(seeds)} | {row} |\n\n{dict(names.most_common())}")


def count_cliffs(seeds: range) -> None:
    count = 0
    for seed in seeds:
        found = cliffs(*(geomgen.size(**given).to_dict() for given in (duty(seed), stepped(seed))))
        count += bool(found)
        if found:
            moves = (f"{key} {change:+.0%}" for key, change in sorted(found.items()))
            print(_named(seed), ", ".join(moves), file=sys.stderr, flush=True)
    print(f"{count} of {len(seeds)} steps meet a cliff.")


if __name__ == "__main__":
    first, count = map(int, sys.argv[2:] or (1000, 200))
    {"checks": count_checks, "steps": count_cliffs}[sys.argv[1]](range(first, first + count))
