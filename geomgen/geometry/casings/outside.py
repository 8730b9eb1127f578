"""The outside of a volute's scroll and cone.

Each outer section is the convex hull of the wetted one, grown by the wall, and of two bases on the
flat front and back of the casing. The surface starts in the crotch between scroll and cone, runs
round the pump and along the cone to the crotch again, and goes on from there as a tube. All its
proportions are our own rules.
"""

import math
from dataclasses import dataclass

import numpy as np

from geomgen.geometry.arrays import Array, norm, on_circle, smoothed, smoothstep, unit, zipped
from geomgen.geometry.casings.pressure import WALL_MARGIN
from geomgen.geometry.casings.scroll import FLOOR_SLOPE, Cone, Sections, Shell, Spiral, join_halves
from geomgen.geometry.wall import bernstein

_SIZE_MARGIN = 0.002  # of a section's size, added to its wall, as splines ripple between points

_HALF_POINTS = 25
_ANGLES = np.linspace(0, math.pi, 361)
_NORMALS = on_circle(_ANGLES)
_TURNING = 0.1  # a radian of turning draws as many points as this fraction of a section's length
_SHOULDER = 0.6  # radius of the edge of a flat, in walls
_CROTCH = 0.7  # radius of the ball that fits the crotch, in walls


@dataclass(frozen=True)
class Flat:
    """A flat side must reach a radius, and keep a minimum distance from z = 0."""

    radius: float
    level: float


@dataclass(frozen=True, eq=False)
class Outside(Shell):
    """These are the outer surfaces. `crotch` joins the first rows of `scroll` and `floor`."""

    crotch: Array
    min_wall: float  # measured between the wetted and the outer sections, up to the crotch
    min_tube_wall: float  # the same from there to the flange

    @property
    def front_level(self) -> float:
        return float(self.scroll[0, -1, 2])

    @property
    def back_level(self) -> float:
        return float(self.scroll[0, 0, 2])


def crown_line(spiral: Spiral, wall: float, flat_radius: float) -> tuple[Array, Array]:
    """Return angles over the first half turn, and the outside's points (x, y) on z = 0 there."""
    angles = np.linspace(0, math.pi, 361)
    wetted = spiral.base_radius + spiral.heights(angles)
    radius = np.maximum(
        wetted + WALL_MARGIN * wall * np.hypot(1, np.gradient(wetted, angles) / wetted),
        flat_radius + (_SHOULDER + 0.25) * wall,
    )
    return angles, radius[:, None] * on_circle(angles + spiral.tongue_angle)


def find_crotch(spiral: Spiral, wall: float, flat_radius: float) -> tuple[float, float]:
    """Return the spiral's angle and the cone's distance at which a ball lodges between them."""
    angles, crown = crown_line(spiral, wall, flat_radius)
    ball = _ball(spiral, wall)
    tangents = unit(np.gradient(crown, axis=0))
    centres = crown + ball * tangents[:, ::-1] * [1, -1]
    x, y = spiral.nose[2]
    distances = centres[:, 1] - y
    clear = x - FLOOR_SLOPE * distances - WALL_MARGIN * wall - centres[:, 0] >= ball
    first = min(int(np.flatnonzero(~clear)[-1]) + 1, len(angles) - 1)
    return float(angles[first]), float(distances[first])


def draw_outside(cone: Cone, wall: float, end_wall: float, front: Flat, back: Flat) -> Outside:
    """Wrap the passage in `wall`, which tapers to `end_wall` between the crotch and the bore."""
    spiral = cone.spiral
    start, reach = find_crotch(spiral, wall, max(front.radius, back.radius))
    angles = spiral.stations(start, 57)
    step = spiral.base_radius * (angles[-1] - angles[-2])
    distances = np.linspace(0, reach, max(3, min(12, round(reach / step))) + 1)[1:]
    sections = _in_line(spiral.sections(angles), cone.sections(distances))
    wetted = sections.place(sections.halves)
    stations = np.concatenate([angles, angles[-1] + distances / spiral.base_radius])
    along = unit(np.gradient(wetted, stations, axis=0, edge_order=2))
    sizes = np.ptp(sections.halves, axis=1).sum(axis=-1)
    walls = WALL_MARGIN * wall * _obliquity(sections, along) + _SIZE_MARGIN * sizes

    bases = [_bases(sections, flat.radius, wall) for flat in (back, front)]
    crown = np.maximum(*bases)
    grown = _grown(sections.halves, walls)
    inwards = _grown(sections.halves[-1:] * [-1, 1], walls[-1:])
    halves, floors = [], []
    for flat, base in zip((back, front), bases, strict=True):
        # Inside the bases, and ahead of the crotch, the flat itself is the wall.
        beyond = np.maximum(sections.halves[..., 0] - base[:, None], 0)
        cover = np.sqrt(np.maximum(walls[:, None] ** 2 - beyond**2, 0))
        under = np.where(cover > 0, sections.halves[..., 1] + cover, 0)
        level = max(flat.level, under.max(), sections.halves[0, :, 1].max() + walls[0])
        halves.append(_sample(_hulls(grown, base, level, _SHOULDER * wall, crown)))
        hull = _hulls(inwards, -base[-1:], level, 0.0, -base[-1:])[0]
        # The floor's points lie level with those that they face across the crotch.
        z = _eased(0.85 * halves[-1][0, :, 1] + 0.15 * np.linspace(0, level, _HALF_POINTS))
        x = np.append(np.interp(z[:-1], hull[:, 1], hull[:, 0]), hull[-1, 0])
        floors.append(np.stack([-x, z], axis=-1))

    scroll = sections.place(join_halves(*halves))
    floor = sections.place(join_halves(*floors)[None])[-1]
    roofs, floors_on = _tube(cone, reach, scroll[-1], floor, wall, end_wall)
    crotch = _crotch(scroll, floor, _ball(spiral, wall))
    outer = (sections.place(_with_midpoints(half)) for half in halves)
    min_wall = min(_wall_between(points, wetted, along) for points in outer)
    min_wall = min(min_wall, _crotch_wall(crotch, cone, start, reach))
    tube_wall = min(_tube_wall(grid, cone) for grid in (roofs, floors_on))
    return Outside(scroll, stations, roofs, floors_on, crotch, min_wall, tube_wall)


