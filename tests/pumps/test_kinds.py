"""What makes each kind of impeller and casing that kind, measured on the files of a build."""

import math

import numpy as np
import pytest
import shapely
from measuring import along_ray, blade_angle, least_gap, manifold, metal_runs, overlap, plan
from scipy import ndimage
from scipy.spatial import KDTree

import geomgen


def back_at(mesh, radius):
    """The lowest z on a circle round the shaft."""
    return mesh.vertices[abs(np.hypot(*mesh.vertices[:, :2].T) - radius) < 1, 2].min()


def test_semi_open_blades_run_at_their_clearance_and_carry_back_vanes(built):
    pump = built("semi-open")
    impeller, stated = pump.mesh(), pump.impeller
    rim = impeller.vertices[np.hypot(*impeller.vertices[:, :2].T) > 0.999 * pump.radius]
    assert rim[:, 2].max() == pytest.approx(stated["outlet_width"] / 2, abs=0.1)
    assert metal_runs(plan(impeller), 0.9 * pump.radius) == (0, 1)
    assert least_gap(impeller, pump.mesh("volute")) == pytest.approx(stated["tip_clearance"], 0.15)
    assert least_gap(impeller, pump.mesh("cover")) > 0.5 * stated["rear_clearance"]
    radius = 0.48 * stated["back_vane_diameter"]
    under = back_at(impeller, stated["back_vane_diameter"] / 2) + stated["back_vane_height"] / 2
    assert metal_runs(plan(impeller, under), radius)[0] == stated["back_vanes"]


def test_an_open_back_is_scalloped_to_the_stated_depth(built):
    full, partial = built("open"), built("open", impeller__scallop="partial")
    for pump in (full, partial):
        mesh, depth = pump.mesh(), pump.impeller["scallop_diameter"] / 2
        back = plan(mesh, back_at(mesh, depth) + 2)
        assert metal_runs(back, 0.99 * depth) == (0, 1)
        assert metal_runs(back, 1.02 * depth)[0] == pump.impeller["blades"]
        assert metal_runs(plan(mesh), 0.98 * pump.radius)[1] < 0.5
    assert full.impeller["scallop_diameter"] < 0.85 * partial.impeller["scallop_diameter"]
    assert full.design["loads"]["axial_thrust_n"] < partial.design["loads"]["axial_thrust_n"]


def test_a_double_suction_pump_is_symmetric_and_open_to_each_eye(built):
    pump = built("double-suction")
    for name in ("impeller", "volute"):
        solid = manifold(pump.mesh(name))
        assert (solid ^ solid.mirror((0, 0, 1))).volume() == pytest.approx(solid.volume(), 0.01)
    assert along_ray(plan(pump.mesh("volute")), 200)[0] > pump.radius
    for name, side in (("front_cover", 1), ("cover", -1)):
        cover = pump.mesh(name)
        assert (side * cover.bounds[:, 2] > 0).all()
        bore = along_ray(plan(cover), 10)[0]
        assert bore == pytest.approx(pump.impeller["eye_diameter"] / 2, rel=0.005)
    z = pump.impeller["outlet_width"] / 3
    for side in (1, -1):
        ends = ((share * pump.radius, side * z) for share in (0.95, 0.98))
        assert 15 < blade_angle(pump.mesh(), *ends) < 30
    eye = math.pi / 4 * (pump.impeller["eye_diameter"] / 1000) ** 2
    one_sided = 9800 * pump.design["duty"]["head_m"] * eye
    assert pump.design["loads"]["axial_thrust_n"] < 0.1 * one_sided


def sphere_passes(pump, diameters):
    """Flood a grid of centres from the eye, keeping each half a diameter from the STL."""
    mesh, step = pump.mesh(), pump.radius / 55
    tree = KDTree(mesh.sample(60_000))
    across = np.arange(-pump.radius, pump.radius, step)
    x, y, z = np.meshgrid(across, across, np.arange(-step, mesh.bounds[1, 2], step), indexing="ij")
    r, room = np.hypot(x, y), np.zeros(x.shape)
    inside = r < pump.radius
    points = np.column_stack([x[inside], y[inside], z[inside]])
    room[inside] = tree.query(points, distance_upper_bound=max(diameters) / 2)[0]
    eye, outlet = (z == z.max()) & (r < pump.impeller["eye_diameter"] / 2), z < 2 * step
    outlet &= r > pump.radius - 2 * step
    regions = (ndimage.label(room >= d / 2, np.ones((3, 3, 3)))[0] for d in diameters)
    return [bool(set(found[eye]) & set(found[outlet]) - {0}) for found in regions]


@pytest.mark.parametrize(("sphere", "blades"), [(50, 3), (70, 2)])
def test_the_stated_sphere_passes_a_non_clog_impeller_and_no_larger_one(built, sphere, blades):
    pump = built("non-clog", impeller__passage_diameter=f"{sphere} mm")
    largest = pump.impeller["passage_diameter"]
    assert largest >= sphere
    assert metal_runs(plan(pump.mesh(), 0), 0.9 * pump.radius)[0] == blades
    assert sphere_passes(pump, [0.95 * largest, 1.08 * largest]) == [True, False]


def test_a_vortex_impeller_stands_behind_a_free_passage(built):
    pump = built("vortex")
    impeller, casing, sphere = pump.mesh(), pump.mesh("volute"), pump.impeller["passage_diameter"]
    assert sphere >= 45
    for z in impeller.bounds[1, 2] + np.linspace(0.5, sphere - 0.5, 4):
        assert along_ray(plan(casing, z), 200)[0] > pump.radius
    assert blade_angle(impeller, (0.6 * pump.radius, 0), (0.9 * pump.radius, 0)) == pytest.approx(
        90, abs=0.3
    )
    closed = geomgen.size(flow="80 m3/h", head=12, speed=1450).to_dict()["performance"]
    assert 0.55 < pump.design["performance"]["efficiency"] / closed["efficiency"] < 0.75


