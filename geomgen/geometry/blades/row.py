"""A row of blades between two walls, as grids of points: the sides and their root fillets."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from geomgen.errors import InputError
from geomgen.geometry.arrays import Array, azimuth, cubic, unit
from geomgen.geometry.blades.blade import Blade
from geomgen.geometry.blades.fillet import RowError, root_fillet
from geomgen.geometry.meridian import Meridian
from geomgen.geometry.wall import Wall, meridional, rotated, turned
from hydraulics.errors import mm

_SIDE_ROWS = 9
_MAX_STRAY = 4e-5  # well under the gap that sewing closes
# Fractions of the usual fillet radius, of which the automatic one is the first that fits.
_FILLET_FRACTIONS = (1, 0.7, 0.5, 0.35, 0.2)


@dataclass(frozen=True, eq=False)
class BladeRow:
    """A row holds one of its blades as strips (station, row, xyz), from the hub to the shroud.

    Neighbouring strips share a row. The stations run from the trailing edge along the side that
    faces −θ, round the nose at `u` = 0, and back. Every row starts and ends on the outlet, or at
    one point of a round trailing edge. The first row lies on the hub and the last on the shroud,
    which for a `free_tip` is only the surface that the tips sweep.
    """

    blades: int
    meridian: Meridian
    blade: Blade
    fillet_radius: float
    free_tip: bool
    u: Array
    strips: tuple[Array, ...]
    splitters: tuple["BladeRow", ...] = ()  # rows of shorter blades, in the order of their θ

    @property
    def members(self) -> tuple["BladeRow", ...]:
        """Return the full blade and its splitters."""
        return (self, *self.splitters)

    @property
    def passages(self) -> list[tuple["BladeRow", "BladeRow", float]]:
        """Return each blade of one pitch, the next in θ, and the turn that places the next."""
        last = self.members[-1], self, self.pitch
        return [*((a, b, 0.0) for a, b in pairwise(self.members)), last]

    def all_round(self, points: Array) -> list[Array]:
        """Return a copy of the first blade's points (x, y, z) for every blade."""
        return [rotated(points, i * self.pitch) for i in range(self.blades)]

    @property
    def pitch(self) -> float:
        return math.tau / self.blades

    @property
    def closed(self) -> bool:
        """Return whether the blades end inside the passage."""
        return self.blade.tail is not None

    @property
    def walls(self) -> tuple[Wall, ...]:
        """Return the walls on which the blades stand."""
        return self.meridian.walls[: 1 if self.free_tip else 2]

    @property
    def side_index(self) -> int:
        """Return the index of the strip that is no fillet."""
        return int(self.fillet_radius > 0)

    @property
    def breaks(self) -> list[int]:
        """Return the stations at both ends, and between the sides, the nose and a round tail."""
        nose, tail = self.blade.nose, self.blade.tail
        fractions = [nose] if tail is None else [nose, 1 - 3 * tail]
        last = len(self.u) - 1
        ends = [*(int(np.searchsorted(self.u, self.blade.parameter(x))) for x in fractions), last]
        return [*(last - end for end in ends[::-1]), *ends]

    def border(self, wall: Wall) -> Array:
        """Return the point of each station where the blade meets a wall."""
        return self.strips[0][:, 0] if wall is self.meridian.hub else self.strips[-1][:, -1]

    def lead_in(self, wall: Wall, fractions: Array) -> Array:
        """Return points (θ, t) of a parabola that parts two passages, from the root to the eye."""
        nose = len(self.u) // 2
        before, (theta, t), after = wall.parameters(self.border(wall))[nose - 1 : nose + 2]
        scale = np.array([wall.point(t)[0], np.linalg.norm(wall.point(t, 1))])
        along = unit((after - before) * scale)
        heading = unit(np.array([along[1], -along[0]]) + np.array([0, -1.5])) / scale
        shift = float(np.clip(heading[0] / -heading[1] * t / 2, -0.5, 0.5))
        return np.stack([theta + shift * fractions * (2 - fractions), t * (1 - fractions)], axis=-1)

    def flanks(self, wall: Wall) -> tuple[Array, Array]:
        """Return (θ, t) of the root's sides towards −θ and +θ, each from its foremost point on."""
        root = wall.parameters(self.border(wall))
        if self.closed:
            ring = np.roll(root[:-1], -int(root[:-1, 1].argmax()), axis=0)
            root = np.vstack([ring, ring[:1]])
        first = int(root[:, 1].argmin())
        return root[first::-1], root[first:]


