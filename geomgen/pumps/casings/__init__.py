"""The table of the kinds of casing. Each kind has its rules in a module of its own."""

from geomgen.pumps.casings.annular import Annular
from geomgen.pumps.casings.diffuser import Diffuser
from geomgen.pumps.casings.double_volute import DoubleVolute
from geomgen.pumps.casings.guide_vanes import GuideVanes
from geomgen.pumps.casings.kind import CasingKind
from geomgen.pumps.casings.volute import SingleVolute
from geomgen.spec import Spec

CASINGS: dict[str, type[CasingKind]] = {
    "volute": SingleVolute,
    "double-volute": DoubleVolute,
    "annular": Annular,
    "diffuser": Diffuser,
    "guide-vanes": GuideVanes,
}


def casing_kind(spec: Spec) -> CasingKind:
    """Return the rules of the spec's casing, which is a volute unless the spec names a kind."""
    return CASINGS[spec.casing.kind or "volute"](spec)
