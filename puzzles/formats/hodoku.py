"""A line of a HoDoKu library, `:technique:candidates:grid:…`. In the grid, +5 is placed, not given."""

import re

from puzzles.collection import Sheet
from puzzles.errors import InputError
from puzzles.formats.cells import to_sudoku


def read_line(line: str, number: int) -> Sheet | None:
    match = re.match(r"""[\s"']*:\d{4}[^:]*:[^:]*:([^:]*):""", line)
    if not match:
        return None
    cells = re.findall(r"\+[1-9]|\S", match[1])
    if len(cells) != 81:
        raise InputError(f"line {number}: {len(cells)} cells, but a HoDoKu grid has 81")
    placed = tuple(int(cell[1]) if len(cell) == 2 else 0 for cell in cells)
    return Sheet(to_sudoku(["." if len(cell) == 2 else cell for cell in cells], [number]), placed)
