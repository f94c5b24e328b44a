"""A thermometer. Its first cell is the bulb."""

from dataclasses import dataclass

from puzzles.rules.base import Condition, Digits, Rule, State


@dataclass(frozen=True)
class Thermometer(Rule, Condition):
    """The digits rise. The state is the last digit."""

    kind = "thermometer"
    title = "Thermometer"
    meaning = "Digits rise along a thermometer, from its bulb."
    stroke = "path"

    def holds(self, digits: Digits) -> bool:
        return list(digits) == sorted(set(digits))

    def step(self, last: int, digit: int, position: int) -> State | None:
        return digit if digit > last else None
