"""The interface that each kind's painter fills, and the marks that all of them share."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterator
from functools import lru_cache
from typing import Any, ClassVar

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPen, QPixmap, QStaticText
from PySide6.QtWidgets import QWidget

from puzzles.puzzle import Puzzle
from sudokudr.figures.rules.clues import Margins
from ui.window.board.scene import Scene
from ui.window.theme import Theme, mix

CENTRE = Qt.AlignmentFlag.AlignCenter
SHADES = 8  # The eye tells no more apart on a moving board.
_HOTTEST = 0.55  # The share of the heat's color in a cell. A digit can still be read on it.
_FITS_A_CORNER = 2  # Characters. A longer badge reaches over the cell's digit.
_BADGE_HEIGHT = 0.28  # Of the cell's.
_LONG_BADGE_HEIGHT = 0.2  # Low enough to stay above the digit.
_SAMPLES_IN_A_CELL = 6
# How near a drag must come to a cell's centre, in cells. A line can then pass diagonally between two others.
ALONG_A_LINE = 0.46
ANYWHERE_IN_IT = 1.0
blend = lru_cache(maxsize=8192)(mix)


@lru_cache(maxsize=256)
def font_of(pixels: int, bold: bool = False) -> QFont:
    font = QFont()
    font.setPixelSize(max(pixels, 5))
    font.setBold(bold)
    return font


@lru_cache(maxsize=2048)
def laid_out(text: str, pixels: int, bold: bool) -> tuple[QStaticText, QPointF]:
    """Return laid-out text, with the offset from its center to its corner. Doing this anew takes most of a frame."""
    static = QStaticText(text)
    static.setTextFormat(Qt.TextFormat.PlainText)
    static.prepare(font=font_of(pixels, bold))
    return static, QPointF(static.size().width(), static.size().height()) / -2


def shade(value: float) -> float:
    """Round a value to one of a few levels, so that their colors can be cached."""
    return round(value * SHADES) / SHADES


def sureness(scene: Scene, cell: int) -> float:
    """Return how sure a cell's digit is, from 0 to 1. Whatever is no guess of DR's is sure."""
    return 1.0 if scene.confidence is None else shade(scene.confidence[cell])


def heat_wash(scene: Scene, cell: int, theme: Theme) -> tuple[str, float]:
    """Return the heat's color, and its share in this cell."""
    assert scene.heat is not None
    return theme.warm if scene.heat_is_unrest else theme.accent, _HOTTEST * shade(scene.heat[cell])


def heat_color(scene: Scene, cell: int, theme: Theme) -> QColor:
    return blend(theme.panel, *heat_wash(scene, cell, theme))


