"""Read a user's text file, however an editor saved it."""

import codecs
import json
import re
import tomllib
from pathlib import Path
from typing import Any

from geomgen.errors import InputError
from geomgen.spec.words import printable, quoted

LARGEST_FILE = 256 * 1024
_LARGEST_RECORD = 4 * LARGEST_FILE  # a design.json may hold the points of three aerofoils

# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
_MARKS = {
    "utf-32": (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE),
    "utf-16": (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE),
    "utf-8-sig": (codecs.BOM_UTF8,),
}


def read_text(path: Path, kind: str, if_missing: str) -> str:
    """Return the text of a file with plain line endings. `kind` names it in a message."""
    shown = printable(path)
    try:
        if path.is_dir():
            raise InputError(f"{shown} is a folder", f"name the {kind} file in it")
        with path.open("rb") as file:
            data = file.read(_LARGEST_RECORD + 1)
    except FileNotFoundError as error:
        mend = f"check the path{if_missing}"
        raise InputError(f"{shown}: there is no such file", mend) from error
    except OSError as error:
        raise InputError(f"{shown} cannot be read: {error.strerror}") from error
    return text_of(data, shown, kind)


def text_of(data: bytes, shown: str, kind: str) -> str:
    """Return the text of a file's bytes. `shown` is the file's name in a message."""
    if len(data) > (_LARGEST_RECORD if data.startswith(b"{") else LARGEST_FILE):
        raise InputError(f"{shown} is larger than the {LARGEST_FILE // 1024} KiB a {kind} may have")
    try:
        text = _decode(data)
    except UnicodeError as error:
        raise InputError(f"{shown} is not a text file", f"save the {kind} as UTF-8 text") from error
    return re.sub(r"\r+\n|\r", "\n", text).lstrip("\ufeff").replace("\N{NO-BREAK SPACE}", " ")


def read_document(path: Path) -> dict[str, Any]:
    """Return the tables of a TOML spec, or the content of a design.json."""
    text = read_text(path, "spec", ", or start a spec with `geomgen new end-suction > pump.toml`")
    return parse_document(text, printable(path))


def parse_document(text: str, shown: str) -> dict[str, Any]:
    """Return the content of a text in TOML or JSON. `shown` names its file in a message."""
    if text.lstrip().startswith("{") or (shown.endswith(".json") and not text.strip()):
        try:
            return {"format_version": None} | dict(json.loads(text))
        except (ValueError, RecursionError) as error:
            mend = "use the design.json as it was written"
            raise InputError(f"{shown} is not valid JSON ({error})", mend) from error
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{shown} is not valid TOML: {_explain(error, text)}") from error


def _decode(data: bytes) -> str:
    encoding = next((name for name, marks in _MARKS.items() if data.startswith(marks)), None)
    if encoding is None and b"\0" in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    if encoding is None:
        # Line by line: a file that two editors have saved can hold both encodings.
        text = "".join(map(_decode_line, data.splitlines(keepends=True)))
    else:
        text = data.decode(encoding)
    if "\0" in text:
        raise UnicodeError("the text holds a null character")
    return text


def _decode_line(line: bytes) -> str:
    try:
        return line.decode("utf-8")
    except UnicodeDecodeError:
        return line.decode("cp1252")


def _explain(error: Exception, text: str) -> str:
    """Return the parser's complaint, with the line that it is about and the likely mend."""
    if not isinstance(error, tomllib.TOMLDecodeError):
        return "a value is too long or nested too deeply"
    place = re.search(r"at line (\d+)", str(error))
    lines = text.split("\n") if place else text.rstrip().split("\n")
    line = lines[int(place[1]) - 1 if place else -1].strip()
    if re.search("[“”„‘’]", line):
        mend = 'use straight quotes: "'
    elif re.search("Cannot (overwrite|declare)", str(error)):
        mend = "give each key and each section once"
    else:
        mend = 'write each line as [section] or key = value, with text in quotes: flow = "200 m3/h"'
    return f"{printable(error)} in {quoted(line)}; {mend}"
