"""What takes the flow from a radial impeller, as far as losses and loads need to know it."""

import itertools
import math
from dataclasses import dataclass

from hydraulics.casing.volute import Volute
from hydraulics.duty import Duty
from hydraulics.errors import SizingError, mm
from hydraulics.impeller import Impeller

DISCHARGE_VELOCITY = 6.0  # m/s, the most
_DIFFUSER_GAP = 1.06  # d3 / d2
_DIFFUSER_WIDTH = 1.15  # b3 / b2


@dataclass(frozen=True)
class Collector:
    """A volute, double volute, annular casing, diffuser or bowl. SI, with angles in degrees."""

    kind: str
    throat_area: float  # of all throats together
    cutwater_diameter: float
    width: float
    capacity: float  # the flow that it takes for each unit of r·cu
    discharge_diameter: float
    vanes: int | None = None
    vane_angle: float | None = None

    @property
    def wetted_area(self) -> float:
        """Of the walls from the cutwater circle to the throat."""
        length = math.pi * self.cutwater_diameter + 2 * math.sqrt(self.throat_area)
        if self.vanes is not None:
            return length * (self.width + self.throat_area / (self.vanes * self.width))
        section = self.throat_area * (1 if self.kind == "annular" else 0.5)
        # A shallow section is a slot, and a deep one nearly a circle.
        girth = min(self.width + 2 * section / self.width, self.width + 2.2 * math.sqrt(section))
        return length * girth * (1.3 if self.kind == "double-volute" else 1)


def min_discharge(duty: Duty, throat_area: float) -> float:
    """The smallest bore that is wider than the throat and slow enough."""
    return math.sqrt(4 / math.pi * max(throat_area, duty.pump_flow / DISCHARGE_VELOCITY))


def spiral_collector(kind: str, duty: Duty, volute: Volute, discharge: float | None) -> Collector:
    """A casing with this volute's throat. A double volute shares it between its two halves."""
    area = volute.throat_area
    bore = discharge or min_discharge(duty, area)
    return Collector(kind, area, volute.cutwater_diameter, volute.width, volute.capacity, bore)


def min_beat(blades: int, vanes: int, order: int = 3) -> int:
    """The least |i z − j zv| for i, j ≤ `order`. At 0 the pulses add; at 1 they push sideways."""
    orders = itertools.product(range(1, order + 1), repeat=2)
    return min(abs(i * blades - j * vanes) for i, j in orders)


def diffuser_vanes(blades: int, order: int = 3) -> int:
    """The fewest vanes above the blades' count with no |i z − j zv| of 0 or 1, for i, j ≤ `order`.

    >>> diffuser_vanes(5), diffuser_vanes(6), diffuser_vanes(7), diffuser_vanes(3, 2)
    (12, 8, 9, 8)
    """
    return next(v for v in itertools.count(blades + 1) if min_beat(blades, v, order) > 1)


def diffuser_exit(collector: Collector) -> tuple[float, float]:
    """The diameter at which a diffuser's vanes end, and the flow's angle there.

    Its channels widen 2.1 times, and each vane spans about two pitches.
    """
    inlet, ratio = math.radians(collector.vane_angle or 0), 1.3
    for _ in range(4):
        outlet = math.asin(min(2.1 * math.sin(inlet) / ratio, 0.9))
        rise = 2 * math.tau / (collector.vanes or 1) * math.tan((inlet + outlet) / 2)
        ratio = min(max(math.exp(rise), 1.18), 1.45)
    return ratio * collector.cutwater_diameter, math.degrees(outlet)


def size_bowl(
    duty: Duty, impeller: Impeller, vanes: int | None, angle: float | None, discharge: float | None
) -> Collector:
    """Guide vanes close behind a mixed-flow impeller, in a passage as wide as its outlet."""
    outlet = impeller.outlet
    area = impeller.flow / outlet.meridional_velocity
    slope = math.radians(angle) if angle else math.atan2(duty.flow / area, outlet.swirl)
    if not math.radians(10) <= slope <= math.radians(75):
        raise SizingError(
            f"casing.vane_angle of {math.degrees(slope):.3g}° does not suit a bowl; it is measured "
            "from the circumferential direction, so give 10 to 75°"
        )
    return Collector(
        "guide-vanes",
        area * math.sin(slope),
        2 * outlet.radius,
        area / (math.tau * outlet.radius),
        area * math.tan(slope) / outlet.radius,
        discharge or math.sqrt(4 / math.pi * 1.1 * area),
        vanes or diffuser_vanes(impeller.vanes.at_outlet, 2),
        angle or math.degrees(slope),
    )


def size_diffuser(
    duty: Duty,
    impeller: Impeller,
    *,
    diameter: float | None,
    width: float | None,
    vanes: int | None,
    angle: float | None,
    discharge: float | None,
) -> Collector:
    """A vaned diffuser whose vanes, unless their angle is given, lie along the flow."""
    rim = impeller.outlet_diameter
    diameter = diameter or _DIFFUSER_GAP * rim
    if not 1.005 * rim <= diameter <= 1.6 * rim:
        raise SizingError(
            f"casing.cutwater_diameter is {mm(diameter)}, but round an impeller of {mm(rim)} it "
            f"must be {mm(1.005 * rim)} to {mm(1.6 * rim)}; change or remove it"
        )
    width = width or _DIFFUSER_WIDTH * impeller.outlet_width * duty.eyes
    aligned = math.atan2(duty.pump_flow / (math.pi * rim * width), impeller.outlet.swirl)
    slope = aligned if angle is None else math.radians(angle)
    if slope > math.radians(60):
        raise SizingError(
            f"casing.vane_angle = {math.degrees(slope):.3g}° is too steep for a diffuser; it is "
            "measured from the circumferential direction, so give at most 60° or a wider "
            "casing.width"
        )
    area = math.pi * diameter * width * math.sin(slope)
    return Collector(
        "diffuser",
        area,
        diameter,
        width,
        math.tau * width * math.tan(slope),
        discharge or min_discharge(duty, area),
        vanes or diffuser_vanes(impeller.vanes.at_outlet),
        angle or math.degrees(slope),
    )
