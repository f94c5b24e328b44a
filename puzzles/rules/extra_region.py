"""An extra region."""

from dataclasses import dataclass

from puzzles.cells import Unit
from puzzles.rules.base import Board, Rule


@dataclass(frozen=True)
class ExtraRegion(Rule):
    kind = "extra-region"
    title = "Extra region"
    meaning = "No digit repeats in a shaded region."
    stroke = "area"

    def units(self, board: Board) -> dict[str, Unit]:
        return {self.name(board): self.cells}
