"""What entering, erasing and drawing do to the desk, in each mode."""

from dataclasses import replace
from typing import TypeVar, cast

from puzzles.boards.sudoku import Sudoku
from puzzles.collection import Sheet
from puzzles.puzzle import Puzzle
from ui.window.models.focus import Mode
from ui.window.models.workspace import Workspace

T = TypeVar("T")


def modes_of(puzzle: Puzzle) -> set[Mode]:
    editable = puzzle.editable()
    modes: set[Mode] = {"givens", "entries"}
    if "digits" in editable:
        modes.add("marks")
    if "regions" in editable or "edges" in editable:
        modes.add("shape")
    if "rules" in editable:
        modes.add("rules")
    return modes


def with_cell(values: tuple[T, ...], cell: int, value: T) -> tuple[T, ...]:
    return (*values[:cell], value, *values[cell + 1 :])


def enter(workspace: Workspace, cell: int, color: int, as_mark: bool = False) -> None:
    """Color 0 erases."""
    desk = workspace.desk
    mode = workspace.focus.mode
    puzzle = desk.puzzle
    if mode == "shape" and "regions" in puzzle.editable():
        jigsaw = cast(Sudoku, puzzle)
        if color:
            desk.reshape(jigsaw.with_regions(with_cell(jigsaw.region_map(), cell, color - 1)))
    elif mode in ("givens", "shape", "rules"):
        if puzzle.givens[cell] != color:
            desk.reshape(_with_given(puzzle, cell, color))
    elif puzzle.givens[cell]:
        workspace.notices.say("That is a given. To change it, choose Givens first.")
    else:
        workspace.session.reset()  # DR's guesses would hide the entry.
        desk.commit(_with_work(desk.sheet, cell, color, as_mark or mode == "marks"))


def _with_given(puzzle: Puzzle, cell: int, color: int) -> Puzzle:
    return as_edited(puzzle.with_givens(with_cell(puzzle.givens, cell, color)))


def as_edited(puzzle: Puzzle) -> Puzzle:
    is_marked = puzzle.name.endswith(("(edited)", "My puzzle"))
    return puzzle if is_marked else puzzle.with_name(f"{puzzle.name} (edited)")


def _with_work(sheet: Sheet, cell: int, color: int, as_mark: bool) -> Sheet:
    """A mark is switched on or off. Erasing takes the entry first, and the marks the next time."""
    if color and as_mark:
        marks = sheet.marks[cell].symmetric_difference({color})
        return replace(sheet, entries=with_cell(sheet.entries, cell, 0), marks=with_cell(sheet.marks, cell, marks))
    if color or sheet.entries[cell]:
        return replace(sheet, entries=with_cell(sheet.entries, cell, color))
    return replace(sheet, marks=with_cell(sheet.marks, cell, frozenset()))
