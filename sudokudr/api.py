"""The functions and the class behind the public API: thin, so that the inside stays free to change."""

import math
import operator
import os
import warnings
from collections import deque
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, Self, TypeVar

from puzzles.checking.encoding import Budget
from puzzles.checking.exact import Verdict, judge
from puzzles.errors import InputError
from puzzles.puzzle import Puzzle
from sudokudr import showing
from sudokudr.analysis.start_map import USUAL_PIXELS, USUAL_STEP, Region, StartMap, Subject, draw_map, first_region
from sudokudr.analysis.starts import USUAL_COUNT, USUAL_LIMIT, Starts, sample
from sudokudr.batch import solving
from sudokudr.batch.many import Workers
from sudokudr.batch.pools import available_cores
from sudokudr.choosing import AUTO, entrants_for, settings_for, settings_for_many
from sudokudr.dr import Array
from sudokudr.formulations import FORMULATIONS
from sudokudr.own import loading
from sudokudr.runs import run, run_file
from sudokudr.runs.frame import Frame
from sudokudr.runs.history import CURVES
from sudokudr.runs.opening import open_source
from sudokudr.runs.result import Result
from sudokudr.runs.run_id import from_run_id, to_run_id
from sudokudr.settings import RATE_SYMBOLS, Settings

T = TypeVar("T")


def load(source: str | os.PathLike[str], *, kind: str | None = None) -> Sequence[Puzzle]:
    """The puzzles of a file, a text or a name such as "nasty" or "queens:8".

    Broken entries, and doubts about a picture, become warnings. A text with several readings raises an InputError
    that names them. Then `kind` chooses one: "sudoku", "edges", "matrix", "groups", "map" or "regions".
    """
    puzzles = open_source(source, kind).puzzles
    for message in puzzles.errors:
        warnings.warn(message, stacklevel=2)
    if puzzles.is_counted():  # A long list is not read through for this.
        for sheet in puzzles.sheets():
            for misgiving in sheet.misgivings():
                warnings.warn(f"{sheet.puzzle.name}: {misgiving}", stacklevel=2)
    return puzzles


def solve(puzzle: Puzzle, *, race: int | None = None, **settings: Any) -> Result:
    """Run DR to its end. With `race`, so many seeds run side by side, and the one with the fewest steps wins.

    The keywords are formulation ("auto" unless given), operator, lam, gamma, delta, threshold, boost, seed, projection,
    max_iterations and time_limit. The formulation may be the path of a .py file that defines a `Method`.
    Unless a seed is given, `adaptive` races eight starts.
    """
    return solving.solve(puzzle, entrants_for(puzzle, race=race, **_choices(**settings)), jobs=available_cores())


def starts(puzzle: Puzzle, count: int = USUAL_COUNT, **settings: Any) -> Starts:
    """Run so many seeds, to learn how hard the puzzle is for a method. It takes the keywords of `solve`.

    Each start stops at 100,000 steps, unless `max_iterations` says otherwise.
    """
    return _last(sample(puzzle, _for_many(puzzle, settings), operator.index(count), Workers.all_threads()))


def map_starts(
    puzzle: Puzzle,
    *,
    cell: int | None = None,
    step: int = USUAL_STEP,
    radius: float | None = None,
    pixels: int = USUAL_PIXELS,
    **settings: Any,
) -> StartMap:
    """Run a square of starts around a seed's own, or around `offset`. It takes the keywords of `starts` too.

    A pixel's value is its steps to a solution, or −1; with `cell`, it is that cell's guess at `step`. Without a
    `radius`, the square is the widest that shows regions rather than noise.
    """
    chosen, subject, workers = _for_many(puzzle, settings), Subject(cell, step), Workers.all_threads()
    region = first_region(puzzle, chosen, subject, workers) if radius is None else Region(chosen.offset, radius)
    return _last(draw_map(puzzle, chosen, subject, region, operator.index(pixels), workers))


def _for_many(puzzle: Puzzle, settings: dict[str, Any]) -> Settings:
    if settings.get("max_iterations") is None:
        settings = settings | {"max_iterations": USUAL_LIMIT}
    return settings_for_many(puzzle, **_choices(**settings))


def _last(filling: Iterator[T]) -> T:
    return deque(filling, maxlen=1)[0]


def _choices(formulation: str | os.PathLike[str] | None = AUTO, **given: Any) -> dict[str, Any]:
    """The caller's keywords, with the file of a method loaded."""
    if formulation is None:
        formulation = "reduced"
    if not isinstance(formulation, str | os.PathLike):
        raise InputError(f"the formulation must be a name, or the path of a .py file with a Method, not {formulation}")
    return {"formulation": loading.load_if_file(formulation), **given}


def check(puzzle: Puzzle, *, time_limit: float = 10.0) -> Verdict:
    """How many solutions there are, by an exact method that is not DR."""
    return judge(puzzle, Budget(seconds=time_limit))


class Run:
    """A run to step through and look back on. Iterating over it yields its frames.

    It takes the keywords of `solve`, but its default is `reduced` wherever that can express the puzzle.
    """

    def __init__(self, puzzle: Puzzle, **settings: Any) -> None:
        needs_another = FORMULATIONS["reduced"].objection(puzzle) or set(RATE_SYMBOLS) & set(settings)
        settings.setdefault("formulation", AUTO if needs_another else "reduced")
        self._run = run.Run(puzzle, settings_for(puzzle, **_choices(**settings)))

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
