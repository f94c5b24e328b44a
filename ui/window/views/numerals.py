"""The entries of a small matrix, written on its picture."""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtGui import QColor, QFontMetricsF
from PySide6.QtWidgets import QApplication

from sudokudr.dr import Array
from ui.window.plots.plot import Plot
from ui.window.theme import ink_on

_LARGEST_SIDE = 7  # In a larger matrix, “−0.25” no longer fits an entry.
_WIDEST = "−0.88"
_FILLED = 0.88  # Of an entry's width, so that two numbers side by side stay apart.


def _written(value: float) -> str:
    if np.isnan(value):
        return "?"
    rounded = round(value, 2)
    if rounded == 0:
        return "0"  # And never −0.
    return f"{rounded:g}".replace("-", "−")


class Numerals:
    def __init__(self, plot: Plot) -> None:
        self._plot = plot
        self._texts: list[Any] = []
        plot.box.sigResized.connect(self._fit)
        plot.box.sigRangeChanged.connect(self._fit)

    def show_values(self, values: Array, colors: Array, codes: Array) -> None:
        """Write the values. NaN stands for an entry that is not known yet."""
        places = list(np.ndindex(values.shape)) if max(values.shape) <= _LARGEST_SIDE else []
        while len(self._texts) < len(places):
            self._texts.append(self._plot.add(pg.TextItem(anchor=(0.5, 0.5))))
        for index, text in enumerate(self._texts):
            text.setVisible(index < len(places))
        for text, (y, x) in zip(self._texts, places, strict=False):
            background = QColor(*colors[codes[y, x]].tolist())
            text.setText(_written(float(values[y, x])), ink_on(background))
            text.setPos(x + 0.5, y + 0.5)
        self._fit()

    def _fit(self) -> None:
        """Shrink the type where an entry is too narrow for its number."""
        if not self._texts:
            return
        box = self._plot.box
        entry_pixels = box.width() / box.viewRect().width()
        font = QApplication.font()
        shrunk = _FILLED * entry_pixels / QFontMetricsF(font).horizontalAdvance(_WIDEST)
        if 0 < shrunk < 1:
            font.setPointSizeF(shrunk * font.pointSizeF())
        for text in self._texts:
            text.setFont(font)
            text.updateTextPos()
