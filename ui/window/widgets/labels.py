"""Text. It is always plain, so that a name from a file is never taken for markup."""

import html
import re
from collections.abc import Callable

from PySide6.QtCore import QEvent, QRect, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import (
    QLabel,
    QPushButton,
    QSizePolicy,
)

from ui.window.widgets.basics import styled

_SMALLEST_TYPE = 0.75  # Of the usual size. Smaller type is harder to read than a sentence that is cut short.


def draw_fitted(painter: QPainter, place: QRect, flags: int, text: str) -> None:
    """Draw a text in smaller type if it is too long. Only then is it cut, between words, so that no number is."""

    def fits(words: str) -> bool:
        needed = painter.boundingRect(place, flags, words)
        return needed.width() <= place.width() and needed.height() <= place.height()

    font = painter.font()
    smallest = _SMALLEST_TYPE * font.pointSizeF()
    while not fits(text) and font.pointSizeF() > smallest:
        font.setPointSizeF(font.pointSizeF() - 0.5)
        painter.setFont(font)
    if not fits(text):
        # One long word, such as a file's name, is cut in its middle.
        as_one_word = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideMiddle, place.width())
        text = _first_words(text, fits) or as_one_word
    painter.drawText(place, flags, text)


def _first_words(text: str, fits: Callable[[str], bool]) -> str:
    """Find the most whole words that fit, by halving."""
    words = re.findall(r"\s*\S+", text)
    fitting, too_long = 0, len(words)
    while too_long - fitting > 1:
        length = (fitting + too_long) // 2
        if fits(f"{''.join(words[:length])} …"):
            fitting = length
        else:
            too_long = length
    return f"{''.join(words[:fitting])} …" if fitting else ""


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
            draw_fitted(painter, self.rect(), flags, self._text)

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
