"""One iteration of a run, with everything that can be read from it. Each quantity is computed when first asked for."""

from collections.abc import Callable
from typing import Any, Generic, TypeVar

import numpy as np

from puzzles.problem import Indices, Mask
from puzzles.rules.base import Demand
from sudokudr.dr import Array
from sudokudr.formulations.base import Formulation, Weights
from sudokudr.runs.position import OrbitPosition

MATRICES = ("iterate", "shadow", "reflection", "second")
T = TypeVar("T")


class _lazy(Generic[T]):
    """A cached_property without its lock, which before Python 3.12 makes one thread wait for another's frame."""

    def __init__(self, compute: Callable[[Any], T]) -> None:
        self._compute, self.__doc__ = compute, compute.__doc__

    def __get__(self, frame: Any, _: type | None = None) -> T:
        value = self._compute(frame)
        frame.__dict__[self._compute.__name__] = value  # From now on this hides the descriptor.
        return value


class Frame:
    """One iteration: `iterate` is x, `shadow` is a = P_A(x), `reflection` is 2a − x, `second` is b = P_B(2a − x).

    In a product space each is a stack of copies, and for `adaptive` a flat array of them. `gap` is ‖b − a‖.
    Under another rule than DR, `shadow` is its estimate, and `reflection` is the point that it projects onto B.
    `departed` is true if this frame is a replay that does not match the recorded run.
    """

    def __init__(self, formulation: Formulation, position: OrbitPosition, departed: bool = False) -> None:
        self._formulation, self._state = formulation, position.checkpoint.state
        self._step = step = formulation.step_at(position)
        self.iteration, self.gap, self.departed = position.checkpoint.iteration, position.gap, departed
        self.iterate, self.shadow = _read_only(step.iterate), _read_only(step.shadow)
        self.reflection, self.second = _read_only(step.reflection), _read_only(step.second)

    def matrix(self, name: str) -> Array:
        """Return one of the four points as the window shows it: in a product space, the mean of the copies."""
        return self._formulation.matrix(getattr(self, name))

    @property
    def decisions(self) -> Mask:
        return self._formulation.decisions(self._step)

    @_lazy
    def weights(self) -> Weights | None:
        """Return the constraints' weights, or None if the formulation has none."""
        return self._formulation.weights(self._state)

    @_lazy
    def disputes(self) -> Weights | None:
        """Return the weights or, where they cannot move, each constraint's own gap over the mean of these."""
        return self._formulation.disputes(self._step, self._state)

    @_lazy
    def error(self) -> float:
        """Return the paper's Error, ‖P_B(a) − a‖."""
        return self._formulation.error(self._step)

    @_lazy
    def norm(self) -> float:
        """Return ‖x‖."""
        return float(np.linalg.norm(self.iterate))

    @_lazy
    def scores(self) -> Array:
        """Return how far DR leans to each color for each vertex: about 0 for no, and 1 for yes."""
        return self._formulation.scores(self._step)

    @_lazy
    def guess(self) -> Indices:
        """Return each vertex's given, or else its best-scoring color."""
        givens = self._formulation.problem.givens
        return np.where(givens > 0, givens, self.scores.argmax(axis=1) + 1)

    @_lazy
    def confidence(self) -> Array:
        """Return the best score's lead over the next, from 0 to 1."""
        ranked = np.sort(np.pad(self.scores, ((0, 0), (1, 0))), axis=1)
        lead: Array = np.clip(ranked[:, -1] - ranked[:, -2], 0, 1)
        return lead

    @_lazy
    def clashes(self) -> Indices:
        """Return the edges whose ends have the same guess."""
        return self._formulation.problem.clashes(self.guess)

    @_lazy
    def unmet(self) -> list[Demand]:
        """Return the conditions of the puzzle's rules that the guess breaks."""
        return self._formulation.problem.unmet(self.guess)

    @property
    def faults(self) -> int:
        return len(self.clashes) + len(self.unmet)

    @_lazy
    def _decomposition(self) -> tuple[Array, Array] | None:
        return self._formulation.spectrum(self._step)

    @property
    def spectrum(self) -> Array | None:
        """Return the eigenvalues of the matrix that is projected onto C2, descending, if x is a Gram matrix."""
        return self._decomposition[0] if self._decomposition else None

    @property
    def vectors(self) -> Array | None:
        """Return a vector for each vertex. Their Gram matrix is the projection onto C2, or at last the solution."""
        return self._decomposition[1] if self._decomposition else None

    @_lazy
    def plane(self) -> Array:
        """Return the vertices' vectors, projected to the plane in which the colors lie round the unit circle."""
        colors = self._formulation.problem.colors
        corners = polygon(colors)
        if self.vectors is None or not self.vectors.size:
            mixed: Array = self.scores @ corners
            return mixed
        # The orthogonal projection that best matches the guess. For three colors it is just a rotation.
        left, _, right = np.linalg.svd(self.vectors.T @ corners[self.guess - 1], full_matrices=False)
        points: Array = self.vectors @ left @ right * np.sqrt(max(colors - 1, 2) / 2)
        return points


def flips_between(before: Frame, after: Frame) -> float:
    """Count how many of DR's choices differ. Each shows twice: at (i, j) and (j, i), or off and on."""
    return np.count_nonzero(before.decisions != after.decisions) / 2


def polygon(corners: int) -> Array:
    angles = np.arange(corners) * 2 * np.pi / corners
    return np.column_stack([np.sin(angles), np.cos(angles)])


def _read_only(array: Array) -> Array:
    """Return a read-only view. Checkpoints share these arrays, so a script that wrote to one would change the past."""
    view = array.view()
    view.flags.writeable = False
    return view
