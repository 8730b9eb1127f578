"""From values by "section.key" to a validated spec."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Annotated, Any

from pydantic import TypeAdapter, ValidationError
from pydantic_core import ErrorDetails

from geomgen.errors import InputError
from geomgen.spec import units
from geomgen.spec.keys import flatten, nest, rules
from geomgen.spec.model import Spec, Wording
from geomgen.spec.rules import Measure, is_number
from geomgen.spec.words import quoted
from hydraulics.errors import Refusal

_EXAMPLES = {"duty.flow": "200 m3/h", "duty.head": "30 m"}


def validate(values: Mapping[str, Any], kinds: Mapping[str, Iterable[str]]) -> Spec:
    """Return the spec of values like those of a file. `kinds` lists the kinds of each section."""
    context = {"units_required": True, "kinds": kinds}
    values = {key: value for key, value in flatten(values).items() if not _releases(key, value)}
    try:
        spec = Spec.model_validate({"duty": {}} | nest(values), context=context)
    except ValidationError as error:
        # A default that could not be worked out only echoes the error of another field.
        causes = [e for e in error.errors() if e["type"] != "default_factory_not_called"]
        raise InputError.of(*(_explain(cause, values) for cause in causes)) from None
    spec._wording = Wording(values)
    return spec


def read_like(key: str, option: str, value: float | str) -> float:
    """Read an option that takes the same units and limits as a key of the spec.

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
        raise InputError(f"{option} {quoted(value)}: {_fault(error.errors()[0])}") from None


def from_python(document: Mapping[str, Any]) -> dict[str, Any]:
    """Give SI numbers their unit, so that from here on they are like the values of a file."""
    values = flatten(document)
    for key, value in values.items():
        if isinstance(rule := rules()[key], Measure) and is_number(value):
            number = value if isinstance(value, int) else float(value)
            values[key] = f"{number!r} {rule.kind.unit}"
    return values


def _releases(key: str, value: object) -> bool:
    automatic = isinstance(value, str) and value.strip().lower() == "auto"
    return value is None or (automatic and key != "name")


def _fault(error: ErrorDetails) -> Refusal:
    """Return what a rule has raised, or else pydantic's own complaint."""
    raised = error.get("ctx", {}).get("error", error["msg"])
    return raised if isinstance(raised, Refusal) else Refusal(str(raised))


def _explain(error: ErrorDetails, values: Mapping[str, Any]) -> InputError:
    key = ".".join(map(str, error["loc"]))
    if error["type"] == "missing":
        name, example = error["loc"][-1], _EXAMPLES[key]
        mend = f'give --{name} "{example}", or {name} = "{example}" under [duty]'
        return InputError(f"{key} is missing", mend, keys=key)
    setting = f"{key} = {quoted(values[key])}" if key in values else key
    fault = _fault(error)
    keys = dict.fromkeys((key, *fault.keys))
    cause = f"{setting}: {fault.cause}"
    return InputError(cause, fault.mend, keys=keys, value=values.get(key), limit=fault.limit)
