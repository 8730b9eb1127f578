"""A pump's whole curve, whichever model gives it: BEP, run-out and operating point."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Protocol

import numpy as np

from hydraulics.machine import Array, Points
from hydraulics.solve import rising_root, root_or_bound
from hydraulics.viscous import Correction

# These limits are our own.
# Run-out is at this multiple of the BEP flow, or where the head has fallen to this fraction.
_RUNOUT_FLOW, _RUNOUT_HEAD = 1.4, 0.4
# A curve counts as unstable if its head rises by this fraction as the flow grows.
STABLE_DROOP = 0.01


class Model(Protocol):
    """A model gives the points of a pump with water, or with a liquid as thin."""

    @property
    def factors(self) -> Any:
        """Return a dataclass of the coefficients that a calibration may move."""

    @property
    def best_flow(self) -> float:
        """Return a flow near the BEP, in m³/s."""

    @property
    def remarks(self) -> tuple[str, ...]:
        """Return notes on the model's limits, and on any use outside its range."""

    @property
    def machine(self) -> Any:
        """Return a dataclass that has a `duty` and a method `at_speed`."""

    def __call__(self, flow: Array) -> Points: ...


@dataclass(frozen=True, eq=False)
class Characteristic:
    """This is a pump's curve with its own liquid. Flows are those of the whole pump, in m³/s."""

    model: Model
    correction: Correction | None = None

    def at(self, flow: Array | float) -> Points:
        flow = np.asarray(flow, dtype=float)
        if self.correction is None:
            return self.model(flow)
        water = self.model(flow / self.correction.flow_factor)
        return self.correction.apply(water, self._water_efficiency)

    @property
    def speed(self) -> float:
        return float(self.model.machine.duty.speed)

    def at_speed(self, speed: float) -> "Characteristic":
        """Return the curve of the same pump at another speed in rpm."""
        model: Any = self.model
        model = replace(model, machine=model.machine.at_speed(speed))
        return Characteristic(model, self.correction and self.correction.at_speed(speed))

    @property
    def remarks(self) -> tuple[str, ...]:
        return self.model.remarks + (self.correction.remarks if self.correction else ())

    @cached_property
    def _water_efficiency(self) -> float:
        return float(self.model(np.array(self.model.best_flow)).efficiency)

    @property
    def efficiency_factor(self) -> float:
        return self.correction.efficiency_factor(self._water_efficiency) if self.correction else 1

    @cached_property
    def _survey(self) -> Points:
        """Return points from shut-off for as long as there is a head."""
        scale = self.model.best_flow * (self.correction.flow_factor if self.correction else 1)
        flows = scale * np.linspace(0, 3, 301)
        points = self.at(flows)
        spent = np.flatnonzero((points.head <= 0) | (points.power <= 0))
        spent = spent[spent >= points.head[:101].argmax()]
        return self.at(flows[: max(spent[0], 3)]) if len(spent) else points

    @property
    def largest_flow(self) -> float:
        """Return the flow beyond which the pump gives no head, or the model has no meaning."""
        return float(self._survey.flow[-1])

    @cached_property
    def best_flow(self) -> float:
        """Return the BEP flow, from a parabola through the peak of the survey."""
        flow, efficiency = self._survey.flow, self._survey.efficiency
        i = int(np.clip(efficiency.argmax(), 1, len(flow) - 2))
        before, at, after = efficiency[i - 1 : i + 2]
        shift = np.clip((after - before) / (2 * max(2 * at - before - after, 1e-12)), -1, 1)
        return float(flow[i] + shift * flow[1])

    @cached_property
    def runout_flow(self) -> float:
        minimum = _RUNOUT_HEAD * float(self.at(self.best_flow).head)
        end = min(_RUNOUT_FLOW * self.best_flow, self.largest_flow)
        return root_or_bound(lambda flow: minimum - float(self.at(flow).head), self.best_flow, end)

    @property
    def largest_head(self) -> float:
        """Return the highest head in m, which lies at shut-off unless the curve droops."""
        return float(self._survey.head.max())

    @property
    def largest_power(self) -> float:
        """Return the maximum shaft power in W between shut-off and run-out."""
        return float(self.at(np.linspace(0, self.runout_flow, 57)).power.max())

    @property
    def droop(self) -> float:
        """Return the largest fraction by which the head rises as the flow grows."""
        head = self._survey.head[self._survey.flow <= self.runout_flow]
        return float((head / np.minimum.accumulate(head)).max() - 1)

    @property
    def unstable_below(self) -> float | None:
        """Return the flow below which one head belongs to several flows, or None if stable."""
        if self.droop <= STABLE_DROOP:
            return None
        flow, head = self._survey.flow, self._survey.head
        again = (head > np.minimum.accumulate(head)) & (flow <= self.runout_flow)
        return float(flow[again].max())

    def operating_flow(self, static_head: float, resistance: float) -> float | None:
        """Return the largest flow at which the pump meets a system curve, or None.

        The system needs `static_head` in m, plus `resistance` in s²/m⁵ times Q².
        """
        flow = self._survey.flow
        able = np.flatnonzero(self._survey.head >= static_head + resistance * flow**2)
        if len(able) == 0 or able[-1] == len(flow) - 1:
            return None
        return rising_root(
            lambda q: static_head + resistance * q * q - float(self.at(q).head),
            *flow[able[-1] : able[-1] + 2].tolist(),
        )
