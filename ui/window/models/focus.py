"""The one selection, which links the board and the views, and what they show of it."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from puzzles.puzzle import Puzzle
from ui.window.models.qt import QObject, Signal


class Finding(NamedTuple):
    heat: tuple[float, ...]  # For each cell, from 0 to 1.
    caption: str


class Focus(QObject):
    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.cell: int | None = None  # The cursor: the arrows move from it, and the views follow it.
        self.cells: frozenset[int] = frozenset()  # All that are selected.
        self.highlighted = 0  # The digit whose places are shown.
        self.pointed: tuple[int, ...] = ()  # The cells of the matrix entry under the mouse.
        self.matrix = "shadow"
        self.by_class = True  # The matrix is ordered by color.
        self.only_color = 0  # The color that is shown alone, or 0 for all.
        self.churn = False  # The board shows how often each cell's guess changes.
        self.weights = False  # The board shows which constraints are in dispute.
        self.curves = "progress"  # What the Curves view shows.
        self.finding: Finding | None = None  # What a view has found out about each cell, for the board to show.
        self.badges: dict[int, str] = {}  # Short notes on cells, from the last check.

    def set(self, **values: Any) -> None:
        """Set these fields, and signal any change. Setting `cell` without `cells` selects that cell alone."""
        if "cell" in values:
            values.setdefault("cells", frozenset([values["cell"]]) - {None})
        if any(getattr(self, name) != value for name, value in values.items()):
            for name, value in values.items():
                setattr(self, name, value)
            self.changed.emit()

    def select(self, cells: Iterable[int], cursor: int) -> None:
        self.set(cells=frozenset(cells), cell=cursor)

    def highlight(self, digit: int) -> None:
        """Highlight a digit. The same digit again ends the highlight."""
        self.set(highlighted=0 if digit == self.highlighted else digit)

    def fit(self, puzzle: Puzzle) -> None:
        """Let go of what an edited puzzle lacks. It does not signal, since other models must be fitted first."""
        count = len(puzzle.givens)
        if self.cell is not None and self.cell >= count:
            self.cell = None
        self.cells = frozenset(cell for cell in self.cells if cell < count)
        self.pointed = ()
        self.badges, self.finding = {}, None
        self.highlighted = min(self.highlighted, puzzle.colors)
        self.only_color = min(self.only_color, puzzle.colors)
