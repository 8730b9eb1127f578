"""The views of a dimensioned drawing, in millimetres at full size."""

import math
from dataclasses import dataclass, field, replace

import numpy as np

from geomgen.geometry.arrays import Array, azimuth, on_circle, zipped
from geomgen.geometry.casings import axial, volute
from geomgen.geometry.rotors.bore import Bore
from geomgen.geometry.rotors.disc import DiscRotor
from geomgen.geometry.wall import rotated
from geomgen.pumps.protocol import Pump

LETTER = 1000 / 36  # the height of text in mm, for each metre of the rotor's diameter
CLOSED = ("metal", "blade")  # the layers whose lines are closed
_CIRCLE = on_circle(np.linspace(0, math.tau, 121))


@dataclass(frozen=True)
class Dimension:
    """A dimension runs along x or, if `upright`, along y. Its line lies at `level`."""

    start: tuple[float, float]
    end: tuple[float, float]
    level: float
    upright: bool
    prefix: str = ""

    @property
    def length(self) -> float:
        return abs(self.end[self.upright] - self.start[self.upright])

    def mirrored(self) -> "Dimension":
        """Return its mirror image in x = 0."""
        start, end = ((-x, y) for x, y in (self.start, self.end))
        level = -self.level if self.upright else self.level
        return replace(self, start=start, end=end, level=level)


@dataclass(frozen=True, eq=False)
class View:
    """A view has its `shapes` as lines by layer: metal, blade, edge, hidden and centre."""

    title: str
    shapes: dict[str, list[Array]]
    dimensions: list[Dimension] = field(default_factory=list)

    @property
    def bounds(self) -> Array:
        """Return the lowest and the highest (x, y)."""
        ends = [
            (d.level, y) if d.upright else (x, d.level)
            for d in self.dimensions
            for x, y in (d.start, d.end)
        ]
        points = np.vstack([*(line for lines in self.shapes.values() for line in lines), *ends])
        return np.array([points.min(axis=0), points.max(axis=0)])


def _across_shaft(profile: Array) -> Array:
    """Return points (r, z) as (x, y) in a meridional view, with the suction on the left."""
    return profile[..., ::-1] * [-1e3, 1e3]


def _both_halves(lines: list[Array]) -> list[Array]:
    return [line * [1, side] for line in lines for side in (1, -1)]


def meridional_view(pump: Pump) -> View:
    """Draw the rotor, with its diameters on both sides and its lengths above and below."""
    metal = list(map(_across_shaft, pump.rotor.metal()))
    blades = list(map(_across_shaft, pump.rotor.blade_outlines()))
    figures, points = pump.figures()["impeller"], np.vstack(metal + blades)
    (left, _), (right, top) = points.min(axis=0), points.max(axis=0)
    step, dimensions = 0.12 * top, []
    sides = {-1: ("hub", "eye", "neck"), 1: ("bore", "rear_ring", "outlet")}
    for side, keys in sides.items():
        radii = sorted({500 * size for key in keys if (size := figures.get(f"{key}_diameter_m"))})
        for i, radius in enumerate(r for r in radii if side > 0 or r < 0.999 * 500 * pump.diameter):
            miss = np.abs(points[:, 1] - radius)
            x = side * float((side * points[miss <= miss.min() + 1e-4 * top, 0]).max())
            level = float((right if side > 0 else left) + side * step * (i + 1))
            dimensions.append(Dimension((x, -radius), (x, radius), level, True, "Ø"))
    ends = points[points[:, 0].argmin()], points[points[:, 0].argmax()]
    first, second = ((float(x), -float(y)) for x, y in ends)
    dimensions.append(Dimension(first, second, float(-top - step), False))
    if not isinstance(pump.rotor, axial.HubbedRow):
        outlet = np.array([[pump.diameter / 2, z * figures["outlet_width_m"]] for z in (-0.5, 0.5)])
        if pump.row:
            outlet = np.array([wall.poles[-1] for wall in pump.row.meridian.walls])
        first, second = ((float(x), float(y)) for x, y in _across_shaft(outlet))
        dimensions.append(Dimension(first, second, float(top + step), False))
    shapes = {"metal": _both_halves(metal), "blade": _both_halves(blades)}
    axis = np.array([[left - step / 2, 0], [right + step / 2, 0]])
    return View("Meridional section", shapes | {"centre": [axis]}, dimensions)


def _bore(bore: Bore) -> Array:
    points = bore.diameter / 2 * _CIRCLE
    if bore.flat is not None:
        points[:, 1] = np.minimum(points[:, 1], bore.flat)
    if (slot := bore.keyway) is None:
        return points
    radius, half = bore.diameter / 2, slot.width / 2
    edge = math.asin(half / radius)
    angles = math.pi / 2 + np.linspace(edge, math.tau - edge, 91)
    arc, roof = radius * on_circle(angles), radius + slot.depth
    return np.vstack([arc, [half, roof], [-half, roof], arc[0]])


def _centre_lines(reach: float) -> list[Array]:
    return [np.array([[-reach, 0], [reach, 0]]), np.array([[0, -reach], [0, reach]])]


