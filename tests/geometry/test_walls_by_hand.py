"""The casing's walls, plates and bolts against calculations by hand."""

from dataclasses import replace
from functools import partial
from math import pi
from types import SimpleNamespace

import pytest
from pytest import approx

from geomgen.errors import InputError
from geomgen.geometry.casings import walls
from geomgen.geometry.casings.pressure import CasingPins, casing_wall, cover_bolts, design_loading
from geomgen.standards.materials import MATERIALS, PROCESSES


def loading(design_pressure=2e6):
    """Sand-cast grey iron bears 25 MPa and has 2 mm for corrosion. The impeller is 400 mm."""
    pins = CasingPins(design_pressure=design_pressure)
    return design_loading(pins, 8e5, MATERIALS["grey-iron"], PROCESSES["sand-casting"], 0.4)


def test_the_design_pressure_is_a_quarter_over_shutoff_on_top_of_one_bar():
    assert loading(None).pressure == approx(11e5)
    assert loading(16e5).pressure == 16e5


def test_a_pipe_bears_its_hoop_stress_once_it_has_corroded():
    assert 2e6 * 0.3 / (2 * (loading().pipe_wall(0.3) - 0.002)) == approx(25e6)


def test_a_lightly_loaded_wall_is_as_thick_as_the_foundry_needs():
    assert loading(1e5).pipe_wall(0.5) == approx(0.005 + 0.4 / 80)


def test_a_clamped_plate_bends_at_its_edge_with_1_5_times_the_design_stress():
    """A thin plate of radius a has 0.75 p a² / t² there."""
    assert 0.75 * 2e6 * 0.2**2 / (walls.plate_wall(loading(), 0.4) - 0.002) ** 2 == approx(37.5e6)


def scroll(a=0.05, section="round", rib=0.0, concentric=False, load=None):
    """The middle of its throat lies 200 mm from the shaft, and it holds 5 bar."""
    volute = SimpleNamespace(
        cutwater_diameter=0.3, throat_height=0.1, throat_area=pi * a**2, section=section, rib=rib,
        concentric=concentric,
    )  # fmt: skip
    return walls.Scroll.of(volute, load or loading(5e5))


def test_a_slit_scroll_of_10_mm_has_84_mpa_and_needs_16_2_mm_in_grey_iron():
    assert scroll().factor * scroll().nominal_stress(0.01) == approx(84e6, abs=0.5e6)
    assert scroll().wall(None) == approx(0.0162 + 0.002, abs=5e-5)
    assert scroll().front_wall(0.1) == approx(1.4 * 0.01617 + 0.002, abs=2e-5)
    assert scroll().front_wall(0.6) == approx(0.3 * 0.1 + 0.002)


@pytest.mark.parametrize(
    ("changes", "factors"),
    [
        ({}, (3.6, 7.0, 0.6)),
        ({"section": "rectangle"}, (4.4, 7.0, 0.6)),
        ({"a": 0.1}, (4.782, 7.0, 0.6)),
        ({"rib": 0.005}, (2.34, 3.5, 0.15)),
        ({"concentric": True}, (3.24, 4.8, 0.15)),
    ],
)
def test_each_shape_has_the_factors_of_the_docs(changes, factors):
    found = scroll(**changes)
    assert (found.factor, found.tongue_factor, found.closure_factor) == approx(factors, rel=1e-3)


def test_a_narrow_gap_asks_for_a_stiffer_wall():
    """p R / E is 0.909 µm, 20^2.4 is 1326 and 0.5^1.16 is 0.4475."""
    assert scroll().closure(0.01) == approx(0.6 * 0.909e-6 * 1326 * 0.4475, rel=1e-3)
    assert scroll().closure(scroll().wall(5e-5)) == approx(0.85 * 5e-5)


def test_a_tongue_bears_2_5_s_if_brittle_and_3_s_if_ductile():
    """A wall of 16.17 mm has 10.42 MPa nominally, and (R / 20t)^0.3 is 0.8657."""
    assert 7 * 10.42 * 0.8657 * (0.01617 / scroll().tongue(0.005)) ** 0.6 == approx(62.5, rel=1e-3)
    assert scroll().tongue(0.05) == approx(0.6 * 0.01617, rel=1e-3)
    ductile = scroll(load=replace(loading(5e5), material=MATERIALS["ductile-iron"]))
    assert 7 * 23.21 * (0.01 / ductile.tongue(0.012)) ** 0.6 == approx(240, rel=1e-3)


def test_a_cover_hinges_on_its_bolts():
    bolts = SimpleNamespace(circle=0.4)
    assert 2e6 * 0.2**2 / (walls.cover_wall(loading(), bolts) - 0.002) ** 2 == approx(37.5e6)


