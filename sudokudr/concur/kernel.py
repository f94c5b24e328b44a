"""The steps of `definition.py` for eight starts at once, as loops for Numba to compile. Read that file first.

Each start has a lane of the processor's vectors. All lanes share every index, so each line of arithmetic here is one
instruction for all eight. Nothing passes between lanes, and a single run takes these very steps in lane 0. So an orbit
is the same to the last bit in any lane, beside any neighbors, and however its steps are batched.

Two facts save most of the work. a has one 1 for each constraint, so it is kept as the `chosen` variable of each. And
the weighted mean of x obeys the same recurrence as x, so it is kept from step to step, and b = 2·mean(a) − mean(x).

Indices are unsigned throughout: a signed one might count from the end, and that test would slow every loop.
"""

import math
from collections.abc import Callable

import numpy as np

from puzzles.rules.diagram import END
from sudokudr.analysis.traps import GLANCE_STEPS
from sudokudr.concur.cache import inlined
from sudokudr.concur.definition import FEW_STATES, LEAST_WEIGHT, REWEIGHT_STEPS, SHAKE, SHAKE_STEPS
from sudokudr.concur.plan import ADMITTED, ENDED, IDLE, LANES, RATES, VISITED_SIZE, Lanes, Log, Plan, Queue
from sudokudr.concur.vectors import Vector, bits, load, splat, sqrt, store, where
from sudokudr.dr import Array

_LAMBDA, _GAMMA, _DELTA, _THRESHOLD, _BOOST = range(len(RATES))
# A lane is refilled only at multiples of this, so that all lanes reweight and glance in the same steps.
_REFILL_STEPS = math.lcm(REWEIGHT_STEPS, GLANCE_STEPS)
_TINY = np.float32(1e-9)  # The leak would shrink such values to denormals, which are five times as slow.
_ZERO, _ONE, _LOWEST = np.float32(0), np.float32(1), np.float32(-np.inf)
_EMPTY_SUM = np.float32(-0.0)  # The compiler drops an addition to this, but not one to +0.
_NOTHING, _NEXT = np.uint32(0xFFFFFFFF), np.uint32(1)
Index = np.uint64


def _for_each_size(function: Callable[[Plan, Lanes, Index, Index, Index], None]) -> Callable[[Plan, Lanes], None]:
    """Call it for each group of constraints, with the first, the end and their size.

    Most constraints are so small that counting their copies would cost as much as the arithmetic. So each small size
    has a call of its own, in which the compiler knows the size and writes the loop out.
    """
    inlined(function)

    def for_all_groups(plan: Plan, lanes: Lanes) -> None:
        for group in range(len(plan.groups) - 1):
            first, end = Index(plan.groups[group]), Index(plan.groups[group + 1])
            size = Index(plan.first_copy[first + _NEXT] - plan.first_copy[first])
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


def _for_all_variables(function: Callable[[Plan, Lanes, Index], None]) -> Callable[[Plan, Lanes], None]:
    """Likewise, tell it the number of uses where every variable has four, as in a classic Sudoku. Else it gets 0."""
    inlined(function)

    def for_all(plan: Plan, lanes: Lanes) -> None:
        if plan.uses == 4:
            function(plan, lanes, Index(4))
        else:
            function(plan, lanes, Index(0))

    return inlined(for_all)


def advance(
    plan: Plan, lanes: Lanes, queue: Queue, log: Log, most: int, earliest: int, limit: int, racing: bool
) -> int:
    """Take up to `most` steps in all lanes, and return how many. An idle lane takes the next start of the queue.

    A start ends at a solution from its iteration `earliest` on, or else at its iteration `limit`. The call ends early
    when all starts have ended or, if `racing`, when one is solved.
    """
    clock = lanes.clock[0]
    steps = 0
    is_fresh = True  # x was not reached by a step, so nothing that follows from it is known yet.
    while True:
        if clock % _REFILL_STEPS == 0:
            is_fresh |= _refill(plan, lanes, queue, log, clock)
        if is_fresh:
            _take_up(plan, lanes)
        _follow_best_paths(plan, lanes)
        _concur(plan, lanes)

        if clock % GLANCE_STEPS == 0:
            _glance(lanes)
        if len(log.gaps):
            store(log.gaps, steps, _gap(lanes))
            store(log.fingerprints, steps, load(lanes.fingerprint, 0))
        has_winner, is_busy = _retire(plan, lanes, log, clock, earliest, limit)
        is_waited_for = log.counts[ADMITTED] < len(queue.numbers)
        if steps == most or (racing and has_winner) or not (is_busy or is_waited_for):
            lanes.clock[0] = clock
            return steps

        steps += 1
        clock += 1
        is_reweighting = clock % REWEIGHT_STEPS == 0
        if is_reweighting:
            _measure_disputes(plan, lanes)
            _reweight(plan, lanes)
        if clock % _REFILL_STEPS == 0:
            _flush(lanes.x)
        _move_and_divide(plan, lanes)
        is_fresh = False
        if is_reweighting:
            is_fresh = _shake_if_circling(plan, lanes, clock)
            _recompute_mean(plan, lanes)


