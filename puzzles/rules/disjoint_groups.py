"""Disjoint groups. On a jigsaw the places are those in the usual boxes."""

from dataclasses import dataclass

from puzzles.boards.boxes import shape_of, usual_shape
from puzzles.cells import Unit
from puzzles.rules.base import Board, Rule
from puzzles.rules.shared import in_each_square


@dataclass(frozen=True)
class DisjointGroups(Rule):
    kind = "disjoint-groups"
    title = "Disjoint groups"
    meaning = "Cells at the same place in their boxes differ."

    def units(self, board: Board) -> dict[str, Unit]:
        side = board.colors
        height, width = shape_of(board.region_map()) or usual_shape(side)
        groups: dict[str, list[int]] = {}
        for cell in range(side * side):
            row, column = divmod(cell, side)
            groups.setdefault(f"disjoint group {row % height * width + column % width + 1}", []).append(cell)
        return in_each_square(board, groups)

    def fault(self, board: Board) -> str:
        height, _ = usual_shape(board.colors)
        return "" if height > 1 else f"needs boxes, which a side of {board.colors} cannot have"
