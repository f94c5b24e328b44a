"""The gap vector: the mean of b − a over many steps.

A search pushes x this way and that, and cancels in the mean. What remains is a disagreement that no step has removed:
where the sets do not meet, it lies on the cells of the contradiction. For convex sets, DR's b − a tends to the
shortest vector from A to B. For ours, that is an observation and no theorem.
"""

from typing import NamedTuple

import numpy as np

from puzzles.cancelling import Cancelled, never
from puzzles.puzzle import Puzzle
from sudokudr.dr import Array
from sudokudr.runs import replay
from sudokudr.runs.run import EngineRun

MEAN_STEPS = 200  # By then, a search is mostly averaged away.
_CELLS_NAMED = 3


class GapVector(NamedTuple):
    first: int  # It is the mean over these iterations.
    last: int
    squares: Array  # For each cell, the sum of the squares of its entries.

    @property
    def shares(self) -> Array:
        shares: Array = self.squares / (self.squares.sum() or 1)
        return shares

    @property
    def heat(self) -> Array:
        heat: Array = self.squares / (self.squares.max(initial=0) or 1)
        return heat

    def describe(self, puzzle: Puzzle) -> str:
        what = f"The mean of b − a over the iterations {self.first:,} to {self.last:,}"
        largest = [cell for cell in np.argsort(-self.squares)[:_CELLS_NAMED].tolist() if self.squares[cell] > 0]
        if not largest:
            return f"{what} is 0."
        named = "; ".join(f"{puzzle.cell_name(cell)} ({self.shares[cell]:.0%})" for cell in largest)
        return f"{what} is largest at {named}."


def gap_vector(run: EngineRun, last: int, cancelled: Cancelled = never) -> GapVector | None:
    """Replay the steps up to this iteration, and return their mean. It is None if the replay departs."""
    first = max(last - MEAN_STEPS + 1, 0)
    total: Array | float = 0.0
    count = 0
    for frame in replay.frames(run, first, last, cancelled):
        total, count = total + (frame.second - frame.shadow), count + 1
    if count <= last - first:
        return None
    return GapVector(first, last, np.maximum(run.formulation.by_cell(np.square(total / count)), 0))
