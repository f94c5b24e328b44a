"""The sequence of DR iterates for one puzzle and one choice of settings."""

from typing import NamedTuple

import numpy as np

from puzzles.errors import InputError
from puzzles.problem import to_problem
from puzzles.puzzle import Puzzle
from puzzles.rules import name_conflicts
from sudokudr import dr
from sudokudr.formulations import FORMULATIONS
from sudokudr.sets.rounded import Rounded, to_digits
from sudokudr.sets.tracked import Memory
from sudokudr.settings import Settings


class Checkpoint(NamedTuple):
    """Enough to go on from an iteration exactly as the first pass did."""

    iteration: int
    iterate: dr.Array
    memory: Memory | None

    @property
    def nbytes(self) -> int:
        return self.iterate.nbytes + (self.memory.vectors.nbytes if self.memory else 0)


def objection(puzzle: Puzzle, settings: Settings) -> str:
    """Why DR cannot even start. An unsolvable puzzle is no obstacle, but an empty Ĉ1 is."""
    if puzzle.colors == 1 and len(to_problem(puzzle).edges):
        return "One color cannot color a graph that has an edge."
    return puzzle.flaw() or name_conflicts(puzzle) or FORMULATIONS[settings.formulation].objection(puzzle)


class Orbit:
    """`step` is the DR step at `iteration`. No array is ever changed in place, so they can be shared."""

    def __init__(self, puzzle: Puzzle, settings: Settings) -> None:
        if reason := objection(puzzle, settings):
            raise InputError(reason)
        self._settings = settings
        self.formulation = FORMULATIONS[settings.formulation](
            to_problem(puzzle), settings.operator, settings.projection, settings.tolerance
        )
        self._first, self._second = self.formulation.first, self.formulation.second
        if settings.digits:
            self._first, self._second = Rounded(self._first, settings.digits), Rounded(self._second, settings.digits)
        self._arrive(0, self.formulation.start(np.random.default_rng(settings.seed)))

    def advance(self) -> None:
        self._arrive(self.iteration + 1, self.step.following)

    def checkpoint(self) -> Checkpoint:
        return Checkpoint(self.iteration, self.step.iterate, self._memory)

    def restore(self, checkpoint: Checkpoint) -> None:
        if self.formulation.tracker:
            self.formulation.tracker.memory = checkpoint.memory
        self._take_step(checkpoint.iteration, checkpoint.iterate)

    def _arrive(self, iteration: int, x: dr.Array) -> None:
        for branch in self._settings.branches:
            if branch.iteration == iteration and branch.nudge:
                x = x + branch.nudge * self.formulation.start(np.random.default_rng([iteration, 1]))
        self._take_step(iteration, to_digits(x, self._settings.digits) if self._settings.digits else x)

    def _take_step(self, iteration: int, x: dr.Array) -> None:
        settings, tracker = self._settings, self.formulation.tracker
        self.iteration, self._memory = iteration, tracker.memory if tracker else None
        self.step = dr.step(
            self._first, self._second, x, settings.lam_at(iteration) if settings.branches else settings.lam
        )
