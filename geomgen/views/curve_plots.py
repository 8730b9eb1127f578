"""Plots of a pump's predicted curves."""

import numpy as np

from geomgen.pumps.loads import rotor_forces
from geomgen.pumps.protocol import Pump
from geomgen.views.figures import System, key_scale
from geomgen.views.plots import Plot
from hydraulics.machine import Array, Points


def main_curves(points: Points) -> dict[str, Array]:
    """Return head, efficiency, power and NPSHr by their keys in design.json."""
    keys = "head_m", "efficiency", "shaft_power_w", "npsh_required_m"
    return dict(zip(keys, (points.head, points.efficiency, points.power, points.npsh), strict=True))


def curve_plots(pump: Pump, system: System) -> list[Plot]:
    """Plot head, efficiency, power, NPSHr and both thrusts, with the duty on each."""
    curve, duty = pump.characteristic, pump.spec.duty
    flows = np.linspace(0, max(curve.runout_flow, duty.flow), 49)
    points = curve.at(np.append(flows, duty.flow))
    columns = main_curves(points)
    forces = dict(
        zip(("axial_thrust_n", "radial_thrust_n"), rotor_forces(pump, points)[:2], strict=True)
    )
    plots = {}
    for key, values in (columns | {key: force.value for key, force in forces.items()}).items():
        title = key_scale(key, system).label
        plot = plots[key] = Plot(title, "flow_m3_s", key, system, from_zero=True)
        plot.add("predicted", flows, values[:-1])
        plot.add("duty", duty.flow, duty.head if key == "head_m" else values[-1], "point", 1)
    for key, force in forces.items():
        band = np.append(force.low[:-1], force.high[-2::-1])
        plots[key].add("range", np.append(flows, flows[::-1]), band, "shape", 4)
    if duty.npsh_available:
        plots["npsh_required_m"].add("available", flows[[0, -1]], duty.npsh_available, "dashed", 2)
    return list(plots.values())
