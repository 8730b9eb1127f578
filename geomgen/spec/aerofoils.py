"""An aerofoil in a spec: NACA digits, a Selig file, or its points."""

import re
from pathlib import Path
from typing import Any

import numpy as np
from pydantic import ValidationInfo

from geomgen.spec.files import read_text
from geomgen.spec.rules import Rule, is_number
from geomgen.spec.words import quoted
from hydraulics.axial.aerofoil import Aerofoil, from_points, naca

# As a spec holds it. A file is held as its points, so that a stored spec needs no other file.
Foil = str | tuple[tuple[float, float], ...]

MAX_POINTS = 2000
_NUMBER = re.compile(r"(?i)[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?")
_DIGITS = re.compile(r"(?i)(?:naca)?[ _-]?(\d\d(?:\d\d|xx))")


def is_file(value: object) -> bool:
    return isinstance(value, str) and value.lower().endswith((".dat", ".txt"))


def aerofoil(foil: Foil) -> Aerofoil:
    return naca(foil) if isinstance(foil, str) else from_points("from points", np.array(foil))


class AerofoilRule(Rule):
    """This takes four digits, of which the last two may be xx; a .dat file; or [x, y] pairs."""

    def read(self, value: Any, info: ValidationInfo) -> Foil:
        if isinstance(value, Path) or is_file(value):
            value = read_points(value)
        elif match := _DIGITS.fullmatch(str(value).strip()):
            digits = match[1].lower()
            if digits[0] != "0" and digits[1] == "0":
                raise ValueError("a camber needs its place, the second digit, as in 44xx")
            if digits[2:] != "xx" and not 3 <= int(digits[2:]) <= 30:
                raise ValueError("the last two digits are the thickness; give 03 to 30, or xx")
            return digits
        pairs = isinstance(value, list | tuple) and all(
            isinstance(p, list | tuple) and len(p) == 2 and all(map(is_number, p)) for p in value
        )
        if not pairs:
            raise ValueError('give NACA digits such as "4412" or "44xx", or a Selig .dat file')
        if not 11 <= len(value) <= MAX_POINTS or not np.isfinite(np.array(value, float)).all():
            raise ValueError(f"a section has 11 to {MAX_POINTS} points of finite numbers")
        points = tuple((float(x), float(y)) for x, y in value)
        aerofoil(points)
        return points


def read_points(path: str | Path) -> list[list[float]]:
    """Return the points below a file's title. Lednicer's layout is put in Selig's order."""
    text = read_text(Path(path), "aerofoil", "")
    points: list[list[float]] = []
    for number, line in enumerate(text.split("\n"), 1):
        line = line.partition("#")[0].strip()
        cells = re.split(r"[\s;]+", line.replace(", ", " "))
        cells = line.split(",") if len(cells) == 1 else [cell.replace(",", ".") for cell in cells]
        if len(cells) == 2 and all(map(_NUMBER.fullmatch, cells)):
            points.append([float(cell) for cell in cells])
        elif points and line:
            raise ValueError(f"line {number}, {quoted(line)}, is not a point x y")
    if points and sum(points[0]) == len(points) - 1 and min(points[0]) > 1:
        upper = int(points[0][0])
        return points[upper:0:-1] + points[upper + 2 :]
    return points
