"""Two areas with the same digits. The first half of the cells is one, and the second half its copy."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

from puzzles.cells import Unit
from puzzles.errors import InputError
from puzzles.rules.base import Board, Condition, Rule
from puzzles.rules.shared import Equal


@dataclass(frozen=True)
class Clone(Rule):
    kind = "clone"
    title = "Clone"
    meaning = "Two shaded areas with the same letter hold the same digits in the same places."
    stroke = "area"
    asks = "the row and column of the copy's first cell, as in 6 4"

    @classmethod
    def drawn(cls, board: Board, cells: Unit, text: str) -> Self:
        numbers = re.findall(r"[0-9]{1,3}", text)
        if len(numbers) != 2:
            raise InputError("type the row and the column of the copy's first cell, as in 6 4")
        original = sorted(cells)
        row, column = board.outline.places[original[0]]
        down, across = int(numbers[0]) - 1 - row, int(numbers[1]) - 1 - column
        moved = [board.outline.moved(cell, down, across) for cell in original]
        copy = [cell for cell in moved if cell is not None]
        if len(copy) < len(original):
            raise InputError("the copy would reach beyond the board")
        return cls((*original, *copy))

    @property
    def halves(self) -> tuple[Unit, Unit]:
        half = len(self.cells) // 2
        return self.cells[:half], self.cells[half:]

    def fault(self, board: Board) -> str:
        return "and its copy differ in size" if len(self.cells) % 2 else ""

    def conditions(self, board: Board) -> Sequence[Condition]:
        return [Equal(pair) for pair in zip(*self.halves, strict=True)]
