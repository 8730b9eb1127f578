"""Many values for the keys of a spec: ranges, lists, and a CSV file of duties."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np

from geomgen.errors import InputError
from geomgen.spec import keys, numerals, spreadsheet, units
from geomgen.spec.rules import Count, Measure, Number
from geomgen.spec.spreadsheet import BLANKS, FLOW_NAMES, HEAD_NAMES, Table, Title
from geomgen.spec.words import quoted

MAX_DESIGNS = 100_000
_NAMES = {
    "duty.flow": FLOW_NAMES,
    "duty.npsh_available": r"npsh ?a?( available| avail\.?| vorh\.?)?",
    "duty.head": HEAD_NAMES,
    "duty.speed": r"n|(shaft |pump )?speed|(?=rpm)|drehzahl|vitesse|velocidad|velocita",
    "duty.stages": r"stages|stufen",
    "fluid.temperature": r"temperature?|temp\.?",
    "fluid.density": r"density|dichte",
    "fluid.viscosity": r"viscosity|viskositat",
    "name": r"(pump )?(name|tag|id)|pumpe?",
}
_KINDS = {
    key: (rule.kind,) if isinstance(rule := keys.rules()[key], Measure) else () for key in _NAMES
} | {
    "duty.head": (units.HEAD, units.PRESSURE),
    "fluid.viscosity": (units.VISCOSITY, units.DYNAMIC_VISCOSITY),
}


def read_series(key: str, given: str | Iterable[Any]) -> list[Any]:
    """Return the values of a key. A bare number in a text takes the unit of the last value.

    >>> read_series("duty.flow", "100..200 m3/h:3"), read_series("impeller.blades", "5..7")
    (['100 m3/h', '150 m3/h', '200 m3/h'], ['5', '6', '7'])
    >>> read_series("duty.head", "20, 30 m"), read_series("duty.head", "2,5 bar; 30 m")
    (['20 m', '30 m'], ['2,5 bar', '30 m'])
    """
    rule = keys.rules()[next(iter(keys.flatten({key: given})))]
    try:
        if not isinstance(given, str):
            values = list(given) if isinstance(given, Iterable) else [given]
        elif ".." in given and isinstance(rule, Measure | Number | Count):
            values = _range(given, isinstance(rule, Count))
        else:
            values = [item.strip() for item in given.split(";" if ";" in given else ",")]
            if "" in values:
                raise ValueError("a value is empty; write a list like 5,6,7")
            if isinstance(rule, Measure):
                unit = next((_unit(v) for v in values[::-1] if v.lower() != "auto"), "")
                values = [v if v.lower() == "auto" or _unit(v) else f"{v} {unit}" for v in values]
                values = [value.strip() for value in values]
        if not values:
            raise ValueError("give at least one value")
    except ValueError as error:
        raise InputError(f"--vary {key} = {quoted(given)}: {error}", keys=key) from None
    return values


def _unit(text: str) -> str:
    return numerals.split_number(text)[1]


def _range(text: str, whole: bool) -> list[str]:
    match = re.fullmatch(r"(.+?)\.\.([^:]+)(?::\s*(\d{1,6}))?", text.strip())
    if not match or not (match[3] or whole):
        raise ValueError('write a range as FIRST..LAST:COUNT, like "100..300 m3/h:5"')
    (first, own), (last, unit) = numerals.split_number(match[1]), numerals.split_number(match[2])
    if own and unit and own != unit:
        raise ValueError("give both ends in one unit")
    count = int(match[3] or abs(last - first) + 1)
    if not 1 + (first != last) <= count <= MAX_DESIGNS:
        raise ValueError(f"give a count from 2 to {MAX_DESIGNS}")
    numbers = np.linspace(float(first), float(last), count)
    texts = (f"{round(x) if whole else x:.10g} {unit or own}".strip() for x in numbers.tolist())
    return list(dict.fromkeys(texts))


def read_duties(path: Path) -> tuple[list[dict[str, str]], list[str]]:
    """Return each row's values by "section.key", and the titles of the columns passed over."""
    with spreadsheet.open_table(path, _title, ("duty.flow", "duty.head")) as table:
        for title in table.others:
            if title.partition(".")[0] in keys.sections() and "." in title:
                keys.flatten({title: "..."})  # a misspelt key
        if not table.rows:
            raise ValueError("there is no row with a duty below the header")
        return [_row(table, *row) for row in table.rows], table.others


def _title(cell: str) -> Title:
    match = re.fullmatch(r"(\w+\.\w+)\s*(?:[(\[](.*)[)\]])?", cell)
    if match and match[1].lower() in keys.rules():
        return match[1].lower(), (match[2] or "").strip()
    return spreadsheet.match_title(cell, _NAMES, _KINDS)


def _row(table: Table, line: int, row: list[str]) -> dict[str, str]:
    """Return a row's values. A bad cell is kept, so that only its own design is refused."""
    values = {}
    for key, column in table.columns.items():
        cell, rule = row[column.index], keys.rules()[key]
        if cell.lower() in BLANKS:
            continue
        try:
            values[key] = table.number(cell) if isinstance(rule, Measure | Number) else cell
        except ValueError as error:
            raise column.fault(line, cell, error) from None
        if isinstance(rule, Measure | Number) and re.fullmatch(r"[-+\d.,'’ eE]+", cell):
            if isinstance(rule, Measure) and not (column.unit or rule.kind.bare):
                header = quoted(f"{column.title} ({rule.kind.usual[0]})")
                raise ValueError(f"line {line}: the unit is missing; write the header as {header}")
            values[key] = f"{values[key]} {column.unit}".strip()
    return values
