"""A parity line."""

from collections.abc import Sequence
from dataclasses import dataclass

from puzzles.rules.base import Board, Condition, Rule
from puzzles.rules.shared import TakingTurns


@dataclass(frozen=True)
class ParityLine(Rule):
    kind = "parity-line"
    title = "Parity line"
    meaning = "Odd and even digits take turns along a red line (P)."
    stroke = "path"

    def conditions(self, board: Board) -> Sequence[Condition]:
        return [TakingTurns.along(self.cells, (digit % 2 for digit in range(1, board.colors + 1)))]
