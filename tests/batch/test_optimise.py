"""The search for a better pump."""

import pytest
from typer.testing import CliRunner

import geomgen
from geomgen.cli.commands import app

DUTY = {"flow": "300 m3/h", "head": "25 m", "speed": 1450}


@pytest.mark.parametrize(
    ("goal", "key", "sign"),
    [
        ("npsh", "performance.npsh_required_m", 1),
        pytest.param("efficiency", "performance.efficiency", -1, marks=pytest.mark.slow),
        pytest.param("diameter", "impeller.outlet_diameter_m", 1, marks=pytest.mark.slow),
    ],
)
def test_the_winning_spec_is_better_and_passes_every_check(tmp_path, goal, key, sign):
    pins = {"impeller.shaft_diameter": "40 mm"}
    result = geomgen.optimise(**DUTY, overrides=pins, goal=goal, designs=60, folder=tmp_path)
    winner, (section, name) = geomgen.size(tmp_path / "spec.toml"), key.split(".")
    found, usual = (
        d.to_dict()[section][name] for d in (winner, geomgen.size(**DUTY, overrides=pins))
    )
    assert sign * found < sign * usual
    assert found == pytest.approx(result["best"][key], rel=1e-9)
    assert {check.status for check in winner.checks} == {"pass"}
    assert winner.to_dict()["performance"]["head_m"] == pytest.approx(25, rel=0.01)
    assert winner.to_dict()["impeller"]["shaft_diameter_m"] == 0.04
    for column, (low, high) in result["ranges"].items():
        assert 0.999 * low <= result["best"][column] <= 1.001 * high
    assert len(result["tradeoff"]) > 1
    assert "winner" in (tmp_path / "tradeoff.svg").read_text()


@pytest.mark.slow
def test_a_duty_that_no_design_can_meet_writes_nothing(tmp_path):
    duty = ["--flow", "300 m3/h", "--head", "25 m", "--speed", "1450", "--designs", "40"]
    dry = ["--set", "duty.npsh_available=0.5 m", "-o", str(tmp_path / "out")]
    result = CliRunner().invoke(app, ["optimise", *duty, *dry])
    assert (result.exit_code, "npsh_margin" in result.stderr) == (1, True)
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"goal": "eficiency"}, "did you mean efficiency"),
        ({"designs": 3}, "--designs 3"),
        ({"goal": "diameter", "overrides": {"impeller.outlet_diameter": 0.3}}, "release"),
    ],
)
def test_bad_options_are_refused(tmp_path, arguments, cause):
    with pytest.raises(geomgen.InputError, match=cause):
        geomgen.optimise(**DUTY, folder=tmp_path, **arguments)
