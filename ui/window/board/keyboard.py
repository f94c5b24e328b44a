"""The board's one key map. As in SudokuPad, Shift makes corner marks, Ctrl center marks, and both together colors."""

import time
from typing import NamedTuple, cast

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from puzzles.boards.sudoku import Sudoku
from ui.window.board.digit_keys import digit_of
from ui.window.models.editor import Pen
from ui.window.models.workspace import Workspace
from ui.window.widgets.qt_names import Key, Modifier

# How far each goes down, and across.
ARROWS = {Key.Key_Left: (0, -1), Key.Key_Right: (0, 1), Key.Key_Up: (-1, 0), Key.Key_Down: (1, 0)}
EXTENDING = Modifier.ShiftModifier | Modifier.ControlModifier
_FOREIGN = Modifier.AltModifier | Modifier.MetaModifier
_HELD_PENS: dict[Qt.KeyboardModifier, Pen] = {
    Modifier.ShiftModifier: "corner",
    Modifier.ControlModifier: "center",
    EXTENDING: "color",
}
_ERASERS = (Key.Key_Delete, Key.Key_Backspace)
_SKIPS = (".", " ", ",", "-", "_")
_SAME_NUMBER_SECONDS = 0.9  # Time to find the second digit, but not to change one's mind.


class _Typed(NamedTuple):
    number: int
    cell: int | None
    time: float


class Keyboard:
    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._desk = workspace.desk
        self._focus = workspace.focus
        self._editor = workspace.editor
        self._last: _Typed | None = None

    def pen(self, modifiers: Qt.KeyboardModifier) -> Pen:
        """Return the pen that writes while these keys are held."""
        if self._editor.mode == "play" and self._has_digits:
            return _HELD_PENS.get(modifiers & EXTENDING, self._editor.pen)
        return self._editor.pen

    def claims(self, event: QKeyEvent) -> bool:
        """Tell whether the key is the board's although a command has it too, as C and Ctrl+C are on a 16×16."""
        if self._editor.mode != "play" or event.modifiers() & _FOREIGN:
            return False
        if event.key() in ARROWS or event.key() in _ERASERS:
            return True
        return self._has_digits and (digit_of(event) not in (None, "0") or bool(self._letter(event)))

    def press(self, event: QKeyEvent) -> bool:
        """Handle a key. Return True if it was used."""
        key, modifiers = event.key(), event.modifiers()
        is_play = self._editor.mode == "play"
        if modifiers & _FOREIGN or (modifiers & Modifier.ControlModifier and not is_play):
            return False
        pen = self.pen(modifiers)
        if (digit := digit_of(event)) is not None:
            self._type(digit, pen)
        elif key in ARROWS or key in (Key.Key_Home, Key.Key_End):
            self._move(Key(key), extends=bool(modifiers & EXTENDING) and self._editor.mode != "watch")
        elif key in _ERASERS:
            self._erase(pen, back=key == Key.Key_Backspace)
        elif color := self._letter(event):
            self.put(color, pen)
        elif event.text() in _SKIPS and self._types_through:
            self.put(0, pen)
        elif key in (Key.Key_Return, Key.Key_Enter) and self._editor.mode == "edit":
            self._editor.choose_mode("play")
        elif key == Key.Key_Space and is_play:
            self._editor.take_next_pen()
        elif key == Key.Key_H and is_play:
            with self._workspace.notices.catching():
                self._workspace.hints.advance()
        else:
            return False
        return True

    def put(self, color: int, pen: Pen) -> None:
        """Write into the selected cells; 0 erases. While a grid's givens are typed, the cursor moves on."""
        if self._editor.mode == "watch":
            offer = ("Play", lambda: self._editor.choose_mode("play"))
            self._workspace.notices.say("You are watching. Choose Play to solve it, or Edit to change it.", offer)
            return
        if self._focus.cell is None and self._types_through:
            self._focus.set(cell=0)
        self._write(color, pen)
        cell = self._focus.cell
        if self._types_through and cell is not None and len(self._focus.cells) == 1:
            self._focus.set(cell=min(cell + 1, len(self._desk.puzzle.givens) - 1))

    @property
    def _has_digits(self) -> bool:
        return "digits" in self._desk.puzzle.editable()

    @property
    def _types_through(self) -> bool:
        return self._has_digits and self._editor.pen in ("givens", "shape")

    def _write(self, color: int, pen: Pen) -> None:
        if pen != "shape" or not self._has_digits:
            self._editor.write(color, pen)
        elif color:
            jigsaw = cast(Sudoku, self._desk.puzzle)
            regions = enumerate(jigsaw.region_map())
            typed = tuple(color - 1 if cell in self._focus.cells else region for cell, region in regions)
            self._desk.reshape(jigsaw.with_regions(typed))

    def _type(self, digit: str, pen: Pen) -> None:
        if pen == "color":
            color = int(digit)
        elif self._has_digits:
            color = self._color_of(digit)
        else:
            color = self._whole_number(int(digit))
        if color or digit == "0":
            self.put(color, pen)

    def _color_of(self, text: str) -> int:
        """Return the color that a symbol stands for, or 0 if it is no symbol of this puzzle."""
        puzzle = self._desk.puzzle
        return next((color for color in range(1, puzzle.colors + 1) if puzzle.symbol(color).upper() == text), 0)

    def _letter(self, event: QKeyEvent) -> int:
        """Return the color that a letter stands for, or 0.

        With Ctrl it needs a selection, and never takes undo away.
        """
        modifiers, key = event.modifiers() & EXTENDING, event.key()
        if not self._has_digits or modifiers == EXTENDING:
            return 0
        if modifiers != Modifier.ControlModifier:
            return self._color_of(event.text().upper())
        return self._color_of(chr(key)) if self._focus.cells and Key.Key_A <= key < Key.Key_Y else 0

    def _whole_number(self, digit: int) -> int:
        """Join digits that are typed quickly: 1 and then 2 make 12, if there is such a color."""
        last, cell, now = self._last, self._focus.cell, time.monotonic()
        number = digit
        if last and last.number and last.cell == cell and now - last.time < _SAME_NUMBER_SECONDS:
            joined = 10 * last.number + digit
            if joined <= self._desk.puzzle.colors:
                number = joined
        self._last = _Typed(number, cell, now)
        return number if number <= self._desk.puzzle.colors else 0

    def _move(self, key: Qt.Key, extends: bool) -> None:
        puzzle, cursor = self._desk.puzzle, self._focus.cell
        count = len(puzzle.givens)
        if cursor is None or key not in ARROWS:
            cursor = count - 1 if key == Key.Key_End else 0
        elif puzzle.outline:
            cursor = puzzle.outline.next_round(cursor, *ARROWS[key])
        else:  # A graph's vertices are gone through in their order.
            cursor = (cursor + sum(ARROWS[key])) % count
        self._focus.select(self._focus.cells | {cursor} if extends else {cursor}, cursor)

    def _erase(self, pen: Pen, back: bool) -> None:
        """Erase the selection. While givens are typed, Backspace takes back the last one, as in a line of text."""
        cell = self._focus.cell
        if self._editor.mode == "watch":
            return
        if back and self._types_through and cell and not self._desk.puzzle.givens[cell]:
            self._focus.set(cell=cell - 1)
        self._write(0, pen)
