"""The tutorial, followed as a reader would: its commands run, and print what the page shows."""

import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

PAGE = (Path(__file__).parents[2] / "docs" / "tutorial.md").read_text(encoding="utf-8")


def python(arguments, folder):
    done = subprocess.run(
        [sys.executable, "-X", "utf8", *arguments],
        cwd=folder,
        env=os.environ | {"COLUMNS": "200"},
        capture_output=True,
        encoding="utf-8",
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


def run_command(line, folder):
    command, _, target = line.partition(" > ")
    program, *arguments = shlex.split(command)
    assert program == "geomgen"
    output = python(["-m", program, *arguments], folder)
    if target:
        (folder / target).write_text(output, encoding="utf-8")
    return output


def edit_spec(diff, spec):
    old, new = (line[1:] for line in diff.splitlines())
    text = spec.read_text(encoding="utf-8")
    assert text.count(f"\n{old}") == 1, old
    spec.write_text(text.replace(f"\n{old}", f"\n{new}"), encoding="utf-8")


def lines(text):
    return [" ".join(line.split()) for line in text.splitlines() if line.strip()]


def test_each_step_of_the_tutorial_gives_what_the_page_shows(tmp_path):
    output = ""
    for language, block in re.findall(r"```(\w*)\n(.*?)```", PAGE, re.DOTALL):
        if language == "sh":
            output = "".join(run_command(line, tmp_path) for line in block.splitlines())
        elif language == "python":
            output = python(["-c", block], tmp_path)
        elif language == "diff":
            edit_spec(block, tmp_path / "pump.toml")
        else:
            assert language == "text"
            assert [line for line in lines(block) if line not in lines(output)] == [], output

    named = set(re.findall(r"`(\w+\.(?:step|stl|svg|dxf|html|json|toml))`", PAGE))
    assert "assembly.step" in named
    assert named <= {path.name for path in tmp_path.rglob("*")}
