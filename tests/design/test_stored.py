"""What users have stored or written against stays usable. Never make `data/format-1` anew."""

import inspect
import json
from pathlib import Path

import geomgen
from geomgen.spec.keys import rules

STORED = Path(__file__).parents[1] / "data" / "format-1"


def paths(value, prefix=""):
    if isinstance(value, dict):
        return {path for key, inner in value.items() for path in paths(inner, f"{prefix}.{key}")}
    return paths(value[0], prefix) if isinstance(value, list) and value else {prefix}


def test_a_stored_spec_builds_with_every_key_of_its_design_json(tmp_path):
    stored = json.loads((STORED / "design.json").read_text())
    found = geomgen.build(geomgen.size(STORED / "spec.toml"), tmp_path).to_dict()
    assert paths(stored) <= paths(found)
    assert (found["duty"], found["pinned"]) == (stored["duty"], stored["pinned"])


def test_no_key_name_or_argument_has_gone():
    interface = json.loads((STORED / "interface.json").read_text())
    assert set(interface["spec"]) <= set(rules())
    for name, arguments in interface["python"].items():
        assert name in geomgen.__all__
        if arguments:
            assert set(arguments) <= set(inspect.signature(getattr(geomgen, name)).parameters)
