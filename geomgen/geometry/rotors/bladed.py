"""The whole shape of a centrifugal impeller with blades."""

from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from geomgen.geometry.arrays import Array
from geomgen.geometry.blades.blade import loft_blade
from geomgen.geometry.blades.camber import CamberLines, thickness
from geomgen.geometry.blades.row import BladeRow, fit_row, grid_row, with_splitters
from geomgen.geometry.meridian import ALONG, Meridian
from geomgen.geometry.rotors.backs import BalanceHole, balance_hole, scallops
from geomgen.geometry.rotors.bore import Bore
from geomgen.geometry.rotors.outline import Outline
from hydraulics.errors import mm
from hydraulics.impeller import Impeller


@dataclass(frozen=True, eq=False)
class BladedRotor:
    """This is an impeller with blades. With two eyes, `camber` and `row` are the half at z > 0."""

    camber: CamberLines
    row: BladeRow
    outline: Outline
    bore: Bore
    scallop: str | None = None
    drilled: bool = True  # whether a rear ring comes with its balance holes

    @cached_property
    def scallops(self) -> list[Array]:
        return scallops(self.row, self.outline, self.scallop) if self.scallop else []

    @cached_property
    def hole(self) -> BalanceHole | None:
        return balance_hole(self.row, self.outline) if self.outline.ring and self.drilled else None

    def metal(self) -> list[Array]:
        """Return closed outlines (r, z) of what is solid all round, but for scallops and holes."""
        outline, bore = self.outline, self.bore.diameter / 2
        hub, shroud = (wall.point(ALONG) for wall in self.row.meridian.walls)
        boss = [outline.back[-1, 0], outline.hub_back]
        back = hub[::-1] * [1, -1] if outline.twin else np.vstack([outline.back, boss])
        found = [np.vstack([[bore, hub[0, 1]], hub, back, [bore, back[-1, 1]]])]
        if outline.shrouded:
            top = [[outline.front[-1, 0], outline.neck_top], [shroud[0, 0], outline.neck_top]]
            found += self._on_each_side([np.vstack([shroud, outline.front, top])])
        return found + (outline.swept()[-1:] if outline.ring else [])

    def blade_outlines(self) -> list[Array]:
        """Return closed outlines (r, z) of a blade, a splitter and a back vane."""
        found = self._on_each_side([member.blade.outline() for member in self.row.members[:2]])
        return found + (self.outline.swept()[-1:] if self.outline.ribs else [])

    def _on_each_side(self, runs: list[Array]) -> list[Array]:
        return runs + [run * [1, -1] for run in runs if self.outline.twin]


def fit_blades(
    impeller: Impeller,
    meridian: Meridian,
    camber: CamberLines,
    free_tip: bool,
    fillet_radius: float | None,
    splitter_length: float,
) -> BladeRow:
    """Return the row of blades and splitters. If `fillet_radius` is None, one is chosen."""
    vanes = impeller.vanes
    blade = loft_blade(camber, partial(thickness, vanes))

    def grid(radius: float) -> BladeRow:
        row = grid_row(blade, meridian, vanes.count, radius, free_tip)
        if not vanes.splitters:
            return row
        slim = replace(vanes, inlet=max(vanes.inlet, 0.7 * vanes.middle))
        short = loft_blade(camber, partial(thickness, slim), part=splitter_length)
        return with_splitters(row, short, vanes.splitters // vanes.count)

    splitters = f" and {vanes.splitters} splitters" if vanes.splitters else ""
    what = f"{vanes.count} blades{splitters}, {mm(vanes.middle)} thick,"
    mend = (
        "lower impeller.blades or impeller.blade_thickness, release pinned angles, or choose a "
        "finer manufacturing.process"
    )
    keys = "impeller.blades impeller.blade_thickness"
    return fit_row(grid, usual_fillet(impeller), fillet_radius, what, mend, keys)


def usual_fillet(impeller: Impeller) -> float:
    """Return half the blade's thickness, up to a fifth of the outlet and of the inlet's gap.

    This is our own rule.
    """
    gap = min(
        2 * np.pi * t.radius / impeller.blades * np.sin(np.radians(t.blade_angle)) / t.blockage
        for t in impeller.inlets
    )
    return float(min(0.5 * impeller.vanes.middle, 0.2 * impeller.outlet_width, 0.2 * gap))
