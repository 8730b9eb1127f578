"""Sizing of a spiral or annular casing: cutwater, width, throat, and its sections' growth."""

import math
from dataclasses import dataclass, replace

import numpy as np

from hydraulics.arrays import Array
from hydraulics.casing.section import arch_area, half_arches, swirl_capacity
from hydraulics.duty import NS_PER_NQ, Duty
from hydraulics.errors import SizingError, demand_fit, mm
from hydraulics.methods.lobanoff import throat_constant

LAWS = ("angular-momentum", "constant-velocity")

# Our own limits of the throat's height over its base: what sizing keeps to, and what is refused.
_USUAL_DEPTH = {"round": 3.5, "trapezoid": 2.5, "rectangle": 1.5}
_MIN_DEPTH, _MAX_DEPTH = 0.02, 6.0
_OVER_SPHERE = 1.06  # the passage over a sphere that must pass; our own margin
# Tables for interpolation, in cutwater radii, in widths and in first guesses of the height.
_WIDTHS = np.geomspace(1e-3, 10, 50)
_DEPTHS, _NEAR = np.geomspace(1e-4, 1e2, 49), np.geomspace(0.97, 1.03, 13)


@dataclass(frozen=True)
class VolutePins:
    """These are the dimensions that the user has fixed, in SI. None is left to the method."""

    section: str = "round"
    law: str = "angular-momentum"
    throat_area: float | None = None
    cutwater_diameter: float | None = None
    width: float | None = None
    cutwater_ratio: float | None = None  # a sizing method's own
    sphere: float = 0.0  # the diameter of a solid that must pass
    tongue_thickness: float | None = None


@dataclass(frozen=True)
class Volute:
    """This is a sized volute, in SI."""

    section: str
    law: str
    throat_area: float
    ideal_throat_area: float  # what the law asks for at this width and cutwater
    cutwater_diameter: float
    min_cutwater_diameter: float  # by `cutwater_ratio`
    width: float  # b3, between the side walls
    tongue_thickness: float
    throat_height: float
    inlet_angle: float  # of the flow at the cutwater, in degrees
    concentric: bool = False  # as an annular casing is
    sphere: float = 0.0  # that it is sized to pass
    rib: float = 0.0  # the thickness of a double volute's splitter
    rib_height: float = 0.0  # by which the second half turn is deepened to make room for it

    @property
    def capacity(self) -> float:
        """Return ∫ b/r dr over the throat, which is its flow for each unit of r·cu."""
        throat = half_arches(self.section, self.width, np.array([self.throat_height]))
        return float(swirl_capacity(throat, self.cutwater_diameter / 2)[0])

    def heights(self, fractions: Array) -> Array:
        """Return the height of the section that carries each fraction (0 to 1) of the flow."""
        if self.concentric:  # until the wall leaves along a tangent
            radius = self.cutwater_diameter / 2
            sector = 1.8 * math.acos(radius / (radius + self.throat_height)) / math.tau
            return self.throat_height * _ease(1 - (1 - fractions) / sector)
        heights = self.throat_height * np.linspace(0, 1, 161) ** 1.5
        halves = half_arches(self.section, self.width, heights, 41)
        carried = _carried(self.law, halves, self.cutwater_diameter / 2)
        by_law = np.interp(fractions, carried / carried[-1], heights)
        return np.asarray(by_law + self.rib_height * _ease((fractions - 0.38) / 0.16))


def _ease(x: Array) -> Array:
    x = np.clip(x, 0, 1)
    return np.asarray(x * x * (3 - 2 * x))


def doubled(volute: Volute, rib: float) -> Volute:
    """Return the volute with a splitter, `rib` thick, that halves the throat but keeps its area."""
    extra = rib
    for _ in range(6):
        both = volute.throat_height + np.array([0, extra])
        halves = half_arches(volute.section, volute.width, both)
        (net, gross), (x, z) = arch_area(halves).tolist(), halves[1, ::-1].T
        blocked = 2 * rib * float(np.interp(0.47 * both[1], x, z))
        extra *= blocked / (gross - net)
    return replace(volute, rib=rib, rib_height=extra)


def annulus(volute: Volute, outlet_diameter: float, pins: VolutePins) -> VolutePins:
    """Return the pins of a concentric casing whose ring has 0.8 of this volute's throat area.

    The proportions are our own.
    """
    width = pins.width or max(volute.width, 0.8 * math.sqrt(volute.throat_area))
    wall = min(outlet_diameter + 1.6 * volute.throat_area / width, 1.5 * outlet_diameter)
    cutwater = pins.cutwater_diameter or max(wall, volute.cutwater_diameter)
    return replace(pins, width=width, cutwater_diameter=cutwater)


def cutwater_ratio(duty: Duty) -> float:
    """Return the minimum dz / d2 for low pulsation, 1.03 + 0.1 nq / 40 + 0.07 ρ H / 10⁶.

    ρ is in kg/m³ and H in m. Source: Gülich (2007), for which we know no range.

    >>> round(cutwater_ratio(Duty(200 / 3600, 30, 1450)), 2)
    1.1
    """
    return 1.03 + 0.1 * duty.specific_speed / 40 + 0.07 * duty.liquid.density * duty.head / 1e6


def width_ratio(specific_speed: float) -> float:
    """Return b3 / b2 at a specific speed nq, after Lobanoff and Ross (1992).

    They give 2.0 below Ns 1000, 1.75 up to 3000, and 1.6 above. The ramps between these are our
    own.

    >>> width_ratio(10), width_ratio(40), width_ratio(80)
    (2.0, 1.75, 1.6)
    """
    speeds, ratios = (800, 1200, 2700, 3300), (2.0, 1.75, 1.75, 1.6)
    return float(np.interp(specific_speed * NS_PER_NQ, speeds, ratios))


