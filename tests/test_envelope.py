"""A small seeded sample of the envelope. `benchmarks/envelope.py` runs all of it."""

import json
import shutil

import envelope
import pytest
import soundness


@pytest.mark.parametrize(
    "seed",
    [0, 8, 146, 298, *(pytest.param(s, marks=pytest.mark.slow) for s in (15, 129, 149, 201))],
)
def test_a_drawn_spec_gives_sound_solids(seed):
    assert envelope.trial(seed, pinned=False, crossings=False)[:2] == ("sound", "")


@pytest.mark.parametrize(
    ("section", "key", "value", "fault"),
    [
        ("duty", "rotation", "cw", "lean the wrong way"),
        ("impeller", "blades", 9, "blades, not 9"),
        ("impeller", "outlet_diameter_m", 0.3, "across, not 300"),
    ],
)
def test_the_measurement_finds_a_wrong_pump(built, tmp_path, section, key, value, fault):
    pump = built("end-suction")
    shutil.copytree(pump.path, tmp_path / "pump")
    pump.design[section][key] = value
    (tmp_path / "pump" / "design.json").write_text(json.dumps(pump.design))
    assert fault in " ".join(soundness.faults(tmp_path / "pump", crossings=False))
