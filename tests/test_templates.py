"""Each template, and the example of the manual, builds a pump from end to end."""

import json
import re
from pathlib import Path

import cadquery as cq
import pytest
import released
import trimesh
from typer.testing import CliRunner

import geomgen
from geomgen.cli.commands import app
from geomgen.solids.kernel import volume

DOCS = Path(__file__).parents[1] / "docs"


def test_the_command_builds_into_the_folder_of_the_specs_name(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("pump.toml").write_text(geomgen.template("drilled-disc"))
    result = CliRunner().invoke(app, ["build", "pump.toml", "--strict", "--json"])
    assert result.exit_code == 0, result.stderr
    assert json.loads(result.stdout) == json.loads(
        Path("output/drilled-disc/design.json").read_text()
    )


@pytest.mark.parametrize("name", geomgen.template_names())
def test_a_template_builds_sound_parts_and_fails_no_check(built, name):
    folder, document = built(name).path, built(name).design
    assert [check["name"] for check in document["checks"] if check["status"] == "fail"] == []
    for part in document["parts"]:
        (solid,) = cq.importers.importStep(str(folder / f"{part['name']}.step")).solids().vals()
        mesh = trimesh.load_mesh(folder / f"{part['name']}.stl")
        assert solid.isValid()
        assert mesh.is_volume
        assert volume(solid) == pytest.approx(part["volume_m3"], rel=0.001)
        assert mesh.volume * 1e-9 == pytest.approx(part["volume_m3"], rel=0.003)


@pytest.mark.parametrize("folder", released.BUILDS, ids=lambda folder: folder.name)
def test_a_template_builds_the_released_rotor_and_every_released_key(built, folder):
    was, now = released.leaves(released.record(folder)), released.leaves(built(folder.name).design)
    assert [path for path in was if path not in now] == []
    assert now["/parts/impeller/volume_m3"] == pytest.approx(
        was["/parts/impeller/volume_m3"], rel=1e-3
    )


def test_the_python_example_of_the_manual_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    manual = (DOCS / "commands.md").read_text(encoding="utf-8")
    (example,) = re.findall(r"```python\n(.*?)```", manual, re.DOTALL)
    names = {}
    exec(example, names)
    assert isinstance(names["impeller"], cq.Solid)
    assert (names["result"].folder / "assembly.step").is_file()


def test_the_manual_covers_every_public_name():
    manual = (DOCS / "commands.md").read_text(encoding="utf-8")
    for name in geomgen.__all__:
        assert getattr(geomgen, name)
        assert f"`{name}" in manual, name
