"""Every check can miss its range, and its advice mends it."""

import pytest
from advice_rows import HIGH, LOW, ROWS
from following import changes, keys, mends, miss, named, sized


def follow(row, mend):
    """Return the row's check after one mend. A refusal is raised."""
    design = sized(row.template, row.pins, row.altered)
    values = row.further | ({} if row.to is None else {row.key: row.to})
    pins = row.pins | changes(design, mend, values)
    return named(sized(row.template, pins, row.altered).checks, row.check)


def missed(row):
    return named(sized(row.template, row.pins, row.altered).checks, row.check)


def cases():
    """Return the rows. Of those for one check and side, all but one are left to the slow run."""
    found, seen = [], set()
    for row in sorted(ROWS, key=lambda row: row.template.endswith(".json")):
        marks = [pytest.mark.slow] if (row.check, row.side) in seen else []
        found.append(pytest.param(row, id=str(row), marks=marks))
        seen.add((row.check, row.side))
    return found


@pytest.mark.parametrize("row", cases())
def test_the_check_misses_and_its_first_mend_makes_it_pass(row):
    check = missed(row)
    side = LOW if check.low is not None and check.value < check.low else HIGH
    assert (check.status, side) == (row.status, row.side)
    first = mends(check.advice)[0]
    assert row.key in [key for _, key, _ in first]
    assert miss(follow(row, first)) == 0


@pytest.mark.parametrize("row", cases())
def test_each_further_mend_moves_the_value_towards_its_range(row):
    check = missed(row)
    further = mends(check.advice)[1:]
    assert miss(check) > 0
    assert [mend for mend in further if miss(follow(row, mend)) > 0.999 * miss(check)] == []


def test_advice_leaves_out_a_key_that_the_blade_shape_does_not_take():
    pins = keys(blades=6, inlet_angle=35, blade_shape="circular-arc")
    advice = named(sized("end-suction", pins).checks, "blade_loading").advice
    assert advice == "The blades are overloaded: raise impeller.blades."


def test_advice_does_not_offer_stages_to_a_pump_for_solids():
    pins = keys(duty__head=180, duty__flow=0.06, duty__speed=2900)
    pins |= keys(manufacturing__material="grey-iron")
    check = named(sized("vortex", pins).checks, "tip_speed")
    assert [key for ((_, key, _),) in mends(check.advice)] == ["manufacturing.material"]


def test_another_process_comes_with_the_release_of_what_it_rules_out():
    pins = keys(
        shroud_thickness=0.002, manufacturing__material="grey-iron", manufacturing__pattern=True
    )
    design = sized("vortex", pins)
    other = mends(named(design.checks, "shroud_thickness_rim").advice)[-1]
    assert other == [
        ("set", "manufacturing.process", "investment-casting"),
        ("release", "manufacturing.material", None),
    ]
    mended = sized("vortex", pins | changes(design, other, {}))
    assert named(mended.checks, "shroud_thickness_rim").status == "pass"


def test_advice_does_not_ask_to_release_what_is_not_pinned():
    check = named(sized("end-suction", keys(method="tuzson")).checks, "area_unevenness")
    assert check.status == "warn"
    assert mends(check.advice) == []
