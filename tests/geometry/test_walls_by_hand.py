"""The casing's walls, plates and bolts against calculations by hand."""

from math import pi

import pytest
from pytest import approx

from geomgen.errors import InputError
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


def test_a_scroll_bears_1_6_times_the_hoop_stress():
    assert 1.6 * 2e6 * 0.5 / (2 * (loading().shell_wall(0.5) - 0.002)) == approx(25e6)


def test_a_lightly_loaded_wall_is_as_thick_as_the_foundry_needs():
    assert loading(1e5).shell_wall(0.5) == approx(0.005 + 0.4 / 80)


def test_a_clamped_plate_bends_at_its_edge_with_1_5_times_the_design_stress():
    """A thin plate of radius a has 0.75 p a² / t² there."""
    assert 0.75 * 2e6 * 0.2**2 / (loading().plate_wall(0.4) - 0.002) ** 2 == approx(37.5e6)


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
