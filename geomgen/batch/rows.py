"""A design as one row of a table, and such rows as CSV."""

import csv
import io
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from geomgen.api import build
from geomgen.batch.worker import CrashError
from geomgen.design.design import design_pump
from geomgen.errors import GeomgenError, InputError
from geomgen.pumps.compatibility import validated

Row = dict[str, Any]

_SECTIONS = ("duty", "performance", "impeller", "casing", "loads", "manufacturing", "viscous")
_FORMULA = ("=", "+", "-", "@", "\t", "\r")


def evaluate(values: Mapping[str, Any], solids: bool, units: str) -> tuple[Row, dict[str, bytes]]:
    """Return the row of a design and the files of any build, as a worker may be elsewhere."""
    design = design_pump(validated(values))
    if not solids:
        return design_row(design.to_dict()), {}
    with tempfile.TemporaryDirectory(prefix="geomgen-") as folder:
        document = build(design, folder, units=units).to_dict()
        paths = (path for path in Path(folder).iterdir() if not path.name.startswith("."))
        return design_row(document), {path.name: path.read_bytes() for path in paths}


def design_row(document: Mapping[str, Any]) -> Row:
    """Return the plain values of design.json by "section.key", and the value of each check."""
    named = {
        status: " ".join(c["name"] for c in document["checks"] if c["status"] == status)
        for status in ("fail", "warn")
    }
    status = next((status for status, names in named.items() if names), "pass")
    row: Row = {"status": status, "failures": named["fail"], "warnings": named["warn"], "error": ""}
    for section in _SECTIONS:
        for key, value in (document[section] or {}).items():
            if isinstance(value, str | int | float):
                row[f"{section}.{key}"] = value
    row |= {f"{part['name']}.mass_kg": part["mass_kg"] for part in document.get("parts", ())}
    return row | {f"checks.{check['name']}": check["value"] for check in document["checks"]}


def error_row(error: GeomgenError) -> Row:
    status = {InputError: "refused", CrashError: "crashed"}.get(type(error), "not built")
    return {"status": status, "failures": "", "warnings": "", "error": " ".join(str(error).split())}


def to_csv(rows: Sequence[Row]) -> bytes:
    """Return rows as UTF-8 with the byte order mark that spreadsheets need.

    Text that a spreadsheet would run as a formula gets a ' in front.
    """

    def cell(value: Any) -> Any:
        if isinstance(value, float):
            return f"{value:.8g}"
        return f"'{value}" if isinstance(value, str) and value.startswith(_FORMULA) else value

    keys = list(dict.fromkeys(key for row in rows for key in row))
    keys.sort(key=lambda k: (k != "row", not k.startswith("given."), k.startswith("checks.")))
    text = io.StringIO()
    writer = csv.DictWriter(text, keys, lineterminator="\n")
    writer.writeheader()
    writer.writerows({key: cell(value) for key, value in row.items()} for row in rows)
    return text.getvalue().encode("utf-8-sig", "backslashreplace")
