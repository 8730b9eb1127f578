"""Rules for the special impellers, and for what is added to a back shroud."""

import math

import numpy as np

from geomgen.checks.check import Check, judge
from geomgen.checks.flow import edge_checks, gaps, wrap_check
from geomgen.geometry.blades.camber import CamberLines
from geomgen.geometry.rotors.backs import ring_gap_area
from geomgen.geometry.rotors.bladed import BladedRotor
from hydraulics import special
from hydraulics.duty import GRAVITY
from hydraulics.errors import mm
from hydraulics.impeller import Impeller
from hydraulics.machine import Machine

_MOST_INCIDENCE = 18.0  # degrees; a non-clog blade is opened to let the sphere in
_MIN_LEAN = 30.0  # an untwisted blade meets the bend of the shroud at a slant


def non_clog_checks(impeller: Impeller, camber: CamberLines, sphere: float) -> list[Check]:
    """Those that can be steered. The gap is taken on the three middle streamlines."""
    minimum = float(gaps(impeller, camber, [2, 5, 10, 18], [1] * 4)[0][:, 1:-1].min())
    return [
        judge(
            "blade_gap_ratio", minimum / sphere, "", 1, None,
            purpose="The throats between the blades are wider than the sphere.",
            too_low="The throats are narrow for the sphere: lower impeller.blades or "
            "impeller.wrap_angle, or raise impeller.inlet_angle.",
        ),
        wrap_check(impeller, camber, non_clog=True),
        *edge_checks(impeller, camber, _MOST_INCIDENCE, _MIN_LEAN),
    ]  # fmt: skip


def sphere_check(largest: float, wanted: float) -> Check:
    return judge(
        "free_passage", largest, "m", wanted, None, slack=0,
        purpose="The sphere passes from the suction to the discharge.",
        too_low=f"A sphere of {mm(wanted)} would stick: lower impeller.passage_diameter or "
        "impeller.blades, release pinned widths, or use impeller.kind = 'vortex'.",
    )  # fmt: skip


def straight_checks(machine: Machine) -> list[Check]:
    """Of an impeller whose passages run along radii."""
    impeller, kind, tip = machine.impeller, machine.kind, machine.tip_speed
    release = (
        "release impeller.outlet_diameter. A small pump needs a larger diameter, for its losses."
    )
    checks = [
        judge(
            "head_coefficient", 2 * GRAVITY * machine.duty.head / tip**2, "",
            *special.HEAD_COEFFICIENTS[kind], slack=math.inf,
            purpose=f"The head is usual for a {kind} impeller of this tip speed.",
            too_low=f"The impeller is larger than is usual: {release}",
            too_high="The impeller is smaller than is usual: release impeller.outlet_diameter.",
        )
    ]  # fmt: skip
    if kind == "radial-blade":
        checks.append(
            judge(
                "outlet_blades", impeller.vanes.at_outlet, "", 16, 24, slack=math.inf,
                purpose="Many blades at the outlet keep the slip small and the curve stable.",
                too_low="Few blades slip much: raise impeller.splitters.",
                too_high="So many blades add friction: lower impeller.splitters.",
            )
        )  # fmt: skip
    if kind == "drilled-disc":
        checks.append(
            judge(
                "hole_velocity_ratio", impeller.flow / machine.exit_area / tip, "",
                *special.HOLE_VELOCITIES, slack=1,
                purpose="The velocity in the holes suits the tip speed.",
                too_low="The holes are wide for the flow: lower impeller.outlet_width.",
                too_high="The holes are narrow for the flow: raise impeller.outlet_width.",
            )
        )  # fmt: skip
    return checks


def balance_checks(rotor: BladedRotor) -> list[Check]:
    if rotor.hole is None:
        return []
    area = rotor.row.blades * np.pi / 4 * rotor.hole.diameter**2
    return [
        judge(
            "balance_hole_ratio", area / ring_gap_area(rotor.outline), "", 4, None, slack=0.75,
            purpose="The holes have four times the area of the rear ring's gap, and so vent it.",
            too_low="Only small holes fit between the blades, so more thrust remains than is "
            "stated: lower impeller.blades, or use impeller.back_vanes.",
        )
    ]  # fmt: skip
