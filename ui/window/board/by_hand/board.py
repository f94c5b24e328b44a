"""The By Hand board: it shows the sheet, and takes the mouse and the keys."""

from typing import cast

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QFocusEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from puzzles.boards.grid import Grid
from ui.window.board.by_hand.keys import EXTENDING, HandKeys
from ui.window.board.by_hand.painter import HandPainter
from ui.window.board.by_hand.scene import HandScene, hand_scene
from ui.window.board.painter import CENTRE
from ui.window.models.hand import is_for_hand
from ui.window.models.workspace import Workspace
from ui.window.theme import appearance
from ui.window.widgets import described

_CORNER_CUT = 0.14  # Of a cell. A drag ignores this much of its rim, so that it can run along a diagonal.
_HELD_KEYS = (Qt.Key.Key_Shift, Qt.Key.Key_Control)


class HandBoard(QWidget):
    held_changed = Signal(object)  # The modifiers that are now down.

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.keys = HandKeys(workspace)
        self._scene: HandScene | None = None  # Composed when it is wanted, once all the models are in step.
        self._painter: HandPainter | None = None
        self._drag_adds: bool | None = None  # Whether the drag selects cells or lets them go. None between drags.
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        for model in (workspace.desk, workspace.focus, workspace.hand, workspace.hints, workspace.typos):
            model.changed.connect(self._outdate)
        workspace.verdicts.changed.connect(self._outdate)
        workspace.progress.changed.connect(self.update)
        described(self, "Board", "Click or drag to select cells, and type")

    @property
    def scene(self) -> HandScene:
        if self._scene is None:
            self._scene = hand_scene(self._workspace)
        return self._scene

    @property
    def painter(self) -> HandPainter:
        puzzle = self._workspace.desk.puzzle
        if self._painter is None or self._painter.puzzle is not puzzle:
            self._painter = HandPainter(cast(Grid, puzzle))
        self._painter.fit(QRectF(self.rect()))
        return self._painter

    @property
    def veil(self) -> str:
        """What is shown in place of the grid, if anything."""
        puzzle = self._workspace.desk.puzzle
        if not is_for_hand(puzzle):
            return f"This page is for grids of digits, and the open puzzle is none ({puzzle.describe()})."
        return "Paused. Click or press a key to go on." if self._workspace.progress.is_paused else ""

    def _outdate(self) -> None:
        self._scene = None
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = appearance().theme
        with QPainter(self) as painter:
            if self.veil:
                painter.setPen(QColor(theme.line))
                painter.setBrush(QColor(theme.panel))
                painter.drawRoundedRect(self.rect().adjusted(0, 0, -1, -1), 6, 6)
                painter.setPen(QColor(theme.muted))
                painter.drawText(self.visibleRegion().boundingRect(), CENTRE | Qt.TextFlag.TextWordWrap, self.veil)
            else:
                self.painter.paint(painter, self.scene, theme)

    def describe_cursor(self) -> None:
        """For a screen reader."""
        sheet, cell = self._workspace.desk.sheet, self._workspace.focus.cell
        if cell is None or self.veil:
            return
        symbol = sheet.puzzle.symbol
        parts = [symbol(sheet.values[cell]) if sheet.values[cell] else "empty"]
        for name, sets in (("center", sheet.marks), ("corner", sheet.corners)):
            if sets[cell] and not sheet.values[cell]:
                parts.append(f"{name} marks {' '.join(map(symbol, sorted(sets[cell])))}")
        parts += [f"color {tint}" for tint in sorted(sheet.tints[cell])]
        self.setAccessibleDescription(f"{sheet.puzzle.cell_name(cell)}: {', '.join(parts)}")

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and not self.veil and self.keys.claims(cast(QKeyEvent, event)):
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _HELD_KEYS:
            self.held_changed.emit(event.modifiers())
        elif self.veil and event.text():
            self._workspace.progress.set_paused(False)
        elif self.veil or not self.keys.press(event):
            super().keyPressEvent(event)
        self.describe_cursor()

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        if event.key() in _HELD_KEYS:
            self.held_changed.emit(event.modifiers())

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.held_changed.emit(Qt.KeyboardModifier.NoModifier)

    def focusInEvent(self, event: QFocusEvent) -> None:
        tabbed = event.reason() in (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason)
        if tabbed and self._workspace.focus.cell is None:
            self._workspace.focus.set(cell=0)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        hand = self._workspace.hand
        if self.veil:
            self._workspace.progress.set_paused(False)
            return
        cell = self.painter.cell_at(event.position())
        extends = bool(event.modifiers() & EXTENDING) or event.button() == Qt.MouseButton.RightButton
        if cell is None:
            hand.let_go()
        elif extends and hand.pen != "givens":
            self._drag_adds = cell not in hand.cells
            self._drag_over(cell)
        else:
            self._drag_adds = None if hand.pen == "givens" else True
            hand.select([cell], cell)
        self.describe_cursor()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)
        is_plain = event.button() == Qt.MouseButton.LeftButton and not event.modifiers() & EXTENDING
        if is_plain and self._drag_adds and (cell := self._workspace.focus.cell) is not None:
            self._drag_adds = None
            self._workspace.hand.select_alike(cell)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._drag_adds is not None and not self.veil:
            cell = self.painter.cell_at(event.position())
            if cell is not None and self._is_well_inside(cell, event.position()):
                self._drag_over(cell)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._drag_adds = None

    def _is_well_inside(self, cell: int, point: QPointF) -> bool:
        rect = self.painter.cells[cell]
        cut = _CORNER_CUT * rect.width()
        return rect.adjusted(cut, cut, -cut, -cut).contains(point)

    def _drag_over(self, cell: int) -> None:
        hand = self._workspace.hand
        if (cell in hand.cells) != self._drag_adds:
            hand.select(hand.cells ^ {cell}, cell)
