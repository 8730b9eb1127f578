"""Write a deck for CalculiX, run it, and read its results. Decks are in mm, N, MPa and tonnes."""

import json
import shutil
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from geomgen.errors import BuildError
from geomgen.geometry.arrays import Array
from geomgen.standards.materials import Material
from geomgen.strength.elements import Mesh
from geomgen.strength.loads import Loads


@dataclass(frozen=True, eq=False)
class Solution:
    """These are the nodes' displacements in m, and their stresses xx, yy, zz, xy, yz, zx in Pa."""

    displacements: Array
    stresses: Array


def find_solver() -> str:
    """Return the path of `ccx`, or raise a BuildError that says what to install."""
    if path := shutil.which("ccx"):
        return path
    raise BuildError(
        "CalculiX is not installed, as no `ccx` is on the PATH; on Debian or Ubuntu `apt-get "
        "install calculix-ccx`, elsewhere `conda install -c conda-forge calculix`"
    )


def write_deck(title: str, mesh: Mesh, loads: Loads, material: Material) -> str:
    """Return the deck of one linear step. The title stands in a comment, quoted on one line."""
    lines = [f"** {json.dumps(title)[:120]}", "** Units: mm, N, MPa, t, s", "*NODE, NSET=NALL"]
    places = enumerate((1000 * mesh.nodes).tolist(), 1)
    lines += [f"{n},{x:.11g},{y:.11g},{z:.11g}" for n, (x, y, z) in places]
    lines.append("*ELEMENT, TYPE=C3D10, ELSET=EALL")
    cells = enumerate((mesh.cells + 1).tolist(), 1)
    lines += [",".join(map(str, (n, *cell))) for n, cell in cells]
    lines += ["*MATERIAL, NAME=PART", "*ELASTIC"]
    lines += [f"{material.modulus / 1e6:.9g},{material.poisson:.9g}"]
    lines += ["*DENSITY", f"{material.density / 1e12:.9g}"]
    lines += ["*SOLID SECTION, ELSET=EALL, MATERIAL=PART", "*BOUNDARY"]
    lines += [f"{node},{axis},{axis}" for node, axis in (loads.held + 1).tolist()]
    lines += ["*STEP", "*STATIC", "*DLOAD"]
    pressure = f"{loads.pressure / 1e6:.9g}"
    lines += [f"{s // 4 + 1},P{s % 4 + 1},{pressure}" for s in mesh.sides[loads.wetted].tolist()]
    if loads.omega:
        lines.append(f"EALL,CENTRIF,{loads.omega**2:.9g},0,0,0,0,0,1")
    if len(loaded := np.argwhere(loads.forces).tolist()):
        lines.append("*CLOAD")
        lines += [f"{node + 1},{axis + 1},{loads.forces[node, axis]:.9g}" for node, axis in loaded]
    return "\n".join([*lines, "*NODE FILE", "U", "*EL FILE", "S", "*END STEP", ""])


def solve(name: str, deck: str, nodes: int) -> Solution:
    """Solve the deck of the part `name` in a temporary folder."""
    with tempfile.TemporaryDirectory(prefix="geomgen-stress-") as folder:
        (Path(folder) / "part.inp").write_text(deck, encoding="ascii")
        run = subprocess.run(
            [find_solver(), "-i", "part"], cwd=folder, stdin=subprocess.DEVNULL,
            capture_output=True, text=True, errors="replace", check=False,
        )  # fmt: skip
        file = Path(folder) / "part.frd"
        results = file.read_bytes() if file.exists() else b""
    blocks = [_block(results, key, width) for key, width in ((b"DISP", 3), (b"STRESS", 6))]
    whole = all(len(block) == nodes and np.isfinite(block).all() for block in blocks)
    if run.returncode or "*ERROR" in run.stdout or not whole:
        error = " ".join("".join(run.stdout.partition("*ERROR")[1:]).split())[:200]
        raise BuildError(
            f"CalculiX failed on the {name} ({error or f'exit status {run.returncode}'}); if "
            "memory ran out, choose a coarser --resolution"
        )
    return Solution(blocks[0] / 1000, blocks[1] * 1e6)


def _block(results: bytes, key: bytes, width: int) -> Array:
    """Return a block of a .frd file, whose rows have 13 characters and then 12 for each value."""
    block = results.partition(b"\n -4  " + key)[2].partition(b"\n -3")[0]
    rows = [row[13 : 13 + 12 * width] for row in block.splitlines() if row.startswith(b" -1")]
    whole = b"".join(row for row in rows if len(row) == 12 * width)
    return np.frombuffer(whole, dtype="S12").astype(float).reshape(-1, width)
