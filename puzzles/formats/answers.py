"""Solutions as a table for a spreadsheet, in the names that the puzzle's own file uses."""

import csv
import io
from collections.abc import Iterator, Sequence
from pathlib import Path

from puzzles.boards.graph import Graph
from puzzles.errors import InputError
from puzzles.formats.syntax.tables import as_text
from puzzles.puzzle import Puzzle
from puzzles.storage import write_file


class Answers:
    """A collector of solutions. For each puzzle it keeps the first solution with the fewest colors."""

    def __init__(self, path: Path) -> None:
        if path.suffix.lower() != ".csv":
            raise InputError(f"{path.name} should end in .csv; for another format, use convert --solution")
        if not path.absolute().parent.is_dir():
            raise InputError(f"{path}: its folder does not exist")
        self._path = path
        self._solved: dict[tuple[str, Puzzle], Puzzle] = {}

    def add(self, puzzle: Puzzle, solution: Sequence[int] | None, colors: int | None = None) -> None:
        if solution is None:
            return
        solved = (puzzle.with_colors(colors) if colors else puzzle).with_givens(solution)
        known = self._solved.get((puzzle.name, puzzle))
        if known is None or solved.colors < known.colors:
            self._solved[puzzle.name, puzzle] = solved

    def write(self) -> str:
        """Write the file. If there is nothing to write, return a warning, and leave an older file as it was."""
        if not self._solved:
            return f"{self._path.name} was not written, since nothing was solved"
        text = io.StringIO()
        csv.writer(text).writerows(_rows(list(self._solved.values())))
        written = text.getvalue()
        # Excel takes a file for UTF-8 only if it starts with this mark.
        write_file(self._path, written.encode("utf-8" if written.isascii() else "utf-8-sig", errors="replace"))
        return ""


def _rows(solved: list[Puzzle]) -> Iterator[list[str]]:
    """Yield a row for each vertex. The cells of a board are its vertices."""
    are_several = len(solved) > 1
    yield ["puzzle", "vertex", "color"] if are_several else ["vertex", "color"]
    for puzzle in solved:
        for cell, color in enumerate(puzzle.givens):
            if isinstance(puzzle, Graph):
                row = [puzzle.label(cell), puzzle.color_name(color)]
            else:
                row = [_place(puzzle, cell), puzzle.symbol(color)]
            yield [as_text(field) for field in ([puzzle.name, *row] if are_several else row)]


def _place(puzzle: Puzzle, cell: int) -> str:
    if puzzle.outline is None:
        return puzzle.label(cell)
    row, column = puzzle.outline.places[cell]
    return f"r{row + 1}c{column + 1}"
