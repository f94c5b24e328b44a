"""The QThread that runs DR. It never signals: it publishes its latest report, and the window pulls on a timer."""

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from queue import SimpleQueue
from typing import Any

from puzzles.cancelling import Cancelled, CancelledError
from sudokudr.analysis.traps import Trap
from sudokudr.own.adapter import OwnFormulation
from sudokudr.own.source import MethodError
from sudokudr.runs.breakpoints import BreakpointChecker, Breakpoints
from sudokudr.runs.frame import MATRICES, Frame
from sudokudr.runs.result import Result
from sudokudr.runs.run import EngineRun
from sudokudr.threads import one_blas_thread
from ui.window.models.pace import AUTO, StepClock
from ui.window.models.qt import QThread

_SLICE_SECONDS = 1 / 42  # Between two reports. A little less than between two pulls, so that each finds a new one.
_LONGEST_SLICE_SECONDS = 0.5  # However costly the frames are, the picture should be seen to move.
_SHORTEST_REST_SECONDS = 1e-4  # Even flat out, a moment's rest lets a waiting thread borrow the run.
_NO_BREAKPOINTS = Breakpoints()
_turns = threading.Lock()
MakeRun = Callable[[Cancelled], EngineRun]  # It is told when the run is no longer wanted.


@dataclass(frozen=True, eq=False)
class Instructions:
    """What the window wants now. It is replaced whole, never changed."""

    playing: bool = False
    rate: float = AUTO
    step_to: int = 0  # The run goes at least so far, even while it is paused.
    cursor: int | None = None  # The iteration to show. None follows the newest.
    needs: frozenset[str] = frozenset()  # The quantities of the frame to compute.
    breakpoints: Breakpoints = _NO_BREAKPOINTS
    dismissed: bool = False


@dataclass(frozen=True)
class Report:
    instructions: Instructions  # Those that this report obeys.
    run: EngineRun
    frame: Frame  # At the cursor.
    newest: int  # The iteration that the run has reached.
    result: Result | None
    trap: Trap | None
    paused_because: str


@contextmanager
def _turn() -> Iterator[None]:
    """Wait briefly for this worker's turn. Two runs side by side are faster if they take turns."""
    mine = _turns.acquire(timeout=2 * _SLICE_SECONDS)
    try:
        yield
    finally:
        if mine:
            _turns.release()


def _try_out(frame: Frame) -> None:
    """Ask a user's method for all that a view may need, so that a fault ends the run here and not while drawing."""
    _ = frame.error
    for name in MATRICES:
        frame.matrix(name)


