"""The results of the commands as tables for a terminal."""

from collections import Counter
from collections.abc import Iterator, Sequence

from rich.console import RenderableType
from rich.table import Table
from rich.text import Text

from geomgen.cli.terminal import legible
from geomgen.spec.words import printable
from geomgen.views import tables
from geomgen.views.figures import System, key_scale, label
from geomgen.views.tables import Row

Blocks = Iterator[RenderableType]

_STYLES = {"pass": "green", "warn": "yellow", "fail": "bold red"}
_MAIN = ("flow_m3_s", "head_m", "efficiency", "shaft_power_w", "npsh_required_m")
_GOALS = ("impeller.outlet_diameter_m", "performance.efficiency", "performance.npsh_required_m")
_MAX_ROWS = 40


def design_tables(document: Row, system: System) -> Blocks:
    """Yield the sections of a design, then its checks and notes."""
    yield plain(document["name"], "bold underline")
    yield from _sections(document, document["checks"], system)
    yield from _bullets("Notes", [("-", "", note) for note in document["notes"]])


def build_tables(document: Row, system: System) -> Blocks:
    """Return the sections that a build adds to a design, and the document's checks."""
    added = {key: document[key] for key in ("parts", "prints", "balance")}
    return _sections(added, document["checks"], system)


def verdict_tables(document: Row, system: System) -> Blocks:
    """Yield the one verdict over all checks, and what was not checked."""
    summary, left_out = tables.verdict_lines(document["verdict"])
    yield from (plain(f"\n{summary}", _STYLES[document["verdict"]["status"]]), plain(left_out))


def plain(text: str, style: str = "") -> Text:
    return Text(legible(text), style)


def heading(title: str) -> Text:
    return plain(f"\n{title}", "bold cyan")


def columns(*sides: str) -> Table:
    """Return a table without lines. A column is "left" or "right", and folds if it is tight."""
    table = Table(box=None, show_header=False, padding=(0, 0, 0, 2))
    for side in sides:
        table.add_column(justify="right" if side == "right" else "left", overflow="fold")
    return table


def _beside(title: str, heads: Sequence[str], rows: Sequence[Row], system: System) -> Blocks:
    """Yield a titled table with a column for each of the `rows`, unless they are empty."""
    if any(rows):
        yield from (heading(title), _drawn(tables.side_by_side("", heads, rows, system)))


def _drawn(table: tables.Table) -> Table:
    drawn = columns("left", *["right"] * (len(table.heads) or 1), "left", "left")
    if any(table.heads):
        drawn.add_row("", *(plain(head, "bold") for head in table.heads))
    for line in table.lines:
        mark = plain("pinned" if line.pinned else "", "magenta")
        drawn.add_row(*map(plain, (line.label, *line.cells, line.unit)), mark)
    return drawn


def _sections(document: Row, checks: Sequence[Row], system: System) -> Blocks:
    """Yield the tables of a document, then the checks and their advice."""
    for section in tables.document_tables(document, system):
        yield from (heading(section.title), _drawn(section))
    table = columns("left", "left", "right", "left", "left")
    verdicts = [tables.verdict(check, system) for check in checks]
    for v in verdicts:
        cells = map(plain, (v.label, v.value, v.unit, v.range))
        table.add_row(plain(v.status, _STYLES[v.status]), *cells)
    counts = (f"{sum(v.status == status for v in verdicts)} {status}" for status in _STYLES)
    yield from (heading(f"Checks: {', '.join(counts)}"), table)
    advice = [
        (status, _STYLES[status], f"{v.label}: {v.advice}")
        for status in ("fail", "warn")
        for v in verdicts
        if v.status == status
    ]
    yield from _bullets("Advice", advice)


def _bullets(title: str, items: Sequence[tuple[str, str, str]]) -> Blocks:
    """Yield a titled list, unless it is empty. An item is a mark, its style and the text."""
    table = columns("left", "left")
    for mark, style, text in items:
        table.add_row(plain(mark, style), plain(text))
    if items:
        yield from (heading(title), table)


