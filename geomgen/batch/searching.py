"""Differential evolution over the free values, and the trade-off among its designs."""

import os
from collections.abc import Callable, Mapping
from contextlib import closing
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.optimize import differential_evolution

from geomgen.api import silent
from geomgen.batch.freedoms import Freedom, freedoms
from geomgen.batch.pool import Pool, worker_count
from geomgen.batch.rows import Row, design_row, to_csv
from geomgen.checks.check import excess
from geomgen.design.design import design_pump
from geomgen.design.loading import Source, load_spec
from geomgen.errors import BuildError, GeomgenError, InputError
from geomgen.export.folder import claim, output_folder, write_files
from geomgen.geometry.arrays import Array
from geomgen.pumps.compatibility import validated
from geomgen.spec.words import unknown_option
from geomgen.spec.write import given_values, to_toml
from geomgen.views.charts import tradeoff_svg
from geomgen.views.figures import System, split_key, unit_system
from hydraulics.ranges import Extrapolation

# The column of each goal, and the sign with which less is better.
GOALS = {
    "efficiency": ("performance.efficiency", -1),
    "npsh": ("performance.npsh_required_m", 1),
    "diameter": ("impeller.outlet_diameter_m", 1),
}
_FILES = ("spec.toml", "tradeoff.csv", "tradeoff.svg")
_POPULATION = 20
_TIMEOUT = 120.0  # s, for one design


@dataclass(frozen=True)
class Trial:
    """This is a design that a search has tried.

    `misses` says how far each check lies outside its range, and `remarks` counts the correlations
    that are used outside theirs.
    """

    row: Row
    misses: dict[str, float]
    remarks: int


def try_design(values: Mapping[str, Any]) -> Trial:
    design = design_pump(validated(values))
    missed = [check for check in design.checks if check.status != "pass"]
    misses = {check.name: abs(excess(check.value, check.low, check.high)) for check in missed}
    remarks = sum(isinstance(note, Extrapolation) for note in design.notes)
    return Trial(design_row(design.to_dict()), misses, remarks)


