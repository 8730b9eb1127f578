"""No check is missing from the rows of the advice or from docs/checks.md."""

import ast
import re
from functools import cache
from pathlib import Path

import pytest
from advice_rows import HIGH, LOW, PARTS, ROWS
from following import KEY, sized

import geomgen

ROOT = Path(__file__).parents[2]
TEMPLATES = sorted(path.stem for path in (ROOT / "templates").glob("*.toml"))
BUILT = {f"{part}_least_wall" for parts in (*PARTS.values(), ["model"]) for part in parts}


@cache
def nodes():
    paths = sorted((ROOT / "geomgen").rglob("*.py"))
    texts = (path.read_text(encoding="utf-8") for path in paths)
    checking = (text for text in texts if re.search(r"\b(judge|process_checks)\(", text))
    return [node for text in checking for node in ast.walk(ast.parse(text))]


def calls(name):
    found = (node for node in nodes() if isinstance(node, ast.Call))
    return [call for call in found if ast.unparse(call.func).split(".")[-1] == name]


def literal(node):
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else None


def sides_in_source():
    """Return each check that the source names, with each side for which it has advice."""
    sides = {
        (name, word.arg.removeprefix("too_"))
        for call in calls("judge")
        for word in call.keywords
        if (name := literal(call.args[0])) and word.arg.startswith("too_")
    }
    rows = [literal(call.args[0]) for call in calls("row_limits")]
    for node in nodes():  # the rows that are held against a process: a name, a value and a mend
        if isinstance(node, ast.Tuple) and len(node.elts) in (3, 4) and not literal(node.elts[1]):
            first = node.elts[0]
            if re.fullmatch(r"\w+", literal(first) or ""):
                sides.add((first.value, LOW))
            elif isinstance(first, ast.JoinedStr):
                sides |= {(row + first.values[-1].value, LOW) for row in rows}
    return sides


def test_each_side_of_each_check_in_the_source_has_a_row():
    covered = {(row.check, row.side) for row in ROWS} | {("model_least_wall", LOW)}
    assert sides_in_source() == covered
    assert {side for _, side in covered} == {LOW, HIGH}


@pytest.mark.parametrize("template", TEMPLATES)
def test_each_check_and_each_part_of_a_template_has_a_row(template):
    design = sized(template, {})
    names = {check.name for check in design.checks}
    names |= {f"{part.name}_least_wall" for part in design.pump.parts}
    assert names - {row.check for row in ROWS} - BUILT == set()


def test_each_key_that_the_checks_name_exists():
    spec = geomgen.size(flow=0.002, head=10, speed=2900).spec
    found = {key for node in nodes() for key in KEY.findall(literal(node) or "")}
    pairs = {tuple(key.split(".")) for key in found - {"recorded.collector_"}}
    assert len(pairs) > 40
    assert [pair for pair in pairs if not hasattr(getattr(spec, pair[0]), pair[1])] == []


def test_the_page_lists_each_check_once():
    page = (ROOT / "docs" / "checks.md").read_text(encoding="utf-8")
    listed = re.findall(r"^\| `([\w<>]+)` \|(?: [^|]+ \|){3}$", page, re.MULTILINE)
    names = {name for name, _ in sides_in_source()} | {"<part>_least_wall"}
    assert sorted(listed) == sorted(names)
