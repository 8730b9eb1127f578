"""Steer the free choices of an impeller until its hydraulic checks lie in their ranges.

The choices start at their usual values. Damped least squares then trades each departure from
those against each check's distance outside a slightly narrowed range. Nothing is random, so a
spec always gives the same pump.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from geomgen.checks.flow import wrap_range
from geomgen.errors import InputError
from geomgen.geometry.arrays import Array
from geomgen.geometry.blades.streamlines import (
    FLOW_FRACTIONS,
    STEPS,
)
from geomgen.pumps.centrifugal.candidate import (
    Candidate,
    Estimates,
    Requirements,
    draw_candidate,
    next_estimates,
)
from geomgen.pumps.centrifugal.search import Cost, Goal, improve
from hydraulics import special
from hydraulics.errors import SizingError
from hydraulics.eye import eye_velocities, npsh_margin, npsh_required

# For each check: the miss that counts as 1, and how far inside its range it is steered.
_GOALS = {
    "blade_eye_area_ratio": (0.002, 0.015),
    "throat_velocity_ratio": (0.006, 0.012),
    "incidence": (0.15, 0.3),
    "de_haller_ratio": (0.01, 0.02),
    "deviation": (0.25, 0.5),
    # The outlet's throat sets the head, and the slip formula holds for the middle of its range.
    "outlet_opening": (0.01, 0.085),
    "blade_loading": (0.025, 0.05),
    "wrap_angle": (1.0, 2.5),
    "blade_wall_angle": (3.0, 10.0),
    "blade_gap_ratio": (0.005, 0.06),
    "solidity": (0.02, 0.05),
    "diffusion_factor": (0.015, 0.05),
}
_BULGE_SCALE = 0.35
_SWEEP_SCALE = 15.0  # degrees of wrap between hub and shroud
_DIAMETER_SCALE = 0.006
_MOST_STEPS = 7
_MIN_GAIN = 0.1  # share of the cost, under which a step is the last
# Past a lean of 0° a blade overhangs its wall, and no small step leads back. So a first draft that
# leans more than this starts again, from the best of some choices that untwist its leading edge.
_OVERHANG = 12.0
_UNWOUND: tuple[dict[str, float], ...] = (
    {"twist": -0.7},
    {"twist": -1.3},
    {"twist": -0.7, "shroud_turn": 28, "incline": 39},
    {"twist": -1.3, "shroud_turn": 28, "incline": 39},
    {"twist": 0.7},
)


@dataclass(frozen=True)
class _Choice:
    usual: float
    scale: float  # the departure that counts as 1
    low: float
    high: float


def _choices(needs: Requirements) -> dict[str, _Choice]:
    pins = needs.pins
    choices: dict[str, _Choice] = {}
    if needs.kind in special.STRAIGHT:
        return choices
    non_clog = needs.kind == "non-clog"
    eye_design = needs.aims.eye_design or ("" if needs.proposal.eye_diameter else "flow-angle")
    if pins.eye_diameter is None and eye_design == "flow-angle":
        choices["eye_flow_angle"] = _Choice(16.5 if needs.slanted else 18.5, 1.5, 12, 28)
    if pins.inlet_angle is None:
        choices["incidence"] = _Choice(5, 4, 1, 17) if non_clog else _Choice(2, 1.5, -1, 6)
    if not (pins.outlet_angle or pins.outlet_diameter or needs.proposal.outlet_angle):
        choices["outlet_angle"] = _Choice(23.5, 4, 17, 38 if needs.slanted else 32)
        if non_clog:
            choices["outlet_angle"] = _Choice(20, 4, 15, 35)
    if needs.blade_shape == "circular-arc":
        return choices | {"shroud_turn": _Choice(52, 4, 45, 65)}
    if not non_clog:
        choices["twist"] = _Choice(0, 0.4, -1.5, 1.5)
        if needs.angle_law is None:
            choices["skew"] = _Choice(0, 0.2, -0.6, 0.6)
    if needs.slanted:
        return choices | {
            "hub": _Choice(0.4, 0.1, 0.15, 0.7),
            "shroud": _Choice(0.35, 0.15, 0.12, 0.7),
        }
    low, high = wrap_range(needs.vanes.count, non_clog)
    if needs.wrap_angle is None and needs.angle_law is None:
        choices["wrap"] = _Choice((low + high) / 2, 40 if non_clog else 15, 0.7 * low, 1.3 * high)
    if non_clog:  # an edge out of the eye holds no rags
        return choices | {"shroud_turn": _Choice(48, 8, 33, 74)}
    return choices | {
        "shroud_turn": _Choice(18, 6, 8, 30),
        "incline": _Choice(35, 4, 30, 40),
    }


def _measures(needs: Requirements, candidate: Candidate) -> Array:
    """The bulges, the sweep, the diameter and the NPSH that is needed; then the checks' values."""
    impeller, wraps = candidate.impeller, candidate.camber.wraps
    eye = (impeller.hub_diameter, impeller.eye_diameter, impeller.approach_angle)
    npsh = npsh_required(*eye_velocities(impeller.flow, needs.request.duty.speed, *eye))
    own = wraps[-1] - wraps[0], impeller.outlet_diameter, npsh + npsh_margin(npsh)
    return np.array(
        [*np.sinh(2 * candidate.camber.bulge) / 2, *own, *(c.value for c in candidate.checks)]
    )