def fit_row(
    grid: Callable[[float], BladeRow],
    usual: float,
    pinned: float | None,
    what: str,
    mend: str,
    keys: str,
) -> BladeRow:
    """Return the row with the pinned fillet, or with the largest automatic one that fits.

    `grid` makes the row for a fillet's radius. If none fits, the error names `what` does not, and
    gives the `mend` and its `keys`.
    """
    radii = [fraction * usual for fraction in _FILLET_FRACTIONS]
    causes = []
    for radius in radii if pinned is None else [pinned, *(r for r in radii if r < pinned)]:
        try:
            row = grid(radius)
            break
        except RowError as error:
            causes.append(str(error))
    else:
        keys += " manufacturing.process"
        raise InputError(f"{what} do not fit, as {causes[-1]}", mend, keys=keys)
    if pinned is not None and causes:
        cause = f"impeller.fillet_radius = {mm(pinned)} does not fit, as {causes[0]}"
        key = "impeller.fillet_radius"
        raise InputError(cause, f"{mm(radius)} does", keys=key, value=pinned, limit=radius)
    return row


def grid_row(
    blade: Blade, meridian: Meridian, blades: int, fillet_radius: float, free_tip: bool = False
) -> BladeRow:
    """Roll a ball of the fillet's radius along the roots, and cut open blades off at the outlet.

    Where a spline through a root would stray from its wall, the stations are set closer.
    """
    for spacing in (1.0, 0.5, 0.25):
        u, strips = _grid(blade, meridian, fillet_radius, free_tip, spacing)
        row = BladeRow(blades, meridian, blade, fillet_radius, free_tip, u, tuple(strips))
        _demand_clear_roots(row)
        if max(_stray(row, wall) for wall in meridian.walls) < _MAX_STRAY:
            return row
    raise RowError("a root bends too sharply")


def _stray(row: BladeRow, wall: Wall) -> float:
    """Return how far a root leaves its wall between the stations, over the row's radius."""
    between = cubic(row.u, row.border(wall), (row.u[1:] + row.u[:-1]) / 2)
    heights = wall.project(meridional(between))[1]
    return float(np.abs(heights).max() / row.meridian.shroud.poles[:, 0].max())


def _grid(
    blade: Blade, meridian: Meridian, radius: float, free_tip: bool, spacing: float
) -> tuple[Array, list[Array]]:
    """Return `BladeRow.u` and `BladeRow.strips` for fillets of this radius."""
    u = w = _stations(blade, spacing * (1.0 if blade.tail is None else 0.7))
    if blade.tail is None:
        past = np.linspace(1, math.sqrt(min(blade.reach, 1.45)), 12)[1:]
        w = np.concatenate([-past[::-1], _stations(blade, 0.4 * spacing), past])
    hub_span, hub_fillet = root_fillet(blade, meridian.hub, w, radius)
    shroud_span, shroud_fillet = root_fillet(blade, meridian.shroud, w, 0 if free_tip else radius)
    if (shroud_span - hub_span)[np.abs(w) <= 1].min() < 0.08:
        raise RowError("the fillets leave no side to the blades")
    span = hub_span[:, None] + np.outer(shroud_span - hub_span, np.linspace(0, 1, _SIDE_ROWS))
    strips = [blade.surface(w[:, None], span)]
    if radius > 0:
        strips = [hub_fillet[:, ::-1], *strips, *([] if free_tip else [shroud_fillet])]
    if blade.tail is not None:
        return u, [np.concatenate([strip[:-1], strip[:1]]) for strip in strips]
    cut = ([_cut(w, row, u, meridian) for row in strip.swapaxes(0, 1)] for strip in strips)
    return u, [np.stack(rows, axis=1) for rows in cut]


