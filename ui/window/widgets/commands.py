"""Every action is made here, so that each is in the palette, with its key and a tooltip."""

from collections.abc import Callable

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMainWindow

from puzzles.errors import InputError
from ui.window.theme import appearance
from ui.window.widgets.icons import icon
from ui.window.widgets.shortcuts import shortcut, with_keys


class Commands(QObject):
    refused = Signal(str)  # An action raised InputError.

    def __init__(self, window: QMainWindow) -> None:
        super().__init__(window)
        self._window = window
        self._actions: dict[str, QAction] = {}
        self._icons: dict[str, tuple[str, bool]] = {}
        self.listing: list[tuple[str, QAction]] = []  # Each with the name of its group.
        self.group = ""  # That of the actions that are added next.
        appearance().changed.connect(self._restyle)

    def __getitem__(self, key: str) -> QAction:
        return self._actions[key]

    def add(
        self,
        key: str,
        text: str,
        shortcuts: str,
        do: Callable[[], object],
        tip: str = "",
        *,
        label: str = "",
        checkable: bool = False,
    ) -> QAction:
        """Add an action.

        `shortcuts` are separated by " | ", and may be empty. `label` is the shorter text of a button.
        """
        action = QAction(text, self._window, checkable=checkable)
        self._actions[key] = action
        action.setToolTip(tip or action.iconText())
        if shortcuts:
            alternatives = shortcuts.split(" | ")
            action.setShortcuts([shortcut(keys) for keys in alternatives])
            action.setToolTip(with_keys(action.toolTip(), alternatives[0]))
        if label:
            action.setIconText(label)
        action.triggered.connect(lambda: self._attempt(do))
        self._window.addAction(action)
        self.listing.append((self.group, action))
        return action

    def _attempt(self, do: Callable[[], object]) -> None:
        try:
            do()
        except InputError as error:
            self.refused.emit(str(error))

    def set_icon(self, key: str, name: str, on_accent: bool = False) -> None:
        self._icons[key] = (name, on_accent)
        theme = appearance().theme
        color = theme.panel if on_accent else theme.text
        self[key].setIconVisibleInMenu(False)
        self[key].setIcon(icon(name, color, disabled_color=theme.line))

    def _restyle(self) -> None:
        for key, (name, on_accent) in self._icons.items():
            self.set_icon(key, name, on_accent)
