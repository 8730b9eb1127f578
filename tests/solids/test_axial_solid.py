"""Axial and mixed-flow parts, measured after a round trip through STEP, in millimetres."""

import math
from itertools import combinations

import numpy as np
import pytest
import trimesh
from measuring import blade_angle, cylinder_cut, meshed, through_step
from OCP.BRepAlgoAPI import BRepAlgoAPI_Check

import geomgen
from geomgen.geometry.blades.streamlines import MEAN, STEPS

AXIAL = {"flow": "43000 gpm", "head": "16.63 ft", "speed": 575}
MIXED = {"flow": "2400 m3/h", "head": "13 m", "speed": 970}


def measured(folder, duty, overrides, tolerance):
    design = geomgen.size(**duty, overrides=overrides)
    solids = geomgen.make_solids(design)
    meshes = {n: meshed(through_step(s, folder), folder, tolerance) for n, s in solids.items()}
    return design, design.to_dict(), meshes


@pytest.fixture(scope="module", params=["ccw", "cw"])
def axial(request, tmp_path_factory):
    return measured(tmp_path_factory.mktemp("axial"), AXIAL, {"duty.rotation": request.param}, 0.1)


@pytest.fixture(scope="module", params=[("ccw", "semi-open"), ("cw", "closed")], ids=str)
def mixed(request, tmp_path_factory):
    overrides = dict(zip(("duty.rotation", "impeller.kind"), request.param, strict=True))
    return measured(tmp_path_factory.mktemp("mixed"), MIXED, overrides, 0.1)


def sense(record):
    return 1 if record["duty"]["rotation"] == "ccw" else -1


def section(outline):
    """Return the chord's vector, the camber and the thickness, from the nose upstream at +z."""
    ends = np.unravel_index(abs(outline[:, None] - outline).argmax(), (len(outline),) * 2)
    tail, nose = sorted(outline[list(ends)], key=lambda point: point.imag)
    local = (outline - nose) / (tail - nose)
    middle = np.polyval(np.polyfit(local.real, local.imag, 2), local.real)
    x = np.linspace(0.15, 0.6, 30)
    high, low = (
        np.interp(x, side.real, side.imag)
        for side in map(np.sort_complex, (local[local.imag > middle], local[local.imag < middle]))
    )
    camber = (high + low) / 2
    return tail - nose, camber[abs(camber).argmax()], (high - low).max() * abs(tail - nose)


@pytest.mark.parametrize(
    ("part", "key", "hand"), [("impeller", "impeller", 1), ("guide_vanes", "casing", -1)]
)
def test_cylinders_cut_the_stated_sections_with_the_right_hand(axial, part, key, hand):
    """A rotor's nose leads the rotation. A vane's nose faces the swirl, and so trails it."""
    _, record, meshes = axial
    leading = hand * sense(record)
    for stated in record[key]["sections"][1:-1]:
        chord, camber, thickness = section(cylinder_cut(meshes[part], 500 * stated["diameter_m"]))
        assert abs(chord) == pytest.approx(1e3 * stated["chord_m"], rel=0.01)
        angle = math.degrees(math.atan2(-chord.imag, -leading * chord.real))
        assert angle == pytest.approx(stated["chord_angle_deg"], abs=0.3)
        # The belly lies so that the blade turns the flow towards the shaft's direction.
        assert -leading * camber == pytest.approx(0.04, abs=0.002)
        assert thickness == pytest.approx(1e3 * stated["thickness_m"], rel=0.03)


def test_the_rotor_meets_the_duty_flow_at_a_small_angle_of_attack(axial):
    _, record, meshes = axial
    tip, hub = (record["impeller"][f"{key}_diameter_m"] / 2 for key in ("outlet", "hub"))
    axial_velocity = record["duty"]["flow_m3_s"] / (math.pi * (tip**2 - hub**2))
    for radius in (0.7 * tip, 0.95 * tip):
        speed = 575 * math.pi / 30 * radius
        swirl = 9.81 * record["duty"]["head_m"] / (0.82 * speed)
        chord = section(cylinder_cut(meshes["impeller"], 1e3 * radius))[0]
        attack = math.atan2(-chord.imag, abs(chord.real)) - math.atan2(
            axial_velocity, speed - swirl / 2
        )
        assert -2.5 < math.degrees(attack) < 2.5


def test_the_tips_follow_the_housing_at_the_stated_clearance(axial):
    _, record, meshes = axial
    rotor, housing = meshes["impeller"].vertices, meshes["housing"].vertices
    tip = np.hypot(*rotor[:, :2].T)
    assert tip.max() == pytest.approx(500 * record["impeller"]["outlet_diameter_m"], abs=0.01)
    assert np.ptp(rotor[tip > tip.max() - 0.01, 2]) > 140  # the whole tip, from nose to tail
    gap = np.hypot(*housing[:, :2].T).min() - tip.max()
    assert gap == pytest.approx(1e3 * record["impeller"]["tip_clearance_m"], abs=0.01)


