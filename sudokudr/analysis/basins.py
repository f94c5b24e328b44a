"""A rule in the plane from many starts at once: where each one ends, and how long it takes."""

from typing import NamedTuple

import numpy as np

from puzzles.cancelling import Cancelled, never, stop_if
from sudokudr.analysis.plane import CLOSE, LONGEST_PERIOD, SETTLED, Example, has_returned, is_stuck, lengths, nearest_of
from sudokudr.dr import Array

# What becomes of a start that reaches no point of both sets. `plane.fate` says the same of one start, in words.
CYCLES, LEAVES, ON_ITS_WAY, STUCK = -1, -2, -3, -4
MOST_ENDS = 5  # More colors cannot be told apart at a glance.
_SAME_END = 0.02  # About two pixels.


class Basins(NamedTuple):
    outcomes: Array  # For each start: the index of its end, or one of the four above.
    steps: Array  # For each start that has an end: how many it takes to get there.
    ends: Array  # Points of both sets, from left to right.
    has_more_ends: bool  # Then a start counts towards the nearest of these.


def basins_of(example: Example, starts: Array, count: int, cancelled: Cancelled = never) -> Basins:
    """Run the example from each point of `starts` for up to `count` steps, which must be several periods."""
    x = starts.reshape(-1, 2)
    outcomes = np.full(len(x), ON_ITS_WAY)
    steps = np.full(len(x), count)
    shadows, moves, earlier = np.zeros((3, *x.shape))
    going = np.arange(len(x))  # The starts that have not arrived. Only they are stepped.
    first_of_last_period = count - 1 - LONGEST_PERIOD
    for number in range(count):
        stop_if(cancelled)
        step = example.step(x)
        gaps = lengths(step.move)
        if number == count // 2:
            shadows[going], moves[going] = step.shadow, step.move
        if number == first_of_last_period:
            earlier[going] = x
        if number > first_of_last_period + 1:
            outcomes[going[has_returned(step, earlier[going])]] = CYCLES
        if number == count - 1:
            change = lengths(step.shadow - shadows[going]) + lengths(step.move - moves[going])
            has_settled = (change < SETTLED * gaps) & (outcomes[going] != CYCLES)
            outcomes[going[has_settled]] = LEAVES
            outcomes[going[is_stuck(step)]] = STUCK
        x = step.following
        arrives = gaps < CLOSE
        if arrives.any():
            steps[going[arrives]] = number
            shadows[going[arrives]] = step.shadow[arrives]
            going, x = going[~arrives], x[~arrives]
        if not len(going):
            break

    arrived = steps < count
    ends, has_more_ends = _ends_among(shadows[arrived])
    if len(ends):
        outcomes[arrived] = nearest_of(ends, shadows[arrived])
    shape = starts.shape[:-1]
    return Basins(outcomes.reshape(shape), steps.reshape(shape), ends, has_more_ends)


def _ends_among(shadows: Array) -> tuple[Array, bool]:
    """Return a few end points, each the farthest from those before it, and whether there are others."""
    if not len(shadows):
        return shadows, False
    ends = [shadows[shadows.sum(axis=1).argmin()]]
    distances = lengths(shadows - ends[0])
    while distances.max() > _SAME_END and len(ends) < MOST_ENDS:
        ends.append(shadows[distances.argmax()])
        distances = np.minimum(distances, lengths(shadows - ends[-1]))
    ends.sort(key=lambda end: tuple(end.round(2)))  # Rounded, so that two above each other keep their order.
    return np.array(ends), bool(distances.max() > _SAME_END)
