"""Volute sizing against closed forms and a published example."""

import math

import numpy as np
import pytest

import geomgen
from hydraulics.casing.section import SECTIONS, arch_area, half_arches, swirl_capacity
from hydraulics.casing.volute import LAWS, VolutePins, size_volute
from hydraulics.duty import Duty
from hydraulics.errors import SizingError

DUTY = Duty(200 / 3600, 30, 1450)
IMPELLER = {
    "outlet_diameter": 0.32,
    "outlet_width": 0.026,
    "rim_width": 0.036,
    "swirl": 14.0,
    "meridional_velocity": 2.3,
}
INCH = 0.0254


def sized(**pins):
    return size_volute(DUTY, **IMPELLER, pins=VolutePins(**pins))


def test_a_deep_round_section_is_a_circle_between_two_tangents():
    width, height, flare = 1.0, 2.0, math.radians(35)
    radius = (width / 2 * math.cos(flare) + height * math.sin(flare)) / (1 + math.sin(flare))
    flank = (height - radius * (1 + math.sin(flare))) / math.cos(flare)
    area = radius**2 * (math.pi / 2 + flare) + flank * radius + (height - radius) * width / 2
    halves = half_arches("round", width, np.array([height]))
    assert arch_area(halves)[0] == pytest.approx(area, rel=1e-3)


def test_a_rectangle_carries_its_width_times_the_logarithm_of_its_radii():
    halves = half_arches("rectangle", 0.04, np.array([0.06]))
    corners = (4 - math.pi) * 0.005**2 / 2 / 0.259
    exact = 0.04 * math.log(0.26 / 0.2) - corners
    assert swirl_capacity(halves, 0.2)[0] == pytest.approx(exact, rel=1e-3)


@pytest.mark.parametrize("section", SECTIONS)
def test_arches_keep_their_feet_and_grow_with_their_height(section):
    heights = np.linspace(0, 6, 400)
    halves = half_arches(section, 1.0, heights)
    assert np.allclose(halves[:, -1], [0, 0.5])
    assert np.allclose(halves[:, 0, 0], heights)
    assert np.all(np.diff(arch_area(halves)) > 0)
    assert np.abs(np.diff(halves, axis=0)).max() < 0.05  # no jump between kinds of arch


@pytest.mark.parametrize("section", SECTIONS)
def test_every_section_passes_its_share_of_the_flow_in_a_free_vortex(section):
    volute = sized(section=section)
    fractions = np.array([0.1, 0.25, 0.5, 1.0])
    halves = half_arches(section, volute.width, volute.heights(fractions), 400)
    for fraction, (x, z) in zip(fractions, halves.swapaxes(1, 2), strict=True):
        velocity = IMPELLER["swirl"] * 0.16 / (volute.cutwater_diameter / 2 + x)
        assert -np.trapezoid(2 * z * velocity, x) == pytest.approx(fraction * DUTY.flow, rel=3e-3)


def test_constant_velocity_gives_areas_in_proportion_to_the_angle():
    volute = sized(law="constant-velocity", section="trapezoid")
    fractions = np.linspace(0.1, 1, 10)
    areas = arch_area(half_arches("trapezoid", volute.width, volute.heights(fractions)))
    assert areas == pytest.approx(fractions * volute.throat_area, rel=3e-3)


def test_the_throat_of_lobanoffs_example_is_met():
    duty = Duty(2100 * 6.30902e-5, 450 * 0.3048, 3600)
    volute = size_volute(
        duty,
        outlet_diameter=11.66 * INCH,
        outlet_width=1.09 * INCH,
        rim_width=1.4 * INCH,
        swirl=28,
        meridional_velocity=6.5,
        pins=VolutePins(law="constant-velocity"),
    )
    assert volute.throat_area / INCH**2 == pytest.approx(10.85, abs=0.05)
    assert volute.width / INCH == pytest.approx(1.75 * 1.09)


def test_the_volute_is_wider_than_a_thick_rim():
    volute = size_volute(DUTY, **{**IMPELLER, "rim_width": 0.06}, pins=VolutePins())
    assert volute.width == pytest.approx(0.06 + 2 * 0.0032)


@pytest.mark.parametrize("law", LAWS)
def test_pins_are_kept_and_the_ideal_throat_is_still_known(law):
    volute = sized(law=law, throat_area=0.006, cutwater_diameter=0.34, width=0.05)
    assert (volute.throat_area, volute.cutwater_diameter, volute.width) == (0.006, 0.34, 0.05)
    throat = half_arches("round", 0.05, volute.heights(np.array([1.0])))
    assert arch_area(throat)[0] == pytest.approx(0.006, rel=1e-3)
    free = sized(law=law, cutwater_diameter=0.34, width=0.05)
    assert volute.ideal_throat_area == pytest.approx(free.throat_area)


@pytest.mark.parametrize(
    ("pins", "words"),
    [
        ({"width": 0.03}, "casing.width is 30 mm"),
        ({"cutwater_diameter": 0.32}, "casing.cutwater_diameter is 320 mm"),
        ({"cutwater_diameter": 3.2}, "casing.cutwater_diameter is 3200 mm"),
        ({"throat_area": 1e-6}, "raise casing.throat_area"),
        ({"throat_area": 5.0}, "casing.throat_area is"),
        ({"throat_area": 0.03, "width": 0.04, "section": "rectangle"}, "raise casing.width"),
    ],
)
def test_impossible_pins_are_refused_by_name(pins, words):
    with pytest.raises(SizingError, match=words):
        sized(**pins)


def test_an_unknown_section_is_refused_with_the_known_ones():
    with pytest.raises(geomgen.InputError, match=r"round.*trapezoid.*rectangle"):
        geomgen.size(flow=0.05, head=30, speed=1450, overrides={"casing.section": "oval"})
