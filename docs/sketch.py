"""Draw the labelled sketches of docs/dimensions.md from builds of the templates.

    python docs/sketch.py output/sketch docs/dimensions

The first folder takes the builds, and one that is already there is used again. Every outline is cut
from their STL files or read from blade.csv, and the dimensions come from design.json.
"""

import csv
import json
import sys
import tomllib
from functools import reduce
from operator import xor
from pathlib import Path

import matplotlib as mpl
import numpy as np
import trimesh
from manifold3d import CrossSection, Manifold, Mesh, OpType
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Arc, Circle, PathPatch
from matplotlib.path import Path as Outline
from numpy.typing import ArrayLike, NDArray

import geomgen

Array = NDArray[np.float64]

SYMBOLS = {
    "impeller.outlet_diameter": "d2",
    "impeller.trim_diameter": "d2′",
    "impeller.outlet_width": "b2",
    "impeller.eye_diameter": "d1",
    "impeller.inlet_diameter": "d1m",
    "impeller.hub_diameter": "dn",
    "impeller.shaft_diameter": "dw",
    "impeller.passage_diameter": "dk",
    "impeller.approach_angle": "α1",
    "impeller.inlet_angle": "β1",
    "impeller.outlet_angle": "β2",
    "impeller.wrap_angle": "Δθ",
    "impeller.chord_angle": "βs",
    "impeller.pitch_offset": "Δβs",
    "impeller.blade_thickness": "e",
    "impeller.shroud_thickness": "es",
    "impeller.fillet_radius": "rf",
    "impeller.tip_clearance": "s",
    "casing.throat_area": "A3q",
    "casing.cutwater_diameter": "dz",
    "casing.width": "b3",
    "casing.wall_thickness": "t",
    "casing.discharge_diameter": "dd",
    "casing.vane_angle": "α3",
}
ROTOR, ROTOR_BLADES, FIXED, FIXED_VANES = "#e2b062", "#f8ead0", "#b4c4d8", "#e4ebf3"
INK, GREY = "#a3162b", "#555555"
ARROW = {"color": INK, "lw": 0.9, "shrinkA": 0, "shrinkB": 0, "mutation_scale": 8}


class Pump:
    """The files of a template's build. `pump["casing.width"]` is in mm or degrees."""

    def __init__(self, template: str, builds: Path) -> None:
        self.folder = builds / template
        if not (self.folder / "design.json").exists():
            geomgen.build(geomgen.size(tomllib.loads(geomgen.template(template))), self.folder)
        self.design = json.loads((self.folder / "design.json").read_text(encoding="utf-8"))
        self.solids = {}
        for part in self.design["parts"]:
            mesh = trimesh.load_mesh(self.folder / f"{part['name']}.stl")
            points, faces = mesh.vertices.astype(np.float32), mesh.faces.astype(np.uint32)
            self.solids[part["name"]] = Manifold(Mesh(points, faces))

    def __getitem__(self, key: str) -> float:
        section, name = key.split(".")
        values = self.design[section]
        return 1000 * values[f"{name}_m"] if f"{name}_m" in values else values[f"{name}_deg"]

    def blade(self, span: float) -> Array:
        """The suction and the pressure side from the leading edge on: (2, points, xyz)."""
        with (self.folder / "blade.csv").open(encoding="utf-8") as file:
            rows = [row for row in csv.DictReader(file) if float(row["span"]) == span]
        return np.array([[float(row[f"{c}_mm"]) for c in "xyz"] for row in rows]).reshape(2, -1, 3)


def heading(degrees: float) -> Array:
    return np.array([np.cos(np.radians(degrees)), np.sin(np.radians(degrees))])


def bearing(vector: Array) -> float:
    return float(np.degrees(np.arctan2(vector[1], vector[0])))


def corners(section: CrossSection) -> Array:
    return np.concatenate(section.to_polygons())


