"""Which settings of a spec go together, and the kinds that it leaves open."""

from operator import attrgetter
from typing import Any

from geomgen.errors import InputError
from geomgen.spec.model import DutySpec, Spec
from geomgen.spec.words import quoted
from geomgen.standards.materials import CASTING, PRINTING

RADIAL, MIXED, AXIAL = TYPES = ("radial", "mixed-flow", "axial")
CENTRIFUGAL = (RADIAL, MIXED)
# Up to this nq and this flow in m³/s, a mixed-flow pump has a volute by default. Above, that would
# dwarf its impeller or outgrow the standard flanges.
_VOLUTE_SPEED, _VOLUTE_FLOW = 105, 4
_SPECIAL = ("non-clog", "vortex", "radial-blade", "drilled-disc")

# The types of pump for each value of a key.
_BY_VALUE: dict[str, dict[object, tuple[str, ...]]] = {
    "impeller.type": {name: (name,) for name in TYPES},
    "impeller.method": {"gulich": CENTRIFUGAL, "cascade": (AXIAL,)}
    | dict.fromkeys(("lobanoff", "lazarkiewicz", "tuzson"), (RADIAL,)),
    "impeller.kind": {
        "closed": CENTRIFUGAL,
        "semi-open": CENTRIFUGAL,
        "open": (RADIAL, AXIAL),
    }
    | dict.fromkeys(("double-suction", *_SPECIAL), (RADIAL,)),
    "impeller.blade_shape": {"point-by-point": CENTRIFUGAL, "circular-arc": (RADIAL,)},
    "impeller.bore": dict.fromkeys(("keyway", "plain", "d-shaft"), TYPES)
    | {"set-screw": (RADIAL,)},
    "casing.kind": {
        "volute": CENTRIFUGAL,
        "double-volute": CENTRIFUGAL,
        "annular": (RADIAL,),
        "diffuser": (RADIAL,),
        "guide-vanes": (MIXED, AXIAL),
    },
}
_VOLUTE_KEYS = "casing.section casing.spiral_law casing.throat_area"
# The types of pump for which a key means something.
_BY_KEY = {
    key: types
    for types, keys in {
        (RADIAL,): "impeller.trim_diameter impeller.passage_diameter impeller.scallop "
        "impeller.back_vanes impeller.balance_holes",
        (MIXED,): "impeller.swirl_law",
        (AXIAL,): "impeller.aerofoil impeller.chord_angle impeller.solidity impeller.pitch_offset "
        "casing.aerofoil casing.inlet_aerofoil casing.inlet_vanes casing.bend",
        CENTRIFUGAL: "duty.stages impeller.outlet_width impeller.eye_diameter impeller.inlet_angle "
        "impeller.outlet_angle impeller.wrap_angle impeller.shroud_thickness impeller.eye_design "
        "impeller.approach_angle impeller.splitters impeller.splitter_length casing.vane_angle "
        "impeller.angle_law impeller.hub_points impeller.shroud_points "
        "casing.width casing.discharge manufacturing.split_shroud "
        f"casing.cutwater_diameter {_VOLUTE_KEYS}",
    }.items()
    for key in keys.split()
}
_SPIRALS = ("volute", "double-volute", "annular")
_SCROLLS = (*_SPIRALS, "diffuser")
_USUAL = ("closed", "semi-open", "open", "double-suction")
_CURVED = (*_USUAL, "non-clog")
_BLADED = (*_CURVED, "vortex", "radial-blade")
_BACKED = ("closed", "semi-open", "non-clog", "vortex", "radial-blade")
# Keys, or keys with one value, that mean something only beside certain values of another key.
_COMPANIONS: list[tuple[str, str, tuple[object, ...]]] = [
    ("impeller.shutoff_rise", "impeller.method", ("lobanoff",)),
    ("impeller.method=lobanoff impeller.method=lazarkiewicz", "impeller.kind", _USUAL),
    ("impeller.method=tuzson impeller.blade_shape", "impeller.kind", _USUAL),
    ("impeller.suction_specific_speed", "impeller.eye_design", ("suction-speed",)),
    ("impeller.inlet_angle impeller.outlet_angle impeller.wrap_angle", "impeller.kind", _CURVED),
    ("impeller.trim_diameter impeller.blade_thickness", "impeller.kind", _BLADED),
    ("impeller.wrap_angle", "impeller.blade_shape", ("kaplan", "point-by-point")),
    ("impeller.angle_law", "impeller.kind", _USUAL),
    ("impeller.angle_law", "impeller.blade_shape", ("kaplan",)),
    ("impeller.hub_points impeller.shroud_points", "impeller.kind", (*_CURVED, "radial-blade")),
    ("impeller.fillet_radius", "impeller.kind", _BLADED),
    ("impeller.splitters impeller.splitter_length", "impeller.kind", (*_USUAL, "radial-blade")),
    ("impeller.balance_holes", "impeller.kind", ("closed", "semi-open", "radial-blade")),
    ("impeller.back_vanes", "impeller.kind", _BACKED),
    ("impeller.back_vanes", "impeller.balance_holes", (False,)),
    ("impeller.tip_clearance", "impeller.kind", ("semi-open", "open", "radial-blade")),
    ("impeller.scallop", "impeller.kind", ("open",)),
    ("impeller.passage_diameter", "impeller.kind", ("non-clog", "vortex")),
    ("casing.vanes casing.vane_angle", "casing.kind", ("diffuser", "guide-vanes")),
    ("casing.spiral_law casing.throat_area", "casing.kind", _SPIRALS),
    ("casing.section casing.width casing.cutwater_diameter", "casing.kind", _SCROLLS),
    ("casing.discharge casing.connection manufacturing.split_casing=True", "casing.kind", _SCROLLS),
    ("manufacturing.pattern", "manufacturing.process", CASTING),
    ("manufacturing.shrinkage manufacturing.machining_stock", "manufacturing.pattern", (True,)),
    ("manufacturing.split_shroud", "impeller.kind", ("closed", "non-clog")),
    (
        "manufacturing.split_shroud manufacturing.split_casing",
        "manufacturing.process",
        (*PRINTING,),
    ),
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
    (
        "impeller.kind=non-clog impeller.kind=vortex",
        "casing.kind=diffuser casing.kind=double-volute",
        "solids would lodge on the casing's vanes or splitter",
    ),
    (
        "impeller.kind=non-clog impeller.kind=vortex",
        "duty.stages",
        "solids would lodge in the return channels",
    ),
    ("impeller.kind=double-suction", "casing.kind=diffuser", "no cover could hold the diffuser"),
    ("impeller.kind=double-suction", "impeller.bore=set-screw", "both ends of its hub are eyes"),
]
_BLADES = {"non-clog": (1, 4), "vortex": (4, 16), "radial-blade": (3, 24), "drilled-disc": (2, 12)}
_DEFAULTS = Spec(duty=DutySpec(flow=1, head=1))


