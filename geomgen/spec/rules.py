"""The rules for what a single field accepts. A rule's ValueError gives the cause and the mend."""

import math
import re
from dataclasses import dataclass
from numbers import Real
from typing import Any, get_args

from pydantic import GetCoreSchemaHandler, ValidationInfo
from pydantic_core import CoreSchema, core_schema

from geomgen.spec import units
from geomgen.spec.numerals import split_number
from geomgen.spec.words import suggestion
from geomgen.standards.flanges import ratings
from hydraulics.duty import GRAVITY, Liquid
from hydraulics.errors import Refusal

# These are other spellings of a choice, in lower case and without their punctuation.
_ALIASES = {
    "cw": ["clockwise"],
    "ccw": ["counterclockwise", "anticlockwise"],
    "gulich": ["gülich", "guelich"],
    "lazarkiewicz": ["łazarkiewicz"],
    "greyiron": ["grayiron", "castiron", "greycastiron", "graycastiron"],
    "aluminium": ["aluminum"],
    "duplex": ["duplexsteel", "duplexstainless", "duplexstainlesssteel"],
    "nickelalloy": ["nickel", "inconel", "inconel718"],
    "titanium": ["ti6al4v"],
    "metalprinting": ["slm", "dmls", "lpbf"],
    "rectangle": ["rectangular"],
    "trapezoid": ["trapezoidal"],
    "round": ["circular"],
    "centreline": ["centerline"],
    "en1092": ["en", "en10921"],
    "asmeb165": ["asme", "ansi", "ansib165"],
}


def is_number(value: object) -> bool:
    """Return whether a value is a real number. To Python a bool is one, but not to a user."""
    return isinstance(value, Real) and not isinstance(value, bool)


class Rule:
    """A rule annotates a field of a model, and reads its value before pydantic checks the type."""

    def read(self, value: Any, info: ValidationInfo) -> object:
        raise NotImplementedError

    def __get_pydantic_core_schema__(
        self, source: Any, handler: GetCoreSchemaHandler
    ) -> CoreSchema:
        return core_schema.with_info_before_validator_function(
            lambda value, info: None if value is None else self.read(value, info), handler(source)
        )


@dataclass(frozen=True)
class Measure(Rule):
    """This is a quantity between two limits, which are written as a message shows them.

    A number is SI, unless the validation context has `units_required`.
    """

    kind: units.Kind
    low: str
    high: str
    datum: str = ""  # of a pressure: "g" for gauge, "a" for absolute, "ga" for either as gauge

    def read(self, value: Any, info: ValidationInfo) -> float:
        if not is_number(value) and not isinstance(value, str):
            raise ValueError(f'give {self.kind.noun} as text with its unit, like "{self.high}"')
        if isinstance(value, str) or (info.context or {}).get("units_required"):
            number = self._from_text(str(value), info)
        elif not math.isfinite(number := float(value)):
            raise ValueError("this is not a finite number")
        low, high = (units.read_quantity(text, self.kind)[0] for text in (self.low, self.high))
        if not low <= number <= high:
            cause = "too large" if number > high else "too small"
            if number <= 0 <= low and self.kind is not units.TEMPERATURE:
                cause = "negative" if number else "zero"
            mend = f"give {self.kind.noun} from {self.low} to {self.high}"
            raise Refusal(f"this is {cause}", mend, limit=(low, high))
        return number

    def _from_text(self, text: str, info: ValidationInfo) -> float:
        if self.kind is units.HEAD:
            number, kind = units.read_quantity(text, units.HEAD, units.PRESSURE)
            density = (info.context or {}).get("density", Liquid().density)
            return number / (density * GRAVITY) if kind is units.PRESSURE else number
        if self.kind is units.VISCOSITY:
            number, kind = units.read_quantity(text, units.VISCOSITY, units.DYNAMIC_VISCOSITY)
            # Without a density in the data its own error is on the way, and this value unused.
            density = info.data.get("density", Liquid().density)
            return number / density if kind is units.DYNAMIC_VISCOSITY else number
        if self.datum and (match := re.search(r"(?i)(bar|psi|[km]?pa) ?\(?(a|abs|g)\)?\s*$", text)):
            if match[2][0].lower() not in self.datum:
                datum = "a gauge" if self.datum == "g" else "an absolute"
                raise ValueError(f"give {datum} pressure, in {match[1]} or {match[1]}{self.datum}")
            text = text[: match.end(1)]
            if self.datum == "ga" and match[2][0].lower() == "a":
                return units.read_quantity(text, self.kind)[0] - units.ATMOSPHERE
        return units.read_quantity(text, self.kind)[0]


