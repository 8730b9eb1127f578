"""An axial pump worked out from its spec."""

from dataclasses import dataclass, fields
from typing import Any

import numpy as np

from geomgen.checks.check import Check
from geomgen.checks.vanes import axial_checks
from geomgen.geometry.blades.row import BladeRow
from geomgen.geometry.casings.axial import MIN_CHORD, PropellerShape, shape_propeller
from geomgen.geometry.casings.inline import InlineCasing, size_inline_casing
from geomgen.geometry.casings.volute import design_loading
from geomgen.pumps.settings import (
    bore,
    bore_allowance,
    casing_pins,
    corrected,
    estimated_power,
    loss_factors,
    roughness,
)
from geomgen.spec import Spec
from geomgen.spec.aerofoils import aerofoil
from geomgen.standards.materials import OVER_LIMIT, PROCESSES, Material, choose_material
from hydraulics import shaft, thrust
from hydraulics.axial import sizing as axial
from hydraulics.axial.cascade import Row
from hydraulics.axial.model import AxialMachine, AxialModel, each
from hydraulics.axial.sizing import AxialPins, AxialRequirements
from hydraulics.characteristic import Characteristic
from hydraulics.duty import NS_PER_NQ, Duty
from hydraulics.losses.default import FETTLED, shutoff_coefficient
from hydraulics.machine import Array, Points
from hydraulics.viscous import Correction

_TRAILING_EDGE = 0.005  # over the diameter, or what the process needs
_SHUTOFF_POWER = 1.6  # the shaft is sized for this multiple of the duty's, besides its own margin
_NPSH_FRACTION = 0.75  # of what the plant offers, which keeps the margin


@dataclass(frozen=True, eq=False)
class AxialPump:
    spec: Spec
    model: AxialModel
    characteristic: Characteristic
    material: Material
    shape: PropellerShape
    trailing_edge: float
    checks: tuple[Check, ...]

    @property
    def duty(self) -> Duty:
        return self.model.machine.duty

    @property
    def diameter(self) -> float:
        return self.model.machine.diameter

    @property
    def shaft_diameter(self) -> float:
        return self.model.machine.shaft_diameter

    @property
    def roughness(self) -> float:
        return FETTLED * roughness(self.spec)

    @property
    def min_clearance(self) -> float:
        return self.model.machine.tip_clearance

    @property
    def coarsest_mesh(self) -> float:
        """The tolerance at which the meshes of the moving and the fixed stay apart."""
        return self.min_clearance / 3

    @property
    def part_names(self) -> tuple[str, ...]:
        inlet = ("inlet_vanes",) if self.shape.inlet_vanes else ()
        return ("impeller", "guide_vanes", *inlet, "housing")

    @property
    def row(self) -> BladeRow:
        """The rotor's blades."""
        return self.shape.rotor.row

    @property
    def notes(self) -> tuple[str, ...]:
        machine = self.model.machine
        borrowed = [
            f"The {name} take the polars of the NACA section of like camber and thickness."
            for name, row in (("blades", machine.rotor), ("guide vanes", machine.vanes))
            if row.foil.line
        ]
        speeds = axial.SPEEDS.outside(self.duty.specific_speed * NS_PER_NQ)
        return (*speeds, *borrowed, *self.shape.housing.inline.notes)

    def thrusts(self, points: Points) -> tuple[thrust.Force, thrust.Force, thrust.Force]:
        """Axial, steady radial and unsteady radial."""
        return thrust.propeller_thrust(self.diameter, self.model.machine.hub_diameter, points)

    def figures(self) -> dict[str, Any]:
        """The `impeller` and `casing` of design.json."""
        machine, rotor, vanes = (
            self.model.machine,
            self.model.machine.rotor,
            self.model.machine.vanes,
        )
        meeting, behind = machine.swirls(self.duty.flow)
        angle = rotor.at_mean(rotor.values("angle"))
        nose, tail = np.degrees(rotor.foil.slope(np.array([0.0, 1.0]))).tolist()
        impeller = {
            "type": "axial",
            "kind": "open",
            "method": "cascade",
            "blades": rotor.count,
            "splitters": 0,
            "outlet_diameter_m": machine.diameter,
            "outlet_width_m": (machine.diameter - machine.hub_diameter) / 2,
            "eye_diameter_m": machine.diameter,
            "hub_diameter_m": machine.hub_diameter,
            "shaft_diameter_m": machine.shaft_diameter,
            "inlet_angle_deg": angle - nose,
            "outlet_angle_deg": angle - tail,
            "chord_angle_deg": angle,
            "pitch_offset_deg": self.spec.impeller.pitch_offset,
            "solidity": float(rotor.solidities[-1]),
            "blade_thickness_m": rotor.sections[0].thickness * rotor.sections[0].chord,
            "trailing_edge_thickness_m": self.trailing_edge,
            "fillet_radius_m": self.shape.rotor.row.fillet_radius,
            "tip_clearance_m": machine.tip_clearance,
            **self.shape.rotor.bore.figures(),
            "tip_speed_m_s": self.duty.omega * machine.diameter / 2,
            "axial_velocity_m_s": self.duty.flow / machine.annulus,
            "stall_flow_m3_s": self.model.stall_flow,
            "sections": _sections(rotor, meeting),
        }
        casing = {
            "kind": "guide-vanes",
            **dict.fromkeys(("throat_area_m2", "cutwater_diameter_m", "width_m")),
            "bore_diameter_m": machine.diameter + 2 * machine.tip_clearance,
            **self.shape.housing.inline.figures(),
            "bend": machine.bend,
            "inlet_vanes": machine.inlet_vanes,
            "vanes": vanes.count,
            "vane_angle_deg": vanes.at_mean(vanes.values("angle")),
            "sections": _sections(vanes, behind),
        }
        return {"impeller": impeller, "casing": casing}