def axial_cut(solid: Manifold, angle: float = 0) -> CrossSection:
    """The cut through the shaft, with the radius at this polar angle to the right and z up."""
    return solid.rotate((0, 0, -angle)).rotate((-90, 0, 0)).slice(0.001)


def meridional(solid: Manifold) -> tuple[CrossSection, CrossSection]:
    """The metal that is there at every angle, and all that is there at any, on both sides."""
    right = CrossSection.square((1e4, 2e4)).translate((0, -1e4))
    cuts = [axial_cut(solid, angle) ^ right for angle in np.linspace(-180, 0, 181)]
    swept = CrossSection.batch_boolean(cuts, OpType.Add).offset(3).offset(-3)
    turned = reduce(xor, cuts).offset(-0.5).offset(0.5)
    return turned + turned.mirror((1, 0)), swept + swept.mirror((1, 0))


def unrolled(solid: Manifold, z: Array, radius: Array) -> CrossSection:
    """The cut on a surface of revolution over rising z, laid flat with its angles kept.

    It shows the half at x > 0, with the rotation to the right and the suction at the top.
    """
    steps = np.hypot(np.diff(z), np.diff(radius)) * radius.mean() / radius[1:]
    along = z[0] + np.concatenate([[0], np.cumsum(steps)])

    def flatten(points: Array) -> Array:
        x, y, level = points.T
        height = np.hypot(x, y) - np.interp(level, z, radius)
        return np.stack([radius.mean() * np.arctan2(y, x), np.interp(level, z, along), height], -1)

    half = solid.trim_by_plane((1, 0, 0), 1).trim_by_plane((0, 0, 1), z[0])
    half = half.trim_by_plane((0, 0, -1), -z[-1]).refine_to_length(radius.mean() / 30)
    return half.warp_batch(flatten).slice(0)


def crossings(section: CrossSection, start: ArrayLike, angle: float) -> Array:
    """The points at which a ray meets the outline, the nearest first."""
    along, across, found = heading(angle), heading(angle + 90), []
    for ring in section.to_polygons():
        points = np.vstack([ring, ring[:1]]) - start
        x, y = points @ along, points @ across
        for i in np.flatnonzero((y[:-1] > 0) != (y[1:] > 0)):
            found.append(x[i] + (x[i + 1] - x[i]) * y[i] / (y[i] - y[i + 1]))
    return np.array([start + distance * along for distance in sorted(found) if distance > 0])


def panel(figure: Figure, box: tuple[float, ...], title: str, limits: tuple[float, ...]) -> Axes:
    ax = figure.add_axes(box, aspect=1, xlim=limits[:2], ylim=limits[2:])
    ax.set_axis_off()
    figure.text(box[0] + box[2] / 2, box[1] + box[3] + 0.01, title, ha="center", weight="bold")
    return ax


def fill(ax: Axes, section: CrossSection, colour: str, edge: str = "black") -> None:
    rings = [
        Outline(np.vstack([ring, ring[:1]]), closed=True)
        for ring in section.simplify(0.03).to_polygons()
    ]
    ax.add_artist(PathPatch(Outline.make_compound_path(*rings), fc=colour, ec=edge, lw=0.5))


def line(ax: Axes, *points: ArrayLike, style: str = "-", colour: str = INK) -> None:
    ax.plot(*np.array(points).T, ls=style, color=colour, lw=0.6)


def circle(ax: Axes, diameter: float) -> None:
    ax.add_artist(Circle((0, 0), diameter / 2, fill=False, ec=GREY, lw=0.6, ls="--"))


def arrow(ax: Axes, start: ArrayLike, end: ArrayLike, style: str = "-|>", **look: object) -> None:
    ax.annotate("", end, start, arrowprops=ARROW | {"arrowstyle": style} | look)


def note(ax: Axes, at: ArrayLike, text: str) -> None:
    ax.text(*at, text, color=GREY, ha="center", va="center", style="italic")


