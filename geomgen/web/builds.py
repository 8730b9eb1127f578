"""Builds for download, made one after another in a worker process."""

import secrets
import shutil
import tempfile
import zipfile
from collections.abc import Callable, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from geomgen.api import build
from geomgen.batch.worker import Worker
from geomgen.design.design import design_pump
from geomgen.errors import GeomgenError, InputError
from geomgen.web.form import read_values

_KEPT = 4
_TIMEOUT = 600.0  # s
_ARCHIVE = "all.zip"


@dataclass
class Job:
    """This is the state of a build. `files` and `error` are empty until it has ended."""

    steps: list[str] = field(default_factory=list)
    files: list[str] = field(default_factory=list)
    error: str = ""


def build_files(
    values: Mapping[str, Any], units: str, folder: Path, progress: Callable[[str], None]
) -> list[str]:
    """Build a pump in the worker process, and return the names of its files."""
    build(design_pump(read_values(values)), folder, units=units, progress=progress)
    names = sorted(path.name for path in folder.iterdir() if not path.name.startswith("."))
    with zipfile.ZipFile(folder / _ARCHIVE, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name in names:
            archive.write(folder / name, name)
    return [_ARCHIVE, *names]


class Builds:
    """This keeps the last few builds, in a temporary folder that `close` removes."""

    def __init__(self) -> None:
        self.jobs: dict[str, Job] = {}
        self._folder = Path(tempfile.mkdtemp(prefix="geomgen-"))
        self._worker, self._queue = Worker(), ThreadPoolExecutor(1)

    def start(self, values: Mapping[str, Any], units: str) -> str:
        if len(self.jobs) >= _KEPT:
            oldest, job = next(iter(self.jobs.items()))
            if not (job.files or job.error):
                raise InputError(f"{_KEPT} builds are waiting", "try again when they have ended")
            del self.jobs[oldest]
            shutil.rmtree(self._folder / oldest, ignore_errors=True)
        token = secrets.token_hex(8)
        self.jobs[token] = Job()
        self._queue.submit(self._run, token, values, units)
        return token

    def _run(self, token: str, values: Mapping[str, Any], units: str) -> None:
        job, folder = self.jobs[token], self._folder / token
        try:
            job.files = self._worker.call(
                build_files, values, units, folder, timeout=_TIMEOUT, progress=job.steps.append
            )
        except (GeomgenError, OSError) as error:
            job.error = str(error)

    def file(self, token: str, name: str) -> Path | None:
        """Return the path of a file, but only if its build has listed it."""
        listed = token in self.jobs and name in self.jobs[token].files
        return self._folder / token / name if listed else None

    def close(self) -> None:
        self._worker.close()
        self._queue.shutdown(cancel_futures=True)
        shutil.rmtree(self._folder)
