"""A cage without a number, whose sum is that of all the other cages of its kind."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

from puzzles.cells import Unit
from puzzles.rules.base import Board, Condition, Rule
from puzzles.rules.shared import EqualSums


@dataclass(frozen=True)
class EqualSumCage(Rule):
    kind = "equal-sum-cage"
    title = "Equal-sum cage"
    meaning = "The digits in a dashed cage marked = differ, and all such cages have the same sum."
    stroke = "area"
    is_exclusive = True

    @classmethod
    def drawn(cls, board: Board, cells: Unit, text: str) -> Self:
        return cls(tuple(sorted(cells)))

    def units(self, board: Board) -> dict[str, Unit]:
        return {self.name(board): self.cells}

    def conditions(self, board: Board) -> Sequence[Condition]:
        """Compare this cage with the smallest of its kind, which allows the fewest sums."""
        cages = (rule.cells for rule in board.rules if rule.kind == self.kind)
        smallest = min(cages, key=lambda cells: (len(cells), cells), default=self.cells)
        return [] if smallest == self.cells else [EqualSums.of([smallest, self.cells])]
