"""A black Kropki dot."""

from dataclasses import dataclass
from typing import Self

from puzzles.cells import Unit
from puzzles.rules.base import Board, Condition, Digits, Rule, State, number_in


@dataclass(frozen=True)
class Ratio(Rule, Condition):
    """Two digits have a given ratio. The state is the first digit."""

    kind = "ratio"
    title = "Black dot"
    meaning = "Of the digits beside a black dot, one is twice the other, or as many times as the number in it."
    stroke = "pair"
    asks = "the ratio, if it is not 2"
    by: int = 2

    @classmethod
    def drawn(cls, board: Board, cells: Unit, text: str) -> Self:
        return cls(tuple(sorted(cells)), number_in(text, default=2))

    @property
    def clue(self) -> str:
        return "" if self.by == 2 else str(self.by)

    def holds(self, digits: Digits) -> bool:
        return max(digits) == self.by * min(digits)

    def step(self, first: int, digit: int, position: int) -> State | None:
        return digit if position == 0 or digit == first * self.by or first == digit * self.by else None
