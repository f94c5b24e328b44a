"""What the rivals of the paper's section 5 share: 0/1 tables with a row for each vertex and a column for each color.

Each has r sets C₁ … Cᵣ. Pierra's product space makes two of them: A holds the stacks of r equal tables, and B is
C₁ × … × Cᵣ. So x is r×rows×m, and the shadow is the mean of its tables. The first n rows are the vertices'.
"""

from abc import abstractmethod
from typing import ClassVar

import numpy as np

from puzzles.problem import ColoringProblem, Indices, Mask
from sudokudr.dr import Array, ConstraintSet, UpdateStep
from sudokudr.formulations.base import Formulation
from sudokudr.sets.product import Diagonal, Product


class Indicator(Formulation):
    default_lambdas: ClassVar[dict[str, float]] = {"product": 1.0}

    def __init__(self, problem: ColoringProblem, operator: str, projection: str, tolerance: float) -> None:
        super().__init__(problem, operator, projection, tolerance)
        self.entries = np.arange(problem.vertices * problem.colors).reshape(-1, problem.colors)
        self.fixed_high = problem.givens[:, None] == np.arange(1, problem.colors + 1)
        self.fixed_low = (problem.givens[:, None] > 0) & ~self.fixed_high
        self._given = np.flatnonzero(problem.givens)
        self._ends = problem.edges.T.copy()
        rows, sets = self._sets()
        self._shape = (len(sets), rows, problem.colors)
        self.first, self.second = Diagonal(), Product(sets)

    @abstractmethod
    def _sets(self) -> tuple[int, list[ConstraintSet]]:
        """Return the number of rows in a table, and the sets."""

    def start(self, rng: np.random.Generator) -> Array:
        return np.broadcast_to(rng.random(self._shape[1:]), self._shape).copy()

    def classes(self, step: UpdateStep) -> Indices | None:
        candidate: Indices = self.scores(step).argmax(axis=1) + 1
        u, v = self._ends
        if (candidate[u] == candidate[v]).any():
            return None
        keeps_givens = (candidate[self._given] == self.problem.givens[self._given]).all()
        return candidate if keeps_givens else None

    def error(self, step: UpdateStep) -> float:
        return float(np.linalg.norm(self.second.project(step.shadow) - step.shadow))

    def scores(self, step: UpdateStep) -> Array:
        return step.shadow[0, : self.problem.vertices]

    def decisions(self, step: UpdateStep) -> Mask:
        scores = self.scores(step)
        leading: Mask = scores == scores.max(axis=1, keepdims=True)
        return leading

    def why_fixed(self, row: int, column: int) -> str:
        return "by a given, in every solution" if self.problem.givens[row] else ""
