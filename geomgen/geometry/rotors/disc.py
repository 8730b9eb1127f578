"""A drilled disc: a turned body with radial holes from its eye to its rim.

Its proportions are our own rules.
"""

import math
from dataclasses import dataclass

import numpy as np

from geomgen.errors import InputError
from geomgen.geometry.arrays import Array, zipped
from geomgen.geometry.rotors.bore import Bore
from geomgen.geometry.rotors.outline import Outline
from geomgen.geometry.rotors.shrouds import boss_length, boss_radius
from geomgen.geometry.turned import Point, lines
from hydraulics.errors import mm
from hydraulics.impeller import Impeller
from hydraulics.losses.friction import RING_LENGTH
from hydraulics.machine import ring_clearance

_FLOOR = 0.55  # the depth of the eye under the holes' axes, in their diameters


@dataclass(frozen=True, eq=False)
class DiscRotor:
    """This is a drilled disc. Its holes lie in z = 0, and straddle the x axis."""

    outline: Outline
    bore: Bore
    holes: int
    hole_diameter: float
    hub_diameter: float

    @property
    def hub_top(self) -> Point:
        return self.hub_diameter / 2, self.hole_diameter / 2

    @property
    def floor(self) -> float:
        return -_FLOOR * self.hole_diameter

    @property
    def web(self) -> float:
        """Return the thickness of the metal between two holes where they leave the eye."""
        eye = self.outline.eye_diameter
        free = math.pi / self.holes - math.asin(min(self.hole_diameter / eye, 1))
        return eye * math.sin(free)

    def runs(self) -> list[Array]:
        """Return its turned faces, from the top of the hub round to the end of the boss."""
        outline, eye = self.outline, self.outline.eye_diameter / 2
        neck, (boss, back), end = outline.front[-1, 0], outline.back[-1], outline.hub_back
        inside = self.hub_top, (self.hub_top[0], self.floor), (eye, self.floor)
        top = (eye, outline.neck_top), (neck, outline.neck_top)
        runs = lines(*inside, *top, *outline.front[[-1, 0]], *outline.back[[0, -1]])
        return runs + (lines((boss, back), (boss, end)) if end < back else [])

    def metal(self) -> list[Array]:
        """Return the closed outline (r, z) of what is solid all round, but for the holes."""
        runs, bore = self.runs(), self.bore.diameter / 2
        points = np.vstack([run[0] for run in runs] + [runs[-1][-1]])
        return [np.vstack([[bore, points[0, 1]], points, [bore, points[-1, 1]]])]

    def blade_outlines(self) -> list[Array]:
        """Return the closed outline (r, z) of a hole, which does a blade's work."""
        inner, outer, z = self.outline.eye_diameter / 2, self.outline.radius, self.hole_diameter / 2
        return [np.array([[inner, -z], [outer, -z], [outer, z], [inner, z]])]


def disc_outline(impeller: Impeller, bore: Bore, wall: float, flat_back: bool) -> Outline:
    """Return the outline of a disc with `wall` over the holes and under the eye."""
    radius, eye = impeller.outlet_diameter / 2, impeller.eye_diameter / 2
    neck, side = eye + 1.3 * wall, _FLOOR * impeller.outlet_width + wall
    if neck > 0.9 * radius:
        raise InputError(
            f"an eye of {mm(2 * eye)} leaves no room for holes in a disc of {mm(2 * radius)}",
            "lower impeller.blades, impeller.eye_diameter or duty.speed",
            keys="impeller.blades impeller.eye_diameter duty.speed",
        )
    return Outline(
        front=zipped(np.linspace(radius, neck, 25), side),
        back=zipped(np.linspace(radius, boss_radius(impeller.hub_diameter, bore), 25), -side),
        neck_top=side + RING_LENGTH * 2 * neck,
        hub_back=-side - boss_length(bore, flat_back),
        eye_diameter=2 * eye,
        shaft_diameter=bore.diameter,
        clearance=ring_clearance(2 * neck),
    )


def shape_disc(impeller: Impeller, outline: Outline, bore: Bore) -> DiscRotor:
    """Return the disc, unless its holes run into each other or into the hub."""
    disc = DiscRotor(outline, bore, impeller.blades, impeller.outlet_width, impeller.hub_diameter)
    hole, eye = disc.hole_diameter, outline.eye_diameter
    if disc.web < 0.03 * hole or eye < 1.1 * math.hypot(disc.hub_diameter, hole):
        raise InputError(
            f"{disc.holes} holes of {mm(hole)} run into each other or into the hub at an eye of "
            f"{mm(eye)}",
            "lower impeller.outlet_width, which is their diameter, or raise impeller.eye_diameter",
            keys="impeller.outlet_width impeller.eye_diameter",
        )
    return disc
