"""Make hydraulics/axial/polars.npz, the lift and drag of NACA four-digit sections, with NeuralFoil.

    pip install -e ".[polars]" && python benchmarks/make_polars.py

The boundary layers are tripped at 5 % of the chord, as the flow in a pump is turbulent.
"""

import itertools
from pathlib import Path

import neuralfoil
import numpy as np

from hydraulics.axial.aerofoil import Aerofoil

AXES = {
    "camber": (0, 0.02, 0.04, 0.06, 0.09),
    "position": (0.2, 0.4, 0.6),
    "thickness": (0.04, 0.06, 0.09, 0.12, 0.16, 0.24),
    "reynolds": (3e4, 1e5, 3e5, 1e6, 3e6, 1e7),
}
ANGLES = np.arange(-12.0, 21.0)


def polar(camber: float, position: float, thickness: float, reynolds: float) -> np.ndarray:
    points = Aerofoil("", camber, position, thickness).outline(thickness, 100)[::-1]
    result = neuralfoil.get_aero_from_coordinates(
        np.stack([points.real, points.imag], axis=-1),
        alpha=ANGLES,
        Re=reynolds,
        xtr_upper=0.05,
        xtr_lower=0.05,
        model_size="xxlarge",
    )
    return np.array([result["CL"], result["CD"]])


def main() -> None:
    table = np.array([polar(*case) for case in itertools.product(*AXES.values())], np.float16)
    np.savez_compressed(
        Path(__file__).parents[1] / "hydraulics" / "axial" / "polars.npz",
        table=table.reshape(*map(len, AXES.values()), 2, len(ANGLES)),
        angles=ANGLES,
        **AXES,
    )


if __name__ == "__main__":
    main()
