"""A skyscraper clue, outside the board. Its cells are the row or column, and run away from it."""

from dataclasses import dataclass
from itertools import accumulate
from typing import Self

from puzzles.cells import Unit
from puzzles.rules.base import Board, Condition, Digits, Rule, State, number_in
from puzzles.rules.shared import ray_from_edge, whole_line_fault


@dataclass(frozen=True)
class Skyscraper(Rule, Condition):
    """A skyscraper clue.

    The state is the tallest digit so far, and how many were seen. A whole line holds the highest digit once.
    """

    kind = "skyscraper"
    title = "Skyscraper"
    meaning = "A boxed number outside counts the digits of its line that are higher than all before them."
    stroke = "ray"
    asks = "how many are seen"
    seen: int = 0

    @classmethod
    def drawn(cls, board: Board, cells: Unit, text: str) -> Self:
        return cls(ray_from_edge(board, cells, diagonal=False)[: board.colors], number_in(text))

    @property
    def clue(self) -> str:
        return str(self.seen)

    def fault(self, board: Board) -> str:
        return whole_line_fault(board, self.cells)

    def holds(self, digits: Digits) -> bool:
        skyline = list(accumulate(digits, max))
        visible = [digit for digit, tallest in zip(digits, skyline, strict=True) if digit == tallest]
        return len(visible) == len(set(visible)) == self.seen and max(digits) == len(digits)

    def start(self) -> State:
        return 0, 0

    def step(self, state: State, digit: int, position: int) -> State | None:
        tallest, count = state
        if digit < tallest:
            return state
        return (digit, count + 1) if digit > tallest and count < self.seen else None

    def accepts(self, state: State) -> bool:
        return bool(state == (len(self.cells), self.seen))
