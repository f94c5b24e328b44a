"""What entering, erasing and drawing do to the desk, in each mode."""

from dataclasses import replace
from typing import TypeVar

from puzzles.graph import Graph
from puzzles.puzzle import Puzzle
from puzzles.sudoku import Sudoku
from ui.window.workspace import Workspace

T = TypeVar("T")
EDITABLE_VERTICES = 60


def can_shape(puzzle: Puzzle) -> bool:
    return isinstance(puzzle, Sudoku) or (isinstance(puzzle, Graph) and puzzle.vertices <= EDITABLE_VERTICES)


def _with(values: tuple[T, ...], cell: int, value: T) -> tuple[T, ...]:
    return (*values[:cell], value, *values[cell + 1 :])


def enter(workspace: Workspace, cell: int, color: int, as_mark: bool = False) -> None:
    """Color 0 erases."""
    desk, mode = workspace.desk, workspace.focus.mode
    sheet, puzzle = desk.sheet, desk.puzzle
    if mode == "shape" and isinstance(puzzle, Sudoku):
        if color:
            desk.reshape(replace(puzzle, regions=_with(puzzle.region_map(), cell, color - 1)))
    elif mode in ("givens", "shape"):
        if puzzle.givens[cell] != color:
            name = puzzle.name if puzzle.name.endswith(("(edited)", "My puzzle")) else f"{puzzle.name} (edited)"
            desk.reshape(puzzle.with_givens(_with(puzzle.givens, cell, color)).with_name(name))
    elif puzzle.givens[cell]:
        workspace.notices.say("That is a given. To change it, choose Givens first.")
    else:
        workspace.session.reset()  # DR's guesses would hide the entry.
        if color and (as_mark or mode == "marks"):
            desk.commit(
                replace(
                    sheet,
                    entries=_with(sheet.entries, cell, 0),
                    marks=_with(sheet.marks, cell, sheet.marks[cell] ^ {color}),
                )
            )
        elif color or sheet.entries[cell]:
            desk.commit(replace(sheet, entries=_with(sheet.entries, cell, color)))
        else:
            desk.commit(replace(sheet, marks=_with(sheet.marks, cell, frozenset())))
