"""The text files of a build: design.json and spec.toml."""

from __future__ import annotations

import json
from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any

from geomgen.checks.check import Check
from geomgen.design.loading import load_spec
from geomgen.errors import InputError
from geomgen.export.result import Part

if TYPE_CHECKING:
    from geomgen.design.design import Design


def design_document(
    design: Design, parts: Iterable[Part], checks: Iterable[Check]
) -> dict[str, Any]:
    """The design with its finished parts, and with the checks that were made on them."""
    document = design.to_dict()
    document["checks"] += map(asdict, checks)
    document["parts"] = [
        {
            "name": part.name,
            "volume_m3": part.volume,
            "mass_kg": part.mass,
            "inertia_kg_m2": part.inertia,
            "least_wall_m": part.least_wall,
            "least_wall_at_m": list(part.least_wall_at),
            "material": part.material,
            "rotates": part.rotates,
            "bought": part.bought,
            "touches": list(part.touches),
        }
        for part in parts
    ]
    return document


def to_json(document: dict[str, Any]) -> str:
    """Strict JSON in ASCII, which every encoding of a terminal or a pipe carries unchanged."""
    return json.dumps(document, indent=2, allow_nan=False) + "\n"


def describes(path: Path, design: Design) -> bool:
    """Whether a file is a spec that gives this design."""
    if not path.is_file():
        return False
    try:
        found = load_spec(path)
    except InputError:
        return False  # what is not a spec describes no pump
    duty = design.spec.duty.model_copy(update={"speed": design.pump.duty.speed})
    return found in (design.spec, design.spec.model_copy(update={"duty": duty}))
