"""Hydraulic rules for an impeller, measured on its camber lines and velocity triangles."""

import math

import numpy as np

from geomgen.checks.check import Check, judge
from geomgen.geometry.arrays import Array
from geomgen.geometry.blades.blade import NOSE_LENGTH
from geomgen.geometry.blades.camber import CamberLines, thickness
from geomgen.geometry.blades.streamlines import FLOW_FRACTIONS, MEAN, STEPS
from hydraulics.duty import GRAVITY, Duty
from hydraulics.impeller import Impeller

_WRAPS = {
    1: (290, 350), 2: (220, 270), 3: (170, 220), 4: (150, 190), 5: (130, 160), 6: (120, 140),
    7: (100, 130),
}  # fmt: skip
_SIMPSON = np.array([1, 4, 2, 4, 1]) / (3 * (len(FLOW_FRACTIONS) - 1))


def wrap_range(blades: int, non_clog: bool = False) -> tuple[float, float]:
    """Return the usual range of the wrap in degrees.

    Two rules are our own. From seven blades on, the overlap stays as it is with seven. And to open
    their throats, non-clog blades may be as short as three quarters of their pitch.
    """
    low, high = _WRAPS[min(blades, 7)]
    return (270 / blades if non_clog else low) * min(1, 7 / blades), high * min(1, 7 / blades)


def gaps(
    impeller: Impeller, camber: CamberLines, starts: list[int], turns: list[float]
) -> tuple[Array, Array]:
    """Return the gap to a neighbour and its depth, at some stations on each stream surface.

    `turns` count pitches, and are negative for the neighbour that faces the suction side. Distances
    are taken in the conformal map, so that they follow the stream surface.
    """
    lines, end = camber.lines, STEPS + 1
    rise = lines.mapped[:end, None] - lines.mapped[starts]
    level = np.abs(rise) < 1e-12
    run = lines.length[:end, None] - lines.length[starts]
    radius = np.where(level, lines.radius[starts], run / (rise + level))
    pitches = np.array(turns)[:, None] * math.tau / impeller.blades
    apart = camber.theta[:end, None] + pitches - camber.theta[starts]
    half = thickness(impeller.vanes, camber.length / camber.length[STEPS]) / 2
    half = half / np.sin(camber.wall_angle)
    gap = radius * np.hypot(apart, rise) - half[:end, None] - half[starts]
    depth = lines.area / (math.tau * lines.radius)
    # A parabola refines the minimum between the stations, so that it is smooth for adjusting.
    row, column = np.arange(len(starts))[:, None], np.arange(gap.shape[-1])
    nearest = gap[1:-1].argmin(axis=0) + 1
    before, at, after = (gap[nearest + step, row, column] for step in (-1, 0, 1))
    bend = before - 2 * at + after
    shift = np.minimum(np.maximum((before - after) / (2 * np.maximum(bend, 1e-12)), -1), 1)
    minimum = at + shift * (after - before) / 2 + shift**2 * bend / 2
    behind, far, ahead = (depth[nearest + step, column] for step in (-1, 0, 1))
    return minimum, (depth[starts] + (far + shift * (ahead - behind) / 2)) / 2


def openings(impeller: Impeller, camber: CamberLines) -> tuple[float, float]:
    """Return the total area between the blades where their noses end, and the outlet's gap."""
    starts, turn = [0, 3, 8], -impeller.blades / impeller.vanes.at_outlet
    widths, depths = gaps(impeller, camber, [*starts, STEPS], [1, 1, 1, turn])
    nose = NOSE_LENGTH * impeller.vanes.inlet
    lengths, areas = camber.length[starts].T, (widths * depths)[:-1].T
    at_nose = [np.interp(nose, length, area) for length, area in zip(lengths, areas, strict=True)]
    return float(impeller.blades * _SIMPSON @ at_nose), float(widths[-1, MEAN])


