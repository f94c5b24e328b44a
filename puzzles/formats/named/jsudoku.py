"""JSudoku's killer string, `3x3::k:5632:…`. Each cell has 256 times its cage's sum, plus the cage's number."""

import re

from puzzles.boards.boxes import box_regions
from puzzles.boards.sudoku import Sudoku
from puzzles.errors import InputError, quoted
from puzzles.rules.cage import Cage

_START = re.compile(r"(?<![\w.])([2-5])x([2-5]):(d?):k:([^\s\[<]*)")


def sudoku_of(line: str) -> Sudoku | None:
    match = _START.search(line)
    if not match:
        return None
    height, width = int(match[1]), int(match[2])
    cells = (height * width) ** 2
    words = match[4].rstrip(":\"',.").split(":")
    if stray := next((word for word in words if not re.fullmatch("[0-9]{1,6}", word)), None):
        raise InputError(f"{quoted(stray)} is no number of a JSudoku string")
    if len(words) != cells or "" in words:
        raise InputError(f"this JSudoku string has {sum(map(bool, words))} numbers, not one for each of {cells} cells")
    cages: dict[int, list[int]] = {}
    for cell, word in enumerate(words):
        cages.setdefault(int(word), []).append(cell)
    rules = tuple(Cage(tuple(area), number // 256) for number, area in cages.items() if number >= 256)
    return Sudoku((0,) * cells, diagonal=bool(match[3]), regions=box_regions(height, width), rules=rules)
