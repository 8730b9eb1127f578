"""The whole shape of a spiral or annular casing and its covers, as arrays."""

import math
from dataclasses import dataclass, replace

import numpy as np

from geomgen.errors import InputError
from geomgen.geometry.arrays import Array
from geomgen.geometry.casings.chambers import (
    Chamber,
    Walled,
    boss_face,
    boss_profile,
    cover_profile,
    flange_profile,
    front_profile,
    seal_chamber,
    suction_cover,
)
from geomgen.geometry.casings.diffuser import DiffuserShape
from geomgen.geometry.casings.discharge import Outlet, draw_outlet
from geomgen.geometry.casings.nozzles import (
    HOSE_PRESSURE,
    STANDARDS,
    Nozzle,
    choose_nozzles,
    flange_notes,
    hose_nozzles,
)
from geomgen.geometry.casings.outside import Flat, Outside, crown_line, draw_outside, find_crotch
from geomgen.geometry.casings.pressure import (
    Bolts,
    CasingPins,
    Loading,
    casing_wall,
    cover_bolts,
    design_loading,
)
from geomgen.geometry.casings.scroll import Cone, Shell, Spiral, wetted_shell
from geomgen.geometry.casings.splitter import Splitter, draw_splitter
from geomgen.geometry.casings.vaned import VanedBody
from geomgen.geometry.rotors.outline import Outline
from geomgen.geometry.turned import Profile, distance
from geomgen.geometry.wall import rotated
from geomgen.standards.materials import Material, Process
from hydraulics.casing.collector import min_discharge
from hydraulics.casing.volute import Volute
from hydraulics.duty import Duty
from hydraulics.errors import mm

CONE_ANGLE = 8.0  # degrees, included


@dataclass(frozen=True, eq=False)
class VoluteShape:
    """A casing for counter-clockwise rotation, with its cone along +y and its middle at z = 0.

    `placed` takes it from there to the impeller. With two eyes, `front` is a second cover. SI.
    """

    volute: Volute
    duty: Duty
    loading: Loading
    shutoff_pressure: float
    required_wall: float  # of the scroll, for the pressure and the process
    chamber: Chamber
    bolts: Bolts
    suction: Nozzle
    discharge: Nozzle
    cone: Cone
    wetted: Shell
    outside: Outside
    front: Walled
    boss: Profile
    outlet: Outlet
    discharge_flange: Profile  # about the pipe's axis, from z = 0 at its back
    cover: Walled
    splitter: Splitter | None
    diffuser: DiffuserShape | None
    lift: float  # of its middle over that of the impeller's outlet
    pins: CasingPins
    notes: tuple[str, ...]

    def placed(self, points: Array) -> Array:
        return np.asarray(rotated(points, self.outlet.angle) + np.array([0, 0, self.lift]))

    @property
    def sides(self) -> tuple[Profile, Profile]:
        """The turned faces of the casing itself: behind the scroll, and in front of it."""
        front = self.boss.mirrored() if self.chamber.outline.twin else self.front.profile
        return self.boss.turned(-self.outlet.angle), front.turned(-self.outlet.angle)

    @property
    def diffuser_body(self) -> VanedBody:
        assert self.diffuser is not None
        half = self.volute.width / 2
        plates = self.diffuser.plates(-half - self.chamber.seat, half)
        return VanedBody(self.diffuser.row, (Profile(tuple(plates)),))

    @property
    def wall_thickness(self) -> float:
        return self.chamber.wall

    @property
    def min_wall(self) -> float:
        """As measured on scroll, front wall and cover."""
        return min(self.outside.min_wall, self.front.min_wall, self.cover.min_wall)

    @property
    def ring_clearance(self) -> float:
        """Radial, at the wear ring."""
        return self.chamber.ring_clearance

    @property
    def suction_face(self) -> float:
        """z of the suction flange's face."""
        return self.lift + max(float(run[:, 1].max()) for run in self.front.profile.runs)

    @property
    def discharge_face(self) -> float:
        """y of the discharge flange's face."""
        return float(self.outlet.flange_back[1]) + self.discharge.length

    def figures(self) -> dict[str, float | int | str | None]:
        """The `casing` object of design.json."""
        volute = self.volute
        seal_bore, seal_depth = seal_chamber(self.chamber.outline.shaft_diameter)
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
            "design_pressure_pa": self.loading.pressure,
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
    pins: CasingPins,
    diffuser: DiffuserShape | None = None,
) -> VoluteShape:
    """Put walls, nozzles and a cover round a sized volute and the outline of its impeller."""
    loading = design_loading(pins, shutoff_pressure, material, process, 2 * outline.radius)
    spiral = Spiral(volute, max(volute.tongue_thickness, process.thinnest))
    across = volute.cutwater_diameter + float(volute.heights(np.array([0.5, 1.0])).sum())
    required_wall = loading.shell_wall(across)
    wall = casing_wall(pins, required_wall, loading)
    lift = float(outline.front[0, 1]) + volute.width / 2 if outline.recessed else 0.0
    chamber = _chamber(volute, outline.lifted(-lift), loading, wall, diffuser, pins)
    bolts = cover_bolts(loading.pressure, chamber.opening, wall, pins)
    minimum = _discharge_bore(pins, volute, duty)
    suction, discharge = _nozzles(pins, loading, wall, outline.eye_diameter, minimum)
    ledge = 0.1 * wall + 0.002 * outline.radius
    front_flat = Flat(chamber.front_radius + ledge, volute.width / 2 + chamber.front_wall)
    back_flat = Flat(bolts.rim_radius + ledge, volute.width / 2 + wall)
    front_flat = back_flat if outline.twin else front_flat
    flat_radius = max(front_flat.radius, back_flat.radius)
    cone = Cone(spiral, discharge.bore, _cone_length(spiral, wall, flat_radius, suction, discharge))
    outside = draw_outside(cone, wall, discharge.wall, front_flat, back_flat)

    grids = outside.scroll, outside.roof, outside.floor
    points = np.concatenate([grid.reshape(-1, 3) for grid in grids])
    below = np.hypot(points[:, 0], points[:, 1]) < suction.flange.outside_diameter / 2 + wall
    obstacle = float(points[below, 2].max(initial=outside.front_level))
    face = boss_face(chamber, bolts, outside.back_level)
    if outline.twin:
        front = suction_cover(chamber, suction, bolts, -face)
        cover = replace(front, profile=front.profile.mirrored())
    else:
        front = front_profile(chamber, suction, outside.front_level, obstacle)
        cover = cover_profile(chamber, bolts, face)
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
        boss=boss_profile(chamber, bolts, outside.back_level),
        outlet=draw_outlet(cone, discharge, pins.discharge == "centreline"),
        discharge_flange=flange_profile(discharge, 0.0),
        cover=cover,
        splitter=draw_splitter(spiral) if volute.rib else None,
        diffuser=diffuser,
        lift=lift,
        pins=pins,
        notes=(*bolts.notes, *flange_notes(suction, discharge), *_notes(pins, discharge, material)),
    )
    _refuse_crossings(casing)
    return casing


