"""Sizing of an axial pump by the cascade method (Shirani and Ameri-Mahabadi), in a free vortex.

The method takes each section's lift from a single aerofoil. Its neighbours change that lift, so
the chord angles are corrected by a panel calculation, and the pitch is then set to meet the head.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from hydraulics import shaft
from hydraulics.arrays import Array
from hydraulics.axial.aerofoil import Aerofoil
from hydraulics.axial.cascade import Row, Section, design_element
from hydraulics.axial.model import SUCTION_PEAK, AxialMachine, AxialModel, each
from hydraulics.casing.collector import diffuser_vanes
from hydraulics.duty import GRAVITY, NS_PER_NQ, Duty
from hydraulics.errors import SizingError, mm
from hydraulics.losses.default import LossFactors
from hydraulics.losses.friction import plate_friction
from hydraulics.methods.mixed import outer_solidity
from hydraulics.ranges import Range
from hydraulics.solve import root_or_bound

NQ_RANGE = (140.0, 300.0)  # in which we offer this type
SPEEDS = Range("The cascade method", "Ns", 10000, 15000)
SECTIONS = 7
# These follow the source and its example. Thicknesses are in chords, and the last is our own limit.
STALL_MARGIN = 0.7  # the limit of CL / CLmax
_VANE_LIFT = 0.68
_TIP_THICKNESS, _VANE_THICKNESS, _THICKEST = 0.06, 0.08, 0.22
# We raise angles by at most about this many degrees for their neighbours. A dense hub would
# need so much more that its nose stalled, so it is left with less work instead.
_MAX_CORRECTION = 4.0
_ROUNDS = 4


@dataclass(frozen=True)
class AxialPins:
    """These are the dimensions that the user has fixed, in SI."""

    outlet_diameter: float | None = None
    hub_diameter: float | None = None
    blades: int | None = None
    chord_angle: float | None = None  # on the mean cylinder
    pitch_offset: float = 0.0  # by which the finished blades are turned
    solidity: float | None = None  # at the tip
    blade_thickness: float | None = None  # at the root
    tip_clearance: float | None = None
    vanes: int | None = None
    # The chord, its angle and the thickness of each section of a row, from hub to tip.
    blade_sections: Sequence[Sequence[float]] | None = None
    vane_sections: Sequence[Sequence[float]] | None = None


@dataclass(frozen=True)
class AxialRequirements:
    """These are the sizing's other inputs, in SI."""

    foil: Aerofoil
    vane_foil: Aerofoil
    inlet_vanes: int | None
    bend: bool
    shaft_diameter: float
    discharge_diameter: float
    npsh: float | None  # that the blades may need
    min_thickness: float
    min_chord: float
    min_hub_wall: float
    roughness: float
    stress: float  # allowed in the blades
    density: float  # of the blades
    factors: LossFactors


def tip_diameter(duty: Duty) -> float:
    """Return the tip diameter D in m from Cordier's line.

    The line gives D (gH)^0.25 / √Q against ω √Q / (gH)^0.75, from 2 to 8. It is a second-hand
    reading of the chart, and lies 2 % under the example of Shirani and Ameri-Mahabadi.

    >>> round(tip_diameter(Duty(2.713, 5.069, 575)) / 0.0254, 1)
    30.2
    """
    work = GRAVITY * duty.head
    speed = duty.omega * math.sqrt(duty.flow) / work**0.75
    line = np.log([(2, 3, 4, 5, 6, 8), (1.89, 1.57, 1.40, 1.26, 1.19, 1.04)])
    return float(np.exp(np.interp(math.log(speed), *line)) * math.sqrt(duty.flow) / work**0.25)


def hub_ratio(nq: float) -> float:
    """Return dn / d2 = 2283.6 / Ns^0.915, for Ns 10 000 to 15 000 (Shirani and Ameri-Mahabadi).

    >>> round(hub_ratio(14479 / 51.65) * 30.8, 1)
    11.0
    """
    return float(2283.6 / (nq * NS_PER_NQ) ** 0.915)


def thoma_npsh(duty: Duty) -> float:
    """Return the NPSH in m that a pump usually needs, σ H with Thoma's σ = 6.3e-6 Ns^(4/3).

    Source: Shirani and Ameri-Mahabadi, for Ns 10 000 to 15 000.
    """
    return float(6.3e-6 * (duty.specific_speed * NS_PER_NQ) ** (4 / 3) * duty.head)


