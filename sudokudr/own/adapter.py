"""A user's method as a formulation. It gets operators, update rules, and a test for a solution that is not its own."""

from dataclasses import replace
from typing import ClassVar, NamedTuple

import numpy as np

from puzzles.cancelling import Cancelled, never
from puzzles.problem import Indices, Mask
from sudokudr.analysis.traps import FINGERPRINT_STEPS
from sudokudr.dr import Array, ConstraintSet, UpdateStep
from sudokudr.formulations.base import Formulation
from sudokudr.own.guarded import GuardedMethod
from sudokudr.own.method import Method, has_own_step, parameters_of
from sudokudr.own.source import MethodError, Source
from sudokudr.parameters import LAMBDA, SYMBOLS, Parameter
from sudokudr.runs.position import Checkpoint, FormulationState, OrbitPosition, Stretch
from sudokudr.sets.product import Diagonal, Product
from sudokudr.updates import Update
from sudokudr.updates.base import NamedPoint, Points


def _taken_by_the_method(A: ConstraintSet, B: ConstraintSet, x: Array, lam: float) -> UpdateStep:
    raise AssertionError("only a method that has a step is offered this rule, and it takes that step itself")


OWN_STEP = Update(
    "own",
    "Its own step",
    "its own step",
    "x ← step(x)",
    _taken_by_the_method,
    "lam",
    replace(LAMBDA, meaning="what the method's step reads as self.lam"),
    Points(shadow=NamedPoint("Estimate", "a"), second=NamedPoint("Second projection", "b")),
)


class _OwnSet(NamedTuple):
    method: GuardedMethod
    projection: str
    state: FormulationState

    def project(self, x: Array) -> Array:
        return self.method.project(self.projection, x, self.state)


class _ScoredStep(UpdateStep):
    """A step with its scores. The test for a solution needs them at every step, so a frame needs no further call."""

    scores: Array
    state: FormulationState  # That in which it was taken.
    following_state: FormulationState


class OwnFormulation(Formulation):
    """A user's method as a formulation. Each loaded text gets a subclass, which sets `source` and `method_class`."""

    source: ClassVar[Source]
    method_class: ClassVar[type[Method]]

    @classmethod
    def updates(cls) -> tuple[Update, ...]:
        """Return the update rules that the method can use. One whose parameter's name is taken is left out."""
        rules = tuple(rule for rule in super().updates() if rule.keyword not in cls.parameters())
        return (OWN_STEP, *rules) if has_own_step(cls.method_class) else rules

    @classmethod
    def operators(cls, update: Update) -> tuple[str, ...]:
        """Return the operators on offer. The method's own step has only one, since it chooses the order of the sets."""
        return super().operators(update)[: 1 if update is OWN_STEP else None]

    @classmethod
    def parameters(cls) -> dict[str, Parameter]:
        return {
            name: replace(parameter, symbol=parameter.symbol or SYMBOLS.get(name, name))
            for name, parameter in parameters_of(cls.method_class).items()
        }

    def prepare(self, digits: int | None, rates: dict[str, float], cancelled: Cancelled = never) -> None:
        super().prepare(digits, rates, cancelled)
        self._method = GuardedMethod(self.source, self.method_class, self.problem, rates)
        x, self._first_state = self._method.start(np.random.default_rng(0))
        n, m = self.problem.vertices, self.problem.colors
        self._matrix_shape = (n, n) if x.shape[-2:] == (n, n) else (n, m)
        self.fixed_high = self.fixed_low = np.zeros(self._matrix_shape, dtype=bool)  # Only the user knows.
        if self.pairwise:
            self.low = -1 / max(m - 1, 1)

    def _sets(self, state: FormulationState) -> tuple[ConstraintSet, ConstraintSet]:
        A, B = _OwnSet(self._method, "project_a", state), _OwnSet(self._method, "project_b", state)
        if self.operator == "product":
            return Diagonal(), Product([A, B])
        return (B, A) if self.operator == "c2c1" else (A, B)

    def start(self, rng: np.random.Generator) -> Array:
        x, self._first_state = self._method.start(rng)
        return np.stack([x, x]) if self.operator == "product" else x

    def state_for(self, x: Array, state: FormulationState) -> FormulationState:
        return state or self._first_state

    def advance(self, position: OrbitPosition, most: int) -> Stretch:
        step, iteration = self._scored(self.step_at(position)), position.checkpoint.iteration + 1
        end = self._step_from(Checkpoint(iteration, step.following, step.following_state), position.lam)
        return Stretch(end, [end.gap], [self.fingerprint(end)] if iteration % FINGERPRINT_STEPS == 0 else [])

    def _step_from(self, checkpoint: Checkpoint, lam: float) -> OrbitPosition:
        try:
            step = self._own_step(checkpoint, lam) if self.update is OWN_STEP else self._rules_step(checkpoint, lam)
            step.state = checkpoint.state
            step.scores = self._method.scores(self._own_point(step.shadow), step.state)
        except MethodError as error:
            raise MethodError(f"{error} (at iteration {checkpoint.iteration:,})") from error.__cause__
        return OrbitPosition(checkpoint, lam, step.gap, step)

    def _rules_step(self, checkpoint: Checkpoint, lam: float) -> _ScoredStep:
        self.first, self.second = self._sets(checkpoint.state)
        step = _ScoredStep(*self.step_at(super()._step_from(checkpoint, lam)))
        step.following_state = checkpoint.state
        return step

    def _own_step(self, checkpoint: Checkpoint, lam: float) -> _ScoredStep:
        x = checkpoint.iterate
        following, a, b, state = self._method.step(x, lam, checkpoint.state)
        step = _ScoredStep(x, a, 2 * a - x, b, b - a, following)
        step.following_state = state
        return step

    @staticmethod
    def _scored(step: UpdateStep) -> _ScoredStep:
        assert isinstance(step, _ScoredStep)
        return step

    def _own_point(self, point: Array) -> Array:
        """Return a point in the shape that the method knows."""
        return point.mean(axis=0) if self.operator == "product" else point

    def classes(self, step: UpdateStep) -> Indices | None:
        givens = self.problem.givens
        guess = np.where(givens > 0, givens, self.scores(step).argmax(axis=1) + 1)
        return None if len(self.problem.clashes(guess)) or self.problem.unmet(guess) else guess

    def error(self, step: UpdateStep) -> float:
        _, second = self._sets(self._scored(step).state)
        return float(np.linalg.norm(second.project(step.shadow) - step.shadow))

    def scores(self, step: UpdateStep) -> Array:
        return self._scored(step).scores

    def decisions(self, step: UpdateStep) -> Mask:
        scores = self.scores(step)
        leading: Mask = scores == scores.max(axis=1, keepdims=True)
        return leading

    @property
    def pairwise(self) -> bool:
        return self._matrix_shape != (self.problem.vertices, self.problem.colors)

    def matrix(self, point: Array) -> Array:
        """Show a point as a matrix: an n×m or n×n one as it is, a stack by its mean, and any other by its scores."""
        point = self._own_point(point)
        if point.shape[-2:] != self._matrix_shape:
            return self._method.scores(point, self._first_state)
        mean: Array = point.reshape(-1, *self._matrix_shape).mean(axis=0)
        return mean
