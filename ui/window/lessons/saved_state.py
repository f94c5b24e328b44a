"""What the user had before a lesson's button changed it: the open document, the mode, the settings and the view."""

from dataclasses import replace

from ui.window.models.session import Session
from ui.window.parts import WindowParts


class _SessionSetup:
    def __init__(self, session: Session) -> None:
        self._session = session
        self._puzzle = session.puzzle
        self._settings = session.setup.chosen
        self._automatic = session.setup.automatic
        self._breakpoints = session.setup.breakpoints
        self.rate = session.pace.chosen_rate

    def give_back(self) -> None:
        session = self._session
        settings = self._settings
        breakpoints = self._breakpoints
        if session.puzzle != self._puzzle:  # A branch, an x0 and a watched cell belong to their puzzle.
            settings = replace(settings, branches=(), x0=None)
            breakpoints = replace(breakpoints, cell=None)
        session.configure(settings, pin_method=True)
        if self._automatic:
            session.leave_method_to_auto()
        session.set_breakpoints(breakpoints)


class SavedState:
    def __init__(self, parts: WindowParts) -> None:
        self._parts = parts
        focus = parts.workspace.focus
        self._watched = _SessionSetup(parts.workspace.session)
        self._compared: list[_SessionSetup] = []
        self._view = parts.pages.board.views.currentIndex()
        self._matrix = focus.matrix
        self._by_class = focus.by_class
        self._curves = focus.curves
        self.note_board()

    def note_board(self) -> None:
        self._document = self._parts.workspace.desk.document
        self._mode = self._parts.workspace.editor.mode
        self._usual_mode = self._parts.workspace.editor.usual_mode

    def note_comparison(self) -> None:
        """Remember the comparison's settings. This waits until a lesson needs that page, which is built on demand."""
        if not self._compared:
            self._compared = [_SessionSetup(session) for session in self._parts.pages.compare.sessions]

    def give_back(self, with_board: bool) -> None:
        workspace, pages = self._parts.workspace, self._parts.pages
        if with_board:
            self._give_board_back()
        for setup in (self._watched, *self._compared):
            setup.give_back()
        pages.board.watch_bar.speed.set_rate(self._watched.rate)
        if self._compared:
            pages.compare.speed.set_rate(self._compared[0].rate)
        pages.board.views.setCurrentIndex(self._view)
        workspace.focus.set(matrix=self._matrix, by_class=self._by_class, curves=self._curves)
        workspace.notices.say("Your board and your settings are back." if with_board else "Your settings are back.")

    def _give_board_back(self) -> None:
        """Reopen the user's document as it is now, with whatever was done to it meanwhile."""
        workspace = self._parts.workspace
        document = workspace.store.library.get(self._document.id) or self._document
        workspace.documents.open(document, self._mode, self._document.origin)
        workspace.editor.usual_mode = self._usual_mode
