"""The public `Run`, and the function that shows one in the window."""

import math
import os
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Self

from numpy.typing import ArrayLike

from puzzles.errors import InputError
from puzzles.puzzle import Puzzle
from puzzles.storage import write_file
from sudokudr import showing
from sudokudr.api.inputs import PuzzleLike, one_puzzle
from sudokudr.api.keywords import FormulationLike, chosen, name_of
from sudokudr.auto import AUTO, settings_for
from sudokudr.dr import Array
from sudokudr.formulations import FORMULATIONS
from sudokudr.parameters import RATES
from sudokudr.runs import run, run_file
from sudokudr.runs.frame import Frame
from sudokudr.runs.history import CURVES
from sudokudr.runs.result import Result
from sudokudr.runs.run_id import from_run_id, to_run_id

if TYPE_CHECKING:
    from matplotlib.figure import Figure


class Run:
    """A run to step through and look back on. Iterating over it yields its frames, and a notebook shows its replay.

    Parameters
    ----------
    puzzle, colors
        As for `solve`.
    formulation, update, operator, lam, beta, gamma, delta, threshold, boost, parameters, projection, digits
        The method, as for `solve`. But the default is "reduced", wherever that can express the puzzle.
    seed, offset, x0, branches, max_iterations, time_limit
        The start and the limits, as for `solve`.

    Examples
    --------
    >>> import sudokudr
    >>> run = sudokudr.Run("nasty", formulation="rank")
    >>> run.step(10).shadow.shape
    (81, 81)
    """

    def __init__(
        self,
        puzzle: PuzzleLike,
        *,
        colors: int | None = None,
        formulation: FormulationLike | None = None,
        update: str | None = None,
        operator: str | None = None,
        lam: float | None = None,
        beta: float | None = None,
        gamma: float | None = None,
        delta: float | None = None,
        threshold: float | None = None,
        boost: float | None = None,
        parameters: Mapping[str, float] | None = None,
        projection: str | None = None,
        digits: int | None = None,
        seed: int | None = None,
        offset: tuple[float, float] | None = None,
        x0: ArrayLike | None = None,
        branches: Sequence[tuple[int, float | None, float]] | None = None,
        max_iterations: int | None = None,
        time_limit: float | None = None,
    ) -> None:
        formulation = None if formulation is None else name_of(formulation)
        given = one_puzzle(puzzle, colors)
        choices = chosen(locals(), given.settings)
        needs_another = FORMULATIONS["reduced"].objection(given.puzzle) or set(RATES) & set(choices)
        choices.setdefault("formulation", AUTO if needs_another else "reduced")
        self._run = run.EngineRun(given.puzzle, settings_for(given.puzzle, **choices))
        self._vertices = given.vertices

    @classmethod
    def _around(cls, inner: run.EngineRun, vertices: tuple[Hashable, ...] = ()) -> Self:
        wrapper = cls.__new__(cls)
        wrapper._run, wrapper._vertices = inner, vertices
        return wrapper

    @classmethod
    def open(cls, path: str | os.PathLike[str], *, formulation: FormulationLike | None = None) -> Self:
        """Open a saved run, with its past.

        Parameters
        ----------
        path : str or path
            A file that `save` or the window wrote.
        formulation : path or subclass of Method, optional
            A run of your own method needs that method here, since a run never loads code by itself.

        Returns
        -------
        Run
        """
        if formulation is not None:
            name_of(formulation)
        return cls._around(run_file.open_run(Path(path)))

    @classmethod
    def from_id(cls, run_id: str, *, formulation: FormulationLike | None = None) -> Self:
        """Start the run that an ID stands for.

        Parameters
        ----------
        run_id : str
            The `id` of a run, or the stamp of a figure.
        formulation : path or subclass of Method, optional
            As for `open`.

        Returns
        -------
        Run
            It stands at iteration 0.
        """
        if formulation is not None:
            name_of(formulation)
        return cls._around(run.EngineRun(*from_run_id(run_id)))

    @property
    def id(self) -> str:
        """Return the text that repeats this run. After an `x0` it only names the run, and `from_id` refuses it."""
        return to_run_id(self._run.puzzle, self._run.settings)

    @property
    def puzzle(self) -> Puzzle:
        """Return the puzzle, as it was read."""
        return self._run.puzzle

    @property
    def frame(self) -> Frame:
        """Return the newest iteration."""
        return self._run.frame

    @property
    def result(self) -> Result | None:
        """Return how the run ended, or None until it has."""
        result = self._run.result
        return result and replace(result, puzzle=self.puzzle, vertices=self._vertices)

    def step(self, count: int = 1) -> Frame:
        """Take steps, unless the run has ended.

        Parameters
        ----------
        count : int, default 1
            The most steps to take.

        Returns
        -------
        Frame
            The newest iteration.
        """
        self._run.advance(count)
        return self.frame

    def finish(self) -> Result:
        """Go on to a solution or a limit.

        Returns
        -------
        Result
        """
        self._run.advance(math.inf)
        assert self.result is not None
        return self.result

    def __iter__(self) -> Iterator[Frame]:
        yield self.frame
        while self._run.result is None:
            yield self.step()

    def frame_at(self, iteration: int) -> Frame:
        """Look back, by replaying from the nearest checkpoint.

        Parameters
        ----------
        iteration : int
            From 0 to the newest.

        Returns
        -------
        Frame
        """
        return self._run.frame_at(iteration)

    def curve(self, name: str) -> tuple[Array, Array]:
        """Get one quantity over the whole run.

        Parameters
        ----------
        name : {"error", "gap", "norm", "clashes", "flips"}
            The gap is recorded at every step, and the others are sampled.

        Returns
        -------
        iterations, values : ndarray
        """
        if name not in CURVES:
            raise InputError(f"a curve is one of {', '.join(CURVES)}, not {name!r}")
        iterations, values = self._run.history.curve(name)
        return iterations.copy(), values.copy()

    def churn(self, iteration: int | None = None) -> Array:
        """Tell how restless each vertex is.

        Parameters
        ----------
        iteration : int, optional
            The default is the newest.

        Returns
        -------
        ndarray
            For each vertex, how often its guess changed shortly before that iteration, from 0 to 1.
        """
        return self._run.history.churn(self._run.iteration if iteration is None else iteration)

    def branch(self, iteration: int, *, lam: float | None = None, nudge: float = 0.0) -> Self:
        """Make a new run that shares this one's past, and then goes its own way.

        Parameters
        ----------
        iteration : int
            Where the two part.
        lam : float, optional
            The λ from there on.
        nudge : float, default 0
            The size of the noise that is added to the iterate there, up to 1.

        Returns
        -------
        Run
        """
        return self._around(self._run.branch(iteration, lam, nudge), self._vertices)

    def figure(self, iteration: int | None = None) -> "Figure":
        """Draw the whole run for a paper: the board, the shadow and the curves, stamped with the run ID.

        Parameters
        ----------
        iteration : int, optional
            Where the board and the shadow are taken. The default is the newest.

        Returns
        -------
        matplotlib.figure.Figure
            Its `savefig` writes a vector figure as PDF or SVG.
        """
        from sudokudr.figures.whole_run import figure_of

        return figure_of(self._run, self.frame if iteration is None else self.frame_at(iteration))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the run with its past, for `open` and for the window.

        Parameters
        ----------
        path : str or path
            By custom it ends in ".drrun".
        """
        run_file.save_run(self._run, Path(path))

    def save_replay(self, path: str | os.PathLike[str]) -> None:
        """Write the replay page, which any browser shows without a network.

        Parameters
        ----------
        path : str or path
            It must end in ".html".
        """
        from sudokudr.figures import replay

        write_file(replay.checked_path(path), replay.page_of(self._run))

    def __repr__(self) -> str:
        from sudokudr.figures import captions

        return f"<Run of {captions.title_of(self.puzzle)}; {captions.outcome_of(self._run)}>"

    def _repr_html_(self) -> str:
        from sudokudr.figures import display

        return display.run_as_html(self._run)


def show(puzzle_or_run: PuzzleLike | Run, *, colors: int | None = None, block: bool | None = None) -> None:
    """Open the window on a puzzle, or on a copy of a run with its past.

    Parameters
    ----------
    puzzle_or_run : Run, or whatever `solve` takes
        What to show.
    colors : int, optional
        As for `solve`.
    block : bool, optional
        Whether to wait until the window is closed. By default a script waits, and a prompt or a notebook does not.
    """
    shown: Puzzle | run.EngineRun
    if isinstance(puzzle_or_run, Run):
        if colors not in (None, puzzle_or_run.puzzle.colors):
            raise InputError("a run keeps its colors; to show its puzzle with others, pass run.puzzle")
        shown = puzzle_or_run._run
    else:
        given = one_puzzle(puzzle_or_run, colors)
        shown = given.run or (run.EngineRun(given.puzzle, given.settings) if given.settings else given.puzzle)
    showing.open_window(shown, not showing.is_interactive() if block is None else block)
