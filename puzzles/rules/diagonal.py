"""One long diagonal holds each digit once."""

from dataclasses import dataclass

from puzzles.cells import Unit
from puzzles.rules.base import Board, Rule
from puzzles.rules.shared import in_each_square


@dataclass(frozen=True)
class FallingDiagonal(Rule):
    kind = "falling-diagonal"
    title = "Falling diagonal"
    meaning = "The diagonal from the top left holds each digit once."

    def units(self, board: Board) -> dict[str, Unit]:
        side = board.colors
        return in_each_square(board, {"the falling diagonal": [row * (side + 1) for row in range(side)]})


@dataclass(frozen=True)
class RisingDiagonal(Rule):
    kind = "rising-diagonal"
    title = "Rising diagonal"
    meaning = "The diagonal from the bottom left holds each digit once."

    def units(self, board: Board) -> dict[str, Unit]:
        side = board.colors
        return in_each_square(board, {"the rising diagonal": [(row + 1) * (side - 1) for row in range(side)]})
