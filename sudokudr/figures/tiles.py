"""A picture of a matrix as rectangles, which stay sharp at any size. Many viewers blur an embedded image."""

from collections import defaultdict

import numpy as np

from sudokudr.dr import Array
from sudokudr.figures.shapes import ComplexPoint, Lines

_MOST_RECTANGLES = 50_000  # More make a file that is slow to open, and each is too small to see.


def tiles_of(pixels: Array) -> list[Lines] | None:
    """Cover rows × columns × RGB or RGBA with shapes, a unit square a pixel. Return None if they are too many."""
    height, width, _ = pixels.shape
    starts = np.ones((height, width), bool)
    starts[:, 1:] = (pixels[:, 1:] != pixels[:, :-1]).any(axis=2)
    if starts.sum() > _MOST_RECTANGLES:
        return None
    # One shape for each color, since a viewer leaves no seam between the parts of one shape.
    by_color: dict[str, list[list[ComplexPoint]]] = defaultdict(list)
    for row in range(height):
        lefts = np.flatnonzero(starts[row]).tolist()
        for left, right in zip(lefts, [*lefts[1:], width], strict=True):
            by_color["#" + pixels[row, left].tobytes().hex()].append(_rectangle(left, right, row, row + 1))
    return [Lines(parts, None, 0, fill=color) for color, parts in by_color.items()]


def _rectangle(left: float, right: float, top: float, bottom: float) -> list[ComplexPoint]:
    return [complex(left, top), complex(right, top), complex(right, bottom), complex(left, bottom)]
