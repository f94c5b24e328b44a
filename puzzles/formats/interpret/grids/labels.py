"""The labels around a grid: 1 2 3 … above it, A B C … beside it."""

from dataclasses import replace

from puzzles.boards.grid import SYMBOLS
from puzzles.boards.sudoku import SIZES
from puzzles.formats.assembly.symbols import LETTERS
from puzzles.formats.interpret.grids.rows import Row

_BULLETS = ({"-"}, {"*"}, {"•"})


def counts_up(labels: list[str]) -> bool:
    labels = [label.upper() for label in labels]
    numbers = [str(number) for number in range(len(labels) + 1)]
    without_i = LETTERS.replace("I", "")  # Some leave it out, since it looks like 1.
    alphabets = (numbers, numbers[1:], LETTERS, without_i, SYMBOLS, "0" + SYMBOLS)
    return any(labels == list(alphabet[: len(labels)]) for alphabet in alphabets)


def without_labels(rows: list[Row]) -> list[Row]:
    """Drop the labels, but only where there are too many cells for a square, since a row may well read 1 2 3 …"""
    rows = _without_column_labels(rows)
    side = len(rows)
    if side not in SIZES or len({len(row.cells) for row in rows}) != 1:
        return rows
    first_column = [row.cells[0] for row in rows]
    ends_empty = not any(row.cells[-1] for row in rows)
    if len(rows[0].cells) == side + 1 and ends_empty:
        return rows
    if len(rows[0].cells) > side and (counts_up(first_column) or set(first_column) in _BULLETS):
        rows = [replace(row, cells=row.cells[1:]) for row in rows]
    if len(rows[0].cells) == side + 1 and counts_up([row.cells[-1] for row in rows]):
        rows = [replace(row, cells=row.cells[:-1]) for row in rows]
    return rows


def _without_column_labels(rows: list[Row]) -> list[Row]:
    labels = [cell for cell in rows[0].cells if cell]
    if not counts_up(labels) and counts_up(labels[1:]):
        labels = labels[1:]  # The corner has a word too.
    if len(labels) not in SIZES or not counts_up(labels):
        return rows
    if len(rows) == len(labels) + 2 and rows[-1].cells == rows[0].cells:
        return rows[1:-1]
    return rows[1:] if len(rows) == len(labels) + 1 else rows
