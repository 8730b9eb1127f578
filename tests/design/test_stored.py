"""A stored spec opens whole, and a design.json gives the very pump that it records."""

import json
import re
import tomllib
from pathlib import Path

import pytest
import released
from released import BUILDS, leaves, record
from scipy.spatial import KDTree
from typer.testing import CliRunner

import geomgen
from geomgen.cli.commands import app
from geomgen.pumps import blading
from geomgen.pumps.impellers import ImpellerKind
from geomgen.solids.kernel import volume
from geomgen.spec.keys import rules
from geomgen.views.preview import preview
from hydraulics import shaft
from hydraulics.axial import sizing as axial
from hydraulics.casing import collector, volute
from hydraulics.losses import default
from hydraulics.methods import gulich, mixed

END_SUCTION = released.FOLDER / "0.1.0" / "end-suction"
each_build = pytest.mark.parametrize("folder", BUILDS, ids=lambda folder: folder.name)


def dimensions(document):
    """Return the counts, kinds, lengths, areas and angles, but not those of the flow."""
    shape = leaves({part: document[part] for part in ("impeller", "casing")})
    of_flow = [
        "_m_s",
        "flow_angle_deg",
        "incidence_deg",
        "blockage",
        "coefficient",
        "_factor",
        "m3_s",
    ]
    return {path: value for path, value in shape.items() if not path.endswith(tuple(of_flow))}


def assert_same_shape(old, new):
    was, now = dimensions(old), dimensions(new)
    assert {path: now[path] for path in was} == released.close(was)
    assert [c["status"] for c in new["checks"] if c["name"] == "as_recorded"] in ([], ["pass"])


def assert_same_rotor(first, second):
    """Every point of the rotor's preview lies within 0.02 % of the diameter."""
    here, there = (preview(design.pump)["impeller"].points for design in (first, second))
    assert KDTree(here).query(there)[0].max() < 2e-4 * first.pump.diameter


def change_the_rules(monkeypatch):
    def scaled(module, name, factor):
        rule = getattr(module, name)
        monkeypatch.setattr(module, name, lambda *given: factor * rule(*given))

    for module, name in (
        (gulich, "diameter_for"), (gulich, "width_ratio"), (volute, "cutwater_ratio"),
        (volute, "width_ratio"), (axial, "tip_diameter"), (axial, "hub_ratio"),
        (shaft, "shaft_diameter"), (collector, "min_discharge"),
    ):  # fmt: skip
        scaled(module, name, 1.07)
    scaled(mixed, "mean_diameter_ratio", 0.98)
    monkeypatch.setattr(default, "_CASING_FRICTION", 0.6)
    monkeypatch.setattr(collector, "_DIFFUSER_GAP", 1.09)
    monkeypatch.setattr(axial, "_VANE_LIFT", 0.6)
    monkeypatch.setattr(ImpellerKind, "thickness_ratio", 0.04)
    monkeypatch.setattr(blading.Twisted, "incidence", blading.Choice(4, 1, 3, 6))


@each_build
def test_a_released_spec_gives_a_like_pump_with_all_its_keys_and_checks(folder):
    """A spec is sized by today's rules. Only a design.json gives the very pump again."""
    old, new = record(folder), geomgen.size(folder / "spec.toml").to_dict()
    was, now = leaves({key: old[key] for key in ("name", "duty", "fluid", "pinned")}), leaves(new)
    assert {path: now[path] for path in was} == released.close(was)
    for section in ("impeller", "casing", "performance", "loads"):
        assert old[section].keys() <= new[section].keys()
        assert new[section].get("kind") == old[section].get("kind")
    for path in ("/impeller/outlet_diameter_m", "/performance/head_m", "/performance/efficiency"):
        assert now[path] == pytest.approx(leaves(old)[path], rel=0.06)
    of_solids = {check["name"] for check in old["checks"] if check["name"].endswith("_least_wall")}
    assert [c["name"] for c in old["checks"] if f"/checks/{c['name']}/value" not in now] == [
        check["name"] for check in old["checks"] if check["name"] in of_solids
    ]


@each_build
def test_a_released_design_json_gives_its_pump_whatever_the_rules(folder, monkeypatch):
    sized = geomgen.size(folder / "design.json")
    change_the_rules(monkeypatch)
    again = geomgen.size(folder / "design.json")
    assert_same_shape(record(folder), again.to_dict())
    assert_same_rotor(sized, again)


