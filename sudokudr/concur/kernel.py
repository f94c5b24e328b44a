"""The steps of `definition.py` as loops for Numba to compile. Read that file first.

Two facts save most of the work. a has one 1 for each constraint, so it is kept as a list of `chosen` copies. And the
weighted mean of x obeys the same recurrence as x, so it is kept from step to step, and b = 2·mean(a) − mean(x).

Indices are unsigned throughout: a signed one might count from the end, and that test would stop the loops from
being vectorized.
"""

from typing import TypeVar

import numpy as np
from numba.extending import register_jitable

from puzzles.rules.diagram import END
from sudokudr.analysis.traps import GLANCE_STEPS
from sudokudr.concur.definition import FEW_STATES, LEAST_WEIGHT, REWEIGHT_STEPS, SHAKE, SHAKE_STEPS
from sudokudr.concur.paths import Paths
from sudokudr.concur.plan import Plan, Work
from sudokudr.dr import Array

# Reordering sums lets them be vectorized. The same code still gives the same numbers, however the steps are batched.
# Without _nrt, Numba counts references to every array at every call, which costs a third of a small step.
OPTIONS = {"fastmath": {"reassoc", "contract", "nsz", "arcp"}, "error_model": "numpy", "_nrt": False}
_TINY = np.float32(1e-9)  # The leak would shrink such values to denormals, which are five times as slow.
_ZERO, _ONE, _TWO = np.float32(0), np.float32(1), np.float32(2)
_NO_COPY = np.uint32(0xFFFFFFFF)
Function = TypeVar("Function")


def _compiled(function: Function) -> Function:
    """It stays a Python function, and is compiled into whatever compiled code calls it."""
    register_jitable(forceinline=True, **OPTIONS)(function)
    return function


def advance(
    plan: Plan,
    work: Work,
    x: Array,
    weights: Array,
    mean: Array,
    visited: Array,
    iteration: int,
    rates: Array,
    gaps: Array,
    fingerprints: Array,
    coloring: Array,
) -> tuple[int, bool]:
    """Take up to len(gaps) − 1 steps from `iteration`, changing x and the state. Stop on reaching a solution.

    `gaps` and `fingerprints` are filled from the first iteration to the last. Returns the steps taken, and
    whether `coloring` now holds a solution.
    """
    lam, gamma, delta = rates[0], rates[1], rates[2]
    _recompute_mean(plan, x, weights, work.total_weight, work.next_mean)  # For the total weights alone.
    steps = 0
    while True:
        _divide(plan, x, work.largest, work.chosen)
        _follow_best_paths(plan.paths, x, weights, work)
        gaps[steps] = _concur(plan, weights, mean, work, lam, delta)
        if (iteration + steps) % GLANCE_STEPS == 0:
            fingerprints[steps] = _fingerprint(work.chosen)
            visited[fingerprints[steps] % len(visited)] = True
        solved = _is_solved(plan, work.chosen, work.seen) and _spells_paths(plan.paths, plan.variable, work.chosen)
        is_last = steps == len(gaps) - 1
        if is_last or (solved and steps > 0):
            _read_coloring(plan, work.chosen, coloring)
            return steps, solved
        _move(plan, x, mean, work, lam, delta)
        steps += 1
        if (iteration + steps) % REWEIGHT_STEPS == 0:
            _reweight(plan, weights, work, gamma)
            if gamma > 0 and (iteration + steps) % SHAKE_STEPS == 0:
                _shake_if_circling(x, visited, iteration + steps)
            _flush(x)
            _recompute_mean(plan, x, weights, work.total_weight, mean)


@_compiled
def _divide(plan: Plan, x: Array, largest: Array, chosen: Array) -> None:
    """a = P_A(x)."""
    floor, slots = plan.floor, plan.slots
    for c in range(len(chosen)):
        largest[c], chosen[c] = floor[c], _NO_COPY
    for slot in range(len(slots) - 1):
        start = slots[slot]
        row = x[start : slots[slot + 1]]
        for c in range(len(row)):
            value, best = row[c], largest[c]
            chosen[c] = np.uint32(start + c) if value > best else chosen[c]
            largest[c] = value if value > best else best


@_compiled
def _follow_best_paths(paths: Paths, x: Array, weights: Array, work: Work) -> None:
    """The rest of a = P_A(x): the layers of a rule choose together."""
    first_arc, copy, target, constraint = paths.first_arc, paths.copy, paths.target, paths.constraint
    best_sum, best_arc, chosen = work.best_sum, work.best_arc, work.chosen
    for node in range(np.uint32(1), np.uint32(len(constraint))):
        weight = weights[constraint[node]]
        best, best_at = np.float32(-np.inf), first_arc[node]
        for arc in range(first_arc[node], first_arc[node + np.uint32(1)]):
            total = weight * x[copy[arc]] + best_sum[target[arc]]
            best_at = np.uint32(arc) if total > best else best_at
            best = total if total > best else best
        best_sum[node], best_arc[node] = best, best_at
    for diagram in range(len(paths.roots)):
        at = paths.roots[diagram]
        while at != END:
            chosen[constraint[at]] = copy[best_arc[at]]
            at = target[best_arc[at]]


