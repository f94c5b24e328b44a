"""The board with its tray, which holds the tools for entry or σ: beside it or below, whichever leaves it larger."""

from PySide6.QtCore import QEvent, QRect, QSize
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QWidget

from ui.window.theme import look

_WIDTH = 114
_GAP = 6


class BoardWithTray(QWidget):
    def __init__(self, board: QWidget, tools: QWidget, sigma: QWidget) -> None:
        super().__init__()
        self._board, self._tools, self._sigma = board, tools, sigma
        for widget in (board, tools, sigma):
            widget.setParent(self)
        self.setMinimumSize(QSize(240, 220))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.arrange()

    def arrange(self) -> None:
        """σ takes the tools' place and size, so that the board stays where it is."""
        width, height, narrow = self.width(), self.height(), _WIDTH
        low, tall = self._tools.heightForWidth(width), self._tools.heightForWidth(narrow)
        if look().presenting:  # There are no tools then.
            low, tall = 4 * self.fontMetrics().height(), 0
        beside, below = min(width - narrow - _GAP, height), min(width, height - low - _GAP)
        if beside > below and tall <= height:
            board = QRect((width - narrow - beside) // 3, 0, beside, height)
            tray = QRect((board.right() + width - narrow) // 2, 0, narrow, height)
            tools = QRect(tray.left(), (height - tall) // 2, narrow, tall)
        else:
            board, tray = QRect(0, 0, width, height - low - _GAP), QRect(0, height - low, width, low)
            tools = tray
        self._board.setGeometry(board)
        self._tools.setGeometry(tools)
        self._sigma.setGeometry(tray)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.LayoutRequest:
            self.arrange()
        return super().event(event)
