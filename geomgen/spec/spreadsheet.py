"""Find a table in a CSV file, however a spreadsheet has saved it. Faults are a ValueError."""

import csv
import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from geomgen.errors import InputError
from geomgen.spec import files, numerals, units
from geomgen.spec.words import printable, quoted

# What a column's name starts with, in lower case and without accents.
FLOW_NAMES = (
    r"q|flow( ?rate)?|volume flow|capacity|discharge|forderstrom|volumenstrom|durchfluss|debit"
    r"|caudal|portata"
)
HEAD_NAMES = (
    r"h|(total |pump |differential )?head|tdh|forderhohe|hauteur|hmt|altura|prevalenza|δp|dp"
)
BLANKS = ("", "-", "–", "—", "n/a", "na", "#n/a", "nan", "null", "none")

_AMBIGUOUS = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}(?![\d.,])")
_EXAMPLE = '"Flow (m3/h)" and "Head (m)"'

Rows = list[tuple[int, list[str]]]
Title = tuple[str, str] | None  # the quantity that a header cell names, and its unit


@dataclass(frozen=True)
class Column:
    index: int
    title: str
    unit: str

    def fault(self, line: int, cell: str, error: ValueError) -> ValueError:
        """Return an error that says in which cell of this column it lies."""
        return ValueError(f"line {line}, {quoted(self.title)} = {quoted(cell)}: {error}")


@dataclass(frozen=True)
class Table:
    """This holds the named columns, the titles of the others, and the rows with their lines."""

    columns: dict[str, Column]
    others: list[str]
    rows: Rows
    mark: str | None  # the decimal one, if the file tells

    def number(self, cell: str) -> str:
        """Rewrite a cell such as 1,200 as the file's other numbers show that it is meant."""
        if not (ambiguous := _AMBIGUOUS.match(cell)):
            return cell
        if self.mark is None:
            raise ValueError("its mark may be a decimal one or one of thousands; leave it out")
        return cell.replace(ambiguous[1], "." if ambiguous[1] == self.mark else "", 1)


@contextmanager
def open_table(path: Path, title: Callable[[str], Title], needed: Sequence[str]) -> Iterator[Table]:
    """Give the table of a file, and turn a fault in it into an InputError that names the file."""
    text = files.read_text(path, "CSV", "")
    try:
        yield _find_table(text, title, needed)
    except (ValueError, csv.Error) as error:
        raise InputError(f"{printable(path)}: {error}", keys=getattr(error, "keys", ())) from error


def _find_table(text: str, title: Callable[[str], Title], needed: Sequence[str]) -> Table:
    """Return the table under the first row that names the `needed` columns, flow and head."""
    for delimiter in ";\t,|":
        lines = text.splitlines(keepends=True)
        reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
        rows = [(reader.line_num, [numerals.plain(cell) for cell in row]) for row in reader]
        for i, (line, row) in enumerate(rows):
            named = [(index, *found) for index, cell in enumerate(row) if (found := title(cell))]
            names = [name for _, name, _ in named]
            if not set(needed) <= set(names) or any(map(_is_number, row)):
                continue
            if twice := next((name for name in names if names.count(name) > 1), None):
                titles = " and ".join(quoted(row[j]) for j, name, _ in named if name == twice)
                raise ValueError(f"line {line} has {titles} for the {twice}; keep one of them")
            below, body = _body(row, rows[i + 1 :])
            columns = {
                name: Column(j, row[j], unit or below[j].strip("[]() ")) for j, name, unit in named
            }
            body = _data_rows(body, columns)
            cells = [own[column.index] for _, own in body for column in columns.values()]
            others = [cell for cell in row if cell and not title(cell)]
            return Table(columns, others, body, _decimal_mark(cells, delimiter))
    raise ValueError(f"no row names a flow and a head; put a header such as {_EXAMPLE} above them")


def _body(header: list[str], rows: Rows) -> tuple[list[str], Rows]:
    """Return any row of units, and the rows below it, each as long as the header."""
    body = [(n, cells + [""] * (len(header) - len(cells))) for n, cells in rows]
    body = [(n, cells) for n, cells in body if any(cells) and cells != header]
    if wide := next((n for n, cells in body if any(cells[len(header) :])), None):
        raise ValueError(
            f"line {wide} has more cells than the header; if its numbers have decimal "
            "commas, put semicolons between the columns"
        )
    if body and not any(map(_is_number, body[0][1])):
        return body[0][1], body[1:]
    return [""] * len(header), body


def match_title(
    cell: str, names: Mapping[str, str], kinds: Mapping[str, Sequence[units.Kind]]
) -> Title:
    """Return the quantity and the unit of a header cell, by the first of `names` that fits.

    A name that `kinds` lacks takes any unit.

    >>> names, kinds = {"flow": FLOW_NAMES}, {"flow": [units.FLOW]}
    >>> [match_title(cell, names, kinds) for cell in ("flow_m3_s", "Q in l/s", "Flow test")]
    [('flow', 'm3/s'), ('flow', 'l/s'), None]
    """
    cell = re.sub(r"(?i)\b(m3|l) (h|s|min)$", r"\1/\2", cell.lstrip("# ").replace("_", " "))
    bare = "".join(c for c in unicodedata.normalize("NFD", cell) if not unicodedata.combining(c))
    for name, pattern in names.items():
        if match := re.fullmatch(
            rf"(?i)(?:{pattern})(?:\b|(?<=\.))(?: (?:{pattern})\b)?(.*)", bare
        ):
            rest = match[match.re.groups].strip()
            inside = re.search(r"[(\[](.*)[)\]]", rest)
            unit = inside[1].strip() if inside else re.sub(r"^([,/:]|(in|en)\b(?=.))\s*", "", rest)
            if inside or name not in kinds or _is_unit(unit, kinds[name]):
                return name, unit
    return None


def _is_unit(unit: str, kinds: Sequence[units.Kind]) -> bool:
    """Return whether the rest of a title is nothing, or a unit of its quantity."""
    try:
        return not unit or bool(kinds and units.read_quantity(f"1 {unit}", *kinds))
    except ValueError:
        return False  # some other column, such as "P suction"


def _is_number(cell: str) -> bool:
    return bool(re.match(r"[-+]? ?[.,]?\d(?!/)", cell))


def _data_rows(rows: Rows, columns: dict[str, Column]) -> Rows:
    """Leave out remarks: rows with no number in these columns, and labelled rows at the end."""
    rows = [(n, row) for n, row in rows if any(_is_number(row[c.index]) for c in columns.values())]
    while rows and re.match(r"(?i)(totals?|sum|mean|average)\b", next(filter(None, rows[-1][1]))):
        rows.pop()
    return rows


def _decimal_mark(cells: list[str], delimiter: str) -> str | None:
    """Return the mark that the plain numbers show, or else the one that suits the delimiter."""
    clear = [cell for cell in cells if not _AMBIGUOUS.match(cell)]
    marks = {m[1] for cell in clear if (m := re.match(r"[^a-zA-Z]*([.,])\d+(?![\d.,])", cell))}
    if len(marks) == 1:
        return marks.pop()
    return "." if delimiter == "," and not marks else None
