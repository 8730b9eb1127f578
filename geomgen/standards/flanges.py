"""Dimensions of standard raised-face steel pipe flanges.

The figures are in ``flanges.csv``, one row per flange, in millimetres.

EN 1092-1 rows are integral flanges (type 21) with a type B face. The standard's thickness
includes the raised face, so it equals ``thickness + face_height`` here. DN 65 in PN 10 and PN 16
has the standard's eight holes, where cast iron and older DIN flanges have four. From DN 700 up,
PN 10 and PN 16 take the thickness of the weld-neck flange (type 11) of the 2018 edition; the
drilling and the face are the same for both types.

ASME B16.5 rows are the inch dimensions converted to the nearest 0.1 mm. Metric tables that round
the outside diameter to 5 mm and the face height to 2 or 7 mm describe the same flanges.
"""

import csv
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from importlib import resources

__all__ = ["Flange", "flanges", "ratings"]

_MM_PER_INCH = Fraction("25.4")

# Working pressure in Pa of material group 1.1 (carbon steel) up to 38 °C.
_CLASS_PRESSURE = {150: 19.6e5, 300: 51.1e5, 600: 102.1e5, 900: 153.2e5}


@dataclass(frozen=True)
class Flange:
    """One size and rating of flange. Lengths are in metres and the pressure in Pa."""

    standard: str  # "en-1092" or "asme-b16.5"
    rating: int  # 16 for PN 16, 150 for Class 150
    name: str  # "DN 100 PN 16" or "NPS 4 Class 150"
    bore: float  # nominal: the DN taken as millimetres, or the NPS as inches
    outside_diameter: float
    thickness: float  # of the drilled disc, without the raised face
    face_diameter: float  # of the raised face
    face_height: float
    bolt_circle: float  # diameter
    holes: int
    hole_diameter: float
    pressure: float  # allowed working pressure (gauge) at room temperature


def ratings(standard: str) -> tuple[int, ...]:
    """Return the ratings of a standard, ascending. An unknown standard is a ValueError.

    >>> ratings("asme-b16.5")
    (150, 300, 600, 900)
    """
    tables = _tables()
    if standard not in tables:
        choices = ", ".join(sorted(tables))
        raise ValueError(f"unknown flange standard {standard!r}; choose from {choices}")
    return tuple(sorted(tables[standard]))


def flanges(standard: str, rating: int) -> tuple[Flange, ...]:
    """Return the flanges of a rating by ascending bore. An unknown rating is a ValueError.

    >>> flanges("en-1092", 16)[0].name
    'DN 15 PN 16'
    """
    known = ratings(standard)
    if rating not in known:
        choices = ", ".join(map(str, known))
        raise ValueError(f"no rating {rating!r} for {standard} flanges; choose from {choices}")
    return _tables()[standard][rating]


@cache
def _tables() -> dict[str, dict[int, tuple[Flange, ...]]]:
    """Read the flanges, by standard and then by rating."""
    text = resources.files(__package__).joinpath("flanges.csv").read_text(encoding="utf-8")
    tables: dict[str, dict[int, tuple[Flange, ...]]] = {}
    for flange in sorted(map(_flange, csv.DictReader(text.splitlines())), key=lambda f: f.bore):
        table = tables.setdefault(flange.standard, {})
        table[flange.rating] = (*table.get(flange.rating, ()), flange)
    return tables


def _flange(row: dict[str, str]) -> Flange:
    standard, rating, size = row["standard"], int(row["rating"]), row["size"]
    if standard == "en-1092":
        name, bore, pressure = f"DN {size} PN {rating}", Fraction(size), rating * 1e5
    else:
        name, pressure = f"NPS {size} Class {rating}", _CLASS_PRESSURE[rating]
        bore = _MM_PER_INCH * sum(map(Fraction, size.split()))  # a size may read "1 1/4"
    return Flange(
        standard=standard,
        rating=rating,
        name=name,
        bore=_metres(bore),
        outside_diameter=_metres(row["outside_diameter"]),
        thickness=_metres(row["thickness"]),
        face_diameter=_metres(row["face_diameter"]),
        face_height=_metres(row["face_height"]),
        bolt_circle=_metres(row["bolt_circle"]),
        holes=int(row["holes"]),
        hole_diameter=_metres(row["hole_diameter"]),
        pressure=pressure,
    )


def _metres(millimetres: str | Fraction) -> float:
    """Convert with one rounding, so that 190.5 mm compares equal to 0.1905."""
    return float(Fraction(millimetres) / 1000)
