"""The exact checker's verdict on the desk's puzzle, kept up to date in the background."""

from puzzles.cancelling import Cancelled
from puzzles.checking.encoding import Budget
from puzzles.checking.exact import Verdict, judge
from puzzles.errors import InputError
from ui.window.models.desk import Desk
from ui.window.models.qt import QObject, QTimer, Signal
from ui.window.models.tasks import Tasks

CHECK_SECONDS = 5.0  # Nobody waits longer for a verdict. After that it is “unknown”.
_TYPING_PAUSE_MS = 120  # Shorter than the eye notices, and longer than between two keys of a quick typist.


class Verdicts(QObject):
    changed = Signal()

    def __init__(self, desk: Desk, tasks: Tasks) -> None:
        super().__init__(desk)
        self._desk = desk
        self._tasks = tasks
        self.current: Verdict | None = None
        self._timer = QTimer(self, singleShot=True, interval=_TYPING_PAUSE_MS)
        self._timer.timeout.connect(self._start)
        desk.puzzle_changed.connect(self._forget)
        self._timer.start()

    def require_solvable(self) -> None:
        if flaw := self._desk.puzzle.flaw():
            raise InputError(flaw)
        if self.current and self.current.solutions == "none":
            raise InputError(self.current.reason)

    def stop(self) -> None:
        self._timer.stop()
        self._tasks.cancel("verdict")

    def _forget(self) -> None:
        self.stop()
        self._timer.start()
        self._accept(None)

    def _start(self) -> None:
        puzzle = self._desk.puzzle

        def work(stale: Cancelled) -> Verdict:
            return judge(puzzle, Budget(CHECK_SECONDS, cancelled=stale))

        if not puzzle.flaw():
            self._tasks.start("verdict", work, self._accept)

    def _accept(self, verdict: Verdict | None) -> None:
        self.current = verdict
        self.changed.emit()
