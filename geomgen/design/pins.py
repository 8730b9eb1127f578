"""The figures of a design.json as the keys of a spec that pin them."""

from collections.abc import Mapping
from typing import Any

from geomgen.spec.keys import rules
from geomgen.spec.model import CUSTOM
from geomgen.standards.materials import MATERIALS
from geomgen.views.figures import split_key

Record = Mapping[str, Any]
_RENAMED = {
    "cover_bolts": "bolts",
    "joint_bolts": "bolts",
    "cover_bolt_thread": "bolt_thread",
    "joint_bolt_thread": "bolt_thread",
}
# As pins, these would mean more than the figure does. So they count only where they were pins.
_ONLY_IF_PINNED = ("impeller.shroud_thickness", "casing.vane_angle", "casing.discharge_diameter")


def figure_pins(record: Record) -> dict[str, Any]:
    """Return by "section.key" what the figures say, in SI. None is a key that must stay open.

    A figure pins the key of its name in its own section, or else under [recorded]. Keys that do
    not apply to the pump's kinds are among them.
    """
    pins = {"name": record["name"]}
    for section in ("duty", "fluid", "manufacturing", "impeller", "casing"):
        for key, value in record[section].items():
            name = _RENAMED.get(key, split_key(key)[0])
            homes = (home for home in (f"{section}.{name}", f"recorded.{name}") if home in rules())
            if home := next(homes, None):
                pins[home] = value
    impeller, model = record["impeller"], record["manufacturing"]["model"] or {}
    allowance = impeller["bore_diameter_m"] - impeller["shaft_diameter_m"]
    for key in ("manufacturing.material", "casing.material"):
        if pins.get(key) not in (None, *MATERIALS):  # the `spec` describes it
            pins[key] = CUSTOM
    if "inlet_pressure_pa" in record["casing"]:  # the figure may follow from that pressure
        del pins["duty.npsh_available"]
    pins |= {key: None for key in _ONLY_IF_PINNED if key not in record["pinned"]}
    pins |= {
        "manufacturing.pattern": pins["manufacturing.machining_stock"] is not None,
        "manufacturing.bore_allowance": abs(round(allowance, 9)),
        "manufacturing.model_scale": model.get("scale"),
        "manufacturing.model_speed": model.get("speed_rpm"),
    }
    if record["viscous"] and "impeller.outlet_diameter" not in record["pinned"]:
        pins["recorded.sized_for_duty"] = True
    return pins | (_axial(record) if "sections" in impeller else _centrifugal(record))


def _axial(record: Record) -> dict[str, Any]:
    impeller = record["impeller"]
    blades, vanes = (
        [[s["chord_m"], s["chord_angle_deg"], s["thickness_m"]] for s in record[row]["sections"]]
        for row in ("impeller", "casing")
    )
    return {
        "impeller.chord_angle": impeller["chord_angle_deg"] - impeller["pitch_offset_deg"],
        "impeller.solidity": None,
        "impeller.blade_thickness": None,
        "recorded.blade_sections": blades,
        "recorded.vane_sections": vanes,
    }


def _centrifugal(record: Record) -> dict[str, Any]:
    impeller, casing = record["impeller"], record["casing"]
    spheres = (check["low"] for check in record["checks"] if check["name"] == "free_passage")
    pins = {
        "impeller.back_vanes": impeller["back_vanes"] is not None,
        "impeller.passage_diameter": next(spheres, None),  # the figure is what was reached
    }
    if casing["vanes"] is not None:
        pins["recorded.vane_throat_area"] = casing["throat_area_m2"]
    if "joint_bolts" in casing and "joint_thickness_m" not in casing:  # as release 0.1.0 drew it
        thread = int(casing["joint_bolt_thread"][1:]) / 1000
        pins["recorded.joint_thickness"] = max(1.545 * casing["wall_thickness_m"], thread)
    if untrimmed := impeller.get("untrimmed_diameter_m"):
        pins["impeller.outlet_diameter"] = untrimmed
        pins["impeller.trim_diameter"] = impeller["outlet_diameter_m"]
    if "impeller.angle_law" in record["pinned"]:
        pins["impeller.wrap_angle"] = None
    ends = ["inlet"] if impeller.get("blade_shape") in ("kaplan", "point-by-point") else []
    if impeller.get("blade_shape") in ("straight", "untwisted"):  # these go with their kinds
        pins["impeller.blade_shape"] = None
    if mean := impeller["mean_outlet_diameter_m"]:
        pins["recorded.mean_diameter_ratio"] = mean / impeller["outlet_diameter_m"]
        ends.append("outlet")
    for end in ends:
        angles = [line[f"{end}_angle_deg"] for line in impeller["streamlines"]]
        pins[f"recorded.{end}_offsets"] = [angle - angles[2] for angle in angles]
    return pins
