"""A pump's curves, with its operating point and a measured curve beside them."""

import csv
import io
import json
import os
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from geomgen.design.record import viscous_record
from geomgen.errors import InputError
from geomgen.spec import Spec
from geomgen.spec.keys import rules
from geomgen.spec.rules import Number
from hydraulics import calibration
from hydraulics.calibration import Measurement
from hydraulics.characteristic import Characteristic
from hydraulics.machine import Array, Points

# Each model, and the section of a spec that holds its coefficients.
MODELS = {"default": "losses", "tuzson": "tuzson", "veres": "veres"}
KEYS = {
    "head": "head_m",
    "efficiency": "efficiency",
    "power": "shaft_power_w",
    "npsh": "npsh_required_m",
}
MOST_FLOWS = 10_000
_STEPS = 20  # from shut-off to the duty flow
_FINEST, _COARSEST = 50, 10  # steps to run-out


@dataclass(frozen=True, eq=False)
class Curve:
    """This is a predicted curve. `to_dict`, `to_csv` and `plot` are its public members."""

    _document: dict[str, Any] = field(repr=False)
    _dense: Points = field(repr=False)

    def to_dict(self) -> dict[str, Any]:
        """Return what `geomgen curve --json` prints."""
        return dict(json.loads(json.dumps(self._document)))

    def to_csv(self) -> str:
        """Return the points with their losses, in SI, under a header that names the units."""
        rows = [
            {key: value for key, value in point.items() if key != "losses"}
            | {f"loss_{key}": value for key, value in point["losses"].items()}
            for point in self._document["points"]
        ]
        text = io.StringIO()
        writer = csv.DictWriter(text, rows[0], lineterminator="\n")
        writer.writeheader()
        writer.writerows({key: f"{value:.7g}" for key, value in row.items()} for row in rows)
        return text.getvalue()

    def plot(self, path: str | os.PathLike[str], units: str = "si") -> None:
        """Draw the curves into an SVG, PNG or PDF file, in "si" or "us" units."""
        from geomgen.views.charts import write_plot

        write_plot(Path(path), self._document, self._dense, units)


def make_curve(
    spec: Spec,
    model: str,
    curve: Characteristic,
    speed: float | None,
    flows: Sequence[float],
    measured: Measurement | None,
    calibrate: bool,
) -> Curve:
    """Return the curve at `speed`, or at the design's own. No `flows` gives all of it."""
    notes, fitted, rated = [], None, spec.duty.flow
    if speed is not None:
        curve, rated = curve.at_speed(speed), rated * speed / curve.speed
    if measured is not None:
        _demand_flows("the measured flow", measured.flow, 3 * curve.model.best_flow, "its unit")
    if measured is not None and calibrate:
        before = _mean_errors(curve, measured)
        curve = calibration.calibrate(curve, measured, _limits(MODELS[model]))
        fitted = {
            "section": MODELS[model],
            "coefficients": {k: float(f"{v:.4g}") for k, v in asdict(curve.model.factors).items()},
            "mean_errors_before": before,
        }
        if spec.impeller.outlet_diameter is None:
            notes.append(
                "The impeller is not pinned, so putting the coefficients in the spec will size "
                "another pump. Pin the dimensions of the pump that was measured."
            )
    _demand_flows("--at", np.array(flows), curve.largest_flow, "the flow")
    if curve.unstable_below is not None:
        notes.append(
            f"The curve is unstable below {curve.unstable_below * 3600:.3g} m³/h: the head rises "
            f"by {curve.droop:.1%} as the flow grows."
        )
    system = _system(spec, curve, notes)
    document = {
        "name": spec.name,
        "model": model,
        "speed_rpm": curve.speed,
        "points": _rows(curve.at(np.array(flows) if flows else _grid(curve, rated))),
        "best_point": _point(curve, curve.best_flow),
        "shutoff_head_m": float(curve.at(0).head),
        "runout_flow_m3_s": curve.runout_flow,
        "stable": curve.unstable_below is None,
        "unstable_below_m3_s": curve.unstable_below,
        **system,
        "viscous": viscous_record(curve),
        "measured": measured and _comparison(curve, measured),
        "calibration": fitted,
        "notes": [*notes, *curve.remarks],
    }
    reach = max([curve.runout_flow, *flows, *([] if measured is None else measured.flow)])
    return Curve(document, curve.at(np.linspace(0, min(reach, curve.largest_flow), 121)))


