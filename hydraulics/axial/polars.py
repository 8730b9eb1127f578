"""Lift and drag of single sections, from a table that we have calculated with NeuralFoil."""

from dataclasses import dataclass
from functools import cache
from importlib import resources

import numpy as np

from hydraulics.arrays import Array
from hydraulics.axial.aerofoil import Aerofoil
from hydraulics.ranges import Range

_TABLE = "The table of aerofoil polars"
_REYNOLDS = Range(_TABLE, "a Reynolds number", 3e4, 1e7)
_THICKNESSES = Range(_TABLE, "a thickness ratio", 0.04, 0.24)
_POSITIONS = Range(_TABLE, "a camber position", 0.2, 0.6)
_CAMBERS = Range(_TABLE, "a camber", 0, 0.09)


@dataclass(frozen=True, eq=False)
class Polar:
    """A polar holds lift and drag over the angle of attack in degrees, from stall to stall."""

    angle: Array
    lift: Array
    drag: Array

    def angle_for(self, lift: float) -> float:
        return float(np.interp(lift, self.lift, self.angle))

    def drag_for(self, lift: float) -> float:
        return float(np.interp(lift, self.lift, self.drag))


@cache
def _table() -> dict[str, Array]:
    with resources.files(__package__).joinpath("polars.npz").open("rb") as file:
        return {name: values.astype(float) for name, values in np.load(file).items()}


def tabulated(foil: Aerofoil) -> Aerofoil:
    """Return the NACA section of the table whose polar stands for this one's."""
    camber = min(foil.camber, _CAMBERS.high)
    position = min(max(foil.position, _POSITIONS.low), _POSITIONS.high)
    return Aerofoil(foil.name, camber, position, foil.thickness)


def polar(foil: Aerofoil, thickness: float, reynolds: float) -> Polar:
    """Interpolate a polar in the table, which is held at its edges. `thickness` is in chords.

    >>> found = polar(Aerofoil("NACA 4406", 0.04, 0.4, 0.06), 0.06, 3e6)
    >>> np.interp([-0.89, 4.4], found.angle, found.lift).round(1).tolist()
    [0.3, 0.9]
    """
    data = _table()
    table = data["table"]
    for nodes, value in (
        (data["camber"], foil.camber),
        (data["position"], foil.position),
        (data["thickness"], thickness),
        (np.log(data["reynolds"]), np.log(reynolds)),
    ):
        place = float(np.interp(value, nodes, np.arange(len(nodes))))
        below = min(int(place), len(nodes) - 2)
        table = table[below] + (place - below) * (table[below + 1] - table[below])
    lift, drag = table
    zero = int(np.searchsorted(data["angles"], 0))
    stalls = np.flatnonzero(np.diff(lift) < 0.01)
    first = stalls[stalls < zero].max(initial=-1) + 1
    attached = slice(first, stalls[stalls >= zero].min(initial=len(lift)) + 1)
    return Polar(data["angles"][attached], lift[attached], drag[attached])


def polar_remarks(foil: Aerofoil, thickness: float, reynolds: float) -> tuple[str, ...]:
    """Return remarks on a use outside the table. Higher Reynolds numbers matter too little."""
    return (
        *_REYNOLDS.outside(min(reynolds, _REYNOLDS.high)),
        *_THICKNESSES.outside(thickness),
        *_CAMBERS.outside(foil.camber),
        *(_POSITIONS.outside(foil.position) if foil.camber > 0.005 else ()),
    )
