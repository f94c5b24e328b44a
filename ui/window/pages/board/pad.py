"""The card of pens and keys, for Edit and for Play."""

from typing import get_args

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QGridLayout, QSizePolicy, QToolButton

from ui.window.board.board import BoardWidget
from ui.window.models.editor import EditPen, PlayPen, pens_of
from ui.window.models.workspace import Workspace
from ui.window.pages.board.keypad import Keypad
from ui.window.pages.board.name_picker import NamePicker
from ui.window.pages.board.rule_picker import RulePicker
from ui.window.widgets import action_button, column, container, described, styled
from ui.window.widgets.commands import Commands

_ACROSS = 3


def _in_a_grid(buttons: list[QToolButton]) -> QFrame:
    grid = QGridLayout()
    grid.setContentsMargins(0, 0, 0, 0)
    grid.setSpacing(4)
    for index, each in enumerate(buttons):
        each.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        each.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextOnly)
        grid.addWidget(each, *divmod(index, _ACROSS))
    return container(grid)


class Pad(QFrame):
    def __init__(self, workspace: Workspace, commands: Commands, board: BoardWidget) -> None:
        super().__init__()
        self._desk, self._editor = workspace.desk, workspace.editor
        self.keypad = Keypad(workspace, board)
        self.picker, self.names = RulePicker(workspace, board), NamePicker(workspace)
        self.pens = {pen: action_button(commands[f"pen-{pen}"], "key") for pen in get_args(EditPen) + get_args(PlayPen)}
        self._edit_pens = _in_a_grid([self.pens[pen] for pen in get_args(EditPen)])
        self._play_pens = _in_a_grid([self.pens[pen] for pen in get_args(PlayPen)])
        erase = described(styled(QToolButton(), "key"), "Erase", "Erase the selected cells, a layer at a time (Del)")
        erase.setText("Erase")
        erase.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # The board takes the same key.
        erase.clicked.connect(lambda: self.keypad.press(0))
        self._erase = _in_a_grid([erase])
        parts = (self._edit_pens, self._play_pens, self.picker, self.names, self.keypad, self._erase)
        layout = column(*parts, None, margin=8)
        layout.setStretchFactor(self.keypad, 100)
        layout.setStretchFactor(self.picker, 100)
        styled(self, "card").setLayout(layout)
        self._editor.changed.connect(self._show)
        self._show()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.keypad.fit_keys(self.width())

    def _show(self) -> None:
        is_editing, is_drawing = self._editor.mode == "edit", self._editor.pen == "rules"
        is_naming = self._editor.pen == "drawings"
        pens = pens_of(self._desk.puzzle)
        for pen, button in self.pens.items():
            button.setVisible(pen in pens)
        # A lone pen leaves nothing to choose.
        self._edit_pens.setVisible(is_editing and len(pens.intersection(get_args(EditPen))) > 1)
        self._play_pens.setVisible(not is_editing and len(pens.intersection(get_args(PlayPen))) > 1)
        self.picker.setVisible(is_drawing)
        self.names.setVisible(is_naming)
        for part in (self.keypad, self._erase):
            part.setVisible(not is_drawing and not is_naming)
