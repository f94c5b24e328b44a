"""A document is one puzzle with its own history and its own undo. Editing the puzzle keeps the document."""

import hashlib
import json
import time
import uuid
from collections.abc import Sequence
from copy import copy
from dataclasses import replace
from typing import Any, NamedTuple, Self

from puzzles.collection import Sheet
from puzzles.drawing.fog import as_known
from puzzles.kinds import to_data
from puzzles.play.moves import Move, apply, between
from puzzles.play.records import Kind, MoveRecord
from puzzles.puzzle import Puzzle
from puzzles.rules import is_solution

UNNAMED = "My puzzle"
_HASH_LENGTH = 32  # Hex digits. No two puzzles will ever share them.


class Origin(NamedTuple):
    """The collection that a puzzle was taken from, as a SOURCE, and its place there from 0."""

    source: str = ""
    place: int = 0


NOWHERE = Origin()


class DocumentSummary(NamedTuple):
    """What a list of documents shows of one. It is stored, so that the list needs no sheet."""

    id: str
    name: str
    description: str
    to_go: int  # Empty cells.
    is_begun: bool
    is_solved: bool
    seconds: float
    date: float  # When it was last played, or else kept.


def state_in_words(summary: DocumentSummary) -> str:
    if summary.is_solved:
        return "Solved"
    return f"{summary.to_go:,} to go" if summary.is_begun else "Not begun"


def clock_time(seconds: float) -> str:
    minutes, second = divmod(int(seconds), 60)
    hour, minute = divmod(minutes, 60)
    return f"{hour}:{minute:02}:{second:02}" if hour else f"{minute}:{second:02}"


def digest(data: Any) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()[:_HASH_LENGTH]


def key_of(puzzle: Puzzle) -> str:
    """Return a key that depends on a puzzle's rules and givens, but not on its name or the order of its rules."""
    if puzzle.drawing and puzzle.drawing.identity:  # Its rules are only what is understood of it so far.
        return digest([puzzle.drawing.identity, puzzle.givens])
    data = to_data(puzzle, essentials_only=True)
    data["rules"] = sorted(json.dumps(rule, sort_keys=True) for rule in data.get("rules", ()))
    return digest(data)


def is_solved(sheet: Sheet) -> bool:
    if solution := setters_solution(sheet.puzzle):
        return not wrong_entries(sheet, solution) and all(sheet.values[cell] for cell in _asked(solution))
    return not sheet.puzzle.missing and all(sheet.values) and is_solution(sheet.puzzle, sheet.values)


def wrong_entries(sheet: Sheet, solution: Sequence[int]) -> list[int]:
    """Return the cells whose entries are not those of a solution. In fog, one may stand on a hidden given."""
    givens = as_known(sheet).puzzle.givens
    return [cell for cell in _asked(solution) if sheet.entries[cell] not in (0, solution[cell]) and not givens[cell]]


def _asked(solution: Sequence[int]) -> list[int]:
    return [cell for cell, digit in enumerate(solution) if digit]


def setters_solution(puzzle: Puzzle) -> tuple[int, ...]:
    """Return the embedded solution, with 0 where it asks nothing.

    It is empty once an edit has made the puzzle another.
    """
    solution = puzzle.drawing.solution if puzzle.drawing else ()
    return () if any(puzzle.givens[cell] not in (0, solution[cell]) for cell in _asked(solution)) else solution


def cells_to_go(sheet: Sheet) -> int:
    values = as_known(sheet).values
    solution = setters_solution(sheet.puzzle)
    return sum(not values[cell] for cell in _asked(solution)) if solution else values.count(0)


def is_blank(puzzle: Puzzle) -> bool:
    """Tell whether the puzzle is an empty grid, which is there to be typed into."""
    return "digits" in puzzle.editable() and not puzzle.drawing and puzzle == puzzle.cleared()


def new_token() -> str:
    return uuid.uuid4().hex


