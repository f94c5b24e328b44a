"""A user's method as a formulation. It gets the three operators, and a test for a solution that it has no say in."""

from typing import ClassVar, NamedTuple

import numpy as np

from puzzles.problem import ColoringProblem, Indices, Mask
from sudokudr.dr import Array, Step
from sudokudr.formulations.base import Formulation
from sudokudr.own.guarded import GuardedMethod
from sudokudr.own.method import Method
from sudokudr.own.source import MethodError, Source
from sudokudr.runs.position import Checkpoint, Position
from sudokudr.sets.product import Diagonal, Product


class _OwnSet(NamedTuple):
    method: GuardedMethod
    projection: str

    def project(self, x: Array) -> Array:
        return self.method.project(self.projection, x)


class _ScoredStep(Step):
    """The test for a solution needs every step's scores, and a frame then has them without another call."""

    scores: Array


class OwnFormulation(Formulation):
    """Each text that is loaded gets a subclass, which sets these two."""

    source: ClassVar[Source]
    method_class: ClassVar[type[Method]]

    def __init__(self, problem: ColoringProblem, operator: str, projection: str, tolerance: float) -> None:
        super().__init__(problem, operator, projection, tolerance)
        self._method = GuardedMethod(self.source, self.method_class, problem)
        A, B = _OwnSet(self._method, "project_a"), _OwnSet(self._method, "project_b")
        if operator == "product":
            self.first, self.second = Diagonal(), Product([A, B])
        elif operator == "c2c1":
            self.first, self.second = B, A
        else:
            self.first, self.second = A, B
        n, m = problem.vertices, problem.colors
        is_square = self._method.shape[-2:] == (n, n)
        self._matrix_shape = (n, n) if is_square else (n, m)
        self.fixed_high = self.fixed_low = np.zeros(self._matrix_shape, dtype=bool)  # Only the user knows.
        if self.pairwise:
            self.low = -1 / max(m - 1, 1)

    def start(self, rng: np.random.Generator) -> Array:
        x = self._method.start(rng)
        return np.stack([x, x]) if self.operator == "product" else x

    def _step_from(self, checkpoint: Checkpoint, lam: float) -> Position:
        try:
            step = _ScoredStep(*self.step_at(super()._step_from(checkpoint, lam)))
            step.scores = self._method.scores(self._own_point(step.shadow))
        except MethodError as error:
            raise MethodError(f"{error} (at iteration {checkpoint.iteration:,})") from error.__cause__
        return Position(checkpoint, lam, step.gap, step)

    def _own_point(self, point: Array) -> Array:
        """Of the shape that the method knows."""
        return point.mean(axis=0) if self.operator == "product" else point

    def classes(self, step: Step) -> Indices | None:
        givens = self.problem.givens
        guess = np.where(givens > 0, givens, self.scores(step).argmax(axis=1) + 1)
        return None if len(self.problem.clashes(guess)) else guess

    def error(self, step: Step) -> float:
        return float(np.linalg.norm(self.second.project(step.shadow) - step.shadow))

    def scores(self, step: Step) -> Array:
        assert isinstance(step, _ScoredStep)
        return step.scores

    def decisions(self, step: Step) -> Mask:
        scores = self.scores(step)
        leading: Mask = scores == scores.max(axis=1, keepdims=True)
        return leading

    @property
    def pairwise(self) -> bool:
        return self._matrix_shape != (self.problem.vertices, self.problem.colors)

    def matrix(self, point: Array) -> Array:
        """An n×m or n×n point as it is, a stack of them by its mean, and any other by its scores."""
        point = self._own_point(point)
        if point.shape[-2:] != self._matrix_shape:
            return self._method.scores(point)
        mean: Array = point.reshape(-1, *self._matrix_shape).mean(axis=0)
        return mean
