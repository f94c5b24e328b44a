"""A twin of a run, begun a tiny distance away. How fast the two separate says how chaotic the run is."""

import math
import time
from typing import NamedTuple

import numpy as np

from puzzles.cancelling import Cancelled, never, stop_if
from sudokudr.dr import Array
from sudokudr.runs import replay
from sudokudr.runs.position import Checkpoint
from sudokudr.runs.run import EngineRun
from sudokudr.threads import one_blas_thread

FIRST_DISTANCE = 1e-10
APART = 1.0  # The size of one choice. From here on the two are simply different runs.
_ABOVE_ROUNDING = 100  # A first distance is a tenth of this, at least, times what rounding x can change.
_MOST_STEPS = 3000
_MOST_SECONDS = 5.0
_SHOWN_AFTER = 0.5  # Of the steps until they part. So many more are taken, to show that the distance levels off.
_DIRECTION_STREAM = 3  # Keeps its random numbers apart from those of the start, a nudge and the map of starts.


class Twins(NamedTuple):
    first: int  # The iteration at which the twin began.
    distances: Array  # ‖x − x′‖, from there on.
    is_solved: bool  # They end where one of the two is solved.

    @property
    def steps(self) -> int:
        """Return the steps until they are apart or have become one, or else all that were taken."""
        decided = np.flatnonzero((self.distances >= APART) | (self.distances == 0))
        return int(decided[0]) if len(decided) else len(self.distances) - 1

    @property
    def rate(self) -> float | None:
        """Return the mean growth of ln ‖x − x′‖ in one of those steps: a Lyapunov exponent over a finite time."""
        if self.steps == 0 or self.distances[self.steps] == 0:
            return None
        return math.log(self.distances[self.steps] / self.distances[0]) / self.steps

    def describe(self) -> str:
        steps, rate, distance = self.steps, self.rate, self.distances[self.steps]
        begun = f"The twin began {self.distances[0]:.0e} away".replace("e-0", "e-")
        begun += "." if self.distances[0] < 2 * FIRST_DISTANCE else ", as rounding would lose 1e-10."
        if distance == 0:
            return f"After {steps:,} steps the two are the same, to the last digit. {begun}"
        if rate is None:
            return f"{begun} There is no step to follow."
        growth = f"The growth rate is {rate:.2g} a step".replace("-", "−")
        if distance < APART:
            end = "one is solved" if self.is_solved else "they have not parted"
            return f"{growth}. After {steps:,} steps {end}. {begun}"
        leaps = np.diff(np.log(self.distances[: steps + 1]))
        if leaps.max() > leaps.sum() / 2:
            at = self.first + int(leaps.argmax())
            return f"{growth}, but mostly in one leap, at iteration {at:,}. {begun}"
        return f"{growth}: tenfold in {math.log(10) / rate:,.0f} steps. {begun}"


def first_distance(x: Array, digits: int | None) -> float:
    """Return 1e-10, or a larger power of ten that the run's arithmetic can hold."""
    precision = max(float(np.finfo(x.dtype).eps), 10.0**-digits if digits else 0) / 2
    least = _ABOVE_ROUNDING * precision * float(np.linalg.norm(x))
    return max(FIRST_DISTANCE, 10.0 ** math.floor(math.log10(max(least, FIRST_DISTANCE))))


def follow_twin(run: EngineRun, first: int = 0, cancelled: Cancelled = never) -> Twins:
    """Follow the run and a twin on two orbits of their own. The twin takes the run's branches too."""
    with one_blas_thread():
        orbit, twin = (replay.orbit_at(run, first, cancelled) for _ in range(2))
        _, x, state = orbit.position.checkpoint
        rng, formulation = np.random.default_rng([run.settings.seed, _DIRECTION_STREAM]), twin.formulation
        direction = formulation.start(rng) - formulation.start(rng)  # It keeps what all starts share, such as symmetry.
        if not direction.any():
            direction = rng.normal(size=x.shape).astype(x.dtype)
        length = np.linalg.norm(direction) or 1
        moved = (x + first_distance(x, run.settings.digits) / length * direction).astype(x.dtype)
        twin.restore(Checkpoint(first, moved, formulation.state_for(moved, state)))

        distances, last, deadline = [], _MOST_STEPS, time.monotonic() + _MOST_SECONDS
        while True:
            stop_if(cancelled)
            ours, theirs = orbit.position, twin.position
            distances.append(float(np.linalg.norm(ours.checkpoint.iterate - theirs.checkpoint.iterate)))
            steps = len(distances) - 1
            if distances[-1] >= APART:
                last = min(last, math.ceil(steps * (1 + _SHOWN_AFTER)))
            is_solved = any(each.formulation.classes_at(each.position) is not None for each in (orbit, twin))
            if is_solved or steps >= last or distances[-1] == 0 or time.monotonic() > deadline:
                return Twins(first, np.array(distances), is_solved)
            orbit.advance(1)
            twin.advance(1)
