"""The files of each release, and a survey of all that a program may be written against.

`data/released` is never written anew. A release adds a folder to it, with each template's build
and with the output of `survey` as `interface.json`.
"""

import dataclasses
import inspect
import json
import tomllib
from pathlib import Path

import pytest
import typer

import geomgen
from geomgen.cli.commands import app
from geomgen.spec.keys import rules
from geomgen.web.form import fields

FOLDER = Path(__file__).parent / "data" / "released"
BUILDS = sorted(path.parent for path in FOLDER.glob("[0-9]*/*/design.json"))
DUTY = {"flow": "200 m3/h", "head": "30 m", "speed": 1450}


def record(folder):
    return json.loads((folder / "design.json").read_text())


def leaves(value, path=""):
    """Return every plain value of some JSON by its path. Named rows go by their name."""
    if isinstance(value, dict):
        items = value.items()
    elif isinstance(value, list):
        items = ((v.get("name", i) if isinstance(v, dict) else i, v) for i, v in enumerate(value))
    else:
        return {path: value}
    return {k: v for key, inner in items for k, v in leaves(inner, f"{path}/{key}").items()}


def _python(name):
    found = getattr(geomgen, name)
    if inspect.isfunction(found):
        # A default's text holds an address if it is a function.
        for i, p in enumerate(inspect.signature(found).parameters.values()):
            place = "keyword" if p.kind is p.KEYWORD_ONLY else i
            yield f"{name}({place}: {p.name}={'...' if callable(p.default) else p.default!r})"
    elif isinstance(found, type):
        yield from (f"{name} is a {base.__name__}" for base in found.__mro__)
        if name in ("Build", "Check", "Part"):
            yield from (f"{name}.{i}.{f.name}" for i, f in enumerate(dataclasses.fields(found)))
        yield from (f"{name}.{member}" for member in vars(found) if member[:3] in ("to_", "plo"))
    yield name


def _keys(document):
    return {"/".join(p for p in path.split("/") if not p.isdigit()) for path in leaves(document)}


def survey():
    """Return the names by group, as sets."""
    commands = typer.main.get_command(app).commands
    options = {
        f"{name} {option}"
        for name, command in commands.items()
        for parameter in command.params
        for option in (*parameter.opts, *parameter.secondary_opts)
    }
    choices = {f"{f['key']}={choice}" for f in fields("si") for choice in f["choices"] or ()}
    plant = {"system.static_head": 10, "fluid.viscosity": 1e-4}
    checks = set()
    for template, changes in _FOR_CHECKS:
        design = geomgen.size(tomllib.loads(geomgen.template(template)), overrides=changes)
        checks |= {check.name for check in design.checks}
    return {
        "commands": options,
        "python": {line for name in geomgen.__all__ for line in _python(name)},
        "spec": {*rules(), *choices},
        "templates": set(geomgen.template_names()),
        "checks": checks,
        "curve": _keys(geomgen.curve(**DUTY, overrides=plant).to_dict()),
        "compare": _keys(geomgen.compare(**DUTY)),
        "size": _keys(geomgen.size(**DUTY, overrides=plant | _MODEL).to_dict()),
    }


_MODEL = {"manufacturing.model_scale": 0.5, "manufacturing.pattern": True}
# These bring out the checks that no template has.
_FOR_CHECKS = [
    ("end-suction", {"impeller.method": "lobanoff", "impeller.trim_diameter": 0.29}),
    ("end-suction", {"fluid.viscosity": 1e-4, "duty.npsh_available": 6}),
    ("high-head", {"impeller.blade_shape": "circular-arc", "impeller.balance_holes": True}),
    ("printed", {"manufacturing.split_shroud": False}),
]


def close(values):
    """Return a mapping that equals any other with its numbers within 0.1 %."""
    return {k: pytest.approx(v, rel=1e-3) if isinstance(v, float) else v for k, v in values.items()}