def curve_tables(document: Row, system: System) -> Blocks:
    """Yield the points of a curve, their losses, the special points, and any measurement."""
    points = document["points"]
    title = f"{document['name']} at {document['speed_rpm']:.5g} rpm, {document['model']} model"
    yield plain(title, "bold underline")
    yield from _by_flow("Curve", [{key: point[key] for key in _MAIN} for point in points], system)
    for name, ending, shown in (("Head losses", "_m", "head_m"), ("Power losses", "_w", "power_w")):
        rows = [
            {"flow_m3_s": point["flow_m3_s"]}
            | {key: value for key, value in point["losses"].items() if key.endswith(ending)}
            for point in points
        ]
        yield from _by_flow(name, rows, system, shown)
    special = [name for name in ("best", "operating") if document[f"{name}_point"]]
    yield from _beside("Points", special, [document[f"{name}_point"] for name in special], system)
    yield from _beside("Viscous", [""], [document["viscous"]], system)
    if document["measured"]:
        yield from _measured(document["measured"], document["calibration"], system)
    yield from _bullets("Notes", [("-", "", note) for note in document["notes"]])


def _by_flow(title: str, rows: Sequence[Row], system: System, unit_of: str = "") -> Blocks:
    """Yield a table with a line for each flow. The other columns take any unit of `unit_of`."""
    own = {key: key_scale(key, system) for key in rows[0]}
    scales = {k: key_scale(unit_of, system) if unit_of and k != _MAIN[0] else own[k] for k in own}
    table = columns(*["right"] * len(scales))
    table.add_row(*(plain(scale.label.replace(" ", "\n"), "bold") for scale in own.values()))
    table.add_row(*(plain(scale.unit) for scale in scales.values()))
    largest = {key: max(abs(row[key] or 0) for row in rows) for key in scales}
    if unit_of:
        largest |= dict.fromkeys(list(scales)[1:], max(list(largest.values())[1:]))
    for row in rows:
        table.add_row(*(plain(s.text(row[key], like=largest[key])) for key, s in scales.items()))
    yield from (heading(title), table)


def _measured(measured: Row, fitted: Row | None, system: System) -> Blocks:
    rows = [{"flow_m3_s": point["flow_m3_s"]} | point["errors"] for point in measured["points"]]
    yield from _by_flow("Predicted less measured", rows, system)
    if fitted is None:
        yield from _beside("Mean error", [""], [measured["mean_errors"]], system)
    else:
        both = [fitted["mean_errors_before"], measured["mean_errors"]]
        yield from _beside("Mean error", ["before", "calibrated"], both, system)
        yield heading("Coefficients for the spec")
        lines = (f"{key} = {value!r}" for key, value in fitted["coefficients"].items())
        yield plain("\n".join([f"[{fitted['section']}]", *lines]))


def comparison_tables(document: Row, system: System) -> Blocks:
    """Yield the sizing methods side by side, then what each has to report."""
    rows = document["methods"]
    figures = [{k: v for k, v in row.items() if isinstance(v, int | float)} for row in rows]
    remarks = []
    for row in rows:
        if row["error"]:
            remarks.append((row["method"], "bold red", row["error"]))
            continue
        for key, style in (("failures", "bold red"), ("warnings", "yellow")):
            if row[key]:
                remarks.append((row["method"], style, f"{key.capitalize()}: {', '.join(row[key])}"))
        remarks += [(row["method"], "", note) for note in row["notes"]]
    yield plain(document["name"], "bold underline")
    yield from _beside("Methods", [row["method"] for row in rows], figures, system)
    yield from _bullets("Checks and notes", remarks)


def simulation_tables(result: Row, system: System) -> Blocks:
    """Yield a column for each flow that was solved, and the figures of the mesh."""
    points = result["points"]
    mesh = {key: value for key, value in result.items() if key not in (*points[0], "points")}
    yield from _beside("CFD against the prediction", [""] * len(points), points, system)
    yield from _beside("Mesh", [""], [mesh], system)


