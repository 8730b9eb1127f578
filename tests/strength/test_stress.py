"""`geomgen stress` as a user meets it: its files, its verdicts and its failures."""

import json
import shutil
import tomllib
from types import SimpleNamespace

import numpy as np
import pytest
from matplotlib.image import imread
from typer.testing import CliRunner
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader

import geomgen
from geomgen.cli.commands import app
from geomgen.standards.materials import MATERIALS
from geomgen.strength import calculix, closure
from geomgen.strength.analysis import analyse

pytest.importorskip("gmsh")
pytestmark = pytest.mark.skipif(not shutil.which("ccx"), reason="CalculiX is not installed")

NAME = 'P-1 "Ø"\\ $x$ *END STEP'


def template(name, **changes):
    overrides = {key.replace("__", "."): value for key, value in changes.items()}
    return geomgen.size(tomllib.loads(geomgen.template(name)), overrides=overrides)


def test_an_overloaded_pump_fails_under_strict_and_its_files_say_where(tmp_path):
    spec, folder = tmp_path / "pump.toml", tmp_path / "out"
    spec.write_text(geomgen.template("drilled-disc"), encoding="utf-8")
    wall = template("drilled-disc").to_dict()["casing"]["wall_thickness_m"]
    settings = (
        f"name={NAME}", "duty.rotation=cw", "casing.design_pressure=100 bar",
        "casing.material=grey-iron", f"casing.wall_thickness={wall} m",
    )  # fmt: skip
    options = ["-o", str(folder), "--json", "--strict", "--resolution", "coarse"]
    run = CliRunner().invoke(
        app, ["stress", str(spec), *options, *(f"--set={s}" for s in settings)]
    )
    assert run.exit_code == 3, run.stderr
    result = json.loads(run.stdout)
    assert result == json.loads((folder / "stress.json").read_text())
    assert (result["name"], result["status"]) == (NAME, "fail")
    assert "no calculation to a pressure code" in result["notes"][0]
    assert result["ring_closure_m"] > 0 and 0 < result["ring_gap_m"] < 1e-3

    parts = {part["name"]: part for part in result["parts"]}
    assert {name: part["load"] for name, part in parts.items()} == {
        "impeller": "speed", "volute": "pressure", "cover": "pressure",
    }  # fmt: skip
    volute = parts["volute"]
    assert volute["status"] == "fail" and volute["allowed_pa"] == 25e6
    assert 25e6 < volute["membrane_pa"] < volute["membrane_bending_pa"] <= volute["peak_pa"]
    for name, part in parts.items():
        reader = vtkXMLUnstructuredGridReader()
        reader.SetFileName(str(folder / f"{name}.vtu"))
        reader.Update()
        grid = reader.GetOutput()
        assert (grid.GetNumberOfPoints(), grid.GetCellType(0)) == (part["nodes"], 24)
        stresses = vtk_to_numpy(grid.GetPointData().GetArray("equivalent_mpa"))
        assert 0.7 < 1e6 * stresses.max() / part["peak_pa"] < 4
        deck = (folder / f"{name}.inp").read_text(encoding="ascii").splitlines()
        assert [line for line in deck if line.startswith("*END")] == [deck[-1]]
    red, _, blue, _ = imread(folder / "stress.png").reshape(-1, 4).T
    assert (red > blue + 0.3).sum() > 500 and (blue > red + 0.3).sum() > 500

    before = {path.name: path.read_bytes() for path in folder.iterdir()}
    with pytest.MonkeyPatch.context() as patch, pytest.raises(geomgen.BuildError, match="CalculiX"):
        patch.setattr(calculix, "find_solver", lambda: shutil.which("false"))
        geomgen.stress(template("drilled-disc"), folder, resolution="coarse")
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == before


def test_without_calculix_the_message_says_what_to_install(tmp_path, monkeypatch):
    design = template("drilled-disc")
    with pytest.raises(geomgen.InputError, match="--resolution"):
        geomgen.stress(design, tmp_path / "out", resolution="draft")
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(geomgen.BuildError, match="apt-get install calculix-ccx"):
        geomgen.stress(design, tmp_path / "out")
    assert not (tmp_path / "out").exists()


def test_a_file_of_the_user_is_not_overwritten(tmp_path):
    (tmp_path / "stress.json").write_text("mine")
    with pytest.raises(geomgen.InputError, match=r"stress\.json"):
        geomgen.stress(template("drilled-disc"), tmp_path)


def test_a_title_cannot_leave_its_comment():
    mesh = SimpleNamespace(nodes=np.zeros((0, 3)), cells=np.zeros((0, 10)), sides=np.zeros(0))
    load = SimpleNamespace(wetted=[], pressure=0, forces=np.zeros(0), held=np.zeros(0), omega=0)
    plain, odd = (
        calculix.write_deck(title, mesh, load, MATERIALS["bronze"]).splitlines()
        for title in ("pump", "a\n*INCLUDE, INPUT=x\r\u2028" + "é" * 500)
    )
    assert odd[1:] == plain[1:] and odd[0].startswith("** ") and len(odd[0]) < 132


@pytest.mark.slow
def test_a_ring_that_shifts_against_the_cover_closes_its_gap_and_a_drift_does_not():
    design = template("drilled-disc")
    rotor, volute = (analyse(design, part, "coarse", print) for part in design.pump.parts[:2])
    (gap,) = closure.running_gaps(design.pump)
    moves, nodes = volute.solution.displacements, volute.mesh.nodes
    rotor.solution.displacements[:] = 2e-6 * rotor.mesh.nodes * [1, 1, 0] / gap.line[0, 0]
    moves[:] = np.cross([0.01, 0.02, 0.03], nodes) + np.array([1e-3, 0, 2e-3])
    assert closure.closure(gap, [rotor, volute]) == pytest.approx(2e-6, rel=0.05)
    moves[nodes[:, 2] > 0, 0] += 1e-4
    assert closure.closure(gap, [rotor, volute]) == pytest.approx(1.02e-4, rel=0.01)


@pytest.mark.slow
@pytest.mark.parametrize("name", geomgen.template_names())
def test_every_template_passes(name, tmp_path):
    result = geomgen.stress(template(name), tmp_path, resolution="coarse")
    assert result["status"] == "pass", [(p["name"], p["utilisation"]) for p in result["parts"]]
