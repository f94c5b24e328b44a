"""The views behind tabs. Each is built when it is first shown."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QTabWidget

from ui.window.models.workspace import Workspace
from ui.window.theme import appearance
from ui.window.views import VIEWS
from ui.window.views.base import View
from ui.window.widgets import column, container, described
from ui.window.widgets.shortcuts import with_keys

_SMALLEST_POINTS = 7.5


class ViewTabs(QTabWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._slots = {name: column() for name in VIEWS}
        self._views: dict[str, View] = {}
        described(self.tabBar(), "Views", "What to watch")
        self.setUsesScrollButtons(False)
        self.setElideMode(Qt.TextElideMode.ElideRight)  # Beside a lesson on a small screen, the names do not fit.
        for index, (name, kind) in enumerate(VIEWS.items()):
            self.addTab(container(self._slots[name]), name.capitalize())
            self.setTabToolTip(index, with_keys(kind.__doc__ or name, f"Ctrl+{index + 1}"))
        self.currentChanged.connect(self._build_current)
        appearance().changed.connect(self._fit_names)
        self.choose(next(iter(VIEWS)))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_names()
        super().resizeEvent(event)

    def _fit_names(self) -> None:
        """Shrink the tabs' type until no name is cut short."""
        bar = self.tabBar()
        bar.setStyleSheet("")
        points = bar.font().pointSizeF()
        while bar.sizeHint().width() > self.width() and points > _SMALLEST_POINTS:
            points -= 0.5
            bar.setStyleSheet(f"QTabBar {{ font-size: {points:.1f}pt; }}")

    @property
    def current(self) -> View:
        return self._build_current()

    def _build_current(self) -> View:
        return self.choose(list(VIEWS)[self.currentIndex()])

    def choose(self, name: str) -> View:
        if name not in self._views:
            self._views[name] = VIEWS[name](self._workspace)
            self._slots[name].addWidget(self._views[name])
        self.setCurrentIndex(list(VIEWS).index(name))
        return self._views[name]