def label(ax: Axes, key: str, at: ArrayLike, target: ArrayLike | None = None) -> None:
    """The key over its symbol, with a leader to the `target` if there is one."""
    ax.annotate(
        f"{key}\n{SYMBOLS[key]}",
        at if target is None else target,
        at,
        color=INK,
        ha="center",
        va="center",
        bbox={"fc": "white", "ec": "none", "pad": 1.5},
        arrowprops=None if target is None else ARROW | {"arrowstyle": "-", "lw": 0.5},
        annotation_clip=False,
    )


def length(ax: Axes, key: str, start: ArrayLike, end: ArrayLike, at: ArrayLike) -> None:
    arrow(ax, start, end, "<|-|>")
    label(ax, key, at, np.add(start, end) / 2)


def thickness(ax: Axes, key: str, start: Array, end: Array, at: ArrayLike, reach: float) -> None:
    """Two arrows that press on a thin thing. The leader leaves from the one at its `end`."""
    outward = reach * heading(bearing(end - start))
    arrow(ax, start - outward, start)
    arrow(ax, end + outward, end)
    label(ax, key, at, end + outward)


def diameter(
    ax: Axes, key: str, size: float, level: float, row: float, beside: float | None = None
) -> None:
    """A diameter that lies at z = `level`, dimensioned in a `row` clear of the parts."""
    for x in (-size / 2, size / 2):
        line(ax, (x, level), (x, row))
    arrow(ax, (-size / 2, row), (size / 2, row), "<|-|>")
    label(ax, key, (beside or 0, row), beside and (np.sign(beside) * size / 2, row))


def angle(
    ax: Axes, key: str, vertex: ArrayLike, sides: tuple[float, float], size: float, at: ArrayLike
) -> None:
    for side in sides:
        line(ax, vertex, vertex + 1.2 * size * heading(side))
    low, high = sorted(sides)
    ax.add_artist(Arc(vertex, 2 * size, 2 * size, theta1=low, theta2=high, color=INK, lw=1.2))
    label(ax, key, at, vertex + size * heading((low + high) / 2))


def wall(
    ax: Axes, section: CrossSection, start: ArrayLike, way: float, at: ArrayLike, reach: float
) -> None:
    """The casing's wall, straight through it from where a ray from outside first meets it."""
    outside, beside = (crossings(section, start + d * heading(way + 90), way)[0] for d in (0, 2))
    inward = bearing(beside - outside) - 90
    inside = crossings(section, outside + 0.5 * heading(inward), inward)[0]
    thickness(ax, "casing.wall_thickness", inside, outside, at, reach)


def draw_meridional(ax: Axes, pump: Pump) -> dict[str, CrossSection]:
    """Every part cut through the shaft, with blades and vanes turned into the plane."""
    metal = {}
    for name, solid in pump.solids.items():
        if name in ("volute", "cover", "housing"):
            metal[name] = axial_cut(solid)
        else:
            metal[name], swept = meridional(solid)
            fill(ax, swept, ROTOR_BLADES if name == "impeller" else FIXED_VANES, GREY)
        fill(ax, metal[name], ROTOR if name == "impeller" else FIXED)
    line(ax, (0, ax.get_ylim()[0]), (0, ax.get_ylim()[1]), style="-.", colour=GREY)
    return metal


def draw_plan(ax: Axes, pump: Pump) -> dict[str, CrossSection]:
    """Every part cut at z = 0, seen from the suction side."""
    metal = {name: solid.slice(0.001) for name, solid in pump.solids.items() if name != "cover"}
    for name, section in metal.items():
        fill(ax, section, ROTOR if name == "impeller" else FIXED)
    return metal


