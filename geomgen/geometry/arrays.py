"""Small operations on arrays of points."""

from typing import Literal

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


def norm(vectors: Array) -> Array:
    """Return lengths along the last axis, several times faster than `np.linalg.norm` does."""
    return np.sqrt(np.einsum("...i,...i->...", vectors, vectors))


def cross(a: Array, b: Array) -> Array:
    """Return the cross product, faster than `np.cross` does on small arrays."""
    (ax, ay, az), (bx, by, bz) = ((v[..., 0], v[..., 1], v[..., 2]) for v in (a, b))
    return np.stack([ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx], axis=-1)


def slopes(values: Array) -> Array:
    """Return `np.gradient` along the first axis with second-order ends, but faster."""
    first = 4 * values[1] - 3 * values[0] - values[2]
    last = 3 * values[-1] - 4 * values[-2] + values[-3]
    return np.concatenate([first[None], values[2:] - values[:-2], last[None]]) / 2


def unit(vectors: Array) -> Array:
    """Scale the vectors along the last axis to length 1."""
    return vectors / norm(vectors)[..., None]


def arc_length(points: Array) -> Array:
    """Return the distance along a polyline, whose points run along the first axis."""
    steps = norm(points[1:] - points[:-1])
    return np.concatenate([np.zeros_like(steps[:1]), np.cumsum(steps, axis=0)])


def smoothstep(x: Array) -> Array:
    """Rise from 0 at x ≤ 0 to 1 at x ≥ 1, with no slope or curvature at either end."""
    x = np.clip(x, 0, 1)
    return x**3 * (10 - 15 * x + 6 * x**2)


def ease(x: Array) -> Array:
    """Rise from 0 at x ≤ 0 to 1 at x ≥ 1 as a cubic, with no slope at either end."""
    x = np.minimum(np.maximum(x, 0), 1)
    return x * x * (3 - 2 * x)


def smoothed(values: Array, padding: Literal["edge", "symmetric"] = "symmetric") -> Array:
    """Return the binomial mean of each value and the two on either side of it."""
    return np.convolve(np.pad(values, 2, padding), np.array([1, 4, 6, 4, 1]) / 16, "valid")


def zipped(*components: Array | float) -> Array:
    """Return points from their coordinates, which are broadcast against each other."""
    return np.stack(np.broadcast_arrays(*components), axis=-1)


def azimuth(points: Array) -> Array:
    """Return the angle θ of points (x, y, …) about the shaft, from −π to π."""
    return np.arctan2(points[..., 1], points[..., 0])


def on_circle(angles: Array) -> Array:
    """Return the points (x, y) of the unit circle at these angles in radians."""
    return np.stack([np.cos(angles), np.sin(angles)], axis=-1)


def cubic(xs: Array, ys: Array, x: Array) -> Array:
    """Interpolate rows `ys` at `x` through the four nearest of the rising `xs`."""
    near = np.clip(np.searchsorted(xs, x) - 2, 0, len(xs) - 4)[:, None] + np.arange(4)
    nodes, other = xs[near], ~np.eye(4, dtype=bool)
    above = np.where(other, (x[:, None] - nodes)[:, None, :], 1).prod(-1)
    below = np.where(other, nodes[:, :, None] - nodes[:, None, :], 1).prod(-1)
    return np.einsum("nk,nk...->n...", above / below, ys[near])


def signed_area(polygon: Array) -> float:
    """Return the area of a polygon (n, 2), which is positive if it runs counter-clockwise."""
    x, y = polygon.T
    return float(x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2


def counter_clockwise(polygon: Array) -> Array:
    """Return the polygon with its points in counter-clockwise order."""
    return polygon if signed_area(polygon) > 0 else polygon[::-1].copy()
