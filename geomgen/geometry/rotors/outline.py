"""The outside of an impeller: all that its casing has to know of it."""

from dataclasses import dataclass, replace

import numpy as np

from geomgen.geometry.arrays import Array, cubic, unit
from hydraulics.machine import ring_clearance


@dataclass(frozen=True)
class RearRing:
    """A wear ring on the back has two radii, and the z of its end."""

    outer: float
    inner: float
    end: float


@dataclass(frozen=True)
class BackVanes:
    """Back vanes are straight ribs on the back, between two radii."""

    count: int
    inner: float
    outer: float
    height: float
    thickness: float


@dataclass(frozen=True, eq=False)
class Outline:
    """An outline holds the surfaces of revolution that bound an impeller, as (r, z) in metres.

    From the rim, the outside runs along `front` to the base of the wear-ring neck, up the neck's
    cylinder to `neck_top` and across to the eye; and along `back` to the base of the hub boss, down
    its cylinder to `hub_back` and across to the bore. Nothing stands above `neck_top`.
    """

    front: Array  # from the rim inwards: r falls, and z never falls
    back: Array  # from the rim inwards: r falls; z may rise, as the back is dished
    neck_top: float
    hub_back: float
    eye_diameter: float
    shaft_diameter: float
    clearance: float  # to the casing, at the neck or over free tips
    shrouded: bool = True  # if not, `front` is what the blades' tips sweep, and there is no neck
    twin: bool = False  # with two eyes: `back` mirrors `front`
    recessed: bool = False  # the flow passes in front of the blades
    ring: RearRing | None = None
    ribs: BackVanes | None = None
    ring_allowance: float = 0.0  # by which the wear rings' gaps exceed the usual `ring_clearance`
    rear_gap: float | None = None  # to a cover that runs close behind ribs or scallops

    def back_between(self, outer: float, inner: float) -> Array:
        """Return the back between two radii, with its points spread like those of the whole."""
        r, z = self.back[::-1].T
        radii = inner + (r - r[0]) * (outer - inner) / (r[-1] - r[0])
        return np.stack([radii, cubic(r, z, radii)], axis=-1)[::-1]

    @property
    def outer_back(self) -> Array:
        """Return the back from the rim to the rear wear ring, or else to the boss."""
        return self.back_between(self.radius, self.ring.outer) if self.ring else self.back

    def lifted(self, height: float) -> "Outline":
        up = np.array([0, height])
        ring = self.ring and replace(self.ring, end=self.ring.end + height)
        moved = replace(self, front=self.front + up, back=self.back + up, ring=ring)
        return replace(moved, neck_top=self.neck_top + height, hub_back=self.hub_back + height)

    def swept(self) -> list[Array]:
        """Return runs round all that the impeller sweeps. Any ring or ribs come last."""
        neck, boss = self.front[-1, 0], self.back[-1, 0]
        top = np.array([self.front[-1], (neck, self.neck_top), (0, self.neck_top)])
        end = np.array([self.back[-1], (boss, self.hub_back), (0, self.hub_back)])
        runs = [self.front, self.back, np.array([self.front[0], self.back[0]]), top, end]
        if ring := self.ring:
            a, b = self.back_between(ring.outer, ring.inner)[[0, -1]]
            runs.append(np.array([a, (ring.outer, ring.end), (ring.inner, ring.end), b]))
        if ribs := self.ribs:
            root = self.back_between(ribs.outer, ribs.inner)
            runs.append(np.vstack([root[0], root - [0, ribs.height], root[-1]]))
        return runs

    def tip_wall(self) -> Array:
        """Return the wall over unshrouded blades, from the outlet to the eye."""
        away = unit(np.gradient(self.front, axis=0, edge_order=2))[:, ::-1] * [1, -1]
        away[-1] = [1, 0]
        return self.front + self.clearance * away

    def with_ring_allowance(self, allowance: float) -> "Outline":
        """Return the outline with that much more gap at each wear ring."""
        front = self.clearance + allowance * self.shrouded
        return replace(self, clearance=front, ring_allowance=allowance)

    @property
    def rear_ring_gap(self) -> float:
        """Return the radial gap at the rear wear ring."""
        assert self.ring is not None
        return ring_clearance(2 * self.ring.outer) + self.ring_allowance

    @property
    def min_clearance(self) -> float:
        """Return the minimum gap at the neck or the tips, a rear wear ring, ribs or scallops."""
        rear = self.rear_ring_gap if self.ring else self.rear_gap
        return min(self.clearance, rear or self.clearance)

    @property
    def radius(self) -> float:
        return float(self.front[0, 0])

    @property
    def length(self) -> float:
        return self.neck_top - min(float(run[:, 1].min()) for run in self.swept())

    @property
    def rim_width(self) -> float:
        """Return the width of the outlet with both shrouds."""
        return float(self.front[0, 1] - self.back[0, 1])

    @property
    def neck_diameter(self) -> float:
        return float(2 * self.front[-1, 0])

    @property
    def boss_diameter(self) -> float:
        return float(2 * self.back[-1, 0])
