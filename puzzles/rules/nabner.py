"""A nabner line: the opposite of a renban."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

from puzzles.rules.base import Board, Condition, Digits, Rule, State


@dataclass(frozen=True)
class Apart(Condition):
    """No two digits are equal or consecutive.

    The state is the digits that are used or lie next to a used one, as the bits of a number.
    """

    def holds(self, digits: Digits) -> bool:
        return all(abs(a - b) > 1 for a, b in combinations(digits, 2))

    def step(self, barred: int, digit: int, position: int) -> State | None:
        return None if barred & (1 << digit) else barred | (0b111 << (digit - 1))


@dataclass(frozen=True)
class Nabner(Rule):
    kind = "nabner"
    title = "Nabner line"
    meaning = "No two digits anywhere on a yellow line (N) are equal or consecutive."
    stroke = "path"

    def conditions(self, board: Board) -> Sequence[Condition]:
        return [Apart(tuple(dict.fromkeys(self.cells)))]  # A line may come back to a cell, as a ring does.
