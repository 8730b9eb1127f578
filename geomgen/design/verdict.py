"""One verdict over all of a pump's checks, with what they leave out."""

from collections.abc import Iterable
from typing import Any

from geomgen.checks.check import Check

_NOT_CHECKED = (
    "the seal",
    "the bearings",
    "the shaft's bending and critical speed",
    "a pressure code",
    "loads from the pipes",
    "corrosion, erosion and fatigue",
    "stress by finite elements (run `geomgen stress`)",
)


def verdict(checks: Iterable[Check], solids: bool) -> dict[str, Any]:
    """Return the `verdict` of design.json. With `solids`, the checks include those of a build."""
    names: dict[str, list[str]] = {"fail": [], "warn": [], "pass": []}
    for check in checks:
        names[check.status].append(check.name)
    left_out = [] if solids else ["the walls of the solids (run `geomgen build`)"]
    if not any("npsh_margin" in found for found in names.values()):
        left_out.append("cavitation (give duty.npsh_available or duty.inlet_pressure)")
    return {
        "status": next(status for status, found in names.items() if found),
        "passed": len(names["pass"]),
        "warnings": names["warn"],
        "failures": names["fail"],
        "not_checked": [*left_out, *_NOT_CHECKED],
    }
