"""How a run ended."""

from dataclasses import dataclass
from typing import Any, Literal

from puzzles.problem import Indices
from puzzles.puzzle import Puzzle
from puzzles.rules import is_solution
from sudokudr.runs.decoding import decode
from sudokudr.settings import Settings


@dataclass(frozen=True)
class Result:
    """`stopped` means that a limit was reached, and says nothing of whether a solution exists.

    `solution` has a color 1…m for each vertex, and has passed a check that knows nothing of DR.
    `classes` are the color classes as DR found them; class k became the color `sigma[k − 1]`.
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

    @property
    def formulation(self) -> str:
        """The one that ran, also where `auto` chose it."""
        return self.settings.formulation

    @property
    def seed(self) -> int:
        """That of the start which ran, or which won the race."""
        return self.settings.seed

    @property
    def keywords(self) -> dict[str, Any]:
        """Those with which `Run` or `solve` repeats this very run. In a race, they are the winner's."""
        return self.settings.to_data()


def solved(puzzle: Puzzle, settings: Settings, iterations: int, seconds: float, classes: Indices) -> Result:
    """The result of a run whose shadow has these classes, once they have passed the independent check."""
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
        "seed": settings.seed,
        "formulation": settings.formulation,
        "operator": settings.operator,
        "lambda": settings.lam,
        "projection": settings.projection,
        **settings.rates,
    }
