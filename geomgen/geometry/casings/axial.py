"""The shape of an axial pump: three rows of aerofoils on their hubs, in a housing.

The gaps, the fillets and the proportions of hubs and housing are our own rules.
"""

import math
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from numpy.polynomial import polynomial

from geomgen.errors import InputError
from geomgen.geometry.arrays import Array, unit, zipped
from geomgen.geometry.blades.blade import Blade, loft, tail_rounding
from geomgen.geometry.blades.row import BladeRow, fit_row, grid_row
from geomgen.geometry.casings import chambers, pressure
from geomgen.geometry.casings.inline import InlineCasing, bell, shaft_passage
from geomgen.geometry.meridian import Meridian
from geomgen.geometry.rotors.bore import Bore
from geomgen.geometry.turned import Point, Profile, distance, lines
from geomgen.geometry.wall import turned
from hydraulics.axial import aerofoil, model
from hydraulics.axial.cascade import Row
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
    """This is a row on its hub. `runs` are the hub's other turned faces, up to its bore."""

    row: BladeRow
    runs: tuple[Array, ...]
    back: Point
    front: Point
    bore: Bore

    def metal(self) -> list[Array]:
        """Return the closed outline (r, z) of the hub, whose runs lie before or behind its row."""
        points = np.vstack([self.row.meridian.hub.poles, *self.runs, self.front, self.back])
        points, bore = points[np.lexsort((points[:, 0], -points[:, 1]))], self.bore.diameter / 2
        return [np.vstack([[bore, self.front[1]], points, [bore, self.back[1]]])]

    def blade_outlines(self) -> list[Array]:
        """Return the closed outline (r, z) of a blade."""
        return [self.row.blade.outline()]


@dataclass(frozen=True, eq=False)
class Housing:
    """A housing is turned down to the circles (r, z) `inside` and `outside`, above any bend."""

    inline: InlineCasing
    profile: Profile
    inside: Point
    outside: Point
    flange: Profile  # from z = 0 upwards
    bend: bool
    shaft_passage: float
    min_wall: float
    throat: Point  # where the bell starts to flare

    @property
    def boss(self) -> tuple[float, float]:
        """Return the radius of the shaft's boss on a bend, and its end's depth under `inside`."""
        inner, outer = self.inside[0], self.outside[0]
        reach, radius = BEND_RADIUS * 2 * inner, self.shaft_passage + 1.5 * (outer - inner)
        return radius, math.sqrt((reach + outer) ** 2 - (reach - radius) ** 2) + radius


@dataclass(frozen=True, eq=False)
class PropellerShape:
    """This is an axial pump for counter-clockwise rotation. A bend leads towards +y."""

    rotor: HubbedRow
    guide_vanes: HubbedRow
    inlet_vanes: HubbedRow | None
    housing: Housing
    tip_radius: float
    tip_clearance: float


def wrap_sections(row: Row, trailing_edge: float, hand: int) -> Blade:
    """Wrap the sections on their cylinders, with their centroids on a radius at θ = z = 0.

    A rotor, with a `hand` of +1, leads with its nose in θ; a guide vane, with −1, trails with it.
    """
    foil, span = row.foil, np.linspace(0, 1, len(row.sections))
    points = []
    for section in row.sections:
        line = _X + 1j * foil.camber_line(_X) - foil.properties(section.thickness)[1]
        line *= section.chord * np.exp(-1j * math.radians(section.angle))
        points.append(turned(zipped(section.radius, line.imag), -hand * line.real / section.radius))
    chords = row.values("chord")
    if chords.min() < 0.99 * MIN_CHORD * trailing_edge:
        raise InputError(
            f"a trailing edge of {mm(trailing_edge)} is too blunt for a chord of "
            f"{mm(chords.min())}",
            "use fewer blades or vanes, or a finer manufacturing.process",
            keys="manufacturing.process",
            value=trailing_edge,
        )
    chord = polynomial.polyfit(span, chords, 2)
    thickness = polynomial.polyfit(span, chords * row.values("thickness"), 2)
    thickest = _X[foil.half_thickness(_X, 1).argmax()]

    fractions = np.repeat(_X[:, None], len(span), axis=1)
    coefficients = loft(fractions, np.stack(points, axis=1), span, span, 1.0)
    length = float(chords.mean())

    def half(x: Array, v: Array) -> Array:
        """Return half the section's thickness, with a wedge that gives its trailing edge a body."""
        edge = polynomial.polyval(v, edges)
        own = foil.half_thickness(x, polynomial.polyval(v, thickness) - thickest * edge)
        tail = tail_rounding((1 - x) * polynomial.polyval(v, chord) / trailing_edge)
        return (own + edge * x / 2) * tail

    blade = Blade(coefficients, 1.0, half, length, _NOSE, trailing_edge / length, on_cylinders=True)
    # Where the edge leans, a cylinder must cut more of it for the same normal thickness.
    tips, normals = blade.camber(np.array(1.0), span)
    needed = trailing_edge / np.sqrt(1 - (normals * unit(tips * [1, 1, 0])).sum(-1) ** 2)
    edges = polynomial.polyfit(span, needed, 3)
    edges[0] += (needed - polynomial.polyval(span, edges)).max()
    return blade


