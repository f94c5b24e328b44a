"""A button for each color: the way to enter a puzzle with the mouse alone."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QToolButton

from puzzles.queens import Queens
from puzzles.sudoku import Sudoku
from ui.window.board.keyboard import Keyboard
from ui.window.flow import Flow
from ui.window.theme import hue, look
from ui.window.widgets import described, styled
from ui.window.workspace import Workspace

_MOST_KEYS = 27


class Keypad(QFrame):
    def __init__(self, workspace: Workspace, keyboard: Keyboard) -> None:
        super().__init__()
        self._workspace, self._keyboard = workspace, keyboard
        self.keys = {color: styled(QToolButton(), "key") for color in [*range(1, _MOST_KEYS + 1), 0]}
        self._shown: object = None
        for color, key in self.keys.items():
            key.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # The board takes the same keys.
            key.clicked.connect(partial(self._press, color))
        self.setLayout(Flow(*self.keys.values(), gap=3, centred=True))
        for model in (workspace.desk, workspace.focus, look()):
            model.changed.connect(self._show)
        self._show()

    def _press(self, color: int, _checked: bool = False) -> None:
        if isinstance(self._workspace.desk.puzzle, Queens):
            self._workspace.focus.set(brush=color)
            self.keys[color].setChecked(True)
        else:
            self._keyboard.put(color)

    def _show(self) -> None:
        puzzle, brush = self._workspace.desk.puzzle, self._workspace.focus.brush
        symbols = ["⌫", *map(puzzle.symbol, range(1, min(puzzle.colors, _MOST_KEYS) + 1))]
        if self._shown == (state := (puzzle.kind, symbols, brush, look().scale)):
            return
        self._shown, brushes = state, isinstance(puzzle, Queens)
        for color, key in self.keys.items():
            key.setHidden(color >= len(symbols))
            if color < len(symbols):
                tip = "Click the board to place queens of this color" if brushes else "Put this in the selected cell"
                described(
                    key, f"Enter {symbols[color]}" if color else "Erase", tip if color else "Erase, or skip a cell"
                )
                key.setText(symbols[color])
                key.setFixedWidth(round((34 if len(symbols) <= 11 else 25) * look().scale))
                key.setCheckable(brushes)
                key.setChecked(brushes and color == brush)
                plain = isinstance(puzzle, Sudoku) or not color
                key.setStyleSheet("" if plain else f"QToolButton {{ border-bottom: 4px solid {hue(color).name()}; }}")