class Document:
    """A puzzle with its history. `sheet` is the result of all its `records`.

    Undo is recorded too, so records are only ever added.
    """

    def __init__(self, id: str, sheet: Sheet, records: Sequence[MoveRecord] = (), origin: Origin = NOWHERE) -> None:
        self.id = id
        self.sheet = sheet
        self.origin = origin
        self.kept_at = 0.0  # When it entered the library. It is 0 for a puzzle that was merely looked at.
        self.played_at = 0.0
        self.saved: int | None = None  # How many of its records are in the database. None if it is not there at all.
        self._restart(records)

    @property
    def is_unsaved(self) -> bool:
        return bool(self.kept_at) and self.saved != len(self.records)

    @property
    def can_undo(self) -> bool:
        return bool(self._done)

    @property
    def can_redo(self) -> bool:
        return bool(self._undone)

    @property
    def was_renamed(self) -> bool:
        return any(move.names for move in self._done.values())

    def summary(self) -> DocumentSummary:
        sheet = self.sheet
        return DocumentSummary(
            id=self.id,
            name=sheet.puzzle.name or UNNAMED,
            description=sheet.puzzle.describe(),
            to_go=cells_to_go(sheet),
            is_begun=sheet.is_worked_on,
            is_solved=is_solved(sheet),
            seconds=sheet.seconds,
            date=self.played_at or self.kept_at,
        )

    def keep(self) -> None:
        self.kept_at = self.kept_at or time.time()

    def play(self, move: Move) -> None:
        if move != Move():
            self._make("move", move)

    def undo(self) -> None:
        if self._done:
            token = next(reversed(self._done))
            self._make("undo", self._done[token].reversed(), token)

    def redo(self) -> None:
        if self._undone:
            token = next(reversed(self._undone))
            self._make("redo", self._undone[token], token)

    def spend(self, seconds: float = 0.0, hints: int = 0) -> None:
        """Count time or hints. That is no step of undo, and does not put a puzzle into the library."""
        self.add(MoveRecord(new_token(), "time", Move(seconds=seconds, hints=hints)))

    def understand(self, puzzle: Puzzle) -> None:
        """Take what was worked out about its rules. That is no step of undo, since the person did not do it."""
        self.add(MoveRecord(new_token(), "understand", between(self.sheet, replace(self.sheet, puzzle=puzzle))))

    def set_deleted(self, is_deleted: bool) -> None:
        self.add(MoveRecord(new_token(), "delete" if is_deleted else "restore", Move()))

    def add(self, record: MoveRecord) -> None:
        self.sheet = apply(self.sheet, record.move)
        self._note(record)

    def catch_up(self, stored: "Document") -> None:
        """Take the database's history, with other windows' moves, and put this one's unsaved moves after it."""
        known = {record.token for record in stored.records}
        unsaved = [record for record in self.records if record.token not in known]
        puzzle = self.sheet.puzzle
        self.sheet = replace(stored.sheet, reading=self.sheet.reading)
        self.kept_at, self.saved = stored.kept_at, stored.saved
        self.played_at = max(self.played_at, stored.played_at)
        self._restart(stored.records)
        for record in unsaved:
            self.add(record)
        if vars(self.sheet.puzzle) == vars(puzzle):  # What was worked out for this very object stays valid.
            self.sheet = replace(self.sheet, puzzle=puzzle)

    def snapshot(self) -> Self:
        """Return a copy for another thread to read, while this one goes on changing."""
        twin = copy(self)
        twin.records = list(self.records)
        twin._done, twin._undone = dict(self._done), dict(self._undone)
        return twin

    def _make(self, kind: Kind, move: Move, target: str = "") -> None:
        self.keep()
        self.played_at = time.time()
        self.add(MoveRecord(new_token(), kind, move, target))

    def _restart(self, records: Sequence[MoveRecord]) -> None:
        self.records: list[MoveRecord] = []
        self.is_deleted = False
        # The moves that can be undone and redone, by their tokens. The last is next.
        self._done: dict[str, Move] = {}
        self._undone: dict[str, Move] = {}
        for record in records:
            self._note(record)

    def _note(self, record: MoveRecord) -> None:
        self.records.append(record)
        self.is_deleted = is_deleted_after(record, self.is_deleted)
        if record.kind == "move":
            self._done[record.token] = record.move
            self._undone.clear()
        elif record.kind == "undo" and record.target in self._done:
            self._undone[record.target] = self._done.pop(record.target)
        elif record.kind == "redo":
            self._undone.pop(record.target, None)
            self._done[record.target] = record.move


def is_deleted_after(record: MoveRecord, was_deleted: bool) -> bool:
    """Tell whether a document is deleted after this record.

    A move in another window brings a deleted document back, but its running timer does not.
    """
    return was_deleted if record.kind in ("time", "understand") else record.kind == "delete"
