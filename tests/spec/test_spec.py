"""A spec is read from files and mappings, refused with a mend, and written back."""

import re
import tomllib

import numpy as np
import pytest
from pydantic import ValidationError

from geomgen import InputError, template, template_names
from geomgen.design.loading import load_spec
from geomgen.spec.files import LARGEST_FILE
from geomgen.spec.keys import flatten, rules
from geomgen.spec.write import rewrite, to_toml

DUTY = {"duty": {"flow": "200 m3/h", "head": "30 m"}}
TEXT = '# Kühlwasser\n[duty]\nflow = "200 m³/h"\nhead = "30 m"\n[fluid]\ntemperature = "60 °C"\n'


def refusal(*source, **arguments):
    with pytest.raises(InputError) as caught:
        load_spec(*source, **arguments)
    return str(caught.value)


@pytest.mark.parametrize(
    ("temperature", "density", "viscosity", "vapour_pressure"),
    [
        ("20 °C", 998.2, 1.003e-6, 2339),
        ("80 °C", 971.8, 0.364e-6, 47414),
        ("150 °C", 917.0, 0.199e-6, 476160),
    ],
)
def test_water_follows_the_steam_tables(temperature, density, viscosity, vapour_pressure):
    fluid = load_spec(DUTY, overrides={"fluid.temperature": temperature}).fluid
    assert fluid.density == pytest.approx(density, abs=0.1)
    assert fluid.viscosity == pytest.approx(viscosity, abs=1e-9)
    assert fluid.vapour_pressure == pytest.approx(vapour_pressure, rel=2e-4)


def test_below_freezing_the_liquid_must_be_described():
    cold = {"temperature": "-20 °C"}
    assert "give fluid.density" in refusal(DUTY | {"fluid": cold})
    glycol = cold | {"density": "1080 kg/m3", "viscosity": "20 cP", "vapour_pressure": "0.1 kPa"}
    assert load_spec(DUTY | {"fluid": glycol}).fluid.density == 1080


def test_python_numbers_are_si_and_numbers_in_a_file_need_a_unit(tmp_path):
    assert load_spec(flow=np.float64(200 / 3600), head=30) == load_spec(DUTY)
    path = tmp_path / "pump.toml"
    path.write_text("[duty]\nflow = 0.05\nhead = 30\nspeed = 1450\n")
    assert re.findall(r"(\S+) = \S+: the unit is missing", refusal(path)) == [
        "duty.flow",
        "duty.head",
    ]
    assert load_spec(path, flow=0.05, head="30 m").duty.speed == 1450


def test_a_spec_cannot_be_changed():
    with pytest.raises(ValidationError, match="frozen"):
        load_spec(DUTY).duty.flow = 1


@pytest.mark.parametrize("release", [None, "auto"])
def test_an_override_can_release_a_pin(release):
    pinned = DUTY | {"impeller": {"blades": 5}}
    assert load_spec(pinned, overrides={"impeller.blades": release}) == load_spec(DUTY)


@pytest.mark.parametrize(
    ("key", "value", "mend"),
    [
        ("impeller.outlet_diamter", "3 mm", "did you mean outlet_diameter?"),
        ("fluid.vapor_pressure", "3 kPa", "did you mean vapour_pressure?"),
        ("casing.blades", 5, "did you mean impeller.blades?"),
        ("blades", 5, "did you mean impeller.blades?"),
        ("impeler.blades", 5, "did you mean impeller?"),
        ("casing.section", "trapezium", "did you mean trapezoid?"),
        ("duty.rotation", 1, "choose from ccw, cw"),
        ("impeller.blades", 25, "from 1 to 24"),
        ("impeller.blades", 5.5, "whole number"),
        ("impeller.blades", True, "whole number"),
        ("duty.head", True, "as text with its unit"),
        ("duty.head", [30, "m"], "as text with its unit"),
        ("duty.head", float("inf"), "not a finite"),
        ("duty.head", None, 'give --head "30 m"'),
        ("duty.mains_frequency", 55, "50 or 60"),
        ("impeller.outlet_width", 0, "zero"),
        ("casing.flange_rating", "PN150", "Class 125, 150"),
        ("manufacturing.material", "pla", "set manufacturing.process to fdm"),
        ("name", "a\x1b[2Jb", "printable"),
        ("impeller.kind", "vertex", "did you mean vortex"),
    ],
)
def test_a_refusal_names_the_field_and_the_mend(key, value, mend):
    message = refusal(DUTY, overrides={key: value})
    assert key.partition(".")[0] in message
    assert mend in message
    assert message.isprintable()


