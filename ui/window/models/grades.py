"""The grade of the desk's puzzle, found in the background, and only while it is wanted."""

from puzzles.logic.path import path_of
from ui.window.models.desk import Desk
from ui.window.models.qt import QObject, Signal
from ui.window.models.tasks import Tasks
from ui.window.models.verdicts import Verdicts


class Grades(QObject):
    changed = Signal()

    def __init__(self, desk: Desk, verdicts: Verdicts, tasks: Tasks) -> None:
        super().__init__(desk)
        self._desk = desk
        self._verdicts = verdicts
        self._tasks = tasks
        self._is_wanted = False
        self.text = ""  # Empty until it is known.
        verdicts.changed.connect(self._forget)

    def want(self, is_wanted: bool) -> None:
        self._is_wanted = is_wanted
        if not is_wanted:
            self._tasks.cancel("grade")
        elif not self.text and not self._tasks.busy("grade"):
            self._start()

    def _forget(self) -> None:
        self._tasks.cancel("grade")
        self._accept("")
        if self._is_wanted:
            self._start()

    def _start(self) -> None:
        puzzle, verdict = self._desk.puzzle, self._verdicts.current
        if verdict and verdict.solutions in ("one", "unknown") and "digits" in puzzle.editable():
            self._tasks.start("grade", lambda stale: path_of(puzzle, verdict, stale).grade_in_words, self._accept)

    def _accept(self, text: str) -> None:
        self.text = text
        self.changed.emit()