class BoardPainter(ABC):
    """A painter draws one kind of puzzle on any device: the screen, an image, SVG or paper."""

    rounding: ClassVar[float] = 0.08  # Of a ring's corners, as a share of its width.
    clash_mark: ClassVar[str] = "a folded corner"

    def __init__(self, puzzle: Puzzle) -> None:
        self.puzzle = puzzle
        self.is_numbered = False  # A grid then shows the numbers of its rows and columns, by which hints name cells.
        self.area = QRectF()
        self.cells: list[QRectF] = []
        self._still: tuple[Hashable, QPixmap] | None = None

    def slow_layout(self, previous: "BoardPainter | None") -> Callable[[], Any] | None:
        """Return the work that finds better places for the cells, if any is needed. Its result is for `place`."""
        return None

    def place(self, places: Any) -> None:
        raise NotImplementedError

    def as_placed(self) -> Puzzle:
        """Return the puzzle, with the places that its cells have here."""
        return self.puzzle

    def fit(self, area: QRectF) -> None:
        if area != self.area:
            self.area = area
            self.cells = self._lay_out()
            self._still = None

    def cell_at(self, point: QPointF) -> int | None:
        return next((cell for cell, rect in enumerate(self.cells) if rect.contains(point)), None)

    def cells_along(self, way: QLineF, reach: float) -> Iterator[int]:
        """Yield the cells that a drag passes, however quick it is.

        It must come within `reach` cells of a cell's centre.
        """
        size = self.cells[0].width()
        samples = int(way.length() / size * _SAMPLES_IN_A_CELL) + 1
        for sample in range(1, samples + 1):
            place = way.pointAt(sample / samples)
            cell = self.cell_at(place)
            if cell is not None and QLineF(place, self.cells[cell].center()).length() < reach * size:
                yield cell

    def paint(self, painter: QPainter, scene: Scene, theme: Theme) -> None:
        self._paint_cells(painter, scene, theme)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for cell in scene.suspects:
            self._ring(painter, cell, theme.danger, Qt.PenStyle.DotLine)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for cell in scene.pointed:
            self._ring(painter, cell, theme.warm, Qt.PenStyle.SolidLine)
        self._paint_selection(painter, scene, theme)
        for cell, text in scene.badges.items():
            self._badge(painter, self.cells[cell], text, theme)

    @abstractmethod
    def _lay_out(self) -> list[QRectF]: ...

    @abstractmethod
    def _paint_cells(self, painter: QPainter, scene: Scene, theme: Theme) -> None: ...

    def _paint_selection(self, painter: QPainter, scene: Scene, theme: Theme) -> None:
        for cell in scene.area:
            self._ring(painter, cell, theme.warm, Qt.PenStyle.DashLine)
        for cell in scene.selection:
            self._ring(painter, cell, theme.accent, Qt.PenStyle.SolidLine)

    def _paint_still(self, painter: QPainter, key: Hashable, paint: Callable[[QPainter], None]) -> None:
        """Paint what stands still. On screen it is cached until its key changes; files and paper get real outlines."""
        widget = painter.device()
        if not isinstance(widget, QWidget):
            paint(painter)
            return
        ratio = widget.devicePixelRatioF()
        if self._still is None or self._still[0] != (key, ratio):
            pixmap = QPixmap(widget.size() * ratio)
            pixmap.setDevicePixelRatio(ratio)
            pixmap.fill(Qt.GlobalColor.transparent)
            with QPainter(pixmap) as onto:
                paint(onto)
            self._still = ((key, ratio), pixmap)
        painter.drawPixmap(0, 0, self._still[1])

    def _outline(self, cell: int) -> QRectF:
        return self.cells[cell].adjusted(2, 2, -1, -1)

    def _ring(self, painter: QPainter, cell: int, color: str, style: Qt.PenStyle) -> None:
        rect = self._outline(cell)
        painter.setPen(QPen(QColor(color), max(2.0, rect.width() / 16), style))
        painter.drawRoundedRect(rect, rect.width() * self.rounding, rect.width() * self.rounding)

    def _badge(self, painter: QPainter, cell: QRectF, text: str, theme: Theme) -> None:
        share = _BADGE_HEIGHT if len(text) <= _FITS_A_CORNER else _LONG_BADGE_HEIGHT
        painter.setFont(font_of(max(int(cell.height() * share), 8), bold=True))
        size = painter.fontMetrics().size(0, text)
        rect = QRectF(cell.right() - size.width() - 6, cell.top() + 2, size.width() + 5, size.height() * 0.9)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(theme.text))
        painter.drawRoundedRect(rect, 3, 3)
        painter.setPen(QColor(theme.panel))
        painter.drawText(rect, CENTRE, text)


class SquarePainter(BoardPainter):
    """A board of square cells, which lie where its outline says."""

    def __init__(self, puzzle: Puzzle) -> None:
        super().__init__(puzzle)
        assert puzzle.outline is not None
        self.outline = puzzle.outline
        self.margins = Margins()
        self.bounds = QRectF()

    @property
    def gutter(self) -> float:
        """Return the pixels that are kept free at the top and at the left."""
        return 0

    def _lay_out(self) -> list[QRectF]:
        rows, columns = self.outline.rows, self.outline.columns
        room = self.area.adjusted(2 + self.gutter, 2 + self.gutter, -2, -2)  # The border needs 2 pixels.
        above, before, below, after = self.margins
        fitting = min(room.width() / (before + columns + after), room.height() / (above + rows + below))
        step = max(int(fitting), 1)  # Whole pixels, so that the lines are sharp.
        left = round(room.center().x() - step * (columns + after - before) / 2)
        top = round(room.center().y() - step * (rows + below - above) / 2)
        self.bounds = QRectF(left, top, step * columns, step * rows)
        return [QRectF(left + column * step, top + row * step, step, step) for row, column in self.outline.places]

    def _mark_clashes(self, painter: QPainter, scene: Scene, theme: Theme) -> None:
        """Mark each clash with a folded corner, so that red is not the only sign."""
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(theme.danger))
        size = self.cells[0].width() * (0.24 if scene.by_dr else 0.34)
        for cell in {cell for pair in scene.clashes for cell in pair}:
            painter.drawConvexPolygon(self._clash_corner(cell, size))

    def _clash_corner(self, cell: int, size: float) -> list[QPointF]:
        corner = self.cells[cell].topLeft()
        return [corner, corner + QPointF(size, 0), corner + QPointF(0, size)]
