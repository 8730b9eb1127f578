"""An impeller whose outlet is moved: turned down, or carried on as stock for machining."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from geomgen.errors import InputError
from geomgen.geometry.arrays import Array, cubic
from geomgen.geometry.blades.blade import Blade
from geomgen.geometry.blades.camber import CamberLines, thickness
from geomgen.geometry.blades.row import grid_row, with_splitters
from geomgen.geometry.blades.streamlines import MEAN, STEPS
from geomgen.geometry.meridian import Meridian
from geomgen.geometry.rotors.bladed import BladedRotor
from geomgen.geometry.wall import Wall, meridional
from hydraulics.errors import mm
from hydraulics.impeller import Impeller
from hydraulics.machine import Machine
from hydraulics.solve import rising_root, root_or_bound
from hydraulics.triangles import outlet_triangle

DEEPEST_TRIM = 0.7


def _at(camber: CamberLines, radius: float, values: Array) -> float:
    """Interpolate values over (station, streamline) where the mean streamline passes a radius."""
    return float(np.interp(radius, camber.lines.radius[:, MEAN], values[:, MEAN]))


def trim_impeller(
    impeller: Impeller, omega: float, meridian: Meridian, camber: CamberLines, diameter: float
) -> Impeller:
    """Return the impeller with the width, the angle and the thickness that it has at `diameter`."""
    radius = diameter / 2

    def shortened(wall: Wall) -> Wall:
        return wall.up_to(rising_root(lambda t: float(wall.point(np.array(t))[0]) - radius, 0, 1))

    hub, shroud = map(shortened, meridian.walls)
    width = float(shroud.poles[-1, 1] - hub.poles[-1, 1])
    length = _at(camber, radius, camber.length)
    tip = float(thickness(impeller.vanes, np.array(length / camber.length[STEPS, MEAN])))
    outlet = outlet_triangle(
        impeller.flow,
        omega,
        diameter=diameter,
        width=width,
        angle=math.degrees(_at(camber, radius, camber.angle)),
        blades=impeller.vanes.at_outlet,
        thickness=tip,
        inlet_radius=impeller.inlet.radius,
        work=impeller.work_factor,
    )
    return replace(
        impeller,
        outlet_diameter=diameter,
        outlet_width=width,
        outlet=outlet,
        vanes=replace(impeller.vanes, outlet=tip),
    )


def trim_machine(
    machine: Machine, meridian: Meridian, camber: CamberLines, diameter: float
) -> Machine:
    """Return the same casing round blades that end at `diameter`."""
    impeller, radius = machine.impeller, diameter / 2
    minimum = max(DEEPEST_TRIM * impeller.outlet_diameter, 1.2 * machine.ring_diameter)
    if not minimum <= diameter <= impeller.outlet_diameter:
        raise InputError(
            f"impeller.trim_diameter = {mm(diameter)} must lie between {mm(minimum)} and the full "
            f"diameter, {mm(impeller.outlet_diameter)}",
            keys="impeller.trim_diameter",
            value=diameter,
            limit=(minimum, impeller.outlet_diameter),
        )
    trimmed = trim_impeller(impeller, machine.duty.omega, meridian, camber, diameter)
    width, length = trimmed.outlet_width, _at(camber, radius, camber.length)
    rim_width = machine.rim_width + (width - impeller.outlet_width) * machine.duty.eyes
    ribs = min(machine.back_vanes, 0.95 * radius)
    return replace(
        machine, impeller=trimmed, blade_length=length, rim_width=rim_width, back_vanes=ribs
    )


def move_outlet(rotor: BladedRotor, distance: float) -> BladedRotor:
    """Return the rotor with its outlet so much further out, or further in if that is negative."""
    row, outline, old = rotor.row, rotor.outline, rotor.row.meridian

    def crossing(curve: Callable[[Array], Array], low: float, high: float) -> float:
        def miss(x: float) -> float:
            return float(old.past_outlet(curve(np.array(x)))) - distance

        return root_or_bound(miss, low, high)

    def moved_wall(wall: Wall) -> Wall:
        """Move a wall's end. If its curve turns back past the outlet, draw out its last leg."""
        t = np.linspace(1, 1.3, 31)
        past = old.past_outlet(wall.point(t))
        if past.max() > 2 * distance:
            return wall.up_to(crossing(wall.point, 0, t[past.argmax()]))
        leg, poles = wall.poles[-1] - wall.poles[-2], wall.poles.copy()
        poles[-1] -= leg * distance / old.past_outlet(wall.poles[-2])
        return Wall(poles, wall.side)

    meridian = Meridian(*map(moved_wall, old.walls))

    def cut(blade: Blade) -> Blade:
        end = crossing(lambda x: meridional(blade.camber(x, np.array(0.5))[0]), 0.05, blade.reach)
        return blade.up_to(end)

    moved = grid_row(cut(row.blade), meridian, row.blades, row.fillet_radius, row.free_tip)
    if row.splitters:
        moved = with_splitters(moved, cut(row.splitters[0].blade), len(row.splitters))

    def ended(profile: Array) -> Array:
        """Return a profile from the new rim inwards, spaced as before.

        Outwards it runs straight.
        """
        past = old.past_outlet(profile[::-1])
        places = past[0] + (past - past[0]) * (distance - past[0]) / (past[-1] - past[0])
        onward = (profile[0] - profile[1]) / (past[-1] - past[-2])
        inside = cubic(past, profile[::-1], np.minimum(places, past[-1]))
        return (inside + np.maximum(places - past[-1], 0)[:, None] * onward)[::-1]

    tips = meridian.shroud.point(np.linspace(1, 0, 25))
    front = ended(outline.front) if outline.shrouded else tips
    ribs = outline.ribs and replace(outline.ribs, outer=min(outline.ribs.outer, 0.95 * front[0, 0]))
    outline = replace(outline, front=front, back=ended(outline.back), ribs=ribs)
    return replace(rotor, row=moved, outline=outline)
