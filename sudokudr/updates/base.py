"""What an update rule says about itself."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from sudokudr.dr import Array, ConstraintSet, UpdateStep
from sudokudr.parameters import Parameter


class NamedPoint(NamedTuple):
    name: str
    formula: str


class Points(NamedTuple):
    """What a rule calls the four points of its `UpdateStep`. These defaults are DR's."""

    iterate: NamedPoint = NamedPoint("Iterate", "x")
    shadow: NamedPoint = NamedPoint("Shadow", "a = P(x)")
    reflection: NamedPoint = NamedPoint("Reflection", "2a − x")
    second: NamedPoint = NamedPoint("Second projection", "b = Q(2a − x)")


@dataclass(frozen=True)
class Update:
    """A rule's `step` takes the sets A and B, the iterate, and the value of the rule's one parameter.

    The step's `shadow` is the rule's own estimate of a solution, and lies in A. Its `reflection` is the point that is
    projected onto B, which gives its `second`.
    """

    name: str  # In options, run IDs and files.
    title: str  # In lists to choose from.
    label: str  # Within a sentence or a legend.
    formula: str
    step: Callable[[ConstraintSet, ConstraintSet, Array, float], UpdateStep]
    keyword: str = ""  # That of its parameter, if it has one: "lam" or "beta".
    parameter: Parameter | None = None
    points: Points = Points()  # noqa: RUF009 (it is immutable)
    # True if it projects two points onto each set in a step. A tracked projection can follow only one.
    projects_twice: bool = False
