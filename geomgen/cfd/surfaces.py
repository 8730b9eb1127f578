"""The wetted surfaces of a pump as named patches of triangles, in metres.

They enclose the main flow, without side chambers, leakage or tip gaps. Where two patches meet they
may overlap inside the metal, which snappyHexMesh takes more safely than an exact joint. Common
pumps are drawn from their arrays, without the CAD kernel, and others from their fluid solids.
"""

import math
from dataclasses import dataclass, replace

import numpy as np
import trimesh
from scipy.interpolate import make_interp_spline

from geomgen.design.design import Design
from geomgen.geometry.arrays import Array, unit
from geomgen.geometry.blades.row import BladeRow
from geomgen.geometry.casings.axial import PropellerShape
from geomgen.geometry.casings.bowl import BowlShape
from geomgen.geometry.casings.inline import INLET_LENGTH, OUTLET_LENGTH
from geomgen.geometry.casings.volute import VoluteShape
from geomgen.geometry.rotors.bladed import BladedRotor
from geomgen.geometry.turned import Point
from geomgen.geometry.wall import meridional, rotated, turned
from geomgen.pumps.parts import Rotor
from geomgen.solids.loading import load_kernel
from geomgen.views.meshes import grid_mesh

_AROUND = np.linspace(0, math.tau, 181)
_ALONG = np.linspace(0, 1, 61)
_LEVELS = {"inlet": 1, "outlet": 1, "outlet_pipe": 1, "inlet_pipe": 2, "casing": 2, "side_walls": 2}


@dataclass(frozen=True, eq=False)
class Patch:
    """This is a named surface. `level` is how often the background cells are halved on it."""

    name: str
    triangles: Array  # (n, 3, xyz)
    level: int
    rotating: bool = False

    @property
    def area(self) -> float:
        return float(trimesh.triangles.area(self.triangles).sum())


@dataclass(frozen=True, eq=False)
class Domain:
    """This holds the patches, the rotating zone's closed surface, and a point in the inlet pipe."""

    patches: tuple[Patch, ...]
    zone: Array
    inside: Array


def pump_domain(design: Design) -> Domain:
    """Return the domain of a pump, in its own sense of rotation."""
    pump = design.pump
    rotor, casing = pump.rotor, pump.casing
    if intricate := isinstance(casing, VoluteShape) and _intricate(rotor, casing):
        patches, zone = _from_solids(design)
    elif isinstance(casing, PropellerShape):
        patches, zone = _axial(casing)
    else:
        patches, zone = _centrifugal(rotor, casing)
    if pump.spec.duty.rotation == "cw" and not intricate:  # solids come already mirrored
        patches = [replace(p, triangles=p.triangles[:, ::-1] * [-1, 1, 1]) for p in patches]
    radius, _, top = patches[0].triangles.reshape(-1, 3).max(axis=0)
    inside = np.array([0.31 * radius, 0.17 * radius, top - 0.53 * radius])
    return Domain(tuple(patches), _revolved(zone), inside)


def _intricate(rotor: Rotor, casing: VoluteShape) -> bool:
    """Return whether a pump has features that only its fluid solids show."""
    if not isinstance(rotor, BladedRotor):
        return True
    unusual = rotor.scallop or rotor.outline.twin or rotor.outline.recessed
    return bool(unusual or casing.splitter or casing.diffuser or casing.outlet.angle)


def _from_solids(design: Design) -> tuple[list[Patch], Array]:
    """Return the patches of the fluid solids, and a cylinder round the rotor as the zone."""
    load_kernel()
    from geomgen.meshing.domains import boundary_patches
    from geomgen.solids.fluid import pump_fluid

    fluid = pump_fluid(design.pump, side_chambers=False, tip_gap=False)
    found = boundary_patches(design, fluid)
    patches = [
        Patch(name, found[name] / 1000, _LEVELS.get(name, 3), name in fluid.rotating)
        for name in sorted(found, key=lambda name: name != "inlet")
    ]
    faces = [face for own in fluid.regions["rotor"].values() for face in own]
    r, z = meridional(np.array([v.toTuple() for face in faces for v in face.Vertices()]) / 1000).T
    radius, low = 0.998 * r.max(), z.min() - 0.01 * r.max()
    return patches, np.array([[0, z.max()], [radius, z.max()], [radius, low], [0, low]])


