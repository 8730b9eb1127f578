"""The sketches of the manual label every dimension that can be pinned."""

import re
from pathlib import Path
from xml.etree import ElementTree

from geomgen.spec import units
from geomgen.spec.keys import rules
from geomgen.spec.rules import Measure

DOCS = Path(__file__).parents[2] / "docs"


def labels():
    """Each key in the pictures that the page shows, with the symbol under it."""
    found = set()
    page = (DOCS / "dimensions.md").read_text(encoding="utf-8")
    for picture in re.findall(r"!\[.*?\]\((.*?)\)", page):
        for group in ElementTree.parse(DOCS / picture).iterfind(".//{*}g"):
            lines = tuple(text.text for text in group.iterfind("{*}text"))
            if lines and lines[0].startswith(("impeller.", "casing.")):
                found.add(lines)
    return found


def test_the_labels_are_the_lengths_areas_and_angles_of_impeller_and_casing():
    dimensions = {
        key
        for key, rule in rules().items()
        if key.startswith(("impeller.", "casing."))
        and isinstance(rule, Measure)
        and rule.kind in (units.LENGTH, units.AREA, units.ANGLE)
    }
    assert "impeller.outlet_diameter" in dimensions
    assert {key for key, _ in labels()} == dimensions


def test_the_glossary_gives_each_label_the_same_symbol():
    glossary = (DOCS / "glossary.md").read_text(encoding="utf-8")
    listed = re.findall(r"^\| (\S+) \|.*\| `(\w+\.\w+)` \|$", glossary, re.MULTILINE)
    assert labels() == {(key, symbol) for symbol, key in listed}