def throat_velocity(duty: Duty) -> float:
    """Return the throat's velocity K3 √(2gH) in m/s, with the `throat_constant` K3."""
    return throat_constant(duty.specific_speed * NS_PER_NQ) * duty.spouting_velocity


def size_volute(
    duty: Duty,
    *,
    outlet_diameter: float,
    outlet_width: float,
    rim_width: float,
    swirl: float,
    meridional_velocity: float,
    pins: VolutePins,
    min_ratio: float | None = None,
) -> Volute:
    """Size the volute of an impeller.

    `rim_width` is b2 with both shrouds. `swirl` and `meridional_velocity` are c2u and c2m.
    `min_ratio` replaces the `cutwater_ratio`, as behind a diffuser.
    """
    _refuse_impossible(pins, outlet_diameter, rim_width, swirl)
    min_cutwater = (min_ratio or cutwater_ratio(duty)) * outlet_diameter
    own = pins.cutwater_ratio and pins.cutwater_ratio * outlet_diameter
    cutwater = pins.cutwater_diameter or own or min_cutwater
    if pins.law == "angular-momentum":
        needed = duty.pump_flow / (swirl * outlet_diameter / 2)
    else:
        needed = duty.pump_flow / throat_velocity(duty)

    law, target = (pins.law, needed) if pins.throat_area is None else (LAWS[1], pins.throat_area)
    side_gap = max(0.01 * outlet_diameter, 0.0015)
    width = pins.width or max(
        width_ratio(duty.specific_speed) * outlet_width,
        rim_width + 2 * side_gap,
        _OVER_SPHERE * pins.sphere,
        _width_at_depth(pins.section, law, cutwater / 2, target),
    )
    ideal = _height(pins.section, width, pins.law, cutwater / 2, needed)
    height = max(ideal, _OVER_SPHERE * pins.sphere)
    if pins.throat_area:
        height = _height(pins.section, width, law, cutwater / 2, target)
    _refuse_proportions(pins, width, height)
    both = np.array([height, ideal])
    area, ideal_area = arch_area(half_arches(pins.section, width, both)).tolist()
    return Volute(
        section=pins.section,
        law=pins.law,
        throat_area=pins.throat_area or area,
        ideal_throat_area=ideal_area,
        cutwater_diameter=cutwater,
        min_cutwater_diameter=min_cutwater,
        width=width,
        tongue_thickness=pins.tongue_thickness or 0.02 * outlet_diameter,
        throat_height=height,
        sphere=pins.sphere,
        inlet_angle=math.degrees(math.atan2(meridional_velocity * outlet_width / width, swirl)),
    )


def _carried(law: str, halves: Array, base_radius: float) -> Array:
    """Return the measure of a section that the law holds in proportion to its flow."""
    return swirl_capacity(halves, base_radius) if law == LAWS[0] else arch_area(halves)


def _height(section: str, width: float, law: str, base_radius: float, target: float) -> float:
    """Return the height at which a section carries `target`, from a coarse and a fine table."""
    heights = width * _DEPTHS
    for count in (21, 81):
        carried = _carried(law, half_arches(section, width, heights, count), base_radius)
        height = math.exp(np.interp(math.log(target), np.log(carried), np.log(heights)))
        heights = height * _NEAR
    return height


def _width_at_depth(section: str, law: str, base_radius: float, target: float) -> float:
    """Return the width at which the throat is as deep as is usual for its section."""
    widths = base_radius * _WIDTHS
    shape = half_arches(section, 1.0, np.array([_USUAL_DEPTH[section]]))
    carried = _carried(law, widths[:, None, None] * shape, base_radius)
    return math.exp(np.interp(math.log(target), np.log(carried), np.log(widths)))


def _refuse_impossible(pins: VolutePins, diameter: float, rim_width: float, swirl: float) -> None:
    if not swirl > 0:
        raise SizingError(
            "the impeller leaves no swirl for a volute to collect",
            "raise impeller.outlet_angle or impeller.outlet_width",
            keys="impeller.outlet_angle impeller.outlet_width",
        )
    if pins.throat_area is not None and not 0 < pins.throat_area < 4 * diameter**2:
        raise SizingError(
            f"casing.throat_area is {pins.throat_area * 1e6:.4g} mm², which does not fit an "
            f"impeller of {mm(diameter)}",
            f"give under {4e6 * diameter**2:.4g} mm² or leave it out",
            keys="casing.throat_area",
            value=pins.throat_area,
            limit=4 * diameter**2,
        )
    narrowest = rim_width + 2 * max(0.002 * diameter, 0.0005)
    around = f"an impeller of {mm(diameter)} with a rim {mm(rim_width)} wide"
    cutwater = pins.cutwater_diameter
    demand_fit("casing.cutwater_diameter", cutwater, 1.01 * diameter, 1.6 * diameter, around)
    demand_fit("casing.width", pins.width, narrowest, max(diameter, 2 * narrowest), around)


def _refuse_proportions(pins: VolutePins, width: float, height: float) -> None:
    if _MIN_DEPTH <= height / width <= _MAX_DEPTH:
        return
    area = "" if pins.throat_area is None else f" ({pins.throat_area * 1e6:.4g} mm²)"
    for_width, for_area = ("raise", "lower") if height > width else ("lower", "raise")
    raise SizingError(
        f"at a casing.width of {mm(width)} the throat would be {mm(height)} high, outside "
        f"{_MIN_DEPTH:g} to {_MAX_DEPTH:g} times its width",
        f"{for_width} casing.width or {for_area} casing.throat_area{area}",
        keys="casing.width casing.throat_area",
        value=width,
    )
