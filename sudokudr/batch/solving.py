"""Solving one puzzle without keeping a history: from one start, by a race, or from each of many starts.

The exact checker may call a run off, and may remark on its answer. It passes nothing on to DR.
"""

import math
import threading
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, wait
from contextlib import closing, suppress
from dataclasses import replace

from puzzles.cancelling import Cancelled, CancelledError, never
from puzzles.checking import screening
from puzzles.checking.screening import quick_refutation
from puzzles.errors import InputError
from puzzles.puzzle import Puzzle
from sudokudr.batch.many import Seeds, Workers, run_starts
from sudokudr.batch.pack import Ending
from sudokudr.batch.race import Race
from sudokudr.exact import second_solution
from sudokudr.runs.orbit import objection
from sudokudr.runs.result import Result, solved
from sudokudr.runs.run import EngineRun
from sudokudr.settings import Settings

ONE_OF_SEVERAL = "The exact checker found that this is one of several solutions."
_OUT_OF_TIME = "The time was up before the first step."
# A compiled run mostly ends within so many steps for each cell, or so many seconds. Then it needs no exact check.
_HEAD_START_STEPS, _HEAD_START_SECONDS = 100, 0.5
_LARGE = 700  # From so many vertices on, one eigendecomposition can outlast a time limit.
_GRACE_SECONDS = 0.5  # For a run to notice its limit by itself.
_POLL_SECONDS = 0.05
_THREAD_NAME = "large run"
Entrants = Settings | Sequence[Settings]  # One run, or those of a race.


def run_to_end(puzzle: Puzzle, settings: Settings, interrupt: Cancelled = never) -> Result:
    """Run DR alone, without any exact check."""
    run = EngineRun(puzzle, settings, remember=False)
    run.advance(interrupt=interrupt)
    return run.result or Result(puzzle.name, "stopped", settings, run.iteration, run.seconds)


def solve_unless_refuted(puzzle: Puzzle, settings: Settings, interrupt: Cancelled = never) -> Result:
    """Run DR unless the puzzle is quickly refuted. This is for experiments, whose times and limits are DR's alone."""
    _require_fit(puzzle, settings)
    if reason := quick_refutation(puzzle):
        return Result(puzzle.name, "unsolvable", settings, note=reason)
    return run_to_end(puzzle, settings, interrupt)


def solve(
    puzzle: Puzzle, entrants: Entrants, cancelled: Cancelled = never, remark: bool = True, jobs: int = 1
) -> Result:
    """Solve a puzzle for a user. The time limit and `seconds` cover the checks, the set-up and the steps."""
    entrants = listed(entrants)
    _require_fit(puzzle, entrants[0])
    attempt = _Attempt(puzzle, entrants, cancelled, remark, jobs)
    result = attempt.carry_out() if len(puzzle.givens) < _LARGE else attempt.carry_out_aside()
    return replace(result, seconds=attempt.seconds)


def listed(entrants: Entrants) -> Sequence[Settings]:
    return [entrants] if isinstance(entrants, Settings) else entrants


def solve_each(puzzle: Puzzle, settings: Settings, count: int, threads: int) -> Iterator[Result]:
    """Yield what `solve` gives for `count` seeds, in order from that of `settings`. The runs must fit a lane."""
    _require_fit(puzzle, settings)

    def refutation() -> str:
        deadline = time.perf_counter() + (settings.time_limit or math.inf) / 2
        return quick_refutation(puzzle, lambda: time.perf_counter() >= deadline)

    reason = refutation() if objection(puzzle, settings) else ""
    cells = range(len(puzzle.givens))
    ended: dict[int, Ending] = {}
    number, is_screened, remark = 0, False, None
    with closing(run_starts(puzzle, settings, Seeds(settings, count), Workers(threads), cells, True)) as reports:
        while number < count and not reason:
            ended |= {ending.number: ending for ending in next(reports).ended}
            if not is_screened and not any(ending.is_solved for ending in ended.values()):
                reason = refutation()
            is_screened = True
            while not reason and (ending := ended.pop(number, None)):
                own = replace(settings, seed=settings.seed + number)
                result = Result(puzzle.name, "stopped", own, ending.iterations, ending.seconds, note=ending.note)
                if ending.is_solved:
                    result = solved(puzzle, own, ending.iterations, ending.seconds, ending.colors)
                    remark = _remark(puzzle, result, never) if remark is None else remark
                    result = replace(result, note=remark)
                yield result
                number += 1
    for seed in range(settings.seed + number, settings.seed + count):
        yield Result(puzzle.name, "unsolvable", replace(settings, seed=seed), note=reason)


