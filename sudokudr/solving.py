"""Solving one puzzle from one start, without keeping a history."""

from collections.abc import Callable
from functools import lru_cache

from puzzles.errors import InputError
from puzzles.exact import quick_refutation
from puzzles.puzzle import Puzzle
from sudokudr.formulations import FORMULATIONS
from sudokudr.result import Result
from sudokudr.run import Run
from sudokudr.settings import Settings

_refutation = lru_cache(maxsize=8)(quick_refutation)


def run_to_end(puzzle: Puzzle, settings: Settings, interrupt: Callable[[], bool] = bool) -> Result:
    run = Run(puzzle, settings, remember=False)
    run.advance(interrupt=interrupt)
    return run.result or Result(puzzle.name, "stopped", settings, run.iteration, run.seconds)


def solve_unless_refuted(puzzle: Puzzle, settings: Settings, interrupt: Callable[[], bool] = bool) -> Result:
    """The exact checker may call the run off. It passes nothing on to DR."""
    if reason := puzzle.flaw() or FORMULATIONS[settings.formulation].objection(puzzle):
        raise InputError(reason)
    if reason := _refutation(puzzle):
        return Result(puzzle.name, "unsolvable", settings, note=reason)
    return run_to_end(puzzle, settings, interrupt)
