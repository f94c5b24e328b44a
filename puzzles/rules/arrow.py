"""An arrow. Its first cells are its circle, or a pill that holds a number of several digits."""

from dataclasses import dataclass
from typing import Self

from puzzles.cells import Unit
from puzzles.rules.base import Board, Condition, Digits, Rule, State, number_in


@dataclass(frozen=True)
class Arrow(Rule, Condition):
    """The digits on an arrow add up to its circle's number. The state is what is left of the circle's number."""

    kind = "arrow"
    title = "Arrow"
    meaning = "The digits along an arrow add up to the number in its circle or pill. They may repeat."
    stroke = "path"
    asks = "for a pill, how many cells it has"
    pill: int = 1

    @classmethod
    def drawn(cls, board: Board, cells: Unit, text: str) -> Self:
        pill = number_in(text, default=1)
        return cls((*sorted(cells[:pill]), *cells[pill:]), pill)  # A pill is read from the left or the top.

    def fault(self, board: Board) -> str:
        return "" if 0 < self.pill < len(self.cells) else "needs a circle, and a cell beyond it"

    def holds(self, digits: Digits) -> bool:
        number = int("".join(map(str, digits[: self.pill])))
        return number == sum(digits[self.pill :])

    def step(self, left: int, digit: int, position: int) -> State | None:
        if position < self.pill:
            return left * (10 if digit < 10 else 100) + digit
        return left - digit if digit <= left else None

    def accepts(self, left: int) -> bool:
        return left == 0
