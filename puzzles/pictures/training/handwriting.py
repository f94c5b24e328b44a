"""Digits as a pen writes them: a smooth curve through points that shake."""

import cv2
import numpy as np

from puzzles.pictures.network import Floats
from puzzles.pictures.training.glyphs import HEIGHT

# The usual ways to write each digit. A point is two figures, x and y, from 0 to 9. A comma ends a smooth stroke.
_WAYS = {
    "1": ("50 59", "60 49", "23 60, 60 59", "15 60, 60 69", "32 50, 50 59, 29 89", "07 70, 70 69"),
    "2": ("12 30 70 83 56 19, 19 99", "22 50 81 74 38 19 17 47 79 99", "11 50 81 55 19, 19 58 99"),
    "3": ("11 40 81 73 44, 44 85 88 49 18", "10 80, 80 44, 44 85 88 49 18", "21 60 72 34, 34 76 68 19"),
    "4": ("60 06, 06 96, 60 69", "20 15, 15 95, 70 69", "40 16, 16 96, 64 69", "10 14 45 84, 80 79"),
    "5": ("80 20, 20 14, 14 53 86 68 39 18", "90 31, 31 24, 24 64 87 59 18", "80 30 23 64 77 49 18"),
    "6": ("70 31 15 28 59 87 65 35 17", "60 24 18 49 88 75 46 38", "81 50 22 16 39 78 86 54 16"),
    "7": (
        "10 90, 90 39",
        "10 80, 80 49, 25 95",
        "12 10, 10 80, 80 55 49",
        "11 41 80, 80 59, 35 85",
        "21 80, 80 39, 06 94",
    ),
    "8": ("81 50 11 34 76 78 49 18 26 64 81", "50 21 33 54 73 71 50, 54 26 28 59 88 76 54"),
    "9": (
        "81 50 12 24 54 81, 81 79",
        "81 40 12 34 74 81, 81 86 69 28",
        "80 30 13 44 81, 81 49",
        "70 21 23 54 82, 70 86 59 18",
    ),
}
DIGITS = tuple(_WAYS)
_SHAKE = 0.36  # Of a step between two figures.


def written(digit: str, rng: np.random.Generator) -> Floats:
    ways = _WAYS[digit]
    strokes = [stroke.split() for stroke in ways[rng.integers(len(ways))].split(",")]
    # Strokes that share a point still meet.
    shakes = {point: rng.normal(0, _SHAKE, 2) for stroke in strokes for point in stroke}
    scale = np.array([rng.uniform(0.45, 0.8), 1]) * HEIGHT / 9
    thickness = int(rng.integers(2, 6))
    sheet = np.zeros((2 * HEIGHT, 2 * HEIGHT), np.uint8)
    for stroke in strokes:
        points = np.array([shakes[point] + (int(point[0]), int(point[1])) for point in stroke])
        curve = _rounded(points) * scale + HEIGHT / 2
        cv2.polylines(sheet, [curve.round().astype(np.int32)], False, 255, thickness, cv2.LINE_AA)
    left, top, width, height = cv2.boundingRect(sheet)
    return sheet[top : top + height, left : left + width].astype(np.float32) / 255


def _rounded(points: Floats) -> Floats:
    """Round a line's corners, by Chaikin's corner cutting."""
    for _ in range(2):
        cuts = np.stack([0.75 * points[:-1] + 0.25 * points[1:], 0.25 * points[:-1] + 0.75 * points[1:]], axis=1)
        points = np.concatenate([points[:1], cuts.reshape(-1, 2), points[-1:]])
    return points
