"""The duty of a pump, and its liquid."""

import math
from dataclasses import dataclass, replace

GRAVITY = 9.80665
NS_PER_NQ = 51.65  # the US specific speed, in rpm, gpm and ft, over nq


@dataclass(frozen=True)
class Liquid:
    """A liquid has a density in kg/m³, a kinematic viscosity in m²/s and a vapour pressure in Pa.

    The defaults are those of water at 20 °C.
    """

    density: float = 998.2
    viscosity: float = 1.003e-6
    vapour_pressure: float = 2339.0


@dataclass(frozen=True)
class Duty:
    """A duty is the flow of one eye in m³/s, the head of one stage in m, and the speed in rpm.

    A pump is sized to have its best efficiency point (BEP) there.
    """

    flow: float
    head: float
    speed: float
    liquid: Liquid = Liquid()
    stages: int = 1
    eyes: int = 1

    @property
    def omega(self) -> float:
        """Return the angular speed in rad/s."""
        return self.speed * math.pi / 30

    @property
    def specific_speed(self) -> float:
        """Return nq = n √Q / H^0.75, in rpm, m³/s and m.

        >>> round(Duty(200 / 3600, 30, 1450).specific_speed, 1)
        26.7
        """
        return float(self.speed * math.sqrt(self.flow) / self.head**0.75)

    @property
    def spouting_velocity(self) -> float:
        """Return √(2 g H) in m/s, to which design charts refer their velocities."""
        return math.sqrt(2 * GRAVITY * self.head)

    @property
    def pump_flow(self) -> float:
        return self.flow * self.eyes

    @property
    def pump_head(self) -> float:
        return self.head * self.stages

    @property
    def useful_power(self) -> float:
        """Return ρ g Q H of the whole pump, in W."""
        return self.liquid.density * GRAVITY * self.pump_flow * self.pump_head

    def at_speed(self, speed: float) -> "Duty":
        """Return the duty at another speed in rpm, by the affinity laws Q ∝ n and H ∝ n²."""
        ratio = speed / self.speed
        return replace(self, flow=self.flow * ratio, head=self.head * ratio**2, speed=speed)