def _goals(needs: Requirements, candidate: Candidate) -> list[Goal]:
    sweep = len(FLOW_FRACTIONS)
    goals = [*(Goal(i, 0, 0, _BULGE_SCALE) for i in range(sweep)), Goal(sweep, 0, 0, _SWEEP_SCALE)]
    if needs.pins.outlet_diameter is None and needs.pins.outlet_angle is None:
        usual, loose = needs.proposal.outlet_diameter, 8 if needs.kind == "non-clog" else 1
        goals.append(Goal(sweep + 1, usual, usual, loose * _DIAMETER_SCALE * usual))
    if (available := needs.npsh_available) is not None:
        goals.append(Goal(sweep + 2, 0, 0.98 * available, 0.02 * available))
    for index, check in enumerate(candidate.checks, sweep + 3):
        low = -math.inf if check.low is None else check.low
        high = math.inf if check.high is None else check.high
        scale, margin = _GOALS[check.name]
        if check.name == "blade_loading":  # its limit varies sixfold with nq
            scale, margin = scale * high, margin * high
        goals.append(Goal(index, low + margin, high - margin, scale, forgiving=True))
        if check.name != "incidence":  # a warning is never mended at the price of a failure
            goals.append(Goal(index, 0.82 * low, 1.18 * high, 0.01 * (check.low or high)))
    return goals


def adjust(needs: Requirements) -> Candidate:
    """The best draft for one blade count."""
    choices = _choices(needs)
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
        except (SizingError, InputError):
            return None  # choices that cannot be drawn are simply no improvement
        return _measures(needs, candidate)

    def start(x: Array) -> Candidate:
        first = draw(Estimates(needs.aims, np.full(len(FLOW_FRACTIONS), 90.0)), x)
        return draw(next_estimates(needs, first), x)

    x, candidate = _feasible_start(start, list(choices), bounds)
    cost = Cost(_goals(needs, candidate))
    if "twist" in choices and _min_lean(candidate) < _OVERHANG:
        starts = [
            x + np.array([(d.get(n, c.usual) - c.usual) / c.scale for n, c in choices.items()])
            for d in _UNWOUND
        ]
        x, candidate = _most_upright(start, [x, *starts])
    for count in range(_MOST_STEPS if choices else 0):
        estimates = next_estimates(needs, candidate, refit=count == 1)
        kept = candidate = draw(estimates, x)
        step = improve(partial(measure, estimates), cost, x, _measures(needs, kept), bounds)
        x, candidate = (x, kept) if step is None else (step[0], candidate)
        if count and (step is None or step[1] > 1 - _MIN_GAIN):
            break
    for count in range(60):  # let the lessons settle
        previous, candidate = (
            candidate,
            draw(next_estimates(needs, candidate, relaxation=0.8 if count < 8 else 0.3), x),
        )
        change = np.abs(candidate.camber.angle[0] - previous.camber.angle[0]).max()
        if (
            max(change, 3 * abs(candidate.impeller.efficiency - previous.impeller.efficiency))
            < 2e-4
        ):
            return replace(candidate, cost=cost(x, _measures(needs, candidate)))
    raise InputError(
        f"the design does not settle (its inlet angles still move by {np.degrees(change):.2g}°), "
        "as when the blades block most of the inlet; lower impeller.blades or "
        "impeller.blade_thickness, release pins, or choose a finer manufacturing.process"
    )


def _feasible_start(
    start: Callable[[Array], Candidate], names: list[str], bounds: Array
) -> tuple[Array, Candidate]:
    """The usual choices or, where they cannot be drawn, the same with a smaller or larger eye."""
    eye = np.array([name == "eye_flow_angle" for name in names])
    refusals = []
    for x in (0 * bounds[0], eye * bounds[1] / 2, eye * bounds[1], eye * bounds[0]):
        try:
            return x, start(x)
        except (SizingError, InputError) as refusal:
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
        except (SizingError, InputError):
            continue  # the first of the choices has been drawn before
    return max(drawn, key=lambda found: _min_lean(found[1]))
