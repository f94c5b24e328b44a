"""A double arrow, with a circle at each end."""

from collections.abc import Sequence
from dataclasses import dataclass

from puzzles.rules.base import Board, Condition, Rule
from puzzles.rules.shared import EqualSums


@dataclass(frozen=True)
class DoubleArrow(Rule):
    kind = "double-arrow"
    title = "Double arrow"
    meaning = "The digits on a line with an arrowhead at each circle have the same sum as the two circles."
    stroke = "path"

    def fault(self, board: Board) -> str:
        return "" if len(self.cells) > 2 else "needs a cell between its two circles"

    def conditions(self, board: Board) -> Sequence[Condition]:
        return [EqualSums.of([(self.cells[0], self.cells[-1]), self.cells[1:-1]])]
