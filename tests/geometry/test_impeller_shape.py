"""The meridional section and the blade laws, against closed forms."""

import math

import numpy as np
import pytest

import geomgen
from geomgen.geometry.arrays import arc_length
from geomgen.geometry.blades import camber as wrap
from geomgen.geometry.blades.blade import loft_blade
from geomgen.geometry.blades.streamlines import FLOW_FRACTIONS, MEAN, STEPS, Streamlines
from geomgen.geometry.meridian import draw_meridian

SECTIONS = {
    10: (0.56, 0.024, 0.15, 0.065),
    25: (0.33, 0.026, 0.148, 0.046),
    80: (0.2, 0.036, 0.14, 0.032),
}


@pytest.fixture(scope="module")
def design():
    return geomgen.size(flow="200 m3/h", head="30 m", speed=1450)


@pytest.mark.parametrize("nq", SECTIONS)
def test_the_area_of_inscribed_circles_grows_evenly(nq):
    meridian = draw_meridian(*SECTIONS[nq], nq)
    t = np.linspace(0, 1, 60)
    hub, shroud = (wall.point(np.linspace(-0.1, 1.2, 4000)) for wall in vars(meridian).values())
    across = np.linspace(meridian.hub.point(t), meridian.shroud.point(t), 201, axis=1)
    centres, areas = [], []
    for line in across:
        to_hub, to_shroud = (
            np.linalg.norm(line[:, None] - wall[::4], axis=-1).min(1) for wall in (hub, shroud)
        )
        centre = np.argmin(abs(to_hub - to_shroud))
        centres.append(line[centre])
        areas.append(math.tau * line[centre, 0] * (to_hub + to_shroud)[centre])
    d2, b2, d1, dn = SECTIONS[nq]
    length = arc_length(np.array(centres))
    even = np.interp(length, length[[0, -1]], [math.pi / 4 * (d1**2 - dn**2), math.pi * d2 * b2])
    assert areas == pytest.approx(even, rel=0.07)


@pytest.mark.parametrize("nq", SECTIONS)
def test_the_walls_turn_one_way_from_the_shaft_to_the_rim(nq):
    meridian = draw_meridian(*SECTIONS[nq], nq)
    slopes = []
    for wall in (meridian.hub, meridian.shroud):
        tangent = wall.point(np.linspace(0, 1, 200), 1)
        turn = np.degrees(np.arctan2(tangent[:, 0], -tangent[:, 1]))
        assert turn[0] == pytest.approx(0, abs=1e-9)
        assert (np.diff(turn) > 0).all()
        slopes.append(90 - turn[-1])
    assert 0 < slopes[0] < slopes[1] < (5 if nq < 20 else 20)


def test_stream_surfaces_split_the_eye_into_equal_rings():
    meridian = draw_meridian(*SECTIONS[25], 25)
    radii = meridian.stream_points(np.array(0.0), FLOW_FRACTIONS)[:, 0]
    assert np.diff(radii**2) == pytest.approx((0.074**2 - 0.023**2) / 4)


def test_a_constant_angle_on_a_flat_disc_wraps_a_logarithmic_spiral():
    radius = np.linspace(0.05, 0.15, STEPS + 1)[:, None] * np.ones(5)
    points = np.stack([radius, 0 * radius + FLOW_FRACTIONS], axis=-1)
    lines = Streamlines(points, radius, radius - 0.05, FLOW_FRACTIONS, edge=np.zeros(5))
    camber = wrap.CamberLines(lines, np.full(radius.shape, math.radians(25)), np.zeros(5))
    assert camber.wraps == pytest.approx(
        math.degrees(math.log(3) / math.tan(math.radians(25))), 1e-3
    )


@pytest.mark.parametrize("law", [wrap.kaplan, wrap.point_by_point])
@pytest.mark.parametrize("angle", [100, 160])
def test_a_law_reaches_its_wrap_and_keeps_both_end_angles(design, law, angle):
    impeller = design.pump.machine.impeller
    camber = law(design.pump.rotor.camber.lines, impeller, wrap.WrapAims(angle, 0.3, 0.1))
    assert camber.wraps[MEAN] == pytest.approx(angle)
    assert np.degrees(camber.angle[0]) == pytest.approx([i.blade_angle for i in impeller.inlets])
    assert np.degrees(camber.angle[STEPS]) == pytest.approx(impeller.outlet_angle)


def test_the_leading_edge_is_drawn_into_the_eye(design):
    hub, *_, shroud = design.pump.rotor.camber.lines.points[0]
    assert 29.5 < math.degrees(math.atan2(*(shroud - hub))) < 40.5
    assert hub[0] < 0.4 * design.pump.machine.impeller.eye_diameter


def test_a_circular_arc_blade_is_one_circle_in_plan_at_every_height():
    overrides = {"impeller.blade_shape": "circular-arc"}
    arc = geomgen.size(flow="30 m3/h", head="55 m", speed=2900, overrides=overrides)
    camber = arc.pump.rotor.camber
    x, y, _ = camber.points[: STEPS + 1].reshape(-1, 3).T
    cx, cy, rest = np.linalg.lstsq(np.stack([2 * x, 2 * y, x**0], -1), x**2 + y**2)[0]
    radius = math.sqrt(rest + cx**2 + cy**2)
    assert np.hypot(x - cx, y - cy) == pytest.approx(radius, rel=2e-3)
    r1, r2 = camber.lines.radius[[0, STEPS], MEAN]
    cosines = np.cos(
        np.radians([arc.pump.machine.impeller.inlet_angle, arc.pump.machine.impeller.outlet_angle])
    )
    assert radius == pytest.approx((r2**2 - r1**2) / (2 * np.dot([-r1, r2], cosines)), rel=0.01)


def test_the_nose_is_an_ellipse_four_times_as_long_as_it_is_wide(design):
    half, v = design.pump.machine.impeller.vanes.inlet / 2, np.array(0.5)
    blade = loft_blade(design.pump.rotor.camber, lambda x: 0 * x + 2 * half)
    w = np.sqrt(np.linspace(0, 1, 200) * 4 * half / blade.length)
    centre = blade.camber(w**2, v)[0]
    along, across = arc_length(centre), np.linalg.norm(blade.surface(w, v) - centre, axis=1)
    assert ((along - 4 * half) / (4 * half)) ** 2 + (across / half) ** 2 == pytest.approx(1, 0.01)
