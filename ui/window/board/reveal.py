"""The end of a run: the classes as DR found them, then σ relabelling them one by one. σ stays on screen."""

from PySide6.QtCore import QObject, QRectF, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from sudokudr.decoding import class_name
from ui.window.board.painter import CENTRE, font_of
from ui.window.session import Session
from ui.window.theme import hue, ink_on, look
from ui.window.widgets import described

_HOLD_MS, _RELABEL_MS = 1300, 1900
_HURRY = 6
_DONE = 10**6


class Reveal(QObject):
    changed = Signal()
    finished = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self.relabelled = _DONE
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._next)
        session.ended.connect(self.play)
        session.leaving.connect(self._finish)

    @property
    def playing(self) -> bool:
        return self.relabelled != _DONE

    def play(self) -> None:
        result, run = self._session.solved_here, self._session.run
        # The rivals' colors are fixed from the start, so they have nothing to permute.
        if result and run and run.formulation.gram:
            self.relabelled = 0
            self._wait(_HOLD_MS)
        else:
            self._finish()

    def _wait(self, milliseconds: int) -> None:
        self._timer.start(milliseconds // (_HURRY if self._session.hurried else 1))
        self.changed.emit()

    def _next(self) -> None:
        result = self._session.solved_here
        self.relabelled += 1
        if result and result.sigma and self.relabelled < len(result.sigma):
            self._wait(min(_RELABEL_MS // len(result.sigma), 600))
        else:
            self._finish()

    def _finish(self) -> None:
        self._timer.stop()
        self.relabelled = _DONE
        self.changed.emit()
        self.finished.emit()


class SigmaStrip(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.pairs: list[tuple[str, str, int]] = []  # A class, its color's symbol, and that color.
        self._relabelled = 0
        described(self, "The permutation sigma", "σ gives each class that DR found the color that its givens have")

    def show_sigma(self, sigma: tuple[int, ...], symbols: list[str], relabelled: int) -> None:
        self.pairs = [(class_name(k), symbols[k - 1], color) for k, color in enumerate(sigma, 1)]
        self._relabelled = relabelled
        self.setAccessibleDescription(", ".join(f"{name} to {symbol}" for name, symbol, _ in self.pairs))
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(100, 2 * self.fontMetrics().height() + 4)

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, half = look().theme, min(self.height() / 2, 1.5 * self.fontMetrics().height())
        with QPainter(self) as painter:
            painter.translate(0, self.height() / 2 - half)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            lead = self.fontMetrics().horizontalAdvance("σ(class)  ")
            width = min((self.width() - lead) / max(len(self.pairs), 1), 1.5 * half)
            left = (self.width() - lead - width * len(self.pairs)) / 2
            painter.setPen(QColor(theme.muted))
            for line, text in enumerate(("class  ", "σ(class)  ")):
                flags = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
                painter.drawText(QRectF(left, line * half, lead, half), flags, text)
            painter.setFont(font_of(int(min(half * 0.62, width * 0.7)), True))
            for index, (name, symbol, color) in enumerate(self.pairs):
                box = QRectF(left + lead + index * width + 1, 1, width - 2, half - 2)
                painter.setPen(QColor(theme.text))
                painter.drawText(box, CENTRE, name)
                if index < self._relabelled:
                    painter.fillRect(box.translated(0, half), hue(color))
                    painter.setPen(ink_on(hue(color)))
                    painter.drawText(box.translated(0, half), CENTRE, symbol)
