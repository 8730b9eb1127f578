"""Plots as plain data, in the units that are shown."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from geomgen.geometry.arrays import Array
from geomgen.views.figures import Scale, System, key_scale

SPANS = ("hub", "25 %", "mean", "75 %", "shroud")


@dataclass
class Plot:
    """A plot's `x` and `y` are keys that end in their unit, as in design.json.

    Values come in SI.
    """

    title: str
    x: str
    y: str
    system: System
    equal: bool = False  # whether both axes have one scale
    from_zero: bool = False
    series: list[dict[str, Any]] = field(default_factory=list)
    handles: list[dict[str, Any]] = field(default_factory=list)

    @property
    def scales(self) -> tuple[Scale, Scale]:
        return key_scale(self.x, self.system), key_scale(self.y, self.system)

    def shown(self, points: Any) -> list[Any]:
        """Return points (x, y) in the units shown, to about six figures."""
        values = np.array(points, dtype=float) * [scale.factor for scale in self.scales]
        largest = max(float(np.abs(values).max()), 1e-9)
        return list(values.round(5 - int(np.log10(largest))).tolist())

    def add(self, name: str, x: Any, y: Any, style: str = "line", colour: int = 0) -> None:
        """Add a series, whose `style` is line, dashed, point, arrow or shape.

        A `name` of "" stays out of the legend.
        """
        points = self.shown(np.column_stack(np.broadcast_arrays(x, y)))
        self.series.append({"name": name, "points": points, "style": style, "colour": colour})

    def add_profile(self, name: str, profile: Array, style: str = "line", colour: int = 0) -> None:
        """Add points (r, z), with the flow from left to right."""
        self.add(name, -profile[:, 1], profile[:, 0], style, colour)

    def to_dict(self) -> dict[str, Any]:
        x, y = (f"{s.label}, {s.unit}".removesuffix(", ") for s in self.scales)
        return vars(self) | {"x": x, "y": y}
