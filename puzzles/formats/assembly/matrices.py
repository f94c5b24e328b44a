"""An adjacency matrix: a square of numbers, in which any but 0 is an edge."""

import re
from collections.abc import Sequence
from math import isqrt

from puzzles.boards.graph import require_size
from puzzles.boards.sudoku import SIZES
from puzzles.collection import Collection
from puzzles.errors import printable
from puzzles.formats.assembly.graphs import DIRECTIONS_IGNORED, WEIGHTS_IGNORED, collect

_VALUES = {"true": 1.0, "false": 0.0}
_NUMBER = re.compile(r"-?\d{1,18}(?:\.\d*)?(?:e[-+]?\d{1,3})?|true|false", re.IGNORECASE)
SMALLEST = 3  # Two rows of two are two edges.


def _value(cell: str) -> float:
    return _VALUES[cell.lower()] if cell.isalpha() else float(cell)


def looks_like_matrix(cells: Sequence[str]) -> bool:
    """Tell whether this square is a graph rather than a Sudoku, which never repeats a value in a row."""
    side, symbols = isqrt(len(cells)), set(cells)
    if side < SMALLEST or not all(map(_NUMBER.fullmatch, symbols)):
        return False
    values = set(map(_value, symbols))
    if 0 not in values or (values == {0} and side in SIZES):
        return False
    empty_diagonal = not any(map(_value, cells[:: side + 1]))
    if not (empty_diagonal or values <= {0, 1}):
        return False
    rows = [list(cells[start : start + side]) for start in range(0, len(cells), side)]
    is_symmetric = all(row == list(cells[index::side]) for index, row in enumerate(rows))
    if not values <= {0, 1}:
        return is_symmetric
    filled_rows = [[cell for cell in row if _value(cell)] for row in rows] if side in SIZES else []
    repeats = sum(len(row) - len(set(row)) for row in filled_rows)
    return (is_symmetric and empty_diagonal) or side not in SIZES or repeats > 1


def graph_of(cells: Sequence[str], line: int, labels: Sequence[str] = ()) -> Collection:
    side = isqrt(len(cells))
    require_size(side, f"line {line}: ")
    weights = {symbol: _value(symbol) for symbol in set(cells)}
    edges = [divmod(cell, side) for cell, symbol in enumerate(cells) if weights[symbol]]
    notes = [f"line {line}: read as a graph's adjacency matrix"]
    if set(weights.values()) - {0, 1}:
        notes.append(WEIGHTS_IGNORED)
    is_triangle = len({u < v for u, v in edges if u != v}) == 1
    if not is_triangle and {(v, u) for u, v in edges} != set(edges):
        notes.append(f"The matrix is not symmetric. {DIRECTIONS_IGNORED}")
    return collect(side, edges, notes, labels=tuple(map(printable, labels)))
