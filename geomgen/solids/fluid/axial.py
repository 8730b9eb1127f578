"""The fluid of an axial pump."""

import numpy as np

from geomgen.geometry.casings.axial import PropellerShape
from geomgen.solids.fluid import pieces
from geomgen.solids.fluid.pieces import Faces, merged
from geomgen.solids.turned import through


def axial_regions(shape: PropellerShape, tip_gap: bool) -> dict[str, Faces]:
    """Return the regions with the discharge cone, but without bell, inlet vanes or any bend."""
    tip = shape.tip_radius
    rotor, vanes, bore = shape.rotor, shape.guide_vanes, tip + tip_gap * shape.tip_clearance
    (top, end), (start, last) = (part.row.meridian.hub.poles[[0, -1]] for part in (rotor, vanes))
    front, tail = rotor.front[1] + 1.5 * rotor.front[0], vanes.runs[-1]
    between = {"interface_out": through(end, (bore, end[1]))}
    entry = pieces.inlet_pipe(bore, front)
    walls = {
        "hub": through(rotor.runs[0]) + pieces.cap(np.array(rotor.front)),
        "shroud": through((bore, front), (bore, end[1] if tip_gap else top[1])),
        "interface_in": entry["interface_in"],
    }
    blades = pieces.row_between_walls(rotor.row, "blades", "hub", "shroud", tip_gap)
    outer = through((bore, end[1]), (bore, start[1]), (tip, start[1]))
    outer += through((tip, last[1]), shape.housing.inside)
    inner = through(end, start) + through(tail) + pieces.cap(tail[-1], -1)
    row = pieces.row_between_walls(vanes.row, "vanes", "casing", "casing")
    outlet = pieces.outlet_pipe(shape.housing.inside, 1.0)
    fixed = merged(row, {"casing": outer + inner}, outlet, between)
    return {"inlet": entry, "rotor": merged(blades, walls, between), "stator": fixed}
