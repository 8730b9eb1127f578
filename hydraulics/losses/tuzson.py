"""Tuzson's loss model, in the form that reproduces the published output of his program."""

import math
from dataclasses import dataclass

import numpy as np

from hydraulics.duty import GRAVITY, NS_PER_NQ
from hydraulics.machine import Array, Machine, Points, whole_pump
from hydraulics.methods import tuzson
from hydraulics.ranges import Range
from hydraulics.triangles import wiesner_slip

_INCH, _FOOT, _GPM = 0.0254, 0.3048, 6.30901964e-5
_G = 32.2 * _FOOT  # as the program has it
_SPEEDS = Range("Tuzson's loss model", "nq", 10, 97)


@dataclass(frozen=True)
class TuzsonCoefficients:
    """The defaults are those for a volute."""

    cdf: float = 0.005  # disc friction
    csf: float = 0.005  # skin friction
    cre: float = 0.001  # recirculation
    cin: float = 0.8  # entry to the casing
    cvd: float = 0.5  # diffusion in the casing


@dataclass(frozen=True, eq=False)
class TuzsonModel:
    """Call it with the pump's flows in m³/s. It takes the duty as the best point."""

    machine: Machine
    factors: TuzsonCoefficients = TuzsonCoefficients()

    @property
    def best_flow(self) -> float:
        return self.machine.duty.pump_flow

    @property
    def remarks(self) -> tuple[str, ...]:
        duty = self.machine.duty
        return (
            *_SPEEDS.outside(duty.specific_speed),
            *tuzson.FLOWS.outside(duty.flow * 3600),
            "Tuzson's model ignores blade thickness and roughness, and its recirculation does not "
            "scale with size. Its power grows without bound towards shut-off; the figure at "
            "shut-off itself leaves that term out.",
        )

    def __call__(self, flow: Array) -> Points:
        machine, impeller, duty = self.machine, self.machine.impeller, self.machine.duty
        each, tip, eye = flow / duty.eyes, machine.tip_speed, impeller.eye_diameter
        outlet = math.radians(impeller.outlet_angle)
        meridional = each / (math.pi * impeller.outlet_diameter * impeller.outlet_width)
        slip = wiesner_slip(impeller.outlet_angle, impeller.blades)
        swirl = slip * tip - meridional / math.tan(outlet)
        euler = tip * swirl / _G
        approach = each / impeller.eye_area
        losses = self._impeller_losses(approach, meridional / math.sin(outlet))
        losses |= self._casing_losses(flow, swirl, approach)

        pressure = np.maximum(euler - tip**2 / (4 * _G), 0)
        leakage = duty.eyes * 0.8 * math.pi * eye * 0.005 * _INCH * np.sqrt(2 * _G * pressure)
        stalled = np.maximum(1 - flow / self.best_flow, 0) ** 2.5
        # Disc friction and recirculation, each as a head times the flow.
        disc = self.factors.cdf * duty.omega**3 * (impeller.outlet_diameter / 2) ** 5 / (2 * _G)
        recirculation = 0.125 * self.factors.cre * duty.omega**3 * (eye / _INCH) ** 2 * stalled
        recirculation = recirculation * _FOOT * _GPM * duty.eyes
        leaking = np.divide(leakage, flow, out=np.zeros_like(flow), where=flow > 0)
        weight = duty.liquid.density * GRAVITY
        powers = {
            "leakage": weight * (leakage * euler + leaking * (disc + recirculation)),
            "disc_friction": np.full_like(flow, weight * disc),
            "recirculation": weight * recirculation,
        }
        ns = duty.specific_speed * NS_PER_NQ
        shape = machine.npsh(np.append(each, duty.flow), duty.flow)
        npsh = 0.415e-6 * ns ** (5 / 3) * duty.head * (shape[:-1] / shape[-1]).reshape(flow.shape)
        head, power = euler - sum(losses.values()), weight * flow * euler + sum(powers.values())
        stage = Points(flow, head, power, npsh, euler, leakage, duty.liquid.density, losses, powers)
        return whole_pump(duty, stage)

    def _impeller_losses(self, approach: Array, leaving: Array) -> dict[str, Array]:
        impeller = self.machine.impeller
        inlet_speed = self.machine.duty.omega * impeller.eye_diameter / 2
        entering = np.hypot(approach, inlet_speed)
        # The book's w1² (1 − λ cos f / cos b)² / λ² reduces to the square of the missed swirl.
        incidence = (inlet_speed - approach / math.tan(math.radians(impeller.inlet_angle))) ** 2
        length = self._friction_length(
            impeller.outlet_diameter, impeller.outlet_width, impeller.outlet_angle, impeller.blades
        )
        diffusion = np.where(entering > 1.4 * leaving, entering**2 - 2 * leaving**2, 0)
        return {
            "incidence": incidence / (2 * _G),
            "impeller_friction": length * (entering + leaving) ** 2 / (8 * _G),
            "impeller_diffusion": 0.25 * diffusion / (2 * _G),
        }

    def _casing_losses(self, flow: Array, swirl: Array, approach: Array) -> dict[str, Array]:
        casing, factors = self.machine.collector, self.factors
        diameter = casing.cutwater_diameter
        arriving = swirl * self.machine.impeller.outlet_diameter / diameter
        throat = flow / casing.throat_area
        if casing.vanes is not None and casing.vane_angle is not None:
            arriving = np.hypot(arriving, flow / (math.pi * diameter * casing.width))
            length = self._friction_length(diameter, casing.width, casing.vane_angle, casing.vanes)
            rubbing = length * (throat + approach) ** 2 / 4
            stalled = np.where(throat > 1.4 * approach, 0.25 * throat**2 - 0.5 * approach**2, 0)
            diffusion = factors.cvd * throat**2 + stalled
        else:
            radius = math.sqrt(casing.throat_area / math.pi)
            rubbing = factors.csf * (math.pi + 0.5) * diameter / radius * throat**2
            leaving = flow / (math.pi / 4 * casing.discharge_diameter**2)
            diffusion = factors.cvd * np.maximum(throat**2 - leaving**2, 0)
        return {
            "casing_entry": factors.cin * np.maximum(arriving**2 - throat**2, 0) / (2 * _G),
            "casing_friction": rubbing / (2 * _G),
            "casing_diffusion": diffusion / (2 * _G),
        }

    def _friction_length(self, diameter: float, width: float, angle: float, count: int) -> float:
        """CSF (D − D1) / (dh sin β), with the hydraulic diameter dh of one passage at D."""
        sine = math.sin(math.radians(angle))
        across = math.pi * diameter * sine
        hydraulic = across * width / (count * width + across)
        run = diameter - self.machine.impeller.eye_diameter
        return self.factors.csf * run / (hydraulic * sine)
