"""The By Hand keypad. Each key shows what it would write, and how many of its digit are left to place."""

import math
from functools import partial

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QApplication, QFrame, QGridLayout, QSizePolicy, QToolButton

from puzzles.boards.grid import LARGEST_SIDE
from ui.window.board.by_hand.board import HandBoard
from ui.window.board.by_hand.tints import paint_tints
from ui.window.board.painter import CENTRE, blend, font_of
from ui.window.models.hand import Pen, is_for_hand
from ui.window.models.pencil import digits_left
from ui.window.models.workspace import Workspace
from ui.window.theme import appearance
from ui.window.widgets import described

Align = Qt.AlignmentFlag
_SMALLEST_KEY = QSize(24, 22)
_FEWEST_ACROSS = 3
_TIPS: dict[Pen, str] = {
    "digit": "Put {} in the selected cells",
    "corner": "Switch the corner mark {} on or off",
    "center": "Switch the center mark {} on or off",
    "color": "Switch color {} on or off",
    "highlight": "Highlight {} on the board",
    "givens": "Make {} a given, and move on",
}


class _Key(QToolButton):
    def __init__(self, digit: int) -> None:
        super().__init__()
        self.digit = digit
        self.symbol = ""
        self.pen: Pen = "digit"
        self.left = 0
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # The board takes the same keys.
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.setMinimumSize(_SMALLEST_KEY)
        self.setCheckable(True)

    def nextCheckState(self) -> None:
        """It is checked while its digit is highlighted, which a click need not change."""

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        theme = appearance().theme
        face = QRectF(self.rect()).adjusted(4, 3, -4, -3)
        side = min(face.width(), face.height())
        with QPainter(self) as painter:
            if self.pen == "color":
                paint_tints(painter, face, [self.digit], theme)
            is_done = self.left <= 0 and self.pen != "color"
            painter.setPen(blend(theme.muted, theme.panel, 0.4) if is_done else QColor(theme.text))
            is_large = self.pen in ("digit", "givens", "highlight")
            painter.setFont(font_of(round(max(side * (0.56 if is_large else 0.36), 11)), self.pen == "givens"))
            painter.drawText(face, Align.AlignLeft | Align.AlignTop if self.pen == "corner" else CENTRE, self.symbol)
            if self.pen not in ("color", "givens"):
                painter.setPen(QColor(theme.danger if self.left < 0 else theme.muted))
                painter.setFont(font_of(round(max(side * 0.22, 8))))
                count = "✓" if self.left == 0 else str(self.left).replace("-", "−")
                painter.drawText(face, Align.AlignRight | Align.AlignBottom, count)


class HandKeypad(QFrame):
    def __init__(self, workspace: Workspace, board: HandBoard) -> None:
        super().__init__()
        self._workspace = workspace
        self._board = board
        self._held = Qt.KeyboardModifier.NoModifier
        self._count = 0
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(4)
        self.keys = {digit: _Key(digit) for digit in range(1, LARGEST_SIDE + 1)}
        for digit, key in self.keys.items():
            key.setParent(self)
            key.clicked.connect(partial(self.press, digit))
        workspace.desk.changed.connect(self._show)
        workspace.hand.changed.connect(self._show)
        board.held_changed.connect(self._hold)
        self._show()

    def press(self, digit: int, _checked: bool = False) -> None:
        """0 erases."""
        if not self._board.veil:
            self._board.keys.put(digit, self._board.keys.pen(QApplication.keyboardModifiers()))
        self._board.setFocus()

    def _hold(self, modifiers: Qt.KeyboardModifier) -> None:
        self._held = modifiers
        self._show()

    def _show(self) -> None:
        sheet, hand = self._workspace.desk.sheet, self._workspace.hand
        pen = self._board.keys.pen(self._held)
        digits = hand.keys_of(pen) if is_for_hand(sheet.puzzle) else range(0)
        left = digits_left(sheet) if digits else {}
        self._arrange(len(digits))
        for digit in digits:
            key = self.keys[digit]
            key.symbol = str(digit) if pen == "color" else sheet.puzzle.symbol(digit)
            key.pen, key.left = pen, left.get(digit, 0)
            count = "" if pen == "color" else f", {key.left} left"
            described(key, f"Key {key.symbol}{count}", _TIPS[pen].format(key.symbol) + count)
            key.setChecked(digit == hand.highlighted and pen != "color")
            key.update()

    def _arrange(self, count: int) -> None:
        if count == self._count and count:
            return
        self._count = count
        across = max(math.ceil(math.sqrt(count)), _FEWEST_ACROSS)
        for digit, key in self.keys.items():
            self._grid.removeWidget(key)
            key.setVisible(digit <= count)
            if digit <= count:
                self._grid.addWidget(key, *divmod(digit - 1, across))
