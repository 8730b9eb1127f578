"""Small operations on arrays of points."""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


def norm(vectors: Array) -> Array:
    """Lengths along the last axis, several times faster than by `np.linalg.norm`."""
    return np.asarray(np.sqrt(np.einsum("...i,...i->...", vectors, vectors)))


def cross(a: Array, b: Array) -> Array:
    """Like `np.cross`, and faster on small arrays."""
    (ax, ay, az), (bx, by, bz) = ((v[..., 0], v[..., 1], v[..., 2]) for v in (a, b))
    return np.stack([ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx], axis=-1)


def slopes(values: Array) -> Array:
    """`np.gradient` along the first axis with second-order ends, and faster on small arrays."""
    first = 4 * values[1] - 3 * values[0] - values[2]
    last = 3 * values[-1] - 4 * values[-2] + values[-3]
    return np.concatenate([first[None], values[2:] - values[:-2], last[None]]) / 2


def unit(vectors: Array) -> Array:
    """Scale the vectors along the last axis to length 1."""
    return np.asarray(vectors / norm(vectors)[..., None])


def arc_length(points: Array) -> Array:
    """Distance along a polyline from its first point. The points run along the first axis."""
    steps = norm(points[1:] - points[:-1])
    return np.concatenate([np.zeros_like(steps[:1]), np.cumsum(steps, axis=0)])


def smoothstep(x: Array) -> Array:
    """Rise from 0 at x ≤ 0 to 1 at x ≥ 1, with no slope or curvature at either end."""
    x = np.clip(x, 0, 1)
    return np.asarray(x**3 * (10 - 15 * x + 6 * x**2))


def cubic(xs: Array, ys: Array, x: Array) -> Array:
    """Interpolate rows `ys` at `x` through the four nearest of the rising `xs`."""
    near = np.clip(np.searchsorted(xs, x) - 2, 0, len(xs) - 4)[:, None] + np.arange(4)
    nodes, other = xs[near], ~np.eye(4, dtype=bool)
    above = np.where(other, (x[:, None] - nodes)[:, None, :], 1).prod(-1)
    below = np.where(other, nodes[:, :, None] - nodes[:, None, :], 1).prod(-1)
    return np.asarray(np.einsum("nk,nk...->n...", above / below, ys[near]))


def signed_area(polygon: Array) -> float:
    """Positive if its points (n, 2) run counter-clockwise."""
    x, y = polygon.T
    return float(x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2


def counter_clockwise(polygon: Array) -> Array:
    return polygon if signed_area(polygon) > 0 else polygon[::-1].copy()
