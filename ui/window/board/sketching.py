"""Painting the plain shapes of a `Sketch` with Qt."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen, QPolygonF

from puzzles.boards.grid import Grid
from sudokudr.figures.rules.sketch import Sketch
from sudokudr.figures.shapes import DASH, DASH_GAP, Box, ComplexPoint, Lines, Shape, TextShape
from ui.window.board.painter import CENTRE, font_of
from ui.window.theme import Theme


def sketch_on(painter: QPainter, board: Grid, cells: Sequence[QRectF], theme: Theme) -> Sketch:
    centres = [point_of(cell.center()) for cell in cells]
    return Sketch(partial(paint_shape, painter), board, centres, cells[0].width(), theme)


def point_of(point: QPointF) -> ComplexPoint:
    return complex(point.x(), point.y())


def paint_shape(painter: QPainter, shape: Shape) -> None:
    if isinstance(shape, Lines):
        _paint_lines(painter, shape)
        return
    place = shape.centre if isinstance(shape, Box) else shape.place
    painter.save()
    painter.translate(place.real, place.imag)
    painter.rotate(shape.angle)
    if isinstance(shape, Box):
        _paint_box(painter, shape)
    else:
        _paint_text(painter, shape)
    painter.restore()


def _paint_lines(painter: QPainter, lines: Lines) -> None:
    _use(painter, lines.color, lines.width, lines.fill, lines.dashed)
    path = QPainterPath()
    for part in lines.parts:
        path.addPolygon(QPolygonF([QPointF(point.real, point.imag) for point in part]))
        if lines.fill:
            path.closeSubpath()
    painter.drawPath(path)


def _paint_box(painter: QPainter, box: Box) -> None:
    _use(painter, box.rim, box.rim_width, box.fill)
    painter.drawRoundedRect(QRectF(-box.width / 2, -box.height / 2, box.width, box.height), box.radius, box.radius)


def _paint_text(painter: QPainter, text: TextShape) -> None:
    painter.setFont(font_of(round(text.height), text.bold))
    painter.setPen(_color(text.color))
    if text.is_centred:
        painter.drawText(QRectF(-1, -1, 2, 2), CENTRE | Qt.TextFlag.TextDontClip, text.text)
    else:
        painter.drawText(QPointF(), text.text)


def _use(painter: QPainter, color: str | None, width: float, fill: str | None, dashed: bool = False) -> None:
    if color is None:
        painter.setPen(Qt.PenStyle.NoPen)
    else:
        pen = QPen(_color(color), width)
        pen.setCapStyle(Qt.PenCapStyle.FlatCap if dashed else Qt.PenCapStyle.RoundCap)
        pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
        if dashed:
            pen.setDashPattern([DASH, DASH_GAP])
        painter.setPen(pen)
    painter.setBrush(Qt.BrushStyle.NoBrush if fill is None else _color(fill))


def _color(color: str) -> QColor:
    """Convert a shape's color, which has its opacity last, to Qt's, which has it first."""
    if isinstance(color, str) and color.startswith("#") and len(color) == len("#rrggbbaa"):
        return QColor(f"#{color[7:]}{color[1:7]}")
    return QColor(color)
