"""The Hint button with the hint's words under it. At the finish it offers the next puzzle."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QSizePolicy

from puzzles.play.document import cells_to_go, clock_time, setters_solution
from ui.window.board.hint_drawing import legend
from ui.window.models.hints import NEXT
from ui.window.models.workspace import Workspace
from ui.window.widgets import button, column, label, row
from ui.window.widgets.commands import Commands

_CHARACTERS_IN_A_LINE = 40  # In a wider card the type grows, to be read from the back of a room.
_MOST_GROWTH = 1.2  # That of a title.


class HintBox(QFrame):
    def __init__(self, workspace: Workspace, commands: Commands) -> None:
        super().__init__()
        self._workspace = workspace
        self.next = button("Hint", commands["hint"].toolTip(), commands["hint"].trigger, "primary")
        self.dismiss = button("Close", "Put the hint away (Esc)", workspace.hints.dismiss)
        self.go_on = button(
            "Next puzzle", "The next of its collection, or any other", commands["go-on"].trigger, "primary"
        )
        self.heading = label(role="title", wrap=True)
        self.text = label(wrap=True)
        self.legend = label(role="muted", wrap=True)
        for each in (self.next, self.dismiss, self.go_on):
            each.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # After a click, the keys are still the board's.
        for words in (self.heading, self.text, self.legend):
            words.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        layout = column(row(self.next, self.dismiss, grow=self.next), self.heading, self.text, self.legend, self.go_on)
        layout.setSpacing(10)
        self.setLayout(layout)
        for model in (workspace.hints, workspace.desk, workspace.editor):
            model.changed.connect(self._show)
        self._show()

    def fit_type(self, card_width: int) -> None:
        fitting = card_width / (_CHARACTERS_IN_A_LINE * self.fontMetrics().averageCharWidth())
        points = self.font().pointSizeF() * min(max(fitting, 1), _MOST_GROWTH)
        self.text.setStyleSheet(f"QLabel {{ font-size: {points:.1f}pt; }}")

    def _show(self) -> None:
        hints = self._workspace.hints
        heading, text = (hints.heading, hints.text) if hints.stage != "none" else self._at_the_end()
        self.heading.setText(heading)
        self.text.setText(text)
        self.legend.setText("\n".join(legend(hints.step)) if hints.step and hints.stage == "why" else "")
        self.next.setText(NEXT[hints.stage])
        self.next.setAccessibleName(NEXT[hints.stage])
        self.next.setAccessibleDescription(f"{heading} {text}")
        self.next.setVisible(not self._workspace.progress.is_solved and not self._workspace.desk.puzzle.missing)
        self.go_on.setVisible(self._workspace.progress.is_solved)
        for words in (self.heading, self.text, self.legend):
            words.setVisible(bool(words.text()))
        self.dismiss.setVisible(hints.stage not in ("none", "thinking"))

    def _at_the_end(self) -> tuple[str, str]:
        progress, sheet = self._workspace.progress, self._workspace.desk.sheet
        is_the_setters = bool(setters_solution(sheet.puzzle))
        if not progress.is_solved and cells_to_go(sheet):
            return "", ""
        if not progress.is_solved and is_the_setters:
            return "Not quite", "Every cell is filled, but this is not the setter's solution. Check will say where."
        if sheet.puzzle.missing and not is_the_setters:
            return "Every cell is filled", "Its setter gave no solution, so this cannot be checked here."
        if not progress.is_solved:
            return "Not quite", "Every cell is filled, but a rule is broken. A hint will say where."
        proof = "This is the setter's solution." if is_the_setters else "Every rule holds."
        taken = self._workspace.desk.sheet.hints
        hints = {0: "without a hint", 1: "with one hint"}.get(taken, f"with {taken} hints")
        time = f" in {clock_time(progress.seconds)}," if self._workspace.editor.option("timer") else ""
        return "✓ Solved", f"{proof} You finished{time} {hints}."
