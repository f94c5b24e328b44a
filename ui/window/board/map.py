"""Painting a graph whose vertices are the regions of a map."""

import math
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QPainterPath, QPen, QPolygonF, QTransform

from puzzles.boards.graph import Graph, RegionShape
from ui.window.board.graph import GraphPainter, fill_of
from ui.window.board.painter import CENTRE, font_of
from ui.window.board.scene import Scene
from ui.window.plots.scales import clamp
from ui.window.theme import Theme, ink_on

_MARGIN = 6  # Pixels.
_SMALLEST_TYPE, _LARGEST_TYPE = 9, 20
_LINE_HEIGHT = 1.16
_THIN_FROM_REGIONS = 200
_CLASHES_DRAWN = 200


class _Label(NamedTuple):
    name: str
    pixels: int


def graph_or_map_painter(graph: Graph) -> GraphPainter:
    return MapPainter(graph) if graph.shapes else GraphPainter(graph)


def _path_of(shape: RegionShape) -> QPainterPath:
    path = QPainterPath()
    for ring in shape:
        path.addPolygon(QPolygonF([QPointF(x, y) for x, y in ring]))
        path.closeSubpath()
    return path


def _type_size(cell: QRectF) -> int:
    return int(clamp(cell.height() / 2.6, _SMALLEST_TYPE, _LARGEST_TYPE))


def _on_two_lines(name: str) -> str:
    """Return the name, broken after the space or hyphen that is nearest to its middle."""
    breaks = [index + 1 for index, character in enumerate(name[:-1]) if character in " -"]
    at = min(breaks, key=lambda index: abs(2 * index - len(name)), default=0)
    return f"{name[:at].rstrip()}\n{name[at:]}" if at else name


class MapPainter(GraphPainter):
    """The painter of maps. A cell's rectangle holds its region's name and number, in the middle of the region."""

    clash_mark = "a dashed line"

    def __init__(self, puzzle: Graph) -> None:
        super().__init__(puzzle)
        self._unit_paths = [_path_of(shape) for shape in puzzle.shapes]
        self._paths: list[QPainterPath] = []
        self._labels: dict[int, _Label] = {}

    def _lay_out(self) -> list[QRectF]:
        bounds = QRectF()
        for path in self._unit_paths:
            bounds = bounds.united(path.boundingRect())
        room = self.area.adjusted(_MARGIN, _MARGIN, -_MARGIN, -_MARGIN)
        scale = max(min(room.width() / (bounds.width() or 1), room.height() / (bounds.height() or 1)), 1)
        shift = room.center() - bounds.center() * scale
        onto_board = QTransform(scale, 0, 0, scale, shift.x(), shift.y())
        self._paths = [onto_board.map(path) for path in self._unit_paths]
        self._labels = {}
        cells = []
        for path, (x, y) in zip(self._paths, self.positions, strict=True):
            box = path.boundingRect()
            size = min(0.55 * math.sqrt(box.width() * box.height()), box.height(), 3 * _LARGEST_TYPE)
            cell = QRectF(0, 0, size, size)
            cell.moveCenter(onto_board.map(QPointF(x, y)))
            cells.append(cell)
        return cells

    def cell_at(self, point: QPointF) -> int | None:
        return next((cell for cell, path in enumerate(self._paths) if path.contains(point)), None)

    def _ring(self, painter: QPainter, cell: int, color: str, style: Qt.PenStyle) -> None:
        painter.strokePath(self._paths[cell], QPen(QColor(color), 4, style, j=Qt.PenJoinStyle.RoundJoin))

    def _paint_cells(self, painter: QPainter, scene: Scene, theme: Theme) -> None:
        fills = [fill_of(scene, cell, theme) for cell in range(len(self._paths))]
        # The borders cover the fills' edges, and smoothing those would take most of a frame.
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        for path, fill in zip(self._paths, fills, strict=True):
            painter.fillPath(path, fill)
        self._paint_still(painter, theme, lambda onto: self._paint_borders(onto, theme))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._paint_clashes(painter, scene, theme)
        for cell, fill in enumerate(fills):
            painter.setPen(ink_on(fill))
            self._paint_label(painter, cell, scene.labels[cell] if scene.shows_color_of(cell) else "")

    def _paint_borders(self, painter: QPainter, theme: Theme) -> None:
        width = 1.6 if len(self._paths) < _THIN_FROM_REGIONS else 1
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for path in self._paths:
            painter.strokePath(path, QPen(QColor(theme.text), width, j=Qt.PenJoinStyle.RoundJoin))

    def _paint_clashes(self, painter: QPainter, scene: Scene, theme: Theme) -> None:
        """Paint each clash across the border between two labels, on a plain band so that it shows on any color."""
        lines = []
        for u, v in scene.clashes[:_CLASHES_DRAWN]:
            line = self._line(u, v)
            line.setPoints(line.pointAt(0.25), line.pointAt(0.75))
            lines.append(line)
        for pen in (QPen(QColor(theme.panel), 5), QPen(QColor(theme.danger), 2.5, Qt.PenStyle.DashLine)):
            painter.setPen(pen)
            painter.drawLines(lines)

    def _paint_label(self, painter: QPainter, cell: int, number: str) -> None:
        """Paint the name where it fits, and below it the color's number. That of a given is underlined."""
        rect = self.cells[cell]
        if rect.height() < _SMALLEST_TYPE:
            return
        if cell not in self._labels:
            self._labels[cell] = self._label_of(cell)
        name, pixels = self._labels[cell]
        half_a_line = _LINE_HEIGHT * pixels / 2
        flags = CENTRE | Qt.TextFlag.TextDontClip
        painter.setFont(font_of(pixels))
        painter.drawText(rect.translated(0, -half_a_line if number else 0), flags, name)
        font = QFont(font_of(pixels, bold=True))
        font.setUnderline(bool(self.puzzle.givens[cell]))
        painter.setFont(font)
        painter.drawText(rect.translated(0, half_a_line * len(name.splitlines())), flags, number)

    def _label_of(self, cell: int) -> _Label:
        """Return the largest label that stays inside the region. Where no name fits, there is only the number."""
        name = self.puzzle.label(cell)
        name = f"#{name}" if name.isdecimal() else name  # Or it would look like a color's number.
        for texts in ((name, _on_two_lines(name)), ("",)):
            for pixels in range(_type_size(self.cells[cell]), _SMALLEST_TYPE - 1, -1):
                for text in texts:
                    if self._fits(cell, [*text.splitlines(), "0"], pixels):
                        return _Label(text, pixels)
        return _Label("", _SMALLEST_TYPE)

    def _fits(self, cell: int, lines: list[str], pixels: int) -> bool:
        metrics, center = QFontMetrics(font_of(pixels)), self.cells[cell].center()
        for index, line in enumerate(lines):
            box = QRectF(0, 0, metrics.horizontalAdvance(line) + 2, 0.8 * pixels)
            box.moveCenter(center + QPointF(0, (index - (len(lines) - 1) / 2) * _LINE_HEIGHT * pixels))
            if not self._paths[cell].contains(box):
                return False
        return True
