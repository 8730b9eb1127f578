"""Materials, and what each manufacturing process can make.

The materials are in ``materials.csv``, whose sources and limits docs/strength.md gives. The
sand-casting table is a published one. The processes' other limits are our own round values.
"""

import csv
import math
from dataclasses import dataclass, replace
from importlib import resources

import numpy as np

# Automatic thicknesses lie this far over a process's limit.
OVER_LIMIT = 1.02
ZERO_CELSIUS = 273.15
ROOM = ZERO_CELSIUS + 20


@dataclass(frozen=True)
class Material:
    """This is a material at one `temperature`, in SI units.

    Its `family` is "brittle", "plastic", "cast", or "wrought" if it has no casting factor.
    """

    name: str
    family: str
    flanges: str  # the group of the flange tables that rates it, or "" if none does
    density: float
    modulus: float  # that of a plastic is halved, for creep
    poisson: float
    yield_strength: float  # at 20 °C; half the tensile strength if it is brittle or a plastic
    cold_tip_speed: float
    corrosion_allowance: float  # added to a pressure wall
    shrinkage: float  # of a casting's lengths as it cools: the patternmaker's allowance
    min_temperature: float
    stresses: tuple[tuple[float, float], ...]  # the design stress over the rising temperature
    temperature: float = ROOM

    def at(self, temperature: float) -> "Material":
        return replace(self, temperature=temperature)

    def derated(self, factor: float) -> "Material":
        """Return the material with all its strength times a factor."""
        return replace(
            self,
            stresses=tuple((kelvin, factor * stress) for kelvin, stress in self.stresses),
            yield_strength=factor * self.yield_strength,
            cold_tip_speed=math.sqrt(factor) * self.cold_tip_speed,
        )

    @property
    def brittle(self) -> bool:
        """Return whether it breaks before it yields, as grey iron and printed plastics do."""
        return self.family in ("brittle", "plastic")

    @property
    def max_temperature(self) -> float:
        return self.stresses[-1][0]

    @property
    def in_range(self) -> bool:
        return self.min_temperature - 1e-6 <= self.temperature <= self.max_temperature + 1e-6

    @property
    def cold_stress(self) -> float:
        return self.stresses[0][1]

    @property
    def design_stress(self) -> float:
        """Return S at its temperature. Outside its range, where a check fails, S keeps its value.

        >>> MATERIALS["stainless-steel"].at(ZERO_CELSIUS + 175).design_stress
        73500000.0
        """
        kelvins, stresses = np.array(self.stresses).T
        return float(np.interp(self.temperature, kelvins, stresses))

    @property
    def tip_speed(self) -> float:
        """Return the highest tip speed, which falls with the root of the design stress."""
        return self.cold_tip_speed * math.sqrt(self.design_stress / self.cold_stress)


def _read() -> dict[tuple[str, str], Material]:
    """Return the table by name and process. A row without a process holds for any other."""
    text = resources.files(__package__).joinpath("materials.csv").read_text(encoding="utf-8")
    table = {}
    for name, process, family, flanges, *numbers, curve in list(csv.reader(text.splitlines()))[1:]:
        density, gpa, poisson, mpa, tip, allowance, shrinkage, coldest = map(float, numbers)
        points = (map(float, point.split(":")) for point in curve.split())
        stresses = tuple((ZERO_CELSIUS + celsius, 1e6 * stress) for celsius, stress in points)
        table[name, process] = Material(
            name, family, flanges, density, 1e9 * gpa, poisson, 1e6 * mpa, tip, allowance / 1000,
            shrinkage, ZERO_CELSIUS + coldest, stresses,
        )  # fmt: skip
    return table


_TABLE = _read()
MATERIALS = {name: material for (name, process), material in _TABLE.items() if not process}
_IRONS = ("grey-iron", "ductile-iron")
_ALLOYS = ("duplex", "ca6nm", "aluminium-bronze", "nickel-alloy", "titanium")
_CASTABLE = (*_IRONS, "carbon-steel", "stainless-steel", "bronze", "aluminium", *_ALLOYS)
_METALS = ("stainless-steel", "carbon-steel", "bronze", "aluminium")
_MACHINED = (*_METALS, *_IRONS, "nylon", "aluminium-6061", *_ALLOYS)
_PRINTED_METALS = ("stainless-steel", "aluminium", "nickel-alloy", "titanium")


@dataclass(frozen=True)
class Thicknesses:
    """These are the minimum thicknesses of an impeller, in metres."""

    vane_outlet: float
    vane_middle: float
    vane_inlet: float
    shroud_rim: float
    shroud_inner: float


