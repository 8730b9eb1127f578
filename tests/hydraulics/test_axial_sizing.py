"""The cascade method against its published example, closed forms and its own limits."""

import math
import tomllib

import numpy as np
import pytest

import geomgen
from geomgen.spec.aerofoils import aerofoil
from geomgen.spec.write import to_toml
from hydraulics.axial.aerofoil import naca
from hydraulics.axial.cascade import design_element
from hydraulics.axial.panels import lift_line
from hydraulics.axial.polars import polar

EXAMPLE = {"flow": "43000 gpm", "head": "16.63 ft", "speed": 575}
FLOW, HEAD = 43000 * 0.003785411784 / 60, 16.63 * 0.3048


def sized(**overrides):
    keys = {key.replace("__", "."): value for key, value in overrides.items()}
    return geomgen.size(**EXAMPLE, overrides=keys).to_dict()


@pytest.fixture(scope="module")
def example():
    return sized()


def test_the_published_duty_gives_the_real_pump(example):
    impeller = example["impeller"]
    assert (impeller["type"], impeller["blades"], example["casing"]["vanes"]) == ("axial", 3, 8)
    assert impeller["outlet_diameter_m"] / 0.0254 == pytest.approx(30.875, rel=0.03)
    assert impeller["hub_diameter_m"] / 0.0254 == pytest.approx(10.3, rel=0.07)
    assert example["performance"]["efficiency"] == pytest.approx(0.803, abs=0.04)
    assert example["performance"]["head_m"] == pytest.approx(HEAD, rel=1e-3)
    assert {check["status"] for check in example["checks"]} == {"pass"}


@pytest.mark.parametrize(
    ("inches", "lift", "efficiency", "solidity", "angle"),
    [
        (24.18, 0.426, 0.902, 0.77, 21.14),
        (17.57, 0.61, 0.936, 1.04, 31.83),
        (10.96, 0.975, 0.957, 1.64, 58.14),
    ],
)
def test_the_published_lift_and_drag_give_the_published_sections(
    inches, lift, efficiency, solidity, angle
):
    """In feet. The source prints each drag as an efficiency, and its lift line by two points."""
    speed = math.pi * inches / 12 * 575 / 60
    turning = 32.2 * 18.16 / (efficiency * speed)
    drags = np.linspace(0.001, 0.1, 200)
    found = np.array([design_element(speed, 21.2, turning, lift, drag) for drag in drags])
    mean, own, _ = found[np.argmin(abs(found[:, 2] - efficiency))]
    assert own == pytest.approx(solidity, rel=0.03)
    assert mean - 0.89 + (lift - 0.322) * (4.4 + 0.89) / (0.85 - 0.322) == pytest.approx(
        angle, abs=1
    )


@pytest.mark.parametrize(("ratio", "angle"), [(0.5, 20), (0.8, 45), (0.97, 70)])
def test_the_panels_give_weinigs_lift_of_a_cascade_of_plates(ratio, angle):
    """`ratio` is the radius of the singularities in his conformal map."""
    sine, cosine = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    root = math.sqrt(1 + 2 * ratio**2 * (cosine**2 - sine**2) + ratio**4)
    solidity = cosine * math.log((root + 2 * ratio * cosine) / (root - 2 * ratio * cosine))
    solidity = (solidity + 2 * sine * math.atan(2 * ratio * sine / root)) / math.pi
    plate = naca("00xx").outline(0.005, 120)
    factor = lift_line(plate, solidity, angle)[0] / lift_line(plate)[0]
    assert factor == pytest.approx(4 * ratio / (math.pi * solidity * root), rel=0.03)


def test_polars_follow_camber_thickness_and_reynolds_number():
    thin, thick, slow = (
        polar(naca("44xx"), *case) for case in ((0.06, 3e6), (0.12, 3e6), (0.12, 1e5))
    )
    assert thick.angle_for(0) == pytest.approx(-4.1, abs=0.3)
    assert polar(naca("00xx"), 0.12, 3e6).angle_for(0) == pytest.approx(0, abs=0.05)
    assert thin.drag_for(0.4) < thick.drag_for(0.4) < slow.drag_for(0.4) / 1.5
    assert thick.lift[-1] > max(thin.lift[-1], slow.lift[-1])


def test_the_root_is_as_thick_as_a_cantilever_under_the_pumps_thrust_needs(example):
    """A rough beam: the head on the annulus, and a section modulus of 0.075 c t²."""
    impeller, root = example["impeller"], example["impeller"]["sections"][0]
    tip, hub = impeller["outlet_diameter_m"] / 2, impeller["hub_diameter_m"] / 2
    force = 998 * 9.81 * 1.15 * HEAD * math.pi * (tip**2 - hub**2) / 3
    arm = 2 / 3 * (tip**3 - hub**3) / (tip**2 - hub**2) - hub
    stress = next(check["value"] for check in example["checks"] if check["name"] == "root_stress")
    assert stress == pytest.approx(
        force * arm / (0.075 * root["chord_m"] * root["thickness_m"] ** 2), 0.3
    )
    assert 0.9 * 25e6 < stress <= 25e6
    steel = sized(manufacturing__material="carbon-steel")["impeller"]
    assert steel["blade_thickness_m"] < 0.9 * impeller["blade_thickness_m"]