def _chamber(
    volute: Volute,
    outline: Outline,
    loading: Loading,
    wall: float,
    diffuser: DiffuserShape | None,
    pins: CasingPins,
) -> Chamber:
    to_cutwater = volute.cutwater_diameter / 2 - outline.radius
    opening = mouth = outline.radius + min(max(0.02 * outline.radius, 0.001), 0.6 * to_cutwater)
    lip = outline.radius + min(0.12 * outline.radius, 0.7 * to_cutwater)
    if diffuser is not None:
        mouth, outer = diffuser.radii
        opening, lip = outer + 0.0002, mouth
    span = volute.cutwater_diameter if volute.concentric else 2 * opening
    front, cover = map(loading.plate_wall, (span - outline.eye_diameter, 2 * opening))
    return Chamber(
        outline=outline,
        width=volute.width,
        opening=opening,
        mouth=mouth,
        lip=lip,
        wall=wall,
        front_wall=max(wall, pins.front_thickness or front),
        cover_wall=max(wall, pins.cover_thickness or cover),
        required_plates=(front, cover),
        seat=0.0 if diffuser is None else 0.4 * wall,
    )


def _nozzles(
    pins: CasingPins, loading: Loading, wall: float, eye: float, discharge: float
) -> tuple[Nozzle, Nozzle]:
    """A small printed pump gets hose spigots, unless a key of the flanges is given."""
    flanged = pins.flange_standard or pins.flange_rating or pins.discharge_diameter
    usual = loading.process.prints and loading.pressure <= HOSE_PRESSURE and not flanged
    if pins.connection == "hose" or (pins.connection is None and usual):
        if spigots := hose_nozzles(loading, wall, pins, eye, discharge):
            return spigots
        if pins.connection:
            raise InputError(
                'casing.connection = "hose": no usual hose takes a bore of '
                f"{mm(max(eye, discharge))} in a wall of {mm(wall)}",
                'choose "flange"',
                keys="casing.connection",
            )
    return choose_nozzles(loading, wall, pins, eye, discharge)


def _discharge_bore(pins: CasingPins, volute: Volute, duty: Duty) -> float:
    """The pinned bore, or the least that is wider than the throat and slow enough."""
    area = volute.throat_area + volute.rib * volute.width
    throat = math.sqrt(4 * area / math.pi)
    if pins.discharge_diameter is None:
        return min_discharge(duty, area)
    if not throat <= pins.discharge_diameter <= max(5 * throat, 0.025):
        raise InputError(
            f"casing.discharge_diameter is {mm(pins.discharge_diameter)}, but the throat equals a "
            f"bore of {mm(throat)}",
            f"give {mm(throat)} to {mm(max(5 * throat, 0.025))}, or change casing.throat_area",
            keys="casing.discharge_diameter casing.throat_area",
            value=pins.discharge_diameter,
            limit=(throat, max(5 * throat, 0.025)),
        )
    return pins.discharge_diameter


def _cone_length(
    spiral: Spiral, wall: float, flat_radius: float, suction: Nozzle, discharge: Nozzle
) -> float:
    """Long enough for the cone's angle, and for the flange and its nuts to clear the pump."""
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


def _notes(pins: CasingPins, discharge: Nozzle, material: Material) -> tuple[str, ...]:
    notes = []
    unpinned = not (pins.flange_standard or pins.flange_rating or pins.discharge_flange)
    if unpinned and discharge.flange.standard == STANDARDS[1]:
        notes.append(
            "The flanges are to ASME B16.5, as EN 1092 has none for this size and pressure."
        )
    if material.corrosion_allowance == 0 and discharge.flange.standard != "hose":
        notes.append(
            f"The flanges are of standard size, but their rating does not hold in {material.name}."
        )
    return tuple(notes)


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
