"""An output folder gets all of a build or none, and the user's files are never touched."""

import errno
import signal
from pathlib import Path

import pytest

from geomgen import BuildError, InputError
from geomgen.export.folder import RECORD, claim, default_folder, staged


def write(folder, /, **files):
    with staged(folder) as stage:
        for name, text in files.items():
            (stage / name).write_text(text)


def contents(folder):
    return {path.name: path.read_text() for path in folder.iterdir()}


def at_rename(monkeypatch, number, action):
    """Do something just before the rename of this number."""
    replace, calls = Path.replace, []

    def counted(source, target):
        calls.append(source)
        if len(calls) == number:
            action()
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", counted)


def test_a_build_replaces_its_own_files_and_leaves_the_others(tmp_path):
    write(tmp_path, a="1", stale="1", edited="1")
    (tmp_path / "notes").write_text("mine")
    (tmp_path / "edited").write_text("mine")
    write(tmp_path, a="2")
    found = contents(tmp_path)
    del found[RECORD]
    assert found == {"a": "2", "notes": "mine", "edited": "mine"}


@pytest.mark.parametrize("name", ["edited", "foreign", "link", "folder"])
def test_a_file_that_is_not_as_geomgen_wrote_it_is_not_overwritten(tmp_path, name):
    write(tmp_path, edited="1")
    (tmp_path / "edited").write_text("mine")
    (tmp_path / "foreign").write_text("mine")
    (tmp_path / "link").symlink_to("nowhere")
    (tmp_path / "folder").mkdir()
    with pytest.raises(InputError, match=f"would overwrite {name}"):
        write(tmp_path, **{name: "2"})
    assert (tmp_path / "edited").read_text() == (tmp_path / "foreign").read_text() == "mine"


@pytest.mark.parametrize("error", [BuildError, KeyboardInterrupt, SystemExit])
def test_a_failure_while_writing_leaves_everything_as_it_was(tmp_path, error):
    write(tmp_path, a="1")
    before = contents(tmp_path)
    for folder in (tmp_path, tmp_path / "new" / "deeper"):
        with pytest.raises(error), staged(folder) as stage:
            (stage / "a").write_text("2")
            raise error
    assert contents(tmp_path) == before


@pytest.mark.parametrize("rename", range(1, 8))
def test_a_failure_at_any_rename_is_rolled_back(tmp_path, monkeypatch, rename):
    def fail():
        raise OSError(errno.EACCES, "Permission denied")

    write(tmp_path, a="1", b="1")
    before = contents(tmp_path)
    at_rename(monkeypatch, rename, fail)
    with pytest.raises(BuildError, match="Permission denied"):
        write(tmp_path, a="2", b="2", c="2")
    assert contents(tmp_path) == before


def test_ctrl_c_between_renames_waits_until_the_set_is_whole(tmp_path, monkeypatch):
    write(tmp_path, a="1", b="1")
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    at_rename(monkeypatch, 4, lambda: signal.raise_signal(signal.SIGINT))
    try:
        with pytest.raises(KeyboardInterrupt):
            write(tmp_path, a="2", b="2")
    finally:
        signal.signal(signal.SIGINT, previous)
    found = contents(tmp_path)
    del found[RECORD]
    assert found == {"a": "2", "b": "2"}


def test_a_file_in_place_of_the_folder_is_refused(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(InputError, match="is not a folder"):
        claim(tmp_path / "file" / "pump", [])


@pytest.mark.parametrize("record", ["", "[]", '{"files": {"../a": ["0"]}}', '{"files": {"a": 1}}'])
def test_a_damaged_record_is_refused(tmp_path, record):
    (tmp_path / RECORD).write_text(record)
    with pytest.raises(InputError, match="not a record"):
        claim(tmp_path, [])


@pytest.mark.parametrize("name", ["..", "/etc/pump", "a\\b", "NUL", "泵" * 80, "?"])
def test_any_name_gives_one_folder_inside_output(tmp_path, name):
    folder = default_folder(name)
    (tmp_path / folder).mkdir(parents=True)
    assert (tmp_path / folder).resolve().parent == (tmp_path / "output").resolve()
    assert folder.name != "NUL"
