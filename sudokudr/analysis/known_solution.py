"""How far a run is from a solution that is known. It reads what the run has recorded, and tells the run nothing."""

from collections.abc import Sequence

import numpy as np

from puzzles.problem import ColoringProblem, Indices, Mask
from sudokudr.dr import Array

MEASURES = np.dtype([("iteration", "<i8"), ("distance", "<f4"), ("wrong", "<f4")])


class KnownSolution:
    """A solution to compare guesses with.

    Interchangeable colors are matched anew with each guess, as well as can be.
    """

    def __init__(self, problem: ColoringProblem, solution: Sequence[int]) -> None:
        self._solution = np.array(solution)
        self._is_free = problem.givens == 0
        self._colors = np.arange(1, problem.colors + 1)
        self._interchangeable = self._colors[:0] if problem.demands else np.setdiff1d(self._colors, problem.givens)

    def nearest_to(self, guess: Array) -> Indices:
        """Return the solution, with the names for its colors under which the fewest cells of this guess are wrong."""
        names = self._interchangeable
        if len(names) <= 1:
            return self._solution
        from scipy.optimize import linear_sum_assignment

        shared = np.zeros((len(self._colors) + 1,) * 2)
        np.add.at(shared, (self._solution, guess), 1)
        _, matched = linear_sum_assignment(shared[np.ix_(names, names)], maximize=True)
        renamed = np.arange(len(shared))
        renamed[names] = names[matched]
        nearest: Indices = renamed[self._solution]
        return nearest

    def wrong_cells(self, guess: Array) -> Mask:
        wrong: Mask = self.nearest_to(guess) != guess
        return wrong

    def measure(self, samples: Array) -> Array:
        """Count each sample's wrong cells, and take ‖scores − the solution's table of 0 and 1‖ over the free ones."""
        measures = np.empty(len(samples), MEASURES)
        for row, (iteration, guess, scores) in enumerate(samples[["iteration", "guess", "scores"]]):
            solution = self.nearest_to(guess)
            difference = scores.astype(np.float32) - (solution[:, None] == self._colors)
            measures[row] = iteration, np.linalg.norm(difference[self._is_free]), np.count_nonzero(solution != guess)
        return measures
