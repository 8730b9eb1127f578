"""From a spec to a steered impeller: its method, its thicknesses and its count of blades."""

import math
from collections.abc import Iterator
from dataclasses import fields, replace
from functools import partial

from geomgen.errors import InputError
from geomgen.geometry.blades.streamlines import MEAN
from geomgen.geometry.rotors.bladed import BladedRotor, fit_blades
from geomgen.geometry.rotors.disc import DiscRotor, shape_disc
from geomgen.geometry.sphere import through_row
from geomgen.pumps.centrifugal.adjusting import adjust
from geomgen.pumps.centrifugal.candidate import Candidate, Requirements
from geomgen.pumps.centrifugal.layout import assess, lay_out
from geomgen.pumps.settings import bore, bore_allowance, estimated_power
from geomgen.spec import Spec
from geomgen.standards.materials import OVER_LIMIT, PROCESSES, Process
from hydraulics import special
from hydraulics.duty import Duty
from hydraulics.errors import SizingError
from hydraulics.impeller import Aims, ImpellerPins, Proposal, Request, Vanes
from hydraulics.methods import mixed
from hydraulics.shaft import shaft_diameter
from hydraulics.sizing import METHODS, shaft_and_hub
from hydraulics.viscous import Correction

_THICKNESS_RATIO = 0.018  # of the blade, to the outlet diameter
_NON_CLOG_THICKNESS, _NON_CLOG_NOSE = 0.04, 1.25  # a nose of 0.05 d2 sheds rags
# The counts of blades in the order in which they keep the rules best, up to each nq.
_BLADE_COUNTS = {20: (5, 6, 7), 28: (6, 7, 5), math.inf: (7, 6, 5)}
_MIXED_COUNTS = {110: (6, 5, 7), math.inf: (5, 4, 6)}
_SPLITTER_LENGTHS = (0.42, 0.5)  # of curved and of straight blades
_RADIAL_BLADES = 16  # at the outlet

Rotor = BladedRotor | DiscRotor
Refusals = list[InputError | SizingError]


def size_rotor(spec: Spec, duty: Duty, correction: Correction | None) -> tuple[Candidate, Rotor]:
    """The best draft whose blades fit between their walls and, if any does, let its sphere pass."""
    refusals: Refusals = []
    narrow = []
    for candidate in _candidates(spec, duty, correction, refusals):
        try:
            rotor = _shape(spec, duty, candidate)
        except InputError as refusal:
            if spec.impeller.fillet_radius is not None:
                raise
            refusals.append(refusal)
            continue
        if spec.impeller.kind != "non-clog":
            return candidate, rotor
        assert isinstance(rotor, BladedRotor)
        if (sphere := through_row(rotor.row)) >= (candidate.proposal.sphere or 0):
            return candidate, rotor
        narrow.append((sphere, candidate, rotor))
    if narrow:
        return max(narrow, key=lambda found: found[0])[1:]
    raise refusals[0]


def _shape(spec: Spec, duty: Duty, candidate: Candidate) -> Rotor:
    given, impeller, outline = (
        spec.impeller,
        candidate.impeller,
        lay_out(spec, duty, candidate).outline,
    )
    hole = bore(spec, impeller.shaft_diameter)
    if given.kind == "drilled-disc":
        return shape_disc(impeller, outline, hole)
    length = given.splitter_length or _SPLITTER_LENGTHS[given.kind == "radial-blade"]
    row = fit_blades(
        impeller,
        candidate.meridian,
        candidate.camber,
        not outline.shrouded,
        given.fillet_radius,
        length,
    )
    scallop = (given.scallop or "partial") if given.kind == "open" else None
    return BladedRotor(candidate.camber, row, outline, hole, scallop)


def best_candidate(spec: Spec, duty: Duty, correction: Correction | None) -> Candidate:
    """The draft of `draft_rotor`. With the count pinned, its blades need not fit as solids."""
    if spec.impeller.blades is None:
        return size_rotor(spec, duty, correction)[0]
    refusals: Refusals = []
    for candidate in _candidates(spec, duty, correction, refusals):
        return candidate
    raise refusals[0]


def _candidates(
    spec: Spec, duty: Duty, correction: Correction | None, refusals: Refusals
) -> Iterator[Candidate]:
    """A draft for the pinned or the method's blade count, else for the usual ones.

    Those that fail a check come last.
    """
    given, process = spec.impeller, PROCESSES[spec.manufacturing.process]
    pins = ImpellerPins(**{pin.name: getattr(given, pin.name) for pin in fields(ImpellerPins)})
    pins = replace(pins, outlet_width=pins.outlet_width and pins.outlet_width / duty.eyes)
    power = estimated_power(duty, correction) / special.EFFICIENCY_FRACTIONS.get(
        given.kind or "", 1
    )
    wall = OVER_LIMIT * process.thinnest + bore_allowance(spec)
    keyed = bore(spec, pins.shaft_diameter or shaft_diameter(power, duty.speed)).keyway is not None
    shaft, hub = shaft_and_hub(power, duty.speed, pins, wall, keyed)
    request = Request(duty, shaft, hub, given.blades, given.shutoff_rise, given.passage_diameter)
    own = given.blades or _propose(spec, request).blades
    counts = _counts(spec, duty, own)
    ranked = []
    for count in counts:
        try:
            candidate = _candidate(spec, replace(request, blades=count), pins, process, count)
        except (InputError, SizingError) as refusal:
            refusals.append(refusal)
            continue
        if own is not None:
            fewer = f"The method's {own} blades do not fit this impeller, so it has {count}."
            changed = count != own and not given.splitters
            remarks = candidate.proposal.remarks + ((fewer,) if changed else ())
            yield replace(candidate, proposal=replace(candidate.proposal, remarks=remarks))
        elif all(check.status != "fail" for check in candidate.checks):
            yield candidate
        else:
            ranked.append((candidate.cost, count, candidate))
    yield from (candidate for *_, candidate in sorted(ranked))


