"""Starts, coming and going: an idle lane is refilled, and a start retires at a solution or at its limit."""

from puzzles.rules.diagram import END
from sudokudr.concur.cache import inlined
from sudokudr.concur.kernel.loops import (
    BOOST,
    NEXT,
    ONE,
    ZERO,
    Index,
)
from sudokudr.concur.kernel.vectors import bits, load, splat, store, where
from sudokudr.concur.plan import ADMITTED, ENDED, IDLE, LANES, VISITED_SIZE, KernelPlan, Lanes, Log, Queue


@inlined
def refill(plan: KernelPlan, lanes: Lanes, queue: Queue, log: Log, clock: int) -> bool:
    """Give each idle lane the next start. Return True if any got one."""
    admitted_before = log.counts[ADMITTED]
    for lane in range(LANES):
        start = log.counts[ADMITTED]
        if lanes.start[lane] != IDLE or start == len(queue.points):
            continue
        log.counts[ADMITTED] = start + 1
        lanes.start[lane], lanes.born[lane] = queue.numbers[start], clock
        for rate in range(len(lanes.rates)):
            lanes.rates[rate, lane] = queue.rates[start, rate]
        for copy in range(len(lanes.x)):
            lanes.x[copy, lane] = queue.points[start, plan.variable[copy]]
        for v in range(len(lanes.mean)):
            lanes.mean[v, lane] = queue.points[start, v]
        for c in range(len(lanes.weights)):
            lanes.weights[c, lane] = ONE + lanes.rates[BOOST, lane] * plan.cell_cliques[c]
        for index in range(VISITED_SIZE):
            lanes.visited[index, lane] = False
    has_admitted: bool = log.counts[ADMITTED] > admitted_before
    return has_admitted


@inlined
def retire(plan: KernelPlan, lanes: Lanes, log: Log, clock: int, earliest: int, limit: int) -> tuple[bool, bool]:
    """Write down the starts that end here. Returns whether one is solved, and whether any runs on."""
    candidates = 0
    for lane in range(LANES):
        if lanes.start[lane] != IDLE and clock - lanes.born[lane] >= earliest and not plan.hopeless:
            candidates |= 1 << lane
    solved = _without_clash(plan, lanes, candidates)
    if solved:
        solved = _on_paths(plan, lanes, solved)
    is_busy = False
    for lane in range(LANES):
        start, iteration = lanes.start[lane], clock - lanes.born[lane]
        if start == IDLE:
            continue
        is_solved = solved >> lane & 1
        if not is_solved and iteration < limit:
            is_busy = True
            continue
        row = log.counts[ENDED]
        log.counts[ENDED] = row + 1
        log.endings[row, 0], log.endings[row, 1], log.endings[row, 2] = start, iteration, is_solved
        log.endings[row, 3], log.endings[row, 4] = lane, clock
        for cell in range(len(log.reported)):
            log.colors[row, cell] = plan.color[lanes.chosen[log.reported[cell], lane]]
        lanes.start[lane] = IDLE
    return solved != 0, is_busy


@inlined
def _without_clash(plan: KernelPlan, lanes: Lanes, candidates: int) -> int:
    """Return those of these lanes, as bits, whose cells repeat no color in a clique. The first cliques mostly tell."""
    for index in range(len(plan.of_cliques)):
        c = plan.of_cliques[index]
        cells = splat(ZERO)
        for copy in range(Index(plan.first_copy[c]), Index(plan.first_copy[c + NEXT])):
            v = plan.variable[copy]
            cells = cells + where(load(lanes.chosen, plan.owner[v]) == v, ONE, ZERO)
        candidates &= ~bits(cells > ONE)
        if not candidates:
            break
    return candidates


@inlined
def _on_paths(plan: KernelPlan, lanes: Lanes, candidates: int) -> int:
    """Return those of these lanes, as bits, whose cells' own choices lead through every diagram."""
    leads_to_end = lanes.best_sum  # This step no longer needs the sums. For each node, 1 for yes.
    store(leads_to_end, END, ONE)
    for node in range(Index(1), Index(len(plan.node_constraint))):
        leads = splat(ZERO)
        for arc in range(Index(plan.first_arc[node]), Index(plan.first_arc[node + NEXT])):
            v = plan.variable[plan.arc_copy[arc]]
            leads = where(load(lanes.chosen, plan.owner[v]) == v, load(leads_to_end, plan.arc_target[arc]), leads)
        store(leads_to_end, node, leads)
    for diagram in range(len(plan.roots)):
        candidates &= bits(load(leads_to_end, plan.roots[diagram]) > ZERO)
    return candidates
