"""From a spec to a checked design: adjusting, pins and refusals."""

import json
import math

import pytest

import geomgen

DUTY = {"flow": "200 m3/h", "head": "30 m", "speed": 1450}


def at(nq, flow, speed, **overrides):
    head = (speed * math.sqrt(flow / 3600) / nq) ** (4 / 3)
    return geomgen.size(flow=flow / 3600, head=head, speed=speed, overrides=overrides)


def checks(design):
    return {check.name: check for check in design.checks}


def assert_adjusted(design):
    assert [check.name for check in design.checks if check.status == "fail"] == []
    names = ("vane_thickness", "shroud_thickness", "blade_eye_area_ratio")
    strict = [check for check in design.checks if check.name.startswith(names)]
    assert [check.status for check in strict] == ["pass"] * 6
    assert checks(design)["head"].value == pytest.approx(design.pump.duty.head, rel=1e-3)


@pytest.mark.parametrize("nq", [15, 30, 60])
@pytest.mark.parametrize(("flow", "speed"), [(30, 2900), (250, 1450), (2000, 970)])
def test_the_automatic_design_adjusts_itself_into_range(nq, flow, speed):
    assert_adjusted(at(nq, flow, speed))


def test_thick_blades_just_over_the_casting_tables_first_row_still_fit():
    assert_adjusted(at(27, 60, 2900))


@pytest.mark.slow
@pytest.mark.parametrize("nq", [15, 18, 22, 27, 33, 40, 50, 60])
@pytest.mark.parametrize("flow", [30, 60, 120, 250, 500, 1000, 2000])
@pytest.mark.parametrize("speed", [970, 1450, 2900])
def test_the_automatic_design_adjusts_itself_over_the_whole_range(nq, flow, speed):
    if (speed * math.sqrt(flow / 3600) / nq) ** (4 / 3) > 260:
        pytest.skip("more head than one stage gives")
    assert_adjusted(at(nq, flow, speed))


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("blades", 5),
        ("outlet_diameter_m", 0.32),
        ("outlet_width_m", 0.022),
        ("eye_diameter_m", 0.16),
        ("hub_diameter_m", 0.06),
        ("shaft_diameter_m", 0.038),
        ("inlet_angle_deg", 28),
        ("outlet_angle_deg", 30),
        ("wrap_angle_deg", 110),
        ("blade_thickness_m", 0.011),
        ("shroud_thickness_m", 0.009),
        ("fillet_radius_m", 0.002),
    ],
)
def test_a_pin_is_kept_and_marked_and_the_duty_is_still_met(key, value):
    name = "impeller." + key.removesuffix("_m").removesuffix("_deg")
    record = geomgen.size(**DUTY, overrides={name: value}).to_dict()
    assert record["impeller"][key] == pytest.approx(value)
    assert record["pinned"] == [name]
    assert record["performance"]["head_m"] == pytest.approx(30, rel=1e-3)


def test_pins_that_miss_the_duty_say_by_how_much():
    head = checks(geomgen.size(**DUTY, overrides={"impeller.outlet_diameter": "270 mm"}))["head"]
    assert head.status == "fail"
    assert f"{1 - head.value / 30:.1%}" in head.advice
    assert "short" in head.advice


def test_every_dimension_pinned_describes_the_same_pump():
    first = geomgen.size(**DUTY).to_dict()["impeller"]
    keys = [
        "blades", "outlet_diameter_m", "outlet_width_m", "eye_diameter_m", "hub_diameter_m",
        "shaft_diameter_m", "inlet_angle_deg", "outlet_angle_deg", "wrap_angle_deg",
        "blade_thickness_m", "fillet_radius_m",
    ]  # fmt: skip
    pins = {"impeller." + k.removesuffix("_m").removesuffix("_deg"): first[k] for k in keys}
    again = geomgen.size(**DUTY, overrides=pins).to_dict()
    assert [again["impeller"][k] for k in keys] == pytest.approx([first[k] for k in keys])
    assert again["performance"]["head_m"] == pytest.approx(30, rel=1e-3)


