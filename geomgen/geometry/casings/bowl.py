"""The bowl of guide vanes behind a mixed-flow impeller, and the suction bell bolted to it.

The proportions of the passage, the hub and the vanes are our own rules.
"""

import math
from dataclasses import dataclass

import numpy as np

from geomgen.errors import InputError
from geomgen.geometry.arrays import Array, arc_length, cubic, unit
from geomgen.geometry.blades.camber import CamberLines
from geomgen.geometry.blades.row import BladeRow
from geomgen.geometry.blades.streamlines import MEAN, placed_edge
from geomgen.geometry.casings import chambers, pressure, vaned, walls
from geomgen.geometry.casings.inline import InlineCasing, bell, offset, shaft_passage
from geomgen.geometry.meridian import Meridian, settle
from geomgen.geometry.rotors.outline import Outline
from geomgen.geometry.turned import Point, Profile, distance, lines
from geomgen.geometry.wall import Wall
from geomgen.standards.materials import OVER_LIMIT
from hydraulics.impeller import Vanes
from hydraulics.machine import Machine

_LENGTH = 1.05  # of the passage along the shaft, over the impeller's diameter
_TAIL = math.radians(20)  # half the angle of the tail cone
_VANES = (0.06, 0.8)  # the walls' parameters at their edges
_EXIT_ANGLE = 94.0  # a little past axial, as the flow lags behind the vanes
_T = np.linspace(0, 1, 25)


@dataclass(frozen=True, eq=False)
class BowlShape:
    """This is a bowl and its bell, for counter-clockwise rotation.

    `body` is the bowl's turned metal, without its wetted walls.
    """

    inline: InlineCasing
    camber: CamberLines
    vanes: Vanes
    row: BladeRow
    body: tuple[Profile, ...]
    housing: Profile
    bolts: pressure.Bolts
    min_wall: float
    throat: Point  # where the bell starts to flare
    joint: float  # the thickness of each of the joint's flanges
    required_joint: float

    @property
    def notes(self) -> tuple[str, ...]:
        return self.inline.notes

    def figures(self) -> dict[str, float | int | str]:
        """Return its part of the `casing` in design.json."""
        return {
            **self.inline.figures(),
            **vaned.vane_figures(self.camber, self.vanes),
            "bowl_diameter_m": 2 * float(self.row.meridian.shroud.point(_T)[:, 0].max()),
            "joint_thickness_m": self.joint,
            "joint_bolts": self.bolts.count,
            "joint_bolt_thread": f"M{self.bolts.thread * 1e3:.0f}",
        }


def shape_bowl(
    machine: Machine,
    impeller: Meridian,
    outline: Outline,
    inline: InlineCasing,
    angle: float | None,
    vane_thickness: float | None,
) -> BowlShape:
    """Carry the impeller's walls on, turn the flow back to the shaft, and take its swirl out."""
    diameter, wall = machine.impeller.outlet_diameter, pressure.WALL_MARGIN * inline.wall
    gap = max(0.008 * diameter, 0.001)
    passage = shaft_passage(outline.shaft_diameter)
    meridian = _walls(impeller, gap, inline.nozzle.bore / 2, passage + wall)
    camber, vanes, row = _vanes(machine, meridian, inline, angle, vane_thickness)

    hub = _hub(meridian.hub, impeller, outline, gap, wall)
    land = hub[-1][0]

    inner = meridian.shroud.point(np.linspace(0, 1, 61))
    outer, joint, nozzle = offset(inner, wall), inner[0, 1], inline.nozzle
    side = _side(outline, gap, joint + chambers.GASKET)
    opening = max(outer[:, 0].max(), side[0][0, 0] + wall)
    bolts = pressure.cover_bolts(inline.loading.pressure, opening, 0, inline.pins)
    required = walls.joint_flange(inline.loading, inline.wall, inner[0, 0], bolts)
    room = min(0.2 * diameter, side[-1][-1, 1] - joint)
    thickness = inline.pins.joint_thickness or max(1.5 * wall, bolts.thread, min(required, room))
    under = joint - thickness
    levels = np.linspace(under, inner[-1, 1], 61)
    outer = np.stack([cubic(-outer[:, 1], outer[:, 0], -levels), levels], axis=-1)
    back = min(inner[-1, 1] - 2 * nozzle.nut_room, land[1] + nozzle.length - gap)
    flange = chambers.flange_profile(nozzle, -back).mirrored()
    rim = bolts.rim_radius
    shell = [*lines(inner[0], (rim, joint), (rim, under), outer[0]), outer]
    shell += lines(outer[-1], flange.runs[0][0]) + lines(flange.runs[-1][-1], inner[-1])
    housing, housing_wall, throat = _housing(side, bolts, inline, thickness)
    if chambers.impeller_gap(outline, [*side, *hub, shell[0]]) < 0.5 * min(outline.clearance, gap):
        raise InputError(
            "the impeller would touch its bowl",
            "release impeller.shroud_thickness, impeller.outlet_width or impeller.tip_clearance",
            keys="impeller.shroud_thickness impeller.outlet_width impeller.tip_clearance",
        )
    body = Profile(tuple(hub)), Profile(tuple(shell), bolts.holes(joint, under)), flange
    min_wall = min(housing_wall, distance([inner], [outer]))
    return BowlShape(
        inline, camber, vanes, row, body, housing, bolts, min_wall, throat, thickness, required
    )


