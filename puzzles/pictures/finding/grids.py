"""Fitting a square grid to a proposed quad or lattice."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

import cv2
import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from puzzles.pictures.finding.lines import Edges, clarity, traced
from puzzles.pictures.mesh import Mesh, Pyramid, Quad, area, cell_size, corners_of, mesh_in, shared_area, widened
from puzzles.pictures.reading import SIDES

_USUAL_SIDE = 9
_SMALLEST_CELL = 10  # Pixels. No digit can be read in a smaller one.
_CLEAR = 0.62  # An edge that is less clear counts against a grid.
_FAINT = 0.42  # A clear grid has no line, and a faint one no average, below this.
_FLAWLESS = 0.8  # A grid this clear is not looked for again.
_EVEN = 0.12  # Perspective changes the width less than this from one row to the next.
_BORDER_WEIGHT = 0.4  # Many apps draw no border.
_UNSEEN_CELLS = 2  # Rows or columns around a lattice, whose holes may have been missed.
_MOST_FLAWED = 5  # From one lattice: a samurai has as many. A table has no end of them.
_SAME_PLACE = 0.3  # The share of the smaller grid that two may not both cover.


@dataclass(frozen=True, eq=False)
class DetectedGrid:
    mesh: Mesh
    clarity: float  # Of its inner lines, from 0 to 1.
    merit: float  # Grows with the number of clear edges, so that a whole grid beats its parts.
    is_clear: bool  # If not, it counts only if its digits make a puzzle with one solution.
    goes_on: bool  # Its lines continue beyond it, as in a table.
    is_joined: bool  # They continue both ways from a corner, as in a samurai.

    @property
    def side(self) -> int:
        return len(self.mesh) - 1

    @cached_property
    def corners(self) -> Quad:
        return corners_of(self.mesh)

    @cached_property
    def is_flawless(self) -> bool:
        return self.is_clear and not self.goes_on and self.clarity > _FLAWLESS and _unevenness(self.mesh) < _EVEN

    def overlaps(self, other: "DetectedGrid") -> bool:
        smaller = min(area(self.corners), area(other.corners))
        return shared_area(self.corners, other.corners) > _SAME_PLACE * smaller


def grids_in(gray: Pyramid, quad: Quad, sides: tuple[int, ...] = SIDES) -> list[DetectedGrid]:
    """Return the grids that have about these corners, the best first."""
    if not cv2.isContourConvex(quad):
        return []
    meshes = [mesh for side in sides if cell_size(mesh := mesh_in(quad, side)) >= _SMALLEST_CELL]
    # The usual size is worth bending first, in case the page is curved.
    meshes = [traced(gray, mesh, rounds=1) if len(mesh) - 1 == _USUAL_SIDE else mesh for mesh in meshes]
    promising = [mesh for mesh in meshes if has_lines(gray, mesh)]
    grids = [grid for mesh in promising if (grid := _fitted(gray, mesh))]
    return sorted(grids, key=lambda grid: grid.merit, reverse=True)


def grids_in_lattice(gray: Pyramid, lattice: Mesh, regrow: bool = True) -> Iterator[DetectedGrid]:
    """Yield the best square of the lattice, again and again, because grids that stand close may share a lattice."""
    if cell_size(lattice) < _SMALLEST_CELL or not cv2.isContourConvex(corners_of(lattice)):
        return
    mesh = traced(gray, widened(lattice, _UNSEEN_CELLS), rounds=2)
    edges = clarity(gray, mesh)
    flawed = 0
    while flawed < _MOST_FLAWED:
        merits = {side: _merits(edges, side) for side in SIDES if side < min(mesh.shape[:2])}
        side = max(merits, key=lambda side: merits[side].max())
        top, left = np.unravel_index(merits[side].argmax(), merits[side].shape)
        grid = _fitted(gray, mesh[top : top + side + 1, left : left + side + 1]) if merits[side].max() > 0 else None
        if grid is None:
            return
        yield grid
        flawed += not grid.is_flawless
        # On a curved page, the rest lies nearer to this grid's mesh than to the first.
        if regrow and not grid.is_flawless:
            regrow = False
            yield from islice(grids_in_lattice(gray, grid.mesh, regrow), 1)
        edges.upright[top : top + side, left : left + side + 1] = 0
        edges.level[left : left + side, top : top + side + 1] = 0


def grids_around_box(gray: Pyramid, box: Mesh) -> list[DetectedGrid]:
    """Grow a 9×9 from one of its boxes, by a row and a column at a time, to the sides where the lines go on."""
    mesh = traced(gray, box)
    while len(mesh) - 1 < _USUAL_SIDE:
        wider = widened(mesh, 1)
        side = len(mesh)
        top, left = np.unravel_index(_merits(clarity(gray, wider), side).argmax(), (2, 2))
        mesh = traced(gray, wider[top : top + side + 1, left : left + side + 1], rounds=1)
        if not cv2.isContourConvex(corners_of(mesh)) or not has_lines(gray, mesh):
            return []
    grid = _fitted(gray, mesh)
    return [grid] if grid else []


def has_lines(gray: Pyramid, mesh: Mesh) -> bool:
    return _inner_clarity(clarity(gray, mesh)) > _FAINT


def _merits(edges: Edges, side: int) -> np.ndarray:
    """Score the square of this side at each place."""
    weights = np.ones((side, side + 1))
    weights[:, [0, -1]] = _BORDER_WEIGHT
    upright, level = ((sliding_window_view(part - _CLEAR, weights.shape) * weights).sum(axis=(2, 3)) for part in edges)
    return np.asarray(upright + level.T)


def _inner_clarity(edges: Edges) -> float:
    return min(float(part[:, 1:-1].mean()) for part in edges)


def _unevenness(mesh: Mesh) -> float:
    """Return the largest change of width between neighboring rows or columns, as when a frame is taken for a border."""
    widths = [np.linalg.norm(np.diff(mesh, axis=axis), axis=2).mean(axis=1 - axis) for axis in (0, 1)]
    return max(float(np.abs(np.diff(each)).max() / each.mean()) for each in widths)


def _fitted(gray: Pyramid, mesh: Mesh) -> DetectedGrid | None:
    mesh = traced(gray, mesh)
    around = clarity(gray, widened(mesh, 1))
    edges = Edges(*(part[1:-1, 1:-1] for part in around))
    inner = _inner_clarity(edges)
    if inner < _FAINT or not cv2.isContourConvex(corners_of(mesh)):
        return None
    faintest = min(part[:, 1:-1].mean(axis=axis).min() for part in edges for axis in (0, 1))
    beyond = max(part[end, 2:-2].mean() for part in around for end in (0, -1))
    merit = float(_merits(edges, len(mesh) - 1).max()) * (1 - min(_unevenness(mesh), 0.5))
    is_clear = bool(inner > _CLEAR and faintest > _FAINT)
    return DetectedGrid(mesh, inner, merit, is_clear, goes_on=bool(beyond > _CLEAR), is_joined=_is_joined(around))


def _is_joined(around: Edges) -> bool:
    """Tell whether another grid is joined to this one at a corner. `around` includes a further cell on every side."""
    corner_lines = {0: slice(2, 4), -1: slice(-4, -2)}
    return any(
        min(around.upright[row, corner_lines[column]].min(), around.level[column, corner_lines[row]].min()) > _CLEAR
        for row in corner_lines
        for column in corner_lines
    )
