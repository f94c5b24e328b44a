"""An X-sum clue, outside the board. Its cells are the row or column, and run away from it."""

from dataclasses import dataclass
from typing import Self

from puzzles.cells import Unit
from puzzles.rules.base import Board, Condition, Digits, Rule, State, number_in
from puzzles.rules.shared import ray_from_edge, whole_line_fault

_DONE = (0, 0, 0)
_LONGEST_REMEMBERED = 12  # On a longer line there are too many sets of digits, and only the row keeps them apart.


@dataclass(frozen=True)
class XSum(Rule, Condition):
    """An X-sum clue. The state is the first digit, the sum so far, and the digits used, as bits."""

    kind = "x-sum"
    title = "X-sum"
    meaning = "A circled number outside is the sum of the first X digits of its line, where X is the first digit."
    stroke = "ray"
    asks = "the sum"
    total: int = 0

    @classmethod
    def drawn(cls, board: Board, cells: Unit, text: str) -> Self:
        return cls(ray_from_edge(board, cells, diagonal=False)[: board.colors], number_in(text))

    @property
    def clue(self) -> str:
        return str(self.total)

    def fault(self, board: Board) -> str:
        return whole_line_fault(board, self.cells)

    def holds(self, digits: Digits) -> bool:
        counted = digits[: digits[0]]
        is_distinct = len(set(counted)) == len(counted) or len(digits) > _LONGEST_REMEMBERED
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
        return count, so_far, (used | (1 << digit) if len(self.cells) <= _LONGEST_REMEMBERED else 0)
