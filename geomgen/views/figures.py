"""How a key of design.json and its value read in a table."""

import math
import re
from dataclasses import dataclass
from functools import cache
from typing import Literal

from geomgen.errors import InputError
from geomgen.spec.units import convert
from geomgen.spec.words import quoted

System = Literal["si", "us"]

# The ending of a key: the unit of its value, then the units shown in SI and in US tables.
# A longer ending comes before the shorter one that it ends in.
_UNITS = {
    "kg_m3": ("kg/m3", "kg/m³", "lb/ft³"),
    "kg_m2": ("kg m2", "kg·m²", "lb·ft²"),
    "kg_m": ("kg m", "g·mm", "g·in"),
    "m3_s": ("m3/s", "m³/h", "gpm"),
    "m2_s": ("m2/s", "cSt", "cSt"),
    "m_s": ("m/s", "m/s", "ft/s"),
    "n_m": ("N m", "N·m", "lbf·ft"),
    "m3": ("m3", "cm³", "in³"),
    "m2": ("m2", "mm²", "in²"),
    "m": ("m", "mm", "in"),
    "deg": ("deg", "°", "°"),
    "rpm": ("rpm", "rpm", "rpm"),
    "w": ("W", "kW", "hp"),
    "pa": ("Pa", "bar", "psi"),
    "k": ("K", "°C", "°F"),
    "n": ("N", "N", "lbf"),
    "kg": ("kg", "kg", "lb"),
}
# Units that depend on what is measured: the ending, a pattern of the name, and the units shown.
_SPECIAL = (
    ("m", r"\b(head|npsh|loss)", ("m", "m", "ft")),
    ("pa", r"stress", ("Pa", "MPa", "psi")),
    ("pa", r"vapour", ("Pa", "kPa", "psi")),
)
_SIGNIFICANT = 4


@dataclass(frozen=True)
class Scale:
    """A scale has a value's label, the unit in which it is held, and that in which it is shown."""

    label: str
    held: str
    unit: str

    @property
    def factor(self) -> float:
        """Return the factor from the unit held to the unit shown, if they have the same zero."""
        if self.unit == self.held:
            return 1.0
        return 100.0 if self.unit == "%" else convert(1, self.held, self.unit)

    def text(self, value: object, like: float = 0.0) -> str:
        """Write a value in the unit shown, without that unit.

        It can take the decimals of `like`.
        """
        if value is None:
            return "-"
        if isinstance(value, bool):
            return "yes" if value else "no"
        if isinstance(value, list | tuple):
            return ", ".join(map(self.text, value))
        if not isinstance(value, int | float) or not math.isfinite(value):
            return str(value)
        if self.unit == "%":
            return f"{100 * value:.1f}"
        if self.unit == self.held == "" and isinstance(value, int):
            return str(value)
        if like:
            return f"{value * self.factor:z.{_decimals(like * self.factor)}f}"
        number = value if self.unit == self.held else convert(value, self.held, self.unit)
        return f"{number:.1f}" if self.held in ("deg", "K") else rounded(number)


def unit_system(units: str) -> System:
    """Return the name of a system of units, or refuse it."""
    if units not in ("si", "us"):
        raise InputError(f'units = {quoted(units)}: choose "si" or "us"', value=units)
    return "si" if units == "si" else "us"


def _decimals(number: float) -> int:
    return max(0, _SIGNIFICANT - 1 - math.floor(math.log10(abs(number))))


def rounded(number: float) -> str:
    """Write four significant figures, without an exponent or trailing zeros.

    >>> rounded(315.749), rounded(0.0123456), rounded(123456.7), rounded(30.0)
    ('315.7', '0.01235', '123457', '30')
    """
    if abs(number) < 1e-9:
        return "0"
    decimals = _decimals(number)
    text = f"{number:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def split_key(key: str) -> tuple[str, str]:
    """Return the name in a key, and the ending that gives its unit.

    >>> split_key("tip_speed_m_s"), split_key("blades")
    (('tip_speed', 'm_s'), ('blades', ''))
    """
    ending = next((ending for ending in _UNITS if key.endswith(f"_{ending}")), "")
    return (key[: -len(ending) - 1] if ending else key), ending


def label(name: str) -> str:
    """Return the words for a name.

    >>> label("npsh_required"), label("specific_speed_nq")
    ('NPSH required', 'Specific speed nq')
    """
    words = re.sub(r"\b(npsh|stl)\b", lambda match: match[0].upper(), name.replace("_", " "))
    words = words.replace("de haller", "de Haller")
    return words[:1].upper() + words[1:]


@cache
def key_scale(key: str, system: System) -> Scale:
    """Return how to show the value of a key.

    >>> scale = key_scale("shutoff_head_m", "us")
    >>> scale.label, scale.text(30.48), scale.unit
    ('Shutoff head', '100', 'ft')
    """
    name, ending = split_key(key)
    return _scale(label(name), ending, "", system)


def check_scale(name: str, unit: str, system: System) -> Scale:
    """Return how to show the value and the range of a check, whose unit is written out."""
    ending = re.sub(r"[/· ]", "_", unit.lower().replace("²", "2").replace("³", "3"))
    return _scale(label(name), ending, unit, system)


def _scale(words: str, ending: str, unit: str, system: System) -> Scale:
    if ending not in _UNITS:
        percent = not unit and words.lower().endswith(("efficiency", "head error"))
        return Scale(words, unit, "%" if percent else unit)
    special = (row for end, name, row in _SPECIAL if end == ending and re.search(name, words, re.I))
    held, si, us = next(special, _UNITS[ending])
    return Scale(words, held, si if system == "si" else us)
