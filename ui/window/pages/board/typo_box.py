"""Where a puzzle has no solution: why not, and the single changes that would mend them."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QListWidget, QSizePolicy

from puzzles.logic.typos import Typos
from ui.window.models.workspace import Workspace
from ui.window.widgets import action_button, button, column, described, label, row, signals_blocked
from ui.window.widgets.commands import Commands


class TypoBox(QFrame):
    def __init__(self, workspace: Workspace, commands: Commands) -> None:
        super().__init__()
        self._workspace = workspace
        self._search = workspace.typos
        self._listed: Typos | None = None
        self.text = label(wrap=True)
        self.text.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._find = action_button(commands["typo"], "primary")
        self._find.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.fixes = described(QListWidget(), "Changes", "Pick one to see it on the board")
        self.fixes.setWordWrap(True)
        self.fixes.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.fixes.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.fixes.setMinimumHeight(3 * self.fontMetrics().lineSpacing())
        self._apply = button("Change it", "Make the change that is picked (Return)", self._search.apply, "primary")
        self._cancel = button("Cancel", "Leave the puzzle as it is (Esc)", self._search.close)
        layout = column(self._find, self.text, self.fixes, row(self._apply, self._cancel), None)
        layout.setStretchFactor(self.fixes, 100)
        self.setLayout(layout)
        self.fixes.currentRowChanged.connect(self._pick)
        self.fixes.addAction("Change it", "Return", self._search.apply).setShortcutContext(
            Qt.ShortcutContext.WidgetShortcut
        )
        self._search.changed.connect(self._show)
        workspace.verdicts.changed.connect(self._show)
        self._show()

    def _pick(self, index: int) -> None:
        if self._listed and index >= 0:
            self._search.choose(self._listed.fixes[index])

    def _show(self) -> None:
        search, verdict = self._search, self._workspace.verdicts.current
        found = search.found
        if found:
            advice = " Compare them with your source, and pick one." if len(found.fixes) > 1 else ""
            self.text.setText(found.summary + advice)
        else:
            self.text.setText("Looking for the typo…" if search.is_open else verdict.reason if verdict else "")
        self._find.setVisible(search.is_called_for and not search.is_open)
        self._cancel.setVisible(search.is_open)
        for widget in (self.fixes, self._apply):
            widget.setVisible(bool(found and found.fixes))
        if found is not self._listed:
            self._listed = found
            with signals_blocked(self.fixes):
                self.fixes.clear()
                self.fixes.addItems([fix.text for fix in found.fixes] if found else [])
                self.fixes.setCurrentRow(0)
            lines = 2 * self.fixes.count() + 1  # A change may take two.
            self.fixes.setMaximumHeight(lines * self.fontMetrics().lineSpacing())
            if found and found.fixes:
                self.fixes.setFocus()
