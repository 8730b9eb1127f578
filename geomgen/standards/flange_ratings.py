"""The pressure that a flange bears, by its rating, its metal and its temperature.

The figures of ASME B16.5 come from several public transcriptions of it, and those of B16.1 and
B16.42 from NIBCO's valve guide. Those of EN 1092, of Class 250 and of ductile Class 300 are
unconfirmed. None was checked against a standard itself.
"""

import numpy as np

from geomgen.standards.flanges import Flange
from geomgen.standards.materials import ZERO_CELSIUS, Material

HOSE_PRESSURE = 6e5  # Pa, with a clip
IRON_CLASSES = (125, 250)
_STEEL_STRESS = 97e6  # Pa, for which a flange is taken to be proportioned
_STEPS = (100, 150, 200, 250, 300, 350, 400)  # °C, after the first of each table
# By metal: the highest PN, and the fraction of the PN at 50 °C and at each step.
_PN = {
    "carbon-steel": (100, (1, 0.92, 0.88, 0.83, 0.76, 0.69, 0.64, 0.59)),
    "stainless-steel": (100, (1, 1, 0.90, 0.84, 0.79, 0.74, 0.71, 0.68)),
    "grey-iron": (25, (1, 1, 0.90, 0.80, 0.70, 0.60)),
    "ductile-iron": (40, (1, 1, 0.97, 0.92, 0.87, 0.80, 0.70)),
    "bronze": (25, (1, 1, 1, 0.84, 0.50)),
}
# By metal and class: the pressure in bar at 38 °C and at each step.
_CLASSES: dict[tuple[str, int], tuple[float, ...]] = {
    ("carbon-steel", 150): (19.6, 17.7, 15.8, 13.8, 12.1, 10.2, 8.4, 6.5),
    ("carbon-steel", 300): (51.1, 46.6, 45.1, 43.8, 41.9, 39.8, 37.6, 34.7),
    ("stainless-steel", 150): (19.0, 16.2, 14.8, 13.7, 12.1, 10.2, 8.4, 6.5),
    ("stainless-steel", 300): (49.6, 42.2, 38.5, 35.7, 33.4, 31.6, 30.3, 29.4),
    ("ductile-iron", 150): (17.2, 16.0, 14.8, 13.9, 12.1, 10.2),
    ("ductile-iron", 300): (44.1, 41.1, 38.9, 36.4, 34.5, 32.7),
    ("grey-iron", 125): (13.8, 12.8, 11.3, 9.8),
    ("grey-iron", 250): (34.5, 30.9, 25.7, 20.5),
}
_LARGE_IRON = {125: (10.3, 9.1, 7.6), 250: (20.7, 18.5, 15.4, 12.3)}  # above NPS 12


def is_rated(flange: Flange, material: Material) -> bool:
    """Return whether a table rates the flange's standard in this material."""
    return bool(material.flanges) and (flange.rating < 125 or material.flanges != "bronze")


def allowed_pressure(flange: Flange, material: Material) -> float:
    """Return the working pressure in Pa at the material's temperature, or 0 if it has none.

    A material that no table rates bears the pressure of cold carbon steel times S / 97 MPa, and no
    more than that steel at the same temperature. This is our own rule. A stronger metal with an
    iron flange's drilling keeps the iron's rating.

    >>> from geomgen.standards.flanges import flanges
    >>> from geomgen.standards.materials import MATERIALS
    >>> hot = MATERIALS["carbon-steel"].at(ZERO_CELSIUS + 250)
    >>> round(allowed_pressure(flanges("en-1092", 63)[0], hot) / 1e5, 1)
    47.9
    """
    if flange.standard == "hose":
        return HOSE_PRESSURE
    if is_rated(flange, material):
        return 1e5 * _bar(flange, material.flanges, material.temperature - ZERO_CELSIUS)
    proportioned_for = 25e6 if flange.rating in IRON_CLASSES else _STEEL_STRESS
    cold, hot = (_bar(flange, "carbon-steel", t) for t in (20, material.temperature - ZERO_CELSIUS))
    return 1e5 * min(cold * material.design_stress / proportioned_for, hot)


def _bar(flange: Flange, metal: str, celsius: float) -> float:
    """Interpolate in temperature. The first figure holds for any lower temperature too."""
    rating = flange.rating
    if rating < 125:
        highest, fractions = _PN[metal]
        first, row = 50, [rating * fraction for fraction in fractions if rating <= highest]
    elif rating in IRON_CLASSES:
        large = flange.bore > 0.31
        first, row = 38, [*(_LARGE_IRON[rating] if large else _CLASSES["grey-iron", rating])]
    else:  # Classes 600 and 900, in steel only, bear two and three times as much as Class 300
        base = min(rating, 300) if metal.endswith("steel") else rating
        first, row = 38, [bar * rating / base for bar in _CLASSES.get((metal, base), ())]
    temperatures = (first, *_STEPS)[: len(row)]
    return float(np.interp(round(celsius, 6), temperatures, row, right=0)) if row else 0.0
