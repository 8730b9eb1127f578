"""Fluid solids, patches, the volume mesh and blade files, measured from their files."""

import itertools
import math
import shutil
import subprocess

import cadquery as cq
import numpy as np
import pytest
import trimesh

import geomgen
from geomgen.meshing.tetrahedra import load_gmsh
from geomgen.solids.kernel import volume

SLOW = pytest.mark.slow
CASES = [
    pytest.param(("end-suction", "cw", {}), id="radial"),
    pytest.param(("end-suction", "ccw", {"side_chambers": True}), id="chambers", marks=SLOW),
    pytest.param(("mixed-flow", "ccw", {"tip_gap": True}), id="mixed-flow", marks=SLOW),
    pytest.param(("axial", "cw", {}), id="axial", marks=SLOW),
]


@pytest.fixture(scope="module", params=CASES)
def written(request, tmp_path_factory):
    template, rotation, options = request.param
    folder = tmp_path_factory.mktemp("mesh")
    (folder / "pump.toml").write_text(geomgen.template(template))
    design = geomgen.size(folder / "pump.toml", overrides={"duty.rotation": rotation})
    return folder, design, geomgen.mesh(design, folder, resolution="coarse", **options)


def patch(folder, name):
    return trimesh.load_mesh(folder / f"patch_{name}.stl")


def solid(folder, name):
    (found,) = cq.importers.importStep(str(folder / f"fluid_{name}.step")).val().Solids()
    return found


def test_the_patches_close_round_the_three_solids_in_metres(written):
    folder, design, document = written
    names = [p["name"] for p in document["patches"] if p["type"] != "interface"]
    whole = trimesh.util.concatenate([patch(folder, name) for name in names])
    whole.merge_vertices(digits_vertex=7)
    solids = [solid(folder, name) for name in ("inlet", "rotor", "stator")]
    assert whole.is_volume
    assert all(part.isValid() for part in solids)
    assert whole.volume == pytest.approx(sum(map(volume, solids)), rel=0.003)
    eye = design.to_dict()["impeller"]["eye_diameter_m"]
    assert patch(folder, "inlet").area == pytest.approx(math.pi / 4 * eye**2, rel=0.02)
    assert np.hypot(*patch(folder, "blades").vertices[:, :2].T).max() < 0.52 * design.pump.diameter


@pytest.mark.parametrize("template", ["axial", pytest.param("mixed-flow", marks=SLOW)])
def test_the_leading_patches_are_the_noses(template, tmp_path):
    (tmp_path / "pump.toml").write_text(geomgen.template(template))
    geomgen.mesh(geomgen.size(tmp_path / "pump.toml"), tmp_path, resolution="none")
    for row in ("blades", "vanes"):
        nose, rest = patch(tmp_path, f"{row}_leading"), patch(tmp_path, row)
        assert nose.area < 0.15 * rest.area
        assert nose.centroid[2] > rest.centroid[2]  # the suction is on the +z side


def test_the_interfaces_coincide(written):
    folder = written[0]
    for pair, name in ((("inlet", "rotor"), "in"), (("rotor", "stator"), "out")):
        stated = patch(folder, f"interface_{name}")
        area, centre = stated.area * 1e6, cq.Vector(*stated.centroid * 1e3)
        first, second = (
            min(
                (f for f in solid(folder, region).Faces() if abs(f.Area() / area - 1) < 0.002),
                key=lambda face, centre=centre: (face.Center() - centre).Length,
            )
            for region in pair
        )
        assert second.Area() == pytest.approx(first.Area(), rel=1e-4)
        assert (first.Center() - second.Center()).Length < 0.01


def test_the_passage_has_sides_that_are_turned_copies(written):
    folder, design, _ = written
    faces = sorted(solid(folder, "passage").Faces(), key=cq.Face.Area)
    first, second = min(
        itertools.pairwise(faces), key=lambda pair: 1 - pair[0].Area() / pair[1].Area()
    )
    pitch = math.tau / design.to_dict()["impeller"]["blades"]
    for place in ((0.1, 0.2), (0.5, 0.5), (0.9, 0.7)):
        a, b = first.positionAt(*place), second.positionAt(*place)
        turn = complex(b.x, b.y) / complex(a.x, a.y)
        assert (abs(turn), abs(np.angle(turn)), b.z) == pytest.approx((1, pitch, a.z), abs=1e-6)
    places = itertools.product(np.linspace(0, 1, 60), np.linspace(0, 1, 9))
    side = np.array([first.positionAt(*place).toTuple() for place in places]) / 1000
    # The shrouds' rims are one face with the trailing edges, and every side crosses them.
    inner = design.to_dict()["impeller"].get("inner_outlet_diameter_m") or design.pump.diameter
    for rim in (inner, design.pump.diameter):
        side = side[np.abs(np.hypot(*side[:, :2].T) - rim / 2) > 0.02 * design.pump.diameter]
    assert patch(folder, "blades").kdtree.query(side)[0].min() > 0.01 * design.pump.diameter