class Worker(QThread):
    def __init__(self, make_run: MakeRun, instructions: Instructions) -> None:
        super().__init__()
        self.instructions = instructions
        self.report: Report | None = None
        self.failure: Exception | None = None
        self.faults: SimpleQueue[MethodError] = SimpleQueue()  # Of a user's method. The run only pauses at one.
        self.window_idle = threading.Event()  # Cleared while the window draws a report.
        self.window_idle.set()
        self._make_run = make_run
        self._using_run = threading.Lock()
        self._wake = threading.Condition()
        self._step_clock = StepClock()
        self._checker: BreakpointChecker | None = None
        self._paused_because = ""
        self._slice_seconds = _SLICE_SECONDS

    def instruct(self, **changes: Any) -> None:
        with self._wake:
            if changes.get("playing") or "step_to" in changes:
                self._paused_because = ""
            self.instructions = replace(self.instructions, **changes)
            self._wake.notify()

    @contextmanager
    def holding_still(self, run: EngineRun) -> Iterator[EngineRun]:
        """Keep the run still while another thread reads it, as saving does."""
        with self._using_run:
            yield run

    def run(self) -> None:
        try:
            with one_blas_thread():
                self._serve(self._make_run(lambda: self.instructions.dismissed))
        except CancelledError:
            pass  # It was dismissed during the set-up.
        except Exception as error:  # The window reports it.
            self.failure = error

    def _serve(self, run: EngineRun) -> None:
        while True:
            instructions = self.instructions
            if instructions.dismissed:
                return
            next_slice_at = time.monotonic() + _SLICE_SECONDS
            with _turn(), self._using_run:
                try:
                    self._advance(run, instructions)
                except MethodError as fault:
                    self._pause_before(fault)
                self._publish(run, instructions)
            self._rest(run, instructions, next_slice_at)

    def _rest(self, run: EngineRun, obeyed: Instructions, next_slice_at: float) -> None:
        """Wait until the next slice or, with nothing left to do, until there are new instructions."""
        with self._wake:
            if self.instructions is not obeyed:
                return
            wanted_further = obeyed.playing or obeyed.step_to > run.iteration
            if wanted_further and not run.result:
                self._wake.wait(max(next_slice_at - time.monotonic(), _SHORTEST_REST_SECONDS))
            else:
                self._step_clock.rest()
                self._wake.wait()

    def _advance(self, run: EngineRun, instructions: Instructions) -> None:
        """Take the steps that are due, for one slice of time at most."""
        deadline = time.monotonic() + self._slice_seconds
        steps: float = max(instructions.step_to - run.iteration, 0)
        if instructions.playing:
            steps = max(steps, self._step_clock.steps_due(instructions.rate, run.iteration))
        self._set_checker(run, instructions.breakpoints)

        def interrupt() -> bool:
            self._let_window_draw()
            self._pause_if_hit()
            return self.instructions is not instructions or time.monotonic() > deadline

        if steps > 0 and self._checker:
            self._checker.advance(steps, interrupt)
        elif steps > 0:
            run.advance(steps, interrupt)

    def _set_checker(self, run: EngineRun, breakpoints: Breakpoints) -> None:
        if breakpoints == _NO_BREAKPOINTS:
            self._checker = None
        elif self._checker is None or self._checker.conditions != breakpoints:
            self._checker = BreakpointChecker(breakpoints, run)

    def _pause_if_hit(self) -> None:
        if self._checker and self._checker.is_hit():
            self.instruct(playing=False, step_to=0)
            self._paused_because = self._checker.reason

    def _pause_before(self, fault: MethodError) -> None:
        """Pause before a step that fails. The steps that led to it stay on show."""
        self.instruct(playing=False, step_to=0)
        self._paused_because = "the next step fails"
        self.faults.put(fault)

    def _let_window_draw(self) -> None:
        """Wait while a frame is drawn, since two threads that trade the GIL at every call are both slow."""
        if not self.window_idle.is_set():
            self.window_idle.wait(_SLICE_SECONDS / 2)
            self.window_idle.set()

    def _publish(self, run: EngineRun, instructions: Instructions) -> None:
        started = time.monotonic()
        frame = self._frame_at_cursor(run, instructions.cursor)
        if frame is None:
            return
        for name in instructions.needs:
            getattr(frame, name)  # Computed here and cached, so that the GUI thread only reads it.
        if isinstance(run.formulation, OwnFormulation):
            _try_out(frame)
        # Where frames are costly, publish fewer of them: at least half of the time goes to DR.
        cost = time.monotonic() - started
        self._slice_seconds = max(_SLICE_SECONDS - cost, min(cost, _LONGEST_SLICE_SECONDS))
        report = Report(instructions, run, frame, run.iteration, run.result, run.watch.trap, self._paused_because)
        if self._is_news(report):
            self.report = report

    def _frame_at_cursor(self, run: EngineRun, cursor: int | None) -> Frame | None:
        """Return the frame at the cursor, or None if it is no longer wanted by the time that it is found."""

        def outdated() -> bool:
            return self.instructions.dismissed or self.instructions.cursor != cursor

        iteration = run.iteration if cursor is None else min(cursor, run.iteration)
        if self.report and self.report.frame.iteration == iteration:
            frame = self.report.frame
        else:
            frame = run.frame_at(iteration, outdated)
        if frame.iteration != iteration or self.instructions.dismissed:
            return None
        return frame

    def _is_news(self, report: Report) -> bool:
        last = self.report
        return (
            last is None
            or report.instructions is not last.instructions
            or report.frame is not last.frame
            or report.newest != last.newest
            or report.result is not last.result
        )
