"""The whole shape of a spiral or annular casing and its covers, as arrays.

The gaps, the ledges and the room round the flanges are our own rules.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from geomgen.errors import InputError
from geomgen.geometry.arrays import Array, zipped
from geomgen.geometry.casings import chambers, nozzles, pressure, vaned, walls
from geomgen.geometry.casings.diffuser import DiffuserShape
from geomgen.geometry.casings.discharge import Outlet, draw_outlet
from geomgen.geometry.casings.outside import Flat, Outside, crown_line, draw_outside, find_crotch
from geomgen.geometry.casings.scroll import Cone, Shell, Spiral, wetted_shell
from geomgen.geometry.casings.splitter import Splitter, draw_splitter
from geomgen.geometry.rotors.outline import Outline
from geomgen.geometry.turned import Profile, distance
from geomgen.geometry.wall import rotated
from geomgen.standards.flange_ratings import HOSE_PRESSURE
from geomgen.standards.materials import Material, Process
from hydraulics.casing.collector import min_discharge
from hydraulics.casing.volute import Volute
from hydraulics.duty import Duty
from hydraulics.errors import mm

CONE_ANGLE = 8.0  # degrees, included
_CLOSED_SHELL = 1.6  # the stress in a scroll without a slit, over that in a pipe of its diameter


@dataclass(frozen=True, eq=False)
class VoluteShape:
    """This is a casing for counter-clockwise rotation, in SI units.

    Its cone lies along +y and its middle at z = 0, and `placed` takes it from there to the
    impeller. With two eyes, `front` is a second cover.
    """

    volute: Volute
    duty: Duty
    loading: pressure.Loading
    shutoff_pressure: float
    required_wall: float  # of the scroll, for the pressure, the process and the running gap
    chamber: chambers.Chamber
    bolts: pressure.Bolts
    suction: nozzles.Nozzle
    discharge: nozzles.Nozzle
    cone: Cone
    wetted: Shell
    outside: Outside
    front: chambers.Walled
    boss: Profile
    outlet: Outlet
    discharge_flange: Profile  # about the pipe's axis, from z = 0 at its back
    cover: chambers.Walled
    splitter: Splitter | None
    diffuser: DiffuserShape | None
    lift: float  # of its middle over that of the impeller's outlet
    pins: pressure.CasingPins
    notes: tuple[str, ...]

    def placed(self, points: Array) -> Array:
        """Return points (x, y, z) of the casing, turned and lifted to where the impeller is."""
        return rotated(points, self.outlet.angle) + np.array([0, 0, self.lift])

    def nose(self, side: int) -> Array:
        """Return three points of the tongue's nose on a side wall: 0 at the back, -1 in front."""
        return zipped(*self.cone.spiral.nose.T, self.wetted.scroll[0, side, 2])

    def bore(self, length: float) -> list[Array]:
        """Return the grids of both halves of a straight pipe from the discharge flange's back."""
        rows = self.wetted.roof[-1], self.wetted.floor[-1]
        return [np.stack([self.outlet.carried(row, d) for d in (0, length)]) for row in rows]

    @property
    def sides(self) -> tuple[Profile, Profile]:
        """Return the turned faces of the casing itself: behind the scroll, and in front of it."""
        front = self.boss.mirrored() if self.chamber.outline.twin else self.front.profile
        return self.boss.turned(-self.outlet.angle), front.turned(-self.outlet.angle)

    @property
    def diffuser_body(self) -> vaned.VanedBody:
        assert self.diffuser is not None
        half = self.volute.width / 2
        plates = self.diffuser.plates(-half - self.chamber.seat, half)
        return vaned.VanedBody(self.diffuser.row, (Profile(tuple(plates)),))

    @property
    def ends(self) -> tuple[nozzles.Nozzle, ...]:
        return self.suction, self.discharge

    @property
    def wall_thickness(self) -> float:
        return self.chamber.wall

    @property
    def min_wall(self) -> float:
        """Return the thinnest wall that was measured on scroll, front wall and cover."""
        return min(self.outside.min_wall, self.front.min_wall, self.cover.min_wall)

    @property
    def ring_clearance(self) -> float:
        """Return the radial clearance at the wear ring."""
        return self.chamber.outline.clearance

    @property
    def suction_face(self) -> float:
        """Return the z of the suction flange's face."""
        return self.lift + max(float(run[:, 1].max()) for run in self.front.profile.runs)

    @property
    def discharge_face(self) -> float:
        """Return the y of the discharge flange's face."""
        return float(self.outlet.flange_back[1]) + self.discharge.length

    def figures(self) -> dict[str, float | int | str | None]:
        """Return the `casing` object of design.json."""
        volute = self.volute
        seal_bore, seal_depth = chambers.seal_chamber(self.chamber.outline.shaft_diameter)
        twin, prefix = self.chamber.outline.twin, "collector_" if self.diffuser else ""
        return {
            **(self.diffuser.figures() if self.diffuser else {}),
            "section": volute.section,
            "spiral_law": volute.law,
            f"{prefix}throat_area_m2": volute.throat_area,
            f"{prefix}cutwater_diameter_m": volute.cutwater_diameter,
            f"{prefix}width_m": volute.width,
            "splitter_thickness_m": volute.rib or None,
            "tongue_thickness_m": self.cone.spiral.tongue_thickness,
            "wall_thickness_m": self.wall_thickness,
            **self.loading.figures(),
            "connection": "hose" if self.suction.flange.standard == "hose" else "flange",
            "suction_diameter_m": self.suction.bore,
            "suction_flange": self.suction.flange.name,
            "suction_face_m": self.suction_face,
            "discharge_diameter_m": self.discharge.bore,
            "discharge_flange": self.discharge.flange.name,
            "discharge_face_m": self.discharge_face,
            "discharge": "centreline" if self.outlet.angle else "tangential",
            "discharge_offset_m": 0.0 if self.outlet.angle else self.cone.axis,
            "ring_clearance_m": None if self.chamber.outline.recessed else self.ring_clearance,
            "cover_opening_m": 2 * self.chamber.opening,
            "cover_thickness_m": self.chamber.cover_wall,
            "cover_bolts": self.bolts.count,
            "cover_bolt_thread": f"M{self.bolts.thread * 1e3:.0f}",
            "cover_bolt_circle_m": self.bolts.circle,
            "seal_chamber_diameter_m": None if twin else seal_bore,
            "seal_chamber_depth_m": None if twin else seal_depth,
        }


