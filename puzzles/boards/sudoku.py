"""Sudoku of any supported size: classic, diagonal (X), jigsaw or without boxes, and with any further rules."""

import operator
from dataclasses import dataclass, field, replace
from functools import lru_cache
from math import isqrt
from typing import ClassVar, Self

from puzzles.boards.boxes import box_regions, shape_of, usual_shape
from puzzles.boards.grid import Grid
from puzzles.cells import Unit
from puzzles.errors import InputError
from puzzles.puzzle import Editable, rows_and_columns
from puzzles.rules.base import Rule
from puzzles.rules.cage import Cage
from puzzles.rules.diagonal import FallingDiagonal, RisingDiagonal

SIZES = (4, 6, 8, 9, 12, 16, 25)  # With the usual boxes. With regions of its own, or none, any side will do.
BOX_SHAPES = {size: usual_shape(size) for size in SIZES}
CELL_COUNTS = tuple(size * size for size in SIZES)
SIZES_IN_WORDS = "4, 6, 8, 9, 12, 16 or 25"
_UNEVEN_REGIONS_NAMED = 4  # More would not fit on the line.


@lru_cache(maxsize=16)  # The puzzles of a list share their units.
def _units(side: int, regions: tuple[int, ...], diagonal: bool) -> dict[str, Unit]:
    units = rows_and_columns(side)
    if regions:
        word = "box" if shape_of(regions) else "region"
        for number in range(side):
            units[f"{word} {number + 1}"] = tuple(cell for cell, region in enumerate(regions) if region == number)
    if diagonal:
        units["the falling diagonal"] = tuple(row * (side + 1) for row in range(side))
        units["the rising diagonal"] = tuple((row + 1) * (side - 1) for row in range(side))
    return units


@dataclass(frozen=True)
class Sudoku(Grid):
    """A Sudoku, with `givens` row by row. `regions` gives each cell's region, from 0, in place of the usual boxes."""

    kind: ClassVar[str] = "sudoku"
    diagonal: bool = field(default=False, kw_only=True)
    regions: tuple[int, ...] | None = field(default=None, kw_only=True)
    no_boxes: bool = field(default=False, kw_only=True)

    def __post_init__(self) -> None:
        cells = len(self.givens)
        size = isqrt(cells)
        if cells not in CELL_COUNTS and self.regions is None and not self.no_boxes:
            raise InputError(f"{cells} cells make no Sudoku: its side must be {SIZES_IN_WORDS}")
        if self.regions is not None:
            regions = tuple(map(operator.index, self.regions))
            if self.no_boxes:
                raise InputError("a Sudoku without boxes has no regions")
            if not regions or len(regions) != cells or min(regions) < 0 or max(regions) >= size:
                raise InputError(f"each of the {cells} cells needs a region from 0 to {size - 1}")
            is_usual = size in SIZES and regions == box_regions(*BOX_SHAPES[size])
            self._set(regions=None if is_usual else regions)
        super().__post_init__()

    @property
    def side(self) -> int:
        return self.colors

    @property
    def is_classic(self) -> bool:
        """Tell whether it has the usual boxes and no further rules."""
        return not (self.diagonal or self.regions or self.no_boxes or self.rules or self.missing)

    def region_map(self) -> tuple[int, ...]:
        if self.no_boxes:
            return super().region_map()
        return self.regions or box_regions(*BOX_SHAPES[self.side])

    def own_units(self) -> dict[str, Unit]:
        return _units(self.side, () if self.no_boxes else self.region_map(), self.diagonal)

    def own_rules(self) -> list[Rule]:
        return [FallingDiagonal(), RisingDiagonal()] if self.diagonal else []

    def own_meanings(self) -> list[str]:
        if self.no_boxes:
            units = "row and each column"
        else:
            units = f"row, column and {'box' if shape_of(self.region_map()) else 'bold region'}"
        meanings = [f"Each {units} holds each of the {self.side} digits once."]
        if self.diagonal:
            meanings.append("Both long diagonals hold each digit once.")
        return meanings

    def describe(self) -> str:
        words = [f"{self.side}×{self.side}"]
        shape = shape_of(self.regions) if self.regions else None
        if self.diagonal:
            words.append("diagonal")
        if self.regions and not shape:
            words.append("jigsaw")
        if self.missing:
            words.append("variant")
        elif self.rules:
            words.append("killer" if all(isinstance(rule, Cage) for rule in self.rules) else "variant")
        words.append("Sudoku")
        if shape:
            words.append(f"with {shape[0]}×{shape[1]} boxes")
        if self.no_boxes:
            words.append("without boxes")
        return " ".join(words)

    def flaw(self) -> str:
        if self.missing or not self.regions:
            return super().flaw()
        sizes = [self.regions.count(region) for region in range(self.side)]
        uneven = [f"region {number} has {size}" for number, size in enumerate(sizes, 1) if size != self.side]
        if not uneven:
            return ""
        return f"Every region needs {self.side} cells, but {', '.join(uneven[:_UNEVEN_REGIONS_NAMED])}."

    def editable(self) -> set[Editable]:
        return super().editable() if self.no_boxes else super().editable() | {"regions"}

    def with_regions(self, regions: tuple[int, ...]) -> Self:
        return replace(self, regions=regions)
