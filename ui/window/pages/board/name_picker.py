"""In the keypad's place while a setter's drawings are named: which drawings, their rule, and its number."""

from typing import cast

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QFrame, QLineEdit

from puzzles.boards.grid import Grid
from puzzles.errors import InputError
from puzzles.rules import RULES
from puzzles.understanding.naming import Meaning, kinds_for, names_of, number_asked, title_of
from ui.window.models.workspace import Workspace
from ui.window.widgets import choose, column, combo, described, label, signals_blocked

_NO_RULE = "Not named"


class NamePicker(QFrame):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._desk, self._editor, self._understanding = workspace.desk, workspace.editor, workspace.understanding
        self.drawings = combo("Drawings", "The setter's drawings, in groups that look alike", [])
        self.kinds = combo("Their rule", "The rule that all of these drawings stand for", [])
        self.number = described(QLineEdit(maxLength=20), "Number", "For drawings that show no number of their own")
        self.problem = label(role="muted", wrap=True)
        for box in (self.drawings, self.kinds):
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            box.setMaxVisibleItems(20)
        rows = (label("Drawings"), self.drawings, label("Their rule"), self.kinds, self.number, self.problem)
        self.setLayout(column(*rows, None))
        self.drawings.activated.connect(lambda index: self._understanding.pick(self._understanding.groups[index]))
        self.kinds.activated.connect(lambda: self._name(""))
        self.number.returnPressed.connect(lambda: self._name(self.number.text().strip()))
        for model in (self._desk, self._editor, self._understanding):
            model.changed.connect(self._show)

    def _name(self, number: str) -> None:
        kind = self.kinds.currentData()
        try:
            self._understanding.name_picked(Meaning(kind, number) if kind else None)
        except InputError as error:
            self._ask_for_number(kind, number)
            self.problem.setText(f"⚠ Not named: {error}.")

    def _ask_for_number(self, kind: str, number: str) -> None:
        group = self._understanding.picked
        asks = number_asked(kind, group) if group else ""
        self.number.setVisible(bool(asks))
        self.number.setPlaceholderText(asks)
        self.number.setText(number)

    def _show(self) -> None:
        if self._editor.pen != "drawings" or "drawings" not in self._desk.puzzle.editable():
            return
        board, picked = cast(Grid, self._desk.puzzle), self._understanding.picked
        name = next(iter(names_of(board, picked)), None) if picked else None
        with signals_blocked(self.drawings, self.kinds):
            self.drawings.clear()
            for index, group in enumerate(self._understanding.groups):
                self.drawings.addItem(f"{'✓' if names_of(board, group) else '?'}  {group.title.capitalize()}")
                if group == picked:
                    self.drawings.setCurrentIndex(index)
            self.kinds.clear()
            self.kinds.addItem(_NO_RULE, "")
            for index, kind in enumerate(kinds_for(picked) if picked else (), 1):
                self.kinds.addItem(title_of(kind), kind)
                self.kinds.setItemData(index, RULES[kind].meaning if kind in RULES else "", Qt.ItemDataRole.ToolTipRole)
            choose(self.kinds, name.kind if name else "")
        self._ask_for_number(name.kind if name else "", name.number if name else "")
        self.problem.setText("" if picked else "None of its drawings looks like a clue.")
