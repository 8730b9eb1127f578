"""The files for the foundry, the printer, the test rig and the machine shop."""

import csv
import math
import shutil
import subprocess
import xml.etree.ElementTree as ET
import zipfile

import ezdxf
import numpy as np
import pytest
import trimesh
from measuring import along_ray, least_gap, manifold, metal_runs, overlap, plan

import geomgen
from geomgen.export.walls import thinnest_wall

needs_slicer = pytest.mark.skipif(
    not shutil.which("prusa-slicer"), reason="needs `apt-get install prusa-slicer`"
)


@pytest.mark.slow
def test_the_pattern_has_shrinkage_and_stock_and_the_core_fills_it(built):
    pump = built("splitters")
    making, stated = pump.design["manufacturing"], pump.impeller
    scale, stock = 1 + making["shrinkage"], 1000 * making["machining_stock_m"]
    assert scale == 1.015
    pattern, core = pump.mesh("pattern"), pump.mesh("core")
    bore, *_, rim = 2 * along_ray(plan(pattern), 10) / scale
    neck = 2 * along_ray(plan(pattern, pattern.bounds[1, 2] - 0.5), 10)[-1] / scale
    assert bore == pytest.approx(stated["bore_diameter"] - 2 * stock, abs=0.15)
    assert rim == pytest.approx(stated["outlet_diameter"] + 2 * stock, abs=0.15)
    assert neck == pytest.approx(stated["neck_diameter"] + 2 * stock, abs=0.15)
    assert overlap(pattern, core) < 0.005
    cuts = (metal_runs(plan(mesh, 0), 0.9 * pump.radius)[1] for mesh in (pattern, core))
    assert sum(cuts) == pytest.approx(1, abs=0.005)
    assert overlap(pump.mesh().apply_scale(scale), pattern) > 0.995


def test_the_thinnest_wall_is_found_where_it_is():
    block, hole = trimesh.creation.box([40, 40, 40]), trimesh.creation.box([30, 30, 30])
    wall = thinnest_wall(block.difference(hole.apply_translation([0, 3.5, 0])))
    assert wall.thickness == pytest.approx(0.0015, rel=1e-3)
    assert wall.place[1] == pytest.approx(0.01925, abs=1e-5)


def test_a_thin_shroud_fails_the_check_of_the_finished_solid(built):
    pump = built("end-suction", impeller__shroud_thickness="1.5 mm")
    check = pump.check("impeller_least_wall")
    assert check["status"] == "fail"
    assert check["value"] == pytest.approx(0.0015, rel=0.05)
    assert "on a diameter of" in check["advice"]


def test_the_makers_pump_is_printable(built):
    pump = built("printed")
    assert 50 < 2 * pump.radius < 65
    assert all(c["status"] == "pass" for c in pump.design["checks"] if "wall" in c["name"])
    for row in pump.design["prints"]:
        mesh = pump.mesh(f"{row['name']}_on_bed")
        assert mesh.is_volume
        assert mesh.bounds[0] == pytest.approx(0, abs=1e-4)
        assert row["bed_area_m2"] > 0
        with zipfile.ZipFile(pump.path / f"{row['name']}.3mf") as archive:
            model = ET.fromstring(archive.read("3D/3dmodel.model"))
        assert model.get("unit") == "millimeter"
        assert len(model.findall(".//{*}triangle")) == len(mesh.faces)
    volute = pump.mesh("volute")
    sleeve = 2 * along_ray(plan(volute, volute.bounds[1, 2] - 15), 0)[-1]
    assert pump.casing["suction_flange"] == f"hose, {sleeve:.0f} mm"
    shadow = plan(pump.mesh())
    assert along_ray(shadow, 270)[0] == pytest.approx(2.6, abs=0.01)
    assert along_ray(shadow, 90)[0] == pytest.approx(2.1, abs=0.01)


@pytest.mark.slow
def test_split_pieces_add_up_and_can_be_joined(built):
    pump = built("printed")
    body, shroud, front, back = (
        pump.mesh(f"{name}_on_bed")
        for name in ("impeller_body", "impeller_shroud", "volute_front", "volute_back")
    )
    assert body.volume + shroud.volume == pytest.approx(pump.mesh().volume, rel=0.02)
    assert manifold(shroud).genus() == 1 + pump.impeller["blades"]  # the eye, and a slot for each
    assert front.volume + back.volume > pump.mesh("volute").volume
    assert min(len(plan(half).interiors) for half in (front, back)) > 6  # the eye, and bolt holes
    assert least_gap(pump.mesh(), pump.mesh("volute")) > 0.05


