"""A pump that passes bears its pressure and temperature, and the output says what it assumed."""

import json
import math

import pytest
from released import DUTY
from typer.testing import CliRunner

import geomgen
from geomgen.cli.commands import app

BAR, G = 1e5, 9.80665
SMALL = {"flow": "100 m3/h", "head": "30 m", "speed": 2900}
COLD = {
    "fluid.temperature": "-183 degC",
    "fluid.density": "1141 kg/m3",
    "fluid.viscosity": "0.17 cSt",
    "fluid.vapour_pressure": "1.01 bar",
}
OWN = {
    "material.name": "PPS GF40",
    "material.density": "1650 kg/m3",
    "material.design_stress": "20 MPa",
    "material.modulus": "7 GPa",
    "material.min_temperature": "-40 degC",
    "material.max_temperature": "180 degC",
}


def sized(overrides=None, duty=DUTY):
    return geomgen.size(**duty, overrides=overrides).to_dict()


def check(record, name):
    return next(found for found in record["checks"] if found["name"] == name)


def test_water_at_250_degrees_gets_a_steel_casing_for_more_than_its_vapour_pressure():
    pump = sized({"fluid.temperature": "250 degC"}, SMALL)
    casing, advised = pump["casing"], pump["performance"]["npsh_advised_m"]
    assert casing["inlet_pressure_pa"] == pytest.approx(
        39.76 * BAR + 799 * G * advised - 101_325, rel=1e-3
    )
    assert 41 * BAR < casing["design_pressure_pa"] < 44 * BAR
    assert (casing["material"], casing["discharge_flange"][-5:]) == ("carbon-steel", "PN 63")
    assert check(pump, "flange_rating")["value"] == pytest.approx(0.76 * 63 * BAR)
    assert pump["verdict"]["failures"] == []
    assert any("39.1 barg is assumed" in note for note in pump["notes"])


def test_a_design_pressure_under_the_vapour_pressure_fails():
    given = {"fluid.temperature": "300 degC", "casing.design_pressure": "15.5 bar"}
    pump = sized(given | {"manufacturing.material": "stainless-steel"}, SMALL)
    found = check(pump, "design_pressure")
    assert found["status"] == "fail"
    assert found["low"] > 84.9 * BAR
    assert pump["casing"]["test_pressure_pa"] == pytest.approx(1.5 * 15.5 * BAR * 97 / 62)


@pytest.mark.parametrize(
    "duty", [DUTY, {"flow": 1, "head": 14, "speed": 970}, {"flow": 2.7, "head": 5, "speed": 575}]
)
def test_the_inlet_pressure_enters_the_design_pressure_and_the_thrust_of_every_type(duty):
    low, high = (sized({"duty.inlet_pressure": text}, duty) for text in ("0 barg", "8 barg"))
    assert high["casing"]["inlet_pressure_pa"] == 8 * BAR
    rise = high["fluid"]["density_kg_m3"] * G * high["performance"]["shutoff_head_m"]
    assert high["casing"]["design_pressure_pa"] == pytest.approx(8 * BAR + 1.25 * rise, rel=0.005)
    assert high["casing"]["test_pressure_pa"] == pytest.approx(
        1.5 * high["casing"]["design_pressure_pa"]
    )
    force = -8 * BAR * math.pi / 4 * high["impeller"]["shaft_diameter_m"] ** 2
    assert (
        low["loads"]["shaft_end_thrust_n"],
        high["loads"]["shaft_end_thrust_n"],
    ) == pytest.approx((0, force))
    assert not any("assumed" in note for note in high["notes"])


