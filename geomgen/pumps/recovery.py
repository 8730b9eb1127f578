"""Recover what the shape needs from a design.json that has no `spec`, as release 0.1.0 wrote it.

Such a file lacks the walls' control points, the place of the leading edge, the twist and the skew
of the blades, and what a trim has cut off. They are fitted to the figures that it has: the
diameter, the flow angle and the wrap of each streamline, and the throat between the blades. The
fit rests on `draw_meridian`, and the tests of the released files hold that function to it.
"""

import math
from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from geomgen.geometry.arrays import Array, arc_length
from geomgen.geometry.blades.streamlines import FLOW_FRACTIONS, MEAN, STEPS
from geomgen.geometry.meridian import Meridian, axial_extent, draw_meridian, wall_fractions
from geomgen.geometry.rotors.trim import trim_impeller
from geomgen.pumps.candidate import Candidate
from geomgen.pumps.centrifugal.drawing import Estimates, draw_candidate
from geomgen.pumps.centrifugal.figures import camber_figures
from geomgen.pumps.centrifugal.sizing import requirements, sizing_request
from geomgen.pumps.compatibility import applies, validated
from geomgen.pumps.impellers import impeller_kind
from geomgen.pumps.selection import asked_duty, sizing_duty
from geomgen.pumps.settings import process, with_keys
from geomgen.spec import Spec
from geomgen.standards.materials import MATERIALS
from hydraulics.errors import Refusal
from hydraulics.sizing import size_impeller

Record = Mapping[str, Any]
# These checks are measured on the shape alone, and so tell more of it.
_SHAPE_CHECKS = ("outlet_opening", "solidity", "blade_gap_ratio", "area_unevenness")
_TRIMMED = {
    "impeller.outlet_width": "outlet_width_m",
    "impeller.outlet_angle": "outlet_angle_deg",
    "impeller.wrap_angle": "wrap_angle_deg",
    "recorded.trailing_edge_thickness": "trailing_edge_thickness_m",
}
_ANGLES = ("wrap_angle_deg", "inlet_angle_deg", "outlet_angle_deg")
_EDGE = "recorded.leading_edge"
_WALLS = ("impeller.hub_points", "impeller.shroud_points")


def recovered_pins(record: Record, values: Mapping[str, Any]) -> dict[str, Any]:
    """Return by "section.key", in SI, the pins that the `values` of its figures lack."""
    motor = record["loads"]["motor_power_w"]
    prints = {piece["name"] for piece in record.get("prints") or ()}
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
        if record["casing"]["inlet_vanes"]:
            pins["recorded.assumed"] = "casing.inlet_aerofoil"
    else:
        spec, old = validated(values), record["impeller"]
        diameter = old.get("untrimmed_diameter_m") or old["outlet_diameter_m"]
        limits = process(spec).class_thicknesses(diameter)
        lows = {check["name"]: check["low"] for check in record["checks"]}
        rim = lows.get("shroud_thickness_rim", limits.shroud_rim)  # the limits of its own day
        inner = lows.get("shroud_thickness_inner", limits.shroud_inner)
        pins["recorded.shroud_rim"] = max(0.012 * diameter, 1.02 * rim)
        pins["recorded.shroud_inner"] = max(0.018 * diameter, 1.02 * inner)
        if "cover_opening_m" in record["casing"]:
            pins["recorded.front_thickness"] = _front_wall(record)
        if old["streamlines"]:
            pins |= _Fit(record, with_keys(spec, pins)).solve()
    return {key: value for key, value in pins.items() if value is not None}


def _front_wall(record: Record) -> float:
    """Return the thickness that release 0.1.0 gave it: that of a clamped plate, at 20 °C."""
    casing, material = record["casing"], MATERIALS[record["manufacturing"]["material"]]
    outer = casing["cutwater_diameter_m" if casing["kind"] == "annular" else "cover_opening_m"]
    span = outer - record["impeller"]["eye_diameter_m"]
    stressed = span * math.sqrt(0.125 * casing["design_pressure_pa"] / material.cold_stress)
    return float(max(casing["wall_thickness_m"], stressed + material.corrosion_allowance))


def _columns(rows: list[dict[str, float]]) -> dict[str, Array]:
    return {key: np.array([row[key] for row in rows]) for key in rows[0]}


