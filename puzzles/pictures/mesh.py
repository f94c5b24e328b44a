"""A mesh is where a grid's lines cross in a picture, as [row, column, (x, y)]. It can follow a curved page."""

import math
from functools import cached_property
from itertools import pairwise

import cv2
import numpy as np

from puzzles.pictures.network import Floats
from puzzles.pictures.reading import Pixels

Mesh = Floats
Quad = Floats  # Four corners (x, y), clockwise from the top left.

_MOST_SHRINKING = 1.5  # In one step. Any more, and thin lines would fall between the samples.


class Pyramid:
    """A picture at its own size, at half of that, and so on."""

    def __init__(self, pixels: Pixels) -> None:
        self._levels = [pixels]
        self._surroundings = np.median(pixels[::8, ::8], axis=(0, 1)).tolist()
        self.height, self.width = pixels.shape[:2]

    @cached_property
    def gray(self) -> "Pyramid":
        return Pyramid(np.asarray(cv2.cvtColor(self._levels[0], cv2.COLOR_RGB2GRAY), np.uint8))

    def level(self, halvings: int) -> Pixels:
        while len(self._levels) <= halvings:
            half = cv2.resize(self._levels[-1], None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA)
            self._levels.append(np.asarray(half, np.uint8))
        return self._levels[halvings]

    def straightened(self, mesh: Mesh, cell: int, margin: int = 0) -> Pixels:
        """Return the grid seen from straight above, with `cell` pixels to a cell and `margin` pixels around it."""
        halvings = max(math.ceil(math.log2(cell_size(mesh) / cell / _MOST_SHRINKING)), 0)
        down, across = ((np.arange(-margin, (count - 1) * cell + margin) + 0.5) / cell for count in mesh.shape[:2])
        places = resampled((mesh + 0.5) / 2**halvings - 0.5, down, across)
        level = self.level(halvings)
        x, y = places[..., 0], places[..., 1]
        return np.asarray(cv2.remap(level, x, y, cv2.INTER_LINEAR, borderValue=self._surroundings), np.uint8)

    def holds(self, points: Floats) -> np.ndarray:
        return np.asarray(((points >= 0) & (points < (self.width, self.height))).all(axis=-1))


def resampled(mesh: Mesh, rows: np.ndarray, columns: np.ndarray) -> Mesh:
    """Return the points at these rows and columns, which may lie between the mesh's own or beyond them."""
    down, across = _blending(rows, mesh.shape[0]), _blending(columns, mesh.shape[1])
    return np.dstack([down @ mesh[..., axis] @ across.T for axis in (0, 1)]).astype(np.float32)


def _blending(places: np.ndarray, count: int) -> Floats:
    before = np.clip(np.floor(places).astype(int), 0, count - 2)
    weights = np.zeros((len(places), count), np.float32)
    weights[np.arange(len(places)), before] = 1 - (places - before)
    weights[np.arange(len(places)), before + 1] = places - before
    return weights


def widened(mesh: Mesh, cells: int) -> Mesh:
    rows, columns = (np.arange(-cells, count + cells) for count in mesh.shape[:2])
    return resampled(mesh, rows, columns)


def crossings(rows: int, columns: int) -> Mesh:
    """Return the mesh of a flat grid with cells of side 1."""
    return np.dstack(np.meshgrid(np.arange(columns + 1), np.arange(rows + 1))).astype(np.float32)


def mesh_in(quad: Quad, side: int) -> Mesh:
    """Return the mesh of a flat grid that fills the quad, seen in perspective."""
    flat = crossings(side, side)
    return np.asarray(cv2.perspectiveTransform(flat, cv2.getPerspectiveTransform(corners_of(flat), quad)), np.float32)


def corners_of(mesh: Mesh) -> Quad:
    return np.array([mesh[0, 0], mesh[0, -1], mesh[-1, -1], mesh[-1, 0]], np.float32)


def centers_of(mesh: Mesh) -> Floats:
    return np.asarray((mesh[:-1, :-1] + mesh[1:, 1:] + mesh[:-1, 1:] + mesh[1:, :-1]) / 4)


def area(quad: Quad) -> float:
    return float(cv2.contourArea(quad))


def cell_size(mesh: Mesh) -> float:
    cells = (mesh.shape[0] - 1) * (mesh.shape[1] - 1)
    return max(math.sqrt(area(corners_of(mesh)) / cells), 1.0)


def shared_area(first: Quad, second: Quad) -> float:
    return float(cv2.intersectConvexConvex(first, second)[0])


def clockwise(points: Floats) -> Quad:
    """Put four points in clockwise order, from the top left."""
    center_x, center_y = (points.sum(axis=0) / 4).tolist()
    ring = sorted(points.tolist(), key=lambda point: math.atan2(point[1] - center_y, point[0] - center_x))
    slopes = [abs(math.atan2(y1 - y0, x1 - x0)) for (x0, y0), (x1, y1) in pairwise([*ring, ring[0]])]
    first = slopes.index(min(slopes))  # The top is the side that points most to the right.
    return np.array(ring[first:] + ring[:first], np.float32)


def smooth_surface(known: Floats, values: Floats, weights: Floats, wanted: Floats) -> Floats:
    """Fit a cubic in x and y to the known values, and evaluate it at the wanted points. Outliers count for little."""
    middle = known.mean(axis=0)
    reach = np.maximum(np.abs(known - middle).max(axis=0), 1)

    def terms(points: Floats) -> Floats:
        x, y = np.moveaxis(np.clip((points - middle) / reach, -1.3, 1.3), -1, 0)  # A cubic runs wild far outside.
        return np.stack([x**i * y**j for i in range(4) for j in range(4 - i)], axis=-1)

    basis = terms(known).astype(np.float64)
    trust = weights
    for _ in range(3):
        weighted = basis.T * trust
        factors = np.linalg.solve(weighted @ basis + 0.02 * np.eye(len(weighted)), weighted @ values)
        misses = np.abs(basis @ factors - values)
        trust = weights / (1 + (misses / (3 * np.median(misses) + 1e-3)) ** 2)
    return np.asarray(terms(wanted) @ factors, np.float32)
