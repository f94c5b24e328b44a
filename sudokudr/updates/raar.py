"""Relaxed averaged alternating reflections (Luke, 2005): a DR step that is drawn back towards its shadow.

With β = 1 it is DR with λ = 1. With less, x stays bounded even where the sets do not meet.
"""

from sudokudr.dr import Array, ConstraintSet, UpdateStep
from sudokudr.parameters import Parameter
from sudokudr.updates.base import Update


def step(A: ConstraintSet, B: ConstraintSet, x: Array, beta: float) -> UpdateStep:
    a = A.project(x)
    reflection = 2 * a - x
    b = B.project(reflection)
    move = b - a
    return UpdateStep(x, a, reflection, b, move, following=beta * (x + move) + (1 - beta) * a)


_BETA = Parameter(0.995, 0.01, 1.0, symbol="β", meaning="the share of DR's step; the rest is the shadow. 1 is DR")
RAAR = Update("raar", "RAAR", "RAAR", "x ← β(x + b − a) + (1 − β)a", step, "beta", _BETA)
