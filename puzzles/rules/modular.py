"""A modular line. On a 9×9 its groups are 1 4 7, 2 5 8 and 3 6 9."""

from collections.abc import Sequence
from dataclasses import dataclass

from puzzles.rules.base import Board, Condition, Rule
from puzzles.rules.shared import TakingTurns


@dataclass(frozen=True)
class Modular(Rule):
    kind = "modular"
    title = "Modular line"
    meaning = "Any three cells in a row on a teal line (M) leave three different remainders when divided by 3."
    stroke = "path"

    def conditions(self, board: Board) -> Sequence[Condition]:
        return [TakingTurns.along(self.cells, (digit % 3 for digit in range(1, board.colors + 1)))]
