"""What the pressure asks of a casing: its walls and its cover bolts.

The default design pressure, and the bolts' stresses, spacing and minimum size are our own rules.
"""

import math
from dataclasses import dataclass
from itertools import product
from typing import Any

from geomgen.errors import InputError
from geomgen.geometry.turned import Drilling
from geomgen.standards.materials import Material, Process
from hydraulics.errors import mm

WALL_MARGIN = 1.03  # splines ripple between their points, so walls are drawn this much thicker
THICKEST_WALL = 0.3  # over the impeller's diameter
MIN_INLET_PRESSURE = 1e5  # Pa, gauge: the lowest that is assumed at the suction
# Pa on the core area, from the pressure alone. The second is for covers that the first cannot hold.
_BOLT_STRESSES = (120e6, 240e6)
_THREADS = (
    3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 30, 36, 42, 48, 56, 64, 72, 80, 90, 100, 110, 125, 140, 160,
    180, 200,
)  # fmt: skip


@dataclass(frozen=True)
class CasingPins:
    """These are the values that the user has fixed, in SI units. None leaves one to the method."""

    wall_thickness: float | None = None
    discharge_diameter: float | None = None
    design_pressure: float | None = None
    flange_standard: str | None = None
    flange_rating: int | None = None
    discharge: str = "tangential"
    connection: str | None = None
    inlet_pressure: float = MIN_INLET_PRESSURE  # gauge; it is given, or else assumed
    # The others come from a recorded design. Flanges and threads go by their names.
    suction_flange: str | None = None
    discharge_flange: str | None = None
    front_thickness: float | None = None
    cover_thickness: float | None = None
    tongue_thickness: float | None = None
    joint_thickness: float | None = None
    bolts: int | None = None
    bolt_thread: str | None = None


@dataclass(frozen=True)
class Loading:
    """A loading is the design pressure in Pa, and what has to bear it."""

    pressure: float
    material: Material
    process: Process
    outlet_diameter: float
    inlet_pressure: float = MIN_INLET_PRESSURE

    @property
    def test_pressure(self) -> float:
        """Return 1.5 pd S(20 °C) / S(T), for a test with cold water. The rule is unconfirmed."""
        return 1.5 * self.pressure * self.material.cold_stress / self.material.design_stress

    def figures(self) -> dict[str, Any]:
        """Return its part of the `casing` in design.json."""
        return {
            "material": self.material.name,
            "design_stress_pa": self.material.design_stress,
            "inlet_pressure_pa": self.inlet_pressure,
            "design_pressure_pa": self.pressure,
            "test_pressure_pa": self.test_pressure,
        }

    def pipe_wall(self, bore: float) -> float:
        """Return p D / (2σ) plus the corrosion allowance, or the process's minimum if greater."""
        stressed = self.pressure * bore / (2 * self.material.design_stress)
        minimum = self.process.min_casing_wall(self.outlet_diameter)
        return max(stressed + self.material.corrosion_allowance, minimum)


def design_loading(
    pins: CasingPins, shutoff_pressure: float, material: Material, process: Process, diameter: float
) -> Loading:
    """Take the pinned pressure, or pd = p1 + 1.25 Δp0 with the highest rise Δp0 of the curve.

    API 610 asks for 1.1 Δp0; the 1.25 is ours, as the rise is only predicted. A suction lift counts
    as p1 = 0, since the pump may be flooded.
    """
    pressure = pins.design_pressure or 1.25 * shutoff_pressure + max(pins.inlet_pressure, 0)
    return Loading(pressure, material, process, diameter, pins.inlet_pressure)


def casing_wall(pins: CasingPins, required: float, loading: Loading) -> float:
    """Return the pinned wall, or the required one rounded up to half a millimetre.

    No wall is drawn thicker than 0.3 d2. Where that is too thin, the check of the wall fails.
    """
    diameter = loading.outlet_diameter
    thinnest, thickest = max(0.002 * diameter, 0.0005), THICKEST_WALL * diameter
    if pins.wall_thickness is None:
        return min(math.ceil(required / 0.0005 - 1e-9), math.floor(thickest / 0.0005)) / 2000
    if not thinnest <= pins.wall_thickness <= thickest:
        raise InputError(
            f"casing.wall_thickness is {mm(pins.wall_thickness)}, but round an impeller of "
            f"{mm(diameter)} it must be {mm(thinnest)} to {mm(thickest)}",
            f"{mm(1.001 * required)} would do"
            if required < thickest
            else "no wall in that range holds, so choose a stronger casing.material",
            keys="casing.wall_thickness casing.material",
            value=pins.wall_thickness,
            limit=(thinnest, thickest),
        )
    return pins.wall_thickness


@dataclass(frozen=True)
class Bolts:
    """These are the metric bolts of a cover. Lengths are in metres."""

    count: int
    thread: float
    circle: float  # diameter
    stress: float  # in Pa, that they are chosen for
    load: float  # the stress that the pressure gives them

    @property
    def notes(self) -> tuple[str, ...]:
        if self.stress == _BOLT_STRESSES[0]:
            return ()
        return (f"The cover needs high-strength studs, for {self.stress / 1e6:.0f} MPa.",)

    @property
    def tapping_drill(self) -> float:
        return 0.85 * self.thread

    @property
    def clearance_hole(self) -> float:
        return 1.125 * self.thread

    @property
    def depth(self) -> float:
        """Return the depth of the tapped holes."""
        return 1.5 * self.thread

    @property
    def rim_radius(self) -> float:
        """Return the radius of the cover, and of the boss that it sits on."""
        return self.circle / 2 + self.thread

    def holes(self, entry: float, end: float) -> tuple[Drilling]:
        """Return the clearance holes between two flats at these z."""
        return (Drilling(self.count, self.circle, self.clearance_hole, entry, end),)


def cover_bolts(
    pressure: float, opening_radius: float, wall: float, pins: CasingPins | None = None
) -> Bolts:
    """Return the recorded bolts, or the thinnest, in fours and 3 to 10 threads apart, that hold."""
    pinned = pins and pins.bolt_thread
    for stress, size in product(_BOLT_STRESSES, [int(pinned[1:])] if pinned else _THREADS):
        thread = size / 1000
        radius = opening_radius + max(1.1 * thread, wall + 0.43 * thread)
        force = pressure * math.pi * (radius - thread / 2) ** 2
        by_force = force / (stress * 0.75 * math.pi / 4 * thread**2)
        by_spacing = math.tau * radius / (10 * thread)
        count = (pins and pins.bolts) or 4 * math.ceil(max(by_force, by_spacing) / 4)
        # The minimum size is M6 at a radius of 50 mm.
        stout = pinned or thread >= 0.8 * math.sqrt(opening_radius / 1000)
        # Recorded bolts that are too weak for both stresses are kept, and fail their check.
        holds = count >= by_force or (pinned and stress == _BOLT_STRESSES[-1])
        # Four heavy bolts would leave the gasket slack between them, so stronger studs come first.
        close = pinned or count > 4 or size <= 16 or stress == _BOLT_STRESSES[-1]
        if stout and holds and close and math.tau * radius / count >= 3 * thread:
            return Bolts(count, thread, 2 * radius, stress, stress * by_force / count)
    raise InputError(
        f"no bolts up to M{_THREADS[-1]} hold a cover of {mm(2 * opening_radius)} against "
        f"{pressure / 1e5:.4g} bar",
        "lower casing.design_pressure or the head, or raise the speed",
        keys="casing.design_pressure",
    )
