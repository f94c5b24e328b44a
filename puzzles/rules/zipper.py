"""A zipper line."""

from collections.abc import Sequence
from dataclasses import dataclass

from puzzles.cells import Unit
from puzzles.rules.base import Board, Condition, Rule
from puzzles.rules.shared import EqualSums


@dataclass(frozen=True)
class Zipper(Rule):
    kind = "zipper"
    title = "Zipper line"
    meaning = "On a lilac line (Z), digits equally far from the middle have one sum. A middle cell holds that sum."
    stroke = "path"

    def conditions(self, board: Board) -> Sequence[Condition]:
        half, has_middle = divmod(len(self.cells), 2)
        groups: list[Unit] = [(self.cells[index], self.cells[-1 - index]) for index in range(half)]
        if has_middle:
            groups.append((self.cells[half],))
        return [EqualSums.of(groups)]
