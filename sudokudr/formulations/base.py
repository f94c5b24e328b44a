"""The interface that every formulation fills. Throughout, a puzzle has n vertices and m colors."""

import zlib
from abc import ABC, abstractmethod
from dataclasses import replace
from typing import ClassVar, NamedTuple

import numpy as np

from puzzles.cancelling import Cancelled, never
from puzzles.errors import InputError
from puzzles.problem import ColoringProblem, Indices, Mask
from puzzles.puzzle import Puzzle
from sudokudr.analysis.traps import FINGERPRINT_STEPS
from sudokudr.dr import Array, ConstraintSet, UpdateStep
from sudokudr.parameters import RATES, Parameter
from sudokudr.runs.position import Checkpoint, FormulationState, OrbitPosition, Stretch
from sudokudr.sets.rounded import Rounded, to_digits
from sudokudr.updates import DOUGLAS_RACHFORD, UPDATES, Update


class Weights(NamedTuple):
    """Each constraint's weight. All start at 1, and those that stay in dispute grow. NaN where there is none."""

    cells: Array  # n: “this cell takes one color”.
    cliques: Array  # For each clique of the problem's `cover`, and each color: “this color stands once here”.
    demands: Array  # For each demand of the puzzle's rules: that of its most disputed cell.

    def by_place(self) -> Array:
        """Return a weight for each cell, each clique (that of its most disputed color) and each demand."""
        return np.concatenate([self.cells, np.fmax.reduce(self.cliques, axis=1), self.demands])


