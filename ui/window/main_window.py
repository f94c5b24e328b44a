"""The main window. It only wires the parts together."""

from PySide6.QtCore import QEvent, QObject, QPoint, QRect, Qt
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QBoxLayout, QMainWindow

from ui.window.lessons.panel import LessonPanel
from ui.window.menus.bar import fill_menu_bar
from ui.window.menus.edit import EditActions
from ui.window.menus.file import add_file_actions
from ui.window.menus.help import add_help_actions
from ui.window.menus.pictures import add_picture_actions
from ui.window.menus.run import add_run_actions
from ui.window.menus.view import PLACES, ViewActions
from ui.window.models.workspace import Workspace
from ui.window.opener import Opener
from ui.window.pages.stack import Pages
from ui.window.parts import WindowParts
from ui.window.placement import restore_placement, store_placement
from ui.window.store import Store
from ui.window.widgets import action_button, column, container, row, splitter
from ui.window.widgets.commands import Commands
from ui.window.widgets.notice_bar import NoticeBar
from ui.window.widgets.quitting import WaitingToQuit
from ui.window.widgets.status import StatusBar

PATIENCE_SECONDS = 2.0  # For threads whose work is no longer wanted. After that, the process ends without them.
# Their widths in a window of the usual size.
_LESSON_SHARE = 370
_PAGE_SHARE = 890


class MainWindow(QMainWindow):
    def __init__(self, store: Store) -> None:
        super().__init__()
        self.workspace = Workspace(self, store)
        self.commands = Commands(self)
        self.commands.refused.connect(self.workspace.notices.complain)
        self.opener = Opener(self, self.workspace)
        self.pages = Pages(self.workspace, self.commands, self.opener)
        parts = WindowParts(self, self.workspace, self.commands, self.opener, self.pages)
        self._parts = parts
        self.lesson = LessonPanel(parts)
        self.status = StatusBar(self.workspace)
        self.threads_ended = False
        self.may_lose_work = False  # The user was told that some work is not saved, or is not there to be asked.
        add_file_actions(parts)
        EditActions(parts)
        add_run_actions(parts)
        ViewActions(parts, self.lesson)
        add_picture_actions(parts)
        add_help_actions(parts)
        fill_menu_bar(self.menuBar(), self.commands)
        self._lay_out()
        self.setStatusBar(self.status)
        self.notice_bar = NoticeBar(self, self.workspace.notices, self._message_area)
        self.pages.turned.connect(self._follow_page)
        self.pages.turn_to("board")
        self.setWindowTitle("Sudoku DR")
        self.setAcceptDrops(True)
        restore_placement(parts)
        for widget in (self.pages, self.pages.board.panel):
            widget.installEventFilter(self)

    def _lay_out(self) -> None:
        panes = {self.lesson: _LESSON_SHARE, self.pages: _PAGE_SHARE}
        layout = column(splitter(Qt.Orientation.Horizontal, panes))
        layout.setContentsMargins(8, 2, 8, 0)
        self._add_switch(layout)
        self.setCentralWidget(container(layout))

    def _add_switch(self, layout: QBoxLayout) -> None:
        puzzles, *modes, lab, learn = (action_button(self.commands[place], "flat") for place in PLACES)
        of_the_board = container(row(*modes), "modes")
        palette = action_button(self.commands["palette"], "flat", text=False)
        self.commands.set_icon("palette", "search")
        if self.menuBar().isNativeMenuBar():
            # The menus are at the top of the screen, as on macOS, where a corner widget is never shown.
            self.switch = container(row(None, puzzles, of_the_board, lab, learn, palette, None))
            layout.insertWidget(0, self.switch)
            layout.setStretch(1, 1)
        else:
            self.switch = container(row(puzzles, of_the_board, lab, learn, palette, margin=1))
            self.menuBar().setCornerWidget(self.switch)

    def _follow_page(self, name: str) -> None:
        self.status.set_quiet(name != "board" or self.workspace.editor.mode != "watch")
        self.notice_bar.refresh()

    def _message_area(self) -> QRect:
        area = self.pages.current.message_area()
        return area.translated(self.pages.mapTo(self, QPoint()))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.Move):
            self.notice_bar.refresh()
        return False

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        # A move would tell the source to delete what was dragged.
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        self.opener.take(event.mimeData())

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.workspace.exports.under_way:
            event.ignore()
            if not any(dialog.isVisible() for dialog in self.findChildren(WaitingToQuit)):
                WaitingToQuit(self, self.workspace.exports).open()
            return
        self.workspace.progress.record()
        if not self.may_lose_work and not self.workspace.autosave.now():
            self.may_lose_work = True
            event.ignore()
            text = "Your latest work cannot be saved to the library. Export My Puzzles can save it elsewhere."
            self.workspace.notices.complain(text, ("Quit anyway", self.close))
            return
        self.may_lose_work = True
        store_placement(self._parts)
        pages_ended = self.pages.shut_down(PATIENCE_SECONDS)
        models_ended = self.workspace.shut_down(PATIENCE_SECONDS)
        self.threads_ended = pages_ended and models_ended
        event.accept()
