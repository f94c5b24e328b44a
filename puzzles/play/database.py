"""The library's SQLite file: its tables, its transactions, and what happens when it is damaged.

It keeps SQLite's rollback journal, since the write-ahead log does not work in a folder on the network.
"""

import json
import sqlite3
import threading
from collections.abc import Callable
from contextlib import closing, suppress
from pathlib import Path
from typing import TypeVar

from puzzles.errors import InputError
from puzzles.storage import set_aside

T = TypeVar("T")
VERSION = 1
_APPLICATION_ID = int.from_bytes(b"SuDR")
_WAIT_SECONDS = 2.0  # For another window, which holds the file only while it writes a few moves.
_DAMAGE = (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB)
# A document's sheet and summary follow from its records, and change in the same transaction as they do.
_TABLES = {
    "documents": """
        id TEXT PRIMARY KEY, key TEXT, source TEXT, place INTEGER, kept_at REAL, played_at REAL, is_deleted INTEGER,
        name TEXT, description TEXT, to_go INTEGER, is_begun INTEGER, is_solved INTEGER, seconds REAL, sheet TEXT""",
    "records": "number INTEGER PRIMARY KEY, document TEXT, token TEXT UNIQUE, data TEXT",
    "notes": "name TEXT PRIMARY KEY, data TEXT",
}
_INDEXES = ("documents_by_key ON documents (key)", "records_by_document ON records (document)")


class LibraryError(InputError):
    """The library could not be read or written just now."""


class _ForeignError(Exception):
    """The file is a newer release's library, or none at all."""


class Database:
    """The connection to the library's file. Any thread may use it. Without a path, it lives in memory."""

    def __init__(self, path: Path | None) -> None:
        self._path = path
        self._lock = threading.Lock()
        self._connection: sqlite3.Connection | None = None
        self.problems: list[str] = []

    def read(self, work: Callable[[sqlite3.Connection], T]) -> T:
        return self._transact(work, "DEFERRED")

    def write(self, work: Callable[[sqlite3.Connection], T]) -> T:
        """Run `work` in a transaction: all that it writes reaches the disk, or none of it."""
        return self._transact(work, "IMMEDIATE")

    def close(self) -> None:
        with self._lock:
            self._disconnect()

    def _transact(self, work: Callable[[sqlite3.Connection], T], mode: str) -> T:
        with self._lock:
            try:
                try:
                    return self._attempt(work, mode)
                except (sqlite3.Error, json.JSONDecodeError, _ForeignError) as error:
                    if isinstance(error, sqlite3.Error) and not _is_damage(error):
                        raise
                    self._replace(error)
                    return self._attempt(work, mode)
            except (sqlite3.Error, OSError, json.JSONDecodeError, _ForeignError) as error:
                self._disconnect()  # Another window may have replaced the file.
                raise LibraryError(f"{self._path}: {getattr(error, 'strerror', None) or error}") from None

    def _attempt(self, work: Callable[[sqlite3.Connection], T], mode: str) -> T:
        if self._connection is None and self._path and mode == "DEFERRED" and not self._path.is_file():
            with closing(_connect(None)) as empty:  # Reading makes no file.
                return work(empty)
        connection = self._connection = self._connection or _connect(self._path)
        with connection:
            connection.execute(f"BEGIN {mode}")
            _require_ours(connection)
            return work(connection)

    def _disconnect(self) -> None:
        if self._connection and self._path:
            self._connection.close()
            self._connection = None

    def _replace(self, error: Exception) -> None:
        """Set a damaged file or a newer release's aside, and begin a new one. The old file is never written over."""
        assert self._path is not None
        self._disconnect()
        aside = set_aside(self._path)
        problem = f"Your library could not be read ({error}). It was kept as {aside}."
        self.problems.append(problem)
        self._connection = _connect(self._path)
        if not isinstance(error, _ForeignError) and (count := _salvage(aside, self._connection)):
            self.problems.append(f"{count:,} of its puzzles could be saved from it.")


def _is_damage(error: sqlite3.Error) -> bool:
    code = getattr(error, "sqlite_errorcode", None)
    is_bad_text = code is None and "decode" in str(error)
    return is_bad_text or (code or 0) & 0xFF in _DAMAGE  # The higher bits only add detail.


def _connect(path: Path | None) -> sqlite3.Connection:
    if path:
        path.parent.mkdir(parents=True, exist_ok=True)
    connection = sqlite3.connect(path or ":memory:", _WAIT_SECONDS, isolation_level=None, check_same_thread=False)
    try:
        if _is_new(connection):
            with connection:
                connection.execute("BEGIN IMMEDIATE")
                if _is_new(connection):  # Another window may have been quicker.
                    _create_tables(connection)
    except sqlite3.Error:
        connection.close()
        raise
    return connection


def _is_new(connection: sqlite3.Connection) -> bool:
    return _pragma(connection, "user_version") == _pragma(connection, "schema_version") == 0


def _create_tables(connection: sqlite3.Connection) -> None:
    for name, columns in _TABLES.items():
        connection.execute(f"CREATE TABLE {name} ({columns})")
    for index in _INDEXES:
        connection.execute(f"CREATE INDEX {index}")
    connection.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
    connection.execute(f"PRAGMA user_version = {VERSION}")


def _pragma(connection: sqlite3.Connection, name: str) -> int:
    return int(connection.execute(f"PRAGMA {name}").fetchone()[0])


def _require_ours(connection: sqlite3.Connection) -> None:
    if _pragma(connection, "application_id") != _APPLICATION_ID:
        raise _ForeignError("it is no library of Sudoku DR")
    if (version := _pragma(connection, "user_version")) > VERSION:
        raise _ForeignError(f"it has version {version}, from a newer Sudoku DR; this one reads up to {VERSION}")


def _salvage(damaged: Path, connection: sqlite3.Connection) -> int:
    """Copy each table's sound rows up to the place of the damage. Return how many documents that saved."""
    address = f"{damaged.absolute().as_uri()}?mode=ro"
    with closing(sqlite3.connect(address, uri=True)) as source, connection:
        connection.execute("BEGIN IMMEDIATE")
        for table in _TABLES:
            with suppress(sqlite3.Error):
                for row in source.execute(f"SELECT * FROM {table}"):
                    with suppress(ValueError, TypeError):
                        json.loads(row[-1])
                        connection.execute(f"INSERT OR IGNORE INTO {table} VALUES ({','.join('?' * len(row))})", row)
    return int(connection.execute("SELECT count(*) FROM documents").fetchone()[0])
