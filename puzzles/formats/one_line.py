"""A whole Sudoku on one line, among ids, ratings, comments, a solution or a URL."""

import re
from math import isqrt

from puzzles.collection import Sheet
from puzzles.errors import InputError
from puzzles.formats.cells import is_cell, plainness, title_of, to_sudoku
from puzzles.sudoku import CELL_COUNTS, Sudoku

_FIELDS = re.compile(r"[^\s,;:|#=&/\"'()\[\]<>]+")
_LONGER_THAN_A_ROW = 27


def read_line(line: str, number: int) -> Sheet | None:
    """None if the line is no attempt at a whole puzzle. A line of 16 bare cells is left to `grid`."""
    fields = _FIELDS.findall(line.replace("?", " ") if "://" in line else line)
    long = [field for field in fields if len(field) >= _LONGER_THAN_A_ROW and _looks_like_cells(field)]
    if long and (sheet := _among_fields(long, line, number)):
        return sheet
    if cells := _separated(line):
        return Sheet(to_sudoku(cells, [number]))
    if long:
        count = max(map(len, long))
        nearest = min(CELL_COUNTS, key=lambda cells: abs(cells - count))
        raise InputError(f"line {number}: {count} cells, but a {isqrt(nearest)}×{isqrt(nearest)} Sudoku has {nearest}")
    small = [field for field in fields if len(field) == 16 and re.fullmatch(r"[0-4.*_xX-]*[1-4][0-4.*_xX-]*", field)]
    return _among_fields(small, line, number) if small and len(fields) > 1 else None


def _looks_like_cells(field: str) -> bool:
    if len(set(field)) == 1 and field[0] in "-*_":
        return len(field) in CELL_COUNTS[3:]  # Shorter ones are rules drawn between puzzles.
    if not set(field) - set("-+.*_~") or not field.isascii():
        return plainness(field) > 0.9 and len(set(field) & set("-+")) == 0
    return plainness(field) > 0.75 or (len(field) > 130 and (field.isupper() or field.islower()))


def _among_fields(fields: list[str], line: str, number: int) -> Sheet | None:
    longest = max(map(len, fields))
    whole = [field for field in fields if len(field) == longest]
    # Other runs of cells beside a short one mean that a longer puzzle was broken up.
    rest = line
    for field in whole:
        rest = rest.replace(field, " ")
    if longest not in CELL_COUNTS or (longest < 81 and re.search(r"[0.]{2}\d|\d[0.]{2}\S{3}", rest)):
        return None
    boards = [to_sudoku(field, [number]) for field in whole]
    puzzle = max(boards, key=lambda board: board.givens.count(0))
    if not all(_completes(board, puzzle) for board in boards):
        raise InputError(f"line {number}: two different puzzles stand on one line")
    _, _, comment = rest.partition("#")
    return Sheet(puzzle.with_name("" if "://" in line else title_of(comment)))


def _completes(board: Sudoku, puzzle: Sudoku) -> bool:
    pairs = zip(puzzle.givens, board.givens, strict=True)
    return all(board.givens) or all(given in (0, value) for given, value in pairs)


def _separated(line: str) -> list[str] | None:
    """All the cells one by one, or in equal groups such as rows."""
    line = line.partition("#")[0].strip()
    tokens = re.split(r"[\s,;|/]+", line.strip(",;|/ "))
    for delimiter in ",;\t":
        fields = [field.strip(' "') for field in line.split(delimiter)]
        if len(fields) in CELL_COUNTS[1:] and all(not field or is_cell(field) for field in fields):
            return fields
    if len(tokens) in CELL_COUNTS[1:] and all(map(is_cell, tokens)):
        return tokens
    joined = "".join(tokens)
    even = len(set(map(len, tokens))) == 1 and len(tokens[0]) > 2 and len(joined) in CELL_COUNTS[1:]
    return list(joined) if even and plainness(joined) > 0.9 and set(joined) - set("-+=_*") else None