def test_a_set_screw_reaches_the_bore(built):
    pump = built("printed", impeller__bore="set-screw", manufacturing__split_shroud=False)
    impeller = pump.mesh()
    cut = plan(impeller, impeller.bounds[0, 2] + 3.6)
    assert pump.impeller["set_screw_thread"] == "M3"
    assert len(along_ray(cut, 90)) == 0
    assert len(along_ray(cut, 270)) == 2


@needs_slicer
def test_the_slicer_finds_nothing_to_repair(built, tmp_path):
    pump = built("printed")
    files = sorted([*pump.path.glob("*.3mf"), *pump.path.glob("*_on_bed.stl")])
    info = subprocess.run(["prusa-slicer", "--info", *files], capture_output=True, text=True).stdout
    assert info.count("manifold = yes") == info.count("number_of_parts =  1\n") == len(files) == 14
    for word in ("open_edges", "degenerate", "fixed", "removed", "reversed", "backwards"):
        assert word not in info
    gcode = tmp_path / "body.gcode"
    slicing = ["prusa-slicer", "-g", "-o", gcode, pump.path / "impeller_body.3mf"]
    subprocess.run(slicing, check=True, capture_output=True)
    assert gcode.read_text().count(";LAYER_CHANGE") > 20


def test_a_model_is_an_exact_copy_at_the_similar_duty(built):
    pump = built("high-flow", manufacturing__model_scale=0.5, manufacturing__model_speed=1000)
    model, duty = pump.design["manufacturing"]["model"], pump.design["duty"]
    ratio = 1000 / duty["speed_rpm"]
    assert model["flow_m3_s"] == pytest.approx(duty["flow_m3_s"] * ratio / 8)
    assert model["head_m"] == pytest.approx(duty["head_m"] * ratio**2 / 4, rel=0.005)
    assert model["efficiency"] < pump.design["performance"]["efficiency"]
    assert pump.mesh("model_volute").extents == pytest.approx(pump.mesh("volute").extents / 2)


def test_mass_inertia_and_balance_follow_from_the_solid(built):
    pump = built("end-suction")
    mesh, rows = pump.mesh(), {row["name"]: row for row in pump.design["materials"]}
    assert rows["bronze"]["mass_kg"] == pytest.approx(8800 * mesh.volume * 1e-9, rel=0.003)
    inertia = 2700 * mesh.moment_inertia[2, 2] * 1e-15
    assert rows["aluminium"]["inertia_kg_m2"] == pytest.approx(inertia, rel=0.005)
    allowed = 6.3e-3 / (1450 * math.pi / 30)
    assert pump.design["balance"]["permitted_eccentricity_m"] == pytest.approx(allowed)


@pytest.mark.parametrize("rotation", ["ccw", "cw"])
def test_the_drawing_and_the_blade_table_show_the_solid(built, rotation):
    name = "<b>&%%c"
    pump = built("end-suction", duty__rotation=rotation, name=name)
    drawing = ezdxf.readfile(pump.path / "drawing.dxf")
    assert drawing.units == ezdxf.units.MM
    assert not drawing.audit().has_errors
    lengths = np.array([d.get_measurement() for d in drawing.modelspace().query("DIMENSION")])
    for key in ("outlet_diameter", "outlet_width", "eye_diameter", "neck_diameter", "length"):
        assert abs(lengths - pump.impeller[key]).min() < 0.01, key
    assert name in [t.text for t in ET.parse(pump.path / "drawing.svg").findall(".//{*}text")]
    with (pump.path / "blade.csv").open() as file:
        rows = [row for row in csv.DictReader(file) if row["span"] == "0.5000"]
    points = [[float(row[f"{axis}_mm"]) for axis in "xyz"] for row in rows[::6]]
    assert trimesh.proximity.closest_point(pump.mesh(), points)[1].max() < 0.1


def test_too_much_stock_is_refused():
    changes = {"manufacturing.pattern": True, "manufacturing.machining_stock": "20 mm"}
    with pytest.raises(geomgen.InputError, match="machining_stock of 20 mm closes"):
        geomgen.size(flow="200 m3/h", head=30, speed=1450, overrides=changes)
