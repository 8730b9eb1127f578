"""Each term of the default loss model against a calculation by hand."""

from dataclasses import replace
from math import pi, radians, sqrt, tan

import by_hand
import numpy as np
import pytest
from by_hand import (
    A1,
    B2,
    B3,
    BETA1,
    EYE,
    HUB,
    OMEGA,
    RHO,
    RING,
    TAU1,
    THROAT,
    U1,
    G,
    Stage,
    machine,
)
from pytest import approx

from hydraulics.losses import friction
from hydraulics.losses.default import LossFactors, LossModel, shutoff_coefficient, tip_clearance
from hydraulics.machine import ImpellerTraits

OPEN = ImpellerTraits(shrouded=False)
PUMPS = {
    "plain": ({}, {}),
    "pre-swirl": ({"approach": 70}, {"approach": 70}),
    "three stages": ({"stages": 3}, {"stages": 3}),
    "two eyes": ({"eyes": 2}, {"eyes": 2, "rings": 2, "girth": B3 + 2.2 * sqrt(THROAT)}),
    "balance holes": ({"balance_holes": True}, {"rings": 2}),
    "back vanes": ({"back_vanes": 0.13}, {"back_vanes": 0.13}),
    "drilled": ({"traits": ImpellerTraits(drilled=True)}, {"drilled": True}),
    "guide vanes": ({"vanes": 8}, {"vanes": 8, "girth": B3 + THROAT / (8 * B3)}),
}


def at(flow, factors=None, **changes):
    return LossModel(machine(**changes), factors or LossFactors())(np.array(flow))


@pytest.mark.parametrize("pump", PUMPS)
def test_every_loss_is_that_by_hand_at_part_load_at_the_bep_and_at_overload(pump):
    changes, hand = PUMPS[pump][0], Stage(**PUMPS[pump][1])
    assert LossModel(machine(**changes)).best_flow == approx(hand.bep, rel=1e-4)
    for flow in (0.4 * hand.bep, hand.bep, 1.25 * hand.bep):
        found = at(flow, **changes)
        heads = {name: loss / hand.stages for name, loss in found.head_losses.items()}
        powers = {name: loss / hand.stages for name, loss in found.power_losses.items()}
        mismatch = heads.pop("casing_mismatch")
        assert heads == approx(hand.head_losses(flow), rel=1e-3)
        assert powers == approx(hand.power_losses(flow), rel=1e-3, abs=1e-3)
        assert found.leakage == approx(hand.leakage(flow), rel=1e-3)
        assert found.euler_head / hand.stages == approx(hand.euler(flow), rel=1e-3)
        assert found.head / hand.stages == approx(hand.head(flow) - mismatch, rel=1e-3)
        power = RHO * G * flow * hand.euler(flow) + sum(powers.values())
        assert found.power / hand.stages == approx(power, rel=1e-3)


def test_a_shallow_scroll_is_wetted_as_a_slot():
    collector = replace(machine().collector, throat_area=0.001)
    girth = 0.04 + 2 * 0.0125  # half the throat's area is 12.5 mm high
    assert collector.wetted_area == approx((pi * 0.35 + 2 * sqrt(0.001)) * girth)


def test_open_blades_lose_head_over_their_tips_and_have_no_wear_ring():
    found = at(0.04, traits=OPEN)
    assert found.leakage == 0
    expected = 1.5 * 0.0006 / B2 * Stage(rings=0).euler(0.04)
    assert found.head_losses["tip_clearance"] == approx(expected)
    assert [tip_clearance(0.1), tip_clearance(0.4)] == approx([0.0003, 0.0008])


def test_a_recess_wastes_a_fraction_of_the_work_in_place_of_a_tip_loss():
    hand = Stage(rings=0)
    losses = at(hand.bep / 2, traits=replace(OPEN, recessed=True)).head_losses
    assert losses["recess"] == approx(0.26 * 0.75 * hand.euler(hand.bep / 2), rel=1e-3)
    assert "tip_clearance" not in losses


@pytest.mark.parametrize(("stated", "reached"), [(0.7, 0.7), (0.99, 0.903)])
def test_a_stated_hydraulic_efficiency_is_reached_unless_the_statistics_are_lower(stated, reached):
    """Gülich's statistics give 1 − 0.055 · 20^0.1295 − 0.2 · 0.2403² · 20^0.1 = 0.903."""
    found = at(Stage().bep, traits=ImpellerTraits(hydraulic_efficiency=stated))
    assert found.head / found.euler_head == approx(reached, abs=0.001)


@pytest.mark.parametrize("work", [0.72, 1, 1.25])
def test_the_shutoff_head_is_the_mean_of_two_rules(work):
    """The first and the last pump have an unusual head, which the second rule does not follow."""
    assert at(0.0, work=work).head == approx(Stage(work=work).shutoff(), rel=1e-3)


def test_the_shutoff_coefficient_is_that_of_a_volute_unless_another_is_given():
    assert shutoff_coefficient(100) == approx(1.25 * 0.7408, rel=1e-4)


