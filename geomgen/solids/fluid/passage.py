"""The fluid round one blade, for a periodic calculation."""

import cadquery as cq
import numpy as np
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge
from OCP.BRepPrimAPI import BRepPrimAPI_MakeRevol
from OCP.gp import gp

from geomgen.geometry.arrays import smoothed, smoothstep
from geomgen.geometry.blades.row import BladeRow
from geomgen.geometry.wall import turned
from geomgen.solids import impeller, kernel, passages
from geomgen.solids.fluid.pieces import Faces, blade, merged

_PAST_OUTLET = 1.12  # the walls' parameter at which it ends


def passage_faces(row: BladeRow) -> Faces:
    """Return one blade and its splitters between surfaces midway to the next, with no tip gap."""
    hub, shroud = row.meridian.hub, row.meridian.shroud
    t, spans = np.linspace(0, 1 if row.closed else _PAST_OUTLET, 33), np.linspace(0, 1, 7)
    offset, seams = np.full(len(t), row.pitch / 2), []
    if row.splitters:
        first = min(row.splitters[0].flanks(wall)[0][0, 1] for wall in (hub, shroud))
        offset *= 1 - (1 - 1 / len(row.members)) * smoothstep((t / first - 0.5) / 0.5)
    for span in spans:
        camber = row.blade.camber(np.linspace(0, 1, 41), np.array(span))[0]
        along = (1 - span) * hub.parameters(camber)[:, 1] + span * shroud.parameters(camber)[:, 1]
        theta = smoothed(np.interp(t, along, hub.parameters(camber)[:, 0]), "edge")
        seams.append(turned((1 - span) * hub.point(t) + span * shroud.point(t), theta - offset))
    grid = np.stack(seams, axis=1)
    side, surface = kernel.spline_face(grid), kernel.spline_surface(grid)

    def across(end: float) -> cq.Face:
        edge = cq.Edge(BRepBuilderAPI_MakeEdge(surface.UIso(end)).Edge())
        return cq.Face(BRepPrimAPI_MakeRevol(edge.wrapped, gp.OZ_s(), row.pitch).Shape())

    def wall(index: int) -> cq.Face:
        curve = surface.VIso(float(index))
        points = np.array([curve.Value(u).Coord() for u in np.linspace(0, 1, 129)]) / kernel.MM
        own = (hub, shroud)[index]
        return passages.sector_face(row, own, own.parameters(points))

    borders = {
        "blades": [] if row.closed else impeller.trailing_faces(row),
        "hub": [wall(0)],
        "shroud": [wall(1)],
        "inlet": [across(0)],
        "outlet": [across(1)],
        "periodic_1": [side],
        "periodic_2": [side.rotate((0, 0, 0), (0, 0, 1), 360 / row.blades)],
    }
    return merged(blade(row, "blades"), borders)
