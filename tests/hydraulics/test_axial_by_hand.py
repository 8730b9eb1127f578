"""Each term of the axial model against a calculation by hand."""

from dataclasses import replace
from math import atan, exp, hypot, pi, sqrt

import numpy as np
import pytest
from pytest import approx

from hydraulics.axial.aerofoil import naca
from hydraulics.axial.cascade import Element, Row, Section
from hydraulics.axial.model import AxialMachine, AxialModel
from hydraulics.axial.polars import polar
from hydraulics.duty import Duty, Liquid
from hydraulics.losses.default import LossFactors

G, OMEGA, RADII = 9.80665, 20 * pi, (0.15, 0.275, 0.4)  # at 600 rpm
ANNULUS, WEIGHTS = pi * (0.4**2 - 0.15**2), np.array([0.15, 4 * 0.275, 0.4]) / 1.65
INLET = 0.05 * (1 - 0.375**2) ** 2 + 0.015 * 4 * (0.2 * 0.8) / (2 * pi * 0.275)
MECHANICAL = (0.0045 / 2.4**0.4 * 2.5**0.3 + (0.0002 / 2.4) ** 0.8) * 1000 * G * 2.4 * 5 / 0.85
STALL = OMEGA * 0.4 / 6 * ANNULUS  # the tip's diffusion factor is 0.6 at a swirl of 6 Va
SECTIONS = tuple(Section(radius, 0.4, 22, 0.06, 3e6, 1.5) for radius in RADII)


def straight_row(turning, loss, lift):
    """Return a row whose elements act in proportion to the swirl that meets them."""
    row, swirl = Row(3, naca("44xx"), SECTIONS), np.array([0.01, 9])
    element = Element(swirl, turning * swirl, loss * swirl, lift * swirl, 0.1 * swirl)
    vars(row)["elements"] = (element,) * 3
    return row


def model(lift=0.1, bend=True):
    rotor, vanes = straight_row(0.2, 0.08, lift), straight_row(0.8, 0.1, 1)
    duty = Duty(2.4, 5, 600, Liquid(1000))
    return AxialModel(AxialMachine(duty, rotor, vanes, 4, 0.08, 0.001, 1.1, bend), LossFactors())


def by_hand(flow):
    """Return Euler's head and the losses."""
    axial, discharge, u = flow / ANNULUS, flow / (pi / 4 * 1.1**2), OMEGA * np.array(RADII)
    euler = WEIGHTS @ (u * 0.2 * u) / G
    return euler, {
        "inlet": INLET * axial**2 / (2 * G),
        "rotor": WEIGHTS @ (0.08 * u * axial) / (2 * G),
        "tip_clearance": 2 * 0.001 / 0.25 * euler,
        "guide_vanes": WEIGHTS @ (0.1 * 0.2 * u * axial) / (2 * G),
        "residual_swirl": WEIGHTS @ (0.2 * 0.2 * u) ** 2 / (2 * G),
        "cone": 0.13 * (axial**2 - discharge**2) / (2 * G),
        "bend": 0.15 * discharge**2 / (2 * G),
    }


@pytest.mark.parametrize("flow", [2.0, 2.8])
def test_every_loss_of_an_attached_flow_is_that_by_hand(flow):
    found, (euler, losses) = model()(np.array(flow)), by_hand(flow)
    assert found.head_losses == approx(losses)
    assert found.head == approx(euler - sum(losses.values()))
    assert found.power == approx(1000 * G * flow * euler + MECHANICAL)
    assert found.power_losses == approx({"recirculation": 0, "mechanical": MECHANICAL})
    assert "bend" not in model(bend=False)(np.array(flow)).head_losses


