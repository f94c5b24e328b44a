"""From a matrix's entries to colors, and the bar that explains them. Fixed entries are gray."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from puzzles.problem import Mask
from sudokudr.dr import Array
from ui.window.theme import Theme, look, mix

_LEVELS = 128


class Shading(NamedTuple):
    low: float
    high: float
    diverging: bool = False

    def codes(self, values: Array, fixed: Mask) -> Array:
        """Rows of `table`."""
        levels = np.clip((values - self.low) * ((_LEVELS - 1) / (self.high - self.low)) + 0.5, 0, _LEVELS - 1)
        codes: Array = levels.astype(np.uint8) + fixed.view(np.uint8) * np.uint8(_LEVELS)
        return codes

    @property
    def table(self) -> Array:
        return _table(look().theme, self.diverging)


@lru_cache
def _table(theme: Theme, diverging: bool) -> Array:
    def ramp(*stops: str | QColor) -> Array:
        channels = np.array([(color.red(), color.green(), color.blue()) for color in map(QColor, stops)]).T
        places = np.linspace(0, len(stops) - 1, _LEVELS)
        return np.column_stack([np.interp(places, range(len(stops)), channel) for channel in channels])

    free = ramp(*[theme.warm] * diverging, theme.panel, theme.accent)
    fixed = ramp(*(mix(theme.panel, theme.text, share) for share in (0.15, 0.55 if diverging else 1)))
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
        theme, (low, high, _), line = look().theme, self.shading, self.fontMetrics().height()
        length = min(self.height() - 3 * line, 14 * line)
        top, half = (self.height() - length + line) / 2, self.width() / 2
        with QPainter(self) as painter:
            font = painter.font()
            font.setPointSizeF(font.pointSizeF() * 0.82)
            painter.setFont(font)
            for index, name in enumerate(("free", "fixed")):
                colors = self.shading.table[index * _LEVELS :][:_LEVELS][::-1].tobytes()
                bar = QRectF(half - 0.9 * line + index * line, top, 0.8 * line, length)
                painter.drawImage(bar, QImage(colors, 1, _LEVELS, 3, QImage.Format.Format_RGB888))
                painter.setPen(QColor(theme.line))
                painter.drawRect(bar)
                painter.setPen(QColor(theme.muted))
                side = Qt.AlignmentFlag.AlignLeft if index else Qt.AlignmentFlag.AlignRight
                place = QRectF(index * half + 4 * index - 3, top - 2 * line, half, line)
                painter.drawText(place, side | Qt.TextFlag.TextDontClip, name)
            for value, y in ((high, top - line), (low, top + length)):
                text = f"{value:.3g}".replace("-", "−")
                painter.drawText(QRectF(0, y, self.width(), line), Qt.AlignmentFlag.AlignCenter, text)
