"""The list of kept runs."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from sudokudr.runs.frame import Frame
from ui.window.models.kept_runs import MOST_KEPT, KeptRun
from ui.window.models.workspace import Workspace
from ui.window.views.base import View
from ui.window.widgets import button, column, described, row, signals_blocked


class RunsView(View):
    """Earlier runs, to reopen or to overlay on the curves"""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.list = described(QTreeWidget(), "Kept runs", "Tick a run to overlay its curves; double-click to open it")
        self.list.setHeaderLabels(["Run", "Puzzle and settings", "Result"])
        self.list.setRootIsDecorated(False)
        header = self.list.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(1, QHeaderView.ResizeMode.Stretch)
        self._listed: list[KeptRun] = []  # The newest first.
        self._drawn: object = None
        self.open = button("Open", "Show this run with its timeline", self._open)
        self.forget = button("Forget", "Take this run off the list", self._forget)
        self.setLayout(column(self.list, row(self.open, self.forget, None), self.caption, grow=self.list, margin=6))
        advice = "Tick one to overlay its curves. To keep one for good, save it."
        self.caption.setText(f"The last {MOST_KEPT} runs. {advice}")
        self.list.itemChanged.connect(self._tick)
        self.list.itemActivated.connect(self._open)

    def draw(self, frame: Frame | None) -> None:
        runs = list(reversed(self.workspace.kept.items))
        state = [(kept, kept.iteration, kept.overlaid) for kept in runs]
        if state != self._drawn:
            self._drawn = state
            self._list_runs(runs)
        self.open.setEnabled(bool(runs))
        self.forget.setEnabled(bool(runs))

    def _list_runs(self, runs: list[KeptRun]) -> None:
        with signals_blocked(self.list):
            if runs != self._listed:  # Else the rows stay, and with them the selection.
                self.list.clear()
            self._listed = runs
            for index, kept in enumerate(runs):
                item = self.list.topLevelItem(index) or QTreeWidgetItem(self.list)
                _fill(item, kept)

    def _current(self) -> KeptRun:
        """Return the selected run, or else the newest."""
        return self._listed[max(self.list.currentIndex().row(), 0)]

    def _tick(self, item: QTreeWidgetItem) -> None:
        kept = self._listed[self.list.indexOfTopLevelItem(item)]
        self.workspace.kept.overlay(kept, item.checkState(0) == Qt.CheckState.Checked)

    def _open(self) -> None:
        self.workspace.show_run(self._current().run)

    def _forget(self) -> None:
        self.workspace.kept.remove(self._current())


def _fill(item: QTreeWidgetItem, kept: KeptRun) -> None:
    run = kept.run
    item.setText(0, str(kept.number))
    item.setText(1, f"{run.puzzle.name}\n{run.settings.describe()}")
    item.setText(2, f"{run.result.status if run.result else 'paused'}\nat {kept.iteration:,}")
    item.setCheckState(0, Qt.CheckState.Checked if kept.overlaid else Qt.CheckState.Unchecked)
