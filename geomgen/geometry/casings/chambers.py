"""The turned parts of a casing: front wall and suction nozzle, rear boss, cover and flanges.

The gaps and the proportions of the side chambers and of the seal chamber are our own rules.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from geomgen.geometry.arrays import Array
from geomgen.geometry.casings.nozzles import Nozzle
from geomgen.geometry.casings.pressure import WALL_MARGIN, Bolts
from geomgen.geometry.rotors.outline import Outline
from geomgen.geometry.turned import Drilling, Profile, curve, distance, lines, resample, rounded
from hydraulics.machine import ring_clearance

GASKET = 0.0005  # m, between the cover and its boss

_NOZZLE_SLOPE = math.tan(math.radians(10))


@dataclass(frozen=True)
class Chamber:
    """A chamber is the room round the impeller and the walls that close it, in metres."""

    outline: Outline
    width: float  # between the side walls of the scroll
    opening: float  # radius of the bore by which the impeller goes in
    mouth: float  # radius at which the side chambers start: less than that only in a diffuser
    lip: float  # radius from which the front wall drops to the tips of unshrouded blades
    wall: float
    front_wall: float
    cover_wall: float
    required_plates: tuple[float, float]  # the front wall and the cover that the pressure needs
    seat: float = 0.0  # how deep a diffuser sits in the opening

    @property
    def ring_radius(self) -> float:
        if self.outline.recessed:
            return self.outline.eye_diameter / 2
        return self.outline.neck_diameter / 2 + self.outline.clearance

    @property
    def end_gap(self) -> float:
        """Return the gap between the casing and the ends of neck and hub."""
        return max(0.012 * self.outline.radius, 0.001)

    @property
    def ring_end(self) -> float:
        return self.width / 2 if self.outline.recessed else self.outline.neck_top + self.end_gap

    @property
    def spigot(self) -> float:
        """Return the radius of the cover in the opening."""
        return self.opening - min(self.outline.clearance, (self.opening - self.outline.radius) / 2)

    @property
    def front_radius(self) -> float:
        """Return the radius at which the outside of the front wall rises from the flat."""
        return max(self.opening + 1.1 * self.front_wall, self.ring_radius + 2 * self.front_wall)

    def front_side(self) -> Array:
        """Return the wall that faces the front shroud, from the scroll to the wear ring."""
        outline = self.outline
        if outline.recessed:
            return np.array([[self.mouth, self.width / 2], [self.ring_radius, self.width / 2]])
        if not outline.shrouded:
            return outline.tip_wall()
        shroud = resample(outline.front, 15)
        at_rim = np.array([self.mouth, self.width / 2]) - shroud[0]
        neck_length = outline.neck_top - shroud[-1, 1]
        at_ring = [self.outline.clearance + at_rim[0], min(at_rim[1], 0.3 * neck_length)]
        return shroud + np.linspace(at_rim, at_ring, len(shroud))

    def rear_side(self) -> Array:
        """Return the cover's wall that faces the back shroud, as far as the boss or a wear ring."""
        outline, ring = self.outline, self.outline.ring
        pocket = outline.boss_diameter / 2 + 2 * self.end_gap
        if ring is not None:
            pocket = ring.outer + ring_clearance(2 * ring.outer)
        radii = np.linspace(min(self.spigot, self.mouth), pocket, 15)
        shroud = np.interp(radii, *outline.back[::-1].T)
        gap = outline.rear_gap or (2 * self.end_gap if outline.recessed else None)
        if gap is None:
            return np.stack([radii, shroud - shroud[0] - self.width / 2 - self.seat], axis=-1)
        depth = gap * np.hypot(1, np.gradient(shroud, radii))
        depth += outline.ribs.height if outline.ribs else 0
        return np.stack([radii, shroud - depth], axis=-1)


@dataclass(frozen=True, eq=False)
class Walled:
    """This is a profile with its measured minimum wall and minimum gap to the impeller."""

    profile: Profile
    min_wall: float
    min_gap: float


