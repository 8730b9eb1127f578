"""A rotor cut through its shaft, as closed outlines (r, z)."""

import numpy as np

from geomgen.geometry.arrays import Array
from geomgen.geometry.blades.row import BladeRow
from geomgen.geometry.casings.axial import HubbedRow
from geomgen.geometry.rotors.disc import DiscRotor
from geomgen.geometry.wall import meridional
from geomgen.pumps.parts import Rotor

ALONG = np.linspace(0, 1, 41)


def hub_outline(part: HubbedRow) -> Array:
    """Its runs lie ahead of its row or behind it."""
    points = np.vstack([part.row.meridian.hub.poles, *part.runs, part.front, part.back])
    points = points[np.lexsort((points[:, 0], -points[:, 1]))]
    bore = part.bore.diameter / 2
    return np.vstack([[bore, part.front[1]], points, [bore, part.back[1]]])


def rotor_metal(rotor: Rotor) -> list[Array]:
    """What is solid all round, but for scallops and holes."""
    if isinstance(rotor, HubbedRow):
        return [hub_outline(rotor)]
    outline, bore = rotor.outline, rotor.bore.diameter / 2
    if isinstance(rotor, DiscRotor):
        points = np.vstack([run[0] for run in rotor.runs()] + [rotor.runs()[-1][-1]])
        return [np.vstack([[bore, points[0, 1]], points, [bore, points[-1, 1]]])]
    hub, shroud = (wall.point(ALONG) for wall in rotor.row.meridian.walls)
    back = (
        [hub[::-1] * [1, -1]]
        if outline.twin
        else [outline.back, np.array([[outline.back[-1, 0], outline.hub_back]])]
    )
    found = [np.vstack([[bore, hub[0, 1]], hub, *back, [bore, back[-1][-1, 1]]])]
    if outline.shrouded:
        top = [[outline.front[-1, 0], outline.neck_top], [shroud[0, 0], outline.neck_top]]
        found.append(np.vstack([shroud, outline.front, top]))
        found += [found[-1] * [1, -1]] if outline.twin else []
    return found + (outline.swept()[-1:] if outline.ring else [])


def blade_outline(row: BladeRow) -> Array:
    """The camber surface, turned into one meridional plane."""
    x, v = np.linspace(0, 1, 31), np.linspace(0, 1, 9)
    borders = (x, 0 * x), (1 + 0 * v, v), (x[::-1], 1 + 0 * x), (0 * v, v[::-1])
    return meridional(row.blade.camber(*map(np.concatenate, zip(*borders, strict=True)))[0])


def rotor_blades(rotor: Rotor) -> list[Array]:
    """Blades, splitters and back vanes, or the holes of a disc."""
    if isinstance(rotor, HubbedRow):
        return [blade_outline(rotor.row)]
    outline = rotor.outline
    if isinstance(rotor, DiscRotor):
        inner, outer, half = outline.eye_diameter / 2, outline.radius, rotor.hole_diameter / 2
        return [np.array([[inner, -half], [outer, -half], [outer, half], [inner, half]])]
    found = [blade_outline(member) for member in rotor.row.members[:2]]
    if outline.twin:
        found += [points * [1, -1] for points in found]
    return found + (outline.swept()[-1:] if outline.ribs else [])