@dataclass(frozen=True)
class Count(Rule):
    """This is a whole number between two limits."""

    low: int
    high: int

    def read(self, value: Any, info: ValidationInfo) -> int:
        match = re.fullmatch(r"\+?(\d{1,9})(\.0*)?", str(value).strip())
        if not match or not self.low <= int(match[1]) <= self.high:
            mend = f"give a whole number from {self.low} to {self.high}"
            raise Refusal(mend, limit=(self.low, self.high))
        return int(match[1])


@dataclass(frozen=True)
class Number(Rule):
    """This is a number without a unit between two limits. It may be written in per cent."""

    low: float
    high: float

    def read(self, value: Any, info: ValidationInfo) -> float:
        number, unit = split_number(str(value))
        read = float(number / 100 if unit else number)
        if unit not in ("", "%") or not self.low <= read <= self.high:
            mend = f"give a number from {self.low:g} to {self.high:g}, without a unit"
            raise Refusal(mend, limit=(self.low, self.high))
        return read


class Flag(Rule):
    """This is yes or no."""

    def read(self, value: Any, info: ValidationInfo) -> bool:
        word = str(value).strip().lower()
        if word not in ("true", "yes", "false", "no"):
            raise ValueError("give true or false")
        return word in ("true", "yes")


class Choice(Rule):
    """This is one of some words, whatever its case and however its parts are joined."""

    def __init__(self, choices: Any) -> None:
        """`choices` is a Literal type or a collection of words."""
        self.choices: tuple[str, ...] = get_args(choices) or tuple(choices)

    def read(self, value: Any, info: ValidationInfo) -> str:
        letters = re.sub(r"[\W_]", "", str(value).lower())
        letters = next((word for word, others in _ALIASES.items() if letters in others), letters)
        for choice in self.choices:
            if isinstance(value, str) and re.sub(r"\W", "", choice) == letters:
                return choice
        raise ValueError(f"this is not known; {suggestion(str(value), self.choices)}")


class Kind(Rule):
    """This is the name of a kind. The validation context lists them by section, under "kinds"."""

    def __init__(self, section: str) -> None:
        self.section = section

    def read(self, value: Any, info: ValidationInfo) -> str:
        return Choice((info.context or {})["kinds"][self.section]).read(value, info)


@dataclass(frozen=True)
class Designation(Rule):
    """This is a text of a fixed form, such as the name of a thread."""

    pattern: str
    example: str

    def read(self, value: Any, info: ValidationInfo) -> str:
        if not re.fullmatch(self.pattern, str(value)):
            raise ValueError(f'give a name like "{self.example}"')
        return str(value)


class MainsFrequency(Rule):
    """This is 50 or 60, with or without Hz."""

    def read(self, value: Any, info: ValidationInfo) -> int:
        number, unit = split_number(str(value))
        if number not in (50, 60) or unit.lower() not in ("", "hz"):
            raise ValueError("give 50 or 60 (Hz)")
        return int(number)


class FlangeRating(Rule):
    """This is the number of a rating: 16, "PN16", "Class 150" or "150#"."""

    def read(self, value: Any, info: ValidationInfo) -> int:
        text = str(value).strip().lower()
        for standard, pattern in (
            ("en-1092", r"(?:pn)?[ -]?(\d{1,4})"),
            ("asme-b16.5", r"(?:class|cl\.?|#)?[ -]?(\d{1,4}) ?(?:#|lbs?)?"),
        ):
            if (match := re.fullmatch(pattern, text)) and int(match[1]) in ratings(standard):
                return int(match[1])
        pn, classes = (", ".join(map(str, ratings(name))) for name in ("en-1092", "asme-b16.5"))
        raise ValueError(f"this rating is not known; choose from PN {pn} or Class {classes}")


class Name(Rule):
    """This is one short line of text."""

    longest = 80

    def read(self, value: Any, info: ValidationInfo) -> str:
        name = " ".join(str(value).split()) if isinstance(value, str) or is_number(value) else ""
        visible = re.sub("[\u200c\u200d]", "", name)  # some scripts need the zero-width joiners
        if not visible or len(name) > self.longest or not visible.isprintable():
            raise ValueError(f"give a text of 1 to {self.longest} printable characters")
        return name
