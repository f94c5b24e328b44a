"""The one board. The mode decides what it shows, and what a key or a drag means."""

from collections.abc import Callable
from dataclasses import replace
from typing import cast

from PySide6.QtCore import QEvent, QLineF, QPointF, Qt, Signal
from PySide6.QtGui import QColor, QFocusEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent

from puzzles.puzzle import Editable
from ui.window.board.canvas import Canvas
from ui.window.board.composing import compose
from ui.window.board.keyboard import EXTENDING, Keyboard
from ui.window.board.naming_tool import NamingTool
from ui.window.board.painter import ALONG_A_LINE, CENTRE
from ui.window.board.rule_tool import RuleTool
from ui.window.board.scene import sheet_scene
from ui.window.board.shaping import GraphTools, RegionBrush
from ui.window.board.sigma_animation import SigmaAnimation
from ui.window.board.tool import Tool
from ui.window.models.editor import Pen
from ui.window.models.workspace import Workspace
from ui.window.theme import appearance
from ui.window.widgets import described

# For each pen, and each part of a board that can be edited with it.
_TOOLS: dict[tuple[Pen, Editable], Callable[[Workspace, Canvas], Tool]] = {
    ("shape", "regions"): RegionBrush,
    ("shape", "edges"): GraphTools,
    ("rules", "rules"): RuleTool,
    ("drawings", "drawings"): NamingTool,
}
_HELD_KEYS = (Qt.Key.Key_Shift, Qt.Key.Key_Control)