@pytest.mark.parametrize("depth", [0.06, 0.12, 0.5, 1])
def test_below_the_stall_the_curve_runs_through_a_saddle_to_shutoff(depth):
    assert model().stall_flow == approx(STALL)
    euler, losses = by_hand(STALL)
    head, power = euler - sum(losses.values()), 1000 * G * STALL * euler + MECHANICAL
    tip, nq = OMEGA * 0.4, 600 * sqrt(2.4) / 5**0.75
    shutoff = 1.25 * exp(-0.003 * nq) * tip**2 / (2 * G)
    saddle = 0.06 * (depth / 0.12 * exp(1 - depth / 0.12)) ** 2
    churning = 0.22 * 1000 * tip**2 * 2.4 + MECHANICAL
    found = model()(np.array((1 - depth) * STALL))
    assert found.head == approx(head * (1 - saddle) + (shutoff - head) * depth**2)
    assert found.power == approx(power + (churning - power) * depth**1.5)
    work = 1000 * G * found.flow * found.euler_head
    assert sum(found.power_losses.values()) == approx(found.power - work)


@pytest.mark.parametrize(("flow", "lift"), [(2.0, 0.1), (2.4, 0.1), (2.8, 0.1), (2.4, 0.02)])
def test_npsh_has_the_suction_peak_of_the_tip_which_grows_either_side_of_the_duty(flow, lift):
    axial, tip = flow / ANNULUS, OMEGA * 0.4
    usual = max(lift * tip / (2.4 / ANNULUS), 0.2)
    peak = 1.02 * (usual + abs(lift * tip / axial - usual))
    npsh = ((INLET + 1) * axial**2 + peak * (axial**2 + (0.9 * tip) ** 2)) / (2 * G)
    assert model(lift)(np.array(flow)).npsh == approx(npsh)


def test_an_element_balances_its_lift_and_drag_against_the_flows_momentum():
    """In units of Va. The profile's own drag is the only figure that is looked up."""
    element = Row(3, naca("44xx"), SECTIONS).elements[1]
    swirl, turning, loss, lift, diffusion = (values[45] for values in vars(element).values())
    pitch = 2 * pi * 0.275 / 3
    profile = polar(naca("44xx"), 0.06, 3e6).drag_for(lift)
    drag = 1.5 * profile + 0.018 * lift**2 + 0.005 * pitch / (2 * 0.25)
    mean_swirl, solidity = swirl - turning / 2, 0.4 / pitch
    mean, speed = atan(1 / mean_swirl), hypot(1, mean_swirl)
    force = speed**2 / 2 * (lift * np.sin(mean) + drag * np.cos(mean))
    assert turning == approx(solidity * force, rel=2e-3)
    assert loss == approx(solidity * drag * speed**3, rel=5e-3)
    w1, w2 = hypot(1, swirl), hypot(1, swirl - turning)
    assert diffusion == approx(1 - w2 / w1 + turning / (2 * solidity * w1))


def test_an_element_loses_the_swirl_that_it_misses_above_its_best_lift():
    plain = Row(3, naca("44xx"), SECTIONS).elements[1]
    sections = tuple(replace(section, best_lift=plain.lift[40]) for section in SECTIONS)
    added = Row(3, naca("44xx"), sections).elements[1].loss - plain.loss
    assert added[[40, 50]] == approx([0, (plain.swirl[50] - plain.swirl[40]) ** 2], abs=1e-9)


def test_below_its_best_lift_an_element_loses_lift_as_slowly_as_a_lone_blade():
    plain = Row(3, naca("44xx"), SECTIONS).elements[2]
    sections = tuple(replace(section, best_lift=plain.lift[40]) for section in SECTIONS)
    element, lone = Row(3, naca("44xx"), sections).elements[2], Row(3, naca("44xx"), SECTIONS)
    mean = np.degrees(np.arctan2(1, element.swirl - element.turning / 2))
    single = lone.polar(SECTIONS[2])
    attack = np.interp(element.lift[[30, 40]], single.lift, single.angle)
    assert mean[30] - mean[40] == approx(attack[1] - attack[0], rel=0.01)


def test_past_its_stall_an_element_turns_half_of_the_further_swirl_and_loses_its_head():
    element = straight_row(0.2, 0.08, 0.1).elements[0]
    assert [element.at("turning", 12), element.at("loss", 12)] == approx([1.8 + 1.5, 0.72 + 9])