def test_the_volume_mesh_fills_the_fluid_and_has_its_names(written):
    folder, _, document = written
    if reason := load_gmsh():
        pytest.skip(reason)
    fluid = sum(region["volume_m3"] for region in document["regions"][:3])
    assert document["mesh"]["volume_m3"] == pytest.approx(fluid, rel=0.02)
    assert document["mesh"]["mean_quality"] > 0.6
    lines = (folder / "mesh.msh").read_text().split("\n")
    names = {
        line.split()[2].strip('"'): line.split()[1]
        for line in lines[5 : lines.index("$EndPhysicalNames")]
    }
    assert {"inlet", "outlet", "blades", "interface_out_rotor", "rotor_zone"} <= set(names)
    nodes = np.loadtxt(lines[lines.index("$Nodes") + 2 : lines.index("$EndNodes")])
    points = dict(zip(nodes[:, 0].astype(int).astype(str), nodes[:, 1:], strict=True))
    elements = [
        line.split() for line in lines[lines.index("$Elements") + 2 : lines.index("$EndElements")]
    ]
    sizes = {}
    for name in ("inlet", "hub", "blades_leading"):
        own = [[points[n] for n in e[5:]] for e in elements if e[1] == "2" and e[3] == names[name]]
        areas = trimesh.triangles.area(own)
        assert areas.sum() == pytest.approx(patch(folder, name).area, rel=0.06)
        sizes[name] = areas.mean()
    assert sizes["blades_leading"] < sizes["inlet"] / 10
    assert "rotor_zone" in (folder / "mesh.unv").read_text()


@pytest.mark.skipif(not shutil.which("ideasUnvToFoam"), reason="OpenFOAM is not installed")
def test_another_program_reads_the_universal_file_with_its_names(written, tmp_path):
    folder, design, document = written
    geomgen.simulate(design, tmp_path, resolution="draft")
    command = ["bash", "-c", '. ./foam.sh && ideasUnvToFoam "$0"', folder / "mesh.unv"]
    log = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True).stdout
    assert f"Read {document['mesh']['cells']} cells" in log
    assert "blades is patch" in log
    assert "rotor_zone is cellZone" in log
    assert "undefined faces" not in log


def test_the_blade_curves_lie_on_the_blade(written):
    folder, design, _ = written
    blades = trimesh.util.concatenate([patch(folder, n) for n in ("blades", "blades_leading")])
    side = np.loadtxt(folder / "blade-4-pressure.sldcrv")
    assert blades.nearest.on_surface(side[::6] / 1000)[1].max() < design.pump.diameter / 2000
    profiles = (folder / "profile.curve").read_text().split("#")[1:]
    loop = np.loadtxt(profiles[3].split("\n")[1:])
    assert (len(profiles), (loop[0] == loop[-1]).all()) == (7, True)
    assert loop[-2] == pytest.approx(side[1])
    stated = design.to_dict()["impeller"]
    rtzt = (folder / "blade.rtzt").read_text().split("\n")
    assert int(rtzt[0]) == stated["blades"]
    root = np.loadtxt(rtzt[4:65])
    assert root[:, 3].max() == pytest.approx(1e3 * stated["blade_thickness_m"], rel=0.05)
    turn = 1 if design.to_dict()["duty"]["rotation"] == "ccw" else -1
    assert turn * (root[0, 1] - root[-1, 1]) > 0


def test_an_option_that_does_not_suit_the_pump_is_refused(tmp_path):
    design = geomgen.size(flow="200 m3/h", head="30 m", speed=1450)
    with pytest.raises(geomgen.InputError, match="--tip-gap needs blades without a shroud"):
        geomgen.mesh(design, tmp_path, tip_gap=True)
