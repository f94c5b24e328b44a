"""Puzzles to draw, and reading them back."""

import io

from PIL import Image
from rendering import MARGIN, drawn, encoded

from puzzles.formats.reader import read_stream
from puzzles.sources import read_source
from sudokudr import check

PUZZLE = read_source("easy:1")[0]
SOLUTION = check(PUZZLE).examples[0]
EMPTY = [cell for cell, given in enumerate(PUZZLE.givens) if not given]
CELL = 50


def read(picture):
    data = picture if isinstance(picture, bytes) else encoded(picture, compress_level=1)
    return read_stream(io.BytesIO(data), "picture")


def read_one(picture):
    (sheet,) = read(picture).sheets()
    return sheet


def with_given(cell, value, puzzle=PUZZLE):
    return puzzle.with_givens((*puzzle.givens[:cell], value, *puzzle.givens[cell + 1 :]))


def smudged(cells):
    """The puzzle with another digit printed over each of these givens."""
    image = drawn(PUZZLE)
    for cell in cells:
        left, top = (MARGIN + CELL * index + 9 for index in divmod(cell, 9)[::-1])
        other = drawn(with_given(cell, PUZZLE.givens[cell] % 9 + 1))
        box = (left, top, left + CELL - 18, top + CELL - 18)
        image.paste(Image.blend(image.crop(box), other.crop(box), 0.5), box)
    return image
