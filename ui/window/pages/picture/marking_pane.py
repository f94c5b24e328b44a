"""The pane in which the user points out a grid."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QShowEvent
from PySide6.QtWidgets import QFrame

from puzzles.pictures.reading import SIDES
from ui.window.models.marking import Marking
from ui.window.pages.picture.corners import CornerCanvas
from ui.window.widgets import (
    action_button,
    button,
    choose,
    column,
    combo,
    container,
    label,
    signals_blocked,
    spin,
    styled,
)
from ui.window.widgets.commands import Commands
from ui.window.widgets.flow import FlowLayout


class MarkingPane(QFrame):
    def __init__(self, marking: Marking, commands: Commands) -> None:
        super().__init__()
        self._marking = marking
        self.canvas = CornerCanvas(marking)
        sizes = [("Any size", None), *((f"{side}×{side}", side) for side in SIDES)]
        self._size = combo("Size of the grid", "Choose it if the lines are too faint to count", sizes)
        self._page = spin("Page", "The page of the PDF", 1, 1)
        self._page.setPrefix("Page ")
        read = action_button(commands["read-corners"], "primary")
        cancel = button("Cancel", "Leave the board as it is", marking.end)
        advice = label("Drag the four points onto the grid's outer corners.", "muted", wrap=True)
        tools = container(FlowLayout(self._page, self._size, read, cancel))
        layout = column(label("Mark the grid", "title"), advice, tools, self.canvas, grow=self.canvas, margin=8)
        styled(self, "card").setLayout(layout)
        self._page.valueChanged.connect(marking.turn_to)
        self._size.currentIndexChanged.connect(lambda _: marking.choose_side(self._size.currentData()))
        marking.changed.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        if page := self._marking.page:
            with signals_blocked(self._page, self._size):
                self._page.setMaximum(page.count)
                self._page.setValue(page.number)
                choose(self._size, self._marking.side)
            self._page.setVisible(page.count > 1)

    def showEvent(self, event: QShowEvent) -> None:
        self.canvas.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.canvas.hasFocus():
            self._marking.read()
        else:
            super().keyPressEvent(event)
