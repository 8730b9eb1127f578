"""The table of the types of pump."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from geomgen.pumps.axial import AxialPump, axial_characteristic
from geomgen.pumps.centrifugal.pump import CentrifugalPump, centrifugal_characteristic
from geomgen.pumps.protocol import Pump
from geomgen.spec import Spec
from hydraulics.axial import sizing as axial
from hydraulics.characteristic import Characteristic
from hydraulics.duty import Duty
from hydraulics.methods import gulich, mixed
from hydraulics.viscous import Correction


@dataclass(frozen=True)
class PumpType:
    """Where ranges of nq overlap, a spec gets the first type that is usual up to its nq."""

    nq_range: tuple[float, float]  # that of its correlations
    nq_reach: tuple[float, float]  # this far it is sized, with a warning, if no other type serves
    usual_up_to: float
    design: Callable[[Spec, Duty, Correction | None], Pump]
    characteristic: Callable[[Spec, Duty, Correction | None, str], Characteristic]
    models: tuple[str, ...] = ("default",)  # of its curves


TYPES = {
    "radial": PumpType(
        gulich.NQ_RANGE,
        (3.0, 110.0),
        80.5,
        CentrifugalPump,
        centrifugal_characteristic,
        ("default", "tuzson", "veres"),
    ),
    "mixed-flow": PumpType(
        mixed.NQ_RANGE, mixed.NQ_RANGE, 170.5, CentrifugalPump, centrifugal_characteristic
    ),
    "axial": PumpType(
        axial.NQ_RANGE, (120.0, axial.NQ_RANGE[1]), math.inf, AxialPump, axial_characteristic
    ),
}