def _ball(spiral: Spiral, wall: float) -> float:
    """Return the crotch's radius, which is too large to sink into the tongue."""
    return max(_CROTCH * wall, spiral.tongue_thickness)


def _in_line(spiral: Sections, cone: Sections) -> Sections:
    """Return one run of sections, with the cone's measured from their floor like the spiral's."""
    lowest = cone.halves[:, -1:, :] * [1, 0]
    padding = (0, 0), (0, cone.halves.shape[1] - spiral.halves.shape[1]), (0, 0)
    return Sections(
        np.concatenate([spiral.origins, cone.origins + lowest[:, 0]]),
        np.concatenate([spiral.headings, cone.headings + math.tau]),
        np.concatenate([np.pad(spiral.halves, padding, "edge"), cone.halves - lowest]),
    )


def _obliquity(sections: Sections, along: Array) -> Array:
    """Return how much thicker than the wall each section must be, as it cuts it at a slant."""
    ahead = np.append(sections.directions[:, ::-1] * [-1, 1], np.zeros((len(along), 1)), axis=1)
    normals = np.cross(along, np.gradient(sections.place(sections.halves), axis=1))
    lengths = np.linalg.norm(normals, axis=-1)
    sine = np.abs(np.einsum("nmk,nk->nm", normals, ahead)) / np.maximum(lengths, 1e-12)
    return smoothed(1 / np.sqrt(1 - np.minimum(sine.max(axis=1), 0.8) ** 2))


def _bases(sections: Sections, radius: float, wall: float) -> Array:
    """Return the height of the bases in each section: outside `radius`, and above the floor."""
    base = np.sum(sections.origins * sections.directions, axis=1)
    squared = base**2 - np.sum(sections.origins**2, axis=1) + radius**2
    circle = np.sqrt(np.maximum(squared, 0)) - base
    return (circle + np.hypot(circle, wall / 2)) / 2


def _grown(halves: Array, walls: Array) -> Array:
    """Return the furthest point of each half in each direction, moved on by its wall."""
    furthest = np.array([half[(_NORMALS @ half.T).argmax(axis=1)] for half in halves])
    return furthest + walls[:, None, None] * _NORMALS


def _hulls(grown: Array, bases: Array, level: float, shoulder: float, crown: Array) -> Array:
    """Return half outlines from z = 0 to the bases, as their furthest point in each direction.

    Each holds its `grown` half, a rounded shoulder at its base, and the same rounding at the height
    `crown` on z = 0, where it has to meet the other half.
    """
    base = zipped(bases, level)[:, None]
    rounding = shoulder * np.where(_NORMALS[:, :1] > 0, _NORMALS, [0, 1])
    middle = zipped(crown, 0)[:, None]
    options = np.stack([base - [0, shoulder] + rounding, grown, middle + rounding])
    reach = options[..., 0] * _NORMALS[:, 0] + options[..., 1] * _NORMALS[:, 1]
    support = np.where(options[..., 0] >= base[..., 0], reach, -np.inf)
    hulls = np.take_along_axis(options, support.argmax(axis=0)[None, ..., None], 0)[0]
    return np.concatenate([hulls[:, :1] * [1, 0], hulls, base], axis=1)


def _sample(hulls: Array) -> Array:
    """Return points along hulls, spaced by both length and turning, which resolves corners."""
    steps = norm(np.diff(hulls, axis=1, prepend=hulls[:, :1]))
    lengths = np.cumsum(steps, axis=1)
    measures = lengths / lengths[:, -1:] + _TURNING * _ANGLES[1] * np.cumsum(steps > 1e-9, axis=1)
    fractions, found = np.linspace(0, 1, _HALF_POINTS), []
    for hull, length, measure in zip(hulls, lengths, measures, strict=True):
        places = _eased(np.interp(fractions * measure[-1], measure, length))
        found.append(np.stack([np.interp(places, length, column) for column in hull.T], axis=-1))
    return np.array(found)


