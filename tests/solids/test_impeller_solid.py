"""The impeller, measured after a round trip through STEP. Lengths are in millimetres."""

import math
from dataclasses import dataclass

import cadquery as cq
import numpy as np
import pytest
import trimesh
from measuring import blade_angle, blade_centres, meshed, through_step
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepAlgoAPI import BRepAlgoAPI_Check
from OCP.BRepLProp import BRepLProp_SLProps
from OCP.IntTools import IntTools_FaceFace

import geomgen
from geomgen.geometry.blades.streamlines import MEAN, STEPS
from geomgen.solids.impeller import impeller_solid
from geomgen.solids.kernel import volume

PUMPS = {
    "nq 27": ("200 m3/h", "30 m", 1450, {}),
    "nq 69": ("500 m3/h", "15.5 m", 1450, {"impeller.blade_shape": "point-by-point"}),
    "nq 13 arc": ("30 m3/h", "55 m", 2900, {"impeller.blade_shape": "circular-arc"}),
}


@dataclass
class Built:
    design: geomgen.Design
    stated: dict
    solid: cq.Solid
    mesh: trimesh.Trimesh

    def blade_centres(self, radius, z):
        return blade_centres(self.mesh, radius, z)

    def on_streamline(self, line, length):
        """Return (r, z) at a meridional distance from the leading edge."""
        lines = self.design.pump.rotor.camber.lines
        return [
            np.interp(length, lines.length[:, line] * 1e3, c * 1e3) for c in lines.points[:, line].T
        ]

    def blade_angle(self, line, length, step):
        """Return the angle from the circumference, positive if it trails in ccw rotation."""
        return blade_angle(
            self.mesh, *(self.on_streamline(line, length + d) for d in (-step, step))
        )

    def across(self, points, sign):
        """Measure from the surface nearest to points, along its normal, to the next surface."""
        on, _, faces = self.mesh.nearest.on_surface(points)
        direction = sign * self.mesh.face_normals[faces]
        hits, rays, _ = self.mesh.ray.intersects_location(on + 0.05 * direction, direction)
        reach = np.linalg.norm(hits - on[rays], axis=1)
        return np.array([reach[rays == i].min() for i in range(len(points))])

    def thickness(self, line, length, from_side=False):
        radius, z = self.on_streamline(line, length)
        angles = self.blade_centres(radius, z)[from_side]
        points = np.stack([radius * np.cos(angles), radius * np.sin(angles), z + 0 * angles], -1)
        return self.across(points, -1)


def reimported(folder, flow, head, speed, overrides):
    design = geomgen.size(flow=flow, head=head, speed=speed, overrides=overrides)
    return design, through_step(impeller_solid(design.pump.rotor), folder)


