"""Standard output and error, and how a command ends."""

import io
import os
import signal
import sys
import traceback
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from enum import IntEnum
from pathlib import Path
from typing import TextIO

from rich.console import Console, Group, RenderableType

from geomgen.errors import GeomgenError, InputError

_ASCII = {
    "²": "2",
    "³": "3",
    "·": " ",
    "°C": "degC",
    "°F": "degF",
    "°": "deg",
    "×": "x",
    "–": "-",
    "−": "-",
    "≥": ">=",
    "≤": "<=",
    "β": "beta",
    "ü": "ue",
}
_PIPED_WIDTH = 100


class Status(IntEnum):
    """These are the exit statuses. That of a signal is 128 plus its number, as in a shell."""

    NOT_BUILT = 1
    BAD_INPUT = 2
    CHECK_FAILED = 3
    INTERRUPTED = 130
    TERMINATED = 143


def prepare_streams() -> None:
    """Let a character that the terminal lacks print as an escape, not end the program."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def legible(text: str, encoding: str | None = None) -> str:
    """Spell out the signs that an encoding, by default that of standard output, does not have.

    >>> legible("200 m³/h at 20 °C", "ascii")
    '200 m3/h at 20 degC'
    """
    encoding = encoding or getattr(sys.stdout, "encoding", None) or "utf-8"
    for sign, spelling in _ASCII.items():
        if sign in text and sign.encode(encoding, "ignore").decode(encoding) != sign:
            text = text.replace(sign, spelling)
    return text


def write(text: str) -> None:
    """Write to standard output."""
    _send(text, sys.stdout)


def tell(line: str) -> None:
    """Write a line to standard error, unless that is closed."""
    if sys.stderr is not None:
        _send(legible(line, sys.stderr.encoding) + "\n", sys.stderr)


def _send(text: str, stream: TextIO) -> None:
    """Write to a stream. If its reader has left, as `head` does, the work goes on."""
    try:
        print(text, end="", file=stream, flush=True)
    except BrokenPipeError:
        with Path(os.devnull).open("wb") as sink:
            os.dup2(sink.fileno(), stream.fileno())


def show(blocks: Iterable[RenderableType]) -> None:
    """Print tables. No text in them is read as markup."""
    console = Console(markup=False, emoji=False, highlight=False)
    if not console.is_terminal and "COLUMNS" not in os.environ:
        console.width = _PIPED_WIDTH
    with console.capture() as capture:
        console.print(Group(*blocks))
    write("".join(line.rstrip() + "\n" for line in capture.get().splitlines()))


def _terminate(number: int, frame: object) -> None:
    tell("Terminated.")
    raise SystemExit(Status.TERMINATED)


@contextmanager
def reported(debug: bool) -> Iterator[None]:
    """Turn an error into a message and an exit status, and let SIGTERM clean up like Ctrl-C."""
    previous = signal.signal(signal.SIGTERM, _terminate)
    try:
        yield
    except KeyboardInterrupt as error:
        tell(traceback.format_exc() if debug else "Interrupted.")
        raise SystemExit(Status.INTERRUPTED) from error
    except Exception as error:
        if debug:
            tell(traceback.format_exc())
        unexpected = f"unexpected {type(error).__name__}: {error}; --debug shows where"
        for line in str(error).splitlines() if isinstance(error, GeomgenError) else [unexpected]:
            tell(f"Error: {line}")
        bad_input = isinstance(error, InputError)
        raise SystemExit(Status.BAD_INPUT if bad_input else Status.NOT_BUILT) from error
    finally:
        signal.signal(signal.SIGTERM, previous)
