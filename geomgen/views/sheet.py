"""The views of a dimensioned drawing, in millimetres at full size."""

import math
from dataclasses import dataclass, field

import numpy as np

from geomgen.geometry.arrays import Array
from geomgen.geometry.casings.axial import HubbedRow
from geomgen.geometry.casings.volute import VoluteShape
from geomgen.geometry.rotors.bore import Bore
from geomgen.geometry.rotors.disc import DiscRotor
from geomgen.geometry.wall import rotated
from geomgen.pumps.protocol import Pump
from geomgen.views.sections import rotor_blades, rotor_metal

LETTER = 1000 / 36  # the height of text in mm, for each metre of the rotor's diameter
CLOSED = ("metal", "blade")  # the layers whose lines are closed
_AROUND = np.linspace(0, math.tau, 121)


@dataclass(frozen=True)
class Dimension:
    """Between two points, along x or, if `upright`, along y. Its line lies at `level`."""

    start: tuple[float, float]
    end: tuple[float, float]
    level: float
    upright: bool
    prefix: str = ""

    @property
    def length(self) -> float:
        return abs(self.end[self.upright] - self.start[self.upright])


@dataclass(frozen=True, eq=False)
class View:
    """`shapes` are lines by layer: metal, blade, edge, hidden and centre."""

    title: str
    shapes: dict[str, list[Array]]
    dimensions: list[Dimension] = field(default_factory=list)

    @property
    def bounds(self) -> Array:
        """The lowest and the highest (x, y)."""
        ends = [
            (d.level, p[1]) if d.upright else (p[0], d.level)
            for d in self.dimensions
            for p in (d.start, d.end)
        ]
        points = np.vstack([*(line for lines in self.shapes.values() for line in lines), *ends])
        return np.array([points.min(axis=0), points.max(axis=0)])


def across_shaft(profile: Array) -> Array:
    """(x, y) in a meridional view of points (r, z): the suction is on the left."""
    return np.asarray(profile[..., ::-1] * [-1e3, 1e3])


def meridional_view(pump: Pump) -> View:
    """The rotor, with its diameters on both sides and its lengths above."""
    metal, blades = (
        [across_shaft(p) for p in found]
        for found in (rotor_metal(pump.rotor), rotor_blades(pump.rotor))
    )
    figures, points = pump.figures()["impeller"], np.vstack(metal + blades)
    (left, _), (right, top) = points.min(axis=0), points.max(axis=0)
    step, dimensions = 0.12 * top, []
    sides = {
        -1: ("hub_diameter_m", "eye_diameter_m", "neck_diameter_m"),
        1: ("bore_diameter_m", "rear_ring_diameter_m", "outlet_diameter_m"),
    }
    for side, keys in sides.items():
        radii = sorted({500 * figures[key] for key in keys if figures.get(key)})
        for i, radius in enumerate(r for r in radii if side > 0 or r < 0.999 * 500 * pump.diameter):
            miss = np.abs(points[:, 1] - radius)
            x = side * float((side * points[miss <= miss.min() + 1e-4 * top, 0]).max())
            level = float((right if side > 0 else left) + side * step * (i + 1))
            dimensions.append(Dimension((x, -radius), (x, radius), level, True, "Ø"))
    ends = points[points[:, 0].argmin()], points[points[:, 0].argmax()]
    first, second = ((float(x), -float(y)) for x, y in ends)
    dimensions.append(Dimension(first, second, float(-top - step), False))
    if not isinstance(pump.rotor, HubbedRow):
        outlet = np.array([[pump.diameter / 2, z * figures["outlet_width_m"]] for z in (-0.5, 0.5)])
        if pump.row:
            outlet = np.array([wall.poles[-1] for wall in pump.row.meridian.walls])
        first, second = ((float(x), float(y)) for x, y in across_shaft(outlet))
        dimensions.append(Dimension(first, second, float(top + step), False))
    shapes = {
        name: [p * [1, side] for p in found for side in (1, -1)]
        for name, found in (("metal", metal), ("blade", blades))
    }
    axis = np.array([[left - step / 2, 0], [right + step / 2, 0]])
    return View("Meridional section", shapes | {"centre": [axis]}, dimensions)


def _circle(radius: float) -> Array:
    return radius * np.stack([np.cos(_AROUND), np.sin(_AROUND)], axis=-1)


def _bore(bore: Bore) -> Array:
    points = _circle(bore.diameter / 2)
    if bore.flat is not None:
        points[:, 1] = np.minimum(points[:, 1], bore.flat)
    if (slot := bore.keyway) is None:
        return points
    radius, half = bore.diameter / 2, slot.width / 2
    angles = math.pi / 2 + np.linspace(
        math.asin(half / radius), math.tau - math.asin(half / radius), 91
    )
    arc, roof = radius * np.stack([np.cos(angles), np.sin(angles)], axis=-1), radius + slot.depth
    return np.vstack([arc, [half, roof], [-half, roof], arc[0]])