@pytest.fixture(scope="module", params=PUMPS)
def built(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("step")
    design, solid = reimported(folder, *PUMPS[request.param])
    mesh = meshed(solid, folder, design.pump.diameter / 8)
    return Built(design, design.to_dict()["impeller"], solid, mesh)


def meridional_lengths(built):
    return built.design.pump.rotor.camber.lines.length[STEPS] * 1e3


def test_it_is_one_valid_solid_of_few_smooth_faces(built):
    assert built.solid.isValid()
    assert len(built.solid.Faces()) == 12 * built.stated["blades"] + 12
    assert built.mesh.is_volume
    assert built.mesh.volume == pytest.approx(volume(built.solid) * 1e9, rel=0.003)


def test_the_outlet_has_the_stated_diameter_width_and_count(built):
    radius = built.stated["outlet_diameter_m"] * 500
    assert np.hypot(*built.mesh.vertices[:, :2].T).max() == pytest.approx(radius, abs=0.01)
    centres = np.sort(built.blade_centres(0.999 * radius, 0.01)[0])
    assert np.diff(centres) == pytest.approx(math.tau / built.stated["blades"], abs=1e-3)
    between = centres[:2].mean()
    origin = 0.9995 * radius * np.array([math.cos(between), math.sin(between), 0])
    hits = built.mesh.ray.intersects_location([origin] * 2, [(0, 0, 1), (0, 0, -1)])[0][:, 2]
    half = built.stated["outlet_width_m"] * 500
    assert (hits[hits < 0].max(), hits[hits > 0].min()) == pytest.approx((-half, half), abs=0.06)


def test_the_blades_leave_backwards_at_the_outlet_angle(built):
    length = meridional_lengths(built)[MEAN]
    # An arc keeps turning up to the rim, so it is a little steeper where it can be measured.
    allowed = 6 if built.stated["blade_shape"] == "circular-arc" else 1
    assert built.blade_angle(MEAN, 0.94 * length, 0.015 * length) == pytest.approx(
        built.stated["outlet_angle_deg"], abs=allowed
    )


def test_the_blades_follow_their_angle_law_on_every_streamline(built):
    camber = built.design.pump.rotor.camber
    for line in (1, MEAN, 3):
        for fraction in (0.15, 0.4, 0.65, 0.9):
            length = meridional_lengths(built)[line]
            law = np.interp(fraction, camber.lines.progress[:, line], camber.angle[:, line])
            measured = built.blade_angle(line, fraction * length, 0.02 * length)
            assert measured == pytest.approx(math.degrees(law), abs=1.5), (line, fraction)


def test_the_inlet_meets_the_flow_that_the_duty_implies(built):
    if built.stated["blade_shape"] == "circular-arc":
        pytest.skip("an arc has steepened by the time that its nose ends")
    duty = built.design.to_dict()["duty"]
    nose = built.stated["leading_edge_thickness_m"] * 1e3
    for line in (1, MEAN, 3):
        radius, z = built.on_streamline(line, 0)
        meridian = built.design.pump.rotor.row.meridian
        # The width of the passage there is the sum of the distances to its two walls.
        t = np.linspace(0, 1, 500)
        bases = [wall.point(t) * 1e3 for wall in (meridian.hub, meridian.shroud)]
        bases = [wall[np.argmin(np.hypot(*(wall - (radius, z)).T))] for wall in bases]
        width = sum(math.dist(base, (radius, z)) for base in bases)
        velocity = duty["flow_m3_s"] / (math.pi * (bases[0][0] + bases[1][0]) * width * 1e-6)
        angle = built.blade_angle(line, 1.6 * nose, 0.5 * nose)
        pitch = math.tau * radius / built.stated["blades"]
        narrowed = velocity / (1 - nose / math.sin(math.radians(angle)) / pitch)
        flow_angle = math.degrees(math.atan2(narrowed, duty["speed_rpm"] * math.pi / 30e3 * radius))
        assert 0 < angle - flow_angle < 6
        assert angle == pytest.approx(built.stated["streamlines"][line]["inlet_angle_deg"], abs=2)


def test_the_thickness_normal_to_the_blade_is_as_stated(built):
    camber = built.design.pump.rotor.camber
    for line in (1, MEAN, 3):
        along, meridional = camber.length[:, line], camber.lines.length[:, line] * 1e3
        middle = built.thickness(line, np.interp(along[STEPS] / 2, along, meridional))
        assert middle == pytest.approx(built.stated["blade_thickness_m"] * 1e3, rel=0.02)
    tip = built.thickness(MEAN, 0.99 * meridional_lengths(built)[MEAN], from_side=True)
    assert tip == pytest.approx(built.stated["trailing_edge_thickness_m"] * 1e3, rel=0.03)


def test_the_shrouds_are_as_thick_as_the_check_says(built):
    checks = {check.name: check.value * 1e3 for check in built.design.checks}
    outline = built.design.pump.rotor.outline
    for outside in (outline.front * 1e3, outline.back * 1e3):
        angles = np.linspace(0.1, math.tau / built.stated["blades"], 6)[:, None]
        r, z = outside[2:-2:2].T
        points = np.stack(np.broadcast_arrays(r * np.cos(angles), r * np.sin(angles), z), -1)
        inside = points.reshape(-1, 3)
        wall = built.across(inside, -1)
        inner = np.hypot(*inside[:, :2].T) < (outline.radius + outline.eye_diameter / 2) * 500
        assert wall.min() >= 0.98 * checks["shroud_thickness_rim"]
        assert wall[inner].min() >= 0.98 * checks["shroud_thickness_inner"]


def test_the_roots_are_round_and_meet_blade_and_wall_without_a_crease(built):
    radius = built.stated["outlet_diameter_m"] * 500
    splines = [face for face in built.solid.Faces() if face.geomType() == "BSPLINE"]
    creases = []
    for edge in (edge for face in splines[:9] for edge in face.Edges()):
        point = edge.positionAt(0.5)
        if math.hypot(point.x, point.y) < radius - 0.01:
            first, second = edge.ancestors(built.solid, "Face").Faces()
            creases.append(math.degrees(first.normalAt(point).getAngle(second.normalAt(point))))
    assert len(creases) > 20
    assert max(creases) < 1.5
    fillet = sorted(splines[:9], key=cq.Face.Area)[3]  # the smallest after the three of the nose
    u0, u1, v0, v1 = fillet.uvBounds()
    middle = BRepLProp_SLProps(
        BRepAdaptor_Surface(fillet.wrapped), (u0 + u1) / 2, (v0 + v1) / 2, 2, 1e-6
    )
    round_ = 1 / max(abs(middle.MinCurvature()), abs(middle.MaxCurvature()))
    assert round_ == pytest.approx(built.stated["fillet_radius_m"] * 1e3, rel=0.02)


def test_the_bore_has_its_keyway(built):
    bore = built.stated["shaft_diameter_m"] * 500
    roof = bore + built.stated["keyway_depth_m"] * 1e3
    origins, directions = (
        [(0, 0, 0), (0, 0, 0), (0, roof - 0.1, 0)],
        [(0, -1, 0), (0, 1, 0), (1, 0, 0)],
    )
    hits, rays, _ = built.mesh.ray.intersects_location(origins, directions, multiple_hits=False)
    reach = np.linalg.norm(hits - np.array(origins)[rays], axis=1)[np.argsort(rays)]
    assert reach == pytest.approx([bore, roof, built.stated["keyway_width_m"] * 500], abs=0.05)


def test_the_throat_between_the_blades_has_the_stated_area(built):
    """Measure the gap from behind each nose to the next blade, times the passage's width."""
    camber = built.design.pump.rotor.camber
    nose = 2 * built.stated["leading_edge_thickness_m"]
    pitch = math.tau / built.stated["blades"]

    def side(line, length, blade, facing):
        """Return a point on the pressure (+1) or suction side (−1) of this blade or the next."""
        radius, z = built.on_streamline(line, length)
        centres, fronts = built.blade_centres(radius, z)
        near = np.interp(length, camber.lines.length[:, line] * 1e3, camber.theta[:, line])
        which = np.argmax(np.cos(centres - near - blade * pitch))
        angle = centres[which] + facing * (fronts - centres)[which]
        return radius * math.cos(angle), radius * math.sin(angle), z

    strips = []
    for line in (1, MEAN, 3):
        length = np.interp(nose, camber.length[:, line], camber.lines.length[:, line]) * 1e3
        start = side(line, length, 0, 1)
        further = np.linspace(length, 0.75 * meridional_lengths(built)[line], 25)
        gaps = [(math.dist(start, side(line, far, 1, -1)), far) for far in further]
        gap, far = min(gaps)
        depth = camber.lines.area[:, line] / (math.tau * camber.lines.radius[:, line]) * 1e3
        strips.append(
            gap * np.interp([length, far], camber.lines.length[:, line] * 1e3, depth).mean()
        )
    area = built.stated["blades"] * np.dot([2 / 3, -1 / 3, 2 / 3], strips)
    assert area == pytest.approx(built.stated["inlet_throat_area_m2"] * 1e6, rel=0.06)


def test_no_face_of_a_blade_folds_through_itself(built):
    for face in [face for face in built.solid.Faces() if face.geomType() == "BSPLINE"][:9]:
        crossings = IntTools_FaceFace()
        crossings.Perform(face.wrapped, face.wrapped, False)
        assert crossings.Lines().Length() + crossings.Points().Length() == 0


@pytest.mark.slow
def test_no_face_cuts_another(tmp_path):
    _, solid = reimported(tmp_path, "100 m3/h", "12 m", 1450, {"impeller.blades": 3})
    assert BRepAlgoAPI_Check(solid.wrapped).IsValid()


@pytest.mark.slow
def test_no_face_cuts_another_in_any_kind_of_blade(built):
    assert BRepAlgoAPI_Check(built.solid.wrapped).IsValid()


@pytest.mark.parametrize(
    "overrides",
    [
        {"impeller.fillet_radius": "0 mm"},
        {"impeller.blades": 2},
        {"impeller.blades": 12},
        {"impeller.kind": "semi-open"},
    ],
    ids=str,
)
def test_unusual_blade_rows_survive_the_round_trip(tmp_path, overrides):
    design, solid = reimported(tmp_path, "200 m3/h", "20 m", 1450, overrides)
    assert solid.isValid()
    assert volume(solid) == pytest.approx(volume(impeller_solid(design.pump.rotor)), rel=1e-3)
