"""What the loss models need to know of a drafted impeller and its casing."""

import math
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from geomgen.errors import InputError
from geomgen.geometry.blades.streamlines import MEAN, STEPS
from geomgen.geometry.rotors.backs import SCALLOP_DEPTHS
from geomgen.geometry.rotors.disc import disc_outline
from geomgen.geometry.rotors.outline import Outline
from geomgen.geometry.rotors.shrouds import (
    draw_outline,
    with_back_vanes,
    with_rear_ring,
    with_second_eye,
)
from geomgen.pumps.centrifugal.candidate import Candidate
from geomgen.pumps.settings import bore, loss_factors, roughness
from geomgen.spec import Spec
from geomgen.standards.materials import OVER_LIMIT, PROCESSES
from hydraulics.casing.collector import size_bowl, size_diffuser, spiral_collector
from hydraulics.casing.volute import Volute, VolutePins, annulus, doubled, size_volute
from hydraulics.duty import Duty
from hydraulics.errors import mm
from hydraulics.losses.default import LossModel, tip_clearance
from hydraulics.machine import SHROUDED, Machine
from hydraulics.special import RECESS_SWIRL
from hydraulics.thrust import back_vane_radius

_SHROUD_RATIOS = (0.012, 0.018)  # to the outlet diameter, at the rim and further in
_FREE_WIDTH = 0.11  # over the diameter: what a vortex pump's casing takes for an outlet width


@dataclass(frozen=True, eq=False)
class Layout:
    """A draft in its casing. A diffuser or a bowl has no `volute`."""

    machine: Machine
    outline: Outline
    volute: Volute | None


def _shrouds(spec: Spec, diameter: float) -> tuple[float, float]:
    """At the rim and further in. A pinned thickness holds for both."""
    if spec.impeller.shroud_thickness is not None:
        return spec.impeller.shroud_thickness, spec.impeller.shroud_thickness
    minimum = PROCESSES[spec.manufacturing.process].min_thicknesses(diameter)
    rim, inner = (ratio * diameter for ratio in _SHROUD_RATIOS)
    return max(rim, OVER_LIMIT * minimum.shroud_rim), max(inner, OVER_LIMIT * minimum.shroud_inner)


def _outline(spec: Spec, duty: Duty, candidate: Candidate, clearance: float) -> Outline:
    given, impeller, meridian = spec.impeller, candidate.impeller, candidate.meridian
    hole, (rim, inner) = (
        bore(spec, impeller.shaft_diameter),
        _shrouds(spec, impeller.outlet_diameter),
    )
    flat = PROCESSES[spec.manufacturing.process].prints and not impeller.slanted
    if given.kind == "drilled-disc":
        return disc_outline(impeller, hole, inner, flat)
    gap = None if given.kind in SHROUDED else clearance
    outline = draw_outline(meridian, hole, rim, inner, gap, flat)
    if given.kind == "double-suction":
        return with_second_eye(outline)
    if given.kind == "open":
        return replace(outline, rear_gap=clearance)
    if given.kind == "vortex":
        outline = replace(outline, recessed=True, eye_diameter=impeller.eye_diameter)
    if given.balance_holes:
        return with_rear_ring(outline, 1.3 * inner)
    if given.back_vanes:
        ring = outline.neck_diameter / 2 if outline.shrouded else 0.6 * outline.radius
        radius = back_vane_radius(duty, ring, impeller.shaft_diameter / 2)
        gap = 2 * tip_clearance(impeller.outlet_diameter)
        return with_back_vanes(outline, radius, impeller.vanes.outlet, gap)
    return outline