def test_the_mismatch_puts_the_peak_of_efficiency_at_the_bep():
    hand = Stage()
    before, there, after = at(hand.bep * np.array([0.998, 1, 1.002])).efficiency
    assert before < there > after
    assert before == approx(after, abs=3e-6)
    mismatch = at(hand.bep).head_losses["casing_mismatch"]
    assert mismatch == approx(0.015 * hand.euler(hand.bep), rel=1e-3)


@pytest.mark.parametrize("shutoff", [1, 0.5])
def test_the_mismatch_is_a_cubic_that_levels_the_head_at_shutoff_and_then_a_parabola(shutoff):
    hand = Stage()
    q = np.array([0, 0.01, 0.3, 0.6, 1, 1.3])
    found = at(q * hand.bep, LossFactors(shutoff_factor=shutoff))
    loss = found.head_losses["casing_mismatch"]
    cubic = np.polynomial.Polynomial.fit(q[:5], loss[:5], 3)
    assert cubic(q[:5]) == approx(loss[:5], abs=1e-3)
    assert shutoff < 1 or found.head[1] == approx(found.head[0], abs=0.003)
    # The parabola has the cubic's value at shut-off, and its value and slope at the BEP. Where
    # that would take it below zero, as with the usual shut-off head, it only touches zero.
    slope = cubic.deriv()(1)
    bend = slope**2 / (4 * loss[4]) if shutoff == 1 else loss[0] - loss[4] + slope
    assert loss[5] == approx(loss[4] + 0.3 * slope + 0.3**2 * bend, rel=1e-3)


@pytest.mark.parametrize("q", [0.5, 0.75, 1, 1.4])
def test_npsh_is_gulichs_with_a_floor_at_part_load_and_a_peak_at_overload(q):
    hand, area, tip = Stage(), pi / 4 * (EYE**2 - HUB**2), OMEGA * EYE / 2
    flow, bep = hand.through(q * hand.bep), hand.through(hand.bep)
    suction_peak = 0.3 * (max(flow, 0.7 * bep) / area / tip) ** 0.57
    npsh = (1.1 * (flow / area) ** 2 + suction_peak * ((flow / area) ** 2 + tip**2)) / (2 * G)
    npsh *= 1 + (0.05 / EYE) ** 3
    shockless = U1 * tan(radians(BETA1)) / TAU1 * A1
    npsh += (tip * max(flow / max(shockless, bep) - 1, 0)) ** 2 / (2 * G)
    assert at(q * hand.bep).npsh == approx(npsh, rel=1e-3)


def test_each_factor_multiplies_its_own_terms():
    plain = at(0.03)
    found = at(0.03, LossFactors(friction_factor=2, power_factor=3, npsh_factor=4))
    heads = {name: found.head_losses[name] / loss for name, loss in plain.head_losses.items()}
    powers = {name: found.power_losses[name] / loss for name, loss in plain.power_losses.items()}
    doubled = ("impeller_friction", "casing_friction", "imperfection", "casing_exit")
    assert [heads[name] for name in (*doubled, "incidence")] == approx([2, 2, 2, 2, 1])
    assert powers == approx({"leakage": 1, "disc_friction": 3, "recirculation": 3, "mechanical": 3})
    assert found.npsh == approx(4 * plain.npsh)
    assert at(0.0, LossFactors(shutoff_factor=0.9)).head == approx(0.9 * at(0.0).head)


@pytest.mark.parametrize(("reynolds", "cf"), [(1e6, 0.0045), (1e7, 0.0030), (1e8, 0.0021)])
def test_a_smooth_plate_has_schlichtings_friction(reynolds, cf):
    """His formula is 0.455 / (log Re)^2.58."""
    assert friction.plate_friction(reynolds, 1, 0, 1) == approx(cf, abs=5e-5)


def test_a_slow_plate_keeps_the_friction_of_a_reynolds_number_of_10_000():
    assert friction.plate_friction(1e-3, 1, 0, 1e-6) == approx(by_hand.plate(0.01, 1, 0))


def test_a_laminar_wear_ring_leaks_as_poiseuilles_gap():
    """2 g H = 1.2 c² + 96 ν L c / (2s)² is a quadratic. The model stops 2 % short of its root."""
    gap = 0.002 * RING * (0.1 / RING) ** 0.53
    linear = 96 * 5e-6 * 0.12 * RING / (2 * gap) ** 2
    velocity = (sqrt(linear**2 + 4 * 1.2 * 2 * G * 20) - linear) / (2 * 1.2)
    found = friction.ring_leakage(np.array(20), RING, OMEGA, 5e-6)
    assert found == approx(pi * RING * gap * velocity, rel=0.025)


def test_bearings_take_more_of_the_power_of_a_slow_pump():
    assert friction.mechanical_fraction(0.1, 750) == approx(0.0045 * 2.512 * 1.231, rel=1e-3)
