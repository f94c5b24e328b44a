"""The commonest file of all: a 9×9 Sudoku on each line, and nothing else."""

import re

from puzzles.boards.sudoku import Sudoku
from puzzles.collection import Collection, Sheet
from puzzles.formats.syntax.text import Text

_LINE = re.compile(r"[1-9.]{81}|[0-9]{81}")
_FEWEST_BLANKS = 10  # With fewer, a line may be a solution or a map of regions.


def read(text: Text) -> Collection | None:
    """Read a Sudoku from each line, or return None if any line needs a closer look."""
    sheets = []
    for _, line in text.lines:
        if not _LINE.fullmatch(line):
            return None
        givens = tuple(map(int, line.replace(".", "0")))
        if givens.count(0) < _FEWEST_BLANKS or _repeats_in_a_row(givens):
            return None
        sheets.append(Sheet(Sudoku(givens)))
    return Collection(sheets)


def _repeats_in_a_row(givens: tuple[int, ...]) -> bool:
    placed = [(cell // 9, digit) for cell, digit in enumerate(givens) if digit]
    return len(set(placed)) < len(placed)
