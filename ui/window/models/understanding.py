"""What is understood of a published puzzle: its rules are worked out in the background, or named by the user."""

from functools import partial
from typing import cast

from puzzles.boards.grid import Grid
from puzzles.drawing.fog import fogged_cells
from puzzles.puzzle import Puzzle
from puzzles.understanding import understood
from puzzles.understanding.clues import ClueGroup, groups_in
from puzzles.understanding.naming import Meaning, named, names_of
from ui.window.models.desk import Desk
from ui.window.models.qt import QObject, Signal
from ui.window.models.tasks import Tasks

_TASK = "understand"


class Understanding(QObject):
    changed = Signal()  # Another group of drawings is picked.

    def __init__(self, desk: Desk, tasks: Tasks) -> None:
        super().__init__(desk)
        self._desk = desk
        self._tasks = tasks
        self._groups: list[ClueGroup] | None = None
        self._picked: ClueGroup | None = None
        desk.puzzle_changed.connect(self._start)
        desk.opened.connect(self._begin)

    @property
    def groups(self) -> list[ClueGroup]:
        """Return the drawings that can be named, except those that the fog hides."""
        puzzle, fogged = self._desk.puzzle, fogged_cells(self._desk.sheet)
        if self._groups is None:
            self._groups = groups_in(puzzle)
        return [group for group in self._groups if group.cells - fogged or not fogged]

    @property
    def picked(self) -> ClueGroup | None:
        """Return the group that the user has picked, or else the first that has no name."""
        groups, board = self.groups, cast(Grid, self._desk.puzzle)
        if self._picked in groups:
            return self._picked
        return min(groups, key=lambda group: bool(names_of(board, group)), default=None)

    def pick(self, group: ClueGroup) -> None:
        self._picked = group
        self.changed.emit()

    def name_picked(self, meaning: Meaning | None) -> None:
        """Give all drawings like the picked one this rule, or none. It is one step of undo."""
        if group := self.picked:
            self._picked = group
            self._desk.reshape(named(cast(Grid, self._desk.puzzle), group, meaning))

    def _begin(self) -> None:
        self._groups = self._picked = None
        self._start()

    def _start(self) -> None:
        puzzle = self._desk.puzzle
        if puzzle.drawing and puzzle.drawing.task:
            self._tasks.start(_TASK, partial(understood, puzzle), self._take)
        else:
            self._tasks.cancel(_TASK)

    def _take(self, puzzle: Puzzle) -> None:
        self._desk.understand(puzzle.with_name(self._desk.puzzle.name))
