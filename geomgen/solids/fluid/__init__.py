"""The liquid in a pump as solids that meet at interfaces, and as one blade's passage.

Everything is for counter-clockwise rotation, in millimetres.
"""

from dataclasses import dataclass

from geomgen.geometry.casings.axial import HubbedRow, PropellerShape
from geomgen.pumps.protocol import Pump
from geomgen.solids.fluid import axial, centrifugal, pieces
from geomgen.solids.fluid.passage import passage_faces

_SEWING_GAP = 5e-5  # over the diameter


@dataclass(frozen=True)
class Fluid:
    """This holds the faces of each region by patch, and the patches that turn with the shaft."""

    regions: dict[str, pieces.Faces]
    passage: pieces.Faces | None  # a drilled disc has none
    rotating: frozenset[str]
    tolerance: float  # for sewing, in m


def pump_fluid(pump: Pump, side_chambers: bool, tip_gap: bool) -> Fluid:
    """Return a pump's liquid. Without `tip_gap` the casing lies on unshrouded blades' tips."""
    if isinstance(pump.casing, PropellerShape):
        regions = axial.axial_regions(pump.casing, tip_gap)
    else:
        assert not isinstance(pump.rotor, HubbedRow)
        regions = centrifugal.centrifugal_regions(pump.rotor, pump.casing, side_chambers, tip_gap)
    row = pump.row
    rotating = {"blades", "blades_leading", "hub", *([] if row and row.free_tip else ["shroud"])}
    passage = passage_faces(row) if row else None
    return Fluid(regions, passage, frozenset(rotating), _SEWING_GAP * pump.diameter)
