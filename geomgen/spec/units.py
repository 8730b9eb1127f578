"""The units of the pump trade, and the conversion of a written quantity to SI."""

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from geomgen.spec.numerals import plain, split_number
from geomgen.spec.unit_table import Unit, known_units
from geomgen.spec.words import nearest, quoted
from hydraulics.errors import Refusal

# Spellings that are more than a name, as patterns on the lower-case unit.
_SPELLINGS = (
    (r"^(1? ?/ ?min|min\^?-1|r\.p\.m\.?)$", "rpm"),
    (r"^(°|deg|degrees?) ?([cf])(elsius|ahrenheit)?$", r"deg\2"),
    (r"^°k$", "k"),
    (r"^°$", "deg"),
    (r"^(\"|'')", "in"),
    (r"^'$", "ft"),
    (r"^(gpm|gal) ?\((us|uk|imp)\.?\)", r"\2 \1"),
    (r"^(imperial|imp|uk)[. -]*g", "impg"),
    (r"^u\.?s[. -]*g", "usg"),
    (r"^(m|ft) ?(h2o|w\.?c\.?)$", r"\1wc"),
    (r"^(sq|square)\.? ?([a-z]+)", r"\g<2>2"),
    (r"^(cu|cubic)[. ]+([a-z]+)", r"\g<2>3"),
    (r"^kg/cm\^?2$", "kgf/cm2"),
    (r"^(l|m3)/m$", r"\1/min"),
    (r"^(pa|mpa|millipascal)[ .·⋅*-]?s$", r"\1 s"),
    (r"^mpa s$", "millipascal s"),
    (r" per ", "/"),
    (r"μ", "u"),
)
_FACTOR = re.compile(r" ?([/*·⋅.]?) ?([a-z]+)(?:\^|\*\*)?(-?[1-3])?(?![\da-z])")


@dataclass(frozen=True)
class Kind:
    """This is a kind of quantity, with the unit that it is held in and units for a message."""

    noun: str
    unit: str
    usual: tuple[str, ...]
    bare: bool = False  # whether a number without a unit is clear


FLOW = Kind("a flow", "m3/s", ("m3/h", "L/s", "gpm"))
LENGTH = Kind("a length", "m", ("mm", "in"))
HEAD = Kind("a head", "m", ("m", "ft", "bar"))
AREA = Kind("an area", "m2", ("mm2", "in2"))
SPEED = Kind("a speed", "rpm", ("rpm", "1/min", "rad/s"), bare=True)
ANGLE = Kind("an angle", "deg", ("deg", "rad"), bare=True)
PRESSURE = Kind("a pressure", "Pa", ("bar", "kPa", "psi"))
TEMPERATURE = Kind("a temperature", "K", ("°C", "°F", "K"))
DENSITY = Kind("a density", "kg/m3", ("kg/m3", "lb/ft3"))
VISCOSITY = Kind("a viscosity", "m2/s", ("cSt", "cP"))
DYNAMIC_VISCOSITY = Kind("a viscosity", "Pa s", ("cP",))
VELOCITY = Kind("a velocity", "m/s", ("m/s", "ft/s"))
ATMOSPHERE = 101_325.0  # Pa
POWER = Kind("a power", "W", ("kW", "hp"))
_KINDS = (FLOW, POWER, LENGTH, AREA, SPEED, ANGLE, PRESSURE, TEMPERATURE, DENSITY, VISCOSITY)


@lru_cache(maxsize=256)
def _unit(text: str) -> Unit | None:
    """Return the unit of a spelling, if it has one."""
    text = re.sub(r"^M[lL]\b", "megalitre", plain(text).replace("mPa", "millipascal")).lower()
    for pattern, replacement in _SPELLINGS:
        text = re.sub(pattern, replacement, text)
    text = text.removesuffix(".")
    if text in known_units():
        return known_units()[text]
    unit, position = Unit(Fraction(1)), 0
    while match := _FACTOR.match(text, position):
        factor = known_units().get(match[2])
        if factor is None or factor.zero or (position == 0 and match[1]):
            return None
        unit = unit.times(factor, int(match[3] or 1) * (-1 if match[1] == "/" else 1))
        position = match.end()
    return unit if position == len(text) > 0 else None


def _is(unit: Unit, kind: Kind) -> bool:
    held = _unit(kind.unit)
    return held is not None and unit.powers == held.powers


def convert(number: Fraction | float, unit: str, target: str) -> float:
    """Return a number in another unit of the same kind.

    >>> convert(1, "US gpm", "L/min"), convert(68, "°F", "K")
    (3.785411784, 293.15)
    """
    given, wanted = _unit(unit), _unit(target)
    assert given and wanted and given.powers == wanted.powers, (unit, target)
    return float((Fraction(number) * given.factor + given.zero - wanted.zero) / wanted.factor)


def read_quantity(text: str, *kinds: Kind) -> tuple[float, Kind]:
    """Return the value of a text in the unit of whichever kind it is, and that kind.

    The first kind is the expected one. A ValueError says what is wrong and how to mend it.

    >>> read_quantity("12,5 mm", LENGTH)[0]
    0.0125
    """
    kind = kinds[0]
    number, written = split_number(text)
    usual = f"{', '.join(kind.usual[:-1])} or {kind.usual[-1]}"
    if not written:
        if kind.bare:
            return float(number), kind
        example = f"{float(number):g} {kind.usual[0]}"
        raise ValueError(f'the unit is missing; add {usual}, as in "{example}"')
    if kind is SPEED and re.fullmatch(r"hz|1? ?/ ?s|s\^?-1", written.lower()):
        raise Refusal(
            f"{written} is ambiguous: it may be the mains frequency or turns of the shaft a second",
            "give the speed in rpm, or leave it out and set duty.mains_frequency",
            keys="duty.mains_frequency",
        )
    if (unit := _unit(written)) is None:
        match = nearest(written, (name.lower() for name in kind.usual))
        guess = f"did you mean {match}? Use" if match else "use"
        raise ValueError(f"the unit {quoted(written)} is not known; {guess} {usual}")
    for candidate in kinds:
        if _is(unit, candidate):
            return convert(number, written, candidate.unit), candidate
    found = next((f"{other.noun}, " for other in _KINDS if _is(unit, other)), "")
    raise ValueError(f"this is {found}not {kind.noun}; use {usual}")
