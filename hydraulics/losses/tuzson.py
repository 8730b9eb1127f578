"""The loss model of Tuzson (2000), for nq 10 to 97 and 21 to 1000 m³/h.

It has the form that reproduces the output of his program in Pavlopoulou (2010). That output
confirms the terms of a diffuser, but not those of a volute.
"""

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
    """These are the coefficients of Tuzson's program. The defaults are those for a volute."""

    cdf: float = 0.005  # disc friction
    csf: float = 0.005  # skin friction
    cre: float = 0.001  # recirculation
    cin: float = 0.8  # entry to the casing
    cvd: float = 0.5  # diffusion in the casing


@dataclass(frozen=True, eq=False)
class TuzsonModel:
    """Call it with the pump's flows in m³/s. It takes the duty as the BEP."""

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
        """Return the points, with Euler's head Hth from Wiesner's slip and no blockage.

        leakage         QL = 0.8 π D1 · 0.005 in · √(2g (Hth − u2² / 4g))
        disc friction   CDF ω³ r2⁵ / (2 g Q), as a head
        recirculation   0.125 CRE ω³ D1² (1 − Q / Qbep)^2.5 / Q, in ft from inches and gpm
        NPSHr           0.415e-6 Ns^(5/3) H at the BEP; its course over the flow is our own
        """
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
        """Return the impeller's head losses, from the velocities c1 and w2.

        incidence   (u1 − c1 / tan β1)² / 2g
        friction    F (w1 + w2)² / 8g, with F the `_friction_length`
        diffusion   0.25 (w1² − 2 w2²) / 2g, where w1 exceeds 1.4 w2
        """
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
        """Return the casing's head losses. c3 arrives, cq is in the throat, and c4 leaves.

        entry                CIN (c3² − cq²) / 2g, not below 0
        diffuser friction    F (cq + c1)² / 8g, with F the `_friction_length`
        diffuser diffusion   CVD cq² / 2g, and (0.25 cq² − 0.5 c1²) / 2g if cq exceeds 1.4 c1
        volute friction      CSF (π + 0.5) D3 / √(A / π) · cq² / 2g
        volute diffusion     CVD (cq² − c4²) / 2g, not below 0
        """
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
        """Return CSF (D − D1) / (dh sin β), with dh the hydraulic diameter of a passage at D."""
        sine = math.sin(math.radians(angle))
        across = math.pi * diameter * sine
        hydraulic = across * width / (count * width + across)
        run = diameter - self.machine.impeller.eye_diameter
        return self.factors.csf * run / (hydraulic * sine)
