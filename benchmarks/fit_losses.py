"""Fit the four free constants of the default loss model to two published efficiency surfaces.

    python benchmarks/fit_losses.py

It prints the constants for `hydraulics/losses/default.py`. No catalogue pump enters the fit.
"""

import itertools
import math

import numpy as np
from scipy.optimize import least_squares

import geomgen
from hydraulics.duty import Duty
from hydraulics.efficiency import hydraulic_efficiency, market_efficiency, overall_efficiency
from hydraulics.losses import default as loss_model
from hydraulics.machine import Array, Machine

NAMES = ("_BLADE_FRICTION", "_CASING_FRICTION", "_IMPERFECTION", "_SEAL_FLOW")
NOMINAL = np.array([1, 1, 0.005, 2e-4])
# From the regulation's surface to the market's median, by speed.
MEDIAN = {1450: 0.011, 2900: -0.011}


def machines() -> list[Machine]:
    """Pumps over the regulation's scope, which ends at 90 or 140 m and at 150 kW."""
    found = []
    for nq, flow, speed in itertools.product(
        (7.5, 10, 14, 20, 30, 45, 70), (7, 20, 60, 200, 800), MEDIAN
    ):
        head = (speed * math.sqrt(flow / 3600) / nq) ** (4 / 3)
        if 3 <= head <= (90 if speed == 1450 else 140) and 9.81 * flow / 3600 * head <= 130:
            found.append(geomgen.size(flow=flow / 3600, head=head, speed=speed).pump.machine)
    return found


def misses(machine: Machine) -> tuple[float, float]:
    """In overall and in hydraulic efficiency, at the machine's best point."""
    model = loss_model.LossModel(machine)
    point = model(np.array(model.best_flow))
    duty = Duty(model.best_flow, float(point.head), machine.duty.speed)
    market = market_efficiency(duty.flow, duty.specific_speed) + MEDIAN[round(duty.speed)]
    return (
        float(point.efficiency) - (market + overall_efficiency(duty)) / 2,
        float(point.head / point.euler_head) - hydraulic_efficiency(duty),
    )


def main() -> None:
    pumps = machines()

    def residuals(x: Array) -> Array:
        vars(loss_model).update(zip(NAMES, NOMINAL * np.exp(x), strict=True))
        overall, hydraulic = np.array([misses(pump) for pump in pumps]).T
        return np.concatenate([overall, 0.4 * hydraulic, 0.02 * x])

    fit = least_squares(residuals, np.zeros(len(NAMES)))
    for name, value in zip(NAMES, NOMINAL * np.exp(fit.x), strict=True):
        print(f"{name} = {value:.2g}")
    error = np.abs(fit.fun[: len(pumps)])
    print(f"{len(pumps)} pumps: mean error {error.mean():.3f}, largest {error.max():.3f}")


if __name__ == "__main__":
    main()