class Formulation(ABC):
    """A coloring problem as two sets, `first` (A) and `second` (B), and how to read their points."""

    title: ClassVar[str]
    # Raise it whenever the arithmetic changes, so that an experiment never mixes old results with new ones.
    revision: ClassVar[int] = 1
    # Each operator that it supports, with its default λ. The first is the default operator.
    default_lambdas: ClassVar[dict[str, float]]
    # Its further settings, with their defaults.
    default_rates: ClassVar[dict[str, float]] = {}
    default_limit: ClassVar[int] = 100_000  # Iterations, as in the paper's experiments.
    projections: ClassVar[tuple[str, ...]] = ("exact",)
    # True if a point is a Gram matrix. Then DR finds classes without colors, and σ names them.
    gram: ClassVar[bool] = False
    # True if a trapped run ends as soon as its guess is a solution, even though its shadow is none.
    settles_for_guess: ClassVar[bool] = False
    # True if its steps run in a compiled kernel, many in one call, and without BLAS.
    compiled: ClassVar[bool] = False
    # True if its sets hold the problem's `demands` too. Else it can only say that cells differ.
    meets_demands: ClassVar[bool] = False
    has_weights: ClassVar[bool] = False

    first: ConstraintSet
    second: ConstraintSet
    update: Update = DOUGLAS_RACHFORD  # A run sets its own before `prepare`.
    # Over `matrix`: the entries that are fixed to the high value, and to the low one.
    fixed_high: Mask
    fixed_low: Mask
    low = 0.0  # That low value: the paper's −1/(m − 1) in a Gram matrix.
    # True if a run whose gap stays level is getting nowhere.
    stalls_when_level = True
    _digits: int | None = None

    def __init__(self, problem: ColoringProblem, operator: str, projection: str, tolerance: float) -> None:
        self.problem, self.operator, self.projection, self.tolerance = problem, operator, projection, tolerance

    @classmethod
    def updates(cls) -> tuple[Update, ...]:
        """Return the update rules that can run this formulation. The first is its default."""
        return tuple(UPDATES.values())

    @classmethod
    def operators(cls, update: Update) -> tuple[str, ...]:
        return tuple(cls.default_lambdas)

    @classmethod
    def parameters(cls) -> dict[str, Parameter]:
        """Return the formulation's own parameters, without the update rule's."""
        return {name: replace(RATES[name], default=default) for name, default in cls.default_rates.items()}

    @classmethod
    def objection(cls, puzzle: Puzzle) -> str:
        """Say why this formulation cannot take the puzzle. The text is empty if it can."""
        demands = () if cls.meets_demands else puzzle.demands()
        if not demands:
            return ""
        titles = ", ".join(dict.fromkeys(demand.rule.title.lower() for demand in demands))
        return (
            f"The formulation “{cls.title}” can only say that cells differ, so it cannot express these rules: "
            f"{titles}. The adaptive one can."
        )

    @classmethod
    def outlook(cls, puzzle: Puzzle) -> str:
        """Return a warning if this formulation is unlikely to finish the puzzle."""
        return puzzle.outlook()

    @classmethod
    def bytes_needed(cls, problem: ColoringProblem) -> int:
        """Estimate how much memory a run takes at its peak, without its history."""
        return 0

    def prepare(self, digits: int | None, rates: dict[str, float], cancelled: Cancelled = never) -> None:
        """Take the settings that only some runs have, before the first step."""
        self._digits = digits

    @abstractmethod
    def start(self, rng: np.random.Generator) -> Array: ...

    def start_at(self, x0: Array) -> Array:
        """Turn a caller's start into an iterate. In a product space it may be one copy, which stands for all."""
        model = self.start(np.random.default_rng(0))
        shapes = [model.shape]
        if self.operator == "product" and model.ndim > 1:
            shapes.append(model.shape[1:])
        if x0.shape not in shapes:
            wanted = " or ".join(map(str, shapes))
            raise InputError(f"x0 must have the shape {wanted} for this puzzle and method, not {x0.shape}")
        x = np.broadcast_to(x0, model.shape).astype(model.dtype, order="C")
        if self.gram and not np.allclose(x, x.swapaxes(-1, -2), rtol=1e-5, atol=1e-5):
            raise InputError("x0 must be symmetric, as a Gram matrix is; (x0 + x0.T) / 2 is")
        return x

    # Stepping. These defaults take one plain step of the rule at a time.

    def save(self) -> FormulationState:
        """Return what the next step needs beside x."""
        return {}

    def restore(self, state: FormulationState) -> None:  # noqa: B027 (most have nothing to restore)
        """Undo all steps since this state was saved."""

    def state_for(self, x: Array, state: FormulationState) -> FormulationState:
        """Return the state that goes with an x to which no step led: the start, with an empty state, or a nudged
        iterate.
        """
        return state

    def arrive(self, checkpoint: Checkpoint, lam: float) -> OrbitPosition:
        self.restore(checkpoint.state)
        return self._step_from(checkpoint, lam)

    def advance(self, position: OrbitPosition, most: int) -> Stretch:
        """From the newest position take at least one step, and at most `most`. Never pass a solution."""
        iteration = position.checkpoint.iteration + 1
        end = self._step_from(Checkpoint(iteration, self.step_at(position).following, self.save()), position.lam)
        return Stretch(end, [end.gap], [self.fingerprint(end)] if iteration % FINGERPRINT_STEPS == 0 else [])

    def _step_from(self, checkpoint: Checkpoint, lam: float) -> OrbitPosition:
        A, B = self.first, self.second
        if self._digits:
            A, B = Rounded(A, self._digits), Rounded(B, self._digits)
            checkpoint = checkpoint._replace(iterate=to_digits(checkpoint.iterate, self._digits))
        step = self.update.step(A, B, checkpoint.iterate, lam)
        return OrbitPosition(checkpoint, lam, step.gap, step)

    def step_at(self, position: OrbitPosition) -> UpdateStep:
        assert position.step is not None
        return position.step

    def fingerprint(self, position: OrbitPosition) -> int:
        """Return a number that is equal where DR's choices are."""
        return zlib.crc32(np.packbits(self.decisions(self.step_at(position))).data)

    def classes_at(self, position: OrbitPosition) -> Indices | None:
        return self.classes(self.step_at(position))

    # Reading a step.

    @abstractmethod
    def classes(self, step: UpdateStep) -> Indices | None:
        """If the shadow is a solution, return a label for each vertex, equal where colors are. This must be cheap."""

    @abstractmethod
    def error(self, step: UpdateStep) -> float:
        """Return the paper's Error, ‖P_B(a) − a‖, with an exact projection."""

    @abstractmethod
    def scores(self, step: UpdateStep) -> Array:
        """Return an n×m table of how far DR leans to each color for each vertex, about 0 for no and 1 for yes."""

    @abstractmethod
    def decisions(self, step: UpdateStep) -> Mask:
        """Return the yes-or-no choices of this step, to count how many flip."""

    @property
    def pairwise(self) -> bool:
        """Tell whether `matrix` is n×n, and says which vertices share a color. Otherwise it is n×m."""
        return self.gram

    def matrix(self, point: Array) -> Array:
        """Return a point as one matrix to look at: in a product space, the mean of its copies."""
        shown: Array = point.mean(axis=0) if point.ndim == 3 else point
        return shown[: self.problem.vertices]

    def why_fixed(self, row: int, column: int) -> str:
        return ""

    def spectrum(self, step: UpdateStep) -> tuple[Array, Array] | None:
        """Return the eigenvalues that C2 chooses from, descending, and the vertices' vectors that it keeps."""
        return None

    def weights(self, state: FormulationState) -> Weights | None:
        """Return the constraints' weights, or None if they have none."""
        return None

    def disputes(self, step: UpdateStep, state: FormulationState) -> Weights | None:
        """Return how much each constraint is in dispute, about 1 on average. Weights that move say just that."""
        return self.weights(state)

    def by_cell(self, squares: Array) -> Array:
        """Return for each vertex the sum of its entries in an array that has the shape of x."""
        sums: Array = self.matrix(squares).sum(axis=1)
        return sums
