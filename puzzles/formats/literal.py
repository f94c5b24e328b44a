"""A list of rows, or of all cells, as JSON, Python or NumPy prints it."""

import re
from math import isqrt

from puzzles.collection import Collection, Sheet
from puzzles.errors import InputError
from puzzles.formats.cells import is_cell, to_sudoku
from puzzles.formats.text import Text
from puzzles.sudoku import CELL_COUNTS, SIZES, SIZES_IN_WORDS

_INNERMOST = re.compile(r"\[([^\[\]]*)\]")
_ITEM = re.compile(r""""[^"]*"|'[^']*'|[^\s,]+""")
_NOTHING = {"none", "null", "nan", ""}


def read(text: Text) -> Collection | None:
    lists = [(match, _cells(match[1])) for match in _INNERMOST.finditer(text.clean)]
    rows = [(match, cells) for match, cells in lists if len(cells) > 2 and 2 * sum(map(is_cell, cells)) > len(cells)]
    if len(rows) < 2 and not any(len(cells) >= 16 for _, cells in rows):
        return None
    # Lists with no comma or bracket between them are rows of one grid; "]]" or a word ends the grid.
    grids: list[list[tuple[int, list[str]]]] = []
    end, line = 0, text.first_line
    for match, cells in rows:
        between = text.clean[end : match.start()]
        line += between.count("\n")
        if not grids or re.search(r'[\]\w"]', re.sub(r"#.*", "", between)):
            grids.append([])
        grids[-1].append((line, cells))
        end, line = match.end(), line + match[0].count("\n")
    found = Collection()
    for grid in grids:
        flat = all(len(cells) in CELL_COUNTS for _, cells in grid) and (len(grid), len(grid[0][1])) != (16, 16)
        for part in [[row] for row in grid] if flat and len(grid[0][1]) > 16 else [grid]:
            try:
                found.add(_sheet(part))
            except InputError as error:
                found.errors.append(str(error))
    return _without_solution(found, text)


def _cells(inside: str) -> list[str]:
    items = [item.strip("\"' ") for item in _ITEM.findall(re.sub(r"np\.\w+\((\d+)\)", r"\1", inside))]
    if len(items) in SIZES and all(len(item) == len(items) for item in items):
        return list("".join(items))
    return ["." if item.lower() in _NOTHING else re.sub(r"^(\d+)\.0*$", r"\1", item) for item in items]


def _sheet(rows: list[tuple[int, list[str]]]) -> Sheet:
    tokens, first = [cell for _, cells in rows for cell in cells], rows[0][0]
    if len(rows) == 1:
        if len(tokens) not in CELL_COUNTS:
            raise InputError(f"line {first}: a list of {len(tokens)} cells, but a 9×9 Sudoku has 81")
    elif len(rows) not in SIZES:
        raise InputError(f"line {first}: a list of {len(rows)} rows, but a side must be {SIZES_IN_WORDS}")
    else:
        for index, (line, cells) in enumerate(rows, 1):
            if len(cells) != len(rows):
                raise InputError(f"line {line}: row {index} has {len(cells)} cells, but there are {len(rows)} rows")
    return Sheet(to_sudoku(tokens, [line for line, _ in rows][: isqrt(len(tokens))]))


def _without_solution(found: Collection, text: Text) -> Collection:
    """{"puzzle": […], "solution": […]} is one puzzle."""
    open_ones = [sheet for sheet in found.sheets() if not all(sheet.puzzle.givens)]
    if "solution" not in text.clean.lower() or len(open_ones) in (0, len(found)):
        return found
    kept = Collection(open_ones, ["Full grids were taken for solutions, not for puzzles"])
    kept.errors = found.errors
    return kept
