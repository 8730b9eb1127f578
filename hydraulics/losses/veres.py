"""The mean-line model of Veres (1994), with polynomials for efficiency, slip and casing loss.

It has the form of the program in Pavlopoulou (2010), which drops points whose slip factor reaches 1
and states no other range.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.polynomial.polynomial import polyval

from hydraulics.duty import GRAVITY
from hydraulics.errors import SizingError
from hydraulics.machine import Array, Machine, Points, whole_pump
from hydraulics.solve import root_or_bound
from hydraulics.triangles import wiesner_slip

# As the published program has them.
_G = 9.81
_VISCOSITY = 1.15e-6
# Its polynomials, from the constant upwards: ηh at the BEP in ns; ηh and slip over their values
# at the BEP in q; and the casing's loss factor ζ in L.
_BEST_EFFICIENCY = (0.41989, 2.1524, -3.1434, 1.5673)
_EFFICIENCY = (0.86387, 0.3096, -0.14086, -0.029265)
_SLIP = (1.534988, -0.6681668, 0.077472, 0.0571508)
_CASING_LOSS = (1.8151, -1.83527, 0.8798, 0.18765)


@dataclass(frozen=True)
class VeresCoefficients:
    open_area: float = 0.975  # the fraction that the boundary layers leave
    casing_loss: float = 0.25  # in the impeller's outlet velocity heads, at the casing's own flow
    volumetric_efficiency: float = 0.975
    mechanical_efficiency: float = 0.98


@dataclass(frozen=True, eq=False)
class VeresModel:
    """Call it with the pump's flows in m³/s. It takes the duty as the BEP.

    The model knows one blade thickness, and takes that of the blade's middle.
    """

    machine: Machine
    factors: VeresCoefficients = VeresCoefficients()

    @property
    def best_flow(self) -> float:
        return self.machine.duty.pump_flow

    @property
    def remarks(self) -> tuple[str, ...]:
        minimum = root_or_bound(lambda fraction: 1 - float(self._slip(np.array(fraction))), 0, 1)
        return (
            "Veres's head curve is far too steep at part load. It has no meaning below "
            f"{minimum * self.best_flow * 3600:.3g} m³/h, where its slip factor passes 1.",
        )

    def __call__(self, flow: Array) -> Points:
        """Return the points, with polynomials in q = Q / Qbep and in the casing's loading L.

        H = ηh(q) Hth − 0.25 ζ(L) c2² / 2g, where L is the throat's velocity over that arriving
        P = ρ g Q Hth / (ηv ηm) + 0.5 cm ρ ω³ r2⁵
        cm = 0.0622 Re^−0.2, or 2.67 Re^−0.5 below Re = ω r2² / ν = 1e5
        """
        machine, duty, factors = self.machine, self.machine.duty, self.factors
        fraction, radius = flow / self.best_flow, machine.impeller.outlet_diameter / 2
        meridional, swirl = self._outlet(flow, self._slip(fraction))
        euler = machine.tip_speed * swirl / _G
        arriving = np.hypot(meridional, swirl * 2 * radius / machine.collector.cutwater_diameter)
        loading = flow / (factors.open_area * machine.collector.throat_area * arriving)
        velocity_head = (meridional**2 + swirl**2) / (2 * _G)
        losses = {
            "impeller": euler * (1 - self._best_efficiency * polyval(fraction, _EFFICIENCY)),
            "casing": factors.casing_loss * polyval(loading, _CASING_LOSS) * velocity_head,
        }
        reynolds = duty.omega * radius**2 / _VISCOSITY
        moment = 0.0622 * reynolds**-0.2 if reynolds >= 1e5 else 2.67 * reynolds**-0.5
        density = duty.liquid.density
        work = density * GRAVITY * euler * flow
        leaking = 1 / factors.volumetric_efficiency - 1
        powers = {
            "leakage": work * leaking,
            "mechanical": work * (1 + leaking) * (1 / factors.mechanical_efficiency - 1),
            "disc_friction": np.full_like(flow, 0.5 * density * moment * duty.omega**3 * radius**5),
        }
        head, power = euler - sum(losses.values()), work + sum(powers.values())
        npsh = machine.npsh(flow / duty.eyes * (1 + leaking), duty.flow * (1 + leaking))
        stage = Points(flow, head, power, npsh, euler, flow * leaking, density, losses, powers)
        return whole_pump(duty, stage)

    @property
    def _best_slip(self) -> float:
        return wiesner_slip(self.machine.impeller.outlet_angle, self.machine.impeller.blades)

    def _slip(self, fraction: Array) -> Array:
        return np.asarray(self._best_slip * polyval(fraction, _SLIP))

    def _outlet(self, flow: Array, slip: Array) -> tuple[Array, Array]:
        """Return c2m and c2u, in the area that blades and boundary layers leave open."""
        impeller = self.machine.impeller
        angle = math.radians(impeller.outlet_angle)
        rim = math.pi * impeller.outlet_diameter
        rim -= impeller.blades * impeller.vanes.middle / math.sin(angle)
        area = self.factors.open_area * impeller.outlet_width * self.machine.duty.eyes * rim
        return flow / area, slip * self.machine.tip_speed - flow / area / math.tan(angle)

    @cached_property
    def _best_efficiency(self) -> float:
        """Solve for ηh at the BEP, which is a function of ns = ω √Q / (g ηh Hth)^0.75.

        It is a cubic below ns 0.8, and 1.020 − 0.120 ns above.
        """
        duty, slip = self.machine.duty, np.array(self._best_slip)
        work = self.machine.tip_speed * float(self._outlet(np.array(self.best_flow), slip)[1])
        if not 0 < work < self.machine.tip_speed**2:
            raise SizingError(
                f"Veres's model finds no head at duty.flow = {self.best_flow * 3600:.4g} m³/h",
                "lower it or impeller.blade_thickness, or raise impeller.outlet_width",
                keys="duty.flow impeller.blade_thickness impeller.outlet_width",
            )

        def surplus(efficiency: float) -> float:
            speed = duty.omega * math.sqrt(duty.flow) / (efficiency * work) ** 0.75
            own = polyval(speed, _BEST_EFFICIENCY) if speed < 0.8 else 1.020 - 0.120 * speed
            return efficiency - float(own)

        return root_or_bound(surplus, 0.3, 1.0)
