"""What a run remembers: curves and checkpoints. Each has a budget, and thins itself by half on reaching it."""

from bisect import bisect_right
from collections.abc import Sequence
from typing import Any

import numpy as np

from sudokudr.dr import Array
from sudokudr.runs.frame import Frame
from sudokudr.runs.position import Checkpoint

CHECKPOINT_BYTES = 170 * 10**6
TRACE_BYTES = 24 * 10**6
CURVES = ("error", "gap", "norm", "clashes", "flips")
_FIRST_INTERVAL = 64  # Steps between checkpoints, which a seek replays in about 10 ms.
_CHURN_SAMPLES = 24
_SMALL_GRAPH = 128  # Up to so many vertices, the eigendecomposition for a sample's Error is cheap.
_CHEAP_STEPS = 4  # Where steps are compiled, samples and checkpoints lie this many times as far apart.
_LARGEST_SCORE = 100  # Well within float16.


class Trace:
    """Rows in order of iteration. One thread may append while another reads `rows`."""

    def __init__(self, fields: list[Any]) -> None:
        dtype = np.dtype([("iteration", "<i8"), *fields])
        self._buffer = np.empty(max(TRACE_BYTES // dtype.itemsize, 4), dtype)  # Untouched pages cost nothing.
        self.rows = self._buffer[:0]
        self.stride = 1

    def append(self, row: tuple[Any, ...]) -> None:
        while len(self.rows) == len(self._buffer):
            self._thin()
        count = len(self.rows)
        self._buffer[count] = row
        self.rows = self._buffer[: count + 1]

    def extend(self, iterations: Array, values: Array) -> None:
        """Add many values to a trace with one field. Only the iterations that the stride keeps are added."""
        while len(self.rows) + len(values) // self.stride + 1 > len(self._buffer):
            self._thin()
        kept = iterations % self.stride == 0
        start, end = len(self.rows), len(self.rows) + np.count_nonzero(kept)
        _, field = self._buffer.dtype.names or ()
        self._buffer["iteration"][start:end], self._buffer[field][start:end] = iterations[kept], values[kept]
        self.rows = self._buffer[:end]

    def _thin(self) -> None:
        self.stride *= 2
        self.adopt(self.rows[self.rows["iteration"] % self.stride == 0], self.stride)

    def adopt(self, rows: Array, stride: int) -> None:
        self._buffer = np.empty(max(len(self._buffer), len(rows)), self._buffer.dtype)
        self._buffer[: len(rows)] = rows
        self.rows, self.stride = self._buffer[: len(rows)], stride

    def until(self, iteration: int) -> Array:
        """Return the rows up to and including this iteration."""
        rows = self.rows
        return rows[: bisect_right(rows["iteration"], iteration)]


def sample_of(frame: Frame, flips: float) -> tuple[Any, ...]:
    scores = np.clip(frame.scores, -_LARGEST_SCORE, _LARGEST_SCORE)
    row = [frame.iteration, frame.error, frame.norm, frame.faults, flips, frame.guess, scores]
    if frame.disputes:
        row.append(frame.disputes.by_place())
    return tuple(row)


class History:
    """The gap of every step; a sample of the costlier curves, the guess, the scores and any weights now and then."""

    def __init__(self, first: Frame, cheap_steps: bool) -> None:
        vertices, colors = first.scores.shape
        fields: list[Any] = [(name, "<f4") for name in CURVES if name != "gap"]
        fields += [("guess", "<u2", (vertices,)), ("scores", "<f2", (vertices, colors))]
        if first.weights:
            fields.append(("weights", "<f2", first.weights.by_place().shape))
        self.gaps, self.samples = Trace([("gap", "<f4")]), Trace(fields)
        self.checkpoints: list[Checkpoint] = []
        self.budget = CHECKPOINT_BYTES
        if cheap_steps:
            self.interval, self._sparseness = _FIRST_INTERVAL * _CHEAP_STEPS, float(_CHEAP_STEPS**2)
        else:
            self.interval, self._sparseness = _FIRST_INTERVAL, max(1.0, (vertices / _SMALL_GRAPH) ** 3)

    def _sample_spacing(self, iteration: int) -> int:
        """Return the steps between samples: about √k/4, rounded down to a power of two, since a sample costs steps."""
        wanted = max(int(((iteration + 1) * self._sparseness) ** 0.5) // 4, 1)
        power_of_two = 1 << (wanted.bit_length() - 1)
        return max(power_of_two, self.samples.stride)

    def sample_due(self, iteration: int) -> bool:
        return iteration % self._sample_spacing(iteration) == 0

    def steps_to_next_record(self, iteration: int) -> int:
        """Return the steps until the next sample or checkpoint is due. Their spacings only ever double."""
        spacing = min(self._sample_spacing(iteration), self.interval)
        return spacing - iteration % spacing

    def add_gaps(self, last: int, gaps: Sequence[float] | Array, ended: bool) -> None:
        """Record the gaps of the iterations up to `last`. A run's very last gap is always kept."""
        if len(gaps) > 1:
            self.gaps.extend(np.arange(last - len(gaps) + 1, last), np.asarray(gaps[:-1]))
        if ended or last % self.gaps.stride == 0:
            self.gaps.append((last, gaps[-1]))

    def add_sample(self, frame: Frame, flips: float) -> None:
        self.samples.append(sample_of(frame, flips))

    def add_checkpoint(self, checkpoint: Checkpoint) -> None:
        self.checkpoints.append(checkpoint)
        self.shrink_to(self.budget)

    def shrink_to(self, budget: int) -> None:
        self.budget = budget
        while len(self.checkpoints) > 1 and len(self.checkpoints) * self.checkpoints[-1].nbytes > budget:
            self.interval *= 2
            self.checkpoints = [point for point in self.checkpoints if point.iteration % self.interval == 0]

    def checkpoint_before(self, iteration: int) -> Checkpoint:
        """Return the last checkpoint at or before this iteration."""
        checkpoints = self.checkpoints
        return checkpoints[bisect_right(checkpoints, iteration, key=lambda point: point.iteration) - 1]

    def contradicts(self, iteration: int, gap: float) -> bool:
        """Tell whether another gap was recorded for this iteration."""
        rows = self.gaps.until(iteration)
        is_recorded = len(rows) > 0 and rows[-1]["iteration"] == iteration
        return bool(is_recorded and rows[-1]["gap"] != np.float32(gap))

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
        """Return for each vertex the share of the last few samples at which its guess had changed."""
        guesses = self.samples.until(iteration)["guess"][-_CHURN_SAMPLES - 1 :]
        share: Array = (guesses[1:] != guesses[:-1]).sum(axis=0) / max(len(guesses) - 1, 1)
        return share

    @property
    def nbytes(self) -> int:
        return self.gaps.rows.nbytes + self.samples.rows.nbytes + sum(point.nbytes for point in self.checkpoints)
