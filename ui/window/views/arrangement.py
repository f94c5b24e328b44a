"""Which entry of a matrix each pixel of its picture shows."""

from typing import NamedTuple

import numpy as np

from puzzles.boards.boxes import usual_shape
from puzzles.problem import Indices
from puzzles.puzzle import Puzzle
from sudokudr.dr import Array
from ui.window.models.zoom import Span

_MOST_PIXELS = 700  # A side. The view is no larger on screen, so further vertices are skipped.
_RULED_UP_TO = 20  # Vertices. With more, lines between the entries would hide them.


class Arrangement(NamedTuple):
    """The matrix entry of each pixel. `rows` and `columns` broadcast to the picture; lines lie `block` pixels apart."""

    rows: Indices
    columns: Indices
    block: tuple[int, int] | None = None

    @property
    def shape(self) -> tuple[int, int]:
        return self.rows.shape[0], self.columns.shape[1]

    @property
    def row_per_vertex(self) -> bool:
        return bool(self.rows.shape[1] == 1)

    def picture(self, matrix: Array) -> Array:
        if self.row_per_vertex:
            picked: Array = matrix.take(self.rows[:, 0], axis=0).take(self.columns[0], axis=1)
        else:
            picked = matrix[self.rows, self.columns]
        return picked

    def entry(self, y: int, x: int) -> tuple[int, int]:
        rows, columns = np.broadcast_arrays(self.rows, self.columns)
        return int(rows[y, x]), int(columns[y, x])


def arrange(puzzle: Puzzle, pairwise: bool, classes: Indices | None, across: Span, down: Span) -> Arrangement:
    """Arrange a matrix, sorted by `classes` if given. The spans are the shares of the whole that are on show."""
    count = len(puzzle.givens)
    if "digits" in puzzle.editable() and puzzle.side and classes is None and not pairwise:
        return _like_pencil_marks(puzzle.side, across, down)
    order = np.arange(count) if classes is None else np.argsort(classes, kind="stable")
    rows = _part_of(order, down)
    if not pairwise:
        return Arrangement(rows[:, None], np.arange(puzzle.colors)[None, :])
    return Arrangement(rows[:, None], _part_of(order, across)[None, :], (1, 1) if len(rows) <= _RULED_UP_TO else None)


def _part_of(indices: Indices, span: Span) -> Indices:
    low, high = span
    count = max(round((high - low) * len(indices)), 1)
    first = min(round(low * len(indices)), len(indices) - count)
    return indices[first : first + count : count // _MOST_PIXELS + 1]


def _like_pencil_marks(side: int, across: Span, down: Span) -> Arrangement:
    """Fold a Sudoku's table of cells and colors into its board."""
    high, wide = usual_shape(side)
    board_rows, board_columns = _part_of(np.arange(side), down), _part_of(np.arange(side), across)
    y, x = np.indices((len(board_rows) * high, len(board_columns) * wide))
    cells = board_rows[y // high] * side + board_columns[x // wide]
    colors = y % high * wide + x % wide
    return Arrangement(cells, colors, block=(high, wide))
