"""Each dimension that bears the pressure fails its check when it is too thin."""

import tomllib

import pytest

import geomgen


def failures(template, pins):
    design = geomgen.size(tomllib.loads(geomgen.template(template)), overrides=pins)
    return {check.name for check in design.checks if check.status == "fail"}


@pytest.mark.parametrize(
    ("template", "key", "value", "check"),
    [
        # This wall would do for a pipe 1.6 times as wide, but finite elements find 2.9 S in it.
        ("end-suction", "casing.wall_thickness", 0.0105, "casing_wall"),
        ("end-suction", "recorded.tongue_thickness", 0.0065, "tongue_thickness"),
        ("end-suction", "recorded.front_thickness", 0.02, "plate_thickness"),
        ("end-suction", "recorded.cover_thickness", 0.02, "plate_thickness"),
        ("high-flow", "casing.wall_thickness", 0.017, "ring_closure"),
        ("mixed-flow", "recorded.joint_thickness", 0.017, "joint_thickness"),
        ("mixed-flow", "casing.wall_thickness", 0.011, "casing_wall"),
    ],
)
def test_a_thin_dimension_fails(template, key, value, check):
    assert check in failures(template, {key: value})


def test_a_bend_needs_more_wall_than_a_straight_housing():
    pins = {"casing.design_pressure": 6e5, "casing.material": "grey-iron"}
    straight = geomgen.size(
        tomllib.loads(geomgen.template("axial")), overrides=pins | {"casing.bend": False}
    )
    pins["casing.wall_thickness"] = straight.to_dict()["casing"]["wall_thickness_m"]
    assert "casing_wall" in failures("axial", pins | {"casing.bend": True})