def radial(builds: Path) -> Figure:
    pump, figure = Pump("end-suction", builds), Figure((9, 6.2))
    ax = panel(figure, (0, 0, 1, 0.95), "Cut through the shaft", (-345, 375, -185, 275))
    metal = draw_meridional(ax, pump)
    top = corners(metal["impeller"])[:, 1].max()
    nose = crossings(metal["impeller"], (pump["impeller.shaft_diameter"] / 2 + 1, 200), -90)[0, 1]
    diameter(ax, "impeller.eye_diameter", pump["impeller.eye_diameter"], top, 195)
    x, y, z = pump.blade(0.5)[0, 0]
    diameter(ax, "impeller.inlet_diameter", 2 * np.hypot(x, y), z, 160, -190)
    diameter(ax, "impeller.hub_diameter", pump["impeller.hub_diameter"], nose, 115, -190)
    diameter(ax, "impeller.shaft_diameter", pump["impeller.shaft_diameter"], 0, -118, 95)
    diameter(ax, "impeller.outlet_diameter", pump["impeller.outlet_diameter"], 0, -160)
    rim, half = pump["impeller.outlet_diameter"] / 2, pump["impeller.outlet_width"] / 2
    for z in (-half, half):
        line(ax, (-rim, z), (-rim - 28, z))
    length(ax, "impeller.outlet_width", (-rim - 24, -half), (-rim - 24, half), (-275, -75))
    base, half = pump["casing.cutwater_diameter"] / 2, pump["casing.width"] / 2
    length(ax, "casing.width", (base, -half), (base, half), (290, -90))
    inner, outer = crossings(metal["impeller"], (105, 10), 66)[:2]
    thickness(ax, "impeller.shroud_thickness", inner, outer, (215, 125), 12)
    wall(ax, metal["volute"], (340, 110), -135, (305, 80), 14)
    return figure


def blades(builds: Path) -> Figure:
    pump, figure = Pump("end-suction", builds), Figure((9, 6))
    title = "Mean streamline, seen from the suction side"
    ax = panel(figure, (0, 0, 0.66, 0.95), title, (-240, 290, -250, 260))
    sides = pump.blade(0.5)
    camber, count = sides.mean(axis=0), pump.design["impeller"]["blades"]
    ring = np.vstack([sides[1, ::-1, :2], sides[0, :, :2]])
    outline = CrossSection([ring]) + CrossSection([ring[::-1]])  # whichever way it runs
    for i in range(count):
        fill(ax, outline.rotate(360 * i / count), ROTOR_BLADES if i else ROTOR)
    size = pump["impeller.outlet_diameter"]
    ax.add_artist(Circle((0, 0), size / 2, fill=False, lw=0.6))
    circle(ax, 0.9 * size)
    arrow(ax, -0.45 * size * heading(75), 0.45 * size * heading(75), "<|-|>")
    label(ax, "impeller.trim_diameter", (-140, -215), -0.41 * size * heading(75))
    nose, lead = camber[0, :2], bearing(camber[0])
    trail = lead - pump["impeller.wrap_angle"]
    tail = size / 2 * heading(trail)
    angle(ax, "impeller.wrap_angle", (0, 0), (trail, lead), 0.56 * size, (170, 215))
    circle(ax, 2 * np.hypot(*nose))
    inlet = lead - 90, lead - 90 + pump["impeller.inlet_angle"]
    angle(ax, "impeller.inlet_angle", nose, inlet, 55, (-60, 230))
    outlet = trail - 90, trail - 90 + pump["impeller.outlet_angle"]
    angle(ax, "impeller.outlet_angle", tail, outlet, 75, (205, -150))
    arrow(ax, 185 * heading(170), 185 * heading(200), color=GREY, connectionstyle="arc3,rad=0.15")
    note(ax, (-205, 50), "rotation")

    middle = np.searchsorted(np.hypot(*camber[:, :2].T), 0.4 * size)
    across = bearing(camber[middle + 1] - camber[middle - 1]) + 90
    cut = axial_cut(pump.solids["impeller"].translate((*-camber[middle, :2], 0)), across)
    ax = panel(figure, (0.67, 0.5, 0.32, 0.45), "Cut across a blade", (-44, 44, -42, 54))
    fill(ax, cut ^ CrossSection.square((56, 80), center=True), ROTOR)
    level = camber[middle, 2]
    left, right = (crossings(cut, (0, level), way)[0] for way in (180, 0))
    thickness(ax, "impeller.blade_thickness", right, left, (-12, 46), 8)
    hub = crossings(cut, (right[0] + 8, level), -90)[0, 1]
    centre = np.array([right[0] + 8, hub + 8])
    fillet = crossings(cut, centre, -135)[0]
    arrow(ax, centre, fillet)
    label(ax, "impeller.fillet_radius", (14, -33), centre)

    title = "Velocities at the eye, with pre-swirl"
    ax = panel(figure, (0.67, 0.03, 0.32, 0.36), title, (-8, 108, -35, 55))
    apex = 42 * heading(70)
    for start, end in (((0, 0), (100, 0)), ((0, 0), apex), ((100, 0), apex)):
        arrow(ax, start, end, color="black")
    for at, text in (((70, -6), "u1"), ((0, 24), "c1"), ((62, 25), "w1")):
        note(ax, at, text)
    angle(ax, "impeller.approach_angle", (0, 0), (0, 70), 18, (50, -24))
    return figure


