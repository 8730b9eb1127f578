"""The table of the kinds of impeller. Each kind has its rules in a module of its own."""

from geomgen.pumps.impellers.closed import Closed
from geomgen.pumps.impellers.double_suction import DoubleSuction
from geomgen.pumps.impellers.drilled_disc import DrilledDisc
from geomgen.pumps.impellers.kind import ImpellerKind
from geomgen.pumps.impellers.non_clog import NonClog
from geomgen.pumps.impellers.open import Open
from geomgen.pumps.impellers.radial_blade import RadialBlade
from geomgen.pumps.impellers.semi_open import SemiOpen
from geomgen.pumps.impellers.vortex import Vortex
from geomgen.spec import Spec

IMPELLERS: dict[str, type[ImpellerKind]] = {
    "closed": Closed,
    "semi-open": SemiOpen,
    "open": Open,
    "double-suction": DoubleSuction,
    "non-clog": NonClog,
    "vortex": Vortex,
    "radial-blade": RadialBlade,
    "drilled-disc": DrilledDisc,
}


def impeller_kind(spec: Spec) -> ImpellerKind:
    """Return the rules of the spec's impeller, which is closed unless the spec names a kind."""
    return IMPELLERS[spec.impeller.kind or "closed"](spec)
