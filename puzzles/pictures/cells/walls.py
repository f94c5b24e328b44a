"""The regions that a grid's thick lines draw, and the cages and lines that are drawn in its cells."""

from typing import NamedTuple

import numpy as np

from puzzles.boards.boxes import box_regions
from puzzles.boards.sudoku import BOX_SHAPES
from puzzles.pictures.cells.patches import FLAT_CELL, FLAT_MARGIN, Patches
from puzzles.pictures.network import Floats

Regions = tuple[int, ...]

_HALF_WIDTH = 8  # Pixels on either side of an edge, which hold even a thick line.
_PLAINLY_THICKER = 0.88  # The share of pairs of a wall and another edge, in which the wall is the heavier.
_SURE_TRAIT = 0.9
_ON_A_DIAGONAL = 0.4  # The mean chance of being crossed. Digits hide a faint line.
# Creases and pencil marks make a cell or two look caged or crossed.
_FEWEST_CAGED = 3
_FEWEST_CROSSED = 3


class Walls(NamedTuple):
    options: list[Regions]  # The likeliest first.
    are_plain: bool  # The thick lines show the first option.


class Drawings(NamedTuple):
    has_cages: bool
    has_lines: bool
    only_diagonals: bool


def walls_of(patches: Patches) -> Walls:
    side = patches.side
    cells = np.arange(side * side).reshape(side, side)
    pairs = np.concatenate([np.dstack([part[:, :-1], part[:, 1:]]).reshape(-1, 2) for part in (cells, cells.T)])
    gray = patches.flat.mean(axis=2, dtype=np.float32)
    weights = np.concatenate([_line_weights(gray, side), _line_weights(gray.T, side)])

    def plainness(regions: Regions) -> float:
        first, second = np.array(regions)[pairs].T
        return float((weights[first != second, None] > weights[first == second]).mean())

    height, width = BOX_SHAPES[side]
    boxes = list(dict.fromkeys([box_regions(height, width), box_regions(width, height)]))
    drawn = _regions_between(pairs[np.argsort(weights)], side)
    for regions in (*boxes, drawn):
        if regions and plainness(regions) > _PLAINLY_THICKER and drawn in (None, regions):
            return Walls(list(dict.fromkeys([regions, boxes[0]])), are_plain=True)
    return Walls(boxes, are_plain=False)


def _line_weights(gray: Floats, side: int) -> Floats:
    """Return how much ink each inner vertical edge has, row by row."""
    rows = gray[FLAT_MARGIN:-FLAT_MARGIN].reshape(side, FLAT_CELL, -1)
    profiles = np.median(rows[:, _HALF_WIDTH:-_HALF_WIDTH:2], axis=1)
    lines = FLAT_MARGIN + FLAT_CELL * np.arange(1, side)
    across = profiles[:, lines[:, None] + np.arange(-_HALF_WIDTH, _HALF_WIDTH + 1)]
    papers = across[..., [0, -1]]
    darker = np.maximum(papers.min(axis=2, keepdims=True) - across, 0).sum(axis=2)
    lighter = np.maximum(across - papers.max(axis=2, keepdims=True), 0).sum(axis=2)
    if darker.sum() > lighter.sum():  # A shadow dims the paper and the line alike.
        return np.asarray(darker / (papers.mean(axis=2) + 20)).ravel()
    return np.asarray(lighter).ravel()


def _regions_between(pairs_by_weight: np.ndarray, side: int) -> Regions | None:
    """Join cells across the lightest edges until `side` regions are left. Return None unless they are of one size."""
    regions = np.arange(side * side)
    count = len(regions)
    for first, second in pairs_by_weight:
        if count > side and regions[first] != regions[second]:
            low, high = sorted((regions[first], regions[second]))
            regions[regions == high] = low
            count -= 1
    _, numbered, sizes = np.unique(regions, return_inverse=True, return_counts=True)
    square = numbered.reshape(side, side)
    are_stripes = (square == square[0]).all() or (square.T[0] == square.T).all()  # A shaken camera draws those.
    return tuple(numbered.tolist()) if (sizes == side).all() and not are_stripes else None


def drawings_in(patches: Patches) -> Drawings:
    side = patches.side
    caged = patches.first_look.trait("caged") > _SURE_TRAIT
    crossing = patches.first_look.trait("crossed").reshape(side, side)
    crossed = crossing > _SURE_TRAIT
    falling = np.eye(side, dtype=bool)
    rising = falling[::-1]
    on_both = crossing[falling].mean() > _ON_A_DIAGONAL and crossing[rising].mean() > _ON_A_DIAGONAL
    return Drawings(
        has_cages=bool(caged.sum() >= _FEWEST_CAGED),
        has_lines=bool(on_both or crossed.sum() >= _FEWEST_CROSSED),
        only_diagonals=bool(on_both and crossed[~(falling | rising)].sum() < _FEWEST_CROSSED),
    )
