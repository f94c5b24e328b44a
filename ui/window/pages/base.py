"""The interface that the window's pages fill."""

from PySide6.QtCore import QRect
from PySide6.QtWidgets import QFrame, QWidget


class Page(QFrame):
    first: QWidget  # Gets the keys when the page comes up. As a focus proxy it would cut the Tab order short.

    def toggle(self) -> None:
        """What the Run key does here."""

    def message_area(self) -> QRect:
        """A message lies along the bottom of this."""
        return self.rect()

    def shut_down(self, seconds: float) -> bool:
        """True if every thread of the page ended in time."""
        return True
