"""Solving one puzzle from one start, without keeping a history.

The exact checker may call a run off, and may remark on its answer. It passes nothing on to DR.
"""

import math
import threading
import time
from concurrent.futures import Future, wait
from dataclasses import replace

from puzzles.cancelling import Cancelled, CancelledError, never
from puzzles.checking.screening import has_another_solution, quick_refutation
from puzzles.errors import InputError
from puzzles.puzzle import Puzzle
from puzzles.rules import name_conflicts
from sudokudr.formulations import FORMULATIONS
from sudokudr.runs.result import Result
from sudokudr.runs.run import Run
from sudokudr.settings import Settings

ONE_OF_SEVERAL = "The exact checker found that this is one of several solutions."
_OUT_OF_TIME = "The time was up before the first step."
# Cells times steps. A compiled run often ends within this, which is sooner than the exact check would.
_HEAD_START = 1_000_000
_LARGE = 700  # From so many vertices on, one eigendecomposition can outlast a time limit.
_GRACE_SECONDS = 0.5  # For a run to notice its limit by itself.
_POLL_SECONDS = 0.05
_THREAD_NAME = "large run"


def run_to_end(puzzle: Puzzle, settings: Settings, interrupt: Cancelled = never) -> Result:
    """DR alone."""
    run = Run(puzzle, settings, remember=False)
    run.advance(interrupt=interrupt)
    return run.result or Result(puzzle.name, "stopped", settings, run.iteration, run.seconds)


def solve_unless_refuted(puzzle: Puzzle, settings: Settings, interrupt: Cancelled = never) -> Result:
    """For experiments, whose times and time limits are DR's alone."""
    _require_fit(puzzle, settings)
    if reason := quick_refutation(puzzle):
        return Result(puzzle.name, "unsolvable", settings, note=reason)
    return run_to_end(puzzle, settings, interrupt)


def solve(puzzle: Puzzle, settings: Settings, cancelled: Cancelled = never, remark: bool = True) -> Result:
    """For users. The time limit and `seconds` cover everything: the checks, the set-up and the steps."""
    _require_fit(puzzle, settings)
    attempt = _Attempt(puzzle, settings, cancelled, remark)
    result = attempt.carry_out() if len(puzzle.givens) < _LARGE else attempt.carry_out_aside()
    return replace(result, seconds=attempt.seconds)


def left_work_running() -> bool:
    """Whether a large run that was given up is still inside a call that cannot be interrupted."""
    return any(thread.name == _THREAD_NAME for thread in threading.enumerate())


def _require_fit(puzzle: Puzzle, settings: Settings) -> None:
    if reason := puzzle.flaw() or FORMULATIONS[settings.formulation].objection(puzzle):
        raise InputError(reason)


class _Attempt:
    def __init__(self, puzzle: Puzzle, settings: Settings, cancelled: Cancelled, remark: bool) -> None:
        self._puzzle, self._settings, self._cancelled, self._remark = puzzle, settings, cancelled, remark
        self._started = time.perf_counter()
        self._limit = settings.time_limit or math.inf
        self._run: Run | None = None
        self._abandoned = False

    @property
    def seconds(self) -> float:
        return time.perf_counter() - self._started

    def _is_over(self) -> bool:
        return self._abandoned or self.seconds >= self._limit or self._cancelled()

    def carry_out_aside(self) -> Result:
        """In a thread of its own, which is left behind if it does not end in time."""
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
            if self._may_start_ahead():
                self._started_run().advance(_HEAD_START // len(self._puzzle.givens), self._is_over)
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
        solution = run.result.solution
        if solution and self._remark and has_another_solution(self._puzzle, solution, self._is_over):
            return replace(run.result, note=ONE_OF_SEVERAL)
        return run.result

    def _is_over_for_checks(self) -> bool:
        """At least half of the time is left to DR."""
        return self.seconds >= self._limit / 2 or self._is_over()

    def _may_start_ahead(self) -> bool:
        puzzle = self._puzzle
        is_compiled = FORMULATIONS[self._settings.formulation].compiled
        return is_compiled and puzzle.colors > 1 and not name_conflicts(puzzle)

    def _started_run(self) -> Run:
        if self._run is None:
            self._run = Run(self._puzzle, self._settings, remember=False, cancelled=self._is_over)
        return self._run

    def _is_solved(self) -> bool:
        return self._run is not None and self._run.result is not None and self._run.result.status == "solved"

    def _stopped(self) -> Result:
        iterations = self._run.iteration if self._run else 0
        return Result(self._puzzle.name, "stopped", self._settings, iterations, note="" if iterations else _OUT_OF_TIME)
