"""Draw an impeller as far as its camber lines, for given values of its free choices."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np

from geomgen.errors import InputError
from geomgen.geometry.arrays import Array
from geomgen.geometry.blades.streamlines import (
    FLOW_FRACTIONS,
    MEAN,
    Streamlines,
    behind_edge,
    moved_edge,
)
from geomgen.geometry.meridian import Meridian
from geomgen.pumps.blading import EDGE_CHOICES
from geomgen.pumps.candidate import Candidate
from geomgen.pumps.impellers import ImpellerKind
from hydraulics.errors import mm
from hydraulics.impeller import Aims, Impeller, ImpellerPins, Proposal, Request, Vanes
from hydraulics.sizing import size_impeller
from hydraulics.triangles import Station

_MIN_LEAN = 45.0  # degrees; a blade that leans further is reported by its check


@dataclass(frozen=True)
class Requirements:
    """This is all that stays fixed while the impeller is adjusted."""

    kind: ImpellerKind
    request: Request
    proposal: Proposal
    vanes: Vanes
    pins: ImpellerPins
    aims: Aims
    assess: Callable[[Candidate], tuple[float, float]]  # gives `Aims.efficiency` and `Aims.leakage`


@dataclass(frozen=True, eq=False)
class Estimates:
    """These are known only once an impeller is drawn, and so come from the candidate before."""

    aims: Aims
    leans: Array = field(default_factory=lambda: np.full(len(FLOW_FRACTIONS), 90.0))
    meridian: Meridian | None = None
    edges: dict[object, tuple[Impeller, Meridian, Streamlines]] = field(default_factory=dict)


def _edge(
    needs: Requirements, values: dict[str, float], estimates: Estimates
) -> tuple[Impeller, Meridian, Streamlines]:
    """Return the main dimensions, the walls and the leading edge. Few choices move them."""
    key = tuple(values.get(name) for name in ("eye_flow_angle", "outlet_angle", *EDGE_CHOICES))
    if key in estimates.edges:
        return estimates.edges[key]
    kind = needs.kind
    aims = replace(
        estimates.aims,
        eye_flow_angle=values.get("eye_flow_angle", needs.aims.eye_flow_angle),
        outlet_angle=values.get("outlet_angle"),
    )
    impeller = size_impeller(needs.request, needs.proposal, needs.vanes, needs.pins, aims)
    meridian = kind.meridian(needs.request.duty, impeller, estimates.meridian)
    if edge := kind.spec.recorded.leading_edge:
        lines = behind_edge(meridian, np.array(edge))
    else:
        lines = kind.blading.leading_edge(meridian, impeller, values)
    if (diameter := kind.spec.impeller.inlet_diameter) is not None:
        _demand_edge(meridian, diameter)
        lines = moved_edge(meridian, lines, diameter / 2)
    impeller = kind.blading.with_outlet_angles(impeller, lines)
    return estimates.edges.setdefault(key, (impeller, meridian, lines))


def _demand_edge(meridian: Meridian, diameter: float) -> None:
    """Refuse a leading edge that does not lie well inside the passage."""
    eye, outlet = 2 * meridian.stream_points(np.array([0.0, 1.0]), FLOW_FRACTIONS[MEAN])[:, 0]
    low, high = 1.02 * eye, min(0.85 * outlet, 1.9 * meridian.hub.poles[-1, 0])
    if not low <= diameter <= high:
        raise InputError(
            f"impeller.inlet_diameter = {mm(diameter)} puts the leading edge outside the passage",
            f"give about {mm(1.03 * low)} to {mm(0.97 * high)}, or pin impeller.eye_diameter and "
            "impeller.outlet_diameter to suit",
            keys="impeller.inlet_diameter impeller.eye_diameter impeller.outlet_diameter",
            value=diameter,
            limit=(float(low), float(high)),
        )


def draw_candidate(
    needs: Requirements, values: dict[str, float], estimates: Estimates
) -> Candidate:
    """Make one pass from the choices to the checks."""
    duty, leans, blading = needs.request.duty, estimates.leans, needs.kind.blading
    impeller, meridian, lines = _edge(needs, values, estimates)
    places = np.stack([lines.radius[0], lines.area[0], leans], axis=-1).tolist()
    stations = [Station(r, area, lean, needs.aims.approach_angle) for r, area, lean in places]
    impeller, camber = blading.draw(duty, impeller, lines, stations, values)
    drawn = Candidate(needs.proposal, impeller, meridian, camber, [], leans, values)
    return replace(drawn, checks=blading.checks(duty, drawn))


def next_estimates(
    needs: Requirements, candidate: Candidate, refit: bool = False, relaxation: float = 0.6
) -> Estimates:
    """Take the estimates from a candidate. The lean is damped, as it and the blockage interact.

    The walls are stretched from one candidate to the next, unless they are to be `refit`.
    """
    impeller, meridian = candidate.impeller, candidate.meridian
    efficiency, leakage = needs.assess(candidate)
    edge_ratio = 2 * impeller.inlet.radius / impeller.eye_diameter
    change = np.maximum(np.degrees(candidate.camber.wall_angle[0]), _MIN_LEAN) - candidate.leans
    aims = replace(needs.aims, edge_ratio=edge_ratio, efficiency=efficiency, leakage=leakage)
    if refit:
        meridian = needs.kind.meridian(needs.request.duty, impeller, None)
    if impeller.slanted:
        along = meridian.outlet_line @ meridian.direction(np.array(1.0))
        aims = replace(aims, outlet_cosine=float(np.sqrt(1 - along**2)))
    leans = candidate.leans + (1 if (candidate.leans == 90).all() else relaxation) * change
    return Estimates(aims, leans, meridian)
