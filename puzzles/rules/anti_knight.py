"""The anti-knight rule."""

from dataclasses import dataclass

from puzzles.cells import Edge
from puzzles.rules.base import Board, Rule


@dataclass(frozen=True)
class AntiKnight(Rule):
    kind = "anti-knight"
    title = "Anti-knight"
    meaning = "Cells a knight's move apart differ."
    apart = "a knight's move apart"

    def edges(self, board: Board) -> list[Edge]:
        return board.outline.pairs([(1, -2), (1, 2), (2, -1), (2, 1)])
