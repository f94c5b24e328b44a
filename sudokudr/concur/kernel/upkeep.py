"""What is done every few steps: new weights, and the shake for a run that circles."""

import math

import numpy as np

from sudokudr.concur.cache import inlined
from sudokudr.concur.definition import FEW_STATES, LEAST_WEIGHT, REWEIGHT_STEPS, SHAKE, SHAKE_STEPS
from sudokudr.concur.kernel.loops import (
    BOOST,
    EMPTY_SUM,
    GAMMA,
    NEXT,
    ONE,
    ZERO,
    Index,
    for_all_variables,
    for_each_size,
)
from sudokudr.concur.kernel.vectors import Vector, load, splat, sqrt, store, where
from sudokudr.concur.plan import IDLE, LANES, VISITED_SIZE, KernelPlan, Lanes
from sudokudr.dr import Array

_TINY = np.float32(1e-9)  # The leak would shrink such values to denormals, which are five times as slow.


@for_each_size
def measure_disputes(plan: KernelPlan, lanes: Lanes, first: Index, end: Index, size: Index) -> None:
    copy = Index(plan.first_copy[first])
    for c in range(first, end):
        chosen, squared = load(lanes.chosen, c), splat(EMPTY_SUM)
        for _ in range(size):
            move = load(lanes.b, plan.variable[copy]) - where(chosen == plan.label[copy], ONE, ZERO)
            squared = squared + move * move
            copy += NEXT
        store(lanes.dispute, c, sqrt(squared * (ONE / np.float32(size))))


@inlined
def reweight(plan: KernelPlan, lanes: Lanes) -> None:
    total = splat(ZERO)
    for c in range(len(plan.floor)):
        total = total + load(lanes.dispute, c)
    boost = load(lanes.rates, BOOST)
    rate = where(total > ZERO, REWEIGHT_STEPS * load(lanes.rates, GAMMA), ZERO)
    scale = where(total > ZERO, len(plan.floor) / total, ZERO)
    for c in range(Index(len(plan.floor))):
        weight, first_weight = load(lanes.weights, c), ONE + boost * plan.cell_cliques[c]
        weight = weight + rate * (first_weight * load(lanes.dispute, c) * scale - weight)
        store(lanes.weights, c, where(weight > LEAST_WEIGHT, weight, LEAST_WEIGHT))


@for_all_variables
def recompute_mean(plan: KernelPlan, lanes: Lanes, uses: Index) -> None:
    use = Index(0)
    for v in range(Index(len(plan.color))):
        total, weighted = splat(EMPTY_SUM), splat(EMPTY_SUM)
        for _ in range(uses or plan.first_use[v + NEXT] - use):
            weight = load(lanes.weights, plan.use_constraint[use])
            total = total + weight
            weighted = weighted + weight * load(lanes.x, plan.use_copy[use])
            use += NEXT
        share = ONE / total
        mean = _flushed(weighted * share)
        store(lanes.share, v, share)
        store(lanes.mean, v, mean)
        store(lanes.b, v, mean)  # So that `concur` leaves the mean as it is.


@inlined
def flush(x: Array) -> None:
    for copy in range(len(x)):
        store(x, copy, _flushed(load(x, copy)))


@inlined
def _flushed(value: Vector) -> Vector:
    return where((value > _TINY) | (value < -_TINY), value, ZERO)


@inlined
def take_fingerprints(lanes: Lanes) -> None:
    """Note each lane's fingerprint. It is equal for equal choices, and rarely for others."""
    total = splat(np.uint32(0))
    for c in range(len(lanes.chosen)):
        mixed = (load(lanes.chosen, c) ^ (c << 16)) * 2654435761
        total = total + (mixed ^ (mixed >> 15))
    store(lanes.fingerprint, 0, total)
    for lane in range(LANES):
        lanes.visited[lanes.fingerprint[0, lane] % VISITED_SIZE, lane] = True


@inlined
def shake_if_circling(plan: KernelPlan, lanes: Lanes, clock: int) -> bool:
    """Shake the lanes whose runs circle. Return True if any lane was shaken."""
    was_shaken = False
    for lane in range(LANES):
        iteration = clock - lanes.born[lane]
        if iteration % SHAKE_STEPS or lanes.rates[GAMMA, lane] == 0 or lanes.start[lane] == IDLE:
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
