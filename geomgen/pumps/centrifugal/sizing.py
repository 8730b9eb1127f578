"""From a spec to an adjusted impeller: its shaft, its thicknesses and its count of blades."""

import math
from collections.abc import Iterator
from dataclasses import astuple, replace
from functools import partial

from geomgen.checks.making import FACING, min_distance
from geomgen.errors import InputError
from geomgen.geometry.blades.streamlines import MEAN
from geomgen.geometry.rotors.bladed import BladedRotor
from geomgen.pumps.blading import LATE_EDGE
from geomgen.pumps.candidate import Candidate
from geomgen.pumps.casings import casing_kind
from geomgen.pumps.centrifugal.adjusting import adjust
from geomgen.pumps.centrifugal.drawing import Requirements
from geomgen.pumps.centrifugal.layout import assess, lay_out
from geomgen.pumps.impellers import ImpellerKind
from geomgen.pumps.parts import CentrifugalRotor
from geomgen.pumps.settings import bore, bore_allowance, estimated_power, pins_of, process
from geomgen.spec import Spec
from geomgen.standards.materials import OVER_LIMIT
from hydraulics.duty import Duty
from hydraulics.errors import Refusal
from hydraulics.impeller import Aims, ImpellerPins, Request
from hydraulics.shaft import shaft_diameter
from hydraulics.sizing import shaft_and_hub
from hydraulics.viscous import Correction

# By type and up to each nq, these are the counts of blades that keep the rules best, in order.
# Fewer than seven radial blades exceed their loading at the wrap that is usual for them.
_BLADE_COUNTS: dict[str, dict[float, tuple[int, ...]]] = {
    "radial": {7: (7, 6, 5, 4, 3), math.inf: (7, 6, 5)},
    "mixed-flow": {110: (6, 5, 7), math.inf: (5, 4, 6)},
}


def size_rotor(
    kind: ImpellerKind, duty: Duty, correction: Correction | None
) -> tuple[Candidate, CentrifugalRotor]:
    """Return the best candidate whose blades fit their walls.

    If any does, it also passes its sphere, and has room between its blades for the process.
    """
    refusals: list[Refusal] = []
    narrow = []
    for late_edge in _edges(kind, duty):
        for candidate in _candidates(kind, duty, correction, refusals, late_edge):
            try:
                rotor = kind.rotor(candidate, lay_out(kind, duty, candidate).outline)
            except InputError as refusal:
                if kind.spec.impeller.fillet_radius is not None:
                    raise
                refusals.append(refusal)
                continue
            passage, needed = _passage(kind, candidate, rotor)
            if passage >= needed:
                return candidate, rotor
            narrow.append((passage, candidate, rotor))
    if narrow:
        return max(narrow, key=lambda found: found[0])[1:]
    raise refusals[0]


def _edges(kind: ImpellerKind, duty: Duty) -> tuple[bool, ...]:
    """Return whether to try a late leading edge, and then, if no blades fit so, an early one."""
    late = kind.blading.twisted and duty.specific_speed < LATE_EDGE[1]
    return (True, False) if late else (False,)


def _passage(
    kind: ImpellerKind, candidate: Candidate, rotor: CentrifugalRotor
) -> tuple[float, float]:
    """Return the passage that fewer blades would widen, and how wide it must be."""
    if not kind.traits.recessed and (sphere := kind.free_passage(rotor)) is not None:
        return sphere, candidate.proposal.sphere or 0
    if isinstance(rotor, BladedRotor) and kind.blading.curved and kind.spec.impeller.blades is None:
        row = rotor.row
        return min_distance(row.blade, *FACING, row.pitch), process(kind.spec).narrowest
    return math.inf, 0


def best_candidate(kind: ImpellerKind, duty: Duty, correction: Correction | None) -> Candidate:
    """Return that of `size_rotor`. With the count pinned, its blades need not fit as solids."""
    if kind.spec.impeller.blades is None:
        return size_rotor(kind, duty, correction)[0]
    refusals: list[Refusal] = []
    for late_edge in _edges(kind, duty):
        for candidate in _candidates(kind, duty, correction, refusals, late_edge):
            return candidate
    raise refusals[0]


def _pins(spec: Spec, duty: Duty) -> ImpellerPins:
    pins = pins_of(ImpellerPins, spec.impeller)
    return replace(pins, outlet_width=pins.outlet_width and pins.outlet_width / duty.eyes)


def sizing_request(kind: ImpellerKind, duty: Duty, correction: Correction | None) -> Request:
    """Size shaft and hub, and return what a sizing method is given."""
    spec, given, pins = kind.spec, kind.spec.impeller, _pins(kind.spec, duty)
    power = estimated_power(duty, correction) / kind.efficiency_fraction
    wall = OVER_LIMIT * process(spec).thinnest + bore_allowance(spec)
    keyed = bore(spec, pins.shaft_diameter or shaft_diameter(power, duty.speed)).keyway is not None
    shaft, hub = shaft_and_hub(power, duty.speed, pins, wall, keyed)
    return Request(duty, shaft, hub, given.blades, given.shutoff_rise, given.passage_diameter)


