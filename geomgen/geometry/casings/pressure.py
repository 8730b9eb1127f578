"""What the pressure asks of a casing: its walls, its cover bolts and its flanges."""

import math
from dataclasses import dataclass, replace
from itertools import chain, product

from geomgen.errors import InputError
from geomgen.standards.flanges import Flange, flanges, ratings
from geomgen.standards.materials import Material, Process
from hydraulics.errors import mm

STANDARDS = ("en-1092", "asme-b16.5")

_SHAPE_FACTOR = 1.6  # stress in a scroll over that in a plain cylinder of its diameter
# Pa on the core area, from the pressure alone. The second is for covers that the first cannot hold.
_BOLT_STRESSES = (120e6, 240e6)
_THREADS = (
    3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 30, 36, 42, 48, 56, 64, 72, 80, 90, 100, 110, 125, 140, 160,
    180, 200,
)  # fmt: skip
_FLANGE_LENGTHS = (
    "bore", "outside_diameter", "thickness", "face_diameter", "bolt_circle", "hole_diameter",
)  # fmt: skip
HOSE_PRESSURE = 6e5  # Pa, with a clip
_HOSES = (10, 13, 16, 19, 22, 25, 32, 38, 45, 50, 63)  # mm inside
_SLEEVE = 1.2  # the wall of a spigot over that of its pipe
_NUT_SEAT = 0.8  # radius kept free round a flange hole, in hole diameters


@dataclass(frozen=True)
class Loading:
    """The design pressure in Pa, and what has to bear it."""

    pressure: float
    material: Material
    process: Process
    outlet_diameter: float

    def shell_wall(self, diameter: float) -> float:
        """Least wall of a scroll: that of a pipe 1.6 times as wide, as it is slit and not round."""
        return self.pipe_wall(_SHAPE_FACTOR * diameter)

    def pipe_wall(self, bore: float) -> float:
        """p D/(2σ) and the corrosion allowance, or the least that the process makes."""
        stressed = self.pressure * bore / (2 * self.material.design_stress)
        minimum = self.process.min_casing_wall(self.outlet_diameter)
        return max(stressed + self.material.corrosion_allowance, minimum)

    def plate_wall(self, span: float) -> float:
        """Least thickness of a clamped flat plate, with bending up to 1.5 σ, and the allowance."""
        stressed = span * math.sqrt(0.1875 * self.pressure / (1.5 * self.material.design_stress))
        return stressed + self.material.corrosion_allowance


@dataclass(frozen=True)
class Bolts:
    """The metric bolts of the cover. Lengths are in metres."""

    count: int
    thread: float
    circle: float  # diameter
    stress: float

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
        """Of the tapped holes."""
        return 1.5 * self.thread

    @property
    def rim_radius(self) -> float:
        """Of the cover, and of the boss that it sits on."""
        return self.circle / 2 + self.thread


def cover_bolts(pressure: float, opening_radius: float, wall: float) -> Bolts:
    """The thinnest bolts, in fours and 3 to 10 threads apart, that hold the cover down."""
    for stress, thread in product(_BOLT_STRESSES, (size / 1000 for size in _THREADS)):
        radius = opening_radius + max(1.1 * thread, wall + 0.43 * thread)
        force = pressure * math.pi * (radius - thread / 2) ** 2
        by_force = force / (stress * 0.75 * math.pi / 4 * thread**2)
        count = 4 * math.ceil(max(by_force, math.tau * radius / (10 * thread)) / 4)
        stout = thread >= 0.8 * math.sqrt(opening_radius / 1000)  # M6 at a radius of 50 mm
        if stout and math.tau * radius / count >= 3 * thread:
            return Bolts(count, thread, 2 * radius, stress)
    raise InputError(
        f"no bolts up to M{_THREADS[-1]} hold a cover of {mm(2 * opening_radius)} against "
        f"{pressure / 1e5:.4g} bar; lower casing.design_pressure or the head, or raise the speed"
    )


@dataclass(frozen=True)
class Nozzle:
    """A pipe end. `wall` is its thickness at the flange, where the nuts must have room."""

    flange: Flange
    bore: float
    wall: float
    min_wall: float

    @property
    def nut_room(self) -> float:
        """The free length behind the flange that a nut and the end of its bolt need."""
        return 1.5 * self.flange.hole_diameter

    @property
    def length(self) -> float:
        """Of the flange with its raised face."""
        return self.flange.thickness + self.flange.face_height


