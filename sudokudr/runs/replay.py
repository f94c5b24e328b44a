"""Going over a stretch of a run's past step by step, for the values that its history only samples."""

from collections.abc import Iterator

import numpy as np

from puzzles.cancelling import Cancelled, stop_if
from sudokudr.dr import Array
from sudokudr.runs.frame import Frame, flips_between
from sudokudr.runs.history import sample_of
from sudokudr.runs.orbit import Orbit
from sudokudr.runs.run import EngineRun
from sudokudr.threads import one_blas_thread


def orbit_at(run: EngineRun, iteration: int, cancelled: Cancelled) -> Orbit:
    """Return a new orbit at this iteration, so that any thread may ask. BLAS must be held to one thread."""
    orbit = Orbit(run.puzzle, run.settings, cancelled)
    orbit.restore(run.history.checkpoint_before(iteration))
    while orbit.iteration < iteration:
        stop_if(cancelled)
        orbit.advance(iteration - orbit.iteration)
    return orbit


def frames(run: EngineRun, first: int, last: int, cancelled: Cancelled) -> Iterator[Frame]:
    """Yield the frames of a replay, which ends early if it departs from what was recorded."""
    with one_blas_thread():
        orbit = orbit_at(run, first, cancelled)
        while not run.history.contradicts(orbit.iteration, orbit.position.gap):
            yield Frame(orbit.formulation, orbit.position)
            if orbit.iteration == last:
                return
            stop_if(cancelled)
            orbit.advance(1)


def every_sample(run: EngineRun, first: int, last: int, cancelled: Cancelled) -> Array:
    """Return rows like the history's samples, but for each iteration, and with its gap."""
    rows = []
    before = None
    for frame in frames(run, max(first - 1, 0), last, cancelled):
        if frame.iteration >= first:
            rows.append((*sample_of(frame, flips_between(before, frame) if before else 0), frame.gap))
        before = frame
    return np.array(rows, [*run.history.samples.rows.dtype.descr, ("gap", "<f4")])