def first_hit(domain: Domain, direction: Array) -> str | None:
    """Return the name of the patch that a ray from the inside point meets first."""
    hits = []
    for patch in domain.patches:
        a, b, c = (patch.triangles - domain.inside).swapaxes(0, 1)
        sides = np.array([np.cross(p, q) @ direction for p, q in ((a, b), (b, c), (c, a))])
        within = ((sides >= 0).all(axis=0) | (sides <= 0).all(axis=0)) & (sides.sum(axis=0) != 0)
        reach = (np.cross(a, b) * c).sum(-1)[within] / sides.sum(axis=0)[within]
        hits += [(float(distance), patch.name) for distance in reach[reach > 0]]
    return min(hits)[1] if hits else None


def _triangles(*grids: Array) -> Array:
    """Return the triangles of some grids: the first half of each cell, and then the second."""
    cells = (mesh.points[mesh.triangles].reshape(-1, 2, 3, 3) for mesh in map(grid_mesh, grids))
    found = np.concatenate([half for both in cells for half in both.swapaxes(0, 1)])
    normals = np.cross(found[:, 1] - found[:, 0], found[:, 2] - found[:, 0])
    return np.asarray(found[np.linalg.norm(normals, axis=-1) > 1e-14 * np.abs(found).max() ** 2])


def _revolved(*runs: Array | list[list[float]]) -> Array:
    """Return the surface of revolution through runs of points (r, z), joined end to end."""
    grid = turned(np.vstack(runs)[:, None], _AROUND)
    grid[:, -1] = grid[:, 0]
    return _triangles(grid)


def _finer(grid: Array, stations: Array | None = None) -> Array:
    """Return the points of the bicubic through a grid, at three times its density."""
    for axis, u in enumerate((stations, None)):
        count = grid.shape[axis]
        u = np.arange(count, dtype=float) if u is None else u
        places = np.interp(np.arange(3 * count - 2) / 3, np.arange(count), u)
        grid = make_interp_spline(u, grid, axis=axis)(places)
    return grid


def _blades(row: BladeRow) -> Array:
    """Return all blades and splitters, sunk a little into both walls and closed at the outlet."""
    return np.concatenate([_sunk_blades(member) for member in row.members])


def _sunk_blades(row: BladeRow) -> Array:
    sunk = []
    for wall in (row.meridian.hub, row.meridian.shroud):
        border = row.border(wall)
        theta, t = wall.parameters(border).T
        depth = 0.01 * meridional(border)[:, 0].max()
        sunk.append((border - depth * turned(wall.normal(t), theta))[:, None])
    grid = np.concatenate([sunk[0], *row.strips, sunk[1]], axis=1)
    blade = _triangles(np.concatenate([grid, grid[:1]]))
    return np.concatenate([rotated(blade, i * row.pitch) for i in range(row.blades)])


def _dome(base: Array, sign: int = 1) -> Array:
    """Return a half sphere over a hub's end, like a nut or bearing cap, from the axis outwards."""
    angle = np.linspace(math.pi / 2, 0, 13)
    return np.stack([base[0] * np.cos(angle), base[1] + sign * base[0] * np.sin(angle)], axis=-1)


def _inlet(radius: float, z: float) -> list[Patch]:
    top = z + INLET_LENGTH * radius
    return [
        Patch("inlet", _revolved([[0, top], [radius, top]]), 1),
        Patch("inlet_pipe", _revolved([[radius, top], [radius, z]]), 2),
    ]


def _outlet(start: Array | Point, length: float) -> list[Patch]:
    radius, z = start
    end = z - length * radius
    return [
        Patch("outlet_pipe", _revolved([[radius, z], [radius, end]]), 1),
        Patch("outlet", _revolved([[radius, end], [0, end]]), 1),
    ]


