"""Whether DR's answer is one of several, by the quicker of two exact methods.

The SAT solver takes longer to be told a puzzle than a race takes to solve it. So a compiled search goes first, which
needs no set-up because it reads the kernel's plan. It leaves the puzzles that it finds hard to the SAT solver.
"""

from collections.abc import Sequence

import numpy as np

from puzzles.cancelling import Cancelled, never
from puzzles.checking import screening
from puzzles.checking.exact import with_colors_swapped
from puzzles.problem import to_problem
from puzzles.puzzle import Puzzle
from puzzles.rules import is_solution
from sudokudr.concur import loading
from sudokudr.concur.plan import planned

_MOST_WORK = 200_000  # Looks at a constraint: about 2 ms. Beyond that, the SAT solver is the faster.
_WORK_FOR_AN_ARC = 200  # With rules, telling the SAT solver takes longer, so the search may too.
# On hard 16×16 boards with a given left out, the search and so many conflicts find 99% of the second solutions.
# More would mostly be spent on boards that have none.
_CONFLICTS_AFTERWARDS = 600


def has_another_solution(puzzle: Puzzle, solution: Sequence[int], cancelled: Cancelled = never) -> bool:
    """Tell whether a second solution is quickly found, as the exact checker's function of this name does."""
    problem = to_problem(puzzle)
    if with_colors_swapped(problem, tuple(solution)):
        return True
    if problem.has_free_colors:  # The plan has a clique pinned, and so lacks solutions.
        return screening.has_another_solution(puzzle, solution, cancelled)
    from sudokudr.exact import search  # It loads Numba.

    layout, plan = planned(problem)
    state = search.new_search(layout, plan, np.array(solution))
    find_another = loading.wait_for(search.compile_search, cancelled)
    outcome = find_another(plan, state, _MOST_WORK + _WORK_FOR_AN_ARC * len(plan.arc_copy))
    if outcome == search.ONLY_ONE:
        return False
    if outcome == search.FOUND:
        other, is_taken = layout.givens.copy(), state.values == search.YES
        other[layout.cell[is_taken]] = plan.color[is_taken]
        return is_solution(puzzle, other.tolist())
    return screening.has_another_solution(puzzle, solution, cancelled, _CONFLICTS_AFTERWARDS)
