"""Write a steady OpenFOAM case with a rotating frame, for the ESI line from v1912 on."""

import itertools
import math
import re
import tempfile
from pathlib import Path

import numpy as np
import trimesh

from geomgen.cfd.surfaces import Domain, first_hit
from geomgen.design.design import Design
from geomgen.errors import BuildError, InputError
from geomgen.geometry.arrays import Array
from geomgen.spec.words import printable

# About how many cells each resolution has.
RESOLUTIONS = {"draft": 25_000, "coarse": 100_000, "medium": 280_000, "fine": 800_000}
_CASE = Path(__file__).parent / "case"
_FINEST = 3  # level
_CELLS_DEEP = 2.3  # cells for each face on a wall
# What a case, its run and its result leave in their folder.
_OWN = re.compile(
    r"constant|system|All(run|mesh)|foam\.sh|case\.foam|[\d.]+|processor\d+|postProcessing|log\.\w+"
    r"|flow-\d+|result\.(json|svg)|stop"
)


def case_files(
    design: Design, domain: Domain, flow: float, cells: int, iterations: int
) -> dict[str, bytes]:
    """Return the files of one case by their paths. No text of the user's goes into them."""
    rays = [np.add(ray, 0.0137) for ray in itertools.product((-1, 0, 1), repeat=3) if any(ray)]
    enclosed = all(first_hit(domain, ray) for ray in rays)
    if not enclosed or first_hit(domain, np.array([0.0, 0.0, 1.0])) != "inlet":
        cause = "the point from which the mesh grows is not inside the pump"
        raise BuildError(f"{cause}; release its pins")
    values = _values(design, domain, flow, cells) | {"iterations": str(iterations)}
    files = {"case.foam": b""}
    for path in filter(Path.is_file, _CASE.rglob("*")):
        name = path.relative_to(_CASE).as_posix()
        text = _headed(name, path.read_text(encoding="utf-8"))
        files[name] = re.sub(r"@(\w+)@", lambda match: values[match[1]], text).encode()
    surfaces = {patch.name: patch.triangles for patch in domain.patches} | {"rotor": domain.zone}
    for name, triangles in surfaces.items():
        mesh = trimesh.Trimesh(**trimesh.triangles.to_kwargs(triangles), process=False)
        files[f"constant/triSurface/{name}.stl"] = trimesh.exchange.stl.export_stl(mesh)
    return files


def _headed(path: str, text: str) -> str:
    folder, _, name = path.rpartition("/")
    if not folder:
        return text
    kind = "dictionary" if folder != "0" else "volVectorField" if name == "U" else "volScalarField"
    return f"FoamFile {{ version 2.0; format ascii; class {kind}; object {name}; }}\n\n{text}"


def _vector(values: Array) -> str:
    return f"({' '.join(f'{value:.7g}' for value in values)})"


def _values(design: Design, domain: Domain, flow: float, cells: int) -> dict[str, str]:
    patches, spec = domain.patches, design.spec
    faces = sum(patch.area * 4.0 ** (patch.level - _FINEST) for patch in patches)
    size = 2**_FINEST * math.sqrt(_CELLS_DEEP * faces / cells)
    points = np.concatenate([domain.zone, *(p.triangles for p in patches)]).reshape(-1, 3)
    low = points.min(axis=0) - 0.57 * size
    counts = np.ceil((points.max(axis=0) - low) / size + 0.5)
    corners = [(0, 0), (1, 0), (1, 1), (0, 1)]
    vertices = [low + size * counts * [x, y, z] for z in (0, 1) for x, y in corners]
    velocity, radius = flow / patches[0].area, math.sqrt(patches[0].area / math.pi)
    energy = 1.5 * (0.05 * velocity) ** 2

    def entry(name: str, level: int) -> str:
        kind = "patch" if name in ("inlet", "outlet") else "wall"
        return f"{name} {{ level ({level} {level}); patchInfo {{ type {kind}; }} }}"

    return {
        "vertices": "\n    ".join(map(_vector, vertices)),
        "counts": _vector(counts),
        "geometry": "\n    ".join(
            f"{name}.stl {{ type triSurfaceMesh; name {name}; }}"
            for name in (*(patch.name for patch in patches), "rotor")
        ),
        "surfaces": "\n        ".join(entry(patch.name, patch.level) for patch in patches),
        "inside": _vector(domain.inside),
        "rotating": " ".join(patch.name for patch in patches if patch.rotating),
        "fixed": " ".join(patch.name for patch in patches if not patch.rotating),
        "omega": f"{design.pump.duty.omega * (1 if spec.duty.rotation == 'ccw' else -1):.8g}",
        "flow": f"{flow:.8g}",
        "density": f"{spec.fluid.density:.8g}",
        "viscosity": f"{spec.fluid.viscosity:.8g}",
        "roughness": f"{design.pump.roughness:.5g}",
        "energy": f"{energy:.5g}",
        "frequency": f"{math.sqrt(energy) / (0.09**0.25 * 0.14 * radius):.5g}",
    }


def write_case(folder: Path, files: dict[str, bytes]) -> Path | None:
    """Write a case. Any earlier one moves into a subfolder, which is returned."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".geomgen-new-", dir=folder) as temporary:
            for name, content in files.items():
                path = Path(temporary, name)
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(content)
                if path.name.startswith("All"):
                    path.chmod(0o755)
            kept = None
            if earlier := [entry for entry in folder.iterdir() if _OWN.fullmatch(entry.name)]:
                names = (folder / f"earlier-{number}" for number in itertools.count(1))
                kept = next(name for name in names if not name.exists())
                kept.mkdir()
                for entry in earlier:
                    entry.rename(kept / entry.name)
            for entry in Path(temporary).iterdir():
                entry.rename(folder / entry.name)
    except (FileExistsError, NotADirectoryError) as error:
        raise InputError(f"--output {printable(folder)} is not a folder", "name one") from error
    except OSError as error:
        raise BuildError(f"{printable(folder)} cannot be written: {error.strerror}") from error
    return kept
