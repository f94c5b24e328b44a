"""A white Kropki dot, or the bar of a consecutive Sudoku."""

from dataclasses import dataclass
from typing import Self

from puzzles.cells import Unit
from puzzles.rules.base import Board, Condition, Digits, Rule, State, number_in


@dataclass(frozen=True)
class Difference(Rule, Condition):
    """Two digits have a given difference. The state is the first digit."""

    kind = "difference"
    title = "White dot"
    meaning = "The digits beside a white dot differ by 1, or by the number in it."
    stroke = "pair"
    asks = "the difference, if it is not 1"
    by: int = 1

    @classmethod
    def drawn(cls, board: Board, cells: Unit, text: str) -> Self:
        return cls(tuple(sorted(cells)), number_in(text, default=1))

    @property
    def clue(self) -> str:
        return "" if self.by == 1 else str(self.by)

    def holds(self, digits: Digits) -> bool:
        return abs(digits[0] - digits[1]) == self.by

    def step(self, first: int, digit: int, position: int) -> State | None:
        return digit if position == 0 or digit in (first - self.by, first + self.by) else None