# The step.


@_for_each_size
def _move_and_divide(plan: Plan, lanes: Lanes, first: Index, end: Index, size: Index) -> None:
    """x ← x + λ(b − a) − δ(x − b), and in the same pass the next a = P_A(x)."""
    lam, delta = load(lanes.rates, _LAMBDA), load(lanes.rates, _DELTA)
    kept, pull, threshold = _ONE - delta, lam + delta, load(lanes.rates, _THRESHOLD)
    copy = Index(plan.first_copy[first])
    for c in range(first, end):
        was_chosen = load(lanes.chosen, c)
        largest, chosen = threshold + plan.floor[c], splat(_NOTHING)
        for _ in range(size):
            b, v = load(lanes.b, plan.variable[copy]), plan.label[copy]
            x = kept * load(lanes.x, copy) + pull * b - where(was_chosen == v, lam, _ZERO)
            store(lanes.x, copy, x)
            chosen = where(x > largest, v, chosen)
            largest = where(x > largest, x, largest)
            copy += _NEXT
        store(lanes.chosen, c, chosen)


@inlined
def _take_up(plan: Plan, lanes: Lanes) -> None:
    """What a step would have left behind: a = P_A(x), and each variable's share."""
    threshold = load(lanes.rates, _THRESHOLD)
    for c in range(Index(len(plan.floor))):
        largest, chosen = threshold + plan.floor[c], splat(_NOTHING)
        for copy in range(Index(plan.first_copy[c]), Index(plan.first_copy[c + _NEXT])):
            x = load(lanes.x, copy)
            chosen = where(x > largest, plan.variable[copy], chosen)
            largest = where(x > largest, x, largest)
        store(lanes.chosen, c, chosen)
    for v in range(Index(len(plan.color))):
        total = splat(_ZERO)
        for use in range(Index(plan.first_use[v]), Index(plan.first_use[v + _NEXT])):
            total = total + load(lanes.weights, plan.use_constraint[use])
        store(lanes.share, v, _ONE / total)
        store(lanes.b, v, load(lanes.mean, v))  # So that `_concur` leaves the mean as it is.


@inlined
def _follow_best_paths(plan: Plan, lanes: Lanes) -> None:
    """The rest of a = P_A(x): the layers of a rule choose together."""
    store(lanes.best_sum, END, _ZERO)
    for node in range(Index(1), Index(len(plan.node_constraint))):
        weight = load(lanes.weights, plan.node_constraint[node])
        best, best_arc = splat(_LOWEST), splat(plan.first_arc[node])
        for arc in range(Index(plan.first_arc[node]), Index(plan.first_arc[node + _NEXT])):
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


@_for_all_variables
def _concur(plan: Plan, lanes: Lanes, uses: Index) -> None:
    """b = P_B(2a − x), for each variable. First the mean follows the last move, in which mean(a) was (b + mean)/2."""
    rate = load(lanes.rates, _LAMBDA) / 2 + load(lanes.rates, _DELTA)
    use = Index(0)
    for v in range(Index(len(plan.color))):
        votes = splat(_EMPTY_SUM)
        for _ in range(uses or plan.first_use[v + _NEXT] - use):
            c = plan.use_constraint[use]
            votes = votes + where(load(lanes.chosen, c) == v, load(lanes.weights, c), _ZERO)
            use += _NEXT
        mean = load(lanes.mean, v)
        mean = mean + rate * (load(lanes.b, v) - mean)
        store(lanes.mean, v, mean)
        store(lanes.b, v, (votes + votes) * load(lanes.share, v) - mean)


@inlined
def _gap(lanes: Lanes) -> Vector:
    """‖b − a‖. The copies of a variable are 1 with the weight mean(a), and else 0."""
    squared = splat(_ZERO)
    for v in range(len(lanes.b)):
        b = load(lanes.b, v)
        a = (b + load(lanes.mean, v)) / 2
        squared = squared + ((b - a) * (b - a) + a * (_ONE - a)) / load(lanes.share, v)
    return sqrt(where(squared > _ZERO, squared, _ZERO))


# Now and then.


@_for_each_size
def _measure_disputes(plan: Plan, lanes: Lanes, first: Index, end: Index, size: Index) -> None:
    copy = Index(plan.first_copy[first])
    for c in range(first, end):
        chosen, squared = load(lanes.chosen, c), splat(_EMPTY_SUM)
        for _ in range(size):
            move = load(lanes.b, plan.variable[copy]) - where(chosen == plan.label[copy], _ONE, _ZERO)
            squared = squared + move * move
            copy += _NEXT
        store(lanes.dispute, c, sqrt(squared * (_ONE / np.float32(size))))


