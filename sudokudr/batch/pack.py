"""A pack: the kernel's eight lanes, with the starts that wait for one. Races and samples of starts are built on it."""

import math
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np

from sudokudr.analysis.traps import FINGERPRINT_STEPS, REMEMBERED_STEPS, TrapWatch
from sudokudr.concur.layout import NONE
from sudokudr.concur.plan import ADMITTED, ENDED, IDLE, RATES, Log, Queue, empty_log, empty_queue, idle_lanes
from sudokudr.dr import Array
from sudokudr.formulations.adaptive import Adaptive
from sudokudr.runs.start_plane import plane_through
from sudokudr.settings import NO_OFFSET, Offset, Settings


class Start(NamedTuple):
    seed: int
    offset: Offset = NO_OFFSET


class Ending(NamedTuple):
    """How one of many starts ended."""

    number: int  # Its place among them.
    iterations: int
    is_solved: bool
    colors: Array  # The guess at its end, for the cells that were asked for.
    seconds: float
    note: str = ""  # The trap that it was in, if that was asked for.


def fits_a_lane(settings: Settings) -> bool:
    return settings.formulation == "adaptive" and settings.is_dr and not settings.branches and not settings.x0


def rates_of(settings: Settings) -> list[float]:
    return [getattr(settings, name) for name in RATES]


class Pack:
    """Many starts that share the kernel's lanes and the limits of `settings`. Drive it from one thread at a time.

    Each ending has the colors of `cells`. With `names_traps`, one that is unsolved has the note of its single run.
    """

    def __init__(self, adaptive: Adaptive, settings: Settings, cells: Array, names_traps: bool) -> None:
        self._adaptive, self._names_traps = adaptive, names_traps
        self._limit, self._time_limit = min(settings.max_iterations, 2**62), settings.time_limit or math.inf
        self._lanes, self._queue = idle_lanes(adaptive.plan), empty_queue(adaptive.plan)
        constraints = adaptive.layout.of_cell[cells]
        self._givens, self._is_free = adaptive.layout.givens[cells], constraints != NONE
        self._reported = constraints[self._is_free].astype(np.uint32)
        self._watches: dict[int, TrapWatch] = {}
        self._seconds = 0.0

    @property
    def clock(self) -> int:
        """Return the number of steps taken so far."""
        return int(self._lanes.clock[0])

    @property
    def waiting(self) -> int:
        return len(self._queue.numbers)

    def running(self) -> dict[int, int]:
        """Return the iteration of each start that is in a lane, by its number."""
        iterations = (self.clock - self._lanes.born).tolist()
        return {number: iterations[lane] for lane, number in enumerate(self._lanes.start.tolist()) if number != IDLE}

    def add(self, first_number: int, starts: Sequence[Start], rates: Sequence[Sequence[float]]) -> None:
        """Add starts to the queue. `rates` has a row of `rates_of` for each."""
        points = [self._points(seed, list(alike)) for seed, alike in groupby(starts, key=lambda start: start.seed)]
        self._queue = Queue(
            np.concatenate([self._queue.numbers, np.arange(first_number, first_number + len(starts), dtype=np.int64)]),
            np.concatenate([self._queue.points, *points]),
            np.concatenate([self._queue.rates, np.array(rates, np.float32)]),
        )

    def _points(self, seed: int, starts: list[Start]) -> Array:
        if starts == [Start(seed)]:
            return self._adaptive.point_of(seed)[None]
        return plane_through(seed, self._adaptive.draw_point).at([start.offset for start in starts])

    def advance(self, most: int, racing: bool = False) -> list[Ending]:
        """Take up to so many steps. If `racing`, stop at the first solution."""
        clock, started = self.clock, time.perf_counter()
        is_traced = self._names_traps and (self._time_limit < math.inf or self._nears_limit(most))
        log = empty_log(self._queue, self._reported, most + 1 if is_traced else 0)
        self._adaptive.kernel(self._adaptive.plan, self._lanes, self._queue, log, most, 0, self._limit, racing)
        self._seconds += time.perf_counter() - started
        self._queue = Queue(*(array[log.counts[ADMITTED] :] for array in self._queue))

        count = log.counts[ENDED]
        colors = np.repeat(self._givens[None], count, axis=0)
        colors[:, self._is_free] = log.colors[:count]
        endings = []
        for (number, iterations, is_solved, lane, ended_at), guess in zip(
            log.endings[:count].tolist(), colors, strict=True
        ):
            if is_traced and not is_solved:
                self._watch(number, iterations, log, lane, ended_at - clock)
            note = self._last_note(number) if self._names_traps else ""
            endings.append(
                Ending(
                    number, iterations, bool(is_solved), guess, self._seconds_for(iterations), "" if is_solved else note
                )
            )
        if is_traced:
            for number, iterations in self.running().items():
                self._watch(number, iterations, log, self._lane_of(number), self.clock - clock)
        return endings

    def stop_overdue(self) -> list[Ending]:
        """End the starts that have had their time."""
        running = self.running().items()
        return [self.stop(number) for number, steps in running if self._seconds_for(steps) >= self._time_limit]

    def stop(self, number: int) -> Ending:
        """End a running start where it is."""
        iterations, lane = self.running()[number], self._lane_of(number)
        guess = self._givens.copy()
        guess[self._is_free] = self._adaptive.plan.color[self._lanes.chosen[self._reported, lane]]
        self._lanes.start[lane] = IDLE
        return Ending(number, iterations, False, guess, self._seconds_for(iterations), self._last_note(number))

    def _lane_of(self, number: int) -> int:
        return int(np.flatnonzero(self._lanes.start == number)[0])

    def _seconds_for(self, iterations: int) -> float:
        return self._seconds * (iterations + 1) / (self.clock + 1)

    def _nears_limit(self, most: int) -> bool:
        """Tell whether a start is near its limit.

        Tracing costs a sixth of a step, and only the last steps show a trap.
        """
        return max(self.running().values(), default=0) + most + REMEMBERED_STEPS >= self._limit

    def _watch(self, number: int, iteration: int, log: Log, lane: int, row: int) -> None:
        """Show a start's watch the steps of this call. The start reached `iteration` in this row of the log."""
        if number not in self._watches:
            has_level_gaps = self._adaptive.stalls_when_level
            self._watches[number] = TrapWatch(has_level_gaps)
            steps = min(iteration, row) + 1  # The call's first row is new to it.
        else:
            steps = row
        rows = np.arange(row - steps + 1, row + 1)
        due = rows[(iteration - row + rows) % FINGERPRINT_STEPS == 0]
        self._watches[number].observe(iteration, log.gaps[rows, lane], log.fingerprints[due, lane])

    def _last_note(self, number: int) -> str:
        watch = self._watches.pop(number, None)
        return watch.trap.message if watch and watch.trap else ""


@contextmanager
def side_by_side(threads: int) -> Iterator[Callable[..., Iterator[Any]]]:
    """Yield a `map` that uses so many threads. The kernel releases Python's lock, so each pack can have a core."""
    if threads <= 1:
        yield map
        return
    with ThreadPoolExecutor(threads, "pack") as executor:
        yield executor.map
