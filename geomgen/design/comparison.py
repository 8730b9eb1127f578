"""One duty sized by each method, side by side."""

from typing import Any

from geomgen.design.design import design_pump
from geomgen.errors import InputError
from geomgen.pumps.settings import with_keys
from geomgen.spec import Spec
from hydraulics.sizing import METHODS

_SHOWN = {
    "impeller": (
        "blades", "outlet_diameter_m", "outlet_width_m", "eye_diameter_m", "hub_diameter_m",
        "inlet_angle_deg", "outlet_angle_deg", "wrap_angle_deg",
    ),
    "casing": ("cutwater_diameter_m", "throat_area_m2"),
    "performance": ("head_m", "efficiency", "shaft_power_w", "npsh_required_m", "shutoff_head_m"),
}  # fmt: skip


def compare_methods(spec: Spec) -> dict[str, Any]:
    """Size by each method. One that refuses has its reason in `error`; if all do, it is raised."""
    rows: list[dict[str, Any]] = []
    refusals = []
    for method in METHODS:
        changed = with_keys(spec, {"impeller.method": method, "impeller.type": "radial"})
        try:
            design = design_pump(changed)
        except InputError as error:
            rows.append({"method": method, "error": str(error)})
            refusals.append(error)
            continue
        record, pump = design.to_dict(), design.pump

        rows.append(
            {"method": method, "error": None}
            | {key: record[section][key] for section, keys in _SHOWN.items() for key in keys}
            | {
                "method_efficiency": pump.expected_efficiency,
                "method_agreement": 1 / record["impeller"]["work_factor"],
                "warnings": [check.name for check in design.checks if check.status == "warn"],
                "failures": [check.name for check in design.checks if check.status == "fail"],
                "notes": list(pump.method_notes),
            }
        )
    if len(refusals) == len(rows):
        raise refusals[0]
    return {"name": spec.name, "methods": rows}
