"""The options that several commands share, and what they stand for."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from geomgen.cli import terminal
from geomgen.errors import InputError


class Units(StrEnum):
    si = "si"
    us = "us"


SpecFile = Annotated[
    str | None,
    typer.Argument(metavar="SPEC", help="A TOML spec, as `geomgen new` prints, or a design.json."),
]
Flow = Annotated[str | None, typer.Option(help='Such as "200 m3/h", "55 L/s" or "880 gpm".')]
Head = Annotated[str | None, typer.Option(help='Such as "30 m", "98 ft" or "2.9 bar".')]
Speed = Annotated[str | None, typer.Option(help="In rpm. Left out, a motor speed is proposed.")]
Settings = Annotated[
    list[str] | None,
    typer.Option(
        "--set",
        metavar="SECTION.KEY=VALUE",
        help="Set a key of the spec, such as impeller.blades=5; auto releases it. Repeatable.",
    ),
]
Flows = Annotated[
    list[str] | None, typer.Option(metavar="FLOW", help="Only at this flow. Repeatable.")
]
Output = Annotated[
    str | None,
    typer.Option(
        "--output", "-o", metavar="DIR", help="Where to write; under output/<name> if not."
    ),
]
UnitsOption = Annotated[Units, typer.Option(case_sensitive=False, help="Units of the tables.")]
Json = Annotated[bool, typer.Option("--json", help="Print JSON, and nothing else.")]
Strict = Annotated[bool, typer.Option("--strict", help="Exit with 3 if a check fails.")]
Debug = Annotated[bool, typer.Option("--debug", help="Show the traceback of an error.")]


def folder_of(output: str | None) -> Path | None:
    if output == "":
        raise InputError('--output = "": name a folder, or . for the current one')
    return None if output is None else Path(output)


def overrides_of(settings: list[str] | None, option: str = "--set") -> dict[str, Any]:
    from geomgen.spec.words import quoted

    overrides = {}
    for setting in settings or ():
        key, _, value = (part.strip() for part in setting.partition("="))
        if not key or not value:
            raise InputError(
                f"{option} {quoted(setting)}: write section.key=value, as in impeller.blades=5",
                keys="impeller.blades",
            )
        if option == "--vary" and key in overrides:
            raise InputError(
                f"--vary {quoted(key)} is given twice", "list its values once, as 5,6,7"
            )
        in_quotes = len(value) > 1 and value[0] == value[-1] and value[0] in "\"'"
        overrides[key] = value[1:-1] if in_quotes else value
    return overrides


def print_json(document: dict[str, Any]) -> None:
    from geomgen.export.documents import to_json

    terminal.write(to_json(document))
