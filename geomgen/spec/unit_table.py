"""Units as exact multiples of the base units, so that "315 mm" is the float 0.315.

A general library of units takes longer to import than a pump takes to size.
"""

from dataclasses import dataclass
from fractions import Fraction
from functools import cache

# The names of a unit, in lower case, and a product of numbers and of earlier units.
_DEFINITIONS = """
m metre meter metres meters mlc = base
s sec second seconds = base
kg = base
k kelvin = base
deg degree degrees = base
mm millimetre millimeter millimetres millimeters = m / 1000
cm = m / 100
dm = m / 10
um micron microns = mm / 1000
inch in inches = 25.4 * mm
thou mil mils = inch / 1000
ft foot feet = 12 * inch
min minute minutes mn = 60 * s
h hr hour hours = 60 * min
d day = 24 * h
g = kg / 1000
t = 1000 * kg
lb lbs lbm = 0.45359237 * kg
l litre liter litres liters ltr lt = dm^3
ml = l / 1000
megalitre = 1000000 * l
cbm = m^3
gal gallon gallons usgal usgallon usgallons = 231 * inch^3
impgal impgallon impgallons igal = 4.54609 * l
bbl = 42 * gal
gpm usgpm = gal / min
gph usgph = gal / h
igpm impgpm = impgal / min
mgd = 1000000 * gal / d
bpd = bbl / d
lps = l / s
lpm = l / min
lph = l / h
cmh = m^3 / h
cfs cusec = ft^3 / s
cfm = ft^3 / min
n = kg * m / s^2
kgf = 9.80665 * n
lbf = 0.45359237 * kgf
w = n * m / s
kw = 1000 * w
hp bhp = 550 * ft * lbf / s
pa = n / m^2
millipascal = pa / 1000
hpa = 100 * pa
kpa = 1000 * pa
mpa = 1000000 * pa
gpa gigapascal = 1000 * mpa
bar bars = 100000 * pa
mbar = bar / 1000
atm = 101325 * pa
psi = lbf / inch^2
mmhg = 133.322387415 * pa
mwc mwg mws mce = 9806.65 * pa
ftwc = 0.3048 * mwc
st stokes = cm^2 / s
cst centistokes = st / 100
poise p = pa * s / 10
cp centipoise = poise / 100
rev r u tr revs = 360 * deg
rad radian radians = 57.295779513082320877 * deg
rpm = rev / min
rps = rev / s
degc c celsius = k
degf f fahrenheit = 5 / 9 * k
"""
_ZEROS = {"degc": Fraction("273.15"), "degf": Fraction("459.67") * 5 / 9}
_BASES = ("m", "s", "kg", "k", "deg")


@dataclass(frozen=True)
class Unit:
    """This is a multiple of `powers` of the base units. A temperature scale starts at `zero`."""

    factor: Fraction
    powers: tuple[int, ...] = (0,) * len(_BASES)
    zero: Fraction = Fraction(0)

    def times(self, other: "Unit", power: int) -> "Unit":
        powers = (a + power * b for a, b in zip(self.powers, other.powers, strict=True))
        return Unit(self.factor * other.factor**power, tuple(powers))


@cache
def known_units() -> dict[str, Unit]:
    """Return the units by each of their names."""
    units: dict[str, Unit] = {}
    for line in _DEFINITIONS.strip().splitlines():
        names, product = (side.split() for side in line.split(" = "))
        units["base"] = Unit(Fraction(1), tuple(int(base == names[0]) for base in _BASES))
        unit = Unit(Fraction(1))
        for sign, term in zip(["*", *product[1::2]], product[::2], strict=True):
            name, _, power = term.partition("^")
            factor = units.get(name) or Unit(Fraction(name))
            unit = unit.times(factor, int(power or 1) * (1 if sign == "*" else -1))
        unit = Unit(unit.factor, unit.powers, _ZEROS.get(names[0], Fraction(0)))
        units |= dict.fromkeys(names, unit)
    del units["base"]
    return units