def test_the_inlet_pressure_loads_the_bolts_and_a_recorded_pumps_shaft():
    low, high = (sized({"duty.inlet_pressure": text}) for text in ("1 barg", "40 barg"))

    def area(casing):
        return (
            casing["cover_bolts"]
            * math.pi
            / 4
            * 0.75
            * (int(casing["cover_bolt_thread"][1:]) / 1000) ** 2
        )

    force = (
        high["casing"]["design_pressure_pa"] * math.pi / 4 * high["casing"]["cover_opening_m"] ** 2
    )
    assert force / area(high["casing"]) < 120e6 < force / area(low["casing"])
    again = geomgen.size(low, overrides={"duty.inlet_pressure": "40 barg"}).to_dict()
    change = again["loads"]["axial_thrust_n"] - low["loads"]["axial_thrust_n"]
    assert change == pytest.approx(
        -39 * BAR * math.pi / 4 * low["impeller"]["shaft_diameter_m"] ** 2, rel=1e-3
    )
    assert "design_pressure" in again["verdict"]["failures"]


@pytest.mark.parametrize(
    "text", ["0 barg", "0 bar", "1.01325 bara", "14.696 psia", "101.325 kPa(a)"]
)
def test_an_open_tank_gives_10_1_m_and_the_velocity_head(text):
    pump = sized({"duty.inlet_pressure": text})
    velocity = 200 / 3600 / (math.pi / 4 * pump["casing"]["suction_diameter_m"] ** 2)
    assert pump["duty"]["npsh_available_m"] == pytest.approx(
        10.11 + velocity**2 / (2 * G), abs=0.01
    )
    assert check(pump, "npsh_margin")["status"] == "pass"


def test_a_deep_suction_lift_cavitates_and_takes_nothing_off_the_design_pressure():
    pump = sized({"duty.inlet_pressure": "0.1 bara", "duty.npsh_available": "8 m"})
    assert check(pump, "npsh_margin")["status"] == "fail"
    assert any("replaces duty.npsh_available" in note for note in pump["notes"])
    assert (
        pump["casing"]["design_pressure_pa"]
        >= 1.25 * 998 * G * pump["performance"]["shutoff_head_m"]
    )


def test_a_large_npsha_raises_the_assumed_inlet_pressure():
    pump = sized({"duty.npsh_available": "100 m"})
    assert pump["casing"]["inlet_pressure_pa"] == pytest.approx(
        2339 + 998.2 * G * 100 - 101_325, rel=1e-4
    )


def test_a_liquid_that_boils_at_the_inlet_is_refused():
    with pytest.raises(geomgen.InputError, match=r"boils at the inlet.*more than 38\.7") as raised:
        sized({"fluid.temperature": "250 degC", "duty.inlet_pressure": "10 barg"})
    assert raised.value.keys[0] == "duty.inlet_pressure"


def test_a_cryogenic_pump_is_of_austenitic_steel_unless_it_is_pinned_and_fails():
    pump = sized(COLD, SMALL)
    assert (pump["manufacturing"]["material"], pump["casing"]["material"]) == (
        "stainless-steel",
    ) * 2
    assert pump["verdict"]["failures"] == []
    for pinned in (
        {"manufacturing.material": "grey-iron"},
        {"casing.material": "carbon-steel"},
        {"manufacturing.process": "fdm"},
    ):
        assert check(sized(COLD | pinned, SMALL), "temperature")["status"] == "fail"


def test_pn_63_fails_in_grey_iron_and_else_brings_a_steel_casing():
    pinned = sized({"casing.flange_rating": "PN63", "manufacturing.material": "grey-iron"}, SMALL)
    assert pinned["verdict"]["failures"] == ["flange_rating"]
    free = sized({"casing.flange_rating": "PN63"}, SMALL)
    assert (free["manufacturing"]["material"], free["casing"]["material"]) == (
        "grey-iron",
        "carbon-steel",
    )


def test_a_flange_that_no_material_saves_brings_no_dearer_one():
    pump = sized({"casing.flange_rating": 10, "casing.design_pressure": "10.5 bar"}, SMALL)
    assert (pump["casing"]["material"], pump["verdict"]["failures"]) == (
        "grey-iron",
        ["flange_rating"],
    )


