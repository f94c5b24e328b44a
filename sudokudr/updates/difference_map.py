"""The difference map (Elser, 2003). With β = 1 it is DR with λ = 1.

Its estimate is P_A(q), not P_A(x): at a fixed point, only the former need lie in both sets.
"""

from sudokudr.dr import Array, ConstraintSet, UpdateStep
from sudokudr.parameters import Parameter
from sudokudr.updates.base import NamedPoint, Points, Update


def step(A: ConstraintSet, B: ConstraintSet, x: Array, beta: float) -> UpdateStep:
    p = (1 + 1 / beta) * A.project(x) - x / beta
    q = (1 - 1 / beta) * B.project(x) + x / beta
    a, b = A.project(q), B.project(p)
    move = b - a
    return UpdateStep(x, a, p, b, move, following=x + beta * move)


DIFFERENCE_MAP = Update(
    "dm",
    "Difference map",
    "the difference map",
    "x ← x + β(Q(p) − P(q))",
    step,
    "beta",
    # A negative β would only swap the sets, as the operator c2c1 does.
    Parameter(0.8, 0.01, 1.0, symbol="β", meaning="how far each step goes. 1 is DR"),
    Points(
        shadow=NamedPoint("Estimate", "a = P(q)"),
        reflection=NamedPoint("Overshoot", "p = P(x) + (P(x) − x)/β"),
        second=NamedPoint("Second projection", "b = Q(p)"),
    ),
    projects_twice=True,
)