def test_the_trailing_edge_has_a_body(axial):
    _, record, meshes = axial
    edge = 1e3 * record["impeller"]["trailing_edge_thickness_m"]
    outline = cylinder_cut(meshes["impeller"].subdivide().subdivide(), 350)
    chord = section(outline)[0]
    local = outline * abs(chord) / chord
    near = local[abs(local.real.max() - 1.5 * edge - local.real) < 0.5 * edge]
    assert 3 < edge < np.ptp(near.imag) < 1.6 * edge


def assert_apart(meshes):
    for first, second in combinations(meshes.values(), 2):
        assert trimesh.boolean.intersection([first, second]).is_empty


def test_no_axial_part_touches_another_and_they_stand_in_the_order_of_the_flow(axial):
    meshes = axial[2]
    assert_apart(meshes)
    levels = [meshes[name].center_mass[2] for name in ("inlet_vanes", "impeller", "guide_vanes")]
    assert levels == sorted(levels, reverse=True)


def test_no_mixed_flow_part_touches_another(mixed):
    assert_apart(mixed[2])


def angle_at(mesh, lines, line, fraction, turn):
    length = lines.length[:, line]
    ends = (
        [
            np.interp((fraction + step) * length[STEPS], length, 1e3 * c)
            for c in lines.points[:, line].T
        ]
        for step in (-0.015, 0.015)
    )
    angle = blade_angle(mesh, *ends)
    return angle if turn > 0 else 180 - angle


def test_a_mixed_flow_outlet_gives_a_free_vortex_against_the_rotation(mixed):
    design, record, meshes = mixed
    impeller, lines = record["impeller"], design.pump.rotor.camber.lines
    angles = np.array(
        [angle_at(meshes["impeller"], lines, i, 0.94, sense(record)) for i in (1, 2, 3)]
    )
    stated = [line["outlet_angle_deg"] for line in impeller["streamlines"][1:4]]
    assert angles == pytest.approx(stated, abs=1.5)
    radii = lines.radius[STEPS, 1:4]
    slip = 1.02 + 0.0012 * (record["duty"]["specific_speed_nq"] - 50)
    slip *= 1 - math.sin(math.radians(angles[1])) ** 0.5 / impeller["blades"] ** 0.7
    lag = impeller["outlet_meridional_velocity_m_s"] * impeller["outlet_blockage"]
    momentum = radii * (slip * 970 * math.pi / 30 * radii - lag / np.tan(np.radians(stated)))
    assert momentum == pytest.approx(momentum[1], rel=0.04)
    assert impeller["inner_outlet_diameter_m"] < 0.8 * impeller["outlet_diameter_m"]


def test_the_bowls_vanes_take_up_the_swirl_and_end_axial(mixed):
    design, record, meshes = mixed
    lines = design.pump.casing.camber.lines
    inlet, outlet = (
        180 - angle_at(meshes["guide_vanes"], lines, MEAN, fraction, sense(record))
        for fraction in (0.05, 0.95)
    )
    impeller = record["impeller"]
    swirl = (
        impeller["outlet_swirl_m_s"]
        * impeller["mean_outlet_diameter_m"]
        / 2
        / lines.radius[0, MEAN]
    )
    flow_angle = math.degrees(math.atan2(2400 / 3600 / lines.area[0, MEAN], swirl))
    assert 0 < inlet - flow_angle < 9
    assert 90 < outlet < 96


@pytest.mark.parametrize("law", ["constant", "forced-vortex"])
def test_other_swirl_laws_flatten_the_hubs_angle(law):
    free, other = (
        geomgen.size(**MIXED, overrides={"impeller.swirl_law": name}).to_dict()["impeller"]
        for name in ("free-vortex", law)
    )
    spreads = [
        np.ptp([line["outlet_angle_deg"] for line in p["streamlines"]]) for p in (free, other)
    ]
    assert spreads[1] < 0.75 * spreads[0]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("duty", "overrides"),
    [
        (AXIAL, {"casing.bend": True}),
        (MIXED, {"impeller.kind": "semi-open"}),
        (MIXED, {"casing.kind": "volute"}),
    ],
    ids=["axial", "bowl", "volute"],
)
def test_no_face_cuts_another(tmp_path, duty, overrides):
    for name, solid in geomgen.make_solids(geomgen.size(**duty, overrides=overrides)).items():
        assert BRepAlgoAPI_Check(through_step(solid, tmp_path).wrapped).IsValid(), name