def test_less_npsh_in_the_plant_gives_longer_blades(example):
    tight = sized(duty__npsh_available="13 m")
    assert tight["impeller"]["solidity"] > 1.1 * example["impeller"]["solidity"]
    assert tight["performance"]["npsh_required_m"] < 13 / 1.3
    assert tight["performance"]["efficiency"] < example["performance"]["efficiency"]


def test_pitch_moves_the_curve_with_its_stall():
    curves = [
        geomgen.curve(**EXAMPLE, overrides={"impeller.pitch_offset": a}).to_dict()
        for a in (-4, 0, 4)
    ]
    best = [curve["best_point"]["flow_m3_s"] / FLOW for curve in curves]
    assert best == pytest.approx([0.8, 0.97, 1.13], abs=0.07)
    for curve in curves:
        assert any("stall below" in note for note in curve["notes"])
        assert curve["points"][0]["shaft_power_w"] > 1.3 * curve["best_point"]["shaft_power_w"]
    flat, steep = (sized(impeller__pitch_offset=a)["impeller"] for a in (-4, 4))
    assert steep["chord_angle_deg"] - flat["chord_angle_deg"] == pytest.approx(8)
    assert flat["stall_flow_m3_s"] < steep["stall_flow_m3_s"] < FLOW


def test_pins_are_kept_and_the_head_is_still_met():
    pins = {
        "outlet_diameter": 0.784,
        "hub_diameter": 0.3,
        "blade_thickness": 0.045,
        "tip_clearance": 0.002,
    }
    record = sized(
        **{f"impeller__{k}": v for k, v in pins.items()}, impeller__solidity=0.8, casing__vanes=7
    )
    assert {key: record["impeller"][f"{key}_m"] for key in pins} == pytest.approx(pins)
    assert (record["impeller"]["solidity"], record["casing"]["vanes"]) == pytest.approx((0.8, 7))
    assert record["performance"]["head_m"] == pytest.approx(HEAD, rel=1e-3)


def test_a_selig_file_gives_the_pump_of_its_digits_and_is_stored_with_the_spec(tmp_path):
    points = naca("2410").outline(0.1, 30)[::-1]
    lines = ["NACA 2410", *(f"  {p.real:.5f}  {p.imag:.5f}" for p in points), ""]
    (tmp_path / "mine.dat").write_bytes("\r\n".join(lines).encode("utf-8-sig"))
    (tmp_path / "pump.toml").write_text('[impeller]\naerofoil = "mine.dat"\n')
    design = geomgen.size(tmp_path / "pump.toml", **EXAMPLE)
    foil = aerofoil(design.spec.impeller.aerofoil)
    assert (foil.camber, foil.thickness) == pytest.approx((0.02, 0.1), abs=0.001)
    angle = design.to_dict()["impeller"]["chord_angle_deg"]
    assert angle == pytest.approx(
        sized(impeller__aerofoil="NACA 2410")["impeller"]["chord_angle_deg"], abs=0.2
    )
    (tmp_path / "mine.dat").unlink()
    assert geomgen.size(tomllib.loads(to_toml(design.spec, 575))).to_dict() == design.to_dict()


@pytest.mark.parametrize(
    ("overrides", "cause"),
    [
        ({"impeller.aerofoil": "23012"}, "give NACA digits"),
        ({"impeller.aerofoil": "4012"}, "a camber needs its place"),
        ({"impeller.aerofoil": "none.dat"}, "no such file"),
        ({"impeller.aerofoil": [[i / 20, 0] for i in range(21)]}, "Selig"),
        ({"casing.inlet_aerofoil": "4412"}, "symmetric"),
        ({"impeller.hub_diameter": "700 mm"}, "hub_diameter of 700 mm must lie between"),
        ({"impeller.outlet_diameter": "400 mm"}, "turns too slowly|must lie between"),
        ({"impeller.chord_angle": 60}, "stay within 10°"),
        ({"impeller.outlet_angle": 25}, "nq of 280.*impeller.outlet_angle"),
    ],
    ids=lambda value: str(value)[:40],
)
def test_what_does_not_suit_an_axial_pump_is_refused(overrides, cause):
    with pytest.raises(geomgen.InputError, match=cause):
        geomgen.size(**EXAMPLE, overrides=overrides)


@pytest.mark.parametrize(
    ("nq", "types"), [(80.5, ["radial", "mixed-flow"]), (170.5, ["mixed-flow", "axial"])]
)
@pytest.mark.parametrize(("flow", "speed"), [(0.05, 2900), (2, 590)])
def test_diameter_and_efficiency_do_not_jump_where_the_type_changes(nq, types, flow, speed):
    below, above = (
        geomgen.size(flow=flow, head=(speed * flow**0.5 / n) ** (4 / 3), speed=speed).to_dict()
        for n in (nq - 0.05, nq + 0.05)
    )
    assert [below["impeller"]["type"], above["impeller"]["type"]] == types
    diameter, efficiency = (
        below["impeller"]["outlet_diameter_m"],
        below["performance"]["efficiency"],
    )
    assert above["impeller"]["outlet_diameter_m"] == pytest.approx(diameter, rel=0.04)
    assert above["performance"]["efficiency"] == pytest.approx(efficiency, abs=0.02)
