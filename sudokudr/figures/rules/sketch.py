"""What a rule's painter draws with. Lengths are in cells, so that a rule looks the same at every size."""

import cmath
from collections.abc import Callable, Sequence
from itertools import pairwise

from puzzles.boards.grid import Grid
from puzzles.boards.outline import Place
from sudokudr.figures.shapes import Box, ComplexPoint, Lines, Shape, TextShape
from sudokudr.palette import Theme, mixed, translucent

SIDES: tuple[Place, ...] = ((-1, 0), (0, 1), (1, 0), (0, -1))
_THINNEST = 1.0  # Pixel.
_DIGIT_WIDTH = 0.64  # Of the type's height, in a wide font.
Segment = tuple[ComplexPoint, ComplexPoint]


def vector(direction: Place) -> ComplexPoint:
    down, across = direction
    return complex(across, down)


class Sketch:
    """A sketch hands each shape to `draw`. The cells have these `centres`, and are `size` pixels wide."""

    def __init__(
        self, draw: Callable[[Shape], None], board: Grid, centres: Sequence[ComplexPoint], size: float, theme: Theme
    ) -> None:
        self.draw = draw
        self.board = board
        self.theme = theme
        self.size = size
        self._centres = centres
        self.corner = centres[0] - (vector(board.outline.places[0]) + complex(0.5, 0.5)) * size  # The top left one.
        self.ink = theme.text
        self.paper = theme.panel
        self.gray = self.tint(theme.text, 0.24)  # A digit can still be read on it.
        self.dark_gray = self.tint(theme.text, 0.55)

    def tint(self, color: str, share: float = 0.45) -> str:
        return mixed(self.theme.panel, color, share)

    def centre(self, *cells: int) -> ComplexPoint:
        """Return the center of a cell, or the middle of several, such as the side or the corner that they share."""
        return sum(self._centres[cell] for cell in cells) / len(cells)

    def beside(self, cell: int, direction: Place, distance: float = 1) -> ComplexPoint:
        return self.centre(cell) + vector(direction) * (distance * self.size)

    def pixels(self, width: float) -> float:
        """Return the width of a line in pixels. It is never too thin to be seen."""
        return max(width * self.size, _THINNEST)

    def line(self, points: Sequence[ComplexPoint], color: str, width: float, dashed: bool = False) -> None:
        self.lines([points], color, width, dashed)

    def lines(self, lines: Sequence[Sequence[ComplexPoint]], color: str, width: float, dashed: bool = False) -> None:
        self.draw(Lines(lines, color, self.pixels(width), dashed))

    def through(self, cells: Sequence[int], color: str, width: float) -> None:
        self.line([self.centre(cell) for cell in cells], color, width)

    def shortened(self, points: list[ComplexPoint], at_start: float, at_end: float) -> list[ComplexPoint]:
        first, *middle, last = points
        return [self._toward(first, points[1], at_start), *middle, self._toward(last, points[-2], at_end)]

    def _toward(self, point: ComplexPoint, other: ComplexPoint, distance: float) -> ComplexPoint:
        length = abs(other - point)
        return point + (other - point) * (distance * self.size / length) if length else point

    def chevron(self, tip: ComplexPoint, tail: ComplexPoint, color: str, length: float, width: float = 0.04) -> None:
        """Draw an arrow's head at `tip`, which points away from `tail`."""
        left, right = (cmath.rect(length * self.size, cmath.phase(tail - tip) + turn) for turn in (-0.65, 0.65))
        self.line([tip + left, tip, tip + right], color, width)

    def pill(
        self, start: ComplexPoint, end: ComplexPoint, radius: float, fill: str | None, rim: str | None = None
    ) -> None:
        reach, span = radius * self.size, end - start
        width, height = abs(span.real) + 2 * reach, abs(span.imag) + 2 * reach
        self.draw(Box((start + end) / 2, width, height, reach, fill, rim, self.pixels(0.035)))

    def disc(self, centre: ComplexPoint, radius: float, fill: str | None, rim: str | None = None) -> None:
        self.pill(centre, centre, radius, fill, rim)

    def square(self, centre: ComplexPoint, side: float, fill: str | None, rim: str | None = None) -> None:
        self.draw(Box(centre, side * self.size, side * self.size, 0, fill, rim, self.pixels(0.025)))

    def shade(self, cells: Sequence[int], color: str, opacity: float) -> None:
        """Shade cells with a translucent color, so that DR's colors still show."""
        for cell in set(cells):
            self.square(self.centre(cell), 1, translucent(color, opacity))

    def write(self, text: str, centre: ComplexPoint, height: float, color: str, bold: bool = False) -> None:
        self.draw(TextShape(text, centre, height * self.size, color, bold))

    def write_in_corner(self, text: str, cell: int, inset: float, bold: bool = False, color: str = "") -> ComplexPoint:
        """Write at the top left of a cell, and return the text's bottom right."""
        pixels = max(round(min(0.25, 1.5 / max(len(text), 1)) * self.size), 7)
        baseline = self.beside(cell, (-1, -1), 0.5 - inset) + complex(1, 0.85 * pixels)
        self.draw(TextShape(text, baseline, pixels, color or self.ink, bold, is_centred=False))
        return baseline + complex(_DIGIT_WIDTH * pixels * len(text) + 1, 2)

    def border(self, cells: Sequence[int], inset: float) -> list[Segment]:
        """Return the lines that run round an area, this far inside it. Each goes clockwise."""
        outline = self.board.outline
        inside = set(cells)
        lines = []
        for cell in inside:
            for (down, across), forward in pairwise((*SIDES, SIDES[0])):
                if outline.moved(cell, down, across) in inside:
                    continue
                ends = []
                for along in ((-forward[0], -forward[1]), forward):
                    if outline.moved(cell, *along) not in inside:
                        reach = 0.5 - inset  # The border turns inward here,
                    elif outline.moved(cell, along[0] + down, along[1] + across) in inside:
                        reach = 0.5 + inset  # outward,
                    else:
                        reach = 0.5  # or goes straight on.
                    ends.append(self.beside(cell, (down, across), 0.5 - inset) + vector(along) * (reach * self.size))
                lines.append((ends[0], ends[1]))
        return lines
