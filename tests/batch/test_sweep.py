"""Sweeps: their input, their table, and what they survive."""

import csv
import json
import os
import signal
import subprocess
import sys
import time
from contextlib import closing
from pathlib import Path

import cadquery as cq
import psutil
import pytest
from distributed import LocalCluster
from typer.testing import CliRunner

import geomgen
from geomgen.batch.pool import Pool
from geomgen.cli.commands import app
from geomgen.design.loading import load_spec
from geomgen.spec.series import read_duties

DUTY = {"flow": "200 m3/h", "head": "30 m", "speed": 1450}
FLAGS = ("--flow", "200 m3/h", "--head", "30 m", "--speed", "1450")


def table(folder):
    with (folder / "results.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def start(folder, flows):
    command = [sys.executable, "-m", "geomgen", "sweep", *FLAGS, "-o", folder, "--workers", "2"]
    command += ["--vary", f"duty.flow=100..300 m3/h:{flows}"]
    pipes = {"stdout": subprocess.DEVNULL, "stderr": subprocess.PIPE}
    return subprocess.Popen(command, text=True, start_new_session=True, **pipes)


def test_ranges_combine_into_one_table_and_a_refused_design_is_a_row(tmp_path):
    vary = ("--vary", "duty.head=20..30 m:2", "--vary", "impeller.blades=6,60")
    result = CliRunner().invoke(app, ["sweep", *FLAGS, *vary, "-o", str(tmp_path), "--json"])
    assert result.exit_code == 0
    rows = table(tmp_path)
    assert [row["given.duty.head"] for row in rows] == ["20 m", "20 m", "30 m", "30 m"]
    assert [row["status"] == "refused" for row in rows] == [False, True, False, True]
    assert "from 1 to 24" in rows[1]["error"]
    alone = geomgen.size(**DUTY, overrides={"impeller.blades": 6})
    third = json.loads(result.stdout)["rows"][2]
    assert third["performance.efficiency"] == pytest.approx(
        alone.to_dict()["performance"]["efficiency"]
    )
    assert [third[f"checks.{c.name}"] for c in alone.checks] == pytest.approx(
        [c.value for c in alone.checks]
    )


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Flow (m3/h),Head (m),RPM\n1250,12.5,980\n", "utf-8-sig"),
        ('Pumps\r\n\r\nQ [m³/h];H [m];n;Preis\r\n1.250;12,5;980;"3,5"\r\n;;;\r\n', "cp1252"),
        ("flow\thead\tspeed\nm3/h\tm\trpm\n1250\t12.5\t980\n", "utf-16"),
        ('duty.flow,duty.head,duty.speed\n"1,250 m3/h",12.5 m,980\nTotal,1250,\n', "utf-8"),
    ],
)
def test_duties_are_read_as_spreadsheets_save_them(tmp_path, text, encoding):
    (tmp_path / "duties.csv").write_bytes(text.encode(encoding))
    (values,), _ = read_duties(tmp_path / "duties.csv")
    duty = load_spec(overrides=values).duty
    assert (3600 * duty.flow, duty.head, duty.speed) == pytest.approx((1250, 12.5, 980))


def test_a_file_of_duties_gives_solids_and_its_text_stays_text(tmp_path):
    duties = tmp_path / "duties.csv"
    duties.write_text("Tag,Flow (m3/h),Head (m),Speed\n=1+1,200,30,1450\nB,lots,30,1450\n")
    geomgen.sweep(duties=duties, folder=tmp_path, solids=True, workers=1)
    first, second = table(tmp_path)
    assert (first["given.name"], second["status"]) == ("'=1+1", "refused")
    solid = cq.importers.importStep(str(tmp_path / first["folder"] / "impeller.step")).val()
    diameter = 1000 * float(first["impeller.outlet_diameter_m"])
    assert solid.BoundingBox().xlen == pytest.approx(diameter, abs=0.1)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ((), "nothing varies"),
        (("--vary", "duty.flwo=1,2"), "did you mean flow"),
        (("--vary", "duty.flow=1..2 m3/h"), "FIRST..LAST:COUNT"),
        (("--vary", "duty.flow=1 L/s..9 m3/h:3"), "one unit"),
        (("--vary", "duty.flow=1..2 m3/h:999", "--vary", "duty.head=1..2 m:999"), "at most"),
        (("--vary", "duty.stages=1,2", "--set", "impeller.kind=shut"), "impeller.kind"),
        (("--vary", "duty.stages=1,2", "--workers", "0"), "--workers 0"),
        (("--duties", str(Path(__file__).parents[1] / "data" / "none.csv")), "no such file"),
    ],
    ids=str,
)
def test_bad_options_exit_2_and_write_nothing(tmp_path, options, cause):
    result = CliRunner().invoke(app, ["sweep", *FLAGS, "-o", str(tmp_path / "out"), *options])
    assert (result.exit_code, cause in result.stderr) == (2, True)
    assert not (tmp_path / "out").exists()


def test_a_killed_sweep_goes_on_without_losing_or_repeating_rows(tmp_path):
    def numbers(lines):
        return [int(line.split("row ")[1].split(",")[0]) for line in lines if ": row " in line]

    with start(tmp_path, 16) as process:
        before = [process.stderr.readline() for _ in range(4)]
        os.killpg(process.pid, signal.SIGKILL)
        before = numbers(before + process.stderr.readlines())
    with start(tmp_path, 16) as process:
        after = numbers(process.stderr.readlines())
    assert len(before) >= 4
    assert after
    assert not set(before) & set(after)
    rows = table(tmp_path)
    assert [int(row["row"]) for row in rows] == list(range(1, 17))
    assert {row["status"] for row in rows} <= {"pass", "warn"}


def test_a_crashed_design_is_a_row_and_the_others_go_on(tmp_path):
    with start(tmp_path, 12) as process:
        process.stderr.readline()
        for worker in psutil.Process(process.pid).children():
            worker.kill()
        process.stderr.read()
    statuses = [row["status"] for row in table(tmp_path)]
    assert (process.returncode, len(statuses)) == (0, 12)
    assert 1 <= statuses.count("crashed") <= 2


def test_a_hang_is_ended():
    with closing(Pool(1, timeout=2)) as pool:
        (result,) = dict(pool.results(time.sleep, [("hang", (600,))])).values()
    assert "took over 2 s" in str(result)


@pytest.mark.slow
def test_a_dask_cluster_gives_the_same_rows(tmp_path):
    vary = {"impeller.blades": [5, 6, 60]}
    with LocalCluster(2, 1, host="127.0.0.1", dashboard_address=None) as cluster:
        address = cluster.scheduler_address
        there = geomgen.sweep(**DUTY, vary=vary, folder=tmp_path / "there", scheduler=address)
        assert cluster.scheduler.n_tasks == 3
    assert there == geomgen.sweep(**DUTY, vary=vary, folder=tmp_path / "here")
