"""Slow work off the GUI thread. A newer task with the same key makes the older one's answer stale."""

import threading
import time
from collections.abc import Callable
from functools import partial
from queue import SimpleQueue
from typing import NamedTuple, TypeVar

from puzzles.cancelling import Cancelled, CancelledError
from puzzles.errors import InputError
from ui.window.models.qt import QObject, Qt, Signal

T = TypeVar("T")


class _Answer(NamedTuple):
    key: str
    stale: threading.Event
    callback: Callable[[], object]  # For the GUI thread to call.


class Tasks(QObject):
    refused = Signal(object)  # An InputError that no `failed` was given for.
    _posted = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._current: dict[str, threading.Event] = {}  # For each key, the event that makes its task stale.
        self._threads: list[threading.Thread] = []
        self._answers: SimpleQueue[_Answer] = SimpleQueue()
        self._posted.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    def start(
        self,
        key: str,
        work: Callable[[Cancelled], T],
        done: Callable[[T], object],
        failed: Callable[[InputError], object] | None = None,
    ) -> None:
        """Run `work` on a thread of its own, and then `done` or `failed` on the GUI thread."""
        self.cancel(key)
        stale = threading.Event()
        self._current[key] = stale

        def run() -> None:
            callback: Callable[[], object]
            try:
                value = work(stale.is_set)
                callback = partial(done, value)
            except CancelledError:
                return  # It was told that it is stale.
            except InputError as error:
                callback = partial(failed or self.report, error)
            except Exception as error:
                callback = partial(self.report, error)
            if not stale.is_set():
                self._answers.put(_Answer(key, stale, callback))
                self._posted.emit()

        thread = threading.Thread(target=run, daemon=True)
        self._threads = [older for older in self._threads if older.is_alive()]
        self._threads.append(thread)
        thread.start()

    def report(self, error: Exception) -> None:
        """Report an error on the GUI thread. Bad input becomes a message; anything else is our fault, and is logged."""
        if not isinstance(error, InputError):
            raise error
        self.refused.emit(error)

    def busy(self, key: str) -> bool:
        return key in self._current

    def cancel(self, key: str) -> None:
        if stale := self._current.pop(key, None):
            stale.set()

    def shut_down(self, seconds: float) -> bool:
        """Cancel all tasks. Return True if every thread ended in time."""
        deadline = time.monotonic() + seconds
        for key in list(self._current):
            self.cancel(key)
        for thread in self._threads:
            thread.join(max(deadline - time.monotonic(), 0))
        return not any(thread.is_alive() for thread in self._threads)

    def _deliver(self) -> None:
        answer = self._answers.get_nowait()
        if not answer.stale.is_set():
            del self._current[answer.key]
            answer.callback()
