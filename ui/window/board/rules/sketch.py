"""What a rule's painter draws with. Lengths are in cells, so that a rule looks the same at every size."""

import math
from collections.abc import Sequence
from itertools import pairwise

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from puzzles.boards.grid import Grid
from puzzles.boards.outline import Place
from ui.window.board.painter import CENTRE, blend, font_of
from ui.window.theme import Theme

SIDES: tuple[Place, ...] = ((-1, 0), (0, 1), (1, 0), (0, -1))
_THINNEST = 1.0  # Pixel.
_UNCLIPPED = Qt.TextFlag.TextDontClip


def vector(direction: Place) -> QPointF:
    down, across = direction
    return QPointF(across, down)


class Sketch:
    def __init__(self, painter: QPainter, board: Grid, cells: Sequence[QRectF], theme: Theme) -> None:
        self.board = board
        self.theme = theme
        self.size = cells[0].width()  # Of a cell, in pixels.
        self._painter = painter
        self._cells = cells
        self.ink = QColor(theme.text)
        self.paper = QColor(theme.panel)
        self.gray = blend(theme.panel, theme.text, 0.24)  # A digit can still be read on it.
        self.dark_gray = blend(theme.panel, theme.text, 0.55)

    def tint(self, color: str, share: float = 0.45) -> QColor:
        return blend(self.theme.panel, color, share)

    def centre(self, *cells: int) -> QPointF:
        """Of a cell; or the middle of several, such as the side or the corner that they share."""
        return sum((self._cells[cell].center() for cell in cells), QPointF()) / len(cells)

    def beside(self, cell: int, direction: Place, distance: float = 1) -> QPointF:
        return self.centre(cell) + vector(direction) * (distance * self.size)

    def _use(self, color: QColor | None, width: float, fill: QColor | None = None, dashed: bool = False) -> None:
        if color is None:
            self._painter.setPen(Qt.PenStyle.NoPen)
        else:
            pen = QPen(color, max(width * self.size, _THINNEST))
            pen.setCapStyle(Qt.PenCapStyle.FlatCap if dashed else Qt.PenCapStyle.RoundCap)
            pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
            if dashed:
                pen.setDashPattern([3, 2.5])
            self._painter.setPen(pen)
        self._painter.setBrush(Qt.BrushStyle.NoBrush if fill is None else fill)

    def line(self, points: Sequence[QPointF], color: QColor, width: float, dashed: bool = False) -> None:
        self._use(color, width, dashed=dashed)
        self._painter.drawPolyline(list(points))

    def through(self, cells: Sequence[int], color: QColor, width: float) -> None:
        self.line([self.centre(cell) for cell in cells], color, width)

    def shortened(self, points: list[QPointF], at_start: float, at_end: float) -> list[QPointF]:
        first, *middle, last = points
        return [self._toward(first, points[1], at_start), *middle, self._toward(last, points[-2], at_end)]

    def _toward(self, point: QPointF, other: QPointF, distance: float) -> QPointF:
        length = QLineF(point, other).length()
        return point + (other - point) * (distance * self.size / length) if length else point

    def chevron(self, tip: QPointF, tail: QPointF, color: QColor, length: float, width: float = 0.04) -> None:
        """An arrow's head at `tip`, which points away from `tail`."""
        angle = math.atan2(tail.y() - tip.y(), tail.x() - tip.x())
        left, right = (QPointF(math.cos(angle + turn), math.sin(angle + turn)) for turn in (-0.65, 0.65))
        self.line([tip + left * (length * self.size), tip, tip + right * (length * self.size)], color, width)

    def pill(self, start: QPointF, end: QPointF, radius: float, fill: QColor | None, rim: QColor | None = None) -> None:
        reach = radius * self.size
        self._use(rim, 0.035, fill)
        self._painter.drawRoundedRect(
            QRectF(start, end).normalized().adjusted(-reach, -reach, reach, reach), reach, reach
        )

    def disc(self, centre: QPointF, radius: float, fill: QColor | None, rim: QColor | None = None) -> None:
        self.pill(centre, centre, radius, fill, rim)

    def square(self, centre: QPointF, side: float, fill: QColor | None, rim: QColor | None = None) -> None:
        rect = QRectF(0, 0, side * self.size, side * self.size)
        rect.moveCenter(centre)
        self._use(rim, 0.025, fill)
        self._painter.drawRect(rect)

    def shade(self, cells: Sequence[int], color: QColor, opacity: float) -> None:
        """Like colored glass, so that DR's colors still show."""
        glass = QColor(color)
        glass.setAlphaF(opacity)
        for cell in set(cells):
            self._painter.fillRect(self._cells[cell], glass)

    def write(self, text: str, centre: QPointF, height: float, color: QColor, bold: bool = False) -> None:
        self._painter.setFont(font_of(round(height * self.size), bold))
        self._painter.setPen(color)
        self._painter.drawText(QRectF(centre, centre).adjusted(-1, -1, 1, 1), CENTRE | _UNCLIPPED, text)

    def write_in_corner(
        self, text: str, cell: int, inset: float, bold: bool = False, color: QColor | None = None
    ) -> QPointF:
        """At the top left. Returns the text's bottom right."""
        pixels = max(round(0.25 * self.size), 7)
        self._painter.setFont(font_of(pixels, bold))
        self._painter.setPen(color or self.ink)
        baseline = self._cells[cell].topLeft() + QPointF(inset * self.size + 1, inset * self.size + 0.85 * pixels)
        self._painter.drawText(baseline, text)
        return baseline + QPointF(self._painter.fontMetrics().horizontalAdvance(text) + 1, 2)

    def border(self, cells: Sequence[int], inset: float) -> list[QLineF]:
        """The lines that run round an area, this far inside it. Each goes clockwise."""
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
                lines.append(QLineF(*ends))
        return lines

    def lines(self, lines: Sequence[QLineF], color: QColor, width: float, dashed: bool = False) -> None:
        self._use(color, width, dashed=dashed)
        self._painter.drawLines(list(lines))