def flow_checks(duty: Duty, impeller: Impeller, camber: CamberLines) -> list[Check]:
    """Check the rules that depend on the blades' count, angles and wrap.

    The throat is held against the mean streamline's w1; diffusion and loading take the shroud's.
    """
    inlet, outer, outlet = impeller.inlet, impeller.inlets[-1], impeller.outlet
    throat, gap = openings(impeller, camber)
    throat = max(throat, 1e-3 * impeller.eye_area)
    count = impeller.vanes.at_outlet
    opening = gap / (math.pi * impeller.outlet_diameter / count)
    head_coefficient = 2 * GRAVITY * outlet.euler_head / outlet.blade_speed**2
    # A splitter counts as half a blade.
    solidity = (impeller.blades + count) / 2 * camber.length[STEPS, MEAN] / impeller.outlet_diameter
    velocities = (outer.relative_velocity + outlet.relative_velocity) / outlet.blade_speed
    return [
        judge(
            "blade_eye_area_ratio", throat / impeller.eye_area, "", 0.4, 0.6,
            purpose="The throats between the blades suit the eye.",
            too_low="The throats choke the eye: raise impeller.inlet_angle, or lower "
            "impeller.blades.",
            too_high="The throats are too open for the eye, which brings early recirculation: "
            "lower impeller.inlet_angle or raise impeller.eye_diameter.",
        ),
        judge(
            "throat_velocity_ratio", impeller.flow / throat / inlet.relative_velocity, "",
            0.75, 0.85,
            purpose="The flow slows gently from the leading edge to the throat.",
            too_low="The flow slows too much ahead of the throat: lower impeller.inlet_angle or "
            "impeller.eye_diameter.",
            too_high="The flow hardly slows ahead of the throat, which costs NPSH at high flow: "
            "raise impeller.inlet_angle, or lower impeller.blades or impeller.blade_thickness.",
        ),
        judge(
            "de_haller_ratio", outlet.relative_velocity / outer.relative_velocity, "", 0.7, None,
            purpose="The relative flow slows little enough not to separate.",
            too_low="The relative flow slows enough to separate: lower impeller.eye_diameter, "
            "impeller.outlet_angle or impeller.outlet_width.",
        ),
        judge(
            "deviation", outlet.blade_angle - outlet.flow_angle, "deg", None, 14,
            purpose="The flow follows the blades at the outlet.",
            too_high="The flow leaves far from the blades' direction: lower impeller.outlet_angle "
            "or impeller.outlet_width, or raise impeller.blades.",
        ),
        judge(
            "outlet_opening", opening / math.sin(math.radians(outlet.blade_angle)), "", 0.7, 0.9,
            purpose="The gap between the blades at the outlet suits their angle.",
            too_low="The outlet is narrower than its angle suggests, so the head may fall short: "
            "lower impeller.outlet_angle, impeller.wrap_angle or impeller.blade_thickness.",
            too_high="The outlet is wider than its angle suggests, so the curve may be unstable: "
            "raise impeller.wrap_angle or impeller.outlet_angle.",
        ),
        judge(
            "blade_loading", math.tau * head_coefficient / (solidity * velocities), "",
            None, (40 / duty.specific_speed) ** 0.77,
            purpose="The blades are long enough for their work; 10 % under the limit is best.",
            too_high="The blades are overloaded: raise impeller.blades or impeller.wrap_angle.",
        ),
        wrap_check(impeller, camber),
        *edge_checks(impeller, camber),
    ]  # fmt: skip


def wrap_check(impeller: Impeller, camber: CamberLines, non_clog: bool = False) -> Check:
    """Check the wrap of the mean streamline against `wrap_range`."""
    return judge(
        "wrap_angle", camber.wraps[MEAN], "deg", *wrap_range(impeller.blades, non_clog),
        purpose="The blades overlap as is usual for their count.",
        too_low="Short blades guide the flow poorly: raise impeller.wrap_angle or impeller.blades.",
        too_high="Long blades add friction and are hard to core: lower impeller.wrap_angle or "
        "impeller.blades.",
    )  # fmt: skip


def edge_checks(
    impeller: Impeller, camber: CamberLines, max_incidence: float = 4, min_lean: float = 45
) -> list[Check]:
    """Check the incidence, and the angle between blade and wall, whose minimum is our own rule."""
    return [
        judge(
            "incidence", impeller.inlet.incidence, "deg", 0, max_incidence, slack=2,
            purpose="The blades meet the flow at a small positive angle.",
            too_low="The blades are flatter than the flow, and may cavitate on the pressure side: "
            "raise impeller.inlet_angle or impeller.eye_diameter.",
            too_high="The blades are much steeper than the flow: lower impeller.inlet_angle or "
            "impeller.eye_diameter.",
        ),
        judge(
            "blade_wall_angle", np.degrees(camber.wall_angle[: STEPS + 1, [0, -1]].min()), "deg",
            min_lean, None,
            purpose="The blades stand upright enough on hub and shroud.",
            too_low="The blades lean into a sharp corner, which blocks the flow and weakens the "
            "core: release impeller.wrap_angle and impeller.inlet_angle and impeller.angle_law "
            "and impeller.eye_diameter and impeller.outlet_width and recorded.twist, or set "
            "impeller.blade_shape to kaplan.",
        ),
    ]  # fmt: skip
