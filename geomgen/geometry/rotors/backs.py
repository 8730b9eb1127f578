"""What is cut out of a back shroud between the blades: scallops and balance holes.

The shape of the scallops and the margins round the holes are our own rules.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.polynomial import Chebyshev

from geomgen.errors import InputError
from geomgen.geometry.arrays import Array, cubic
from geomgen.geometry.blades.row import BladeRow
from geomgen.geometry.rotors.outline import Outline
from geomgen.geometry.wall import Wall

# How far a scallop reaches from the rim towards the eye's diameter.
SCALLOP_DEPTHS = {"partial": 0.5, "full": 1.0}
HOLE_AREA_RATIO = 4.5  # of all balance holes to the gap of the rear wear ring
_LEDGE = 0.05  # of the passage, left beside each root


def parameter_at(wall: Wall, radius: Array | float) -> Array:
    """Return the parameters at which a hub passes these radii."""
    t = np.linspace(0.02, 1.02, 201)
    return cubic(wall.point(t)[:, 0], t, np.atleast_1d(radius))


def _smooth(flank: Array, start: float) -> Chebyshev:
    """Fit θ of one side of a root over the wall's parameter, from `start` on."""
    t = np.linspace(start, 1, 41)
    return Chebyshev.fit(t, cubic(flank[:, 1], flank[:, 0], t), 8)


def scallops(row: BladeRow, outline: Outline, depth: str) -> list[Array]:
    """Return the edge (θ, t) of the cut-out in each of `row.passages`, with rising θ."""
    hub, eye = row.meridian.hub, outline.eye_diameter / 2
    deepest = outline.radius - SCALLOP_DEPTHS[depth] * (outline.radius - eye)
    radius = max(deepest, outline.back[-1, 0] * 1.4)
    s = np.linspace(-1, 1, 121)
    edges = []
    for first, second, turn in row.passages:
        flanks = first.flanks(hub)[1], second.flanks(hub)[0]
        noses = max(flank[0, 1] for flank in flanks)
        start = max(float(parameter_at(hub, radius)[0]), noses + 0.15 * (1 - noses))
        t = start + (1 - start) * s * s
        low, high = _smooth(flanks[0], start)(t), _smooth(flanks[1], start)(t) + turn
        across = (0.5 - _LEDGE) * np.tanh(3.5 * s) / math.tanh(3.5)
        edges.append(np.stack([(low + high) / 2 + (high - low) * across, t], axis=-1))
    return edges


def rib_middle(row: BladeRow, t: Array) -> Array:
    """Return θ of the middle of the first blade's root on the hub."""
    return np.mean([_smooth(f, float(t.min()))(t) for f in row.flanks(row.meridian.hub)], axis=0)


@dataclass(frozen=True)
class BalanceHole:
    """This is the balance hole in the first passage, drilled along the shaft."""

    radius: float
    angle: float
    diameter: float

    def outline(self, around: Array) -> Array:
        """Return (θ, r) of its edge, at angles about its own axis from the outward direction."""
        points = self.radius + self.diameter / 2 * np.exp(1j * around)
        return np.stack([self.angle + np.angle(points), np.abs(points)], axis=-1)


def ring_gap_area(outline: Outline) -> float:
    """Return the area of the gap at the rear wear ring."""
    assert outline.ring is not None
    return math.tau * outline.ring.outer * outline.rear_ring_gap


def balance_hole(row: BladeRow, outline: Outline) -> BalanceHole:
    """Place a hole inside the rear ring, between two blades, as near the usual size as fits."""
    assert outline.ring is not None
    hub = row.meridian.hub
    usual = math.sqrt(4 / math.pi * HOLE_AREA_RATIO * ring_gap_area(outline) / row.blades)
    lead = row.lead_in(hub, np.linspace(1, 0, 21))
    behind, ahead = (np.vstack([lead[lead[:, 1] < f[0, 1]], f]) for f in row.flanks(hub))
    splitters = min((s.flanks(hub)[0][0, 1] for s in row.splitters), default=1.0)
    outer = min(outline.ring.inner, 0.98 * float(hub.point(np.array(splitters))[0]))
    inner = outline.back[-1, 0]
    for diameter in (usual * np.linspace(1, 0.3, 15)).tolist():
        radius = outer - 0.65 * diameter
        if radius - 0.65 * diameter < inner:
            continue
        theta, r = BalanceHole(radius, 0, 1.15 * diameter).outline(np.linspace(0, math.tau, 25)).T
        t = parameter_at(hub, r)
        low = (np.interp(t, *ahead.T[::-1]) - theta).max()
        high = (np.interp(t, *behind.T[::-1]) + row.pitch - theta).min()
        if low < high:
            return BalanceHole(radius, float(low + high) / 2, diameter)
    raise InputError(
        "impeller.balance_holes = true finds no room between the blades inside the wear ring",
        "lower impeller.blades or impeller.hub_diameter, or use impeller.back_vanes",
        keys="impeller.balance_holes impeller.blades impeller.hub_diameter impeller.back_vanes",
    )
