"""What diffusers and bowls share: a fixed row of vanes in one piece with turned metal."""

import math
from dataclasses import dataclass
from functools import partial

from geomgen.geometry.blades.blade import loft_blade
from geomgen.geometry.blades.camber import CamberLines, thickness
from geomgen.geometry.blades.row import BladeRow, fit_row, grid_row
from geomgen.geometry.blades.streamlines import MEAN
from geomgen.geometry.meridian import Meridian
from geomgen.geometry.turned import Profile
from hydraulics.impeller import Vanes


@dataclass(frozen=True, eq=False)
class VanedBody:
    """This is a diffuser or a bowl. `profiles` are its turned faces, but for the row's walls."""

    row: BladeRow
    profiles: tuple[Profile, ...]


def fit_vanes(
    meridian: Meridian,
    camber: CamberLines,
    vanes: Vanes,
    fillet: float,
    what: str,
    mend: str,
    keys: str,
) -> BladeRow:
    """Return a row of vanes with round tails, and with as much of the usual `fillet` as fits."""
    blade = loft_blade(camber, partial(thickness, vanes), round_tail=True)
    grid = partial(grid_row, blade, meridian, vanes.count)
    mend += ", or choose a finer manufacturing.process"
    return fit_row(grid, fillet, None, f"{vanes.count} {what}", mend, keys)


def vane_figures(camber: CamberLines, vanes: Vanes) -> dict[str, float]:
    """Return the vanes' part of the `casing` in design.json."""
    angle = 180 - math.degrees(camber.angle[0, MEAN])
    return {"vane_angle_deg": angle, "vane_thickness_m": vanes.middle}
