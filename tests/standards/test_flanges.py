"""The flange tables: well-known rows, and properties of every row."""

import math
from itertools import pairwise

import pytest

from geomgen.standards.flange_ratings import allowed_pressure
from geomgen.standards.flanges import flanges, ratings
from geomgen.standards.materials import MATERIALS

EN, ASME = "en-1092", "asme-b16.5"
MM, INCH, BAR = 1e-3, 0.0254, 1e5
TABLES = [(standard, rating) for standard in (EN, ASME) for rating in ratings(standard)]
BY_NAME = {flange.name: flange for table in TABLES for flange in flanges(*table)}


@pytest.mark.parametrize(
    ("name", "holes", "printed"),
    [
        # DN, outside, thickness with the face, face, face height, bolt circle, hole
        ("DN 200 PN 10", 8, (200, 340, 24, 268, 3, 295, 22)),
        ("DN 100 PN 16", 8, (100, 220, 20, 158, 3, 180, 18)),
        ("DN 200 PN 16", 12, (200, 340, 24, 268, 3, 295, 22)),
        ("DN 1000 PN 16", 28, (1000, 1255, 59, 1115, 5, 1170, 42)),
        ("DN 300 PN 25", 16, (300, 485, 34, 395, 4, 430, 30)),
        ("DN 25 PN 40", 4, (25, 115, 18, 68, 2, 85, 14)),
        ("DN 100 PN 63", 8, (100, 250, 30, 162, 3, 200, 26)),
        ("DN 150 PN 100", 12, (150, 355, 44, 218, 3, 290, 33)),
    ],
)
def test_en_rows(name, holes, printed):
    f = BY_NAME[name]
    overall = f.thickness + f.face_height
    lengths = (f.bore, f.outside_diameter, overall, f.face_diameter, f.face_height)
    assert [x / MM for x in (*lengths, f.bolt_circle, f.hole_diameter)] == pytest.approx(printed)
    assert f.holes == holes


@pytest.mark.parametrize(
    ("name", "holes", "printed"),
    [
        # NPS, outside, thickness without the face, face, face height, bolt circle, hole
        ("NPS 1/2 Class 150", 4, (0.5, 3.5, 0.38, 1.38, 0.06, 2.38, 0.625)),
        ("NPS 4 Class 150", 8, (4, 9, 0.88, 6.19, 0.06, 7.5, 0.75)),
        ("NPS 1 1/2 Class 300", 4, (1.5, 6.12, 0.75, 2.88, 0.06, 4.5, 0.875)),
        ("NPS 6 Class 300", 12, (6, 12.5, 1.38, 8.5, 0.06, 10.62, 0.875)),
        ("NPS 8 Class 600", 12, (8, 16.5, 2.19, 10.62, 0.25, 13.75, 1.25)),
        ("NPS 24 Class 900", 20, (24, 41, 5.5, 27.25, 0.25, 35.5, 2.625)),
    ],
)
def test_asme_rows(name, holes, printed):
    f = BY_NAME[name]
    lengths = (f.bore, f.outside_diameter, f.thickness, f.face_diameter, f.face_height)
    inches = [x / INCH for x in (*lengths, f.bolt_circle, f.hole_diameter)]
    assert inches == pytest.approx(printed, abs=0.008)  # rounded to 0.01 in and to 0.1 mm
    assert f.holes == holes


def test_ratings():
    assert ratings(EN) == (10, 16, 25, 40, 63, 100)
    assert ratings(ASME) == (125, 150, 250, 300, 600, 900)


def test_size_ranges():
    assert {flanges(EN, pn)[0].bore for pn in ratings(EN)} == {0.015}
    assert [flanges(EN, pn)[-1].bore for pn in ratings(EN)] == [2, 2, 1, 0.6, 0.4, 0.35]
    for rating in ratings(ASME):
        table, smallest = flanges(ASME, rating), 0.0254 if rating in (125, 250) else 0.0127
        assert (table[0].bore, table[-1].bore) == (smallest, 0.6096)


