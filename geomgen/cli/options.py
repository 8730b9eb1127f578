"""The options that several commands share, and the decorator that gives them to a command."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass, is_dataclass
from enum import StrEnum
from functools import wraps
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

import geomgen
from geomgen.cli import terminal
from geomgen.errors import InputError


class Units(StrEnum):
    si = "si"
    us = "us"


def takes(placeholder: str, text: str, *names: str) -> Any:
    """Return an option that takes a value, which `--help` shows as the `placeholder`."""
    return Option(*names, metavar=placeholder, help=text)


SpecFile = Annotated[
    str | None,
    Argument(metavar="SPEC", help="A TOML spec, as `geomgen new` prints, or a design.json."),
]
_SET = "Set a key of the spec, such as impeller.blades=5; auto releases it. Repeatable."
Settings = Annotated[list[str] | None, takes("SECTION.KEY=VALUE", _SET, "--set")]
Flows = Annotated[list[str] | None, takes("FLOW", "Only at this flow. Repeatable.")]
Output = Annotated[
    str | None, takes("DIR", "Where to write; under output/<name> if not.", "--output", "-o")
]
_VARY = 'Such as "duty.flow=100..300 m3/h:5" or impeller.blades=5,6,7. Repeatable.'
Series = Annotated[list[str] | None, takes("SECTION.KEY=VALUES", _VARY)]
Workers = Annotated[int | None, takes("N", "By default one for each core.")]
UnitsOption = Annotated[Units, Option(case_sensitive=False, help="Units of the tables.")]
Strict = Annotated[bool, Option("--strict", help="Exit with 3 if a check fails.")]
Debug = Annotated[bool, Option("--debug", help="Show the traceback of an error.")]


@dataclass
class Changes:
    """These options replace values of a spec."""

    flow: Annotated[str | None, Option(help='Such as "200 m3/h", "55 L/s" or "880 gpm".')] = None
    head: Annotated[str | None, Option(help='Such as "30 m", "98 ft" or "2.9 bar".')] = None
    speed: Annotated[str | None, Option(help="In rpm. Left out, a motor speed is proposed.")] = None
    settings: Settings = None

    def keywords(self) -> dict[str, Any]:
        """Return the options as the keyword arguments of `geomgen.size` and its like."""
        duty = {"flow": self.flow, "head": self.head, "speed": self.speed}
        return {**duty, "overrides": overrides_of(self.settings)}


@dataclass
class Request(Changes):
    """These options describe a pump: a spec file, and the changes to it."""

    spec: SpecFile = None

    def size(self) -> "geomgen.Design":
        return geomgen.size(self.spec, **self.keywords())


@dataclass
class Printer:
    """These options say how a result is printed."""

    units: UnitsOption = Units.si
    json: Annotated[bool, Option("--json", help="Print JSON, and nothing else.")] = False

    def show(self, document: dict[str, Any], layout: str) -> None:
        """Print a document as JSON, or by the function of `cli.tables` that `layout` names."""
        from geomgen.cli import tables
        from geomgen.export.result import to_json

        if self.json:
            terminal.write(to_json(document))
        else:
            terminal.show(getattr(tables, layout)(document, self.units.value))


def with_shared_options(function: Callable[..., None]) -> Callable[..., None]:
    """Return a function as a command that has `--debug` and reports its errors.

    A parameter whose type is one of the dataclasses above stands for that class's options, which
    take its place in `--help`. The function receives them as one object.
    """
    groups, options = {}, list[inspect.Parameter]()
    for name, own in inspect.signature(function).parameters.items():
        if is_dataclass(group := own.annotation) and isinstance(group, type):
            groups[name] = group, inspect.signature(group).parameters
        options += groups[name][1].values() if name in groups else [own]

    @wraps(function)
    def command(debug: bool, **given: Any) -> None:
        for name, (group, fields) in groups.items():
            given[name] = group(*map(given.pop, fields))
        with terminal.reported(debug):
            function(**given)

    keyword = inspect.Parameter.KEYWORD_ONLY
    options.append(inspect.Parameter("debug", keyword, default=False, annotation=Debug))
    signature = inspect.Signature([option.replace(kind=keyword) for option in options])
    command.__signature__ = signature  # type: ignore[attr-defined]
    command.__annotations__ = {option.name: option.annotation for option in options}
    return command


def folder_of(output: str | None) -> Path | None:
    if output == "":
        raise InputError('--output = "": name a folder, or . for the current one')
    return None if output is None else Path(output)


def overrides_of(settings: list[str] | None, option: str = "--set") -> dict[str, Any]:
    """Return the values of a repeated option by "section.key"."""
    from geomgen.spec.words import quoted

    overrides = {}
    for setting in settings or ():
        key, _, value = (part.strip() for part in setting.partition("="))
        if not key or not value:
            cause = f"{option} {quoted(setting)}: write section.key=value, as in impeller.blades=5"
            raise InputError(cause, keys="impeller.blades")
        if option == "--vary" and key in overrides:
            mend = "list its values once, as 5,6,7"
            raise InputError(f"--vary {quoted(key)} is given twice", mend, keys=[key])
        in_quotes = len(value) > 1 and value[0] == value[-1] and value[0] in "\"'"
        overrides[key] = value[1:-1] if in_quotes else value
    return overrides
