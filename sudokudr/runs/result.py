"""How a run ended."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

import numpy as np

from puzzles.boards.graph import Graph
from puzzles.problem import Indices
from puzzles.puzzle import Puzzle
from puzzles.rules import is_solution
from sudokudr.dr import Array
from sudokudr.parameters import RATES
from sudokudr.runs.decoding import decode
from sudokudr.settings import Settings


@dataclass(frozen=True)
class Result:
    """How a run ended. A notebook shows it with its board.

    Attributes
    ----------
    name : str
        The puzzle's.
    status : {"solved", "unsolvable", "stopped"}
        "stopped" means that a limit was reached, and says nothing of whether a solution exists.
    iterations : int
    seconds : float
    solution : tuple of int, or None
        A color 1…m for each vertex. It has passed a check that knows nothing of the method.
    classes, sigma : tuple of int, or None
        The color classes as the method found them. Class k became the color ``sigma[k - 1]``.
    note : str
        Why it is unsolvable, where the run was trapped, or that the solution is one of several.
    """

    name: str
    status: Literal["solved", "unsolvable", "stopped"]
    settings: Settings
    iterations: int = 0
    seconds: float = 0.0
    solution: tuple[int, ...] | None = None
    classes: tuple[int, ...] | None = None
    sigma: tuple[int, ...] | None = None
    note: str = ""
    # Only the public functions set these two, so that a batch's workers send no puzzle back.
    puzzle: Puzzle | None = field(default=None, compare=False, repr=False)
    vertices: tuple[Hashable, ...] = field(default=(), compare=False, repr=False)  # As the caller names them.

    @property
    def coloring(self) -> dict[Any, int] | None:
        """Map each vertex, by the caller's own name, or each (row, column) to its color. This is None if unsolved."""
        if self.solution is None or self.puzzle is None:
            return None
        return dict(zip(_names_of_vertices(self.puzzle, self.vertices), self.solution, strict=True))

    @property
    def grid(self) -> Array | None:
        """Return the solved board as rows and columns, with 0 where it has no cell.

        It is None if unsolved or a graph.
        """
        outline = self.puzzle.outline if self.puzzle else None
        if self.solution is None or outline is None:
            return None
        grid = np.zeros((outline.rows, outline.columns), int)
        grid[tuple(np.transpose(outline.places))] = self.solution
        return grid

    @property
    def formulation(self) -> str:
        """Return the formulation that ran, also where `auto` chose it."""
        return self.settings.formulation

    @property
    def update(self) -> str:
        """Return the update rule: "dr", "ap", "raar", "dm", or "own" for a method's own step."""
        return self.settings.update

    @property
    def seed(self) -> int | None:
        """Return the seed of the start that ran or won the race, or None if the start was an `x0`."""
        return None if self.settings.x0 else self.settings.seed

    @property
    def keywords(self) -> dict[str, Any]:
        """Return the keywords with which `Run` or `solve` repeats this very run. In a race, they are the winner's."""
        return self.settings.to_data()

    def in_words(self) -> str:
        steps = f"{self.iterations:,} iteration{'' if self.iterations == 1 else 's'}"
        endings = {
            "solved": f"Solved in {steps}, and checked.",
            "stopped": f"Stopped unsolved after {steps}.",
            "unsolvable": "The exact checker found it unsolvable.",
        }
        return f"{endings[self.status]} {self.note}".strip()


def _names_of_vertices(puzzle: Puzzle, given: Sequence[Hashable]) -> Sequence[Hashable]:
    """Return the keys of a coloring. Where two vertices share a name, all go by their numbers, so none is lost."""
    if puzzle.outline:
        return puzzle.outline.places
    names = given or (puzzle.labels if isinstance(puzzle, Graph) else ())
    return names if len(set(names)) == len(puzzle.givens) else range(len(puzzle.givens))


def solved(puzzle: Puzzle, settings: Settings, iterations: int, seconds: float, classes: Indices) -> Result:
    """Return the result of a run whose shadow has these classes, once they have passed the independent check."""
    # Where rules tell the colors apart, DR has found the colors themselves, and σ only says which class has which.
    known_colors = classes.tolist() if puzzle.demands() else puzzle.givens
    decoding = decode(classes.tolist(), known_colors, puzzle.colors)
    solution = decoding.coloring
    if not is_solution(puzzle, solution):
        raise AssertionError("DR's coloring failed the independent check")
    return Result(puzzle.name, "solved", settings, iterations, seconds, solution, decoding.classes, decoding.sigma)


def as_json(result: Result) -> dict[str, Any]:
    return {
        "name": result.name,
        "status": result.status,
        "solution": result.solution,
        "iterations": result.iterations,
        "seconds": round(result.seconds, 6),
        **settings_as_json(result.settings),
        "note": result.note,
    }


def settings_as_json(settings: Settings) -> dict[str, Any]:
    return {
        "seed": None if settings.x0 else settings.seed,
        "formulation": settings.formulation,
        "update": settings.update,
        "operator": settings.operator,
        "lambda": settings.lam,
        "projection": settings.projection,
        **({} if settings.beta is None else {"beta": settings.beta}),
        **{name: rate for name, rate in settings.rates.items() if name in RATES},
        **({"parameters": dict(settings.parameters)} if settings.parameters else {}),
    }
