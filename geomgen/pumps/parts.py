"""A part of a pump: what it is, what it is made of, and what it touches."""

from dataclasses import dataclass

from geomgen.geometry.casings.axial import Housing, HubbedRow
from geomgen.geometry.casings.openings import Opening
from geomgen.geometry.casings.vaned import VanedBody
from geomgen.geometry.casings.volute import VoluteShape
from geomgen.geometry.rotors.bladed import BladedRotor
from geomgen.geometry.rotors.disc import DiscRotor
from geomgen.geometry.turned import Profile
from geomgen.standards.materials import Material

CentrifugalRotor = BladedRotor | DiscRotor
Rotor = CentrifugalRotor | HubbedRow
# `geomgen.solids` makes a solid of each of these, and `geomgen.views` a preview.
Shape = Rotor | VanedBody | Profile | VoluteShape | Housing


@dataclass(frozen=True, eq=False)
class PumpPart:
    """This is one solid in its assembled place, drawn for counter-clockwise rotation.

    `touches` names the parts that it rests on, is fastened to or runs in. A part that holds the
    pressure has `openings`, at which its wetted side ends.
    """

    name: str
    shape: Shape
    material: Material
    touches: tuple[str, ...]
    rotates: bool = False
    bought: bool = False
    openings: tuple[Opening, ...] = ()
