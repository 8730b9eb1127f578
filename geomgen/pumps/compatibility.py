"""Which settings of a spec go together, and the kinds that it leaves open."""

from collections.abc import Iterator, Mapping
from operator import attrgetter
from typing import Any

from geomgen.errors import InputError
from geomgen.pumps.casings import CASINGS, CasingKind
from geomgen.pumps.impellers import IMPELLERS, ImpellerKind, impeller_kind
from geomgen.pumps.own_material import refuse_materials
from geomgen.pumps.settings import with_keys
from geomgen.spec.load import validate
from geomgen.spec.model import DutySpec, Spec
from geomgen.spec.words import quoted
from geomgen.standards.materials import CASTING, PRINTING

RADIAL, MIXED, AXIAL = TYPES = ("radial", "mixed-flow", "axial")
CENTRIFUGAL = (RADIAL, MIXED)
# Up to this nq and this flow in m³/s, a mixed-flow pump has a volute by default. Above, that would
# dwarf its impeller or outgrow the standard flanges.
_VOLUTE_SPEED, _VOLUTE_FLOW = 105, 4

# The types of pump for each value of a key.
_BY_VALUE: dict[str, dict[object, tuple[str, ...]]] = {
    "impeller.type": {name: (name,) for name in TYPES},
    "impeller.method": {"gulich": CENTRIFUGAL, "cascade": (AXIAL,)}
    | dict.fromkeys(("lobanoff", "lazarkiewicz", "tuzson"), (RADIAL,)),
    "impeller.kind": {name: kind.types for name, kind in IMPELLERS.items()},
    "impeller.blade_shape": {"point-by-point": CENTRIFUGAL, "circular-arc": (RADIAL,)},
    "impeller.bore": dict.fromkeys(("keyway", "plain", "d-shaft"), TYPES)
    | {"set-screw": (RADIAL,)},
    "casing.kind": {name: kind.types for name, kind in CASINGS.items()},
}
_VOLUTE_KEYS = "casing.section casing.spiral_law casing.throat_area"
# The types of pump for which a key means something.
_BY_KEY = {
    key: types
    for types, keys in {
        (RADIAL,): "impeller.trim_diameter impeller.passage_diameter impeller.scallop "
        "impeller.back_vanes impeller.balance_holes",
        (MIXED,): "impeller.swirl_law recorded.mean_diameter_ratio recorded.outlet_offsets",
        (AXIAL,): "impeller.aerofoil impeller.chord_angle impeller.solidity impeller.pitch_offset "
        "casing.aerofoil casing.inlet_aerofoil casing.inlet_vanes casing.bend "
        "recorded.blade_sections recorded.vane_sections",
        CENTRIFUGAL: "duty.stages impeller.outlet_width impeller.eye_diameter impeller.inlet_angle "
        "impeller.outlet_angle impeller.wrap_angle impeller.shroud_thickness impeller.eye_design "
        "impeller.approach_angle impeller.splitters impeller.splitter_length casing.vane_angle "
        "impeller.angle_law impeller.hub_points impeller.shroud_points impeller.inlet_diameter "
        "casing.width casing.discharge manufacturing.split_shroud "
        f"casing.cutwater_diameter {_VOLUTE_KEYS} recorded.passage_height recorded.leading_edge "
        "recorded.inlet_offsets recorded.twist recorded.skew recorded.leading_edge_thickness",
    }.items()
    for key in keys.split()
}
Kinds = Mapping[str, type[ImpellerKind] | type[CasingKind]]
KINDS: dict[str, Kinds] = {"impeller": IMPELLERS, "casing": CASINGS}


def _kind_keys() -> Iterator[tuple[str, str, tuple[object, ...]]]:
    """Yield each key that some kinds take, with the key that names the kind and those kinds."""
    for section, kinds in KINDS.items():
        for key in dict.fromkeys(key for kind in kinds.values() for key in kind.keys.split()):
            names = tuple(name for name, kind in kinds.items() if key in kind.keys.split())
            yield key if "." in key else f"{section}.{key}", f"{section}.kind", names


# These keys, or keys with one value, mean something only beside certain values of another key.
_COMPANIONS: list[tuple[str, str, tuple[object, ...]]] = [
    ("impeller.shutoff_rise", "impeller.method", ("lobanoff",)),
    *_kind_keys(),
    ("impeller.suction_specific_speed", "impeller.eye_design", ("suction-speed",)),
    ("impeller.wrap_angle", "impeller.blade_shape", ("kaplan", "point-by-point")),
    ("impeller.angle_law", "impeller.blade_shape", ("kaplan",)),
    ("impeller.back_vanes", "impeller.balance_holes", (False,)),
    ("manufacturing.pattern", "manufacturing.process", CASTING),
    ("manufacturing.shrinkage manufacturing.machining_stock", "manufacturing.pattern", (True,)),
    ("manufacturing.split_shroud", "manufacturing.process", (*PRINTING,)),
    ("manufacturing.split_casing", "manufacturing.process", (*PRINTING,)),
    ("manufacturing.nozzle_width", "manufacturing.process", ("fdm",)),
]
# Pairs of settings that cannot work together, and why.
_CLASHES = [
    (
        "casing.connection=hose",
        "casing.flange_rating casing.flange_standard casing.discharge_diameter",
        "the hose sets the size of its spigot",
    ),
    ("impeller.angle_law", "impeller.wrap_angle", "the wrap follows from the angles"),
    ("recorded.blade_sections", "impeller.solidity impeller.blade_thickness", "they set it"),
    *(
        (f"{section}.kind={name}", settings, reason)
        for section, kinds in KINDS.items()
        for name, kind in kinds.items()
        for settings, reason in kind.excludes.items()
    ),
]
_DEFAULTS = Spec(duty=DutySpec(flow=1, head=1))