def _demand_flows(what: str, flows: Array, largest: float, mend: str) -> None:
    if len(flows) > MOST_FLOWS:
        raise InputError(f"{what} has {len(flows)} values", f"give at most {MOST_FLOWS}")
    if len(flows) and flows.max() > largest:
        raise InputError(
            f"{what} {flows.max() * 3600:.4g} m³/h lies beyond this pump's curve, which ends by "
            f"{largest * 3600:.4g} m³/h",
            f"check {mend}, the speed and the pump's dimensions",
        )


def _grid(curve: Characteristic, rated: float) -> Array:
    """Return even steps that meet the duty flow, and then the run-out."""
    runout = curve.runout_flow
    step = rated / _STEPS
    if not _COARSEST <= runout / step <= _FINEST:
        step = runout / _STEPS
    return np.append(step * np.arange(np.ceil(runout / step - 0.25)), runout)


def _rows(points: Points) -> list[dict[str, Any]]:
    columns = {key: getattr(points, name) for name, key in {"flow": "flow_m3_s", **KEYS}.items()}
    losses = {f"{name}_m": values for name, values in points.head_losses.items()}
    losses |= {f"{name}_w": values for name, values in points.power_losses.items()}
    return [
        {key: float(values[i]) for key, values in columns.items()}
        | {
            "euler_head_m": float(points.euler_head[i]),
            "losses": {key: float(values[i]) for key, values in losses.items()},
        }
        for i in range(len(points.flow))
    ]


def _point(curve: Characteristic, flow: float) -> dict[str, float]:
    (row,) = _rows(curve.at(np.array([flow])))
    return {key: row[key] for key in ("flow_m3_s", *KEYS.values())}


def _system(spec: Spec, curve: Characteristic, notes: list[str]) -> dict[str, Any]:
    """Return the plant's curve and the point where the pump meets it."""
    given = spec.system
    if given.static_head is None and given.flow is None and given.head is None:
        return {"system": None, "operating_point": None}
    static = given.static_head or 0.0
    flow, head = given.flow or spec.duty.flow, given.head or spec.duty.head
    if head < static:
        raise InputError(
            f"system.static_head = {static:.4g} m is above the {head:.4g} m that the plant needs "
            f"at {flow * 3600:.4g} m³/h",
            "lower it, or raise system.head",
            keys="system.static_head system.head",
            value=static,
            limit=head,
        )
    meeting = curve.operating_flow(static, (head - static) / flow**2)
    shutoff = float(curve.at(0).head)
    if meeting is None:
        cause = "needs more head than the pump gives" if static >= shutoff else "runs the pump out"
        notes.append(f"There is no operating point: the system {cause}.")
    elif static > shutoff:
        notes.append("The static head is above the shut-off head, so the pump will not start.")
    elif meeting > curve.runout_flow:
        notes.append("The operating point lies beyond run-out, where the pump may cavitate.")
    return {
        "system": {"static_head_m": static, "flow_m3_s": flow, "head_m": head},
        "operating_point": None if meeting is None else _point(curve, meeting),
    }


def _limits(section: str) -> dict[str, tuple[float, float]]:
    own = {key: rule for key, rule in rules().items() if key.startswith(f"{section}.")}
    return {k.partition(".")[2]: (r.low, r.high) for k, r in own.items() if isinstance(r, Number)}


def _mean_errors(curve: Characteristic, measured: Measurement) -> dict[str, float]:
    found = calibration.errors(curve.at(measured.flow), measured)
    return {KEYS[name]: float(np.nanmean(np.abs(error))) for name, error in found.items()}


def _comparison(curve: Characteristic, measured: Measurement) -> dict[str, Any]:
    def row(columns: Mapping[str, Array], i: int) -> dict[str, float | None]:
        return {KEYS[n]: float(c[i]) if np.isfinite(c[i]) else None for n, c in columns.items()}

    found = calibration.errors(curve.at(measured.flow), measured)
    return {
        "source": measured.source,
        "points": [
            {"flow_m3_s": float(flow), **row(measured.values, i), "errors": row(found, i)}
            for i, flow in enumerate(measured.flow)
        ],
        "mean_errors": _mean_errors(curve, measured),
    }
