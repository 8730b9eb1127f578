"""The losses and the thrust that each kind's traits lead to, against calculations by hand."""

from math import sqrt

import by_hand
import numpy as np
import pytest
from by_hand import B3, D2, EYE, FRONT, NQ, REAR, RHO, RIM, RING, THROAT, U2, G, Stage, machine
from pytest import approx

from geomgen.pumps.casings import CASINGS
from geomgen.pumps.impellers import IMPELLERS
from hydraulics import thrust
from hydraulics.losses.default import LossModel

CLOSED = REAR - FRONT - by_hand.momentum()
OPEN = REAR - by_hand.between_blades(EYE / 2) - by_hand.momentum()
AXIAL_THRUSTS = {
    "closed": CLOSED,
    "semi-open": OPEN,
    "open": OPEN,
    "double-suction": 0.015 * RHO * U2**2 * (D2**2 - RING**2) / 2,
    "non-clog": CLOSED,
    "vortex": REAR - by_hand.between_blades(0) - by_hand.momentum(),
    "radial-blade": OPEN,
    "drilled-disc": CLOSED,
}
CHART = 0.17 + (NQ - 20) / 10 * (0.26 - 0.17)
VANED = {"vanes": 8, "girth": B3 + THROAT / (8 * B3)}
# Each casing has what sets its losses apart, its ψ0, and its mean kR at shut-off and at the BEP.
CASING_FIGURES = {
    "volute": ({}, 1.25, [CHART, 0.055]),
    "double-volute": ({"exit": 0.28, "girth": 1.3 * Stage.girth}, 1.25, [0.256 * CHART, 0.01408]),
    "annular": ({"exit": 0.4, "girth": B3 + 2.2 * sqrt(THROAT)}, 1.25, [0.065, 0.14]),
    "diffuser": (VANED, 1.31, [0.055, 0.035]),
    "guide-vanes": (VANED | {"exit": 0.2, "mixing": 0.2}, 1.25, [0.055, 0.035]),
}


@pytest.mark.parametrize("kind", IMPELLERS)
def test_each_impeller_has_its_axial_thrust(kind):
    pump = machine(traits=IMPELLERS[kind].traits, eyes=IMPELLERS[kind].eyes)
    found = thrust.axial_thrust(pump, by_hand.points()).value
    assert found == approx([AXIAL_THRUSTS[kind]], rel=1e-4)


@pytest.mark.parametrize(
    ("kind", "efficiency", "rise"),
    [("vortex", None, 1.22), ("radial-blade", 0.78, 1.06), ("drilled-disc", 0.68, 1.12)],
)
def test_straight_blades_have_their_stated_efficiency_and_shutoff_head(kind, efficiency, rise):
    model = LossModel(machine(traits=IMPELLERS[kind].traits))
    found = model(np.array([0, model.best_flow]))
    before_mismatch = found.head[1] + 0.015 * found.euler_head[1]
    assert found.head[0] == approx(rise * before_mismatch)
    if efficiency is not None:
        assert found.head[1] / found.euler_head[1] == approx(efficiency, abs=0.005)


@pytest.mark.parametrize("kind", CASINGS)
def test_each_casing_has_its_losses_and_its_shutoff_head(kind):
    changes, psi0, _ = CASING_FIGURES[kind]
    model, hand = LossModel(machine(CASINGS[kind].traits, changes.get("vanes"))), Stage(**changes)
    losses = dict(model(np.array(0.04)).head_losses)
    del losses["casing_mismatch"]
    assert losses == approx(hand.head_losses(0.04), rel=1e-3)
    assert model(np.array(0.0)).head == approx(hand.shutoff(psi0), rel=1e-3)


@pytest.mark.parametrize("kind", CASINGS)
def test_each_casing_has_its_radial_thrust(kind):
    steady, _ = thrust.radial_thrust(machine(CASINGS[kind].traits), by_hand.points([0, 0.05]), 0.05)
    assert steady.value / (RHO * G * 30 * D2 * RIM) == approx(CASING_FIGURES[kind][2])
