"""A between line, with a circle at each end."""

from dataclasses import dataclass

from puzzles.rules.base import Condition, Digits, Rule, State


@dataclass(frozen=True)
class Between(Rule, Condition):
    """A between line. The state is the first circle's digit, and the digit farthest from it so far."""

    kind = "between"
    title = "Between line"
    meaning = "The digits on a line between two circles lie strictly between the circles' digits."
    stroke = "path"

    def holds(self, digits: Digits) -> bool:
        low, high = sorted((digits[0], digits[-1]))
        return all(low < digit < high for digit in digits[1:-1])

    def step(self, state: State, digit: int, position: int) -> State | None:
        if position == 0:
            return digit, digit
        first, farthest = state
        if position == len(self.cells) - 1:
            is_beyond = first < farthest < digit or digit < farthest < first
            return state if is_beyond or position == 1 else None
        if digit > first and farthest >= first:
            return first, max(farthest, digit)
        if digit < first and farthest <= first:
            return first, min(farthest, digit)
        return None
