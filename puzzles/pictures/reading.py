"""What was read from a picture, as plain data. It needs no OpenCV."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from puzzles.errors import InputError

OnPage = Callable[[int, int], object]  # Told each page's number and the count of pages. It may raise, to give up.
Pixels = NDArray[np.uint8]  # [y, x] of gray, or [y, x, (red, green, blue)].
PageCorners = tuple[tuple[float, float], ...]  # Four, as shares of the page's width and height.

SIDES = (4, 6, 8, 9, 12, 16)
PREVIEW_MARGIN = 0.25  # Of a cell, around the straightened grid.


@dataclass(frozen=True)
class PicturePage:
    """An image, or one page of a PDF. It keeps the file, and not the pixels, which take far more room."""

    data: bytes = field(repr=False)
    format: str
    number: int = 1
    count: int = 1  # Of the file's pages.


class Letter(NamedTuple):
    """One character of a PDF's text, with its center and its longer side in pixels."""

    text: str
    x: float
    y: float
    size: float


class PageContent(NamedTuple):
    pixels: Pixels
    letters: tuple[Letter, ...] = ()
    text: str = ""


@dataclass(frozen=True)
class Doubt:
    """A cell for the user to look at. `text` goes on from its name, as in “is read as 3, but may be 8”."""

    cell: int
    text: str
    changed: bool = False  # The rules overruled what the cell looks most like.


@dataclass(frozen=True, eq=False)
class Reading:
    """Where a sheet came from, and what is unsure about it."""

    page: PicturePage
    corners: PageCorners
    preview: bytes = field(repr=False)  # The straightened grid, as JPEG: a book holds hundreds.
    values: tuple[int, ...]  # The givens and entries, before any correction.
    doubts: tuple[Doubt, ...] = ()
    warnings: tuple[str, ...] = ()  # About the grid as a whole.
    unsolved: str = ""  # A warning, unless there is exactly one solution.


class NoGridError(InputError):
    """No grid was found. The user may still point one out on `page`."""

    def __init__(self, message: str, page: PicturePage) -> None:
        super().__init__(message)
        self.page = page
