"""Recover what the shape needs from a design.json that has no `spec`, as release 0.1.0 wrote it.

Such a file lacks the walls' control points, the place of the leading edge, the twist and the skew
of the blades, and what a trim has cut off. They are fitted to the figures that it has: the
diameter, the flow angle and the wrap of each streamline, and the throat between the blades. The
fit rests on `draw_meridian`, and the tests of the released files hold that function to it.
"""

import math
from collections.abc import Mapping
from functools import cache
from typing import Any

import numpy as np

from geomgen.geometry.arrays import Array, arc_length
from geomgen.geometry.blades.streamlines import FLOW_FRACTIONS, MEAN, STEPS
from geomgen.geometry.meridian import axial_extent, draw_meridian, wall_fractions
from geomgen.geometry.rotors.trim import trim_impeller
from geomgen.pumps.candidate import Candidate
from geomgen.pumps.centrifugal.drawing import Estimates, draw_candidate
from geomgen.pumps.centrifugal.figures import camber_figures
from geomgen.pumps.centrifugal.sizing import requirements, sizing_request
from geomgen.pumps.compatibility import applies, validated
from geomgen.pumps.impellers import impeller_kind
from geomgen.pumps.selection import asked_duty, sizing_duty
from geomgen.pumps.settings import process
from geomgen.spec import Spec

Record = Mapping[str, Any]
# These checks are measured on the shape alone, and so tell more of it.
_SHAPE_CHECKS = (
    "outlet_opening",
    "blade_wall_angle",
    "solidity",
    "blade_gap_ratio",
    "area_unevenness",
)
_TRIMMED = {
    "impeller.outlet_width": "outlet_width_m",
    "impeller.outlet_angle": "outlet_angle_deg",
    "impeller.wrap_angle": "wrap_angle_deg",
    "recorded.trailing_edge_thickness": "trailing_edge_thickness_m",
}
_WALLS = ("impeller.hub_points", "impeller.shroud_points")


def recovered_pins(record: Record, values: Mapping[str, Any]) -> dict[str, Any]:
    """Return by "section.key", in SI, the pins that the `values` of its figures lack."""
    motor, prints = (
        record["loads"]["motor_power_w"],
        {p["name"] for p in record.get("prints") or ()},
    )
    pins: dict[str, Any] = {
        "duty.mains_frequency": 50 if abs(motor - round(motor)) < 1e-3 else 60,  # kW or hp
        "manufacturing.balance_grade": record.get("balance", {}).get("grade"),
        "manufacturing.split_shroud": "impeller_body" in prints or None,
        "manufacturing.split_casing": "volute_front" in prints if "volute" in prints else None,
    }
    if "sections" in record["impeller"]:
        for row in ("impeller", "casing"):  # the sections hold the thickness
            name = record[row]["sections"][0]["aerofoil"]
            pins[f"{row}.aerofoil"] = f"{name[:2]}xx" if name.isdigit() else name
    else:
        spec, old = validated(values), record["impeller"]
        diameter = old.get("untrimmed_diameter_m") or old["outlet_diameter_m"]
        limits = process(spec).min_thicknesses(diameter)
        pins["recorded.shroud_rim"] = max(0.012 * diameter, 1.02 * limits.shroud_rim)
        pins["recorded.shroud_inner"] = max(0.018 * diameter, 1.02 * limits.shroud_inner)
        if old["streamlines"]:
            pins |= _Fit(record, _with(spec, pins)).solve()
    return {key: value for key, value in pins.items() if value is not None}


def _with(spec: Spec, pins: Mapping[str, Any]) -> Spec:
    """Lay pins over a spec without validating them, which is many times faster."""
    for key, value in pins.items():
        section, name = key.split(".")
        spec = spec.model_copy(
            update={section: getattr(spec, section).model_copy(update={name: value})}
        )
    return spec


