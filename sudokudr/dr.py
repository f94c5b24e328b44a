"""The Douglas–Rachford step. The window, the command line, the experiments and the playground all use it."""

from typing import Any, NamedTuple, Protocol

from numpy.typing import NDArray

Array = NDArray[Any]


class ConstraintSet(Protocol):
    def project(self, x: Array) -> Array:
        """Return a point of the set that is nearest to x, and leave x unchanged."""


class UpdateStep(NamedTuple):
    """The points of one step. The comments are for DR; the rules in `updates/` say what they put in these places."""

    iterate: Array  # x
    shadow: Array  # a = P_A(x)
    reflection: Array  # 2a − x
    second: Array  # b = P_B(2a − x)
    move: Array  # b − a
    following: Array  # The next x.

    @property
    def gap(self) -> float:
        """Return ‖b − a‖. It is 0 just where x is a fixed point, and then a lies in both sets."""
        move = self.move.ravel()
        squared = float(move.dot(move))
        return float(squared**0.5)


def step(A: ConstraintSet, B: ConstraintSet, x: Array, lam: float) -> UpdateStep:
    """Take one step of the paper's operator T(A, B, λ) = (1 − λ/2)·Id + (λ/2)·R_B·R_A, where R = 2P − Id."""
    a = A.project(x)
    reflection = 2 * a - x
    b = B.project(reflection)
    move = b - a
    return UpdateStep(x, a, reflection, b, move, following=x + lam * move)
