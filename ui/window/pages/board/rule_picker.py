"""In the keypad's place while rules are edited: the kind of rule to draw, and the rules of the whole board."""

from functools import partial
from typing import cast

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QFrame, QMenu, QPushButton, QWidget

from puzzles.boards.grid import Grid
from puzzles.rules import RULES, Rule
from ui.window.models.workspace import Workspace
from ui.window.widgets import choose, column, combo, described, label, signals_blocked


class RulePicker(QFrame):
    def __init__(self, workspace: Workspace, board: QWidget) -> None:
        super().__init__()
        self._workspace = workspace
        self._board = board
        drawn = [rule for rule in RULES.values() if rule.stroke != "none"]
        self.kinds = combo("Rule", "The kind of rule that a drag draws", [(rule.title, rule.kind) for rule in drawn])
        for index, rule in enumerate(drawn):
            self.kinds.setItemData(index, rule.meaning, Qt.ItemDataRole.ToolTipRole)
        self.kinds.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.kinds.setMaxVisibleItems(len(drawn))
        self.kinds.currentIndexChanged.connect(lambda: workspace.editor.choose_rule(self.kinds.currentData()))
        self.kinds.activated.connect(lambda: board.setFocus())

        menu = QMenu(self, toolTipsVisible=True)
        self.switches = {rule.kind: menu.addAction(rule.title) for rule in RULES.values() if rule.stroke == "none"}
        for kind, action in self.switches.items():
            action.setCheckable(True)
            action.setToolTip(RULES[kind].meaning)
            action.triggered.connect(partial(self._switch, RULES[kind]))
        whole = described(QPushButton(), "Whole board", "Rules of the whole board, such as anti-knight")
        whole.setText("Rules of the whole board")
        whole.setMenu(menu)
        self._meaning = label(role="muted", wrap=True)
        self.setLayout(column(self.kinds, whole, self._meaning, None))
        for model in (workspace.desk, workspace.editor):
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
        if self._workspace.editor.pen != "rules" or "rules" not in self._workspace.desk.puzzle.editable():
            return
        board = cast(Grid, self._workspace.desk.puzzle)
        own = {rule.kind for rule in board.own_rules()}
        present = own | {rule.kind for rule in board.rules}
        with signals_blocked(self.kinds):
            choose(self.kinds, self._workspace.editor.rule)
        self._meaning.setText(RULES[self._workspace.editor.rule].meaning)
        for kind, action in self.switches.items():
            action.setChecked(kind in present)
            action.setEnabled(kind not in own)