def discharge_diameter(duty: Duty) -> float:
    """Return the bore whose velocity head is 5 % of the head (Shirani and Ameri-Mahabadi)."""
    return math.sqrt(4 * duty.flow / (math.pi * math.sqrt(0.05) * duty.spouting_velocity))


def blade_stresses(machine: AxialMachine, density: float) -> Array:
    """Return the stress M / W + F / A in Pa on each rotor section, at the duty.

    The blade is a cantilever under its lift and its centrifugal force. `density` is its own, in
    kg/m³.
    """
    rotor, duty = machine.rotor, machine.duty
    radii, chords = rotor.values("radius"), rotor.values("chord")
    meeting, behind = machine.swirls(duty.flow)
    pressure = duty.liquid.density / 2 * (duty.flow / machine.annulus) ** 2
    load = pressure * (1 + (meeting - behind / 2) ** 2) * chords * each(rotor, "lift", meeting)
    properties = [rotor.foil.properties(section.thickness) for section in rotor.sections]
    area, _, modulus = zip(*properties, strict=True)
    areas = np.array(area) * chords**2
    stresses = []
    for i, radius in enumerate(radii):
        moment = np.trapezoid((np.abs(load) * (radii - radius))[i:], radii[i:])
        pull = density * duty.omega**2 * np.trapezoid((areas * radii)[i:], radii[i:])
        stresses.append(moment / (modulus[i] * chords[i] ** 3) + pull / areas[i])
    return np.array(stresses)


def size_axial(duty: Duty, pins: AxialPins, needs: AxialRequirements) -> AxialMachine:
    """Size the rotor and its guide vanes. Where the chord angle is pinned, the head follows."""
    machine = _first_machine(duty, pins, needs)
    head = 1.12 * duty.head  # that the rotor must give, before the losses round it
    root = 0.0
    for _ in range(_ROUNDS):
        machine = replace(machine, rotor=_rotor(machine, pins, needs, head, root))
        machine = replace(machine, vanes=_vanes(machine, pins, needs))
        losses = AxialModel(machine, needs.factors)(np.array(duty.flow)).head_losses
        head = duty.head + min(sum(float(v) for k, v in losses.items() if k != "rotor"), duty.head)
        hub = machine.rotor.sections[0]
        strain = blade_stresses(machine, needs.density).max() / (0.93 * needs.stress)
        root = hub.thickness * hub.chord * strain**0.6

    def pitched(angle: float) -> AxialMachine:
        return replace(machine, rotor=machine.rotor.turned(angle))

    def surplus(angle: float) -> float:
        model = AxialModel(pitched(angle), needs.factors)
        return float(model(np.array(duty.flow)).head) - duty.head

    machine = pitched(root_or_bound(surplus, -4, 4, 1e-5 * duty.head))
    meeting, behind = machine.swirls(duty.flow)
    rotor, vanes = machine.rotor.best_at(meeting), machine.vanes.best_at(behind)
    machine = replace(machine, rotor=rotor, vanes=vanes)
    own = machine.rotor.at_mean(machine.rotor.values("angle"))
    turn = pins.pitch_offset + (0 if pins.chord_angle is None else pins.chord_angle - own)
    if abs(turn) > 10 and pins.blade_sections is None:
        raise SizingError(
            f"impeller.chord_angle and pitch_offset turn the blades {turn:+.1f}° from the "
            f"{own:.1f}° that this duty needs",
            "stay within 10°, or state a duty that suits them",
            keys="impeller.chord_angle impeller.pitch_offset",
            value=turn,
            limit=(-10, 10),
        )
    return pitched(turn)


