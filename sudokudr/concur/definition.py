"""`adaptive` in plain NumPy. The views read their frames from this, and a test holds the kernel to it.

Each constraint c has its own copy x_c of its variables, and a weight w_c. In the norm Σ w_c‖x_c‖², a step is

    a_c = P_c(x_c)                           A, divide: each constraint satisfies itself
    b_v = Σ w_c (2a_c − x_c)_v / Σ w_c       B, concur: the copies of a variable v agree on their mean
    x ← x + λ(b − a) − δ(x − b)

which is DR with a small leak δ. Every seventh step the weights follow the dispute:

    e_c = √(‖b_c − a_c‖² / size of c),       w_c ← max(w_c + 7γ(f_c·e_c / mean e − w_c), 0.001)

f_c is the first weight: 1 + ω × its cliques for a cell, and else 1. The boost ω is 0 unless it is set.

Weights cannot part two neighbors that are alike in all else, once they have fallen into step and pick one color
together. So if γ > 0, a run that has circled among a few states for 504 steps is shaken: x ← x + a fixed noise.

The splitting is from Gravel and Elser, *Divide and concur: a general approach to constraint satisfaction*, and the
rule for the weights follows Elser. x, a and b are flat arrays over all copies, in the order of `layout`.
"""

from itertools import pairwise

import numpy as np

from puzzles.rules.diagram import END
from sudokudr import dr
from sudokudr.concur.layout import CopyLayout
from sudokudr.dr import Array

REWEIGHT_STEPS = 7  # New weights cost about as much as a step, and they move slowly anyway.
LEAST_WEIGHT = 0.001  # A constraint that has long been content must still be heard.
SHAKE_STEPS = 72 * REWEIGHT_STEPS
FEW_STATES = 32  # Of 126 fingerprints since the last chance to shake. A searching run shows about 100.
SHAKE = 0.3  # At 0.1, some twins fall back into step.


class Divide:
    """The set A: each constraint's copies are 0 but for one 1; or, for “at most one”, may all be 0.

    Projection: the 1 goes to the largest copy. For “at most one” that must exceed ½. The layers of a rule choose
    together: their 1s go to the path of its diagram with the greatest Σ w·x.

    With another `threshold` θ in place of ½, “at most one” minimizes ½‖a − x‖² − (½ − θ)·Σa: a proximal step.
    """

    def __init__(self, layout: CopyLayout, weights: Array, threshold: float = 0.5) -> None:
        self._layout, self._weights, self._threshold = layout, weights, np.float32(threshold)

    def project(self, x: Array) -> Array:
        layout = self._layout
        largest = np.where(layout.exactly_one, -np.inf, np.float64(self._threshold))
        chosen = np.full(len(largest), -1)
        for start, end in pairwise(layout.slots.tolist()):
            better = np.flatnonzero(x[start:end] > largest[: end - start])
            largest[better], chosen[better] = x[start + better], start + better
        on_paths = self._best_paths(x)
        chosen[layout.constraint[on_paths]] = on_paths
        a = np.zeros_like(x)
        a[chosen[chosen >= 0]] = 1
        return a

    def _best_paths(self, x: Array) -> list[int]:
        """Return the copies along the best path of each diagram, found by dynamic programming."""
        paths = self._layout.paths
        if not len(paths.roots):
            return []
        gains = list((self._weights[self._layout.constraint] * x)[paths.copy])  # For each arc.
        targets = paths.target.tolist()
        best_sum, best_arc = [0.0], [0]  # For each node, the end first. The sums round as x does, so ties fall alike.
        for first, end in pairwise(paths.first_arc[1:].tolist()):
            sums = [gains[arc] + best_sum[targets[arc]] for arc in range(first, end)]
            best_sum.append(max(sums))
            best_arc.append(first + sums.index(max(sums)))
        copies = []
        for node in paths.roots.tolist():
            while node != END:
                copies.append(int(paths.copy[best_arc[node]]))
                node = targets[best_arc[node]]
        return copies


class Concur:
    """The set B: all copies of a variable are equal. Projection: each becomes their weighted mean."""

    def __init__(self, layout: CopyLayout, weights: Array) -> None:
        self._variable, self._weights = layout.variable, weights[layout.constraint]
        self._total_weights = np.bincount(self._variable, self._weights)

    def mean(self, x: Array) -> Array:
        """Return the weighted mean of each variable's copies."""
        mean: Array = np.bincount(self._variable, self._weights * x) / self._total_weights
        return mean.astype(x.dtype)

    def project(self, x: Array) -> Array:
        projected: Array = self.mean(x)[self._variable]
        return projected


def step(layout: CopyLayout, x: Array, weights: Array, lam: float, delta: float, threshold: float) -> dr.UpdateStep:
    plain = dr.step(Divide(layout, weights, threshold), Concur(layout, weights), x, lam)
    return plain._replace(following=plain.following - delta * (x - plain.second))


def first_weights(layout: CopyLayout, boost: float) -> Array:
    weights: Array = 1 + np.float32(boost) * layout.cell_cliques
    return weights


def reweighted(layout: CopyLayout, step: dr.UpdateStep, weights: Array, gamma: float, boost: float) -> Array:
    dispute = np.sqrt(np.bincount(layout.constraint, step.move**2) / layout.sizes)
    if not dispute.any():
        return weights
    target = first_weights(layout, boost) * dispute / dispute.mean()
    moved: Array = np.maximum(weights + REWEIGHT_STEPS * gamma * (target - weights), LEAST_WEIGHT)
    return moved.astype(weights.dtype)


def shaken(x: Array, iteration: int) -> Array:
    copy = np.arange(len(x), dtype=float)
    noisy: Array = x + SHAKE * np.sin(copy * copy + iteration * (copy + 1))
    return noisy.astype(x.dtype)


def gap(layout: CopyLayout, step: dr.UpdateStep, weights: Array) -> float:
    """Return ‖b − a‖, in the weighted norm."""
    return float(np.sqrt(np.sum(weights[layout.constraint] * step.move**2)))
