"""Why a puzzle has no solution: a few of its givens and rules that cannot all hold."""

from contextlib import suppress
from itertools import combinations

import numpy as np

from puzzles.boards.grid import Grid
from puzzles.checking.encoding import Budget, Encoding, OutOfBudgetError
from puzzles.problem import to_problem
from puzzles.puzzle import Puzzle
from puzzles.rules import Rule
from puzzles.rules.diagram import TooLargeError

_SHRINKING_CONFLICTS = 20_000  # The verdict is known by then; this only makes its explanation shorter.


def blame(puzzle: Puzzle, budget: Budget) -> tuple[list[int], dict[str, Rule]]:
    """Return the cells of some givens, and some rules by name, that cannot all hold.

    They are as few as a little more work can make them.
    """
    cells = [cell for cell, given in enumerate(puzzle.givens) if given]
    rules = puzzle.rules
    suspects: list[int | Rule] = [*cells, *rules]
    budget.conflicts = min(budget.conflicts, _SHRINKING_CONFLICTS)
    if suspects:
        with suppress(OutOfBudgetError, TooLargeError):
            _shrink(suspects, puzzle, budget)
    named = {rule.name(puzzle): rule for rule in rules if rule in suspects} if isinstance(puzzle, Grid) else {}
    return [cell for cell in cells if cell in suspects], named


def _shrink(suspects: list[int | Rule], puzzle: Puzzle, budget: Budget) -> None:
    """Remove suspects that are not needed. The list changes in place, so progress is kept if the budget runs out."""
    bare = to_problem(puzzle.with_rules(()) if isinstance(puzzle, Grid) else puzzle)
    with Encoding(bare, np.ones((bare.vertices, bare.colors), dtype=bool), budget) as encoding:
        literals = {suspect: _literal_of(suspect, puzzle, encoding) for suspect in suspects}

        def narrow_to(some: list[int | Rule]) -> None:
            """Keep only the suspects that the solver blames, if these cannot all hold."""
            if encoding.solve_with([literals[suspect] for suspect in some]) is None:
                core = encoding.core()
                suspects[:] = [suspect for suspect in some if literals[suspect] in core]

        narrow_to(list(suspects))
        for spared in literals:
            if spared in suspects:
                narrow_to([suspect for suspect in suspects if suspect != spared])


def _literal_of(suspect: int | Rule, puzzle: Puzzle, encoding: Encoding) -> int:
    if isinstance(suspect, int):
        return encoding.literal(suspect, puzzle.givens[suspect])
    assert isinstance(puzzle, Grid)
    edges = suspect.edges(puzzle)
    for unit in suspect.units(puzzle).values():
        edges += combinations(unit, 2)
    return encoding.add_switched(edges, [demand for demand in puzzle.demands() if demand.rule == suspect])
