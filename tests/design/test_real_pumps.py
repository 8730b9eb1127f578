"""The predictions against real pumps of other makers, and the ranges round them."""

import json

import numpy as np
import other_makers
import pytest

import geomgen
from geomgen.pumps.settings import loss_factors
from geomgen.spec.write import to_toml
from geomgen.views.curve_plots import curve_plots

DUTY = {"flow": "100 m3/h", "head": "50 m", "speed": 2900}


def sized(**keys):
    return geomgen.size(**DUTY, overrides={k.replace("__", "."): v for k, v in keys.items()})


def at_nq(nq, flow=0.46, speed=1450, **overrides):
    head = (speed * flow**0.5 / nq) ** (4 / 3)
    flow *= 2 if overrides.get("kind") == "double-suction" else 1
    keys = {f"impeller.{key}": value for key, value in overrides.items()}
    return geomgen.size(flow=flow, head=head, speed=speed, overrides=keys).to_dict()


def real(pumps, key):
    return np.array([float(pump[key] or "nan") for pump in pumps])


def fraction(low, high, values):
    return ((low <= values) & (values <= high)).sum() / np.isfinite(values).sum()


def test_every_real_pump_is_sized_and_predicted_within_the_stated_errors():
    pumps = other_makers.real_pumps()
    ours = other_makers.columns([other_makers.predict(pump) for pump in pumps])
    assert np.nanmean(abs(ours["efficiency"] - real(pumps, "efficiency"))) < 0.05
    npsh = real(pumps, "npsh_required_m")
    assert fraction(0, ours["npsh_advised_m"], npsh) >= 0.9
    assert np.nanmedian(ours["npsh_advised_m"] / npsh) <= 2
    for key in ("efficiency", "npsh_required_m"):
        assert 0.75 < fraction(*ours[f"{key} range"].T, real(pumps, key)) < 0.9
    assert fraction(*ours["shutoff_head_m range"].T, real(pumps, "shutoff_head_m")) >= 0.75


@pytest.mark.slow
@pytest.mark.parametrize(("source", "standard"), other_makers.STANDARDS.items())
def test_the_standard_of_build_takes_out_the_bias(source, standard):
    pumps = [pump for pump in other_makers.real_pumps() if pump["source"] == source]
    ours = [other_makers.predict(p, {"manufacturing.standard": standard}) for p in pumps]
    assert abs(np.mean([row["efficiency"] for row in ours] - real(pumps, "efficiency"))) < 0.015


def test_a_process_pump_has_the_wider_gap_in_its_casing_and_its_leakage():
    plain, process = sized().to_dict(), sized(manufacturing__standard="api-610").to_dict()
    assert 0.100 < process["impeller"]["neck_diameter_m"] < 0.115
    assert process["casing"]["ring_clearance_m"] == pytest.approx((0.38 + 0.125) / 2e3)
    for key in ("volumetric_efficiency", "efficiency"):
        assert process["performance"][key] < plain["performance"][key] - 0.003
    assert process["performance"]["head_m"] == pytest.approx(50, rel=0.005)


def test_the_standard_is_kept_in_what_a_design_writes(tmp_path):
    design = sized(manufacturing__standard="api-610")
    (tmp_path / "design.json").write_text(json.dumps(design.to_dict()))
    (tmp_path / "spec.toml").write_text(to_toml(design.spec, 2900.0))
    for name in ("design.json", "spec.toml"):
        again = geomgen.size(tmp_path / name).to_dict()["performance"]["efficiency"]
        assert again == pytest.approx(design.to_dict()["performance"]["efficiency"], abs=1e-3)


def test_a_calibrated_factor_replaces_that_of_the_standard():
    factors = loss_factors(sized(manufacturing__standard="commodity", losses__power_factor=1).spec)
    assert (factors.power_factor, factors.friction_factor) == (1, 1.1)


@pytest.mark.parametrize("nq", [12, 60, 130, 250])
def test_each_range_holds_its_prediction(nq):
    found = at_nq(nq, flow=0.1)["performance"]
    assert set(found["ranges"]) == {"efficiency", "shutoff_head_m", "npsh_required_m"}
    for key, (low, high) in found["ranges"].items():
        assert 0 < low < found[key] < high


def test_the_curves_show_the_ranges_as_bands(tmp_path):
    design = sized()
    head = next(plot for plot in curve_plots(design.pump, "si") if plot.y == "head_m")
    band = next(series["points"] for series in head.series if series["name"] == "range")
    ends = design.to_dict()["performance"]["ranges"]["shutoff_head_m"]
    assert [band[0][1], band[-1][1]] == pytest.approx(ends, rel=1e-3)
    curve = geomgen.curve(**DUTY)
    curve.plot(tmp_path / "curve.svg")
    assert "four in five real pumps" in (tmp_path / "curve.svg").read_text()
    assert curve.to_dict()["ranges"]["shutoff_head_m"] == pytest.approx(ends, rel=1e-3)
    assert geomgen.curve(**DUTY, model="tuzson").to_dict()["ranges"] is None


@pytest.mark.parametrize(
    ("nq", "keys"),
    [(4, {"flow": 0.004}), (97, {"kind": "double-suction"}), (129, {"type": "axial"})],
)
def test_a_pump_outside_the_correlations_is_sized_with_a_warning(nq, keys):
    assert "specific_speed" in at_nq(nq, **keys)["verdict"]["warnings"]


@pytest.mark.parametrize(("flow", "speed"), [(0.06, 2900), (0.46, 1450), (3.3, 490)])
@pytest.mark.parametrize("nq", [80.5, 170.5])
def test_no_prediction_jumps_where_the_type_changes(nq, flow, speed):
    below, above = (at_nq(nq * step, flow, speed) for step in (0.996, 1.004))
    assert below["impeller"]["type"] != above["impeller"]["type"]
    for key, step in (("npsh_required_m", 0.15), ("shutoff_head_m", 0.05), ("efficiency", 0.05)):
        assert above["performance"][key] == pytest.approx(below["performance"][key], rel=step)


def test_the_published_axial_pump_off_its_duty():
    duty = {"flow": "43000 gpm", "head": "16.63 ft", "speed": 575}
    pump = geomgen.size(**duty, overrides={"casing.bend": True}).pump
    head = pump.characteristic.at(1.09 * pump.duty.flow).head
    assert head == pytest.approx(12.4 * 0.3048, rel=0.06)


@pytest.mark.parametrize("diameter", [0.085, 0.115])
def test_the_leading_edge_is_pinned(diameter):
    impeller = sized(impeller__inlet_diameter=diameter).to_dict()["impeller"]
    starts = [line["inlet_diameter_m"] for line in impeller["streamlines"]]
    assert starts[2] == pytest.approx(diameter, rel=1e-3)
    assert (np.ptp(starts) < 1e-4) == (diameter > impeller["eye_diameter_m"])


@pytest.mark.parametrize("diameter", [0.03, 0.2])
def test_a_leading_edge_outside_the_passage_is_refused(diameter):
    with pytest.raises(geomgen.InputError, match=r"impeller\.inlet_diameter .* give about"):
        sized(impeller__inlet_diameter=diameter)
