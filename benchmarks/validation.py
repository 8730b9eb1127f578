"""Regenerate the accuracy tables of docs/validation.md.

python benchmarks/validation.py
"""

import csv
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

import geomgen
from hydraulics.axial.cascade import Row, Section
from hydraulics.axial.model import AxialModel

ROOT = Path(__file__).parents[1]
PAGE = ROOT / "docs" / "validation.md"
METHODS = ("gulich", "lobanoff", "lazarkiewicz", "tuzson")
INCH = 0.0254
# The published axial pump from hub to tip: diameter in inches, solidity, chord angle, thickness.
ROTOR = (
    (10.96, 1.64, 58.14, 0.07),
    (17.57, 1.04, 31.83, 0.07),
    (24.18, 0.77, 21.14, 0.06),
    (30.8, 0.672, 15.33, 0.06),
)
VANES = (
    (10.96, 2.68, 64.65, 0.09),
    (17.57, 1.84, 73.79, 0.09),
    (24.18, 1.42, 78.97, 0.08),
    (30.8, 1.19, 81.36, 0.08),
)


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(f"| {' | '.join(map(str, line))} |" for line in lines)


def catalogue_errors(pump: dict[str, str], method: str) -> list[float]:
    """Ours less the maker's: diameter %, efficiency points, shut-off head %, NPSH in m."""
    flow, head = f"{pump['best_flow_m3_h']} m3/h", f"{pump['head_m']} m"
    try:
        record = geomgen.size(
            flow=flow, head=head, speed=pump["speed_rpm"], overrides={"impeller.method": method}
        ).to_dict()
    except geomgen.InputError as refusal:
        print(f"{method} refuses {pump['model']}: {refusal}")
        return [np.nan] * 4
    ours = record["performance"] | record["impeller"]
    return [
        100 * (ours["outlet_diameter_m"] / float(pump["outlet_diameter_m"]) - 1),
        100 * (ours["efficiency"] - float(pump["efficiency"])),
        100 * (ours["shutoff_head_m"] / float(pump["shutoff_head_m"]) - 1),
        ours["npsh_required_m"] - float(pump["npsh_required_m"] or "nan"),
    ]


def catalogue() -> dict[str, str]:
    with (ROOT / "tests" / "data" / "catalogue_pumps.csv").open(encoding="utf-8") as file:
        pumps = list(csv.DictReader(file))
    errors = {m: np.array([catalogue_errors(pump, m) for pump in pumps]) for m in METHODS}
    names = ["Diameter, %", "Efficiency, points", "Shut-off head, %", "NPSH, m"]
    rows = [
        [pump[key] for key in ("model", "speed_rpm", "best_flow_m3_h", "head_m")]
        + [f"{error:+z.1f}" if np.isfinite(error) else "" for error in row]
        for pump, row in zip(pumps, errors["gulich"], strict=True)
    ]
    means = [
        [m, np.isnan(e[:, 0]).sum(), *(f"{mean:.1f}" for mean in np.nanmean(abs(e), axis=0))]
        for m, e in errors.items()
    ]
    return {
        "catalogue": table(["Pump", "rpm", "m³/h", "m", *names], rows),
        "methods": table(["Mean absolute error", "Pumps refused", *names], means),
    }


def axial_example() -> dict[str, str]:
    """The published duty sized afresh, and the published blades put through our analysis."""
    duty = {"flow": "43000 gpm", "head": "16.63 ft", "speed": 575}
    pump = geomgen.size(**duty, overrides={"casing.bend": True}).pump
    model, flow = pump.model, pump.duty.flow

    def as_published(row: Row, table: Sequence[Sequence[float]]) -> Row:
        diameter, solidity, angle, thickness = (
            np.polyval(np.polyfit([0, 2, 4, 6], column, 3), np.arange(7))
            for column in zip(*table, strict=True)
        )
        radius = diameter * INCH / 2
        chord = solidity * 2 * np.pi * radius / row.count
        sections = (
            Section(r, c, a, t, old.reynolds, old.roughness_factor)
            for r, c, a, t, old in zip(radius, chord, angle, thickness, row.sections, strict=True)
        )
        return replace(row, sections=tuple(sections))

    machine = model.machine
    rows = {
        "rotor": as_published(machine.rotor, ROTOR),
        "vanes": as_published(machine.vanes, VANES),
    }
    meeting, behind = replace(machine, **rows).swirls(flow)
    rows = {"rotor": rows["rotor"].best_at(meeting), "vanes": rows["vanes"].best_at(behind)}
    theirs = replace(model, machine=replace(machine, **rows))

    def column(found: AxialModel) -> list[str]:
        rotor, points = found.machine.rotor, found(flow * np.array([1, 1.09]))
        diameters = found.machine.diameter, found.machine.hub_diameter
        return [
            f"{rotor.count}, {found.machine.vanes.count}",
            ", ".join(f"{d / INCH:.1f}" for d in diameters),
            ", ".join(f"{s:.2f}" for s in rotor.solidities[::2]),
            ", ".join(f"{a:.1f}" for a in rotor.values("angle")[::2]),
            *(
                f"{h / 0.3048:.1f}, {e:.3f}, {p / 745.7:.0f}"
                for h, e, p in zip(points.head, points.efficiency, points.power, strict=True)
            ),
        ]

    names = (
        "Blades, guide vanes", "Tip and hub diameter, in", "Solidity, hub to tip", "Chord angle, °",
        "At the duty: ft, η, hp", "At 1.09 times its flow",
    )  # fmt: skip
    printed = (
        "3, 8", "30.8, 11.0", "1.64, 1.04, 0.77, 0.67", "58.1, 31.8, 21.1, 15.3",
        "16.6, 0.803, 225", "12.4, 0.793, 192",
    )  # fmt: skip
    header = ["", "Published", "geomgen, unpinned", "The published blades in our analysis"]
    return {"axial": table(header, zip(names, printed, column(model), column(theirs), strict=True))}


def type_changes() -> dict[str, str]:
    """Both types at each specific speed where the automatic one changes."""
    rows = []
    for nq, types in ((80, ("radial", "mixed-flow")), (170, ("mixed-flow", "axial"))):
        for flow, speed in ((200, 2900), (2000, 970), (12000, 490)):
            duty = {"flow": flow / 3600, "head": (speed * (flow / 3600) ** 0.5 / nq) ** (4 / 3)}
            below, above = (
                geomgen.size(**duty, speed=speed, overrides={"impeller.type": name}).to_dict()
                for name in types
            )
            growth = above["impeller"]["outlet_diameter_m"] / below["impeller"]["outlet_diameter_m"]
            gain = above["performance"]["efficiency"] - below["performance"]["efficiency"]
            npsh = above["performance"]["npsh_required_m"] / below["performance"]["npsh_required_m"]
            steps = (f"{100 * step:+z.1f}" for step in (growth - 1, gain, npsh - 1))
            rows.append([nq, " to ".join(types), flow, *steps])
    header = ["nq", "Change", "m³/h", "Diameter, %", "Efficiency, points", "NPSHr, %"]
    return {"types": table(header, rows)}


def write_tables(tables: dict[str, str]) -> None:
    """Put each table between the page's two comments of its name."""
    text = PAGE.read_text(encoding="utf-8")
    for name, content in tables.items():
        start, end = f"<!-- {name} -->\n", f"\n<!-- end of {name} -->"
        before, _, after = re.split(f"{start}(.*?){end}", text, flags=re.DOTALL)
        text = before + start + content + end + after
    PAGE.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    write_tables(catalogue() | axial_example() | type_changes())
