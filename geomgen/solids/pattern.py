"""What a foundry needs of a rotor: its pattern, and the core of its passages."""

import cadquery as cq

from geomgen.geometry.casings.axial import HubbedRow
from geomgen.geometry.rotors.bladed import BladedRotor
from geomgen.geometry.rotors.disc import DiscRotor
from geomgen.pumps.parts import Rotor
from geomgen.solids import impeller, inline, kernel, passages
from geomgen.solids.turned import through

_PRINT = 0.06  # the length of a core's prints, over the diameter


def pattern_solid(cast: Rotor) -> cq.Solid:
    """Make the pattern at the size of the cold casting."""
    if isinstance(cast, HubbedRow):
        return inline.hubbed_solid("pattern", cast)
    if isinstance(cast, DiscRotor):
        return impeller.disc_solid(cast, holes=False)
    return impeller.impeller_solid(cast)


def core_solid(cast: BladedRotor) -> cq.Solid:
    """Make the passages of one eye, held together by prints round the rim and over the eye."""
    row, length = cast.row, _PRINT * 2 * cast.outline.radius
    hub, shroud = row.meridian.walls
    pitch = impeller.trailing_faces(row) + [passages.wall_face(row, wall) for wall in (hub, shroud)]
    low, high, outward = hub.poles[-1], shroud.poles[-1], length * row.meridian.outlet_normal
    rim = through(low, low + outward, high + outward, high)
    top = cast.outline.neck_top + length
    eye = through(shroud.poles[0], (shroud.poles[0, 0], top), (0, top))
    eye += through(hub.poles[0], (0, hub.poles[0, 1]))
    faces = [*passages.sewn_row(row, pitch), *rim, *eye]
    return kernel.sew("core", faces, passages.sewing_tolerance(row))
