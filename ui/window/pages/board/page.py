"""The page of the board. The board stays where it is, and the mode decides what stands above it and beside it."""

from PySide6.QtCore import QEvent, QRect, Qt
from PySide6.QtGui import QHideEvent, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QBoxLayout, QFrame, QSizePolicy, QStackedWidget, QWidget

from ui.window.board.board import BoardWidget
from ui.window.board.panel import BoardPanel
from ui.window.models.workspace import Workspace
from ui.window.opener import Opener
from ui.window.pages.base import Page
from ui.window.pages.board.bars import WatchBar, WorkBar
from ui.window.pages.board.notes import Notes
from ui.window.pages.board.pad import Pad
from ui.window.pages.picture.check_pane import CheckPane
from ui.window.pages.picture.marking_pane import MarkingPane
from ui.window.theme import appearance
from ui.window.views.tabs import ViewTabs
from ui.window.views.timeline import Timeline
from ui.window.widgets import column, container, label, row, splitter
from ui.window.widgets.commands import Commands

_NOTHING_TO_WATCH = "DR runs only when all the rules are understood.\nPlay this puzzle, or name its drawings in Edit."
_NARROWEST_PAIR = 440  # Of the pad and the notes side by side, times the scale of the type.


class _WorkPane(QFrame):
    """The pad and the notes: side by side, or in a narrow pane one above the other."""

    def __init__(self, pad: Pad, notes: Notes) -> None:
        super().__init__()
        self._layout = row(pad, notes)
        for index in range(2):
            self._layout.setStretch(index, 1)
        self.setLayout(self._layout)

    def resizeEvent(self, event: QResizeEvent) -> None:
        is_wide = self.width() >= _NARROWEST_PAIR * appearance().scale
        self._layout.setDirection(QBoxLayout.Direction.LeftToRight if is_wide else QBoxLayout.Direction.TopToBottom)


def _stack(*widgets: QWidget) -> QStackedWidget:
    stack = QStackedWidget()
    for widget in widgets:
        stack.addWidget(widget)
    return stack


class BoardPage(Page):
    def __init__(self, workspace: Workspace, commands: Commands, opener: Opener) -> None:
        super().__init__()
        self._workspace = workspace
        self._check, self._marking = opener.picture_check, opener.marking
        self.first = self.board = BoardWidget(workspace)
        self.panel = BoardPanel(workspace, commands, self.board)
        self.work_bar, self.watch_bar = WorkBar(workspace, commands), WatchBar(workspace, commands)
        self.pad, self.notes = Pad(workspace, commands, self.board), Notes(workspace, commands)
        self.panel.picker = self.pad.picker
        self.views, self.timeline = ViewTabs(workspace), Timeline(workspace, commands)
        self.check_pane = CheckPane(workspace, self._check, commands, self.board)
        self.marking_pane = MarkingPane(self._marking, commands)
        self.view_card = container(column(self.views, margin=3), "card")
        self._work = _WorkPane(self.pad, self.notes)
        # The shares are the panes' pixels in a window of the usual size.
        self.down = splitter(Qt.Orientation.Vertical, {self.view_card: 360, self.timeline: 264})
        self._bars = _stack(self.work_bar, self.watch_bar)
        self._nothing_to_watch = label(_NOTHING_TO_WATCH, "muted", wrap=True)
        self._nothing_to_watch.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._side = _stack(self._work, self.down, self._nothing_to_watch, self.check_pane, self.marking_pane)
        self.across = splitter(Qt.Orientation.Horizontal, {self.panel: 570, self._side: 690})
        # A pane's size follows from its share alone. What it holds rearranges itself by that size, so if that had a
        # say too, the two could chase each other for ever.
        for pane, lowest in ((self.panel, 280), (self._side, 280), (self.view_card, 140), (self.timeline, 140)):
            pane.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
            pane.setMinimumSize(280, lowest)
        self.setLayout(column(self._bars, self.across, grow=self.across))
        for model in (workspace.editor, self._check, self._marking):
            model.changed.connect(self._follow)
        workspace.desk.puzzle_changed.connect(self._follow)
        workspace.typos.changed.connect(self._follow_typos)
        self._follow()

    def show_view(self, name: str) -> None:
        self._marking.end()
        self._workspace.editor.choose_mode("watch")
        self.views.choose(name)

    def toggle(self) -> None:
        if self._workspace.session.playing:
            self._workspace.session.pause()
        else:
            self._workspace.start()

    def message_area(self) -> QRect:
        """Return the board's panel, so that a message covers its caption, which matters least."""
        return QRect(self.panel.mapTo(self, self.panel.rect().topLeft()), self.panel.size())

    def showEvent(self, event: QShowEvent) -> None:
        self._run_timer()

    def hideEvent(self, event: QHideEvent) -> None:
        self._workspace.progress.set_at_work(False)

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.WindowActivate, QEvent.Type.WindowDeactivate):
            self._run_timer()
        return super().event(event)

    def _run_timer(self) -> None:
        is_playing = self._workspace.editor.mode == "play"
        self._workspace.progress.set_at_work(is_playing and self.isVisible() and self.isActiveWindow())

    def _follow(self) -> None:
        is_watching = self._workspace.editor.mode == "watch"
        side: QWidget = self.down if is_watching else self._work
        if is_watching and self._workspace.desk.puzzle.missing:
            side = self._nothing_to_watch
        if self._marking.page:
            side = self.marking_pane
        elif self._check.is_shown:
            side = self.check_pane
        for stack, shown in ((self._bars, self.watch_bar if is_watching else self.work_bar), (self._side, side)):
            if stack.currentWidget() is not shown:
                if (focused := self.window().focusWidget()) and stack.isAncestorOf(focused):
                    self.board.setFocus()
                stack.setCurrentWidget(shown)
        self._run_timer()

    def _follow_typos(self) -> None:
        if not self._workspace.typos.is_open:
            self.board.setFocus()