def mesh_tables(document: Row, system: System) -> Blocks:
    """Yield the regions, the patches, and the quality of any volume mesh."""
    for name, key in (("regions", "volume_m3"), ("patches", "area_m2")):
        scale, table = key_scale(key, system), columns("left", "left", "right", "left")
        for row in document[name]:
            motion = "rotating" if row["rotating"] else "fixed"
            table.add_row(*map(plain, (row["file"], motion, scale.text(row[key]), scale.unit)))
        yield from (heading(name.capitalize()), table)
    yield from _beside("Volume mesh", [""], [document["mesh"]], system)


def stress_tables(document: Row, system: System) -> Blocks:
    """Yield each part's stresses and each gap's closure against their limits, then the verdict."""

    def judged(rows: Sequence[Row], key: str, limit: str) -> Table:
        scale, table = key_scale(key, system), columns("left", "left", "right", "left", "right")
        for row in rows:
            against = f"of {scale.text(row[limit])} {scale.unit}", f"{row['utilisation']:.0%}"
            cells = label(row["name"]), scale.text(row[key]), *against
            table.add_row(plain(row["status"], _STYLES[row["status"]]), *map(plain, cells))
        return table

    for part in document["parts"]:
        title = f"{label(part['name'])} in {printable(part['material'])}"
        yield heading(f"{title}, under {part['load']}, with {part['nodes']} nodes")
        yield judged(part["criteria"], "stress_pa", "allowed_pa")
    if document["gaps"]:
        yield from (heading("Closure of the gaps"), judged(document["gaps"], "closure_m", "gap_m"))
    left = [f"This part is not analysed: {name}." for name in document["not_analysed"]]
    yield from _bullets("Notes", [("-", "", note) for note in document["notes"] + left])
    verdict = f"\nStress: {document['status']}, at {document['utilisation']:.0%} of a limit"
    yield plain(verdict, _STYLES[document["status"]])


def _designs(names: Sequence[object], rows: Sequence[Row], system: System) -> Table:
    """Return a table with a line for each design: its given values, main figures and status."""
    given = dict.fromkeys(key for row in rows for key in row if key.startswith("given."))
    scales = {key: key_scale(key.partition(".")[2], system) for key in _GOALS}
    table = columns("left", *["right"] * (len(given) + len(scales)), "left")
    heads = [label(key.rpartition(".")[2]) for key in given]
    heads += [f"{scale.label}, {scale.unit}" for scale in scales.values()]
    table.add_row("", *(plain(head.replace(" ", "\n"), "bold") for head in heads))
    for name, row in zip(names, rows, strict=True):
        cells = [name, *(row.get(key, "") for key in given)]
        cells += [*(scale.text(row.get(key)) for key, scale in scales.items()), row["status"]]
        table.add_row(*(plain(printable(cell)) for cell in cells))
    return table


def sweep_tables(document: Row, system: System) -> Blocks:
    """Yield the first rows of a sweep, and its first errors. Its file holds all of them."""
    rows, shown = document["rows"], document["rows"][:_MAX_ROWS]
    counts = ", ".join(f"{n} {status}" for status, n in Counter(r["status"] for r in rows).items())
    yield heading(f"{len(rows)} designs: {counts}")
    yield _designs([row["row"] for row in shown], shown, system)
    if len(rows) > len(shown):
        yield plain(f"  and {len(rows) - len(shown)} more")
    errors = [(str(row["row"]), "bold red", row["error"]) for row in rows if row["error"]]
    yield from _bullets("Errors", errors[:10])


def search_tables(result: Row, system: System) -> Blocks:
    """Yield the automatic design, the winner, and a spread of the other unbeaten designs."""
    best, *others = result["tradeoff"]
    others = others[:: -(-len(others) // 8) or 1]
    names = ["automatic", "winner", *[""] * len(others)]
    yield heading(f"The best of {result['designs']} designs, and the trade-off")
    yield _designs(names, [result["start"], best, *others], system)
    if best["warnings"]:
        text = "The winner warns on these, though no more than the automatic design"
        yield plain(f"\n{text}: {best['warnings']}")
    yield plain(f"\nWritten to {printable(result['spec'])}")
