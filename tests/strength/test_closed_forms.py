"""The whole pipeline, from a solid to its linearised stresses, against closed forms within 3 %."""

import math
import shutil
from dataclasses import replace
from types import SimpleNamespace

import cadquery as cq
import numpy as np
import pytest

from geomgen.errors import BuildError
from geomgen.geometry.casings.openings import Opening, on_shaft
from geomgen.strength import calculix, limits, loads
from geomgen.strength.linearising import equivalent, linearise
from geomgen.strength.mesher import mesh_solid

pytest.importorskip("gmsh")
pytestmark = pytest.mark.skipif(not shutil.which("ccx"), reason="CalculiX is not installed")

STEEL = SimpleNamespace(
    modulus=200e9, poisson=0.3, density=7850, brittle=False, design_stress=97e6, yield_strength=25e7
)


def close(name, found, expected):
    """Assert 3 %, and print the departure for `pytest -s`."""
    print(f"\n{name}: {np.mean(found):.4g} against {expected:.4g}")
    assert np.size(found) and found == pytest.approx(expected, rel=0.03)


def meshed(solid, folder, size):
    solid.exportBrep(str(folder / "part.brep"))
    return mesh_solid("part", folder / "part.brep", size, size / 6, 16)


def ring(inner, outer, length):
    return cq.Solid.makeCylinder(outer, length).cut(cq.Solid.makeCylinder(inner, length))


def solved(mesh, load):
    deck = calculix.write_deck("part", mesh, load, STEEL)
    solution = calculix.solve("part", deck, len(mesh.nodes))
    return solution, linearise(mesh, solution.stresses)


def radii(points):
    return np.hypot(points[..., 0], points[..., 1])


def hoop(stresses, points):
    cos, sin = points[:, :2].T / radii(points)
    return stresses[:, 0] * sin**2 + stresses[:, 1] * cos**2 - 2 * stresses[:, 3] * sin * cos


def test_thick_cylinder_follows_lame(tmp_path):
    mesh = meshed(ring(50, 100, 30), tmp_path, 0.012)
    ends = on_shaft(0.05, 0, -1), on_shaft(0.05, 0.03, 1)
    closed = loads.pressure_loads("tube", mesh, ends, 10e6)
    solution, _ = solved(mesh, replace(closed, forces=0 * closed.forces))
    bore = radii(mesh.nodes) < 0.05001
    points, moves = mesh.nodes[bore], solution.displacements[bore]
    close("Lamé's stress", hoop(solution.stresses[bore], points).mean(), 16.67e6)
    modes = loads.rigid_modes(points).reshape(-1, 6)
    moves = moves - (modes @ np.linalg.lstsq(modes, moves.ravel())[0]).reshape(-1, 3)
    close("Lamé's growth", radii(moves).mean(), 4.917e-6)


def test_end_forces_give_a_pipe_its_axial_stress(tmp_path):
    mesh = meshed(ring(50, 55, 200), tmp_path, 0.02)
    ends = on_shaft(0.05, 0, -1), on_shaft(0.05, 0.2, 1)
    load = loads.pressure_loads("pipe", mesh, ends, 1e6)
    solution, lines = solved(mesh, load)
    middle = np.abs(lines.ends[..., 2] - 0.1).max(axis=1) < 0.04
    close("Pipe, axial", lines.membrane[middle, 2].mean(), 1e6 * 50**2 / (55**2 - 50**2))
    close("Pipe, hoop", hoop(lines.membrane[middle], lines.ends[middle, 0]).mean(), 10e6)

    found = {c.name: c for c in limits.criteria(mesh, load, solution.stresses, lines, STEEL, 1.5)}
    assert found["test_membrane"].stress == pytest.approx(1.5 * found["membrane"].stress)
    allowed = {"membrane": 97e6, "membrane_bending": 145.5e6, "peak": None, "test_membrane": 225e6}
    assert {name: criterion.allowed for name, criterion in found.items()} == allowed
    with pytest.raises(BuildError, match="not into a wetted and a dry side"):
        loads.pressure_loads("pipe", mesh, ends[:1], 1e6)
    with pytest.raises(BuildError, match="miss the pressure"):
        loads.pressure_loads("pipe", mesh, (ends[0], replace(ends[1], axis=(0, 0, -1))), 1e6)


def test_thin_torus_has_its_membrane_stress_at_the_inner_equator(tmp_path):
    """This is a quarter of a torus, with the end forces of the rest."""
    outer, bore = (cq.Wire.makeCircle(radius, (200, 0, 0), (0, 1, 0)) for radius in (55, 50))
    torus = cq.Solid.revolve(cq.Face.makeFromWires(outer, [bore]), 90, (0, 0, 0), (0, 0, 1))
    mesh = meshed(torus, tmp_path, 0.016)
    ends = Opening((0.2, 0, 0), (0, -1, 0), 0.05), Opening((0, 0.2, 0), (-1, 0, 0), 0.05)
    _, lines = solved(mesh, loads.pressure_loads("torus", mesh, ends, 1e6))
    x, y, z = lines.ends.mean(axis=1).T
    equator = (np.hypot(x, y) < 0.2) & (np.abs(z) < 0.006) & (np.abs(x - y) < 0.06)
    close("Torus", equivalent(lines.membrane[equator], True).mean(), 11.67e6)


def test_clamped_plate_bends_as_kirchhoff_says(tmp_path):
    mesh = meshed(cq.Solid.makeCylinder(100, 5), tmp_path, 0.008)
    edge = np.flatnonzero(radii(mesh.exact) > 0.09999)
    held = np.array([(node, axis) for node in edge for axis in range(3)])
    top = (mesh.nodes[mesh.faces, 2] > 0.00499).all(axis=1)
    solution, lines = solved(mesh, loads.Loads(top, 0.1e6, 0 * mesh.nodes, held))
    close("Plate's deflection", -solution.displacements[:, 2].min(), 68.25e-6)
    # No stress is read at a fixed node. The radial one is linear in r², which leads to the edge.
    starts = lines.ends[:, 0]
    outer = top[lines.faces[:, 0]] & (radii(starts) > 0.06) & (radii(starts) < 0.095)
    bending, starts = lines.bending[outer], starts[outer]
    radial = bending[:, 0] + bending[:, 1] - hoop(bending, starts)
    close("Plate's edge", np.polyval(np.polyfit(radii(starts) ** 2, radial, 1), 0.1**2), 30e6)


def test_spinning_disc_has_its_hoop_stress_at_the_bore(tmp_path):
    mesh = meshed(ring(25, 150, 8), tmp_path, 0.009)
    solution, _ = solved(mesh, loads.spin_loads(mesh, 7850, 3000 * math.tau / 60, 0.025))
    bore = radii(mesh.nodes) < 0.02501
    close("Disc", hoop(solution.stresses[bore], mesh.nodes[bore]).mean(), 14.47e6)


def test_only_inner_corners_count_as_sharp(tmp_path):
    mesh = meshed(ring(20, 60, 10).fuse(ring(20, 30, 40)).clean(), tmp_path, 0.015)
    corners = mesh.exact[mesh.corners]
    assert len(corners) >= 24
    assert np.allclose(radii(corners), 0.03) and np.allclose(corners[:, 2], 0.01)
    load = loads.spin_loads(mesh, 7850, 100, 0.02)
    smooth = limits.smooth_nodes(mesh, load)
    assert smooth.any() and not smooth[[*mesh.corners, *load.held[:, 0]]].any()
