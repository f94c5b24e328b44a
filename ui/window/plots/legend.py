"""A legend beside a plot, where it hides no data. Its labels stay plain text."""

from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPaintEvent, QPen, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from ui.window.plots.scales import clamp
from ui.window.theme import appearance

# In heights of a line: the sample of a curve, where its label begins, and all that a key needs beside its label.
_SAMPLE_LENGTH = 1.3
_LABEL_AT = 1.6
_KEY_ROOM = 2.4
_SMALLEST_TYPE = 0.7  # Of the usual size.
_SLACK = 2  # Pixels.


class LegendKey(NamedTuple):
    label: str
    color: str
    dashes: Qt.PenStyle = Qt.PenStyle.SolidLine
    symbol: str = ""


def _width_of(key: LegendKey, metrics: QFontMetricsF) -> float:
    return metrics.horizontalAdvance(key.label) + _KEY_ROOM * metrics.height()


class Legend(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.keys: list[LegendKey] = []
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def show_keys(self, keys: list[LegendKey]) -> None:
        if keys != self.keys:
            self.keys = keys
            self.setAccessibleName("Legend: " + ", ".join(key.label for key in keys))
            self.updateGeometry()
            self.update()

    @property
    def least_width(self) -> float:
        """Return the width that the keys need on one line, in the smallest type."""
        return _SMALLEST_TYPE * sum(_width_of(key, QFontMetricsF(self.font())) for key in self.keys)

    def _fitted_font(self) -> QFont:
        """Return a font in which the keys fit one line, since a second line would take its height from the plot."""
        font = QFont(self.font())
        if self.keys:
            share = _SMALLEST_TYPE * (self.width() - _SLACK) / self.least_width
            font.setPointSizeF(font.pointSizeF() * clamp(share, _SMALLEST_TYPE, 1))
        return font

    def _places(self) -> list[QRectF]:
        metrics = QFontMetricsF(self._fitted_font())
        line = self.fontMetrics().height()
        places = []
        corner = QPointF()
        for key in self.keys:
            width = _width_of(key, metrics)
            spare = (_KEY_ROOM - _LABEL_AT) * metrics.height()  # The last key of a line needs no room after it.
            if corner.x() > 0 and corner.x() + width - spare > self.width():
                corner = QPointF(0, corner.y() + line)
            places.append(QRectF(corner.x(), corner.y(), min(width, self.width() - corner.x()), line))
            corner += QPointF(width, 0)
        return places

    def sizeHint(self) -> QSize:
        places = self._places()
        height = places[-1].bottom() if places else self.fontMetrics().height()
        return QSize(50, int(height))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.updateGeometry()

    def paintEvent(self, event: QPaintEvent) -> None:
        from pyqtgraph.graphicsItems.ScatterPlotItem import drawSymbol

        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setFont(self._fitted_font())
            metrics = QFontMetricsF(painter.font())
            for key, place in zip(self.keys, self._places(), strict=True):
                unit = metrics.height()
                middle = place.center().y()
                painter.setPen(QPen(QColor(key.color), 2 * appearance().scale, key.dashes))
                painter.drawLine(QLineF(place.left() + 1, middle, place.left() + _SAMPLE_LENGTH * unit, middle))
                if key.symbol:
                    painter.save()
                    painter.translate(place.left() + _SAMPLE_LENGTH / 2 * unit, middle)
                    drawSymbol(painter, key.symbol, 0.6 * unit, QPen(Qt.PenStyle.NoPen), QColor(key.color))
                    painter.restore()
                painter.setPen(QColor(appearance().theme.text))
                room = place.adjusted(_LABEL_AT * unit, 0, 1, 0)
                text = metrics.elidedText(key.label, Qt.TextElideMode.ElideRight, room.width())
                painter.drawText(room, Qt.AlignmentFlag.AlignVCenter, text)
