"""Properties that hold for any duty. The examples are seeded, so every run draws the same."""

import json
import math

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import geomgen
from hydraulics.duty import Duty
from hydraulics.impeller import Request
from hydraulics.sizing import METHODS


def seeded(examples):
    return settings(
        derandomize=True,
        database=None,
        deadline=None,
        max_examples=examples,
        phases=[Phase.generate],
    )


@st.composite
def duties(draw):
    nq = draw(st.floats(10, 59))
    flow, head = 10 ** draw(st.floats(1.3, 3.2)) / 3600, draw(st.floats(8, 90))
    return {"flow": flow, "head": head, "speed": nq * head**0.75 / math.sqrt(flow)}


methods = st.sampled_from(list(METHODS))


@seeded(14)
@given(duties(), methods, st.sampled_from(["default", "tuzson", "veres"]), st.floats(-0.5, 2.3))
def test_results_are_finite_and_physical(duty, method, model, log_viscosity):
    overrides = {"impeller.method": method, "fluid.viscosity": 10 ** (log_viscosity - 6)}
    record = geomgen.size(**duty, overrides=overrides).to_dict()
    curve = geomgen.curve(**duty, overrides=overrides, model=model).to_dict()
    json.dumps([record, curve], allow_nan=False)
    assert record["performance"]["head_m"] == pytest.approx(duty["head"], rel=0.002)
    for point in curve["points"]:
        assert 0 <= point["efficiency"] < 1
        assert min(point["head_m"], point["shaft_power_w"], point["npsh_required_m"]) > 0


@seeded(200)
@given(duties(), methods, st.floats(0.5, 2))
def test_every_method_scales_its_pump_with_a_similar_duty(duty, method, size):
    """The flow is kept, as the statistical efficiencies depend on it."""
    duties = Duty(**duty), Duty(duty["flow"], duty["head"] / size**4, duty["speed"] / size**3)
    hubs = [0.2 * (d.flow / d.omega) ** (1 / 3) for d in duties]
    one, other = (
        METHODS[method](Request(d, h / 1.35, h)) for d, h in zip(duties, hubs, strict=True)
    )
    assert other.blades == one.blades
    assert other.outlet_diameter == pytest.approx(size * one.outlet_diameter)
    assert other.outlet_width == pytest.approx(size * one.outlet_width)


@seeded(8)
@given(st.floats(0.7, 3), st.floats(0.6, 1.6), st.floats(0.3, 1.2))
def test_a_scaled_pump_follows_the_similarity_laws(existing, size, speed, share):
    arguments = existing()
    powers = {"casing.throat_area": 2, "impeller.blades": 0}
    scaled = {
        key: value * size ** powers.get(key, 0 if key.endswith("angle") else 1)
        for key, value in arguments["overrides"].items()
    }
    scaled["impeller.hub_diameter"] *= 1.05  # standard keyways do not scale
    flow = arguments["flow"] * speed * size**3
    similar = existing(scaled, flow=flow, head=30 * (speed * size) ** 2, speed=1450 * speed)
    model = geomgen.curve(**arguments, at=[share * arguments["flow"]]).to_dict()["points"][0]
    point = geomgen.curve(**similar, at=[share * flow]).to_dict()["points"][0]
    # The work is similar, but a larger pump loses less of it.
    assert point["head_m"] == pytest.approx(model["head_m"] * (speed * size) ** 2, rel=0.07)
    assert point["euler_head_m"] == pytest.approx(
        model["euler_head_m"] * (speed * size) ** 2, 0.015
    )


@seeded(8)
@given(duties(), methods)
def test_si_and_us_input_give_the_same_pump(duty, method):
    us = {
        "flow": f"{duty['flow'] * 60 / 0.003785411784!r} gpm",
        "head": f"{duty['head'] / 0.3048!r} ft",
        "speed": duty["speed"],
    }
    first, second = (
        geomgen.size(**d, overrides={"impeller.method": method, "fluid.temperature": t}).to_dict()
        for d, t in ((duty, "50 °C"), (us, "122 °F"))
    )
    for section in ("impeller", "casing", "performance", "loads"):
        numbers = {k: v for k, v in first[section].items() if isinstance(v, float)}
        assert {key: second[section][key] for key in numbers} == pytest.approx(numbers, rel=1e-4)
