"""An impeller drawn as far as its camber lines, for given values of its free choices."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np

from geomgen.checks.check import Check
from geomgen.checks.flow import flow_checks
from geomgen.checks.mixed import mixed_checks
from geomgen.checks.special import non_clog_checks
from geomgen.geometry.arrays import Array
from geomgen.geometry.blades import camber as wrap
from geomgen.geometry.blades.streamlines import (
    MEAN,
    STEPS,
    Streamlines,
    cylindrical_edge,
    placed_edge,
    swept_edge,
    turn_radius,
)
from geomgen.geometry.meridian import (
    Meridian,
    draw_meridian,
    flat_meridian,
    recessed_meridian,
    with_fractions,
)
from geomgen.spec.shapes import Points
from hydraulics import special
from hydraulics.impeller import (
    Aims,
    Impeller,
    ImpellerPins,
    Proposal,
    Request,
    Vanes,
    with_inlet_angles,
    with_leading_edge,
)
from hydraulics.methods import mixed
from hydraulics.sizing import size_impeller
from hydraulics.triangles import Station

_MIN_LEAN = 45.0  # degrees; a blade that leans further is reported by its check
_EDGE_CHOICES = ("eye_flow_angle", "outlet_angle", "hub", "shroud", "shroud_turn", "incline")


@dataclass(frozen=True)
class Requirements:
    """All that is fixed while the impeller is steered."""

    request: Request
    proposal: Proposal
    vanes: Vanes
    pins: ImpellerPins
    aims: Aims
    kind: str
    blade_shape: str
    wrap_angle: float | None
    angle_law: tuple[float, ...] | None
    wall_points: tuple[Points | None, Points | None]  # of hub and shroud
    swirl_law: str
    npsh_available: float | None
    assess: Callable[["Candidate"], tuple[float, float]]  # `Aims.efficiency` and `Aims.leakage`

    @property
    def slanted(self) -> bool:
        return self.proposal.mean_ratio < 1


@dataclass(frozen=True, eq=False)
class Candidate:
    """An impeller as far as its camber lines. A lower `cost` keeps the rules better."""

    proposal: Proposal
    impeller: Impeller
    meridian: Meridian
    camber: wrap.CamberLines
    checks: list[Check]
    leans: Array  # λ in degrees, with which the blockage of the leading edge was taken
    cost: float = 0.0


@dataclass(frozen=True, eq=False)
class Estimates:
    """What is only known once an impeller is drawn, and so is taken from the draft before."""

    aims: Aims
    leans: Array
    meridian: Meridian | None = None
    edges: dict[object, tuple[Impeller, Meridian, Streamlines]] = field(default_factory=dict)


def _edge(
    needs: Requirements, values: dict[str, float], estimates: Estimates
) -> tuple[Impeller, Meridian, Streamlines]:
    """The main dimensions, the walls and the leading edge. Most choices leave them alone."""
    key = tuple(values.get(name) for name in _EDGE_CHOICES)
    if key in estimates.edges:
        return estimates.edges[key]
    aims = replace(
        estimates.aims,
        eye_flow_angle=values.get("eye_flow_angle", needs.aims.eye_flow_angle),
        outlet_angle=values.get("outlet_angle"),
    )
    impeller = size_impeller(needs.request, needs.proposal, needs.vanes, needs.pins, aims)
    meridian = _meridian(needs, impeller, estimates.meridian)
    if needs.slanted:
        lines = placed_edge(meridian, values["hub"], values["shroud"])
        outlet = mixed.outlet_angles(impeller.outlet, lines.radius[STEPS], needs.swirl_law)
        impeller = replace(impeller, outlet_angles=tuple(outlet.tolist()))
    elif needs.kind in special.STRAIGHT:
        lines = cylindrical_edge(meridian, _straight_start(needs, meridian))
    elif needs.blade_shape == "circular-arc" or needs.kind == "non-clog":
        lines = cylindrical_edge(meridian, turn_radius(meridian, values["shroud_turn"]))
    else:
        lines = swept_edge(meridian, values["shroud_turn"], values["incline"])
    return estimates.edges.setdefault(key, (impeller, meridian, lines))


def draw_candidate(
    needs: Requirements, values: dict[str, float], estimates: Estimates
) -> Candidate:
    """One pass from the choices to the checks."""
    duty, leans, aims = needs.request.duty, estimates.leans, estimates.aims
    impeller, meridian, lines = _edge(needs, values, estimates)
    stations = [
        Station(radius, area, lean, aims.approach_angle)
        for radius, area, lean in np.stack(
            [lines.radius[0], lines.area[0], leans], axis=-1
        ).tolist()
    ]
    if needs.kind in special.STRAIGHT:
        impeller = with_inlet_angles(impeller, duty, stations, [90.0] * len(stations))
        camber = wrap.CamberLines(lines, np.full_like(lines.area, np.pi / 2), 0 * lines.span)
        return Candidate(needs.proposal, impeller, meridian, camber, [], leans)
    impeller = with_leading_edge(
        impeller, duty, stations, values.get("incidence", aims.incidence), needs.pins.inlet_angle
    )
    if needs.blade_shape == "circular-arc" or needs.kind == "non-clog":
        if needs.kind == "non-clog":
            camber = wrap.untwisted(lines, impeller, needs.wrap_angle or values["wrap"])
        else:
            camber = wrap.circular_arc(lines, impeller)
        angles = np.degrees(camber.angle[0]).tolist()
        angles[MEAN] = impeller.inlet_angle
        impeller = with_inlet_angles(impeller, duty, stations, angles)
    else:
        law = wrap.kaplan if needs.blade_shape == "kaplan" else wrap.point_by_point
        lay = wrap.WrapAims(
            needs.wrap_angle or values.get("wrap"),
            values["twist"],
            values.get("skew", 0),
            needs.angle_law,
        )
        camber = law(lines, impeller, lay)
    if needs.proposal.sphere is not None:
        checks = non_clog_checks(impeller, camber, needs.proposal.sphere)
    else:
        checks = (mixed_checks if needs.slanted else flow_checks)(duty, impeller, camber)
    return Candidate(needs.proposal, impeller, meridian, camber, checks, leans)


def _straight_start(needs: Requirements, meridian: Meridian) -> float:
    """The radius at which straight blades begin: where there is room between their roots."""
    (eye, rim), hub = meridian.shroud.poles[[0, -1], 0], meridian.hub.poles[0, 0]
    if needs.kind == "drilled-disc":
        return float(eye)
    usual = max(0.3 * rim, 1.7 * hub) if needs.kind == "vortex" else turn_radius(meridian, 35)
    pitch = max(2.8 * needs.vanes.middle, needs.vanes.middle + needs.aims.min_width)
    return float(min(max(usual, needs.vanes.count * pitch / math.tau), 0.7 * rim))


def _meridian(needs: Requirements, impeller: Impeller, like: Meridian | None = None) -> Meridian:
    diameter, width = impeller.outlet_diameter, impeller.outlet_width
    if needs.kind == "vortex":
        return recessed_meridian(diameter, width, impeller.hub_diameter)
    if needs.kind == "drilled-disc":
        return flat_meridian(impeller.eye_diameter / 2, diameter / 2, width)
    meridian = draw_meridian(
        diameter,
        width,
        impeller.eye_diameter,
        impeller.hub_diameter,
        needs.request.duty.specific_speed,
        impeller.inner_diameter if needs.slanted else None,
        like,
    )
    meridian = Meridian(*map(with_fractions, meridian.walls, needs.wall_points))
    # Two halves share a web as thick as their blades.
    twin = needs.kind == "double-suction"
    return meridian.lifted((width + needs.vanes.middle) / 2) if twin else meridian


def next_estimates(
    needs: Requirements, candidate: Candidate, refit: bool = False, relaxation: float = 0.6
) -> Estimates:
    """Corrections of the lean are damped, as lean and blockage feed each other.

    The walls are stretched from draft to draft, unless they are to be `refit`.
    """
    impeller = candidate.impeller
    efficiency, leakage = needs.assess(candidate)
    edge_ratio = 2 * impeller.inlet.radius / impeller.eye_diameter
    change = np.maximum(np.degrees(candidate.camber.wall_angle[0]), _MIN_LEAN) - candidate.leans
    aims = replace(needs.aims, edge_ratio=edge_ratio, efficiency=efficiency, leakage=leakage)
    meridian = _meridian(needs, impeller) if refit else candidate.meridian
    if needs.slanted:
        along = meridian.outlet_line @ meridian.direction(np.array(1.0))
        aims = replace(aims, outlet_cosine=float(np.sqrt(1 - along**2)))
    leans = candidate.leans + (1 if (candidate.leans == 90).all() else relaxation) * change
    return Estimates(aims, leans, meridian)
