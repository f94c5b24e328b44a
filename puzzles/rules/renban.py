"""A renban line."""

from collections.abc import Sequence
from dataclasses import dataclass

from puzzles.rules.base import Board, Condition, Digits, Rule, State


@dataclass(frozen=True)
class ConsecutiveDigits(Condition):
    """The digits are consecutive, in any order. The state is the set of digits used."""

    def holds(self, digits: Digits) -> bool:
        lowest = min(digits)
        return sorted(digits) == list(range(lowest, lowest + len(digits)))

    def start(self) -> State:
        return frozenset()

    def step(self, used: frozenset[int], digit: int, position: int) -> State | None:
        with_it = used | {digit}
        return with_it if digit not in used and max(with_it) - min(with_it) < len(self.cells) else None


@dataclass(frozen=True)
class Renban(Rule):
    kind = "renban"
    title = "Renban"
    meaning = "A purple line (R) holds a run of consecutive digits, in any order."
    stroke = "path"

    def conditions(self, board: Board) -> Sequence[Condition]:
        return [ConsecutiveDigits(tuple(dict.fromkeys(self.cells)))]  # A line may come back to a cell, as a ring does.
