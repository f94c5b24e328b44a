"""Sudoku of any supported size: classic, diagonal (X) or jigsaw."""

import operator
from dataclasses import dataclass, field
from math import isqrt
from typing import ClassVar, Self

from puzzles.errors import InputError
from puzzles.puzzle import Puzzle, Unit, rows_and_columns, square_name

BOX_SHAPES = {4: (2, 2), 6: (2, 3), 8: (2, 4), 9: (3, 3), 12: (3, 4), 16: (4, 4), 25: (5, 5)}
SIZES = tuple(BOX_SHAPES)
CELL_COUNTS = tuple(size * size for size in SIZES)
SIZES_IN_WORDS = "4, 6, 8, 9, 12, 16 or 25"
SYMBOLS = "123456789ABCDEFGHIJKLMNOP"


def box_regions(height: int, width: int) -> tuple[int, ...]:
    """The box of each cell, for boxes of this shape."""
    size = height * width
    return tuple(row // height * height + column // width for row in range(size) for column in range(size))


@dataclass(frozen=True)
class Sudoku(Puzzle):
    """`givens` run row by row. `regions` gives each cell's region, from 0, in place of the usual boxes."""

    kind: ClassVar[str] = "sudoku"
    givens: tuple[int, ...]
    diagonal: bool = field(default=False, kw_only=True)
    regions: tuple[int, ...] | None = field(default=None, kw_only=True)
    symbols: str = field(default="", kw_only=True, compare=False, repr=False)
    name: str = field(default="", kw_only=True, compare=False)
    colors: int = field(init=False, repr=False)

    def __post_init__(self) -> None:
        cells = len(self.givens)
        if cells not in CELL_COUNTS:
            raise InputError(f"{cells} cells make no Sudoku: its side must be {SIZES_IN_WORDS}")
        size = isqrt(cells)
        self._settle(self.givens, cells, size)
        self._set(symbols=self.symbols or SYMBOLS[:size])
        if not isinstance(self.symbols, str) or not len(set(self.symbols)) == len(self.symbols) == size:
            raise InputError(f"a {size}×{size} Sudoku needs {size} different symbols")
        if self.regions is not None:
            regions = tuple(map(operator.index, self.regions))
            if len(regions) != cells or min(regions) < 0 or max(regions) >= size:
                raise InputError(f"each of the {cells} cells needs a region from 0 to {size - 1}")
            self._set(regions=None if regions == box_regions(*BOX_SHAPES[size]) else regions)

    @property
    def side(self) -> int:
        return self.colors

    def region_map(self) -> tuple[int, ...]:
        return self.regions or box_regions(*BOX_SHAPES[self.side])

    def units(self) -> dict[str, Unit]:
        size, word = self.side, "region" if self.regions else "box"
        members: list[list[int]] = [[] for _ in range(size)]
        for cell, region in enumerate(self.region_map()):
            members[region].append(cell)
        units = rows_and_columns(size)
        units |= {f"{word} {number}": tuple(cells) for number, cells in enumerate(members, 1)}
        if self.diagonal:
            units["the falling diagonal"] = tuple(row * (size + 1) for row in range(size))
            units["the rising diagonal"] = tuple((row + 1) * (size - 1) for row in range(size))
        return units

    def cell_name(self, cell: int) -> str:
        return square_name(cell, self.side)

    def symbol(self, color: int) -> str:
        return self.symbols[color - 1]

    def describe(self) -> str:
        variant = "diagonal " * self.diagonal + "jigsaw " * bool(self.regions)
        return f"{self.side}×{self.side} {variant}Sudoku"

    def flaw(self) -> str:
        regions = self.regions or ()
        uneven = [
            f"region {region + 1} has {regions.count(region)}"
            for region in range(self.side)
            if regions and regions.count(region) != self.side
        ]
        return f"Every region needs {self.side} cells, but {', '.join(uneven[:4])}." if uneven else ""

    def outlook(self) -> str:
        given = 1 - self.givens.count(0) / len(self.givens)
        if (self.side == 16 and 0.15 < given < 0.37) or (self.side == 25 and given < 0.48):
            return f"DR is unlikely to finish a {self.side}×{self.side} with this few givens."
        return ""

    def with_colors(self, colors: int) -> Self:
        if colors != self.colors:
            raise InputError(f"a {self.describe()} has {self.colors} colors, not {colors}")
        return self