def _candidates(
    kind: ImpellerKind,
    duty: Duty,
    correction: Correction | None,
    refusals: list[Refusal],
    late_edge: bool,
) -> Iterator[Candidate]:
    """Yield a candidate for the pinned or the method's count of blades, else for the usual ones.

    Those that fail a check come last. Why a count gives none is added to the `refusals`.
    """
    request = sizing_request(kind, duty, correction)
    own, ranked = request.blades or kind.propose(request).blades, []
    for count in _counts(kind, duty, own):
        try:
            candidate = _candidate(kind, request, count, late_edge)
        except Refusal as refusal:
            refusals.append(refusal)
            continue
        if own is not None:
            fewer = f"The method's {own} blades do not fit this impeller, so it has {count}."
            changed = count != own and not kind.spec.impeller.splitters
            remarks = candidate.proposal.remarks + ((fewer,) if changed else ())
            yield replace(candidate, proposal=replace(candidate.proposal, remarks=remarks))
        elif all(check.status != "fail" for check in candidate.checks):
            yield candidate
        else:
            ranked.append((candidate.cost, count, candidate))
    yield from (candidate for *_, candidate in sorted(ranked))


def _counts(kind: ImpellerKind, duty: Duty, own: int | None) -> tuple[int, ...]:
    """Return the counts of blades to try, the likeliest first."""
    given = kind.spec.impeller
    if given.blades:
        return (given.blades,)
    if given.splitters:
        usual = own or (5 if given.splitters % 5 == 0 else 6)
        sharing = [count for count in range(2, 17) if given.splitters % count == 0]
        if not sharing:
            raise InputError(
                f"impeller.splitters = {given.splitters} counts all splitters, which no usual "
                "number of blades shares evenly",
                "give as many as there are blades, such as 5",
                keys="impeller.splitters",
            )
        return (min(sharing, key=lambda count: abs(count - usual)),)
    if own is not None:
        return tuple(range(own, max(own - 3, kind.fewest_blades - 1), -1))
    table = _BLADE_COUNTS[given.type or "radial"]
    counts = next(counts for nq, counts in table.items() if duty.specific_speed <= nq)
    return tuple(count for count in counts if count % 2 or not casing_kind(kind.spec).odd_blades)


def requirements(
    kind: ImpellerKind, request: Request, count: int, diameter: float | None = None
) -> Requirements:
    """Gather them for a count of blades. The thicknesses suit the `diameter`, if one is given."""
    spec, given, request = kind.spec, kind.spec.impeller, replace(request, blades=count)
    proposal = kind.propose(request)
    aims = Aims(
        eye_design=given.eye_design,
        suction_speed=given.suction_specific_speed or Aims.suction_speed,
        approach_angle=given.approach_angle,
        min_width=1.05 * process(spec).narrowest,
        head_factor=spec.losses.head_factor,
    )
    vanes = kind.vanes(count, diameter or given.outlet_diameter or proposal.outlet_diameter)
    pins = kind.pins(_pins(spec, request.duty), proposal)
    return Requirements(
        kind, request, proposal, vanes, pins, aims, partial(assess, kind, request.duty)
    )


def _candidate(kind: ImpellerKind, request: Request, count: int, late_edge: bool) -> Candidate:
    given, limits = kind.spec.impeller, process(kind.spec).min_thicknesses
    usual = kind.propose(replace(request, blades=count)).outlet_diameter
    diameter = given.outlet_diameter or 1.015 * usual  # the margin mostly spares a second round
    while True:  # this ends, as each round allows for a diameter 1 % larger, which is bounded
        candidate = adjust(requirements(kind, request, count, diameter), late_edge)
        _demand_wrap(given.wrap_angle, candidate)
        reached = candidate.impeller.outlet_diameter
        pairs = zip(astuple(limits(reached)), astuple(limits(diameter)), strict=True)
        if all(needed <= 1.01 * drawn for needed, drawn in pairs):
            return candidate
        diameter = 1.01 * reached


def _demand_wrap(pinned: float | None, candidate: Candidate) -> None:
    reached, impeller = candidate.camber.wraps[MEAN], candidate.impeller
    if pinned is not None and abs(reached - pinned) > 0.01:
        raise InputError(
            f"impeller.wrap_angle = {pinned:.4g}° is out of reach for a blade that runs from "
            f"{impeller.inlet_angle:.0f}° to {impeller.outlet_angle:.0f}°",
            f"the nearest is {reached:.0f}°, so move the wrap past that or change the two angles",
            keys="impeller.wrap_angle",
            value=pinned,
            limit=float(reached),
        )
