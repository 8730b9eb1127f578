"""Hydraulic rules for a mixed-flow impeller, measured on its camber lines."""

import numpy as np

from geomgen.checks.check import Check, judge
from geomgen.checks.flow import edge_checks
from geomgen.geometry.blades.camber import CamberLines
from geomgen.geometry.blades.streamlines import STEPS
from hydraulics.axial.model import STALL_DIFFUSION
from hydraulics.duty import Duty
from hydraulics.impeller import Impeller
from hydraulics.methods.mixed import outer_solidity


def mixed_checks(duty: Duty, impeller: Impeller, camber: CamberLines) -> list[Check]:
    """Check the solidity at the shroud, and Lieblein's diffusion factor on every streamline.

    The band round the usual solidity is our own.
    """
    outlet, (first, last) = impeller.outlet, camber.lines.radius[[0, STEPS]]
    solidity = impeller.blades * camber.length[STEPS] / (np.pi * (first + last))
    lag = outlet.meridional_velocity * outlet.blockage / np.tan(camber.angle[STEPS])
    swirl = outlet.slip * duty.omega * last - lag
    entering = np.array([inlet.relative_velocity for inlet in impeller.inlets])
    leaving = np.hypot(outlet.meridional_velocity, duty.omega * last - swirl)
    diffusion = 1 - leaving / entering + last * swirl / ((first + last) * solidity * entering)
    usual = outer_solidity(duty.specific_speed)
    return [
        *edge_checks(impeller, camber),
        judge(
            "solidity", solidity[-1], "", 0.9 * usual, 1.4 * usual,
            purpose="The outer blade's length over its pitch suits the specific speed.",
            too_low="Short blades stall and cavitate early: raise impeller.blades or "
            "impeller.wrap_angle.",
            too_high="Long blades add friction: lower impeller.blades or impeller.wrap_angle.",
        ),
        judge(
            "diffusion_factor", diffusion.max(), "", None, STALL_DIFFUSION,
            purpose="The flow slows little enough on every streamline not to separate.",
            too_high="The flow may separate: lower impeller.outlet_angle, raise "
            "impeller.wrap_angle, or set impeller.swirl_law to constant.",
        ),
    ]  # fmt: skip
