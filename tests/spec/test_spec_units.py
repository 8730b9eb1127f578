"""Quantities are read as engineers write them."""

from operator import attrgetter

import pint
import pytest

from geomgen import InputError
from geomgen.design.loading import load_spec

DUTY = {"duty": {"flow": "200 m3/h", "head": "30 m"}}

# For each key: what a quantity is to pint's own registry, and the ways to write it.
SPELLINGS = {
    ("duty.flow", "m^3/s"): {
        "200 m^3/hour": [
            *("200 m3/h", "200m³/h", "200 m^3/hr", "200 M3/H", "200 m**3 / hour", "200 cmh"),
            *("200 m³·h⁻¹", "2e2 m3/h", "200\u00a0m3/h", "200 cubic metres per hour"),
        ],
        "20 liter/second": ["20 l/s", "20 L/s", "20 lps", "20 litres/sec"],
        "20 liter/minute": ["20 L/min", "20 lpm", "20 LPM"],
        "880 gallon/minute": ["880 GPM", "880 gpm", "880 US gpm", "880 USGPM", "880 gal/min"],
        "880 imperial_gallon/minute": ["880 imperial gpm", "880 igpm", "880 gpm (UK)"],
        "12500.5 gallon/minute": ["12,500.5 gpm", "12.500,5 gpm", "12 500,5 gpm", "12'500.5 gpm"],
        "2 ft^3/s": ["2 cfs", "2 ft3/s"],
        "5 megaliter/day": ["5 ML/d"],
        "500 milliliter/minute": ["500 mL/min"],
    },
    ("duty.head", "m"): {
        "12.5 m": ["12,5 m", "12.5m", " 12,50 metres ", "+12.5 m"],
        "0.125 m": ["0,125 m", ".125 m"],
        "98 ft": ["98 ft", "98 FT", "98 feet", "98'"],
    },
    ("duty.speed", "rpm"): {
        "1450 rpm": ["1450", "1450 RPM", "1450 1/min", "1450/min", "1450 min-1", "1 450 min⁻¹"],
        "2900 rpm": ["2900 U/min", "2900 r/min", "2900 rev/min", "2900 tr/min"],
        "150 rad/s": ["150 rad/s"],
    },
    ("fluid.temperature", "K"): {
        "333.15 K": ["60 °C", "60°C", "60 degC", "60 C", "60 ℃", "140 °F", "140 F", "333.15 K"],
    },
    ("fluid.viscosity", "m^2/s"): {"120 cSt": ["120 cSt", "120 mm²/s", "120 centistokes"]},
    ("fluid.density", "kg/m^3"): {
        "900 kg/m^3": ["900 kg/m³", "0.9 g/cm3", "0,9 kg/l"],
        "56 lb/ft^3": ["56 lb/ft3"],
    },
    ("casing.design_pressure", "Pa"): {
        "16 bar": ["16 bar", "1600 kPa", "1.6 MPa", "16 barg", "16 bar(g)"],
        "150 psi": ["150 psi", "150 PSIG"],
        "10 kgf/cm^2": ["10 kg/cm2"],
    },
    ("casing.throat_area", "m^2"): {
        "5000 mm^2": ["5000 mm²", "5000 mm2", "50 cm2"],
        "8 in^2": ["8 in2", "8 sq in"],
    },
    ("impeller.shaft_diameter", "m"): {
        "1.25 in": ["1.25 in", '1.25"', "1 1/4 in", "1-1/4 inch", "1¼″", "5/4 in"],
    },
    ("impeller.outlet_angle", "deg"): {"25 deg": ["25", "25°", "25 deg"], "0.5 rad": ["0.5 rad"]},
}


def read(key, value, **others):
    overrides = {key: value} | {f"fluid.{name}": given for name, given in others.items()}
    return attrgetter(key)(load_spec(DUTY, overrides=overrides))


def test_every_spelling_agrees_with_the_full_unit_registry():
    registry = pint.UnitRegistry()
    for (key, unit), quantities in SPELLINGS.items():
        for quantity, spellings in quantities.items():
            expected = registry.Quantity(quantity).m_as(unit)
            for spelling in spellings:
                assert read(key, spelling) == pytest.approx(expected, rel=1e-12), spelling


def test_a_pinned_length_is_the_float_that_was_meant():
    assert read("impeller.outlet_diameter", "315 mm") == 0.315
    assert read("impeller.outlet_diameter", "12 in") == 0.3048


def test_a_pressure_becomes_head_of_the_pumped_liquid():
    for key in ("duty.head", "duty.npsh_available"):
        assert read(key, "3 bar", density="800 kg/m3") == pytest.approx(3e5 / 800 / 9.80665)


@pytest.mark.parametrize("text", ["108 cP", "108 mPa·s", "108 mPas", "108 mpa.s", "0.108 Pa s"])
def test_dynamic_viscosity_is_divided_by_the_density(text):
    assert read("fluid.viscosity", text, density="900 kg/m3") == pytest.approx(120e-6)


@pytest.mark.parametrize(
    ("key", "value", "cause"),
    [
        ("duty.flow", "200", "unit is missing"),
        ("duty.flow", "30 m", "a length, not a flow"),
        ("duty.flow", "200 m3", "not a flow"),
        ("duty.flow", "200 gmp", "did you mean gpm"),
        ("duty.flow", "1,450 gpm", "1450 or 1.450"),
        ("duty.flow", "1,45,0 gpm", "not a number"),
        ("duty.flow", "0 m3/h", "zero"),
        ("duty.flow", "−5 m3/h", "negative"),
        ("duty.flow", "nan m3/h", "not a finite"),
        ("duty.flow", "1e999 m3/h", "finite"),
        ("duty.flow", "200 m**9**9**9", "not known"),
        ("duty.flow", "100-200 m3/h", "not known"),
        ("duty.flow", "", "does not start with a number"),
        ("duty.head", "30 ms", "not known"),
        ("duty.head", "30 km", "not known"),
        ("duty.speed", "1,450", "ambiguous"),
        ("duty.speed", "1.450", "too small"),
        ("duty.speed", "50 Hz", "mains frequency"),
        ("fluid.temperature", "60°", "not a temperature"),
        ("fluid.vapour_pressure", "1 barg", "absolute"),
        ("casing.design_pressure", "1.6 mPa", "too small"),
        ("export.stl_tolerance", "0.0001 mm", "from 0.005 mm to 2 mm"),
    ],
)
def test_a_bad_quantity_is_refused_with_field_value_and_cause(key, value, cause):
    with pytest.raises(InputError) as refusal:
        read(key, value)
    assert str(refusal.value).startswith(f'{key} = "{value}": ')
    assert cause in str(refusal.value)