def shape_volute(
    volute: Volute,
    outline: Outline,
    duty: Duty,
    *,
    shutoff_pressure: float,
    process: Process,
    material: Material,
    pins: pressure.CasingPins,
    diffuser: DiffuserShape | None = None,
) -> VoluteShape:
    """Put walls, nozzles and a cover round a sized volute and the outline of its impeller."""
    loading = pressure.design_loading(pins, shutoff_pressure, material, process, 2 * outline.radius)
    draw = partial(_shape, volute, outline, duty, shutoff_pressure, loading, pins, diffuser)
    return walls.strongest(draw)


def _shape(
    volute: Volute,
    outline: Outline,
    duty: Duty,
    shutoff_pressure: float,
    loading: pressure.Loading,
    pins: pressure.CasingPins,
    diffuser: DiffuserShape | None,
    share: float,
) -> VoluteShape:
    """Draw the casing with a `share` of the metal that its slit needs beyond a closed shell's."""
    scroll = walls.Scroll.of(volute, loading)
    across = volute.cutwater_diameter + float(volute.heights(np.array([0.5, 1.0])).sum())
    closed = loading.pipe_wall(_CLOSED_SHELL * across)
    required_wall = max(scroll.wall(None if outline.recessed else outline.clearance), closed)
    unrounded = closed + share * (required_wall - closed)
    wall = pressure.casing_wall(pins, unrounded, loading)
    tie = share * scroll.tongue(pins.wall_thickness or min(wall, unrounded))
    tongue = pins.tongue_thickness or max(volute.tongue_thickness, tie)
    spiral = Spiral(volute, max(tongue, loading.process.thinnest))
    lift = float(outline.front[0, 1]) + volute.width / 2 if outline.recessed else 0.0
    chamber, bolts = _chamber(volute, outline.lifted(-lift), scroll, wall, diffuser, pins, share)
    minimum = _discharge_bore(pins, volute, duty)
    suction, discharge = _nozzles(pins, loading, wall, outline.eye_diameter, minimum)
    ledge = 0.1 * wall + 0.002 * outline.radius
    back_flat = Flat(bolts.rim_radius + ledge, volute.width / 2 + wall)
    front_flat = Flat(chamber.front_radius + ledge, volute.width / 2 + chamber.front_wall)
    front_flat = back_flat if outline.twin else front_flat
    flat_radius = max(front_flat.radius, back_flat.radius)
    cone = Cone(spiral, discharge.bore, _cone_length(spiral, wall, flat_radius, suction, discharge))
    outside = draw_outside(cone, wall, discharge.wall, front_flat, back_flat)

    grids = outside.scroll, outside.roof, outside.floor
    points = np.concatenate([grid.reshape(-1, 3) for grid in grids])
    below = np.hypot(points[:, 0], points[:, 1]) < suction.flange.outside_diameter / 2 + wall
    obstacle = float(points[below, 2].max(initial=outside.front_level))
    face = chambers.boss_face(chamber, bolts, outside.back_level)
    if outline.twin:
        front = chambers.suction_cover(chamber, suction, bolts, -face)
        cover = replace(front, profile=front.profile.mirrored())
    else:
        front = chambers.front_profile(chamber, suction, outside.front_level, obstacle)
        cover = chambers.cover_profile(chamber, bolts, face)
    casing = VoluteShape(
        volute=volute,
        duty=duty,
        loading=loading,
        shutoff_pressure=shutoff_pressure,
        required_wall=required_wall,
        chamber=chamber,
        bolts=bolts,
        suction=suction,
        discharge=discharge,
        cone=cone,
        wetted=wetted_shell(cone),
        outside=outside,
        front=front,
        boss=chambers.boss_profile(chamber, bolts, outside.back_level),
        outlet=draw_outlet(cone, discharge, pins.discharge == "centreline"),
        discharge_flange=chambers.flange_profile(discharge, 0.0),
        cover=cover,
        splitter=draw_splitter(spiral) if volute.rib else None,
        diffuser=diffuser,
        lift=lift,
        pins=pins,
        notes=(
            *bolts.notes,
            *nozzles.flange_notes(loading.material, suction, discharge),
            *_notes(pins, discharge),
        ),
    )
    _refuse_crossings(casing)
    return casing


