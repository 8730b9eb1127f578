"""Shaft, parallel key and hub. Lengths are in metres."""

import math
from dataclasses import dataclass

# In Pa. Our own choice, which leaves room for the bending and the keyway that torsion ignores.
SHEAR_STRESS = 25e6
# The largest power on the curve over that at the BEP; our own estimate.
POWER_MARGIN = 1.2

_SMALL_SHAFTS = (8, 9, 10, 11, 12, 14, 16, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42)
_SHAFTS_MM = (*_SMALL_SHAFTS, 45, 48, *range(50, 100, 5), *range(100, 501, 10))

# DIN 6885-1 in mm: the largest shaft of a row, the key's width, the keyway's depth in the hub.
_KEYS_MM = (
    (8, 2, 1.0), (10, 3, 1.4), (12, 4, 1.8), (17, 5, 2.3), (22, 6, 2.8), (30, 8, 3.3),
    (38, 10, 3.3), (44, 12, 3.3), (50, 14, 3.8), (58, 16, 4.3), (65, 18, 4.4), (75, 20, 4.9),
    (85, 22, 5.4), (95, 25, 5.4), (110, 28, 6.4), (130, 32, 7.4), (150, 36, 8.4),
    (170, 40, 9.4), (200, 45, 10.4), (230, 50, 11.4), (260, 56, 12.4), (290, 63, 12.4),
    (330, 70, 14.4), (380, 80, 15.4), (440, 90, 17.4), (500, 100, 19.5),
)  # fmt: skip
_MIN_KEYED_MM = 6


@dataclass(frozen=True)
class Keyway:
    """A keyway is the slot in a hub. Its depth counts from the bore, on the slot's centre line."""

    width: float
    depth: float


def shaft_stress(power: float, speed: float, diameter: float) -> float:
    """Return the torsional stress τ = (Pmax / n) (3.65 / d)³ in Pa, which is 16 T / (π d³).

    `power` is that at the BEP in W, and `speed` is in rpm. Source: Gülich (2007).
    """
    return POWER_MARGIN * power / speed * (3.65 / diameter) ** 3


def shaft_diameter(power: float, speed: float) -> float:
    """Return the next standard diameter above dw = 3.65 (Pmax / (n τ))^(1/3).

    `power` is that at the BEP in W, and `speed` is in rpm. Source: Gülich (2007). It covers torsion
    alone, and above 500 mm it is not rounded.

    >>> shaft_diameter(20e3, 1450)
    0.032
    """
    minimum = float(shaft_stress(power, speed, 1) / SHEAR_STRESS) ** (1 / 3)
    return next((size / 1000 for size in _SHAFTS_MM if size / 1000 >= minimum), minimum)


def keyway(shaft: float) -> Keyway | None:
    """Return the keyway of DIN 6885-1 for a bore, or None outside its 6 to 500 mm.

    >>> keyway(0.032)
    Keyway(width=0.01, depth=0.0033)
    """
    size = round(shaft * 1000, 6)
    for largest, width, depth in _KEYS_MM:
        if _MIN_KEYED_MM <= size <= largest:
            return Keyway(width / 1000, depth / 1000)
    return None


def bore_reach(shaft: float) -> float:
    """Return how far the bore reaches from the axis, to the corner of its keyway."""
    slot = keyway(shaft)
    return shaft / 2 if slot is None else math.hypot(shaft / 2 + slot.depth, slot.width / 2)


def hub_diameter(shaft: float, min_wall: float, keyed: bool = True) -> float:
    """Return dn = 1.35 dw (Gülich 2007), or more where the bore would leave under `min_wall`."""
    return max(1.35 * shaft, 2 * ((bore_reach(shaft) if keyed else shaft / 2) + min_wall))


def balance_eccentricity(grade: float, speed: float) -> float:
    """Return the offset e = G / ω of the centre of mass that ISO 21940-11 permits.

    `grade` is G in mm/s, and `speed` is in rpm. The formula is for rigid rotors.

    >>> round(balance_eccentricity(6.3, 3000) * 1e6)
    20
    """
    return grade / 1000 / (speed * math.pi / 30)
