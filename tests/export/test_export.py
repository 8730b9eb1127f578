"""The files of a build hold the solids that were given. Simple solids stand in for a pump's."""

import json
import math
from functools import cache

import cadquery as cq
import numpy as np
import pytest
import trimesh
from OCP.BRep import BRep_Tool
from OCP.TopLoc import TopLoc_Location

import geomgen
from geomgen.export.stl import closed_mesh
from geomgen.export.writer import write_build

DUTY = {"flow": "200 m3/h", "head": "30 m", "speed": 1450}


def simple_solids():
    return {
        "impeller": cq.Solid.makeCone(50, 25, 40),
        "volute": cq.Solid.makeTorus(120, 30),
        "cover": cq.Solid.makeBox(10, 20, 30).moved(cq.Location(0, 0, -80)),
    }


@cache
def usual_design():
    return geomgen.size(**DUTY)


def export(folder, design=None, solids=None):
    design = design or usual_design()
    return write_build(design, solids or simple_solids(), folder, lambda step: None)


def test_step_stl_and_json_agree_with_the_solids(tmp_path):
    folder = tmp_path / "Pumpe ü 泵"
    design = usual_design()
    export(folder, design)
    volumes = [math.pi * 50**2 * 40 / 3 * 1.75, 2 * math.pi**2 * 120 * 30**2, 6000]
    parts = json.loads((folder / "design.json").read_text())["parts"]
    for part, volume, solid in zip(parts, volumes, simple_solids().values(), strict=True):
        assert part["volume_m3"] == pytest.approx(volume * 1e-9, rel=1e-4)
        assert part["mass_kg"] == pytest.approx(part["volume_m3"] * design.pump.material.density)
        step = cq.importers.importStep(str(folder / f"{part['name']}.step")).val()
        assert step.Volume() == pytest.approx(volume, rel=1e-4)
        assert (step.Center() - solid.Center()).Length < 1e-3
        stl = folder / f"{part['name']}.stl"
        mesh = trimesh.load_mesh(stl)
        assert mesh.is_volume
        assert mesh.volume == pytest.approx(volume, rel=0.003)
        assert stl.stat().st_size == 84 + 50 * len(mesh.faces)


@pytest.mark.parametrize("name", ["P-101", "Kühl 泵", "it's'); #1=END /* \\ ("])
def test_the_assembly_has_its_name_and_named_coloured_parts(tmp_path, name):
    export(tmp_path, geomgen.size(**DUTY, overrides={"name": name}))
    assembly = cq.Assembly.importStep(str(tmp_path / "assembly.step"))
    assert assembly.name == name
    assert [child.name for child in assembly.children] == ["impeller", "volute", "cover"]
    assert len({child.color.toTuple() for child in assembly.children}) == 3
    assert (tmp_path / "assembly.step").read_bytes().isascii()


def test_step_is_in_millimetres_whatever_was_exported_before(tmp_path):
    box = cq.Solid.makeBox(1, 1, 1)
    box.exportStep(str(tmp_path / "inch.step"), unit="MM", outputUnit="INCH")
    export(tmp_path)
    assert "SI_UNIT(.MILLI.,.METRE.)" in (tmp_path / "cover.step").read_text()
    assert "INCH" not in (tmp_path / "cover.step").read_text()


def test_export_prints_nothing_and_leaves_no_mesh_on_the_solids(tmp_path, capfd):
    result = export(tmp_path)
    assert capfd.readouterr().out == ""
    for solid in result.solids.values():
        for face in solid.Faces():
            assert BRep_Tool.Triangulation_s(face.wrapped, TopLoc_Location()) is None


@pytest.mark.parametrize("radius", [50, 2000])
def test_the_stl_tolerance_is_absolute(radius):
    volume = math.pi * radius**2 * 10e-9
    mesh = closed_mesh("disc", cq.Solid.makeCylinder(radius, 10), volume, 0.05e-3, print)
    rim = abs(mesh.face_normals[:, 2]) < 0.5
    gap = radius - np.einsum("ij,ij->i", mesh.triangles_center[rim], mesh.face_normals[rim])
    assert 0.01 < gap.max() <= 0.05


def test_a_mesh_that_misses_the_volume_is_refined():
    steps, volume = [], math.pi * 5**2 * 10
    mesh = closed_mesh("pin", cq.Solid.makeCylinder(5, 10), volume * 1e-9, 0.1e-3, steps.append)
    assert steps[0].startswith("Meshing the pin again")
    assert mesh.volume == pytest.approx(volume, rel=0.003)


def test_an_open_mesh_fails_the_build_and_keeps_the_earlier_one(tmp_path):
    export(tmp_path)
    before = {path.name: path.read_bytes() for path in tmp_path.iterdir()}
    open_box = cq.Solid.makeSolid(cq.Shell.makeShell(cq.Solid.makeBox(9, 9, 9).Faces()[1:]))
    with pytest.raises(geomgen.BuildError, match="STL of the cover is not closed"):
        export(tmp_path, solids=simple_solids() | {"cover": open_box})
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == before


@pytest.mark.parametrize("speed", [1450, None])
def test_the_written_spec_gives_the_same_pump(tmp_path, speed):
    pins = {"impeller.blades": 5, "fluid.temperature": "140 °F"}
    design = geomgen.size(flow="880 gpm", head="2.9 bar", speed=speed, overrides=pins)
    export(tmp_path, design)
    again = geomgen.size(tmp_path / "spec.toml")
    assert again.spec.duty.speed == design.pump.duty.speed
    for key in ("name", "impeller", "casing", "performance", "checks", "pinned"):
        assert again.to_dict()[key] == design.to_dict()[key]


def test_the_users_own_spec_in_the_folder_is_kept_or_the_build_refused(tmp_path):
    text = '# mine\n[duty]\nflow = "200 m3/h"\nhead = "30 m"\n'
    (tmp_path / "spec.toml").write_text(text)
    export(tmp_path, geomgen.size(tmp_path / "spec.toml"))
    steps = []
    with pytest.raises(geomgen.InputError, match=r"would overwrite spec\.toml"):
        geomgen.build(usual_design(), tmp_path, progress=steps.append)
    assert steps == []
    assert (tmp_path / "spec.toml").read_text() == text


def test_a_written_spec_is_still_replaced_after_a_build_that_kept_it(tmp_path):
    export(tmp_path)
    export(tmp_path)
    export(tmp_path, geomgen.size(**DUTY | {"head": "32 m"}))
    assert geomgen.size(tmp_path / "spec.toml").spec.duty.head == 32


def test_a_tolerance_too_fine_for_the_size_is_refused_before_the_work(tmp_path):
    design = geomgen.size(
        flow="2000 m3/h", head="50 m", speed=980, overrides={"export.stl_tolerance": "0.005 mm"}
    )
    with pytest.raises(geomgen.InputError, match=r"export\.stl_tolerance.*at least"):
        geomgen.build(design, tmp_path / "pump")
    assert not (tmp_path / "pump").exists()
