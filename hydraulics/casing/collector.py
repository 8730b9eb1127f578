"""The collector of a centrifugal impeller, as far as losses and loads need to know it."""

import itertools
import math
from collections.abc import Callable
from dataclasses import dataclass

from hydraulics.arrays import Array
from hydraulics.casing.volute import Volute
from hydraulics.duty import Duty
from hydraulics.errors import SizingError, demand_fit, mm
from hydraulics.impeller import Impeller
from hydraulics.ranges import Range

DISCHARGE_VELOCITY = 6.0  # m/s; the top of the usual 4 to 6
_DIFFUSER_GAP = 1.06  # d3 / d2; our own choice from the usual 1.05 to 1.10
_DIFFUSER_WIDTH = 1.15  # b3 / b2; our own choice
# To open throats that cannot be made, b3 / b2 falls and d3 / d2 rises to these. Then the throats
# are enlarged by up to this factor, which moves the BEP to a higher flow. The limits are our own.
_NARROWEST_DIFFUSER, _WIDEST_GAP, _MAX_ENLARGEMENT = 1.05, 1.09, 1.5


@dataclass(frozen=True)
class CasingTraits:
    """This is what the losses and the loads need to know of a kind of casing."""

    exit_loss: float  # behind the throat, in the throat's velocity heads; our own estimate
    # The lowest and the highest steady kR, from nq √eyes and the fractions of the BEP flow.
    radial_coefficient: Callable[[float, Array], tuple[Array, Array]]
    radial_range: Range | None = None  # of nq √eyes, in which that holds
    mixing_loss: float = 1.0  # the fraction of the velocity head of c2m that it loses; our own
    shutoff_coefficient: float = 1.25  # ψ0 at nq 0
    mean_section: float = 0.5  # over the throat's area
    wall_factor: float = 1.0  # on the wetted area, for a splitter


@dataclass(frozen=True)
class Collector:
    """A collector is a volute, double volute, annular casing, diffuser or bowl."""

    traits: CasingTraits
    throat_area: float  # of all throats together
    cutwater_diameter: float
    width: float
    capacity: float  # the flow that it takes for each unit of r·cu
    discharge_diameter: float
    vanes: int | None = None
    vane_angle: float | None = None
    remarks: tuple[str, ...] = ()

    @property
    def wetted_area(self) -> float:
        """Return our own estimate of the walls' area from the cutwater circle to the throat."""
        length = math.pi * self.cutwater_diameter + 2 * math.sqrt(self.throat_area)
        if self.vanes is not None:
            return length * (self.width + self.throat_area / (self.vanes * self.width))
        section = self.throat_area * self.traits.mean_section
        # A shallow section is a slot, and a deep one nearly a circle.
        girth = min(self.width + 2 * section / self.width, self.width + 2.2 * math.sqrt(section))
        return length * girth * self.traits.wall_factor


@dataclass(frozen=True)
class VanePins:
    """These are the fixed dimensions of a diffuser or a bowl. None is left to the method."""

    vanes: int | None = None
    vane_angle: float | None = None
    vane_throat_area: float | None = None
    cutwater_diameter: float | None = None
    width: float | None = None
    discharge_diameter: float | None = None

    def slope(self, area: float) -> float | None:
        """Return the flow angle in radians that the pins ask for, in a ring of this area."""
        if self.vane_angle is not None:
            return math.radians(self.vane_angle)
        return self.vane_throat_area and math.asin(min(self.vane_throat_area / area, 1))


def min_discharge(duty: Duty, throat_area: float) -> float:
    """Return the smallest bore that is wider than the throat and slow enough."""
    return math.sqrt(4 / math.pi * max(throat_area, duty.pump_flow / DISCHARGE_VELOCITY))


def spiral_collector(
    traits: CasingTraits, duty: Duty, volute: Volute, discharge: float | None
) -> Collector:
    """Return a collector with this volute's throat, which a double volute splits in two."""
    area = volute.throat_area
    bore = discharge or min_discharge(duty, area)
    return Collector(traits, area, volute.cutwater_diameter, volute.width, volute.capacity, bore)


def min_beat(blades: int, vanes: int, order: int = 3) -> int:
    """Return the minimum of |i z − j zv| over i, j ≤ `order`, for z blades and zv vanes.

    At 0 their pressure pulses add, and at 1 they push sideways. Source: Gülich (2007).
    """
    orders = itertools.product(range(1, order + 1), repeat=2)
    return min(abs(i * blades - j * vanes) for i, j in orders)


def diffuser_vanes(blades: int, order: int = 3) -> int:
    """Return the fewest vanes, above the count of blades, whose `min_beat` exceeds 1.

    >>> diffuser_vanes(5), diffuser_vanes(6), diffuser_vanes(7), diffuser_vanes(3, 2)
    (12, 8, 9, 8)
    """
    return next(v for v in itertools.count(blades + 1) if min_beat(blades, v, order) > 1)


