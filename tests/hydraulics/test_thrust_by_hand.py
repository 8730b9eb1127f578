"""Axial thrust against integrals of the pressure, and radial thrust against Gülich's figures."""

from dataclasses import replace
from math import pi

import by_hand
import numpy as np
import pytest
from by_hand import D2, EYE, FRONT, NQ, OMEGA, REAR, RHO, RIM, RING, SHAFT, U2, G, machine, momentum
from pytest import approx

from hydraulics import thrust
from hydraulics.machine import ImpellerTraits

OPEN = ImpellerTraits(shrouded=False)
PRESSURE = RHO * G * 30
ON_RING, ON_EYE = (PRESSURE * pi / 4 * (diameter**2 - SHAFT**2) for diameter in (RING, EYE))
UNSHROUDED = REAR - by_hand.between_blades(EYE / 2)


def spread(force, index=0):
    return [force.low[index], force.value[index], force.high[index]]


def axial(stages=1, **changes):
    pump = machine(stages=stages, **changes)
    return approx(spread(thrust.axial_thrust(pump, by_hand.points(stages=stages))), rel=1e-4)


def widened(value, low, high):
    return [min(0.9 * value, low), value, max(1.1 * value, high)]


@pytest.mark.parametrize("stages", [1, 3])
def test_a_closed_impeller_bears_the_pressure_on_both_shrouds_less_the_momentum(stages):
    expected = widened(REAR - FRONT - momentum(), 0.7 * ON_RING, 0.9 * ON_RING)
    assert axial(stages) == [stages * force for force in expected]


def test_the_range_of_a_closed_impeller_reaches_down_to_the_published_estimate():
    """With next to no flow and no work, the whole head bears on the shrouds."""
    points = replace(by_hand.points([1e-9]), euler_head=np.zeros(1))
    assert thrust.axial_thrust(machine(), points).low == approx(0.7 * ON_RING)


def test_the_liquid_beside_a_small_wear_ring_turns_at_no_more_than_0_8_of_the_speed():
    assert thrust.core_rotation(1.0, 20, 6) == 0.8


def test_balance_holes_leave_10_to_20_per_cent_of_the_shrouds_forces():
    left = [fraction * (REAR - FRONT) - momentum() for fraction in (0.1, 0.15, 0.2)]
    assert axial(balance_holes=True) == left


def test_two_eyes_leave_only_a_small_unbalance():
    unit = RHO * U2**2 * (D2**2 - RING**2) / 2
    assert axial(eyes=2) == [0.01 * unit, 0.015 * unit, 0.02 * unit]


@pytest.mark.parametrize(("scallop", "whole"), [(0, 0.32), (0.5, 0.23), (1, 0.14)])
def test_scallops_take_half_of_the_force_on_their_ring_off_an_open_impeller(scallop, whole):
    force = UNSHROUDED * (1 - (D2**2 - whole**2) / D2**2 / 2)
    expected = widened(force - momentum(), 0.8 * force, 1.2 * force)
    assert axial(traits=OPEN, scallop=scallop) == expected


def test_the_vortex_before_a_recessed_impeller_reaches_to_the_axis():
    force = REAR - by_hand.between_blades(0)
    expected = [0.6 * force, force - momentum(), 1.4 * force]
    assert axial(traits=replace(OPEN, recessed=True)) == expected


@pytest.mark.parametrize("head", [15, 30, 90])
@pytest.mark.parametrize(("traits", "unit", "power"), [(None, ON_RING, 0.17), (OPEN, ON_EYE, 0.28)])
def test_a_mixed_flow_impellers_range_holds_its_own_estimate(traits, unit, power, head):
    """The heads put the estimate above and below the calculated force."""
    pump = machine(traits=traits or ImpellerTraits(), outflow_angle=50)
    points = replace(by_hand.points(), head=np.array([head]))
    low, value, high = spread(thrust.axial_thrust(pump, points))
    estimate = (NQ / 220) ** power * unit * head / 30
    assert [low, value, high] == approx(widened(value, 0.9 * estimate, 1.1 * estimate))
    if head == 30:
        assert value == approx((UNSHROUDED if traits else REAR - FRONT) - momentum(50), rel=1e-4)


