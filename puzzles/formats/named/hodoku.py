"""A line of a HoDoKu library, `:technique:candidates:grid:…`. In the grid, +5 is placed, not given."""

import re

from puzzles.formats.assembly.entries import CellTable, Entry, broken

_LINE = re.compile(r"""[\s"']*+:\d{4}[^:]*+:[^:]*+:([^:]*+):""")


def read_line(line: str, number: int) -> Entry | None:
    match = _LINE.match(line)
    if not match:
        return None
    cells = re.findall(r"\+[1-9]|\S", match[1])
    if len(cells) != 81:
        return broken(number, f"{len(cells)} cells, but a HoDoKu grid has 81")
    givens = CellTable(["." if len(cell) == 2 else cell for cell in cells], [number], "puzzle")
    if "+" not in match[1]:
        return Entry(number, [givens])
    placed = CellTable([cell[-1] for cell in cells], [number], "progress")
    return Entry(number, [givens, placed], notes=["Digits marked + were read as your entries, not as givens"])
