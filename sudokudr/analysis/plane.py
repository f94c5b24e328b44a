"""The update rules in the plane, for teaching: sets that are given by a few points, and examples made of them."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from puzzles.boards.outline import Point
from sudokudr import dr
from sudokudr.dr import Array
from sudokudr.updates import UPDATES, Update

CLOSE = 1e-6  # The six decimals that the captions speak of.
LONGEST_PERIOD = 40  # A longer cycle cannot be told from wandering on screen.
SETTLED = 1e-3  # As a share of the gap: less than a pixel.


def lengths(vectors: Array) -> Array:
    """Return the lengths along the last axis. So each projection below takes one point, or a whole array of them."""
    found: Array = np.sqrt(vectors[..., 0] ** 2 + vectors[..., 1] ** 2)
    return found


def _distance(p: Array, q: Array) -> float:
    return float(lengths(p - q))


def _onto_line(x: Array, handles: Array) -> Array:
    origin: Array = handles[0]
    along = handles[1] - origin
    length_squared = along @ along
    if length_squared == 0:  # The handles lie on each other.
        return np.full(x.shape, origin)
    share = (x - origin) @ along / length_squared
    nearest: Array = origin + share[..., None] * along
    return nearest


def _onto_circle(x: Array, handles: Array) -> Array:
    centre, rim = handles
    distance = lengths(x - centre)[..., None]
    at_centre = distance == 0  # From there, every point is as near as any other.
    stretch = _distance(rim, centre) / np.where(at_centre, 1, distance)
    nearest: Array = np.where(at_centre, rim, centre + stretch * (x - centre))
    return nearest


def _onto_disc(x: Array, handles: Array) -> Array:
    centre, rim = handles
    is_inside = lengths(x - centre) <= _distance(rim, centre)
    return np.where(is_inside[..., None], x, _onto_circle(x, handles))


def _onto_points(x: Array, handles: Array) -> Array:
    nearest: Array = handles[nearest_of(handles, x)]
    return nearest


def nearest_of(points: Array, x: Array) -> Array:
    """Return the index of the point that is nearest to x."""
    index: Array = np.argmin([lengths(x - point) for point in points], axis=0)
    return index


KINDS: dict[str, Callable[[Array, Array], Array]] = {
    "line": _onto_line,
    "circle": _onto_circle,
    "disc": _onto_disc,
    "points": _onto_points,
}


@dataclass(frozen=True)
class PlaneSet:
    """A line through two handles; a circle or disc by its centre and a point of its rim; or the handles themselves."""

    kind: str
    handles: tuple[Point, ...]

    def project(self, x: Array) -> Array:
        return KINDS[self.kind](x, np.array(self.handles, float))


class Example(NamedTuple):
    title: str
    first: PlaneSet
    second: PlaneSet
    start: Point
    lam: float = 1.0
    alternating: bool = False  # Alternating projections are drawn too, from the same start.
    update: str = "dr"
    beta: float = 0.8

    @property
    def rule(self) -> Update:
        return UPDATES[self.update]

    @property
    def relaxation(self) -> float:
        return self.beta if self.rule.keyword == "beta" else self.lam

    def step(self, x: Array) -> dr.UpdateStep:
        return self.rule.step(self.first, self.second, x, self.relaxation)

    def steps(self, count: int) -> list[dr.UpdateStep]:
        steps = [self.step(np.array(self.start, float))]
        while len(steps) < count:
            steps.append(self.step(steps[-1].following))
        return steps

    def alternations(self, count: int) -> Array:
        """Return the start, and then each projection in turn."""
        path = [np.array(self.start, float)]
        for _ in range(count):
            path.append(self.first.project(path[-1]))
            path.append(self.second.project(path[-1]))
        return np.array(path)


def has_returned(step: dr.UpdateStep, earlier: Array) -> Array:
    """Tell whether x is back at an earlier iterate.

    One that creeps towards a solution is near too, but hardly moves.
    """
    returned: Array = lengths(step.iterate - earlier) < np.minimum(CLOSE, SETTLED * lengths(step.move))
    return returned


def is_stuck(step: dr.UpdateStep) -> Array:
    """Tell whether x stands still although the gap is open. DR never does that, but the other rules can."""
    stuck: Array = lengths(step.following - step.iterate) < CLOSE * lengths(step.move)
    return stuck


def fate(steps: list[dr.UpdateStep], rule: Update) -> str:
    """Say what has become of the rule's run by the last of these steps."""
    last, name, estimate = steps[-1], rule.label[0].upper() + rule.label[1:], rule.points.shadow.name.lower()
    for count, step in enumerate(steps):
        if np.linalg.norm(step.move) < CLOSE:
            return f"{name}: the {estimate} reaches a point of both sets, to six decimals, by step {count}."
    if is_stuck(last):
        return f"{name}: stuck. x stands still, and the gap stays at {last.gap:.2f}."
    for period in range(2, min(LONGEST_PERIOD, len(steps) - 1) + 1):
        if has_returned(last, steps[-1 - period].iterate):
            return f"{name}: trapped in a limit cycle of period {period}."
    halfway = steps[len(steps) // 2]
    change = _distance(halfway.shadow, last.shadow) + _distance(halfway.move, last.move)
    gap = np.linalg.norm(last.move)
    if change < SETTLED * gap:
        return f"{name}: the iterate leaves while the {estimate} settles; the gap stays at {gap:.2f}."
    return f"{name}: still on its way after {len(steps)} steps."


def alternating_fate(path: Array) -> str:
    between_sets = _distance(path[-1], path[-2])
    progress = _distance(path[-1], path[-3])  # Both of these lie in the same set.
    if between_sets < CLOSE:
        return "Alternating projections reach both sets."
    if progress < CLOSE * between_sets:
        return "Alternating projections are stuck."
    return "Alternating projections are still on their way."


_AXIS = PlaneSet("line", ((-4, 0), (4, 0)))
EXAMPLES = {
    "spiral": Example("The convex spiral", _AXIS, PlaneSet("line", ((-3, -1.4), (3, 1.4))), (2.6, -1.8)),
    "circle": Example(
        "Line and circle",
        PlaneSet("circle", ((0, 0), (-2, 0))),
        PlaneSet("line", ((-4, 1.3), (4, 1.3))),
        (0.4, -2.6),
    ),
    "escape": Example(
        "Alternating projections stuck, DR escapes",
        _AXIS,
        PlaneSet("points", ((-2.4, 1.4), (-0.5, 0.8), (1.1, 0), (3.2, 1.6))),
        (-3.4, -2.2),
        alternating=True,
    ),
    "disjoint": Example(
        "Disjoint sets",
        PlaneSet("disc", ((-2, 0), (-3.5, 0))),
        PlaneSet("line", ((0, -2.5), (0, 2.5))),
        (-3.6, 2.4),
    ),
    "cycle": Example(
        "A limit cycle",
        _AXIS,
        PlaneSet("points", ((-2, 0.5), (0, -1), (3.2, 0))),
        (-3, -1.6),
    ),
}
