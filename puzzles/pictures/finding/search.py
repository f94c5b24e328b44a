"""Searching a picture for grids, at further scales only where that is needed."""

import math
from collections.abc import Iterable
from itertools import islice

import cv2
import numpy as np

from puzzles.pictures.finding.grids import DetectedGrid, grids_around_box, grids_in, grids_in_lattice, has_lines
from puzzles.pictures.finding.lattices import lattices_of
from puzzles.pictures.finding.outlines import Shapes, shapes_in
from puzzles.pictures.mesh import Pyramid, Quad, area, cell_size, corners_of, mesh_in, shared_area

# Pixels along the picture's longer side.
_USUAL_SIZE = 1000
_COARSE_SIZE = 500  # It hides blur and grain.
_FINE_SIZE = 2000  # It shows small grids.
_MOST_ENLARGING = 2.0
_SMALLEST_GRID = 60  # Pixels.
_MOST_FAILURES = 5  # Among the proposals of one kind, which come the likeliest first.
_BOX_SIDE = 3
_MOST_BOXES = 30
_SAME_CORNER = 0.02  # Of a grid's side.
_CLOSE_UP = 0.25  # The share of the picture that one grid covers, if the picture was taken of it.
_MOST_BOXES_ACROSS = 6  # A grid of no more cells may be the boxes of a finer one, or of several.


def find_grids(gray: Pyramid) -> list[DetectedGrid]:
    """Return the grids of a picture, the best first. They may overlap: only their digits tell which are Sudokus."""
    search = _Search(gray)
    longest = max(gray.width, gray.height)
    search.look(min(_USUAL_SIZE / longest, _MOST_ENLARGING))
    if not search.flawless and longest > _COARSE_SIZE / _MOST_ENLARGING:
        search.look(_COARSE_SIZE / longest)
    if not search.flawless:
        search.look_around_boxes()
    is_close_up = any(area(grid.corners) > _CLOSE_UP * gray.width * gray.height for grid in search.flawless)
    if not is_close_up and longest > _USUAL_SIZE:
        search.look(min(_FINE_SIZE / longest, 1.0))
    distinct: list[DetectedGrid] = []
    for grid in sorted(search.grids, key=lambda grid: grid.merit, reverse=True):
        if not any(grid.side == other.side and _are_alike(grid.corners, other.corners) for other in distinct):
            distinct.append(grid)
    return distinct


class _Search:
    def __init__(self, gray: Pyramid) -> None:
        self._gray = gray
        self._whole = np.array([(0, 0), (gray.width, 0), (gray.width, gray.height), (0, gray.height)], np.float32)
        self._tried: list[Quad] = []
        self._holes: list[Quad] = []
        self.grids: list[DetectedGrid] = []

    @property
    def flawless(self) -> list[DetectedGrid]:
        """Return the grids that need not be looked for again."""
        return [grid for grid in self.grids if grid.is_flawless and grid.side > _MOST_BOXES_ACROSS]

    def look(self, scale: float) -> None:
        for shapes in shapes_in(self._gray.level(0), scale):
            self._look_at(shapes)

    def look_around_boxes(self) -> None:
        """Grow grids from single boxes, which may be all that is found if the lines are faint and the border is cut
        off.
        """
        boxes = (hole for hole in sorted(self._holes, key=area, reverse=True) if area(hole) > _SMALLEST_GRID**2)
        meshes = (mesh_in(box, _BOX_SIDE) for box in islice(boxes, _MOST_BOXES))
        lined = (mesh for mesh in meshes if has_lines(self._gray, mesh))
        for box in islice(lined, _MOST_FAILURES):
            if not self.flawless:
                self.grids += grids_around_box(self._gray, box)

    def _look_at(self, shapes: Shapes) -> None:
        holes = shapes.holes
        self._holes += holes
        for grid in self.flawless:
            holes = [hole for hole in holes if cv2.pointPolygonTest(grid.corners, hole[0].tolist(), False) < 0]
        lattices = lattices_of(holes)
        open_lattices = (each for each in lattices if not self._is_settled(corners_of(each), cell_size(each)))
        self._keep(list(grids_in_lattice(self._gray, lattice)) for lattice in open_lattices)
        # Where the thin lines are lost, a lattice's cells are the boxes.
        quads = [self._whole, *shapes.outlines, *map(corners_of, lattices), *holes]
        large = sorted((quad for quad in quads if area(quad) > _SMALLEST_GRID**2), key=area, reverse=True)
        self._keep(grids_in(self._gray, quad) for quad in large if self._is_worth_a_try(quad))

    def _keep(self, attempts: Iterable[list[DetectedGrid]]) -> None:
        """Keep the grids that the attempts find.

        They are made one by one, so each knows what the earlier ones found.
        """
        failures = 0
        for found in attempts:
            self.grids += found
            if not any(grid.is_clear and not grid.goes_on for grid in found):
                failures += 1
            if failures == _MOST_FAILURES:
                return

    def _is_worth_a_try(self, quad: Quad) -> bool:
        cell = math.sqrt(area(quad)) / _MOST_BOXES_ACROSS
        if self._is_settled(quad, cell) or any(_are_alike(quad, other) for other in self._tried):
            return False
        self._tried.append(quad)
        return True

    def _is_settled(self, quad: Quad, cell: float) -> bool:
        """Tell whether a flawless grid, with cells that are not far larger than this, covers most of the quad."""
        fine = [grid for grid in self.grids if grid.is_flawless and cell_size(grid.mesh) < 1.3 * cell]
        return any(shared_area(quad, grid.corners) > 0.7 * area(quad) for grid in self.flawless + fine)


def _are_alike(first: Quad, second: Quad) -> bool:
    return bool(np.abs(first - second).max() < _SAME_CORNER * math.sqrt(area(first)))
