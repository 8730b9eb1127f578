"""The dimensions of a centrifugal pump, as design.json holds them."""

from typing import Any

import numpy as np

from geomgen.checks.flow import openings
from geomgen.checks.making import shroud_thicknesses
from geomgen.geometry.blades.streamlines import FLOW_FRACTIONS, MEAN, STEPS
from geomgen.geometry.casings.bowl import BowlShape
from geomgen.geometry.casings.volute import VoluteShape
from geomgen.geometry.rotors.bladed import BladedRotor
from geomgen.geometry.rotors.disc import DiscRotor
from geomgen.spec import Spec
from hydraulics.machine import Machine
from hydraulics.special import STRAIGHT


def impeller_figures(
    spec: Spec, machine: Machine, rotor: BladedRotor | DiscRotor, sphere: float | None
) -> dict[str, Any]:
    """After any trim. The outlet width of a double-suction impeller is that of both its sides."""
    impeller, given = machine.impeller, spec.impeller
    outlet, outline, ribs = impeller.outlet, rotor.outline, rotor.outline.ribs
    blades = _blade_figures(spec, machine, rotor) if isinstance(rotor, BladedRotor) else {}
    streamlines = blades.pop("streamlines", None)
    return {
        "type": given.type,
        "kind": given.kind,
        "method": impeller.method,
        "blades": impeller.blades,
        "splitters": impeller.vanes.splitters,
        "outlet_diameter_m": impeller.outlet_diameter,
        "mean_outlet_diameter_m": 2 * outlet.radius if impeller.slanted else None,
        "inner_outlet_diameter_m": impeller.inner_diameter if impeller.slanted else None,
        "swirl_law": given.swirl_law if impeller.slanted else None,
        "outlet_width_m": impeller.outlet_width * machine.duty.eyes,
        "eye_diameter_m": impeller.eye_diameter,
        "hub_diameter_m": impeller.hub_diameter,
        "shaft_diameter_m": impeller.shaft_diameter,
        "passage_diameter_m": sphere,
        "approach_angle_deg": impeller.approach_angle,
        "inlet_angle_deg": impeller.inlet_angle,
        "outlet_angle_deg": impeller.outlet_angle,
        **blades,
        "neck_diameter_m": outline.neck_diameter if outline.shrouded else None,
        "tip_clearance_m": None if outline.shrouded or outline.recessed else outline.clearance,
        "balance_holes": given.balance_holes,
        "rear_ring_diameter_m": outline.ring and 2 * outline.ring.outer,
        "back_vanes": ribs and ribs.count,
        "back_vane_diameter_m": ribs and 2 * ribs.outer,
        "back_vane_height_m": ribs and ribs.height,
        "rear_clearance_m": outline.rear_gap,
        "length_m": outline.neck_top - min(float(run[:, 1].min()) for run in outline.swept()),
        **rotor.bore.figures(),
        "tip_speed_m_s": machine.tip_speed,
        "outlet_meridional_velocity_m_s": outlet.meridional_velocity,
        "outlet_swirl_m_s": outlet.swirl,
        "outlet_blockage": outlet.blockage,
        "streamlines": streamlines,
    }


def _blade_figures(spec: Spec, machine: Machine, rotor: BladedRotor) -> dict[str, Any]:
    impeller, given, row = machine.impeller, spec.impeller, rotor.row
    lines, radius = rotor.camber.lines, impeller.outlet_diameter / 2
    wraps = rotor.camber.wraps
    if given.trim_diameter:
        ends = zip(lines.radius.T, rotor.camber.theta.T, strict=True)
        wraps = wraps - np.degrees([np.interp(radius, *line) for line in ends])
    angles = impeller.outlet_angles or [impeller.outlet_angle] * len(wraps)
    vanes, hole, straight = impeller.vanes, rotor.hole, given.kind in STRAIGHT
    cut = min((edge[:, 1].min() for edge in rotor.scallops), default=None)
    return {
        "blade_shape": "straight"
        if straight
        else "untwisted"
        if given.kind == "non-clog"
        else given.blade_shape,
        "splitter_length": row.splitters[0].blade.length / row.blade.length
        if row.splitters
        else None,
        "untrimmed_diameter_m": given.trim_diameter and 2 * float(lines.radius[STEPS, MEAN]),
        "wrap_angle_deg": round(float(wraps[MEAN]), 9),
        "blade_thickness_m": vanes.middle,
        "leading_edge_thickness_m": vanes.inlet,
        "trailing_edge_thickness_m": vanes.outlet,
        "shroud_thickness_m": given.shroud_thickness or shroud_thicknesses(rotor)[1],
        "fillet_radius_m": row.fillet_radius,
        "inlet_throat_area_m2": None
        if impeller.slanted or straight or vanes.count == 1
        else openings(impeller, rotor.camber)[0],
        "scallop": rotor.scallop,
        "scallop_diameter_m": cut and 2 * float(row.meridian.hub.point(np.array(cut))[0]),
        "balance_hole_diameter_m": hole and hole.diameter,
        "balance_hole_circle_m": hole and 2 * hole.radius,
        "streamlines": [
            {
                "flow_share": float(fraction),
                "inlet_diameter_m": 2 * inlet.radius,
                "flow_angle_deg": inlet.flow_angle,
                "blockage": inlet.blockage,
                "incidence_deg": inlet.incidence,
                "inlet_angle_deg": inlet.blade_angle,
                "outlet_angle_deg": angle,
                "wrap_angle_deg": round(float(wrap), 9),
            }
            for fraction, inlet, angle, wrap in zip(
                FLOW_FRACTIONS, impeller.inlets, angles, wraps, strict=True
            )
        ],
    }


def casing_figures(machine: Machine, casing: VoluteShape | BowlShape) -> dict[str, Any]:
    """With a diffuser, the throat, the cutwater and the width are its own."""
    collector, bowl = machine.collector, isinstance(casing, BowlShape)
    return {
        "kind": collector.kind,
        "throat_area_m2": collector.throat_area,
        "cutwater_diameter_m": None if bowl else collector.cutwater_diameter,
        "width_m": None if bowl else collector.width,
        "wall_thickness_m": None,
        "vanes": collector.vanes,
        "vane_angle_deg": collector.vane_angle,
        **casing.figures(),
    }
