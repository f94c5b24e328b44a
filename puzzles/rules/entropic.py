"""An entropic line. On a 9×9 the low digits are 1 to 3, the middle ones 4 to 6, and the high ones 7 to 9."""

from collections.abc import Sequence
from dataclasses import dataclass

from puzzles.rules.base import Board, Condition, Rule
from puzzles.rules.shared import TakingTurns


@dataclass(frozen=True)
class Entropic(Rule):
    kind = "entropic"
    title = "Entropic line"
    meaning = "Any three cells in a row on an orange line (E) hold a low, a middle and a high digit."
    stroke = "path"

    def fault(self, board: Board) -> str:
        return "needs digits that fall into three equal groups" if board.colors % 3 else super().fault(board)

    def conditions(self, board: Board) -> Sequence[Condition]:
        return [
            TakingTurns.along(self.cells, (3 * (digit - 1) // board.colors for digit in range(1, board.colors + 1)))
        ]
