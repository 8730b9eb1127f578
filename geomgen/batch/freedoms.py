"""The values that a search may move, and how far the correlations reach in each."""

from dataclasses import dataclass
from operator import attrgetter

from geomgen.design.design import Design
from geomgen.pumps.compatibility import applies
from geomgen.views.figures import System, key_scale, split_key


@dataclass(frozen=True)
class Freedom:
    """This is a value with its start and its range. `name` is its key in design.json."""

    name: str
    start: float
    low: float
    high: float

    @property
    def key(self) -> str:
        return f"impeller.{split_key(self.name)[0]}"

    def pin(self, value: float, system: System) -> str:
        """Return a value as a spec will hold it, so that the spec gives the very pump found."""
        scale = key_scale(self.name, system)
        number = round(value) if self.name == "blades" else value
        return f"{scale.text(number)} {scale.unit.replace('°', 'deg')}".strip()


def freedoms(design: Design) -> list[Freedom]:
    """Return the values that are not pinned. The diameter, angle or pitch meets the head."""
    spec, figures = design.pump.spec, design.pump.figures()["impeller"]
    found = (Freedom(name, figures[name], *ends) for name, ends in design.pump.freedoms.items())
    return [f for f in found if applies(spec, f.key) and attrgetter(f.key)(spec) is None]
