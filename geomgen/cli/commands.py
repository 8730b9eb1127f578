"""The commands. Each imports what it needs when it runs, so that `--help` answers at once."""

import atexit
import gc
import tomllib
from collections.abc import Sequence
from typing import Annotated

import typer

import geomgen
from geomgen.cli import batch_commands, flow_commands, serve_command, terminal
from geomgen.cli.options import (
    Debug,
    Flow,
    Flows,
    Head,
    Json,
    Output,
    Settings,
    SpecFile,
    Speed,
    Strict,
    Units,
    UnitsOption,
    folder_of,
    overrides_of,
    print_json,
)
from geomgen.errors import InputError

app = typer.Typer(
    help="From a pump duty to a sized, checked pump and its solids in STEP and STL.",
    epilog="Exit status: 0 done; 1 could not be built; 2 bad input; 3 a check failed (--strict).",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)


def _print_version(wanted: bool) -> None:
    if wanted:
        terminal.write(f"geomgen {geomgen.__version__}\n")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Options that come before the command."""


@app.command()
def new(
    template: Annotated[
        str | None, typer.Argument(metavar="TEMPLATE", help="Left out, the templates are listed.")
    ] = None,
    flow: Flow = None,
    head: Head = None,
    speed: Speed = None,
    settings: Settings = None,
    debug: Debug = False,
) -> None:
    """Print a commented spec to start from, or list the templates."""
    with terminal.reported(debug):
        from geomgen.design.loading import load_spec
        from geomgen.spec.write import rewrite

        duty = {"duty.flow": flow, "duty.head": head, "duty.speed": speed}
        changes = overrides_of(settings) | {key: v for key, v in duty.items() if v is not None}
        if template is not None:
            text = geomgen.template(template)
            changed = load_spec(tomllib.loads(text), overrides=changes)
            terminal.write(terminal.legible(rewrite(text, changes, changed)))
        elif changes:
            raise InputError(f"name the template to change: {', '.join(geomgen.template_names())}")
        else:
            for name in geomgen.template_names():
                summary = geomgen.template(name).partition("\n")[0].removeprefix("# ")
                terminal.write(f"{name:<16}{summary}\n")
            terminal.tell("\nStart from one with: geomgen new end-suction > pump.toml")


@app.command()
def size(
    spec: SpecFile = None,
    flow: Flow = None,
    head: Head = None,
    speed: Speed = None,
    settings: Settings = None,
    units: UnitsOption = Units.si,
    json: Json = False,
    strict: Strict = False,
    debug: Debug = False,
) -> None:
    """Print dimensions, performance and checks."""
    with terminal.reported(debug):
        design = geomgen.size(
            spec, flow=flow, head=head, speed=speed, overrides=overrides_of(settings)
        )
        if json:
            print_json(design.to_dict())
        else:
            _print_tables(design, units)
        if strict:
            _stop_on_failed_checks(design.checks, "")


@app.command()
def build(
    spec: SpecFile = None,
    output: Output = None,
    flow: Flow = None,
    head: Head = None,
    speed: Speed = None,
    settings: Settings = None,
    units: UnitsOption = Units.si,
    json: Json = False,
    strict: Strict = False,
    debug: Debug = False,
) -> None:
    """Size the pump, then write its solids as STEP and STL."""
    with terminal.reported(debug):
        from geomgen.cli.tables import build_tables
        from geomgen.spec.words import printable

        folder = folder_of(output)
        design = geomgen.size(
            spec, flow=flow, head=head, speed=speed, overrides=overrides_of(settings)
        )
        if not json:
            _print_tables(design, units)
        elif strict and _failed_checks(design.checks):
            print_json(design.to_dict())
        if strict:
            _stop_on_failed_checks(design.checks, "; nothing was built")
        result = geomgen.build(
            design, folder, units=units.value, progress=lambda step: terminal.tell(f"{step} ...")
        )
        document = result.to_dict()
        if json:
            print_json(document)
        else:
            terminal.show(build_tables(document, len(design.checks), units.value))
            terminal.write(f"\nWritten to {printable(str(result.folder))}\n")
        if strict:
            _stop_on_failed_checks(result.checks, "; the files are written")
        if failed := _failed_checks((*design.checks, *result.checks)):
            terminal.tell(f"Warning: built although checks fail: {failed}")


@app.command()
def compare(
    spec: SpecFile = None,
    flow: Flow = None,
    head: Head = None,
    speed: Speed = None,
    settings: Settings = None,
    units: UnitsOption = Units.si,
    json: Json = False,
    debug: Debug = False,
) -> None:
    """Size a radial pump by all four methods, side by side."""
    with terminal.reported(debug):
        from geomgen.cli.result_tables import comparison_tables

        document = geomgen.compare(
            spec, flow=flow, head=head, speed=speed, overrides=overrides_of(settings)
        )
        if json:
            print_json(document)
        else:
            terminal.show(comparison_tables(document, units.value))


@app.command()
def curve(
    spec: SpecFile = None,
    flow: Flow = None,
    head: Head = None,
    speed: Speed = None,
    settings: Settings = None,
    model: Annotated[
        str, typer.Option(metavar="NAME", help="default, tuzson or veres.")
    ] = "default",
    at: Flows = None,
    run_speed: Annotated[
        str | None, typer.Option(metavar="RPM", help="Run the same pump at another speed.")
    ] = None,
    measured: Annotated[
        str | None, typer.Option(metavar="FILE", help="A measured curve in CSV, to compare with.")
    ] = None,
    calibrate: Annotated[
        bool, typer.Option("--calibrate", help="Fit the model to the measured curve.")
    ] = False,
    plot: Annotated[
        str | None, typer.Option(metavar="FILE", help="Also draw into an SVG, PNG or PDF file.")
    ] = None,
    units: UnitsOption = Units.si,
    json: Json = False,
    csv: Annotated[bool, typer.Option("--csv", help="Print CSV in SI, and nothing else.")] = False,
    debug: Debug = False,
) -> None:
    """Print head, efficiency, power and NPSH against flow, with the losses."""
    with terminal.reported(debug):
        from geomgen.cli.result_tables import curve_tables

        if json and csv:
            raise InputError("--json and --csv both ask for standard output", "give one of them")
        result = geomgen.curve(
            spec,
            flow=flow,
            head=head,
            speed=speed,
            overrides=overrides_of(settings),
            model=model,
            at=at or (),
            run_speed=run_speed,
            measured=measured,
            calibrate=calibrate,
        )
        if plot is not None:
            result.plot(plot, units.value)
        if json:
            print_json(result.to_dict())
        elif csv:
            terminal.write(result.to_csv())
            for note in result.to_dict()["notes"]:
                terminal.tell(f"Note: {note}")
        else:
            terminal.show(curve_tables(result.to_dict(), units.value))


app.command()(flow_commands.mesh)
app.command()(flow_commands.cfd)
app.command()(batch_commands.sweep)
app.command()(batch_commands.optimise)
app.command()(serve_command.serve)


def _print_tables(design: "geomgen.Design", units: Units) -> None:
    from geomgen.cli.tables import design_tables

    terminal.show(design_tables(design.to_dict(), units.value))


def _failed_checks(checks: Sequence["geomgen.Check"]) -> str:
    return ", ".join(check.name for check in checks if check.status == "fail")


def _stop_on_failed_checks(checks: Sequence["geomgen.Check"], consequence: str) -> None:
    if failed := _failed_checks(checks):
        terminal.tell(f"Error: checks fail under --strict: {failed}{consequence}")
        raise SystemExit(terminal.Status.CHECK_FAILED)


def main() -> None:
    """Run the command line."""
    terminal.prepare_streams()
    # The kernel's import makes a million objects that live on. Searching them for cycles, while
    # they are made and again at the exit, would take a tenth of a build's time.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    app(prog_name="geomgen")