def test_back_vanes_lower_the_pressure_behind_the_shroud():
    """Inside their radius of 0.12 m, the liquid turns at 0.9 ω in place of 0.5 ω."""
    spin = RHO / 2 * OMEGA**2 * (0.9**2 - 0.5**2)
    relief = by_hand.on_ring(SHAFT / 2, 0.12, lambda r: spin * (0.12**2 - r**2))
    low, value, high = widened(REAR - FRONT - momentum(), 0.7 * ON_RING, 0.9 * ON_RING)
    assert axial(back_vanes=0.12) == [low - 1.2 * relief, value - relief, high - 0.8 * relief]


def test_back_vanes_are_sized_to_take_half_of_the_usual_thrust():
    radius = thrust.back_vane_radius(machine().duty, RING / 2, SHAFT / 2)
    assert thrust.back_vane_relief(radius, SHAFT / 2, OMEGA, RHO) == approx(0.4 * ON_RING)


def test_a_single_volute_follows_the_chart_at_shutoff():
    found = [thrust.volute_coefficient(nq, np.array(0)) for nq in range(10, 100, 10)]
    chart = np.array([0.09, 0.17, 0.26, 0.33, 0.37, 0.37, 0.35, 0.32, 0.29])
    assert np.array(found) == approx(np.outer(chart, [0.8, 1.2]))


@pytest.mark.parametrize(
    ("coefficient", "q", "low", "high"),
    [
        (thrust.volute_coefficient, 0.5, 0.03 + 0.234 * 0.75, 0.08 + 0.316 * 0.75),
        (thrust.volute_coefficient, 1, 0.03, 0.08),
        (thrust.volute_coefficient, 1.3, 0.03 + 0.09 * 0.69, 0.08 + 0.09 * 0.69),
        (thrust.double_volute_coefficient, 0, 0.256 * 0.264, 0.256 * 0.396),
        (thrust.annular_coefficient, 0, 0.03, 0.1),
        (thrust.annular_coefficient, 0.5, 0.045, 0.155),
        (thrust.vaned_coefficient, 0, 0.02, 0.09),
        (thrust.vaned_coefficient, 1, 0.01, 0.06),
    ],
)
def test_each_casing_has_its_published_radial_coefficient_at_nq_40(coefficient, q, low, high):
    assert np.array(coefficient(40, np.array(q))) == approx([low, high])


def test_radial_thrust_is_a_stages_pressure_on_the_rims_projected_area():
    points, unit = by_hand.points([0.02, 0.0375, 0.05], stages=3), PRESSURE * D2 * RIM
    steady, unsteady = thrust.radial_thrust(machine(stages=3), points, 0.05)
    assert spread(steady, 2) == approx([0.03 * unit, 0.055 * unit, 0.08 * unit])
    assert unsteady.low / unit == approx([0.07, 0.04, 0.01])
    assert unsteady.high / unit == approx([0.12, 0.085, 0.05])


def test_two_eyes_load_a_volute_as_one_of_their_whole_flow():
    """nq √2 is 37.0, which lies between the chart's 0.26 and 0.33."""
    steady, _ = thrust.radial_thrust(machine(eyes=2), by_hand.points([0.0]), 0.1)
    assert steady.value / (PRESSURE * D2 * RIM) == approx([0.309], abs=5e-4)


def test_a_propeller_bears_its_head_on_its_annulus():
    along, steady, unsteady = map(spread, thrust.propeller_thrust(0.8, 0.3, by_hand.points()))
    assert along == approx(PRESSURE * pi / 4 * 0.55 * np.array([1, 1.05, 1.1]))
    assert steady == approx(PRESSURE * 0.64 * np.array([0.01, 0.02, 0.03]))
    assert unsteady == approx(PRESSURE * 0.64 * np.array([0.005, 0.01, 0.015]))
