"""A kind is its module and a line in a table, a part is an object, and an error has its fields."""

import ast
import importlib
import pickle
import re
import tomllib
from pathlib import Path

import pytest
from released import DUTY, close

import geomgen
from geomgen.pumps import compatibility
from geomgen.pumps.casings import CASINGS
from geomgen.pumps.impellers import IMPELLERS
from geomgen.spec.keys import rules

ROOT = Path(__file__).parents[2]
TEMPLATES = [tomllib.loads(geomgen.template(name)) for name in geomgen.template_names()]


@pytest.fixture
def new_kinds(monkeypatch):
    """Enter the two kinds of the architecture page in their tables."""
    page, names = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8"), {}
    for example in re.findall(r"```python\n(.*?)```", page, re.DOTALL):
        exec(example, names)
    monkeypatch.setitem(IMPELLERS, "slurry", names["Slurry"])
    monkeypatch.setitem(CASINGS, "wide-gap", names["WideGap"])
    importlib.reload(compatibility)  # it reads the tables once
    yield
    monkeypatch.undo()
    importlib.reload(compatibility)


def test_a_new_kind_needs_only_its_line_in_a_table(new_kinds):
    kinds = {"impeller.kind": "slurry", "casing.kind": "wide-gap"}
    design = geomgen.size(**DUTY, overrides=kinds)
    impeller, casing = design.to_dict()["impeller"], design.to_dict()["casing"]
    assert (impeller["kind"], casing["kind"]) == ("slurry", "wide-gap")
    assert impeller["blade_thickness_m"] == pytest.approx(
        0.035 * impeller["outlet_diameter_m"], rel=0.05
    )
    assert casing["cutwater_diameter_m"] == pytest.approx(1.25 * impeller["outlet_diameter_m"])
    assert list(geomgen.make_solids(design)) == ["impeller", "volute", "cover"]
    assert geomgen.size(design.to_dict()).to_dict()["casing"] == close(casing)
    with pytest.raises(geomgen.InputError, match=r"balance_holes .* applies only where"):
        geomgen.size(**DUTY, overrides=kinds | {"impeller.balance_holes": True})


def test_every_kind_has_a_template():
    pumps = [geomgen.size(template).pump for template in TEMPLATES]
    assert {pump.spec.impeller.kind for pump in pumps} == set(IMPELLERS)
    assert {pump.spec.casing.kind for pump in pumps} == set(CASINGS)
    for pump in pumps:
        touches = {(part.name, other) for part in pump.parts for other in part.touches}
        assert touches == {(b, a) for a, b in touches}
        assert {a for a, _ in touches} == {part.name for part in pump.parts}
        assert [part.name for part in pump.parts if part.rotates] == ["impeller"]


def test_a_refusal_carries_its_keys_value_limit_and_mend_also_between_processes():
    with pytest.raises(geomgen.InputError) as raised:
        geomgen.size(**DUTY, overrides={"casing.wall_thickness": "200 mm"})
    error = pickle.loads(pickle.dumps(raised.value))
    diameter = geomgen.size(**DUTY).pump.diameter
    assert (error.keys, error.value) == (("casing.wall_thickness", "casing.material"), 0.2)
    assert error.limit == pytest.approx((0.002 * diameter, 0.3 * diameter))
    assert str(error) == str(raised.value) == f"{error.cause}; {error.mend}"


def test_each_fault_of_a_spec_is_an_error_of_its_own():
    with pytest.raises(geomgen.InputError) as raised:
        geomgen.size(flow="-1 m3/h", overrides={"impeller.blades": 99})
    faults = {fault.keys[0]: fault.limit for fault in raised.value.faults}
    assert faults == {
        "duty.flow": pytest.approx((0.01 / 3600, 100)),
        "duty.head": None,
        "impeller.blades": (1, 24),
    }


def test_every_refusal_in_the_source_lists_the_keys_that_its_text_names():
    lacking = []
    for path in (*ROOT.glob("geomgen/**/*.py"), *ROOT.glob("hydraulics/**/*.py")):
        for call in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(call, ast.Call) and ast.unparse(call.func) in (
                "InputError",
                "SizingError",
            ):
                texts = (
                    n.value for a in call.args for n in ast.walk(a) if isinstance(n, ast.Constant)
                )
                named = set(re.findall(r"\w+\.\w+", " ".join(map(str, texts)))) & set(rules())
                listed = " ".join(ast.unparse(k.value) for k in call.keywords if k.arg == "keys")
                lacking += [f"{path.name}: {key}" for key in named if key not in listed]
    assert lacking == []
