"""What each kind of casing round a centrifugal impeller has to provide."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar

from geomgen.checks.check import Check
from geomgen.geometry.casings.bowl import BowlShape
from geomgen.geometry.casings.inline import InlineCasing
from geomgen.geometry.casings.volute import VoluteShape
from geomgen.pumps.candidate import Candidate, Layout, Outflow
from geomgen.pumps.parts import PumpPart
from geomgen.spec import Spec
from geomgen.standards.materials import Material
from hydraulics.casing.collector import CasingTraits, Collector
from hydraulics.casing.volute import Volute
from hydraulics.duty import Duty

# These are groups of the keys under [casing] that only some kinds take.
SCROLL_KEYS = "section width cutwater_diameter discharge connection manufacturing.split_casing=True"
VANE_KEYS = "vanes vane_angle"
Passage = tuple[Collector, Volute | None]


@dataclass(frozen=True, eq=False)
class DrawnCasing:
    """This is the shape of a casing, with the parts that make it up and their checks."""

    shape: VoluteShape | BowlShape
    walls: VoluteShape | InlineCasing  # what holds its loading, its walls and its nozzles
    parts: list[PumpPart]
    checks: list[Check]


@dataclass(frozen=True)
class CasingKind(ABC):
    """These are the rules for the casing of one spec."""

    spec: Spec

    types: ClassVar[tuple[str, ...]]  # of pump that can have it
    keys: ClassVar[str]  # that it takes, of those that some other kind does not
    excludes: ClassVar[dict[str, str]] = {}  # the settings that it cannot have, and why
    traits: ClassVar[CasingTraits]
    throat_key: ClassVar[str] = "casing.throat_area"  # that moves the BEP
    odd_blades: ClassVar[bool] = False  # whether it wants an odd count of blades

    @abstractmethod
    def size(self, duty: Duty, candidate: Candidate, outflow: Outflow) -> Passage:
        """Return the passage as the loss models see it, and any spiral right round the impeller."""

    @abstractmethod
    def draw(self, layout: Layout, material: Material, shutoff: float) -> DrawnCasing:
        """Draw and check the casing round the untrimmed impeller. `shutoff` is its rise in Pa."""
