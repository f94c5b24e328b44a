"""A slow thermometer. Its first cell is the bulb."""

from dataclasses import dataclass

from puzzles.rules.base import Condition, Digits, Rule, State


@dataclass(frozen=True)
class SlowThermometer(Rule, Condition):
    """The digits never fall. The state is the last digit."""

    kind = "slow-thermometer"
    title = "Slow thermometer"
    meaning = "Digits rise or stay the same along a hollow thermometer, from its bulb."
    stroke = "path"

    def holds(self, digits: Digits) -> bool:
        return list(digits) == sorted(digits)

    def step(self, last: int, digit: int, position: int) -> State | None:
        return digit if digit >= last else None
