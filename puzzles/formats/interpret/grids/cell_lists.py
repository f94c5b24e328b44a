"""A Sudoku as a list of its cells: row, column and value."""

import re
from typing import NamedTuple

from puzzles.boards.boxes import box_regions
from puzzles.boards.sudoku import SIZES
from puzzles.collection import Collection
from puzzles.errors import InputError, quoted
from puzzles.formats.assembly import shapes
from puzzles.formats.assembly.entries import CellTable, Entry, Remark
from puzzles.formats.assembly.pairing import assemble
from puzzles.formats.candidate import CandidateReading
from puzzles.formats.syntax.text import Text, is_comment, is_number
from puzzles.puzzle import square_name

ROW_NAMES = ("row", "r", "y", "i")
COLUMN_NAMES = ("col", "column", "c", "x", "j")
VALUE_NAMES = ("value", "val", "v", "digit", "number", "num", "clue", "given")
_FEWEST_CLUES = 17  # No 9×9 with fewer has one solution.


class Clue(NamedTuple):
    row: int
    column: int
    value: str
    line: int


def table_of(clues: list[Clue]) -> CellTable:
    """Make the smallest table that holds the clues. Rows and columns count from 0 if any is 0."""
    places = [place for clue in clues for place in clue[:2]]
    first = min(1, *places)
    values = sorted(int(clue.value) for clue in clues if is_number(clue.value))
    needed = max([max(places) + 1 - first, *values[:-1]])  # The highest value alone may be a misprint.
    side = next((side for side in SIZES if side >= needed and side != 8), 0) if len(clues) != 64 else 8
    if not side or needed > side:
        raise InputError(f"line {clues[0].line}: these cells would need a side of {needed}")
    beyond = [clue for clue in clues if max(clue.row, clue.column) - first >= 9]
    if len(beyond) == 1 and len(clues) >= _FEWEST_CLUES:
        raise InputError(f"line {beyond[0].line}: this cell alone lies outside the 9×9 grid")
    cells = [""] * side**2
    for clue in clues:
        cell = (clue.row - first) * side + clue.column - first
        if cells[cell] not in ("", clue.value):
            raise InputError(f"line {clue.line}: {square_name(cell, side)} is listed twice")
        cells[cell] = clue.value
    return CellTable(cells, [clues[0].line])


def are_clues(clues: list[Clue]) -> bool:
    """Tell whether unnamed triples are clues. Weighted edges have no self-loops, and their weights repeat."""
    if not _FEWEST_CLUES <= len(clues) <= 81 or all(clue.row != clue.column for clue in clues):
        return False
    try:
        table = table_of(clues)
    except InputError:
        return False
    rows = tuple(cell // 9 for cell in range(81))
    return table.side == 9 and shapes.keeps(table, rows) and shapes.keeps(table, box_regions(3, 3))


def read(text: Text) -> CandidateReading | None:
    """Read a table with the columns row, column and value, or with three columns that can be nothing else."""
    lines = text.content
    if not 2 <= len(lines) <= max(SIZES) ** 2 + 3:
        return None
    rows = [(number, re.findall(r"[^\s,;\"|()]+", line.lower())) for number, line in lines]
    for start, (_, titles) in enumerate(rows[:3]):
        columns = [_column(titles, names) for names in (ROW_NAMES, COLUMN_NAMES, VALUE_NAMES)]
        if len(titles) == 3 and min(columns) >= 0 and start + 1 < len(rows):
            clues = [_clue(number, fields, columns) for number, fields in rows[start + 1 :]]
            return CandidateReading(_collect(clues, text), lines[:start])
    if not re.search(r"\d", lines[0][1]):
        rows = rows[1:]
    if all(len(fields) == 3 and all(map(is_number, fields)) for _, fields in rows):
        clues = [_clue(number, fields, [0, 1, 2]) for number, fields in rows]
        if are_clues(clues):
            return CandidateReading(_collect(clues, text))
    return None


def _column(titles: list[str], names: tuple[str, ...]) -> int:
    return next((titles.index(name) for name in names if name in titles), -1)


def _clue(number: int, fields: list[str], columns: list[int]) -> Clue:
    if len(fields) != 3 or not all(map(is_number, fields)):
        raise InputError(f"line {number}: {quoted(' '.join(fields))} is not a row, a column and a value")
    row, column, value = (fields[index] for index in columns)
    return Clue(int(row), int(column), value, number)


def _collect(clues: list[Clue], text: Text) -> Collection:
    table = table_of(clues)
    note = f"Read as the cells of a {table.side}×{table.side} Sudoku: row, column and value"
    remarks = [Remark(number, line) for number, line in text.lines if number < clues[0].line or is_comment(line)]
    return assemble([Entry(clues[0].line, [table], remarks=remarks, notes=[note])])
