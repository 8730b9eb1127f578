"""The parts as coarse meshes, straight from the arrays. Keyways and bolt holes are left out."""

from collections.abc import Callable
from typing import Any

import numpy as np
from manifold3d import CrossSection, Manifold, OpType

from geomgen.geometry.arrays import Array, counter_clockwise
from geomgen.geometry.casings import axial, scroll, vaned, volute
from geomgen.geometry.meridian import ALONG
from geomgen.geometry.rotors.bladed import BladedRotor
from geomgen.geometry.rotors.disc import DiscRotor
from geomgen.geometry.turned import Profile
from geomgen.geometry.wall import rotated, turned
from geomgen.pumps.protocol import Pump
from geomgen.views import meshes
from geomgen.views.meshes import Mesh, joined, lathed


def preview(pump: Pump) -> dict[str, Mesh]:
    """Return the meshes by the names of their parts, in their sense of rotation."""
    hand = -1 if pump.spec.duty.rotation == "cw" else 1
    found = {part.name: _MESHERS[type(part.shape)](part.shape) for part in pump.parts}
    return {name: mesh.at(mesh.points * [hand, 1, 1]) for name, mesh in found.items()}


def _section(outline: Array) -> CrossSection:
    return CrossSection([counter_clockwise(outline)])


def _revolved(outline: Array) -> Manifold:
    return _section(outline).simplify(2e-4 * outline[:, 0].max()).revolve(meshes.SEGMENTS)


def _mesh(solid: Manifold) -> Mesh:
    found = solid.to_mesh64()
    return Mesh(np.array(found.vert_properties[:, :3]), np.array(found.tri_verts, dtype=np.int64))


def _ring_of(solids: list[Manifold], count: int) -> Manifold:
    turns = ((0, 0, 360 * i / count) for i in range(count))
    return Manifold.batch_boolean([s.rotate(turn) for turn in turns for s in solids], OpType.Add)


def _impeller(rotor: BladedRotor | DiscRotor) -> Mesh:
    size = 2 * rotor.outline.radius
    body, *others = map(_revolved, rotor.metal())
    if isinstance(rotor, DiscRotor):
        drill = Manifold.cylinder(size, rotor.hole_diameter / 2, -1, 24)
        drill = drill.rotate((0, 90, 0)).translate((0.51 * rotor.hub_diameter, 0, 0))
        return _mesh(body - _ring_of([drill.rotate((0, 0, 180 / rotor.holes))], rotor.holes))
    if cuts := [cut.extrude(2 * size).translate((0, 0, -size)) for cut in _cut_outs(rotor)]:
        body -= _ring_of(cuts, rotor.row.blades)
    if ribs := rotor.outline.ribs:
        slab = Manifold.cube((size, ribs.thickness, size), True).translate((size / 2, 0, 0))
        others.append(_ring_of([_revolved(rotor.outline.swept()[-1]) ^ slab], ribs.count))
    blades = [meshes.row_mesh(rotor.row)]
    if rotor.outline.twin:
        blades.append(blades[0].at(blades[0].points * [1, 1, -1]))
    return joined([*map(_mesh, (body, *others)), *blades])


def _cut_outs(rotor: BladedRotor) -> list[CrossSection]:
    """Return the plans of the scallops or the balance hole in one pitch."""
    plans = [rotor.hole.outline(meshes.AROUND[:-1:3])] if rotor.hole else []
    for edge in rotor.scallops:
        theta, radius = edge[::4, 0], rotor.row.meridian.hub.point(edge[::4, 1])[:, 0]
        outside = np.linspace([theta[-1], 1.1 * radius[0]], [theta[0], 1.1 * radius[0]], 7)
        plans.append(np.vstack([np.column_stack([theta, radius]), outside]))
    return [_section(turned(plan[:, [1, 1]], plan[:, 0])[:, :2]) for plan in plans]