class _Fit:
    """This fits the unknowns of one impeller. `start` holds the first guess of each."""

    def __init__(self, record: Record, spec: Spec) -> None:
        self.spec, self.duty, correction = sizing_duty(spec)
        self.old, self.kind = record["impeller"], impeller_kind(self.spec)
        self.request = sizing_request(self.kind, self.duty, correction)
        self.checks = [check for check in record["checks"] if check["name"] in _SHAPE_CHECKS]
        asked = asked_duty(spec, self.duty.speed).specific_speed
        self.nq = record["duty"]["specific_speed_nq"] * self.duty.specific_speed / asked
        self.walls = cache(self._walls)
        self.like: Meridian | None = None
        start: dict[str, Any] = {}
        if applies(self.spec, _WALLS[0]):
            # The walls were fitted to an early candidate, and then stretched to the last one.
            start["stretch"] = np.ones(3)
            start |= dict.fromkeys(_WALLS, np.zeros(7))  # the moves of their control points
        if self.kind.blading.twisted:
            start["recorded.twist"] = 0.0
            if "impeller.angle_law" in record["pinned"]:
                start["impeller.angle_law"] = np.full(3, self.old["outlet_angle_deg"])
            else:
                start["recorded.skew"] = 0.0
        if self.spec.impeller.trim_diameter:
            lacking = (key for key in _TRIMMED if applies(self.spec, key))
            start |= {key: self.old[_TRIMMED[key]] for key in lacking}
            if "impeller.angle_law" in start:
                del start["impeller.wrap_angle"]
        self.pinned_walls = [key for key in _WALLS if key in record["pinned"]]
        self.start = {key: np.array(value, dtype=float) for key, value in start.items()}

    def _walls(self, diameter: float, width: float, eye: float) -> list[list[list[float]]]:
        ratio = self.spec.recorded.mean_diameter_ratio
        inner = ratio and diameter * math.sqrt(2 * ratio**2 - 1)
        found = draw_meridian(diameter, width, eye, self.old["hub_diameter_m"], self.nq, inner)
        return [wall_fractions(wall, 12) for wall in found.walls]

    def pins(self, x: Array) -> dict[str, Any]:
        """Return the pins for multiples `x` of the start, or for 1 + x where the start is 0."""
        steps = np.split(x - 1, np.cumsum([value.size for value in self.start.values()]))[:-1]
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
            moved = np.array(points) + np.reshape([0, *pins[key]], (4, 2))
            pins[key] = np.maximum.accumulate(moved.clip([0, 0.02], [0.98, 1])).tolist()
        slant = (diameter - (old["inner_outlet_diameter_m"] or diameter)) / 2
        extent = axial_extent(diameter, eye, (eye - old["hub_diameter_m"]) / 2, self.nq)
        return pins | {"recorded.passage_height": math.sqrt(width**2 - slant**2) / 2 + extent}

    def draw(self, pins: Mapping[str, Any]) -> Candidate:
        """Draw the impeller, with its leading edge where the streamlines have their diameters."""
        kind = impeller_kind(with_keys(self.spec, pins))
        needs = requirements(kind, self.request, self.old["blades"])
        impeller = size_impeller(needs.request, needs.proposal, needs.vanes, needs.pins, needs.aims)
        self.like = meridian = kind.meridian(self.duty, impeller, self.like)  # which spares a fit
        t = np.linspace(0, 1, 2001)
        radii = meridian.stream_points(t[:, None], FLOW_FRACTIONS)[..., 0].T
        lines = zip(self.old["streamlines"], radii, strict=True)
        edge = [np.interp(line["inlet_diameter_m"] / 2, radius, t) for line, radius in lines]
        needs = replace(needs, kind=impeller_kind(with_keys(kind.spec, {_EDGE: edge})))
        return draw_candidate(needs, {}, Estimates(needs.aims, meridian=meridian))

    def misses(self, x: Array, blades: bool) -> Array:
        """Return the relative departure from each figure of the walls, and of the `blades`."""
        old, candidate = self.old, self.draw(self.pins(x))
        impeller, meridian, lines = candidate.impeller, candidate.meridian, candidate.camber.lines
        diameter, trim = old["outlet_diameter_m"], self.spec.impeller.trim_diameter
        outlet = math.pi * diameter * old["outlet_width_m"] / self.duty.eyes
        outlet = float(meridian.area(np.array(1.0))) if impeller.slanted else outlet
        # Each flow angle gives the passage's area there, as c1m = u1 / (cot β1 + cot α1).
        was = _columns(old["streamlines"])
        angles = was["flow_angle_deg"], old["approach_angle_deg"]
        cotangents = sum(1 / np.tan(np.radians(angle)) for angle in angles)
        flow = outlet * old["outlet_meridional_velocity_m_s"] / old["tip_speed_m_s"]
        pairs = [(lines.area[0], flow * cotangents * diameter / was["inlet_diameter_m"])]
        if self.kind.blading.twisted:  # its edge runs evenly from the hub to the shroud
            across = arc_length(meridian.stream_points(lines.edge[-1], FLOW_FRACTIONS))
            pairs.append((lines.edge, np.interp(across, across[[0, -1]], lines.edge[[0, -1]])))
        if trim:
            impeller = trim_impeller(impeller, self.duty.omega, meridian, candidate.camber, trim)
            pairs.append((impeller.outlet_width * self.duty.eyes, old["outlet_width_m"]))
        if blades:
            new = camber_figures(impeller, candidate.camber, trim is not None)
            measured = {check.name: check.value for check in candidate.checks}
            measured["area_unevenness"] = meridian.unevenness()
            pairs += [(1 + measured[c["name"]], 1 + c["value"]) for c in self.checks]
            now = _columns(new["streamlines"])
            pairs += [(1 + now[key], 1 + was[key]) for key in _ANGLES]
            pairs.append((new["inlet_throat_area_m2"] or 1, old["inlet_throat_area_m2"] or 1))
            pairs.append((impeller.vanes.outlet, old["trailing_edge_thickness_m"]))
            if not trim:
                pairs.append((self.kind.outline(self.duty, candidate).length, old["length_m"]))
        return np.hstack([new / was - 1 for new, was in pairs])

    def fitted(self, x: Array, keys: Collection[str], blades: bool, pull: float) -> Array:
        """Return x with the unknowns of these `keys` moved. `pull` holds them near their start."""
        from scipy.optimize import least_squares

        free = np.array([k in keys for k, value in self.start.items() for _ in value.flat], bool)

        def misses(moved: Array) -> Array:
            trial = x.copy()
            trial[free] = moved
            try:
                return np.append(self.misses(trial, blades), pull * (moved - x[free]))
            except Refusal:  # a step that gives no blade is rejected like any that is too long
                return np.ones(count + len(moved))

        count = len(self.misses(np.ones(len(x)), blades))
        if free.any():  # the steps are long enough to pass over the noise of the walls' own fit
            x = x.copy()
            x[free] = least_squares(
                misses, x[free], x_scale=0.1, diff_step=1e-4, xtol=1e-6, gtol=1e-12, max_nfev=25
            ).x
        return x

    def solve(self) -> dict[str, Any]:
        """Fit the walls and then the blades. Walls that had pinned points are fitted with both."""
        x, walls = np.ones(sum(v.size for v in self.start.values())), self.pinned_walls
        passage = {"stretch", "impeller.outlet_width", *_WALLS}
        x = self.fitted(x, walls or passage - {*_WALLS}, False, 0.01 if walls else 1e-6)
        x = self.fitted(x, self.start.keys() - passage, True, 1e-6)
        if walls:  # the figures cannot fix all their points, so those stay near the usual ones
            x = self.fitted(x, (self.start.keys() - passage) | {*walls}, True, 1e-3)
        elif np.abs(self.misses(x, True)).max() > 1e-4:
            x = self.fitted(x, self.start.keys() - {*_WALLS}, True, 1e-6)
        pins = self.pins(x) | {"recorded.assumed": " and ".join(walls) or None}
        camber = self.draw(pins).camber
        pins[_EDGE] = camber.lines.edge.tolist()
        if (trim := self.spec.impeller.trim_diameter) and (short := self.old["splitter_length"]):
            radius, length = camber.lines.radius[:, MEAN], camber.length[:, MEAN]
            left = np.interp(trim / 2, radius, length) / length[STEPS]
            pins["impeller.splitter_length"] = float(np.clip(1 - (1 - short) * left, 0.2, 0.8))
        return pins
