"""The commands, as a shell sees them."""

import json
import os
import re
import signal
import subprocess
import sys

import pytest
from typer.testing import CliRunner

import geomgen
from geomgen.cli.commands import app
from geomgen.views.figures import check_scale, key_scale

DUTY = ("--flow", "200 m3/h", "--head", "30 m", "--speed", "1450")
FAILING = (*DUTY, "--set", "duty.npsh_available=0.5 m")
COMMAND = (sys.executable, "-m", "geomgen")


def run(*arguments):
    return CliRunner().invoke(app, [str(argument) for argument in arguments])


def test_json_output_is_the_design_and_nothing_else():
    result = run("size", *DUTY, "--json")
    design = geomgen.size(flow=200 / 3600, head=30, speed=1450)
    assert result.exit_code == 0
    assert json.loads(result.stdout) == json.loads(json.dumps(design.to_dict()))


def test_flags_and_settings_lie_over_the_file(tmp_path):
    (tmp_path / "pump.toml").write_text(run("new", "end-suction").stdout)
    arguments = ("--head", "32 m", "--set", "impeller.blades=5", "--set", 'name="a=b"', "--json")
    document = json.loads(run("size", tmp_path / "pump.toml", *arguments).stdout)
    assert document["duty"]["head_m"] == 32
    assert document["duty"]["flow_m3_s"] == 200 / 3600
    assert (document["impeller"]["blades"], document["name"]) == (5, "a=b")


@pytest.mark.parametrize(
    ("units", "rows"),
    [
        ("si", ["Flow 200 m³/h", "Head 30 m", "Outlet diameter 317.5 mm pinned"]),
        ("us", ["Flow 880.6 gpm", "Head 98.43 ft", "Outlet diameter 12.5 in pinned"]),
    ],
)
def test_tables_show_the_chosen_units_and_mark_pins(units, rows):
    result = run("size", *DUTY, "--units", units, "--set", "impeller.outlet_diameter=12.5 in")
    lines = [" ".join(line.split()) for line in result.stdout.splitlines()]
    assert set(rows) <= set(lines)
    assert any(re.fullmatch(r"Efficiency \d\d\.\d %", line) for line in lines)
    assert sum(line.endswith("pinned") for line in lines if line.startswith("Outlet")) == 1


@pytest.mark.parametrize(
    ("key", "value", "si", "us"),
    [
        ("tip_speed_m_s", 30.48, "30.48 m/s", "100 ft/s"),
        ("torque_n_m", 135.58, "135.6 N·m", "100 lbf·ft"),
        ("axial_thrust_n", 444.82, "444.8 N", "100 lbf"),
        ("shaft_power_w", 7457, "7.457 kW", "10 hp"),
        ("npsh_required_m", 3.048, "3.048 m", "10 ft"),
        ("throat_area_m2", 0.0064516, "6452 mm²", "10 in²"),
        ("design_pressure_pa", 689476, "6.895 bar", "100 psi"),
        ("temperature_k", 293.15, "20.0 °C", "68.0 °F"),
        ("density_kg_m3", 1000, "1000 kg/m³", "62.43 lb/ft³"),
        ("viscosity_m2_s", 1.2e-4, "120 cSt", "120 cSt"),
        ("hydraulic_efficiency", 0.8765, "87.6 %", "87.6 %"),
    ],
)
def test_a_key_gives_its_unit_in_both_systems(key, value, si, us):
    for system, expected in (("si", si), ("us", us)):
        scale = key_scale(key, system)
        assert f"{scale.text(value)} {scale.unit}" == expected


def test_a_check_in_metres_shows_as_head_or_as_length():
    assert check_scale("NPSH margin", "m", "si").unit == "m"
    assert check_scale("vane thickness", "m", "si").unit == "mm"