@pytest.mark.parametrize(
    ("overrides", "cause"),
    [
        ({"duty.speed": 100}, r"nq of 1\.84.*raise duty\.speed to 164 rpm"),
        ({"duty.speed": 20000}, r"nq of 368.*lower duty\.speed to 163\d\d rpm"),
        ({"duty.speed": 6500, "impeller.type": "radial"}, r"nq of 120.*type = .radial.*3 to 110"),
        ({"impeller.solidity": 1}, r"axial pumps, which impeller\.solidity = 1 asks for"),
        ({"casing.bend": True, "casing.width": 0.05}, r"casing\.width.*but casing\.bend"),
        ({"casing.vanes": 7}, r"casing\.vanes = 7 applies only where casing\.kind"),
        ({"impeller.eye_diameter": "320 mm"}, r"impeller\.eye_diameter.*320 mm"),
        ({"impeller.eye_diameter": "40 mm"}, r"impeller\.eye_diameter = 40 mm"),
        ({"impeller.outlet_diameter": "100 mm"}, r"impeller\.outlet_diameter = 100 mm"),
        ({"impeller.hub_diameter": "30 mm"}, r"impeller\.hub_diameter = 30 mm.*at least"),
        ({"impeller.outlet_width": "200 mm"}, r"impeller\.outlet_width = 200 mm"),
        ({"impeller.blade_thickness": "90 mm"}, r"impeller\.blade_thickness"),
        ({"impeller.shroud_thickness": "90 mm"}, r"impeller\.shroud_thickness"),
        ({"impeller.fillet_radius": "20 mm"}, r"impeller\.fillet_radius = 20 mm.*mm does"),
        ({"impeller.wrap_angle": 20}, r"impeller\.wrap_angle = 20°"),
        (
            {"impeller.wrap_angle": 120, "impeller.blade_shape": "circular-arc"},
            "applies only where impeller.blade_shape",
        ),
    ],
    ids=str,
)
def test_what_cannot_be_built_is_refused_with_its_cause(overrides, cause):
    duty = {key: value for key, value in DUTY.items() if f"duty.{key}" not in overrides}
    with pytest.raises(geomgen.InputError, match=cause):
        geomgen.size(**duty, overrides=overrides)


def test_a_thin_blade_fails_the_casting_table_and_names_a_process_that_would_do():
    thin = checks(geomgen.size(**DUTY, overrides={"impeller.blade_thickness": "4 mm"}))
    middle = thin["vane_thickness_middle"]
    assert (middle.status, middle.value) == ("fail", pytest.approx(0.004, rel=0.01))
    assert 5 / 16 * 0.0254 < middle.low < 3 / 8 * 0.0254  # the rows for 11 and for 15 in
    assert "investment-casting" in middle.advice


def test_a_pump_too_small_for_a_sand_core_names_a_process_that_would_do():
    duty = {"flow": "1.5 m3/h", "head": "10 m", "speed": 2900}
    passage = checks(geomgen.size(**duty))["least_passage"]
    assert passage.status == "fail"
    assert "investment-casting" in passage.advice
    finer = geomgen.size(**duty, overrides={"manufacturing.process": "investment-casting"})
    assert checks(finer)["least_passage"].status == "pass"


@pytest.mark.parametrize(("available", "status"), [(6, "pass"), (2, "warn"), (1, "fail")])
def test_the_npsh_margin_follows_what_the_plant_offers(available, status):
    design = geomgen.size(**DUTY, overrides={"duty.npsh_available": available})
    margin = checks(design)["npsh_margin"]
    assert margin.status == status
    assert margin.value == pytest.approx(
        available - design.to_dict()["performance"]["npsh_required_m"]
    )


def test_grey_iron_gives_way_above_its_tip_speed_unless_it_is_pinned():
    duty = {"flow": "300 m3/h", "head": "180 m", "speed": 2900}
    assert geomgen.size(**duty).to_dict()["manufacturing"]["material"] == "ductile-iron"
    pinned = geomgen.size(**duty, overrides={"manufacturing.material": "grey-iron"})
    assert checks(pinned)["tip_speed"].status == "fail"


def test_the_record_is_plain_finite_json_and_repeats_exactly():
    first, second = (json.dumps(geomgen.size(**DUTY).to_dict(), allow_nan=False) for _ in range(2))
    assert first == second
    assert all(check["advice"] for check in json.loads(first)["checks"])
