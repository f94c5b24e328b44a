"""Letting puzzles and results show themselves in a notebook.

Their classes lie below the figures and cannot import them, so they get their method here. The figures are imported
only when something is shown.
"""

from puzzles.puzzle import Puzzle
from sudokudr.runs.result import Result


def _as_html(shown: Puzzle | Result) -> str:
    from sudokudr.figures import display

    return display.puzzle_as_html(shown) if isinstance(shown, Puzzle) else display.result_as_html(shown)


def add_displays() -> None:
    for kind in (Puzzle, Result):
        kind._repr_html_ = _as_html  # type: ignore[union-attr]
