"""The command that opens the designer."""

import os
import sys
import threading
import webbrowser
from typing import Annotated, Any

import typer

from geomgen.cli import terminal
from geomgen.cli.options import (
    Debug,
    Flow,
    Head,
    Settings,
    SpecFile,
    Speed,
    Units,
    UnitsOption,
    overrides_of,
)


def serve(
    spec: SpecFile = None,
    flow: Flow = None,
    head: Head = None,
    speed: Speed = None,
    settings: Settings = None,
    units: UnitsOption = Units.si,
    port: Annotated[
        int | None, typer.Option(min=0, max=65535, help="By default 8150, or any that is free.")
    ] = None,
    browser: Annotated[bool, typer.Option(help="Open the page in your browser.")] = True,
    debug: Debug = False,
) -> None:
    """Design a pump live in your browser."""
    with terminal.reported(debug):
        from geomgen.design.loading import load_spec
        from geomgen.spec.write import given_values
        from geomgen.web import server

        def ready(address: str) -> None:
            terminal.write(f"The designer is at {address}\n")
            terminal.tell("Ctrl-C stops it.")
            # Without a desktop, a text browser would take over the terminal.
            desktop = sys.platform != "linux" or {"DISPLAY", "WAYLAND_DISPLAY"} & set(os.environ)
            if browser and desktop:
                threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

        values: dict[str, Any] = {}
        if spec or flow or head or speed or settings:
            changes = overrides_of(settings)
            values = given_values(
                load_spec(spec, flow=flow, head=head, speed=speed, overrides=changes)
            )
        server.serve(values, units.value, port, ready)
