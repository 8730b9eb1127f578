"""The viscous correction against ISO/TR 17766's examples, and thrust against closed forms."""

import math

import numpy as np
import pytest

import geomgen
from hydraulics import thrust
from hydraulics.machine import Points

OIL = {"fluid.viscosity": "120 cSt", "fluid.density": 900}
DUTY = {"flow": "200 m3/h", "head": "30 m", "speed": 1450}


def test_a_viscous_duty_sizes_the_pump_of_its_water_equivalent():
    oil = geomgen.size(flow="100 m3/h", head="70 m", speed=2950, overrides=OIL).to_dict()
    factors = [oil["viscous"][f"{key}_factor"] for key in ("flow", "head", "efficiency")]
    assert oil["viscous"]["parameter_b"] == pytest.approx(5.70, abs=0.005)
    assert factors == pytest.approx([0.934, 0.934, 0.729], abs=0.0005)
    assert oil["performance"]["head_m"] == pytest.approx(70, rel=1e-3)
    water = geomgen.size(flow=100 / 3600 / 0.934, head=70 / 0.934, speed=2950).to_dict()
    assert water["viscous"] is None
    diameters = [pump["impeller"]["outlet_diameter_m"] for pump in (oil, water)]
    assert diameters[0] == pytest.approx(diameters[1], rel=0.005)
    efficiency = 0.729 * water["performance"]["efficiency"]
    assert oil["performance"]["efficiency"] == pytest.approx(efficiency, abs=0.005)


def test_an_existing_pumps_curve_is_corrected_from_its_bep_with_water(existing):
    best = geomgen.curve(**existing()).to_dict()["best_point"]
    flow, head = best["flow_m3_s"], best["head_m"]
    b = 16.5 * 120**0.5 * head**0.0625 / ((flow * 3600) ** 0.375 * 1450**0.25)
    cq = 2.71 ** (-0.165 * math.log10(b) ** 3.15)
    fractions = np.array([0, 0.6, 1, 1.2])
    water = geomgen.curve(**existing(), at=fractions * flow).to_dict()["points"]
    oil = geomgen.curve(**existing(OIL), at=cq * fractions * flow).to_dict()["points"]
    for q, thin, thick in zip(fractions, water, oil, strict=True):
        assert thick["head_m"] == pytest.approx(thin["head_m"] * (1 - (1 - cq) * q**0.75), rel=3e-3)
        efficiency = thin["efficiency"] * b ** (-0.0547 * b**0.69)
        assert thick["efficiency"] == pytest.approx(efficiency, abs=0.003)


def test_a_slightly_viscous_liquid_costs_only_efficiency():
    found = geomgen.size(**DUTY, overrides={"fluid.viscosity": "3 cSt"}).to_dict()["viscous"]
    assert found["parameter_b"] < 1 == found["flow_factor"]
    assert 0.96 < found["efficiency_factor"] < 0.99


def test_a_liquid_outside_the_methods_range_is_said_to_be():
    design = geomgen.size(
        flow="20 m3/h", head="20 m", speed=2900, overrides={"fluid.viscosity": "2500 cSt"}
    )
    assert next(c.status for c in design.checks if c.name == "viscous_parameter") == "fail"
    assert any("ISO/TR 17766 holds for a parameter B up to 40" in note for note in design.notes)


def sized(**overrides):
    return geomgen.size(**DUTY, overrides=overrides).to_dict()


@pytest.fixture(scope="module")
def plain():
    return sized()