@pytest.mark.parametrize("name", ["end-suction", "mixed-flow", "axial"])
def test_those_changes_of_the_rules_do_size_another_pump(name, monkeypatch):
    folder = END_SUCTION.with_name(name)
    before = geomgen.size(folder / "spec.toml").to_dict()
    change_the_rules(monkeypatch)
    with pytest.raises(AssertionError):
        assert_same_shape(before, geomgen.size(folder / "spec.toml").to_dict())


@each_build
def test_a_released_design_json_gives_the_released_volumes(folder):
    solids = geomgen.make_solids(geomgen.size(folder / "design.json"))
    was = {part["name"]: part["volume_m3"] for part in record(folder)["parts"]}
    assert {name: volume(solid) for name, solid in solids.items()} == released.close(was)


def test_the_spec_that_such_a_build_writes_gives_the_pump_too(tmp_path):
    folder = END_SUCTION.with_name("drilled-disc")
    geomgen.build(geomgen.size(folder / "design.json"), tmp_path)
    for name in ("spec.toml", "design.json"):
        assert_same_shape(record(folder), geomgen.size(tmp_path / name).to_dict())


TRIMMED = {
    "impeller.trim_diameter": 0.29,
    "impeller.splitters": 5,
    "impeller.splitter_length": 0.55,
}
WALLS = {
    "impeller.angle_law": [25, 24, 22],
    "impeller.hub_points": [[0, 0.6], [0.35, 0.92], [0.6, 0.99], [0.8, 1]],
    "losses.head_factor": 1.04,
}
OIL = {"fluid.viscosity": "120 cSt", "fluid.density": "900 kg/m3", "duty.rotation": "cw"}
FLANGES = {"casing.discharge_diameter": "4 in", "casing.flange_rating": "Class 300"}
PROPELLER = {"impeller.pitch_offset": 2, "casing.inlet_aerofoil": "0015", "impeller.solidity": 0.8}


@pytest.mark.parametrize(
    ("template", "changes"),
    [("end-suction", changes) for changes in (TRIMMED, WALLS, OIL, FLANGES)]
    + [("axial", PROPELLER), ("diffuser", {"casing.vane_angle": 12})],
)
def test_a_design_of_today_comes_back_through_two_generations(template, changes):
    first = geomgen.size(tomllib.loads(geomgen.template(template)), overrides=changes)
    third = geomgen.size(geomgen.size(json.loads(json.dumps(first.to_dict()))).to_dict())
    assert_same_shape(first.to_dict(), third.to_dict())
    assert_same_rotor(first, third)
    was, now = (leaves(design.to_dict()["performance"]) for design in (first, third))
    assert now == pytest.approx(was, rel=1e-3)


def test_what_a_trim_has_cut_off_is_recovered_from_a_file_that_lacks_it():
    """Release 0.1.0 wrote both files, for one pump with and without its trim."""
    files = (released.FOLDER.with_name("trimmed") / f"{name}.json" for name in ("trimmed", "full"))
    old, full = (json.loads(file.read_text(encoding="utf-8")) for file in files)
    assert_same_shape(old, geomgen.size(old).to_dict())
    assert_same_shape(full, geomgen.size(old, overrides={"impeller.trim_diameter": None}).to_dict())


def test_walls_that_a_released_file_does_not_hold_are_estimated_and_a_note_says_so():
    folder = released.FOLDER / "pinned-walls"
    again = geomgen.size(folder / "design.json")
    assert_same_shape(record(folder), again.to_dict())
    assert any("does not hold impeller.hub_points" in note for note in again.notes)
    assert geomgen.size(folder / "spec.toml").to_dict()["pinned"] == record(folder)["pinned"]


def test_another_duty_leaves_the_shape_alone_and_is_judged_anew():
    faster = geomgen.size(END_SUCTION / "design.json", speed=2900)
    assert_same_shape(record(END_SUCTION), faster.to_dict())
    failed = {check.name for check in faster.checks if check.status == "fail"}
    assert {"head", "design_pressure"} <= failed


def test_the_recorded_cover_and_bolts_fail_at_a_pressure_that_they_do_not_bear():
    changes = {"casing.design_pressure": "60 bar", "casing.material": "ductile-iron"}
    checks = {
        c.name: c for c in geomgen.size(END_SUCTION / "design.json", overrides=changes).checks
    }
    assert [
        checks[name].status for name in ("plate_thickness", "bolt_stress", "flange_rating")
    ] == ["fail"] * 3


