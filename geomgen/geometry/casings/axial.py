"""The shape of an axial pump: three rows of aerofoils on their hubs, in a housing."""

import math
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from numpy.polynomial import polynomial

from geomgen.errors import InputError
from geomgen.geometry.arrays import Array, unit
from geomgen.geometry.blades.blade import Blade, loft, tail_rounding
from geomgen.geometry.blades.row import BladeRow, fit_row, grid_row
from geomgen.geometry.casings.chambers import flange_profile
from geomgen.geometry.casings.inline import InlineCasing, bell, shaft_passage
from geomgen.geometry.casings.outside import WALL_MARGIN
from geomgen.geometry.casings.pressure import cover_bolts
from geomgen.geometry.meridian import Meridian
from geomgen.geometry.rotors.bore import Bore
from geomgen.geometry.turned import Drilling, Point, Profile, distance, lines
from geomgen.geometry.wall import Wall, turned
from hydraulics.axial.aerofoil import Aerofoil
from hydraulics.axial.cascade import Row
from hydraulics.axial.model import INLET_VANE_CHORD, AxialMachine
from hydraulics.errors import mm

BEND_RADIUS = 1.25  # over its bore
MIN_CHORD = 6.7  # in thicknesses of the trailing edge
_CONE_SLOPE = math.tan(math.radians(4))
_TAIL_SLOPE = math.tan(math.radians(11))
_ROW_GAP = 0.05  # between rotor and guide vanes, over the diameter
_NOSE = 0.04  # of the chord
_X = (1 - np.cos(np.linspace(0, math.pi, 61))) / 2


@dataclass(frozen=True, eq=False)
class HubbedRow:
    """A row on its hub. `runs` are the hub's other turned surfaces, up to the ends of its bore."""

    row: BladeRow
    runs: tuple[Array, ...]
    back: Point
    front: Point
    bore: Bore


@dataclass(frozen=True, eq=False)
class Housing:
    """The turned part down to the circles (r, z) `inside` and `outside`, and what follows them."""

    inline: InlineCasing
    profile: Profile
    inside: Point
    outside: Point
    flange: Profile  # from z = 0 upwards
    bend: bool
    shaft_passage: float
    min_wall: float


@dataclass(frozen=True, eq=False)
class PropellerShape:
    """For counter-clockwise rotation. A bend leads towards +y."""

    rotor: HubbedRow
    guide_vanes: HubbedRow
    inlet_vanes: HubbedRow | None
    housing: Housing
    tip_radius: float
    tip_clearance: float


def wrap_sections(row: Row, trailing_edge: float, hand: int) -> Blade:
    """The sections on their cylinders, with their centroids on a radius at θ = z = 0.

    A rotor, with a `hand` of +1, leads with its nose in θ; a guide vane, with −1, trails with it.
    """
    foil, span = row.foil, np.linspace(0, 1, len(row.sections))
    points = []
    for section in row.sections:
        line = _X + 1j * foil.camber_line(_X) - foil.properties(section.thickness)[1]
        line *= section.chord * np.exp(-1j * math.radians(section.angle))
        profile = np.stack([np.full(len(_X), section.radius), line.imag], axis=-1)
        points.append(turned(profile, -hand * line.real / section.radius))
    chords = row.values("chord")
    if chords.min() < 0.99 * MIN_CHORD * trailing_edge:
        raise InputError(
            f"a trailing edge of {mm(trailing_edge)} is too blunt for a chord of "
            f"{mm(chords.min())}",
            "use fewer blades or vanes, or a finer manufacturing.process",
            keys="manufacturing.process",
        )
    chord, thickness = (
        polynomial.polyfit(span, v, 2) for v in (chords, chords * row.values("thickness"))
    )
    thickest = _X[foil.half_thickness(_X, 1).argmax()]

    fractions = np.repeat(_X[:, None], len(span), axis=1)
    coefficients = loft(fractions, np.stack(points, axis=1), span, span, 1.0)
    length = float(chords.mean())

    def half(x: Array, v: Array) -> Array:
        """The section, with a wedge that gives its trailing edge a body."""
        edge = polynomial.polyval(v, edges)
        own = foil.half_thickness(x, polynomial.polyval(v, thickness) - thickest * edge)
        tail = tail_rounding((1 - x) * polynomial.polyval(v, chord) / trailing_edge)
        return np.asarray((own + edge * x / 2) * tail)

    blade = Blade(coefficients, 1.0, half, length, _NOSE, trailing_edge / length, on_cylinders=True)
    # Where the edge leans, a cylinder must cut more of it for the same normal thickness.
    tips, normals = blade.camber(np.array(1.0), span)
    needed = trailing_edge / np.sqrt(1 - (normals * unit(tips * [1, 1, 0])).sum(-1) ** 2)
    edges = polynomial.polyfit(span, needed, 3)
    edges[0] += (needed - polynomial.polyval(span, edges)).max()
    return blade


