"""Triangles in a plane that keep to a given border."""

from collections import deque
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components
from scipy.spatial import Delaunay, KDTree

from geomgen.geometry.arrays import Array, norm

Indices = NDArray[np.int64]

_CLEARANCE = 0.4  # of a grid point from the border
_DEEP = 2.0  # so far from it, a point's eight neighbours are all kept


class BorderError(Exception):
    """The border crosses itself, or leaves a gap."""


def fill(border: Array, segments: Indices, counts: tuple[int, int]) -> tuple[Array, Indices]:
    """Return the grid points inside a border, and the triangles on the border's points and those.

    Cells far from the border are simply halved, and only the rest needs a triangulation.
    """
    grid, room = _grid_inside(border, segments, counts)
    every, (x, y) = np.vstack([border, grid]), grid.astype(int).T
    number, deep = np.zeros(np.add(counts, 1), dtype=np.int64), np.zeros(np.add(counts, 1), bool)
    number[x, y], deep[x, y] = len(border) + np.arange(len(grid)), room >= _DEEP
    i, j = np.nonzero(deep[:-1, :-1] | deep[1:, :-1] | deep[1:, 1:] | deep[:-1, 1:])
    cells = np.stack([number[i, j], number[i + 1, j], number[i + 1, j + 1], number[i, j + 1]], -1)
    inwards = np.stack([cells[:, [1, 2, 3, 0]], cells], axis=-1).reshape(-1, 2)
    shore = inwards[~_among(inwards @ [1, len(every)], inwards @ [len(every), 1])]
    needed = np.concatenate([np.ones(len(border), bool), room < _DEEP])
    renumbered = (np.cumsum(needed) - 1)[np.vstack([segments, shore])]
    kept = np.flatnonzero(needed)[triangulate(every[needed], renumbered)]
    return grid, np.vstack([kept, cells[:, [0, 1, 3, 1, 2, 3]].reshape(-1, 3)])


def _among(values: NDArray[Any], known: NDArray[Any]) -> NDArray[np.bool_]:
    """Return what `np.isin` does, several times faster."""
    known = np.append(np.sort(known), -1)
    return np.asarray(known[np.searchsorted(known[:-1], values)] == values)


def _grid_inside(border: Array, segments: Indices, counts: tuple[int, int]) -> tuple[Array, Array]:
    """Return the whole-numbered points under `counts` well inside, and the room round each."""
    start, end = border[segments.T]
    xs, found = np.arange(1.0, counts[0]), [np.zeros((0, 2))]
    for y in range(1, counts[1]):
        crossing = (start[:, 1] < y) != (end[:, 1] < y)
        a, b = start[crossing], end[crossing]
        at = np.sort(a[:, 0] + (y - a[:, 1]) * (b[:, 0] - a[:, 0]) / (b[:, 1] - a[:, 1]))
        inside = xs[np.searchsorted(at, xs) % 2 == 1]
        found.append(np.column_stack([inside, np.full(len(inside), y)]))
    points = np.concatenate(found)
    if len(points) == 0:
        return points, np.zeros(0)
    steps = np.ceil(4 * norm(end - start)).astype(int) + 1
    owner = np.repeat(np.arange(len(steps)), steps)
    fraction = (np.arange(len(owner)) - (np.cumsum(steps) - steps)[owner]) / steps[owner]
    dense = start[owner] + fraction[:, None] * (end - start)[owner]
    room = KDTree(dense).query(points, distance_upper_bound=_DEEP)[0]
    return points[room >= _CLEARANCE], room[room >= _CLEARANCE]


def triangulate(points: Array, segments: Indices) -> Indices:
    """Return the counter-clockwise triangles on the left of closed loops of segments."""
    low, high = points.min(axis=0), points.max(axis=0)
    frame = (low + high) / 2 + (high - low).max() * np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]])
    # A slight shear breaks the ties between the four corners of a grid's cell.
    every = np.vstack([points, frame]) @ np.array([[1, 0], [0.01, 1]])
    triangles, count = Delaunay(every).simplices.astype(np.int64), len(every)
    walls = segments @ [count, 1]

    def sides() -> tuple[Indices, Indices]:
        ahead = triangles[:, [1, 2, 0]]
        return (triangles * count + ahead).ravel(), (ahead * count + triangles).ravel()

    if len(missing := segments[~_among(walls, sides()[0])]):
        triangles = _with_segments(every, triangles, missing)
    own, opposite = sides()
    order = np.argsort(own)
    twin = order[np.minimum(np.searchsorted(own, opposite, sorter=order), len(own) - 1)]
    left, right = _among(own, walls), _among(opposite, walls)
    open_side = np.flatnonzero((own[twin] == opposite) & ~left & ~right)
    links = coo_array(
        (np.ones(len(open_side)), (open_side // 3, twin[open_side] // 3)), (len(triangles),) * 2
    )
    region = connected_components(links, directed=False)[1]
    kept = triangles[np.isin(region, region[np.flatnonzero(left) // 3])]
    if left.sum() != len(walls) or kept.max() >= len(points):
        raise BorderError
    return kept


def _with_segments(points: Array, triangles: Indices, segments: Indices) -> Indices:
    """Flip the sides that cross each segment until it is a side itself (Sloan 1993)."""
    xy = points.tolist()
    apex = {
        (a, b): c
        for corners in ([0, 1, 2], [1, 2, 0], [2, 0, 1])
        for a, b, c in triangles[:, corners].tolist()
    }

    def turn(a: int, b: int, c: int) -> float:
        (ax, ay), (bx, by), (cx, cy) = xy[a], xy[b], xy[c]
        return float((bx - ax) * (cy - ay) - (by - ay) * (cx - ax))

    def crosses(a: int, b: int, c: int, d: int) -> bool:
        return turn(a, b, c) * turn(a, b, d) < 0 and turn(c, d, a) * turn(c, d, b) < 0

    for start, end in segments.tolist():
        first = (side for side, far in apex.items() if far == start and crosses(start, end, *side))
        waiting = deque([side] if (side := next(first, None)) else [])
        while waiting and (far := apex.get(waiting[-1][::-1], end)) != end:
            a, b = waiting[-1]
            waiting.append((a, far) if turn(start, end, far) > 0 else (far, b))
        for _ in range(20 * len(waiting) ** 2):
            if not waiting:
                break
            a, b = waiting.popleft()
            c, d = apex[a, b], apex[b, a]
            if not crosses(a, b, c, d):
                waiting.append((a, b))
                continue
            del apex[a, b], apex[b, a]
            apex |= {(a, d): c, (d, c): a, (c, a): d, (d, b): c, (b, c): d, (c, d): b}
            if crosses(start, end, c, d):
                waiting.append((c, d))
    return np.array([(a, b, c) for (a, b), c in apex.items() if a < b and a < c], dtype=np.int64)
