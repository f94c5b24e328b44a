"""What a cell may hold, each as a layer of ink from 0 to 1. The numbers are shares of a cell's side."""

import cv2
import numpy as np
from numpy.random import Generator

from puzzles.pictures.network import CELL, PATCH, Floats
from puzzles.pictures.training.glyphs import HEIGHT, Font

SIZE = 2 * PATCH  # Layers are drawn at twice a patch's size.
_SIDE = 2 * CELL
_AROUND = ((1, 0), (-1, 0), (0, 1), (0, -1))


def nothing() -> Floats:
    return np.zeros((SIZE, SIZE), np.float32)


def _pixel(x: float, y: float) -> tuple[int, int]:
    """Return the pixel at a place whose origin is the cell's center."""
    return round(SIZE / 2 + x * _SIDE), round(SIZE / 2 + y * _SIDE)


def placed(glyph: Floats, height: float, x: float, y: float, stretch: float = 1, slant: float = 0) -> Floats:
    scale = height * _SIDE / HEIGHT
    width = min(scale * stretch * glyph.shape[1], 0.85 * _SIDE)
    size = (max(round(width), 1), max(round(scale * glyph.shape[0]), 1))
    small = cv2.resize(glyph, size, interpolation=cv2.INTER_AREA)
    left = (SIZE - size[0] - slant * size[1]) / 2 + x * _SIDE
    top = (SIZE - size[1]) / 2 + y * _SIDE
    return np.asarray(cv2.warpAffine(small, np.array([[1, slant, left], [0, 1, top]]), (SIZE, SIZE)))


