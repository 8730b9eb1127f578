"""The commands. Each imports what it needs when it runs, so that `--help` answers at once."""

import atexit
import gc
import tomllib
from collections.abc import Sequence
from typing import Annotated

from typer import Argument, Exit, Option, Typer

import geomgen
from geomgen.cli import options, terminal
from geomgen.cli.options import Flows, Output, Printer, Request, Strict, Workers, folder_of, takes
from geomgen.errors import InputError

app = Typer(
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
        raise Exit


@app.callback()
def _options(
    version: Annotated[
        bool, Option("--version", callback=_print_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Take the options that come before the command."""


def new(
    changes: options.Changes,
    template: Annotated[
        str | None, Argument(metavar="TEMPLATE", help="Left out, the templates are listed.")
    ] = None,
) -> None:
    """Print a commented spec to start from, or list the templates."""
    from geomgen.design.loading import gather, load_spec
    from geomgen.spec.write import rewrite

    if template is not None:
        values, text = gather(None, **changes.keywords()), geomgen.template(template)
        changed = load_spec(tomllib.loads(text), overrides=values)
        terminal.write(terminal.legible(rewrite(text, values, changed)))
    elif changes != options.Changes():
        raise InputError(f"name the template to change: {', '.join(geomgen.template_names())}")
    else:
        for name in geomgen.template_names():
            summary = geomgen.template(name).partition("\n")[0].removeprefix("# ")
            terminal.write(f"{name:<16}{summary}\n")
        terminal.tell("\nStart from one with: geomgen new end-suction > pump.toml")


def size(pump: Request, printer: Printer, strict: Strict = False) -> None:
    """Print dimensions, performance and checks."""
    design = pump.size()
    printer.show(design.to_dict(), "design_tables")
    if not printer.json:
        printer.show(design.to_dict(), "verdict_tables")
    _failed_checks(design.checks, strict)


def build(
    *, output: Output = None, pump: Request, printer: Printer, strict: Strict = False
) -> None:
    """Size the pump, then write its solids as STEP and STL."""
    from geomgen.spec.words import printable

    folder, design = folder_of(output), pump.size()
    stops = strict and _failed_checks(design.checks)
    if stops or not printer.json:
        printer.show(design.to_dict(), "design_tables")
    if stops and not printer.json:
        printer.show(design.to_dict(), "verdict_tables")
    _failed_checks(design.checks, strict, "; nothing was built")
    result = geomgen.build(
        design, folder, units=printer.units, progress=lambda step: terminal.tell(f"{step} ...")
    )
    document = result.to_dict()
    if not printer.json:
        del document["checks"][: len(design.checks)]  # these have been shown
    printer.show(document, "build_tables")
    if not printer.json:
        terminal.write(f"\nWritten to {printable(result.folder)}\n")
        printer.show(document, "verdict_tables")
    if failed := _failed_checks(design.checks + result.checks, strict, "; the files are written"):
        terminal.tell(f"Warning: built although checks fail: {failed}")


def _failed_checks(checks: Sequence["geomgen.Check"], strict: bool = False, note: str = "") -> str:
    """Return the names of the checks that fail. Under `strict`, any of them ends the command."""
    failed = ", ".join(check.name for check in checks if check.status == "fail")
    if failed and strict:
        terminal.tell(f"Error: checks fail under --strict: {failed}{note}")
        raise SystemExit(terminal.Status.CHECK_FAILED)
    return failed


def compare(pump: Request, printer: Printer) -> None:
    """Size a radial pump by all four methods, side by side."""
    printer.show(geomgen.compare(pump.spec, **pump.keywords()), "comparison_tables")


def curve(
    *,
    pump: Request,
    model: Annotated[str, takes("NAME", "default, tuzson or veres.")] = "default",
    at: Flows = None,
    run_speed: Annotated[str | None, takes("RPM", "Run the same pump at another speed.")] = None,
    measured: Annotated[
        str | None, takes("FILE", "A measured curve in CSV, to compare with.")
    ] = None,
    calibrate: Annotated[
        bool, Option("--calibrate", help="Fit the model to the measured curve.")
    ] = False,
    plot: Annotated[str | None, takes("FILE", "Also draw into an SVG, PNG or PDF file.")] = None,
    printer: Printer,
    csv: Annotated[bool, Option("--csv", help="Print CSV in SI, and nothing else.")] = False,
) -> None:
    """Print head, efficiency, power and NPSH against flow, with the losses."""
    if printer.json and csv:
        raise InputError("--json and --csv both ask for standard output", "give one of them")
    result = geomgen.curve(
        pump.spec,
        **pump.keywords(),
        model=model,
        at=at or (),
        run_speed=run_speed,
        measured=measured,
        calibrate=calibrate,
    )
    if plot is not None:
        result.plot(plot, printer.units.value)
    if csv:
        terminal.write(result.to_csv())
        for note in result.to_dict()["notes"]:
            terminal.tell(f"Note: {note}")
    else:
        printer.show(result.to_dict(), "curve_tables")


def mesh(
    *,
    output: Output = None,
    pump: Request,
    resolution: Annotated[str, takes("NAME", "coarse, medium, fine or none.")] = "medium",
    side_chambers: Annotated[
        bool, Option("--side-chambers", help="Add the liquid beside the shrouds.")
    ] = False,
    tip_gap: Annotated[bool, Option("--tip-gap", help="Add the gap over free tips.")] = False,
    printer: Printer,
) -> None:
    """Write the fluid's solids and patches, a volume mesh, and blade files for other programs."""
    document = geomgen.mesh(
        pump.size(),
        folder_of(output),
        resolution=resolution,
        side_chambers=side_chambers,
        tip_gap=tip_gap,
        progress=terminal.tell,
    )
    printer.show(document, "mesh_tables")


def stress(
    *,
    output: Output = None,
    pump: Request,
    resolution: Annotated[str, takes("NAME", "coarse, medium or fine.")] = "medium",
    printer: Printer,
    strict: Strict = False,
) -> None:
    """Find the stresses in the pressure parts and the rotor by finite elements, and judge them."""
    document = geomgen.stress(
        pump.size(), folder_of(output), resolution=resolution, progress=terminal.tell
    )
    printer.show(document, "stress_tables")
    rows = document["parts"] + document["gaps"]
    if failed := ", ".join(row["name"] for row in rows if row["status"] == "fail"):
        if strict:
            terminal.tell(f"Error: limits fail under --strict: {failed}; the files are written")
            raise SystemExit(terminal.Status.CHECK_FAILED)
        terminal.tell(f"Warning: limits fail: {failed}")


def cfd(
    *,
    output: Output = None,
    pump: Request,
    run: Annotated[bool, Option("--run", help="Mesh and solve the case.")] = False,
    at: Flows = None,
    resolution: Annotated[str, takes("NAME", "draft, coarse, medium or fine.")] = "medium",
    ranks: Annotated[int, Option(help="MPI processes for the solver.")] = 1,
    iterations: Annotated[int, Option(help="The most that a flow gets to settle.")] = 800,
    printer: Printer,
) -> None:
    """Write an OpenFOAM case; with --run, solve it and compare it with the prediction."""
    design = pump.size()
    result = geomgen.simulate(
        design,
        folder_of(output),
        run=run,
        at=at or (),
        resolution=resolution,
        ranks=ranks,
        iterations=iterations,
        progress=terminal.tell,
    )
    if result or printer.json:
        printer.show(result or design.to_dict(), "simulation_tables")
    else:
        terminal.write("The case is written. Solve it with its Allrun, or add --run.\n")
    if result and not all(point["converged"] for point in result["points"]):
        terminal.tell("Warning: head and torque have not settled; raise --iterations")
    if result and not result["mesh_ok"]:
        terminal.tell("Warning: checkMesh finds faults; see log.checkMesh")


def sweep(
    *,
    output: Output = None,
    pump: Request,
    vary: options.Series = None,
    duties: Annotated[str | None, takes("FILE", "A CSV file with a duty in each row.")] = None,
    solids: Annotated[bool, Option("--solids", help="Build each design too.")] = False,
    workers: Workers = None,
    scheduler: Annotated[str | None, takes("ADDRESS", "Work on this Dask cluster.")] = None,
    timeout: Annotated[float, takes("SECONDS", "For one design.")] = 600,
    printer: Printer,
) -> None:
    """Design many pumps into one table. Given again, it goes on where it stopped."""
    rows = geomgen.sweep(
        pump.spec,
        **pump.keywords(),
        vary=options.overrides_of(vary, "--vary"),
        duties=duties,
        folder=folder_of(output),
        solids=solids,
        units=printer.units,
        workers=workers,
        scheduler=scheduler,
        timeout=timeout,
        progress=terminal.tell,
    )
    printer.show({"rows": rows}, "sweep_tables")


def optimise(
    *,
    output: Output = None,
    pump: Request,
    goal: Annotated[str, takes("NAME", "efficiency, npsh or diameter.")] = "efficiency",
    designs: Annotated[int, takes("N", "About how many to try.")] = 300,
    workers: Workers = None,
    printer: Printer,
) -> None:
    """Search the values that are not pinned, and write the winning spec."""
    result = geomgen.optimise(
        pump.spec,
        **pump.keywords(),
        goal=goal,
        designs=designs,
        folder=folder_of(output),
        units=printer.units,
        workers=workers,
        progress=terminal.tell,
    )
    printer.show(result, "search_tables")


def serve(
    pump: Request,
    units: options.UnitsOption = options.Units.si,
    port: Annotated[
        int | None, Option(min=0, max=65535, help="By default 8150, or any that is free.")
    ] = None,
    browser: Annotated[bool, Option(help="Open the page in your browser.")] = True,
) -> None:
    """Design a pump live in your browser."""
    from geomgen.design.loading import load_spec
    from geomgen.spec.write import given_values
    from geomgen.web import server

    def ready(address: str) -> None:
        terminal.write(f"The designer is at {address}\n")
        terminal.tell("Ctrl-C stops it.")
        if browser:
            server.open_browser(address)

    given = any(vars(pump).values())
    values = given_values(load_spec(pump.spec, **pump.keywords())) if given else {}
    server.serve(values, units.value, port, ready)


for _command in (new, size, build, compare, curve, mesh, stress, cfd, sweep, optimise, serve):
    app.command()(options.with_shared_options(_command))


def main() -> None:
    """Run the command line."""
    terminal.prepare_streams()
    # The kernel's import makes a million objects that live on. Searching them for cycles, while
    # they are made and again at the exit, would take a tenth of a build's time.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    app(prog_name="geomgen")
