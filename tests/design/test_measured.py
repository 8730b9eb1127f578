"""Measured curves: reading them, comparing with them, and calibrating on them."""

import numpy as np
import pytest

import geomgen
from geomgen.spec.measured import read_measurement

FILES = {
    "plain": "Flow (m3/h),Head (m),Efficiency (%)\n0,35.5,0\n1200,30.25,78.5\n",
    "german": "Prüfstand 3;;\nQ und H gemessen;;\n\nFörderstrom Q [m³/h];Förderhöhe H [m];η [%]\n"
    "0;35,5;0\n1.200;30,25;78,5\n;;\nEnde;;\n",
    "units below": "Q\tH\teta\nm3/h\tm\t-\n1200\t30.25\t0.785\n0\t35.5\t0\n",
    "units in cells": 'sep=,\nNo,flow,head,eff\n1,0 m3/h,35.5 m,0%\n2,"1,200 m3/h",30.25 m,78.5%\n',
    "us": "Capacity in gpm;TDH, ft;Efficiency\n0;116.470;0\n5283.44;99.245;78.5\n",
    "pressure": "Q / l/s;Δp (kPa);Efficiency %;P suction\n0;348.136;0;1\n333.333;296.651;78.5;1\n",
}


def read(folder, text, encoding="utf-8"):
    (folder / "test.csv").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    return read_measurement(folder / "test.csv", 1000)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
@pytest.mark.parametrize("name", FILES)
def test_a_curve_is_read_as_spreadsheets_save_it(tmp_path, name, encoding):
    measured = read(tmp_path, FILES[name], encoding)
    assert measured.flow * 3600 == pytest.approx([0, 1200], rel=1e-5)
    assert measured.values["head"] == pytest.approx([35.5, 30.25], rel=1e-5)
    assert measured.values["efficiency"] == pytest.approx([0, 0.785])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "no row names a flow and a head"),
        ("Q,H\n1,2\n", r'line 2, "Q" = "1": the unit is missing'),
        ("Q (m3/h),H (kg)\n1,2\n", "not a head"),
        ("Q (m3/h);H (m)\n1,200;30\n", "decimal one or one of thousands"),
        ("Q (m3/h),H (m)\n10,30,5\n", "line 2 has more cells"),
        ("Q (m3/h),H (m)\n10,30\n20,3O\n", r"line 3"),
        ("Q (m3/h),H (m)\n-10,30\n", "negative"),
        ("Q (m3/h),H (m)\n,30\n", "no flow"),
        ("Q (m3/h),H (m)\n", "no row with a flow and a head"),
        ("Q (m3/h),H (m),Head (ft)\n1,2,3\n", "keep one of them"),
        ("Q (m3/h),H (m),eta (%)\n1,2,130\n", "above 100 %"),
    ],
)
def test_what_cannot_be_read_is_refused_with_its_place(tmp_path, text, cause):
    with pytest.raises(geomgen.InputError, match=cause):
        read(tmp_path, text)


def test_errors_are_predicted_less_measured_and_gaps_stay_gaps(existing, tmp_path):
    (tmp_path / "test.csv").write_text("Q (m3/h);H (m);P (kW)\n0;;9\n200;29,0;\n")
    measured = geomgen.curve(**existing(), measured=tmp_path / "test.csv").to_dict()["measured"]
    assert measured["points"][0]["errors"]["head_m"] is None
    assert measured["mean_errors"]["head_m"] == pytest.approx(1, abs=0.1)
    assert measured["points"][1]["errors"]["head_m"] > 0


@pytest.mark.parametrize(
    ("model", "truth"),
    [
        ("default", {"losses.head_factor": 0.93, "losses.power_factor": 1.3}),
        ("tuzson", {"tuzson.cin": 0.5, "tuzson.cvd": 0.3, "tuzson.cdf": 0.007}),
    ],
)  # fmt: skip
def test_a_calibration_finds_the_pump_again_and_its_result_works_in_a_spec(
    existing, tmp_path, model, truth
):
    flows = np.linspace(0.2, 1.2, 11) * 200 / 3600
    real = geomgen.curve(**existing(truth), model=model, at=flows)
    path = tmp_path / "test.csv"
    path.write_text(real.to_csv())
    fitted = geomgen.curve(**existing(), model=model, measured=path, calibrate=True)
    fitted.plot(tmp_path / "fit.svg")
    assert "measured; mean error" in (tmp_path / "fit.svg").read_text(encoding="utf-8")
    found = fitted.to_dict()["calibration"]
    assert found["mean_errors_before"]["head_m"] > 0.8
    pasted = {f"{found['section']}.{key}": value for key, value in found["coefficients"].items()}
    errors = geomgen.curve(**existing(pasted), model=model, measured=path).to_dict()["measured"]
    assert errors["mean_errors"]["head_m"] < 0.1
    assert errors["mean_errors"]["efficiency"] < 0.003