def test_a_name_is_never_read_as_markup():
    name = "[bold]P[/red] :smile:"
    assert run("size", *DUTY, "--set", f"name={name}").stdout.startswith(name + "\n")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("size",), "duty.flow is missing"),
        (("size", "--flow", "200", "--head", "30 m"), "unit is missing"),
        (("size", *DUTY, "--set", "impeller.blades"), "section.key=value"),
        (("size", *DUTY, "--set", "impeller.[/blades]=5"), "did you mean blades?"),
        (("size", *DUTY, "--units", "cgs"), "cgs"),
        (("size", "--flow", "200 m3/h", "--head", "1 m", "--speed", "2900"), "nq"),
        (("build", "absent.toml", "--json"), "no such file"),
        (("new", "printd"), "did you mean printed?"),
    ],
)
def test_bad_input_exits_2_with_its_cause_and_no_output(arguments, cause):
    result = run(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr
    assert "Traceback" not in result.stderr


def test_only_debug_shows_the_traceback_of_a_fault(monkeypatch):
    monkeypatch.setattr("geomgen.api.design_pump", lambda spec: 1 / 0)
    plain, debug = run("size", *DUTY), run("size", *DUTY, "--debug")
    assert plain.exit_code == debug.exit_code == 1
    assert "ZeroDivisionError" in plain.stderr
    assert "Traceback" not in plain.stderr
    assert "Traceback" in debug.stderr


def test_a_failed_check_exits_3_only_under_strict(tmp_path):
    assert run("size", *FAILING).exit_code == 0
    assert run("size", *DUTY, "--strict").exit_code == 0
    assert run("size", *FAILING, "--strict").exit_code == 3
    result = run("build", *FAILING, "--strict", "--json", "-o", tmp_path / "pump")
    assert result.exit_code == 3
    assert "fail" in [check["status"] for check in json.loads(result.stdout)["checks"]]
    assert not (tmp_path / "pump").exists()


def test_a_missing_system_library_says_what_to_install(tmp_path, monkeypatch):
    def missing(name):
        raise ImportError("libGL.so.1: cannot open shared object file: No such file or directory")

    monkeypatch.setattr("geomgen.solids.loading.import_module", missing)
    result = run("build", *DUTY, "-o", tmp_path)
    assert result.exit_code == 1
    assert "apt-get install libgl1" in result.stderr


def test_new_lists_the_templates():
    listed = [line.split()[0] for line in run("new").stdout.splitlines()]
    assert listed == list(geomgen.template_names())
    assert "end-suction" in listed


@pytest.mark.parametrize("arguments", [("--help",), ("size", *DUTY)])
def test_sizing_and_help_load_no_heavy_library(arguments):
    command = [sys.executable, "-v", "-m", "geomgen", *arguments]
    log = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    loaded = set(re.findall(r"(?m)^import '([\w.]+)'", log))
    assert "typer" in loaded
    assert not loaded & {"cadquery", "OCP", "trimesh", "scipy.optimize"}


@pytest.mark.parametrize(("encoding", "flow"), [("ascii", "m3/h"), ("cp1252", "m³/h")])
def test_tables_print_in_a_legacy_encoding(encoding, flow):
    command = [*COMMAND, "size", *DUTY, "--set", "name=泵"]
    environment = os.environ | {"PYTHONIOENCODING": encoding}
    result = subprocess.run(command, capture_output=True, env=environment, check=True)
    assert flow in result.stdout.decode(encoding)


def test_a_closed_pipe_is_no_error():
    reader, writer = os.pipe()
    os.close(reader)
    result = subprocess.run([*COMMAND, "size", *DUTY], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (result.returncode, result.stderr) == (0, b"")


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot catch a termination")
def test_a_terminated_build_leaves_the_folder_as_it_was(tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    command = [*COMMAND, "build", *DUTY, "--json", "-o", tmp_path]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, text=True, **pipes) as process:
        assert any(line.startswith("Writing") for line in process.stderr)
        process.send_signal(signal.SIGTERM)
        output, errors = process.communicate()
    assert (process.returncode, output) == (143, "")
    assert "Traceback" not in errors
    assert [path.name for path in tmp_path.iterdir()] == ["notes.txt"]
