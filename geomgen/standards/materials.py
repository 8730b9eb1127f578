"""Materials, and what each manufacturing process can make.

The sand-casting table and grey iron's limits are published figures. The other limits are our own
round values for a first design.
"""

from dataclasses import dataclass

# Automatic thicknesses lie this far over a process's limit.
OVER_LIMIT = 1.02


@dataclass(frozen=True)
class Material:
    """A material has a density in kg/m³, a wall's design stress in Pa, and a tip speed in m/s."""

    name: str
    density: float
    design_stress: float
    tip_speed: float
    corrosion_allowance: float  # m, added to a pressure wall
    temperature: float  # K, the highest at which the figures hold
    shrinkage: float = 0.0  # of a casting's lengths as it cools: the patternmaker's allowance

    def bears(self, tip_speed: float, temperature: float) -> bool:
        """Return whether it bears a tip speed in m/s at a temperature in K."""
        return self.tip_speed >= tip_speed and self.temperature >= temperature


# The design stress is a tenth of the tensile strength for brittle and for printed materials,
# and a fifth for ductile castings.
MATERIALS = {
    material.name: material
    for material in (
        Material("grey-iron", 7200, 25e6, 55, 0.002, 473.15, 0.010),
        Material("ductile-iron", 7100, 80e6, 80, 0.002, 573.15, 0.008),
        Material("carbon-steel", 7850, 97e6, 100, 0.003, 573.15, 0.020),
        Material("stainless-steel", 7900, 97e6, 100, 0.001, 573.15, 0.023),
        Material("bronze", 8800, 50e6, 55, 0.001, 473.15, 0.015),
        Material("aluminium", 2700, 46e6, 55, 0.001, 393.15, 0.013),
        Material("pla", 1240, 5e6, 30, 0, 318.15),
        Material("petg", 1270, 4.5e6, 30, 0, 333.15),
        Material("nylon", 1010, 4.5e6, 30, 0, 353.15),
        Material("resin", 1180, 4.5e6, 30, 0, 318.15),
    )
}

_IRONS = ("grey-iron", "ductile-iron", "carbon-steel", "stainless-steel")
_CASTABLE = (*_IRONS, "bronze", "aluminium")
_METALS = ("stainless-steel", "carbon-steel", "bronze", "aluminium")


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
PRINTING = {"sls": 0.0002, "fdm": 0.0002, "sla": 0.0001}  # with the allowance of a bore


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
        Process("sand-casting", _CASTABLE, 0.003, 0.006, 0.005, 1 / 80, 100e-6),
        Process("investment-casting", _METALS, 0.0015, 0.003, 0.003, 1 / 150, 25e-6),
        Process("machining", (*_METALS, *_IRONS[:2], "nylon"), 0.001, 0.003, 0.003, 1 / 200, 10e-6),
        Process("sls", ("nylon",), 0.001, 0.002, 0.002, 1 / 100, 50e-6),
        Process("fdm", ("petg", "pla", "nylon"), 0.0012, 0.0015, 0.002, 1 / 100, 100e-6),
        Process("sla", ("resin",), 0.0008, 0.001, 0.002, 1 / 100, 15e-6),
    )
}


def choose_material(
    process: Process, named: str | None, tip_speed: float, temperature: float
) -> Material:
    """Return the one named, else the process's first that bears the tip speed and the heat."""
    if named is not None:
        return MATERIALS[named]
    offered = [MATERIALS[name] for name in process.materials]
    able = [m for m in offered if m.bears(tip_speed, temperature)]
    return able[0] if able else max(offered, key=lambda m: (m.tip_speed, m.temperature))
