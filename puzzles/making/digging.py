"""Taking givens away from a full grid, until it is as hard as was asked."""

import random
from collections.abc import Callable

from puzzles.boards.grid import Grid
from puzzles.cancelling import Cancelled
from puzzles.cells import Unit
from puzzles.making.difficulty import EASY, MEDIUM, Grader
from puzzles.making.uniqueness import Uniqueness

# The partner of a cell, on a board whose last index is `last`.
SYMMETRIES: dict[str, Callable[[int, int, int], tuple[int, int]]] = {
    "rotational": lambda row, column, last: (last - row, last - column),
    "mirror": lambda row, column, last: (row, last - column),
    "diagonal": lambda row, column, last: (column, row),
    "none": lambda row, column, last: (row, column),
}
# The share of blanks in an easy puzzle: as in a newspaper's, and fewer at the largest size.
_EASY_BLANKS, _EASY_BLANKS_AT_25 = 0.56, 0.46


def dug(full: Grid, symmetry: str, level: int, rng: random.Random, cancelled: Cancelled) -> list[int]:
    """Return givens of exactly this level, or an empty list if this grid and this order give none."""
    groups = _symmetric_groups(full, symmetry, rng)
    grader = Grader(full)
    givens = _dug_by_simple_steps(full, groups, min(level, MEDIUM), grader, cancelled)
    if level > MEDIUM:
        with Uniqueness(full, cancelled) as uniqueness:
            for group in groups:
                if givens[group[0]] and uniqueness.holds(_without(givens, group)):
                    givens = _without(givens, group)
                    if grader.grade(givens) >= level:
                        break
    return givens if grader.grade(givens) == level else []


def _symmetric_groups(board: Grid, symmetry: str, rng: random.Random) -> list[Unit]:
    """Return the groups of cells that are given or free together, shuffled."""
    outline = board.outline
    groups = set()
    for cell, (row, column) in enumerate(outline.places):
        partner = outline.cell_at(*SYMMETRIES[symmetry](row, column, outline.rows - 1))
        assert partner is not None
        groups.add(tuple(sorted({cell, partner})))
    return rng.sample(sorted(groups), len(groups))


def _without(givens: list[int], group: Unit) -> list[int]:
    return [0 if cell in group else given for cell, given in enumerate(givens)]


def _dug_by_simple_steps(full: Grid, groups: list[Unit], level: int, grader: Grader, cancelled: Cancelled) -> list[int]:
    """Remove givens as long as reasoning of this level finishes the puzzle, which proves its solution unique."""
    givens = list(full.givens)
    easy_blanks = (_EASY_BLANKS_AT_25 if full.colors == 25 else _EASY_BLANKS) * len(givens)
    for group in groups:
        is_easy_enough = level == EASY and givens.count(0) >= easy_blanks
        if is_easy_enough or cancelled():
            break
        if grader.grade(_without(givens, group), up_to=level) <= level:
            givens = _without(givens, group)
    return givens
