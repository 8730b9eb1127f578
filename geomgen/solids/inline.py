"""The parts of axial and bowl pumps: rows on their hubs, and turned housings."""

import math

import cadquery as cq
from OCP.BRepPrimAPI import BRepPrimAPI_MakeRevol
from OCP.gp import gp, gp_Ax1, gp_Pnt

from geomgen.errors import BuildError
from geomgen.geometry.casings.axial import BEND_RADIUS, Housing, HubbedRow
from geomgen.geometry.casings.vaned import VanedBody
from geomgen.solids import passages, turned
from geomgen.solids.bore import bore_faces
from geomgen.solids.kernel import MM, sew


def hubbed_solid(part: str, shape: HubbedRow) -> cq.Solid:
    """Make a rotor, or a row of vanes, on its hub."""
    bore = bore_faces(shape.bore, shape.back, shape.front)
    return passages.row_solid(part, shape.row, [*map(turned.revolved, shape.runs), *bore])


def vaned_solid(part: str, body: VanedBody) -> cq.Solid:
    """Make a row of vanes and the turned metal on both its sides as one casting."""
    faces = [face for profile in body.profiles for face in turned.turned_faces(profile)]
    return passages.row_solid(part, body.row, faces)


def housing_solid(housing: Housing) -> cq.Solid:
    """Make an axial pump's housing. A bend turns from −z to +y, with a boss for the shaft."""
    inner, outer, level = housing.inside[0] * MM, housing.outside[0] * MM, housing.inside[1] * MM
    faces, flange = turned.turned_faces(housing.profile), turned.turned_faces(housing.flange)
    if not housing.bend:
        place = cq.Location((0, 0, level), (1, 0, 0), 180)
        return sew("housing", faces + [face.moved(place) for face in flange], 1e-7)

    reach = BEND_RADIUS * 2 * inner
    axis = gp_Ax1(gp_Pnt(0, reach, level), gp.DX_s())
    circles = [cq.Edge.makeCircle(radius, (0, 0, level)) for radius in (inner, outer)]
    bore = cq.Face.makeFromWires(cq.Wire.assembleEdges(circles[:1]))
    passage, *walls = (
        cq.Shape.cast(BRepPrimAPI_MakeRevol(shape.wrapped, axis, math.pi / 2).Shape())
        for shape in (bore, *circles)
    )
    place = cq.Location((0, reach, level - reach), (1, 0, 0), -90)
    faces += [face for wall in walls for face in wall.Faces()]
    pipe = sew("housing", faces + [face.moved(place) for face in flange], 1e-7)

    hole = housing.shaft_passage * MM
    radius, depth = (length * MM for length in housing.boss)
    boss, drill = (
        cq.Solid.makeCylinder(r, depth - inner / 2 + more, (0, 0, level - inner / 2), (0, 0, -1))
        for r, more in ((radius, 0), (hole, 1))
    )
    solids = pipe.fuse(boss.cut(passage)).cut(drill).Solids()
    if len(solids) != 1:
        raise BuildError("the shaft's boss does not join the bend; set casing.bend = false")
    return solids[0]
