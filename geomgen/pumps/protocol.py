"""What every type of pump offers to the code that records, draws and builds it."""

from typing import Any, Protocol

from geomgen.checks.check import Check
from geomgen.geometry.blades.row import BladeRow
from geomgen.geometry.casings.axial import PropellerShape
from geomgen.geometry.casings.bowl import BowlShape
from geomgen.geometry.casings.pressure import Loading
from geomgen.geometry.casings.volute import VoluteShape
from geomgen.pumps.parts import PumpPart, Rotor
from geomgen.spec import Spec
from geomgen.standards.materials import Material
from hydraulics.characteristic import Characteristic
from hydraulics.duty import Duty
from hydraulics.machine import Points
from hydraulics.thrust import Force

Casing = VoluteShape | BowlShape | PropellerShape


class Pump(Protocol):
    """This is a sized, shaped and checked pump, after any trim. Its values are in SI."""

    spec: Spec  # with its type and its kinds filled in
    duty: Duty  # for which it is sized: of one eye and one stage, with water
    characteristic: Characteristic
    material: Material  # of the rotor, at the liquid's temperature
    loading: Loading  # of the casing, with its material
    suction_velocity: float  # in the suction flange at the duty, or 0 before a bell
    parts: tuple[PumpPart, ...]
    checks: tuple[Check, ...]
    notes: tuple[str, ...]
    diameter: float
    shaft_diameter: float
    roughness: float
    coarsest_mesh: float  # the tolerance at which moving and fixed meshes stay apart
    expected_efficiency: float | None  # by its sizing method
    method_notes: tuple[str, ...]  # on the use of that method outside its range
    freedoms: dict[str, tuple[float, float]]  # the range of each figure that a search may move

    @property
    def rotor(self) -> Rotor: ...

    @property
    def casing(self) -> Casing: ...

    @property
    def row(self) -> BladeRow | None:
        """These are the rotor's blades, if it has any."""

    def triangles(self) -> list[tuple[float, float, float]]:
        """Return u, cu and cm at the inlet and the outlet of the mean streamline."""

    def thrusts(self, points: Points) -> tuple[Force, Force, Force]:
        """Return the axial, the steady radial and the unsteady radial force of the flow."""

    def figures(self) -> dict[str, Any]:
        """Return the `impeller` and the `casing` of design.json."""

    def recorded(self) -> dict[str, Any]:
        """Return the pins by "section.key" that its shape needs beside those figures."""
