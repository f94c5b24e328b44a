"""A cell that is given a choice of digits, in place of one."""

from dataclasses import dataclass
from typing import Self

from puzzles.cells import Unit
from puzzles.rules.base import Board, Condition, Digits, Rule, State, digits_in


@dataclass(frozen=True)
class OneOf(Rule, Condition):
    kind = "one-of"
    title = "Given choice"
    meaning = "A cell with small digits along its foot holds one of them."
    stroke = "cell"
    asks = "the digits that it may hold"
    digits: tuple[int, ...] = ()

    @classmethod
    def drawn(cls, board: Board, cells: Unit, text: str) -> Self:
        return cls(cells, digits_in(text, board))

    @property
    def clue(self) -> str:
        gap = " " if max(self.digits, default=0) > 9 else ""
        return gap.join(map(str, self.digits))

    def holds(self, digits: Digits) -> bool:
        return set(digits) <= set(self.digits)

    def step(self, state: State, digit: int, position: int) -> State | None:
        return state if digit in self.digits else None
