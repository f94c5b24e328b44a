"""Whether DR's answer is one of several, for the remark on it. This is exact, and never feeds DR.

The SAT solver takes longer to be told a puzzle than a race takes to solve it. So a compiled search goes first, which
needs no set-up because it reads the kernel's plan. It leaves the puzzles that it finds hard to the SAT solver.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from puzzles.boards.queens import Queens
from puzzles.cancelling import Cancelled, never
from puzzles.checking import screening
from puzzles.checking.exact import with_colors_swapped
from puzzles.problem import to_problem
from puzzles.puzzle import Puzzle
from puzzles.rules import is_solution
from sudokudr.concur import loading
from sudokudr.concur.layout import Layout
from sudokudr.concur.plan import Plan, planned
from sudokudr.dr import Array

OPEN, YES, NO = range(3)  # What is known of a variable.
ONLY_ONE, FOUND, GAVE_UP = range(3)
_MOST_WORK = 200_000  # Looks at a constraint: about 2 ms. Beyond that, the SAT solver is the faster.
_WORK_FOR_AN_ARC = 200  # With rules, telling the SAT solver takes longer, so the search may too.


class Search(NamedTuple):
    is_known: Array  # For each variable: whether DR's solution has it.
    values: Array  # For each variable.
    left: Array  # For each constraint: how many of its variables are not ruled out.
    blame: Array  # For each constraint: 1, and the dead ends that it caused.
    trail: Array  # The variables that have a value, in the order in which they got it.
    choices: Array  # The places in the trail of the free choices.
    leads_to_end: Array  # For each node of a diagram.
    is_reached: Array  # For each node of a diagram.
    is_on_a_path: Array  # For each copy. All are false between two passes over the diagrams.


def has_another_solution(puzzle: Puzzle, solution: Sequence[int], cancelled: Cancelled = never) -> bool:
    """True only if a second one is quickly found, as for the exact checker's function of this name."""
    problem = to_problem(puzzle)
    if with_colors_swapped(problem, tuple(solution)):
        return True
    if not problem.has_free_colors:  # Else the plan has a clique pinned, and so lacks solutions.
        layout, plan = planned(problem)
        search = _new_search(layout, plan, np.array(solution))
        outcome = loading.wait_for(_compile, cancelled)(
            plan, search, _MOST_WORK + _WORK_FOR_AN_ARC * len(plan.arc_copy)
        )
        if outcome == ONLY_ONE:
            return False
        if outcome == FOUND:
            other, is_taken = layout.givens.copy(), search.values == YES
            other[layout.cell[is_taken]] = plan.color[is_taken]
            return is_solution(puzzle, other.tolist())
    return screening.has_another_solution(puzzle, solution, cancelled)


def _new_search(layout: Layout, plan: Plan, solution: Array) -> Search:
    variables, nodes = len(layout.cell), len(plan.node_constraint)
    return Search(
        is_known=solution[layout.cell] == plan.color,
        values=np.zeros(variables, np.uint8),
        left=layout.sizes.astype(np.int32),
        blame=np.ones(len(layout.sizes), np.int32),
        trail=np.empty(variables, np.uint32),
        choices=np.empty(variables, np.uint32),
        leads_to_end=np.empty(nodes, bool),
        is_reached=np.empty(nodes, bool),
        is_on_a_path=np.zeros(len(plan.variable), bool),
    )


def _compile() -> loading.Compiled:
    from sudokudr.batch import exact_search
    from sudokudr.concur import cache

    layout, plan = planned(to_problem(Queens(2)))
    example = (plan, _new_search(layout, plan, layout.givens), 0)
    sources = (exact_search.__name__, __name__, Plan.__module__, "puzzles.rules.diagram")
    return cache.compiled(exact_search.find_another, sources, example)
