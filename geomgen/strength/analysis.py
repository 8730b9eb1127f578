"""Take one part from its shape to its judged stresses."""

import math
import tempfile
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from geomgen.design.design import Design
from geomgen.errors import BuildError
from geomgen.geometry.casings.axial import Housing
from geomgen.geometry.casings.openings import Opening
from geomgen.geometry.casings.vaned import VanedBody
from geomgen.geometry.casings.volute import VoluteShape
from geomgen.geometry.turned import Profile
from geomgen.pumps.parts import PumpPart, Shape
from geomgen.solids.parts import part_solid
from geomgen.strength.calculix import Solution, solve, write_deck
from geomgen.strength.elements import Mesh
from geomgen.strength.limits import Criterion, criteria
from geomgen.strength.linearising import linearise
from geomgen.strength.loads import Loads, pressure_loads, spin_loads
from geomgen.strength.mesher import RESOLUTIONS, mesh_solid


@dataclass(frozen=True, eq=False)
class Analysed:
    """This is a solved part. Its `openings` and its mesh are in the design's sense of rotation."""

    part: PumpPart
    openings: tuple[Opening, ...]
    mesh: Mesh
    loads: Loads
    deck: str
    solution: Solution
    criteria: list[Criterion]

    @property
    def governing(self) -> Criterion:
        return max(self.criteria, key=lambda criterion: criterion.utilisation)

    def stress(self, name: str) -> float | None:
        """Return the highest stress of a category in Pa, if the part has that category."""
        return next((found.stress for found in self.criteria if found.name == name), None)


def is_loaded(part: PumpPart) -> bool:
    """Return whether a part is made, and either holds the pressure or is a rotor."""
    return not part.bought and (bool(part.openings) or (part.rotates and bore(part) is not None))


def bore(part: PumpPart) -> float | None:
    """Return the radius of the bore by which a part sits on the shaft, if it has one."""
    hole = getattr(part.shape, "bore", None)
    return getattr(hole, "diameter", 0) / 2 or None


def analyse(
    design: Design, part: PumpPart, resolution: str, progress: Callable[[str], None]
) -> Analysed:
    """Mesh and solve a pressure part at the design pressure, or a rotor at its speed."""
    pump = design.pump
    clockwise, material = design.spec.duty.rotation == "cw", part.material
    openings = tuple(opening.mirrored() if clockwise else opening for opening in part.openings)
    progress(f"Meshing the {part.name}")
    fraction, smallest, per_turn = RESOLUTIONS[resolution]
    wall = pump.figures()["casing"]["wall_thickness_m"] / pump.diameter
    size = fraction * pump.diameter * math.sqrt(min(max(wall, 0.02), 0.06))
    if not isinstance(part.shape, VoluteShape):  # only a tongue needs very small cells
        smallest *= 2.5
    if isinstance(part.shape, Housing):  # this is a long pipe, and wider than its rotor
        size *= 2 * part.shape.inside[0] / pump.diameter
    with tempfile.TemporaryDirectory(prefix="geomgen-stress-") as folder:
        file = Path(folder) / "part.brep"
        part_solid(replace(part, shape=_undrilled(part.shape)), design).exportBrep(str(file))
        mesh = _meshed(part.name, file, (size, smallest * size, per_turn), progress)
    pressure = pump.loading.pressure
    if radius := part.rotates and bore(part):
        loads = spin_loads(mesh, material.density, pump.duty.omega, radius)
    else:
        loads = pressure_loads(part.name, mesh, openings, pressure)
    progress(f"Solving the {part.name}, with {len(mesh.nodes)} nodes")
    deck = write_deck(
        f"{part.name} in {material.name} of {design.spec.name}", mesh, loads, material
    )
    solution = solve(part.name, deck, len(mesh.nodes))
    lines, ratio = linearise(mesh, solution.stresses), pump.loading.test_pressure / pressure
    judged = criteria(mesh, loads, solution.stresses, lines, material, ratio)
    return Analysed(part, openings, mesh, loads, deck, solution, judged)


def _meshed(
    name: str, file: Path, sizes: tuple[float, float, float], progress: Callable[[str], None]
) -> Mesh:
    """Mesh a solid, more finely and by another method if facets cross, as on a thin wall."""
    size, smallest, per_turn = sizes
    for adaptive in (False, True, False):
        try:
            return mesh_solid(name, file, size, smallest, per_turn, adaptive)
        except BuildError:
            progress(f"Meshing the {name} again with smaller cells, as gmsh failed")
            size, smallest, per_turn = 0.85 * size, 0.65 * smallest, 1.2 * per_turn
    return mesh_solid(name, file, size, smallest, per_turn, adaptive=True)


def _undrilled(shape: Shape) -> Shape:
    """Return a shape without its bolt holes, as the bolts' pull is spread round their circle."""

    def plain(profile: Profile) -> Profile:
        return Profile(profile.runs)

    if isinstance(shape, Profile):
        return plain(shape)
    if isinstance(shape, VanedBody):
        return replace(shape, profiles=tuple(map(plain, shape.profiles)))
    if isinstance(shape, Housing):
        return replace(shape, profile=plain(shape.profile), flange=plain(shape.flange))
    if isinstance(shape, VoluteShape):
        front = replace(shape.front, profile=plain(shape.front.profile))
        flange = plain(shape.discharge_flange)
        return replace(shape, front=front, boss=plain(shape.boss), discharge_flange=flange)
    return shape
