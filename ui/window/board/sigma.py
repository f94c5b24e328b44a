"""The permutation σ, which stays on screen with the solution."""

import math

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from sudokudr.runs.decoding import class_name
from ui.window.board.painter import CENTRE, font_of
from ui.window.theme import appearance, hue, ink_on
from ui.window.widgets import described

# One “a → 7” is so many times as wide as it is high. Its three parts begin at these places, in the same unit.
_ASPECT = 2.9
_CLASS_AT = 0.15
_ARROW_AT = 0.85
_COLOR_AT = 1.7
_TALLEST_ROW = 1.7  # Lines of text. Taller rows would outshout the board.


class SigmaTable(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.pairs: list[tuple[str, str, int]] = []  # A class, its color's symbol, and that color.
        self._relabelled = 0
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        described(self, "The permutation sigma", "σ gives each class that the run found the color that its givens have")

    def show_sigma(self, sigma: tuple[int, ...], symbols: list[str], relabelled: int) -> None:
        self.pairs = [(class_name(index + 1), symbols[index], color) for index, color in enumerate(sigma)]
        self._relabelled = relabelled
        self.setAccessibleDescription(", ".join(f"{name} to {symbol}" for name, symbol, _ in self.pairs))
        self.update()

    def _grid(self, line: int) -> tuple[float, int]:
        """Return the largest row height that fits beside the heading, and how many columns that takes."""
        count = max(len(self.pairs), 1)

        def height(columns: int) -> float:
            rows = math.ceil(count / columns)
            fits_down = self.height() / rows
            fits_across = (self.width() - line) / columns / _ASPECT
            return min(fits_down, fits_across, _TALLEST_ROW * line)

        columns = max(range(1, count + 1), key=height)
        return height(columns), columns

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = appearance().theme
        line = self.fontMetrics().height()
        size, columns = self._grid(line)
        rows = math.ceil(len(self.pairs) / columns)
        with QPainter(self) as painter:
            painter.translate((self.width() + line - columns * size * _ASPECT) / 2, (self.height() - rows * size) / 2)
            painter.setPen(QColor(theme.muted))
            painter.drawText(QRectF(-line, 0, line, rows * size), CENTRE, "σ:")
            painter.setFont(font_of(int(size * 0.56), bold=True))
            for index, (name, symbol, color) in enumerate(self.pairs):
                row, column = divmod(index, columns)
                box = QRectF(column * _ASPECT * size, row * size + 1, size, size - 2)
                painter.setPen(QColor(theme.text))
                painter.drawText(box.translated(_CLASS_AT * size, 0), CENTRE, name)
                if index < self._relabelled:
                    painter.drawText(box.translated(_ARROW_AT * size, 0), CENTRE, "→")
                    swatch = box.translated(_COLOR_AT * size, 0)
                    painter.fillRect(swatch, hue(color))
                    painter.setPen(ink_on(hue(color)))
                    painter.drawText(swatch, CENTRE, symbol)
