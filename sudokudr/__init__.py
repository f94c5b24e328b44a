"""Sudokus, Queens boards and graph colorings, solved by the Douglas–Rachford algorithm.

These names are the whole public API. Submodules, and the packages `puzzles` and `ui`, are internal.
"""

from sudokudr import startup

startup.explain_early_failures()
startup.require_our_own("puzzles")

from puzzles.boards.graph import Graph
from puzzles.boards.queens import Queens
from puzzles.boards.sudoku import Sudoku
from puzzles.checking.exact import Verdict
from puzzles.errors import InputError
from sudokudr.api.displays import add_displays
from sudokudr.api.sampling import map_starts, starts
from sudokudr.api.solving import check, load, solve
from sudokudr.api.stepping import Run, show
from sudokudr.own.method import Method, Problem
from sudokudr.parameters import Parameter
from sudokudr.runs.frame import Frame
from sudokudr.runs.result import Result
from sudokudr.version import __version__

add_displays()

__all__ = [
    "Frame",
    "Graph",
    "InputError",
    "Method",
    "Parameter",
    "Problem",
    "Queens",
    "Result",
    "Run",
    "Sudoku",
    "Verdict",
    "__version__",
    "check",
    "load",
    "map_starts",
    "show",
    "solve",
    "starts",
]
