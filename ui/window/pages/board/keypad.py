"""The one keypad. Each key shows what it would write, and in Play how many of its digit are left to place."""

import math
from functools import partial

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QApplication, QFrame, QGridLayout, QSizePolicy, QToolButton

from puzzles.drawing.fog import as_known
from ui.window.board.board import BoardWidget
from ui.window.board.painter import CENTRE, blend, font_of
from ui.window.board.tints import paint_tints
from ui.window.models.editor import Pen
from ui.window.models.workspace import Workspace
from ui.window.theme import appearance, hue
from ui.window.widgets import described
from ui.window.widgets.qt_names import Align

_MOST_KEYS = 30  # Enough for the largest Queens board. A graph's further colors are typed.
_SMALLEST_KEY = QSize(24, 22)
_FEWEST_ACROSS = 3
_TIPS: dict[Pen, str] = {
    "corner": "Switch the corner mark {} on or off",
    "center": "Switch the center mark {} on or off",
    "color": "Switch color {} on or off",
    "highlight": "Highlight {} on the board",
    "givens": "Make {} a given",
    "shape": "Put {} in the selected cell",
}


def _keys_across(count: int) -> int:
    return max(math.ceil(math.sqrt(count)), _FEWEST_ACROSS)


class _Key(QToolButton):
    def __init__(self, digit: int) -> None:
        super().__init__()
        self.digit = digit
        self.symbol = ""
        self.pen: Pen = "digit"
        self.left: int | None = None  # None where there is nothing to count.
        self.has_hue = False  # The board shows this digit as a color.
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # The board takes the same keys.
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.setMinimumSize(_SMALLEST_KEY)
        self.setCheckable(True)

    def nextCheckState(self) -> None:
        """Ignore a click: the key is checked while its digit is highlighted or is the brush."""

    def show_as(self, symbol: str, pen: Pen, left: int | None, has_hue: bool) -> None:
        if (symbol, pen, left, has_hue) != (self.symbol, self.pen, self.left, self.has_hue):
            self.symbol, self.pen, self.left, self.has_hue = symbol, pen, left, has_hue
            count = "" if left is None else f", {left} left"
            described(self, f"Key {symbol}{count}", _TIPS.get(pen, "Enter {}").format(symbol) + count)
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        theme = appearance().theme
        face = QRectF(self.rect()).adjusted(4, 3, -4, -3)
        side = min(face.width(), face.height())
        with QPainter(self) as painter:
            if self.pen == "color":
                paint_tints(painter, face, [self.digit], theme)
            if self.has_hue:
                painter.fillRect(face.adjusted(0, 0.86 * face.height(), 0, 0), hue(self.digit))
            is_done = self.left is not None and self.left <= 0
            painter.setPen(blend(theme.muted, theme.panel, 0.4) if is_done else QColor(theme.text))
            is_small = self.pen in ("corner", "center", "color")
            painter.setFont(font_of(round(max(side * (0.34 if is_small else 0.5), 11)), self.pen == "givens"))
            painter.drawText(face, Align.AlignLeft | Align.AlignTop if self.pen == "corner" else CENTRE, self.symbol)
            if self.left is not None:
                painter.setPen(QColor(theme.danger if self.left < 0 else theme.muted))
                painter.setFont(font_of(round(max(side * 0.2, 8))))
                count = "✓" if self.left == 0 else str(self.left).replace("-", "−")
                painter.drawText(face, Align.AlignRight | Align.AlignBottom, count)


class Keypad(QFrame):
    def __init__(self, workspace: Workspace, board: BoardWidget) -> None:
        super().__init__()
        self._desk, self._editor = workspace.desk, workspace.editor
        self._board = board
        self._held = Qt.KeyboardModifier.NoModifier
        self._card_width = self.width()
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(4)
        self.keys: dict[int, _Key] = {}
        for model in (self._desk, self._editor, workspace.focus):
            model.changed.connect(self._show)
        board.held_changed.connect(self._hold)
        self._show()

    def press(self, digit: int, _checked: bool = False) -> None:
        """Act on a key of the pad; 0 erases."""
        if digit and "pieces" in self._desk.puzzle.editable():
            self._editor.choose_brush(digit)
        elif not self._board.is_covered:
            self._board.keyboard.put(digit, self._board.keyboard.pen(QApplication.keyboardModifiers()))
        self._board.setFocus()

    def fit_keys(self, card_width: int) -> None:
        """Keep the keys from being much taller than wide."""
        self._card_width = card_width
        across = _keys_across(len(self.keys))
        rows = max(math.ceil(len(self.keys) / across), 1)
        self.setMaximumHeight(card_width * rows // across)

    def _hold(self, modifiers: Qt.KeyboardModifier) -> None:
        self._held = modifiers
        self._show()

    def _show(self) -> None:
        if self._editor.mode == "watch":
            return
        puzzle, values = self._desk.puzzle, as_known(self._desk.sheet).values
        pen = self._board.keyboard.pen(self._held)
        has_digits = "digits" in puzzle.editable()
        is_counted = has_digits and self._editor.mode == "play" and pen != "color" and bool(puzzle.units())
        checked = self._editor.brush if "pieces" in puzzle.editable() else self._editor.focus.highlighted
        self._arrange(min(len(self._editor.keys_of(pen)), _MOST_KEYS))
        for digit, key in self.keys.items():
            # Every digit is equally frequent in a grid's solution.
            left = len(values) // puzzle.colors - values.count(digit) if is_counted else None
            key.show_as(str(digit) if pen == "color" else puzzle.symbol(digit), pen, left, not has_digits)
            key.setChecked(digit == checked and pen != "color")

    def _arrange(self, count: int) -> None:
        if count == len(self.keys):
            return
        for key in self.keys.values():
            self._grid.removeWidget(key)
            key.hide()
            key.deleteLater()
        self.keys = {digit: _Key(digit) for digit in range(1, count + 1)}
        for digit, key in self.keys.items():
            key.clicked.connect(partial(self.press, digit))
            self._grid.addWidget(key, *divmod(digit - 1, _keys_across(count)))
        self.fit_keys(self._card_width)
