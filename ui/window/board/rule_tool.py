"""Adding a rule: drag over its cells, and type its number. By keys, Space or Shift with an arrow picks the cells."""

from typing import cast

from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QKeyEvent

from puzzles.boards.grid import Grid
from puzzles.rules import RULES, Rule
from ui.window.board.canvas import Canvas
from ui.window.board.keyboard import ARROWS
from ui.window.board.painter import ALONG_A_LINE, ANYWHERE_IN_IT
from ui.window.board.scene import Scene
from ui.window.board.tool import Tool
from ui.window.models.rule_draft import RuleDraft
from ui.window.models.workspace import Workspace
from ui.window.widgets.qt_names import Key

_LONGEST_TEXT = 40
_HOW_TO_PICK = {
    "cell": "Click a cell",
    "pair": "Drag from a cell to its neighbor",
    "corner": "Drag across a corner",
    "area": "Drag over the cells",
    "path": "Drag along the line, from its start",
    "ray": "Drag along the line, from the clue's side",
}


class RuleTool(Tool):
    def __init__(self, workspace: Workspace, canvas: Canvas) -> None:
        super().__init__(workspace, canvas)
        self._draft: RuleDraft | None = None
        self._pointer: QPointF | None = None  # While the button is down.

    @property
    def _board(self) -> Grid:
        return cast(Grid, self._workspace.desk.puzzle)

    @property
    def _kind(self) -> type[Rule]:
        return RULES[self._workspace.editor.rule]

    @property
    def draft(self) -> RuleDraft | None:
        draft = self._draft
        return draft if draft and draft.is_current and draft.kind is self._kind else None

    @property
    def instructions(self) -> str:
        kind, draft = self._kind, self.draft
        if draft is None or self._pointer is not None:
            then = f", then type {kind.asks}" if kind.asks else ""
            return f"{_HOW_TO_PICK[kind.stroke]}{then}. Right-click removes a rule."
        if kind.asks and not draft.text:
            return f"Now type {kind.asks}."
        if draft.problem:
            return f"⚠ {draft.text}: {draft.problem}." if draft.text else f"⚠ Not added: {draft.problem}."
        return f"{kind.title} {draft.text}".strip() + " is added. Go on with the next."

    def decorate(self, scene: Scene) -> None:
        if self.draft:
            scene.picked = tuple(self.draft.cells)

    def _show(self) -> None:
        self._workspace.focus.changed.emit()

    def _begin(self, cells: list[int]) -> RuleDraft:
        self._draft = RuleDraft(self._workspace.desk, self._kind, cells)
        return self._draft

    def click(self, point: QPointF, remove: bool) -> None:
        cell = self._canvas.painter.cell_at(point)
        self._draft = None
        if cell is not None and remove:
            self._remove_at(cell, point)
        elif cell is not None:
            self._begin([cell])
            self._pointer = point
        self._show()

    def drag(self, point: QPointF) -> None:
        if self._pointer is None or self.draft is None:
            return
        reach = ANYWHERE_IN_IT if self._kind.stroke in ("area", "pair") else ALONG_A_LINE
        for cell in self._canvas.painter.cells_along(QLineF(self._pointer, point), reach):
            self._extend(self.draft, cell)
        self._pointer = point
        self._show()

    def _extend(self, draft: RuleDraft, cell: int) -> None:
        cells, stroke = draft.cells, self._kind.stroke
        if stroke == "cell":
            cells[:] = [cell]
        elif stroke in ("pair", "corner"):
            cells[1:] = [] if cell == cells[0] else [cell]
        elif stroke != "area" and cells[-2:-1] == [cell]:  # Going back along a line takes it back.
            cells.pop()
        elif cell != cells[-1] and (stroke != "area" or cell not in cells):
            cells.append(cell)

    def release(self, point: QPointF) -> None:
        self.drag(point)
        was_drawing = self._pointer is not None
        self._pointer = None
        if was_drawing and self.draft:
            self._settle(self.draft)

    def _settle(self, draft: RuleDraft) -> None:
        """Finish picking cells. A click in a cage picks that cage, so that its number can be typed anew."""
        around = [rule for rule in self._board.rules if rule.kind == draft.kind.kind and draft.cells[0] in rule.cells]
        if len(draft.cells) == 1 and draft.kind.is_exclusive and around:
            draft.cells = list(around[0].cells)
        else:
            self._apply(draft)
        self._show()

    def _apply(self, draft: RuleDraft) -> None:
        outline = self._board.outline
        if draft.kind.stroke == "pair" and draft.cells[-1] not in outline.beside(draft.cells[0]):
            draft.cells[1:] = []
        draft.apply()
        self._show()

    def _remove_at(self, cell: int, point: QPointF) -> None:
        """Remove a rule at this cell. One of the tool's kind goes first, and of two dots the nearer one."""
        cells = self._canvas.painter.cells

        def remoteness(rule: Rule) -> tuple[bool, float]:
            middle = sum((cells[each].center() for each in rule.cells), QPointF()) / len(rule.cells)
            return rule.kind != self._kind.kind, QLineF(middle, point).length()

        if there := [rule for rule in self._board.rules if cell in rule.cells]:
            gone = min(there, key=remoteness)
            self._workspace.desk.reshape(self._board.with_rules(rule for rule in self._board.rules if rule != gone))

    def press(self, event: QKeyEvent) -> bool:
        cell, key, draft = self._workspace.focus.cell, event.key(), self.draft
        if cell is None or event.modifiers() & (Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.MetaModifier):
            return False
        if key in ARROWS and event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self._pick(cell, self._board.outline.moved(cell, *ARROWS[Key(key)]))
        elif key in ARROWS:
            if draft and draft.text:
                self._draft = None
            return False
        elif key == Key.Key_Space and not (draft and draft.text):
            self._pick(cell, cell)
        elif key in (Key.Key_Return, Key.Key_Enter):
            self._draft = None
        elif key == Key.Key_Backspace and draft and draft.text:
            self._retype(draft, draft.text[:-1])
        elif key in (Key.Key_Delete, Key.Key_Backspace):
            self._remove_at(cell, self._canvas.painter.cells[cell].center())
        elif event.text() and event.text().isprintable():
            self._type(cell, event.text())
        else:
            return False
        self._show()
        return True

    def _pick(self, start: int, cell: int | None) -> None:
        draft = self.draft
        if draft is None or draft.text or draft.kind.stroke == "cell":
            draft = self._begin([start])
        if cell is not None:
            self._extend(draft, cell)
            self._workspace.focus.set(cell=cell)
        self._settle(draft)

    def _type(self, cell: int, text: str) -> None:
        if self._kind.asks:
            if self.draft is None:
                self._settle(self._begin([cell]))
            if self.draft:
                self._retype(self.draft, self.draft.text + text)

    def _retype(self, draft: RuleDraft, text: str) -> None:
        draft.text = text[:_LONGEST_TEXT]
        self._apply(draft)
