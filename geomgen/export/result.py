"""The result of a build, and the JSON in which results are written."""

from __future__ import annotations

import copy
import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from geomgen.checks.check import Check

if TYPE_CHECKING:
    import cadquery as cq


@dataclass(frozen=True)
class Part:
    """This is one finished part, which is written as `<name>.step` and `<name>.stl`.

    `volume` is in m³, `mass` in kg, and `inertia` in kg m² about the shaft. `least_wall` is the
    minimum wall thickness, and `least_wall_at` its point (x, y, z), both in m. `material` is the
    name of its material. `rotates` says whether it turns with the shaft, and `bought` whether it is
    bought in. `touches` names the parts that it rests on, is fastened to or runs in.
    """

    name: str
    volume: float
    mass: float
    inertia: float
    least_wall: float
    least_wall_at: tuple[float, float, float]
    material: str = ""
    rotates: bool = False
    bought: bool = False
    touches: tuple[str, ...] = ()


@dataclass(frozen=True)
class Build:
    """This is a finished build, whose files are in `folder`.

    `solids` holds the solids by name, in millimetres, and `parts` their figures. `checks` are those
    measured on the finished solids.
    """

    folder: Path
    solids: Mapping[str, cq.Solid]
    parts: tuple[Part, ...]
    checks: tuple[Check, ...]
    _document: dict[str, Any] = field(repr=False)

    def to_dict(self) -> dict[str, Any]:
        """Return the content of design.json."""
        return copy.deepcopy(self._document)


def to_json(document: dict[str, Any]) -> str:
    """Return strict JSON in ASCII, which every encoding of a terminal or a pipe carries."""
    return json.dumps(document, indent=2, allow_nan=False) + "\n"