def _chamber(
    volute: Volute,
    outline: Outline,
    scroll: walls.Scroll,
    wall: float,
    diffuser: DiffuserShape | None,
    pins: pressure.CasingPins,
    share: float,
) -> tuple[chambers.Chamber, pressure.Bolts]:
    to_cutwater = volute.cutwater_diameter / 2 - outline.radius
    opening = mouth = outline.radius + min(max(0.02 * outline.radius, 0.001), 0.6 * to_cutwater)
    lip = outline.radius + min(0.12 * outline.radius, 0.7 * to_cutwater)
    if diffuser is not None:
        mouth, outer = diffuser.radii
        opening, lip = outer + 0.0002, mouth
    span = volute.cutwater_diameter if volute.concentric else 2 * opening
    loading, span = scroll.loading, span - outline.eye_diameter
    bolts = pressure.cover_bolts(loading.pressure, opening, wall, pins)
    required = scroll.front_wall(span), walls.cover_wall(loading, bolts)
    clamped = walls.plate_wall(loading, span), walls.plate_wall(loading, 2 * opening)
    front, cover = (low + share * (high - low) for low, high in zip(clamped, required, strict=True))
    chamber = chambers.Chamber(
        outline=outline,
        width=volute.width,
        opening=opening,
        mouth=mouth,
        lip=lip,
        wall=wall,
        front_wall=max(wall, pins.front_thickness or front),
        cover_wall=max(wall, pins.cover_thickness or cover),
        required_plates=required,
        seat=0.0 if diffuser is None else 0.4 * wall,
    )
    return chamber, bolts


def _nozzles(
    pins: pressure.CasingPins, loading: pressure.Loading, wall: float, eye: float, discharge: float
) -> tuple[nozzles.Nozzle, nozzles.Nozzle]:
    """Choose flanges, or hose spigots for a small printed pump with no key of a flange given."""
    flanged = pins.flange_standard or pins.flange_rating or pins.discharge_diameter
    printed = loading.process.prints and loading.material.family == "plastic"
    usual = printed and loading.pressure <= HOSE_PRESSURE and not flanged
    if pins.connection == "hose" or (pins.connection is None and usual):
        if spigots := nozzles.hose_nozzles(loading, wall, pins, eye, discharge):
            return spigots
        if pins.connection:
            raise InputError(
                'casing.connection = "hose": no usual hose takes a bore of '
                f"{mm(max(eye, discharge))} in a wall of {mm(wall)}",
                'choose "flange"',
                keys="casing.connection",
            )
    return nozzles.choose_nozzles(loading, wall, pins, eye, discharge)


