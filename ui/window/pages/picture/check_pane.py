"""The pane in which the user compares the board with its picture."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFrame, QWidget

from ui.window.models.picture_check import PictureCheck, sign_of
from ui.window.models.workspace import Workspace
from ui.window.pages.picture.straightened import StraightenedPicture
from ui.window.widgets import SteadyLabel, action_button, button, column, container, label, row, styled
from ui.window.widgets.commands import Commands
from ui.window.widgets.flow import FlowLayout


def _sentence(text: str) -> str:
    return f"{text[0].upper()}{text[1:]}."


class CheckPane(QFrame):
    def __init__(self, workspace: Workspace, check: PictureCheck, commands: Commands, board: QWidget) -> None:
        super().__init__()
        self._workspace = workspace
        self._check = check
        self.picture = StraightenedPicture(check, workspace.focus)
        self.summary = SteadyLabel()
        self.summary.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.warnings = label(wrap=True)
        self.advice = SteadyLabel(lines=2)
        self.advice.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._for_doubts = [action_button(commands[key]) for key in ("accept-doubt", "next-doubt")]
        done = button("Done", "Put the picture away", check.finish)
        tools = container(FlowLayout(*self._for_doubts, action_button(commands["corners"]), done, centred=True))
        heading = row(label("Picture", "title"), self.summary, grow=self.summary)
        layout = column(heading, self.warnings, self.picture, self.advice, tools, grow=self.picture, margin=8)
        styled(self, "card").setLayout(layout)
        for model in (check, workspace.focus, workspace.verdicts):
            model.changed.connect(self._follow)
        check.typing_wanted.connect(board.setFocus)
        board.installEventFilter(self)
        self._follow()

    def _follow(self) -> None:
        check = self._check
        if not check.is_shown:
            return
        count = len(check.doubts)
        if count:
            self.summary.setText(f"{count} cell{'s' if count > 1 else ''} to check")
        else:
            self.summary.setText("" if check.warnings else "✓ No cell is in doubt")
        self.warnings.setText("\n".join(f"⚠ {_sentence(warning)}" for warning in check.warnings))
        self.warnings.setVisible(bool(check.warnings))
        for widget in self._for_doubts:
            widget.setVisible(count > 0)
        self.advice.setText(self._advice())

    def _advice(self) -> str:
        if doubt := self._check.selected:
            finding = _sentence(f"{self._workspace.desk.puzzle.cell_name(doubt.cell)} {doubt.text}")
            return f"{sign_of(doubt)} {finding} Type to correct it, or press Enter."
        if self._check.doubts:
            return "Tab goes to the next doubtful cell."
        return "To correct a cell, click it here and type."

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Let Tab and Enter on the board go through the doubtful cells, as long as there are any."""
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        if not self.isVisible() or not self._check.doubts:
            return False
        if event.key() in (Qt.Key.Key_Tab, Qt.Key.Key_Backtab):
            shifted = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
            self._check.step(backwards=shifted or event.key() == Qt.Key.Key_Backtab)
            return True
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self._check.selected:
            self._check.accept()
            return True
        return False
