"""Where the grids lie on a sheet that has empty rows and columns around them, between them or between their boxes."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from puzzles.boards.boxes import box_regions, usual_shape
from puzzles.boards.sudoku import SIZES
from puzzles.errors import InputError
from puzzles.formats.assembly import shapes
from puzzles.formats.assembly.entries import CellTable
from puzzles.formats.interpret.grids.labels import counts_up
from puzzles.formats.interpret.grids.rows import Row

_SIDES = sorted({*SIZES, 5, 7, 10})
_MOST_EMPTY_EDGES = 2  # Rows at a grid's top and bottom together, or columns at its sides.
_MISFIT_OF_GAPS = 0.5  # Gaps within a grid are less likely than none, but likelier than an empty edge.


class _Band(NamedTuple):
    """The rows of one grid, or its columns. Where an edge is empty, there are several choices."""

    choices: list[Sequence[int]]
    misfit: float


class _Layout(NamedTuple):
    side: int
    rows: list[_Band]
    columns: list[_Band]

    @property
    def grids(self) -> int:
        return len(self.rows) * len(self.columns)

    @property
    def misfit(self) -> float:
        return max(band.misfit for band in self.rows + self.columns)


def grids_on(rows: list[Row]) -> list[list[Row]]:
    """Return the rows of each grid. If none is found, the rows come back as they are, for the caller to explain."""
    width = len(rows[0].cells)
    is_whole = width in SIZES and len(rows) % width == 0
    bare = _without_labels(rows)
    filled_rows = [any(row.cells) for row in bare]
    filled_columns = [any(row.cells[column] for row in bare) for column in range(width)]
    values = [cell for row in bare for cell in row.cells if cell]
    highest = max((int(value) for value in values if len(value) < 3 and value.isdecimal()), default=0)
    layouts = [_Layout(side, _bands(filled_rows, side), _bands(filled_columns, side)) for side in _SIDES]
    # Other sides have no usual boxes that could show where an empty edge lies.
    layouts = [layout for layout in layouts if layout.grids and (layout.side in SIZES or layout.misfit == 0)]
    if is_whole:
        # A margin may fill a small grid up to a larger size, but a large grid may also be sparse.
        layouts = [layout for layout in layouts if highest <= layout.side < width and _is_dense(layout, bare)]
    if not layouts:
        return [rows]
    best = min(layouts, key=lambda layout: (highest > layout.side, layout.grids, layout.misfit))
    grids = [_best_placed(bare, *bands) for bands in product(best.rows, best.columns)]
    return [grid for grid in grids if grid]


def _is_dense(layout: _Layout, rows: list[Row]) -> bool:
    """Tell whether this is one grid that is well filled, and keeps its boxes."""
    if layout.grids > 1 or layout.misfit > 1:
        return False
    grids = [_cut(rows, *choice) for choice in product(layout.rows[0].choices, layout.columns[0].choices)]
    givens = sum(bool(cell) for row in grids[0] for cell in row.cells)
    return givens >= max(layout.side**2 / 5, 6) and min(map(_clashes, grids)) <= 1


def _without_labels(rows: list[Row]) -> list[Row]:
    """Clear the first filled row and column if they count up, and are one more than a grid has."""
    cells = [list(row.cells) for row in rows]
    for _ in range(2):
        filled = [index for index, line in enumerate(cells) if any(line)]
        labels = [cell for cell in cells[filled[0]] if cell] if filled else []
        if len(labels) in SIZES and counts_up(labels) and filled[-1] - filled[0] == len(labels):
            cells[filled[0]] = [""] * len(cells[0])
        cells = [list(column) for column in zip(*cells, strict=True)]
    return [replace(row, cells=line) for row, line in zip(rows, cells, strict=True)]


def _bands(filled: list[bool], side: int) -> list[_Band]:
    """Return the grids along these rows or columns. The list is empty if they make none of this side."""
    full = [index for index, is_filled in enumerate(filled) if is_filled]
    bands = _unbroken_bands(full, len(filled), side)
    if bands or len(full) % side:
        return bands
    return [_Band([full[start : start + side]], _MISFIT_OF_GAPS) for start in range(0, len(full), side)]


def _unbroken_bands(full: list[int], count: int, side: int) -> list[_Band]:
    bands = []
    earliest = 0
    while full:
        own = [index for index in full[:side] if index < full[0] + side]
        full = full[len(own) :]
        end = full[0] if full else count
        starts = range(max(own[-1] + 1 - side, earliest), min(own[0], end - side) + 1)
        empty_edges = side - (own[-1] + 1 - own[0])
        if not starts or (empty_edges > _MOST_EMPTY_EDGES and len(starts) > 1):
            return []
        bands.append(_Band([range(start, start + side) for start in starts], empty_edges))
        earliest = starts[0] + side
    return bands


def _best_placed(rows: list[Row], down: _Band, across: _Band) -> list[Row]:
    """Place a grid whose empty edge could lie on either side, so that its boxes fit the givens."""
    grids = [_cut(rows, *choice) for choice in product(down.choices, across.choices)]
    if not any(any(row.cells) for row in grids[0]):
        return []
    fewest = min(map(_clashes, grids))
    best = [grid for grid in grids if _clashes(grid) == fewest]
    if len(best) > 1:
        raise InputError(
            f"lines {best[0][0].line}–{best[-1][-1].line}: it is unclear which empty rows or columns belong to the "
            "grid; write a dot in its top left and bottom right cells if they are empty"
        )
    return best[0]


def _cut(rows: list[Row], down: Sequence[int], across: Sequence[int]) -> list[Row]:
    return [replace(rows[row], cells=[rows[row].cells[column] for column in across]) for row in down]


def _clashes(grid: list[Row]) -> int:
    table = CellTable([cell for row in grid for cell in row.cells], [grid[0].line])
    return shapes.clashes(table, box_regions(*usual_shape(len(grid))))
