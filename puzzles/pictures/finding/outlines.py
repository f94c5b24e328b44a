"""Four-sided shapes in a picture: the holes between its lines, and the outlines of what is drawn."""

from collections.abc import Iterator
from typing import NamedTuple

import cv2
import numpy as np

from puzzles.pictures.mesh import Quad, clockwise
from puzzles.pictures.reading import Pixels

_NEIGHBORHOOD = 15  # Pixels across what a line is compared with: more than a line is thick.
_LEAST_CONTRAST = 2.0  # Gray levels.
_SCREEN_GRAIN = 0.25  # With less, even the faintest line is meant.
_SMALLEST_CELL = 9  # Pixels. No digit can be read in a smaller one.
_SMALLEST_GRID = 60
_MOST_OBLONG = 2.2
_LEAST_FILLING = 0.88  # Of the quad around it. A circle fills 0.79.
_MOST_SHAPES = 3000  # Beyond that it is a texture.


class Shapes(NamedTuple):
    holes: list[Quad]
    outlines: list[Quad]


def shapes_in(gray: Pixels, scale: float) -> Iterator[Shapes]:
    """Yield the shapes seen at this scale: for dark lines, for light ones, and for any change of brightness."""
    if scale * min(gray.shape) < _SMALLEST_GRID:
        return
    method = cv2.INTER_AREA if scale < 1 else cv2.INTER_LINEAR
    scaled = cv2.resize(gray, None, fx=scale, fy=scale, interpolation=method).astype(np.float32)
    for lines in _line_masks(scaled):
        holes, outlines = _shapes(lines.astype(np.uint8))
        yield Shapes(*([(quad + 0.5) / scale - 0.5 for quad in quads] for quads in (holes, outlines)))


def _line_masks(gray: np.ndarray) -> Iterator[np.ndarray]:
    smooth = cv2.GaussianBlur(gray, (0, 0), 0.9)
    darkness = cv2.blur(gray, (_NEIGHBORHOOD, _NEIGHBORHOOD)) - smooth
    grain = float(np.quantile(np.abs(darkness[::4, ::4]), 0.3))
    threshold = max(_LEAST_CONTRAST, 2.5 * grain)
    yield darkness > threshold
    yield darkness < -threshold
    if grain < _SCREEN_GRAIN:
        yield cv2.morphologyEx(smooth, cv2.MORPH_GRADIENT, np.ones((3, 3), np.uint8)) > _LEAST_CONTRAST / 2


def _shapes(lines: Pixels) -> Shapes:
    # A faint line breaks off just before it meets a strong one.
    closed = cv2.morphologyEx(lines, cv2.MORPH_CLOSE, np.ones((3, 3), np.uint8))
    contours, family = cv2.findContours(closed, cv2.RETR_CCOMP, cv2.CHAIN_APPROX_SIMPLE)
    shapes = Shapes([], [])
    for index, contour in enumerate(contours):
        if len(contour) < 4:
            continue
        is_hole = family[0, index, 3] >= 0
        _, _, width, height = cv2.boundingRect(contour)
        if min(width, height) < (_SMALLEST_CELL if is_hole else _SMALLEST_GRID):
            continue
        if (quad := _quad_around(contour)) is not None:
            (shapes.holes if is_hole else shapes.outlines).append(quad)
        if len(shapes.holes) > _MOST_SHAPES:
            break
    return shapes


def _quad_around(contour: np.ndarray) -> Quad | None:
    hull = cv2.convexHull(contour)
    if len(hull) < 4:
        return None
    quad = cv2.approxPolyN(hull.astype(np.float32), 4).reshape(-1, 2)
    if len(quad) != 4 or cv2.contourArea(hull) < _LEAST_FILLING * cv2.contourArea(quad):
        return None
    sides = np.hypot(*(quad - quad[[1, 2, 3, 0]]).T)
    return clockwise(quad) if sides.max() < _MOST_OBLONG * sides.min() else None
