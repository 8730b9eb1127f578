"""The default model's curves, and what can be asked of them."""

import csv
import io
import json
import math
import xml.etree.ElementTree as ET

import cadquery as cq
import numpy as np
import pytest
from typer.testing import CliRunner

import geomgen
from geomgen.cli.commands import app
from geomgen.export.step import part_step
from geomgen.solids.impeller import impeller_solid
from geomgen.solids.kernel import volume

FLOW = 200 / 3600
FLAGS = ("--flow", "200 m3/h", "--head", "30 m", "--speed", "1450")


def run(*arguments):
    return CliRunner().invoke(app, [str(argument) for argument in arguments])


def at_duty(arguments, **options):
    return geomgen.curve(**arguments, at=[FLOW], **options).to_dict()["points"][0]


@pytest.mark.parametrize(
    ("nq", "flow", "overrides"),
    [
        (8, 12, {}),
        (14, 300, {"casing.spiral_law": "constant-velocity"}),
        (25, 2, {"manufacturing.process": "fdm"}),
        (30, 100, {"impeller.method": "lobanoff"}),
        (35, 200, {"casing.kind": "diffuser", "duty.stages": 1}),
        (45, 400, {"impeller.method": "tuzson"}),
        (59, 800, {}),
    ],
    ids=str,
)
def test_the_curve_passes_the_duty_with_its_best_efficiency_there(nq, flow, overrides):
    head = (2900 * math.sqrt(flow / 3600) / nq) ** (4 / 3)
    curve = geomgen.curve(flow=flow / 3600, head=head, speed=2900, overrides=overrides).to_dict()
    q, h, efficiency = (
        np.array([point[key] for point in curve["points"]])
        for key in ("flow_m3_s", "head_m", "efficiency")
    )
    assert np.interp(flow / 3600, q, h) == pytest.approx(head, rel=0.002)
    assert q[efficiency.argmax()] * 3600 == pytest.approx(flow, rel=0.1)
    assert (q[0], efficiency[0]) == (0, 0)
    assert q[-1] > 1.15 * flow / 3600
    assert 1.03 < h[0] / head < 1.5


@pytest.mark.parametrize("model", ["default", "tuzson", "veres"])
@pytest.mark.parametrize("viscosity", ["1 cSt", "150 cSt"])
def test_the_losses_account_for_all_head_and_power(existing, model, viscosity):
    arguments = existing({"fluid.viscosity": viscosity, "fluid.density": 1000})
    for point in geomgen.curve(**arguments, model=model).to_dict()["points"]:
        heads, powers = (
            sum(value for key, value in point["losses"].items() if key.endswith(ending))
            for ending in ("_m", "_w")
        )
        work = 9806.65 * point["flow_m3_s"] * point["euler_head_m"]
        assert point["euler_head_m"] - heads == pytest.approx(point["head_m"])
        assert work + powers == pytest.approx(point["shaft_power_w"])
        useful = 9806.65 * point["flow_m3_s"] * point["head_m"]
        assert point["efficiency"] == pytest.approx(useful / point["shaft_power_w"])


@pytest.mark.parametrize("ratio", [0.6, 2])
def test_another_speed_follows_the_affinity_laws(existing, ratio):
    flows = np.array([0, 0.5, 1, 1.25]) * FLOW
    first = geomgen.curve(**existing(), at=flows).to_dict()["points"]
    second = geomgen.curve(**existing(), at=ratio * flows, run_speed=1450 * ratio).to_dict()
    for old, new in zip(first, second["points"], strict=True):
        assert new["head_m"] == pytest.approx(old["head_m"] * ratio**2, rel=0.005)
        assert new["npsh_required_m"] == pytest.approx(old["npsh_required_m"] * ratio**2, rel=0.02)
        assert new["shaft_power_w"] == pytest.approx(old["shaft_power_w"] * ratio**3, rel=0.035)


def test_an_existing_pumps_curve_does_not_depend_on_the_duty_that_is_stated(existing):
    usual, other = at_duty(existing()), at_duty(existing(flow=150 / 3600, head=26))
    assert usual["head_m"] == pytest.approx(30, rel=0.003)
    assert other["head_m"] == pytest.approx(usual["head_m"], rel=0.005)
    assert other["efficiency"] == pytest.approx(usual["efficiency"], abs=0.005)


def test_a_higher_reynolds_number_helps_a_smooth_pump_more_than_a_rough_one(existing):
    smooth, rough = (
        np.diff([
            at_duty(existing({"losses.roughness": e, "fluid.viscosity": v}))["efficiency"]
            for v in (1e-6, 2e-7)
        ])
        for e in (0, 2e-4)
    )  # fmt: skip
    assert smooth > 2 * rough > 0


