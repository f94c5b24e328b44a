"""The Douglas–Rachford step. The window, the command line, the experiments and the playground all use it."""

from typing import Any, NamedTuple, Protocol

from numpy.typing import NDArray

Array = NDArray[Any]


class ConstraintSet(Protocol):
    def project(self, x: Array) -> Array:
        """A point of the set that is nearest to x. Leaves x unchanged."""


class Step(NamedTuple):
    iterate: Array
    shadow: Array
    reflection: Array
    second: Array
    move: Array
    following: Array


def step(A: ConstraintSet, B: ConstraintSet, x: Array, lam: float) -> Step:
    """One step of T(A, B, λ) = (1 − λ/2)·Id + (λ/2)·R_B·R_A."""
    a = A.project(x)
    b = B.project(reflection := 2 * a - x)
    following = x + lam * (move := b - a)
    return Step(x, a, reflection, b, move, following)
