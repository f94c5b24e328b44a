"""Lattices: holes of one size that lie side by side are cells. They show a grid even if its border is missing."""

from collections import deque

import cv2
import numpy as np

from puzzles.pictures.mesh import Mesh, Quad, crossings, smooth_surface
from puzzles.pictures.network import Floats

LatticePlace = tuple[int, int]  # Column and row.

_FEWEST_CELLS = 4
_MOST_CELLS_ACROSS = 50  # Three 16×16s side by side. More is graph paper.
_PITCH = 1.17  # The usual distance between two cells' centers, over a hole's side.
_TOLERANCE = 0.3  # Of a cell, for where its neighbor lies.
_MOST_GROWTH = 1.3  # From one cell to the next.
_STEPS = np.array([(1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (1, -1), (-1, 1), (-1, -1)])
_CELLS_FOR_CURVES = 25  # Fewer cannot tell a curved page from noise.


def lattices_of(holes: list[Quad]) -> list[Mesh]:
    """Return a mesh around each group of cells, the fullest first."""
    if len(holes) < _FEWEST_CELLS:
        return []
    quads = np.array(holes)
    centers = quads.mean(axis=1)
    top_left, top_right, bottom_right, bottom_left = quads.transpose(1, 0, 2)
    across = (top_right - top_left + bottom_right - bottom_left) / 2
    down = (bottom_left - top_left + bottom_right - top_right) / 2
    axes = np.stack([across, down], axis=1)
    sizes = np.linalg.norm(axes, axis=2).mean(axis=1)
    free = np.ones(len(holes), bool)
    groups = [_grown(seed, centers, axes, sizes, free) for seed in range(len(holes)) if free[seed]]
    groups = sorted((group for group in groups if len(group) >= _FEWEST_CELLS), key=len, reverse=True)
    meshes = (_mesh_through(np.array(list(group), np.float32), centers[list(group.values())]) for group in groups)
    return [mesh for mesh in meshes if mesh is not None]


def _grown(seed: int, centers: Floats, axes: Floats, sizes: Floats, free: np.ndarray) -> dict[LatticePlace, int]:
    """Return the hole at each place that can be reached from the seed, and mark these holes as no longer free."""
    group = {(0, 0): seed}
    free[seed] = False
    xs, ys = centers.T
    waiting = deque([(0, 0)])
    while waiting:
        column, row = waiting.popleft()
        hole = group[column, row]
        size = sizes[hole]
        near = np.flatnonzero(free & (np.abs(xs - xs[hole]) < 2 * size) & (np.abs(ys - ys[hole]) < 2 * size))
        near = near[(sizes[near] < _MOST_GROWTH * size) & (size < _MOST_GROWTH * sizes[near])]
        if not len(near):
            continue
        expected = centers[hole] + _PITCH * _STEPS @ axes[hole]
        misses = np.linalg.norm(centers[near, None] - expected, axis=2)
        for index, step in zip(*np.nonzero(misses < _TOLERANCE * size), strict=True):
            place = (column + int(_STEPS[step, 0]), row + int(_STEPS[step, 1]))
            neighbor = near[index]
            if place not in group:
                group[place] = neighbor
                free[neighbor] = False
                axes[neighbor] = _aligned(axes[neighbor], axes[hole])
                waiting.append(place)
    return group


def _aligned(axes: Floats, model: Floats) -> Floats:
    """Turn a cell's axes to match the model. In a grid that stands on its tip, cells disagree on which side is up."""
    across, down = axes
    turns = np.array([(across, down), (down, -across), (-down, across)])
    return np.asarray(turns[np.argmax(turns[:, 0] @ model[0])])


def _mesh_through(places: Floats, centers: Floats) -> Mesh | None:
    places = places - places.min(axis=0) + 0.5
    columns, rows = np.ceil(places.max(axis=0)).astype(int)
    if min(rows, columns) < 2 or max(rows, columns) > _MOST_CELLS_ACROSS:
        return None
    perspective, _ = cv2.findHomography(places, centers)
    if perspective is None:
        return None
    flat = crossings(rows, columns)
    mesh = cv2.perspectiveTransform(flat, perspective)
    if len(places) >= _CELLS_FOR_CURVES:
        misses = centers - cv2.perspectiveTransform(places[None], perspective)[0]
        weights = np.ones(len(places), np.float32)
        mesh = mesh + np.dstack([smooth_surface(places, misses[:, axis], weights, flat) for axis in (0, 1)])
    return np.asarray(mesh, np.float32)