@inlined
def _reweight(plan: Plan, lanes: Lanes) -> None:
    total = splat(_ZERO)
    for c in range(len(plan.floor)):
        total = total + load(lanes.dispute, c)
    boost = load(lanes.rates, _BOOST)
    rate = where(total > _ZERO, REWEIGHT_STEPS * load(lanes.rates, _GAMMA), _ZERO)
    scale = where(total > _ZERO, len(plan.floor) / total, _ZERO)
    for c in range(Index(len(plan.floor))):
        weight, first_weight = load(lanes.weights, c), _ONE + boost * plan.cell_cliques[c]
        weight = weight + rate * (first_weight * load(lanes.dispute, c) * scale - weight)
        store(lanes.weights, c, where(weight > LEAST_WEIGHT, weight, LEAST_WEIGHT))


@_for_all_variables
def _recompute_mean(plan: Plan, lanes: Lanes, uses: Index) -> None:
    use = Index(0)
    for v in range(Index(len(plan.color))):
        total, weighted = splat(_EMPTY_SUM), splat(_EMPTY_SUM)
        for _ in range(uses or plan.first_use[v + _NEXT] - use):
            weight = load(lanes.weights, plan.use_constraint[use])
            total = total + weight
            weighted = weighted + weight * load(lanes.x, plan.use_copy[use])
            use += _NEXT
        share = _ONE / total
        mean = _flushed(weighted * share)
        store(lanes.share, v, share)
        store(lanes.mean, v, mean)
        store(lanes.b, v, mean)  # So that `_concur` leaves the mean as it is.


@inlined
def _flush(x: Array) -> None:
    for copy in range(len(x)):
        store(x, copy, _flushed(load(x, copy)))


@inlined
def _flushed(value: Vector) -> Vector:
    return where((value > _TINY) | (value < -_TINY), value, _ZERO)


@inlined
def _glance(lanes: Lanes) -> None:
    """Note each lane's fingerprint. It is equal for equal choices, and rarely for others."""
    total = splat(np.uint32(0))
    for c in range(len(lanes.chosen)):
        mixed = (load(lanes.chosen, c) ^ (c << 16)) * 2654435761
        total = total + (mixed ^ (mixed >> 15))
    store(lanes.fingerprint, 0, total)
    for lane in range(LANES):
        lanes.visited[lanes.fingerprint[0, lane] % VISITED_SIZE, lane] = True


@inlined
def _shake_if_circling(plan: Plan, lanes: Lanes, clock: int) -> bool:
    """True if any lane was shaken."""
    was_shaken = False
    for lane in range(LANES):
        iteration = clock - lanes.born[lane]
        if iteration % SHAKE_STEPS or lanes.rates[_GAMMA, lane] == 0 or lanes.start[lane] == IDLE:
            continue
        states = 0
        for index in range(VISITED_SIZE):
            states += lanes.visited[index, lane]
            lanes.visited[index, lane] = False
        if states <= FEW_STATES:
            was_shaken = True
            for copy in range(len(lanes.x)):
                place = np.int64(plan.in_layout[copy])
                lanes.x[copy, lane] += SHAKE * math.sin(place * place + iteration * (place + 1))
    return was_shaken


# Starts, coming and going.


@inlined
def _refill(plan: Plan, lanes: Lanes, queue: Queue, log: Log, clock: int) -> bool:
    """Give each idle lane the next start. True if any got one."""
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
            lanes.weights[c, lane] = _ONE + lanes.rates[_BOOST, lane] * plan.cell_cliques[c]
        for index in range(VISITED_SIZE):
            lanes.visited[index, lane] = False
    has_admitted: bool = log.counts[ADMITTED] > admitted_before
    return has_admitted


@inlined
def _retire(plan: Plan, lanes: Lanes, log: Log, clock: int, earliest: int, limit: int) -> tuple[bool, bool]:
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
def _without_clash(plan: Plan, lanes: Lanes, candidates: int) -> int:
    """Of these lanes, as bits, those whose cells repeat no color in a clique. Mostly, the first few cliques tell."""
    for index in range(len(plan.of_cliques)):
        c = plan.of_cliques[index]
        cells = splat(_ZERO)
        for copy in range(Index(plan.first_copy[c]), Index(plan.first_copy[c + _NEXT])):
            v = plan.variable[copy]
            cells = cells + where(load(lanes.chosen, plan.owner[v]) == v, _ONE, _ZERO)
        candidates &= ~bits(cells > _ONE)
        if not candidates:
            break
    return candidates


@inlined
def _on_paths(plan: Plan, lanes: Lanes, candidates: int) -> int:
    """Of these lanes, as bits, those whose cells' own choices lead through every diagram."""
    leads_to_end = lanes.best_sum  # This step no longer needs the sums. For each node, 1 for yes.
    store(leads_to_end, END, _ONE)
    for node in range(Index(1), Index(len(plan.node_constraint))):
        leads = splat(_ZERO)
        for arc in range(Index(plan.first_arc[node]), Index(plan.first_arc[node + _NEXT])):
            v = plan.variable[plan.arc_copy[arc]]
            leads = where(load(lanes.chosen, plan.owner[v]) == v, load(leads_to_end, plan.arc_target[arc]), leads)
        store(leads_to_end, node, leads)
    for diagram in range(len(plan.roots)):
        candidates &= bits(load(leads_to_end, plan.roots[diagram]) > _ZERO)
    return candidates
