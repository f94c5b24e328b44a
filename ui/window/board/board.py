"""The main board: it composes its scene from the models, and takes the mouse and the keys."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QFocusEvent, QKeyEvent, QMouseEvent

from puzzles.puzzle import Editable
from sudokudr.analysis.disputes import heat_of_cells
from ui.window.board.canvas import Canvas
from ui.window.board.editor import enter
from ui.window.board.keyboard import Keyboard
from ui.window.board.rule_tool import RuleTool
from ui.window.board.scene import Scene, guess_scene, sheet_scene, solved_scene
from ui.window.board.shaping import GraphTools, RegionBrush
from ui.window.board.sigma_animation import SigmaAnimation
from ui.window.board.tool import Tool
from ui.window.models.focus import Mode
from ui.window.models.workspace import Workspace
from ui.window.widgets import described

# For each mode, and each part of a board that can be edited in it.
_TOOLS: dict[tuple[Mode, Editable], Callable[[Workspace, Canvas], Tool]] = {
    ("shape", "regions"): RegionBrush,
    ("shape", "edges"): GraphTools,
    ("rules", "rules"): RuleTool,
}


class Board(Canvas):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(sheet_scene(workspace.desk.sheet), workspace.tasks)
        self._workspace = workspace
        self.sigma_animation = SigmaAnimation(workspace.session)
        self.keyboard = Keyboard(workspace)
        self._tools = {use: kind(workspace, self) for use, kind in _TOOLS.items()}
        self._stroke: Tool | None = None  # The tool that has the mouse.
        self._hovered: int | None = None
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)
        for model in (workspace.desk, workspace.session, workspace.focus, workspace.verdicts, self.sigma_animation):
            model.changed.connect(self._compose)
        workspace.closeup.changed.connect(self._compose)
        workspace.desk.puzzle_changed.connect(self._drop_stroke)
        described(self, "Board", "Click a cell and type. 0, . or space skips a cell")

    @property
    def tool(self) -> Tool | None:
        uses = ((self._workspace.focus.mode, part) for part in self._workspace.desk.puzzle.editable())
        return next((self._tools[use] for use in uses if use in self._tools), None)

    def _drop_stroke(self) -> None:
        self._stroke = None
        self._hovered = None

    def _compose(self) -> None:
        workspace = self._workspace
        puzzle = workspace.desk.puzzle
        session = workspace.session
        focus = workspace.focus
        verdict = workspace.verdicts.current
        if session.solved_here:
            scene = solved_scene(puzzle, session.solved_here, self.sigma_animation.relabelled)
        elif session.frame:
            scene = guess_scene(puzzle, session.frame)
        else:
            scene = sheet_scene(workspace.desk.sheet)
            if self.tool:
                self.tool.decorate(scene)
        count = len(puzzle.givens)
        # While the models take up another puzzle, some still speak of the last one's cells.
        if verdict:
            scene.suspects = [cell for cell in verdict.culprits if cell < count]
        scene.badges |= focus.badges
        if workspace.closeup.is_looping and workspace.closeup.place:
            taking_part = workspace.closeup.place.digits.items()
            scene.badges |= {cell: "/".join(map(puzzle.symbol, digits)) for cell, digits in taking_part}
        scene.selected = focus.cell
        scene.pointed = focus.pointed
        scene.only_color = focus.only_color
        if self._hovered is not None and self._hovered < count:
            scene.hovered = self._hovered
        self._add_heat(scene)
        self.show_scene(scene)
        if focus.cell is not None:
            self.setAccessibleDescription(f"{puzzle.cell_name(focus.cell)}: {scene.labels[focus.cell] or 'empty'}")

    def _add_heat(self, scene: Scene) -> None:
        focus = self._workspace.focus
        run = self._workspace.session.run
        frame = self._workspace.session.frame
        if run is None or frame is None:
            return
        if focus.cell is not None:
            matrix = frame.matrix(focus.matrix)
            low = run.formulation.low
            # A table has no row of cells; what matches it is the column of the cell's color.
            color = frame.guess[focus.cell]
            values = matrix[focus.cell] if run.formulation.pairwise else matrix[:, color - 1]
            scene.heat = np.clip((values - low) / (1 - low), 0, 1).tolist()
        elif focus.churn:
            scene.heat = run.history.churn(frame.iteration).tolist()
            scene.heat_is_unrest = True
        elif focus.weights and frame.weights and not self._workspace.session.solved_here:
            scene.heat = heat_of_cells(scene.puzzle, frame.weights.by_place()).tolist()
            scene.heat_is_unrest = True

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.tool and self.tool.press(event):
            return
        if not self.keyboard.press(event):
            super().keyPressEvent(event)

    def focusInEvent(self, event: QFocusEvent) -> None:
        tabbed = event.reason() in (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason)
        if tabbed and self._workspace.focus.cell is None:
            self._workspace.focus.set(cell=0)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        workspace = self._workspace
        cell = self.painter.cell_at(event.position())
        puzzle = workspace.desk.puzzle
        focus = workspace.focus
        erase = event.button() == Qt.MouseButton.RightButton
        if workspace.session.active:
            # A second click lets go of the cell and gives the board its colors back.
            focus.set(cell=None if cell == focus.cell else cell)
            return
        focus.set(cell=cell)
        if self.tool:
            self.tool.click(event.position(), erase)
            self._stroke = self.tool
        elif cell is None:
            return
        elif erase:
            enter(workspace, cell, 0)
        elif "pieces" in puzzle.editable():
            already_there = workspace.desk.sheet.values[cell] == focus.brush
            enter(workspace, cell, 0 if already_there else focus.brush)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._stroke:
            self._stroke.drag(event.position())
        elif "digits" not in self.scene.puzzle.editable():
            self._hover(self.painter.cell_at(event.position()))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        stroke = self._stroke
        self._stroke = None
        if stroke:
            stroke.release(event.position())

    def leaveEvent(self, event: QEvent) -> None:
        self._hover(None)

    def _hover(self, cell: int | None) -> None:
        if cell != self._hovered:
            self._hovered = cell
            self.show_scene(replace(self.scene, hovered=cell))
