"""Sudokus that overlap in whole boxes, such as the five of a samurai."""

import operator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import ClassVar

from puzzles.boards.boxes import usual_shape
from puzzles.boards.grid import Grid
from puzzles.boards.outline import Outline, Place
from puzzles.boards.sudoku import SIZES, SIZES_IN_WORDS
from puzzles.cells import Unit
from puzzles.errors import InputError
from puzzles.puzzle import MAX_VERTICES

Corners = tuple[Place, ...]  # Each grid's top left cell.
SAMURAI: Corners = ((0, 0), (0, 12), (6, 6), (12, 0), (12, 12))
BUTTERFLY: Corners = ((0, 0), (0, 3), (3, 0), (3, 3))
SOHEI: Corners = ((0, 6), (6, 0), (6, 12), (12, 6))
CROSS: Corners = ((0, 6), (6, 0), (6, 6), (6, 12), (12, 6))
# Of 9×9 grids.
WELL_KNOWN: dict[Corners, str] = {
    SAMURAI: "samurai",
    ((0, 0), (6, 6)): "twodoku",
    ((0, 6), (6, 0)): "twodoku",
    ((0, 0), (3, 3)): "double-doku",
    ((0, 0), (3, 3), (6, 6)): "triple-doku",
    ((0, 3), (3, 6), (6, 0)): "gattai-3",
    BUTTERFLY: "butterfly",
    ((0, 3), (3, 0), (3, 3), (3, 6), (6, 3)): "flower",
    SOHEI: "sohei",
    CROSS: "cross",
    ((0, 3), (3, 12), (6, 6), (9, 0), (12, 9)): "windmill",
    ((0, 9), (3, 0), (6, 6), (9, 12), (12, 3)): "windmill",
    ((0, 0), (0, 12), (0, 24), (6, 6), (6, 18), (12, 0), (12, 12), (12, 24)): "gattai-8",
    tuple(sorted([(top, left) for top in (0, 12) for left in (0, 12, 24, 36)] + [(6, 6), (6, 18), (6, 30)])): "shogun",
    tuple(sorted((top, left) for top in range(0, 25, 6) for left in range(top % 12, 25, 12))): "sumo",
}
_FARTHEST_CORNER = 200  # No connected outline within the limit on cells is wider.


@lru_cache(maxsize=32)
def outline_of(corners: Corners, size: int) -> Outline:
    return Outline((top + row, left + column) for top, left in corners for row in range(size) for column in range(size))


@dataclass(frozen=True)
class Overlap(Grid):
    """Several overlapping Sudokus, each with `size` digits and the usual boxes.

    `givens` are those of the cells that exist, row by row.
    """

    kind: ClassVar[str] = "overlap"
    corners: Corners = field(default=SAMURAI, kw_only=True)
    size: int = field(default=9, kw_only=True)

    def __post_init__(self) -> None:
        if self.size not in SIZES:
            raise InputError(f"overlapping grids have a side of {SIZES_IN_WORDS}, not {self.size}")
        corners = tuple(sorted({(operator.index(top), operator.index(left)) for top, left in self.corners}))
        height, width = usual_shape(self.size)
        if len(corners) < 2 or len(corners) * self.size**2 > 2 * MAX_VERTICES:
            raise InputError(f"there must be at least two grids, with up to {MAX_VERTICES:,} cells in all")
        for top, left in corners:
            if not (0 <= top <= _FARTHEST_CORNER and 0 <= left <= _FARTHEST_CORNER) or top % height or left % width:
                raise InputError(f"the grid at row {top + 1}, column {left + 1} does not start at the corner of a box")
        self._set(corners=corners, colors=self.size)
        if len(self.outline.places) > MAX_VERTICES:
            raise InputError(f"overlapping grids may have up to {MAX_VERTICES:,} cells in all")
        self._settle(self.givens, len(self.outline.places), self.size)
        self._settle_rules()

    @property
    def outline(self) -> Outline:
        return outline_of(self.corners, self.size)

    def squares(self) -> list[Unit]:
        return _squares(self.corners, self.size)

    def region_map(self) -> tuple[int, ...]:
        return _boxes(self.outline, self.size)

    def own_units(self) -> dict[str, Unit]:
        return _units(self.corners, self.size)

    def own_meanings(self) -> list[str]:
        grids = len(self.corners)
        return [f"In each of the {grids} overlapping grids, each row, column and box holds each digit once."]

    def describe(self) -> str:
        if self.size == 9 and self.corners in WELL_KNOWN:
            return f"{WELL_KNOWN[self.corners]} Sudoku"
        return f"{len(self.corners)} overlapping {self.size}×{self.size} Sudokus"


@lru_cache(maxsize=8)
def _squares(corners: Corners, size: int) -> list[Unit]:
    places = list(enumerate(outline_of(corners, size).places))
    return [
        tuple(cell for cell, (row, column) in places if top <= row < top + size and left <= column < left + size)
        for top, left in corners
    ]


@lru_cache(maxsize=8)
def _boxes(outline: Outline, size: int) -> tuple[int, ...]:
    height, width = usual_shape(size)
    numbers: dict[Place, int] = {}
    return tuple(numbers.setdefault((row // height, column // width), len(numbers)) for row, column in outline.places)


@lru_cache(maxsize=8)
def _units(corners: Corners, size: int) -> dict[str, Unit]:
    """Return the units by name. Rows and columns are counted on the whole board, as in the cells' names."""
    units: dict[str, Unit] = {}
    for number, ((top, left), square) in enumerate(zip(corners, _squares(corners, size), strict=True), 1):
        for row in range(size):
            units[f"row {top + row + 1} of grid {number}"] = square[row * size : (row + 1) * size]
        for column in range(size):
            units[f"column {left + column + 1} of grid {number}"] = square[column::size]
    for cell, box in enumerate(_boxes(outline_of(corners, size), size)):
        units[f"box {box + 1}"] = (*units.get(f"box {box + 1}", ()), cell)
    name_of = {cells: name for name, cells in units.items()}  # Two grids may share a whole row.
    return {name: cells for cells, name in name_of.items()}
