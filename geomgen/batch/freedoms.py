"""The values that a search may move, and how far the correlations reach in each."""

from dataclasses import dataclass
from operator import attrgetter

from geomgen.design.design import Design
from geomgen.pumps.compatibility import applies
from geomgen.views.figures import System, key_scale, split_key
from hydraulics.sizing import OUTLET_ANGLES

# The shares of its automatic value between which a value stays.
_CENTRIFUGAL = {"outlet_width_m": (0.8, 1.25), "eye_diameter_m": (0.85, 1.2)}
_AXIAL = {"outlet_diameter_m": (0.9, 1.1), "hub_diameter_m": (0.8, 1.25), "solidity": (0.7, 1.5)}


@dataclass(frozen=True)
class Freedom:
    """`name` is that of design.json."""

    name: str
    start: float
    low: float
    high: float

    @property
    def key(self) -> str:
        return f"impeller.{split_key(self.name)[0]}"

    def pin(self, value: float, system: System) -> str:
        """Rounded as a spec will hold it, so that the spec gives the very pump that was found."""
        scale = key_scale(self.name, system)
        number = round(value) if self.name == "blades" else value
        return f"{scale.text(number)} {scale.unit.replace('°', 'deg')}".strip()


def freedoms(design: Design) -> list[Freedom]:
    """Those that are not pinned. The head is met by the diameter, the angle or the pitch."""
    spec, figures = design.pump.spec, design.pump.figures()["impeller"]
    fractions = _AXIAL if spec.impeller.type == "axial" else _CENTRIFUGAL
    ranges = {
        name: (figures[name] * low, figures[name] * high) for name, (low, high) in fractions.items()
    }
    if spec.impeller.outlet_diameter is None:
        angle = figures["outlet_angle_deg"]
        ranges["outlet_angle_deg"] = (
            max(angle - 6, OUTLET_ANGLES[0]),
            min(angle + 10, OUTLET_ANGLES[1]),
        )
    if not figures["splitters"] and spec.impeller.kind != "non-clog":  # its sphere sets the count
        ranges["blades"] = max(figures["blades"] - 1, 3), figures["blades"] + 1
    found = (Freedom(name, figures[name], *ends) for name, ends in ranges.items())
    return [f for f in found if applies(spec, f.key) and attrgetter(f.key)(spec) is None]
