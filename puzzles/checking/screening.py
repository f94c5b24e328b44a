"""The short exact checks around a run: is it hopeless, and is its answer the only one? They never feed DR.

Each does a small, fixed amount of work, so that it says the same on every machine unless it is cancelled.
"""

from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from puzzles.cancelling import Cancelled, never
from puzzles.checking.encoding import Budget, Encoding, OutOfBudgetError
from puzzles.checking.exact import is_solvable, plainly_impossible, with_colors_swapped
from puzzles.checking.limited_search import solve_within
from puzzles.problem import ColoringProblem, to_problem
from puzzles.puzzle import Puzzle

_REFUTING_CONFLICTS, _REFUTING_CLAUSES = 10_000, 600_000  # About a second at most.
_COUNTING_CONFLICTS, _COUNTING_CLAUSES = 2000, 100_000  # Less, since this only adds a remark to an answer.
# The last puzzle's answers, since it is often run from several starts.
_refutations: dict[Puzzle, str] = {}
_has_several: dict[Puzzle, bool] = {}


def quick_refutation(puzzle: Puzzle, cancelled: Cancelled = never) -> str:
    """Return why there is no solution, if that is quickly proved. Otherwise the text is empty."""
    if (known := _refutations.get(puzzle)) is not None:
        return known
    reason = ""
    if verdict := plainly_impossible(puzzle):
        reason = verdict.reason
    else:
        budget = Budget(conflicts=_REFUTING_CONFLICTS, clauses=_REFUTING_CLAUSES, cancelled=cancelled)
        with suppress(OutOfBudgetError):
            if not is_solvable(puzzle, budget):
                reason = "The exact checker proved that there is no solution."
    if not cancelled():
        _refutations.clear()
        _refutations[puzzle] = reason
    return reason


def has_another_solution(
    puzzle: Puzzle, solution: Sequence[int], cancelled: Cancelled = never, board_conflicts: int = _COUNTING_CONFLICTS
) -> bool:
    """Tell whether a second solution is quickly found. As for `judge`, swapping two colors makes another."""
    if (known := _has_several.get(puzzle)) is not None:
        return known
    problem = to_problem(puzzle)
    if with_colors_swapped(problem, tuple(solution)):
        return True
    budget = Budget(conflicts=_COUNTING_CONFLICTS, clauses=_COUNTING_CLAUSES, cancelled=cancelled)
    try:
        if len(problem.extra_edges) or problem.demands:
            with Encoding(problem, problem.allowed, budget) as encoding:
                encoding.exclude(solution)
                several = encoding.solve() is not None
        else:
            several = _board_has_another(problem, solution, board_conflicts)
    except OutOfBudgetError:
        return False
    _has_several.clear()
    _has_several[puzzle] = several
    return several


def _board_has_another(problem: ColoringProblem, solution: Sequence[int], conflicts: int) -> bool:
    """Look for a second solution of a puzzle that has only units.

    Building an `Encoding` would take longer than DR takes for a 9×9.

    Here “at most one” is a single constraint of the solver's own, instead of a clause for each pair.
    """
    from pysat.solvers import Gluecard4

    is_free = problem.givens == 0
    is_open = problem.allowed & is_free[:, None]
    literals = np.where(is_open, is_open.cumsum().reshape(is_open.shape), 0)  # 0 where there is no variable.
    groups = [(cell, True) for cell in literals[is_free].tolist()]
    for unit in problem.units:
        groups += [(places, len(unit) == problem.colors) for places in literals[list(unit)].T.tolist()]
    with Gluecard4() as solver:
        for group, needs_one in groups:
            if members := list(filter(None, group)):
                solver.add_atmost(members, 1)
                if needs_one:
                    solver.add_clause(members)
        chosen = literals[np.arange(problem.vertices), np.array(solution) - 1]
        solver.add_clause((-chosen[is_free]).tolist())
        return solve_within(solver, conflicts) is True