def _first_machine(duty: Duty, pins: AxialPins, needs: AxialRequirements) -> AxialMachine:
    """Return the main dimensions, with rows that only hold their radii.

    The source takes 2 to 5 blades, fewer as Ns rises. The steps between them, the tip clearance and
    the limits of the hub are our own.
    """
    ns = duty.specific_speed * NS_PER_NQ
    tip = pins.outlet_diameter or tip_diameter(duty)
    round_bore = 2 * max(shaft.bore_reach(needs.shaft_diameter), 0.6 * needs.shaft_diameter)
    round_bore += 2 * needs.min_hub_wall
    hub = pins.hub_diameter or max(hub_ratio(duty.specific_speed) * tip, round_bore)
    low, high = max(0.2 * tip, round_bore), 0.75 * tip
    if not low <= hub <= high:
        raise SizingError(
            f"impeller.hub_diameter of {mm(hub)} must lie between {mm(low)} and {mm(high)}, for an "
            f"outlet_diameter of {mm(tip)} on a {mm(needs.shaft_diameter)} shaft",
            "change one of the three",
            keys="impeller.hub_diameter impeller.outlet_diameter impeller.shaft_diameter",
            value=hub,
            limit=(low, high),
        )
    if GRAVITY * duty.head > 1.1 * (duty.omega * hub / 2) ** 2:
        raise SizingError(
            f"impeller.hub_diameter of {mm(hub)} turns too slowly to give the head",
            "raise it, impeller.outlet_diameter or duty.speed, or use impeller.type = 'mixed-flow'",
            keys="impeller.hub_diameter impeller.outlet_diameter duty.speed impeller.type",
            value=hub,
        )
    blades = pins.blades or (5 if ns < 10500 else 4 if ns < 12500 else 3)
    sections = tuple(Section(r, 0, 0, 0.1, 1e6, 1) for r in np.linspace(hub, tip, SECTIONS) / 2)
    clearance = pins.tip_clearance or max(0.001 * tip, 0.0002)
    if clearance > 0.05 * (tip - hub):
        raise SizingError(
            f"impeller.tip_clearance of {mm(clearance)} is too wide for these blades",
            f"give at most {mm(0.05 * (tip - hub))}",
            keys="impeller.tip_clearance",
            value=clearance,
            limit=0.05 * (tip - hub),
        )
    struts = 5 if blades % 2 == 0 else 4
    return AxialMachine(
        duty=duty,
        rotor=Row(blades, needs.foil, sections),
        vanes=Row(pins.vanes or diffuser_vanes(blades, 2), needs.vane_foil, sections),
        inlet_vanes=struts if needs.inlet_vanes is None else needs.inlet_vanes,
        shaft_diameter=needs.shaft_diameter,
        tip_clearance=clearance,
        discharge_diameter=needs.discharge_diameter,
        bend=needs.bend,
    )


def _rotor(
    machine: AxialMachine, pins: AxialPins, needs: AxialRequirements, head: float, root: float
) -> Row:
    """Return the rotor, whose tip has the lift that cavitation allows.

    The chord then changes evenly towards the hub. The limits on solidity are our own.
    """
    duty, row = machine.duty, machine.rotor
    axial, radii = duty.flow / machine.annulus, row.values("radius")
    speeds = duty.omega * radii
    npsh = min(needs.npsh or math.inf, thoma_npsh(duty))
    room = 2 * GRAVITY * npsh - (1 + machine.inlet_loss) * axial**2
    turnings, needed = [], []
    for section, speed, solidity in zip(row.sections, speeds, row.solidities, strict=True):
        polar = row.polar(section)
        turning = GRAVITY * head / (0.9 * speed * needs.factors.head_factor)
        for _ in range(4):
            squared = axial**2 + (speed - turning / 2) ** 2
            limit = min(STALL_MARGIN * polar.lift[-1], max(room / (SUCTION_PEAK * squared), 0.15))
            lift = 2 * turning / (solidity * math.sqrt(squared)) if solidity else limit
            efficiency = design_element(speed, axial, turning, lift, polar.drag_for(lift))[2]
            turning = GRAVITY * head / (max(efficiency, 0.5) * speed * needs.factors.head_factor)
        turnings.append(turning)
        needed.append(design_element(speed, axial, turning, 0.95 * limit, polar.drag_for(limit))[1])
    pitches = math.tau * radii / row.count
    # Unless the plant demands it, NPSH is not bought with the friction of very long blades.
    densest = 1.45 * outer_solidity(duty.specific_speed) if npsh != needs.npsh else 1.25
    tip = (pins.solidity or min(needed[-1], densest)) * pitches[-1]
    chords = np.linspace(max(0.88 * tip, min(needed[0], 1.8) * pitches[0]), tip, len(radii))
    minimum = [max((row.foil.thickness or _TIP_THICKNESS) * c, needs.min_thickness) for c in chords]
    if row.foil.thickness is None or row.foil.line:
        minimum[0] = min(max(minimum[0], root), _THICKEST * chords[0])
    thicknesses = np.linspace(pins.blade_thickness or minimum[0], minimum[-1], len(radii)) / chords
    if pins.blade_sections is None:
        return _set(row, machine, needs, speeds, np.array(turnings), chords, thicknesses)
    chords, angles, thicknesses = np.array(pins.blade_sections).T
    row = _set(row, machine, needs, speeds, np.array(turnings), chords, thicknesses / chords)
    return row.at_angles(angles + row.at_mean(row.values("angle") - angles))


