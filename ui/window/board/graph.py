"""Painting a bare graph."""

import math

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPixmap
from PySide6.QtWidgets import QWidget

from puzzles.graph import Graph, Point
from ui.window.board.layout import on_a_circle
from ui.window.board.painter import CENTRE, BoardPainter, blend, font_of, heat_color, shade
from ui.window.board.scene import Scene
from ui.window.theme import Theme, hue, ink_on

_EDGES_DRAWN = 5000
_CLASHES_DRAWN = 200
_NAMES_UP_TO = 30


class GraphPainter(BoardPainter):
    puzzle: Graph
    rounding = 0.5

    def __init__(self, puzzle: Graph) -> None:
        super().__init__(puzzle)
        self.positions = puzzle.positions or on_a_circle(puzzle)
        self._backdrop: tuple[Theme, QPixmap] | None = None

    def place(self, positions: tuple[Point, ...]) -> None:
        self.positions = positions
        self.cells = self._lay_out()

    def _frame(self) -> tuple[QRectF, float]:
        """The square that positions refer to, and the radius of a vertex."""
        size = min(self.area.width(), self.area.height())
        radius = max(min(size / 17, size * 0.2 / math.sqrt(self.puzzle.vertices)), 1.5)
        square = QRectF(0, 0, max(size - 3.6 * radius - 6, 1), max(size - 3.6 * radius - 6, 1))
        square.moveCenter(self.area.center())
        return square, radius

    def position_at(self, point: QPointF) -> Point:
        square, _ = self._frame()
        x, y = ((point - square.topLeft()) / square.width()).toTuple()
        return min(max(x, 0.0), 1.0), min(max(y, 0.0), 1.0)

    def _lay_out(self) -> list[QRectF]:
        square, radius = self._frame()
        self._backdrop = None
        corner = square.topLeft() - QPointF(radius, radius)
        places = (corner + QPointF(min(max(x, 0), 1), min(max(y, 0), 1)) * square.width() for x, y in self.positions)
        return [QRectF(place.x(), place.y(), 2 * radius, 2 * radius) for place in places]

    def _outline(self, cell: int) -> QRectF:
        return self.cells[cell].adjusted(-4, -4, 4, 4)

    def _line(self, u: int, v: int) -> QLineF:
        return QLineF(self.cells[u].center(), self.cells[v].center())

    def _paint_edges(self, painter: QPainter, theme: Theme) -> None:
        edges = self.puzzle.edges
        few = len(edges) < 400
        color = QColor(theme.muted)
        color.setAlphaF(max(min(7 / math.sqrt(len(edges) + 1), 0.9), 0.1))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, len(edges) < 2000)
        painter.setPen(QPen(color, 1.6 if few else 0))
        # Beyond some thousands, more lines only darken the same haze.
        painter.drawLines([self._line(u, v) for u, v in edges[:: len(edges) // _EDGES_DRAWN + 1]])

    def _paint_cells(self, painter: QPainter, scene: Scene, theme: Theme) -> None:
        device = painter.device()
        if isinstance(device, QWidget):
            if self._backdrop is None or self._backdrop[0] != theme:
                self._backdrop = (theme, pixmap := QPixmap(device.size() * device.devicePixelRatioF()))
                pixmap.setDevicePixelRatio(device.devicePixelRatioF())
                pixmap.fill(Qt.GlobalColor.transparent)
                with QPainter(pixmap) as backdrop:
                    self._paint_edges(backdrop, theme)
            painter.drawPixmap(0, 0, self._backdrop[1])
        else:
            self._paint_edges(painter, theme)
        small = self.puzzle.vertices <= 100
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, small)
        painter.setPen(QPen(QColor(theme.danger), 2.5 if small else 0, Qt.PenStyle.DashLine))
        painter.drawLines([self._line(u, v) for u, v in scene.clashes[:_CLASHES_DRAWN]])
        if (origin := scene.hovered if scene.hovered is not None else scene.selected) is not None:
            painter.setPen(QPen(QColor(theme.accent), 1.6 if small else 0))
            painter.drawLines([self._line(*edge) for edge in self.puzzle.edges if origin in edge])
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._paint_vertices(painter, scene, theme)

    def _paint_vertices(self, painter: QPainter, scene: Scene, theme: Theme) -> None:
        size = self.cells[0].width()
        plain, bold = QPen(QColor(theme.muted), 0), QPen(QColor(theme.text), max(size / 12, 1.5))
        painter.setFont(font_of(int(size * (0.5 if size > 24 else 0.62)), True))
        for cell, (rect, color) in enumerate(zip(self.cells, scene.values, strict=True)):
            shown = bool(color) and scene.only_color in (0, color)
            sure = 0.4 + 0.6 * shade(scene.confidence[cell]) if scene.confidence else 1.0
            fill = blend(theme.panel, hue(color or 1).name(), sure * shown)
            fill = fill if scene.heat is None else heat_color(scene, cell, theme)
            painter.setBrush(fill)
            painter.setPen(bold if self.puzzle.givens[cell] else plain)
            painter.drawEllipse(rect)
            if shown and size >= 11:
                painter.setPen(ink_on(fill))
                painter.drawText(rect, CENTRE, scene.labels[cell])
        if self.puzzle.vertices <= _NAMES_UP_TO:
            painter.setFont(font_of(max(int(size * 0.3), 10)))
            painter.setPen(QColor(theme.muted))
            for cell, rect in enumerate(self.cells):
                outward = QLineF(self.area.center(), rect.center() + QPointF(0, -0.01)).unitVector()
                place = rect.translated(QPointF(outward.dx(), outward.dy()) * (size * 0.62 + 7))
                painter.drawText(place, CENTRE | Qt.TextFlag.TextDontClip, self.puzzle.label(cell)[:10])
