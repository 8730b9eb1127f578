"""The walls that the pressure asks of a scroll, its tongue, its plates and a bowl's joint.

The forms are those of thin shells and plates. The constants are our own: each is an upper envelope
of finite elements, and docs/casing.md gives the range in which it was fitted. Lengths are in metres
and stresses in Pa.
"""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import TypeVar

from geomgen.errors import InputError
from geomgen.geometry.casings.pressure import Bolts, Loading
from hydraulics.casing.volute import Volute

Shape = TypeVar("Shape")

RING_SHARE = 0.85  # of a running gap that the casing may take; the rest is for the rotor's growth
BOWL_SPAN = 3.2  # a bowl has the wall of a pipe this many d2 wide, as its vanes' ends hold it back
BEND_FACTOR = 1.45  # the stress inside a bend of 1.25 bores, over that in a straight pipe


def strongest(draw: Callable[[float], Shape]) -> Shape:
    """Draw a casing with all the metal that these rules add to a plain shell's, half of it or none.

    The first that fits round its passage is taken. One that lacks metal fails its checks.
    """
    for share in (1.0, 0.5):
        with suppress(InputError):
            return draw(share)
    return draw(0.0)


@dataclass(frozen=True)
class Scroll:
    """A scroll is a slit ring, which the pressure on its front wall and its cover bends open."""

    loading: Loading
    radius: float  # R, of the middle of its throat
    section_radius: float  # a, of a circle of the throat's area
    height: float  # h, of its throat
    factor: float  # K, of the stress in its wall
    tongue_factor: float
    closure_factor: float

    @classmethod
    def of(cls, volute: Volute, loading: Loading) -> "Scroll":
        """Return the scroll of a volute. A splitter ties it, and a concentric one opens evenly."""
        radius = (volute.cutwater_diameter + volute.throat_height) / 2
        section = math.sqrt(volute.throat_area / math.pi)
        factor = (3.6 if volute.section == "round" else 4.4) * max(3 * section / radius, 1) ** 0.7
        tongue, closure = 7.0, 0.6
        if volute.rib:
            factor, tongue, closure = 0.65 * factor, 3.5, 0.15
        elif volute.concentric:
            factor, tongue, closure = 0.9 * factor, 4.8, 0.15
        return cls(loading, radius, section, volute.throat_height, factor, tongue, closure)

    def nominal_stress(self, wall: float) -> float:
        """Return (p R / 2t) (R a / t²)^(1/3), that of a slit toroidal shell."""
        slenderness = self.radius * self.section_radius / wall**2
        return self.loading.pressure * self.radius / (2 * wall) * slenderness ** (1 / 3)

    @property
    def stressed_wall(self) -> float:
        """Return the t, without corrosion, at which K times the nominal stress is 1.5 S."""
        allowed = 1.5 * self.loading.material.design_stress
        return (self.factor * self.nominal_stress(1) / allowed) ** 0.6

    def closure(self, wall: float) -> float:
        """Return c (p R / E) (R / t)^2.4 (h / R)^1.16, the shift of the wear ring."""
        stretch = self.loading.pressure * self.radius / self.loading.material.modulus
        shape = (self.radius / wall) ** 2.4 * (self.height / self.radius) ** 1.16
        return self.closure_factor * stretch * shape

    def wall(self, gap: float | None) -> float:
        """Return the wall that bears the pressure once it has corroded, and keeps a running gap."""
        strong = self.stressed_wall + self.loading.material.corrosion_allowance
        stiff = (self.closure(1) / (RING_SHARE * gap)) ** (1 / 2.4) if gap else 0.0
        return max(strong, stiff)

    def tongue(self, wall: float) -> float:
        """Return the s at which Kt σ (R / 20t)^0.3 (t / s)^0.6 is 2.5 S, or 3 S if ductile.

        The tongue is the only tie across the slit, and has at least 0.6 of the stressed wall. A
        `wall` that is too thin counts as just enough.
        """
        material = self.loading.material
        wall = max(wall - material.corrosion_allowance, self.stressed_wall)
        allowed = (2.5 if material.brittle else 3.0) * material.design_stress
        stress = self.tongue_factor * self.nominal_stress(wall) * (self.radius / 20 / wall) ** 0.3
        return max(wall * (stress / allowed) ** (1 / 0.6), 0.6 * self.stressed_wall)

    def front_wall(self, span: float) -> float:
        """Return a clamped plate of this span that is also stiff enough to hold the scroll."""
        rooted = 1.4 * self.stressed_wall + self.loading.material.corrosion_allowance
        return max(plate_wall(self.loading, span), rooted)


def plate_wall(loading: Loading, span: float, factor: float = 0.75) -> float:
    """Return the t at which k p (span / 2t)² is 1.5 S, plus the corrosion allowance.

    A thin plate that is clamped round its edge has k = 0.75.
    """
    ratio = factor * loading.pressure / (1.5 * loading.material.design_stress)
    return span / 2 * math.sqrt(ratio) + loading.material.corrosion_allowance


def cover_wall(loading: Loading, bolts: Bolts) -> float:
    """Return the plate of a cover, which hinges on its bolt circle and is stiffened by its hub."""
    return plate_wall(loading, bolts.circle, 1.0)


def joint_flange(loading: Loading, wall: float, radius: float, bolts: Bolts) -> float:
    """Return the thickness h of the flange at which a bowl of this bore's radius bends up to 1.5 S.

    The bolts roll the flange with m = p r e / 2 for each metre of its bore, where e is their lever.
    The wall has 0.45 (6 m / t²) / (1 + 0.7 kf / ks), with the stiffness kf = w h³ / (12 rf²) of a
    ring w wide and ks = 0.235 t^2.5 / √r of a long cylinder.
    """
    material, rim = loading.material, bolts.rim_radius
    wall = max(wall - material.corrosion_allowance, wall / 2)
    moment = loading.pressure * radius * (bolts.circle / 2 - radius) / 2
    excess = 0.45 * 6 * moment / wall**2 / (1.5 * material.design_stress) - 1
    stiffness = max(excess, 0) / 0.7 * 0.235 * wall**2.5 / math.sqrt(radius)
    return (3 * stiffness * (rim + radius) ** 2 / (rim - radius)) ** (1 / 3)