def flange_profile(nozzle: Nozzle, back: float) -> Profile:
    """Return a flange from the outside of its pipe at z = `back`, round its rim, to its bore."""
    flange = nozzle.flange
    front, face = back + flange.thickness, back + nozzle.length
    rim, raised = flange.outside_diameter / 2, flange.face_diameter / 2
    pipe, bore = (nozzle.bore / 2 + WALL_MARGIN * nozzle.wall, back), (nozzle.bore / 2, face)
    if flange.standard == "hose":  # a sleeve that ends in a barb
        barb = (raised, front - (rim - raised)), (rim, front), (raised, face)
        return Profile(tuple(lines(pipe, (raised, back), *barb, bore)))
    step = [(raised, front), (raised, face)] if flange.face_height else []
    runs = lines(pipe, (rim, back), (rim, front), *step, bore)
    holes = Drilling(flange.holes, flange.bolt_circle, flange.hole_diameter, back, front)
    return Profile(tuple(runs), (holes,))


def front_profile(chamber: Chamber, suction: Nozzle, level: float, obstacle: float) -> Walled:
    """Draw from the scroll's front side wall, through the suction nozzle, to the flat at `level`.

    The flange stands clear of the height `obstacle`.
    """
    base = chamber.front_radius
    part = _suction_side(chamber, suction, base, level, obstacle)
    side = lines((2 * base, chamber.width / 2), part.profile.runs[0][0])
    runs = *side, *part.profile.runs, *lines((base, level), (2 * base, level))
    return replace(part, profile=replace(part.profile, runs=runs))


def suction_cover(chamber: Chamber, suction: Nozzle, bolts: Bolts, boss_face: float) -> Walled:
    """Return the closed profile of a cover with a wear ring and a suction nozzle, at z > 0."""
    spigot, seat, rim = chamber.spigot, boss_face + GASKET, bolts.rim_radius
    level = seat + max(chamber.front_wall, bolts.thread)
    base = max(spigot, min(chamber.ring_radius + 2 * chamber.wall, bolts.circle / 2 - bolts.thread))
    part = _suction_side(replace(chamber, mouth=spigot), suction, base, level, level + bolts.thread)
    runs = part.profile.runs
    runs += (*lines((base, level), (rim, level), (rim, seat), (spigot, seat), runs[0][0]),)
    return replace(part, profile=Profile(runs, part.profile.drillings + bolts.holes(seat, level)))


def _suction_side(
    chamber: Chamber, suction: Nozzle, base: float, level: float, obstacle: float
) -> Walled:
    """Draw from the front wall's start, through the nozzle, to the radius `base` at `level`."""
    side, wall = chamber.front_side(), WALL_MARGIN * chamber.wall
    ring, shrouded = chamber.ring_radius, chamber.outline.shrouded
    eye = chamber.outline.eye_diameter / 2 if shrouded else ring
    neck = ring + wall

    # The outside is the flattest cone from the base that keeps the wall over the side chamber.
    run, rise = base - side[:, 0], side[:, 1] - level
    clear = np.arctan2(rise, run) + np.arcsin(chamber.front_wall / np.hypot(run, rise))
    shoulder = level + (base - neck) * math.tan(max(clear.max(), math.radians(4)))
    collar = max(chamber.ring_end + wall, shoulder + 1.5 * wall)

    bore = suction.bore / 2
    pipe = bore + WALL_MARGIN * suction.wall
    taper = max(bore - eye, abs(pipe - neck)) / _NOZZLE_SLOPE
    back = max(collar + max(taper, wall), max(obstacle, shoulder + wall) + suction.nut_room)
    flange = flange_profile(suction, back)

    if shrouded:
        beside = [curve(side), *lines(side[-1], (ring, side[-1, 1]), (ring, chamber.ring_end))]
        inlet = lines((ring, chamber.ring_end), (eye, chamber.ring_end), (eye, collar))
    elif chamber.outline.recessed:
        beside = rounded((base, chamber.width / 2), tuple(side[-1]), (eye, collar), wall)[1:2]
        inlet = lines(beside[0][-1], (eye, collar))
    else:
        beside = [*lines((chamber.lip, chamber.width / 2), side[0]), side]
        inlet = lines(side[-1], (eye, collar))
    outside = rounded((neck, collar), (neck, shoulder), (base, level), 1.5 * wall)
    wetted = beside + inlet
    runs = [*wetted, *lines((eye, collar), (bore, back), flange.runs[-1][-1])]
    runs += [run[::-1] for run in flange.runs[::-1]] + lines((pipe, back), (neck, collar))
    profile = Profile((*runs, *outside), flange.drillings)
    return Walled(profile, distance(wetted, outside), impeller_gap(chamber.outline, wetted))