def _extent(blade: Blade) -> tuple[float, float]:
    z = blade.surface(np.linspace(-1, 1, 81)[:, None], np.linspace(0, 1, 5))[..., 2]
    return float(z.min()), float(z.max())


def _stand(
    row: Row,
    blade: Blade,
    what: str,
    fillet: float | None = None,
    *,
    below: float | None = None,
    above: float | None = None,
) -> BladeRow:
    """The blades on a cylinder just long enough, moved to end `below` or to start `above` a z."""
    root, tip = row.sections[0], row.sections[-1].radius
    usual = min(0.4 * root.thickness * root.chord, 0.08 * (tip - root.radius))
    margin = 1.25 * max(usual, fillet or 0) + 0.012 * tip
    low, high = np.array(_extent(blade)) + np.array([-margin, margin])
    shift = below - high if below is not None else above - low if above is not None else 0.0
    coefficients = blade.coefficients.copy()
    coefficients[0, 0, 2] += shift
    levels = np.linspace(high, low, 3) + shift
    hub, shroud = (np.stack([np.full(3, r), levels], axis=-1) for r in (root.radius, tip))
    meridian = Meridian(Wall(hub, 1), Wall(shroud, -1))
    grid = partial(
        grid_row, replace(blade, coefficients=coefficients), meridian, row.count, free_tip=True
    )
    mend = "use fewer, a larger impeller.hub_diameter or a finer manufacturing.process"
    return fit_row(grid, usual, fillet, f"{row.count} {what}", mend, "impeller.hub_diameter")


def _nose(base: Array, land: float) -> Array:
    """An ellipse from the front of a hub to the flat round its bore."""
    angle = np.linspace(0, math.acos(land / base[0]), 15)
    return np.stack([base[0] * np.cos(angle), base[1] + base[0] * np.sin(angle)], axis=-1)