def test_five_stages_for_544_m_get_a_steel_casing_unasked():
    duty = {"flow": "160 m3/h", "head": "544 m", "speed": 2950}
    pump = sized({"duty.stages": 5}, duty)
    assert (pump["casing"]["material"], pump["verdict"]["failures"]) == ("carbon-steel", [])
    iron = sized({"duty.stages": 5, "manufacturing.material": "grey-iron"}, duty)
    assert {"casing_wall", "flange_rating"} <= set(iron["verdict"]["failures"])


def test_a_shaft_over_its_limit_fails_and_an_automatic_one_is_never_over_it():
    thin = check(sized({"impeller.shaft_diameter": "26 mm"}), "shaft_stress")
    assert (thin["status"], thin["value"]) == ("fail", pytest.approx(47e6, rel=0.02))
    assert check(sized({"impeller.shaft_diameter": "32 mm"}), "shaft_stress")["status"] == "fail"
    hungry = {"losses.power_factor": 5}  # it takes far more power than the statistics expect
    pump = sized(hungry, {"flow": "12 m3/h", "head": "50 m", "speed": 2900})
    assert check(pump, "shaft_stress")["status"] == "pass"
    (point,) = geomgen.curve(
        flow="12 m3/h", head="50 m", speed=2900, overrides=hungry, at=["12 m3/h"]
    ).to_dict()["points"]
    assert point["shaft_power_w"] == pytest.approx(pump["performance"]["shaft_power_w"])


@pytest.mark.parametrize(
    ("process", "material", "celsius", "megapascals"),
    [
        ("sand-casting", "stainless-steel", 175, 73.5),
        ("sand-casting", "duplex", 20, 124),
        ("machining", "titanium", 150, 188),
        ("investment-casting", "titanium", 150, 0.8 * 188),
        ("metal-printing", "inconel", 20, 0.7 * 310),
        ("metal-printing", "stainless-steel", 100, 83),
        ("fdm", "petg", 40, 0.75 * 4.5),
    ],
)
def test_the_design_stress_follows_material_process_and_temperature(
    process, material, celsius, megapascals
):
    given = {"manufacturing.process": process, "manufacturing.material": material}
    pump = sized(given | {"fluid.temperature": f"{celsius} degC"}, SMALL | {"head": "15 m"})
    assert pump["casing"]["design_stress_pa"] == pytest.approx(1e6 * megapascals)


def test_a_material_of_ones_own_is_used_checked_and_recorded():
    pump = sized(OWN | {"fluid.temperature": "100 degC"})
    assert (pump["manufacturing"]["material"], pump["casing"]["material"]) == ("PPS GF40",) * 2
    assert pump["casing"]["design_stress_pa"] == pytest.approx(15e6)  # halfway to half of it
    assert geomgen.size(pump).to_dict()["casing"]["design_stress_pa"] == pytest.approx(15e6)
    assert check(sized(OWN | {"fluid.temperature": "190 degC"}), "temperature")["status"] == "fail"
    alike = sized(
        {"material.like": "bronze", "material.density": "8700 kg/m3", "casing.material": "custom"}
    )
    assert (alike["manufacturing"]["material"], alike["casing"]["design_stress_pa"]) == (
        "grey-iron",
        50e6,
    )


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"manufacturing.material": "custom"}, r"\[material\] lacks material.density"),
        (
            OWN | {"manufacturing.material": "bronze", "casing.material": "bronze"},
            "no part is made of",
        ),
        (OWN | {"material.name": "bronze"}, "that of a listed material"),
        (OWN | {"material.hot_design_stress": "30 MPa"}, "above that at 20"),
        (OWN | {"material.min_temperature": "200 degC"}, "leaves no range"),
        ({"casing.material": "pla"}, "set manufacturing.process to fdm"),
    ],
)
def test_a_material_that_cannot_be_used_is_refused(given, message):
    with pytest.raises(geomgen.InputError, match=message):
        sized(given)