# Sand casting, in inches: the largest impeller diameter of a row, then the five `Thicknesses`.
_SAND_TABLE = (
    (11, 7 / 32, 5 / 16, 1 / 8, 1 / 8, 3 / 16),
    (15, 1 / 4, 3 / 8, 3 / 16, 5 / 32, 5 / 16),
    (19, 9 / 32, 7 / 16, 3 / 16, 3 / 16, 3 / 8),
    (23, 5 / 16, 1 / 2, 1 / 4, 7 / 32, 7 / 16),
    (31, 11 / 32, 9 / 16, 1 / 4, 1 / 4, 9 / 16),
    (35, 3 / 8, 5 / 8, 5 / 16, 5 / 16, 5 / 8),
    (39, 7 / 16, 11 / 16, 5 / 16, 3 / 8, 11 / 16),
    (50, 1 / 2, 3 / 4, 3 / 8, 7 / 16, 3 / 4),
)
_INCH = 0.0254

CASTING = ("sand-casting", "investment-casting")
# These are the printing processes, with the allowance of a bore. One in metal is reamed.
PRINTING = {"sls": 0.0002, "fdm": 0.0002, "sla": 0.0001, "metal-printing": 0.0}


@dataclass(frozen=True)
class Process:
    """A process is a way to make the parts. Lengths are in metres."""

    name: str
    materials: tuple[str, ...]  # the first is the default
    thinnest: float  # vane or shroud
    narrowest: float  # passage that can be cored, reached or cleared of support
    casing_wall: float  # minimum wall of the smallest casing
    casing_growth: float  # further wall for each metre of impeller diameter
    roughness: float  # of the wetted surfaces, as an equivalent sand grain
    casting_factor: float = 1.0  # on the strength of a material whose figures are those of a bar

    def material(self, name: str) -> Material:
        """Return a material as this process leaves it."""
        found = _TABLE.get((name, self.name), MATERIALS[name])
        return found.derated(self.casting_factor) if found.family == "wrought" else found

    @property
    def prints(self) -> bool:
        return self.name in PRINTING

    @property
    def bore_allowance(self) -> float:
        """Return by how much a bore is drawn oversize, as printed holes come out small."""
        return PRINTING.get(self.name, 0.0)

    def machining_stock(self, outlet_diameter: float) -> float:
        """Return the stock on each surface of a casting that is to be turned."""
        rough = self.name == "sand-casting"
        return (0.0015 + outlet_diameter / 200) if rough else (0.0005 + outlet_diameter / 400)

    def min_casing_wall(self, outlet_diameter: float) -> float:
        """Return the thinnest casing wall that the process makes reliably at this size."""
        return self.casing_wall + self.casing_growth * outlet_diameter

    def min_thicknesses(self, outlet_diameter: float) -> Thicknesses:
        """Return the minimum vane and shroud thicknesses of an impeller of this diameter.

        Sand casting follows the foundry table from 6 to 50 in, and its last row in proportion
        above that.

        >>> PROCESSES["sand-casting"].min_thicknesses(0.32).vane_outlet
        0.00635
        """
        inches = outlet_diameter / _INCH
        if self.name != "sand-casting" or inches <= 6:
            return Thicknesses(*[self.thinnest] * 5)
        largest, *row = next((row for row in _SAND_TABLE if inches <= row[0]), _SAND_TABLE[-1])
        return Thicknesses(*(value * _INCH * max(1, inches / largest) for value in row))


# From the coarsest process to the finest.
PROCESSES = {
    process.name: process
    for process in (
        Process("sand-casting", _CASTABLE, 0.003, 0.006, 0.005, 1 / 80, 100e-6, 0.8),
        Process("investment-casting", _METALS + _ALLOYS, 0.0015, 0.003, 0.003, 1 / 150, 25e-6, 0.8),
        Process("machining", _MACHINED, 0.001, 0.003, 0.003, 1 / 200, 10e-6),
        Process("sls", ("nylon",), 0.001, 0.002, 0.002, 1 / 100, 50e-6),
        Process("fdm", ("petg", "pla", "nylon", "abs"), 0.0012, 0.0015, 0.002, 1 / 100, 100e-6),
        Process("sla", ("resin",), 0.0008, 0.001, 0.002, 1 / 100, 15e-6),
        Process("metal-printing", _PRINTED_METALS, 0.0008, 0.0015, 0.0015, 1 / 200, 50e-6, 0.7),
    )
}