@_compiled
def _concur(plan: Plan, weights: Array, mean: Array, work: Work, lam: np.float32, delta: np.float32) -> float:
    """b = P_B(2a − x), for each variable. Returns the gap."""
    variable, chosen, votes, total_weight = plan.variable, work.chosen, work.votes, work.total_weight
    agreed, next_mean = work.agreed, work.next_mean
    for v in range(len(votes)):
        votes[v] = _ZERO
    for c in range(len(chosen)):
        if chosen[c] != _NO_COPY:
            votes[variable[chosen[c]]] += weights[c]
    squared_gap = _ZERO
    for v in range(len(votes)):
        a = votes[v] / total_weight[v]
        b = _TWO * a - mean[v]
        moved = mean[v] + lam * (b - a) - delta * (mean[v] - b)
        agreed[v], next_mean[v] = b, moved if abs(moved) > _TINY else _ZERO
        # The copies of v are 1 with the weight a, and else 0. So their mean square distance from b is this.
        squared_gap += total_weight[v] * ((b - a) * (b - a) + a * (_ONE - a))
    return float(np.sqrt(max(squared_gap, _ZERO)))


@_compiled
def _move(plan: Plan, x: Array, mean: Array, work: Work, lam: np.float32, delta: np.float32) -> None:
    """x ← x + λ(b − a) − δ(x − b)."""
    variable, chosen, agreed, next_mean, b = plan.variable, work.chosen, work.agreed, work.next_mean, work.b
    for copy in range(len(x)):
        b[copy] = agreed[variable[copy]]
    for copy in range(len(x)):
        x[copy] = (_ONE - delta) * x[copy] + (lam + delta) * b[copy]
    for c in range(len(chosen)):
        if chosen[c] != _NO_COPY:
            x[chosen[c]] -= lam
    for v in range(len(mean)):
        mean[v] = next_mean[v]


@_compiled
def _reweight(plan: Plan, weights: Array, work: Work, gamma: np.float32) -> None:
    slots, sizes, chosen, dispute = plan.slots, plan.sizes, work.chosen, work.dispute
    move = work.b  # It becomes b − a.
    for c in range(len(dispute)):
        dispute[c] = _ZERO
        if chosen[c] != _NO_COPY:
            move[chosen[c]] -= _ONE
    for slot in range(len(slots) - 1):
        row = move[slots[slot] : slots[slot + 1]]
        for c in range(len(row)):
            dispute[c] += row[c] * row[c]
    total = _ZERO
    for c in range(len(dispute)):
        dispute[c] = np.sqrt(dispute[c] / sizes[c])
        total += dispute[c]
    if total > _ZERO:
        rate, scale = np.float32(REWEIGHT_STEPS) * gamma, np.float32(len(dispute)) / total
        for c in range(len(dispute)):
            weights[c] = max(weights[c] + rate * (dispute[c] * scale - weights[c]), np.float32(LEAST_WEIGHT))


@_compiled
def _recompute_mean(plan: Plan, x: Array, weights: Array, total_weight: Array, mean: Array) -> None:
    variable, constraint = plan.variable, plan.constraint
    for v in range(len(mean)):
        total_weight[v], mean[v] = _ZERO, _ZERO
    for copy in range(len(x)):
        v, weight = variable[copy], weights[constraint[copy]]
        total_weight[v] += weight
        mean[v] += weight * x[copy]
    for v in range(len(mean)):
        mean[v] /= total_weight[v]


@_compiled
def _shake_if_circling(x: Array, visited: Array, iteration: int) -> None:
    states = 0
    for index in range(len(visited)):
        states += visited[index]
        visited[index] = False
    if states <= FEW_STATES:
        for copy in range(len(x)):
            x[copy] += SHAKE * np.sin(float(copy * copy + iteration * (copy + 1)))


@_compiled
def _flush(x: Array) -> None:
    for copy in range(len(x)):
        x[copy] = x[copy] if abs(x[copy]) > _TINY else _ZERO


@_compiled
def _fingerprint(chosen: Array) -> np.uint32:
    """Equal for equal choices, and rarely for others."""
    total = np.uint32(0)
    for c in range(len(chosen)):
        mixed = np.uint32(chosen[c] * np.uint32(2654435761))
        total = np.uint32(total + (mixed ^ np.uint32(mixed >> np.uint32(15))))
    return total


@_compiled
def _is_solved(plan: Plan, chosen: Array, seen: Array) -> bool:
    """Whether the cells' own choices repeat no color in a clique. Mostly, one of the first few says no."""
    starts, members, variable, color = plan.clique_starts, plan.clique_members, plan.variable, plan.color
    for index in range(len(seen)):
        seen[index] = _NO_COPY
    for clique in range(len(starts) - 1):
        for member in range(starts[clique], starts[clique + 1]):
            choice = color[variable[chosen[members[member]]]]
            if seen[choice] == clique:
                return False
            seen[choice] = clique
    return not plan.hopeless


@_compiled
def _spells_paths(paths: Paths, variable: Array, chosen: Array) -> bool:
    """Whether the cells' own choices lead through every diagram."""
    for diagram in range(len(paths.roots)):
        node = paths.roots[diagram]
        while node != END:
            choice = variable[chosen[paths.cell_constraint[node]]]
            following = node
            for arc in range(paths.first_arc[node], paths.first_arc[node + np.uint32(1)]):
                if variable[paths.copy[arc]] == choice:
                    following = paths.target[arc]
            if following == node:
                return False
            node = following
    return True


@_compiled
def _read_coloring(plan: Plan, chosen: Array, coloring: Array) -> None:
    for cell in range(len(coloring)):
        if plan.of_cell[cell] >= 0:
            coloring[cell] = plan.color[plan.variable[chosen[plan.of_cell[cell]]]] + 1
