"""All the solids of a design, in its sense of rotation."""

from collections.abc import Callable
from functools import partial

import cadquery as cq

from geomgen.design.design import Design, Pump
from geomgen.errors import BuildError
from geomgen.geometry.casings.bowl import BowlShape
from geomgen.pumps.axial import AxialPump
from geomgen.solids.impeller import impeller_solid
from geomgen.solids.inline import bowl_solid, housing_solid, hubbed_solid
from geomgen.solids.turned import turned_solid
from geomgen.solids.volute import cover_solid, diffuser_solid, volute_solid

_MEND = "release pinned dimensions one at a time to find the cause"


def _makers(pump: Pump) -> dict[str, Callable[[], cq.Solid]]:
    if isinstance(pump, AxialPump):
        shape = pump.shape
        rows = {
            "impeller": shape.rotor,
            "guide_vanes": shape.guide_vanes,
            "inlet_vanes": shape.inlet_vanes,
        }
        makers: dict[str, Callable[[], cq.Solid]] = {
            name: partial(hubbed_solid, name, row) for name, row in rows.items() if row
        }
        return {**makers, "housing": partial(housing_solid, shape.housing)}
    casing, impeller = pump.casing, partial(impeller_solid, pump.rotor)
    if isinstance(casing, BowlShape):
        return {
            "impeller": impeller,
            "guide_vanes": partial(bowl_solid, casing),
            "housing": partial(turned_solid, "housing", casing.housing),
        }
    every: dict[str, Callable[[], cq.Solid]] = {
        "impeller": impeller,
        "diffuser": partial(diffuser_solid, casing),
        "volute": partial(volute_solid, casing),
        "cover": partial(cover_solid, "cover", casing),
        "front_cover": partial(cover_solid, "front_cover", casing),
    }
    return {name: every[name] for name in pump.part_names}


def make_parts(design: Design, progress: Callable[[str], None]) -> dict[str, cq.Solid]:
    """The parts by name, in millimetres."""
    parts = {}
    for name, make in _makers(design.pump).items():
        progress(f"Building the {name}")
        parts[name] = made(name, make, design)
    return parts


def made(name: str, make: Callable[[], cq.Solid], design: Design) -> cq.Solid:
    """What `make` gives, checked and in the design's sense of rotation."""
    try:
        solid = make()
    except Exception as error:  # the kernel's exceptions share no base but this one
        if not type(error).__module__.startswith("OCP"):
            raise
        raise BuildError(f"the CAD kernel failed on the {name} ({error!r}); {_MEND}") from error
    return checked(name, solid, design.spec.duty.rotation == "cw")


def checked(name: str, solid: cq.Solid, clockwise: bool) -> cq.Solid:
    """A valid solid in its sense of rotation. Its faces keep their order."""
    solid = solid.mirror("YZ").Solids()[0] if clockwise else solid
    if not solid.isValid():
        raise BuildError(f"the {name} is not a valid solid; {_MEND}")
    return solid
