"""The bore of a hub, with its keyway, its flat or its set screw."""

import math

import cadquery as cq
from OCP.BRepPrimAPI import BRepPrimAPI_MakePrism
from OCP.gp import gp_Vec

from geomgen.geometry.rotors.bore import Bore
from geomgen.geometry.rotors.outline import Outline
from geomgen.geometry.turned import Point
from geomgen.solids.kernel import MM, circle, drilled


def bore_faces(bore: Bore, back: Point, front: Point) -> list[cq.Face]:
    """Return the bore, and the hub's flat ends out to the circles (r, z) `back` and `front`."""
    outline = _outline(bore)

    def end(radius: float, z: float) -> cq.Face:
        return cq.Face.makeFromWires(circle(radius, 0), [outline]).translate((0, 0, z * MM))

    sunk, height = outline.translate((0, 0, back[1] * MM)), gp_Vec(0, 0, (front[1] - back[1]) * MM)
    sides = cq.Shape.cast(BRepPrimAPI_MakePrism(sunk.wrapped, height).Shape()).Faces()
    return [end(*back), end(*front), *sides]


def with_set_screw(part: str, solid: cq.Solid, bore: Bore, outline: Outline) -> cq.Solid:
    """Drill the boss for tapping, if the bore has a screw."""
    if bore.screw is None:
        return solid
    start = (0, 0, (outline.hub_back + 1.2 * bore.screw) * MM)
    reach = 0.505 * outline.boss_diameter * MM
    drill = cq.Solid.makeCylinder(0.42 * bore.screw * MM, reach, start, (0, 1, 0))
    return drilled(part, solid, [drill])


def _outline(bore: Bore) -> cq.Wire:
    """Return the edge of the bore at z = 0."""
    radius, slot = bore.diameter / 2 * MM, bore.keyway
    if bore.flat is not None:
        level = bore.flat * MM
        ends = [(side * math.sqrt(radius**2 - level**2), level, 0) for side in (-1, 1)]
        arc = cq.Edge.makeThreePointArc(ends[0], (0, -radius, 0), ends[1])
        return cq.Wire.assembleEdges([arc, cq.Edge.makeLine(ends[1], ends[0])])
    if slot is None:
        return circle(bore.diameter / 2, 0)
    half, roof = slot.width / 2 * MM, radius + slot.depth * MM
    root = math.sqrt(radius**2 - half**2)
    corners = [(half, root, 0), (half, roof, 0), (-half, roof, 0), (-half, root, 0)]
    arc = cq.Edge.makeThreePointArc(corners[-1], (0, -radius, 0), corners[0])
    return cq.Wire.assembleEdges([*map(cq.Edge.makeLine, corners, corners[1:]), arc])
