"""Replace the files of an output folder all together, and only those that geomgen wrote.

A hidden record in the folder holds the digest of each file that a build wrote. A file without a
matching digest is the user's.
"""

import hashlib
import json
import os
import re
import shutil
import signal
import tempfile
import threading
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from geomgen.errors import BuildError, InputError
from geomgen.spec.words import printable

RECORD = ".geomgen.json"

_WINDOWS_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)
_LONGEST_NAME = 60  # characters of up to four bytes, in the 255 bytes of a file name


def default_folder(name: str) -> Path:
    """Return `output/<name>`, with the name made into one folder name that any system accepts.

    >>> default_folder("../P-101 A/B").as_posix()
    'output/P-101-A-B'
    """
    safe = re.sub(r"[^\w.-]+", "-", name)[:_LONGEST_NAME].strip(".-") or "pump"
    return Path("output") / (f"pump-{safe}" if _WINDOWS_DEVICES.fullmatch(safe) else safe)


def output_folder(given: str | os.PathLike[str] | None, name: str, subfolder: str = "") -> Path:
    """Return the folder that the user gave, or else a subfolder of the pump's default folder."""
    return default_folder(name) / subfolder if given is None else Path(given)


def claim(folder: Path, names: Iterable[str]) -> None:
    """Raise an InputError unless files of these names can be written without harm."""
    shown, mend = f"output folder {printable(folder)}", "choose another folder"
    try:
        existing = next(filter(_is_there, (folder, *folder.parents)))
        if not existing.is_dir():
            raise InputError(f"{shown}: {printable(existing)} is not a folder", mend)
        tempfile.TemporaryFile(dir=existing).close()
        record, present = _read_record(folder), (n for n in names if _is_there(folder / n))
        foreign = [name for name in present if _digest(folder / name) not in record.get(name, ())]
    except OSError as error:
        raise InputError(f"{shown} cannot be written: {error.strerror}", mend) from error
    if foreign:
        raise InputError(
            f"{shown}: the build would overwrite {', '.join(foreign)}, which "
            "geomgen did not write or which changed since",
            "move that away, or choose another folder",
        )


@contextmanager
def staged(folder: Path, keep: Iterable[str] = ()) -> Iterator[Path]:
    """Give an empty folder to write in, and move its files into `folder` if the block ends well.

    Files of an earlier build that this one does not write are removed, except those in `keep`.
    """
    created = [path for path in (folder, *folder.parents) if not path.exists()]
    try:
        folder.mkdir(parents=True, exist_ok=True)
        # Inside the folder, so that moving a file is a rename on one file system.
        with tempfile.TemporaryDirectory(prefix=".geomgen-new-", dir=folder) as stage:
            yield Path(stage)
            with _signals_held():
                _commit(Path(stage), folder, set(keep))
    except OSError as error:
        raise BuildError(
            f"cannot write to {printable(folder)}: {error.strerror or error}; free some "
            "space, close programs that hold its files open, or choose another folder"
        ) from error
    finally:
        for path in created:
            if path.is_dir() and not any(path.iterdir()):
                path.rmdir()


def write_files(folder: Path, files: Mapping[str, bytes], alone: bool = False) -> None:
    """Write all the files or none. If they stand `alone`, geomgen's earlier files are removed."""
    others = [] if alone else [name for name in _read_record(folder) if name not in files]
    with staged(folder, others) as stage:
        for name, content in files.items():
            (stage / name).write_bytes(content)


def _commit(stage: Path, folder: Path, keep: set[str]) -> None:
    new = {path.name: [_digest(path)] for path in sorted(stage.iterdir())}
    claim(folder, new)  # again: the user may have saved a file while the solids were made
    old = {
        name: [digest]
        for name, digests in _read_record(folder).items()
        if (digest := _digest(folder / name)) in digests
    }
    # Should the process be killed outright, the next build must know both sets of files as its own.
    both = {name: old.get(name, []) + new.get(name, []) for name in old | new}
    _write_record(both, stage, folder)
    backup = Path(tempfile.mkdtemp(prefix=".geomgen-old-", dir=folder))
    moves = [(folder / name, backup / name) for name in old if name not in keep]
    moves += [(stage / name, folder / name) for name in new]
    done = []
    try:
        for source, target in moves:
            source.replace(target)
            done.append((source, target))
        _write_record({name: old[name] for name in keep if name in old} | new, stage, folder)
    except BaseException:
        for source, target in reversed(done):
            target.replace(source)
        backup.rmdir()
        if old:
            _write_record(old, stage, folder)
        else:
            (folder / RECORD).unlink()
        raise
    shutil.rmtree(backup)


def _is_there(path: Path) -> bool:
    return path.exists() or path.is_symlink()


def _digest(path: Path) -> str:
    """Return the SHA-256 of a plain file, and "" for anything else, such as a link or a folder."""
    if path.is_symlink() or not path.is_file():
        return ""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _read_record(folder: Path) -> dict[str, list[str]]:
    path = folder / RECORD
    if not _is_there(path):
        return {}
    with suppress(ValueError, KeyError, TypeError, AttributeError):
        record: dict[str, list[str]] = json.loads(path.read_bytes())["files"]
        if all(
            Path(name).name == name and isinstance(digests, list) and all(digests)
            for name, digests in record.items()
        ):
            return record
    raise InputError(
        f"{printable(path)} is not a record of geomgen's files",
        "remove it with the earlier output, or choose another folder",
    )


def _write_record(files: dict[str, list[str]], stage: Path, folder: Path) -> None:
    (stage / RECORD).write_text(json.dumps({"files": files}, indent=2) + "\n", encoding="utf-8")
    (stage / RECORD).replace(folder / RECORD)


@contextmanager
def _signals_held() -> Iterator[None]:
    """Put off Ctrl-C and SIGTERM until the block has ended."""
    if threading.current_thread() is not threading.main_thread():
        yield  # only the main thread is interrupted, and only it may set handlers
        return
    received: list[int] = []
    handlers = {
        number: signal.signal(number, lambda number, _: received.append(number))
        for number in (signal.SIGINT, signal.SIGTERM)
        if signal.getsignal(number) is not None  # one set outside Python cannot be put back
    }
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        for held in received:
            signal.raise_signal(held)
