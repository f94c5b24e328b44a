"""The window's pages. Each is built, and its modules are imported, when it is first wanted."""

from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QStackedWidget

from ui.window.models.workspace import Workspace
from ui.window.opener import Opener
from ui.window.pages.base import Page
from ui.window.pages.board.page import BoardPage
from ui.window.widgets.commands import Commands

if TYPE_CHECKING:
    from ui.window.pages.compare import ComparePage
    from ui.window.pages.lab import LabPage
    from ui.window.pages.playground import PlaygroundPage
    from ui.window.pages.puzzles.page import PuzzlesPage

PAGES = ("puzzles", "board", "compare", "lab", "playground")


class Pages(QStackedWidget):
    turned = Signal(str)

    def __init__(self, workspace: Workspace, commands: Commands, opener: Opener) -> None:
        super().__init__()
        self._workspace = workspace
        self._commands = commands
        self._opener = opener
        self.name = "board"
        workspace.page_wanted.connect(self.turn_to)

    @cached_property
    def puzzles(self) -> "PuzzlesPage":
        from ui.window.pages.puzzles.page import PuzzlesPage

        return PuzzlesPage(self._workspace, self._commands, self._opener)

    @cached_property
    def board(self) -> BoardPage:
        return BoardPage(self._workspace, self._commands, self._opener)

    @property
    def solver(self) -> BoardPage:
        """Return the board's page, by the name that the released recipes use."""
        return self.board

    @cached_property
    def compare(self) -> "ComparePage":
        from ui.window.pages.compare import ComparePage

        return ComparePage(self._workspace, self._commands)

    @cached_property
    def lab(self) -> "LabPage":
        from ui.window.pages.lab import LabPage

        return LabPage(self._workspace, self._opener)

    @cached_property
    def playground(self) -> "PlaygroundPage":
        from ui.window.pages.playground import PlaygroundPage

        return PlaygroundPage(self._workspace.tasks)

    @property
    def current(self) -> Page:
        page: Page = getattr(self, self.name)
        return page

    def turn_to(self, name: str) -> None:
        self.name = name
        if self.currentWidget() is not self.current:
            if self.indexOf(self.current) < 0:
                self.addWidget(self.current)
            self.setCurrentWidget(self.current)
            self.give_keys_to_page()
        self.turned.emit(name)

    def give_keys_to_page(self) -> None:
        """Give the page the keyboard, unless a lesson's button has it, so that a reader keeps their place."""
        focused = self.window().focusWidget()
        if focused is None or focused.property("role") != "lesson":
            self.current.first.setFocus()

    def shut_down(self, seconds: float) -> bool:
        ended = [page.shut_down(seconds) for page in self.findChildren(Page)]
        return all(ended)