def plan_view(pump: Pump) -> View:
    """Draw the rotor from the suction, with each blade at the shroud, and hidden at the hub."""
    rotor = pump.rotor
    figures, radius = pump.figures()["impeller"], pump.diameter / 2
    edges = [figures[f"{key}_diameter_m"] / 2 * _CIRCLE for key in ("outlet", "eye", "hub")]
    blades, hidden = [], []
    if isinstance(rotor, DiscRotor):
        half, radii = rotor.hole_diameter / 2, np.array([figures["eye_diameter_m"] / 2, radius])
        side = zipped(np.sqrt(radii**2 - half * half), half, 0)
        turns = [(i + 0.5) * math.tau / rotor.holes for i in range(rotor.holes)]
        hidden = [rotated(side * [1, way, 1], turn) for turn in turns for way in (1, -1)]
    else:
        row = rotor.row
        for strip in (member.strips[member.side_index] for member in row.members):
            blades += row.all_round(_silhouette(strip) if row.closed else strip[:, -1])
            hidden += [] if row.closed else row.all_round(strip[:, 0])
    shapes = {"blade": blades, "edge": [*edges, _bore(rotor.bore)], "hidden": hidden}
    shapes["centre"], tip = _centre_lines(1.05 * radius), 1e3 * radius
    dimension = Dimension((-tip, 0), (tip, 0), -1.12 * tip, False, "Ø")
    return _seen_from_suction(pump, "Plan from the suction", shapes, [dimension])


def _silhouette(strip: Array) -> Array:
    """Return an axial blade seen along the shaft, from its extremes on each cylinder."""
    theta, rows = azimuth(strip), np.arange(strip.shape[1])
    first, last = theta.argmax(axis=0), theta.argmin(axis=0)
    tip, root = (strip[np.linspace(first[i], last[i], 25).round().astype(int), i] for i in (-1, 0))
    return np.vstack([strip[first, rows], tip, strip[last, rows][::-1], root[::-1]])


def casing_view(pump: Pump, casing: volute.VoluteShape) -> View:
    """Draw the passage in the middle plane of the scroll."""
    wetted, outlet = casing.wetted, casing.outlet

    def middle(grid: Array) -> Array:
        return grid[:, grid.shape[1] // 2]

    def pipe(grid: Array) -> Array:
        end = outlet.carried(grid[-1:], casing.discharge.length)
        return np.vstack([middle(part) for part in (grid, *outlet.grids(grid[-1]), end)])

    spiral, vanes = casing.cone.spiral, []
    start = np.vstack([zipped(*spiral.nose[::-1].T, 0), middle(wetted.scroll)])
    roof, floor = (casing.placed(pipe(grid)) for grid in (wetted.roof, wetted.floor))
    scroll = np.vstack([floor[::-1], casing.placed(start), roof])
    if casing.splitter:
        angles, heights = np.vstack(casing.splitter.sides).T
        vanes = [casing.placed(spiral.sections(angles).place(zipped(heights, 0)[:, None])[:, 0])]
    if casing.diffuser:
        row = casing.diffuser.row
        vanes = row.all_round(middle(row.strips[row.side_index]))
    shapes = {
        "metal": vanes,
        "edge": [scroll],
        "hidden": [pump.diameter / 2 * _CIRCLE, spiral.base_radius * _CIRCLE],
        "centre": _centre_lines(1.1 * spiral.base_radius),
    }
    (outer, face, _), inner = (1e3 * roof[-1]).tolist(), 1e3 * float(floor[-1, 0])
    base, low, high = 1e3 * spiral.base_radius, 1e3 * scroll.min(axis=0), 1e3 * scroll.max(axis=0)
    dimensions = [
        Dimension((inner, face), (outer, face), face + 0.15 * base, False, "Ø"),
        Dimension((0, 0), (outer, face), float(high[0]) + 0.2 * base, True),
        Dimension((-base, 0), (base, 0), float(low[1]) - 0.15 * base, False, "Ø"),
    ]
    if not outlet.angle:
        dimensions.append(Dimension((0, 0), ((inner + outer) / 2, face), face + 0.35 * base, False))
    return _seen_from_suction(pump, "Casing passage", shapes, dimensions)


def _seen_from_suction(
    pump: Pump, title: str, shapes: dict[str, list[Array]], dimensions: list[Dimension]
) -> View:
    """Return a view of shapes in m and dimensions in mm, mirrored for clockwise rotation."""
    hand = -1 if pump.spec.duty.rotation == "cw" else 1
    scale = [1e3 * hand, 1e3]
    layers = {name: [line[:, :2] * scale for line in found] for name, found in shapes.items()}
    return View(title, layers, [d.mirrored() if hand < 0 else d for d in dimensions])


def sheet_views(pump: Pump) -> list[View]:
    """Return the views of the rotor, and of any volute."""
    casing = [casing_view(pump, pump.casing)] if isinstance(pump.casing, volute.VoluteShape) else []
    return [meridional_view(pump), plan_view(pump), *casing]
