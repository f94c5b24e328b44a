"""Correcting doubtful cells. A printed Sudoku has exactly one solution, which decides among the likely readings."""

import heapq
import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from puzzles.boards.sudoku import Sudoku
from puzzles.checking.encoding import Budget, OutOfBudgetError
from puzzles.checking.exact import Verdict, is_solvable, judge
from puzzles.pictures.cells.signs import Signs
from puzzles.rules import conflicts

Correction = tuple[float, int, int]  # The log of the odds against it, the cell, and its new value.

_LEAST_CHANCE = 0.001  # Of another digit, or of none, in place of a digit.
_LEAST_CHANCE_OF_A_NEW_GIVEN = 0.02  # The cell must show something like it: no given is invented.
# The more readings are tried, the likelier it is that a wrong one has exactly one solution.
_LONGEST_ODDS = math.log(1e4)
_MOST_CHANGES = 3
_MOST_READINGS = 400
_MOST_CHECKED_CELLS = 1500  # About 20 readings of a 9×9, which take a fifth of a second.
_CONFLICTS = 20_000  # Puzzles for people take a few hundred. Unlike a time, it gives every machine the same answer.


@dataclass(frozen=True)
class Choice:
    puzzle: Sudoku
    verdict: Verdict

    @property
    def solution(self) -> tuple[int, ...] | None:
        """Return the solution, if there is exactly one."""
        return self.verdict.examples[0] if self.verdict.solutions == "one" else None


def judged(puzzle: Sudoku) -> Choice:
    return Choice(puzzle, judge(puzzle, Budget(conflicts=_CONFLICTS)))


def if_unique(puzzle: Sudoku) -> Choice | None:
    """Return the puzzle with its verdict if it has exactly one solution, and None otherwise.

    This is quicker than `judged`, since it does not ask which givens are to blame.
    """
    try:
        if conflicts(puzzle, puzzle.givens) or not is_solvable(puzzle, Budget(conflicts=_CONFLICTS)):
            return None
    except OutOfBudgetError:
        return None
    choice = judged(puzzle)
    return choice if choice.solution else None


def mended(puzzle: Sudoku, signs: Signs, entries: frozenset[int]) -> Choice | None:
    """Return the likeliest other reading that has exactly one solution. The cells of entries are left alone."""
    readings = islice(_other_readings(puzzle.givens, _changes(puzzle, signs, entries)), _MOST_READINGS)
    sound = (givens for givens in readings if not conflicts(puzzle, givens))
    for givens in islice(sound, _MOST_CHECKED_CELLS // len(puzzle.givens)):
        if choice := if_unique(puzzle.with_givens(givens)):
            return choice
    return None


def _changes(puzzle: Sudoku, signs: Signs, entries: frozenset[int]) -> list[Correction]:
    changes = []
    for cell, given in enumerate(puzzle.givens):
        chances = signs.chances[cell]
        least = _LEAST_CHANCE if given else _LEAST_CHANCE_OF_A_NEW_GIVEN
        for value, chance in enumerate(chances):
            if value != given and chance >= least and cell not in entries:
                changes.append((math.log(chances.max() / chance), cell, value))
    return sorted(changes)


def _other_readings(givens: tuple[int, ...], changes: list[Correction]) -> Iterator[tuple[int, ...]]:
    """Yield the givens with a few changes made, from the likeliest down.

    Each set of changes leads to two more: one with the next change added, and one with it in place of the last.
    """
    waiting: list[tuple[float, tuple[int, ...]]] = []

    def consider(chosen: tuple[int, ...]) -> None:
        if chosen[-1] < len(changes) and len(chosen) <= _MOST_CHANGES:
            heapq.heappush(waiting, (sum(changes[index][0] for index in chosen), chosen))

    consider((0,))
    while waiting:
        odds, chosen = heapq.heappop(waiting)
        if odds > _LONGEST_ODDS:
            return
        consider((*chosen, chosen[-1] + 1))
        consider((*chosen[:-1], chosen[-1] + 1))
        values = {changes[index][1]: changes[index][2] for index in chosen}
        if len(values) == len(chosen):
            yield tuple(values.get(cell, given) for cell, given in enumerate(givens))
