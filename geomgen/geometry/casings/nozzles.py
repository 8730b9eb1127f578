"""The suction and the discharge nozzle of a casing, with their flanges or hose spigots.

The room for the nuts and the proportions of a spigot are our own rules.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain

from geomgen.errors import InputError
from geomgen.geometry.casings.pressure import CasingPins, Loading
from geomgen.standards.flange_ratings import IRON_CLASSES, allowed_pressure, is_rated
from geomgen.standards.flanges import LENGTHS, Flange, flanges, ratings
from geomgen.standards.materials import Material
from hydraulics.errors import mm

STANDARDS = ("en-1092", "asme-b16.5")


_HOSES = (10, 13, 16, 19, 22, 25, 32, 38, 45, 50, 63)  # mm inside
_SLEEVE = 1.2  # the wall of a spigot over that of its pipe
_NUT_SEAT = 0.8  # radius kept free round a flange hole, in hole diameters


@dataclass(frozen=True)
class Nozzle:
    """A nozzle is a pipe end. `wall` is its thickness at the flange, where the nuts need room."""

    flange: Flange
    bore: float
    wall: float
    min_wall: float
    pressure: float  # in Pa, that its flange bears in its material at its temperature

    @property
    def nut_room(self) -> float:
        """Return the free length behind the flange that a nut and the end of its bolt need."""
        return 1.5 * self.flange.hole_diameter

    @property
    def length(self) -> float:
        """Return the length of the flange with its raised face."""
        return self.flange.thickness + self.flange.face_height


def choose_nozzles(
    loading: Loading, wall: float, pins: CasingPins, eye: float, discharge: float, lowest: int = 16
) -> tuple[Nozzle, Nozzle]:
    """Return suction and discharge nozzles of one rating, with at least these bores.

    The rating is the first from PN `lowest` or Class 150 that has both sizes, bears the pressure
    and leaves room for the walls. If none does, it is the nearest, and a check says so.
    Unless a standard is pinned, flanges beyond the tables are their largest ones scaled up.
    """
    standard, rating = pins.flange_standard, pins.flange_rating
    discharge_pinned = pins.discharge_diameter is not None
    if recorded := _recorded_nozzles(loading, wall, pins, eye):
        return recorded
    found, listed = [], _series(standard, rating, lowest)
    if rating is None:
        listed = [series for series in listed if _usual(series[0], loading.material, standard)]
    scaled = map(_extended, listed if standard is None and rating is None else ())
    for series in chain(listed, scaled):
        outlet = _nozzle(series, loading, wall, discharge, discharge_pinned)
        inlet = outlet and _nozzle(series, loading, wall, max(eye, outlet.flange.bore), False)
        if outlet and inlet:
            walls = (end.wall / min(end.min_wall, wall) for end in (inlet, outlet))
            merit = min(1, *(end.pressure / loading.pressure for end in (inlet, outlet)), *walls)
            if merit == 1:
                return inlet, outlet
            found.append((merit, inlet, outlet))
    if found:
        return max(found, key=lambda choice: choice[0])[1:]
    given = {"flange_standard": standard, "flange_rating": rating}
    named = [f"casing.{key} ({value})" for key, value in given.items() if value is not None]
    named += [f"casing.discharge_diameter ({mm(discharge)})"] if discharge_pinned else []
    mend = f"change or leave out {' and '.join(named)}, or " if named else ""
    raise InputError(
        f"no standard flange is large enough for a bore of {mm(max(eye, discharge))}",
        f"{mend}share the flow among several pumps",
        keys="casing.flange_standard casing.flange_rating casing.discharge_diameter",
    )


def _usual(flange: Flange, material: Material, standard: str | None) -> bool:
    """Return whether a rating is offered unasked. Grey iron has PN 16, or its own classes."""
    if material.flanges == "grey-iron":
        return flange.rating <= 16 or (standard is not None and flange.rating in IRON_CLASSES)
    return flange.rating not in IRON_CLASSES


def _recorded_nozzles(
    loading: Loading, wall: float, pins: CasingPins, eye: float
) -> tuple[Nozzle, Nozzle] | None:
    """Return the nozzles with the recorded flanges, unless a key of the casing asks for others."""
    if pins.discharge_flange is None:
        return None
    suction = pins.suction_flange or pins.discharge_flange
    names = {"discharge": pins.discharge_flange, "suction": suction}
    for end, name in names.items():
        if name not in _by_name(None, None) and not name.startswith("hose"):
            key = f"recorded.{end}_flange"
            raise InputError(
                f'{key} = "{name}" is in no table', "correct or release it", keys=key, value=name
            )
    outlet, inlet = map(_by_name(pins.flange_standard, pins.flange_rating).get, names.values())
    if not (inlet and outlet) or inlet.bore < eye:
        return None
    bore = pins.discharge_diameter or outlet.bore
    if not 0.97 * bore <= outlet.bore <= 2 * bore + 0.015:
        return None
    return _seated(inlet, inlet.bore, loading, wall), _seated(outlet, bore, loading, wall)


def _by_name(standard: str | None, rating: int | None) -> dict[str, Flange]:
    return {f.name: f for series in _series(standard, rating, 0) for f in _extended(series)}


def hose_nozzles(
    loading: Loading, wall: float, pins: CasingPins, eye: float, discharge: float
) -> tuple[Nozzle, Nozzle] | None:
    """Return spigots with at least these bores, or None if no hose is so large."""
    minimum, found = loading.pipe_wall(eye), []
    names = pins.suction_flange, pins.discharge_flange
    for bore, name in zip((max(eye, discharge), discharge), names, strict=True):
        able = (size for size in _HOSES if size / 1000 - 2 * _SLEEVE * wall >= bore)
        size = next((size for size in _HOSES if name == f"hose, {size} mm"), next(able, None))
        if size is None:
            return None
        hose = size / 1000
        end = Flange(
            "hose", 0, f"hose, {size} mm", hose, 1.06 * hose + 0.0006, 0.8 * hose + 0.006, hose,
            0.25 * hose, 0.0, 0, 0.15 * hose,
        )  # fmt: skip
        pressure = allowed_pressure(end, loading.material)
        found.append(Nozzle(end, hose - 2 * _SLEEVE * wall, wall, minimum, pressure))
    return found[0], found[1]


def _extended(series: tuple[Flange, ...]) -> tuple[Flange, ...]:
    """Add larger, similar flanges, which bear the same pressure, in steps of about a tenth."""
    last = series[-1]

    def scaled(bore: float) -> Flange:
        lengths = {name: getattr(last, name) * bore / last.bore for name in ("bore", *LENGTHS)}
        return replace(last, standard="none", name=f"{last.name}, scaled to {mm(bore)}", **lengths)

    bores = sorted({round(last.bore * 1.1**step * 20) / 20 for step in range(1, 40)})
    return series + tuple(map(scaled, bores))


def flange_notes(material: Material, *nozzles: Nozzle) -> Iterator[str]:
    """Yield a note if any flange is scaled up from the tables, or has no rating in its material."""
    if any(nozzle.flange.standard == "none" for nozzle in nozzles):
        yield "No standard flange suits this size and pressure, so the largest one is scaled up."
    flange = nozzles[-1].flange
    if flange.standard != "hose" and not is_rated(flange, material):
        yield (
            f"The flanges are drilled as {flange.name}, but that rating does not hold in "
            f"{material.name}. By its strength they bear {nozzles[-1].pressure / 1e5:.3g} bar."
        )


def _series(standard: str | None, rating: int | None, lowest: int) -> list[tuple[Flange, ...]]:
    """Return the series of flanges that the pins allow, in order of preference."""
    known = [(s, r) for s in STANDARDS if standard in (None, s) for r in ratings(s)]
    allowed = [(s, r) for s, r in known if (r >= lowest if rating is None else r == rating)]
    return [flanges(*pair) for pair in allowed]


def _nozzle(
    series: tuple[Flange, ...], loading: Loading, wall: float, size: float, pinned: bool
) -> Nozzle | None:
    """Take the smallest flange for this bore, or one of the next two if that seats the nuts."""
    # A bore pinned in inches may take the metric flange of its name, and the reverse.
    large_enough = [flange for flange in series if flange.bore >= size * (0.97 if pinned else 1)]
    nozzles = [_seated(f, size if pinned else f.bore, loading, wall) for f in large_enough[:3]]
    seated = (nozzle for nozzle in nozzles if nozzle.wall >= min(nozzle.min_wall, wall))
    return next(seated, nozzles[0] if nozzles else None)


def _seated(flange: Flange, bore: float, loading: Loading, wall: float) -> Nozzle:
    """Thin the wall as far as the flange's nuts need. It is drawn 6 % full."""
    room = (flange.bolt_circle / 2 - _NUT_SEAT * flange.hole_diameter - bore / 2) / 1.06
    pressure = allowed_pressure(flange, loading.material)
    return Nozzle(flange, bore, min(wall, room), loading.pipe_wall(bore), pressure)
