"""The stream surfaces of equal flow, from the leading edge to the outlet."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from geomgen.geometry.arrays import Array, arc_length, slopes, unit
from geomgen.geometry.meridian import Meridian

# Fractions of the flow between the hub and each design streamline.
FLOW_FRACTIONS = np.linspace(0, 1, 5)
MEAN = len(FLOW_FRACTIONS) // 2
# Each streamline has this many steps to the outlet, and goes on past it, as the sides of a blade
# reach the outlet cylinder before and after its camber surface does.
STEPS = 60
_ALONG = np.arange(STEPS + 13) / STEPS
_FINE = np.linspace(0, 1, 201)


@dataclass(frozen=True, eq=False)
class Streamlines:
    """These are arrays over (station, streamline), from the leading edge at 0 to `STEPS`."""

    points: Array  # (r, z)
    area: Array  # of the whole passage
    length: Array  # meridional, from the leading edge
    span: Array  # of each streamline: its fraction of the leading edge's length, from the hub
    edge: Array  # of each streamline: the walls' parameter at the leading edge

    @property
    def radius(self) -> Array:
        return self.points[..., 0]

    @cached_property
    def progress(self) -> Array:
        """Return the fraction of the length: 0 at the leading edge and 1 from the outlet on."""
        return np.minimum(self.length / self.length[STEPS], 1)

    @cached_property
    def direction(self) -> Array:
        """Return the unit vector (r, z) along the flow."""
        return unit(slopes(self.points))

    @cached_property
    def mapped(self) -> Array:
        """Return ∫ dm / r, which with θ maps a stream surface conformally."""
        return self.integral(1 / self.radius)

    @cached_property
    def across(self) -> Array:
        """Return the matrix that gives the slope over the span of values on the streamlines."""
        powers = np.vander(self.span, increasing=True)
        rising = np.roll(powers, 1, axis=1) * np.arange(len(self.span))
        return rising @ np.linalg.inv(powers)

    @cached_property
    def half_steps(self) -> Array:
        return (self.length[1:] - self.length[:-1]) / 2

    def integral(self, rate: Array) -> Array:
        """Return ∫ rate dm from the leading edge."""
        total = np.zeros(rate.shape)
        ((rate[1:] + rate[:-1]) * self.half_steps).cumsum(axis=0, out=total[1:])
        return total


def swept_edge(meridian: Meridian, shroud_turn: float, incline: float) -> Streamlines:
    """Return the streamlines behind a leading edge that is drawn into the eye.

    The edge starts where the shroud has turned by `shroud_turn` degrees from the shaft's
    direction, and runs to the hub at `incline` degrees to the shaft.
    """
    shroud = _turn_parameter(meridian, shroud_turn)
    to_hub = meridian.shroud.point(shroud) - meridian.hub.point(_FINE)
    inclines = np.degrees(np.arctan2(to_hub[:, 0], to_hub[:, 1]))
    hub = np.clip(np.interp(-incline, -inclines, _FINE), 0.1, 0.75)
    return placed_edge(meridian, float(hub), float(shroud))


def placed_edge(meridian: Meridian, hub: float, shroud: float, end: float = 1.0) -> Streamlines:
    """Return the streamlines from an edge between these parameters of the walls to `end`."""
    across = arc_length(meridian.stream_points(np.array(shroud), FLOW_FRACTIONS))
    return behind_edge(meridian, hub + (shroud - hub) * across / across[-1], end)


def turn_radius(meridian: Meridian, shroud_turn: float) -> float:
    """Return the radius at which the shroud has turned by so many degrees from the shaft."""
    return float(meridian.shroud.point(_turn_parameter(meridian, shroud_turn))[0])


def cylindrical_edge(meridian: Meridian, radius: float) -> Streamlines:
    """Return the streamlines behind an edge parallel to the shaft, as on an untwisted blade."""
    radii = meridian.stream_points(_FINE[:, None], FLOW_FRACTIONS)[..., 0]
    return behind_edge(meridian, np.array([np.interp(radius, line, _FINE) for line in radii.T]))


def moved_edge(meridian: Meridian, lines: Streamlines, radius: float) -> Streamlines:
    """Return the streamlines behind the edge, moved until the mean one starts at `radius`.

    Outside the eye, the whole edge lies on that cylinder. Inside, each point moves by the same
    fraction of its way to the outlet, or back to the eye.
    """
    target = cylindrical_edge(meridian, radius)
    if radius > meridian.shroud.poles[0, 0]:
        return target
    edge, wanted = lines.edge, target.edge[MEAN]
    if wanted <= edge[MEAN]:
        return behind_edge(meridian, edge * wanted / edge[MEAN])
    return behind_edge(meridian, 1 - (1 - edge) * (1 - wanted) / (1 - edge[MEAN]))


def _turn_parameter(meridian: Meridian, turn: float) -> Array:
    tangent = meridian.shroud.point(_FINE, 1)
    turns = np.maximum.accumulate(np.arctan2(tangent[:, 0], -tangent[:, 1]))
    return np.array(np.interp(np.radians(turn), turns, _FINE))


def behind_edge(meridian: Meridian, edge: Array, end: float = 1.0) -> Streamlines:
    """Return the streamlines from these parameters of the walls to the parameter `end`."""
    t = edge + _ALONG[:, None] * (end - edge)
    points = meridian.stream_points(t, FLOW_FRACTIONS)
    across = arc_length(points[0])
    return Streamlines(points, meridian.area(t), arc_length(points), across / across[-1], edge)
