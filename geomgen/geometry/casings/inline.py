"""What the casings of axial and bowl pumps share: bell mouth, discharge flange and walls.

The proportions of the bell and of the bearing's bore are our own rules.
"""

from dataclasses import dataclass, replace

import numpy as np

from geomgen.errors import InputError
from geomgen.geometry.arrays import Array, on_circle, unit
from geomgen.geometry.casings import nozzles, pressure, walls
from geomgen.geometry.turned import lines
from hydraulics.errors import mm

# Straight pipe that a flow calculation adds to any pump, in its own radius.
INLET_LENGTH, OUTLET_LENGTH = 3.0, 5.0
_BELL_RATIO = 1.6  # of its mouth to its bore
_BELL_LENGTH = 0.9  # over the bore's radius
_LOW_RATING = 10


@dataclass(frozen=True)
class InlineCasing:
    """This holds the wall and the discharge of a casing in line with the shaft, in SI units."""

    loading: pressure.Loading
    shutoff_pressure: float
    wall: float
    required_wall: float
    nozzle: nozzles.Nozzle
    pins: pressure.CasingPins

    @property
    def notes(self) -> tuple[str, ...]:
        return tuple(nozzles.flange_notes(self.loading.material, self.nozzle))

    @property
    def ends(self) -> tuple[nozzles.Nozzle, ...]:
        return (self.nozzle,)

    def figures(self) -> dict[str, float | str]:
        """Return its part of the `casing` in design.json."""
        return {
            "wall_thickness_m": self.wall,
            **self.loading.figures(),
            "discharge_diameter_m": self.nozzle.bore,
            "discharge_flange": self.nozzle.flange.name,
        }


def size_inline_casing(
    loading: pressure.Loading,
    shutoff_pressure: float,
    pins: pressure.CasingPins,
    usual: float,
    limits: tuple[float, float],
    bend: bool = False,
    span: float = 0.0,
    share: float = 1.0,
) -> InlineCasing:
    """Size the wall and the discharge.

    `usual` is the discharge bore that the flow wants, and `limits` bound a pinned one. A `bend`
    needs more wall than a pipe, and so does a casing that is stressed like a pipe `span` impeller
    diameters wide. A `share` of that further wall is drawn.
    """
    pinned = pins.discharge_diameter
    if pinned is not None and not limits[0] <= pinned <= limits[1]:
        raise InputError(
            f"casing.discharge_diameter is {mm(pinned)}, but this pump takes {mm(limits[0])} to "
            f"{mm(limits[1])}",
            "change or remove it",
            keys="casing.discharge_diameter",
            value=pinned,
            limit=limits,
        )
    size = pinned or max(0.94 * usual, limits[0])
    plain = loading.pipe_wall(max(1.25 * size, 1.5 * loading.outlet_diameter))
    required = max(plain, loading.pipe_wall(span * loading.outlet_diameter))
    for _ in range(1 + bend):  # the wall of a bend follows from the bore of its flange
        wall = pressure.casing_wall(pins, plain + share * (required - plain), loading)
        nozzle = nozzles.choose_nozzles(loading, wall, pins, 0.0, size, _LOW_RATING)[1]
        if bend:
            nozzle = replace(nozzle, min_wall=loading.pipe_wall(walls.BEND_FACTOR * nozzle.bore))
            required = max(required, nozzle.min_wall)
    return InlineCasing(loading, shutoff_pressure, wall, required, nozzle, pins)


def offset(run: Array, distance: float) -> Array:
    """Return a smooth run moved away from the shaft, whichever way it leads along it."""
    along = unit(np.gradient(run, axis=0, edge_order=2))
    return run + distance * np.sign(run[-1, 1] - run[0, 1]) * along[:, ::-1] * [1, -1]


def bell(radius: float, z: float, wall: float) -> list[Array]:
    """Return runs from a bore at z, up a quarter ellipse, round the lip and down the outside."""
    angle = np.linspace(0, np.pi / 2, 25)
    axes = max(radius, 4 * wall) * np.array([_BELL_RATIO - 1, _BELL_LENGTH])
    inner = [radius, z] + axes * np.stack([1 - np.cos(angle), np.sin(angle)], axis=-1)
    outer = inner + pressure.WALL_MARGIN * wall * unit(on_circle(-angle) / axes)
    return [inner, *lines(inner[-1], outer[-1]), outer[::-1]]


def shaft_passage(shaft_diameter: float) -> float:
    """Return the radius of a fixed part's bore, which is to take a bearing bush."""
    return 0.6 * shaft_diameter
