"""Automatic designs keep the rules and have no cliffs. `benchmarks/ordinary.py` runs more."""

import itertools
import math
from dataclasses import astuple

import numpy as np
import ordinary
import pytest

import geomgen
from geomgen.standards.materials import PROCESSES
from hydraulics import viscous
from hydraulics.duty import Duty, Liquid

SEEDS = range(10)


@pytest.fixture(scope="module")
def designs():
    return {seed: geomgen.size(**ordinary.duty(seed)) for seed in SEEDS}


def test_nine_in_ten_ordinary_duties_pass_every_check_and_none_fails(designs):
    found = [ordinary.complaints(design) for design in designs.values()]
    assert [complaints for complaints in found if "fail" in complaints.values()] == []
    assert found.count({}) >= 0.9 * len(found)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_step_of_one_per_cent_in_the_duty_meets_no_cliff(designs, seed):
    after = geomgen.size(**ordinary.stepped(seed))
    assert ordinary.cliffs(designs[seed].to_dict(), after.to_dict()) == {}


def test_the_search_for_cliffs_finds_a_jump(designs):
    before, after = designs[0].to_dict(), designs[0].to_dict()
    after["performance"]["efficiency"] *= 0.94
    after["impeller"]["blade_thickness_m"] *= 1.2
    expected = {"efficiency": -0.06, "impeller.blade_thickness_m": 0.2}
    assert ordinary.cliffs(before, after) == pytest.approx(expected)


def test_the_predictions_do_not_jump_where_radial_turns_mixed_flow():
    head = (1450 * math.sqrt(0.4) / 80.5) ** (4 / 3)
    pair = [geomgen.size(flow=0.4, head=f * head, speed=1450).to_dict() for f in (1.005, 0.995)]
    assert [pump["impeller"]["type"] for pump in pair] == ["radial", "mixed-flow"]
    assert ordinary.cliffs(*pair) == {}


def test_the_foundry_table_is_continuous_and_meets_each_row_at_the_top_of_its_class():
    sand = PROCESSES["sand-casting"]
    rows = np.array([astuple(sand.min_thicknesses(0.1 * 1.01**i)) for i in range(300)])
    assert (rows[1:] / rows[:-1]).min() > 1 - 1e-12
    assert (rows[1:] / rows[:-1]).max() < 1.03
    printed = 0.0254 * np.array([1 / 4, 3 / 8, 3 / 16, 5 / 32, 5 / 16])
    assert astuple(sand.min_thicknesses(15 * 0.0254)) == pytest.approx(printed)


def test_an_impeller_at_the_foot_of_a_class_keeps_its_passage():
    design = geomgen.size(flow="12 m3/h", head=29, speed=2900)
    impeller = design.to_dict()["impeller"]
    assert 6 < impeller["outlet_diameter_m"] / 0.0254 < 6.5
    assert impeller["blade_thickness_m"] < impeller["outlet_width_m"] / 2
    assert "least_passage" not in ordinary.complaints(design)


def test_a_tiny_impeller_gives_up_blades_for_its_passage_unless_they_are_pinned():
    duty = {"flow": "12 m3/h", "head": 4.2, "speed": 2900}
    assert "least_passage" not in ordinary.complaints(geomgen.size(**duty))
    pinned = geomgen.size(**duty, overrides={"impeller.blades": 7})
    assert ordinary.complaints(pinned)["least_passage"] == "fail"


@pytest.mark.parametrize(("process", "opened"), [("sand-casting", True), ("machining", False)])
def test_a_diffuser_is_opened_as_far_as_its_process_needs(process, opened):
    keys = {"duty.stages": 4, "casing.kind": "diffuser", "manufacturing.process": process}
    design = geomgen.size(flow="21.5 m3/h", head=76, speed=1450, overrides=keys)
    assert "diffuser_vane_passage" not in ordinary.complaints(design)
    assert any("wider than the flow needs" in note for note in design.notes) == opened


def test_an_axial_rotor_gets_a_material_that_bears_its_roots():
    duty = {"flow": "3100 m3/h", "head": 33.5, "speed": 2900}
    assert "root_stress" not in ordinary.complaints(geomgen.size(**duty))
    iron = geomgen.size(**duty, overrides={"manufacturing.material": "grey-iron"})
    assert ordinary.complaints(iron)["root_stress"] == "fail"


def test_the_efficiency_does_not_step_where_the_viscous_correction_begins():
    thin, thick = (
        geomgen.size(flow="10 m3/h", head=20, speed=2900, overrides={"fluid.viscosity": viscosity})
        for viscosity in ("1.99 cSt", "2.01 cSt")
    )
    before, after = thin.to_dict(), thick.to_dict()
    assert (before["viscous"] is None, after["viscous"] is None) == (True, False)
    expected = pytest.approx(before["performance"]["efficiency"], abs=0.002)
    assert after["performance"]["efficiency"] == expected


@pytest.mark.parametrize("flow", [5, 200, 3000])
def test_a_thicker_liquid_never_gains_efficiency(flow):
    duties = (Duty(flow / 3600, 30, 1450, Liquid(viscosity=2e-6 * 1.01**i)) for i in range(400))
    factors = [viscous.from_duty(duty).efficiency_factor(0.7) for duty in duties]
    assert factors[0] == 1
    assert all(-1e-12 <= a - b < 0.005 for a, b in itertools.pairwise(factors))


@pytest.mark.parametrize(("flow", "outside"), [(250, False), (270, True)])
def test_the_viscous_correction_ends_at_260_cubic_metres_an_hour(flow, outside):
    remarks = viscous.from_water(Duty(flow / 3600, 30, 1450), 50e-6).remarks
    assert any("260" in remark for remark in remarks) == outside