def test_the_output_ends_with_one_verdict_that_counts_the_solids_too(tmp_path):
    duty = [
        "--flow",
        "20 m3/h",
        "--head",
        "20 m",
        "--speed",
        "2900",
        "--set",
        "impeller.shaft_diameter=9 mm",
    ]
    keys = ["--set", "casing.flange_rating=Class 125", "--set", "casing.material=ductile-iron"]
    result = CliRunner().invoke(app, ["build", *duty, *keys, "-o", str(tmp_path)])
    record = json.loads((tmp_path / "design.json").read_text())
    verdict, ending = record["verdict"], " ".join(result.stdout.rpartition("Verdict: ")[2].split())
    assert (verdict["status"], verdict["failures"]) == ("fail", ["shaft_stress"])
    assert verdict["passed"] + len(verdict["warnings"]) + 1 == len(record["checks"])
    assert record["checks"][-1]["name"] == "cover_least_wall"
    assert result.stdout.count("Verdict: ") == 1
    assert ending.startswith(f"fail. {verdict['passed']} checks pass")
    assert all(
        word in ending
        for word in ("Not checked", "seal", "bearings", "pressure code", "cavitation")
    )
    assert "Verdict: fail" in (tmp_path / "report.html").read_text(encoding="utf-8")
    densities = [part["mass_kg"] / part["volume_m3"] for part in record["parts"]]
    assert densities == pytest.approx([7200, 7100, 7100])


def test_the_drawn_unbalance_is_that_of_the_keyway(built):
    folder = built("end-suction")
    impeller, hub = folder.design["impeller"], folder.mesh().vertices
    radius, width = impeller["bore_diameter_m"] / 2, impeller["keyway_width_m"]
    roof = radius + impeller["keyway_depth_m"]
    # The first moment of the slot outside the bore: ∫ (roof² − (radius² − x²)) / 2 dx.
    moment = width * (roof**2 - radius**2 + width**2 / 12) / 2
    z = hub[(hub[:, 0] ** 2 + hub[:, 1] ** 2) ** 0.5 < 1001 * radius, 2]
    expected = 7200 * moment * (z.max() - z.min()) / 1000
    assert folder.design["balance"]["drawn_unbalance_kg_m"] == pytest.approx(expected, rel=0.02)


def _status(overrides, name, **duty):
    duty = {"flow": "200 m3/h", "head": "30 m", "speed": 1450} | duty
    design = geomgen.size(**duty, overrides=overrides)
    return design, next(check for check in design.checks if check.name == name)


def test_a_metal_without_a_flange_table_bears_no_more_than_hot_steel():
    hot = {"casing.material": "aluminium-bronze", "fluid.temperature": "200 degC"}
    _, check = _status(hot | {"casing.flange_rating": "Class 600"}, "flange_rating")
    assert check.value == pytest.approx(2 * 43.8e5)


def test_a_soft_material_of_ones_own_counts_as_a_plastic():
    own = {"density": 1780, "design_stress": "8 MPa", "modulus": "800 MPa"}
    own |= {"min_temperature": "-20 degC", "max_temperature": "120 degC"}
    keys = {f"material.{key}": value for key, value in own.items()}
    _, check = _status(keys | {"duty.inlet_pressure": "5 bar"}, "plastic_pressure")
    assert check.status == "fail"


def test_a_process_pump_gets_a_steel_casing():
    design, _ = _status({"manufacturing.standard": "api-610"}, "casing_wall")
    assert design.to_dict()["casing"]["material"] == "carbon-steel"


def test_a_wall_that_cannot_be_drawn_is_not_advised():
    weak = {"material.like": "grey-iron", "material.max_temperature": "400 degC"}
    _, check = _status(weak | {"fluid.temperature": "300 degC"}, "casing_wall")
    assert check.status == "fail"
    assert "casing.wall_thickness" not in check.advice


def test_a_cover_at_high_pressure_has_more_than_four_studs():
    keys = {"duty.stages": 8, "fluid.temperature": "160 degC", "duty.inlet_pressure": "8 bar"}
    design, _ = _status(keys, "casing_wall", flow="150 m3/h", head="1100 m", speed=2980)
    assert design.to_dict()["casing"]["cover_bolts"] >= 8
