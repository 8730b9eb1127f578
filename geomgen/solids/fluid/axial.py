"""The fluid of an axial pump."""

import numpy as np

from geomgen.geometry.casings.axial import PropellerShape
from geomgen.solids.fluid.pieces import (
    Faces,
    cap,
    inlet_pipe,
    merged,
    outlet_pipe,
    row_between_walls,
    through,
)


def axial_regions(shape: PropellerShape, tip_gap: bool) -> dict[str, Faces]:
    """With the discharge cone, but without the bell, the inlet vanes and any bend."""
    tip = shape.tip_radius
    rotor, vanes, bore = shape.rotor, shape.guide_vanes, tip + tip_gap * shape.tip_clearance
    (top, end), (start, last) = (part.row.meridian.hub.poles[[0, -1]] for part in (rotor, vanes))
    front, tail = rotor.front[1] + 1.5 * rotor.front[0], vanes.runs[-1]
    between = {"interface_out": through(end, (bore, end[1]))}
    entry = inlet_pipe(bore, front)
    rotating = merged(
        row_between_walls(rotor.row, "blades", "hub", "shroud", tip_gap),
        {
            "hub": through(rotor.runs[0]) + cap(np.array(rotor.front)),
            "shroud": through((bore, front), (bore, end[1] if tip_gap else top[1])),
            "interface_in": entry["interface_in"],
        },
        between,
    )
    outer = through((bore, end[1]), (bore, start[1]), (tip, start[1]))
    outer += through((tip, last[1]), shape.housing.inside)
    inner = through(end, start) + through(tail) + cap(tail[-1], -1)
    fixed = merged(
        row_between_walls(vanes.row, "vanes", "casing", "casing"),
        {"casing": outer + inner},
        outlet_pipe(shape.housing.inside, 1.0),
        between,
    )
    return {"inlet": entry, "rotor": rotating, "stator": fixed}
