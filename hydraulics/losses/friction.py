"""Friction on walls and discs, leakage through wear rings, and the loss in bearings.

The formulas are attributed to Gülich (2007). We have not checked them against his book.
"""

import math

import numpy as np

from hydraulics.duty import GRAVITY, Liquid
from hydraulics.machine import Array, ring_clearance

RING_LENGTH = 0.12  # over its diameter; the middle of the usual 0.10 to 0.14


def plate_friction(velocity: float, length: float, roughness: float, viscosity: float) -> float:
    """Return cf = 0.136 / (−log(0.2 ε / L + 12.5 / Re))^2.15 of a turbulent flat plate.

    The arguments are in m/s, m, m of sand grain and m²/s. It holds from Re = 1e5. We use it down to
    1e4, and keep that value below. Schlichting's smooth plate has 0.0030 at Re = 1e7:

    >>> round(plate_friction(10, 1, 0, 1e-6), 4)
    0.003
    """
    reynolds = max(velocity * length / viscosity, 1e4)
    return float(0.136 / (-math.log10(0.2 * roughness / length + 12.5 / reynolds)) ** 2.15)


def disc_friction(omega: float, radius: float, roughness: float, liquid: Liquid) -> float:
    """Return the power in W that one side of a disc takes, k ρ ω³ r⁵.

    `omega` is in rad/s, and `radius` and `roughness` are in m. A smooth disc has k = 0.0255 Re^−0.2
    (s / r)^0.1, with Re = ω r² / ν. That holds for separate turbulent boundary layers, for which we
    know no range in figures. The side gap s = 0.05 r is our own estimate, and roughness raises k as
    it does `plate_friction`.
    """
    speed, viscosity = omega * radius, liquid.viscosity
    rough, smooth = (plate_friction(speed, radius, e, viscosity) for e in (roughness, 0))
    factor = 0.0255 * (speed * radius / viscosity) ** -0.2 * 0.05**0.1
    return float(factor * rough / smooth * liquid.density * omega**3 * radius**5)


def ring_leakage(
    head: Array, diameter: float, omega: float, viscosity: float, allowance: float = 0.0
) -> Array:
    """Return the flow in m³/s through a plain wear ring, π d s √(2 g H / (1.2 + λ L / 2s)).

    The arguments are in m, m, rad/s and m²/s, and s is the `ring_clearance` plus the `allowance`.
    In a smooth gap whose inner wall turns at u, λ = 0.316 Re^−0.25 (1 + 0.19 (u / c)²)^0.375, with
    Re = 2 s c / ν. The laminar 96 / Re is taken where it is larger, so no Re is out of range.
    """
    gap = ring_clearance(diameter) + allowance
    spouting = np.sqrt(2 * GRAVITY * np.maximum(head, 1e-9))
    velocity = 0.6 * spouting
    for _ in range(3):
        reynolds = 2 * gap * velocity / viscosity
        turning = (1 + 0.19 * (omega * diameter / 2 / velocity) ** 2) ** 0.375
        friction = np.maximum(96 / reynolds, 0.316 * reynolds**-0.25 * turning)
        velocity = spouting / np.sqrt(1.2 + friction * RING_LENGTH * diameter / (2 * gap))
    return np.asarray(math.pi * diameter * gap * velocity)


def mechanical_fraction(flow: float, speed: float) -> float:
    """Return the loss in bearings and seal over the BEP power, 0.0045 Q^−0.4 (1500 / n)^0.3.

    `flow` is in m³/s and `speed` in rpm. Our source states no range.

    >>> round(mechanical_fraction(0.05, 1500), 3)
    0.015
    """
    return float(0.0045 * flow**-0.4 * (1500 / speed) ** 0.3)


def interstage_fraction(nq: float) -> float:
    """Return the power that leaks through a stage's bush over that at the BEP, 2.2 / nq^1.8.

    Our source states no range.

    >>> round(interstage_fraction(15), 3)
    0.017
    """
    return float(2.2 / nq**1.8)
