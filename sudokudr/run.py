"""A run in progress: an orbit, the test for a solution, the limits, and what is remembered along the way."""

import math
import time
from collections.abc import Callable
from dataclasses import replace
from typing import Self

import numpy as np

from puzzles.errors import InputError
from puzzles.problem import Indices
from puzzles.puzzle import Puzzle
from puzzles.rules import is_solution
from sudokudr.decoding import decode
from sudokudr.dr import Step
from sudokudr.frame import Frame, gap_of
from sudokudr.history import History
from sudokudr.orbit import Checkpoint, Orbit
from sudokudr.result import Result
from sudokudr.settings import DEFAULT_LIMIT, Branch, Settings
from sudokudr.threads import one_blas_thread
from sudokudr.traps import GLANCE_STEPS, TrapWatch

_GUESS_STEPS = 15  # Odd, so that both halves of a swap are seen.


class Run:
    """The one stepping loop behind the window, the command line and the experiments. Drive it from one thread."""

    def __init__(self, puzzle: Puzzle, settings: Settings, remember: bool = True) -> None:
        self.puzzle, self.settings = puzzle, settings
        self.result: Result | None = None
        self.watch = TrapWatch()
        self.history = History(len(puzzle.givens), puzzle.colors)
        self._remember = remember
        self._replay: Orbit | None = None
        with one_blas_thread():
            started = time.perf_counter()
            self._orbit = Orbit(puzzle, settings)
            self.formulation = self._orbit.formulation
            self.seconds = time.perf_counter() - started
            self._take_stock(None, self.seconds)

    @property
    def iteration(self) -> int:
        return self._orbit.iteration

    @property
    def frame(self) -> Frame:
        return Frame(self.formulation, self._orbit.iteration, self._orbit.step)

    def advance(self, steps: float = math.inf, interrupt: Callable[[], bool] = bool) -> None:
        """Take steps until the run ends, or `interrupt`, which is asked after each one, says to stop."""
        orbit, last = self._orbit, self.iteration + steps
        with one_blas_thread():
            origin = time.perf_counter() - self.seconds
            while self.result is None and orbit.iteration < last:
                previous = orbit.step
                orbit.advance()
                self._take_stock(previous, time.perf_counter() - origin)
                if interrupt():
                    break

    def _take_stock(self, previous: Step | None, seconds: float) -> None:
        iteration, step, settings = self._orbit.iteration, self._orbit.step, self.settings
        self.seconds, gap = seconds, gap_of(step)
        if iteration % GLANCE_STEPS == 0:
            self.watch.glance(self.formulation.decisions(step))
        self.watch.observe(iteration, gap)
        labels = self.formulation.classes(step)
        if labels is None and self.watch.trap and self.formulation.settles_for_guess and iteration % _GUESS_STEPS == 0:
            labels = None if len((frame := self.frame).clashes) else frame.guess
        ended = (
            labels is not None or iteration >= settings.max_iterations or seconds >= (settings.time_limit or math.inf)
        )
        if self._remember:
            self._record(previous, gap, ended)
        if ended:
            self.conclude(labels)

    def _record(self, previous: Step | None, gap: float, ended: bool) -> None:
        history, iteration, decisions = self.history, self.iteration, self.formulation.decisions
        if ended or iteration % history.gaps.stride == 0:
            history.gaps.append((iteration, gap))
        if ended or history.sample_due(iteration):
            flips = np.count_nonzero(decisions(self._orbit.step) != decisions(previous)) if previous else 0
            history.add_sample(self.frame, flips / 2)  # Each flip shows twice: at (i, j) and (j, i), or off and on.
        if iteration % history.interval == 0:
            history.add_checkpoint(self._orbit.checkpoint())

    def conclude(self, labels: Indices | None) -> None:
        """End the run here: solved with these classes, or stopped."""
        puzzle, trap = self.puzzle, self.watch.trap
        result = Result(puzzle.name, "stopped", self.settings, self.iteration, self.seconds)
        if labels is None:
            self.result = replace(result, note=trap.message if trap else "")
            return
        decoding = decode(labels.tolist(), puzzle.givens, puzzle.colors)
        if not is_solution(puzzle, decoding.coloring):
            raise AssertionError("DR's coloring failed the independent check")
        self.watch.trap = None
        self.result = replace(result, status="solved", solution=decoding.coloring, **decoding._asdict())

    def extend(self) -> Self:
        """Let a run that stopped at its limit go on."""
        if self.result and self.result.status == "stopped":
            self.settings = replace(self.settings, max_iterations=self.iteration + DEFAULT_LIMIT, time_limit=None)
            self.result = None
        return self

    def checkpoint(self) -> Checkpoint:
        return self._orbit.checkpoint()

    def resume_from(self, checkpoint: Checkpoint, seconds: float) -> None:
        """Continue from a state whose past is already in `history`."""
        with one_blas_thread():
            self._orbit.restore(checkpoint)
        self.result, self.seconds, self.watch = None, seconds, TrapWatch()

    def frame_at(self, iteration: int, interrupt: Callable[[], bool] = bool) -> Frame:
        """Replay from the nearest checkpoint. If interrupted, the frame is the one reached so far."""
        if not 0 <= iteration <= self.iteration:
            raise IndexError(f"this run has iterations 0 to {self.iteration}, not {iteration}")
        if iteration == self.iteration:
            return self.frame
        orbit = self._replayed(iteration, interrupt)
        departed = self.history.contradicts(orbit.iteration, gap_of(orbit.step))
        return Frame(self.formulation, orbit.iteration, orbit.step, departed)

    def _replayed(self, iteration: int, interrupt: Callable[[], bool] = bool) -> Orbit:
        checkpoint = self.history.checkpoint_before(iteration)
        with one_blas_thread():
            fresh = self._replay is None
            orbit = self._replay = self._replay or Orbit(self.puzzle, self.settings)
            if fresh or not checkpoint.iteration < orbit.iteration <= iteration:
                orbit.restore(checkpoint)
            while orbit.iteration < iteration and not interrupt():
                orbit.advance()
        return orbit

    def branch(self, iteration: int, lam: float | None = None, nudge: float = 0.0) -> "Run":
        """A new run with the same past, which parts from this one at `iteration`."""
        if not 0 <= iteration <= self.iteration:
            raise InputError(f"this run has iterations 0 to {self.iteration}, not {iteration}")
        change = Branch(iteration, self.settings.lam_at(iteration) if lam is None else lam, nudge)
        branches = (*(branch for branch in self.settings.branches if branch.iteration <= iteration), change)
        limit = max(self.settings.max_iterations, 2 * iteration)  # A late branch needs room to part.
        child = Run(self.puzzle, replace(self.settings, branches=branches, max_iterations=limit))
        if iteration > 0:
            child.history.copy_from(self.history, iteration - 1)
            child.resume_from(self._replayed(iteration - 1).checkpoint(), self.seconds * iteration / self.iteration)
            child.advance(1)
        return child
