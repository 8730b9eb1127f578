"""The cross-section of a volute: an arch on a base of fixed width.

Half an arch runs from its crown along a flat top, round a corner and down a straight flank to the
base. Points are (height above the base, distance from the mid-plane) in metres. The shapes are our
own.
"""

import math

import numpy as np

from hydraulics.arrays import Array

# The flare of the flanks in degrees, and the corner radius as a fraction of the largest that fits.
SECTIONS = {"round": (35.0, 1.0), "trapezoid": (20.0, 0.4), "rectangle": (0.0, 0.25)}

# Shallow arches of every section are flat-topped, so that the spiral leaves the tongue gently.
_SHALLOW_ROUNDNESS = 0.15


def half_arches(section: str, width: float, heights: Array, count: int = 81) -> Array:
    """Return half an arch for each height, as an array (heights, count, 2) from crown to base.

    The points are spaced by a blend of length and turning, so they crowd into the corner.
    """
    degrees, roundness = SECTIONS[section]
    flare, half = math.radians(degrees), width / 2
    sin, cos = math.sin(flare), math.cos(flare)
    height = np.maximum(heights, 1e-12 * width)[:, None]

    through_base = (height**2 + half**2) / (2 * height)
    between_flanks = (half * cos + height * sin) / (1 + sin)
    largest = np.where(height * cos < half * (1 + sin), through_base, between_flanks)
    depth = np.minimum(height / (1.5 * half), 1)
    fraction = _SHALLOW_ROUNDNESS + (roundness - _SHALLOW_ROUNDNESS) * depth**2 * (3 - 2 * depth)
    radius = fraction * largest

    to_base = 2 * np.arcsin(np.sqrt(np.minimum(height / (2 * radius), 1)))
    turn = np.minimum(to_base, flare + np.pi / 2)
    flank = np.maximum(height - radius * (1 + sin), 0) / cos
    top = np.maximum(half + flank * sin - radius * np.sin(turn), 0)

    corner = turn * (radius + 0.25 * (half + height))  # its length, and a weight for its turning
    along = np.linspace(0, 1, count) * (top + corner + flank)
    angle = turn * np.clip((along - top) / corner, 0, 1)
    down = np.maximum(along - top - corner, 0)
    x = heights[:, None] - 2 * radius * np.sin(angle / 2) ** 2 - down * cos
    z = np.minimum(along, top) + radius * np.sin(angle) - down * sin
    x[:, -1], z[:, -1] = 0, half
    return np.stack([np.maximum(x, 0), z], axis=-1)


def arch_area(halves: Array) -> Array:
    """Return the area of the whole arches to which these halves belong.

    A rectangle of 4 by 5 loses (4 - π) ρ²/2 to its two corners of radius 0.5:

    >>> round(float(arch_area(half_arches("rectangle", 4.0, np.array([5.0])))[0]), 2)
    19.89
    """
    return np.asarray(-2 * np.trapezoid(halves[..., 1], halves[..., 0]))


def swirl_capacity(halves: Array, base_radius: float) -> Array:
    """Return ∫ b/r dr over arches that stand at `base_radius`: their flow per unit of r·cu."""
    return np.asarray(-2 * np.trapezoid(halves[..., 1], np.log(base_radius + halves[..., 0])))
