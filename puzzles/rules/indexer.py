"""An indexing cell, as in a 159 Sudoku."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

from puzzles.boards.outline import Place
from puzzles.cells import Unit
from puzzles.rules.base import Board, Condition, Digits, Rule, State
from puzzles.rules.shared import whole_line_fault


@dataclass(frozen=True)
class Indexing(Condition):
    """The first cell says at which of the others, counted from 1, `digit` stands. The state is that place."""

    digit: int

    def holds(self, digits: Digits) -> bool:
        pointer, *line = digits
        return [place for place, digit in enumerate(line, 1) if digit == self.digit] == [pointer]

    def step(self, pointer: int, digit: int, position: int) -> State | None:
        if position == 0:
            return digit if digit < len(self.cells) else None
        return pointer if (digit == self.digit) == (position == pointer) else None


@dataclass(frozen=True)
class ColumnIndexer(Rule):
    kind = "column-indexer"
    title = "Column indexer"
    meaning = "A red cell (↔) in column c says in which column of its row the digit c stands."
    stroke = "cell"
    direction: ClassVar[Place] = (0, 1)

    def _line(self, board: Board) -> Unit:
        return board.outline.line_through(self.cells[0], *self.direction)

    def fault(self, board: Board) -> str:
        return super().fault(board) or whole_line_fault(board, self._line(board))

    def conditions(self, board: Board) -> Sequence[Condition]:
        line = self._line(board)
        return [Indexing((*self.cells, *line), line.index(self.cells[0]) + 1)]


@dataclass(frozen=True)
class RowIndexer(ColumnIndexer):
    kind = "row-indexer"
    title = "Row indexer"
    meaning = "A blue cell (↕) in row r says in which row of its column the digit r stands."
    direction: ClassVar[Place] = (1, 0)
