"""The anti-king rule."""

from dataclasses import dataclass

from puzzles.cells import Edge
from puzzles.rules.base import Board, Rule


@dataclass(frozen=True)
class AntiKing(Rule):
    kind = "anti-king"
    title = "Anti-king"
    meaning = "Cells that touch at a corner differ."
    apart = "a king's move apart"

    def edges(self, board: Board) -> list[Edge]:
        return board.outline.pairs([(1, -1), (1, 1)])
