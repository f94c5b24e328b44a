"""The cubic formulation of Sudoku, reconstructed: an n×m table that is 1 where a cell holds a digit.

The paper compares with it in its section 5. Its sets: each cell has one 1; each row has one for each digit; so has
each column, each box and each diagonal; and the givens have theirs.
"""

import numpy as np

from puzzles.boards.sudoku import Sudoku
from puzzles.cells import Unit
from puzzles.puzzle import Puzzle
from sudokudr.dr import ConstraintSet
from sudokudr.formulations.indicator import Indicator
from sudokudr.sets.indicators import OnePerGroup, Pinned


class Cubic(Indicator):
    title = "Cubic"

    @classmethod
    def objection(cls, puzzle: Puzzle) -> str:
        if not isinstance(puzzle, Sudoku):
            return "The cubic formulation takes only Sudokus."
        for rule in puzzle.rules:
            if rule.edges(puzzle) or any(len(unit) != puzzle.colors for unit in rule.units(puzzle).values()):
                return f"The cubic formulation cannot express {rule.name(puzzle)}: it knows only full units."
        return super().objection(puzzle)

    def _sets(self) -> tuple[int, list[ConstraintSet]]:
        sets: list[ConstraintSet] = [OnePerGroup(self.entries)]
        for family in _disjoint_families(self.problem.units):
            places = self.entries[np.array(family)].transpose(0, 2, 1)
            sets.append(OnePerGroup(places.reshape(-1, self.problem.colors)))
        return self.problem.vertices, [*sets, Pinned(self.entries[self.fixed_high])]


def _disjoint_families(units: tuple[Unit, ...]) -> list[list[Unit]]:
    """Group the units into rows, columns, boxes and so on. Units that share no cell can be projected onto at once."""
    families: list[list[Unit]] = []
    covered: set[int] = set()
    for unit in units:
        if not families or covered.intersection(unit):
            families.append([])
            covered = set()
        families[-1].append(unit)
        covered.update(unit)
    return families
