"""Read a measured pump curve from a CSV file, as spreadsheets save it."""

import math
from functools import partial
from pathlib import Path

import numpy as np

from geomgen.spec import numerals, spreadsheet, units
from geomgen.spec.spreadsheet import BLANKS, FLOW_NAMES, HEAD_NAMES, Column, Table
from hydraulics.calibration import Measurement
from hydraulics.duty import GRAVITY

# NPSH is tried before head.
_NAMES = {
    "flow": FLOW_NAMES,
    "npsh": r"npsh ?[r3]?( required| req\.?| erf\.?)?",
    "head": HEAD_NAMES,
    "efficiency": r"η|eta|eff\.?|(pump )?efficiency|wirkungsgrad|rendement|rendimi?ento",
    "power": r"p2?|(shaft |brake )?power|(wellen)?leistung|puissance|potencia|potenza|(?=bhp)",
}
_KINDS = {
    "flow": (units.FLOW,),
    "npsh": (units.HEAD,),
    "head": (units.HEAD, units.PRESSURE),
    "power": (units.POWER,),
}


def read_measurement(path: Path, density: float) -> Measurement:
    """Read flow and head, with efficiency, shaft power and NPSHr where the file has them.

    The `density`, in kg/m³, turns a pressure into a head.
    """
    title = partial(spreadsheet.match_title, names=_NAMES, kinds=_KINDS)
    with spreadsheet.open_table(path, title, ("flow", "head")) as table:
        values = {
            name: np.array([_value(table, name, *row, density) for row in table.rows])
            for name in table.columns
        }
        return _measurement(values, table.columns, [line for line, _ in table.rows])


def _value(table: Table, name: str, line: int, row: list[str], density: float) -> float:
    column = table.columns[name]
    cell = row[column.index]
    if cell.lower() in BLANKS:
        if name == "flow":
            raise ValueError(f"line {line} has values but no flow; fill it in, or delete the line")
        return math.nan
    try:
        number, own = numerals.split_number(table.number(cell))
        unit = own or column.unit
        if number < 0:
            raise ValueError("this is negative")
        if name == "efficiency":
            return float(number) / (100 if unit.lower() in ("%", "percent", "pct") else 1)
        if not unit:
            usual = _KINDS[name][0].usual[0]
            raise ValueError(f'the unit is missing; write the header as "{column.title} ({usual})"')
        value, kind = units.read_quantity(f"{float(number)!r} {unit}", *_KINDS[name])
    except ValueError as error:
        raise column.fault(line, cell, error) from None
    return value / (density * GRAVITY) if kind is units.PRESSURE else value


def _measurement(
    values: dict[str, np.ndarray], columns: dict[str, Column], lines: list[int]
) -> Measurement:
    flow = values.pop("flow")
    values = {name: column for name, column in values.items() if np.nansum(column) > 0}
    if "head" not in values:
        raise ValueError("there is no row with a flow and a head below the header")
    if "efficiency" in values:
        if np.nanmax(values["efficiency"]) > 1 and "%" not in columns["efficiency"].unit:
            values["efficiency"] = values["efficiency"] / 100  # per cent, without the sign
        if np.nanmax(values["efficiency"]) > 1:
            line = lines[int(np.nanargmax(values["efficiency"]))]
            raise ValueError(f"line {line} has an efficiency above 100 %")
    order = np.argsort(flow, kind="stable")
    return Measurement(flow[order], {name: column[order] for name, column in values.items()})
