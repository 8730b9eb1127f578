"""What a design asks of the workshop: patterns, prints, balance and a test model."""

from dataclasses import dataclass
from typing import Any

from geomgen.geometry.casings.volute import VoluteShape
from geomgen.geometry.rotors.bladed import BladedRotor
from geomgen.geometry.rotors.stock import with_stock
from geomgen.pumps.parts import Rotor
from geomgen.pumps.protocol import Pump
from geomgen.standards.materials import PROCESSES
from hydraulics import similarity


@dataclass(frozen=True, eq=False)
class Casting:
    """This is the rotor with its stock, and the fraction by which its pattern is longer still."""

    rotor: Rotor
    stock: float
    shrinkage: float

    @property
    def cored(self) -> bool:
        """Twisted or shrouded passages cannot be drawn from a mould."""
        return isinstance(self.rotor, BladedRotor) and not self.rotor.outline.recessed


@dataclass(frozen=True, eq=False)
class Workshop:
    casting: Casting | None
    prints: tuple[str, ...]  # the parts, and the pieces into which some are split
    model: dict[str, float] | None

    def figures(self) -> dict[str, Any]:
        """Return its part of `manufacturing` in design.json."""
        return {
            "machining_stock_m": self.casting and self.casting.stock,
            "shrinkage": self.casting and self.casting.shrinkage,
            "model": self.model,
        }


def plan_workshop(pump: Pump) -> Workshop:
    making = pump.spec.manufacturing
    process, casting, prints = PROCESSES[making.process], None, []
    if making.pattern:
        rotor, stock, shrinkage = pump.rotor, making.machining_stock, making.shrinkage
        if stock is None:
            stock = min(process.machining_stock(pump.diameter), 0.25 * rotor.bore.diameter)
        shrinkage = pump.material.shrinkage if shrinkage is None else shrinkage
        casting = Casting(with_stock(rotor, stock), stock, shrinkage)
    if process.prints:
        prints = [part.name for part in pump.parts]
        if making.split_shroud:
            prints += ["impeller_body", "impeller_shroud"]
        split = process.name == "fdm" if making.split_casing is None else making.split_casing
        if split and isinstance(pump.casing, VoluteShape):
            prints += ["volute_front", "volute_back"]
    return Workshop(casting, tuple(prints), _model(pump))


def _model(pump: Pump) -> dict[str, float] | None:
    """Return one stage at the similar duty. By default its speed gives it the same head."""
    spec, duty = pump.spec, pump.duty
    if (scale := spec.manufacturing.model_scale) is None:
        return None
    speed = spec.manufacturing.model_speed or duty.speed / scale
    point = pump.characteristic.at(spec.duty.flow)
    flow, head = similarity.ratios(scale, speed / duty.speed)
    efficiency = similarity.model_efficiency(float(point.efficiency), scale)
    power = float(point.power * point.efficiency) / duty.stages * flow * head / efficiency
    tip_speed = duty.omega * pump.diameter / 2 * head**0.5
    return {
        "scale": scale,
        "outlet_diameter_m": scale * pump.diameter,
        "speed_rpm": speed,
        "flow_m3_s": flow * spec.duty.flow,
        "head_m": head * float(point.head) / duty.stages,
        "npsh_required_m": head * float(point.npsh),
        "efficiency": efficiency,
        "shaft_power_w": power,
        "reynolds_number": tip_speed * scale * pump.diameter / 2 / spec.fluid.viscosity,
    }
