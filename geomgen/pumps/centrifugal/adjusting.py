"""Adjust the free choices of an impeller until its hydraulic checks lie in their ranges.

The choices start at their usual values. Damped least squares then trades each departure from
those against each check's distance outside a slightly narrowed range. Nothing is random, so a
spec always gives the same pump.
"""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from geomgen.errors import InputError
from geomgen.geometry.arrays import Array
from geomgen.geometry.blades.streamlines import FLOW_FRACTIONS, STEPS
from geomgen.pumps.candidate import Candidate
from geomgen.pumps.centrifugal.drawing import (
    Estimates,
    Requirements,
    draw_candidate,
    next_estimates,
)
from geomgen.pumps.centrifugal.search import Cost, Goal, improve
from hydraulics.errors import Refusal
from hydraulics.eye import eye_velocities, minimum_margin, npsh_factor, npsh_required

# For each check: the miss that counts as 1, and how far inside its range it is aimed at.
_GOALS = {
    "blade_eye_area_ratio": (0.002, 0.015),
    "throat_velocity_ratio": (0.003, 0.01),
    "incidence": (0.15, 0.3),
    "de_haller_ratio": (0.004, 0.012),
    "deviation": (0.25, 0.5),
    "outlet_opening": (0.003, 0.012),
    "blade_loading": (0.008, 0.025),
    "wrap_angle": (0.5, 1.5),
    "blade_wall_angle": (1.0, 3.0),
    "blade_gap_ratio": (0.005, 0.06),
    "solidity": (0.02, 0.05),
    "diffusion_factor": (0.015, 0.05),
}
# These are wishes of the same form, which yield to any goal. The outlet's throat sets the head,
# and the slip formula holds best in the middle of its range.
_WISHES = {"outlet_opening": (0.02, 0.085), "blade_wall_angle": (4.0, 10.0)}
_BULGE_SCALE = 0.35
_SWEEP_SCALE = 15.0  # degrees of wrap between hub and shroud

_MAX_STEPS = 12
_MIN_GAIN = 0.03  # the fraction of the cost, under which a step is the last
# Past a lean of 0° a blade overhangs its wall, and no small step leads back. So a first candidate
# that leans more than this starts again, from the best of some choices that untwist its edge.
_OVERHANG = 12.0
_UNWOUND: tuple[dict[str, float], ...] = (
    {"twist": -0.7},
    {"twist": -1.3},
    {"twist": -0.7, "shroud_turn": 28, "incline": 39},
    {"twist": -1.3, "shroud_turn": 28, "incline": 39},
    {"twist": 0.7},
)


def _measures(needs: Requirements, candidate: Candidate) -> Array:
    """Return the bulges, the sweep, the diameter, the NPSH needed and the checks' values."""
    impeller, wraps = candidate.impeller, candidate.camber.wraps
    eye = (impeller.hub_diameter, impeller.eye_diameter, impeller.approach_angle)
    npsh = npsh_required(*eye_velocities(impeller.flow, needs.request.duty.speed, *eye))
    npsh *= npsh_factor(impeller.eye_diameter, needs.request.duty.specific_speed, impeller.slanted)
    own = wraps[-1] - wraps[0], impeller.outlet_diameter, npsh + minimum_margin(npsh)
    return np.array(
        [*np.sinh(2 * candidate.camber.bulge) / 2, *own, *(c.value for c in candidate.checks)]
    )


def _goals(needs: Requirements, candidate: Candidate) -> list[Goal]:
    sweep = len(FLOW_FRACTIONS)
    goals = [*(Goal(i, 0, 0, _BULGE_SCALE) for i in range(sweep)), Goal(sweep, 0, 0, _SWEEP_SCALE)]
    if needs.pins.outlet_diameter is None and needs.pins.outlet_angle is None:
        usual = needs.proposal.outlet_diameter
        goals.append(Goal(sweep + 1, usual, usual, needs.kind.blading.diameter_scale * usual))
    if (available := needs.kind.spec.duty.npsh_available) is not None:
        goals.append(Goal(sweep + 2, 0, 0.98 * available, 0.02 * available))
    for index, check in enumerate(candidate.checks, sweep + 3):
        low = -math.inf if check.low is None else check.low
        high = math.inf if check.high is None else check.high
        scale, margin = _GOALS[check.name]
        if check.name == "blade_loading":  # its limit varies sixfold with nq
            scale, margin = scale * high, margin * high
        goals.append(Goal(index, low + margin, high - margin, scale, forgiving=True))
        if check.name in _WISHES:
            scale, margin = _WISHES[check.name]
            goals.append(Goal(index, low + margin, high - margin, scale, forgiving=True))
        if check.name != "incidence":  # a warning is never mended at the price of a failure
            goals.append(Goal(index, 0.82 * low, 1.18 * high, 0.01 * (check.low or high)))
    return goals


