"""An X-sum clue, outside the board. Its cells are the row or column, and run away from it."""

from dataclasses import dataclass

from puzzles.rules.base import Digits, State
from puzzles.rules.sum_outside import LONGEST_REMEMBERED, SumOutside

_DONE = (0, 0, 0)


@dataclass(frozen=True)
class XSum(SumOutside):
    """An X-sum clue. The state is the first digit, the sum so far, and the digits used, as bits."""

    kind = "x-sum"
    title = "X-sum"
    meaning = "A circled number outside is the sum of the first X digits of its line, where X is the first digit."
    asks = "the sum"

    def holds(self, digits: Digits) -> bool:
        counted = digits[: digits[0]]
        is_distinct = len(set(counted)) == len(counted) or len(digits) > LONGEST_REMEMBERED
        return sum(counted) == self.total and is_distinct

    def start(self) -> State:
        return _DONE

    def step(self, state: State, digit: int, position: int) -> State | None:
        if position > 0 and state == _DONE:
            return state
        count, so_far, used = state
        count, so_far = count or digit, so_far + digit
        if used & (1 << digit) or so_far > self.total:
            return None
        if position + 1 == count:
            return _DONE if so_far == self.total else None
        return count, so_far, (used | (1 << digit) if len(self.cells) <= LONGEST_REMEMBERED else 0)
