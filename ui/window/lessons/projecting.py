"""How the window's width is shared while a lesson is projected."""

from PySide6.QtCore import QByteArray
from PySide6.QtWidgets import QSplitter, QWidget

from ui.window.pages.stack import Pages
from ui.window.widgets import share_out

# Pixels at 1280×720. The board gets as much as its height can use, and the views enough for their tabs.
_LESSON_AND_PAGE = (340, 918)
_BOARD_AND_VIEWS = (490, 422)
_NARROWEST_LESSON = 320  # In a narrower one, the large type breaks the tables' cells.


class ProjectedPanes:
    def __init__(self, lesson: QWidget, pages: Pages) -> None:
        self._lesson = lesson
        self._pages = pages
        self._usual_least = lesson.minimumWidth()
        self._usual_sizes: dict[QSplitter, QByteArray] = {}

    def arrange(self, is_projected: bool) -> None:
        """Arrange the panes for projecting, or put them back as the user had them."""
        self._lesson.setMinimumWidth(_NARROWEST_LESSON if is_projected else self._usual_least)
        for panes, state in self._usual_sizes.items():
            panes.restoreState(state)
        self._usual_sizes = {}
        outer = self._lesson.parentWidget()
        if is_projected and isinstance(outer, QSplitter):
            for panes, shares in ((outer, _LESSON_AND_PAGE), (self._pages.board.across, _BOARD_AND_VIEWS)):
                self._usual_sizes[panes] = panes.saveState()
                share_out(panes, shares)
