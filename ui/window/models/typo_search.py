"""Find my typo: the changes that are on offer, and the one that the user is looking at."""

from puzzles.cancelling import Cancelled
from puzzles.checking.encoding import Budget
from puzzles.errors import InputError
from puzzles.logic.typos import Fix, Typos, find_typos
from ui.window.models.desk import Desk
from ui.window.models.qt import QObject, Signal
from ui.window.models.tasks import Tasks
from ui.window.models.verdicts import Verdicts

_SEARCH_SECONDS = 20.0  # A 9×9 needs a twentieth of a second; this is for the largest boards.


class TypoSearch(QObject):
    changed = Signal()

    def __init__(self, desk: Desk, verdicts: Verdicts, tasks: Tasks) -> None:
        super().__init__(desk)
        self._desk = desk
        self._verdicts = verdicts
        self._tasks = tasks
        self.is_open = False
        self.found: Typos | None = None  # None while the search goes on.
        self.chosen: Fix | None = None
        desk.puzzle_changed.connect(self.close)

    @property
    def is_called_for(self) -> bool:
        verdict, puzzle = self._verdicts.current, self._desk.puzzle
        has_digits = "digits" in puzzle.editable() and (any(puzzle.givens) or bool(puzzle.rules))
        return has_digits and verdict is not None and verdict.solutions == "none"

    def start(self) -> None:
        if not self.is_called_for:
            raise InputError("A typo can be looked for only in a grid that is known to have no solution.")
        puzzle = self._desk.puzzle

        def work(stale: Cancelled) -> Typos:
            return find_typos(puzzle, Budget(_SEARCH_SECONDS, cancelled=stale))

        self._show(True, None)
        self._tasks.start("typo", work, lambda found: self._show(True, found), self._fail)

    def choose(self, fix: Fix | None) -> None:
        self.chosen = fix
        self.changed.emit()

    def apply(self) -> None:
        """Apply the chosen fix, as one step of undo."""
        if self.chosen:
            self._desk.reshape(self.chosen.mended(self._desk.puzzle))

    def close(self) -> None:
        self._tasks.cancel("typo")
        if self.is_open:
            self._show(False, None)

    def _fail(self, error: InputError) -> None:
        self.close()
        self._tasks.report(error)

    def _show(self, is_open: bool, found: Typos | None) -> None:
        self.is_open, self.found = is_open, found
        self.choose(found.fixes[0] if found and found.fixes else None)
