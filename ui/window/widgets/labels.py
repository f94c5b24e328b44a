"""Text. It is always plain, so that a name from a file is never taken for markup."""

import html
import re

from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import (
    QLabel,
    QPushButton,
    QSizePolicy,
)

from ui.window.widgets.basics import styled

_SMALLEST_TYPE = 0.75  # Of the usual size. Smaller type is harder to read than a sentence that is cut short.


def label(text: str = "", role: str = "", wrap: bool = False) -> QLabel:
    made = QLabel()
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setText(text)
    made.setWordWrap(wrap)
    return styled(made, role)


class SteadyLabel(QLabel):
    """Text that never changes the layout, however often it changes: it has a fixed number of lines."""

    def __init__(self, role: str = "", lines: int = 1) -> None:
        super().__init__()
        self._lines = lines
        self._text = ""
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        styled(self, role)

    def set_lines(self, lines: int) -> None:
        if lines != self._lines:
            self._lines = lines
            self.updateGeometry()

    def text(self) -> str:
        return self._text

    def setText(self, text: str) -> None:
        if text != self._text:
            self._text = text
            self.setAccessibleName(text)
            self.update()

    def sizeHint(self) -> QSize:
        return QSize(40, self.fontMetrics().lineSpacing() * self._lines + 2)

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def paintEvent(self, event: QPaintEvent) -> None:
        flags = int(self.alignment())
        if self._lines > 1:
            flags |= Qt.TextFlag.TextWordWrap
        with QPainter(self) as painter:
            fits = self._shrink_to_fit(painter, flags)
            painter.drawText(self.rect(), flags, self._text if fits else self._shortened(painter, flags))

    def _fits(self, painter: QPainter, flags: int, text: str) -> bool:
        needed = painter.boundingRect(self.rect(), flags, text)
        return needed.width() <= self.width() and needed.height() <= self.height()

    def _shrink_to_fit(self, painter: QPainter, flags: int) -> bool:
        """False if the text is too long even in the smallest type."""
        font = painter.font()
        smallest = _SMALLEST_TYPE * font.pointSizeF()
        while not self._fits(painter, flags, self._text):
            if font.pointSizeF() <= smallest:
                return False
            font.setPointSizeF(font.pointSizeF() - 0.5)
            painter.setFont(font)
        return True

    def _shortened(self, painter: QPainter, flags: int) -> str:
        """The most whole words that fit, found by halving, so that no number is cut. The tooltip has them all."""
        words = re.findall(r"\s*\S+", self._text)
        fitting, too_long = 0, len(words)
        while too_long - fitting > 1:
            length = (fitting + too_long) // 2
            if self._fits(painter, flags, f"{''.join(words[:length])} …"):
                fitting = length
            else:
                too_long = length
        if not fitting:  # One long word, such as a file's name.
            return painter.fontMetrics().elidedText(self._text, Qt.TextElideMode.ElideMiddle, self.width())
        return f"{''.join(words[:fitting])} …"

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ToolTip:
            self.setToolTip(f"<qt>{html.escape(self._text)}</qt>" if self._text else "")
        return super().event(event)


class SteadyButton(QPushButton):
    """A button that takes the room that is left. What does not fit is in its tooltip."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._words: list[str] = []
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        styled(self, "summary")

    def sizeHint(self) -> QSize:
        return QSize(self.fontMetrics().horizontalAdvance("Settings… limit"), super().sizeHint().height())

    def minimumSizeHint(self) -> QSize:
        return QSize(0, self.sizeHint().height())

    def show_text(self, text: str, tip: str) -> None:
        self._words = text.split(" ")
        self.setAccessibleDescription(text)
        self.setToolTip(f"<qt>{html.escape(text)}<br>{tip}</qt>")
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def _fit(self) -> None:
        words, room = list(self._words), self.width() - self.fontMetrics().height()
        text = " ".join(words)
        while len(words) > 1 and self.fontMetrics().horizontalAdvance(text) > room:
            words.pop()
            text = " ".join([*words, "…"])
        self.setText(text.replace("&", "&&"))