def _given(spec: Spec, key: str) -> Any:
    """The value of a key, or None if that is its default."""
    value = attrgetter(key)(spec)
    idle = key == "impeller.splitters" and value == 0
    return None if idle or value == attrgetter(key)(_DEFAULTS) else value


def _present(spec: Spec, settings: str) -> list[str]:
    """Of these keys, each perhaps with "=value", those that the spec gives."""
    pairs = (setting.partition("=")[::2] for setting in settings.split())
    return [
        key
        for key, value in pairs
        if _given(spec, key) is not None and value in ("", str(_given(spec, key)))
    ]


def _setting(spec: Spec, key: str) -> str:
    return f"{key} = {quoted(spec._wording.values.get(key, attrgetter(key)(spec)))}"


def _either(choices: Any) -> str:
    return " or ".join(map(quoted, choices))


def types_allowed(spec: Spec) -> tuple[list[str], str | None]:
    """The types of pump that suit all settings, and the last setting that has narrowed them."""
    types, reason = list(TYPES), None
    for key in (*_BY_VALUE, *_BY_KEY):
        if (value := _given(spec, key)) is None:
            continue
        suited = _BY_KEY.get(key) or _BY_VALUE[key][value]
        left = [name for name in types if name in suited]
        if not left:
            raise InputError(
                f"{_setting(spec, key)} is for {' and '.join(suited)} pumps, but {reason} is for "
                f"{' and '.join(types)} ones; leave one of the two out"
            )
        types, reason = left, reason if left == types else _setting(spec, key)
    return types, reason


