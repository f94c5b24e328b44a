"""A race: several runs of one puzzle, of which the first to reach a solution wins.

“First” is counted in steps, and a tie goes to the earlier entrant. So the winner does not depend on the machine or
on its cores, and its settings repeat its run.
"""

import math
from collections.abc import Sequence
from operator import methodcaller
from typing import NamedTuple, Protocol

import numpy as np

from puzzles.cancelling import Cancelled, never
from puzzles.errors import InputError
from puzzles.problem import to_problem
from puzzles.puzzle import Puzzle
from sudokudr import memory
from sudokudr.batch.pack import Ending, Pack, Start, fits_a_lane, rates_of, side_by_side
from sudokudr.concur.plan import LANES
from sudokudr.formulations.adaptive import Adaptive
from sudokudr.runs.orbit import formulate
from sudokudr.runs.result import Result, solved
from sudokudr.runs.run import EngineRun
from sudokudr.settings import Settings

_PLAIN_ROUND_STEPS = 32  # Where no entrant is compiled. The losers take at most so many needless steps.
# A Gram method that races against the lanes gets about a third of the time, once they have had a quarter second.
# Time is reckoned from these sizes and never measured. Its unit is what the kernel spends on one copy in one step.
_HEAD_START_WORK = 50_000_000
_GRAM_STEP_WORK, _GRAM_ENTRY_WORK = 22_000, 3
_LANES_SHARE = 2


class _Finish(NamedTuple):
    clock: float
    entrant: int
    result: Result


class _Group(Protocol):
    """The entrants that take their steps together."""

    finish: _Finish | None
    is_over: bool

    def run_to(self, clock: int, cancelled: Cancelled) -> None: ...

    def stopped(self) -> Result:
        """Return the result of the first entrant, where it stands."""


class _PackGroup:
    def __init__(self, puzzle: Puzzle, adaptive: Adaptive, entrants: Sequence[Settings], first: int) -> None:
        self._puzzle, self._entrants, self._first = puzzle, entrants, first
        self._pack = Pack(adaptive, entrants[0], np.arange(len(puzzle.givens)), names_traps=first == 0)
        self._pack.add(0, [Start(each.seed, each.offset) for each in entrants], [rates_of(each) for each in entrants])
        self._endings: list[Ending] = []
        self.finish: _Finish | None = None
        self.is_over = False

    def run_to(self, clock: int, cancelled: Cancelled) -> None:
        self._endings = self._pack.advance(clock - self._pack.clock, racing=True)
        self.is_over = bool(self._endings)
        if winner := next((ending for ending in self._endings if ending.is_solved), None):
            result = solved(self._puzzle, self._entrants[winner.number], winner.iterations, 0.0, winner.colors)
            self.finish = _Finish(winner.iterations, self._first + winner.number, result)

    def stopped(self) -> Result:
        self._endings = self._endings or self._pack.advance(0) or [self._pack.stop(0)]
        ending = self._endings[0]
        return Result(self._puzzle.name, "stopped", self._entrants[0], ending.iterations, note=ending.note)


class _RunGroup:
    """One run. It waits until the race's clock shows `delay`, and then takes a step in every `ticks` of it."""

    def __init__(self, puzzle: Puzzle, settings: Settings, entrant: int, delay: int = 0, ticks: int = 1) -> None:
        self._puzzle, self._settings, self._entrant = puzzle, settings, entrant
        self._delay, self._ticks = delay, ticks
        self._run: EngineRun | None = None
        self.finish: _Finish | None = None
        self.is_over = False

    def run_to(self, clock: int, cancelled: Cancelled) -> None:
        if clock < self._delay or cancelled():
            return
        run = self._run = self._run or EngineRun(self._puzzle, self._settings, remember=False)
        run.advance((clock - self._delay) // self._ticks - run.iteration, cancelled)
        self.is_over = run.result is not None
        if run.result and run.result.solution:
            self.finish = _Finish(self._delay + run.iteration * self._ticks, self._entrant, run.result)

    def stopped(self) -> Result:
        if self._run is None:
            return Result(self._puzzle.name, "stopped", self._settings)
        self._run.conclude(None)
        assert self._run.result is not None
        return self._run.result


class Race:
    """A race is driven as a single run is. The entrants that fit a lane come first, and share their limits.

    If none wins, the result is that of the first entrant. The race is also given up with its last entrant.
    """

    def __init__(
        self, puzzle: Puzzle, entrants: Sequence[Settings], jobs: int = 1, cancelled: Cancelled = never
    ) -> None:
        self.result: Result | None = None
        self._cancelled = cancelled
        self.iteration = 0  # The race's clock.
        in_lanes = [each for each in entrants if fits_a_lane(each)]
        _require_memory(puzzle, entrants[0], math.ceil(len(in_lanes) / LANES) or len(entrants))
        self._groups: list[_Group] = []
        self._round_steps, self._threads, delay, ticks = _PLAIN_ROUND_STEPS, 1, 0, 1
        if in_lanes:
            adaptive = formulate(puzzle, in_lanes[0], cancelled)
            assert isinstance(adaptive, Adaptive)
            for first in range(0, len(in_lanes), LANES):
                self._groups.append(_PackGroup(puzzle, adaptive, in_lanes[first : first + LANES], first))
            self._threads = min(jobs, len(self._groups))
            # Packs that wait for a thread would run far past an early winner.
            self._round_steps = adaptive.steps_in_a_call // math.ceil(len(self._groups) / self._threads) + 1
            delay, ticks = _handicap(puzzle, adaptive)
        for number, settings in enumerate(entrants[len(in_lanes) :], len(in_lanes)):
            self._groups.append(_RunGroup(puzzle, settings, number, delay, ticks))

    def advance(self, steps: float = math.inf, interrupt: Cancelled = never) -> None:
        """Go on until the race ends, its clock has gained so many steps, or `interrupt` says to pause.

        A pause comes only between two rounds, so that it cannot change the winner.
        """
        last = self.iteration + steps
        with side_by_side(self._threads) as each:
            while self.result is None and self.iteration < last:
                self.iteration = int(min(self.iteration + self._round_steps, last))
                going = [group for group in self._groups if not group.is_over]
                list(each(methodcaller("run_to", self.iteration, self._cancelled), going))
                if finishes := [group.finish for group in going if group.finish]:
                    self.result = min(finishes, key=lambda finish: (finish.clock, finish.entrant)).result
                elif self._groups[-1].is_over:
                    self.conclude(None)
                elif interrupt():
                    break

    def conclude(self, classes: None) -> None:
        """End the race here, without a winner."""
        self.result = self._groups[0].stopped()


def _require_memory(puzzle: Puzzle, settings: Settings, heats: int) -> None:
    if heats > 1:
        needed = heats * settings.policy.kind.bytes_needed(to_problem(puzzle))
        if reason := memory.shortage(settings.formulation, needed):
            raise InputError(f"{reason} That is for the whole race; take fewer starts.")


def _handicap(puzzle: Puzzle, adaptive: Adaptive) -> tuple[int, int]:
    """Return how many steps the lanes take before a Gram method's first, and then for each of its steps."""
    lanes_work = len(adaptive.plan.variable) + 1000
    gram_work = _GRAM_STEP_WORK + _GRAM_ENTRY_WORK * len(puzzle.givens) ** 2
    return _HEAD_START_WORK // lanes_work, max(round(_LANES_SHARE * gram_work / lanes_work), 1)
