"""The entries of a small matrix, written on its picture."""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QApplication

from sudokudr.dr import Array
from ui.window.plots.plot import Plot
from ui.window.theme import ink_on

_LARGEST_SIDE = 7


class Numerals:
    def __init__(self, plot: Plot) -> None:
        self._plot = plot
        self._texts: list[Any] = []

    def show_values(self, values: Array, colors: Array, codes: Array) -> None:
        """NaN stands for an entry that is not known yet."""
        places = list(np.ndindex(values.shape)) if max(values.shape) <= _LARGEST_SIDE else []
        self._texts += [self._plot.add(pg.TextItem(anchor=(0.5, 0.5))) for _ in places[len(self._texts) :]]
        for index, text in enumerate(self._texts):
            text.setVisible(index < len(places))
        for text, (y, x) in zip(self._texts, places, strict=False):
            written = "?" if np.isnan(values[y, x]) else f"{round(float(values[y, x]), 2) + 0:g}".replace("-", "−")
            text.setFont(QApplication.font())
            text.setText(written, ink_on(QColor(*colors[codes[y, x]].tolist())))
            text.setPos(x + 0.5, y + 0.5)
