"""The interface that every view fills. A hidden view neither draws nor makes the worker compute."""

from typing import ClassVar

from PySide6.QtCore import QPointF, Qt, QTimer
from PySide6.QtGui import QHideEvent, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QFrame

from sudokudr.runs.frame import Frame
from ui.window.models.workspace import Workspace
from ui.window.theme import appearance
from ui.window.widgets import SteadyLabel


class View(QFrame):
    needs: ClassVar[tuple[str, ...]] = ()  # The quantities of a Frame that the worker should have ready.

    def __init__(self, workspace: Workspace, caption_lines: int = 2) -> None:
        super().__init__()
        self.workspace = workspace
        self.session = workspace.session
        self.focus = workspace.focus
        self.detail = workspace.detail
        self.caption = SteadyLabel("muted", caption_lines)
        self.caption.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._laid_out = QTimer(self, singleShot=True, interval=0)
        self._laid_out.timeout.connect(self.refresh)
        self.session.setup.settings_changed.connect(self.refresh)
        for model in (self.session, self.focus, self.detail, workspace.kept, appearance()):
            model.changed.connect(self.refresh)

    def draw(self, frame: Frame | None) -> None:
        """Show this frame, which is None before a run."""
        raise NotImplementedError

    def refresh(self) -> None:
        report = self.session.report
        computed = report is None or report.instructions.needs.issuperset(self.needs)
        if computed and self.isVisible() and not self.session.puzzle.missing:
            self.draw(self.session.frame)

    def seek(self, point: QPointF) -> None:
        """Move the one cursor to this point of a plot against the iteration."""
        self.session.cursor.seek(round(point.x()))

    def showEvent(self, event: QShowEvent) -> None:
        self.session.need(self, self.needs)
        if self.session.report and self.needs:
            self.draw(None)  # Not an old run's picture, while the worker catches up.
        self.refresh()

    def hideEvent(self, event: QHideEvent) -> None:
        self.session.need(self, ())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._laid_out.start()
