"""The tables of docs/spec.md against the spec's model."""

import re
from operator import attrgetter
from pathlib import Path

import pytest

import geomgen
from geomgen.design.loading import load_spec
from geomgen.spec.keys import rules

DOCS = Path(__file__).parents[2] / "docs"
DUTY = {"flow": "200 m3/h", "head": "30 m", "speed": 1450}


def rows():
    """The default and the range by "section.key"."""
    found, prefix, listing = {}, "", False
    for line in (DOCS / "spec.md").read_text(encoding="utf-8").splitlines():
        if heading := re.fullmatch(r"### `\[(\w+)\]`", line):
            prefix = f"{heading[1]}."
        listing = line.startswith("| Key | Default | Range |") or (listing and line[:1] == "|")
        if listing and line.startswith("| `"):
            keys, default, limits = (cell.strip() for cell in line.split("|")[1:4])
            found |= {prefix + key: (default, limits) for key in re.findall(r"`(\w+)`", keys)}
    return found


def literal_defaults():
    matches = {key: re.match(r"`(.*?)`", default) for key, (default, _) in rows().items()}
    return {key: match[1] for key, match in matches.items() if match}


def test_every_key_has_a_row_with_a_default():
    keys = {key for key in rules() if not key.startswith("recorded.")}
    assert {key for key, (default, _) in rows().items() if default} == keys


def test_each_row_gives_the_limits_of_its_own_key():
    for key, (_, limits) in rows().items():
        rule = rules()[key]
        if hasattr(rule, "low"):
            assert f"{rule.low} to {rule.high}" in limits, key
        if hasattr(rule, "choices") and limits != "see below":
            assert set(re.findall(r"`(.*?)`", limits)) == set(rule.choices), key


def test_a_fixed_default_of_the_model_stands_as_a_literal():
    spec, literals = load_spec(None, **DUTY), literal_defaults()
    derived = {"name", "duty.flow", "duty.head", "duty.speed"}
    derived |= {"fluid.density", "fluid.viscosity", "fluid.vapour_pressure"}
    fixed = {key for key in rows() if attrgetter(key)(spec) is not None} - derived
    assert fixed <= set(literals)


@pytest.mark.parametrize(("key", "default"), literal_defaults().items())
def test_a_literal_default_is_what_leaving_the_key_out_gives(key, default):
    written, unwritten = (
        attrgetter(key)(load_spec(None, **DUTY, overrides=given)) for given in ({key: default}, {})
    )
    if unwritten is None:  # the model leaves it to the sizing
        section, name = key.split(".")
        unwritten = geomgen.size(**DUTY).to_dict()[section][name]
    assert written == pytest.approx(unwritten)