def _centrifugal(rotor: Rotor, casing: VoluteShape | BowlShape) -> tuple[list[Patch], Array]:
    assert isinstance(rotor, BladedRotor)
    row, outline = rotor.row, rotor.outline
    hub, shroud = (wall.point(_ALONG) for wall in (row.meridian.hub, row.meridian.shroud))
    (eye, top), nose = shroud[0], _dome(hub[0])
    if isinstance(casing, VoluteShape):
        hub = np.vstack([hub, outline.back[:1]])
        shroud = np.vstack([shroud, outline.front[:1]])
        fixed = _volute(casing, hub[-1], shroud[-1])
        radius = (casing.chamber.opening + casing.volute.cutwater_diameter / 2) / 2
        across = np.array([[radius, casing.volute.width], [radius, -casing.volute.width]])
    else:
        walls = casing.row.meridian
        inner, outer = (wall.point(_ALONG) for wall in (walls.hub, walls.shroud))
        tail = casing.body[0].runs[-1][:1]
        end = _dome(tail[0], -1)[::-1]
        bowl = _revolved(hub[-1:], inner, end), _revolved(shroud[-1:], outer)
        fixed = [
            Patch("vanes", _blades(casing.row), 3),
            Patch("casing", np.concatenate(bowl), 2),
            *_outlet(outer[-1], OUTLET_LENGTH),
        ]
        near, far = (wall.point(np.array(0.02)) for wall in (walls.hub, walls.shroud))
        across = np.array([far + 0.3 * (far - near), near + 0.3 * (near - far)])
    front = nose[0, 1] + 0.2 * eye
    zone = [[0, max(front, across[0, 1])], [across[0, 0], max(front, across[0, 1])], *across]
    patches = [
        *_inlet(eye, top),
        Patch("blades", _blades(row), 3, rotating=True),
        Patch("hub", _revolved(nose, hub), 3, rotating=True),
        Patch("shroud", _revolved(shroud), 3, rotating=outline.shrouded),
    ]
    return patches + fixed, np.array([*zone, [0, across[1, 1]]])


def _volute(casing: VoluteShape, hub: Array, shroud: Array) -> list[Patch]:
    """Return the patches from the impeller's two rims, at (r, z), to a pipe behind the cone."""
    wetted, opening = casing.wetted, casing.chamber.opening
    scroll = _finer(wetted.scroll, wetted.stations)
    roof, floor = _finer(wetted.roof), _finer(wetted.floor)
    first, _, last = casing.cone.spiral.nose
    centre = first + unit(first) * casing.cone.spiral.tongue_thickness / 2
    start, end = (math.atan2(*(point - centre)[::-1]) for point in (first, last))
    angles = start + np.linspace(0, (end - start) % math.tau, 13)
    arc = centre + math.dist(first, centre) * np.stack([np.cos(angles), np.sin(angles)], axis=-1)
    levels = scroll[0, [0, -1], 2]
    tongue = np.stack([np.column_stack([arc, np.full(len(arc), z)]) for z in levels], axis=1)
    walls = [_triangles(scroll, roof, floor)]
    for side, rim, z in zip((0, -1), (hub, shroud), levels.tolist(), strict=True):
        border = np.concatenate([scroll[:, side], tongue[::-1, side]])
        circle = 0.98 * opening * unit(border * [1, 1, 0]) + [0, 0, z]
        walls += [_triangles(np.stack([border, circle])), _revolved(rim[None], [[opening, z]])]
    ring = np.concatenate([roof[-1], floor[-1, ::-1]])
    far = ring + np.array([0, OUTLET_LENGTH * casing.discharge.bore / 2, 0])
    return [
        Patch("casing", np.concatenate(walls), 2),
        Patch("cutwater", _triangles(tongue), 3),
        Patch("outlet_pipe", _triangles(np.stack([ring, far])), 1),
        Patch("outlet", _triangles(np.stack([far, 0 * far + far.mean(axis=0)])), 1),
    ]


def _axial(shape: PropellerShape) -> tuple[list[Patch], Array]:
    """Return the patches and the zone, with the cone but no bell, inlet vanes or bend."""
    rotor, vanes, tip = shape.rotor, shape.guide_vanes, shape.tip_radius
    nose, (top, end) = rotor.runs[0][::-1], rotor.row.meridian.hub.poles[[0, -1]]
    tail, cap = vanes.runs[-1], _dome(nose[0])
    front, cone = cap[0, 1] + 0.1 * tip, [tip, tail[0, 1]]
    fixed_hub = _revolved(end[None], tail, _dome(tail[-1], -1)[::-1])
    patches = [
        *_inlet(tip, top[1]),
        Patch("blades", _blades(rotor.row), 3, rotating=True),
        Patch("hub", _revolved(cap, nose, end[None]), 2, rotating=True),
        Patch("vanes", _blades(vanes.row), 3),
        Patch("casing", np.concatenate([_revolved(np.array([[tip, top[1]], cone])), fixed_hub]), 2),
        Patch("cone", _revolved(np.array([cone, shape.housing.inside])), 1),
        *_outlet(shape.housing.inside, 1.0),
    ]
    return patches, np.array([[0, front], [1.2 * tip, front], [1.2 * tip, end[1]], [0, end[1]]])
