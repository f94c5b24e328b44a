"""A greater-than sign, as in futoshiki. The first cell is the greater."""

from dataclasses import dataclass

from puzzles.rules.base import Condition, Digits, Rule, State


@dataclass(frozen=True)
class Greater(Rule, Condition):
    """The first digit is greater than the second. The state is the first digit."""

    kind = "greater"
    title = "Greater-than sign"
    meaning = "A sign between two cells opens toward the greater digit."
    stroke = "pair"

    def holds(self, digits: Digits) -> bool:
        return digits[0] > digits[1]

    def step(self, first: int, digit: int, position: int) -> State | None:
        return digit if position == 0 or digit < first else None