def _remark(puzzle: Puzzle, result: Result, cancelled: Cancelled) -> str:
    """Return a remark if the solution is one of several. The compiled search is used only if Numba is loaded anyway."""
    assert result.solution is not None
    checker = second_solution if result.settings.policy.kind.compiled else screening
    with suppress(CancelledError):
        if checker.has_another_solution(puzzle, result.solution, cancelled):
            return ONE_OF_SEVERAL
    return ""


def left_work_running() -> bool:
    """Tell whether a large run that was given up is still inside a call that cannot be interrupted."""
    return any(thread.name == _THREAD_NAME for thread in threading.enumerate())


def _require_fit(puzzle: Puzzle, settings: Settings) -> None:
    if reason := puzzle.flaw() or settings.policy.kind.objection(puzzle):
        raise InputError(reason)


class _Attempt:
    def __init__(
        self, puzzle: Puzzle, entrants: Sequence[Settings], cancelled: Cancelled, remark: bool, jobs: int
    ) -> None:
        self._puzzle, self._entrants, self._settings = puzzle, entrants, entrants[0]
        self._cancelled, self._remark, self._jobs = cancelled, remark, jobs
        self._started = time.perf_counter()
        self._limit = self._settings.time_limit or math.inf
        self._run: EngineRun | Race | None = None
        self._abandoned = False

    @property
    def seconds(self) -> float:
        return time.perf_counter() - self._started

    def _is_over(self) -> bool:
        return self._abandoned or self.seconds >= self._limit or self._cancelled()

    def carry_out_aside(self) -> Result:
        """Do the work in a thread of its own, which is left behind if it does not end in time."""
        future: Future[Result] = Future()

        def work() -> None:
            try:
                future.set_result(self.carry_out())
            except Exception as error:  # The caller gets it.
                future.set_exception(error)

        threading.Thread(target=work, name=_THREAD_NAME).start()
        try:
            while not future.done() and not self._is_over():
                wait([future], _POLL_SECONDS)
            wait([future], _GRACE_SECONDS)
        finally:
            self._abandoned = True
        return future.result() if future.done() else self._stopped()

    def carry_out(self) -> Result:
        try:
            if self._settings.policy.kind.compiled:
                with suppress(InputError):  # If it cannot start, the exact check will mostly say why.
                    self._run_ahead()
            if not self._is_solved() and (reason := quick_refutation(self._puzzle, self._is_over_for_checks)):
                return Result(self._puzzle.name, "unsolvable", self._settings, note=reason)
            run = self._started_run()
        except CancelledError:
            return self._stopped()
        if not self._is_over():
            run.advance(interrupt=self._is_over)
        if run.result is None:
            run.conclude(None)
        assert run.result is not None
        if run.result.solution and self._remark and (remark := _remark(self._puzzle, run.result, self._is_over)):
            return replace(run.result, note=remark)
        return run.result

    def _run_ahead(self) -> None:
        run = self._started_run()
        until = min(self.seconds + _HEAD_START_SECONDS, self._limit / 4)
        run.advance(_HEAD_START_STEPS * len(self._puzzle.givens), lambda: self.seconds > until or self._is_over())

    def _is_over_for_checks(self) -> bool:
        """Tell whether the checks must stop, so that at least half of the time is left to DR."""
        return self.seconds >= self._limit / 2 or self._is_over()

    def _started_run(self) -> EngineRun | Race:
        if self._run is None and len(self._entrants) > 1:
            self._run = Race(self._puzzle, self._entrants, self._jobs, self._is_over)
        elif self._run is None:
            self._run = EngineRun(self._puzzle, self._settings, remember=False, cancelled=self._is_over)
        return self._run

    def _is_solved(self) -> bool:
        return self._run is not None and self._run.result is not None and self._run.result.status == "solved"

    def _stopped(self) -> Result:
        iterations = self._run.iteration if self._run else 0
        return Result(self._puzzle.name, "stopped", self._settings, iterations, note="" if iterations else _OUT_OF_TIME)
