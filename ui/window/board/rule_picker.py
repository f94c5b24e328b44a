"""In the keypad's place while rules are edited: the kind of rule to draw, and the rules of the whole board."""

from functools import partial
from typing import cast

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QFrame, QMenu, QToolButton, QWidget

from puzzles.boards.grid import Grid
from puzzles.rules import RULES, Rule
from ui.window.models.workspace import Workspace
from ui.window.widgets import choose, combo, described, signals_blocked, styled
from ui.window.widgets.flow import FlowLayout

_WIDTH = 112  # That of the tray beside the board.


class RulePicker(QFrame):
    def __init__(self, workspace: Workspace, board: QWidget) -> None:
        super().__init__()
        self._workspace = workspace
        self._board = board
        drawn = [rule for rule in RULES.values() if rule.stroke != "none"]
        self.kinds = combo("Rule", "The kind of rule that a drag draws", [(rule.title, rule.kind) for rule in drawn])
        for index, rule in enumerate(drawn):
            self.kinds.setItemData(index, rule.meaning, Qt.ItemDataRole.ToolTipRole)
        self.kinds.view().setMinimumWidth(self.kinds.sizeHint().width())
        self.kinds.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.kinds.setFixedWidth(_WIDTH)
        self.kinds.setMaxVisibleItems(len(drawn))
        self.kinds.currentIndexChanged.connect(lambda: workspace.focus.set(rule=self.kinds.currentData()))
        self.kinds.activated.connect(lambda: board.setFocus())

        menu = QMenu(self, toolTipsVisible=True)
        self.switches = {rule.kind: menu.addAction(rule.title) for rule in RULES.values() if rule.stroke == "none"}
        for kind, action in self.switches.items():
            action.setCheckable(True)
            action.setToolTip(RULES[kind].meaning)
            action.triggered.connect(partial(self._switch, RULES[kind]))
        whole = described(
            styled(QToolButton(), "small"), "Whole board", "Rules of the whole board, such as anti-knight"
        )
        whole.setText("Whole board")
        whole.setMenu(menu)
        whole.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        whole.setFixedWidth(_WIDTH)
        self.setLayout(FlowLayout(self.kinds, whole, gap=3, centred=True))
        for model in (workspace.desk, workspace.focus):
            model.changed.connect(self._show)

    def _switch(self, kind: type[Rule], _checked: bool = False) -> None:
        board = cast(Grid, self._workspace.desk.puzzle)
        rules = [rule for rule in board.rules if rule.kind != kind.kind]
        if len(rules) == len(board.rules):
            rules.append(kind())
        with self._workspace.notices.catching():
            self._workspace.desk.reshape(board.with_rules(rules))
        self._show()
        self._board.setFocus()

    def _show(self) -> None:
        if self._workspace.focus.mode != "rules" or "rules" not in self._workspace.desk.puzzle.editable():
            return
        board = cast(Grid, self._workspace.desk.puzzle)
        own = {rule.kind for rule in board.own_rules()}
        present = own | {rule.kind for rule in board.rules}
        with signals_blocked(self.kinds):
            choose(self.kinds, self._workspace.focus.rule)
        for kind, action in self.switches.items():
            action.setChecked(kind in present)
            action.setEnabled(kind not in own)
