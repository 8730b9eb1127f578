"""An axial pump worked out from its spec."""

from dataclasses import replace
from functools import partial
from operator import attrgetter
from typing import Any

import numpy as np

from geomgen.checks.duty import duty_checks
from geomgen.checks.vanes import axial_checks
from geomgen.geometry.casings.axial import MIN_CHORD, shape_propeller
from geomgen.geometry.casings.inline import InlineCasing, size_inline_casing
from geomgen.geometry.casings.openings import housing_openings
from geomgen.geometry.casings.pressure import CasingPins, design_loading
from geomgen.pumps import settings
from geomgen.pumps.materials import rotor_material, strong_enough, with_casing_material
from geomgen.pumps.parts import PumpPart
from geomgen.pumps.suction import with_inlet_pressure
from geomgen.spec import Spec
from geomgen.spec.aerofoils import aerofoil
from geomgen.standards.materials import OVER_LIMIT, Material
from hydraulics import shaft, thrust
from hydraulics.axial import sizing as axial
from hydraulics.axial.cascade import Row
from hydraulics.axial.model import AxialMachine, AxialModel, each
from hydraulics.axial.sizing import AxialPins, AxialRequirements
from hydraulics.characteristic import Characteristic
from hydraulics.duty import GRAVITY, NS_PER_NQ, Duty
from hydraulics.losses.default import FETTLED, shutoff_coefficient
from hydraulics.machine import Array, Points
from hydraulics.viscous import Correction

_TRAILING_EDGE = 0.005  # over the diameter, or what the process needs
_SHUTOFF_POWER = 1.6  # the shaft is sized for this multiple of the duty's, besides its own margin
# A search keeps each of these figures between two multiples of its automatic value.
_FREEDOMS = {"outlet_diameter_m": (0.9, 1.1), "hub_diameter_m": (0.8, 1.25), "solidity": (0.7, 1.5)}
_NPSH_FRACTION = 0.75  # of what the plant offers, which keeps the margin


