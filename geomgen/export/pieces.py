"""Parts split for a printer: an impeller and its shroud, and the halves of a volute.

These exist only as meshes, in millimetres, where booleans are fast and exact.
"""

import math
from dataclasses import replace

import numpy as np
import trimesh
from manifold3d import CrossSection, JoinType, Manifold, Mesh64, OpType

from geomgen.errors import BuildError
from geomgen.geometry.arrays import Array, arc_length, counter_clockwise, signed_area
from geomgen.geometry.blades.row import grid_row, with_splitters
from geomgen.geometry.casings.volute import VoluteShape
from geomgen.geometry.rotors.bladed import BladedRotor
from geomgen.geometry.turned import resample
from geomgen.geometry.wall import rotated

_SEGMENTS = 240
_TAB = (0.6, 0.85)  # the stretch of a blade's tip that locates the shroud, in fractions of it
_SLIVER = 0.002  # mm; narrower facets would collapse in a file's single precision


def _solid(mesh: trimesh.Trimesh) -> Manifold:
    return Manifold(Mesh64(np.array(mesh.vertices), np.array(mesh.faces, dtype=np.uint64)))


def _mesh(name: str, solid: Manifold) -> trimesh.Trimesh:
    found = solid.simplify(_SLIVER).to_mesh64()
    mesh = trimesh.Trimesh(found.vert_properties[:, :3], found.tri_verts)
    if not mesh.is_volume or len(solid.decompose()) != 1:
        raise BuildError(
            f"the {name} is not one closed piece; leave the part whole, or release pins"
        )
    return mesh


def _section(outline: Array) -> CrossSection:
    return CrossSection([1000 * counter_clockwise(outline)])


def _prism(section: CrossSection, low: float, high: float) -> Manifold:
    return section.extrude(high - low).translate((0, 0, low))


def without_shroud(rotor: BladedRotor) -> BladedRotor:
    """Return the rotor with blades that end where the shroud's wetted side begins."""
    whole = rotor.row
    row = grid_row(whole.blade, whole.meridian, whole.blades, whole.fillet_radius, free_tip=True)
    if whole.splitters:
        row = with_splitters(row, whole.splitters[0].blade, len(whole.splitters))
    return replace(rotor, row=row, outline=replace(rotor.outline, shrouded=False))


def shroud_pieces(
    rotor: BladedRotor, body: trimesh.Trimesh, allowance: float
) -> dict[str, trimesh.Trimesh]:
    """Return the `body` with a tab on each blade, and the shroud with slots to glue them in.

    A slot is wider than its tab by the `allowance`, in m.
    """
    row, outline = rotor.row, rotor.outline
    wetted, neck = row.meridian.shroud.point(np.linspace(0, 1, 81)), outline.front[-1, 0]
    top = [[neck, outline.neck_top], [wetted[0, 0], outline.neck_top]]
    shroud = _section(np.vstack([wetted, outline.front, top])).revolve(_SEGMENTS)
    # The tabs end flush with the shroud's outside, and start just inside their blades.
    sunk = wetted[::-1] - [0, 0.15 * float(row.blade.half_thickness(np.array(0.7), np.array(1.0)))]
    envelope = _section(np.vstack([outline.front, top, sunk[::-1]])).revolve(_SEGMENTS)
    x = np.linspace(0, 1, 201)
    middle = row.blade.camber(x, np.array(1.0))[0]
    start = float(np.interp(1.03 * neck, np.hypot(*middle[:, :2].T), x))
    x = np.linspace(max(start, _TAB[0]), max(_TAB[1], (start + 1) / 2), 15)
    middle = row.blade.camber(x, np.array(1.0))[0]
    across = np.gradient(middle, axis=0)[:, [1, 0, 2]] * [1, -1, 0]
    half_width = 0.8 * row.blade.half_thickness(x, np.ones(len(x)))
    across *= (half_width / np.linalg.norm(across, axis=1))[:, None]
    edge = np.vstack([middle + across, (middle - across)[::-1]])
    each = [_section(rotated(edge, i * row.pitch)[:, :2]) for i in range(row.blades)]
    tabs = CrossSection.batch_boolean(each, OpType.Add)
    low, high = 1000 * wetted[-1, 1] - 1, 1000 * outline.neck_top + 1
    slots = _prism(tabs.offset(500 * allowance, JoinType.Miter), low, high)
    tabbed = _solid(body) + (_prism(tabs, low, high) ^ envelope)
    return {
        "impeller_body": _mesh("impeller's body", tabbed),
        "impeller_shroud": _mesh("impeller's shroud", shroud - slots),
    }


def volute_pieces(
    casing: VoluteShape, volute: trimesh.Trimesh, clockwise: bool
) -> dict[str, trimesh.Trimesh]:
    """Split a volute in its scroll's middle plane, with a flange round it for bolts and nuts."""
    wall, middle = 1000 * casing.wall_thickness, 1000 * casing.lift
    thread = 1000 * casing.bolts.thread
    whole, thickness = _solid(volute), max(1.5 * wall, thread)
    cut = whole.slice(middle)
    axis, nozzle, _ = (1000 * casing.outlet.flange_back).tolist()
    axis *= -1 if clockwise else 1
    half = 500 * casing.discharge.flange.outside_diameter + 1

    def beyond(level: float, margin: float = 0.0) -> CrossSection:
        """Return what lies over the discharge's end, from this y on."""
        size = 2 * (half + margin), cut.bounds()[3] - level + 9 * thread
        return CrossSection.square(size).translate((axis - half - margin, level))

    lid = (cut ^ beyond(nozzle + 0.1)).hull()
    filled = CrossSection([max((cut + lid).to_polygons(), key=signed_area)])
    pipe, reach = filled - beyond(nozzle - 0.1), nozzle - 1000 * casing.discharge.nut_room
    flange = pipe.offset(2.2 * thread) - filled.offset(-0.4 * wall) - beyond(reach, 3 * thread)
    path = max(pipe.offset(1.15 * thread).to_polygons(), key=signed_area)
    path = np.roll(path, -int(np.hypot(*(path - [axis, nozzle + thread]).T).argmin()), axis=0)
    path = resample(np.vstack([path, path[:1]]), 2000)
    aside = np.abs(path[:, 0] - axis) > half + 4.1 * thread
    path = path[aside | (path[:, 1] < reach - 1.1 * thread)]
    count = math.ceil(arc_length(path)[-1] / (7 * thread)) + 1
    hole, places = CrossSection.circle(0.5625 * thread, 32), resample(path, count).tolist()
    holes = CrossSection.batch_boolean([hole.translate(xy) for xy in places], OpType.Add)
    joined = whole + _prism(flange - holes, middle - thickness, middle + thickness)
    halves = zip(("front", "back"), joined.split_by_plane((0, 0, 1), middle), strict=True)
    return {f"volute_{side}": _mesh(f"volute's {side}", piece) for side, piece in halves}
