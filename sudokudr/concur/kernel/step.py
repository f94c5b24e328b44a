"""One step, in all lanes: the two projections and the move.

Two facts save most of the work. a has one 1 for each constraint, so it is kept as the `chosen` variable of each. And
the weighted mean of x obeys the same recurrence as x, so it is kept from step to step, and b = 2·mean(a) − mean(x).
"""

import numpy as np

from puzzles.rules.diagram import END
from sudokudr.concur.cache import inlined
from sudokudr.concur.kernel.loops import (
    DELTA,
    EMPTY_SUM,
    LAMBDA,
    NEXT,
    ONE,
    THRESHOLD,
    ZERO,
    Index,
    for_all_variables,
    for_each_size,
)
from sudokudr.concur.kernel.vectors import Vector, load, splat, sqrt, store, where
from sudokudr.concur.plan import IDLE, LANES, KernelPlan, Lanes

_LOWEST = np.float32(-np.inf)
_NOTHING = np.uint32(0xFFFFFFFF)  # In place of a chosen variable.


@for_each_size
def move_and_divide(plan: KernelPlan, lanes: Lanes, first: Index, end: Index, size: Index) -> None:
    """Move x ← x + λ(b − a) − δ(x − b), and in the same pass find the next a = P_A(x)."""
    lam, delta = load(lanes.rates, LAMBDA), load(lanes.rates, DELTA)
    kept, pull, threshold = ONE - delta, lam + delta, load(lanes.rates, THRESHOLD)
    copy = Index(plan.first_copy[first])
    for c in range(first, end):
        was_chosen = load(lanes.chosen, c)
        largest, chosen = threshold + plan.floor[c], splat(_NOTHING)
        for _ in range(size):
            b, v = load(lanes.b, plan.variable[copy]), plan.label[copy]
            x = kept * load(lanes.x, copy) + pull * b - where(was_chosen == v, lam, ZERO)
            store(lanes.x, copy, x)
            chosen = where(x > largest, v, chosen)
            largest = where(x > largest, x, largest)
            copy += NEXT
        store(lanes.chosen, c, chosen)


@inlined
def take_up(plan: KernelPlan, lanes: Lanes) -> None:
    """Compute what a step would have left behind: a = P_A(x), and each variable's share."""
    threshold = load(lanes.rates, THRESHOLD)
    for c in range(Index(len(plan.floor))):
        largest, chosen = threshold + plan.floor[c], splat(_NOTHING)
        for copy in range(Index(plan.first_copy[c]), Index(plan.first_copy[c + NEXT])):
            x = load(lanes.x, copy)
            chosen = where(x > largest, plan.variable[copy], chosen)
            largest = where(x > largest, x, largest)
        store(lanes.chosen, c, chosen)
    for v in range(Index(len(plan.color))):
        total = splat(ZERO)
        for use in range(Index(plan.first_use[v]), Index(plan.first_use[v + NEXT])):
            total = total + load(lanes.weights, plan.use_constraint[use])
        store(lanes.share, v, ONE / total)
        store(lanes.b, v, load(lanes.mean, v))  # So that `concur` leaves the mean as it is.


@inlined
def follow_best_paths(plan: KernelPlan, lanes: Lanes) -> None:
    """Compute the rest of a = P_A(x), in which the layers of a rule choose together."""
    store(lanes.best_sum, END, ZERO)
    for node in range(Index(1), Index(len(plan.node_constraint))):
        weight = load(lanes.weights, plan.node_constraint[node])
        best, best_arc = splat(_LOWEST), splat(plan.first_arc[node])
        for arc in range(Index(plan.first_arc[node]), Index(plan.first_arc[node + NEXT])):
            total = weight * load(lanes.x, plan.arc_copy[arc]) + load(lanes.best_sum, plan.arc_target[arc])
            best_arc = where(total > best, arc, best_arc)
            best = where(total > best, total, best)
        store(lanes.best_sum, node, best)
        store(lanes.best_arc, node, best_arc)
    for diagram in range(len(plan.roots)):
        for lane in range(LANES):
            at = plan.roots[diagram]
            while at != END and lanes.start[lane] != IDLE:
                taken = lanes.best_arc[at, lane]
                lanes.chosen[plan.node_constraint[at], lane] = plan.variable[plan.arc_copy[taken]]
                at = plan.arc_target[taken]


@for_all_variables
def concur(plan: KernelPlan, lanes: Lanes, uses: Index) -> None:
    """Compute b = P_B(2a − x) for each variable.

    First the mean follows the last move, in which mean(a) was (b + mean)/2.
    """
    rate = load(lanes.rates, LAMBDA) / 2 + load(lanes.rates, DELTA)
    use = Index(0)
    for v in range(Index(len(plan.color))):
        votes = splat(EMPTY_SUM)
        for _ in range(uses or plan.first_use[v + NEXT] - use):
            c = plan.use_constraint[use]
            votes = votes + where(load(lanes.chosen, c) == v, load(lanes.weights, c), ZERO)
            use += NEXT
        mean = load(lanes.mean, v)
        mean = mean + rate * (load(lanes.b, v) - mean)
        store(lanes.mean, v, mean)
        store(lanes.b, v, (votes + votes) * load(lanes.share, v) - mean)


@inlined
def gap(lanes: Lanes) -> Vector:
    """Return ‖b − a‖. The copies of a variable are 1 with the weight mean(a), and else 0."""
    squared = splat(ZERO)
    for v in range(len(lanes.b)):
        b = load(lanes.b, v)
        a = (b + load(lanes.mean, v)) / 2
        squared = squared + ((b - a) * (b - a) + a * (ONE - a)) / load(lanes.share, v)
    return sqrt(where(squared > ZERO, squared, ZERO))