def casings(builds: Path) -> Figure:
    pump, figure = Pump("non-clog", builds), Figure((9, 5.6))
    title = "Volute and non-clog impeller, cut at z = 0"
    ax = panel(figure, (0, 0, 0.53, 0.95), title, (-270, 380, -310, 450))
    metal = draw_plan(ax, pump)
    size = pump["casing.cutwater_diameter"]
    circle(ax, size)
    points = corners(metal["volute"])
    tongue = points[np.hypot(*points.T).argmin()]
    arrow(ax, -tongue, tongue, "<|-|>")
    label(ax, "casing.cutwater_diameter", (-140, -285), -0.85 * tongue)
    start, end = crossings(metal["volute"], tongue + np.array([-20, 1.5]), 0)[1:3]
    length(ax, "casing.throat_area", start, end, (300, -205))
    face, axis = pump["casing.discharge_face"], pump["casing.discharge_offset"]
    left, right = axis + np.array([-0.5, 0.5]) * pump["casing.discharge_diameter"]
    for x in (left, right):
        line(ax, (x, face), (x, face + 30))
    arrow(ax, (left, face + 25), (right, face + 25), "<|-|>")
    label(ax, "casing.discharge_diameter", (axis, face + 58))
    wall(ax, metal["volute"], 400 * heading(125), -55, (-150, 250), 25)
    sphere, solid = pump["impeller.passage_diameter"], corners(metal["impeller"])
    places = (105 * heading(way) for way in range(-60, 0))
    centre = max(places, key=lambda place: np.hypot(*(solid - place).T).min())
    ax.add_artist(Circle(centre, sphere / 2, fc="white", ec=INK, lw=0.9))
    ends = (centre + side * sphere / 2 * heading(0) for side in (-1, 1))
    length(ax, "impeller.passage_diameter", *ends, (140, -285))

    pump = Pump("diffuser", builds)
    ax = panel(figure, (0.55, 0.36, 0.45, 0.59), "Diffuser, cut at z = 0", (-250, 250, -200, 235))
    vanes = pump.solids["diffuser"].slice(0.001)
    fill(ax, vanes, FIXED)
    fill(ax, pump.solids["impeller"].slice(0.001), ROTOR)
    size = pump["casing.cutwater_diameter"]
    circle(ax, size)
    arrow(ax, -size / 2 * heading(20), size / 2 * heading(20), "<|-|>")
    label(ax, "casing.cutwater_diameter", (-155, -180), -0.4 * size * heading(20))
    noses = [min(corners(vane), key=lambda p: np.hypot(*p)) for vane in vanes.decompose()]
    nose = min(bearing(point) % 360 for point in noses if bearing(point) % 360 > 30)
    sides = nose + 90, nose + 90 - pump["casing.vane_angle"]
    angle(ax, "casing.vane_angle", size / 2 * heading(nose), sides, 125, (-140, 205))
    ax = panel(figure, (0.55, 0, 0.45, 0.29), "Diffuser, cut through the shaft", (0, 400, -70, 80))
    draw_meridional(ax, pump)
    half, radius = pump["casing.width"] / 2, size / 2 + 20
    length(ax, "casing.width", (radius, -half), (radius, half), (345, 55))
    return figure


