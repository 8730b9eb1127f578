"""The checks of the finished parts miss on thin walls, and their advice mends them."""

import pytest
from advice_rows import PARTS
from following import changes, keys, mends, named, sized

import geomgen
from geomgen.export.walls import Wall, wall_check

# Two lines of this nozzle are thicker than the thinnest wall of any part.
WIDE_NOZZLE = keys(manufacturing__process="fdm", manufacturing__nozzle_width=0.005)
SMALL = {
    "printed": {},
    "double-suction": keys(duty__flow=0.008, duty__head=8, duty__speed=2900, casing__kind="volute"),
    "diffuser": keys(duty__flow=0.005, duty__head=10, duty__speed=2900),
    "axial": keys(duty__flow=0.02, duty__head=1.2, duty__speed=1800, casing__bend=False),
}
CASES = [(template, part) for template, parts in PARTS.items() for part in parts]


def rejudged(template, pins, part, wall):
    """Check a wall that is already measured. A printer's nozzle changes no shape."""
    return wall_check(sized(template, pins), part, part.startswith("impeller"), wall)


def assert_mended_by_a_finer_nozzle(template, part, wall):
    pins = SMALL[template] | WIDE_NOZZLE
    check = rejudged(template, pins, part, wall)
    assert (check.name, check.status) == (f"{part}_least_wall", "fail")
    (mend,) = mends(check.advice)
    assert [key for _, key, _ in mend] == ["manufacturing.nozzle_width"]
    finer = pins | changes(sized(template, pins), mend, {})
    assert rejudged(template, finer, part, wall).status == "pass"


@pytest.mark.parametrize(("template", "part"), CASES)
def test_a_given_wall_passes_with_the_nozzle_that_is_advised(template, part):
    assert_mended_by_a_finer_nozzle(template, part, Wall(0.001239, (0.01, 0, 0)))


@pytest.mark.slow
@pytest.mark.parametrize("template", PARTS)
def test_the_measured_walls_pass_with_the_nozzle_that_is_advised(template, tmp_path):
    build = geomgen.build(sized(template, SMALL[template] | WIDE_NOZZLE), tmp_path)
    for part in PARTS[template]:
        check = named(build.checks, f"{part}_least_wall")
        assert check.status == "fail"
        assert_mended_by_a_finer_nozzle(template, part, Wall(check.value, (0.01, 0, 0)))


@pytest.mark.slow
def test_thin_pins_are_released_and_a_small_model_is_enlarged(tmp_path):
    def built(pins, folder):
        return geomgen.build(sized("printed", pins), tmp_path / folder).checks

    def followed(pins, check):
        return pins | changes(sized("printed", pins), mends(check.advice)[0], {})

    thin = keys(shroud_thickness=0.0005, casing__wall_thickness=0.0005)
    thin |= keys(manufacturing__model_scale=0.2)
    names = ("impeller_least_wall", "volute_least_wall")
    before, pins = built(thin, "thin"), thin
    for name in names:
        assert named(before, name).status == "fail"
        pins = followed(pins, named(before, name))
    after = built(pins, "released")
    assert [named(after, name).status for name in names] == ["pass", "pass"]

    model = named(after, "model_least_wall")
    assert model.status == "warn"
    assert named(built(followed(pins, model), "larger"), "model_least_wall").status == "pass"
