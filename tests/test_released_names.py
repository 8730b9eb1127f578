"""A program that was written against a release finds every name that it used."""

import json

import pytest
import released


@pytest.mark.parametrize(
    "path", sorted(released.FOLDER.glob("*/interface.json")), ids=lambda p: p.parent.name
)
def test_no_command_option_python_name_key_choice_or_check_has_gone(path):
    found = released.survey()
    gone = {
        group: sorted(set(names) - found[group])
        for group, names in json.loads(path.read_text(encoding="utf-8")).items()
    }
    assert gone == {group: [] for group in gone}