def test_radial_blades_are_straight_and_more_at_the_outlet(built):
    pump = built("radial-blade")
    cut = plan(pump.mesh(), 0.25 * pump.impeller["outlet_width"])
    assert [metal_runs(cut, share * pump.radius)[0] for share in (0.5, 0.95)] == [4, 16]
    ends = ((share * pump.radius, 0) for share in (0.8, 0.95))
    assert blade_angle(pump.mesh(), *ends) == pytest.approx(90, abs=0.3)


def test_a_drilled_disc_has_round_radial_holes_that_carry_the_flow(built):
    pump = built("drilled-disc")
    hole, count = pump.impeller["outlet_width"], pump.impeller["blades"]
    for z, width in ((0, hole), (0.3 * hole, 0.8 * hole)):
        for radius in (0.4 * pump.radius, 0.95 * pump.radius):
            runs, metal = metal_runs(plan(pump.mesh(), z), radius)
            assert runs == count
            assert 2 * radius * math.sin((1 - metal) * math.pi / count) == pytest.approx(
                width, 0.03
            )
    velocity = pump.design["duty"]["flow_m3_s"] / (count * math.pi / 4 * (hole / 1000) ** 2)
    assert 0.055 < velocity / pump.impeller["tip_speed_m_s"] < 0.08


def test_splitters_start_later_and_balance_holes_lie_inside_a_rear_ring(built):
    pump = built("splitters")
    impeller, stated = pump.mesh(), pump.impeller
    cut = plan(impeller, 0.25 * stated["outlet_width"])
    assert [metal_runs(cut, share * pump.radius)[0] for share in (0.5, 0.95)] == [5, 10]
    assert metal_runs(cut, 0.95 * pump.radius)[1] < 0.4
    low = min(
        z for z in np.linspace(*impeller.bounds[:, 2], 60)[1:] if plan(impeller, z).area > 2e3
    )
    ring = along_ray(plan(impeller, low), 10)[-2:]
    assert 2 * ring[1] == pytest.approx(stated["neck_diameter"], abs=0.2)
    assert stated["balance_hole_circle"] + stated["balance_hole_diameter"] < 2 * ring[0]
    top = back_at(impeller, stated["balance_hole_circle"] / 2)
    holes, metal = metal_runs(plan(impeller, top + 2), stated["balance_hole_circle"] / 2)
    assert holes == 5
    width = (1 - metal) * math.pi * stated["balance_hole_circle"] / holes
    assert width == pytest.approx(stated["balance_hole_diameter"], rel=0.05)


def test_a_double_volute_has_its_splitter_and_a_centreline_flange(built):
    pump = built("double-volute")
    casing = pump.mesh("volute")
    cut = plan(casing, 0)
    walls = {angle: along_ray(cut, angle) for angle in range(0, 360, 2)}
    ribs = [a for a, radii in walls.items() if len(radii) == 4 and radii[1] - radii[0] < 12]
    assert 165 < 2 * len(ribs) < 200
    assert walls[300][1] - walls[300][0] == pytest.approx(pump.casing["splitter_thickness"], 0.05)
    face = casing.vertices[casing.vertices[:, 1] > casing.bounds[1, 1] - 0.01]
    assert face[:, 0].min() == pytest.approx(-face[:, 0].max(), abs=0.2)


def test_an_annular_casing_keeps_its_radius_where_a_volute_grows(built):
    radii = {}
    for name in ("annular", "end-suction"):
        cut = plan(built(name).mesh("volute"), 0)
        radii[name] = np.array([along_ray(cut, angle)[0] for angle in (110, 160, 210, 260)])
    assert np.ptp(radii["annular"]) < 0.2
    assert np.diff(radii["end-suction"]).min() > 5


def test_diffuser_vanes_meet_the_flow_and_avoid_resonance(built):
    pump = built("diffuser")
    diffuser, first = pump.mesh("diffuser"), pump.casing["cutwater_diameter"] / 2
    vanes, blades = pump.casing["vanes"], pump.impeller["blades"]
    assert metal_runs(plan(diffuser, 0), 1.1 * first)[0] == vanes
    assert all(abs(i * blades - j * vanes) > 1 for i in (1, 2) for j in (1, 2))
    angle = 180 - blade_angle(diffuser, (1.04 * first, 0), (1.07 * first, 0))
    assert angle == pytest.approx(pump.casing["vane_angle_deg"], abs=3)
    for other in ("impeller", "volute", "cover"):
        assert overlap(diffuser, pump.mesh(other)) < 1e-4
    assert not plan(pump.mesh("volute"), 0).intersects(shapely.Point(0, 0).buffer(1.2 * first))


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"impeller.kind": "vortex", "casing.kind": "diffuser"}, "solids would lodge"),
        ({"impeller.kind": "double-suction", "impeller.back_vanes": True}, "applies only where"),
        ({"impeller.kind": "closed", "impeller.scallop": "full"}, "applies only where"),
        ({"impeller.kind": "drilled-disc"}, "drilled-disc impellers cover 3 to 15"),
        ({"impeller.blades": 6, "impeller.splitters": 4}, "a multiple of 6"),
        ({"impeller.kind": "non-clog", "impeller.passage_diameter": 0.2}, "too large"),
        ({"manufacturing.process": "fdm", "manufacturing.pattern": True}, "sand-casting"),
    ],
)
def test_a_combination_that_makes_no_sense_is_refused(changes, reason):
    with pytest.raises(geomgen.InputError, match=reason):
        geomgen.size(flow="200 m3/h", head=30, speed=1450, overrides=changes)
