"""The range in which a correlation holds, and the words for a use outside it."""

import math
from dataclasses import dataclass


class Extrapolation(str):
    """This is a note that says that a correlation is used outside its range."""


@dataclass(frozen=True)
class Range:
    """A range holds the values for which a correlation was made, in the unit that it names."""

    subject: str
    quantity: str
    low: float
    high: float = math.inf
    unit: str = ""

    def outside(self, value: float) -> tuple[str, ...]:
        """Return a remark if the value lies outside, and else nothing.

        >>> Range("The rule", "a flow", 18, unit=" m³/h").outside(7)
        ('The rule holds for a flow from 18 m³/h, and is extrapolated to 7 m³/h.',)
        """
        if self.low * (1 - 1e-3) <= value <= self.high * (1 + 1e-3):
            return ()
        span = f"from {self.low:g}" if self.low else "up"
        span += f" to {self.high:g}" if math.isfinite(self.high) else ""
        holds = f"{self.subject} holds for {self.quantity} {span}{self.unit}"
        shown = f"{float(f'{value:.3g}'):g}{self.unit}"
        return (Extrapolation(f"{holds}, and is extrapolated to {shown}."),)
