"""Write specs as TOML."""

import re
from collections.abc import Mapping
from operator import attrgetter
from typing import Any

import tomli_w

from geomgen.spec.keys import flatten, nest, rules
from geomgen.spec.model import Spec
from geomgen.spec.rules import Measure


def to_toml(spec: Spec, speed: float) -> str:
    """Return a loaded spec in the user's own units, with the `speed` in rpm if it has none."""
    defaults = {"name": spec.name, "duty.speed": f"{float(speed)!r}".removesuffix(".0") + " rpm"}
    text = tomli_w.dumps(nest(defaults | given_values(spec)))
    # Each list goes on one line. No text of a spec holds a line break.
    return re.sub(r",\n +", ", ", re.sub(r"(?<=\[)\n +|,\n *(?=\])", "", text))


def rewrite(template: str, changes: Mapping[str, Any], changed: Spec) -> str:
    """Give the keys of `changes` their values in `changed`. The template's comments stay."""
    values = given_values(changed)
    lines = template.splitlines()
    for key in flatten(changes):
        section, _, name = key.rpartition(".")
        if section and f"[{section}]" not in lines:
            lines += ["", f"[{section}]"]
        start = lines.index(f"[{section}]") + 1 if section else 0
        end = next((i for i in range(start, len(lines)) if lines[i].startswith("[")), len(lines))
        place = next((i for i in range(start, end) if re.match(f"(# )?{name} = ", lines[i])), None)
        if key in values:
            line = tomli_w.dumps({name: values[key]}).rstrip()
            if place is None:
                lines.insert(start, line)
            else:
                lines[place] = line
        elif place is not None and not lines[place].startswith("#"):
            lines[place] = f"# {lines[place]}"
    return "\n".join(lines) + "\n"


def given_values(spec: Spec) -> dict[str, Any]:
    """Return what the user gave: quantities as they were written, other values as read."""
    return {
        key: " ".join(str(written).split())
        if isinstance(rules()[key], Measure)
        else attrgetter(key)(spec)
        for key, written in spec._wording.values.items()
    }
