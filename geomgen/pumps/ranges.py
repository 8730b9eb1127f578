"""The ranges in which four in five real pumps lie, round a predicted curve."""

import numpy as np

from geomgen.pumps.settings import build_standard
from geomgen.spec import Spec
from hydraulics.characteristic import Characteristic
from hydraulics.machine import Points
from hydraulics.scatter import Band


def curve_bands(spec: Spec, curve: Characteristic, points: Points) -> dict[str, Band]:
    """Return the bands round points of the curve, by their keys in design.json."""
    duty = curve.model.machine.duty
    flow = duty.pump_flow * (curve.correction.flow_factor if curve.correction else 1)
    return build_standard(spec).scatter.bands(points, flow, duty.specific_speed)


def ranges_at(spec: Spec, curve: Characteristic, flow: float) -> dict[str, list[float]]:
    """Return [low, high] of the shut-off head, and of efficiency and NPSHr at a flow."""
    bands = curve_bands(spec, curve, curve.at(np.array([0, flow])))
    return {
        "efficiency": [float(end[1]) for end in bands["efficiency"]],
        "shutoff_head_m": [float(end[0]) for end in bands["head_m"]],
        "npsh_required_m": [float(end[1]) for end in bands["npsh_required_m"]],
    }
