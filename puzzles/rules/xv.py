"""An X or a V between two cells."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

from puzzles.cells import Unit
from puzzles.rules.base import Board, Condition, Rule
from puzzles.rules.shared import Sum

_TOTALS = {"X": 10, "V": 5}


@dataclass(frozen=True)
class XV(Rule):
    kind = "xv"
    title = "X or V"
    meaning = "The digits beside an X add up to 10, and those beside a V to 5."
    stroke = "pair"
    asks = "X or V"
    letter: str = "X"

    @classmethod
    def drawn(cls, board: Board, cells: Unit, text: str) -> Self:
        letter = text.strip().upper()
        return cls(tuple(sorted(cells)), {"10": "X", "5": "V"}.get(letter, letter))

    @property
    def clue(self) -> str:
        return self.letter

    def name(self, board: Board) -> str:
        letter = self.letter if self.letter in _TOTALS else "mark"
        return f"the {letter} at {board.cell_name(self.cells[0])}"

    def fault(self, board: Board) -> str:
        return super().fault(board) if self.letter in _TOTALS else "must be an X or a V"

    def conditions(self, board: Board) -> Sequence[Condition]:
        return [Sum(self.cells, _TOTALS[self.letter])]