def _hub(hub: Wall, impeller: Meridian, outline: Outline, gap: float, wall: float) -> list[Array]:
    """Return a cup that opens towards the impeller, with a tube for the bearing and a tail cone."""
    (start, end), passage = hub.poles[[0, -1]], shaft_passage(outline.shaft_diameter)
    depth = max(math.dist(outline.back[0], impeller.hub.poles[-1]) + gap, wall)
    corner, tube = start - depth * impeller.outlet_line, passage + wall
    floor = min(outline.hub_back, corner[1]) - gap
    inside = offset(hub.point(np.linspace(0, 1, 41)), -wall)
    inside = inside[(inside[:, 1] < floor - wall) & (inside[:, 0] > tube + 2 * wall)]
    cup = lines(corner, (tube, floor))
    if len(inside) > 3:
        cup = [*lines(corner, inside[0]), inside]
        cup += lines(inside[-1], (tube, inside[-1, 1]), (tube, floor))
    land = (passage + wall / 2, end[1] - (end[0] - passage - wall / 2) / math.tan(_TAIL))
    bore = lines((tube, floor), (passage, floor), (passage, land[1]), land, end)
    return [*lines(start, corner), *cup, *bore]


def _walls(impeller: Meridian, gap: float, bore: float, min_hub: float) -> Meridian:
    """Draw the hub by rule, and fit the outer wall to an even change of area."""
    size = 2 * impeller.shroud.poles[-1, 0]

    def past_gap(wall: Wall) -> tuple[Array, Array]:
        along = unit(wall.poles[-1] - wall.poles[-2])
        return wall.poles[-1] + gap * along / (along @ impeller.outlet_normal), along

    (start, heading), (lip, leaving) = map(past_gap, impeller.walls)
    length = _LENGTH * size
    end = np.array([max(0.3 * bore, min_hub), start[1] - length])
    second = start + 0.16 * size * heading
    last = end + 0.2 * length * np.array([math.tan(_TAIL), 1])
    bulge = [[second[0] + 0.03 * size, start[1] - 0.35 * length]]
    bulge.append([(bulge[0][0] + last[0]) / 2 + 0.03 * size, start[1] - 0.58 * length])
    hub = Wall(np.array([start, second, *bulge, last, end]), 1)
    area = impeller.area(np.array(1.0)) / math.pi
    middle = np.array([[math.sqrt(r * r + area), z + 0.05 * size] for r, z in bulge])

    def drawn(x: Array) -> Meridian:
        first, straight = size * np.exp(x[:2]) * [0.22, 0.2]
        inside = middle + size * x[2:].reshape(2, 2)
        poles = [lip, lip + first * leaving, *inside, [bore, end[1] + straight], [bore, end[1]]]
        return Meridian(hub, Wall(np.array(poles), -1))

    def misses(x: Array) -> Array:
        meridian = drawn(x)
        inner, outer = hub.point(_T), meridian.shroud.point(_T)
        areas, along = meridian.area(_T), arc_length(inner + outer)
        even = np.interp(along, along[[0, -1]], areas[[0, -1]])
        skew = (unit(outer - inner) * meridian.direction(_T)).sum(-1)
        bends = np.diff(unit(meridian.shroud.point(_T, 1)), 2, axis=0)
        return np.concatenate([3 * (areas / even - 1), 0.3 * skew, 3 * bends.ravel(), 0.3 * x])

    return drawn(settle(lambda trials: np.array(list(map(misses, trials))), np.zeros(6)))


