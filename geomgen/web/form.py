"""The designer's form: the keys of a spec as fields, and errors at their fields."""

import json
from collections.abc import Mapping
from functools import cache
from operator import attrgetter
from typing import Any

from geomgen.design.design import Design
from geomgen.errors import InputError
from geomgen.pumps.compatibility import KINDS, applies, validated
from geomgen.spec import Spec, aerofoils
from geomgen.spec.keys import rules
from geomgen.spec.rules import Choice, Flag, Kind, Measure, Rule
from geomgen.spec.words import quoted
from geomgen.views.figures import System, key_scale, label, split_key
from geomgen.views.tables import Row

_SECTIONS = ("duty", "impeller", "casing", "fluid", "manufacturing")


def read_values(values: Mapping[str, Any]) -> Spec:
    """Return the spec of values by "section.key". No value may name a file."""
    for key, value in values.items():
        rule = rules().get(key)
        if isinstance(value, Mapping):
            raise InputError(f"{quoted(key)} holds a table", 'give each value as "section.key"')
        if isinstance(rule, aerofoils.AerofoilRule) and aerofoils.is_file(value):
            raise InputError(
                f"{key} = {quoted(value)}: the designer opens no files",
                "give NACA digits, or open the spec.toml of a build, which holds the section's "
                "points",
                keys=key,
            )
    return validated(values)


def errors_by_field(error: InputError, given: Mapping[str, Any], changed: str) -> dict[str, str]:
    """Put each fault at the field that was changed if that is involved, else at the first given."""
    found: dict[str, str] = {}
    for fault in error.faults:
        named = [key for key in fault.keys if key in rules()]
        filled = [key for key in named if key in given]
        if named and not filled and named[0] in ("duty.flow", "duty.head"):
            found[named[0]] = "This is needed."
        else:
            key = changed if changed in named else next(iter(filled), changed)
            found[key] = f"{found.get(key, '')} {fault}".strip()
    return found


@cache
def fields(system: System) -> list[dict[str, Any]]:
    """Return a field for each key. Those of other sections show only if a spec has them."""
    return [_field(key, rule, system) for key, rule in rules().items()]


def _field(key: str, rule: Rule, system: System) -> dict[str, Any]:
    section, _, name = key.rpartition(".")
    choices = rule.choices if isinstance(rule, Choice) else None
    choices = tuple(KINDS[section]) if isinstance(rule, Kind) else choices
    return {
        "key": key,
        "section": label(section if section in _SECTIONS else "other" if section else "duty"),
        "label": label(name if section in ("", *_SECTIONS) else f"{section} {name}"),
        "unit": _scale(key, system).unit,
        "choices": ("true", "false") if isinstance(rule, Flag) else choices,
    }


def _scale(key: str, system: System) -> Any:
    rule, name = rules()[key], key.rpartition(".")[2]
    if isinstance(rule, Measure):  # design.json ends a key with its unit, as in flow_m3_s
        name += "_" + rule.kind.unit.lower().replace("/", "_")
    return key_scale(name, system)


def automatic(design: Design, document: Row, system: System) -> dict[str, str]:
    """Return, for each key that applies, the text that would pin its present value, or ""."""
    settled, found = design.pump.spec, {"name": design.spec.name}
    for section in _SECTIONS:
        figures = {split_key(key)[0]: value for key, value in document[section].items()}
        if untrimmed := figures.get("untrimmed_diameter"):
            figures["outlet_diameter"] = untrimmed
        for key in (k for k in rules() if k.startswith(f"{section}.") and applies(settled, k)):
            value = figures.get(key.partition(".")[2])
            if value is None or key == "impeller.blade_shape":
                value = attrgetter(key)(settled)
            if isinstance(value, bool | tuple):
                found[key] = json.dumps(value)
            elif value is None:
                found[key] = ""
            else:
                scale = _scale(key, system)
                found[key] = f"{scale.text(value)} {scale.unit}".strip()
    return found
