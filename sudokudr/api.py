"""The functions and the class behind the public API: thin, so that the inside stays free to change."""

import math
import os
import warnings
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, Self

from puzzles.checking.encoding import Budget
from puzzles.checking.exact import Verdict, judge
from puzzles.errors import InputError
from puzzles.puzzle import Puzzle
from sudokudr import showing
from sudokudr.batch import solving
from sudokudr.choosing import AUTO, settings_for
from sudokudr.dr import Array
from sudokudr.formulations import FORMULATIONS
from sudokudr.own import loading
from sudokudr.runs import run, run_file
from sudokudr.runs.frame import Frame
from sudokudr.runs.history import CURVES
from sudokudr.runs.opening import open_source
from sudokudr.runs.result import Result
from sudokudr.runs.run_id import from_run_id, to_run_id
from sudokudr.settings import Settings


def load(source: str | os.PathLike[str]) -> Sequence[Puzzle]:
    """The puzzles of a file, a text or a name such as "nasty" or "queens:8".

    Broken entries, and doubts about a picture, become warnings.
    """
    puzzles = open_source(source).puzzles
    for message in puzzles.errors:
        warnings.warn(message, stacklevel=2)
    if puzzles.is_counted():  # A long list is not read through for this.
        for sheet in puzzles.sheets():
            for misgiving in sheet.misgivings():
                warnings.warn(f"{sheet.puzzle.name}: {misgiving}", stacklevel=2)
    return puzzles


def solve(puzzle: Puzzle, **settings: Any) -> Result:
    """Run DR to its end.

    The keywords are formulation ("auto" unless given), operator, lam, gamma, delta, seed, projection, max_iterations
    and time_limit. The formulation may be the path of a .py file that defines a `Method`.
    """
    return solving.solve(puzzle, _settings(puzzle, **settings))


def _settings(puzzle: Puzzle, formulation: str | os.PathLike[str] | None = AUTO, **given: Any) -> Settings:
    if formulation is None:
        formulation = "reduced"
    if not isinstance(formulation, str | os.PathLike):
        raise InputError(f"the formulation must be a name, or the path of a .py file with a Method, not {formulation}")
    return settings_for(puzzle, loading.load_if_file(formulation), **given)


def check(puzzle: Puzzle, *, time_limit: float = 10.0) -> Verdict:
    """How many solutions there are, by an exact method that is not DR."""
    return judge(puzzle, Budget(seconds=time_limit))


class Run:
    """A run to step through and look back on. Iterating over it yields its frames.

    It takes the keywords of `solve`, but its default is `reduced` wherever that can express the puzzle.
    """

    def __init__(self, puzzle: Puzzle, **settings: Any) -> None:
        needs_another = FORMULATIONS["reduced"].objection(puzzle) or {"gamma", "delta"} & set(settings)
        settings.setdefault("formulation", AUTO if needs_another else "reduced")
        self._run = run.Run(puzzle, _settings(puzzle, **settings))

    @classmethod
    def _around(cls, inner: run.Run) -> Self:
        wrapper = cls.__new__(cls)
        wrapper._run = inner
        return wrapper

    @classmethod
    def open(cls, path: str | os.PathLike[str], *, formulation: str | os.PathLike[str] | None = None) -> Self:
        """A run of a user's method needs that file as `formulation`, since a run never loads code by itself."""
        if formulation is not None:
            loading.load(formulation)
        return cls._around(run_file.open_run(Path(path)))

    @classmethod
    def from_id(cls, run_id: str, *, formulation: str | os.PathLike[str] | None = None) -> Self:
        """`formulation` is as for `open`."""
        if formulation is not None:
            loading.load(formulation)
        return cls._around(run.Run(*from_run_id(run_id)))

    @property
    def id(self) -> str:
        return to_run_id(self._run.puzzle, self._run.settings)

    @property
    def puzzle(self) -> Puzzle:
        return self._run.puzzle

    @property
    def frame(self) -> Frame:
        """The newest iteration."""
        return self._run.frame

    @property
    def result(self) -> Result | None:
        """None until the run has ended."""
        return self._run.result

    def step(self, count: int = 1) -> Frame:
        self._run.advance(count)
        return self.frame

    def finish(self) -> Result:
        self._run.advance(math.inf)
        assert self._run.result is not None
        return self._run.result

    def __iter__(self) -> Iterator[Frame]:
        yield self.frame
        while self.result is None:
            yield self.step()

    def frame_at(self, iteration: int) -> Frame:
        return self._run.frame_at(iteration)

    def curve(self, name: str) -> tuple[Array, Array]:
        """The iterations and values of "error", "gap", "norm", "clashes" or "flips"."""
        if name not in CURVES:
            raise InputError(f"a curve is one of {', '.join(CURVES)}, not {name!r}")
        iterations, values = self._run.history.curve(name)
        return iterations.copy(), values.copy()

    def churn(self, iteration: int | None = None) -> Array:
        """For each vertex, how often its guess changed shortly before this iteration, from 0 to 1."""
        return self._run.history.churn(self._run.iteration if iteration is None else iteration)

    def branch(self, iteration: int, *, lam: float | None = None, nudge: float = 0.0) -> Self:
        """A new run that shares the past up to `iteration`, then has another λ or noise of size `nudge` added."""
        return self._around(self._run.branch(iteration, lam, nudge))

    def save(self, path: str | os.PathLike[str]) -> None:
        run_file.save_run(self._run, Path(path))


def show(puzzle_or_run: Puzzle | Run, *, block: bool | None = None) -> None:
    """Open the window on a puzzle, or on a copy of a run with its past.

    In a script it returns once the window is closed, and at a prompt once it is open. `block` overrides that.
    """
    if not isinstance(puzzle_or_run, Puzzle | Run):
        kind = type(puzzle_or_run).__name__
        raise InputError(f'show takes one puzzle, such as load("nasty")[0], or a Run, not a {kind}')
    shown = puzzle_or_run._run if isinstance(puzzle_or_run, Run) else puzzle_or_run
    showing.open_window(shown, not showing.is_interactive() if block is None else block)
