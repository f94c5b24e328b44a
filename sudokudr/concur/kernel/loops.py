"""What the kernel's loops share: their constants, and two ways to have the compiler write short ones out.

Indices are unsigned throughout: a signed one might count from the end, and that test would slow every loop.
"""

from collections.abc import Callable

import numpy as np

from sudokudr.concur.cache import inlined
from sudokudr.concur.plan import RATES, KernelPlan, Lanes

LAMBDA, GAMMA, DELTA, THRESHOLD, BOOST = range(len(RATES))
ZERO, ONE = np.float32(0), np.float32(1)
EMPTY_SUM = np.float32(-0.0)  # The compiler drops an addition to this, but not one to +0.
NEXT = np.uint32(1)
Index = np.uint64


def for_each_size(
    function: Callable[[KernelPlan, Lanes, Index, Index, Index], None],
) -> Callable[[KernelPlan, Lanes], None]:
    """Wrap a function to be called for each group of constraints, with the first, the end and their size.

    Most constraints are so small that counting their copies would cost as much as the arithmetic. So each small size
    has a call of its own, in which the compiler knows the size and writes the loop out.
    """
    inlined(function)

    def for_all_groups(plan: KernelPlan, lanes: Lanes) -> None:
        for group in range(len(plan.groups) - 1):
            first, end = Index(plan.groups[group]), Index(plan.groups[group + 1])
            size = Index(plan.first_copy[first + NEXT] - plan.first_copy[first])
            if size == 2:
                function(plan, lanes, first, end, Index(2))
            elif size == 3:
                function(plan, lanes, first, end, Index(3))
            elif size == 4:
                function(plan, lanes, first, end, Index(4))
            elif size == 5:
                function(plan, lanes, first, end, Index(5))
            elif size == 6:
                function(plan, lanes, first, end, Index(6))
            elif size == 7:
                function(plan, lanes, first, end, Index(7))
            else:
                function(plan, lanes, first, end, size)

    return inlined(for_all_groups)


def for_all_variables(function: Callable[[KernelPlan, Lanes, Index], None]) -> Callable[[KernelPlan, Lanes], None]:
    """Wrap a function to be told 4 if every variable has four uses, as in a classic Sudoku, and 0 otherwise."""
    inlined(function)

    def for_all(plan: KernelPlan, lanes: Lanes) -> None:
        if plan.uses == 4:
            function(plan, lanes, Index(4))
        else:
            function(plan, lanes, Index(0))

    return inlined(for_all)
