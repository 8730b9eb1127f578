"""Rows of aerofoils on cylinders, and what one element of a row does to the flow.

Angles are in degrees from the circumferential direction. A rotor meets the flow with the swirl u,
and a guide vane with the rotor's swirl; either takes Vt of that swirl out.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from hydraulics.arrays import Array
from hydraulics.axial.aerofoil import Aerofoil
from hydraulics.axial.panels import lift_line
from hydraulics.axial.polars import Polar, polar, tabulated

SECONDARY_DRAG = 0.018  # times CL² (Shirani and Ameri-Mahabadi)
_WALL_FRICTION = 0.005  # f in `wall_drag`; our own estimate


def design_element(
    swirl: float, axial: float, turning: float, lift: float, drag: float
) -> tuple[float, float, float]:
    """Return β∞, the solidity c/t and the efficiency ηp of an element that takes out a swirl.

        tan β∞ = Va / (u − Vt / 2)        tan λ = CD / CL
        c/t = 2 Vt cos λ sin² β∞ / (CL Va sin(β∞ + λ))
        ηp = 1 − (Va / u) sin λ / (sin β∞ sin(β∞ + λ))

    The arguments are u, Va and Vt in any one unit, and then CL and CD. It holds for attached flow
    on a cylinder. Source: Shirani and Ameri-Mahabadi.
    """
    mean, glide = math.atan2(axial, swirl - turning / 2), math.atan2(drag, lift)
    solidity = 2 * turning * math.cos(glide) * math.sin(mean) ** 2
    solidity /= lift * axial * math.sin(mean + glide)
    loss = axial / swirl * math.sin(glide) / (math.sin(mean) * math.sin(mean + glide))
    return math.degrees(mean), solidity, 1 - loss


def wall_drag(count: int, hub: float, tip: float) -> float:
    """Return the friction of hub and housing as a drag coefficient, f s / 2h.

    `hub` and `tip` are radii, s is the mean pitch and h is the span. Source: Shirani and
    Ameri-Mahabadi, who state no range.
    """
    return _WALL_FRICTION * math.pi * (hub + tip) / count / (2 * (tip - hub))


@lru_cache(maxsize=64)
def _single_line(foil: Aerofoil, thickness: float) -> tuple[float, float]:
    return lift_line(foil.outline(thickness))


@dataclass(frozen=True)
class Section:
    """A section is the cut of a blade on one cylinder."""

    radius: float
    chord: float
    angle: float  # of the chord
    thickness: float  # over the chord
    reynolds: float
    roughness_factor: float  # on the profile's drag
    best_lift: float = math.inf  # above it, the swirl that the nose misses is lost as well


@dataclass(frozen=True, eq=False)
class Element:
    """This holds arrays over the swirl that meets a row, from stall to stall, in units of Va."""

    swirl: Array
    turning: Array
    loss: Array  # in Va² / 2g
    lift: Array
    diffusion: Array  # Lieblein's factor

    def at(self, name: str, swirl: Array | float) -> Array:
        """Interpolate one of the arrays at other swirls.

        Past its ends, half of any further swirl is turned and its velocity head is lost, which is
        our own estimate.
        """
        inside = np.clip(swirl, self.swirl[0], self.swirl[-1])
        value = np.interp(inside, self.swirl, getattr(self, name))
        beyond = {"turning": 0.5 * (swirl - inside), "loss": (swirl - inside) ** 2}
        return np.asarray(value + beyond.get(name, 0))


@dataclass(frozen=True, eq=False)
class Row:
    """A row has equal blades, given by their sections at even steps from hub to tip."""

    count: int
    foil: Aerofoil
    sections: tuple[Section, ...]

    def values(self, name: str) -> Array:
        return np.array([getattr(section, name) for section in self.sections])

    @property
    def solidities(self) -> Array:
        return self.count * self.values("chord") / (math.tau * self.values("radius"))

    @cached_property
    def weights(self) -> Array:
        """Return each section's fraction of the annulus, by Simpson's rule."""
        rule = np.array([1, *([4, 2] * (len(self.sections) // 2))[:-1], 1]) * self.values("radius")
        return np.asarray(rule / rule.sum())

    def at_mean(self, values: Array) -> float:
        """Interpolate values of the sections on the cylinder that halves the flow."""
        radii = self.values("radius")
        return float(np.interp(math.hypot(radii[0], radii[-1]) / math.sqrt(2), radii, values))

    def turned(self, angle: float) -> "Row":
        """Return the same blades, turned by an angle."""
        return self.at_angles(self.values("angle") + angle)

    def at_angles(self, angles: Array) -> "Row":
        """Return the same sections with these chord angles."""
        pairs = zip(self.sections, angles.tolist(), strict=True)
        return replace(self, sections=tuple(replace(s, angle=angle) for s, angle in pairs))

    def best_at(self, swirls: Array) -> "Row":
        """Return the same blades, taken to meet these swirls without incidence."""
        lifts = (float(e.at("lift", swirl)) for e, swirl in zip(self.elements, swirls, strict=True))
        pairs = zip(self.sections, lifts, strict=True)
        return replace(self, sections=tuple(replace(s, best_lift=lift) for s, lift in pairs))

    def polar(self, section: Section) -> Polar:
        """Return the polar of a blade in its row, with CD = k CDprofile + 0.018 CL² + `wall_drag`.

        Source: Shirani and Ameri-Mahabadi. The section's `roughness_factor` k is our own addition.
        """
        single = polar(self.foil, section.thickness, section.reynolds)
        walls = wall_drag(self.count, self.sections[0].radius, self.sections[-1].radius)
        drag = section.roughness_factor * single.drag + SECONDARY_DRAG * single.lift**2 + walls
        return replace(single, drag=drag)

    def attack(self, section: Section, single: Array) -> Array:
        """Return the angles of attack that give, in this row, a lone blade's lift at `single`."""
        solidity = self.count * section.chord / (math.tau * section.radius)
        alone, alone_zero = _single_line(tabulated(self.foil), section.thickness)
        slope, zero = lift_line(self.foil.outline(section.thickness), solidity, section.angle)
        sine = alone / slope * np.sin(np.radians(single) - alone_zero)
        return np.asarray(np.degrees(zero + np.arcsin(np.clip(sine, -0.9, 0.9))))

    @cached_property
    def elements(self) -> tuple[Element, ...]:
        return tuple(map(self._element, self.sections, self.solidities))

    def _element(self, section: Section, solidity: float) -> Element:
        """Tabulate a section over its mean flow angles β∞, each of which gives a lift and a swirl.

            turning     Vt = (c/t) W∞ (CL + CD / tan β∞) / 2
            loss        (c/t) CD W∞³ / (2 g Va)
            diffusion   1 − w2 / w1 + |Vt| / (2 w1 c/t), which is Lieblein's factor

        Beyond the `best_lift`, the velocity head of the missed swirl is lost too. That is our own
        estimate. Below it, the lift falls no faster than that of a lone blade, as in Shirani and
        Ameri-Mahabadi, whose curve met a test. Potential flow has it fall faster at the flat tips.
        """
        coarse = self.polar(section)
        angles = np.linspace(coarse.angle[0], coarse.angle[-1], 80)
        best = np.interp(section.best_lift, coarse.lift, coarse.angle)
        angles[np.abs(angles - best).argmin()] = best  # the slope changes there
        attack = self.attack(section, angles)
        if math.isfinite(section.best_lift):
            alone = self.attack(section, np.array(best)) + angles - best
            attack = np.where(angles < best, np.minimum(attack, alone), attack)
        mean = np.radians(section.angle - attack)
        usable = (np.abs(mean - math.pi / 2) < math.radians(87)) & (np.gradient(mean) < 0)
        lift = np.interp(angles[usable], coarse.angle, coarse.lift)
        drag = np.interp(angles[usable], coarse.angle, coarse.drag)
        cotangent, speed = 1 / np.tan(mean[usable]), 1 / np.sin(mean[usable])
        turning = solidity * speed * (lift + drag * cotangent) / 2
        swirl = np.maximum.accumulate(cotangent + turning / 2)
        entering, leaving = np.hypot(1, swirl), np.hypot(1, swirl - turning)
        diffusion = 1 - leaving / entering + np.abs(turning) / (2 * solidity * entering)
        missed = np.maximum(swirl - np.interp(section.best_lift, lift, swirl), 0)
        return Element(swirl, turning, solidity * drag * speed**3 + missed**2, lift, diffusion)
