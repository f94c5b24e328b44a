"""A consecutive puzzle, whose bars stand between all the neighbors that differ by 1."""

from puzzles.boards.outline import square_outline
from puzzles.boards.sudoku import Sudoku
from puzzles.errors import InputError
from puzzles.formats.assembly.entries import CellTable
from puzzles.puzzle import square_name
from puzzles.rules import Rule
from puzzles.rules.all_given import NonConsecutive
from puzzles.rules.difference import Difference

_BARS = {1: (0, 1), 2: (1, 0), 4: (0, -1), 8: (-1, 0)}  # A cell's number is the sum of those of its bars.
_ALL_BARS = sum(_BARS)
_AGREEING_BARS = 0.8  # The share that both sides show. A misprint then gets its message.


def is_map_of_bars(table: CellTable) -> bool:
    if not all(word.isdecimal() and int(word) <= _ALL_BARS for word in table.cells):
        return False
    marked = _marked(table)
    agreeing = set(marked) & {(neighbor, cell) for cell, neighbor in marked}
    return bool(marked) and len(agreeing) >= _AGREEING_BARS * len(marked)


def _marked(table: CellTable) -> list[tuple[int, int | None]]:
    outline = square_outline(table.side)
    return [
        (cell, outline.moved(cell, *direction))
        for cell, word in enumerate(table.cells)
        for bit, direction in _BARS.items()
        if int(word) & bit
    ]


def bars_in(table: CellTable) -> list[tuple[int, int]]:
    """Return each bar as a cell and its neighbor."""
    bars = []
    for cell, neighbor in _marked(table):
        if neighbor is None:
            raise InputError(f"{square_name(cell, table.side)} has a bar at the edge of the grid")
        bars.append((cell, neighbor))
    return bars


def consecutive(givens: tuple[int, ...], bars: list[tuple[int, int]]) -> Sudoku:
    """Make a consecutive puzzle, without boxes and with every bar shown. Each bar is listed from both its sides."""
    board = Sudoku(givens, no_boxes=True)
    for cell, neighbor in bars:
        if (neighbor, cell) not in bars:
            raise InputError(
                f"{board.cell_name(cell)} has a bar that its neighbor at {board.cell_name(neighbor)} lacks"
            )
    rules: list[Rule] = [Difference(bar) for bar in sorted(bars) if bar[0] < bar[1]]
    return board.with_rules([*rules, NonConsecutive()])