def choose_nozzles(
    loading: Loading,
    wall: float,
    *,
    eye: float,
    discharge: float,
    discharge_pinned: bool,
    standard: str | None,
    rating: int | None,
    lowest: int = 16,
) -> tuple[Nozzle, Nozzle]:
    """Suction and discharge nozzles of one rating, with bores of at least `eye` and `discharge`.

    The rating is the first from PN `lowest` or Class 150 that has both sizes, bears the pressure
    and leaves room for the walls. If none does, it is the nearest, and a check says so.
    Unless a standard is pinned, flanges beyond the tables are their largest ones scaled up.
    """
    found, listed = [], _series(standard, rating, lowest)
    scaled = map(_extended, listed if standard is None and rating is None else ())
    for series in chain(listed, scaled):
        outlet = _nozzle(series, loading, wall, discharge, discharge_pinned)
        inlet = outlet and _nozzle(series, loading, wall, max(eye, outlet.flange.bore), False)
        if outlet and inlet:
            walls = (end.wall / min(end.min_wall, wall) for end in (inlet, outlet))
            merit = min(1, outlet.flange.pressure / loading.pressure, *walls)
            if merit == 1:
                return inlet, outlet
            found.append((merit, inlet, outlet))
    if found:
        return max(found, key=lambda choice: choice[0])[1:]
    pins = {"flange_standard": standard, "flange_rating": rating}
    named = [f"casing.{key} ({value})" for key, value in pins.items() if value is not None]
    named += [f"casing.discharge_diameter ({mm(discharge)})"] if discharge_pinned else []
    mend = f"change or leave out {' and '.join(named)}, or " if named else ""
    raise InputError(
        f"no standard flange is large enough for a bore of {mm(max(eye, discharge))}; {mend}"
        "share the flow among several pumps"
    )


def hose_nozzles(
    loading: Loading, wall: float, eye: float, discharge: float
) -> tuple[Nozzle, Nozzle] | None:
    """Spigots with at least these bores, or None if no hose is so large."""
    minimum, found = loading.pipe_wall(eye), []
    for bore in (max(eye, discharge), discharge):
        size = next((size for size in _HOSES if size / 1000 - 2 * _SLEEVE * wall >= bore), None)
        if size is None:
            return None
        hose = size / 1000
        end = Flange(
            "hose", 0, f"hose, {size} mm", hose, 1.06 * hose + 0.0006, 0.8 * hose + 0.006, hose,
            0.25 * hose, 0.0, 0, 0.15 * hose, HOSE_PRESSURE,
        )  # fmt: skip
        found.append(Nozzle(end, hose - 2 * _SLEEVE * wall, wall, minimum))
    return found[0], found[1]


def _extended(series: tuple[Flange, ...]) -> tuple[Flange, ...]:
    """Similar flanges bear the same pressure. The bores go on in steps of about a tenth."""
    last = series[-1]
    bores = sorted({round(last.bore * 1.1**step * 20) / 20 for step in range(1, 40)})
    return series + tuple(
        replace(
            last,
            standard="none",
            name=f"{last.name}, scaled to {mm(bore)}",
            **{name: getattr(last, name) * bore / last.bore for name in _FLANGE_LENGTHS},
        )
        for bore in bores
    )


def flange_notes(*nozzles: Nozzle) -> tuple[str, ...]:
    if all(nozzle.flange.standard != "none" for nozzle in nozzles):
        return ()
    return ("No standard flange suits this size and pressure, so the largest one is scaled up.",)


def _series(standard: str | None, rating: int | None, lowest: int) -> list[tuple[Flange, ...]]:
    """The series of flanges that the pins allow, in order of preference."""
    if standard is not None and standard not in STANDARDS:
        choices = ", ".join(STANDARDS)
        raise InputError(f"casing.flange_standard is {standard!r}; choose from {choices}")
    known = [(s, r) for s in STANDARDS if standard in (None, s) for r in ratings(s)]
    allowed = [(s, r) for s, r in known if (r >= lowest if rating is None else r == rating)]
    if not allowed:
        choices = ", ".join(str(r) for _, r in known)
        raise InputError(f"casing.flange_rating is {rating}; choose from {choices}")
    return [flanges(*pair) for pair in allowed]


def _nozzle(
    series: tuple[Flange, ...], loading: Loading, wall: float, size: float, pinned: bool
) -> Nozzle | None:
    """The smallest of a series that takes this bore, or one of the next two to seat the nuts."""
    # A bore pinned in inches may take the metric flange of its name, and the reverse.
    large_enough = [flange for flange in series if flange.bore >= size * (0.97 if pinned else 1)]
    nozzles = []
    for flange in large_enough[:3]:
        bore = size if pinned else flange.bore
        free = flange.bolt_circle / 2 - _NUT_SEAT * flange.hole_diameter - bore / 2
        room = free / 1.06  # the wall is drawn a little full
        nozzles.append(Nozzle(flange, bore, min(wall, room), loading.pipe_wall(bore)))
    seated = (nozzle for nozzle in nozzles if nozzle.wall >= min(nozzle.min_wall, wall))
    return next(seated, nozzles[0] if nozzles else None)
