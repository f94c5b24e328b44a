"""An adjacency matrix: a square of numbers, in which any but 0 is an edge."""

import re
from collections.abc import Sequence
from math import isqrt

from puzzles.boards.graph import require_size
from puzzles.boards.sudoku import SIZES
from puzzles.collection import Collection
from puzzles.errors import InputError, printable
from puzzles.formats.assembly.graphs import DIRECTIONS_IGNORED, WEIGHTS_IGNORED, collect
from puzzles.formats.assembly.leftovers import require_harmless
from puzzles.formats.syntax.text import Line, Text

_VALUES = {"true": 1.0, "false": 0.0}
_NUMBER = re.compile(r"-?\d{1,18}(?:\.\d*)?(?:e[-+]?\d{1,3})?|true|false", re.IGNORECASE)
_BITS = re.compile(r"[01]{3,}")
_TITLE_LINES = 3
_SMALLEST = 3  # Two rows of two are two edges.


def _value(cell: str) -> float:
    return _VALUES[cell.lower()] if cell.isalpha() else float(cell)


def looks_like_matrix(cells: Sequence[str]) -> bool:
    """Whether this square is a graph rather than a Sudoku, which never repeats a value in a row."""
    side, symbols = isqrt(len(cells)), set(cells)
    if side < _SMALLEST or not all(map(_NUMBER.fullmatch, symbols)):
        return False
    values = set(map(_value, symbols))
    if 0 not in values or (values == {0} and side in SIZES):
        return False
    rows = [list(cells[start : start + side]) for start in range(0, len(cells), side)]
    is_symmetric = all(row == list(cells[index::side]) for index, row in enumerate(rows))
    empty_diagonal = not any(map(_value, cells[:: side + 1]))
    filled_rows = [[cell for cell in row if _value(cell)] for row in rows] if side in SIZES else []
    repeats = sum(len(row) - len(set(row)) for row in filled_rows)
    no_sudoku = side not in SIZES or repeats > 1 or max(values) > side
    if values <= {0, 1}:
        return (is_symmetric and empty_diagonal) or no_sudoku
    return is_symmetric and empty_diagonal


def graph_of(cells: Sequence[str], line: int, labels: Sequence[str] = ()) -> Collection:
    side = isqrt(len(cells))
    require_size(side, f"line {line}: ")
    weights = {symbol: _value(symbol) for symbol in set(cells)}
    edges = [divmod(cell, side) for cell, symbol in enumerate(cells) if weights[symbol]]
    notes = [f"line {line}: read as a graph's adjacency matrix"]
    if set(weights.values()) - {0, 1}:
        notes.append(WEIGHTS_IGNORED)
    if {(v, u) for u, v in edges} != set(edges):
        notes.append(f"The matrix is not symmetric. {DIRECTIONS_IGNORED}")
    return collect(side, edges, notes, labels=tuple(map(printable, labels)))


def read(text: Text) -> Collection | None:
    """A file that is one matrix, perhaps below a title or its size, and perhaps with its vertices' names."""
    lines = text.content
    if len(lines) < _SMALLEST:
        return None
    width = len(_split(lines[-1][1]))
    for side in (width, width - 1):
        if side >= _SMALLEST and 0 <= len(lines) - side <= _TITLE_LINES:
            found = _read_square(lines[:-side], lines[-side:], labelled=side < width)
            if found is not None:
                return found
    _refuse_uneven_bits(lines)
    return None


def _read_square(above: list[Line], lines: list[Line], labelled: bool) -> Collection | None:
    side, rows = len(lines), [_split(line) for _, line in lines]
    labels = [row.pop(0) for row in rows] if labelled else []
    cells = [cell for row in rows for cell in row]
    if any(len(row) != side for row in rows) or not looks_like_matrix(cells):
        return None
    if len(set(labels)) < len(labels):
        return None
    heading = _split(above[-1][1]) if above else []
    if labelled and heading[-side:] == labels:
        above = above[:-1]
    elif labelled and all(map(str.isdigit, labels)):
        return None  # A row was lost, and the first column is no labels.
    elif len(set(heading)) == len(heading) == side:
        labels, above = heading, above[:-1]
    if any(len(_split(line)) >= side and _NUMBER.fullmatch(_split(line)[-1]) for _, line in above):
        return None
    require_harmless([(number, line) for number, line in above if _split(line)[0] != str(side)], "the matrix")
    return graph_of(cells, lines[0][0], labels)


def _split(line: str) -> list[str]:
    line = line.strip()
    if _BITS.fullmatch(line):
        return list(line)
    separator = r"\s*[,;\t]\s*" if re.search("[,;\t]", line) else " +"
    return [field.strip('"') for field in re.split(separator, line) if field.strip('"')] or [""]


def _refuse_uneven_bits(lines: list[Line]) -> None:
    """Rows of 0 and 1 that make no square would else be taken for something that they are not."""
    if not all(re.fullmatch(r"[01\s,;]+", line) for _, line in lines):
        return
    rows = [_split(line) for _, line in lines]
    if max(row.count("1") for row in rows) < 2 or max(map(len, rows)) < _SMALLEST or len(rows[0]) > 2 * len(rows):
        return
    for (number, _), row in zip(lines, rows, strict=True):
        if len(row) != len(rows) and len(rows) % len(row):
            raise InputError(f"line {number}: an adjacency matrix of {len(rows)} rows, but this has {len(row)} columns")
