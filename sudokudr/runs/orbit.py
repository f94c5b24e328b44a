"""The orbit of an update rule: the sequence of iterates for one puzzle and one choice of settings."""

import numpy as np

from puzzles.cancelling import Cancelled, never, stop_if
from puzzles.errors import InputError
from puzzles.problem import to_problem
from puzzles.puzzle import Puzzle
from puzzles.rules import name_conflicts
from sudokudr import memory
from sudokudr.formulations.base import Formulation
from sudokudr.runs.position import Checkpoint, OrbitPosition, Stretch
from sudokudr.runs.start_plane import plane_through
from sudokudr.settings import Settings


def objection(puzzle: Puzzle, settings: Settings) -> str:
    """Say why DR cannot even start. An unsolvable puzzle is no obstacle, but an empty Ĉ1 is."""
    if puzzle.colors == 1 and len(to_problem(puzzle).edges):
        return "One color cannot color a graph that has an edge."
    return puzzle.flaw() or name_conflicts(puzzle) or settings.policy.kind.objection(puzzle)


def formulate(puzzle: Puzzle, settings: Settings, cancelled: Cancelled = never) -> Formulation:
    """Return the puzzle's sets, ready for a first step. This raises InputError if DR cannot start."""
    kind, problem = settings.policy.kind, to_problem(puzzle)
    if reason := objection(puzzle, settings) or memory.shortage(settings.formulation, kind.bytes_needed(problem)):
        raise InputError(reason)
    stop_if(cancelled)
    formulation = kind(problem, settings.operator, settings.projection, settings.tolerance)
    formulation.update = settings.policy.update
    formulation.prepare(settings.digits, settings.rates, cancelled)
    stop_if(cancelled)
    return formulation


class Orbit:
    """An orbit stands at one `position`. No array is changed in place, so frames and checkpoints can share them."""

    def __init__(self, puzzle: Puzzle, settings: Settings, cancelled: Cancelled = never) -> None:
        self._settings = settings
        self.formulation = formulate(puzzle, settings, cancelled)
        if settings.x0:
            x = self.formulation.start_at(settings.x0.array)
        elif any(settings.offset):
            [x] = plane_through(settings.seed, self.formulation.start).at([settings.offset])
            self.formulation.start(np.random.default_rng(settings.seed))  # A method's first state is that of the seed.
        else:
            x = self.formulation.start(np.random.default_rng(settings.seed))
        self.position = self._arrive(Checkpoint(0, x, self.formulation.state_for(x, {})))

    @property
    def iteration(self) -> int:
        return self.position.checkpoint.iteration

    def advance(self, most: int = 1) -> Stretch:
        """Take at least one step and at most `most`. How the steps are batched never changes the orbit."""
        ahead = [branch.iteration for branch in self._settings.branches if branch.iteration > self.iteration]
        if ahead:
            most = min(most, min(ahead) - self.iteration)
        stretch = self.formulation.advance(self.position, most)
        self.position = stretch.end
        if self.iteration in ahead:
            self.position = self._arrive(self.position.checkpoint)
            return Stretch(self.position, [*stretch.gaps[:-1], self.position.gap], stretch.fingerprints)
        return stretch

    def restore(self, checkpoint: Checkpoint) -> None:
        self.position = self.formulation.arrive(checkpoint, self._settings.relaxation_at(checkpoint.iteration))

    def _arrive(self, checkpoint: Checkpoint) -> OrbitPosition:
        """Go to a checkpoint, with the nudge and the λ of any branch that starts there."""
        iteration, x, state = checkpoint
        for branch in self._settings.branches:
            if branch.iteration == iteration and branch.nudge:
                x = x + branch.nudge * self.formulation.start(np.random.default_rng([iteration, 1]))
                state = self.formulation.state_for(x, state)
        return self.formulation.arrive(Checkpoint(iteration, x, state), self._settings.relaxation_at(iteration))
