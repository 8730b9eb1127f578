"""Seeded specs of nq 7 to 300 and 1 to 50 000 m³/h, each spread evenly in its logarithm.

Methods and kinds are drawn from those whose documented range holds the duty, and processes from
those that are used at the size. Neither rule asks geomgen whether it can build the pump.
"""

import math
import random
from typing import Any

import geomgen

# The nq of each method, and of each kind.
METHODS = {"gulich": (7, 80), "lobanoff": (8, 69), "lazarkiewicz": (8, 62), "tuzson": (20, 77)}
KINDS = {
    "closed": (7, 170),
    "semi-open": (7, 170),
    "open": (7, 80),
    "double-suction": (7, 80),
    "non-clog": (10, 80),
    "vortex": (10, 80),
    "radial-blade": (7, 20),
    "drilled-disc": (7, 15),
}
USUAL = ("closed", "semi-open", "open", "double-suction")
# The least width of an eye or a bore, the largest diameter and the greatest head, in m.
PROCESSES = {
    "sand-casting": (0.07, math.inf, math.inf),
    "investment-casting": (0.035, 0.8, math.inf),
    "machining": (0.025, 2.0, math.inf),
    "fdm": (0.025, 0.4, 20),
    "sls": (0.02, 0.4, 20),
    "sla": (0.0, 0.4, 20),
}
PINS = {
    "impeller": (
        "blades", "outlet_diameter_m", "outlet_width_m", "eye_diameter_m", "hub_diameter_m",
        "inlet_angle_deg", "outlet_angle_deg", "wrap_angle_deg", "blade_thickness_m",
    ),
    "casing": ("throat_area_m2", "cutwater_diameter_m", "width_m", "wall_thickness_m"),
}  # fmt: skip


def _spread(chance: random.Random, low: float, high: float) -> float:
    return low * (high / low) ** chance.random()


def _among(chance: random.Random, ranges: dict[str, tuple[int, int]], nq: float) -> str:
    return chance.choice([name for name, (low, high) in ranges.items() if low <= nq <= high])


def unpinned(seed: int) -> dict[str, Any]:
    """By "section.key", in SI. Heads are those at which pumps of the nq are run."""
    chance = random.Random(seed)
    nq, flow = _spread(chance, 7, 300), _spread(chance, 1, 50_000) / 3600
    kind = _among(chance, KINDS, nq) if nq <= 170 else None
    each = flow / 2 if kind == "double-suction" else flow
    highest = 200 * min(1, 25 / nq) ** 1.1
    speed = min(nq * _spread(chance, highest / 20, highest) ** 0.75 / each**0.5, 3600)
    head = max((max(speed, 100) * each**0.5 / nq) ** (4 / 3), 0.2)
    speed = nq * head**0.75 / each**0.5
    eye = 4.3 * (each / speed) ** (1 / 3)
    diameter = max(84.6 * head**0.5 / speed, eye)
    processes = [
        name
        for name, (minimum, largest, most) in PROCESSES.items()
        if eye >= minimum and diameter <= largest and head <= most
    ]
    values: dict[str, Any] = {
        "duty.flow": flow,
        "duty.head": head,
        "duty.speed": speed,
        "duty.rotation": chance.choice(["ccw", "cw"]),
        "impeller.kind": kind,
        "manufacturing.process": chance.choice(processes or ["machining"]),
    }
    values |= _choices(chance, nq, kind)
    if chance.random() < 0.25:
        process = values["manufacturing.process"]
        if "casting" in process:
            values["manufacturing.pattern"] = True
        elif process != "machining" and kind in ("closed", "non-clog"):
            values["manufacturing.split_shroud"] = True
    return values


def _choices(chance: random.Random, nq: float, kind: str | None) -> dict[str, Any]:
    if kind is None:
        return {"casing.bend": chance.random() < 0.3}
    casings = ["volute", "volute", "double-volute", "annular", "diffuser"]
    if nq > 80:
        casings = ["guide-vanes"] + (["volute", "double-volute"] if nq < 120 else [])
    elif kind in ("non-clog", "vortex"):
        casings = ["volute", "annular"]
    elif kind == "double-suction":
        casings.remove("diffuser")
    values: dict[str, Any] = {"casing.kind": chance.choice(casings)}
    if values["casing.kind"] != "guide-vanes":
        values["casing.section"] = chance.choice(["round", "trapezoid", "rectangle"])
        values["casing.discharge"] = "centreline" if chance.random() < 0.2 else "tangential"
    if kind in USUAL and nq <= 80:
        values["impeller.method"] = _among(chance, METHODS, nq)
        shapes = ["kaplan", "kaplan", "point-by-point"] + (["circular-arc"] if nq <= 18 else [])
        values["impeller.blade_shape"] = chance.choice(shapes)
    if kind in ("closed", "semi-open") and nq <= 80 and chance.random() < 0.5:
        options = [("splitters", 5), ("back_vanes", True), ("balance_holes", True)]
        key, value = chance.choice(options)
        values[f"impeller.{key}"] = value
    return values


def pins(seed: int, values: dict[str, Any]) -> dict[str, Any]:
    """Up to three dimensions that the pump has, each within a tenth of its automatic value."""
    from geomgen.pumps.compatibility import applies

    chance, design = random.Random(-seed), geomgen.size(overrides=values)
    record, found = design.to_dict(), {}
    for section, names in PINS.items():
        for name in names:
            key, value = f"{section}.{name.rsplit('_', 1)[0]}", record[section].get(name)
            if value and applies(design.pump.spec, key):
                step = chance.choice([-1, 1] if value > 2 else [1])
                found[key] = value + step if name == "blades" else value * chance.uniform(0.9, 1.1)
    return dict(chance.sample(sorted(found.items()), chance.randint(1, 3)))
