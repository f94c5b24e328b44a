"""The interface that the window's pages fill."""

from PySide6.QtCore import QRect
from PySide6.QtWidgets import QFrame, QWidget


class Page(QFrame):
    first: QWidget  # Gets the keys when the page comes up. As a focus proxy it would cut the Tab order short.

    def toggle(self) -> None:
        """Do what the Run key means on this page."""

    def message_area(self) -> QRect:
        """Return the area along whose bottom a message lies."""
        return self.rect()

    def shut_down(self, seconds: float) -> bool:
        """Stop the page's work. Return True if all its threads ended in time."""
        return True
