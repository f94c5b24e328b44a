"""A run in progress: an orbit, the test for a solution, the limits, and what is remembered along the way."""

import math
import time
from contextlib import AbstractContextManager, nullcontext
from dataclasses import replace
from functools import cached_property
from typing import Self

from puzzles.cancelling import Cancelled, never
from puzzles.errors import InputError
from puzzles.problem import Indices
from puzzles.puzzle import Puzzle
from sudokudr.analysis.traps import TrapWatch
from sudokudr.dr import Array
from sudokudr.runs.frame import Frame, flips_between
from sudokudr.runs.history import History
from sudokudr.runs.orbit import Orbit
from sudokudr.runs.position import Checkpoint, OrbitPosition, Stretch
from sudokudr.runs.result import Result, solved
from sudokudr.settings import Branch, Settings
from sudokudr.threads import one_blas_thread

_GUESS_STEPS = 15  # Odd, so that both halves of a swap are seen.


class EngineRun:
    """The one stepping loop behind the window, the command line and the experiments. Drive it from one thread.

    Setting it up raises CancelledError if `cancelled` says so between two of its parts.
    """

    def __init__(self, puzzle: Puzzle, settings: Settings, remember: bool = True, cancelled: Cancelled = never) -> None:
        self.puzzle, self.settings = puzzle, settings
        self.result: Result | None = None
        self._remember = remember
        self._replay: Orbit | None = None
        with self._one_thread():
            started = time.perf_counter()
            self._orbit = Orbit(puzzle, settings, cancelled)
            self.formulation = self._orbit.formulation
            self.watch = self._new_watch()
            self.seconds = time.perf_counter() - started
            start = self._orbit.position
            self._take_stock(None, Stretch(start, [start.gap], [self.formulation.fingerprint(start)]))

    @cached_property
    def history(self) -> History:
        return History(self.frame, cheap_steps=self.formulation.compiled)

    def _new_watch(self) -> TrapWatch:
        """Make a trap watch. Where a trap lets a run settle for its guess, it must not depend on having a history."""
        formulation = self.formulation
        has_guesses = self._remember and formulation.stalls_when_level and not formulation.settles_for_guess
        return TrapWatch(formulation.stalls_when_level, self._free_guesses if has_guesses else None)

    def _free_guesses(self, first: int, last: int) -> Array:
        samples = self.history.samples.until(last)
        guesses: Array = samples["guess"][samples["iteration"] >= first][:, self.formulation.problem.givens == 0]
        return guesses

    @property
    def iteration(self) -> int:
        return self._orbit.iteration

    @property
    def frame(self) -> Frame:
        return Frame(self.formulation, self._orbit.position)

    def _one_thread(self) -> AbstractContextManager[None]:
        return nullcontext() if self.settings.policy.kind.compiled else one_blas_thread()

    def advance(self, steps: float = math.inf, interrupt: Cancelled = never, batch: float = math.inf) -> None:
        """Take steps until the run ends, or `interrupt` says to stop. It is asked after at most `batch` steps."""
        orbit, last = self._orbit, self.iteration + steps
        with self._one_thread():
            origin = time.perf_counter() - self.seconds
            while self.result is None and orbit.iteration < last:
                before = orbit.position
                stretch = orbit.advance(int(min(last - orbit.iteration, batch, self._steps_to_next_duty())))
                self.seconds = time.perf_counter() - origin
                self._take_stock(before, stretch)
                if interrupt():
                    break

    def _steps_to_next_duty(self) -> int:
        """Return how far the orbit may go before the run must look at it."""
        steps = max(self.settings.max_iterations - self.iteration, 1)
        if self._remember and self.formulation.compiled:
            return min(steps, self.history.steps_to_next_record(self.iteration))
        return steps

    def _take_stock(self, before: OrbitPosition | None, stretch: Stretch) -> None:
        self.watch.observe(self.iteration, stretch.gaps, stretch.fingerprints)
        classes = self.formulation.classes_at(stretch.end)
        if classes is None and self._may_settle():
            classes = self._clash_free_guess()
        out_of_time = self.seconds >= (self.settings.time_limit or math.inf)
        ended = classes is not None or self.iteration >= self.settings.max_iterations or out_of_time
        if self._remember:
            self._record(before, stretch, ended)
        if ended:
            self.conclude(classes)

    def _may_settle(self) -> bool:
        is_due = self.formulation.settles_for_guess and self.iteration % _GUESS_STEPS == 0
        return is_due and self.watch.trap is not None

    def _clash_free_guess(self) -> Indices | None:
        frame = self.frame
        return None if frame.faults else frame.guess

    def _record(self, before: OrbitPosition | None, stretch: Stretch, ended: bool) -> None:
        history = self.history
        history.add_gaps(self.iteration, stretch.gaps, ended)
        if ended or history.sample_due(self.iteration):
            frame = self.frame
            history.add_sample(frame, self._flips(before, frame))
        if self.iteration % history.interval == 0:
            history.add_checkpoint(self.checkpoint())

    def _flips(self, before: OrbitPosition | None, frame: Frame) -> float:
        """Count how many of DR's choices changed in the last step. `before` is where that step's stretch began."""
        if before is None:
            return 0
        while (missing := frame.iteration - 1 - before.checkpoint.iteration) > 0:
            before = self.formulation.advance(before, missing).end
        return flips_between(Frame(self.formulation, before), frame)

    def conclude(self, classes: Indices | None) -> None:
        """End the run here: solved with these classes, or stopped."""
        if classes is None:
            trap = self.watch.trap
            note = trap.message if trap else ""
            self.result = Result(self.puzzle.name, "stopped", self.settings, self.iteration, self.seconds, note=note)
        else:
            self.result = solved(self.puzzle, self.settings, self.iteration, self.seconds, classes)
            self.watch.trap = None

    def extend(self) -> Self:
        """Let a run that stopped at its limit go on."""
        if self.result and self.result.status == "stopped":
            limit = self.iteration + self.formulation.default_limit
            self.settings = replace(self.settings, max_iterations=limit, time_limit=None)
            self.result = None
        return self

    def checkpoint(self) -> Checkpoint:
        return self._orbit.position.checkpoint

    def resume_from(self, checkpoint: Checkpoint, seconds: float) -> None:
        """Continue from a state whose past is already in `history`."""
        with self._one_thread():
            self._orbit.restore(checkpoint)
        self.result, self.seconds = None, seconds
        self.watch = self._new_watch()

    def frame_at(self, iteration: int, interrupt: Cancelled = never) -> Frame:
        """Replay from the nearest checkpoint. If interrupted, the frame is the one reached so far."""
        if not 0 <= iteration <= self.iteration:
            raise IndexError(f"this run has iterations 0 to {self.iteration}, not {iteration}")
        if iteration == self.iteration:
            return self.frame
        orbit = self._replayed(iteration, interrupt)
        departed = self.history.contradicts(orbit.iteration, orbit.position.gap)
        return Frame(self.formulation, orbit.position, departed)

    def _replayed(self, iteration: int, interrupt: Cancelled = never) -> Orbit:
        """Return a second orbit, which goes over the past while the first one stays at the newest iteration."""
        checkpoint = self.history.checkpoint_before(iteration)
        with self._one_thread():
            if self._replay is None:
                self._replay = Orbit(self.puzzle, self.settings)
            orbit = self._replay
            is_on_the_way = checkpoint.iteration < orbit.iteration <= iteration
            if not is_on_the_way:
                orbit.restore(checkpoint)
            while orbit.iteration < iteration and not interrupt():
                orbit.advance(iteration - orbit.iteration)
        return orbit

    def branch(self, iteration: int, lam: float | None = None, nudge: float = 0.0) -> "EngineRun":
        """Return a new run with the same past, which parts from this one at `iteration`."""
        if not 0 <= iteration <= self.iteration:
            raise InputError(f"this run has iterations 0 to {self.iteration}, not {iteration}")
        change = Branch(iteration, self.settings.lam_at(iteration) if lam is None else lam, nudge)
        earlier = [branch for branch in self.settings.branches if branch.iteration <= iteration]
        limit = max(self.settings.max_iterations, 2 * iteration)  # A late branch needs room to part.
        child = EngineRun(self.puzzle, replace(self.settings, branches=(*earlier, change), max_iterations=limit))
        if iteration > 0:
            child.history.copy_from(self.history, iteration - 1)
            last_shared = self._replayed(iteration - 1).position.checkpoint
            child.resume_from(last_shared, self.seconds * iteration / self.iteration)
            child.advance(1)
        return child
