"""What the loss models need to know of a candidate impeller and its casing."""

import math
from dataclasses import replace

import numpy as np

from geomgen.errors import InputError
from geomgen.geometry.blades.streamlines import MEAN, STEPS
from geomgen.geometry.rotors.backs import SCALLOP_DEPTHS
from geomgen.pumps.candidate import Candidate, Layout
from geomgen.pumps.casings import casing_kind
from geomgen.pumps.impellers import ImpellerKind
from geomgen.pumps.settings import build_standard, loss_factors, roughness
from geomgen.spec import Spec
from hydraulics.duty import Duty
from hydraulics.errors import mm
from hydraulics.losses.default import LossModel
from hydraulics.machine import Machine


def lay_out(kind: ImpellerKind, duty: Duty, candidate: Candidate) -> Layout:
    """Size the casing round a candidate."""
    spec, impeller = kind.spec, candidate.impeller
    clearance, widest = kind.clearance(impeller), 0.25 * impeller.outlet_width
    if not kind.traits.shrouded and clearance > widest:
        raise InputError(
            f"impeller.tip_clearance of {mm(clearance)} is too wide for these blades",
            f"give at most {mm(widest)}",
            keys="impeller.tip_clearance",
            value=clearance,
            limit=widest,
        )
    outline = kind.outline(duty, candidate)
    ring = 2 * outline.ring.outer if outline.ring else outline.neck_diameter
    outline = outline.with_ring_allowance(build_standard(spec).ring_allowance(ring))
    collector, volute = casing_kind(spec).size(duty, candidate, kind.outflow(impeller, outline))
    outflow = candidate.meridian.direction(np.array(1.0))
    machine = Machine(
        duty=duty,
        impeller=replace(impeller, hub_diameter=0.0) if has_free_eye(spec) else impeller,
        collector=collector,
        blade_length=float(candidate.camber.length[STEPS, MEAN]),
        ring_diameter=ring,
        ring_allowance=outline.ring_allowance,
        rim_width=outline.rim_width,
        roughness=roughness(spec),
        traits=kind.traits,
        tip_clearance=clearance,
        outflow_angle=math.degrees(math.atan2(outflow[0], -outflow[1])) if impeller.slanted else 90,
        balance_holes=spec.impeller.balance_holes,
        scallop=SCALLOP_DEPTHS[kind.scallop] if kind.scallop else 0.0,
        back_vanes=outline.ribs.outer if outline.ribs else 0.0,
    )
    return Layout(machine, candidate.meridian, outline, volute)


def has_free_eye(spec: Spec) -> bool:
    """Return whether the spec describes an existing pump with no hub in its eye."""
    return 0 in (spec.impeller.hub_diameter, spec.impeller.shaft_diameter)


def assess(kind: ImpellerKind, duty: Duty, candidate: Candidate) -> tuple[float, float]:
    """Return the loss model's head over u2 c2u / g, and its leakage over the flow, at the duty.

    Both are held within bounds, so that pins which miss the duty by far still give a pump.
    """
    model = LossModel(lay_out(kind, duty, candidate).machine, loss_factors(kind.spec))
    point = model(np.array(duty.pump_flow))
    efficiency = float(point.head) / duty.stages / candidate.impeller.outlet.euler_head
    return min(max(efficiency, 0.3), 1.3), min(float(point.leakage) / duty.pump_flow, 3.0)