def with_splitters(row: BladeRow, blade: Blade, each: int) -> BladeRow:
    """Return the row with `each` shorter blades evenly spaced in every passage."""
    short = grid_row(blade, row.meridian, row.blades, row.fillet_radius, row.free_tip)
    turns = [row.pitch * i / (each + 1) for i in range(1, each + 1)]
    splitters = (replace(short, strips=tuple(rotated(s, a) for s in short.strips)) for a in turns)
    row = replace(row, splitters=tuple(splitters))
    for wall in row.walls:
        for first, second, turn in row.passages:
            ahead, behind = first.flanks(wall)[1], second.flanks(wall)[0]
            t = np.linspace(max(ahead[0, 1], behind[0, 1]), 1, 25)
            gap = np.interp(t, *behind.T[::-1]) + turn - np.interp(t, *ahead.T[::-1])
            if gap.min() < 0.05 * turns[0]:
                raise RowError("the roots of blades and splitters meet")
    return row


def _stations(blade: Blade, coarseness: float) -> Array:
    """Return values of w from −1 to 1, crowded at the edges and where their rounding ends."""

    def near(w: Array, end: float) -> Array:
        return np.minimum(0.035 * end + 0.16 * w, 0.12 * end + 0.18 * np.abs(w - 0.9 * end))

    w = np.linspace(0, 1, 2001)
    spacing = np.minimum(near(w, blade.parameter(blade.nose)), 0.055 - 0.03 * w)
    if blade.tail is not None:
        spacing = np.minimum(spacing, 2 * near(1 - w, blade.parameter(blade.tail)))
    count = np.cumsum(1 / (coarseness * spacing)) * w[1]
    half = np.interp(np.linspace(count[0], count[-1], math.ceil(count[-1]) + 1), count, w)
    return np.concatenate([-half[:0:-1], half])


def _cut(w: Array, row: Array, u: Array, meridian: Meridian) -> Array:
    """Sample a row at `u`, stretched so that both its ends lie on the outlet's cylinder or cone."""
    past = meridian.past_outlet(meridional(row))
    ends = []
    for side in (slice(len(w) // 2, None, -1), slice(len(w) // 2, None)):
        crossing = int(np.argmax(past[side] > 0))
        if crossing < 4:
            raise RowError("a blade is too thick to end on the outlet diameter")
        near = slice(crossing - 2, crossing + 2)
        if len(past[side][near]) < 4:
            near = slice(-4, None)
        ends.append(abs(cubic(past[side][near], w[side][near], np.zeros(1))[0]))
    cut = cubic(w, row, u * (1 + (np.where(u < 0, *ends) - 1) * u * u))
    tips = cut[[0, -1]]
    left = meridian.past_outlet(meridional(tips))
    cut[[0, -1]] -= left[:, None] * turned(meridian.outlet_normal, azimuth(tips))
    return cut


def _demand_clear_roots(row: BladeRow) -> None:
    """Refuse roots that leave their wall, meet the next blade's or fold over."""
    for wall in row.meridian.walls:
        t = wall.parameters(row.border(wall))[:, 1]
        if t.min() < 0.01 or (row.closed and t.max() > 0.99):
            raise RowError("a root reaches past the end of its wall")
    for wall in row.walls:
        behind, ahead = row.flanks(wall)
        if any((np.diff(flank[:, 1]) <= 0).any() for flank in (behind, ahead)):
            raise RowError("a root folds over itself")
        widths = ahead[:, 0] - np.interp(ahead[:, 1], behind[:, 1], behind[:, 0])
        if widths.max() > (0.8 if row.closed else 0.97) * row.pitch:
            raise RowError("the roots of neighbouring blades meet")
    for strip in row.strips:
        steps = np.diff(strip, axis=0)
        if ((steps[:, 1:] * steps[:, :-1]).sum(-1) <= 0).any():
            raise RowError("a blade's skin folds over itself")
