"""Volute and cover, measured after a round trip through STEP. Lengths are in millimetres."""

import itertools
import math
from dataclasses import dataclass
from functools import cached_property

import cadquery as cq
import numpy as np
import pytest
import shapely
import trimesh
from measuring import through_step
from OCP.BRepAlgoAPI import BRepAlgoAPI_Check
from OCP.BRepMesh import BRepMesh_IncrementalMesh

import geomgen
from geomgen.geometry.casings.volute import VoluteShape
from geomgen.solids.kernel import volume
from geomgen.solids.turned import turned_solid
from geomgen.solids.volute import volute_solid

PUMPS = {
    "round": {"flow": "200 m3/h", "head": "30 m", "speed": 1450},
    "rectangle": {
        "flow": "400 m3/h",
        "head": "12 m",
        "speed": 1160,
        "overrides": {
            "casing.section": "rectangle",
            "casing.spiral_law": "constant-velocity",
            "casing.flange_standard": "asme-b16.5",
        },
    },
    "printed": {
        "flow": "20 L/min",
        "head": "3 m",
        "speed": 2800,
        "overrides": {
            "manufacturing.process": "fdm",
            "casing.section": "trapezoid",
            "casing.connection": "flange",
        },
    },
}


@dataclass
class Built:
    casing: VoluteShape
    volute: cq.Solid
    cover: cq.Solid

    @cached_property
    def mesh(self):
        return self.mesh_of(self.volute)

    def mesh_of(self, shape):
        tolerance = min(self.casing.ring_clearance / 3, self.casing.wall_thickness / 100) * 1e3
        BRepMesh_IncrementalMesh(shape.wrapped, tolerance, False, 0.5, False)
        points, triangles = shape.tessellate(2 * tolerance, 0.5)
        return trimesh.Trimesh([point.toTuple() for point in points], triangles)

    def faces_through(self, *grids):
        """Return one mesh of the spline faces that pass through the middles of these grids."""
        splines = [face for face in self.volute.Faces() if face.geomType() == "BSPLINE"]
        middles = [cq.Vertex.makeVertex(*1e3 * g[len(g) // 2, g.shape[1] // 2]) for g in grids]
        return trimesh.util.concatenate(
            [self.mesh_of(min(splines, key=middle.distance)) for middle in middles]
        )


def build(folder, **duty):
    casing = geomgen.size(**duty).pump.casing
    solids = [
        through_step(s, folder)
        for s in (volute_solid(casing), turned_solid("cover", casing.cover.profile))
    ]
    return Built(casing, *solids)


@pytest.fixture(scope="module", params=PUMPS)
def built(request, tmp_path_factory):
    return build(tmp_path_factory.mktemp("casing"), **PUMPS[request.param])


def regions(mesh, origin, across, up, *borders):
    """Return the regions into which a plane is divided by the mesh, and by further lines."""
    segments = trimesh.intersections.mesh_plane(mesh, np.cross(across, up), origin)
    flat = np.round((segments - origin) @ np.array([across, up]).T, 5)
    lines = shapely.union_all([*shapely.linestrings(flat), *map(shapely.LineString, borders)])
    return shapely.polygonize([lines]).geoms


def region_at(found, x, y):
    (region,) = (region for region in found if region.contains(shapely.Point(x, y)))
    return region


def scroll_section(mesh, casing, angle):
    """Return the passage beyond the cutwater circle at a polar angle, in (r, z)."""
    base, half = casing.volute.cutwater_diameter * 500, casing.volute.width * 500 + 0.5
    radial = (math.cos(angle), math.sin(angle), 0)
    found = regions(mesh, np.zeros(3), radial, (0, 0, 1), [(base, -half), (base, half)])
    return region_at(found, base + 0.05, 0)


def test_each_part_is_one_valid_solid_with_a_closed_mesh(built):
    for solid, mesh in ((built.volute, built.mesh), (built.cover, built.mesh_of(built.cover))):
        assert solid.isValid()
        assert len(solid.Faces()) < 150
        assert mesh.is_volume
        assert mesh.volume == pytest.approx(volume(solid) * 1e9, rel=0.005)


@pytest.mark.slow
def test_no_surface_cuts_another(built):
    assert BRepAlgoAPI_Check(built.volute.wrapped).IsValid()
    assert BRepAlgoAPI_Check(built.cover.wrapped).IsValid()


def test_the_throat_has_its_area_and_the_cone_widens_from_there_to_the_bore(built):
    casing = built.casing
    areas = []
    for y in np.linspace(casing.cone.start * 1e3 + 0.02, casing.discharge_face * 1e3 - 0.5, 6):
        found = regions(built.mesh, np.array([0, y, 0]), (1, 0, 0), (0, 0, 1))
        areas.append(region_at(found, casing.cone.axis * 1e3, 0).area / 1e6)
    assert areas[0] == pytest.approx(casing.volute.throat_area, rel=0.01)
    assert areas[-1] == pytest.approx(math.pi / 4 * casing.discharge.bore**2, rel=0.01)
    assert np.all(np.diff(areas) > 0)


def test_the_sections_follow_their_law_round_the_spiral(built):
    casing, fractions = built.casing, np.array([0.25, 0.45, 0.65, 0.85])
    carried = []
    for fraction in fractions:
        angle = casing.cone.spiral.tongue_angle + fraction * math.tau
        r, z = np.array(scroll_section(built.mesh, casing, angle).exterior.coords).T
        measure = np.log(r) if casing.volute.law == "angular-momentum" else r
        carried.append(abs(np.trapezoid(z, measure)))
    assert carried / fractions == pytest.approx(carried[-1] / fractions[-1], rel=0.015)
    if casing.volute.law == "constant-velocity":
        assert carried == pytest.approx(fractions * casing.volute.throat_area * 1e6, rel=0.015)


def test_the_cutwater_is_round_and_stands_at_its_diameter(built):
    cut = trimesh.intersections.mesh_plane(built.mesh, (0, 0, 1), (0, 0, 0.01))
    nearest = np.hypot(cut[..., 0], cut[..., 1]).min()
    assert 2 * nearest == pytest.approx(built.casing.volute.cutwater_diameter * 1e3, rel=1e-3)
    tongue = built.casing.cone.spiral.tongue_thickness * 1e3
    arcs = [edge for edge in built.volute.Edges() if edge.geomType() == "CIRCLE"]
    noses = [arc for arc in arcs if abs(arc.radius() - tongue / 2) < 1e-4 and not arc.IsClosed()]
    assert len(noses) == 2


def test_the_minimum_wall_is_the_stated_one(built):
    wetted, outside = built.casing.wetted, built.casing.outside
    inside = built.faces_through(wetted.scroll, wetted.roof, wetted.floor)
    outside = built.faces_through(
        outside.scroll, outside.crotch, outside.roof, outside.floor
    ).vertices
    _, walls, _ = trimesh.proximity.closest_point(inside, outside[:: len(outside) // 1000])
    assert 1 <= walls.min() / (built.casing.wall_thickness * 1e3) < 1.1


def holes(solid, diameter):
    """Return the centres of the circles of this diameter, given in metres."""
    circles = [edge for edge in solid.Edges() if edge.geomType() == "CIRCLE"]
    sized = [circle for circle in circles if abs(circle.radius() - diameter * 500) < 1e-4]
    return np.array([circle.arcCenter().toTuple() for circle in sized])


def test_both_flanges_are_drilled_to_their_standard_off_the_centre_lines(built):
    casing = built.casing
    for nozzle, face, axis, centre in (
        (casing.suction, casing.suction_face, 2, (0, 0)),
        (casing.discharge, casing.discharge_face, 1, (casing.cone.axis * 1e3, 0)),
    ):
        flange = nozzle.flange
        centres = holes(built.volute, flange.hole_diameter)
        for level in (face - flange.face_height, face - flange.face_height - flange.thickness):
            on_face = np.abs(centres[:, axis] - level * 1e3) < 1e-3
            u, v = (np.delete(centres[on_face], axis, axis=1) - centre).T
            assert np.hypot(u, v) == pytest.approx([flange.bolt_circle * 500] * flange.holes)
            pitches = np.sort(np.arctan2(v, u) % math.tau) * flange.holes / math.tau
            assert pitches == pytest.approx(np.arange(flange.holes) + 0.5)


def test_the_cover_is_drilled_over_the_tapped_holes(built):
    bolts = built.casing.bolts
    tapped, drilled = (
        set(map(tuple, holes(solid, diameter)[:, :2].round(3)))
        for solid, diameter in (
            (built.volute, bolts.tapping_drill),
            (built.cover, bolts.clearance_hole),
        )
    )
    assert tapped == drilled
    assert len(drilled) == bolts.count


def test_volute_cover_and_the_impellers_way_in_are_clear_of_each_other(built):
    outline = built.casing.chamber.outline
    rear = built.cover.BoundingBox().zmin / 1e3
    neck, boss = outline.neck_diameter / 2, outline.boss_diameter / 2
    front = [*outline.front, (neck, outline.neck_top), (0, outline.neck_top)]
    swept, seated = (
        trimesh.creation.revolve(1e3 * np.array([*back, *front]), sections=180)
        for back in (
            [(0, rear), (outline.radius, rear)],
            [(0, outline.hub_back), (boss, outline.hub_back), *outline.back[::-1]],
        )
    )
    cover = built.mesh_of(built.cover)
    for pair in ([built.mesh, cover], [built.mesh, swept], [cover, seated]):
        assert trimesh.boolean.intersection(pair).is_empty


def test_the_spiral_opens_counter_clockwise_and_its_mirror_image_clockwise(tmp_path):
    built = build(tmp_path, **PUMPS["printed"])
    mirrored = through_step(volute_solid(built.casing).mirror("YZ"), tmp_path)
    assert mirrored.isValid()
    assert volume(mirrored) == pytest.approx(volume(built.volute), rel=1e-3)
    for mesh, turn in ((built.mesh, 1), (built.mesh_of(mirrored), -1)):
        assert mesh.is_volume
        angles = math.pi / 2 + turn * np.array([0.1, 1.4, 2.7, 4.0])
        assert np.all(np.diff([scroll_section(mesh, built.casing, a).area for a in angles]) > 0)
        assert mesh.bounds[1, 1] == pytest.approx(built.casing.discharge_face * 1e3)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("nq", "flow", "section"),
    list(itertools.product((7.5, 25, 79), (3, 8000), ("round", "trapezoid", "rectangle"))),
)
def test_the_corners_of_the_range_build_without_crossings(nq, flow, section, tmp_path):
    head = {3: 3 * (25 / nq) ** 0.5, 8000: 40 * 25 / nq}[flow]
    speed = nq * head**0.75 / math.sqrt(flow / 3600)
    built = build(
        tmp_path, flow=flow / 3600, head=head, speed=speed, overrides={"casing.section": section}
    )
    for solid in (built.volute, built.cover):
        assert solid.isValid()
        assert BRepAlgoAPI_Check(solid.wrapped).IsValid()
