"""Conditions on which a run pauses."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from puzzles.cancelling import Cancelled
from puzzles.puzzle import Puzzle
from sudokudr.runs.run import EngineRun


@dataclass(frozen=True)
class Breakpoints:
    iteration: int | None = None
    error_below: float | None = None
    cell: int | None = None
    cycle: bool = False

    def describe(self, puzzle: Puzzle) -> str:
        conditions = []
        if self.iteration is not None:
            conditions.append(f"at {self.iteration:,}")
        if self.error_below is not None:
            conditions.append(f"below {self.error_below:g}")
        if self.cell is not None:
            conditions.append(f"on {puzzle.cell_name(self.cell)}")
        if self.cycle:
            conditions.append("on a cycle")
        return " or ".join(conditions)


class _Seen(NamedTuple):
    error_is_below: bool = False
    guess: int = 0
    is_cycling: bool = False


class BreakpointChecker:
    """A checker of breakpoints during a run. Each fires as it becomes true, so that the run can go on past it."""

    def __init__(self, conditions: Breakpoints, run: EngineRun) -> None:
        self.conditions, self._run = conditions, run
        self._before = self._look()
        self.reason = ""

    def advance(self, steps: float, interrupt: Cancelled) -> None:
        """Advance the run, for an `interrupt` that asks `is_hit`. No batch of steps passes a breakpoint."""
        conditions, run = self.conditions, self._run
        if conditions.iteration is not None and conditions.iteration > run.iteration:
            steps = min(steps, conditions.iteration - run.iteration)
        watches_frames = conditions.error_below is not None or conditions.cell is not None
        run.advance(steps, interrupt, batch=1 if watches_frames else math.inf)

    def _look(self) -> _Seen:
        conditions, seen = self.conditions, _Seen()
        if conditions.error_below is not None:
            seen = seen._replace(error_is_below=self._run.frame.error < conditions.error_below)
        if conditions.cell is not None:
            seen = seen._replace(guess=int(self._run.frame.guess[conditions.cell]))
        if conditions.cycle:
            trap = self._run.watch.trap
            seen = seen._replace(is_cycling=trap is not None and trap.kind == "cycle")
        return seen

    def is_hit(self) -> bool:
        before, self._before = self._before, self._look()
        self.reason = self._reason(before, self._before)
        return bool(self.reason)

    def _reason(self, before: _Seen, now: _Seen) -> str:
        conditions, puzzle = self.conditions, self._run.puzzle
        if self._run.iteration == conditions.iteration:
            return "the chosen iteration is reached"
        if now.error_is_below and not before.error_is_below:
            return f"the Error fell below {conditions.error_below:g}"
        if conditions.cell is not None and now.guess != before.guess:
            old, new = puzzle.symbol(before.guess), puzzle.symbol(now.guess)
            return f"{puzzle.cell_name(conditions.cell)} went from {old} to {new}"
        if now.is_cycling and not before.is_cycling:
            return "a cycle was detected"
        return ""
