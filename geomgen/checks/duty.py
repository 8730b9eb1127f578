"""Whether the pump meets its duty, and whether the method holds for it."""

import math

from geomgen.checks.check import Check, judge, rounded_up
from geomgen.errors import InputError
from geomgen.geometry.meridian import Meridian
from geomgen.spec import Spec
from hydraulics import characteristic, viscous
from hydraulics.duty import Duty
from hydraulics.impeller import Impeller

RECORD_TOLERANCE = 0.001
_DEEPEST_TRIM = 0.8


def duty_checks(
    spec: Spec, curve: characteristic.Characteristic, pins: str, throat: str, stalls: bool = False
) -> list[Check]:
    """Check head, BEP, stability and viscosity.

    The advice names the keys `pins` for the head and `throat` for the BEP. A pump that `stalls`
    always has a saddle in its curve, of which a note tells in place of a check.
    The bands round the head and the BEP are our own.
    """
    duty = spec.duty
    if duty.flow > curve.largest_flow:
        raise InputError(
            f"the pinned pump gives no head at duty.flow = {duty.flow * 3600:.4g} m³/h, as its "
            f"curve ends at {curve.largest_flow * 3600:.4g} m³/h",
            f"release {throat} or the impeller's pins, or see its curve with `geomgen curve`",
            keys=("duty.flow", throat),
            value=duty.flow,
            limit=curve.largest_flow,
        )
    point = curve.at(duty.flow)
    head = float(point.head)
    miss = head - duty.head
    gives = f"The pump gives {head:.4g} m, {abs(miss / duty.head):.1%}"
    checks = [
        judge(
            "head", head, "m", 0.99 * duty.head, 1.01 * duty.head, slack=0.02,
            purpose="The impeller gives the head at the duty flow.",
            too_low=f"{gives} ({-miss:.3g} m) short of the duty: raise {pins}.",
            too_high=f"{gives} ({miss:.3g} m) over the duty: lower {pins}.",
        ),
        judge(
            "best_flow_ratio", curve.best_flow / duty.flow, "", 0.9, 1.1, slack=0.5,
            purpose="The best efficiency lies near the duty flow.",
            too_low=f"The pump runs past its best point: raise {throat}.",
            too_high=f"The pump runs at part load: lower {throat}.",
        ),
    ]  # fmt: skip
    if not stalls:
        checks.append(
            judge(
                "head_droop", curve.droop, "", None, characteristic.STABLE_DROOP, slack=math.inf,
                purpose="The head falls all the way from shut-off, so the curve is stable.",
                too_high="The curve is unstable at part load, where the flow may surge or share "
                "unevenly among pumps: lower impeller.outlet_angle or impeller.outlet_width. Or "
                "keep the pump away from part load.",
            )
        )  # fmt: skip
    if curve.correction is not None:
        checks.append(
            judge(
                "viscous_parameter", curve.correction.parameter, "", None,
                viscous.LARGEST_PARAMETER, slack=0,
                purpose="The viscous correction of ISO/TR 17766 holds.",
                too_high="The liquid is outside the range of ISO/TR 17766, and a centrifugal "
                "pump suits it poorly: lower fluid.viscosity by heating. Or use a "
                "displacement pump.",
            )
        )  # fmt: skip
    return checks


def method_checks(impeller: Impeller, trim_diameter: float | None) -> list[Check]:
    """Check that the loss model agrees with the sizing method, and that a trim is moderate.

    Both limits are our own.
    """
    checks = []
    if impeller.method != "gulich":
        ratio = 1 / impeller.work_factor
        doubt = (
            f"The default loss model alone expects about {abs(ratio - 1):.0%} "
            f"{'more' if ratio > 1 else 'less'} head from this impeller than its sizing method "
            "does. The figures follow the method, and `geomgen compare` shows the others. To size "
            "by the loss model: set impeller.method to gulich."
        )
        checks.append(
            judge(
                "method_agreement", ratio, "", 0.95, 1.05, slack=math.inf,
                purpose="The default loss model confirms the head of the sizing method.",
                too_low=doubt, too_high=doubt,
            )
        )  # fmt: skip
    if trim_diameter is not None:
        checks.append(
            judge(
                "trim_ratio", trim_diameter / impeller.outlet_diameter, "", _DEEPEST_TRIM, None,
                purpose="The trimmed blades still overlap and guide the flow.",
                too_low="So deep a trim costs efficiency and NPSH: raise impeller.trim_diameter to "
                f"{rounded_up(1e3 * _DEEPEST_TRIM * impeller.outlet_diameter)} mm. If the head is "
                "then too high, run the pump more slowly.",
            )
        )  # fmt: skip
    return checks


def shape_checks(duty: Duty, meridian: Meridian, blade_shape: str) -> list[Check]:
    """Check the evenness of the area, by our own limit, and that untwisted blades suit the nq."""
    checks = [
        judge(
            "area_unevenness", meridian.unevenness(), "", None, 0.1, slack=1,
            purpose="The meridional area changes evenly from the eye to the outlet.",
            too_high="The passage bulges or necks between eye and outlet: release "
            "impeller.hub_points and impeller.shroud_points and recorded.passage_height and "
            "impeller.eye_diameter and impeller.outlet_width.",
        )
    ]  # fmt: skip
    if blade_shape == "circular-arc":
        checks.append(
            judge(
                "untwisted_specific_speed", duty.specific_speed, "", None, 18, slack=7 / 18,
                purpose="The eye is small enough for untwisted blades.",
                too_high="Untwisted blades cost efficiency and NPSH at this specific speed: set "
                "impeller.blade_shape to kaplan.",
            )
        )  # fmt: skip
    return checks


def record_checks(spec: Spec) -> list[Check]:
    """Check that a pump which was read from a design.json came out as it is recorded."""
    if spec.recorded.departure is None:
        return []
    return [
        judge(
            "as_recorded", spec.recorded.departure, "", None, RECORD_TOLERANCE, slack=0,
            purpose="Before any key was set, every dimension came out as the design.json has it.",
            too_high=f"The pump is not quite the recorded one: {spec.recorded.departing} departs "
            f"by {spec.recorded.departure:.2%}. If the file was edited, restore it and change the "
            "pump with --set. To accept the pump: release recorded.departure.",
        )
    ]  # fmt: skip
