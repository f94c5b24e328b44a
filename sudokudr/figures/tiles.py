"""A picture of a matrix as rectangles, which stay sharp at any size. Many viewers blur an embedded image."""

from collections import defaultdict

import numpy as np

from sudokudr.dr import Array
from sudokudr.figures.shapes import Lines, Point

_MOST_RECTANGLES = 50_000  # More make a file that is slow to open, and each is too small to see.
_OVERLAP = 0.25  # Of a pixel. Where two rectangles only touch, a viewer lets the background show through.


def tiles_of(pixels: Array) -> list[Lines] | None:
    """The shapes that cover rows × columns × RGB or RGBA, a unit square for each pixel. None if they are too many."""
    height, width, _ = pixels.shape
    starts = np.ones((height, width), bool)
    starts[:, 1:] = (pixels[:, 1:] != pixels[:, :-1]).any(axis=2)
    if starts.sum() > _MOST_RECTANGLES:
        return None
    shapes = []
    for row in range(height):
        lefts = np.flatnonzero(starts[row]).tolist()
        bottom = min(row + 1 + _OVERLAP, height)  # The next row covers the overlap.
        colors = ["#" + pixels[row, left].tobytes().hex() for left in lefts]
        usual = max(set(colors), key=colors.count) if len(set(colors)) < width / 2 else colors[0]
        by_color: dict[str, list[list[Point]]] = defaultdict(list)
        for color, left, right in zip(colors, lefts, [*lefts[1:], width], strict=True):
            if color != usual:
                by_color[color].append(_rectangle(left, right, row, bottom))
        shapes.append(Lines([_rectangle(0, width, row, bottom)], None, 0, fill=usual))
        shapes += [Lines(parts, None, 0, fill=color) for color, parts in by_color.items()]
    return shapes


def _rectangle(left: float, right: float, top: float, bottom: float) -> list[Point]:
    return [complex(left, top), complex(right, top), complex(right, bottom), complex(left, bottom)]