def _discharge_bore(pins: pressure.CasingPins, volute: Volute, duty: Duty) -> float:
    """Return the pinned bore, or the minimum that is wider than the throat and slow enough."""
    area = volute.throat_area + volute.rib * volute.width
    throat = math.sqrt(4 * area / math.pi)
    pinned, widest = pins.discharge_diameter, max(5 * throat, 0.025)
    if pinned is not None and not throat <= pinned <= widest:
        raise InputError(
            f"casing.discharge_diameter is {mm(pinned)}, but the throat equals a bore of "
            f"{mm(throat)}",
            f"give {mm(throat)} to {mm(widest)}, or change casing.throat_area",
            keys="casing.discharge_diameter casing.throat_area",
            value=pinned,
            limit=(throat, widest),
        )
    return pinned or min_discharge(duty, area)


def _cone_length(
    spiral: Spiral,
    wall: float,
    flat_radius: float,
    suction: nozzles.Nozzle,
    discharge: nozzles.Nozzle,
) -> float:
    """Return a length that suits the cone's angle, and lets flange and nuts clear the pump."""
    radius = discharge.bore / 2
    narrowest = min(math.sqrt(spiral.volute.throat_area / math.pi), spiral.throat_centre)
    # No line of the wall leans by more than twice the mean, however far from round the throat is.
    reshaping = np.abs(np.hypot(*(spiral.throat - [spiral.throat_centre, 0]).T) - radius).max()
    by_angle = max(radius - narrowest, reshaping / 2) / math.tan(math.radians(CONE_ANGLE / 2))

    x, y = spiral.nose[2]
    edge = x + spiral.throat_centre - discharge.flange.outside_diameter / 2 - wall
    crown = crown_line(spiral, wall, flat_radius)[1]
    scroll = crown[crown[:, 0] > edge, 1].max(initial=0)
    inlet = math.sqrt(max(suction.flange.outside_diameter**2 / 4 - max(edge, 0) ** 2, 0))
    by_room = max(scroll, inlet) + discharge.nut_room - y

    crotch = find_crotch(spiral, wall, flat_radius)[1]
    by_crotch = crotch + max(radius + 2 * wall, discharge.nut_room, 6 * (wall - discharge.wall))
    return float(max(by_angle, by_room, by_crotch))


def _notes(pins: pressure.CasingPins, discharge: nozzles.Nozzle) -> Iterator[str]:
    unpinned = not (pins.flange_standard or pins.flange_rating or pins.discharge_flange)
    if unpinned and discharge.flange.standard == nozzles.STANDARDS[1]:
        yield "The flanges are to ASME B16.5, as EN 1092 has none for this size, metal and load."


def _refuse_crossings(casing: VoluteShape) -> None:
    """Refuse a shape whose surfaces meet, before the kernel makes a wrong solid of it."""
    wetted = casing.wetted
    crown = wetted.scroll[: len(wetted.scroll) // 3, wetted.scroll.shape[1] // 2, :2]
    floor = wetted.floor[:, wetted.floor.shape[1] // 2, :2]
    min_gap = min(casing.front.min_gap, casing.cover.min_gap)
    for what, measured, meant in (
        ("tongue", distance([crown], [floor]), casing.cone.spiral.tongue_thickness),
        ("wall", casing.min_wall, casing.wall_thickness),
        ("discharge wall", casing.outside.min_tube_wall, casing.discharge.wall),
        ("gap to the impeller", min_gap, casing.chamber.outline.min_clearance),
    ):
        if not measured >= 0.5 * meant:
            raise InputError(
                f"the casing's {what} would shrink from {mm(meant)} to {mm(measured)}",
                "leave out casing.width, casing.throat_area, casing.cutwater_diameter or "
                "casing.wall_thickness, whichever is furthest from its automatic value",
                keys="casing.width casing.throat_area casing.cutwater_diameter "
                "casing.wall_thickness",
            )
