"""Saving the library in the background, and taking up what other windows have saved. Typing never waits for it."""

from puzzles.errors import InputError
from puzzles.play.library import Library, Written
from ui.window.models.desk import Desk
from ui.window.models.notices import Notices
from ui.window.models.qt import QObject, QTimer, Signal
from ui.window.models.tasks import Tasks

_KEY = "library"
_AFTER_A_MOVE_MS = 150  # A crash loses a keystroke at most, and the key is painted first.
_OTHERWISE_MS = 1000  # So often it looks for other windows' moves, and tries a failed write again.


class Autosave(QObject):
    changed = Signal()  # The list of documents may be another.

    def __init__(self, desk: Desk, library: Library, tasks: Tasks, notices: Notices) -> None:
        super().__init__(desk)
        self._desk = desk
        self._library = library
        self._tasks = tasks
        self._notices = notices
        self._version = 0
        self._is_wanted = False  # Something was recorded after the last save began.
        self._complaint = ""
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._start)
        desk.recorded.connect(self.soon)
        self.soon()

    def soon(self) -> None:
        if not self._is_wanted and not self._tasks.busy(_KEY):
            self._timer.start(_AFTER_A_MOVE_MS)
        self._is_wanted = True

    def now(self) -> bool:
        """Save on this thread. Return False if some work could not be saved."""
        self._tasks.cancel(_KEY)
        self._is_wanted = False
        try:
            self._confirm(self._library.write(self._library.unsaved()))
        except InputError as error:
            self._fail(error, is_news=True)
        return not self._library.has_unsaved_work

    def stop(self) -> None:
        self._desk.recorded.disconnect(self.soon)
        self.now()
        self._timer.stop()

    def report_problems(self) -> None:
        problems = self._library.problems
        if said := problems[:]:
            del problems[: len(said)]  # The saving thread may be adding one.
            self._notices.complain(" ".join(said))

    def _start(self) -> None:
        batch, is_news = self._library.unsaved(), self._is_wanted
        self._is_wanted = False
        self._tasks.start(
            _KEY, lambda _: self._library.write(batch), self._confirm, lambda error: self._fail(error, is_news)
        )

    def _confirm(self, written: Written) -> None:
        self._library.confirm(written)
        self._desk.refresh()
        if self._complaint and not self._library.has_unsaved_work:
            self._notices.withdraw(self._complaint)
            self._complaint = ""
        if written.version != self._version or written.news:
            self._version = written.version
            self.changed.emit()
        self._go_on()

    def _fail(self, error: InputError, is_news: bool) -> None:
        """Complain that saving failed. A complaint that was dismissed comes back only after more work."""
        if self._library.has_unsaved_work and (is_news or not self._complaint):
            self._notices.complain(f"Your latest work is not saved yet ({error}). It is tried again every second.")
            self._complaint = self._notices.text
        self._go_on()

    def _go_on(self) -> None:
        self.report_problems()
        self._timer.start(_AFTER_A_MOVE_MS if self._is_wanted else _OTHERWISE_MS)