def mixed_flow(builds: Path) -> Figure:
    pump, figure = Pump("mixed-flow", builds), Figure((9, 7.2))
    ax = panel(figure, (0, 0, 0.66, 0.96), "Cut through the shaft", (-620, 420, -730, 520))
    metal = draw_meridional(ax, pump)
    outer, inner = pump["impeller.outlet_diameter"] / 2, pump["impeller.inner_outlet_diameter"] / 2
    rise = np.sqrt(pump["impeller.outlet_width"] ** 2 - (outer - inner) ** 2) / 2
    top = corners(metal["impeller"])[:, 1].max()
    diameter(ax, "impeller.outlet_diameter", 2 * outer, rise, 480)
    diameter(ax, "impeller.eye_diameter", pump["impeller.eye_diameter"], top, 405)
    diameter(ax, "impeller.hub_diameter", pump["impeller.hub_diameter"], top, 240, -430)
    length(ax, "impeller.outlet_width", (-inner, -rise), (-outer, rise), (-450, -45))
    bottom = corners(metal["guide_vanes"])[:, 1].min()
    diameter(ax, "casing.discharge_diameter", pump["casing.discharge_diameter"], bottom, -685)
    shell = metal["guide_vanes"]
    wall(ax, shell, (-500, -400), 0, (-420, -490), 30)
    tip = crossings(metal["housing"], (0, 2 * rise), 0)[0]
    ax.add_artist(Circle(tip, 14, fill=False, ec=GREY, lw=0.8))
    note(ax, tip + np.array([-30, 0]), "A")

    x, z = tip
    ax = panel(figure, (0.68, 0.6, 0.3, 0.34), "Detail A", (x - 11, x + 7, z - 8, z + 8))
    draw_meridional(ax, pump)
    way = bearing(crossings(metal["housing"], (0, z + 1), 0)[0] - tip) - 90
    blade = tip - pump["impeller.tip_clearance"] * heading(way)
    thickness(ax, "impeller.tip_clearance", tip, blade, (x - 5, z - 5.5), 2.5)

    levels, walls = np.linspace(-430, 20, 60), metal["impeller"] + shell
    passage = []
    for level in levels:
        radii = crossings(walls, (0, level), 0)[:, 0]
        passage.append(np.hypot(*radii[-3:-1]) / np.sqrt(2))
    mean = np.polyval(np.polyfit(levels, passage, 5), levels)
    vanes = unrolled(pump.solids["guide_vanes"], levels, mean)
    vane = max(vanes.decompose(), key=lambda one: one.area())
    x, z = nose = max(corners(vane), key=lambda point: point[1] - point[0])
    title = "A guide vane, laid flat"
    ax = panel(figure, (0.68, 0.02, 0.3, 0.5), title, (x - 70, x + 270, z - 430, z + 110))
    fill(ax, vane, FIXED)
    angle(ax, "casing.vane_angle", nose, (0, -pump["casing.vane_angle"]), 90, (x + 185, z - 70))
    arrow(ax, (x, z + 45), (x + 120, z + 45), color=GREY)
    note(ax, (x + 60, z + 70), "rotation")
    return figure