def _counts(spec: Spec, duty: Duty, own: int | None) -> tuple[int, ...]:
    """The counts of blades to try, the likeliest first."""
    given = spec.impeller
    if given.blades:
        return (given.blades,)
    if given.splitters:
        usual = own or (5 if given.splitters % 5 == 0 else 6)
        sharing = [count for count in range(2, 17) if given.splitters % count == 0]
        if not sharing:
            raise InputError(
                f"impeller.splitters = {given.splitters} counts all splitters, which no usual "
                "number of blades shares evenly; give as many as there are blades, such as 5"
            )
        return (min(sharing, key=lambda count: abs(count - usual)),)
    if own is not None:
        return tuple(range(own, max(own - 3, 0 if given.kind == "non-clog" else 1), -1))
    table = _MIXED_COUNTS if given.type == "mixed-flow" else _BLADE_COUNTS
    counts = next(counts for nq, counts in table.items() if duty.specific_speed <= nq)
    # With an odd count, two blades never pass the two tongues of a double volute at once.
    return tuple(count for count in counts if count % 2 or spec.casing.kind != "double-volute")


def _propose(spec: Spec, request: Request) -> Proposal:
    if spec.impeller.kind in special.PROPOSALS:
        return special.PROPOSALS[spec.impeller.kind](request)
    if spec.impeller.type == "mixed-flow":
        return mixed.propose(request)
    return METHODS[spec.impeller.method or "gulich"](request)


def _vanes(spec: Spec, process: Process, count: int, diameter: float) -> Vanes:
    """The thickness halves towards both edges, as far as the process allows."""
    minimum = process.min_thicknesses(diameter)
    given = spec.impeller
    if given.kind == "drilled-disc":
        return Vanes(count, 0, 0, 0)
    non_clog = given.kind == "non-clog"
    ratio = _NON_CLOG_THICKNESS if non_clog else _THICKNESS_RATIO
    middle = given.blade_thickness or max(ratio * diameter, OVER_LIMIT * minimum.vane_middle)
    inlet, outlet = (
        min(middle, max(middle / 2, OVER_LIMIT * limit))
        for limit in (minimum.vane_inlet, minimum.vane_outlet)
    )
    splitters = given.splitters or 0
    if given.splitters is None and given.kind == "radial-blade":
        splitters = count * (math.ceil(_RADIAL_BLADES / count) - 1)
    return Vanes(count, _NON_CLOG_NOSE * middle if non_clog else inlet, middle, outlet, splitters)


def _candidate(
    spec: Spec, request: Request, pins: ImpellerPins, process: Process, count: int
) -> Candidate:
    given = spec.impeller
    proposal = _propose(spec, request)
    if given.kind in special.PROPOSALS:  # their width does not follow the head
        angle = 90.0 if given.kind in special.STRAIGHT else pins.outlet_angle
        minimum = 0 if given.kind == "drilled-disc" else 1.05 * process.narrowest
        width = pins.outlet_width or max(proposal.outlet_width, minimum)
        pins = replace(pins, outlet_width=width, outlet_angle=angle)
    aims = Aims(
        eye_design=given.eye_design,
        suction_speed=given.suction_specific_speed or Aims.suction_speed,
        approach_angle=given.approach_angle,
        min_width=1.05 * process.narrowest,
        head_factor=spec.losses.head_factor,
    )
    diameter = given.outlet_diameter or proposal.outlet_diameter
    while True:  # ends, as each round moves up the casting table
        candidate = adjust(
            Requirements(
                request=request,
                proposal=proposal,
                vanes=_vanes(spec, process, count, diameter),
                pins=pins,
                aims=aims,
                kind=given.kind or "closed",
                blade_shape=given.blade_shape,
                wrap_angle=given.wrap_angle,
                angle_law=given.angle_law,
                wall_points=(given.hub_points, given.shroud_points),
                swirl_law=given.swirl_law,
                npsh_available=spec.duty.npsh_available,
                assess=partial(assess, spec, request.duty),
            )
        )
        _demand_wrap(given.wrap_angle, candidate)
        reached = candidate.impeller.outlet_diameter
        if (
            process.min_thicknesses(reached).vane_middle
            <= process.min_thicknesses(diameter).vane_middle * 1.01
        ):
            return candidate
        diameter = 1.01 * reached


def _demand_wrap(pinned: float | None, candidate: Candidate) -> None:
    reached, impeller = candidate.camber.wraps[MEAN], candidate.impeller
    if pinned is not None and abs(reached - pinned) > 0.01:
        raise InputError(
            f"impeller.wrap_angle = {pinned:.4g}° is out of reach for a blade that runs from "
            f"{impeller.inlet_angle:.0f}° to {impeller.outlet_angle:.0f}°; the nearest is "
            f"{reached:.0f}°, so move the wrap past that or change the two angles"
        )
