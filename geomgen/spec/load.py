"""From a file, a mapping and single values to a validated spec."""

import os
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any

from pydantic import TypeAdapter, ValidationError
from pydantic_core import ErrorDetails

from geomgen.errors import InputError
from geomgen.pumps.compatibility import types_allowed
from geomgen.spec import units
from geomgen.spec.aerofoils import AerofoilRule, is_file
from geomgen.spec.files import read_document
from geomgen.spec.keys import flatten, nest, rules
from geomgen.spec.model import Spec, Wording
from geomgen.spec.rules import Measure, Name, is_number
from geomgen.spec.words import printable, quoted

Source = str | os.PathLike[str] | Mapping[str, Any]

_EXAMPLES = {"duty.flow": "200 m3/h", "duty.head": "30 m"}


def load_spec(
    source: Source | None = None,
    *,
    flow: float | str | None = None,
    head: float | str | None = None,
    speed: float | str | None = None,
    overrides: Mapping[str, Any] | None = None,
) -> Spec:
    """Read a TOML file or a mapping of sections, and lay the other arguments over it.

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
    """The arguments of `load_spec` as values by "section.key", like those of a file."""
    if not isinstance(overrides, Mapping | None):
        raise InputError(f'overrides = {quoted(overrides)}: give a mapping by "section.key"')
    duty = {"duty.flow": flow, "duty.head": head, "duty.speed": speed}
    given = {key: value for key, value in duty.items() if value is not None}
    return _read(source) | _from_python(overrides or {}) | _from_python(given)


def validated(values: Mapping[str, Any]) -> Spec:
    """The spec of such values."""
    values = {key: value for key, value in flatten(values).items() if not _releases(key, value)}
    try:
        spec = Spec.model_validate({"duty": {}} | nest(values), context={"units_required": True})
    except ValidationError as error:
        # A default that could not be worked out only echoes the error of another field.
        causes = [e for e in error.errors() if e["type"] != "default_factory_not_called"]
        raise InputError("\n".join(_explain(cause, values) for cause in causes)) from None
    spec._wording = Wording(values)
    types_allowed(spec)
    return spec


def read_like(key: str, option: str, value: float | str) -> float:
    """The value of an option that takes the same units and limits as a key of the spec.

    >>> read_like("duty.flow", "--at", "0 m3/h"), read_like("duty.speed", "--run-speed", "1200")
    (0.0, 1200.0)
    """
    rule = rules()[key]
    assert isinstance(rule, Measure)
    if rule.kind is units.FLOW:
        rule = replace(rule, low="0 m3/h")
    try:
        return float(TypeAdapter(Annotated[float, rule]).validate_python(value))
    except ValidationError as error:
        cause = error.errors()[0]["msg"].removeprefix("Value error, ")
        raise InputError(f"{option} {quoted(value)}: {cause}") from None


def _read(source: Source | None) -> dict[str, Any]:
    if source is None:
        return {}
    if isinstance(source, Mapping):
        return _from_python(source)
    if not isinstance(source, str | os.PathLike) or set(os.fspath(source)) & set("\0\n"):
        raise InputError(
            f"spec = {quoted(source)}: give the path of a TOML file, or a mapping of sections "
            "such as tomllib.loads(text) returns"
        )
    path = Path(source)
    values = flatten(read_document(path))
    for key, value in values.items():
        if isinstance(rules()[key], AerofoilRule) and is_file(value):
            values[key] = str(path.parent / value)
    return {"name": printable(path.stem)[: Name.longest].strip() or None} | values


def _from_python(document: Mapping[str, Any]) -> dict[str, Any]:
    """Give SI numbers their unit, so that from here on they are like the values of a file."""
    values = flatten(document)
    for key, value in values.items():
        if isinstance(rule := rules()[key], Measure) and is_number(value):
            number = value if isinstance(value, int) else float(value)
            values[key] = f"{number!r} {rule.kind.unit}"
    return values


def _releases(key: str, value: object) -> bool:
    return value is None or (
        key != "name" and isinstance(value, str) and value.strip().lower() == "auto"
    )


def _explain(error: ErrorDetails, values: Mapping[str, Any]) -> str:
    key = ".".join(map(str, error["loc"]))
    if error["type"] == "missing":
        name, example = error["loc"][-1], _EXAMPLES[key]
        return f'{key} is missing; give --{name} "{example}", or {name} = "{example}" under [duty]'
    cause = error["msg"].removeprefix("Value error, ")
    return f"{key} = {quoted(values[key])}: {cause}" if key in values else f"{key}: {cause}"
