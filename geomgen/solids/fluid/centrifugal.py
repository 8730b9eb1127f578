"""The fluid of a centrifugal pump, without the leakage through wear rings and balance holes."""

import cadquery as cq
import numpy as np

from geomgen.geometry.arrays import Array
from geomgen.geometry.casings.bowl import BowlShape
from geomgen.geometry.casings.inline import OUTLET_LENGTH
from geomgen.geometry.casings.volute import VoluteShape
from geomgen.geometry.rotors.bladed import BladedRotor
from geomgen.geometry.rotors.disc import DiscRotor
from geomgen.solids import impeller, passages, volute
from geomgen.solids.backs import back_faces, hub_face
from geomgen.solids.fluid import pieces
from geomgen.solids.fluid.pieces import Faces, merged
from geomgen.solids.kernel import MM, circle, spline_face
from geomgen.solids.turned import run_edge, through


def centrifugal_regions(
    rotor: BladedRotor | DiscRotor,
    casing: VoluteShape | BowlShape,
    side_chambers: bool,
    tip_gap: bool,
) -> dict[str, Faces]:
    """Return the inlet, rotor and stator regions.

    A scalloped back always has the liquid behind it, and a vortex impeller that in front.
    """
    outline = rotor.outline
    if isinstance(rotor, DiscRotor):
        rotating, hub = _disc(rotor), np.array(rotor.hub_top)
        eye = np.array([outline.eye_diameter / 2, outline.neck_top])
    else:
        rotating, hub = _blades(rotor, tip_gap or outline.recessed), rotor.row.meridian.hub.poles[0]
        eye = rotor.row.meridian.shroud.poles[0]
        side_chambers = side_chambers or bool(rotor.scallops)
    front, back = [outline.front[:1]], [outline.back[:1]]
    if tip_gap and not outline.recessed:
        wall = outline.tip_wall()
        front, eye = [wall[:1]], wall[-1]
        rotating["shroud"] = through(wall)
    if isinstance(casing, BowlShape):
        ends, fixed = _bowl(casing)
    else:
        ends, fixed = _volute(casing)
        chamber, up = casing.chamber, np.array([0, casing.lift])
        half = np.array([[chamber.mouth if outline.shrouded else chamber.lip, chamber.width / 2]])
        rear = half * [1, -1] if outline.twin else chamber.rear_side()[::-1] + up
        if outline.recessed:
            eye = np.array([outline.eye_diameter / 2, ends[1, 1]])
            front, back = [eye[None]], [*back, np.array([[rear[-1, 0], outline.back[0, 1]]])]
        elif side_chambers and outline.shrouded:  # as far as the wear ring
            rotating = merged(rotating, {"shroud": through(outline.front)})
            front = [outline.front[-1:], chamber.front_side()[::-1]]
        else:
            front.append(half)
        if side_chambers and not outline.twin:
            faces = through(outline.back) if isinstance(rotor, DiscRotor) else back_faces(rotor)
            rotating, back = merged(rotating, {"hub": faces}), [outline.outer_back[-1:], rear]
        back.append(np.array([[rear[-1, 0], casing.lift - chamber.width / 2]]))

    level = eye[1] + 1.5 * hub[0]
    inlet = pieces.inlet_pipe(eye[0], level)
    walls = through(eye, (eye[0], level)) + through(*front, ends[1])
    entry = {"hub": pieces.cap(hub), "side_walls": walls, "interface_in": inlet["interface_in"]}
    regions, rotating = {"inlet": inlet}, merged(rotating, entry)
    if outline.twin:
        rotating, regions["inlet_2"] = merged(rotating, _mirrored(rotating)), _mirrored(inlet)
    else:
        rotating["side_walls"] += through(*back, ends[0])
    between = {"interface_out": through(*ends)}
    return regions | {"rotor": merged(rotating, between), "stator": merged(fixed, between)}


def _mirrored(faces: Faces) -> Faces:
    return {name: [face.mirror("XY").Faces()[0] for face in own] for name, own in faces.items()}


def _blades(rotor: BladedRotor, tips: bool) -> Faces:
    row = rotor.row
    own = {"hub": [hub_face(rotor, with_hole=False)], "blades": impeller.rim_faces(rotor)}
    outer = {"blades" if tips else "shroud": passages.outer_faces(row, tips)}
    return pieces.all_round(row, merged(pieces.blade(row, "blades"), own, outer))


def _disc(disc: DiscRotor) -> Faces:
    """Return a disc's rim and holes as the "blades", and its eye as far as the top of the hub."""
    outline, found = disc.outline, dict[str, list[cq.Face]]()
    for face in impeller.disc_solid(disc).Faces():
        corners = np.array([vertex.toTuple() for vertex in face.Vertices()]) / MM
        r, z = np.hypot(corners[:, 0], corners[:, 1]), corners[:, 2]
        rim = r.min() > 0.999 * outline.radius
        inside = z.min() > disc.floor - 1e-6 and r.min() > 0.999 * disc.hub_diameter / 2
        if rim or (inside and z.min() < 0.501 * disc.hole_diameter):
            holes = r.max() > 0.999 * outline.radius
            found.setdefault("blades" if holes else "hub", []).append(face)
    return found


def _bowl(bowl: BowlShape) -> tuple[Array, Faces]:
    """Return the two ends (r, z) of the interface, and the bowl's faces behind it."""
    meridian, land = bowl.row.meridian, bowl.body[0].runs[-1]
    vanes = pieces.row_between_walls(bowl.row, "vanes", "casing", "casing")
    tail = {"casing": through(land) + pieces.cap(land[0], -1)}
    outlet = pieces.outlet_pipe(meridian.shroud.poles[-1], OUTLET_LENGTH)
    return np.array([wall.poles[0] for wall in meridian.walls]), merged(vanes, tail, outlet)


def _volute(casing: VoluteShape) -> tuple[Array, Faces]:
    """Return the two ends (r, z) of the interface, and the volute's faces behind it."""
    chamber, half, diffuser = casing.chamber, casing.volute.width / 2, casing.diffuser
    reach = max(chamber.opening, 0 if chamber.outline.shrouded else chamber.lip)
    radius = diffuser.radii[1] if diffuser else (reach + casing.volute.cutwater_diameter / 2) / 2
    faces = volute.passage_faces(casing)
    for side in (0, -1):
        hole = circle(radius, casing.wetted.scroll[0, side, 2])
        wall = cq.Face.makeFromWires(volute.side_wall_outline(casing, side), [hole])
        faces["casing"].append(wall)
    pipes = casing.bore(OUTLET_LENGTH * casing.discharge.bore / 2)
    end = cq.Wire.assembleEdges([run_edge(pipe[-1]) for pipe in pipes])
    faces |= {"outlet_pipe": list(map(spline_face, pipes)), "outlet": [cq.Face.makeFromWires(end)]}
    place = volute.place(casing)
    faces = {name: [face.moved(place) for face in own] for name, own in faces.items()}
    if diffuser is None:
        return np.array([[radius, casing.lift - half], [radius, casing.lift + half]]), faces
    walls = diffuser.row.meridian.walls
    steps = [face for w in walls for face in through(w.poles[-1], (radius, -w.side * half))]
    vanes = pieces.row_between_walls(diffuser.row, "vanes", "casing", "casing")
    return np.array([w.poles[0] for w in walls]), merged(faces, vanes, {"casing": steps})
