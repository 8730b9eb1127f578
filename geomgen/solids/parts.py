"""All the solids of a design, in its sense of rotation."""

from collections.abc import Callable
from functools import partial
from typing import Any

import cadquery as cq

from geomgen.design.design import Design
from geomgen.errors import BuildError
from geomgen.geometry.casings.axial import Housing, HubbedRow
from geomgen.geometry.casings.vaned import VanedBody
from geomgen.geometry.casings.volute import VoluteShape
from geomgen.geometry.rotors.bladed import BladedRotor
from geomgen.geometry.rotors.disc import DiscRotor
from geomgen.geometry.turned import Profile
from geomgen.pumps.parts import PumpPart
from geomgen.solids import impeller, inline, turned, volute

_MEND = "release pinned dimensions one at a time to find the cause"
# For each class of shape, this makes the solid from the part's name and its shape.
_MAKERS: dict[type, Callable[[str, Any], cq.Solid]] = {
    BladedRotor: lambda _, rotor: impeller.impeller_solid(rotor),
    DiscRotor: lambda _, rotor: impeller.impeller_solid(rotor),
    HubbedRow: inline.hubbed_solid,
    VanedBody: inline.vaned_solid,
    Profile: turned.turned_solid,
    VoluteShape: lambda _, casing: volute.volute_solid(casing),
    Housing: lambda _, housing: inline.housing_solid(housing),
}


def make_parts(design: Design, progress: Callable[[str], None]) -> dict[str, cq.Solid]:
    """Return the solids by the names of their parts, in millimetres."""
    solids = {}
    for part in design.pump.parts:
        progress(f"Building the {part.name}")
        solids[part.name] = part_solid(part, design)
    return solids


def part_solid(part: PumpPart, design: Design) -> cq.Solid:
    """Return the solid of one part, in millimetres."""
    return made(part.name, partial(_MAKERS[type(part.shape)], part.name, part.shape), design)


def made(name: str, make: Callable[[], cq.Solid], design: Design) -> cq.Solid:
    """Return what `make` gives, checked and in the design's sense of rotation."""
    try:
        solid = make()
    except Exception as error:  # the kernel's exceptions share no base but this one
        if not type(error).__module__.startswith("OCP"):
            raise
        raise BuildError(f"the CAD kernel failed on the {name} ({error!r}); {_MEND}") from error
    return checked(name, solid, design.spec.duty.rotation == "cw")


def checked(name: str, solid: cq.Solid, clockwise: bool) -> cq.Solid:
    """Return a valid solid in its sense of rotation. Its faces keep their order."""
    solid = solid.mirror("YZ").Solids()[0] if clockwise else solid
    if not solid.isValid():
        raise BuildError(f"the {name} is not a valid solid; {_MEND}")
    return solid
