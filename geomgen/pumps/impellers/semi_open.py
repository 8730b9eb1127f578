"""The semi-open impeller, whose blades run close to the casing in place of a front shroud."""

from geomgen.pumps.impellers.kind import USUAL_KEYS, ImpellerKind
from hydraulics.machine import ImpellerTraits


class SemiOpen(ImpellerKind):
    types = ("radial", "mixed-flow")
    keys = f"{USUAL_KEYS} balance_holes back_vanes tip_clearance"
    traits = ImpellerTraits(shrouded=False)
