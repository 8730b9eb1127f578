"""The finished rows of a sweep, which outlast a kill or a power cut."""

import hashlib
import json
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from geomgen.batch.rows import Row
from geomgen.errors import BuildError, InputError
from geomgen.spec.words import printable
from geomgen.version import __version__

NAME = ".sweep.sqlite"


def identity(*inputs: Any) -> str:
    """Return a row's key, so that it is used again only for the same input and version."""
    text = json.dumps([__version__, *inputs], sort_keys=True, default=str)
    return hashlib.sha256(text.encode()).hexdigest()


def finished_rows(journal: sqlite3.Connection, keys: Sequence[str]) -> dict[int, Row]:
    """Return the rows that the journal holds, by the index of their identity in `keys`."""
    found = (journal.execute("SELECT row FROM rows WHERE key = ?", [key]) for key in keys)
    return {i: json.loads(text) for i, rows in enumerate(found) for (text,) in rows}


def add_row(journal: sqlite3.Connection, key: str, row: Row) -> None:
    journal.execute("REPLACE INTO rows VALUES (?, ?)", (key, json.dumps(row)))


@contextmanager
def open_journal(folder: Path) -> Iterator[sqlite3.Connection]:
    """Open the journal of a folder, and keep it locked against a second sweep."""
    folder.mkdir(parents=True, exist_ok=True)
    try:
        with closing(sqlite3.connect(folder / NAME, timeout=0, isolation_level=None)) as connection:
            connection.executescript(
                "PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; "
                "CREATE TABLE IF NOT EXISTS rows (key TEXT PRIMARY KEY, row TEXT); COMMIT"
            )
            yield connection
    except sqlite3.Error as error:
        shown = printable(folder)
        if getattr(error, "sqlite_errorcode", None) == sqlite3.SQLITE_BUSY:
            cause = f"another sweep is running in {shown}"
            raise InputError(cause, "choose another folder") from error
        raise BuildError(
            f"{NAME} in {shown} cannot be used ({error}); free some space, or delete it"
        ) from error