class BoardWidget(Canvas):
    held_changed = Signal(object)  # The modifiers that are now down.

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(sheet_scene(workspace.desk.sheet), workspace.tasks, is_numbered=True)
        self._workspace = workspace
        self._focus, self._editor = workspace.focus, workspace.editor
        self.sigma_animation = SigmaAnimation(workspace.session)
        self.keyboard = Keyboard(workspace)
        self._tools = {use: kind(workspace, self) for use, kind in _TOOLS.items()}
        self._stroke: Tool | None = None  # The tool that has the mouse.
        self._pointer: QPointF | None = None  # While a drag selects.
        self._drag_adds = True  # Else it lets cells go.
        self._hovered: int | None = None
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)
        models = (workspace.desk, workspace.session, self._focus, self._editor, workspace.verdicts, workspace.detail)
        for model in (*models, workspace.hints, workspace.typos, workspace.understanding, self.sigma_animation):
            model.changed.connect(self._compose)
        workspace.progress.changed.connect(self.update)
        workspace.hints.changed.connect(self._reveal_hint)
        workspace.desk.puzzle_changed.connect(self._drop_stroke)
        workspace.desk.opened.connect(self.show_all)
        described(self, "Board", "Click or drag to select cells, and type")
        self._compose()

    @property
    def tool(self) -> Tool | None:
        uses = ((self._editor.pen, part) for part in self._workspace.desk.puzzle.editable())
        return next((self._tools[use] for use in uses if use in self._tools), None)

    @property
    def is_covered(self) -> bool:
        return self._workspace.progress.is_paused and self._editor.mode == "play"

    def _drop_stroke(self) -> None:
        self._stroke = self._hovered = None

    def _compose(self) -> None:
        scene = compose(self._workspace, self.sigma_animation.relabelled)
        if self.tool:
            self.tool.decorate(scene)
        if self._hovered is not None and self._hovered < len(scene.values):
            scene.hovered = self._hovered
        has_moved = scene.selected != self.scene.selected
        self.show_scene(scene)
        if scene.selected is not None:
            self._describe(scene.selected)
            if has_moved and self.zooms.is_zoomed:
                self.reveal(scene.selected)

    def _reveal_hint(self) -> None:
        if (step := self._workspace.hints.step) and self.zooms.is_zoomed:
            cells = sorted(step.cells or step.area)
            self.reveal(cells[len(cells) // 2])

    def _describe(self, cell: int) -> None:
        """Describe a cell for a screen reader."""
        scene = self.scene
        parts = [scene.labels[cell] or "empty"]
        for name, sets in (("center marks", scene.marks), ("corner marks", scene.corners)):
            if sets and sets[cell] and not scene.values[cell]:
                parts.append(f"{name} {' '.join(map(scene.puzzle.symbol, sorted(sets[cell])))}")
        parts += [f"color {tint}" for tint in sorted(scene.tints[cell] if scene.tints else ())]
        self.setAccessibleDescription(f"{scene.puzzle.cell_name(cell)}: {', '.join(parts)}")

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self.is_covered:
            super().paintEvent(event)
            return
        with QPainter(self) as painter:
            painter.setPen(QColor(appearance().theme.muted))
            painter.drawText(self.rect(), CENTRE, "Paused. Click or press a key to go on.")

    # The keys.

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and self.keyboard.claims(cast(QKeyEvent, event)):
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _HELD_KEYS:
            self.held_changed.emit(event.modifiers())
        elif self.is_covered:
            self._workspace.progress.set_paused(False)
        elif not (self.tool and self.tool.press(event)) and not self.keyboard.press(event):
            super().keyPressEvent(event)

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        if event.key() in _HELD_KEYS:
            self.held_changed.emit(event.modifiers())

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.held_changed.emit(Qt.KeyboardModifier.NoModifier)

    def focusInEvent(self, event: QFocusEvent) -> None:
        tabbed = event.reason() in (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason)
        if tabbed and self._focus.cell is None:
            self._focus.set(cell=0)

    # The mouse.

    def mousePressEvent(self, event: QMouseEvent) -> None:
        cell = self.painter.cell_at(event.position())
        is_right = event.button() == Qt.MouseButton.RightButton
        sheet = self._workspace.desk.sheet
        has_pieces = "pieces" in sheet.puzzle.editable()
        if self.is_covered:
            self._workspace.progress.set_paused(False)
        elif self._editor.mode == "watch":
            # A second click lets go of the cell and gives the board its colors back.
            self._focus.set(cell=None if cell == self._focus.cell else cell)
        elif self.tool:
            self._focus.set(cell=cell)
            self.tool.click(event.position(), is_right)
            self._stroke = self.tool
        elif cell is None:
            self._focus.set(cell=None, highlighted=0)
        elif has_pieces or (is_right and self._editor.mode == "edit"):
            self._focus.set(cell=cell)
            takes_away = is_right or self.scene.values[cell] == self._editor.brush
            self._editor.write(0 if takes_away else self._editor.brush, self._editor.pen)
        else:
            extends = is_right or bool(event.modifiers() & EXTENDING)
            self._drag_adds = not extends or cell not in self._focus.cells
            self._pointer = event.position()
            self._focus.select(self._focus.cells ^ {cell} if extends else {cell}, cell)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)
        is_plain = event.button() == Qt.MouseButton.LeftButton and not event.modifiers() & EXTENDING
        if is_plain and self._pointer is not None and self._focus.cell is not None:
            self._pointer = None
            self._editor.select_alike(self._focus.cell)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._stroke:
            self._stroke.drag(event.position())
        elif self._pointer is not None:
            self._select_along(QLineF(self._pointer, event.position()))
            self._pointer = event.position()
        elif "digits" not in self.scene.puzzle.editable():
            self._hover(self.painter.cell_at(event.position()))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        stroke, self._stroke, self._pointer = self._stroke, None, None
        if stroke:
            stroke.release(event.position())

    def leaveEvent(self, event: QEvent) -> None:
        self._hover(None)

    def _select_along(self, way: QLineF) -> None:
        if passed := list(self.painter.cells_along(way, ALONG_A_LINE)):
            cells = self._focus.cells
            self._focus.select(cells.union(passed) if self._drag_adds else cells.difference(passed), passed[-1])

    def _hover(self, cell: int | None) -> None:
        if cell != self._hovered:
            self._hovered = cell
            self.show_scene(replace(self.scene, hovered=cell))
