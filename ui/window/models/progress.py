"""The timer of the open document, and whether that is solved."""

import time

from puzzles.play.document import is_solved
from ui.window.models.desk import Desk
from ui.window.models.qt import QObject, QTimer, Signal

_TICK_MS = 250  # So that no second is skipped on show.
_LONGEST_TICK_SECONDS = 5.0  # After a longer one, the computer was asleep.
_UNRECORDED_SECONDS = 15.0  # The most that a crash takes off the timer.


class Progress(QObject):
    changed = Signal()  # Paused or resumed.
    ticked = Signal()

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._desk = desk
        self.is_paused = False
        self.is_solved = is_solved(desk.sheet)
        self._is_at_work = False
        self._unrecorded = 0.0
        self._last_tick = 0.0
        self._ticker = QTimer(self, interval=_TICK_MS)
        self._ticker.timeout.connect(self._tick)
        desk.leaving.connect(self.record)
        desk.changed.connect(self._follow_sheet)

    @property
    def seconds(self) -> float:
        return self._desk.sheet.seconds + self._unrecorded

    def set_at_work(self, is_at_work: bool) -> None:
        """Note whether someone has the board before them. The timer runs only then."""
        self._is_at_work = is_at_work
        self._run_or_stop()

    def set_paused(self, is_paused: bool) -> None:
        if is_paused != self.is_paused:
            self.is_paused = is_paused
            self._run_or_stop()
            self.changed.emit()

    def record(self) -> None:
        if self._unrecorded:
            seconds, self._unrecorded = self._unrecorded, 0.0
            self._desk.spend(seconds)

    def _follow_sheet(self) -> None:
        self.is_solved = is_solved(self._desk.sheet)
        self.set_paused(False)
        self._run_or_stop()
        self.ticked.emit()

    def _run_or_stop(self) -> None:
        runs = self._is_at_work and not self.is_paused and not self.is_solved
        if runs and not self._ticker.isActive():
            self._last_tick = time.monotonic()
            self._ticker.start()
        elif not runs and self._ticker.isActive():
            self._ticker.stop()
            self.record()

    def _tick(self) -> None:
        now = time.monotonic()
        self._unrecorded += min(now - self._last_tick, _LONGEST_TICK_SECONDS)
        self._last_tick = now
        if self._unrecorded > _UNRECORDED_SECONDS:
            self.record()
        self.ticked.emit()
