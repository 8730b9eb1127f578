"""The finished rows of a sweep, which outlast a kill or a power cut."""

import hashlib
import json
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from geomgen.batch.rows import Row
from geomgen.errors import BuildError, InputError
from geomgen.spec.words import printable
from geomgen.version import __version__

NAME = ".sweep.sqlite"


def identity(*inputs: Any) -> str:
    """A row is used again only for the same input to the same version."""
    text = json.dumps([__version__, *inputs], sort_keys=True, default=str)
    return hashlib.sha256(text.encode()).hexdigest()


class Journal:
    def __init__(self, connection: sqlite3.Connection) -> None:
        self._connection = connection

    def get(self, key: str) -> Row | None:
        found = self._connection.execute("SELECT row FROM rows WHERE key = ?", (key,)).fetchone()
        return None if found is None else dict(json.loads(found[0]))

    def put(self, key: str, row: Row) -> None:
        self._connection.execute("REPLACE INTO rows VALUES (?, ?)", (key, json.dumps(row)))


@contextmanager
def open_journal(folder: Path) -> Iterator[Journal]:
    """It stays locked against a second sweep."""
    folder.mkdir(parents=True, exist_ok=True)
    try:
        with closing(sqlite3.connect(folder / NAME, timeout=0, isolation_level=None)) as connection:
            connection.executescript(
                "PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; "
                "CREATE TABLE IF NOT EXISTS rows (key TEXT PRIMARY KEY, row TEXT); COMMIT"
            )
            yield Journal(connection)
    except sqlite3.Error as error:
        shown = printable(str(folder))
        if getattr(error, "sqlite_errorcode", None) == sqlite3.SQLITE_BUSY:
            raise InputError(
                f"another sweep is running in {shown}", "choose another folder"
            ) from error
        raise BuildError(
            f"{NAME} in {shown} cannot be used ({error}); free some space, or delete it"
        ) from error
