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
from hydraulics.errors import mm

Rotor = BladedRotor | DiscRotor | HubbedRow


def with_stock(rotor: Rotor, stock: float) -> Rotor:
    """Return the rotor with so much machining stock. Keyways and holes are left to be machined."""
    if 2 * stock > 0.8 * rotor.bore.diameter:
        raise InputError(
            f"a manufacturing.machining_stock of {mm(stock)} closes the {mm(rotor.bore.diameter)} "
            "bore",
            f"give at most {mm(0.4 * rotor.bore.diameter)}",
            keys="manufacturing.machining_stock",
            value=stock,
            limit=0.4 * rotor.bore.diameter,
        )
    try:
        return replace(_grown(rotor, stock), bore=Bore(rotor.bore.diameter - 2 * stock))
    except InputError as error:
        raise InputError(
            f"a manufacturing.machining_stock of {mm(stock)} does not fit, as {error}",
            "give less",
            keys=dict.fromkeys(("manufacturing.machining_stock", *error.keys)),
            value=stock,
        ) from error


def _grown(rotor: Rotor, stock: float) -> Rotor:
    """Add the stock to the rim or the blades' tips, and to any wear rings."""
    if isinstance(rotor, HubbedRow):
        row, (hub, shroud) = rotor.row, rotor.row.meridian.walls
        tips = Meridian.of(hub.poles, shroud.poles + np.array([stock, 0]))
        return replace(rotor, row=grid_row(row.blade, tips, row.blades, row.fillet_radius, True))
    if isinstance(rotor, DiscRotor):
        outline = rotor.outline
        more = np.outer(np.linspace(1, 0, len(outline.front)), [stock, 0])
        outline = replace(outline, front=outline.front + more, back=outline.back + more)
        return replace(rotor, outline=_rings(outline, stock))
    grown = move_outlet(rotor, stock)
    return replace(grown, outline=_rings(grown.outline, stock), drilled=False)


def _rings(outline: Outline, stock: float) -> Outline:
    """Add the stock to the neck and to any rear wear ring."""
    ring, front = outline.ring, outline.front
    if outline.shrouded:
        r, z = front[::-1].T
        if r[0] + stock > 0.99 * r[-1]:
            raise InputError("the neck would reach the rim")
        radii = r + stock * (r[-1] - r) / (r[-1] - r[0])
        front = np.stack([radii, cubic(r, z, radii)], axis=-1)[::-1]
    return replace(outline, front=front, ring=ring and replace(ring, outer=ring.outer + stock))
