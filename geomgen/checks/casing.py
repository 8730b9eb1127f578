"""Checks of a volute casing, measured on its arrays."""

import math

import numpy as np

from geomgen.checks.check import Check, judge, rounded_up
from geomgen.checks.making import NARROWEST, process_checks
from geomgen.checks.strength import pressure_checks
from geomgen.geometry.casings import walls
from geomgen.geometry.casings.pressure import Bolts, CasingPins
from geomgen.geometry.casings.volute import CONE_ANGLE, VoluteShape
from hydraulics.casing.collector import DISCHARGE_VELOCITY
from hydraulics.errors import mm

_RESIZED = 1.005  # a wider gap adds loss, for which the impeller grows a little


def casing_checks(casing: VoluteShape) -> list[Check]:
    """Return every check of a volute casing."""
    checks = _flow_checks(casing)
    if rib := casing.splitter:
        channel = "outer_channel", rib.min_channel, NARROWEST, "set casing.kind to volute"
        checks += process_checks([channel], casing.loading.process)
    checks += _strength_checks(casing) + _slit_checks(casing)
    return checks + bolt_checks(casing.bolts, casing.pins)


def _slit_checks(casing: VoluteShape) -> list[Check]:
    """Check what holds the scroll's slit shut: the plates, the tongue, and the wall's stiffness."""
    chamber, scroll = casing.chamber, walls.Scroll.of(casing.volute, casing.loading)
    plates = zip((chamber.front_wall, chamber.cover_wall), chamber.required_plates, strict=True)
    plate, needed = min(plates, key=lambda pair: pair[0] / pair[1])
    stronger = "or choose a stronger casing.material."
    checks = [
        judge(
            "plate_thickness", plate, "m", needed, None, slack=0,
            purpose="The front wall and the cover bear the design pressure.",
            too_low=f"Release recorded.front_thickness and recorded.cover_thickness, {stronger}",
        ),
        judge(
            "tongue_thickness", casing.cone.spiral.tongue_thickness, "m",
            scroll.tongue(casing.wall_thickness), None, slack=0,
            purpose="The tongue, which ties the scroll's two sides, bears the design pressure.",
            too_low=f"Release recorded.tongue_thickness, {stronger}",
        ),
    ]  # fmt: skip
    closure = judge(
        "ring_closure", scroll.closure(casing.wall_thickness), "m", None,
        walls.RING_SHARE * casing.ring_clearance, slack=0,
        purpose="The scroll opens too little under the design pressure to make the impeller rub.",
        too_high=f"The impeller may rub. Raise casing.wall_thickness to "
        f"{mm(1.01 * casing.required_wall)}, or choose a stiffer casing.material.",
    )  # fmt: skip
    return checks if chamber.outline.recessed else [*checks, closure]


def bolt_checks(bolts: Bolts, pins: CasingPins) -> list[Check]:
    """Check bolts that a record has fixed. Any others are chosen to hold."""
    check = judge(
        "bolt_stress", bolts.load, "Pa", None, bolts.stress, slack=0,
        purpose="The recorded bolts bear the design pressure.",
        too_high="The bolts may yield: release recorded.bolts and recorded.bolt_thread, or lower "
        "casing.design_pressure.",
    )  # fmt: skip
    return [check] if pins.bolts or pins.bolt_thread else []


def _cone_area(casing: VoluteShape, row: int) -> float:
    ring = np.concatenate([casing.wetted.roof[row], casing.wetted.floor[row, ::-1]])
    return float(abs(np.trapezoid(ring[:, 0], ring[:, 2])))


def _flow_checks(casing: VoluteShape) -> list[Check]:
    """Check throat, cutwater, discharge and cone. The band round the ideal throat is our own."""
    volute, wetted = casing.volute, casing.wetted
    diameter = 2 * (casing.diffuser.radii[1] if casing.diffuser else casing.chamber.outline.radius)
    throat, outlet = _cone_area(casing, 0), _cone_area(casing, -1)
    widening = math.sqrt(outlet / math.pi) - math.sqrt(throat / math.pi)
    length = wetted.roof[-1, 0, 1] - wetted.roof[0, 0, 1]
    cutwater = 2 * np.hypot(wetted.scroll[..., 0], wetted.scroll[..., 1]).min()
    throat -= casing.splitter.blocked if casing.splitter else 0
    velocity = casing.duty.pump_flow / (math.pi / 4 * casing.discharge.bore**2)
    angle, minimum = 2 * math.degrees(math.atan2(widening, length)), volute.min_cutwater_diameter
    prefix = "recorded.collector_" if casing.diffuser else "casing."  # of the spiral's keys
    return [
        judge(
            "throat_area_ratio", throat / volute.ideal_throat_area, "", 0.9, 1.25,
            slack=math.inf if volute.sphere else 0.25,  # a sphere comes before efficiency
            purpose="The throat against the ideal one: it sets the flow of best efficiency.",
            too_low=f"The best efficiency lies at less flow: release {prefix}throat_area.",
            too_high=f"The best efficiency lies at more flow: release {prefix}throat_area, or "
            "lower impeller.passage_diameter.",
        ),
        judge(
            "cutwater_ratio", cutwater / diameter, "", minimum / diameter, None,
            purpose="A gap between impeller and cutwater keeps pulsation and noise low.",
            too_low="Blades that pass this close to the cutwater cause pulsation and noise: "
            f"raise {prefix}cutwater_diameter to {rounded_up(1e3 * _RESIZED * minimum)} mm.",
        ),
        judge(
            "discharge_velocity", velocity, "m/s", None, DISCHARGE_VELOCITY,
            slack=1.0,  # pumps are commonly sold with a nozzle a size or two under their pipe
            purpose="A slow discharge keeps the loss in the pipe low.",
            too_high="The pipe will lose much head: raise casing.discharge_diameter. Or widen the "
            "pipe just after the flange.",
        ),
        judge(
            "cone_angle", angle, "deg", None, CONE_ANGLE + 1,
            purpose="A slender discharge cone recovers pressure without stalling.",
            too_high="The discharge cone may stall: lower casing.discharge_diameter.",
        ),
    ]  # fmt: skip


def wall_check(wall: float, required: float, mend: str) -> Check:
    """Check the thinnest wall of any casing."""
    purpose = "The thinnest wall bears the design pressure and suits the process."
    return judge("casing_wall", wall, "m", required, None, slack=0, purpose=purpose, too_low=mend)


def _strength_checks(casing: VoluteShape) -> list[Check]:
    ends = (casing.suction, casing.suction.wall), (casing.discharge, casing.outside.min_tube_wall)
    nozzle, nozzle_wall = min(ends, key=lambda end: end[1] / end[0].min_wall)
    thicker = (
        f"Raise casing.wall_thickness to {mm(casing.required_wall)}, or choose a stronger "
        "casing.material or a finer manufacturing.process."
    )
    nuts = (
        f"The nuts of {nozzle.flange.name} leave no room for the wall. Choose a stronger "
        "casing.material or a higher casing.flange_rating."
    )
    return [
        wall_check(casing.min_wall, casing.required_wall, thicker),
        judge(
            "nozzle_wall", nozzle_wall, "m", nozzle.min_wall, None, slack=0,
            purpose="The nozzles bear the design pressure where they thin towards the flanges.",
            too_low=thicker if nozzle.wall == casing.wall_thickness else nuts,
        ),
        *pressure_checks(casing.loading, casing.shutoff_pressure, casing.ends),
    ]  # fmt: skip
