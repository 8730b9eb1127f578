"""How a hub holds on to its shaft."""

import math
from dataclasses import dataclass

from hydraulics.shaft import Keyway, keyway

_SCREWS = (3, 4, 5, 6, 8, 10, 12, 16)  # mm


@dataclass(frozen=True)
class Bore:
    """A bore is in metres, with any allowance. Its keyway, flat or screw lies towards +y."""

    diameter: float
    keyway: Keyway | None = None
    flat: float | None = None  # its distance from the axis
    screw: float | None = None  # the thread of a set screw in the boss behind the impeller

    @property
    def kind(self) -> str:
        """Return its name in a spec."""
        features = {"keyway": self.keyway, "d-shaft": self.flat, "set-screw": self.screw}
        return next((name for name, feature in features.items() if feature), "plain")

    @property
    def reach(self) -> float:
        """Return the distance from the axis to its furthest corner."""
        radius, slot = self.diameter / 2, self.keyway
        return radius if slot is None else math.hypot(radius + slot.depth, slot.width / 2)

    def figures(self) -> dict[str, float | str | None]:
        """Return its part of the `impeller` in design.json."""
        return {
            "bore": self.kind,
            "bore_diameter_m": self.diameter,
            "keyway_width_m": self.keyway.width if self.keyway else None,
            "keyway_depth_m": self.keyway.depth if self.keyway else None,
            "across_flat_m": self.flat and self.flat + self.diameter / 2,
            "set_screw_thread": f"M{self.screw * 1e3:.0f}" if self.screw else None,
        }


def draw_bore(kind: str, shaft: float, allowance: float) -> Bore:
    """Return the bore of this kind for a shaft, drawn oversize by `allowance`.

    By our own rules, the flat of a D-shaft is 0.5 mm deep up to 8 mm, as on small motors, and a
    tenth of the shaft above; and a set screw is the largest up to 0.4 of the shaft.

    >>> draw_bore("d-shaft", 0.005, 0).flat
    0.002
    """
    diameter = shaft + allowance
    if kind == "d-shaft":
        depth = min(0.0005, shaft / 6) if shaft <= 0.008 else 0.1 * shaft
        return Bore(diameter, flat=diameter / 2 - depth)
    if kind == "set-screw":
        size = max((size for size in _SCREWS if size <= 400 * shaft), default=_SCREWS[0])
        return Bore(diameter, screw=min(size / 1000, shaft))
    slot = keyway(shaft) if kind == "keyway" else None
    return Bore(diameter, slot and Keyway(slot.width + allowance, slot.depth))
