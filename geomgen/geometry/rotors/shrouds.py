"""The metal round the passages: both shrouds, the wear-ring neck and the hub's boss.

The proportions of the neck, the boss, the dished back and the back vanes are our own rules.
"""

from dataclasses import replace

import numpy as np

from geomgen.errors import InputError
from geomgen.geometry.arrays import Array
from geomgen.geometry.meridian import Meridian
from geomgen.geometry.rotors.bore import Bore
from geomgen.geometry.rotors.outline import BackVanes, Outline, RearRing
from geomgen.geometry.wall import Wall
from hydraulics.errors import mm
from hydraulics.losses.friction import RING_LENGTH
from hydraulics.machine import ring_clearance

_POINTS = 25
_ALONG = np.linspace(0, 1.15, 1500)
# The neck over the shroud's inner thickness: stock for turning it true.
_NECK_WALL = 1.3
# The back follows the hub's curve to this fraction of its height, and is solid from there on.
_DISH_DEPTH = 0.45


def boss_radius(hub_diameter: float, bore: Bore) -> float:
    """Return the radius of the hub's boss, with some turns of thread for any set screw."""
    return max(0.575 * hub_diameter, bore.diameter / 2 + 1.2 * (bore.screw or 0))


def boss_length(bore: Bore, flat_back: bool) -> float:
    """Return the length of the boss behind the back shroud."""
    return 2.4 * bore.screw if bore.screw else 0.0 if flat_back else 0.2 * bore.diameter


def draw_outline(
    meridian: Meridian,
    bore: Bore,
    rim: float,
    inner: float,
    tip_clearance: float | None,
    flat_back: bool = False,
) -> Outline:
    """Draw shrouds that are `rim` thick at the outlet and `inner` thick from halfway to the eye.

    With a `tip_clearance` there is no front shroud. At a slanted outlet they are `inner` thick.
    A `flat_back` lies on a printer's bed.
    """
    hub, shroud = meridian.hub, meridian.shroud
    (eye, top), line = shroud.poles[0], meridian.outlet_line
    rim = inner if line[0] > 0 else rim

    def outside(wall: Wall, smallest: float) -> Array:
        """Return the envelope of discs of the wall's thickness, as a height over the radius."""
        end = wall.poles[-1]
        reach = rim / abs(float(wall.normal(np.array(1.0)) @ line))
        if line[0] > 0:  # there the corner is kept, so it must be exact
            for _ in range(3):
                reach *= -rim / float(wall.project(end - wall.side * reach * line)[1])
        corner = end - wall.side * reach * line
        radii = smallest + (corner[0] - smallest) * np.linspace(1, 0, _POINTS) ** 1.6
        r, z = wall.point(_ALONG).T
        taper = np.maximum(1 - 2 * (shroud.poles[-1, 0] - r) / (shroud.poles[-1, 0] - eye), 0) ** 2
        chord = (inner - (inner - rim) * taper) ** 2 - (radii[:, None] - r) ** 2
        heights = np.where(chord > 0, np.sqrt(np.abs(chord)) - wall.side * z, -np.inf)
        profile = np.stack([radii, -wall.side * heights.max(axis=1)], axis=-1)
        if line[0] > 0:
            profile[0] = corner
        return profile

    neck = eye + _NECK_WALL * inner
    if tip_clearance is not None:
        front = shroud.point(np.linspace(1, 0, _POINTS))
    elif neck > 0.98 * shroud.poles[-1, 0] + line[0] * rim:
        raise InputError(
            f"shrouds {mm(inner)} thick make the neck ({mm(2 * neck)}) as large as the impeller "
            f"({mm(2 * shroud.poles[-1, 0])})",
            "lower impeller.shroud_thickness or impeller.eye_diameter, or choose a finer "
            "manufacturing.process",
            keys="impeller.shroud_thickness impeller.eye_diameter manufacturing.process",
        )
    else:
        front = outside(shroud, neck)
        front[:, 1] = np.maximum.accumulate(front[:, 1])
    back = outside(hub, boss_radius(2 * hub.poles[0, 0], bore))
    depth = _DISH_DEPTH * (top - hub.poles[-1, 1])
    rise = back[:, 1] - back[0, 1]
    back[:, 1] = back[0, 1] + np.minimum(rise, depth * np.tanh(np.maximum(rise, 0) / depth))
    if flat_back:
        back[:, 1] = back[:, 1].min()
    if tip_clearance is None:
        top = max(top + 0.02 * eye, front[-1, 1] + RING_LENGTH * 2 * neck)
    return Outline(
        front=front,
        back=back,
        neck_top=float(top),
        hub_back=float(back[:, 1].min() - boss_length(bore, flat_back)),
        eye_diameter=float(2 * eye),
        shaft_diameter=bore.diameter,
        clearance=tip_clearance or ring_clearance(2 * neck),
        shrouded=tip_clearance is None,
    )


def with_second_eye(outline: Outline) -> Outline:
    """Return the outline of this half and its mirror image in z = 0."""
    return replace(outline, back=outline.front * [1, -1], hub_back=-outline.neck_top, twin=True)


def with_rear_ring(outline: Outline, wall: float) -> Outline:
    """Add a ring as large as the neck, or else as the eye, so that their axial forces cancel."""
    outer = outline.neck_diameter / 2 if outline.shrouded else outline.eye_diameter / 2 + wall
    outer = min(outer, 0.93 * outline.radius)
    base = float(outline.back_between(outer, outer - wall)[:, 1].min())
    return replace(outline, ring=RearRing(outer, outer - wall, base - RING_LENGTH * 2 * outer))


def with_back_vanes(outline: Outline, radius: float, thickness: float, gap: float) -> Outline:
    """Add six ribs, four gaps high, that reach as near to `radius` as is practical."""
    outer = min(max(radius, 0.6 * outline.radius), 0.95 * outline.radius)
    inner = max(0.65 * outline.boss_diameter, 0.3 * outer, 2 * thickness)
    if inner > 0.8 * outer:
        raise InputError(
            "impeller.back_vanes = true leaves them no room between the boss "
            f"({mm(outline.boss_diameter)}) and the rim",
            "lower impeller.hub_diameter",
            keys="impeller.back_vanes impeller.hub_diameter",
        )
    return replace(outline, ribs=BackVanes(6, inner, outer, 4 * gap, thickness), rear_gap=gap)
