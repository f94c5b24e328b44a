"""Which entry of a matrix each pixel of its picture shows."""

from typing import NamedTuple

import numpy as np

from puzzles.problem import Indices
from puzzles.puzzle import Puzzle
from puzzles.sudoku import BOX_SHAPES, Sudoku
from sudokudr.dr import Array

_MOST_PIXELS = 700


class Arrangement(NamedTuple):
    """`rows` and `columns` broadcast to the picture's shape. Lines are ruled every `block` pixels."""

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


def arrange(puzzle: Puzzle, gram: bool, classes: Indices | None) -> Arrangement:
    """With `classes`, the vertices are sorted by them."""
    count = len(puzzle.givens)
    order = np.arange(count) if classes is None else np.argsort(classes, kind="stable")
    order = order[:: count // _MOST_PIXELS + 1]
    if gram:
        return Arrangement(order[:, None], order[None, :], (1, 1) if count <= 20 else None)
    if not isinstance(puzzle, Sudoku) or classes is not None:
        return Arrangement(order[:, None], np.arange(puzzle.colors)[None, :])
    # A Sudoku's table is folded into its board, like pencil marks.
    side, (high, wide) = puzzle.side, BOX_SHAPES[puzzle.side]
    y, x = np.indices((side * high, side * wide))
    return Arrangement(y // high * side + x // wide, y % high * wide + x % wide, (high, wide))
