"""A volume mesh by gmsh, with a zone for each region and a named boundary for each patch."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from geomgen.errors import BuildError

if TYPE_CHECKING:
    import cadquery as cq

# Cells across the impeller, or across eight outlet widths if that is less.
DIVISIONS = {"coarse": 14, "medium": 28, "fine": 50}
_EDGE_REFINEMENT = 5
_REFINED = ("blades_leading", "vanes_leading", "cutwater")


@dataclass(frozen=True, eq=False)
class Region:
    """This is a solid of liquid in mm, with the name of the patch of each of its faces."""

    name: str
    solid: cq.Solid
    patches: list[str]


@contextmanager
def gmsh_session(part: str | None = None) -> Iterator[Any]:
    """Yield a silent gmsh, and turn its failure into a `BuildError` that names any `part`."""
    gmsh = import_module("gmsh")
    gmsh.initialize(readConfigFiles=False, interruptible=False)
    try:
        gmsh.option.setNumber("General.Terminal", 0)
        yield gmsh
    except Exception as error:  # gmsh raises nothing but this base class
        if type(error) is not Exception:
            raise
        where = f" on the {part}" if part else ""
        raise BuildError(f"gmsh failed{where} ({error}); try another --resolution") from error
    finally:
        gmsh.finalize()


def load_gmsh() -> str | None:
    """Load gmsh. Return why it cannot be used, or None if it can."""
    try:
        import_module("gmsh")
    except ImportError:
        return 'gmsh is not installed; `pip install "geomgen[mesh]"` adds it'
    except OSError as error:
        return (
            f"gmsh cannot be loaded ({error}); on Debian or Ubuntu `apt-get install libglu1-mesa "
            "libxcursor1 libxft2 libxinerama1 libgomp1`"
        )
    return None


def write_mesh(folder: Path, regions: Sequence[Region], size: float) -> dict[str, Any]:
    """Mesh the regions' STEP files in `folder` with cells of `size` mm, and return the quality.

    The regions' nodes differ at an interface, as a solver's rotor-stator interface expects.
    """
    with gmsh_session() as gmsh:
        return _mesh(gmsh, folder, regions, size)


def _mesh(gmsh: Any, folder: Path, regions: Sequence[Region], size: float) -> dict[str, Any]:
    model, boundaries, zones = gmsh.model, dict[str, list[int]](), {}
    for region in regions:
        path = folder / f"fluid_{region.name}.step"
        ((_, zones[region.name]),) = model.occ.importShapes(str(path))
        model.occ.synchronize()
        marks = np.array([(*f.Center().toTuple(), f.Area() ** 0.5) for f in region.solid.Faces()])
        for _, tag in model.getBoundary([(3, zones[region.name])], oriented=False):
            mark = (*model.occ.getCenterOfMass(2, tag), model.occ.getMass(2, tag) ** 0.5)
            name = region.patches[int(np.linalg.norm(marks - mark, axis=1).argmin())]
            side = f"_{region.name}" if name.startswith("interface") else ""
            boundaries.setdefault(name + side, []).append(tag)
    for name, tags in boundaries.items():
        model.addPhysicalGroup(2, tags, name=name)
    for name, tag in zones.items():
        model.addPhysicalGroup(3, [tag], name=f"{name}_zone")

    field = model.mesh.field
    near, graded = field.add("Distance"), field.add("Threshold")
    field.setNumbers(near, "SurfacesList", [t for n in _REFINED for t in boundaries.get(n, [])])
    field.setNumber(near, "Sampling", 40)
    minimum = size / _EDGE_REFINEMENT
    grading = {"SizeMin": minimum, "SizeMax": size, "DistMin": minimum, "DistMax": 2 * size}
    for name, value in {"InField": near, **grading}.items():
        field.setNumber(graded, name, value)
    field.setAsBackgroundMesh(graded)
    for name, value in (
        ("MeshSizeMax", size), ("MeshSizeMin", minimum / 2), ("MeshSizeFromCurvature", 8),
        ("MeshSizeExtendFromBoundary", 0), ("MshFileVersion", 2.2), ("SaveGroupsOfElements", 1),
        ("ScalingFactor", 1e-3),
    ):  # fmt: skip
        gmsh.option.setNumber(f"Mesh.{name}", value)
    model.mesh.generate(3)

    cells = {name: model.mesh.getElementsByType(4, tag)[0] for name, tag in zones.items()}
    if empty := [name for name, tags in cells.items() if len(tags) == 0]:
        raise BuildError(f"gmsh left the {empty[0]} region empty; try a finer --resolution")
    every = np.concatenate(list(cells.values()))
    quality = model.mesh.getElementQualities(every, "minSICN")
    if quality.min() <= 0:
        raise BuildError("gmsh made inverted cells; try a finer --resolution")
    gmsh.write(str(folder / "mesh.msh"))
    gmsh.write(str(universal := folder / "mesh.unv"))
    # The dataset 2467 holds groups in the same records as gmsh's 2477, and more readers know it.
    universal.write_bytes(re.sub(rb"(?m)^  2477(?=\r?$)", b"  2467", universal.read_bytes()))
    return {
        "cells": len(every),
        "volume_m3": float(model.mesh.getElementQualities(every, "volume").sum()) * 1e-9,
        "least_quality": float(quality.min()),
        "mean_quality": float(quality.mean()),
        "cells_under_a_tenth": int((quality < 0.1).sum()),
    }