def _eased(places: Array) -> Array:
    """Return rising values from 0 with gentler steps, at which a spline cannot turn back."""
    eased = np.append(0, np.cumsum(smoothed(np.diff(places))))
    return eased * places[-1] / eased[-1]


def _tube(
    cone: Cone, reach: float, roof: Array, floor: Array, wall: float, end_wall: float
) -> tuple[Array, Array]:
    """Return the cone's outside from these first rows to a circle: its wall and a fading excess."""
    distances = np.linspace(reach, cone.length, 11)
    fade = smoothstep(np.linspace(0, 1, len(distances)))[:, None]
    halves = cone.sections(distances).halves
    support = (halves @ _NORMALS.T).max(axis=1)
    slope = np.abs(np.gradient(support, distances, axis=0)).max()
    taper = 2 * (wall - end_wall) / (cone.length - reach)
    support += WALL_MARGIN * math.hypot(1, slope + taper) * (wall + fade * (end_wall - wall))
    support += _SIZE_MARGIN * (1 - fade**4) * np.ptp(halves, axis=1).sum(axis=-1, keepdims=True)

    grids = []
    for row, side in ((roof, 1), (floor, -1)):
        x, z = side * (row[:, 0] - cone.axis), row[:, 2]
        first = np.arctan2(z, x)
        angles = first + fade * (np.linspace(first[0], first[-1], len(first)) - first)
        polar = angles if side > 0 else math.pi - np.abs(angles)
        rays = zipped(np.cos(polar), np.abs(np.sin(polar)))
        radii = 1 / (rays @ (_NORMALS.T / support[:, None])).max(axis=-1)
        radii += (1 - fade) * (np.hypot(x, z) - radii[0])
        radii[-1] = support[-1].max()
        x, z = cone.axis + side * radii * np.cos(angles), radii * np.sin(angles)
        grids.append(zipped(x, cone.start + distances[:, None], z))
    grids[1][:, [0, -1]] = grids[0][:, [0, -1]]
    return grids[0], grids[1]


def _crotch(scroll: Array, floor: Array, ball: float) -> Array:
    """Return cubic arcs that leave the scroll against the flow and turn into the cone's floor."""
    start = scroll[0]
    upstream = unit((start - scroll[1]) * [1, 1, 0])
    # They reach the floor at a slight angle, so that the flats do not end in a cusp.
    down_cone = unit(np.array([-0.2, -1.0, 0.0]))
    handle = np.minimum(0.4 * np.linalg.norm(floor - start, axis=-1, keepdims=True), 2 * ball)
    poles = np.stack([start, start + handle * upstream, floor + handle * down_cone, floor])
    return np.tensordot(bernstein(np.linspace(0, 1, 9), 3), poles, 1)


def _with_midpoints(halves: Array) -> Array:
    """Add the points that a cubic passes halfway between, where a spline would cut a corner."""
    between = (9 * (halves[:, 1:-2] + halves[:, 2:-1]) - halves[:, :-3] - halves[:, 3:]) / 16
    return np.concatenate([halves, between], axis=1)


def _wall_between(outer: Array, wetted: Array, along: Array) -> float:
    """Return the minimum distance from the outer sections to the wetted lines that cross them."""
    squared = np.sum(wetted**2, axis=-1)[:, None] - 2 * outer @ wetted.swapaxes(1, 2)
    nearest = np.arange(len(wetted))[:, None], squared.argmin(axis=-1)
    return float(np.linalg.norm(np.cross(outer - wetted[nearest], along[nearest]), axis=-1).min())


def _tube_wall(grid: Array, cone: Cone) -> float:
    """Return the minimum distance from half of the cone's outside to its wetted surface."""
    sections = cone.sections(grid[:, 0, 1] - cone.start)
    wetted = sections.place(join_halves(sections.halves, sections.halves))
    return _wall_between(_with_midpoints(grid), wetted, unit(np.gradient(wetted, axis=0)))


def _crotch_wall(crotch: Array, cone: Cone, angle: float, reach: float) -> float:
    """Return the minimum distance from the crotch to the two passages beside it."""
    x, y, z = crotch[1:-1:2].reshape(-1, 3).T
    points, fractions = zipped(x, y, np.abs(z)), np.linspace(0.4, 1.1, 36)  # by symmetry in z
    passages = cone.spiral.sections(fractions * angle), cone.sections(fractions * reach)
    wetted = np.vstack([p.place(p.halves[:, ::2]).reshape(-1, 3) for p in passages])
    nearest = (np.sum(wetted**2, axis=-1) - 2 * points @ wetted.T).argmin(axis=1)
    return float(np.linalg.norm(points - wetted[nearest], axis=-1).min())