def _extent(blade: Blade) -> tuple[float, float]:
    """Return the lowest and the highest z of a blade."""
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
    """Stand the blades on a cylinder just long enough, which ends `below` or starts `above` a z."""
    root, tip = row.sections[0], row.sections[-1].radius
    usual = min(0.4 * root.thickness * root.chord, 0.08 * (tip - root.radius))
    margin = 1.25 * max(usual, fillet or 0) + 0.012 * tip
    low, high = np.array(_extent(blade)) + np.array([-margin, margin])
    shift = below - high if below is not None else above - low if above is not None else 0.0
    coefficients = blade.coefficients.copy()
    coefficients[0, 0, 2] += shift
    levels = np.linspace(high, low, 3) + shift
    meridian = Meridian.of(zipped(root.radius, levels), zipped(tip, levels))
    moved = replace(blade, coefficients=coefficients)
    grid = partial(grid_row, moved, meridian, row.count, free_tip=True)
    mend = "use fewer, a larger impeller.hub_diameter or a finer manufacturing.process"
    return fit_row(grid, usual, fillet, f"{row.count} {what}", mend, "impeller.hub_diameter")


def _nose(base: Array, land: float) -> Array:
    """Return an arc from the front of a hub to the flat round its bore."""
    angle = np.linspace(0, math.acos(land / base[0]), 15)
    return np.stack([base[0] * np.cos(angle), base[1] + base[0] * np.sin(angle)], axis=-1)


def shape_propeller(
    machine: model.AxialMachine,
    inline: InlineCasing,
    inlet_foil: aerofoil.Aerofoil,
    trailing_edge: float,
    fillet: float | None,
    bore: Bore,
) -> PropellerShape:
    """Draw the pump with its rotor at z = 0. The fixed rows have the rotor's tip clearance."""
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

    tail = bottom - (top[0] - land) * zipped(fraction**2 * (2 - fraction), fraction / _TAIL_SLOPE)
    guide_vanes = HubbedRow(row, (*runs, tail), tuple(tail[-1]), tuple(top), Bore(2 * passage))

    inlet_vanes, mouth = None, rotor.front[1]
    if machine.inlet_vanes:
        chord = max(model.INLET_VANE_CHORD * diameter, MIN_CHORD * trailing_edge)
        hub = max(0.25 * machine.hub_diameter, passage + 2 * minimum)
        thickness = max(inlet_foil.thickness or 0.12, 1.5 * trailing_edge / chord)
        section = replace(machine.rotor.sections[0], chord=chord, angle=90, thickness=thickness)
        sections = tuple(replace(section, radius=r) for r in np.linspace(hub, diameter / 2, 7))
        struts = Row(machine.inlet_vanes, inlet_foil, sections)
        strut = wrap_sections(struts, trailing_edge, -1)
        row = _stand(struts, strut, "inlet vanes", above=rotor.front[1] + gap)
        top, end = row.meridian.hub.poles[[0, -1]]
        nose, mouth = _nose(top, (passage + hub) / 2), top[1]
        inlet_vanes = HubbedRow(row, (nose,), tuple(end), tuple(nose[-1]), Bore(2 * passage))
    housing = _housing(machine, inline, mouth, bottom[1], tail[-1, 1])
    rows = rotor, guide_vanes, inlet_vanes
    return PropellerShape(*rows, housing, diameter / 2, machine.tip_clearance)


def _housing(
    machine: model.AxialMachine, inline: InlineCasing, top: float, bottom: float, tail: float
) -> Housing:
    """Draw a bell, a bore from `top` to `bottom` with a mounting flange, and a cone past `tail`."""
    radius, wall = machine.diameter / 2 + machine.tip_clearance, pressure.WALL_MARGIN * inline.wall
    nozzle = inline.nozzle
    widening = nozzle.bore / 2 - radius
    length = max(widening / _CONE_SLOPE, 1.1 * (bottom - tail), 4 * nozzle.nut_room)
    flange = chambers.flange_profile(nozzle, 0.0)
    inside, outside = ((r, bottom - length) for r in (nozzle.bore / 2, flange.runs[0][0, 0]))
    mouth = bell(radius, top, inline.wall)
    bolts = pressure.cover_bolts(inline.loading.pressure, radius + wall, 0)
    rim, upper = bolts.rim_radius, bottom + max(1.5 * wall, bolts.thread)
    wetted = [*lines(inside, (radius, bottom), mouth[0][0]), mouth[0]]
    corners = (radius + wall, upper), (rim, upper), (rim, bottom), (radius + wall, bottom)
    outer = [mouth[-1], *lines(mouth[-1][-1], *corners, outside)]

    return Housing(
        inline=inline,
        profile=Profile((*wetted, mouth[1], *outer), bolts.holes(upper, bottom)),
        inside=inside,
        outside=outside,
        flange=replace(flange, runs=(*flange.runs, *lines(flange.runs[-1][-1], (inside[0], 0)))),
        bend=machine.bend,
        shaft_passage=shaft_passage(machine.shaft_diameter),
        min_wall=distance(wetted, outer[:-1]),
        throat=(radius, top),
    )
