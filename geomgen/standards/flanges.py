"""Dimensions of standard pipe flanges. `flange_ratings` has the pressures that they bear.

The figures are in ``flanges.csv``, one row per flange, in millimetres.

EN 1092-1 rows are integral flanges (type 21) with a type B face. The standard's thickness
includes the raised face, so it equals ``thickness + face_height`` here. DN 65 in PN 10 and PN 16
has the standard's eight holes, where cast iron and older DIN flanges have four. From DN 700 up,
PN 10 and PN 16 take the thickness of the weld-neck flange (type 11) of the 2018 edition; the
drilling and the face are the same for both types.

ASME B16.5 rows are the inch dimensions converted to the nearest 0.1 mm. Metric tables that round
the outside diameter to 5 mm and the face height to 2 or 7 mm describe the same flanges.

Classes 125 and 250 are the grey-iron flanges of ASME B16.1, which are drilled as Classes 150 and
300. Class 125 has a flat face. Its thicknesses from NPS 1 to 12, but for 1 1/4, are those of the
Hydraulic Institute's data library. The others, and all of Class 250, are unconfirmed, and Class 250
is drawn with the raised face of Class 300.
"""

import csv
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from importlib import resources

# The lengths that grow with a flange's bore. The height of its raised face does not.
LENGTHS = ("outside_diameter", "thickness", "face_diameter", "bolt_circle", "hole_diameter")

_MM_PER_INCH = Fraction("25.4")


@dataclass(frozen=True)
class Flange:
    """This is one size and rating of flange. Lengths are in metres."""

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


@cache
def ratings(standard: str) -> tuple[int, ...]:
    """Return the ratings of a standard, ascending. An unknown standard is a ValueError.

    >>> ratings("asme-b16.5")
    (125, 150, 250, 300, 600, 900)
    """
    if known := {flange.rating for flange in _table() if flange.standard == standard}:
        return tuple(sorted(known))
    choices = ", ".join(sorted({flange.standard for flange in _table()}))
    raise ValueError(f"unknown flange standard {standard!r}; choose from {choices}")


@cache
def flanges(standard: str, rating: int) -> tuple[Flange, ...]:
    """Return the flanges of a rating by ascending bore. An unknown rating is a ValueError.

    >>> flanges("en-1092", 16)[0].name
    'DN 15 PN 16'
    """
    known = ratings(standard)
    if rating not in known:
        choices = ", ".join(map(str, known))
        raise ValueError(f"no rating {rating!r} for {standard} flanges; choose from {choices}")
    return tuple(f for f in _table() if (f.standard, f.rating) == (standard, rating))


@cache
def _table() -> list[Flange]:
    """Read all the flanges, by ascending bore."""
    text = resources.files(__package__).joinpath("flanges.csv").read_text(encoding="utf-8")
    return sorted(map(_flange, csv.DictReader(text.splitlines())), key=lambda flange: flange.bore)


def _flange(row: dict[str, str]) -> Flange:
    standard, rating, size = row["standard"], int(row["rating"]), row["size"]
    if standard == "en-1092":
        name, bore = f"DN {size} PN {rating}", Fraction(size)
    else:
        name = f"NPS {size} Class {rating}"
        bore = _MM_PER_INCH * sum(map(Fraction, size.split()))  # a size may read "1 1/4"
    lengths = {key: _metres(row[key]) for key in (*LENGTHS, "face_height")}
    holes = int(row["holes"])
    return Flange(standard, rating, name, _metres(bore), holes=holes, **lengths)


def _metres(millimetres: str | Fraction) -> float:
    """Convert with one rounding, so that 190.5 mm compares equal to 0.1905."""
    return float(Fraction(millimetres) / 1000)
