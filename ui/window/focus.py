"""The one selection that links the board and the views."""

from typing import Any, Literal

from PySide6.QtCore import QObject, Signal

Mode = Literal["givens", "entries", "marks", "shape"]


class Focus(QObject):
    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.cell: int | None = None
        self.pointed: tuple[int, ...] = ()  # The cells of the matrix entry under the mouse.
        self.matrix = "shadow"
        self.by_class = False  # The matrix is ordered by color.
        self.mode: Mode = "givens"
        self.brush = 1
        self.only_color = 0
        self.churn = False
        self.badges: dict[int, str] = {}  # Short notes on cells, from the last check.

    def set(self, **values: Any) -> None:
        if any(getattr(self, name) != value for name, value in values.items()):
            for name, value in values.items():
                setattr(self, name, value)
            self.changed.emit()
