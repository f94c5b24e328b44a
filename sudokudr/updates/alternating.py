"""Von Neumann's alternating projections: x ← P_B(P_A(x)).

The gap never grows. So between sets that are not convex, a run ends at the first two points that are nearest to
each other, whether or not the sets meet there.
"""

from sudokudr.dr import Array, ConstraintSet, UpdateStep
from sudokudr.updates.base import NamedPoint, Points, Update


def step(A: ConstraintSet, B: ConstraintSet, x: Array, _: float) -> UpdateStep:
    a = A.project(x)
    b = B.project(a)
    return UpdateStep(x, a, a, b, b - a, following=b)


ALTERNATING = Update(
    "ap",
    "Alternating projections",
    "alternating projections",
    "x ← Q(P(x))",
    step,
    points=Points(reflection=NamedPoint("Unreflected", "a"), second=NamedPoint("Second projection", "b = Q(a)")),
)