def adjust(needs: Requirements, late_edge: bool = True) -> Candidate:
    """Return the best candidate for one count of blades.

    Without a `late_edge`, the blades reach into the eye at any nq, as they do at a high one.
    """
    nq = needs.request.duty.specific_speed if late_edge else math.inf
    choices = needs.kind.blading.choices(needs.vanes.count, needs.proposal, nq)
    table = np.array([[c.usual, c.scale, c.low, c.high] for c in choices.values()]).reshape(-1, 4)
    usual, scale = table.T[:2]
    bounds = (table.T[2:] - usual) / scale
    candidate: Candidate  # the last that was drawn

    def draw(estimates: Estimates, x: Array) -> Candidate:
        return draw_candidate(
            needs, dict(zip(choices, (usual + scale * x).tolist(), strict=True)), estimates
        )

    def measure(estimates: Estimates, x: Array) -> Array | None:
        nonlocal candidate
        try:
            candidate = draw(estimates, x)
        except Refusal:
            return None  # choices that cannot be drawn are simply no improvement
        return _measures(needs, candidate)

    def start(x: Array) -> Candidate:
        first = draw(Estimates(needs.aims), x)
        return draw(next_estimates(needs, first), x)

    x, candidate = _feasible_start(start, list(choices), bounds)
    cost = Cost(_goals(needs, candidate))
    if "twist" in choices and _min_lean(candidate) < _OVERHANG:
        starts = [
            x + np.array([(d.get(n, c.usual) - c.usual) / c.scale for n, c in choices.items()])
            for d in _UNWOUND
        ]
        x, candidate = _most_upright(start, [x, *starts])
    for count in range(_MAX_STEPS if choices else 0):
        estimates = next_estimates(needs, candidate, refit=count == 1)
        kept = candidate = draw(estimates, x)
        step = improve(partial(measure, estimates), cost, x, _measures(needs, kept), bounds)
        x, candidate = (x, kept) if step is None else (step[0], candidate)
        if count and (step is None or step[1] > 1 - _MIN_GAIN):
            break
    for count in range(60):  # let the estimates settle
        previous = candidate
        relaxation = 0.8 if count < 8 else 0.3 if count < 30 else 0.05  # the last ends a cycle
        candidate = draw(next_estimates(needs, candidate, relaxation=relaxation), x)
        change = np.abs(candidate.camber.angle[0] - previous.camber.angle[0]).max()
        drift = abs(candidate.impeller.efficiency - previous.impeller.efficiency)
        if max(change, 3 * drift) < 2e-4:
            return replace(candidate, cost=cost(x, _measures(needs, candidate)))
    raise InputError(
        f"the design does not settle (its inlet angles still move by {np.degrees(change):.2g}°), "
        "as when the blades block most of the inlet",
        "lower impeller.blades or impeller.blade_thickness, release pins, or choose a finer "
        "manufacturing.process",
        keys="impeller.blades impeller.blade_thickness manufacturing.process",
    )


def _feasible_start(
    start: Callable[[Array], Candidate], names: list[str], bounds: Array
) -> tuple[Array, Candidate]:
    """Draw the usual choices or, where that fails, the same with a smaller or a larger eye."""
    eye = np.array([name == "eye_flow_angle" for name in names])
    refusals = []
    for x in (0 * bounds[0], eye * bounds[1] / 2, eye * bounds[1], eye * bounds[0]):
        try:
            return x, start(x)
        except Refusal as refusal:
            refusals.append(refusal)
    raise refusals[0]


def _min_lean(candidate: Candidate) -> float:
    return math.degrees(candidate.camber.wall_angle[: STEPS + 1].min())


def _most_upright(
    start: Callable[[Array], Candidate], choices: list[Array]
) -> tuple[Array, Candidate]:
    drawn = []
    for x in choices:
        try:
            drawn.append((x, start(x)))
        except Refusal:
            continue  # the first of the choices has been drawn before
    return max(drawn, key=lambda found: _min_lean(found[1]))
