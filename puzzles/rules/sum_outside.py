"""What sandwiches and X-sums share: a sum outside the grid, for a part of its row or column."""

from dataclasses import dataclass
from typing import Self

from puzzles.cells import Unit
from puzzles.rules.base import Board, Condition, Rule, number_in
from puzzles.rules.shared import ray_from_edge, whole_line_fault

LONGEST_REMEMBERED = 12  # On a longer line there are too many sets of digits, and only the row keeps them apart.


@dataclass(frozen=True)
class SumOutside(Rule, Condition):
    stroke = "ray"
    total: int = 0

    @classmethod
    def drawn(cls, board: Board, cells: Unit, text: str) -> Self:
        return cls(ray_from_edge(board, cells, diagonal=False)[: board.colors], number_in(text))

    @property
    def clue(self) -> str:
        return str(self.total)

    def fault(self, board: Board) -> str:
        return whole_line_fault(board, self.cells)
