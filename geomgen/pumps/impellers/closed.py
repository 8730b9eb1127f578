"""The closed impeller, whose blades stand between two shrouds."""

from geomgen.pumps.impellers.kind import USUAL_KEYS, ImpellerKind


class Closed(ImpellerKind):
    types = ("radial", "mixed-flow")
    keys = f"{USUAL_KEYS} balance_holes back_vanes manufacturing.split_shroud"
