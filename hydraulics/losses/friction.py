"""Losses to roughness, clearance and bearings, as Gülich gives them for turbulent flow."""

import math

import numpy as np

from hydraulics.duty import GRAVITY, Liquid
from hydraulics.machine import Array, ring_clearance

RING_LENGTH = 0.12  # over its diameter


def plate_friction(velocity: float, length: float, roughness: float, viscosity: float) -> float:
    """cf = 0.136 / (−log(0.2 ε / L + 12.5 / Re))^2.15 of a flat plate, for Re from 1e5.

    Below that it keeps its value. Schlichting's smooth plate has 0.0030 at Re = 1e7:

    >>> round(plate_friction(10, 1, 0, 1e-6), 4)
    0.003
    """
    reynolds = max(velocity * length / viscosity, 1e4)
    return float(0.136 / (-math.log10(0.2 * roughness / length + 12.5 / reynolds)) ** 2.15)


def disc_friction(omega: float, radius: float, roughness: float, liquid: Liquid) -> float:
    """The power in W of one side of a disc: k ρ ω³ r⁵, with k = 0.0255 Re^−0.2 (s / r)^0.1.

    The side gap s is taken as 0.05 r, and roughness raises k as it does a plate's friction.
    """
    speed, viscosity = omega * radius, liquid.viscosity
    rough, smooth = (plate_friction(speed, radius, e, viscosity) for e in (roughness, 0))
    factor = 0.0255 * (speed * radius / viscosity) ** -0.2 * 0.05**0.1
    return float(factor * rough / smooth * liquid.density * omega**3 * radius**5)


def ring_leakage(head: Array, diameter: float, omega: float, viscosity: float) -> Array:
    """The flow in m³/s through a plain wear ring under a head in m.

    c = √(2 g H / (1.2 + λ L / 2s)), with λ of a smooth gap whose inner wall turns.
    """
    gap = ring_clearance(diameter)
    spouting = np.sqrt(2 * GRAVITY * np.maximum(head, 1e-9))
    velocity = 0.6 * spouting
    for _ in range(3):
        reynolds = 2 * gap * velocity / viscosity
        turning = (1 + 0.19 * (omega * diameter / 2 / velocity) ** 2) ** 0.375
        friction = np.maximum(96 / reynolds, 0.316 * reynolds**-0.25 * turning)
        velocity = spouting / np.sqrt(1.2 + friction * RING_LENGTH * diameter / (2 * gap))
    return np.asarray(math.pi * diameter * gap * velocity)


def mechanical_fraction(flow: float, speed: float) -> float:
    """Bearings and seal over the power at the best point: 0.0045 (1 / Q)^0.4 (1500 / n)^0.3.

    >>> round(mechanical_fraction(0.05, 1500), 3)
    0.015
    """
    return float(0.0045 * flow**-0.4 * (1500 / speed) ** 0.3)
