"""The whole shape of a centrifugal impeller with blades."""

from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from geomgen.geometry.arrays import Array
from geomgen.geometry.blades.blade import loft_blade
from geomgen.geometry.blades.camber import CamberLines, thickness
from geomgen.geometry.blades.row import BladeRow, fit_row, grid_row, with_splitters
from geomgen.geometry.meridian import Meridian
from geomgen.geometry.rotors.backs import BalanceHole, balance_hole, scallops
from geomgen.geometry.rotors.bore import Bore
from geomgen.geometry.rotors.outline import Outline
from hydraulics.errors import mm
from hydraulics.impeller import Impeller


@dataclass(frozen=True, eq=False)
class BladedRotor:
    """With two eyes, `camber` and `row` are those of the half at z > 0."""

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


def fit_blades(
    impeller: Impeller,
    meridian: Meridian,
    camber: CamberLines,
    free_tip: bool,
    fillet_radius: float | None,
    splitter_length: float,
) -> BladeRow:
    """No `fillet_radius` chooses one."""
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
    return fit_row(
        grid,
        usual_fillet(impeller),
        fillet_radius,
        f"{vanes.count} blades{splitters}, {mm(vanes.middle)} thick,",
        "lower impeller.blades or impeller.blade_thickness, release pinned angles, or choose a "
        "finer manufacturing.process",
        "impeller.blades impeller.blade_thickness",
    )


def usual_fillet(impeller: Impeller) -> float:
    """Half the blade's thickness, but at most a fifth of the outlet and of the inlet's gap."""
    gaps = [
        2 * np.pi * inlet.radius / impeller.blades * np.sin(np.radians(inlet.blade_angle))
        for inlet in impeller.inlets
    ]
    gap = min(gap / inlet.blockage for gap, inlet in zip(gaps, impeller.inlets, strict=True))
    return float(min(0.5 * impeller.vanes.middle, 0.2 * impeller.outlet_width, 0.2 * gap))
