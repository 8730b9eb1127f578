"""Regenerate the tables of other makers' pumps in docs/validation.md, and refit their constants.

python benchmarks/other_makers.py

A constant that is fitted to these pumps is also fitted without each maker in turn, and then judged
on that maker alone.
"""

import csv
from collections.abc import Callable
from pathlib import Path

import numpy as np
from validation import table, write_tables

import geomgen
from hydraulics.eye import SMALL_EYE, npsh_factor

DATA = Path(__file__).parents[1] / "tests" / "data" / "other_pumps.csv"
STANDARDS = {"api-data-sheets": "api-610", "schneider": "commodity"}
KEYS = ("efficiency", "shutoff_head_m", "npsh_required_m")
Columns = dict[str, np.ndarray]


def real_pumps() -> list[dict[str, str]]:
    with DATA.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def predict(pump: dict[str, str], keys: dict[str, object] | None = None) -> dict:
    """Size a pump from its duty, stages and count of eyes alone."""
    overrides = {"duty.stages": int(pump["stages"]), **(keys or {})}
    if pump["kind"] == "double-suction":
        overrides["impeller.kind"] = "double-suction"
    duty = {"flow": f"{pump['best_flow_m3_h']} m3/h", "head": f"{pump['head_m']} m"}
    record = geomgen.size(**duty, speed=pump["speed_rpm"], overrides=overrides).to_dict()
    diameters = {key: record["impeller"][key] for key in ("outlet_diameter_m", "eye_diameter_m")}
    return record["performance"] | diameters


def columns(found: list[dict]) -> Columns:
    plain = {key: np.array([row[key] for row in found]) for key in found[0] if key != "ranges"}
    return plain | {f"{key} range": np.array([row["ranges"][key] for row in found]) for key in KEYS}


def mean(values: np.ndarray, form: str, average: Callable = np.mean) -> str:
    known = values[np.isfinite(values)]
    return format(average(known), form) if len(known) else ""


def holds(low: np.ndarray, high: np.ndarray, real: np.ndarray) -> str:
    known = np.isfinite(real)
    return f"{((low <= real) & (real <= high)).sum()} of {known.sum()}" if known.any() else ""


def errors(ours: Columns, real: Columns, rows: np.ndarray) -> list[object]:
    a, b = ({key: values[rows] for key, values in side.items()} for side in (ours, real))
    points, npsh = 100 * (a["efficiency"] - b["efficiency"]), b["npsh_required_m"]
    return [
        rows.sum(),
        mean(100 * abs(a["outlet_diameter_m"] / b["outlet_diameter_m"] - 1), ".1f"),
        mean(abs(points), ".1f"),
        mean(points, "+z.1f"),
        mean(a["npsh_required_m"] - npsh, "+z.1f", np.median),
        holds(0 * npsh, a["npsh_advised_m"], npsh),
        mean(a["npsh_advised_m"] / npsh, ".2f", np.median),
        *(holds(*a[f"{key} range"].T, b[key]) for key in KEYS),
    ]


def left_out(makers: np.ndarray, values: np.ndarray, fit: Callable) -> np.ndarray:
    """Return for each row what `fit` makes of the values of all other makers."""
    known = np.isfinite(values).reshape(len(values), -1).all(axis=1)
    return np.array([fit(values[known & (makers != maker)]) for maker in makers])


def unseen(pumps: list[dict[str, str]], ours: Columns, real: Columns) -> list[list[object]]:
    """Refit each constant with one maker left out, and return how it does on those left out."""
    makers = np.array([pump["model"].split()[0] for pump in pumps])
    npsh, wanted = ours["npsh_required_m"], real["npsh_required_m"]
    losses = (1 / real["efficiency"] - 1) / (1 / ours["efficiency"] - 1)
    rows = []
    for name, ratio in (("efficiency", losses), ("NPSHr", wanted / npsh)):
        print(f"Tenth and ninetieth percentile for {name}: {np.nanpercentile(ratio, [10, 90])}")
        ends = left_out(makers, ratio, lambda others: np.percentile(others, [10, 90]))
        rows.append([f"The range of {name}", f"holds {holds(*ends.T, ratio)}"])
    sizes = np.arange(0, 0.08, 0.005)
    factors = np.array(
        [
            [npsh_factor(d, 0, False, size) for size in (SMALL_EYE, *sizes)]
            for d in ours["eye_diameter_m"]
        ]
    )
    misses = abs(np.log(factors[:, 1:] / factors[:, :1] * (npsh / wanted)[:, None]))
    print(f"Small eye: {sizes[np.nanmean(misses, axis=0).argmin()]:.3f} m")
    best = left_out(makers, misses, lambda others: others.mean(axis=0).argmin())
    new, old = (np.exp(np.nanmean(miss)) for miss in (misses[range(len(best)), best], misses[:, 0]))
    rows.append(
        [
            "The factor on a small eye's NPSHr",
            f"is off by a factor of {new:.2f}, for {old:.2f} without",
        ]
    )
    margin = left_out(makers, wanted - npsh, lambda others: np.percentile(others, 93))
    covered = holds(0 * npsh, npsh + np.maximum(margin, 0.4 * npsh), wanted)
    rows.append(["The margin of the advised NPSH", f"covers {covered}"])
    for source, standard in STANDARDS.items():
        own = np.array([pump["source"] == source for pump in pumps])
        # The error is nearly straight in the factor, so two sizings of each pump give it.
        keys = [
            {
                "manufacturing.standard": standard,
                "losses.friction_factor": k,
                "losses.power_factor": k,
            }
            for k in (1.0, 1.2)
        ]
        found = [[predict(p, k)["efficiency"] for k in keys] for p in np.array(pumps)[own]]
        error = 100 * (np.array(found) - real["efficiency"][own, None])

        def unbiased(error: np.ndarray) -> float:
            return error[:, 0].mean() / (error[:, 0] - error[:, 1]).mean()

        print(f"Loss factor of {standard}: {1 + 0.2 * unbiased(error):.3f}")
        alone = len(set(makers[own])) == 1
        steps = left_out(np.arange(own.sum()) if alone else makers[own], error, unbiased)
        missed = error[:, 0] + steps * (error[:, 1] - error[:, 0])
        result = f"is {abs(missed).mean():.1f} points off, with a bias of {missed.mean():+z.1f}"
        rows.append([f"The loss factor of `{standard}`{', by pump' * alone}", result])
    return rows


def main() -> None:
    pumps = real_pumps()
    names = (*KEYS, "outlet_diameter_m")
    real = {key: np.array([float(pump[key] or "nan") for pump in pumps]) for key in names}
    sources = np.array([pump["source"] for pump in pumps])
    plain = columns([predict(pump) for pump in pumps])
    keys = [{"manufacturing.standard": STANDARDS.get(source, "general")} for source in sources]
    built = columns(list(map(predict, pumps, keys)))
    rows = [["all", "default", *errors(plain, real, sources != "")]]
    rows += [[s, "default", *errors(plain, real, sources == s)] for s in dict.fromkeys(sources)]
    rows += [[s, f"`{name}`", *errors(built, real, sources == s)] for s, name in STANDARDS.items()]
    header = (
        "Source", "Standard", "Pumps", "Diameter, %", "η, points", "η, bias", "NPSHr, m",
        "Advice covers", "Advice over maker's", "η in range", "Shut-off in range", "NPSHr in range",
    )  # fmt: skip
    refitted = table(("Refitted without a maker", "On that maker it"), unseen(pumps, plain, real))
    write_tables({"other makers": table(header, rows), "left out": refitted})


if __name__ == "__main__":
    main()
