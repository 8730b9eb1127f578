"""What the impellers share whose passages run along radii.

Each is sized for a head coefficient ψ = 2 g H / u2², which the slip formula does not give for it.
The ratio of the two is its work factor. That factor is our own estimate, and no part of Gülich's
method, from which only the ranges of ψ come (Centrifugal Pumps, chapter 7).
"""

import math
from dataclasses import replace
from functools import cached_property
from typing import ClassVar

from geomgen.checks.check import Check, judge
from geomgen.geometry.meridian import Meridian
from geomgen.pumps.blading import Straight
from geomgen.pumps.candidate import Candidate
from geomgen.pumps.impellers.kind import ImpellerKind
from hydraulics.duty import GRAVITY
from hydraulics.impeller import Impeller, ImpellerPins, Proposal
from hydraulics.machine import Machine


class StraightKind(ImpellerKind):
    head_coefficients: ClassVar[tuple[float, float]]

    @cached_property
    def blading(self) -> Straight:
        return Straight(self.spec, self.start)

    def start(self, meridian: Meridian, impeller: Impeller) -> float:
        """Return the radius at which the passages begin."""
        raise NotImplementedError

    def with_room(self, usual: float, impeller: Impeller) -> float:
        """Move that radius outwards until there is room between the roots of the blades."""
        vanes = impeller.vanes
        pitch = max(2.8 * vanes.middle, vanes.middle + self.min_width)
        return min(max(usual, vanes.count * pitch / math.tau), 0.35 * impeller.outlet_diameter)

    def spin_factor(self, slenderness: float) -> float:
        """Return 1.1 s (1 + (s / 20)²), which is fitted by us to six impellers of s = 3 to 15."""
        return max(1.1 * slenderness * (1 + (slenderness / 20) ** 2), 1)

    def pins(self, pins: ImpellerPins, proposal: Proposal) -> ImpellerPins:
        width = pins.outlet_width or max(proposal.outlet_width, self.min_width)
        return replace(pins, outlet_width=width, outlet_angle=90.0)

    def checks(self, machine: Machine, candidate: Candidate) -> list[Check]:
        return [
            judge(
                "head_coefficient", 2 * GRAVITY * machine.duty.head / machine.tip_speed**2, "",
                *self.head_coefficients, slack=math.inf,
                purpose=f"The head is usual for a {self.spec.impeller.kind} impeller of this tip "
                "speed.",
                too_low="The impeller is larger than is usual: lower impeller.outlet_diameter. "
                "A small pump needs a larger diameter, for its losses.",
                too_high="The impeller is smaller than is usual: raise impeller.outlet_diameter.",
            )
        ]  # fmt: skip
