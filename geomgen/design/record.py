"""A design as plain data: the content of design.json."""

import json
from collections.abc import Iterable, Sequence
from dataclasses import asdict
from operator import attrgetter
from typing import Any

import numpy as np

from geomgen.checks.check import Check
from geomgen.design.pins import figure_pins
from geomgen.design.verdict import verdict
from geomgen.design.workshop import Workshop
from geomgen.pumps.compatibility import applies
from geomgen.pumps.loads import end_thrust, rotor_forces
from geomgen.pumps.protocol import Pump
from geomgen.pumps.selection import asked_duty
from geomgen.pumps.suction import npsh_available
from geomgen.spec import Spec
from geomgen.spec.keys import nest
from geomgen.spec.load import from_python
from hydraulics.characteristic import Characteristic
from hydraulics.duty import GRAVITY
from hydraulics.eye import npsh_margin
from hydraulics.motor import motor_rating

FORMAT_VERSION = 1
_LOAD_FRACTIONS = (0, 0.25, 0.5, 0.75, 1, 1.25)  # of the duty flow


def design_record(
    spec: Spec, pump: Pump, workshop: Workshop, checks: Sequence[Check], notes: Iterable[str]
) -> dict[str, Any]:
    """Return the record. Keys end in their unit, and a key that does not apply is None."""
    duty = pump.duty
    record: dict[str, Any] = {
        "format_version": FORMAT_VERSION,
        "name": spec.name,
        "duty": {
            "flow_m3_s": spec.duty.flow,
            "head_m": spec.duty.head,
            "speed_rpm": duty.speed,
            "specific_speed_nq": asked_duty(spec, duty.speed).specific_speed,
            "npsh_available_m": npsh_available(spec, pump.suction_velocity),
            "stages": duty.stages,
            "stage_head_m": spec.duty.head / duty.stages if duty.stages > 1 else None,
            "rotation": spec.duty.rotation,
        },
        "fluid": {
            "temperature_k": spec.fluid.temperature,
            "density_kg_m3": spec.fluid.density,
            "viscosity_m2_s": spec.fluid.viscosity,
            "vapour_pressure_pa": spec.fluid.vapour_pressure,
        },
        "manufacturing": {
            "process": spec.manufacturing.process,
            "material": pump.material.name,
            "tip_speed_limit_m_s": pump.material.tip_speed,
            **workshop.figures(),
        },
        **pump.figures(),
        "performance": _performance(pump),
        "loads": _loads(pump),
        "viscous": viscous_record(pump.characteristic),
        "pinned": [
            f"{section}.{key}"
            for section in ("impeller", "casing")
            for key, value in getattr(spec, section).model_dump(exclude_unset=True).items()
            if not isinstance(value, str | bool | None) and not key.endswith("aerofoil")
        ],
        "checks": [asdict(check) for check in checks],
        "notes": list(map(str, notes)),
        "verdict": verdict(checks, solids=False),
    }
    # What the figures do not say is added in the form of a spec.
    covered = figure_pins(record)
    record["pinned"] += [
        key for key in covered if key.startswith("recorded.") and key in spec._wording.values
    ]
    rest = {key: attrgetter(key)(spec) for key in spec._wording.values if key not in covered}
    rest |= {k: v for k, v in pump.recorded().items() if v is not None and applies(pump.spec, k)}
    rest = {key: value for key, value in rest.items() if not key.startswith("recorded.depart")}
    return record | {"spec": json.loads(json.dumps(nest(from_python(rest))))}


def viscous_record(characteristic: Characteristic) -> dict[str, float] | None:
    """Return the factors at the BEP, and that point with water."""
    if (correction := characteristic.correction) is None:
        return None
    return {
        "parameter_b": correction.parameter,
        "flow_factor": correction.flow_factor,
        "head_factor": correction.flow_factor,
        "efficiency_factor": characteristic.efficiency_factor,
        "water_flow_m3_s": correction.water.pump_flow,
        "water_head_m": correction.water.pump_head,
    }


def _performance(pump: Pump) -> dict[str, Any]:
    flow, curve, duty = pump.spec.duty.flow, pump.characteristic, pump.duty
    point = curve.at(flow)
    head, npsh = float(point.head), float(point.npsh)
    return {
        "head_m": head,
        "efficiency": float(point.efficiency),
        "hydraulic_efficiency": head / float(point.euler_head),
        "volumetric_efficiency": flow / (flow + float(point.leakage)),
        "shaft_power_w": float(point.power),
        "npsh_required_m": npsh,
        "npsh_advised_m": npsh + npsh_margin(npsh),
        "shutoff_head_m": float(curve.at(0).head),
        "best_flow_m3_s": curve.best_flow,
        "runout_flow_m3_s": curve.runout_flow,
        "head_coefficient": 8 * GRAVITY * head / duty.stages / (duty.omega * pump.diameter) ** 2,
        "suction_specific_speed": duty.speed * (flow / duty.eyes) ** 0.5 / npsh**0.75,
    }


def _loads(pump: Pump) -> dict[str, Any]:
    flow, curve = pump.spec.duty.flow, pump.characteristic
    flows = [fraction * flow for fraction in _LOAD_FRACTIONS]
    points = curve.at(np.array([q for q in flows if q <= max(flow, curve.runout_flow)]))
    forces = dict(
        zip(("axial", "radial", "unsteady_radial"), rotor_forces(pump, points), strict=True)
    )
    rows = [
        {"flow_m3_s": float(q)}
        | {
            f"{name}_thrust{end}_n": float(values[i])
            for name, force in forces.items()
            for end, values in (("", force.value), ("_low", force.low), ("_high", force.high))
        }
        for i, q in enumerate(points.flow)
    ]
    duty = _LOAD_FRACTIONS.index(1)
    power, largest = float(points.power[duty]), max(curve.largest_power, points.power[duty])
    return {
        **{key: value for key, value in rows[duty].items() if key.startswith(("axial", "radial"))},
        "shaft_end_thrust_n": end_thrust(pump),
        "torque_n_m": power / pump.duty.omega,
        "largest_torque_n_m": float(largest) / pump.duty.omega,
        "largest_power_w": float(largest),
        "motor_power_w": motor_rating(power, largest, pump.spec.duty.mains_frequency),
        "against_flow": rows,
    }
