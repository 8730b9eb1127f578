"""Tuzson's and Veres's models against the published output of their programs, through a spec."""

import json
from pathlib import Path

import pytest

import geomgen

DATA = Path(__file__).parents[1] / "data"
TUZSON, VERES = (
    json.loads((DATA / f"{name}_cases.json").read_text())["cases"] for name in ("tuzson", "veres")
)


def predicted(spec, model, points):
    flows = [f"{flow} m3/h" for flow, *_ in points]
    return geomgen.curve(spec, model=model, at=flows).to_dict()["points"]


def tuzson_spec(given):
    def inches(*keys):
        return {key: f"{given[key + '_in']} in" for key in keys}

    return {
        "duty": {"flow": given["best_flow_m3_h"] / 3600, "head": 30, "speed": given["speed_rpm"]},
        "impeller": inches("outlet_diameter", "outlet_width", "eye_diameter", "shaft_diameter")
        | {
            "blades": given["blades"],
            "inlet_angle": given["inlet_angle_deg"],
            "outlet_angle": given["outlet_angle_deg"],
        },
        "casing": {
            "kind": "diffuser",
            "cutwater_diameter": f"{given['diffuser_diameter_in']} in",
            "width": f"{given['diffuser_width_in']} in",
            "vanes": given["vanes"],
            "vane_angle": given["vane_angle_deg"],
        },
        "tuzson": {key.lower(): given[key] for key in ("CDF", "CRE", "CSF", "CIN", "CVD")},
    }


@pytest.mark.parametrize("case", TUZSON)
def test_tuzsons_diffuser_tables_are_reproduced(case):
    points = predicted(tuzson_spec(case["input"]), "tuzson", case["points"])
    _, heads, efficiencies = zip(*case["points"], strict=True)
    assert [point["head_m"] for point in points] == pytest.approx(heads, abs=0.02)
    assert [100 * point["efficiency"] for point in points] == pytest.approx(efficiencies, abs=0.2)


@pytest.mark.parametrize("case", VERES)
def test_veress_tables_are_reproduced(case):
    given = case["input"]
    lengths = ("eye_diameter", "outlet_diameter", "outlet_width", "blade_thickness")
    spec = {
        "duty": {"flow": given["best_flow_m3_h"] / 3600, "head": 50, "speed": given["speed_rpm"]},
        "impeller": {key: given[f"{key}_m"] for key in lengths}
        | {key: given[f"{key}_deg"] for key in ("inlet_angle", "outlet_angle")}
        | {"blades": given["blades"]},
        "casing": {
            "cutwater_diameter": given["diffuser_diameter_m"],
            "throat_area": given["throat_area_m2"],
        },
    }
    points = predicted(spec, "veres", case["points"])
    _, heads, efficiencies = zip(*case["points"], strict=True)
    assert [point["head_m"] for point in points] == pytest.approx(heads, abs=0.02)
    assert [point["efficiency"] for point in points] == pytest.approx(efficiencies, abs=0.002)


def test_a_free_eye_is_for_curves_only():
    with pytest.raises(geomgen.InputError, match="`geomgen curve` only"):
        geomgen.size(tuzson_spec(TUZSON[0]["input"]))


@pytest.mark.parametrize(("model", "key"), [("tuzson", "cvd"), ("veres", "casing_loss")])
def test_a_models_coefficient_is_set_in_the_spec_and_its_limits_are_told(model, key):
    duty = {"flow": "200 m3/h", "head": "30 m", "speed": 1450, "at": ["200 m3/h"], "model": model}
    usual = geomgen.curve(**duty).to_dict()
    lossy = geomgen.curve(**duty, overrides={f"{model}.{key}": 1}).to_dict()
    assert usual["points"][0]["head_m"] == pytest.approx(30, rel=0.15)
    assert lossy["points"][0]["head_m"] < usual["points"][0]["head_m"] - 0.5
    assert any(model in note.lower() for note in usual["notes"])
