"""The four sizing methods, the eye designs, and stages."""

import csv
import math
from pathlib import Path

import numpy as np
import pytest

import geomgen
from hydraulics import eye
from hydraulics.duty import GRAVITY, Duty
from hydraulics.efficiency import hydraulic_efficiency
from hydraulics.impeller import Request
from hydraulics.methods import lazarkiewicz, tuzson
from hydraulics.sizing import METHODS

DUTY = {"flow": "200 m3/h", "head": "30 m", "speed": 1450}
REQUEST = Request(Duty(200 / 3600, 30, 1450), shaft=0.032, hub=0.046)
INCH = 0.0254


def sized(**overrides):
    keys = {key.replace("__", "."): value for key, value in overrides.items()}
    return geomgen.size(**DUTY, overrides=keys).to_dict()


def test_lobanoffs_published_example_comes_out_within_one_per_cent():
    overrides = {"impeller.method": "lobanoff", "impeller.shutoff_rise": "20 %"}
    record = geomgen.size(flow="2100 gpm", head="450 ft", speed=3600, overrides=overrides).to_dict()
    impeller, casing = record["impeller"], record["casing"]
    assert (impeller["blades"], impeller["outlet_angle_deg"]) == (6, 25)
    found = [
        impeller[f"{key}_m"] / INCH for key in ("outlet_diameter", "outlet_width", "eye_diameter")
    ]
    assert found == pytest.approx([11.66, 0.94, 5.5], rel=0.01)
    assert casing["throat_area_m2"] / INCH**2 == pytest.approx(10.85, rel=0.01)
    assert casing["cutwater_diameter_m"] / INCH == pytest.approx(12.44, rel=0.01)


def test_lazarkiewiczs_pump_meets_eulers_equation_with_pfleiderers_slip():
    pump, duty = lazarkiewicz.propose(REQUEST), REQUEST.duty
    tip, angle = duty.omega * pump.outlet_diameter / 2, math.radians(pump.outlet_angle)
    ratio = math.sqrt((pump.eye_diameter**2 + REQUEST.hub**2) / 2) / pump.outlet_diameter
    slip = 2 * 0.75 * (1 + 25 / 60) / (pump.blades * (1 - ratio**2))
    meridional = 0.1089 * duty.spouting_velocity  # the chart at Ns 1377
    head = tip * (tip - meridional / math.tan(angle)) / GRAVITY / (1 + slip)
    assert head * hydraulic_efficiency(duty) == pytest.approx(30, rel=1e-3)
    assert pump.blades == round(6.5 * (1 + ratio) / (1 - ratio) * math.sin(math.radians(25)))


def test_tuzsons_pump_has_its_head_and_flow_coefficients():
    pump, duty = tuzson.propose(REQUEST), REQUEST.duty
    tip = duty.omega * pump.outlet_diameter / 2
    work = GRAVITY * 30 / (pump.efficiency * tip**2)
    assert work == pytest.approx(0.70 - 0.25 * 377 / 3000, rel=1e-3)
    flow = duty.flow / (math.pi * pump.outlet_diameter * pump.outlet_width * tip)
    assert flow == pytest.approx((0.8235 - work) * math.tan(math.radians(22.5)), rel=2e-3)


@pytest.mark.parametrize(("flow", "head", "speed"), [(60, 50, 2900), (600, 25, 1450)])
def test_the_methods_agree_and_each_meets_the_duty(flow, head, speed):
    rows = geomgen.compare(flow=flow / 3600, head=head, speed=speed)["methods"]
    assert [(row["method"], row["error"]) for row in rows] == [(name, None) for name in METHODS]
    assert [row["head_m"] for row in rows] == pytest.approx([head] * 4, rel=1e-3)
    diameters = [row["outlet_diameter_m"] for row in rows]
    assert len(set(diameters)) == 4
    assert max(diameters) / min(diameters) < 1.15


@pytest.mark.parametrize("method", list(METHODS)[1:])
def test_each_method_feeds_the_solids_and_adapts_to_a_pin(method):
    design = geomgen.size(**DUTY, overrides={"impeller.method": method})
    assert all(solid.isValid() for solid in geomgen.make_solids(design).values())
    own = design.to_dict()["impeller"]
    pinned = sized(impeller__method=method, impeller__outlet_angle=own["outlet_angle_deg"] + 6)
    assert pinned["impeller"]["outlet_diameter_m"] < 0.99 * own["outlet_diameter_m"]
    assert pinned["performance"]["head_m"] == pytest.approx(30, rel=1e-3)


