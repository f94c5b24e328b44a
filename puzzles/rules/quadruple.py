"""A circle with digits, on the corner that four cells share."""

from collections import Counter
from dataclasses import dataclass
from typing import Self

from puzzles.cells import Unit
from puzzles.errors import InputError
from puzzles.rules.base import Board, Condition, Digits, Rule, State, digits_in


@dataclass(frozen=True)
class Quadruple(Rule, Condition):
    """Some digits all stand around one corner. The state is the digits that are still missing."""

    kind = "quadruple"
    title = "Quadruple"
    meaning = "The digits in a circle on a corner all stand in the cells around it."
    stroke = "corner"
    asks = "its digits"
    digits: tuple[int, ...] = ()

    @classmethod
    def drawn(cls, board: Board, cells: Unit, text: str) -> Self:
        """Make the rule from two cells that lie across the corner, or from all four."""
        rows, columns = zip(*(board.outline.places[cell] for cell in cells), strict=True)
        around = [board.outline.cell_at(row, column) for row in set(rows) for column in set(columns)]
        if max(rows) - min(rows) != 1 or max(columns) - min(columns) != 1:
            raise InputError("drag across the corner that four cells share")
        return cls(tuple(sorted(cell for cell in around if cell is not None)), digits_in(text, board))

    @property
    def clue(self) -> str:
        return " ".join(map(str, self.digits))

    def fault(self, board: Board) -> str:
        if len(self.digits) > len(self.cells) or not all(1 <= digit <= board.colors for digit in self.digits):
            return f"takes up to {len(self.cells)} digits from 1 to {board.colors}"
        return super().fault(board)

    def holds(self, digits: Digits) -> bool:
        return Counter(self.digits) <= Counter(digits)

    def start(self) -> State:
        return self.digits

    def step(self, missing: tuple[int, ...], digit: int, position: int) -> State | None:
        if digit not in missing:
            return missing
        index = missing.index(digit)
        return missing[:index] + missing[index + 1 :]

    def accepts(self, missing: tuple[int, ...]) -> bool:
        return not missing