def _hubbed(part: axial.HubbedRow) -> Mesh:
    return joined([meshes.row_mesh(part.row), _mesh(_revolved(*part.metal()))])


def _vaned(body: vaned.VanedBody) -> Mesh:
    runs = [run for profile in body.profiles for run in profile.runs]
    runs += [wall.point(ALONG) for wall in body.row.walls]
    return joined([meshes.row_mesh(body.row), lathed(runs)])


def _volute(casing: volute.VoluteShape) -> Mesh:
    wetted, outside, outlet = casing.wetted, casing.outside, casing.outlet
    nose = np.array([casing.nose(0), casing.nose(-1)])
    grids = [wetted.scroll, outside.scroll, outside.crotch, nose]
    grids += outlet.pipe(wetted) + outlet.pipe(outside) + casing.bore(casing.discharge.length)
    pieces = list(map(meshes.grid_mesh, grids))
    for side, profile in zip((0, -1), casing.sides, strict=True):
        first, *runs, last = profile.runs
        pieces.append(meshes.band(np.vstack([wetted.scroll[:, side], nose[side, 1]]), first[1, 0]))
        flat = np.vstack([outside.scroll[:, side], outside.crotch[-2:0:-1, side]])
        pieces += [lathed(runs), meshes.band(flat, last[0, 0])]
    if casing.splitter:
        angles, heights = np.vstack([*casing.splitter.sides[2:], *casing.splitter.sides[:2]]).T
        sections = casing.cone.spiral.sections(angles)
        z = [np.interp(h, *half[::-1].T) for h, half in zip(heights, sections.halves, strict=True)]
        edge = np.column_stack([heights, z])
        pieces.append(meshes.tube(sections.place(np.stack([edge, edge * [1, -1]], axis=1))[:-12]))
    whole = joined([*pieces, _flange(casing)])
    return whole.at(casing.placed(whole.points))


def _flange(casing: volute.VoluteShape) -> Mesh:
    """Turn the discharge flange about z, and stand it on its pipe."""
    outlet, (first, *runs, last) = casing.outlet, casing.discharge_flange.runs

    def ring(shell: scroll.Shell, level: float) -> Array:
        x, _, z = np.vstack([shell.roof[-1], shell.floor[-1, -2:0:-1]]).T
        return np.column_stack([x - outlet.axis, z, np.full(len(x), level)])

    back, face = ring(casing.outside, 0), ring(casing.wetted, last[0, 1])
    flange = joined([meshes.band(back, first[1, 0]), lathed(runs), meshes.band(face, last[0, 0])])
    return flange.at(rotated(flange.points[:, [0, 2, 1]] + outlet.flange_back, -outlet.angle))


def _housing(housing: axial.Housing) -> Mesh:
    (inner, level), flange = housing.inside, lathed(housing.flange.runs)
    pivot = np.array([0, axial.BEND_RADIUS * 2 * inner, level])

    def bent(points: Array, angle: float) -> Array:
        return rotated((points - pivot)[:, [1, 2, 0]], angle)[:, [2, 0, 1]] + pivot

    turns = np.linspace(0, np.pi / 2, 19).tolist() if housing.bend else [0.0]
    pieces = [lathed(housing.profile.runs)]
    pieces.append(flange.at(bent(flange.points * [1, 1, -1] + [0, 0, level], turns[-1])))
    for circle in (
        turned(np.array(end), meshes.AROUND) for end in (housing.inside, housing.outside)
    ):
        pieces.append(meshes.grid_mesh(np.array([bent(circle, turn) for turn in turns])))
    return joined(pieces)


# For each class of shape, this makes the mesh.
_MESHERS: dict[type, Callable[[Any], Mesh]] = {
    BladedRotor: _impeller,
    DiscRotor: _impeller,
    axial.HubbedRow: _hubbed,
    vaned.VanedBody: _vaned,
    Profile: lambda profile: lathed(profile.runs),
    volute.VoluteShape: _volute,
    axial.Housing: _housing,
}
