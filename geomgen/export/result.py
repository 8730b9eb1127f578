"""What a build returns."""

from __future__ import annotations

import copy
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from geomgen.checks.check import Check

if TYPE_CHECKING:
    import cadquery as cq


@dataclass(frozen=True)
class Part:
    """One part, written as `<name>.step` and `<name>.stl`. SI.

    `inertia` is about the shaft, and `least_wall_at` is the point (x, y, z) of the thinnest wall.
    `touches` names the parts that it rests on, is fastened to or runs in.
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
    """The folder that was written, its solids by name in millimetres, and their figures.

    `checks` are those measured on the finished solids. `to_dict` gives the content of design.json.
    """

    folder: Path
    solids: Mapping[str, cq.Solid]
    parts: tuple[Part, ...]
    checks: tuple[Check, ...]
    _document: dict[str, Any] = field(repr=False)

    def to_dict(self) -> dict[str, Any]:
        return copy.deepcopy(self._document)