def _sections(row: Row, swirls: Array) -> list[dict[str, Any]]:
    lifts, diffusions = each(row, "lift", swirls), each(row, "diffusion", swirls)
    return [
        {
            "diameter_m": 2 * float(section.radius),
            "aerofoil": row.foil.named(section.thickness).removeprefix("NACA "),
            "chord_m": section.chord,
            "chord_angle_deg": float(section.angle),
            "camber": row.foil.camber,
            "thickness_m": section.thickness * section.chord,
            "solidity": float(row.solidities[i]),
            "lift_coefficient": float(lifts[i]),
            "diffusion_factor": float(diffusions[i]),
        }
        for i, section in enumerate(row.sections)
    ]


def _sized(
    spec: Spec, duty: Duty, correction: Correction | None
) -> tuple[AxialMachine, InlineCasing, Material, float]:
    """The machine, its casing's wall and flange, its material and its trailing edge's thickness."""
    given, casing, process = spec.impeller, spec.casing, PROCESSES[spec.manufacturing.process]
    diameter = given.outlet_diameter or axial.tip_diameter(duty)
    tip_speed = duty.omega * diameter / 2
    material = choose_material(
        process, spec.manufacturing.material, tip_speed, spec.fluid.temperature
    )
    shutoff = duty.liquid.density * shutoff_coefficient(duty.specific_speed) * tip_speed**2 / 2
    shutoff *= spec.losses.shutoff_factor
    inline = size_inline_casing(
        design_loading(casing_pins(spec), shutoff, material, process, diameter),
        shutoff,
        casing_pins(spec),
        axial.discharge_diameter(duty),
        (diameter, 2.5 * diameter),
    )
    edge = max(_TRAILING_EDGE * diameter, OVER_LIMIT * process.thinnest)
    power, available = _SHUTOFF_POWER * estimated_power(duty, correction), spec.duty.npsh_available
    pins = {
        f.name: getattr(casing if f.name == "vanes" else given, f.name) for f in fields(AxialPins)
    }
    needs = AxialRequirements(
        foil=aerofoil(given.aerofoil),
        vane_foil=aerofoil(casing.aerofoil),
        inlet_vanes=casing.inlet_vanes,
        bend=casing.bend,
        shaft_diameter=given.shaft_diameter or shaft.shaft_diameter(power, duty.speed),
        discharge_diameter=inline.nozzle.bore,
        npsh=available and min(_NPSH_FRACTION * available, max(available - 0.55, 0.1)),
        min_thickness=1.5 * edge,
        min_chord=MIN_CHORD * edge,
        min_hub_wall=2.05 * process.thinnest + bore_allowance(spec),
        roughness=FETTLED * roughness(spec),
        stress=material.design_stress,
        density=material.density,
        factors=loss_factors(spec),
    )
    return axial.size_axial(duty, AxialPins(**pins), needs), inline, material, edge


def design_axial(spec: Spec, duty: Duty, correction: Correction | None) -> AxialPump:
    """Size, shape and check the three rows and their housing."""
    machine, inline, material, edge = _sized(spec, duty, correction)
    model = AxialModel(machine, loss_factors(spec))
    inlet_foil = aerofoil(spec.casing.inlet_aerofoil)
    fillet, hole = spec.impeller.fillet_radius, bore(spec, machine.shaft_diameter)
    shape = shape_propeller(machine, inline, inlet_foil, edge, fillet, hole)
    checks = tuple(axial_checks(model, shape, material))
    return AxialPump(spec, model, corrected(spec, model, correction), material, shape, edge, checks)


def axial_characteristic(spec: Spec, duty: Duty, correction: Correction | None) -> Characteristic:
    """The curve alone, for which no solid has to fit."""
    model = AxialModel(_sized(spec, duty, correction)[0], loss_factors(spec))
    return corrected(spec, model, correction)