def axial(builds: Path) -> Figure:
    pump, figure = Pump("axial", builds), Figure((11, 6.2))
    title = "Cut through the shaft, down to the guide vanes"
    ax = panel(figure, (0, 0, 0.53, 0.95), title, (-950, 950, -720, 1130))
    metal = draw_meridional(ax, pump)
    tip, hub = pump["impeller.outlet_diameter"], pump["impeller.hub_diameter"]
    diameter(ax, "impeller.outlet_diameter", tip, 0, 1040)
    diameter(ax, "impeller.hub_diameter", hub, 0, 920, 650)
    shaft = pump["impeller.shaft_diameter"] / 2
    length(ax, "impeller.shaft_diameter", (-shaft, -60), (shaft, -60), (-680, -200))
    gap = np.array([[tip / 2, 0], [pump["casing.bore_diameter"] / 2, 0]])
    thickness(ax, "impeller.tip_clearance", gap[0], gap[1], (690, 130), 60)
    wall(ax, metal["housing"], (700, -250), 180, (690, -380), 60)

    ax = panel(figure, (0.53, 0.05, 0.17, 0.9), "Housing", (-800, 1900, -6700, 1000))
    section = axial_cut(pump.solids["housing"], 90)
    fill(ax, section, FIXED)
    points = corners(section)
    face = points[points[:, 0] > points[:, 0].max() - 0.1]
    middle = np.array([face[0, 0] + 150, (face[:, 1].min() + face[:, 1].max()) / 2])
    half = np.array([0, pump["casing.discharge_diameter"] / 2])
    length(ax, "casing.discharge_diameter", middle - half, middle + half, (550, -6450))

    levels, rotor = np.linspace(-300, 300, 5), pump.solids["impeller"]

    def profile(radius: float) -> tuple[CrossSection, Array, Array]:
        """One whole blade on a cylinder with its leading and trailing edge, about its middle."""
        turns = (rotor.rotate((0, 0, turn)) for turn in (0, 30, 60, 90))
        cuts = [c for t in turns for c in unrolled(t, levels, 0 * levels + radius).decompose()]
        points = corners(blade := max(cuts, key=lambda cut: cut.area()))
        apart = np.linalg.norm(points[:, None] - points, axis=-1)
        ends = points[list(np.unravel_index(apart.argmax(), apart.shape))]
        tail, nose = ends[ends[:, 1].argsort()] - ends.mean(axis=0)
        return blade.translate(tuple(-ends.mean(axis=0))), nose, tail

    title = "A blade on the mean cylinder, laid flat"
    ax = panel(figure, (0.7, 0.55, 0.3, 0.4), title, (-300, 300, -230, 230))
    blade, nose, tail = profile(np.hypot(tip, hub) / np.sqrt(8))
    fill(ax, blade, ROTOR)
    chord = bearing(nose - tail)
    line(ax, tail, nose)
    angle(ax, "impeller.chord_angle", tail, (0, chord), 200, (60, -170))
    fill(ax, blade.rotate(8), "none", GREY)
    angle(ax, "impeller.pitch_offset", (0, 0), (chord, chord + 8), 270, (20, 190))
    arrow(ax, (130, -60), (270, -60), color=GREY)
    note(ax, (200, -85), "rotation")

    title = "The same, just above the root fillet"
    ax = panel(figure, (0.7, 0.02, 0.3, 0.44), title, (-300, 300, -250, 250))
    blade, nose, tail = profile(hub / 2 + 1.3 * pump["impeller.fillet_radius"])
    fill(ax, blade, ROTOR)
    across = bearing(nose - tail) - 90
    faces = crossings(blade, 0.4 * nose - 100 * heading(across), across)
    thickness(ax, "impeller.blade_thickness", faces[0], faces[1], (140, -110), 40)
    return figure


def sketch(builds: Path, pictures: Path) -> None:
    pictures.mkdir(parents=True, exist_ok=True)
    # The labels stay text, so that they can be searched.
    mpl.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "geomgen", "font.size": 9})
    for draw in (radial, blades, casings, mixed_flow, axial):
        name = draw.__name__.replace("_", "-")
        draw(builds).savefig(pictures / f"{name}.svg", metadata={"Date": None})


if __name__ == "__main__":
    sketch(Path(sys.argv[1]), Path(sys.argv[2]))
