"""The rectangular boxes of a square grid. A shape is a height and a width."""

from functools import lru_cache
from math import isqrt


def usual_shape(side: int) -> tuple[int, int]:
    """Return the box shape that is nearest to a square, and wider than high. A prime side gives a whole row."""
    height = max(height for height in range(1, isqrt(side) + 1) if side % height == 0)
    return height, side // height


@lru_cache(maxsize=64)
def box_regions(height: int, width: int) -> tuple[int, ...]:
    """Return the box of each cell, for boxes of this shape."""
    size = height * width
    return tuple(row // height * height + column // width for row in range(size) for column in range(size))


def shape_of(regions: tuple[int, ...]) -> tuple[int, int] | None:
    """Return the shape of the boxes, or None if these regions are not boxes."""
    side = isqrt(len(regions))
    shapes = [(height, side // height) for height in range(2, side) if side % height == 0]
    return next((shape for shape in shapes if box_regions(*shape) == regions), None)
