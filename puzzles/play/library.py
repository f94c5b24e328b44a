"""The library: all of a person's documents. It holds the open one, and any that are not saved yet, in memory.

Saving takes three calls, so that the slow one can run on another thread: `unsaved`, `write` and `confirm`.
"""

import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import count
from pathlib import Path
from sqlite3 import Connection
from typing import Any, NamedTuple, TypeVar

from puzzles.boards.grid import Grid
from puzzles.collection import Sheet
from puzzles.errors import InputError
from puzzles.formats.native import sheet_from_data, sheet_to_data
from puzzles.play import earlier_releases, tables
from puzzles.play.database import Database
from puzzles.play.document import NOWHERE, Document, DocumentSummary, Origin, digest, is_blank, key_of, new_token
from puzzles.puzzle import Puzzle

T = TypeVar("T")
FILE_NAME = "library.sqlite"
_MAY_DIFFER = {"name", "symbols", "rules", "positions"}  # The rules may be listed in another order.
_MAY_DIFFER |= {"drawing", "missing", "_identity", "author"}  # More of a published puzzle may be understood by now.
_OTHER_VERSION = " (other version)"


class Found(NamedTuple):
    document: Document
    other: Document | None = None  # If a sheet brought other work than the document has, this holds that work.


class Batch(NamedTuple):
    documents: list[Document]
    notes: dict[str, Any]


class Written(NamedTuple):
    batch: Batch
    news: dict[str, Document]  # The documents that another window has added to, as they are stored now.
    version: int  # It changes whenever another window has written.


