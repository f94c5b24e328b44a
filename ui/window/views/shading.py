"""From a matrix's entries to colors, and the bar that explains them. Fixed entries are gray."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QLinearGradient, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from puzzles.problem import Mask
from sudokudr.dr import Array
from ui.window.theme import Theme, appearance, mix, rgb

_LEVELS = 128  # The free and the fixed colors together fill a table of 256.
_STRONGEST_GRAY = 0.62  # The share of the text's color. With more, a fixed 1 looks black, or white, and not gray.
_TYPE_SCALE = 0.82  # So that “free fixed” is no wider than the two bars need.
_LONGEST_BAR = 14  # Lines of text.


class Shading(NamedTuple):
    low: float
    high: float
    diverging: bool = False

    def codes(self, values: Array, fixed: Mask) -> Array:
        """Return the row of `table` for each value."""
        top = _LEVELS - 1
        scaled = (values - self.low) * (top / (self.high - self.low))
        levels = np.clip(scaled + 0.5, 0, top).astype(np.uint8)  # The half makes it round.
        offsets = fixed.astype(np.uint8) * np.uint8(_LEVELS)  # The fixed colors come after the free ones.
        codes: Array = levels + offsets
        return codes

    @property
    def table(self) -> Array:
        return _table(appearance().theme, self.diverging)


def _ramp(*stops: str | QColor) -> Array:
    """Return a row of red, green and blue for each level, going evenly through these colors."""
    channels = np.array([rgb(stop) for stop in stops]).T
    places = np.linspace(0, len(stops) - 1, _LEVELS)
    return np.column_stack([np.interp(places, range(len(stops)), channel) for channel in channels])


@lru_cache
def _table(theme: Theme, diverging: bool) -> Array:
    palest_gray = mix(theme.panel, theme.text, 0.15)
    if diverging:
        free = _ramp(theme.warm, theme.panel, theme.accent)
        fixed = _ramp(palest_gray, mix(theme.panel, theme.text, 0.55))
    else:
        free = _ramp(theme.panel, theme.accent)
        fixed = _ramp(palest_gray, mix(theme.panel, theme.text, _STRONGEST_GRAY))
    return np.vstack([free, fixed]).round().astype(np.uint8)


class ColorBar(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.shading = Shading(0, 1)
        self.setAccessibleName("Color bar")
        self.setToolTip("Free entries are in color. Entries that are fixed in advance, as in Î and Ê, are gray")

    def show_shading(self, shading: Shading) -> None:
        if shading != self.shading:
            self.shading = shading
            self.update()

    def sizeHint(self) -> QSize:
        return QSize(self.fontMetrics().horizontalAdvance("free fixed") * 9 // 10 + 4, 60)

    def paintEvent(self, event: QPaintEvent) -> None:
        line = self.fontMetrics().height()
        length = min(self.height() - 3 * line, _LONGEST_BAR * line)
        top = (self.height() - length + line) / 2
        half = self.width() / 2
        left, right = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignRight
        with QPainter(self) as painter:
            font = painter.font()
            font.setPointSizeF(font.pointSizeF() * _TYPE_SCALE)
            painter.setFont(font)
            _paint_bar(painter, QRectF(half - 0.9 * line, top, 0.8 * line, length), self.shading.table[:_LEVELS])
            _paint_bar(painter, QRectF(half + 0.1 * line, top, 0.8 * line, length), self.shading.table[_LEVELS:])
            painter.setPen(QColor(appearance().theme.muted))
            painter.drawText(QRectF(-3, top - 2 * line, half, line), right | Qt.TextFlag.TextDontClip, "free")
            painter.drawText(QRectF(half + 1, top - 2 * line, half, line), left | Qt.TextFlag.TextDontClip, "fixed")
            for value, y in ((self.shading.high, top - line), (self.shading.low, top + length)):
                text = f"{value:.3g}".replace("-", "−")
                painter.drawText(QRectF(0, y, self.width(), line), Qt.AlignmentFlag.AlignCenter, text)


def _paint_bar(painter: QPainter, bar: QRectF, colors: Array) -> None:
    ramp = QLinearGradient(bar.bottomLeft(), bar.topLeft())
    ramp.setStops([(level / (len(colors) - 1), QColor(*color)) for level, color in enumerate(colors.tolist())])
    painter.fillRect(bar, ramp)
    painter.setPen(QColor(appearance().theme.line))
    painter.drawRect(bar)