class _Fit:
    """This fits the unknowns of one impeller. `start` holds the first guess of each."""

    def __init__(self, record: Record, spec: Spec) -> None:
        self.spec, self.duty, correction = sizing_duty(spec)
        self.old, self.kind = record["impeller"], impeller_kind(self.spec)
        self.request = sizing_request(self.kind, self.duty, correction)
        self.checks = {
            c["name"]: c["value"] for c in record["checks"] if c["name"] in _SHAPE_CHECKS
        }
        asked = asked_duty(spec, self.duty.speed).specific_speed
        self.nq = record["duty"]["specific_speed_nq"] * self.duty.specific_speed / asked
        self.walls = cache(self._walls)
        start: dict[str, Any] = {"recorded.leading_edge": np.linspace(0.45, 0.35, 5)}
        if applies(self.spec, _WALLS[0]):
            # The walls were fitted to an early candidate, and then stretched to the last one.
            start["stretch"] = np.ones(3)
            start |= {key: np.zeros(7) for key in _WALLS if key in record["pinned"]}
        if self.kind.blading.twisted:
            start["recorded.twist"] = 0.0
            if "impeller.angle_law" in record["pinned"]:
                start["impeller.angle_law"] = np.linspace(
                    self.old["inlet_angle_deg"], self.old["outlet_angle_deg"], 5
                )[1:-1]
            else:
                start["recorded.skew"] = 0.0
        if self.spec.impeller.trim_diameter:
            lacking = (key for key in _TRIMMED if applies(self.spec, key))
            start |= {key: self.old[_TRIMMED[key]] for key in lacking}
            if "impeller.angle_law" in start:
                del start["impeller.wrap_angle"]
        self.start = {key: np.array(value, dtype=float) for key, value in start.items()}

    def _walls(self, diameter: float, width: float, eye: float) -> list[list[list[float]]]:
        ratio = self.spec.recorded.mean_diameter_ratio
        inner = ratio and diameter * math.sqrt(2 * ratio**2 - 1)
        found = draw_meridian(diameter, width, eye, self.old["hub_diameter_m"], self.nq, inner)
        return [wall_fractions(wall, 12) for wall in found.walls]

    def pins(self, x: Array) -> dict[str, Any]:
        """Return the pins for departures from the start, which are relative where that is not 0."""
        steps = np.split(x, np.cumsum([value.size for value in self.start.values()])[:-1])
        pins = {
            key: (value + np.where(value, value, 1) * step.reshape(value.shape)).tolist()
            for (key, value), step in zip(self.start.items(), steps, strict=True)
        }
        if "stretch" not in pins:
            return pins
        old, given = self.old, self.spec.impeller
        diameter, eye = given.outlet_diameter or 0.0, old["eye_diameter_m"]
        width = pins.get("impeller.outlet_width", old["outlet_width_m"]) / self.duty.eyes
        fitted = self.walls(*(np.array([diameter, width, eye]) * pins.pop("stretch")).tolist())
        for key, points in zip(_WALLS, fitted, strict=True):
            moved = np.array(points) + np.reshape([0, *pins.get(key, [0] * 7)], (4, 2))
            pins[key] = np.maximum.accumulate(moved.clip(0, 1)).tolist()
        slant = (diameter - (old["inner_outlet_diameter_m"] or diameter)) / 2
        extent = axial_extent(diameter, eye, (eye - old["hub_diameter_m"]) / 2, self.nq)
        return pins | {"recorded.passage_height": math.sqrt(width**2 - slant**2) / 2 + extent}

    def draw(self, pins: Mapping[str, Any]) -> Candidate:
        needs = requirements(
            impeller_kind(_with(self.spec, pins)), self.request, self.old["blades"]
        )
        return draw_candidate(needs, {}, Estimates(needs.aims))

    def misses(self, x: Array) -> Array:
        """Return the relative departure from each figure, and a slight pull towards the start."""
        old, trim, candidate = self.old, self.spec.impeller.trim_diameter, self.draw(self.pins(x))
        impeller, meridian, lines = candidate.impeller, candidate.meridian, candidate.camber.lines
        outlet = math.pi * old["outlet_diameter_m"] * old["outlet_width_m"] / self.duty.eyes
        outlet = float(meridian.area(np.array(1.0))) if impeller.slanted else outlet
        # Each flow angle gives the passage's area there: c1m = u1 / (cot β1 + cot α1).
        capacity = (
            outlet
            * old["outlet_meridional_velocity_m_s"]
            / old["tip_speed_m_s"]
            * old["outlet_diameter_m"]
        )
        approach = 1 / math.tan(math.radians(old["approach_angle_deg"]))
        pairs: list[tuple[Any, Any]] = []
        if trim:
            impeller = trim_impeller(impeller, self.duty.omega, meridian, candidate.camber, trim)
            new = (
                impeller.outlet_width * self.duty.eyes,
                impeller.outlet_angle,
                impeller.vanes.outlet,
            )
            pairs += zip(
                new, (old[_TRIMMED[key]] for key in _TRIMMED if "wrap" not in key), strict=True
            )
        figures = camber_figures(impeller, candidate.camber, trim is not None)
        for line, was, area in zip(
            figures["streamlines"], old["streamlines"], lines.area[0], strict=True
        ):
            cotangents = 1 / math.tan(math.radians(was["flow_angle_deg"])) + approach
            pairs += [
                (line[key], was[key])
                for key in ("inlet_diameter_m", "wrap_angle_deg", "inlet_angle_deg")
            ]
            pairs.append((area, capacity * cotangents / was["inlet_diameter_m"]))
        pairs.append((figures["inlet_throat_area_m2"], old["inlet_throat_area_m2"]))
        measured = {c.name: c.value for c in candidate.checks} | {
            "area_unevenness": meridian.unevenness()
        }
        pairs += [(1 + measured[name], 1 + value) for name, value in self.checks.items()]
        if self.kind.blading.twisted:  # its edge runs evenly from the hub to the shroud
            across = arc_length(meridian.stream_points(lines.edge[-1], FLOW_FRACTIONS))
            pairs += zip(
                lines.edge, np.interp(across, across[[0, -1]], lines.edge[[0, -1]]), strict=True
            )
        return np.append([new / was - 1 for new, was in pairs if was], 1e-6 * x)

    def solve(self) -> dict[str, Any]:
        from scipy.optimize import least_squares

        count = sum(value.size for value in self.start.values())
        x = least_squares(self.misses, np.zeros(count), x_scale=0.1, max_nfev=60).x
        pins = self.pins(x)
        if (trim := self.spec.impeller.trim_diameter) and (short := self.old["splitter_length"]):
            camber = self.draw(pins).camber
            radius, length = camber.lines.radius[:, MEAN], camber.length[:, MEAN]
            left = np.interp(trim / 2, radius, length) / length[STEPS]
            pins["impeller.splitter_length"] = float(np.clip(1 - (1 - short) * left, 0.2, 0.8))
        return pins
