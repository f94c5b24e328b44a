"""Files that are being made in the background. Unlike other tasks they are never dropped, so quitting waits."""

import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from puzzles.cancelling import Cancelled
from puzzles.storage import WriteCancelledError
from ui.window.models.qt import QObject, Signal
from ui.window.models.tasks import Tasks


@dataclass(eq=False)
class Export:
    path: Path
    cancelled: threading.Event = field(default_factory=threading.Event)


class Exports(QObject):
    ended = Signal()  # One of them is written or cancelled.
    failed = Signal()

    def __init__(self, tasks: Tasks) -> None:
        super().__init__(tasks)
        self._tasks = tasks
        self.under_way: list[Export] = []

    def begin(self, path: Path) -> Export:
        """Begin an export, which is under way until `write`, `drop` or `fail`.

        An earlier one to this path is cancelled.
        """
        for earlier in self.under_way:
            if earlier.path == path:
                earlier.cancelled.set()
        export = Export(path)
        self.under_way.append(export)
        return export

    def write(self, export: Export, work: Callable[[Cancelled], object], done: Callable[[], object]) -> None:
        """Run `work` on a thread of its own, and then `done` on the GUI thread if the file was written."""

        def attempt(_stale: Cancelled) -> Exception | None:
            try:
                work(export.cancelled.is_set)
            except Exception as error:
                return error
            return None

        def conclude(error: Exception | None) -> None:
            if error is None:
                try:
                    done()
                finally:
                    self.drop(export)  # Or the window could never be closed.
            elif isinstance(error, WriteCancelledError):
                self.drop(export)
            else:
                self.fail(export, error)

        self._tasks.start(f"export {id(export)}", attempt, conclude)

    def drop(self, export: Export) -> None:
        self.under_way.remove(export)
        self.ended.emit()

    def fail(self, export: Export, error: Exception) -> None:
        self.under_way.remove(export)
        self.failed.emit()
        self._tasks.report(error)

    def cancel_all(self) -> None:
        for export in self.under_way:
            export.cancelled.set()