def test_the_flange_of_a_bowl_takes_the_moment_that_its_wall_cannot():
    """The bolts roll it with 2500 N, which alone would give a wall of 10 mm 150 MPa."""
    bolts = SimpleNamespace(circle=0.58, rim_radius=0.31)
    thickness = walls.joint_flange(loading(5e5), 0.012, 0.25, bolts)
    ring, shell = 0.06 * thickness**3 / (12 * 0.28**2), 0.235 * 1e-5 / 0.5
    assert 0.45 * 150 / (1 + 0.7 * ring / shell) == approx(37.5)
    assert walls.joint_flange(loading(1e5), 0.012, 0.25, bolts) == 0


def test_a_casing_that_does_not_fit_is_drawn_with_less_metal():
    def draw(most, share):
        if share > most:
            raise InputError("too thick")
        return share

    assert [walls.strongest(partial(draw, most)) for most in (1, 0.9, 0.4)] == [1, 0.5, 0]
    with pytest.raises(InputError):
        walls.strongest(partial(draw, -1))


@pytest.mark.parametrize(("required", "wall"), [(0.0101, 0.0105), (0.0105, 0.0105), (0.12, 0.12)])
def test_a_wall_is_rounded_up_to_half_a_millimetre(required, wall):
    assert casing_wall(CasingPins(), required, loading()) == wall


def test_no_wall_is_drawn_thicker_than_0_3_impeller_diameters():
    assert casing_wall(CasingPins(), 0.121, loading()) == 0.12


def test_a_pinned_wall_is_kept_within_its_limits():
    assert casing_wall(CasingPins(wall_thickness=0.001), 0.01, loading()) == 0.001
    small = design_loading(CasingPins(), 1e5, MATERIALS["petg"], PROCESSES["fdm"], 0.1)
    for load, limit in ((loading(), (0.0008, 0.12)), (small, (0.0005, 0.03))):
        with pytest.raises(InputError) as caught:
            casing_wall(CasingPins(wall_thickness=0.0004), 0.01, load)
        assert caught.value.limit == approx(limit)


@pytest.mark.parametrize(
    ("pressure", "opening", "wall", "count", "thread", "radius"),
    [
        # M8 is too slight for this size. 79.7 kN need 11.3 M10 of 7.07 kN each.
        (10e5, 0.15, 0.01, 12, 0.010, 0.15 + 0.01 + 0.0043),
        # One bolt would hold, but eight would stand 10.3 threads apart.
        (1e5, 0.12, 0.0, 12, 0.010, 0.12 + 0.011),
        # 32 M12 would stand 2.7 threads apart. 320 kN need 17.7 M16, and 20 stand 3.3 apart.
        (40e5, 0.15, 0.01, 20, 0.016, 0.15 + 0.0176),
    ],
)
def test_the_thinnest_bolts_are_chosen_that_hold_and_leave_room(
    pressure, opening, wall, count, thread, radius
):
    bolts = cover_bolts(pressure, opening, wall)
    assert (bolts.count, bolts.thread, bolts.circle) == approx((count, thread, 2 * radius))
    force, core = pressure * pi * (radius - thread / 2) ** 2, 0.75 * pi / 4 * thread**2
    assert bolts.load == approx(force / (count * core))
    assert (bolts.stress, bolts.notes) == (120e6, ())


def test_an_m12_has_its_usual_drills_and_room():
    """The usual tables give 10.2 mm for tapping, and 13.5 mm for a medium clearance."""
    bolts = cover_bolts(10e5, 0.15, 0.0, CasingPins(bolt_thread="M12"))
    assert (bolts.tapping_drill, bolts.clearance_hole) == approx((0.0102, 0.0135))
    assert (bolts.depth, bolts.rim_radius) == approx((0.018, 0.15 + 0.0132 + 0.012))


@pytest.mark.parametrize(("count", "load"), [(12, 177e6), (8, 265e6)])
def test_recorded_bolts_that_are_too_few_become_high_strength_studs(count, load):
    """They bear 320 kN on cores of 151 mm². Eight are too few even then, and are kept."""
    bolts = cover_bolts(40e5, 0.15, 0.01, CasingPins(bolts=count, bolt_thread="M16"))
    assert (bolts.count, bolts.stress) == (count, 240e6)
    assert bolts.load == approx(load, abs=0.5e6)
    assert "240 MPa" in bolts.notes[0]


def test_a_cover_that_no_bolts_hold_is_refused():
    with pytest.raises(InputError) as caught:
        cover_bolts(1e9, 0.15, 0.01)
    assert caught.value.keys[0] == "casing.design_pressure"
