"""The icons of the buttons, drawn on a square of 24 units."""

from collections.abc import Callable

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPainterPath, QPainterPathStroker, QPixmap, QPolygonF

Corner = tuple[float, float]
_UNITS = 24
_STROKE_UNITS = 2.4
_PIXEL_SIZES = (16, 20, 24, 32, 48, 64)  # For each usual scale of a screen, so that none is blurred.


def _filled(*polygons: list[Corner]) -> QPainterPath:
    path = QPainterPath()
    for corners in polygons:
        path.addPolygon(QPolygonF([QPointF(x, y) for x, y in corners]))
        path.closeSubpath()
    return path


def _bar(left: float, right: float) -> list[Corner]:
    return [(left, 4.5), (right, 4.5), (right, 19.5), (left, 19.5)]


def _triangle(base: float, tip: float) -> list[Corner]:
    return [(base, 4.5), (tip, 12), (base, 19.5)]


def _stroked(line: QPainterPath) -> QPainterPath:
    stroker = QPainterPathStroker()
    stroker.setWidth(_STROKE_UNITS)
    stroker.setCapStyle(Qt.PenCapStyle.RoundCap)
    stroker.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    return stroker.createStroke(line)


def _chevron(base: float, tip: float) -> QPainterPath:
    line = QPainterPath(QPointF(base, 6))
    line.lineTo(tip, 12)
    line.lineTo(base, 18)
    return _stroked(line)


def _turning_back() -> QPainterPath:
    circle = QRectF(5.5, 4.5, 15, 15)
    arc = QPainterPath()
    arc.arcMoveTo(circle, 180)
    arc.arcTo(circle, 180, -305)
    return _stroked(arc).united(_filled([(0.7, 11), (10.3, 11), (5.5, 16.5)]))


def _fork() -> QPainterPath:
    line = QPainterPath(QPointF(3, 17))
    line.lineTo(21, 17)
    line.moveTo(7, 17)
    line.cubicTo(14, 17, 13, 7, 21, 7)
    return _stroked(line)


def _magnifier() -> QPainterPath:
    line = QPainterPath()
    line.addEllipse(QPointF(10, 10), 6.5, 6.5)
    line.moveTo(15, 15)
    line.lineTo(21, 21)
    return _stroked(line)


SHAPES: dict[str, Callable[[], QPainterPath]] = {
    "play": lambda: _filled(_triangle(7.5, 19.5)),
    "pause": lambda: _filled(_bar(6, 10.5), _bar(13.5, 18)),
    "fast-forward": lambda: _filled(_triangle(3, 12.5), _triangle(12.5, 22)),
    "step-forward": lambda: _filled(_triangle(4.5, 15), _bar(16.5, 19.5)),
    "step-backward": lambda: _filled(_triangle(19.5, 9), _bar(4.5, 7.5)),
    "search": _magnifier,
    "to-the-end": lambda: _filled(_triangle(2, 10), _triangle(10, 18), _bar(18.5, 21.5)),
    "fork": _fork,
    "restore": _turning_back,
    "chevron-left": lambda: _chevron(15, 9),
    "chevron-right": lambda: _chevron(9, 15),
}


def icon(name: str, color: str, disabled_color: str) -> QIcon:
    shape = SHAPES[name]()
    made = QIcon()
    for size in _PIXEL_SIZES:
        made.addPixmap(_pixmap(shape, size, color), QIcon.Mode.Normal)
        made.addPixmap(_pixmap(shape, size, disabled_color), QIcon.Mode.Disabled)
    return made


def _pixmap(shape: QPainterPath, size: int, color: str) -> QPixmap:
    pixmap = QPixmap(size, size)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.scale(size / _UNITS, size / _UNITS)
        painter.fillPath(shape, QColor(color))
    return pixmap