@pytest.mark.parametrize(("standard", "rating"), TABLES)
def test_every_flange_can_be_bolted(standard, rating):
    for f in flanges(standard, rating):
        assert f.bolt_circle + f.hole_diameter < f.outside_diameter, f.name
        assert f.holes > 0 and f.holes % 4 == 0, f.name
        assert f.bolt_circle * math.sin(math.pi / f.holes) > 2 * f.hole_diameter, f.name
        if rating == 125:  # its face is flat
            assert (f.face_diameter, f.face_height) == (f.outside_diameter, 0), f.name
        else:
            assert f.bore < f.face_diameter < f.bolt_circle - f.hole_diameter, f.name
            assert 0 < f.face_height < f.thickness, f.name


@pytest.mark.parametrize(("standard", "rating"), TABLES)
def test_sizes_ascend(standard, rating):
    for small, large in pairwise(flanges(standard, rating)):
        assert small.bore < large.bore, large.name
        assert small.face_diameter < large.face_diameter, large.name
        # Class 900 borrows the heavier Class 1500 flanges up to NPS 2 1/2.
        if large.name != "NPS 3 Class 900":
            assert small.outside_diameter < large.outside_diameter, large.name
            assert small.bolt_circle < large.bolt_circle, large.name


@pytest.mark.parametrize("standard", [EN, ASME])
def test_a_higher_rating_is_never_smaller(standard):
    for low, high in pairwise(r for r in ratings(standard) if r not in (125, 250)):
        lighter = {f.bore: f for f in flanges(standard, low)}
        for f in flanges(standard, high):
            assert f.outside_diameter >= lighter[f.bore].outside_diameter, f.name
            assert f.bolt_circle >= lighter[f.bore].bolt_circle, f.name
            assert f.thickness >= lighter[f.bore].thickness, f.name


@pytest.mark.parametrize(("iron", "steel"), [(125, 150), (250, 300)])
def test_an_iron_flange_bolts_to_the_steel_one_of_its_drilling(iron, steel):
    mates = {f.bore: (f.bolt_circle, f.holes, f.hole_diameter) for f in flanges(ASME, steel)}
    for f in flanges(ASME, iron):
        assert (f.bolt_circle, f.holes, f.hole_diameter) == mates[f.bore], f.name


@pytest.mark.parametrize(
    ("rating", "inches", "material", "celsius", "bar"),
    [
        (16, 4, "carbon-steel", 20, 16),
        (40, 4, "carbon-steel", 250, 40 * 0.76),
        (40, 4, "stainless-steel", -196, 40),
        (40, 4, "duplex", 175, 40 * 0.87),
        (16, 4, "grey-iron", 200, 12.8),
        (25, 4, "grey-iron", 20, 25),
        (63, 4, "grey-iron", 20, 0),
        (63, 4, "ductile-iron", 20, 0),
        (40, 4, "bronze", 20, 0),
        (125, 12, "grey-iron", 38, 13.8),
        (125, 14, "grey-iron", 100, 9.1),
        (125, 14, "grey-iron", 200, 0),
        (125, 4, "carbon-steel", 20, 13.8),
        (150, 4, "grey-iron", 20, 0),
        (150, 4, "ductile-iron", 20, 17.2),
        (150, 4, "carbon-steel", 38, 19.6),
        (300, 4, "stainless-steel", 300, 31.6),
        (600, 4, "carbon-steel", 38, 102.1),
        (900, 4, "carbon-steel", 38, 153.2),
        (600, 4, "ductile-iron", 20, 0),
        (16, 4, "aluminium", 20, 16 * 46 / 97),
        (16, 4, "petg", 60, 16 * 2.25 / 97),
    ],
)
def test_a_rating_follows_the_metal_and_the_temperature(rating, inches, material, celsius, bar):
    series = flanges(EN if rating < 125 else ASME, rating)
    flange = next(f for f in series if f.bore > 0.024 * inches)
    allowed = allowed_pressure(flange, MATERIALS[material].at(273.15 + celsius))
    assert allowed == pytest.approx(bar * BAR, rel=0.002)


def test_unknown_tables_name_the_choices():
    with pytest.raises(ValueError, match=r"choose from asme-b16\.5, en-1092"):
        ratings("jis")
    with pytest.raises(ValueError, match=r"choose from asme-b16\.5, en-1092"):
        flanges("jis", 10)
    with pytest.raises(ValueError, match="choose from 10, 16, 25, 40, 63, 100"):
        flanges(EN, 150)
