"""What a user sees who quits while a file is still being made."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QLayout, QProgressBar, QWidget

from ui.window.models.exports import Exports
from ui.window.widgets import button, column, described, label, row
from ui.window.widgets.dialogs import FORM_WIDTH_IN_CHARACTERS


class WaitingToQuit(QDialog):
    """A dialog that closes the window once the last export has ended. If one fails, the window stays to say so."""

    def __init__(self, window: QWidget, exports: Exports) -> None:
        super().__init__(window)
        self._window = window
        self._exports = exports
        self.setWindowTitle("Quitting")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        names = ", ".join(export.path.name for export in exports.under_way)
        self._message = label(f"Finishing {names}. Sudoku DR will quit as soon as that is saved.", wrap=True)
        self._message.setFixedWidth(self.fontMetrics().averageCharWidth() * FORM_WIDTH_IN_CHARACTERS)
        busy = described(QProgressBar(minimum=0, maximum=0, textVisible=False), "Saving")
        stay = button("Don't quit", "Go back to the window; saving goes on (Esc)", self.reject)
        self._cancel = button("Cancel and quit", "Give up saving. An older file of that name stays", self._give_up)
        layout = column(self._message, busy, row(None, stay, self._cancel), margin=14)
        layout.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)
        self.setLayout(layout)
        exports.ended.connect(self._quit_if_done)
        exports.failed.connect(self.reject)

    def _give_up(self) -> None:
        self._message.setText("Cancelling…")
        self._cancel.setEnabled(False)
        self._exports.cancel_all()

    def _quit_if_done(self) -> None:
        if self.isVisible() and not self._exports.under_way:
            self.accept()
            self._window.close()
