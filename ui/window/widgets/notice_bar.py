"""The window's message. It floats over the page, so that nothing moves when it comes or goes."""

from collections.abc import Callable

from PySide6.QtCore import QRect, Qt
from PySide6.QtWidgets import QFrame, QLayout, QWidget

from ui.window.models.notices import Notices
from ui.window.theme import appearance
from ui.window.widgets import button, column, described, label, row, styled
from ui.window.widgets.shortcuts import with_keys

_OFFER_KEYS = "Alt+Return"
_INSET = 3
_MARGIN = 8  # Between the pages and the window's edge.


class NoticeBar(QFrame):
    def __init__(self, window: QWidget, notices: Notices, area: Callable[[], QRect]) -> None:
        """Make the bar, which lies along the bottom of the `area`."""
        super().__init__(window)
        self._area = area
        self._notices = notices
        self._label = label(wrap=True)
        self._label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self._label.setMinimumWidth(100)
        self._offer = button("Go on", with_keys("Do as the message offers", _OFFER_KEYS), notices.take_offer)
        dismiss = described(button("✕", "", notices.clear), "Dismiss", "Hide this message (Esc)")
        line = row(self._label, self._offer, dismiss, grow=self._label)
        line.setContentsMargins(6, 0, 0, 0)
        self.setLayout(column(line, margin=3))
        self.hide()
        notices.changed.connect(self.refresh)

    def refresh(self) -> None:
        notices = self._notices
        if not notices.text:
            self.hide()
            return
        self._label.setText(notices.text)
        self.setAccessibleName(notices.text)
        self._offer.setVisible(notices.offer is not None)
        if notices.offer:
            text, _ = notices.offer
            self._offer.setText(text)
            self._offer.setAccessibleName(text)
            self._offer.setShortcut(_OFFER_KEYS)  # Setting the text clears it.
        styled(self, "problem" if notices.is_problem else "notice")
        for layout in self.findChildren(QLayout):
            layout.invalidate()  # While the bar is hidden, they remember the height of the last message.
        area = self._area().adjusted(_INSET, 0, -_INSET, -_INSET)
        least = 2 * self.fontMetrics().lineSpacing() + 2 * _INSET + 1  # It hides a caption of two lines wholly.
        if appearance().presenting:
            least = 0
        # Before it takes a line more than the caption has, it grows sideways, and so leaves the board free.
        if self.heightForWidth(area.width()) > least + self.fontMetrics().lineSpacing() / 2:
            area.setRight(self.window().width() - _MARGIN - _INSET - 1)
        height = min(max(self.heightForWidth(area.width()), least), area.height())
        self.setGeometry(area.left(), area.bottom() - height + 1, area.width(), height)
        self.show()
        self.raise_()
