"""The list of lessons."""

from collections.abc import Iterable

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from ui.window.widgets import described, label

_MARGIN = 3  # Pixels, around each title.
_PADDING = 4  # Pixels of an item's height that the style keeps for itself.


class LessonList(QListWidget):
    """A list whose titles are labels that wrap. A list's own text is cut short where it only just fails to fit."""

    def __init__(self, titles: Iterable[str]) -> None:
        super().__init__()
        described(self, "Lessons", "Click a lesson to open it")
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for title in titles:
            item, text = QListWidgetItem(self), label(title, wrap=True)
            item.setData(Qt.ItemDataRole.AccessibleTextRole, title)
            text.setMargin(_MARGIN)
            self.setItemWidget(item, text)

    def resizeEvent(self, event: QResizeEvent) -> None:
        width = self.viewport().width()
        for item in map(self.item, range(self.count())):
            item.setSizeHint(QSize(width, self.itemWidget(item).heightForWidth(width) + _PADDING))
        super().resizeEvent(event)
