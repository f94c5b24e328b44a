"""A killer cage, with or without its sum."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import comb
from typing import Self

from puzzles.cells import Unit
from puzzles.rules.base import Board, Condition, Digits, Rule, State, number_in
from puzzles.rules.shared import Sum

_MOST_SETS = 2000  # Of digits in one layer. A 9×9 has at most 126; beyond this the diagram costs more than it helps.


@dataclass(frozen=True)
class DistinctSum(Condition):
    """The digits all differ, and add up to `total`.

    The state is the set of digits used, as the bits of a number, and their total.
    """

    total: int

    def holds(self, digits: Digits) -> bool:
        return sum(digits) == self.total and len(set(digits)) == len(digits)

    def start(self) -> State:
        return 0, 0

    def step(self, state: State, digit: int, position: int) -> State | None:
        used, so_far = state
        if used & (1 << digit) or so_far + digit > self.total:
            return None
        return used | (1 << digit), so_far + digit

    def accepts(self, state: State) -> bool:
        _, so_far = state
        return bool(so_far == self.total)


@dataclass(frozen=True)
class Cage(Rule):
    kind = "cage"
    title = "Cage"
    meaning = "The digits in a dashed cage differ, and add up to its number if it has one."
    stroke = "area"
    asks = "its sum, if it has one"
    is_exclusive = True
    total: int = 0

    @classmethod
    def drawn(cls, board: Board, cells: Unit, text: str) -> Self:
        return cls(tuple(sorted(cells)), number_in(text, default=0))

    @property
    def clue(self) -> str:
        return str(self.total) if self.total else ""

    def _is_large(self, board: Board) -> bool:
        return comb(board.colors, min(len(self.cells), board.colors // 2)) > _MOST_SETS

    def units(self, board: Board) -> dict[str, Unit]:
        """Return the cage as a unit, unless a `DistinctSum` already says that its digits differ."""
        return {self.name(board): self.cells} if not self.total or self._is_large(board) else {}

    def conditions(self, board: Board) -> Sequence[Condition]:
        if not self.total:
            return []
        return [Sum(self.cells, self.total) if self._is_large(board) else DistinctSum(self.cells, self.total)]
