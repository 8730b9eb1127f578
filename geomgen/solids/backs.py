"""The back of an impeller: plain, scalloped, ribbed, or with a wear ring and balance holes."""

import math
from dataclasses import dataclass

import cadquery as cq
import numpy as np
from OCP.Geom import Geom_CylindricalSurface, Geom_SurfaceOfRevolution
from OCP.gp import gp, gp_Ax3, gp_Dir, gp_Pnt

from geomgen.geometry.arrays import Array, cubic, zipped
from geomgen.geometry.rotors.backs import parameter_at, rib_middle
from geomgen.geometry.rotors.bladed import BladedRotor
from geomgen.geometry.turned import curve, lines
from geomgen.geometry.wall import turned
from geomgen.solids import passages
from geomgen.solids.kernel import MM, fitted, spline_curve, spline_face
from geomgen.solids.turned import revolved

_HALVES = [np.linspace(0, math.pi, 33), np.linspace(math.pi, math.tau, 33)]  # of a hole


@dataclass(frozen=True, eq=False)
class _Dish:
    """A dish is a turned run that falls in radius, on which curves (θ, r) are traced."""

    run: Array
    tolerance: float

    def parameters(self, plan: Array) -> Array:
        u = np.linspace(1, 0, 481)
        return zipped(plan[:, 0], cubic(fitted(self.run)(u)[:, 0], u, plan[:, 1]))

    def points(self, plan: Array) -> Array:
        return turned(fitted(self.run)(self.parameters(plan)[:, 1]), plan[:, 0])

    def face(self, *wires: list[Array]) -> cq.Face:
        surface = Geom_SurfaceOfRevolution(spline_curve(turned(self.run, 0.0)), gp.OZ_s())
        traced = [passages.plain(map(self.parameters, wire)) for wire in wires]
        return passages.bounded_face(surface, traced, self.tolerance)

    def sector(self, middle: float, angle: float) -> list[Array]:
        (outer, inner), low, high = self.run[[0, -1], 0], middle - angle / 2, middle + angle / 2
        return lines((low, outer), (high, outer), (high, inner), (low, inner), (low, outer))


def hub_face(rotor: BladedRotor, with_hole: bool) -> cq.Face:
    """Return one pitch of the wetted hub."""
    hub, holes = rotor.row.meridian.hub, []
    if with_hole and rotor.hole:
        edges = map(rotor.hole.outline, _HALVES)
        holes = [passages.plain(zipped(e[:, 0], parameter_at(hub, e[:, 1])) for e in edges)]
    return passages.wall_face(rotor.row, hub, rotor.scallops, holes)


def back_faces(rotor: BladedRotor) -> list[cq.Face]:
    """Return the back all round, from the rim to the boss or to the rear wear ring."""
    outline = rotor.outline
    if rotor.scallops:
        return passages.turned_copies(_scalloped(rotor), rotor.row.blades)
    if outline.ribs:
        return passages.turned_copies(_ribbed(rotor), outline.ribs.count)
    return [passages.off_the_blades(rotor.row, revolved(curve(outline.outer_back)))]


def inner_faces(rotor: BladedRotor) -> list[cq.Face]:
    """Return the back from where `back_faces` ends to the end of the boss."""
    outline, ring = rotor.outline, rotor.outline.ring
    boss, faces = outline.back[-1], []
    if boss[1] - outline.hub_back > 1e-9:
        faces.append(revolved(np.array([boss, [boss[0], outline.hub_back]])))
    if ring is None:
        return faces
    base, inside = outline.outer_back[-1], outline.back_between(ring.inner, boss[0])
    faces += map(revolved, lines(base, (ring.outer, ring.end), (ring.inner, ring.end), inside[0]))
    if rotor.hole is None:
        return [*faces, revolved(curve(inside))]
    return faces + passages.turned_copies(_drilled(rotor, inside), rotor.row.blades)


def _scalloped(rotor: BladedRotor) -> list[cq.Face]:
    """Return the back from the middle of one blade to the next, and the walls of its scallops."""
    row, hub, outline = rotor.row, rotor.row.meridian.hub, rotor.outline
    dish, step = _Dish(outline.back, passages.edge_tolerance(row)), np.array([row.pitch, 0])
    t = np.linspace(1, min(edge[:, 1].min() for edge in rotor.scallops), 25)
    seam = np.stack([rib_middle(row, t), hub.point(t)[:, 0]], axis=-1)
    boss = np.array([seam[-1, 0], outline.back[-1, 0]])
    border: list[Array] = []
    walls, here = [], seam[0]
    for edge in rotor.scallops:
        profile = hub.point(edge[:, 1])
        plan = np.stack([edge[:, 0], profile[:, 0]], axis=-1)
        walls.append(spline_face(np.stack([turned(profile, edge[:, 0]), dish.points(plan)], 1)))
        border, here = [*border, *lines(here, plan[0]), plan], plan[-1]
    border += [*lines(here, seam[0] + step), seam + step]
    border += [*lines(seam[-1] + step, boss + step, boss, seam[-1]), seam[::-1]]
    return [dish.face(border), *walls]


def _ribbed(rotor: BladedRotor) -> list[cq.Face]:
    """Return one rib along +x, and its sector of the back."""
    ribs, tolerance = rotor.outline.ribs, passages.edge_tolerance(rotor.row)
    assert ribs is not None
    root, top = (_Dish(rotor.outline.back - [0, depth], tolerance) for depth in (0, ribs.height))
    radii = np.linspace(ribs.inner, ribs.outer, 61)
    side = np.stack([np.arcsin(ribs.thickness / 2 / radii), radii], axis=-1)
    other = side[::-1] * [-1, 1]
    sides = [side, np.linspace(side[-1], other[0], 5), other, np.linspace(other[-1], side[0], 5)]
    walls = [spline_face(np.stack([root.points(s), top.points(s)], axis=1)) for s in sides]
    return [root.face(root.sector(0, math.tau / ribs.count), sides), top.face(sides), *walls]


def _drilled(rotor: BladedRotor, inside: Array) -> list[cq.Face]:
    """Return one balance hole, and its sector of the back inside the ring."""
    row, hole, tolerance = rotor.row, rotor.hole, passages.edge_tolerance(rotor.row)
    assert hole is not None
    dish, hub = _Dish(inside, tolerance), row.meridian.hub
    outward = math.cos(hole.angle), math.sin(hole.angle), 0
    centre = gp_Pnt(*(hole.radius * MM * part for part in outward))
    axes = gp_Ax3(centre, gp.DZ_s(), gp_Dir(*outward))
    cylinder = Geom_CylindricalSurface(axes, hole.diameter / 2 * MM)
    faces = [dish.face(dish.sector(hole.angle, row.pitch), list(map(hole.outline, _HALVES)))]
    for half in _HALVES:
        plan = hole.outline(half)
        levels = dish.points(plan)[:, 2], hub.point(parameter_at(hub, plan[:, 1]))[:, 1]
        low, high = (np.stack([half, z * MM], axis=-1) for z in levels)
        wire = [low, *lines(low[-1], high[-1]), high[::-1], *lines(high[0], low[0])]
        faces.append(passages.bounded_face(cylinder, [passages.plain(wire)], tolerance))
    return faces
