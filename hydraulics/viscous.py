"""The correction for viscous liquids of ISO/TR 17766 (2005), the Hydraulic Institute's method.

Flows are in m³/s, heads of one stage in m, speeds in rpm and viscosities in m²/s. The method holds
for closed and semi-open impellers, within the ranges below.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from hydraulics.duty import GRAVITY, Duty, Liquid
from hydraulics.machine import Points
from hydraulics.ranges import Range

WATER = Liquid().viscosity
# Our own threshold in m²/s, a little above ice-cold water. Up to it, nothing is corrected.
THIN = 2e-6
# From there to this viscosity, the correction takes over from the loss model's own friction.
_THICK = 3e-6
LARGEST_PARAMETER = 40.0

_METHOD = "The viscous correction of ISO/TR 17766"
_PARAMETERS = Range(_METHOD, "a parameter B", 0, LARGEST_PARAMETER)
_VISCOSITIES = Range(_METHOD, "a viscosity", 1, 3000, " cSt")
# The paper that we follow misprints 360 m³/h. The tests behind the method end at 1140 gpm.
_FLOWS = Range(_METHOD, "a flow", 3, 260, " m³/h")
_HEADS = Range(_METHOD, "a stage head", 6, 130, " m")
_SPEEDS = Range(_METHOD, "nq", 0, 60)


@dataclass(frozen=True)
class Correction:
    """This says what a viscosity does to a pump whose BEP with water is `water`."""

    parameter: float  # B
    viscosity: float
    water: Duty

    @property
    def flow_factor(self) -> float:
        """Return CQ = 2.71^(−0.165 (log B)^3.15), or 1 up to B = 1. It is also CH at the BEP."""
        return _flow_factor(self.parameter, self.viscosity)

    def efficiency_factor(self, water_efficiency: float) -> float:
        """Return Cη = B^(−0.0547 B^0.69), or (1 − (1 − η)(ν / νwater)^0.07) / η up to B = 1.

        The first starts from 1 at B = 1, where the second has already fallen. So we hold the second
        at its last value until the first is lower, and a thicker liquid never gains efficiency.
        """
        parameter = max(self.parameter, 1)
        thickening = max(self.viscosity / parameter**2 / WATER, 1)  # as B ∝ √ν
        thin = (1 - (1 - water_efficiency) * thickening**0.07) / water_efficiency
        factor = min(thin, parameter ** (-0.0547 * parameter**0.69))
        return float(1 - _share(self.viscosity) * (1 - factor))

    @property
    def remarks(self) -> tuple[str, ...]:
        return (
            *_PARAMETERS.outside(self.parameter),
            *_VISCOSITIES.outside(self.viscosity * 1e6),
            *_FLOWS.outside(self.water.pump_flow * 3600),
            *_HEADS.outside(self.water.head),
            *_SPEEDS.outside(self.water.specific_speed),
        )

    def at_speed(self, speed: float) -> "Correction":
        """Return the correction at another speed. Along the affinity laws, B ∝ 1 / √n."""
        parameter = self.parameter * math.sqrt(self.water.speed / speed)
        return Correction(parameter, self.viscosity, self.water.at_speed(speed))

    def apply(self, water: Points, best_efficiency: float) -> Points:
        """Turn points with water into points with the liquid, by CH = 1 − (1 − CQ)(Q / Qbep)^0.75.

        The method has no power at shut-off, so we take the limit of its power at small flows. NPSH
        is left as it is.
        """
        flow_factor = self.flow_factor
        head_factor = 1 - (1 - flow_factor) * (water.flow / self.water.pump_flow) ** 0.75
        flow, head = flow_factor * water.flow, np.maximum(head_factor, 0) * water.head
        power = water.power * flow_factor * head_factor / self.efficiency_factor(best_efficiency)
        work = water.density * GRAVITY * flow * water.euler_head
        added = power - work - sum(water.power_losses.values())
        return replace(
            water,
            flow=flow,
            head=head,
            power=power,
            head_losses={**water.head_losses, "viscosity": water.head - head},
            power_losses={**water.power_losses, "viscosity": added},
        )


def _share(viscosity: float) -> float:
    """Return how much of the correction applies, from none at `THIN` to all at `_THICK`."""
    return min(max((viscosity - THIN) / (_THICK - THIN), 0), 1)


def _flow_factor(parameter: float, viscosity: float) -> float:
    factor = 2.71 ** (-0.165 * math.log10(max(parameter, 1)) ** 3.15)
    return float(1 - _share(viscosity) * (1 - factor))


def from_water(water: Duty, viscosity: float) -> Correction:
    """Return the correction of a pump that exists, from its BEP with water.

    B = 16.5 ν^0.5 H^0.0625 / (Q^0.375 n^0.25), with ν in cSt and Q in m³/h.

    >>> found = from_water(Duty(110 / 3600, 77, 2950), 120e-6)
    >>> round(found.parameter, 2), round(found.flow_factor, 3), round(found.efficiency_factor(1), 3)
    (5.52, 0.938, 0.738)
    """
    size = (water.pump_flow * 3600) ** 0.375 * water.speed**0.25
    return Correction(16.5 * (viscosity * 1e6) ** 0.5 * water.head**0.0625 / size, viscosity, water)


def from_duty(duty: Duty) -> Correction:
    """Return the correction of a pump that is to be sized, for Q / CQ and H / CQ with water.

    B = 2.80 ν^0.5 / (Q^0.25 H^0.125), with ν in cSt and Q in m³/h.

    >>> found = from_duty(Duty(100 / 3600, 70, 2950, Liquid(viscosity=120e-6)))
    >>> round(found.parameter, 2), round(found.flow_factor, 3), round(found.efficiency_factor(1), 3)
    (5.7, 0.934, 0.729)
    """
    viscosity = duty.liquid.viscosity
    size = (duty.pump_flow * 3600) ** 0.25 * duty.head**0.125
    parameter = 2.80 * (viscosity * 1e6) ** 0.5 / size
    factor = _flow_factor(parameter, viscosity)
    left = WATER + (1 - _share(viscosity)) * (min(viscosity, THIN) - WATER)  # to the loss model
    liquid = replace(duty.liquid, viscosity=left)
    water = replace(duty, flow=duty.flow / factor, head=duty.head / factor, liquid=liquid)
    return Correction(parameter, viscosity, water)
