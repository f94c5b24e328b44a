"""Windoku, or hyper Sudoku: further boxes, one cell in from the edge and from each other."""

from dataclasses import dataclass
from math import isqrt

from puzzles.cells import Unit
from puzzles.rules.base import Board, Rule
from puzzles.rules.shared import in_each_square


@dataclass(frozen=True)
class Windoku(Rule):
    kind = "windoku"
    title = "Windoku"
    meaning = "Each shaded window holds each digit once."

    def units(self, board: Board) -> dict[str, Unit]:
        side = board.colors
        box = isqrt(side)
        starts = range(1, side - box, box + 1)
        corners = [top * side + left for top in starts for left in starts]
        inside = [row * side + column for row in range(box) for column in range(box)]
        windows = {f"window {number}": [corner + cell for cell in inside] for number, corner in enumerate(corners, 1)}
        return in_each_square(board, windows)

    def fault(self, board: Board) -> str:
        return "" if isqrt(board.colors) ** 2 == board.colors else "needs a side of 4, 9, 16 or 25"