def pencil_marks(font: Font, rng: Generator) -> Floats:
    layer = nothing()
    digits = sorted(rng.choice(9, min(rng.geometric(0.3), 9), replace=False) + 1)
    height = rng.uniform(0.13, 0.28)
    spread = rng.uniform(0.25, 0.33)
    style = rng.choice(["keypad", "flowing", "centered"], p=[0.6, 0.2, 0.2])
    for count, digit in enumerate(digits):
        place = digit - 1 if style == "keypad" else count
        x, y = (place % 3 - 1) * spread, (place // 3 - 1) * spread
        if style == "centered":
            height = min(height, 1.1 / len(digits))
            x, y = (count - (len(digits) - 1) / 2) * 0.75 * height, 0
        layer = np.maximum(layer, placed(font[str(digit)], height, x, y))
    return layer


def grid_lines(rng: Generator) -> Floats:
    layer = nothing()
    thin_ink = rng.uniform(0.1, 1)
    for x, y in _AROUND:
        is_thick = rng.random() < 0.33
        distance = 0.5 + rng.normal(0, 0.028)
        ends = [_pixel(x * distance + y * end, y * distance + x * end) for end in (-1, 1)]
        if is_thick:
            cv2.line(layer, ends[0], ends[1], rng.uniform(0.6, 1.3), int(rng.integers(2, 8)))
        else:
            cv2.line(layer, ends[0], ends[1], thin_ink, int(rng.integers(1, 3)))
    return layer


def shading(rng: Generator) -> Floats:
    """Draw neighbors of another color, or the frame, tile or disc that an app shows in a cell."""
    layer = nothing()
    kind = rng.choice(["neighbors", "frame", "disc"], p=[0.7, 0.18, 0.12])
    if kind == "neighbors":
        for x, y in _AROUND:
            if rng.random() < 0.5:
                cv2.rectangle(layer, _pixel(x - 0.5, y - 0.5), _pixel(x + 0.5, y + 0.5), rng.uniform(-0.8, 0.8), -1)
    elif kind == "frame":
        half = rng.uniform(0.42, 0.48)
        cv2.rectangle(layer, _pixel(-half, -half), _pixel(half, half), rng.uniform(-0.5, 1), int(rng.integers(1, 6)))
    else:
        layer += rng.uniform(-0.5, 0.8)
        cv2.circle(layer, _pixel(0, 0), round(rng.uniform(0.42, 0.5) * _SIDE), 0, -1)
    return layer


def cage(font: Font, rng: Generator) -> Floats:
    """Draw a killer's dashes along some sides, and perhaps its sum."""
    layer = nothing()
    inset = rng.uniform(0.37, 0.44)
    dash = rng.uniform(0.04, 0.11)
    period = dash * rng.uniform(1.6, 2.2)
    thickness = int(rng.integers(1, 3))
    for side in rng.choice(4, rng.integers(2, 5), replace=False):
        x, y = _AROUND[side]
        for start in np.arange(-rng.uniform(0.4, 0.55), rng.uniform(0.35, 0.55), period):
            ends = [_pixel(x * inset + y * along, y * inset + x * along) for along in (start, start + dash)]
            cv2.line(layer, ends[0], ends[1], 1, thickness)
    if rng.random() < 0.5:
        cv2.rectangle(layer, _pixel(-0.46, -0.46), _pixel(-0.15, -0.2), 0, -1)
        layer = np.maximum(layer, placed(font[str(rng.integers(3, 17))], rng.uniform(0.14, 0.24), -0.3, -0.33))
    return layer


def crossing(rng: Generator) -> Floats:
    """Draw a diagonal, a thermometer, an arrow or a dot between two cells."""
    layer = nothing()
    if rng.random() < 0.2:
        x, y = _AROUND[rng.integers(4)]
        cv2.circle(layer, _pixel(x / 2, y / 2), int(rng.integers(5, 10)), 1, int(rng.choice([-1, 2])))
        return layer
    directions = [(x, y) for x in (-1, 0, 1) for y in (-1, 0, 1) if x or y]
    first, second = (directions[index] for index in rng.choice(8, 2, replace=False))
    if rng.random() < 0.3:
        first = (1, int(rng.choice([-1, 1])))
    if rng.random() < 0.6:
        second = (-first[0], -first[1])
    is_cross = second == (-first[0], -first[1]) and all(first) and rng.random() < 0.1  # Where two diagonals meet.
    thickness = int(rng.choice([1, 1, 2, 3, 6, 10, 14, 18]))
    ink = rng.uniform(0.25, 1) if thickness < 4 else rng.uniform(0.12, 0.45)
    if is_cross:
        cv2.line(layer, _pixel(first[0], -first[1]), _pixel(-first[0], first[1]), ink, thickness)
    cv2.line(layer, _pixel(0, 0), _pixel(*first), ink, thickness)
    radius = round(rng.uniform(0.32, 0.43) * _SIDE)
    if thickness > 6 and rng.random() < 0.25:
        cv2.circle(layer, _pixel(0, 0), radius, ink, -1)
    elif thickness < 6 and rng.random() < 0.2:
        cv2.circle(layer, _pixel(0, 0), radius, 0, -1)
        cv2.circle(layer, _pixel(0, 0), radius, ink, thickness)
    else:
        cv2.line(layer, _pixel(0, 0), _pixel(*second), ink, thickness)
    return layer


def blemish(rng: Generator) -> Floats:
    """Draw a speck, a crease, or the edge of a shadow."""
    layer = nothing()
    kind = rng.choice(["speck", "crease", "shadow"])
    x, y = rng.uniform(-0.5, 0.5, 2)
    if kind == "speck":
        cv2.circle(layer, _pixel(x, y), int(rng.integers(1, 4)), rng.uniform(0.3, 1), -1)
        return layer
    angle = rng.uniform(0, np.pi)
    ends = [_pixel(x + along * np.cos(angle), y + along * np.sin(angle)) for along in (-2, 2)]
    cv2.line(layer, ends[0], ends[1], rng.uniform(-0.4, 0.4), 3 if kind == "crease" else 50)
    return np.asarray(cv2.GaussianBlur(layer, (0, 0), rng.uniform(1.5, 5)))
