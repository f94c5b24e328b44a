"""The document that is open. Every change to it passes through here, as a move."""

from puzzles.collection import Sheet
from puzzles.play import edits
from puzzles.play.document import NOWHERE, UNNAMED, Document, Origin
from puzzles.play.library import Library
from puzzles.play.moves import Move, apply, between
from puzzles.puzzle import Puzzle
from ui.window.models.qt import QObject, Signal

_EDITED = " (edited)"


class Desk(QObject):
    leaving = Signal()  # The document is about to give way to another.
    puzzle_changed = Signal()  # The problem itself is another. This comes before the next two.
    opened = Signal()  # Another document is open.
    changed = Signal()  # The sheet is another.
    recorded = Signal()  # There is something to save, if only the time.

    def __init__(self, parent: QObject, library: Library, document: Document) -> None:
        super().__init__(parent)
        self._library = library
        self.document = library.open(document)
        self._announced = self.sheet

    @property
    def sheet(self) -> Sheet:
        return self.document.sheet

    @property
    def puzzle(self) -> Puzzle:
        return self.sheet.puzzle

    def open(self, document: Document, origin: Origin = NOWHERE) -> None:
        self.leaving.emit()
        self.document = self._library.open(document, origin)
        self._announce(is_opened=True)
        self.recorded.emit()

    def play(self, move: Move) -> None:
        """Apply a move. A puzzle that came with a name is marked as edited, until its user names it."""
        after = apply(self.sheet, move)
        name = self.puzzle.name
        is_as_it_came = name not in ("", UNNAMED) and not name.endswith(_EDITED) and not self.document.was_renamed
        is_being_understood = bool(after.puzzle.missing) and after.puzzle.givens == self.puzzle.givens
        if is_as_it_came and after.puzzle != self.puzzle and not is_being_understood:
            move = between(self.sheet, after.with_name(name + _EDITED))
        self.document.play(move)
        self._record()

    def reshape(self, puzzle: Puzzle, removed_cell: int | None = None) -> None:
        self.play(edits.reshape(self.sheet, puzzle, removed_cell))

    def understand(self, puzzle: Puzzle) -> None:
        self.document.understand(puzzle)
        self._record()

    def undo(self) -> None:
        self.document.undo()
        self._record()

    def redo(self) -> None:
        self.document.redo()
        self._record()

    def spend(self, seconds: float = 0.0, hints: int = 0) -> None:
        self.document.spend(seconds, hints)
        self.recorded.emit()

    def refresh(self) -> None:
        """Announce what the library or another window has done to the document, if anything."""
        if self.sheet != self._announced or vars(self.puzzle) != vars(self._announced.puzzle):
            self._announce()

    def _record(self) -> None:
        self._announce()
        self.recorded.emit()

    def _announce(self, is_opened: bool = False) -> None:
        before, self._announced = self._announced, self.sheet
        if self.puzzle != before.puzzle:
            self.puzzle_changed.emit()
        if is_opened:
            self.opened.emit()
        self.changed.emit()
