"""Gülich's sizing against closed forms, published figures and catalogue pumps."""

import math

import pytest

from hydraulics import shaft, sizing
from hydraulics.duty import GRAVITY, Duty
from hydraulics.efficiency import MIN_FLOW, hydraulic_efficiency, overall_efficiency
from hydraulics.errors import SizingError
from hydraulics.impeller import Aims, ImpellerPins, Request, Vanes, with_leading_edge
from hydraulics.methods import gulich
from hydraulics.motor import MOTOR_SPEEDS, propose_speed
from hydraulics.triangles import Station, inlet_angle, slip_factor

DUTY = Duty(200 / 3600, 30, 1450)
VANES = Vanes(6, 0.004, 0.007, 0.005)


def sized(duty=DUTY, vanes=VANES, **pins):
    request = Request(duty, shaft=0.032, hub=0.046)
    return sizing.size_impeller(
        request, gulich.propose(request), vanes, ImpellerPins(**pins), Aims()
    )


def head_by_hand(impeller, duty):
    """Euler's equation with Wiesner's slip, written out afresh."""
    beta, z = math.radians(impeller.outlet_angle), impeller.blades
    d2, b2 = impeller.outlet_diameter, impeller.outlet_width
    u2 = math.pi * d2 * duty.speed / 60
    open_area = b2 * (math.pi * d2 - z * impeller.vanes.outlet / math.sin(beta))
    slip = 0.98 * (1 - math.sin(beta) ** 0.5 / z**0.7)
    swirl = slip * u2 - impeller.flow / open_area / math.tan(beta)
    return impeller.efficiency * u2 * swirl / GRAVITY


@pytest.mark.parametrize(
    "pins",
    [
        {},
        {"outlet_diameter": 0.315},
        {"outlet_angle": 32},
        {"outlet_width": 0.02},
        {"outlet_diameter": 0.32, "outlet_angle": 24},
        {"outlet_diameter": 0.32, "outlet_width": 0.024},
        {"outlet_angle": 18, "outlet_width": 0.03},
    ],
    ids=str,
)
def test_the_free_dimensions_make_up_the_head_round_the_pinned_ones(pins):
    impeller = sized(**pins)
    assert head_by_hand(impeller, DUTY) == pytest.approx(30, rel=1e-6)
    assert {name: getattr(impeller, name) for name in pins} == pins


def test_pins_that_cannot_meet_the_duty_show_their_miss():
    impeller = sized(outlet_diameter=0.28, outlet_width=0.02, outlet_angle=22)
    assert impeller.head == pytest.approx(head_by_hand(impeller, DUTY))
    assert impeller.head < 22


def test_the_eye_meets_the_shroud_at_the_chosen_flow_angle():
    impeller = sized()
    blade_speed = DUTY.omega * impeller.eye_diameter / 2
    angle = math.degrees(math.atan2(impeller.flow / impeller.eye_area, blade_speed))
    assert angle == pytest.approx(Aims().eye_flow_angle, abs=0.1)


def test_the_inlet_angle_solves_the_blockage_in_closed_form():
    """With no incidence, sin β − (cm/u) cos β = z e / (2π r sin λ)."""
    station, flow, omega = Station(0.05, 0.015, wall_angle=60), 0.05, 150
    plain = math.atan2(flow / station.area, omega * station.radius)
    blocked = 6 * 0.005 / (math.tau * 0.05 * math.sin(math.radians(60)))
    expected = math.degrees(plain + math.asin(blocked * math.cos(plain)))
    assert inlet_angle(flow, omega, station, 6, 0.005, 0) == pytest.approx(expected, abs=1e-6)


def test_a_pinned_inlet_angle_gives_its_incidence_to_every_streamline():
    stations = [Station(radius, 0.016) for radius in (0.04, 0.06, 0.075)]
    impeller = with_leading_edge(sized(), DUTY, stations, incidence=2, mean_angle=30)
    assert impeller.inlet_angle == 30
    assert [i.incidence for i in impeller.inlets] == pytest.approx([impeller.inlet.incidence] * 3)
    assert impeller.inlets[0].blade_angle > 30 > impeller.inlets[-1].blade_angle


def test_short_blades_slip_more():
    assert slip_factor(25, 6, 0.3) == slip_factor(25, 6, 0.5) > slip_factor(25, 6, 0.8)


def test_efficiency_falls_gently_and_without_a_step_below_the_correlations():
    for efficiency in (overall_efficiency, hydraulic_efficiency):
        just_under, at, far_under = (
            efficiency(Duty(flow, 1, 20 / math.sqrt(flow)))
            for flow in (MIN_FLOW * 0.999, MIN_FLOW, MIN_FLOW / 15)
        )
        assert just_under == pytest.approx(at, rel=1e-3)
        assert 0.3 < far_under < at


def test_the_shaft_is_the_next_standard_size_that_bears_the_torque():
    diameter = shaft.shaft_diameter(20e3, 1450)
    torque = shaft.POWER_MARGIN * 20e3 / (1450 * math.pi / 30)
    assert 16 * torque / (math.pi * diameter**3) <= shaft.SHEAR_STRESS
    assert 16 * torque / (math.pi * 0.030**3) > shaft.SHEAR_STRESS


@pytest.mark.parametrize(("bore", "width"), [(0.006, 2), (0.022, 6), (0.024, 8), (0.1, 28)])
def test_keys_follow_the_standard_with_its_upper_bounds_included(bore, width):
    assert shaft.keyway(bore).width == width / 1000


def test_a_proposed_speed_is_a_motor_speed_of_the_mains():
    assert propose_speed(200 / 3600, 30, 60) in MOTOR_SPEEDS[60]
    assert propose_speed(200 / 3600, 30, 50, outlet_diameter=0.33) == 1450
    assert propose_speed(3000 / 3600, 20, 50) < 1450
    with pytest.raises(SizingError, match=r"duty\.speed.*above \d+ rpm"):
        propose_speed(1 / 3600, 100, 50)


@pytest.mark.parametrize(
    "pins", [{"eye_diameter": 0.05}, {"eye_diameter": 0.3}, {"outlet_diameter": 0.16}], ids=str
)
def test_a_refusal_names_the_pin_at_fault_first_and_holds_its_value(pins):
    [(name, value)] = pins.items()
    with pytest.raises(SizingError) as caught:
        sized(**pins)
    assert (caught.value.keys[0], caught.value.value) == (f"impeller.{name}", value)
