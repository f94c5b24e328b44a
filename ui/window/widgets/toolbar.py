"""A row of controls that never wraps. Where it is too narrow, it folds its least needed parts away."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QLayout, QSizePolicy, QToolButton, QWidget

from ui.window.theme import appearance
from ui.window.widgets.layouts import row

Fold = Callable[[bool], object]  # With True it makes a part smaller or hides it, and with False it brings it back.
_HEIGHT_IN_LINES = 1.9


def without_text(button: QToolButton) -> Fold:
    styles = Qt.ToolButtonStyle

    def fold(is_folded: bool) -> None:
        button.setToolButtonStyle(styles.ToolButtonIconOnly if is_folded else styles.ToolButtonTextBesideIcon)

    return fold


class Toolbar(QFrame):
    def __init__(self, parts: Sequence[QWidget | None], grow: QWidget | None, folds: Sequence[Fold] = ()) -> None:
        """Make the toolbar. The `folds` are made in their order, and only as many as are needed."""
        super().__init__()
        self._folds = folds
        self._row = row(*parts, grow=grow)
        self._row.setSizeConstraint(QLayout.SizeConstraint.SetNoConstraint)
        self.setLayout(self._row)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        appearance().changed.connect(self.refit)

    def sizeHint(self) -> QSize:
        return QSize(0, round(_HEIGHT_IN_LINES * self.fontMetrics().height()))

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.refit()

    def refit(self) -> None:
        for fold in self._folds:
            fold(False)
        for fold in self._folds:
            for inner in self.findChildren(QLayout):  # Else their sizes would be out of date until the next event.
                inner.invalidate()
                if holder := inner.parentWidget():
                    holder.updateGeometry()
            if self._row.sizeHint().width() <= self.width():
                break
            fold(True)
