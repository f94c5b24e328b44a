"""What a run remembers: curves and checkpoints. Each has a budget, and thins itself by half on reaching it."""

from bisect import bisect_right
from typing import Any

import numpy as np

from sudokudr.dr import Array
from sudokudr.frame import Frame
from sudokudr.orbit import Checkpoint

CHECKPOINT_BYTES = 170 * 10**6
TRACE_BYTES = 24 * 10**6
CURVES = ("error", "gap", "norm", "clashes", "flips")
_FIRST_INTERVAL = 64
_CHURN_SAMPLES = 24


class Trace:
    """Rows in order of iteration. One thread may append while another reads `rows`."""

    def __init__(self, fields: list[Any]) -> None:
        dtype = np.dtype([("iteration", "<i8"), *fields])
        self._buffer = np.empty(max(TRACE_BYTES // dtype.itemsize, 4), dtype)  # Untouched pages cost nothing.
        self.rows = self._buffer[:0]
        self.stride = 1

    def append(self, row: tuple[Any, ...]) -> None:
        while len(self.rows) == len(self._buffer):
            self.stride *= 2
            self.adopt(self.rows[self.rows["iteration"] % self.stride == 0], self.stride)
        count = len(self.rows)
        self._buffer[count] = row
        self.rows = self._buffer[: count + 1]

    def adopt(self, rows: Array, stride: int) -> None:
        self._buffer = np.empty(max(len(self._buffer), len(rows)), self._buffer.dtype)
        self._buffer[: len(rows)] = rows
        self.rows, self.stride = self._buffer[: len(rows)], stride

    def until(self, iteration: int) -> Array:
        """The rows up to and including this iteration."""
        rows = self.rows
        return rows[: bisect_right(rows["iteration"], iteration)]


class History:
    def __init__(self, vertices: int, colors: int) -> None:
        self.gaps = Trace([("gap", "<f4")])
        scalars = [(name, "<f4") for name in CURVES if name != "gap"]
        self.samples = Trace([*scalars, ("guess", "<u2", (vertices,)), ("scores", "<f2", (vertices, colors))])
        self.checkpoints: list[Checkpoint] = []
        self.interval = _FIRST_INTERVAL
        self.budget = CHECKPOINT_BYTES
        self._sparseness = max(1.0, (vertices / 128) ** 3)

    def sample_due(self, iteration: int) -> bool:
        """A sample costs several steps, so they grow sparser: about √k/4 apart, and more for large graphs."""
        spacing = int(((iteration + 1) * self._sparseness) ** 0.5) // 4
        return iteration % max(1 << max(spacing.bit_length() - 1, 0), self.samples.stride) == 0

    def add_sample(self, frame: Frame, flips: float) -> None:
        scores = np.clip(frame.scores, -100, 100)
        self.samples.append((frame.iteration, frame.error, frame.norm, len(frame.clashes), flips, frame.guess, scores))

    def add_checkpoint(self, checkpoint: Checkpoint) -> None:
        self.checkpoints.append(checkpoint)
        self.shrink_to(self.budget)

    def shrink_to(self, budget: int) -> None:
        self.budget = budget
        while len(self.checkpoints) > 1 and len(self.checkpoints) * self.checkpoints[-1].nbytes > budget:
            self.interval *= 2
            self.checkpoints = [point for point in self.checkpoints if point.iteration % self.interval == 0]

    def checkpoint_before(self, iteration: int) -> Checkpoint:
        """The last one at or before this iteration."""
        checkpoints = self.checkpoints
        return checkpoints[bisect_right(checkpoints, iteration, key=lambda point: point.iteration) - 1]

    def contradicts(self, iteration: int, gap: float) -> bool:
        last = self.gaps.until(iteration)[-1:]
        return bool(len(last) and last["iteration"][0] == iteration and last["gap"][0] != np.float32(gap))

    def copy_from(self, other: "History", last: int) -> None:
        """Take over another run's past, up to and including `last`."""
        self.gaps.adopt(other.gaps.until(last), other.gaps.stride)
        self.samples.adopt(other.samples.until(last), other.samples.stride)
        self.checkpoints = [point for point in other.checkpoints if point.iteration <= last]
        self.interval = other.interval

    def curve(self, name: str) -> tuple[Array, Array]:
        rows = (self.gaps if name == "gap" else self.samples).rows
        return rows["iteration"], rows[name]

    def churn(self, iteration: int) -> Array:
        """For each vertex, the share of the last few samples at which its guess had changed."""
        guesses = self.samples.until(iteration)["guess"][-_CHURN_SAMPLES - 1 :]
        share: Array = (guesses[1:] != guesses[:-1]).sum(axis=0) / max(len(guesses) - 1, 1)
        return share

    @property
    def nbytes(self) -> int:
        return self.gaps.rows.nbytes + self.samples.rows.nbytes + sum(point.nbytes for point in self.checkpoints)
