"""The OpenFOAM case: its files always, and a very coarse run where OpenFOAM is installed."""

import json
import math
import re
import shutil

import numpy as np
import pytest
import trimesh
from typer.testing import CliRunner

import geomgen
from geomgen.cfd import running
from geomgen.cli.commands import app

DUTY = {"flow": "200 m3/h", "head": "25.6 m", "speed": 1450}
needs_openfoam = pytest.mark.skipif(
    shutil.which("simpleFoam") is None, reason="OpenFOAM is not installed, so no case is solved"
)


@pytest.fixture(scope="module")
def design():
    overrides = {"duty.rotation": "cw", "fluid.density": 850, "name": "$(x) #codeStream"}
    return geomgen.size(**DUTY, overrides=overrides)


def entry(path, key):
    return re.search(rf"\b{key} ([^;]+);", path.read_text())[1]


@pytest.mark.parametrize("template", ["end-suction", "mixed-flow", "axial"])
def test_the_zone_holds_all_that_rotates_and_neither_vanes_nor_the_inside_point(template, tmp_path):
    (tmp_path / "pump.toml").write_text(geomgen.template(template))
    geomgen.simulate(geomgen.size(tmp_path / "pump.toml"), tmp_path)
    surfaces = {p.stem: trimesh.load_mesh(p) for p in (tmp_path / "constant/triSurface").iterdir()}
    zone = surfaces.pop("rotor")
    assert zone.is_watertight
    rotating = entry(tmp_path / "system/controlDict", "patches").strip("()").split()
    fixed = entry(tmp_path / "constant/MRFProperties", "nonRotatingPatches").strip("()").split()
    assert sorted(rotating + fixed) == sorted(surfaces)
    for name, inside in (
        *((name, True) for name in rotating),
        ("vanes", False),
        ("cutwater", False),
    ):
        if name in surfaces:
            points = surfaces[name].vertices[:: len(surfaces[name].vertices) // 25] * [
                0.999,
                0.999,
                0.999,
            ]
            assert (zone.contains(points) == inside).all(), name
    point = entry(tmp_path / "system/snappyHexMeshDict", "locationInMesh").strip("()").split()
    assert not zone.contains([np.array(point, float)])[0]


def test_a_case_has_the_users_liquid_and_rotation_but_none_of_their_text(design, tmp_path):
    geomgen.simulate(design, tmp_path, at=["150 m3/h", "200 m3/h"])
    first, second = tmp_path / "flow-1", tmp_path / "flow-2"
    assert float(entry(first / "0/U", "volumetricFlowRate")) == pytest.approx(150 / 3600)
    assert float(entry(second / "0/U", "volumetricFlowRate")) == pytest.approx(200 / 3600)
    assert float(entry(first / "constant/MRFProperties", "omega")) == pytest.approx(
        -1450 * math.pi / 30
    )
    assert float(entry(first / "system/controlDict", "rhoInf")) == 850
    assert not any(
        b"codeStream" in path.read_bytes() for path in first.rglob("*") if path.is_file()
    )


def test_an_earlier_case_is_moved_aside_and_other_files_stay(design, tmp_path):
    geomgen.simulate(design, tmp_path)
    (tmp_path / "system/fvSchemes").write_text("mine")
    (tmp_path / "notes.txt").write_text("mine")
    geomgen.simulate(design, tmp_path)
    assert (tmp_path / "earlier-1/system/fvSchemes").read_text() == "mine"
    assert (tmp_path / "notes.txt").read_text() == "mine"
    assert "divSchemes" in (tmp_path / "system/fvSchemes").read_text()


def test_without_openfoam_the_case_is_written_and_the_run_says_how_to_install_it(
    design, tmp_path, monkeypatch
):
    monkeypatch.setenv("PATH", str(tmp_path / "empty"))
    with pytest.raises(geomgen.BuildError, match="apt-get install openfoam"):
        geomgen.simulate(design, tmp_path, run=True)
    assert (tmp_path / "Allrun").is_file()


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (("--resolution", "course"), "did you mean coarse"),
        (("--ranks", "0"), "--ranks 0"),
        (("--at", "5000 m3/h"), "--at 5000"),
    ],
    ids=str,
)
def test_bad_options_exit_2_and_write_nothing(tmp_path, options, cause):
    duty = ["--flow", "200 m3/h", "--head", "30 m", "--speed", "1450"]
    result = CliRunner().invoke(app, ["cfd", *duty, "-o", str(tmp_path / "case"), *options])
    assert (result.exit_code, cause in result.stderr) == (2, True)
    assert not (tmp_path / "case").exists()


def test_a_history_has_settled_only_when_head_and_torque_both_stand_still():
    steps = np.arange(200)
    still, drifting = 1 + 0.02 * np.sin(steps), 1 + 0.001 * steps
    assert running.has_settled(np.array([still, -still]))
    assert not running.has_settled(np.array([still, drifting]))
    assert not running.has_settled(np.array([still, still])[:, :60])


@needs_openfoam
@pytest.mark.slow
def test_a_very_coarse_run_confirms_the_head_of_a_clockwise_pump(design, tmp_path):
    result = geomgen.simulate(design, tmp_path, run=True, resolution="draft")
    assert result == json.loads((tmp_path / "result.json").read_text())
    assert (result["converged"], result["mesh_ok"]) == (True, True)
    assert result["iterations"] < 800
    assert result["head_m"] == pytest.approx(25.6, rel=0.1)
    power = 850 * 9.80665 * 200 / 3600 * result["head_m"] / result["hydraulic_efficiency"]
    assert result["torque_n_m"] == pytest.approx(power / (1450 * math.pi / 30))
    assert 0.7 < result["hydraulic_efficiency"] < 0.95
    assert "CFD; mean error" in (tmp_path / "result.svg").read_text(encoding="utf-8")


@needs_openfoam
@pytest.mark.slow
def test_two_ranks_give_a_falling_curve_on_one_mesh(design, tmp_path):
    flows = ["160 m3/h", "240 m3/h"]
    result = geomgen.simulate(design, tmp_path, run=True, resolution="draft", ranks=2, at=flows)
    first, second = (point["head_m"] for point in result["points"])
    assert first > 25.6 * 0.95 > second
    assert (tmp_path / "flow-2/processor1").is_dir()


@needs_openfoam
@pytest.mark.slow
def test_a_diverged_run_is_reported(design, tmp_path, monkeypatch):
    def spoil(case, make=running.make_mesh):
        solution = case / "system/fvSolution"
        solution.write_text(solution.read_text().replace("consistent yes", "consistent no"))
        return make(case)

    monkeypatch.setattr(running, "make_mesh", spoil)
    with pytest.raises(geomgen.BuildError, match="the run diverged"):
        geomgen.simulate(design, tmp_path, run=True, resolution="draft")
    result = json.loads((tmp_path / "result.json").read_text())
    assert (result["converged"], result["head_m"]) == (False, None)
