"""A little killer's clue, outside the board. Its cells run away from it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

from puzzles.boards.outline import Place
from puzzles.cells import Unit
from puzzles.rules.base import Board, Condition, Rule, number_in
from puzzles.rules.shared import Sum, ray_from_edge


@dataclass(frozen=True)
class LittleKiller(Rule):
    kind = "little-killer"
    title = "Little killer"
    meaning = "The digits on the diagonal that an arrow outside points along add up to its number. They may repeat."
    stroke = "ray"
    asks = "the diagonal's sum"
    total: int = 0

    @classmethod
    def drawn(cls, board: Board, cells: Unit, text: str) -> Self:
        return cls(cells if len(cells) == 1 else ray_from_edge(board, cells, diagonal=True), number_in(text))

    @property
    def clue(self) -> str:
        return str(self.total)

    def conditions(self, board: Board) -> Sequence[Condition]:
        return [Sum(self.cells, self.total)]

    def direction(self, board: Board) -> Place | None:
        """Return the direction of the cells, or None unless they are a whole diagonal."""
        for direction in ((1, 1), (1, -1), (-1, 1), (-1, -1)):
            if board.outline.line_through(self.cells[0], *direction) == self.cells:
                return direction
        return None

    def fault(self, board: Board) -> str:
        return "" if self.direction(board) else "must lie on a whole diagonal"
