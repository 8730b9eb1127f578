"""A design as tables of text. They follow the keys of design.json, so a new key needs no code."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from geomgen.views.figures import System, check_scale, key_scale, label, split_key

Row = Mapping[str, Any]

_SHOWN_APART = ("format_version", "name", "pinned", "checks", "notes", "verdict", "spec")
_NOT_TABULATED = ("name", "least_wall_at_m", "rotates", "bought", "touches")


@dataclass(frozen=True)
class Line:
    """This is a line of a table. Its `key` is "section.key", without the unit."""

    key: str
    label: str
    cells: Sequence[str]
    unit: str
    pinned: bool = False


@dataclass(frozen=True)
class Table:
    """A table has a column for each of its `heads`, or with none, one column of values."""

    title: str
    heads: Sequence[str]
    lines: Sequence[Line]


@dataclass(frozen=True)
class Verdict:
    """A verdict is a check in words."""

    status: str
    label: str
    value: str
    unit: str
    range: str
    advice: str


def document_tables(document: Row, system: System) -> list[Table]:
    """Return all of design.json as tables, but for its name, its checks and its notes."""
    sections = {key: value for key, value in document.items() if key not in _SHOWN_APART}
    return list(_tables("", sections, document.get("pinned", ()), system))


def _tables(path: str, values: Row, pinned: Collection[str], system: System) -> Iterator[Table]:
    lines: list[Line] = []
    below: list[Table] = []
    for key, value in values.items():
        inner = f"{path}.{key}" if path else key
        if isinstance(value, Mapping):
            below += _tables(inner, value, pinned, system)
        elif isinstance(value, list | tuple) and any(isinstance(row, Mapping) for row in value):
            heads = [row.get("name", "").replace("_", " ") for row in value]
            if key in ("streamlines", "sections"):
                outer = "shroud" if key == "streamlines" else "tip"
                heads = ["hub", *map(str, range(2, len(value))), outer]
            below.append(side_by_side(label(inner.replace(".", " ")), heads, value, system))
        elif value is not None:
            scale, name = key_scale(key, system), split_key(inner)[0]
            fixed = name in pinned or f"recorded.{split_key(key)[0]}" in pinned
            lines.append(Line(name, scale.label, [scale.text(value)], scale.unit, fixed))
    if lines:
        yield Table(label(path.replace(".", " ")), (), lines)
    yield from below


def side_by_side(title: str, heads: Sequence[str], rows: Sequence[Row], system: System) -> Table:
    """Return a table with a column for each row of the data."""
    keys = (key for row in rows for key in row if key not in _NOT_TABULATED)
    scales = {key: key_scale(key, system) for key in keys}
    lines = [Line(k, s.label, [s.text(r.get(k)) for r in rows], s.unit) for k, s in scales.items()]
    return Table(title, heads, lines)


def verdict(check: Row, system: System) -> Verdict:
    """Put a check of design.json into words."""
    scale = check_scale(check["name"], check["unit"], system)
    low, high = check["low"], check["high"]
    if low is not None and high is not None:
        limits = f"{scale.text(low)} to {scale.text(high)}"
    elif low is not None:
        limits = f"at least {scale.text(low)}"
    else:
        limits = "" if high is None else f"at most {scale.text(high)}"
    value = scale.text(check["value"])
    return Verdict(check["status"], scale.label, value, scale.unit, limits, check["advice"])


def verdict_lines(found: Row) -> tuple[str, str]:
    """Return the `verdict` of design.json as a sentence, and what was not checked as another."""
    counts = [f"{found['passed']} checks pass"]
    for key, verbs in (("warnings", ("warns", "warn")), ("failures", ("fails", "fail"))):
        if names := found[key]:
            counts.append(f"{len(names)} {verbs[len(names) > 1]} ({', '.join(names)})")
    return (
        f"Verdict: {found['status']}. {'; '.join(counts)}.",
        f"Not checked: {'; '.join(found['not_checked'])}.",
    )