class _Search:
    """A search keeps every design that it has tried, by its pins. The first has none."""

    def __init__(
        self, values: Mapping[str, Any], free: list[Freedom], goal: str, system: System, pool: Pool
    ) -> None:
        self.values, self.free, self.goal, self.system, self.pool = values, free, goal, system, pool
        self.start = try_design(values)
        self.tried: dict[tuple[str, ...], Trial | None] = {(): self.start}
        self.allowed: dict[str, float] = {}

    def pins(self, texts: tuple[str, ...]) -> dict[str, str]:
        return {f.key: text for f, text in zip(self.free, texts, strict=False)}

    def measure(self, trial: Trial) -> float:
        column, sign = GOALS[self.goal]
        return float(sign * trial.row[column] / self.start.row[column])

    def violation(self, trial: Trial) -> float:
        """Return how far a design goes beyond the misses and remarks that are allowed."""
        beyond = (max(miss - self.allowed.get(name, 0), 0) for name, miss in trial.misses.items())
        return sum(beyond) + 0.1 * max(trial.remarks - self.start.remarks, 0)

    def passing(self) -> dict[tuple[str, ...], Trial]:
        return {texts: t for texts, t in self.tried.items() if t and not self.violation(t)}

    def costs(self, points: Array) -> Array:
        """Return the cost of each column of `points`. Keeping the checks beats all else."""
        members = [
            tuple(f.pin(x, self.system) for f, x in zip(self.free, point, strict=True))
            for point in points.T.tolist()
        ]
        new = [texts for texts in dict.fromkeys(members) if texts not in self.tried]
        tasks = [(texts, (dict(self.values) | self.pins(texts),)) for texts in new]
        found = dict(self.pool.results(try_design, tasks))
        self.tried |= {t: None if isinstance(found[t], GeomgenError) else found[t] for t in new}

        def cost(trial: Trial | None) -> float:
            violation = 100.0 if trial is None else self.violation(trial)
            return 10 + violation if violation or trial is None else self.measure(trial)

        return np.array([cost(self.tried[texts]) for texts in members])

    def run(self, generations: int, progress: Callable[[str], None]) -> None:
        """Search, and allow the start's warnings if no design passes in the first third."""

        def tell(intermediate_result: Any) -> None:
            progress(f"{len(self.tried)} designs tried, {len(self.passing())} keep the checks")

        start, low, high = np.array([(f.start, f.low, f.high) for f in self.free]).T
        chance = np.random.default_rng(0)
        spread = np.linspace(0, 0.4, _POPULATION)[:, None] * (high - low)
        members = np.clip(start + spread * chance.standard_normal(spread.shape), low, high)
        for steps in (generations // 3, generations - generations // 3 - 1):
            members = differential_evolution(
                self.costs,
                list(zip(low, high, strict=True)),
                init=members,
                integrality=[f.name == "blades" for f in self.free],
                maxiter=steps,
                tol=0,
                polish=False,
                updating="deferred",
                vectorized=True,
                seed=chance,
                callback=tell,
            ).population
            if not self.passing():
                warned = set(self.start.row["warnings"].split()) - {"head"}
                self.allowed = {name: self.start.misses[name] for name in warned}


def optimise(
    spec: Source | None = None,
    *,
    flow: float | str | None = None,
    head: float | str | None = None,
    speed: float | str | None = None,
    overrides: Mapping[str, Any] | None = None,
    goal: str = "efficiency",
    designs: int = 300,
    folder: str | os.PathLike[str] | None = None,
    units: str = "si",
    workers: int | None = None,
    progress: Callable[[str], None] = silent,
) -> dict[str, Any]:
    """Search the values that are not pinned, and return what `geomgen optimise --json` prints.

    `spec`, `flow`, `head`, `speed` and `overrides` describe the pump, as they do for `size`. `goal`
    is the maximum "efficiency", or the minimum "npsh" or "diameter". About so many `designs` are
    tried, on `workers` processes, by default one for each core. `progress` is told each step.

    The winning spec.toml and the trade-off are written in `units`, "si" or "us", into `folder`,
    which is `output/<name>/optimum` by default.
    """

    loaded = load_spec(spec, flow=flow, head=head, speed=speed, overrides=overrides)
    system, count = unit_system(units), worker_count(workers)
    if goal not in GOALS:
        raise unknown_option("--goal", goal, GOALS)
    if not 2 * _POPULATION <= designs <= 100_000:
        raise InputError(f"--designs {designs}: give {2 * _POPULATION} to 100000")
    if goal == "diameter" and (loaded.impeller.outlet_diameter or loaded.impeller.trim_diameter):
        keys = "impeller.outlet_diameter", "impeller.trim_diameter"
        raise InputError(f"--goal diameter: release {keys[0]} and trim_diameter", keys=keys)
    design = design_pump(loaded)
    if not (free := freedoms(design)):
        pins = [f"impeller.{split_key(name)[0]}" for name in design.pump.freedoms]
        pins = pins or ["recorded.blade_sections"]
        mend = f"release some of {', '.join(pins)}, as with --set {pins[0]}=auto"
        raise InputError("every value that a search can move is pinned", mend, keys=pins)
    path = output_folder(folder, loaded.name, "optimum")
    claim(path, _FILES)
    with closing(Pool(count, _TIMEOUT)) as pool:
        search = _Search(given_values(loaded), free, goal, system, pool)
        search.run(designs // _POPULATION, progress)
    if not (passing := search.passing()):
        raise BuildError(
            f"none of {len(search.tried)} designs keeps the checks, and the automatic one misses "
            f"{', '.join(search.start.misses)}; follow their advice in `geomgen size`"
        )
    front = sorted(_unbeaten(passing), key=lambda texts: search.measure(passing[texts]))
    rows = [
        {f"given.{key}": pin for key, pin in search.pins(texts).items()} | passing[texts].row
        for texts in front
    ]
    winner = validated(dict(search.values) | search.pins(front[0]))
    picture = tradeoff_svg([t.row for t in passing.values()], rows, search.start.row, system)
    contents = to_toml(winner, design.pump.duty.speed).encode(), to_csv(rows), picture
    write_files(path, dict(zip(_FILES, contents, strict=True)))
    return {
        "goal": goal,
        "designs": len(search.tried),
        "ranges": {f"impeller.{f.name}": [f.low, f.high] for f in free},
        "pins": search.pins(front[0]),
        "start": search.start.row,
        "best": passing[front[0]].row,
        "tradeoff": rows,
        "spec": str(path / "spec.toml"),
    }


def _unbeaten(trials: Mapping[tuple[str, ...], Trial]) -> list[tuple[str, ...]]:
    """Return the designs that no other matches in all three goals and beats in one."""
    rows = [trial.row for trial in trials.values()]
    scores = np.array([[sign * row[key] for key, sign in GOALS.values()] for row in rows])
    return [
        texts
        for texts, own in zip(trials, scores, strict=True)
        if not ((scores <= own).all(axis=1) & (scores < own).any(axis=1)).any()
    ]
