"""The dimensions of a centrifugal pump, as design.json holds them."""

from typing import Any

import numpy as np

from geomgen.checks.flow import openings
from geomgen.checks.making import shroud_thicknesses
from geomgen.geometry.blades.camber import CamberLines
from geomgen.geometry.blades.streamlines import FLOW_FRACTIONS, MEAN, STEPS
from geomgen.geometry.casings.bowl import BowlShape
from geomgen.geometry.casings.volute import VoluteShape
from geomgen.geometry.meridian import wall_fractions
from geomgen.geometry.rotors.bladed import BladedRotor
from geomgen.pumps.candidate import Candidate
from geomgen.pumps.impellers import ImpellerKind
from geomgen.pumps.parts import CentrifugalRotor
from geomgen.pumps.protocol import Casing
from geomgen.spec import Spec
from hydraulics.impeller import Impeller
from hydraulics.machine import Machine


def impeller_figures(
    kind: ImpellerKind, machine: Machine, rotor: CentrifugalRotor, sphere: float | None
) -> dict[str, Any]:
    """Return the impeller's figures after any trim. The outlet width is that of all its sides."""
    impeller, given = machine.impeller, kind.spec.impeller
    outlet, outline, ribs = impeller.outlet, rotor.outline, rotor.outline.ribs
    blades = _blade_figures(kind, machine, rotor) if isinstance(rotor, BladedRotor) else {}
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
        "length_m": outline.length,
        **rotor.bore.figures(),
        "tip_speed_m_s": machine.tip_speed,
        "outlet_meridional_velocity_m_s": outlet.meridional_velocity,
        "outlet_swirl_m_s": outlet.swirl,
        "outlet_blockage": outlet.blockage,
        "work_factor": impeller.work_factor,
        "streamlines": streamlines,
    }


def camber_figures(impeller: Impeller, camber: CamberLines, trimmed: bool) -> dict[str, Any]:
    """Return the wrap, the throat and the streamlines, which follow from the camber lines."""
    wraps, radius = camber.wraps, impeller.outlet_diameter / 2
    if trimmed:
        ends = zip(camber.lines.radius.T, camber.theta.T, strict=True)
        wraps = wraps - np.degrees([np.interp(radius, *line) for line in ends])
    angles = impeller.outlet_angles or [impeller.outlet_angle] * len(wraps)
    lines = zip(FLOW_FRACTIONS, impeller.inlets, angles, wraps, strict=True)
    no_throat = impeller.slanted or not wraps.round(9).any() or impeller.blades == 1
    return {
        "wrap_angle_deg": round(float(wraps[MEAN]), 9),
        "inlet_throat_area_m2": None if no_throat else openings(impeller, camber)[0],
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
            for fraction, inlet, angle, wrap in lines
        ],
    }


def _blade_figures(kind: ImpellerKind, machine: Machine, rotor: BladedRotor) -> dict[str, Any]:
    given, row, vanes, hole = kind.spec.impeller, rotor.row, machine.impeller.vanes, rotor.hole
    lines, trim = rotor.camber.lines, given.trim_diameter
    camber = camber_figures(machine.impeller, rotor.camber, trim is not None)
    cut = min((edge[:, 1].min() for edge in rotor.scallops), default=None)
    return {
        "blade_shape": kind.blading.name,
        "splitter_length": next((s.blade.length / row.blade.length for s in row.splitters), None),
        "untrimmed_diameter_m": trim and 2 * float(lines.radius[STEPS, MEAN]),
        "wrap_angle_deg": camber["wrap_angle_deg"],
        "blade_thickness_m": vanes.middle,
        "leading_edge_thickness_m": vanes.inlet,
        "trailing_edge_thickness_m": vanes.outlet,
        "shroud_thickness_m": given.shroud_thickness or shroud_thicknesses(rotor)[1],
        "fillet_radius_m": row.fillet_radius,
        "inlet_throat_area_m2": camber["inlet_throat_area_m2"],
        "scallop": rotor.scallop,
        "scallop_diameter_m": cut and 2 * float(row.meridian.hub.point(np.array(cut))[0]),
        "balance_hole_diameter_m": hole and hole.diameter,
        "balance_hole_circle_m": hole and 2 * hole.radius,
        "streamlines": camber["streamlines"],
    }


def casing_figures(spec: Spec, machine: Machine, casing: VoluteShape | BowlShape) -> dict[str, Any]:
    """Return the casing's figures. A diffuser gives its own throat, cutwater and width."""
    collector, bowl = machine.collector, isinstance(casing, BowlShape)
    return {
        "kind": spec.casing.kind,
        "throat_area_m2": collector.throat_area,
        "cutwater_diameter_m": None if bowl else collector.cutwater_diameter,
        "width_m": None if bowl else collector.width,
        "wall_thickness_m": None,
        "vanes": collector.vanes,
        "vane_angle_deg": collector.vane_angle,
        **casing.figures(),
    }


def recorded_pins(
    kind: ImpellerKind, candidate: Candidate, rotor: CentrifugalRotor, casing: Casing
) -> dict[str, Any]:
    """Return the pins that the figures lack, by "section.key". The `rotor` is untrimmed."""
    given, recorded, impeller = kind.spec.impeller, kind.spec.recorded, candidate.impeller
    rim, inner = kind.shrouds(impeller.outlet_diameter)
    pins: dict[str, Any] = {"recorded.shroud_rim": rim, "recorded.shroud_inner": inner}
    if isinstance(casing, VoluteShape):
        pins["recorded.front_thickness"] = casing.chamber.front_wall
    if isinstance(rotor, BladedRotor):
        pins["recorded.leading_edge"] = candidate.camber.lines.edge.tolist()
    if "hub_points" in kind.keys:
        hub, shroud = candidate.meridian.walls
        top, middle = shroud.poles[0, 1], (hub.poles[-1, 1] + shroud.poles[-1, 1]) / 2
        pins["recorded.passage_height"] = float(top - middle)
        pins["impeller.hub_points"] = wall_fractions(hub, 10)
        pins["impeller.shroud_points"] = wall_fractions(shroud, 10)
    if kind.blading.twisted:
        for name in ("twist", "skew"):
            pins[f"recorded.{name}"] = candidate.values.get(name, getattr(recorded, name))
    if given.trim_diameter:
        pins["impeller.outlet_width"] = impeller.outlet_width * kind.eyes
        pins["impeller.outlet_angle"] = impeller.outlet_angle
        if not given.angle_law:
            pins["impeller.wrap_angle"] = float(candidate.camber.wraps[MEAN])
        if impeller.vanes.splitters:
            pins["impeller.splitter_length"] = given.splitter_length or kind.splitter_length
        pins["recorded.trailing_edge_thickness"] = impeller.vanes.outlet
        pins["recorded.back_vane_diameter"] = rotor.outline.ribs and 2 * rotor.outline.ribs.outer
    return pins
