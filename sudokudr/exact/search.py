"""A search for a solution other than a known one, as loops for Numba to compile."""

from typing import NamedTuple

import numpy as np

from puzzles.boards.queens import Queens
from puzzles.problem import to_problem
from puzzles.rules.diagram import END
from sudokudr.concur.cache import compiled, inlined
from sudokudr.concur.layout import CopyLayout
from sudokudr.concur.loading import Compiled
from sudokudr.concur.plan import KernelPlan, planned
from sudokudr.dr import Array

OPEN, YES, NO = range(3)  # What is known of a variable.
ONLY_ONE, FOUND, GAVE_UP = range(3)
_NO_CHOICE = -1
_ARCS_IN_A_LOOK = 3  # So many arcs take as long as a look at a constraint.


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


def new_search(layout: CopyLayout, plan: KernelPlan, solution: Array) -> Search:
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


def compile_search() -> Compiled:
    layout, plan = planned(to_problem(Queens(2)))  # The types of the arguments are the same for every puzzle.
    example = (plan, new_search(layout, plan, layout.givens), 0)
    return compiled(find_another, (__name__, KernelPlan.__module__, "puzzles.rules.diagram"), example)


def find_another(plan: KernelPlan, search: Search, most_work: int) -> int:
    """Search depth first for another solution. The known one's variables go first, so near solutions come soonest.

    The trail has `length` entries, of which the first `drawn` have had their consequences drawn.
    """
    values, trail = search.values, search.trail
    length = drawn = depth = work = 0
    for c in range(len(search.left)):
        v = plan.variable[plan.first_copy[c]]
        if search.left[c] == 1 and _needs_one(plan, c) and values[v] == OPEN:
            values[v], trail[length] = YES, v
            length += 1

    while work < most_work:
        is_dead_end = False
        while drawn < length and not is_dead_end:
            work += plan.first_use[trail[drawn] + 1] - plan.first_use[trail[drawn]]
            length, is_dead_end = _draw_consequences(plan, search, trail[drawn], length)
            drawn += 1
        if not is_dead_end:
            work += len(plan.arc_copy) // _ARCS_IN_A_LOOK + len(search.left) // 4
            length, is_dead_end = _keep_to_paths(plan, search, length)
            if drawn < length and not is_dead_end:
                continue
        if not is_dead_end:
            choice = _next_choice(plan, search)
            if choice != _NO_CHOICE:
                values[choice], trail[length], search.choices[depth] = YES, choice, length
                length, depth = length + 1, depth + 1
                continue
            for v in range(len(values)):  # Nothing is left to choose, so this is a solution.
                if values[v] == YES and not search.is_known[v]:
                    return FOUND

        # Take back the last choice with all that followed from it, and rule it out.
        if depth == 0:
            return ONLY_ONE
        depth -= 1
        for place in range(search.choices[depth], length):
            v = trail[place]
            if place < drawn and values[v] == NO:
                for use in range(plan.first_use[v], plan.first_use[v + 1]):
                    search.left[plan.use_constraint[use]] += 1
            values[v] = OPEN
        drawn = search.choices[depth]
        values[trail[drawn]], length = NO, drawn + 1
    return GAVE_UP


@inlined
def _needs_one(plan: KernelPlan, c: int) -> bool:
    is_exactly_one: bool = plan.floor[c] < 0
    return is_exactly_one


@inlined
def _draw_consequences(plan: KernelPlan, search: Search, v: int, length: int) -> tuple[int, bool]:
    """Propagate a variable's value. Return the trail's new length, and whether a constraint is broken."""
    values, is_taken, is_dead_end = search.values, search.values[v] == YES, False
    for use in range(plan.first_use[v], plan.first_use[v + 1]):
        c = plan.use_constraint[use]
        if not is_taken:
            search.left[c] -= 1
            if search.left[c] > 1 or not _needs_one(plan, c):
                continue
        # Either v is taken and the others must go, or at most one is left and must be taken.
        is_broken = search.left[c] == 0
        for copy in range(plan.first_copy[c], plan.first_copy[c + 1]):
            other = plan.variable[copy]
            if values[other] == OPEN:
                values[other], search.trail[length] = NO if is_taken else YES, other
                length += 1
            elif is_taken and other != v and values[other] == YES:
                is_broken = True
        search.blame[c] += is_broken
        is_dead_end |= is_broken
    return length, is_dead_end


@inlined
def _keep_to_paths(plan: KernelPlan, search: Search, length: int) -> tuple[int, bool]:
    """Rule out each variable that lies on no path of its diagram any more.

    Return the trail's new length, and whether a constraint is broken.
    """
    values, leads_to_end, is_reached = search.values, search.leads_to_end, search.is_reached
    nodes = len(leads_to_end)
    leads_to_end[END] = True
    for node in range(1, nodes):
        leads_to_end[node] = is_reached[node] = False
        for arc in range(plan.first_arc[node], plan.first_arc[node + 1]):
            leads_to_end[node] |= leads_to_end[plan.arc_target[arc]] and values[plan.variable[plan.arc_copy[arc]]] != NO
    for diagram in range(len(plan.roots)):
        root = plan.roots[diagram]
        if not leads_to_end[root]:
            search.blame[plan.node_constraint[root]] += 1
            return length, True
        is_reached[root] = True
    for node in range(nodes - 1, 0, -1):
        for arc in range(plan.first_arc[node], plan.first_arc[node + 1]):
            copy, target = plan.arc_copy[arc], plan.arc_target[arc]
            if is_reached[node] and leads_to_end[target] and values[plan.variable[copy]] != NO:
                is_reached[target] = search.is_on_a_path[copy] = True
    for layer in range(len(plan.of_layers)):
        c = plan.of_layers[layer]
        for copy in range(plan.first_copy[c], plan.first_copy[c + 1]):
            v = plan.variable[copy]
            if not search.is_on_a_path[copy] and values[v] == OPEN:
                values[v], search.trail[length] = NO, v
                length += 1
            search.is_on_a_path[copy] = False
    return length, False


@inlined
def _next_choice(plan: KernelPlan, search: Search) -> int:
    """Return an open variable of the constraint that has the fewest left for its blame."""
    best, best_left, best_blame = _NO_CHOICE, 1, 0
    for c in range(len(search.left)):
        left = search.left[c]
        if left * best_blame < best_left * search.blame[c] and left > 1 and _needs_one(plan, c):
            best, best_left, best_blame = c, left, search.blame[c]
    choice = _NO_CHOICE
    if best != _NO_CHOICE:
        for copy in range(plan.first_copy[best], plan.first_copy[best + 1]):
            v = plan.variable[copy]
            if search.values[v] == OPEN and (choice == _NO_CHOICE or search.is_known[v]):
                choice = v
    return choice