def _given(spec: Spec, key: str) -> Any:
    """Return the value of a key, or None if that is its default."""
    value = attrgetter(key)(spec)
    idle = key == "impeller.splitters" and value == 0
    return None if idle or value == attrgetter(key)(_DEFAULTS) else value


def _present(spec: Spec, settings: str) -> list[str]:
    """Return those of these keys, each perhaps with "=value", that the spec gives."""
    pairs = (setting.partition("=")[::2] for setting in settings.split())
    found = ((key, value, _given(spec, key)) for key, value in pairs)
    return [key for key, value, given in found if given is not None and value in ("", str(given))]


def _setting(spec: Spec, key: str) -> str:
    return f"{key} = {quoted(spec._wording.values.get(key, attrgetter(key)(spec)))}"


def _either(choices: Any) -> str:
    return " or ".join(map(quoted, choices))


def validated(values: Mapping[str, Any]) -> Spec:
    """Return the spec of values by "section.key", as a file holds them, if some pump suits it."""
    spec = validate(values, KINDS)
    types_allowed(spec)
    refuse_materials(spec)
    return spec


def types_allowed(spec: Spec) -> tuple[list[str], str | None]:
    """Return the types of pump that suit all settings, and the last that has narrowed them."""
    types, reason, cause = list(TYPES), None, ""
    for key in (*_BY_VALUE, *_BY_KEY):
        if (value := _given(spec, key)) is None:
            continue
        suited = _BY_KEY.get(key) or _BY_VALUE[key][value]
        left = [name for name in types if name in suited]
        if not left:
            raise InputError(
                f"{_setting(spec, key)} is for {' and '.join(suited)} pumps, but {reason} is for "
                f"{' and '.join(types)} ones",
                "leave one of the two out",
                keys=(key, cause),
                value=value,
            )
        if left != types:
            types, reason, cause = left, _setting(spec, key), key
    return types, reason


def applies(spec: Spec, key: str) -> bool:
    """Return whether a key means something for the pump of a settled spec."""
    suited = _BY_VALUE[key].values() if key in _BY_VALUE else [_BY_KEY.get(key, TYPES)]
    return any(spec.impeller.type in types for types in suited) and all(
        attrgetter(other)(spec) in allowed
        for settings, other, allowed in _COMPANIONS
        if key in settings.split()
    )


def takes(spec: Spec, key: str) -> bool:
    """Return whether a key may be added to a settled spec."""
    return applies(spec, key) and key not in impeller_kind(spec).excludes


def settled(spec: Spec, pump_type: str, nq: float) -> Spec:
    """Fill in the type and both kinds of a spec, and refuse a key that has no effect."""
    given = spec.casing
    spiral = any(_given(spec, key) for key in (*_VOLUTE_KEYS.split(), "casing.width"))
    spiral = spiral or given.discharge == "centreline"
    large = nq > _VOLUTE_SPEED or spec.duty.flow > _VOLUTE_FLOW
    vaned = pump_type == MIXED and not spiral and (large or given.vanes or given.vane_angle)
    kind = spec.impeller.kind or ("open" if pump_type == AXIAL else "closed")
    usual = IMPELLERS[kind].usual_casing
    casing = given.kind or ("guide-vanes" if vaned or pump_type == AXIAL else usual)
    kinds = {"impeller.type": pump_type, "impeller.kind": kind, "casing.kind": casing}
    spec = with_keys(spec, kinds)
    _refuse_misfits(spec)
    _refuse_counts(spec)
    return spec


def _refuse_misfits(spec: Spec) -> None:
    for settings, other, allowed in _COMPANIONS:
        if attrgetter(other)(spec) not in allowed and (keys := _present(spec, settings)):
            raise InputError(
                f"{_setting(spec, keys[0])} applies only where {other} is {_either(allowed)}",
                f"set that, or leave {keys[0]} out",
                keys=(keys[0], other),
            )
    for first, second, reason in _CLASHES:
        if (ones := _present(spec, first)) and (others := _present(spec, second)):
            raise InputError(
                f"{_setting(spec, ones[0])} does not go with {_setting(spec, others[0])}, as "
                f"{reason}",
                "change one of the two",
                keys=(ones[0], others[0]),
            )
    making = spec.manufacturing
    if making.model_speed is not None and making.model_scale is None:
        raise InputError(
            f"{_setting(spec, 'manufacturing.model_speed')} is the speed of a test model",
            "give its manufacturing.model_scale too",
            keys="manufacturing.model_speed manufacturing.model_scale",
        )


def _refuse_counts(spec: Spec) -> None:
    given, kind = spec.impeller, impeller_kind(spec)
    low, high = kind.blade_range
    if given.blades is not None and not low <= given.blades <= high:
        raise InputError(
            f"{_setting(spec, 'impeller.blades')} does not suit {_setting(spec, 'impeller.kind')}",
            f"give {low} to {high}",
            keys="impeller.blades impeller.kind",
            value=given.blades,
            limit=(low, high),
        )
    if given.splitters and given.blades and given.splitters % given.blades:
        raise InputError(
            f"{_setting(spec, 'impeller.splitters')} counts all splitters, which {given.blades} "
            "blades cannot share evenly",
            f"give a multiple of {given.blades}",
            keys="impeller.splitters impeller.blades",
        )
    if given.splitter_length and not given.splitters and not kind.usual_splitters:
        raise InputError(
            f"{_setting(spec, 'impeller.splitter_length')} needs splitters",
            "give impeller.splitters, or leave it out",
            keys="impeller.splitter_length impeller.splitters",
        )