class AxialPump:
    """This is the `Pump` of the axial type: up to three rows of aerofoils in a housing."""

    def __init__(self, spec: Spec, duty: Duty, correction: Correction | None) -> None:
        """Size, shape and check the rows and their housing."""
        machine, inline, self.material, self.trailing_edge = _sized(spec, duty, correction)
        self.spec, self.duty = spec, duty
        self.model = AxialModel(machine, settings.loss_factors(spec))
        foil, fillet = aerofoil(spec.casing.inlet_aerofoil), spec.impeller.fillet_radius
        hole = settings.bore(spec, machine.shaft_diameter)
        shape = shape_propeller(machine, inline, foil, self.trailing_edge, fillet, hole)
        self.casing, self.rotor, self.row = shape, shape.rotor, shape.rotor.row
        rows = {"impeller": shape.rotor, "guide_vanes": shape.guide_vanes}
        rows |= {"inlet_vanes": shape.inlet_vanes} if shape.inlet_vanes else {}
        self.loading, self.suction_velocity = inline.loading, 0.0
        part = partial(PumpPart, material=inline.loading.material, touches=("housing",))
        parts = [part("impeller", self.rotor, material=self.material, rotates=True)]
        parts += [part(name, row) for name, row in rows.items() if row is not self.rotor]
        ends = housing_openings(shape.housing)
        self.parts = (*parts, part("housing", shape.housing, touches=tuple(rows), openings=ends))
        self.characteristic = settings.corrected(spec, self.model, correction)
        self.diameter, self.shaft_diameter = machine.diameter, machine.shaft_diameter
        self.roughness = FETTLED * settings.roughness(spec)
        self.coarsest_mesh = machine.tip_clearance / 3
        self.expected_efficiency: float | None = None
        by_chord = spec.impeller.chord_angle and not spec.impeller.pitch_offset
        pitch = "impeller.chord_angle" if by_chord else "impeller.pitch_offset"
        of_duty = duty_checks(spec, self.characteristic, pitch, pitch, stalls=True)
        self.checks = (*of_duty, *axial_checks(self.model, shape, self.material, spec))
        borrowed = [
            f"The {name} take the polars of the NACA section of like camber and thickness."
            for name, row in (("blades", machine.rotor), ("guide vanes", machine.vanes))
            if row.foil.line
        ]
        self.method_notes = axial.SPEEDS.outside(duty.specific_speed * NS_PER_NQ)
        self.notes = (*self.method_notes, *borrowed, *inline.notes)
        figures = self.figures()["impeller"]
        self.freedoms = {
            name: (figures[name] * low, figures[name] * high)
            for name, (low, high) in ({} if spec.recorded.blade_sections else _FREEDOMS).items()
        }

    def triangles(self) -> list[tuple[float, float, float]]:
        machine = self.model.machine
        velocity = self.duty.flow / machine.annulus
        speed, swirl = (velocity * machine.rotor.at_mean(s) for s in machine.swirls(self.duty.flow))
        return [(speed, 0.0, velocity), (speed, swirl, velocity)]

    def thrusts(self, points: Points) -> tuple[thrust.Force, thrust.Force, thrust.Force]:
        return thrust.propeller_thrust(self.diameter, self.model.machine.hub_diameter, points)

    def recorded(self) -> dict[str, Any]:
        keys = "impeller.aerofoil", "casing.aerofoil", "casing.inlet_aerofoil"
        return {key: attrgetter(key)(self.spec) for key in keys}

    def figures(self) -> dict[str, Any]:
        machine = self.model.machine
        rotor, vanes = machine.rotor, machine.vanes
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
            "fillet_radius_m": self.rotor.row.fillet_radius,
            "tip_clearance_m": machine.tip_clearance,
            **self.rotor.bore.figures(),
            "tip_speed_m_s": self.duty.omega * machine.diameter / 2,
            "axial_velocity_m_s": self.duty.flow / machine.annulus,
            "stall_flow_m3_s": self.model.stall_flow,
            "sections": _sections(rotor, meeting),
        }
        casing = {
            "kind": "guide-vanes",
            **dict.fromkeys(("throat_area_m2", "cutwater_diameter_m", "width_m")),
            "bore_diameter_m": machine.diameter + 2 * machine.tip_clearance,
            **self.casing.housing.inline.figures(),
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
    """Return the machine, its casing's wall and flange, its material and its trailing edge."""
    given, casing, way = spec.impeller, spec.casing, settings.process(spec)
    diameter = given.outlet_diameter or axial.tip_diameter(duty)
    tip_speed = duty.omega * diameter / 2
    material = rotor_material(spec, tip_speed)
    shutoff = shutoff_coefficient(duty.specific_speed) * tip_speed**2 / (2 * GRAVITY)
    inline = _casing(
        spec, duty, material, spec.losses.shutoff_factor * shutoff, axial.thoma_npsh(duty)
    )
    usual = max(_TRAILING_EDGE * diameter, OVER_LIMIT * way.thinnest)
    edge, available = spec.recorded.trailing_edge_thickness or usual, spec.duty.npsh_available
    power = _SHUTOFF_POWER * settings.estimated_power(duty, correction)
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
        min_hub_wall=2.05 * way.thinnest + settings.bore_allowance(spec),
        roughness=FETTLED * settings.roughness(spec),
        stress=material.design_stress,
        density=material.density,
        factors=settings.loss_factors(spec),
    )
    fixed = settings.pins_of(AxialPins, given, casing, spec.recorded)
    for _ in range(2):  # the casing follows the machine's curve, and may change its discharge
        needs = replace(needs, discharge_diameter=inline.nozzle.bore)
        machine = axial.size_axial(duty, fixed, needs)
        curve = settings.corrected(spec, AxialModel(machine, needs.factors), correction)
        inline = _casing(
            spec, duty, material, curve.largest_head, float(curve.at(spec.duty.flow).npsh)
        )
        if inline.nozzle.bore == machine.discharge_diameter:
            break
    material = strong_enough(
        spec, material, lambda other: float(axial.blade_stresses(machine, other.density).max())
    )
    return replace(machine, discharge_diameter=inline.nozzle.bore), inline, material, edge


def _casing(spec: Spec, duty: Duty, rotor: Material, head: float, npsh: float) -> InlineCasing:
    """Size the housing's wall and flange for the highest head and the NPSHr, both in m."""
    diameter = spec.impeller.outlet_diameter or axial.tip_diameter(duty)
    pins = settings.pins_of(
        CasingPins, spec.casing, spec.recorded, with_inlet_pressure(spec, npsh).duty
    )
    rise, bores = duty.liquid.density * GRAVITY * head, (diameter, 2.5 * diameter)

    def draw(material: Material) -> tuple[InlineCasing, InlineCasing]:
        loading = design_loading(pins, rise, material, settings.process(spec), diameter)
        inline = size_inline_casing(
            loading, rise, pins, axial.discharge_diameter(duty), bores, spec.casing.bend
        )
        return inline, inline

    return with_casing_material(spec, rotor, draw)


def axial_characteristic(
    spec: Spec, duty: Duty, correction: Correction | None, name: str
) -> Characteristic:
    """Return the curve alone, by the only model of this type. No solid has to fit for it."""
    model = AxialModel(_sized(spec, duty, correction)[0], settings.loss_factors(spec))
    return settings.corrected(spec, model, correction)
