"""Pulling a mesh onto the lines that a picture shows, and telling how clearly it shows each."""

from typing import NamedTuple

import cv2
import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from puzzles.pictures.mesh import Mesh, Pyramid, crossings, smooth_surface
from puzzles.pictures.network import Floats

_CELL = 24  # Pixels, while lines are looked for.
_MARGIN = _CELL // 2
_WIDEST_LINE = 13  # Pixels, with its blur. A wider slope is the edge of a shadow.
_FAINTEST_SLOPE = 0.25  # Gray levels a pixel.
_STRAY_WEIGHT = 0.5  # Less than 1, since ones and thermometers cross true cells too.
_REACHES = (9, 6, 3)  # Pixels that a line may move in each round.
_PULL = 0.004  # What moving a line by one pixel must gain in clarity. It grows as the square.
_SMOOTHING = 1.2  # Rows of cells over which a line's last moves are averaged.
_STIFFNESS = 0.03  # The same for a kink.


class _Lines(NamedTuple):
    """The vertical lines that run down a whole row of cells, as [row, x]."""

    clarity: Floats
    cores: Floats  # The same, but peaked at each line's middle.


class Edges(NamedTuple):
    """A number for each side of each cell."""

    upright: Floats  # [row, line]
    level: Floats  # [column, line]


def clarity(gray: Pyramid, mesh: Mesh) -> Edges:
    """Score each edge from 0, where there is no line, to 1. Lines through the middle of cells lower the scores."""
    parts = []
    for lines in _line_maps(gray, mesh):
        on_edges = _near_lines(lines.clarity, 2).max(axis=2)
        in_cells = _near_lines(lines.clarity[:, _MARGIN:], 4).mean(axis=2)[:, : on_edges.shape[1] - 1]
        parts.append(on_edges - _STRAY_WEIGHT * np.median(in_cells))
    return Edges(*parts)


def traced(gray: Pyramid, mesh: Mesh, rounds: int = len(_REACHES)) -> Mesh:
    """Bend the mesh onto the picture's lines.

    The first rounds bend it as a whole, so that no line is lost to a neighbor. The last round follows each line.
    """
    for reach in _REACHES[:rounds]:
        right, down = (_shifts(lines.cores, reach) for lines in _line_maps(gray, mesh))
        across, downward = np.gradient(mesh, axis=1), np.gradient(mesh, axis=0)
        mesh = (mesh + right[..., None] * across + down.T[..., None] * downward).astype(np.float32)
    return mesh


def _line_maps(gray: Pyramid, mesh: Mesh) -> tuple[_Lines, _Lines]:
    """Return the vertical lines, and the horizontal ones transposed so that they are vertical too."""
    flat = gray.straightened(mesh, _CELL, _MARGIN).astype(np.float32)
    return _upright_lines(flat), _upright_lines(np.ascontiguousarray(flat.T))


def _upright_lines(flat: Floats) -> _Lines:
    """Find vertical lines by their slopes, which show dark lines, light lines and borders of colored cells alike.

    Along a line, the slope across it keeps its sign, and there is no slope along it.
    Digits, text and grain have neither property.
    """
    smooth = cv2.GaussianBlur(flat, (0, 0), sigmaX=0.7, sigmaY=1.0)

    def sorted_slopes(slopes: np.ndarray) -> np.ndarray:
        return np.sort(slopes[_MARGIN:-_MARGIN].reshape(-1, _CELL, flat.shape[1]), axis=1)

    across = sorted_slopes(cv2.Sobel(smooth, cv2.CV_32F, 1, 0, ksize=1, scale=0.5))
    along = sorted_slopes(np.abs(cv2.Sobel(smooth, cv2.CV_32F, 0, 1, ksize=1, scale=0.5)))[:, _CELL // 3]
    quarter = _CELL // 4
    steady = np.maximum(np.maximum(across[:, quarter], -across[:, -quarter - 1]), 0)
    steady = cv2.morphologyEx(steady, cv2.MORPH_CLOSE, np.ones((1, 3), np.uint8))  # A line's middle has no slope.
    steady = cv2.morphologyEx(steady, cv2.MORPH_TOPHAT, np.ones((1, _WIDEST_LINE), np.uint8))
    clear = steady / (steady + _FAINTEST_SLOPE + along)
    strongest_nearby = cv2.dilate(steady, np.ones((1, 5), np.uint8))
    return _Lines(clear, clear * steady / (strongest_nearby + _FAINTEST_SLOPE))


def _near_lines(lines: np.ndarray, reach: int) -> Floats:
    """Return the values of each edge moved sideways by −reach … reach pixels, as [row, line, shift]."""
    return np.array(sliding_window_view(lines, 2 * reach + 1, axis=1)[:, _MARGIN - reach :: _CELL], np.float32)


def _shifts(lines: Floats, reach: int) -> Floats:
    """Return how far each crossing should move to the right, in cells."""
    found = _near_lines(cv2.GaussianBlur(lines, (0, 0), sigmaX=2, sigmaY=0.1), reach)
    moves = np.arange(-reach, reach + 1)
    best = _best_paths(found - _PULL * moves**2, moves)
    around = np.clip(best[..., None] + (-1, 0, 1), 0, 2 * reach)
    before, weights, after = np.moveaxis(np.take_along_axis(found, around, axis=2), 2, 0)
    # The top of the parabola through the three. A pixel's center lies half a pixel past the line before it.
    fraction = np.clip((after - before) / np.maximum(4 * weights - 2 * before - 2 * after, 0.05), -0.5, 0.5)
    shifts = (moves[best] + fraction + 0.5) / _CELL
    if reach == _REACHES[-1]:
        rows = np.arange(len(found))
        nearness = np.exp(-0.5 * ((np.arange(len(rows) + 1)[:, None] - rows - 0.5) / _SMOOTHING) ** 2)
        return np.asarray(nearness @ (weights * shifts) / (nearness @ weights + 0.1))
    wanted = crossings(len(found), found.shape[1] - 1)
    middles = (wanted[:-1] + wanted[1:]) / 2
    return smooth_surface(middles.reshape(-1, 2), shifts.ravel(), weights.ravel() ** 2, wanted)


def _best_paths(gains: np.ndarray, moves: np.ndarray) -> np.ndarray:
    """Choose for each line the move in each row that gains most with few kinks, by Viterbi's algorithm."""
    kinks = _STIFFNESS * (moves[:, None] - moves) ** 2
    totals = gains[0]
    origins = []
    for gain in gains[1:]:
        options = totals[:, None, :] - kinks
        origins.append(options.argmax(axis=2))
        totals = options.max(axis=2) + gain
    path = [totals.argmax(axis=1)]
    for origin in reversed(origins):
        path.append(origin[np.arange(len(origin)), path[-1]])
    return np.array(path[::-1])
