"""A rotor as it is cast: with stock on its bore, its wear rings and its rim."""

from dataclasses import replace

import numpy as np

from geomgen.errors import InputError
from geomgen.geometry.arrays import cubic
from geomgen.geometry.blades.row import grid_row
from geomgen.geometry.casings.axial import HubbedRow
from geomgen.geometry.meridian import Meridian
from geomgen.geometry.rotors.bladed import BladedRotor
from geomgen.geometry.rotors.bore import Bore
from geomgen.geometry.rotors.disc import DiscRotor
from geomgen.geometry.rotors.outline import Outline
from geomgen.geometry.rotors.trim import move_outlet
from geomgen.geometry.wall import Wall
from hydraulics.errors import mm


def with_stock(
    rotor: BladedRotor | DiscRotor | HubbedRow, stock: float
) -> BladedRotor | DiscRotor | HubbedRow:
    """Keyways and holes are left to be machined."""
    if 2 * stock > 0.8 * rotor.bore.diameter:
        raise InputError(
            f"a manufacturing.machining_stock of {mm(stock)} closes the {mm(rotor.bore.diameter)} "
            "bore",
            f"give at most {mm(0.4 * rotor.bore.diameter)}",
            keys="manufacturing.machining_stock",
            value=stock,
            limit=0.4 * rotor.bore.diameter,
        )
    bore = Bore(rotor.bore.diameter - 2 * stock)
    try:
        if isinstance(rotor, HubbedRow):
            row = rotor.row
            tips = Meridian(
                row.meridian.hub, Wall(row.meridian.shroud.poles + np.array([stock, 0]), -1)
            )
            return replace(
                rotor, bore=bore, row=grid_row(row.blade, tips, row.blades, row.fillet_radius, True)
            )
        if isinstance(rotor, DiscRotor):
            front, back = (
                run + np.outer(np.linspace(1, 0, len(run)), [stock, 0])
                for run in (rotor.outline.front, rotor.outline.back)
            )
            return replace(
                rotor,
                bore=bore,
                outline=_rings(replace(rotor.outline, front=front, back=back), stock),
            )
        grown = move_outlet(rotor, stock)
        return replace(grown, bore=bore, outline=_rings(grown.outline, stock), drilled=False)
    except InputError as error:
        raise InputError(
            f"a manufacturing.machining_stock of {mm(stock)} does not fit, as {error}",
            "give less",
            keys="manufacturing.machining_stock",
        ) from error


def _rings(outline: Outline, stock: float) -> Outline:
    ring, front = (
        outline.ring and replace(outline.ring, outer=outline.ring.outer + stock),
        outline.front,
    )
    if outline.shrouded:
        r, z = front[::-1].T
        if r[0] + stock > 0.99 * r[-1]:
            raise InputError("the neck would reach the rim")
        radii = r + stock * (r[-1] - r) / (r[-1] - r[0])
        front = np.stack([radii, cubic(r, z, radii)], axis=-1)[::-1]
    return replace(outline, front=front, ring=ring)