def _volute(spec: Spec, duty: Duty, candidate: Candidate, outline: Outline) -> Volute:
    """A vortex impeller stands behind its casing, and a sphere wants it narrow and deep."""
    impeller, given, proposal = candidate.impeller, spec.casing, candidate.proposal
    diameter, width, rim = 2 * outline.radius, impeller.outlet_width * duty.eyes, outline.rim_width
    swirl = impeller.outlet.swirl * impeller.outlet.radius / outline.radius
    if spec.impeller.kind in ("non-clog", "drilled-disc"):
        width /= 2
    if outline.recessed:
        width, rim, swirl = _FREE_WIDTH * diameter, 0.0, RECESS_SWIRL * swirl
    pins = VolutePins(
        section=given.section,
        law=given.spiral_law or proposal.spiral_law,
        throat_area=given.throat_area,
        cutwater_diameter=given.cutwater_diameter,
        width=given.width,
        cutwater_ratio=proposal.cutwater_ratio,
        sphere=proposal.sphere or 0.0,
    )
    size = partial(
        size_volute,
        duty,
        outlet_diameter=diameter,
        outlet_width=width,
        rim_width=rim,
        swirl=swirl,
        meridional_velocity=impeller.outlet.meridional_velocity,
    )
    volute = size(pins=pins)
    if given.kind == "annular":
        if not outline.recessed:  # else the ring lies in front of the impeller
            volute = size(pins=annulus(volute, diameter, pins))
        return replace(volute, kind="annular")
    if given.kind == "double-volute":
        thinnest = OVER_LIMIT * PROCESSES[spec.manufacturing.process].thinnest
        return doubled(volute, max(volute.tongue_thickness, thinnest))
    return volute


def lay_out(spec: Spec, duty: Duty, candidate: Candidate) -> Layout:
    """Size the casing round a draft."""
    impeller, given = candidate.impeller, spec.casing
    clearance = spec.impeller.tip_clearance or tip_clearance(impeller.outlet_diameter)
    if spec.impeller.kind == "radial-blade":
        clearance = spec.impeller.tip_clearance or max(0.02 * impeller.outlet_width, 0.0003)
    if spec.impeller.kind not in SHROUDED and clearance > 0.25 * impeller.outlet_width:
        raise InputError(
            f"impeller.tip_clearance of {mm(clearance)} is too wide for these blades; give at most "
            f"{mm(0.25 * impeller.outlet_width)}"
        )
    outline = _outline(spec, duty, candidate, clearance)
    volute = None
    if given.kind == "guide-vanes":
        collector = size_bowl(
            duty, impeller, given.vanes, given.vane_angle, given.discharge_diameter
        )
    elif given.kind == "diffuser":
        collector = size_diffuser(
            duty,
            impeller,
            diameter=given.cutwater_diameter,
            width=given.width,
            vanes=given.vanes,
            angle=given.vane_angle,
            discharge=given.discharge_diameter,
        )
    else:
        volute = _volute(spec, duty, candidate, outline)
        collector = spiral_collector(given.kind or "volute", duty, volute, given.discharge_diameter)
        if outline.recessed:
            collector = replace(collector, capacity=RECESS_SWIRL * collector.capacity)
    if has_free_eye(spec):
        impeller = replace(impeller, hub_diameter=0.0)
    outflow = candidate.meridian.direction(np.array(1.0))
    machine = Machine(
        duty=duty,
        impeller=impeller,
        collector=collector,
        blade_length=float(candidate.camber.length[STEPS, MEAN]),
        ring_diameter=2 * outline.ring.outer if outline.ring else outline.neck_diameter,
        rim_width=outline.rim_width,
        roughness=roughness(spec),
        kind=spec.impeller.kind or "closed",
        tip_clearance=clearance,
        outflow_angle=math.degrees(math.atan2(outflow[0], -outflow[1])) if impeller.slanted else 90,
        balance_holes=spec.impeller.balance_holes,
        scallop=SCALLOP_DEPTHS[spec.impeller.scallop or "partial"] * (spec.impeller.kind == "open"),
        back_vanes=outline.ribs.outer if outline.ribs else 0.0,
    )
    return Layout(machine, outline, volute)


def has_free_eye(spec: Spec) -> bool:
    """Whether the spec describes an existing pump with no hub in its eye."""
    return 0 in (spec.impeller.hub_diameter, spec.impeller.shaft_diameter)


def assess(spec: Spec, duty: Duty, candidate: Candidate) -> tuple[float, float]:
    """The loss model's head over u2 c2u / g, and its leakage over the flow, at the duty.

    Both are held within bounds, so that pins which miss the duty by far still give a pump.
    """
    model = LossModel(lay_out(spec, duty, candidate).machine, loss_factors(spec))
    point = model(np.array(duty.pump_flow))
    efficiency = float(point.head) / duty.stages / candidate.impeller.outlet.euler_head
    return min(max(efficiency, 0.3), 1.3), min(float(point.leakage) / duty.pump_flow, 3.0)
