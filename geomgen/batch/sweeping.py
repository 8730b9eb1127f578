"""Every combination of some values, as one table."""

import itertools
import math
import os
from collections.abc import Callable, Iterable, Mapping
from contextlib import closing
from pathlib import Path
from typing import Any

from geomgen.api import silent
from geomgen.batch.journal import identity, open_journal
from geomgen.batch.pool import Cluster, Pool, worker_count
from geomgen.batch.rows import Row, error_row, evaluate, to_csv
from geomgen.design.loading import Source, gather
from geomgen.errors import GeomgenError, InputError
from geomgen.export.folder import claim, default_folder, write_files
from geomgen.pumps.compatibility import validated
from geomgen.spec.aerofoils import is_file, read_points
from geomgen.spec.series import MOST_DESIGNS, read_duties, read_series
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

    Return the rows of results.csv. A design that is refused, crashes or takes over `timeout`
    seconds is a row too. Rows that an earlier call has finished in `folder` are not done again.
    """
    base, system = gather(spec, flow, head, speed, overrides), unit_system(units)
    if not 0 < timeout <= 86_400:
        raise InputError(f"--timeout {timeout:g}: give more than 0 and up to 86400 seconds")
    count, changes = worker_count(workers), _changes(vary or {}, duties, progress)
    specs = [_portable(base | gather(None, None, None, None, change)) for change in changes]
    _refuse_common_faults(specs[0], {key for change in changes for key in change})
    name = str(base.get("name") or "pump")
    path = default_folder(name) / "sweep" if folder is None else Path(folder)
    claim(path, [TABLE])
    homes = [f"{number:04}" if solids else "" for number in range(1, len(specs) + 1)]
    keys = [
        identity(values, home, solids and system) for values, home in zip(specs, homes, strict=True)
    ]

    with open_journal(path) as journal:
        rows = {i: row for i, key in enumerate(keys) if (row := journal.get(key))}
        rows = {i: row for i, row in rows.items() if _stands(row, path, keys[i])}
        tasks = [(i, (specs[i], solids, system)) for i in range(len(specs)) if i not in rows]
        if rows:
            progress(f"{len(rows)} of {len(specs)} designs were finished before")
        with closing(Cluster(scheduler, timeout) if scheduler else Pool(count, timeout)) as pool:
            for i, result in pool.results(evaluate, tasks):
                row, files = (error_row(result), {}) if isinstance(result, GeomgenError) else result
                if files:
                    write_files(path / homes[i], files | {_MARK: keys[i].encode()}, alone=True)
                    row["folder"] = homes[i]
                journal.put(keys[i], row)
                rows[i] = row
                progress(f"{len(rows)} of {len(specs)}: row {i + 1}, {row['status']}")
        table = [
            {"row": i + 1} | {f"given.{key}": value for key, value in change.items()} | rows[i]
            for i, change in enumerate(changes)
        ]
        write_files(path, {TABLE: to_csv(table)})
    progress(f"Written to {printable(str(path / TABLE))}")
    return table


def _stands(row: Row, folder: Path, key: str) -> bool:
    """Whether a row's solids, if it has any, have not been deleted or replaced since."""
    mark = folder / row.get("folder", "") / _MARK
    return "folder" not in row or (mark.is_file() and mark.read_bytes() == key.encode())


def _changes(
    vary: Mapping[str, str | Iterable[Any]],
    duties: str | os.PathLike[str] | None,
    progress: Callable[[str], None],
) -> list[dict[str, Any]]:
    if not vary and duties is None:
        raise InputError(
            "nothing varies",
            'give --vary "duty.flow=100..300 m3/h:5" or --duties FILE',
            keys="duty.flow",
        )
    lines, others = ([{}], []) if duties is None else read_duties(Path(duties))
    if others:
        progress(f"Columns passed over: {', '.join(map(quoted, others))}")
    series = {key: read_series(key, given) for key, given in vary.items()}
    if twice := next((key for key in series if any(key in line for line in lines)), None):
        raise InputError(
            f"--vary {twice}: the file of duties gives it too", "leave one of them out"
        )
    if (count := len(lines) * math.prod(map(len, series.values()))) > MOST_DESIGNS:
        raise InputError(f"--vary gives {count} designs", f"give at most {MOST_DESIGNS}")
    return [
        line | dict(zip(series, values, strict=True))
        for line, *values in itertools.product(lines, *series.values())
    ]


def _portable(values: dict[str, Any]) -> dict[str, Any]:
    """With the points of any aerofoil file, which a worker elsewhere could not read."""
    for key, value in values.items():
        if key.endswith("aerofoil") and (isinstance(value, Path) or is_file(value)):
            try:
                values[key] = read_points(value)
            except ValueError as error:
                raise InputError(f"{key} = {quoted(str(value))}: {error}") from error
    return values


def _refuse_common_faults(values: Mapping[str, Any], varied: set[str]) -> None:
    """A fault that involves no varied key would be that of every row."""
    try:
        validated(values)
    except InputError as error:
        if common := [fault for fault in error.faults if varied.isdisjoint(fault.keys)]:
            raise InputError.of(*common) from error