def boss_face(chamber: Chamber, bolts: Bolts, level: float) -> float:
    """Return the z of the boss's face, deep enough for the tapped holes and the cover's spigot."""
    if chamber.outline.twin:
        return level - bolts.depth
    return min(level - bolts.depth, float(chamber.rear_side()[0, 1]) - chamber.wall / 2)


def boss_profile(chamber: Chamber, bolts: Bolts, level: float) -> Profile:
    """Draw from the scroll's rear side wall, through the opening, to the flat at `level`.

    The tapped holes end at or before that level, so a full wall is left under them.
    """
    side, face, rim = -chamber.width / 2, boss_face(chamber, bolts, level), bolts.rim_radius
    bore = (chamber.opening, side), (chamber.opening, face)
    runs = lines((rim, side), *bore, (rim, face), (rim, level), (2 * rim, level))
    holes = Drilling(bolts.count, bolts.circle, bolts.tapping_drill, face, face + bolts.depth, True)
    return Profile(tuple(runs), (holes,))


def seal_chamber(shaft_diameter: float) -> tuple[float, float]:
    """Return the bore and the depth of the room for a mechanical seal or for packing."""
    space = min(0.006 + 0.15 * shaft_diameter, 0.6 * shaft_diameter)
    return shaft_diameter + 2 * space, 4 * space


def cover_profile(chamber: Chamber, bolts: Bolts, boss_face: float) -> Walled:
    """Return the closed profile of the cover, which sits behind the boss on a gasket."""
    outline, wall, plate = chamber.outline, chamber.wall, chamber.cover_wall
    spigot, side, ring = chamber.spigot, chamber.rear_side(), outline.ring
    pocket = float(side[-1, 0])
    passage = outline.shaft_diameter / 2 + 2 * outline.clearance
    bottom = min(outline.hub_back, side[-1, 1], ring.end if ring else 0) - chamber.end_gap
    wetted = [curve(side), *lines(side[-1], (pocket, bottom), (passage, bottom))]
    if side[0, 0] < spigot:  # the face that holds a diffuser
        level = -chamber.width / 2 - chamber.seat
        step = [] if abs(side[0, 1] - level) < 1e-9 else [(side[0, 0], level)]
        wetted = [*lines((spigot, level), *step, side[0]), *wetted]

    seal_bore, seal_depth = seal_chamber(outline.shaft_diameter)
    seal = max(seal_bore / 2, passage + chamber.end_gap)
    housing = max(seal, 0 if ring else pocket) + wall
    seat = boss_face - GASKET
    web = min(float(side[:, 1].min()), wetted[0][0, 1], bottom if ring else 0) - plate
    back = min(seat - max(plate, bolts.thread), web)
    end = min(bottom - wall - seal_depth, back - wall)

    # Where the plate is thick enough without it, the metal inside the spigot is left out.
    inside = spigot - max(wall, plate)
    recess = min(web - back, (inside - housing) / 2)
    if recess > wall / 2:
        corner, edge = (housing, back + recess), (inside - recess, back + recess)
        outside = rounded((housing, end), corner, edge, wall)
        outside += lines(edge, (inside, back), (bolts.rim_radius, back))
    else:
        corner, edge = (housing, back), (bolts.rim_radius, back)
        outside = rounded((housing, end), corner, edge, min(wall, (spigot - housing) / 2))
    bore = (passage, bottom), (passage, bottom - wall), (seal, bottom - wall), (seal, end)
    rim = (bolts.rim_radius, back), (bolts.rim_radius, seat), (spigot, seat)
    runs = *wetted, *lines(*bore, (housing, end)), *outside, *lines(*rim, wetted[0][0])
    profile = Profile(runs, bolts.holes(seat, back))
    return Walled(profile, distance(wetted, outside), impeller_gap(outline, wetted))


def impeller_gap(outline: Outline, runs: list[Array]) -> float:
    """Return the minimum distance from these runs to the impeller."""
    return distance(outline.swept(), runs)
