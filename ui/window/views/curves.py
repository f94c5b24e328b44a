"""A run's curves, and what explains them."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QHideEvent, QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QStackedLayout

from sudokudr.runs.frame import Frame
from ui.window.models.workspace import Workspace
from ui.window.views.base import View
from ui.window.views.curve_panes import PANES, Pane
from ui.window.widgets import choose, column, combo, row, signals_blocked

_NARROW_IN_LINES = 26


class CurvesView(View):
    """The run's progress, its distance to the solution, a twin orbit, or the gap vector"""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, caption_lines=3)
        self.which = combo("Curves", "What to plot", [(kind.title, name) for name, kind in PANES.items()])
        for index, kind in enumerate(PANES.values()):
            self.which.setItemData(index, kind.__doc__, Qt.ItemDataRole.ToolTipRole)
        self._panes: dict[str, Pane] = {}
        self._stack = QStackedLayout()
        self.caption.setAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        self._foot = foot = row(self.which, self.caption, grow=self.caption)
        self.setLayout(column(self._stack, foot, grow=self._stack, margin=6))
        self.which.currentIndexChanged.connect(lambda: self.focus.set(curves=self.which.currentData()))

    @property
    def pane(self) -> Pane:
        """Return the chosen pane. Each is built when it is first chosen."""
        name = self.focus.curves
        if name not in self._panes:
            self._panes[name] = PANES[name](self.workspace, self.refresh)
            self._stack.addWidget(self._panes[name])
            self._laid_out.start()
        return self._panes[name]

    def draw(self, frame: Frame | None) -> None:
        with signals_blocked(self.which):
            choose(self.which, self.focus.curves)
        self._stack.setCurrentWidget(self.pane)
        told = self.pane.draw(self.session.run, frame)
        self.caption.setText(told.caption)
        self.focus.set(finding=told.finding)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Put the caption below the list in a narrow view, where it has the whole width."""
        is_narrow = self.width() < _NARROW_IN_LINES * self.fontMetrics().height()
        directions = QBoxLayout.Direction
        self._foot.setDirection(directions.TopToBottom if is_narrow else directions.LeftToRight)
        self._foot.setSpacing(0 if is_narrow else 6)
        self.caption.set_lines(2 if is_narrow else 3)
        super().resizeEvent(event)

    def hideEvent(self, event: QHideEvent) -> None:
        self.focus.set(finding=None)
        super().hideEvent(event)