def diffuser_exit(collector: Collector) -> tuple[float, float]:
    """Return the diameter at which a diffuser's vanes end, and the flow's angle there.

    Its channels widen 2.1 times, each vane spans about two pitches, and d4 / d3 stays within 1.18
    to 1.45. These proportions are our own.
    """
    inlet, ratio = math.radians(collector.vane_angle or 0), 1.3
    for _ in range(4):
        outlet = math.asin(min(2.1 * math.sin(inlet) / ratio, 0.9))
        rise = 2 * math.tau / (collector.vanes or 1) * math.tan((inlet + outlet) / 2)
        ratio = min(max(math.exp(rise), 1.18), 1.45)
    return ratio * collector.cutwater_diameter, math.degrees(outlet)


def size_bowl(traits: CasingTraits, duty: Duty, impeller: Impeller, pins: VanePins) -> Collector:
    """Size guide vanes behind a mixed-flow impeller, in a passage as wide as its outlet.

    They lie along the flow, tan α3 = c2m / c2u, unless pinned. The proportions are our own.
    """
    outlet = impeller.outlet
    area = impeller.flow / outlet.meridional_velocity
    slope = pins.slope(area) or math.atan2(duty.flow / area, outlet.swirl)
    if not math.radians(10) <= slope <= math.radians(75):
        raise SizingError(
            f"casing.vane_angle of {math.degrees(slope):.3g}° does not suit a bowl",
            "it is measured from the circumferential direction, so give 10 to 75°",
            keys="casing.vane_angle",
            value=math.degrees(slope),
            limit=(10, 75),
        )
    return Collector(
        traits,
        area * math.sin(slope),
        2 * outlet.radius,
        area / (math.tau * outlet.radius),
        area * math.tan(slope) / outlet.radius,
        pins.discharge_diameter or math.sqrt(4 / math.pi * 1.1 * area),
        pins.vanes or diffuser_vanes(impeller.vanes.at_outlet, 2),
        pins.vane_angle or math.degrees(slope),
    )


def size_diffuser(
    traits: CasingTraits, duty: Duty, impeller: Impeller, pins: VanePins, min_throat: float = 0.0
) -> Collector:
    """Size a vaned diffuser. Unless pinned, its vanes follow tan α3 = Q / (π d2 b3 c2u).

    Where they would stand closer than `min_throat`, the free dimensions yield one after another.
    """
    rim, outlet = impeller.outlet_diameter, impeller.outlet_width * duty.eyes
    count = pins.vanes or diffuser_vanes(impeller.vanes.at_outlet)

    def aligned(width: float) -> float:
        return math.atan2(duty.pump_flow / (math.pi * rim * width), impeller.outlet.swirl)

    def shortfall(diameter: float, width: float) -> float:
        """Return the factor by which the throat between aligned vanes must grow."""
        if pins.slope(math.pi * diameter * width):
            return 1
        return max(min_throat * count / (math.pi * diameter * math.sin(aligned(width))), 1)

    diameter = pins.cutwater_diameter or _DIFFUSER_GAP * rim
    width = pins.width or _DIFFUSER_WIDTH * outlet
    width = pins.width or max(width / shortfall(diameter, width), _NARROWEST_DIFFUSER * outlet)
    wider = min(diameter * shortfall(diameter, width), _WIDEST_GAP * rim)
    diameter = pins.cutwater_diameter or wider
    around = f"an impeller of {mm(rim)}"
    demand_fit("casing.cutwater_diameter", diameter, 1.005 * rim, 1.6 * rim, around)
    enlargement = min(shortfall(diameter, width), _MAX_ENLARGEMENT)
    opened = math.atan(enlargement * math.tan(aligned(width)))
    slope = pins.slope(math.pi * diameter * width) or opened
    if slope > math.radians(60):
        raise SizingError(
            f"casing.vane_angle = {math.degrees(slope):.3g}° is too steep for a diffuser",
            "it is measured from the circumferential direction, so give at most 60° or a wider "
            "casing.width",
            keys="casing.vane_angle casing.width",
            value=math.degrees(slope),
            limit=60,
        )
    area = math.pi * diameter * width * math.sin(slope)
    remark = (
        f"The diffuser's throats are {enlargement - 1:.0%} wider than the flow needs, so that they "
        "can be made. That moves the BEP to a higher flow, which a finer manufacturing.process "
        "avoids."
    ).replace("%", " %")
    return Collector(
        traits,
        area,
        diameter,
        width,
        math.tau * width * math.tan(slope),
        pins.discharge_diameter or min_discharge(duty, area),
        count,
        pins.vane_angle or math.degrees(slope),
        (remark,) if enlargement > 1.005 else (),
    )
