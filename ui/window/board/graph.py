"""Painting a bare graph."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from puzzles.boards.graph import Graph
from puzzles.boards.outline import Point
from sudokudr.figures.layout import on_a_circle, spread_out
from ui.window.board.painter import CENTRE, BoardPainter, blend, font_of, heat_color, sureness
from ui.window.board.scene import Scene
from ui.window.plots.scales import clamp
from ui.window.theme import Theme, hue, ink_on

_EDGES_DRAWN = 5000  # More lines only darken the same haze.
_CLASHES_DRAWN = 200  # More dashes would hide the graph.
# Thick and smooth lines are slow to draw, and a crowd of them gains nothing by it.
_THICK_BELOW_EDGES = 400
_SMOOTH_BELOW_EDGES = 2000
_THICK_UP_TO_VERTICES = 100
_HAIRLINE = 0  # To Qt, a pen of no width draws one pixel.
_NAMES_UP_TO = 30  # Vertices. More names run into each other.
_NAME_CHARACTERS = 10  # A longer name would reach the next vertex.
_SMALLEST_NUMBERED = 11  # Pixels across a vertex, below which its number cannot be read.
_SMALL_VERTEX = 24  # Pixels. Up to here, the number takes a larger share of it.


def _within_unit(value: float) -> float:
    return clamp(value, 0.0, 1.0)


def _same_shape(old: Graph, new: Graph) -> bool:
    return old.edges is new.edges and old.vertices == new.vertices


class GraphPainter(BoardPainter):
    puzzle: Graph
    rounding = 0.5
    clash_mark = "a dashed edge"

    def __init__(self, puzzle: Graph) -> None:
        super().__init__(puzzle)
        self.positions = puzzle.positions or on_a_circle(puzzle)
        self.is_placed = bool(puzzle.positions)

    def slow_layout(self, previous: BoardPainter | None) -> Callable[[], tuple[Point, ...]] | None:
        """Return the work of laying the graph out, or None if it has positions or only its givens or colors are new."""
        if self.puzzle.positions:
            return None
        if isinstance(previous, GraphPainter) and _same_shape(previous.puzzle, self.puzzle) and previous.is_placed:
            self.place(previous.positions)
            return None
        return partial(spread_out, self.puzzle)

    def place(self, places: tuple[Point, ...]) -> None:
        self.positions = places
        self.is_placed = True
        self.cells = self._lay_out()
        self._still = None

    def as_placed(self) -> Graph:
        return replace(self.puzzle, positions=self.positions)

    def _frame(self) -> tuple[QRectF, float]:
        """Return the square that positions refer to, and the radius of a vertex."""
        size = min(self.area.width(), self.area.height())
        # However many the vertices are, together they cover about the same area.
        radius = max(min(size / 17, size * 0.2 / math.sqrt(self.puzzle.vertices)), 1.5)
        margins = 3.6 * radius + 6  # For the vertices at the rim, with their rings and names.
        side = max(size - margins, 1)
        square = QRectF(0, 0, side, side)
        square.moveCenter(self.area.center())
        return square, radius

    def position_at(self, point: QPointF) -> Point:
        square, _ = self._frame()
        x, y = ((point - square.topLeft()) / square.width()).toTuple()
        return _within_unit(x), _within_unit(y)

    def _lay_out(self) -> list[QRectF]:
        square, radius = self._frame()
        corner = square.topLeft() - QPointF(radius, radius)
        places = (corner + QPointF(_within_unit(x), _within_unit(y)) * square.width() for x, y in self.positions)
        return [QRectF(place.x(), place.y(), 2 * radius, 2 * radius) for place in places]

    def _outline(self, cell: int) -> QRectF:
        return self.cells[cell].adjusted(-4, -4, 4, 4)

    def _line(self, u: int, v: int) -> QLineF:
        return QLineF(self.cells[u].center(), self.cells[v].center())

    def _paint_edges(self, painter: QPainter, theme: Theme) -> None:
        edges = self.puzzle.edges
        color = QColor(theme.muted)
        color.setAlphaF(clamp(7 / math.sqrt(len(edges) + 1), 0.1, 0.9))  # The more edges, the fainter each.
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, len(edges) < _SMOOTH_BELOW_EDGES)
        painter.setPen(QPen(color, 1.6 if len(edges) < _THICK_BELOW_EDGES else _HAIRLINE))
        stride = len(edges) // _EDGES_DRAWN + 1
        painter.drawLines([self._line(u, v) for u, v in edges[::stride]])

    def _paint_cells(self, painter: QPainter, scene: Scene, theme: Theme) -> None:
        self._paint_still(painter, theme, lambda onto: self._paint_edges(onto, theme))
        thick = self.puzzle.vertices <= _THICK_UP_TO_VERTICES
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, thick)
        painter.setPen(QPen(QColor(theme.danger), 2.5 if thick else _HAIRLINE, Qt.PenStyle.DashLine))
        painter.drawLines([self._line(u, v) for u, v in scene.clashes[:_CLASHES_DRAWN]])
        if scene.of_interest is not None:
            painter.setPen(QPen(QColor(theme.accent), 1.6 if thick else _HAIRLINE))
            painter.drawLines([self._line(*edge) for edge in self.puzzle.edges if scene.of_interest in edge])
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._paint_vertices(painter, scene, theme)
        if self.puzzle.vertices <= _NAMES_UP_TO:
            self._paint_names(painter, theme)

    def _paint_vertices(self, painter: QPainter, scene: Scene, theme: Theme) -> None:
        size = self.cells[0].width()
        plain = QPen(QColor(theme.muted), _HAIRLINE)
        bold = QPen(QColor(theme.text), max(size / 12, 1.5))
        type_share = 0.62 if size <= _SMALL_VERTEX else 0.5
        painter.setFont(font_of(int(size * type_share), bold=True))
        for cell, rect in enumerate(self.cells):
            fill = fill_of(scene, cell, theme)
            painter.setBrush(fill)
            painter.setPen(bold if self.puzzle.givens[cell] else plain)
            painter.drawEllipse(rect)
            if scene.shows_color_of(cell) and size >= _SMALLEST_NUMBERED:
                painter.setPen(ink_on(fill))
                painter.drawText(rect, CENTRE, scene.labels[cell])

    def _paint_names(self, painter: QPainter, theme: Theme) -> None:
        """Paint each name on the side of its vertex that faces away from the middle."""
        size = self.cells[0].width()
        distance = size * 0.62 + 7
        painter.setFont(font_of(max(int(size * 0.3), 10)))
        painter.setPen(QColor(theme.muted))
        for cell, rect in enumerate(self.cells):
            centre = rect.center() + QPointF(0, -0.01)  # So that a vertex in the very middle has its name above.
            outward = QLineF(self.area.center(), centre).unitVector()
            place = rect.translated(QPointF(outward.dx(), outward.dy()) * distance)
            name = self.puzzle.label(cell)
            name = name if len(name) <= _NAME_CHARACTERS else f"{name[: _NAME_CHARACTERS - 1]}…"
            half = painter.fontMetrics().horizontalAdvance(name) / 2
            x = clamp(place.center().x(), self.area.left() + half, self.area.right() - half)
            if x != place.center().x():  # There is no room beside it.
                place.moveCenter(QPointF(x, rect.center().y() + math.copysign(distance, outward.dy())))
            painter.drawText(place, CENTRE | Qt.TextFlag.TextDontClip, name)


def fill_of(scene: Scene, cell: int, theme: Theme) -> QColor:
    if scene.heat is not None:
        return heat_color(scene, cell, theme)
    if not scene.shows_color_of(cell):
        return QColor(theme.panel)
    strength = 0.4 + 0.6 * sureness(scene, cell)
    return blend(theme.panel, hue(scene.values[cell]).name(), strength)