def _vanes(
    machine: Machine,
    meridian: Meridian,
    inline: InlineCasing,
    pinned: float | None,
    middle: float | None,
) -> tuple[CamberLines, Vanes, BladeRow]:
    """Draw vanes that meet a free vortex, with their own blockage, and leave the flow axial."""
    collector, diameter = machine.collector, machine.impeller.outlet_diameter
    count, minimum = collector.vanes or 0, OVER_LIMIT * inline.loading.process.thinnest
    middle = middle or max(0.018 * diameter, minimum)
    vanes = Vanes(count, max(0.6 * middle, minimum), middle, max(0.4 * middle, minimum))
    streamlines = placed_edge(meridian, _VANES[0], _VANES[0], _VANES[1])
    radius = streamlines.radius[0]
    inlet = np.arctan(collector.capacity * radius / streamlines.area[0])
    inlet += np.arcsin(count * vanes.inlet / (math.tau * radius) * np.cos(inlet))
    inlet += 0 if pinned is None else math.radians(pinned) - inlet[MEAN]
    x = streamlines.progress
    angle = inlet + (math.radians(_EXIT_ANGLE) - inlet) * np.sin(math.pi / 2 * x)
    camber = CamberLines(streamlines, math.pi - angle, np.zeros(len(radius)))
    fillet = min(0.5 * middle, 0.1 * machine.impeller.outlet_width)
    mend, keys = "lower casing.vanes, release casing.vane_angle", "casing.vanes casing.vane_angle"
    row = vaned.fit_vanes(meridian, camber, vanes, fillet, "guide vanes", mend, keys)
    return camber, vanes, row


def _side(outline: Outline, gap: float, joint: float) -> list[Array]:
    """Return the housing's wall round the impeller, from the joint to the top of the eye."""
    if not outline.shrouded:
        wall = outline.tip_wall()
        onward = unit(wall[0] - wall[1])
        return [*lines(wall[0] + onward * (joint - wall[0, 1]) / onward[1], wall[0]), wall]
    wall = outline.front + np.array([1.5 * gap, gap])
    ring, top = outline.neck_diameter / 2 + outline.clearance, outline.neck_top + gap
    corners = (ring, wall[-1, 1]), (ring, top), (outline.eye_diameter / 2, top)
    return [*lines((wall[0, 0], joint), wall[0]), wall, *lines(wall[-1], *corners)]


def _housing(
    side: list[Array], bolts: pressure.Bolts, inline: InlineCasing, thickness: float
) -> tuple[Profile, float, Point]:
    """Return the bell with its flange, its minimum wall and its throat."""
    wall, (base, top) = pressure.WALL_MARGIN * inline.wall, (side[0][0], side[-1][-1])
    mouth = bell(top[0], top[1] + 2 * wall, inline.wall)
    neck, rim = max(side[1][-1, 0], top[0]) + wall, bolts.rim_radius
    back = max(base[1] + thickness, side[1][0, 1] + wall)
    corners = (neck, top[1] + wall), (base[0] + wall, back), (rim, back), (rim, base[1])
    outside = lines(mouth[-1][-1], *corners)
    wetted = [*side, *lines(top, mouth[0][0]), mouth[0]]

    runs = (*wetted, *mouth[1:], *outside, *lines((rim, base[1]), base))
    min_wall = distance(wetted, [mouth[-1], *outside])
    return Profile(runs, bolts.holes(base[1], back)), min_wall, tuple(mouth[0][0])
