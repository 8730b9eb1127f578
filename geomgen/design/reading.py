"""Read a design.json into the pins that give that very pump again."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from geomgen.design.pins import Record, figure_pins
from geomgen.design.record import FORMAT_VERSION
from geomgen.errors import InputError
from geomgen.pumps.compatibility import applies, validated
from geomgen.pumps.recovery import recovered_pins
from geomgen.pumps.selection import make_pump
from geomgen.spec.load import from_python
from geomgen.spec.water import water
from geomgen.spec.words import quoted
from hydraulics.errors import Refusal

# These say which of the other keys apply.
_KINDS = (
    "duty.flow", "duty.head", "impeller.type", "impeller.kind", "impeller.blade_shape",
    "casing.kind", "manufacturing.process", "manufacturing.pattern",
)  # fmt: skip
# Without one of these, the sizing rules would fill the gap in silence.
_NEEDED = (
    "duty.speed", "duty.rotation", "impeller.type", "impeller.kind", "impeller.blades",
    "impeller.outlet_diameter", "impeller.outlet_width", "impeller.eye_diameter",
    "impeller.hub_diameter", "impeller.inlet_angle", "impeller.outlet_angle", "casing.kind",
    "casing.wall_thickness", "manufacturing.process",
)  # fmt: skip
_OF_THE_FLOW = ("flow_angle_deg", "incidence_deg")


def record_values(record: Record, shown: str) -> dict[str, Any]:
    """Return the values by "section.key", as a spec file holds them. `shown` names the file."""
    version = record["format_version"]
    if type(version) is not int or version < 1:
        cause = f"{shown} is no design.json, as its format_version is {quoted(version)}"
        raise InputError(cause, "give a TOML spec, or the design.json of a build", value=version)
    if version > FORMAT_VERSION:
        raise InputError(
            f"{shown} has format_version {version}, and this geomgen reads up to {FORMAT_VERSION}",
            "a newer geomgen wrote it, so install that",
            value=version,
            limit=FORMAT_VERSION,
        )
    try:
        values = _values(record)
        return values | _departure(record, values)
    except Refusal as error:
        raise InputError.of(error, hint=f" (in {shown})") from error
    except (LookupError, TypeError, AttributeError, ValueError, ArithmeticError) as error:
        fault = f"it lacks {error}" if isinstance(error, KeyError) else str(error)
        raise InputError(
            f"{shown} is damaged ({fault})", "use the file as it was written"
        ) from error


def _values(record: Record) -> dict[str, Any]:
    pins = {key: value for key, value in figure_pins(record).items() if value is not None}
    if lacking := [key for key in _NEEDED if key not in pins]:
        raise KeyError(lacking[0])
    kinds = validated(from_python({key: pins.get(key) for key in _KINDS}))
    # Water stays water, so that its properties follow another temperature.
    with suppress(InputError):  # at this temperature the liquid is not water
        for name, value in vars(water(pins["fluid.temperature"])).items():
            if math.isclose(pins[f"fluid.{name}"], value, rel_tol=1e-6):
                del pins[f"fluid.{name}"]
    values = from_python({key: value for key, value in pins.items() if applies(kinds, key)})
    rest = record["spec"] if "spec" in record else recovered_pins(record, values)
    return values | from_python(rest)


def _departure(record: Record, values: Mapping[str, Any]) -> dict[str, Any]:
    """Draw the pump, and name the dimension that is furthest from its record."""
    try:
        figures = make_pump(validated(values)).figures()
    except Refusal:
        return {}  # the caller meets the same refusal, unless its overrides mend the cause
    departure, key = max(_departures(record, figures, ""))
    return {"recorded.departure": round(departure, 6), "recorded.departing": key}


def _departures(old: Any, new: Any, path: str) -> Iterator[tuple[float, str]]:
    if isinstance(new, dict | list):
        for key in new if isinstance(new, dict) else range(len(new)):
            if key not in _OF_THE_FLOW and (isinstance(new, list) or key in old):
                yield from _departures(old[key], new[key], f"{path}.{key}".lstrip("."))
    elif path.endswith(("_m", "_m2", "_deg")) and (old or new):
        yield min(abs((new or 0) - (old or 0)) / abs(old or new), 1.0), path
