"""Every combination of some values, as one table."""

import itertools
import math
import os
from collections.abc import Callable, Iterable, Mapping
from contextlib import closing
from pathlib import Path
from typing import Any

from geomgen.api import silent
from geomgen.batch.journal import add_row, finished_rows, identity, open_journal
from geomgen.batch.pool import Cluster, Pool, worker_count
from geomgen.batch.rows import Row, error_row, evaluate, to_csv
from geomgen.design.loading import Source, gather
from geomgen.errors import GeomgenError, InputError
from geomgen.export.folder import claim, output_folder, write_files
from geomgen.pumps.compatibility import validated
from geomgen.spec.aerofoils import is_file, read_points
from geomgen.spec.series import MAX_DESIGNS, read_duties, read_series
from geomgen.spec.words import printable, quoted
from geomgen.views.figures import unit_system

TABLE = "results.csv"
_MARK = ".row"  # beside a row's solids, with its identity


def sweep(
    spec: Source | None = None,
    *,
    flow: float | str | None = None,
    head: float | str | None = None,
    speed: float | str | None = None,
    overrides: Mapping[str, Any] | None = None,
    vary: Mapping[str, str | Iterable[Any]] | None = None,
    duties: str | os.PathLike[str] | None = None,
    folder: str | os.PathLike[str] | None = None,
    solids: bool = False,
    units: str = "si",
    workers: int | None = None,
    scheduler: str | None = None,
    timeout: float = 600,
    progress: Callable[[str], None] = silent,
) -> list[dict[str, Any]]:
    """Design each row of the CSV file `duties` with each combination of the values in `vary`.

    `spec`, `flow`, `head`, `speed` and `overrides` give the values that all rows have, as they do
    for `size`. `vary` goes by "section.key", and holds a list or a text such as "100..300 m3/h:5".
    With `solids`, each design is built too, with its report in `units`, "si" or "us". The work is
    done on `workers` processes, by default one for each core, or on the Dask cluster at the address
    `scheduler`. `progress` is told of each row.

    Return the rows of results.csv, which is written into `folder`, by default
    `output/<name>/sweep`. A design that is refused, crashes or takes over `timeout` seconds is a
    row too. Rows that an earlier call has finished in `folder` are not done again.
    """
    base, system = gather(spec, flow, head, speed, overrides), unit_system(units)
    if not 0 < timeout <= 86_400:
        raise InputError(f"--timeout {timeout:g}: give more than 0 and up to 86400 seconds")
    count, changes = worker_count(workers), _changes(vary or {}, duties, progress)
    specs = [_portable(base | gather(None, None, None, None, change)) for change in changes]
    _refuse_common_faults(specs[0], {key for change in changes for key in change})
    path = output_folder(folder, str(base.get("name") or "pump"), "sweep")
    claim(path, [TABLE])
    homes = [f"{number:04}" if solids else "" for number in range(1, len(specs) + 1)]
    keys = [identity(*pair, solids and system) for pair in zip(specs, homes, strict=True)]

    with open_journal(path) as journal:
        rows = {i: r for i, r in finished_rows(journal, keys).items() if _stands(r, path, keys[i])}
        tasks = [(i, (specs[i], solids, system)) for i in range(len(specs)) if i not in rows]
        if rows:
            progress(f"{len(rows)} of {len(specs)} designs were finished before")
        with closing(Cluster(scheduler, timeout) if scheduler else Pool(count, timeout)) as pool:
            for i, result in pool.results(evaluate, tasks):
                row, files = (error_row(result), {}) if isinstance(result, GeomgenError) else result
                if files:
                    write_files(path / homes[i], files | {_MARK: keys[i].encode()}, alone=True)
                    row["folder"] = homes[i]
                add_row(journal, keys[i], row)
                rows[i] = row
                progress(f"{len(rows)} of {len(specs)}: row {i + 1}, {row['status']}")
        table = [
            {"row": i + 1} | {f"given.{key}": value for key, value in change.items()} | rows[i]
            for i, change in enumerate(changes)
        ]
        write_files(path, {TABLE: to_csv(table)})
    progress(f"Written to {printable(path / TABLE)}")
    return table


def _stands(row: Row, folder: Path, key: str) -> bool:
    """Return whether a row's solids, if it has any, have not been deleted or replaced since."""
    mark = folder / row.get("folder", "") / _MARK
    return "folder" not in row or (mark.is_file() and mark.read_bytes() == key.encode())


def _changes(
    vary: Mapping[str, Any], duties: str | os.PathLike[str] | None, progress: Callable[[str], None]
) -> list[dict[str, Any]]:
    if not vary and duties is None:
        mend = 'give --vary "duty.flow=100..300 m3/h:5" or --duties FILE'
        raise InputError("nothing varies", mend, keys="duty.flow")
    lines, others = ([{}], []) if duties is None else read_duties(Path(duties))
    if others:
        progress(f"Columns passed over: {', '.join(map(quoted, others))}")
    series = {key: read_series(key, given) for key, given in vary.items()}
    if twice := next((key for key in series if any(key in line for line in lines)), None):
        cause = f"--vary {twice}: the file of duties gives it too"
        raise InputError(cause, "leave one of them out", keys=twice)
    if (count := len(lines) * math.prod(map(len, series.values()))) > MAX_DESIGNS:
        raise InputError(f"--vary gives {count} designs", f"give at most {MAX_DESIGNS}")
    combinations = itertools.product(lines, *series.values())
    return [line | dict(zip(series, values, strict=True)) for line, *values in combinations]


def _portable(values: dict[str, Any]) -> dict[str, Any]:
    """Return the values with any aerofoil file as its points, for a worker elsewhere."""
    for key, value in values.items():
        if key.endswith("aerofoil") and (isinstance(value, Path) or is_file(value)):
            try:
                values[key] = read_points(value)
            except ValueError as error:
                raise InputError(f"{key} = {quoted(str(value))}: {error}", keys=key) from error
    return values


def _refuse_common_faults(values: Mapping[str, Any], varied: set[str]) -> None:
    """Raise the faults that involve no varied key, as every row would have them."""
    try:
        validated(values)
    except InputError as error:
        if common := [fault for fault in error.faults if varied.isdisjoint(fault.keys)]:
            raise InputError.of(*common) from error
