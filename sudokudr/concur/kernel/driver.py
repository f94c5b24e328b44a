"""The kernel's main loop, which is the one function that Python calls."""

import math

from sudokudr.analysis.traps import FINGERPRINT_STEPS
from sudokudr.concur.definition import REWEIGHT_STEPS
from sudokudr.concur.kernel import step, turnover, upkeep
from sudokudr.concur.kernel.vectors import load, store
from sudokudr.concur.plan import ADMITTED, KernelPlan, Lanes, Log, Queue

# A lane is refilled only at multiples of this, so that all lanes reweight and take fingerprints in the same steps.
_REFILL_STEPS = math.lcm(REWEIGHT_STEPS, FINGERPRINT_STEPS)


def advance(
    plan: KernelPlan, lanes: Lanes, queue: Queue, log: Log, most: int, earliest: int, limit: int, racing: bool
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
            is_fresh |= turnover.refill(plan, lanes, queue, log, clock)
        if is_fresh:
            step.take_up(plan, lanes)
        step.follow_best_paths(plan, lanes)
        step.concur(plan, lanes)

        if clock % FINGERPRINT_STEPS == 0:
            upkeep.take_fingerprints(lanes)
        if len(log.gaps):
            store(log.gaps, steps, step.gap(lanes))
            store(log.fingerprints, steps, load(lanes.fingerprint, 0))
        has_winner, is_busy = turnover.retire(plan, lanes, log, clock, earliest, limit)
        is_waited_for = log.counts[ADMITTED] < len(queue.numbers)
        if steps == most or (racing and has_winner) or not (is_busy or is_waited_for):
            lanes.clock[0] = clock
            return steps

        steps += 1
        clock += 1
        is_reweighting = clock % REWEIGHT_STEPS == 0
        if is_reweighting:
            upkeep.measure_disputes(plan, lanes)
            upkeep.reweight(plan, lanes)
        if clock % _REFILL_STEPS == 0:
            upkeep.flush(lanes.x)
        step.move_and_divide(plan, lanes)
        is_fresh = False
        if is_reweighting:
            is_fresh = upkeep.shake_if_circling(plan, lanes, clock)
            upkeep.recompute_mean(plan, lanes)
