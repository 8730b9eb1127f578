"""Liquid water by the IAPWS formulations."""

from functools import lru_cache

from geomgen.errors import InputError
from hydraulics.duty import Liquid

_ATMOSPHERE = 101325.0
_COLDEST, _HOTTEST = 273.15, 623.15
ROOM = 293.15
# What `by_iapws` gives there, which spares most runs the import of its library.
_AT_ROOM = Liquid(998.2071504679451, 1.0033950795193638e-06, 2339.3181833367994)


@lru_cache(maxsize=32)
def water(temperature: float) -> Liquid:
    """Return water at a temperature in K: at one atmosphere, or saturated where it would boil.

    >>> round(water(353.15).density, 1), round(water(353.15).vapour_pressure, -1)
    (971.8, 47410.0)
    """
    return _AT_ROOM if temperature == ROOM else by_iapws(temperature)


def by_iapws(temperature: float) -> Liquid:
    """Return water at a temperature in K, always from the formulations.

    >>> abs(by_iapws(ROOM).viscosity / water(ROOM).viscosity - 1) < 1e-9
    True
    """
    from chemicals.iapws import iapws95_Psat, iapws95_rho, iapws95_rhol_sat
    from chemicals.viscosity import mu_IAPWS

    if not _COLDEST <= temperature <= _HOTTEST:
        raise InputError(
            f"fluid.temperature = {temperature - 273.15:.4g} °C: water is known from 0 to 350 °C",
            "for another liquid, give fluid.density, fluid.viscosity and fluid.vapour_pressure",
            keys="fluid.temperature fluid.density fluid.viscosity fluid.vapour_pressure",
        )
    vapour_pressure = iapws95_Psat(temperature)
    if vapour_pressure < 0.99 * _ATMOSPHERE:
        density = iapws95_rho(temperature, _ATMOSPHERE)
    else:
        density = iapws95_rhol_sat(temperature)
    return Liquid(density, mu_IAPWS(temperature, density) / density, vapour_pressure)
