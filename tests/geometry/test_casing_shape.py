"""The casing's walls, bolts, flanges and checks, on its arrays."""

import itertools
import json
import math

import numpy as np
import pytest

import geomgen
from geomgen.checks.casing import casing_checks
from geomgen.geometry.casings.pressure import cover_bolts


def casing_of(flow=0.05, head=30, speed=1450, **pins):
    overrides = {f"casing.{key}": value for key, value in pins.items()}
    return geomgen.size(flow=flow, head=head, speed=speed, overrides=overrides).pump.casing


def not_passed(casing):
    return {check.name: check.status for check in casing_checks(casing) if check.status != "pass"}


@pytest.mark.parametrize(("pressure", "radius"), [(1e5, 0.03), (6e5, 0.16), (6e6, 0.2), (2e6, 1)])
def test_cover_bolts_bear_the_pressure_and_leave_room_for_a_spanner(pressure, radius):
    bolts = cover_bolts(pressure, radius, radius / 15)
    core = bolts.count * math.pi / 4 * bolts.tapping_drill**2
    assert pressure * math.pi * radius**2 / core < 125e6
    assert 3 <= math.pi * bolts.circle / bolts.count / bolts.thread <= 10
    assert bolts.count % 4 == 0


def test_the_figures_are_plain_json_with_a_clearance_by_the_rule():
    casing = casing_of()
    figures = json.loads(json.dumps(casing.figures()))
    assert figures["discharge_flange"] == "DN 125 PN 16"  # DN 100 would run at 6.4 m/s
    neck = casing.chamber.outline.neck_diameter
    assert 2 * figures["ring_clearance_m"] == pytest.approx(0.004 * neck * (0.1 / neck) ** 0.53)
    assert figures["suction_diameter_m"] >= casing.chamber.outline.eye_diameter
    assert figures["cover_opening_m"] > 2 * casing.chamber.outline.radius


def test_pressure_raises_the_wall_and_the_flange_rating():
    usual, high = casing_of(), casing_of(design_pressure=2.2e6)
    assert high.wall_thickness > usual.wall_thickness
    assert high.loading.material.design_stress > 3 * usual.loading.material.design_stress
    assert high.discharge.flange.rating == high.suction.flange.rating == 25
    assert not not_passed(high)


def test_a_pinned_standard_and_bore_are_kept():
    casing = casing_of(flange_standard="asme-b16.5", discharge_diameter=0.15)
    assert (casing.discharge.flange.name, casing.discharge.bore) == ("NPS 6 Class 125", 0.15)


def test_asme_flanges_stand_in_beyond_pn_100_with_a_note():
    overrides = {"casing.design_pressure": 12e6, "manufacturing.material": "carbon-steel"}
    casing = geomgen.size(flow=0.05, head=30, speed=1450, overrides=overrides).pump.casing
    assert casing.discharge.flange.rating == 900
    assert "ASME B16.5" in casing.notes[0]


@pytest.mark.parametrize(
    ("pins", "name", "status"),
    [
        ({"wall_thickness": 0.0095}, "casing_wall", "fail"),
        ({"throat_area": 0.004}, "throat_area_ratio", "warn"),
        ({"throat_area": 0.009}, "throat_area_ratio", "fail"),
        ({"cutwater_diameter": 0.335}, "cutwater_ratio", "warn"),
        ({"discharge_diameter": 0.1}, "discharge_velocity", "warn"),
        ({"design_pressure": 2e5}, "design_pressure", "fail"),
        ({"design_pressure": 1.2e6, "flange_rating": 10}, "flange_rating", "fail"),
    ],
)
def test_a_poor_pin_shows_in_its_own_check_alone(pins, name, status):
    limp = {"ring_closure": "fail"} if name == "casing_wall" else {}  # a thin wall also bends
    assert not_passed(casing_of(**pins)) == {name: status} | limp


@pytest.mark.parametrize(
    ("pins", "words"),
    [
        ({"wall_thickness": 0.15}, "casing.wall_thickness is 150 mm"),
        ({"discharge_diameter": 0.05}, "casing.discharge_diameter is 50 mm"),
        ({"flow": 2.5, "speed": 400, "flange_standard": "asme-b16.5"}, "casing.flange_standard"),
    ],
)
def test_impossible_pins_are_refused_by_name(pins, words):
    with pytest.raises(geomgen.InputError, match=words):
        casing_of(**pins)


@pytest.mark.parametrize(
    ("nq", "flow", "section"),
    [
        (nq, flow, section)
        for (nq, flow), section in zip(
            itertools.product((15, 25, 40, 60), (30, 250, 2000)),
            itertools.cycle(("round", "trapezoid", "rectangle", "round")),
        )
    ],
)
def test_an_automatic_casing_passes_every_check_with_its_flanges_clear(nq, flow, section):
    head = 35 if flow > 30 else 12
    casing = casing_of(flow / 3600, head, nq * head**0.75 / math.sqrt(flow / 3600), section=section)
    assert not not_passed(casing)

    x, y, z = casing.outside.scroll.reshape(-1, 3).T
    discharge, suction = casing.discharge, casing.suction
    behind = np.hypot(x - casing.cone.axis, z) < discharge.flange.outside_diameter / 2
    assert (
        casing.discharge_face - discharge.length - y[behind].max() > discharge.flange.hole_diameter
    )
    under = np.hypot(x, y) < suction.flange.outside_diameter / 2
    room = casing.suction_face - suction.length - z[under].max(initial=0)
    assert room > suction.flange.hole_diameter
