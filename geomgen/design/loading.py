"""From a spec file, a design.json or a mapping, with single values laid over it, to a spec."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from geomgen.design.reading import record_values
from geomgen.errors import InputError
from geomgen.pumps.compatibility import validated
from geomgen.spec import Spec
from geomgen.spec.aerofoils import AerofoilRule, is_file
from geomgen.spec.files import read_document
from geomgen.spec.keys import flatten, rules
from geomgen.spec.load import from_python
from geomgen.spec.rules import Name
from geomgen.spec.words import printable, quoted

Source = str | os.PathLike[str] | Mapping[str, Any]
# Each of these keys takes the place of a recorded value, which would leave it without effect.
_REPLACES = {"impeller.swirl_law": "recorded.outlet_offsets"} | dict.fromkeys(
    ("duty.flow", "duty.head", "duty.speed", "impeller.outlet_diameter"), "recorded.sized_for_duty"
)


def load_spec(
    source: Source | None = None,
    *,
    flow: float | str | None = None,
    head: float | str | None = None,
    speed: float | str | None = None,
    overrides: Mapping[str, Any] | None = None,
) -> Spec:
    """Read a TOML file, a design.json or a mapping of either, and lay the other arguments over it.

    Text carries its unit. A number from Python is SI (degrees, rpm); in a file it needs a unit.
    None, or "auto", releases a key. Whatever cannot be used raises an InputError.

    >>> load_spec(flow="180 m3/h", head=30, overrides={"impeller.blades": 6}).duty.flow
    0.05
    """
    return validated(gather(source, flow, head, speed, overrides))


def gather(
    source: Source | None,
    flow: float | str | None,
    head: float | str | None,
    speed: float | str | None,
    overrides: Mapping[str, Any] | None,
) -> dict[str, Any]:
    """Return the arguments of `load_spec` as values by "section.key", like those of a file."""
    if not isinstance(overrides, Mapping | None):
        raise InputError(f'overrides = {quoted(overrides)}: give a mapping by "section.key"')
    duty = {"duty.flow": flow, "duty.head": head, "duty.speed": speed}
    given = {key: value for key, value in duty.items() if value is not None}
    changes = from_python(overrides or {}) | from_python(given)
    replaced = [_REPLACES.get(key) for key in changes]
    return {key: value for key, value in _read(source).items() if key not in replaced} | changes


def _read(source: Source | None) -> dict[str, Any]:
    if source is None:
        return {}
    if isinstance(source, Mapping):
        return (
            record_values(source, "The design")
            if "format_version" in source
            else from_python(source)
        )
    if not isinstance(source, str | os.PathLike) or set(os.fspath(source)) & set("\0\n"):
        raise InputError(
            f"spec = {quoted(source)}: give the path of a TOML file, or a mapping of sections "
            "such as tomllib.loads(text) returns"
        )
    path = Path(source)
    document = read_document(path)
    if "format_version" in document:
        return record_values(document, printable(str(path)))
    values = flatten(document)
    for key, value in values.items():
        if isinstance(rules()[key], AerofoilRule) and is_file(value):
            values[key] = str(path.parent / value)
    return {"name": printable(path.stem)[: Name.longest].strip() or None} | values
