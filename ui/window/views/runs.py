"""The list of kept runs."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from sudokudr.frame import Frame
from ui.window.kept_runs import MOST, Kept
from ui.window.views.base import View
from ui.window.widgets import button, column, described, quietly, row
from ui.window.workspace import Workspace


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
        self._shown: list[tuple[Kept, int, bool]] = []
        self.open = button("Open", "Show this run with its timeline", self._open)
        self.forget = button("Forget", "Take this run off the list", self._forget)
        self.setLayout(column(self.list, row(self.open, self.forget, None), self.caption, grow=self.list, margin=6))
        self.caption.setText(f"The last {MOST} runs. Tick one to overlay its curves. To keep one for good, save it.")
        self.list.itemChanged.connect(self._tick)
        self.list.itemActivated.connect(self._open)

    def draw(self, frame: Frame | None) -> None:
        ended = [(kept, kept.iteration, kept.overlaid) for kept in reversed(self.workspace.kept.items)]
        if ended != self._shown:
            same_runs, self._shown = [kept for kept, *_ in ended] == [kept for kept, *_ in self._shown], ended
            with quietly(self.list):
                if not same_runs:
                    self.list.clear()
                for index, (kept, *_) in enumerate(ended):
                    _fill(self.list.topLevelItem(index) or QTreeWidgetItem(self.list), kept)
        self.open.setEnabled(bool(ended))
        self.forget.setEnabled(bool(ended))

    def _current(self) -> Kept:
        return self._shown[max(self.list.currentIndex().row(), 0)][0]

    def _tick(self, item: QTreeWidgetItem) -> None:
        kept = self._shown[self.list.indexOfTopLevelItem(item)][0]
        self.workspace.kept.overlay(kept, item.checkState(0) == Qt.CheckState.Checked)

    def _open(self) -> None:
        self.workspace.show_run(self._current().run)

    def _forget(self) -> None:
        self.workspace.kept.remove(self._current())


def _fill(item: QTreeWidgetItem, kept: Kept) -> None:
    run = kept.run
    item.setText(0, str(kept.number))
    item.setText(1, f"{run.puzzle.name}\n{run.settings.describe()}")
    item.setText(2, f"{run.result.status if run.result else 'paused'}\nat {kept.iteration:,}")
    item.setCheckState(0, Qt.CheckState.Checked if kept.overlaid else Qt.CheckState.Unchecked)