def test_a_released_casing_keeps_its_shape_in_another_material():
    iron, bronze = (
        geomgen.size(END_SUCTION / "design.json", overrides={"manufacturing.material": name})
        for name in ("grey-iron", "bronze")
    )
    assert bronze.to_dict()["casing"]["material"] == "bronze"
    assert (preview(iron.pump)["volute"].points == preview(bronze.pump)["volute"].points).all()


def test_recorded_water_follows_another_temperature():
    hot = geomgen.size(END_SUCTION / "design.json", overrides={"fluid.temperature": "100 °C"})
    assert hot.to_dict()["fluid"]["vapour_pressure_pa"] == pytest.approx(101_420, rel=1e-3)


def test_a_key_that_is_set_takes_the_place_of_the_recorded_value():
    changes = {"casing.flange_rating": 40, "impeller.trim_diameter": "290 mm"}
    found = geomgen.size(END_SUCTION / "design.json", overrides=changes).to_dict()
    assert found["casing"]["discharge_flange"].endswith("PN 40")
    assert found["impeller"]["untrimmed_diameter_m"] == pytest.approx(
        record(END_SUCTION)["impeller"]["outlet_diameter_m"]
    )


def test_a_dimension_that_does_not_come_out_as_recorded_fails_a_check():
    edited = record(END_SUCTION)
    edited["casing"]["suction_face_m"] *= 1.01
    (check,) = (check for check in geomgen.size(edited).checks if check.name == "as_recorded")
    assert (check.status, check.value) == ("fail", pytest.approx(0.01, abs=5e-4))
    assert "casing.suction_face_m" in check.advice


@pytest.mark.parametrize(
    ("command", "path"),
    [
        ("size", "/impeller/outlet_diameter_m"),
        ("compare", "/methods/1/outlet_diameter_m"),
        ("cfd -o out --resolution draft", "/impeller/outlet_diameter_m"),
        ("sweep -o out --workers 1 --vary duty.speed=1200", "/rows/0/impeller.outlet_diameter_m"),
    ],
)
def test_a_command_takes_a_design_json(command, path, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = CliRunner().invoke(app, [*command.split(), str(END_SUCTION / "design.json"), "--json"])
    assert result.exit_code == 0, result.stderr
    recorded = record(END_SUCTION)["impeller"]["outlet_diameter_m"]
    assert leaves(json.loads(result.stdout))[path] == recorded


def test_the_curve_of_a_design_json_passes_through_its_recorded_point():
    (point,) = geomgen.curve(END_SUCTION / "design.json", at=["200 m3/h"]).to_dict()["points"]
    assert point["head_m"] == pytest.approx(record(END_SUCTION)["performance"]["head_m"], rel=1e-3)
    today = geomgen.size(END_SUCTION / "design.json").to_dict()["performance"]
    assert point["efficiency"] == pytest.approx(today["efficiency"], rel=1e-3)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda d: d | {"format_version": 2}, "old.json has format_version 2, and this geomgen"),
        (lambda d: {"points": []}, "old.json is no design.json"),
        (lambda d: {k: v for k, v in d.items() if k != "casing"}, "it lacks 'casing'"),
        (lambda d: d | {"impeller": d["impeller"] | {"blades": None}}, "lacks 'impeller.blades'"),
        (lambda d: d | {"impeller": d["impeller"] | {"blades": 99}}, "impeller.blades = 99"),
        (lambda d: d | {"casing": d["casing"] | {"suction_flange": "DN 7"}}, "is in no table"),
        (lambda d: json.dumps(d)[:900], "old.json is not valid JSON"),
    ],
)
def test_a_newer_or_a_damaged_file_is_refused_by_name(change, message, tmp_path):
    content = change(record(END_SUCTION))
    (tmp_path / "old.json").write_text(content if isinstance(content, str) else json.dumps(content))
    with pytest.raises(geomgen.InputError, match=re.escape(message)):
        geomgen.size(tmp_path / "old.json")


def test_the_manual_explains_every_recorded_key():
    page = (Path(__file__).parents[2] / "docs" / "stored.md").read_text(encoding="utf-8")
    names = [key.removeprefix("recorded.") for key in rules() if key.startswith("recorded.")]
    assert [name for name in names if f"`{name}`" not in page] == []