def shape_propeller(
    machine: AxialMachine,
    inline: InlineCasing,
    inlet_foil: Aerofoil,
    trailing_edge: float,
    fillet: float | None,
    bore: Bore,
) -> PropellerShape:
    """The rotor stands at z = 0. The fixed rows have the rotor's clearance, to be fastened in."""
    diameter, shaft = machine.diameter, machine.shaft_diameter
    gap, passage = max(0.004 * diameter, 0.0005), shaft_passage(shaft)
    minimum = inline.loading.process.thinnest

    blade = wrap_sections(machine.rotor, trailing_edge, 1)
    row = _stand(machine.rotor, blade, "blades", fillet)
    top, bottom = row.meridian.hub.poles[[0, -1]]
    nose = _nose(top, min(bore.reach + minimum, (bore.reach + top[0]) / 2))
    rotor = HubbedRow(row, (nose,), tuple(bottom), tuple(nose[-1]), bore)

    vane = wrap_sections(machine.vanes, trailing_edge, -1)
    row = _stand(machine.vanes, vane, "guide vanes", below=bottom[1] - gap)
    lacking = _extent(row.blade)[1] - (_extent(blade)[0] - _ROW_GAP * diameter)
    top, bottom = row.meridian.hub.poles[[0, -1]]
    runs: list[Array] = []
    if lacking > gap:  # a longer hub holds the vanes further back
        row = _stand(machine.vanes, vane, "guide vanes", below=top[1] - lacking)
        runs, bottom = lines(top, row.meridian.hub.poles[0]), row.meridian.hub.poles[-1]
    land, fraction = min(passage + minimum, (passage + top[0]) / 2), np.linspace(0, 1, 15)
    narrowing = top[0] - land
    tail = bottom - narrowing * np.stack(
        [fraction**2 * (2 - fraction), fraction / _TAIL_SLOPE], axis=-1
    )
    guide_vanes = HubbedRow(row, (*runs, tail), tuple(tail[-1]), tuple(top), Bore(2 * passage))

    inlet_vanes, mouth = None, rotor.front[1]
    if machine.inlet_vanes:
        chord, hub = (
            max(INLET_VANE_CHORD * diameter, MIN_CHORD * trailing_edge),
            max(0.25 * machine.hub_diameter, passage + 2 * minimum),
        )
        thickness = max(inlet_foil.thickness or 0.12, 1.5 * trailing_edge / chord)
        struts = Row(
            machine.inlet_vanes,
            inlet_foil,
            tuple(
                replace(
                    machine.rotor.sections[0], radius=r, chord=chord, angle=90, thickness=thickness
                )
                for r in np.linspace(hub, diameter / 2, 7)
            ),
        )
        strut = wrap_sections(struts, trailing_edge, -1)
        row = _stand(struts, strut, "inlet vanes", above=rotor.front[1] + gap)
        top, end = row.meridian.hub.poles[[0, -1]]
        nose = _nose(top, (passage + hub) / 2)
        inlet_vanes, mouth = (
            HubbedRow(row, (nose,), tuple(end), tuple(nose[-1]), Bore(2 * passage)),
            top[1],
        )
    housing = _housing(machine, inline, mouth, bottom[1], tail[-1, 1])
    return PropellerShape(
        rotor, guide_vanes, inlet_vanes, housing, diameter / 2, machine.tip_clearance
    )


def _housing(
    machine: AxialMachine, inline: InlineCasing, top: float, bottom: float, tail: float
) -> Housing:
    """A bell, a bore from `top` to `bottom` with a mounting flange, and a cone past `tail`."""
    radius, wall = machine.diameter / 2 + machine.tip_clearance, WALL_MARGIN * inline.wall
    nozzle = inline.nozzle
    length = max(
        (nozzle.bore / 2 - radius) / _CONE_SLOPE, 1.1 * (bottom - tail), 4 * nozzle.nut_room
    )
    flange = flange_profile(nozzle, 0.0)
    inside, outside = ((r, bottom - length) for r in (nozzle.bore / 2, flange.runs[0][0, 0]))
    mouth = bell(radius, top, inline.wall)
    bolts = cover_bolts(inline.loading.pressure, radius + wall, 0)
    rim, upper = bolts.rim_radius, bottom + max(1.5 * wall, bolts.thread)
    wetted = [*lines(inside, (radius, bottom), mouth[0][0]), mouth[0]]
    corners = (radius + wall, upper), (rim, upper), (rim, bottom), (radius + wall, bottom)
    outer = [mouth[-1], *lines(mouth[-1][-1], *corners, outside)]
    holes = Drilling(bolts.count, bolts.circle, bolts.clearance_hole, upper, bottom)
    return Housing(
        inline=inline,
        profile=Profile((*wetted, mouth[1], *outer), (holes,)),
        inside=inside,
        outside=outside,
        flange=replace(flange, runs=(*flange.runs, *lines(flange.runs[-1][-1], (inside[0], 0)))),
        bend=machine.bend,
        shaft_passage=shaft_passage(machine.shaft_diameter),
        min_wall=distance(wetted, outer[:-1]),
    )