def applies(spec: Spec, key: str) -> bool:
    """Whether a key means something for the pump of a settled spec."""
    suited = _BY_VALUE[key].values() if key in _BY_VALUE else [_BY_KEY.get(key, TYPES)]
    return any(spec.impeller.type in types for types in suited) and all(
        attrgetter(other)(spec) in allowed
        for settings, other, allowed in _COMPANIONS
        if key in settings.split()
    )


def settled(spec: Spec, pump_type: str, nq: float) -> Spec:
    """The spec with its type and both its kinds filled in. A key without effect is refused."""
    given = spec.casing
    spiral = any(_given(spec, key) for key in (*_VOLUTE_KEYS.split(), "casing.width"))
    spiral = spiral or given.discharge == "centreline"
    large = nq > _VOLUTE_SPEED or spec.duty.flow > _VOLUTE_FLOW
    vaned = pump_type == MIXED and not spiral and (large or given.vanes or given.vane_angle)
    kind = spec.impeller.kind or ("open" if pump_type == AXIAL else "closed")
    usual = "annular" if kind in ("vortex", "radial-blade") else "volute"
    casing = given.kind or ("guide-vanes" if vaned or pump_type == AXIAL else usual)
    spec = spec.model_copy(
        update={
            "impeller": spec.impeller.model_copy(update={"type": pump_type, "kind": kind}),
            "casing": given.model_copy(update={"kind": casing}),
        }
    )
    _refuse_misfits(spec)
    _refuse_counts(spec)
    return spec


def _refuse_misfits(spec: Spec) -> None:
    for settings, other, allowed in _COMPANIONS:
        if attrgetter(other)(spec) not in allowed and (keys := _present(spec, settings)):
            raise InputError(
                f"{_setting(spec, keys[0])} applies only where {other} is {_either(allowed)}; set "
                f"that, or leave {keys[0]} out"
            )
    for first, second, reason in _CLASHES:
        if (ones := _present(spec, first)) and (others := _present(spec, second)):
            raise InputError(
                f"{_setting(spec, ones[0])} does not go with {_setting(spec, others[0])}, as "
                f"{reason}; change one of the two"
            )
    making = spec.manufacturing
    if making.model_speed is not None and making.model_scale is None:
        raise InputError(
            f"{_setting(spec, 'manufacturing.model_speed')} is the speed of a test model; give its "
            "manufacturing.model_scale too"
        )


def _refuse_counts(spec: Spec) -> None:
    given = spec.impeller
    low, high = _BLADES.get(given.kind or "", (2, 16))
    if given.blades is not None and not low <= given.blades <= high:
        raise InputError(
            f"{_setting(spec, 'impeller.blades')} does not suit {_setting(spec, 'impeller.kind')}; "
            f"give {low} to {high}"
        )
    if given.splitters and given.blades and given.splitters % given.blades:
        raise InputError(
            f"{_setting(spec, 'impeller.splitters')} counts all splitters, which {given.blades} "
            f"blades cannot share evenly; give a multiple of {given.blades}"
        )
    if given.splitter_length and not given.splitters and given.kind != "radial-blade":
        raise InputError(
            f"{_setting(spec, 'impeller.splitter_length')} needs splitters; give "
            "impeller.splitters, or leave it out"
        )