def test_choices_are_read_however_they_are_spelt():
    overrides = {
        "manufacturing.material": "Gray Iron",
        "impeller.method": "Gülich",
        "impeller.blade_shape": "circular_arc",
        "impeller.fillet_radius": "0 mm",
        "duty.rotation": "Clockwise",
        "duty.mains_frequency": "60 Hz",
    }
    spec = load_spec(DUTY, overrides=overrides)
    assert spec.manufacturing.material == "grey-iron"
    assert (spec.impeller.blade_shape, spec.impeller.fillet_radius) == ("circular-arc", 0)
    assert (spec.duty.rotation, spec.duty.mains_frequency) == ("cw", 60)


def test_a_flange_rating_implies_its_standard():
    for written, expected in [("PN16", ("en-1092", 16)), ("Class 150", ("asme-b16.5", 150))]:
        casing = load_spec(DUTY | {"casing": {"flange_rating": written}}).casing
        assert (casing.flange_standard, casing.flange_rating) == expected
    mixed = {"casing": {"flange_rating": 16, "flange_standard": "ASME B16.5"}}
    assert "belongs to en-1092" in refusal(DUTY | mixed)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_a_file_reads_the_same_however_it_is_saved(tmp_path, encoding, newline):
    path = tmp_path / "pump.toml"
    path.write_bytes(TEXT.replace("\n", newline).encode(encoding))
    assert load_spec(path) == load_spec(tomllib.loads(TEXT))


def test_pasted_spaces_and_a_line_in_another_encoding_change_nothing(tmp_path):
    path = tmp_path / "pump.toml"
    path.write_bytes("# Größe\n".encode("cp1252") + TEXT.replace(" = ", " =\xa0").encode())
    assert load_spec(path) == load_spec(tomllib.loads(TEXT))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "duty.flow is missing"),
        (b"[duty]\nflow = 200 m3/h\n", "line 2"),
        ("[duty]\nflow = “200 m3/h”\n".encode(), "straight quotes"),
        (b"[duty]\n[duty]\n", "each section once"),
        (b"[[duty]]\n", "duty is a section"),
        (b"[dutty]\n", "did you mean duty?"),
        (b"PK\x03\x04\x00\x00", "not a text file"),
        (b"a = " + b"[" * 5000, "not valid TOML"),
        (b"#" * (LARGEST_FILE + 1), "256 KiB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_refused_with_its_cause(tmp_path, content, cause):
    (tmp_path / "pump.toml").write_bytes(content)
    assert cause in refusal(tmp_path / "pump.toml")


def test_a_folder_or_a_missing_file_is_refused(tmp_path):
    assert "is a folder" in refusal(tmp_path)
    assert "no such file" in refusal(tmp_path / "absent.toml")


def test_a_written_spec_loads_to_the_same_values_in_the_same_units(tmp_path):
    overrides = {"name": 'P-1 "A"', "impeller.outlet_diameter": 0.1 + 0.2, "impeller.blades": "5"}
    spec = load_spec(flow="880 gpm", head="2,9 bar", overrides=overrides)
    path = tmp_path / "spec.toml"
    path.write_text(to_toml(spec, 1475.0), encoding="utf-8")
    assert load_spec(path) == load_spec(
        flow="880 gpm", head="2,9 bar", speed=1475, overrides=overrides
    )
    assert 'flow = "880 gpm"' in path.read_text(encoding="utf-8")


@pytest.mark.parametrize("name", template_names())
def test_a_template_is_valid_with_every_commented_key_in_use(name):
    uncommented = re.sub(r"(?m)^# (\w+ = )", r"\1", template(name))
    assert load_spec(tomllib.loads(uncommented)).name == name
    assert template(name).isascii()


def test_the_templates_show_every_key_that_needs_no_other_setting():
    shown = set()
    for name in template_names():
        shown |= set(flatten(tomllib.loads(re.sub(r"(?m)^# (\w+ = )", r"\1", template(name)))))
    apart = (
        "tuzson.",
        "veres.",
        "recorded.",
        "material.",
        "casing.vane_angle",
        "impeller.shutoff_rise",
    )
    assert shown == {key for key in rules() if not key.startswith(apart)}


@pytest.mark.parametrize("name", template_names())
def test_a_changed_template_keeps_its_comments(name):
    changes = {
        "duty.flow": "3 L/s",
        "duty.speed": None,
        "casing.wall_thickness": "20 mm",
        "name": "mine",
    }
    expected = load_spec(tomllib.loads(template(name)), overrides=changes)
    text = rewrite(template(name), changes, expected)
    assert load_spec(tomllib.loads(text)) == expected
    assert text.splitlines()[0] == template(name).splitlines()[0]


def test_a_misspelt_template_gets_a_suggestion():
    with pytest.raises(InputError, match="did you mean end-suction"):
        template("endsuction")
