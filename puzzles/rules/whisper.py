"""A whisper line. The German one has a gap of 5 on a 9×9, and the Dutch one of 4."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Self

from puzzles.cells import Unit
from puzzles.rules.base import Board, Condition, Digits, Rule, State, number_in


@dataclass(frozen=True)
class Whisper(Rule, Condition):
    """Neighboring digits differ by at least a given amount. The state is the last digit."""

    kind = "whisper"
    title = "Whisper"
    meaning = "Neighbors on a green line differ by at least its number."
    stroke = "path"
    asks = "the least difference, if it is not half the side"
    gap: int = 5

    @classmethod
    def drawn(cls, board: Board, cells: Unit, text: str) -> Self:
        return cls(cells, number_in(text, default=(board.colors + 1) // 2))

    @property
    def clue(self) -> str:
        return str(self.gap)

    def holds(self, digits: Digits) -> bool:
        return all(abs(a - b) >= self.gap for a, b in pairwise(digits))

    def step(self, last: int, digit: int, position: int) -> State | None:
        is_near = last - self.gap < digit < last + self.gap
        return None if position > 0 and is_near else digit
