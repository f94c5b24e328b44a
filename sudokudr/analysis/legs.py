"""One step in the plane, taken apart into three legs that can be drawn and told one after the other."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from sudokudr.analysis.plane import Example
from sudokudr.dr import Array, UpdateStep

Legs = tuple["Leg", "Leg", "Leg"]


class Leg(NamedTuple):
    path: tuple[Array, ...]
    uses: Literal["A", "B", ""]  # The set that it projects onto.
    end: str  # The name of the point that it reaches.
    told: str


def _reflections(step: UpdateStep) -> tuple[Leg, Leg]:
    twice = 2 * step.second - step.reflection
    return (
        Leg((step.iterate, step.reflection), "A", "reflected in A", "Reflect x in A."),
        Leg((step.reflection, twice), "B", "reflected in B", "Reflect that in B."),
    )


def _of_dr(example: Example, step: UpdateStep) -> Legs:
    first, second = _reflections(step)
    told = "Average: go λ/2 of the way from x to the second reflection."
    return first, second, Leg((second.path[-1], step.iterate), "", "", told)


def _of_raar(example: Example, step: UpdateStep) -> Legs:
    first, second = _reflections(step)
    told = "Take the midpoint of x and the second reflection, and go 1 − β of the way from there to the shadow."
    return first, second, Leg((second.path[-1], step.iterate + step.move, step.shadow), "", "", told)


def _of_alternating(example: Example, step: UpdateStep) -> Legs:
    return (
        Leg((step.iterate, step.shadow), "A", "projected onto A", "Project x onto A."),
        Leg((step.shadow, step.second), "B", "", "Project that onto B."),
        Leg((step.second, step.second), "", "", "That is the next x. Nothing of the way there is remembered."),
    )


def _of_difference_map(example: Example, step: UpdateStep) -> Legs:
    x, beta = step.iterate, example.beta
    q = x + (1 - 1 / beta) * (example.second.project(x) - x)
    return (
        Leg((x, step.reflection, step.second), "B", "b", "Go past A to p, and project that onto B."),
        Leg((x, q, step.shadow), "A", "a", "Step back from B to q, and project that onto A."),
        Leg((step.shadow, step.second), "", "", "Move x by β times the difference b − a."),
    )


_LEGS: dict[str, Callable[[Example, UpdateStep], Legs]] = {
    "dr": _of_dr,
    "ap": _of_alternating,
    "raar": _of_raar,
    "dm": _of_difference_map,
}


def legs_of(example: Example, step: UpdateStep) -> Legs:
    return _LEGS[example.update](example, step)