def test_axial_thrust_is_the_integral_of_the_pressure_over_both_shrouds(plain):
    impeller, performance = plain["impeller"], plain["performance"]
    radius, ring, seal = (impeller[f"{k}_diameter_m"] / 2 for k in ("outlet", "neck", "shaft"))
    psi = performance["head_coefficient"]
    rise = 998.2 * 9.80665 * 30 * (1 - psi / (4 * performance["hydraulic_efficiency"]))

    def force(inner, k):
        r = np.linspace(inner, radius, 2000)
        pressure = rise - 998.2 / 2 * (k * 1450 * math.pi / 30) ** 2 * (radius**2 - r**2)
        return np.trapezoid(pressure * math.tau * r, r)

    front = 0.5 * math.exp(300 * 5.5e-4 * psi**1.5 * (26.66 / 20) ** 0.4 * (radius / ring - 1))
    eye = math.pi / 4 * (impeller["eye_diameter_m"] ** 2 - impeller["hub_diameter_m"] ** 2)
    expected = force(seal, 0.5) - force(ring, front) - 998.2 * (200 / 3600) ** 2 / eye
    loads = plain["loads"]
    assert loads["axial_thrust_n"] == pytest.approx(expected, rel=2e-3)
    estimate = 0.9 * 998.2 * 9.80665 * 30 * math.pi * (ring**2 - seal**2)
    assert loads["axial_thrust_low_n"] < expected < loads["axial_thrust_high_n"]
    assert loads["axial_thrust_high_n"] == pytest.approx(estimate, rel=2e-3)


def test_the_motor_covers_the_whole_curve_and_the_torque_is_power_over_speed(plain):
    loads, power = plain["loads"], plain["performance"]["shaft_power_w"]
    largest = max(point["shaft_power_w"] for point in geomgen.curve(**DUTY).to_dict()["points"])
    assert loads["largest_power_w"] == pytest.approx(largest, rel=1e-3)
    assert 22e3 < largest < loads["motor_power_w"] == 30e3
    assert loads["torque_n_m"] == pytest.approx(power / (1450 * math.pi / 30))


def test_a_single_volute_is_least_loaded_at_its_best_flow_and_has_no_step_there():
    low, high = thrust.volute_coefficient(40, np.array([0, 0.5, 0.999, 1.001, 1.3]))
    assert (low[0] + high[0]) / 2 == pytest.approx(0.33)
    assert [*low[2:4], *high[2:4]] == pytest.approx([0.03, 0.03, 0.08, 0.08], abs=1e-3)
    assert high[1] > high[2] < high[4]


@pytest.mark.parametrize(
    ("key", "value", "force", "row", "low", "high"),
    [
        ("casing.kind", "double-volute", "radial", 0, 0.24, 0.28),
        ("casing.kind", "annular", "radial", 0, 0.2, 0.4),
        ("casing.kind", "annular", "radial", 4, 2, 3),
        ("casing.kind", "diffuser", "radial", 0, 0.15, 0.35),
        ("impeller.balance_holes", True, "axial", 4, 0.05, 0.2),
        ("impeller.kind", "double-suction", "axial", 4, 0.02, 0.2),
        ("impeller.kind", "semi-open", "axial", 4, 1.3, 2.5),
        ("impeller.kind", "open", "axial", 4, 0.8, 1.6),
    ],
)
def test_each_kind_has_its_own_thrust_with_a_range(plain, key, value, force, row, low, high):
    other = sized(**{key: value})
    here, there = (pump["loads"]["against_flow"][row] for pump in (other, plain))
    found = [here[f"{force}_thrust{end}_n"] for end in ("_low", "", "_high")]
    assert found[0] < found[1] < found[2]
    assert low < found[1] / there[f"{force}_thrust_n"] < high
    assert other["performance"]["head_m"] == pytest.approx(30, rel=1e-3)


def test_a_propellers_thrust_is_its_head_on_its_annulus():
    one = np.ones(1)
    points = Points(one, 5 * one, one, one, one, one, 1000, {}, {})
    axial, radial, _ = thrust.propeller_thrust(0.8, 0.3, points)
    assert axial.low == pytest.approx(9806.65 * 5 * math.pi / 4 * 0.55)
    assert radial.value == pytest.approx(0.02 * 9806.65 * 5 * 0.64)