@pytest.mark.parametrize(
    ("change", "key", "sign"),
    [
        ({"impeller.outlet_angle": 28}, "head_m", 1),
        ({"impeller.outlet_width": 0.02}, "head_m", -1),
        ({"impeller.blades": 4}, "head_m", -1),
        ({"impeller.inlet_angle": 45}, "efficiency", -1),
        ({"losses.roughness": "1 mm"}, "efficiency", -1),
        ({"impeller.eye_diameter": 0.125}, "npsh_required_m", 1),
    ],
    ids=str,
)
def test_the_curve_moves_with_geometry_and_roughness(existing, change, key, sign):
    assert sign * (at_duty(existing(change))[key] / at_duty(existing())[key] - 1) > 0.003


def test_a_smaller_throat_moves_the_best_point_to_less_flow(existing):
    throat = 0.7 * existing()["overrides"]["casing.throat_area"]
    best = geomgen.curve(**existing({"casing.throat_area": throat})).to_dict()["best_point"]
    assert 0.75 < best["flow_m3_s"] / FLOW < 0.9


def test_an_unstable_curve_is_flagged(existing):
    assert geomgen.curve(**existing()).to_dict()["stable"] is True
    steep = existing(
        {"impeller.outlet_angle": 60, "impeller.blades": 12, "impeller.wrap_angle": None}
    )
    curve = geomgen.curve(**steep).to_dict()
    assert curve["stable"] is False
    assert max(point["head_m"] for point in curve["points"]) > 1.01 * curve["shutoff_head_m"]
    assert any("unstable below" in note for note in curve["notes"])


def test_a_trim_lowers_the_curve_and_cuts_the_solid_but_not_the_casing(existing, tmp_path):
    full, cut = (geomgen.size(**existing({"impeller.trim_diameter": d})) for d in (None, 0.28))
    before, after = full.to_dict(), cut.to_dict()
    ratio = 0.28 / before["impeller"]["outlet_diameter_m"]
    shutoff = after["performance"]["shutoff_head_m"] / before["performance"]["shutoff_head_m"]
    assert shutoff == pytest.approx(ratio**2, rel=0.05)
    assert ratio**2 - 0.05 < after["performance"]["best_flow_m3_s"] / FLOW < ratio + 0.05
    assert after["casing"] == before["casing"]
    assert after["impeller"]["outlet_diameter_m"] == 0.28

    (tmp_path / "cut.step").write_bytes(part_step("cut", impeller_solid(cut.pump.rotor)))
    (solid,) = cq.importers.importStep(str(tmp_path / "cut.step")).val().Solids()
    turned = impeller_solid(full.pump.rotor).intersect(
        cq.Solid.makeCylinder(140, 600, (0, 0, -300))
    )
    assert solid.isValid()
    assert volume(solid) == pytest.approx(volume(turned), rel=0.002)
    with pytest.raises(geomgen.InputError, match=r"trim_diameter = 150 mm must lie between"):
        geomgen.size(**existing({"impeller.trim_diameter": 0.15}))


def test_the_operating_point_lies_on_both_curves(existing):
    system = {"system.static_head": "1 bar", "system.flow": "150 m3/h", "system.head": "28 m"}
    point = geomgen.curve(**existing(system)).to_dict()["operating_point"]
    static = 1e5 / (998.2 * 9.80665)
    needed = static + (28 - static) * (point["flow_m3_s"] * 3600 / 150) ** 2
    assert point["head_m"] == pytest.approx(needed, rel=1e-4)
    slow = geomgen.curve(**existing({"system.static_head": 25}), run_speed=970).to_dict()
    assert slow["operating_point"] is None
    assert any("more head than the pump gives" in note for note in slow["notes"])


def test_table_json_csv_and_plot_show_the_same_points(tmp_path):
    flows = ("--at", "0 gpm", "--at", "100 m3/h", "--set", 'name="<a> $x^{"')
    points = json.loads(run("curve", *FLAGS, *flows, "--json").stdout)["points"]
    rows = list(csv.DictReader(io.StringIO(run("curve", *FLAGS, *flows, "--csv").stdout)))
    assert [point["flow_m3_s"] for point in points] == [0, 100 / 3600]
    assert [float(row["head_m"]) for row in rows] == pytest.approx([p["head_m"] for p in points])
    table = run("curve", *FLAGS, *flows, "--units", "us", "--plot", tmp_path / "curve.svg")
    assert f"{points[1]['head_m'] / 0.3048:.1f}" in table.stdout
    texts = "".join(ET.parse(tmp_path / "curve.svg").getroot().itertext())
    assert "<a> $x^{ at 1450 rpm" in texts
    assert "Head, ft" in texts


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (("--model", "tuszon"), "did you mean tuzson"),
        (("--at", "100"), '--at "100": the unit is missing'),
        (("--at", "-5 m3/h"), "negative"),
        (("--at", "900 m3/h"), "--at 900 m³/h lies beyond"),
        (("--run-speed", "0"), "--run-speed"),
        (("--calibrate",), "add --measured"),
        (("--json", "--csv"), "give one of them"),
        (("--plot", "curve.bmp"), ".svg, .png or .pdf"),
        (("--set", "system.static_head=40 m"), "system.static_head = 40 m is above"),
    ],
    ids=str,
)
def test_bad_options_exit_2_with_their_cause(options, cause):
    result = run("curve", *FLAGS, *options)
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr
