"""Rules for the special impellers, and for what is added to a back shroud.

The limits of a non-clog blade's incidence and lean are our own.
"""

import numpy as np

from geomgen.checks.check import Check, judge
from geomgen.checks.flow import edge_checks, gaps, wrap_check
from geomgen.geometry.blades.camber import CamberLines
from geomgen.geometry.rotors.backs import ring_gap_area
from geomgen.geometry.rotors.bladed import BladedRotor
from hydraulics.errors import mm
from hydraulics.impeller import Impeller

_MAX_INCIDENCE = 18.0  # degrees; a non-clog blade is opened to let the sphere in
_MIN_LEAN = 30.0  # an untwisted blade meets the bend of the shroud at a slant


def non_clog_checks(impeller: Impeller, camber: CamberLines, sphere: float) -> list[Check]:
    """Check the rules that adjusting can meet. The gap is that of the middle streamlines."""
    minimum = float(gaps(impeller, camber, [2, 5, 10, 18], [1] * 4)[0][:, 1:-1].min())
    return [
        judge(
            "blade_gap_ratio", minimum / sphere, "", 1, None,
            purpose="The throats between the blades are wider than the sphere.",
            too_low="The throats are narrow for the sphere: lower impeller.blades or "
            "impeller.wrap_angle.",
        ),
        wrap_check(impeller, camber, non_clog=True),
        *edge_checks(impeller, camber, _MAX_INCIDENCE, _MIN_LEAN),
    ]  # fmt: skip


def sphere_check(largest: float, wanted: float) -> Check:
    """Check the diameter of the largest sphere that passes against the one that must."""
    return judge(
        "free_passage", largest, "m", wanted, None, slack=0,
        purpose="The sphere passes from the suction to the discharge.",
        too_low=f"A sphere of {mm(wanted)} would stick: release impeller.outlet_width and "
        "impeller.eye_diameter and impeller.blades and casing.throat_area and casing.width, or "
        "set impeller.kind to vortex, or lower impeller.passage_diameter.",
    )  # fmt: skip


def balance_checks(rotor: BladedRotor) -> list[Check]:
    """Check the area of any balance holes."""
    if rotor.hole is None:
        return []
    area = rotor.row.blades * np.pi / 4 * rotor.hole.diameter**2
    check = judge(
        "balance_hole_ratio", area / ring_gap_area(rotor.outline), "", 4, None, slack=0.75,
        purpose="The holes have four times the area of the rear ring's gap, and so vent it.",
        too_low="Only small holes fit between the blades, so more thrust remains than is stated: "
        "lower impeller.blades, or set impeller.back_vanes to true and release "
        "impeller.balance_holes.",
    )  # fmt: skip
    return [check]
