"""The command palette: every action, with its key, found by typing a part of its name."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QAction, QColor, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QDialog, QHeaderView, QLineEdit, QTreeWidget, QTreeWidgetItem, QWidget

from ui.window.theme import appearance
from ui.window.widgets import column, described
from ui.window.widgets.commands import Commands

_SIZE_IN_LINE_HEIGHTS = (38, 24)
_MOVES = (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_PageUp, Qt.Key.Key_PageDown)


class Palette(QDialog):
    def __init__(self, window: QWidget, commands: Commands) -> None:
        super().__init__(window)
        self._commands = commands
        self._found: list[QAction] = []
        self.setWindowTitle("Find a command")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.search = described(QLineEdit(placeholderText="Type what you want to do"), "Command")
        self.list = described(QTreeWidget(columnCount=3), "Commands", "Click one, or press Return")
        self.list.setHeaderHidden(True)
        self.list.setRootIsDecorated(False)
        self.list.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.list.header().setStretchLastSection(False)
        self.list.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.list.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.setLayout(column(self.search, self.list, margin=8))
        width, height = (lines * self.fontMetrics().height() for lines in _SIZE_IN_LINE_HEIGHTS)
        self.resize(min(width, window.width()), min(height, window.height()))
        self.search.textChanged.connect(self._fill)
        self.search.returnPressed.connect(self._run)
        self.list.itemClicked.connect(self._run)
        self._fill()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _MOVES:
            QApplication.sendEvent(self.list, event)
        else:
            super().keyPressEvent(event)

    def _fill(self) -> None:
        """List the matching commands.

        Matches in names come before those in tooltips, and usable commands come first.
        """
        words = self.search.text().casefold().split()
        theme = appearance().theme

        def has_words(text: str) -> bool:
            return all(word in text.casefold() for word in words)

        listing = self._commands.listing
        found = [
            (group, action) for group, action in listing if has_words(f"{group} {_name(action)} {action.toolTip()}")
        ]
        found.sort(key=lambda each: (not each[1].isEnabled(), not has_words(_name(each[1]))))
        self._found = [action for _, action in found]
        self.list.clear()
        for group, action in found:
            keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
            item = QTreeWidgetItem(self.list, [_name(action) + (" ✓" if action.isChecked() else ""), group, keys])
            item.setToolTip(0, action.toolTip())
            item.setDisabled(not action.isEnabled())
            item.setForeground(1, QColor(theme.muted))
        if first := self.list.topLevelItem(0):
            self.list.setCurrentItem(first)

    def _run(self) -> None:
        row = self.list.currentIndex().row()
        if row >= 0 and self._found[row].isEnabled():
            action = self._found[row]
            self.accept()
            QTimer.singleShot(0, action.trigger)  # A file chooser must not open while this deleted dialog has a key.


def _name(action: QAction) -> str:
    return action.text().replace("&", "")