def _centre_lines(reach: float) -> list[Array]:
    return [np.array([[-reach, 0], [reach, 0]]), np.array([[0, -reach], [0, reach]])]


def plan_view(pump: Pump) -> View:
    """The rotor from the suction: each blade at the shroud, and hidden at the hub."""
    rotor = pump.rotor
    figures, radius = pump.figures()["impeller"], pump.diameter / 2
    edges = [_circle(figures[f"{key}_diameter_m"] / 2) for key in ("outlet", "eye", "hub")]
    blades, hidden = [], []
    if isinstance(rotor, DiscRotor):
        half = rotor.hole_diameter / 2
        side = np.array(
            [
                [math.sqrt(r * r - half * half), half, 0]
                for r in (figures["eye_diameter_m"] / 2, radius)
            ]
        )
        turns = [(i + 0.5) * math.tau / rotor.holes for i in range(rotor.holes)]
        hidden = [rotated(side * [1, way, 1], turn) for turn in turns for way in (1, -1)]
    else:
        row = rotor.row
        for strip in (member.strips[member.side_index] for member in row.members):
            turns = (row.pitch * np.arange(row.blades)).tolist()
            if row.closed:
                blades += [rotated(_silhouette(strip), turn) for turn in turns]
            else:
                blades += [rotated(strip[:, -1], turn) for turn in turns]
                hidden += [rotated(strip[:, 0], turn) for turn in turns]
    shapes = {"blade": blades, "edge": [*edges, _bore(rotor.bore)], "hidden": hidden}
    tip = 1e3 * radius
    dimension = Dimension((-tip, 0), (tip, 0), -1.12 * tip, False, "Ø")
    return _seen_from_suction(
        pump,
        "Plan from the suction",
        shapes | {"centre": _centre_lines(1.05 * radius)},
        [dimension],
    )


def _silhouette(strip: Array) -> Array:
    """Of an axial blade along the shaft: its foremost and its hindmost point on each cylinder."""
    theta, rows = np.arctan2(strip[..., 1], strip[..., 0]), np.arange(strip.shape[1])
    first, last = theta.argmax(axis=0), theta.argmin(axis=0)
    tip, root = (
        strip[np.linspace(first[row], last[row], 25).round().astype(int), row] for row in (-1, 0)
    )
    return np.vstack([strip[first, rows], tip, strip[last, rows][::-1], root[::-1]])


def casing_view(pump: Pump, casing: VoluteShape) -> View:
    """The passage in the middle plane of the scroll."""
    wetted, outlet = casing.wetted, casing.outlet

    def middle(grid: Array) -> Array:
        return grid[:, grid.shape[1] // 2]

    def pipe(grid: Array) -> Array:
        end = outlet.carried(grid[-1:], casing.discharge.length)
        return np.vstack([middle(part) for part in (grid, *outlet.grids(grid[-1]), end)])

    spiral = casing.cone.spiral
    nose = np.column_stack([spiral.nose, np.zeros(3)])
    roof, floor = (casing.placed(pipe(grid)) for grid in (wetted.roof, wetted.floor))
    scroll = np.vstack(
        [floor[::-1], casing.placed(np.vstack([nose[::-1], middle(wetted.scroll)])), roof]
    )
    vanes = []
    if casing.splitter:
        angles, heights = np.vstack(casing.splitter.sides).T
        vanes = [
            casing.placed(spiral.sections(angles).place(heights[:, None, None] * [1, 0])[:, 0])
        ]
    if casing.diffuser:
        row = casing.diffuser.row
        vanes = [
            rotated(middle(row.strips[row.side_index]), i * row.pitch) for i in range(row.blades)
        ]
    shapes = {
        "metal": vanes,
        "edge": [scroll],
        "hidden": [_circle(pump.diameter / 2), _circle(spiral.base_radius)],
        "centre": _centre_lines(1.1 * spiral.base_radius),
    }
    (outer, face, _), inner = (1e3 * roof[-1]).tolist(), 1e3 * float(floor[-1, 0])
    base, (low, high) = (
        1e3 * spiral.base_radius,
        1e3 * np.array([scroll.min(axis=0), scroll.max(axis=0)]),
    )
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
    """Shapes in m and dimensions in mm, both for counter-clockwise rotation."""
    hand = -1 if pump.spec.duty.rotation == "cw" else 1
    return View(
        title,
        {
            name: [line[:, :2] * [1e3 * hand, 1e3] for line in found]
            for name, found in shapes.items()
        },
        [
            Dimension(
                (hand * d.start[0], d.start[1]),
                (hand * d.end[0], d.end[1]),
                hand * d.level if d.upright else d.level,
                d.upright,
                d.prefix,
            )
            for d in dimensions
        ],
    )


def sheet_views(pump: Pump) -> list[View]:
    views = [meridional_view(pump), plan_view(pump)]
    if isinstance(pump.casing, VoluteShape):
        views.append(casing_view(pump, pump.casing))
    return views