def test_use_outside_a_methods_range_is_reported():
    design = geomgen.size(
        flow="12 m3/h", head="30 m", speed=2900, overrides={"impeller.method": "tuzson"}
    )
    assert any("from 21 to 1000 m³/h, and is extrapolated to 12" in n for n in design.notes)
    assert not any("extrapolated" in note for note in sized(impeller__method="tuzson")["notes"])


def test_the_eye_designs_grow_from_least_velocity_to_least_npsh():
    pumps = [sized(impeller__eye_design=d) for d in ("least-velocity", "flow-angle", "least-npsh")]
    eyes = [pump["impeller"]["eye_diameter_m"] for pump in pumps]
    npsh = [pump["performance"]["npsh_required_m"] for pump in pumps]
    assert eyes == sorted(eyes)
    assert npsh == sorted(npsh, reverse=True)


def test_the_eye_of_least_npsh_is_a_minimum_for_its_own_coefficient():
    best = eye.eye_for_min_npsh(0.057, 1450, 0.046)
    factor = eye.depression(*eye.eye_velocities(0.057, 1450, 0.046, best))
    low, at, high = (
        eye.npsh_required(*eye.eye_velocities(0.057, 1450, 0.046, fraction * best), factor)
        for fraction in (0.98, 1, 1.02)
    )
    assert at < min(low, high)


def test_a_suction_specific_speed_is_reached_or_refused():
    performance = sized(impeller__suction_specific_speed=240)["performance"]
    assert performance["suction_specific_speed"] == pytest.approx(240, rel=0.01)
    with pytest.raises(geomgen.InputError, match=r"suction_specific_speed = 450.*give \d+ to \d+"):
        sized(impeller__suction_specific_speed=450)


def test_pre_swirl_steepens_the_inlet_and_costs_work():
    pins = {"impeller__eye_diameter": 0.15, "impeller__outlet_angle": 22, "impeller__blades": 6}
    straight, swirling = (sized(**pins, impeller__approach_angle=a)["impeller"] for a in (90, 65))
    assert swirling["outlet_diameter_m"] > 1.01 * straight["outlet_diameter_m"]
    line = swirling["streamlines"][2]
    blade_speed = math.pi * line["inlet_diameter_m"] * 1450 / 60
    plain = 1 / math.tan(math.radians(line["flow_angle_deg"])) + 1 / math.tan(math.radians(65))
    assert blade_speed / plain == pytest.approx(0.057 / (math.pi / 4 * (0.15**2 - 0.049**2)), 0.15)
    assert swirling["inlet_angle_deg"] > straight["inlet_angle_deg"] + 2


def test_stages_share_the_head_but_shaft_and_casing_bear_all_of_it():
    one = sized()
    four = geomgen.size(**DUTY | {"head": 120}, overrides={"duty.stages": 4}).to_dict()
    assert four["duty"]["specific_speed_nq"] == one["duty"]["specific_speed_nq"]
    assert four["performance"]["head_m"] == pytest.approx(120, rel=1e-3)
    assert four["performance"]["efficiency"] < one["performance"]["efficiency"]
    diameters = [pump["impeller"]["outlet_diameter_m"] for pump in (one, four)]
    assert diameters[1] == pytest.approx(diameters[0], rel=0.03)
    assert four["impeller"]["shaft_diameter_m"] > 1.4 * one["impeller"]["shaft_diameter_m"]
    assert four["casing"]["design_pressure_pa"] > 998 * GRAVITY * 140


def test_a_key_without_effect_is_refused():
    with pytest.raises(geomgen.InputError, match=r'shutoff_rise.*impeller\.method is "lobanoff"'):
        sized(impeller__shutoff_rise=0.2)


def test_catalogue_pumps_are_met_from_their_duty_alone():
    """Model-labelled readings of KSB's charts, good to about 1 %."""
    errors = []
    with (Path(__file__).parents[1] / "data" / "catalogue_pumps.csv").open(
        encoding="utf-8"
    ) as file:
        for pump in csv.DictReader(file):
            flow, head = f"{pump['best_flow_m3_h']} m3/h", f"{pump['head_m']} m"
            record = geomgen.size(flow=flow, head=head, speed=pump["speed_rpm"]).to_dict()
            ours = record["impeller"] | record["performance"]
            ratios = [ours[k] / float(pump[k]) - 1 for k in ("outlet_diameter_m", "shutoff_head_m")]
            errors.append([*ratios, ours["efficiency"] - float(pump["efficiency"])])
    assert (np.abs(errors).mean(axis=0) < [0.035, 0.04, 0.03]).all()
