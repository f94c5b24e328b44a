"""Many starts of one puzzle with the same settings, each run to its own end: in lanes if they fit, else one by one."""

import math
from collections.abc import Generator, Sequence
from contextlib import closing
from dataclasses import replace
from functools import partial
from operator import methodcaller
from typing import NamedTuple, overload

import numpy as np

from puzzles.cancelling import Cancelled, never, stop_if
from puzzles.puzzle import Puzzle
from sudokudr import memory
from sudokudr.batch.pack import Ending, Pack, Start, fits_a_lane, rates_of, side_by_side
from sudokudr.batch.pools import LocalPool, available_cores, run_all
from sudokudr.concur.plan import LANES
from sudokudr.dr import Array
from sudokudr.formulations.adaptive import Adaptive
from sudokudr.own.loading import with_methods
from sudokudr.runs.orbit import formulate
from sudokudr.runs.run import EngineRun
from sudokudr.settings import Settings

_CALLS_IN_A_ROUND = 3  # Of the kernel's usual length. A round ends when its slowest thread does.
_MOST_QUEUED_VALUES = 500_000  # Of the points that wait in one pack.
# Runs without lanes go to a process several at a time: one more for every so many that were sent, up to the most.
_STARTS_TO_GROW_A_JOB, _MOST_STARTS_IN_A_JOB = 64, 16


class Workers(NamedTuple):
    threads: int = 1  # For the starts that fit a lane.
    processes: int = 0  # For the others. With 0 they run in the caller's thread.

    @classmethod
    def all_threads(cls) -> "Workers":
        """Use a thread for each core, but no processes, since each would import the caller's script again."""
        return cls(available_cores())


class StartsProgress(NamedTuple):
    ended: list[Ending]  # Since the last report.
    running: dict[int, int]  # The iteration of each start that is known to be under way, by its number.


def run_starts(
    puzzle: Puzzle,
    settings: Settings,
    starts: Sequence[Start],
    workers: Workers,
    cells: Sequence[int] = (),
    names_traps: bool = False,
    cancelled: Cancelled = never,
) -> Generator[StartsProgress, None, None]:
    """Run the starts, and report many times a second.

    They begin in order; none depends on another or on the workers.

    Each ending has the guess for `cells`. If it is cancelled, it raises CancelledError.
    """
    wanted = np.array(cells, np.intp)
    if fits_a_lane(settings):
        yield from _in_lanes(puzzle, settings, starts, workers.threads, wanted, names_traps, cancelled)
    else:
        yield from _one_by_one(puzzle, settings, starts, workers.processes, wanted, cancelled)
    stop_if(cancelled)


def _in_lanes(
    puzzle: Puzzle,
    settings: Settings,
    starts: Sequence[Start],
    threads: int,
    cells: Array,
    names_traps: bool,
    cancelled: Cancelled,
) -> Generator[StartsProgress, None, None]:
    adaptive = formulate(puzzle, settings, cancelled)
    assert isinstance(adaptive, Adaptive)
    threads = min(threads, math.ceil(len(starts) / LANES))
    while threads > 1 and memory.shortage(settings.formulation, threads * adaptive.bytes_needed(adaptive.problem)):
        threads //= 2
    packs = [Pack(adaptive, settings, cells, names_traps) for _ in range(threads)]
    rates = rates_of(settings)
    most_queued = max(_MOST_QUEUED_VALUES // max(len(adaptive.layout.cell), 1), LANES)
    advance = methodcaller("advance", _CALLS_IN_A_ROUND * adaptive.steps_in_a_call)
    sent = ended = 0
    queued = 2 * LANES
    with side_by_side(threads) as each:
        while ended < len(starts) and not cancelled():
            fair_share = math.ceil((len(starts) - sent) / threads)
            for pack in packs:
                if more := starts[sent : sent + max(min(queued - pack.waiting, fair_share), 0)]:
                    pack.add(sent, more, [rates] * len(more))
                    sent += len(more)
            endings = [ending for some in each(advance, packs) for ending in some]
            endings += [ending for pack in packs for ending in pack.stop_overdue()]
            ended += len(endings)
            # Enough that no lane idles in the next round, and no more, or one thread would be left with the rest.
            queued = min(LANES + 3 * len(endings) // threads, most_queued)
            yield StartsProgress(endings, {number: steps for pack in packs for number, steps in pack.running().items()})


def _one_by_one(
    puzzle: Puzzle, settings: Settings, starts: Sequence[Start], processes: int, cells: Array, cancelled: Cancelled
) -> Generator[StartsProgress, None, None]:
    def jobs() -> Generator[tuple[int, Sequence[Start]], None, None]:
        first = 0
        while first < len(starts):
            count = min(1 + first // _STARTS_TO_GROW_A_JOB, _MOST_STARTS_IN_A_JOB)
            yield first, starts[first : first + count]
            first += count

    pool = LocalPool(min(processes, len(starts))) if processes else None
    work = partial(_run_each, puzzle, settings, cells, never if pool else cancelled)
    with closing(run_all(with_methods(work, [settings.formulation]), jobs(), pool, cancelled=cancelled)) as outcomes:
        for _, endings in outcomes:
            yield StartsProgress(endings, {})


def _run_each(
    puzzle: Puzzle, settings: Settings, cells: Array, cancelled: Cancelled, job: tuple[int, Sequence[Start]]
) -> list[Ending]:
    first, starts = job
    endings = []
    for number, start in enumerate(starts, first):
        run = EngineRun(
            puzzle, replace(settings, seed=start.seed, offset=start.offset), remember=False, cancelled=cancelled
        )
        run.advance(interrupt=cancelled)
        stop_if(cancelled)
        result = run.result
        assert result is not None
        colors = run.frame.guess[cells] if len(cells) else cells
        endings.append(Ending(number, run.iteration, result.status == "solved", colors, run.seconds, result.note))
    return endings


class Seeds(Sequence[Start]):
    """The starts of `count` seeds in a row, made only when they are asked for."""

    def __init__(self, settings: Settings, count: int) -> None:
        self._seeds, self._offset = range(settings.seed, settings.seed + count), settings.offset

    def __len__(self) -> int:
        return len(self._seeds)

    @overload
    def __getitem__(self, index: int) -> Start: ...
    @overload
    def __getitem__(self, index: slice) -> list[Start]: ...
    def __getitem__(self, index: int | slice) -> Start | list[Start]:
        if isinstance(index, slice):
            return [Start(seed, self._offset) for seed in self._seeds[index]]
        return Start(self._seeds[index], self._offset)
