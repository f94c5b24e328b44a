"""A grid of labels that stands alone: a map to color, or the regions of an empty jigsaw.

It may as well be a puzzle that has lost its clues, so neither reading opens unasked.
"""

import re
from collections import Counter
from itertools import pairwise
from typing import NamedTuple

from puzzles.boards.graph import require_size
from puzzles.boards.grid import LARGEST_SIDE
from puzzles.boards.sudoku import Sudoku
from puzzles.collection import Collection, Sheet
from puzzles.errors import InputError, quoted
from puzzles.formats.assembly.maps import map_of
from puzzles.formats.candidate import CandidateReading, Fit
from puzzles.formats.syntax import tables
from puzzles.formats.syntax.text import Line, Text

_NO_REGION = {"", ".", "-", "_", "~", "*"}
_MOST_CELLS = 250_000
_MOST_ROWS = 1000
_TITLE_LINES = 3
_SMALLEST_SIDE = 3
_EQUAL_NEIGHBORS = 0.4  # For each cell. A Sudoku has none, and a table of numbers few.


class _Labels(NamedTuple):
    rows: list[list[str]]
    line: int
    unused: list[Line]

    @property
    def sizes(self) -> Counter[str]:
        return Counter(label for row in self.rows for label in row if label not in _NO_REGION)


def read_map(text: Text, asked: bool) -> CandidateReading | None:
    labels = _labels(text, asked)
    if labels is None:
        return None
    import shapely

    require_size(len(labels.sizes), f"line {labels.line}: ")
    squares: dict[str, list[object]] = {label: [] for label in labels.sizes}
    for top, row in enumerate(labels.rows):
        for left, label in enumerate(row):
            if label in squares:
                squares[label].append(shapely.box(left, top, left + 1, top + 1))
    names = sorted(squares, key=lambda name: (len(name), name)) if max(map(len, squares)) <= 2 else list(squares)
    regions = [shapely.union_all(squares[name]) for name in names]
    pieces = sum(shapely.get_num_geometries(regions))
    if not asked and pieces > 1.25 * len(regions):
        return None  # A region may have an island, but these labels are scattered.
    doubt = f"line {labels.line}: this is a grid of regions, with no givens or sums"
    found = map_of(names, regions, labels.line)
    return CandidateReading(found, labels.unused, Fit.DOUBTFUL, doubt)


def read_jigsaw(text: Text, asked: bool) -> CandidateReading | None:
    labels = _labels(text, asked)
    if labels is None:
        return None
    side, sizes = len(labels.rows), labels.sizes
    fault = ""
    if len(labels.rows[0]) != side or side > LARGEST_SIDE or sizes.total() != side**2:
        fault = f"a jigsaw's regions fill a square with a side of up to {LARGEST_SIDE}, and these do not"
    elif uneven := [label for label, size in sizes.items() if size != side]:
        fault = f"the region {quoted(uneven[0])} has {sizes[uneven[0]]} cells, but each of a jigsaw's has {side}"
    if fault and asked:
        raise InputError(f"line {labels.line}: {fault}")
    if fault:
        return None
    regions = tuple(list(sizes).index(label) for row in labels.rows for label in row)
    jigsaw = Sudoku((0,) * side**2, regions=regions)
    doubt = f"line {labels.line}: this is a grid of regions, with no givens"
    return CandidateReading(Collection([Sheet(jigsaw)]), labels.unused, Fit.DOUBTFUL, doubt)


def _labels(text: Text, asked: bool) -> _Labels | None:
    """Return the rectangle that the text ends with, below a title. Unless asked for, it needs areas of equal labels."""
    if not asked and (len(text.lines) > _MOST_ROWS or len(text.clean) > 4 * _MOST_CELLS):
        return None
    rows = tables.characters_apart(tables.without_margins(tables.rows_of(text)))
    width = tables.usual_width(rows)
    if not width:
        return None
    start = next(index for index, row in enumerate(rows) if len(row.values) == width and not _is_title(row, rows))
    body = [row.values for row in rows[start:]]
    uneven = [row for row in rows[start:] if len(row.values) != width]
    if asked and uneven:
        raise InputError(f"line {uneven[0].line}: this row has {len(uneven[0].values)} cells, not {width}")
    if asked and len(body) * width > _MOST_CELLS:
        raise InputError(f"line {rows[start].line}: a map may have up to {_MOST_CELLS:,} cells")
    labels = _Labels(body, rows[start].line, [line for line in text.content if line[0] < rows[start].line])
    if uneven or start > _TITLE_LINES or not labels.sizes:
        return None
    is_below_cells = any("-" in row.values and not re.search(r"[^\W\d]", "".join(row.values)) for row in rows[:start])
    return labels if asked or (_has_areas(labels) and not is_below_cells) else None


def _is_title(row: tables.Fields, rows: list[tables.Fields]) -> bool:
    """Tell whether this is the first row, has no two values alike, and shares none with the rows below it."""
    if row is not rows[0] or len(rows) < _SMALLEST_SIDE:
        return False
    values = [value for value in row.values if value]
    below = {value for other in rows[1:] for value in other.values}
    is_apart = len(set(values)) == len(values) and below.isdisjoint(values)
    return is_apart and tables.usual_width(rows[1:]) == len(row.values)


def _has_areas(labels: _Labels) -> bool:
    rows, sizes = labels.rows, labels.sizes
    lines = [*rows, *zip(*rows, strict=True)]
    equal = sum(one == other and one in sizes for line in lines for one, other in pairwise(line))
    is_large_enough = min(len(rows), len(rows[0]), len(sizes)) >= _SMALLEST_SIDE
    blanks = len(rows) * len(rows[0]) - sizes.total()
    has_blanks = blanks > sizes.total() or max(sizes[blank] for blank in "0Xx") > sizes.total() / 3
    are_names = all(label[0].isalnum() and not re.search(r"\d [\d.]", label) for label in sizes)
    return is_large_enough and are_names and not has_blanks and equal >= _EQUAL_NEIGHBORS * sizes.total()
