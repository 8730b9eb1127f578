"""Run a case through its own scripts, and watch its head and torque."""

import os
import re
import signal
import subprocess
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from geomgen.errors import BuildError
from geomgen.geometry.arrays import Array
from geomgen.spec.words import printable
from hydraulics.duty import GRAVITY

INSTALL = (
    "install the ESI line of OpenFOAM, v1912 or later: on Debian or Ubuntu `apt-get install "
    "openfoam`, elsewhere from openfoam.com; then source its etc/bashrc or put it on the PATH"
)
# Head and torque have settled when their means over the last three windows agree this closely.
_WINDOW, _SETTLED = 30, 0.005
_MIN_ITERATIONS = 150
_POLL = 2.0  # s


def has_openfoam(case: Path) -> bool:
    try:
        found = subprocess.run(["bash", "-c", ". ./foam.sh"], cwd=case, capture_output=True)
    except FileNotFoundError:
        return False  # no bash, so no OpenFOAM
    return found.returncode == 0


def _script(case: Path, arguments: list[str], watch: Callable[[], None]) -> int:
    """Run a script and return its exit status. Leaving this function ends all that it began."""
    with (case / f"log.{arguments[0]}").open("wb") as log:
        command, nothing = ["bash", *arguments], subprocess.DEVNULL
        process = subprocess.Popen(
            command, cwd=case, stdin=nothing, stdout=log, stderr=log, start_new_session=True
        )
        try:
            while True:
                try:
                    return process.wait(_POLL)
                except subprocess.TimeoutExpired:
                    watch()
        finally:
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGTERM)
                process.wait()


def make_mesh(case: Path) -> dict[str, Any]:
    """Mesh a case, and return the count of its cells and what checkMesh says."""
    if _script(case, ["Allmesh"], lambda: None):
        raise BuildError(f"meshing failed; see the newest log in {printable(case)}")
    report = (case / "log.checkMesh").read_text(errors="replace")

    def figure(pattern: str) -> float:
        match = re.search(pattern, report, re.MULTILINE)
        return float(match[1]) if match else 0.0

    if figure(r"^\s*background\s+(\d+)") or not figure(r"^\s*rotor\s+(\d+)"):
        raise BuildError(
            "the mesh has leaked out of the pump or has no rotating zone; choose a finer "
            f"--resolution, and see log.checkMesh in {printable(case)}"
        )
    return {
        "cells": int(figure(r"^\s*cells:\s+(\d+)")),
        "mesh_ok": "Mesh OK" in report,
        "largest_non_orthogonality_deg": figure(r"non-orthogonality Max: ([\d.]+)"),
        "largest_skewness": figure(r"Max skewness = ([\d.]*\d)"),
    }


def _column(case: Path, pattern: str, index: int) -> Array:
    """Return one number from each finished line of a function object's file."""
    paths = sorted(case.glob(f"postProcessing/{pattern}"))
    lines = paths[0].read_text(errors="replace").split("\n")[:-1] if paths else []
    rows = (re.sub("[()]", " ", line).split() for line in lines if not line.startswith("#"))
    return np.array([float(row[index]) for row in rows])


def history(case: Path, density: float) -> Array:
    """Return head in m and the moment on the rotor in N m, over (quantity, iteration)."""
    inlet, outlet = (_column(case, f"{end}/0/*.dat", 1) for end in ("inlet", "outlet"))
    moment = _column(case, "torque/0/moment*.dat", 3)
    count = min(len(inlet), len(outlet), len(moment))
    return np.array([(outlet[:count] - inlet[:count]) / (density * GRAVITY), moment[:count]])


def has_settled(values: Array) -> bool:
    if values.shape[1] < _MIN_ITERATIONS:
        return False
    means = values[:, -3 * _WINDOW :].reshape(2, 3, _WINDOW).mean(axis=-1)
    return bool((np.ptp(means, axis=1) <= _SETTLED * np.abs(means[:, -1])).all())


def solve(
    case: Path, density: float, ranks: int, largest_head: float, progress: Callable[[str], None]
) -> dict[str, Any]:
    """Iterate until head and moment have settled. Their values are means of the last iterations."""
    told, settled = 0, False

    def wild(values: Array) -> bool:
        return not (np.abs(values[0, _WINDOW:]) < largest_head).all()

    def watch() -> None:
        nonlocal told, settled
        values = history(case, density)
        if values.shape[1] >= told + 25:
            told = values.shape[1]
            progress(f"Iteration {told}: {values[0, -1]:.4g} m, {abs(values[1, -1]):.4g} N m")
        settled = settled or has_settled(values)
        if settled or wild(values):
            (case / "stop").touch()

    status = _script(case, ["Allrun", str(ranks)], watch)
    values = history(case, density)
    if values.shape[1] == 0:
        raise BuildError(f"the solver did not start; see the newest log in {printable(case)}")
    diverged = bool(status) or wild(values)
    head, moment = values[:, -2 * _WINDOW :].mean(axis=1).tolist()
    return {
        "head_m": None if diverged else head,
        "moment_n_m": None if diverged else moment,
        "iterations": values.shape[1],
        "converged": not diverged and (settled or has_settled(values)),
        "diverged": diverged,
    }