def _vanes(machine: AxialMachine, pins: AxialPins, needs: AxialRequirements) -> Row:
    """Return guide vanes that take out the swirl that the rotor really leaves."""
    row, axial = machine.vanes, machine.duty.flow / machine.annulus
    radii = row.values("radius")
    left = np.maximum(machine.swirls(machine.duty.flow)[1], 0.05) * axial
    # Smoothed to a power of the radius, so that the vanes have no waves.
    swirls = np.exp(np.polyval(np.polyfit(np.log(radii), np.log(left), 1), np.log(radii)))
    if pins.vane_sections is not None:
        chords, angles, thicknesses = np.array(pins.vane_sections).T
        row = _set(row, machine, needs, swirls, swirls, chords, thicknesses / chords)
        return row.at_angles(angles)
    ends = []
    for i in (0, -1):
        polar = row.polar(row.sections[i])
        lift = min(_VANE_LIFT, STALL_MARGIN * polar.lift[-1])
        solidity = design_element(swirls[i], axial, swirls[i], lift, polar.drag_for(lift))[1]
        ends.append(min(max(solidity, 0.6), 2.7) * math.tau * radii[i] / row.count)
    chords = np.linspace(ends[0], min(ends[1], 1.4 * ends[0]), len(radii))
    chords *= max(1, needs.min_chord / chords.min())
    thicknesses = np.maximum(row.foil.thickness or _VANE_THICKNESS, needs.min_thickness / chords)
    return _set(row, machine, needs, swirls, swirls, chords, thicknesses)


def _set(
    row: Row,
    machine: AxialMachine,
    needs: AxialRequirements,
    swirls: Array,
    turnings: Array,
    chords: Array,
    thicknesses: Array,
) -> Row:
    """Return the row with these chords, at the angles β∞ + α that give each section its turning."""
    if thicknesses.max() > 1.4 * _THICKEST:
        raise SizingError(
            f"blades {mm((thicknesses * chords).max())} thick are too stout for their chord of "
            f"{mm(chords.min())}",
            "lower impeller.blade_thickness, impeller.blades or casing.vanes, or choose a finer "
            "manufacturing.process",
            keys="impeller.blade_thickness impeller.blades casing.vanes manufacturing.process",
        )
    axial, viscosity = machine.duty.flow / machine.annulus, machine.duty.liquid.viscosity
    sections = []
    for old, swirl, turning, chord, thickness in zip(
        row.sections, swirls, turnings, chords.tolist(), thicknesses.tolist(), strict=True
    ):
        speed = math.hypot(axial, swirl - turning / 2)
        rough = plate_friction(speed, chord, needs.roughness, viscosity)
        rough /= plate_friction(speed, chord, 0, viscosity)
        section = Section(old.radius, chord, 0, thickness, speed * chord / viscosity, rough)
        polar, solidity = row.polar(section), row.count * chord / (math.tau * old.radius)
        mean = math.atan2(axial, swirl - turning / 2)
        lift = 2 * turning / (solidity * speed)
        lift -= polar.drag_for(lift) / math.tan(mean)
        single = polar.angle_for(lift)
        section = replace(section, angle=math.degrees(mean) + single)
        correction = float(row.attack(section, np.array(single))) - single
        correction = _MAX_CORRECTION * math.tanh(correction / _MAX_CORRECTION)
        sections.append(replace(section, angle=section.angle + correction))
    return replace(row, sections=tuple(sections))
