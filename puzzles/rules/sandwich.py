"""A sandwich clue, outside the board. Its cells are the row or column, and run away from it."""

from dataclasses import dataclass

from puzzles.rules.base import Digits, State
from puzzles.rules.sum_outside import LONGEST_REMEMBERED, SumOutside

_BEFORE, _BETWEEN, _AFTER = range(3)


@dataclass(frozen=True)
class Sandwich(SumOutside):
    """A sandwich clue. The state is the phase, the sum of the filling so far, and the digits used, as bits."""

    kind = "sandwich"
    title = "Sandwich"
    meaning = "A number outside is the sum of the digits between the lowest and the highest digit of its line."
    asks = "the sum between the crusts"

    def holds(self, digits: Digits) -> bool:
        highest = len(digits)
        if digits.count(1) != 1 or digits.count(highest) != 1:
            return False
        first, last = sorted((digits.index(1), digits.index(highest)))
        filling = digits[first + 1 : last]
        is_distinct = len(set(filling)) == len(filling) or highest > LONGEST_REMEMBERED
        return sum(filling) == self.total and is_distinct

    def start(self) -> State:
        return _BEFORE, 0, 0

    def step(self, state: State, digit: int, position: int) -> State | None:
        phase, so_far, used = state
        highest = len(self.cells)
        is_crust = digit in (1, highest)
        if phase == _BEFORE:
            return (_BETWEEN, 0, 1 << digit) if is_crust else state
        if phase == _AFTER:
            return None if is_crust else state
        if used & (1 << digit):
            return None
        if is_crust:
            return (_AFTER, 0, 0) if so_far == self.total else None
        if highest <= LONGEST_REMEMBERED:
            used |= 1 << digit
        return (_BETWEEN, so_far + digit, used) if so_far + digit <= self.total else None

    def accepts(self, state: State) -> bool:
        return bool(state[0] == _AFTER)