class Library:
    def __init__(self, folder: Path | None) -> None:
        """Open the library in a folder. Without a folder, nothing outlasts the process."""
        self._database = Database(folder / FILE_NAME if folder else None)
        self.problems = self._database.problems
        self._held: dict[str, Document] = {}
        self._notes: dict[str, Any] = {}  # Those that are not saved yet.
        self._open: Document | None = None
        if folder:
            self._import_earlier_releases(folder)

    # Finding documents.

    def summaries(self) -> list[DocumentSummary]:
        """Return the summaries of all documents, the latest first."""
        stored: list[DocumentSummary] = self._read(tables.summaries, [])
        found = [summary for summary in stored if summary.id not in self._held]
        found += [document.summary() for document in self._held.values() if _is_listed(document)]
        return sorted(found, key=lambda summary: summary.date, reverse=True)

    def get(self, id: str) -> Document | None:
        return self._held.get(id) or self._database.read(partial(tables.load, id=id))

    def sheet(self, id: str) -> Sheet | None:
        """Return a document's sheet. This is quicker than `get`, since it reads no history."""
        if held := self._held.get(id):
            return held.sheet
        return self._database.read(partial(tables.load_sheet, id=id))

    def versions(self, puzzle: Puzzle) -> list[Document]:
        """Return the documents with these rules and givens. The one that was played last comes first."""
        key = key_of(puzzle)
        stored: list[str] = self._read(partial(tables.ids_with_key, key=key), [])
        documents = [self._read(partial(tables.load, id=id), None) for id in stored if id not in self._held]
        documents += [
            held for held in self._held.values() if held.sheet.puzzle.givens == puzzle.givens and _has_key(held, key)
        ]
        listed = [document for document in documents if document and _is_listed(document)]
        listed = [document for document in listed if _looks_like(document.sheet.puzzle, puzzle)]
        return sorted(listed, key=lambda document: (document.played_at, -document.kept_at), reverse=True)

    def find(self, sheet: Sheet) -> Found:
        """Find the document of this puzzle, or begin one. No other document is changed."""
        if is_blank(sheet.puzzle) and not sheet.is_worked_on:
            return Found(Document(new_token(), sheet))
        versions = self.versions(sheet.puzzle) or self._from_before_drawings(sheet.puzzle)
        if not sheet.is_worked_on:
            return Found(versions[0] if versions else Document(self._unused_id(key_of(sheet.puzzle)), sheet))
        same = next((document for document in versions if _same_work(document.sheet, sheet)), None)
        begun = next((document for document in versions if document.sheet.is_worked_on), None)
        if begun is None:
            document = self._document_for(sheet)
            document.played_at = time.time()  # So that it comes before any version without work.
            return Found(document)
        if same is begun:
            return Found(begun)
        if same is None:
            same = self._document_for(sheet.with_name(sheet.puzzle.name.removesuffix(_OTHER_VERSION) + _OTHER_VERSION))
            self.keep(same)
        return Found(begun, same)

    def last_open(self) -> Document | None:
        """Return the document that a window had open last, even if it was merely looked at."""
        note: Any = self._notes.get("open") or self._read(partial(tables.note, name="open"), None)
        with suppress(InputError, KeyError, TypeError):
            document = self.get(note["id"]) or Document(note["id"], sheet_from_data(note["sheet"]))
            document.origin = Origin(*note["origin"])
            return None if document.is_deleted else document
        return None

    # Changing them.

    def open(self, document: Document, origin: Origin = NOWHERE) -> Document:
        """Hold a document, and follow what other windows do to it. Return its newest state."""
        if document.id in self._held and self._held[document.id].kept_at:
            document = self._held[document.id]
        if origin.source:
            document.origin = origin
        self._open = self._held[document.id] = document
        self._notes["open"] = _note_of(document)
        return document

    def keep(self, document: Document) -> None:
        document.keep()
        self._held[document.id] = document

    def keep_all(self, sheets: Sequence[Sheet]) -> None:
        """Keep an exported library, which lists the latest first. A puzzle must arrive before its other versions."""
        oldest_first = sheets[::-1]
        for sheet in sorted(oldest_first, key=lambda sheet: sheet.puzzle.name.endswith(_OTHER_VERSION)):
            self.keep(self.find(sheet).document)

    def change(self, id: str, how: Callable[[Document], object]) -> None:
        """Change a document that need not be the open one."""
        if document := self.get(id):
            how(document)
            self._held[id] = document

    # Saving.

    @property
    def has_unsaved_work(self) -> bool:
        return any(document.is_unsaved for document in self._held.values())

    def unsaved(self) -> Batch:
        return Batch([document.snapshot() for document in self._held.values()], dict(self._notes))

    def write(self, batch: Batch) -> Written:
        """Save a batch, from any thread. If this raises LibraryError, the same batch may be written again."""
        has_work = batch.notes or any(document.is_unsaved for document in batch.documents)
        transact = self._database.write if has_work else self._database.read
        return transact(partial(_exchange, batch=batch))

    def confirm(self, written: Written) -> None:
        for sent in written.batch.documents:
            held = self._held.get(sent.id)
            if held and sent.id in written.news:
                held.catch_up(written.news[sent.id])
            elif held and sent.kept_at:
                held.saved = len(sent.records)
        self._notes = {name: note for name, note in self._notes.items() if written.batch.notes.get(name) is not note}
        self._held = {id: held for id, held in self._held.items() if held is self._open or held.is_unsaved}

    def save(self) -> None:
        self.confirm(self.write(self.unsaved()))

    def close(self) -> None:
        self._database.close()

    def _read(self, work: Callable[[Connection], T], otherwise: T) -> T:
        """Read from the database, or note the problem and return `otherwise`, so that people can still play."""
        try:
            return self._database.read(work)
        except InputError as error:
            if (problem := f"Your library could not be read: {error}.") not in self.problems:
                self.problems.append(problem)
            return otherwise

    def _from_before_drawings(self, puzzle: Puzzle) -> list[Document]:
        """Return the work on an f-puzzles link that an earlier release kept by its rules and givens alone."""
        if not isinstance(puzzle, Grid) or not puzzle.drawing or not puzzle.drawing.states_rules:
            return []
        bare = replace(puzzle, drawing=None, missing="", prose="", author="")
        return [each for each in self.versions(bare) if each.sheet.is_worked_on and each.sheet.puzzle.name == bare.name]

    def _document_for(self, sheet: Sheet) -> Document:
        return Document(self._unused_id(digest(sheet_to_data(_bare_work(sheet)))), sheet)

    def _unused_id(self, stem: str) -> str:
        """Return a new ID. Two windows that open the same new puzzle pick the same one, and so share the document."""

        def first_unused(connection: Connection) -> str:
            kept = {id for id, document in self._held.items() if document.kept_at}
            ids = (f"{stem}-{number}" for number in count(1))
            return next(id for id in ids if id not in kept and not tables.has(connection, id))

        return self._read(first_unused, new_token())

    def _import_earlier_releases(self, folder: Path) -> None:
        files = earlier_releases.files_in(folder)
        stamp = earlier_releases.stamp_of(files)
        if not files or self._read(partial(tables.note, name="imported"), None) == stamp:
            return
        documents, on_the_desk = earlier_releases.documents_in(files, self.problems)
        for document in documents:
            if not self._read(partial(tables.has, id=document.id), False):
                self._held[document.id] = document
                if document is on_the_desk:
                    self._notes["open"] = _note_of(document)
        self._notes["imported"] = stamp


def _exchange(connection: Connection, batch: Batch) -> Written:
    news = {}
    for document in batch.documents:
        if document.is_unsaved:
            tables.append(connection, document)
        # The first to save a shared document gives it its name, so a document that was new is read back.
        is_news = document.saved is None or tables.count_records(connection, document.id) != len(document.records)
        if is_news and (stored := tables.load(connection, document.id)):
            news[document.id] = stored
    for name, note in batch.notes.items():
        tables.put_note(connection, name, note)
    return Written(batch, news, connection.execute("PRAGMA data_version").fetchone()[0])


def _note_of(document: Document) -> dict[str, Any]:
    sheet = None if document.kept_at else sheet_to_data(document.sheet)
    return {"id": document.id, "origin": document.origin, "sheet": sheet}


def _is_listed(document: Document) -> bool:
    return bool(document.kept_at) and not document.is_deleted


def _has_key(document: Document, key: str) -> bool:
    return key_of(document.sheet.puzzle) == key


def _looks_like(kept: Puzzle, brought: Puzzle) -> bool:
    """Tell whether a kept puzzle can stand for another. Other names of vertices, or other prose, rule that out."""
    return all(value == vars(kept)[name] for name, value in vars(brought).items() if value and name not in _MAY_DIFFER)


def _bare_work(sheet: Sheet) -> Sheet:
    return replace(sheet.with_name(""), seconds=0.0, hints=0)


def _same_work(first: Sheet, second: Sheet) -> bool:
    return replace(first, puzzle=second.puzzle) == second
