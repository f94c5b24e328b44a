"""The life of a session's workers: one is at work, and its reports are pulled; earlier ones are left to end."""

from collections.abc import Callable
from typing import Any

from sudokudr.concur import loading
from ui.window.models.qt import QAbstractEventDispatcher, QObject, Qt, QTimer, Signal
from ui.window.models.worker import Instructions, MakeRun, Report, Worker

_PULL_MS = 30  # A little more than 30 pictures a second: smooth, and it leaves DR most of the time.


class WorkerSlot(QObject):
    reported = Signal(bool)  # There is a new report. True if it is the first that has a result.
    compiling_changed = Signal()
    faulted = Signal(str)  # A step of a user's method failed, and the run is paused before it.

    def __init__(self, parent: QObject, on_failure: Callable[[Exception], None]) -> None:
        super().__init__(parent)
        self.worker: Worker | None = None
        self.report: Report | None = None  # The one on show. The worker may have a newer one.
        self.compiling = False  # The worker is waiting for its kernel to be compiled.
        # A QThread is kept until it has finished, since destroying it earlier aborts the process.
        self.retired: list[Worker] = []
        self._on_failure = on_failure
        self._timer = QTimer(self, interval=_PULL_MS, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._pull)
        QAbstractEventDispatcher.instance().aboutToBlock.connect(self._note_window_idle)

    def launch(self, make_run: MakeRun, instructions: Instructions) -> None:
        assert self.worker is None
        self.worker = Worker(make_run, instructions)
        self.worker.start()
        self._timer.start()

    def instruct(self, **changes: Any) -> None:
        if self.worker:
            self.worker.instruct(**changes)

    def retire(self) -> None:
        """Dismiss the worker without waiting. Whatever it reports from now on is never read."""
        self._timer.stop()
        self.retired = [worker for worker in self.retired if not worker.wait(0)]
        if self.worker:
            self.worker.instruct(dismissed=True)
            self.retired.append(self.worker)
        self.worker = None
        self.report = None
        self.compiling = False

    def wait_for_retired(self, seconds: float) -> bool:
        """Return True if all retired workers ended in time. One step on a huge graph can take very long."""
        ended = [worker.wait(int(seconds * 1000)) for worker in self.retired]
        return all(ended)

    def _note_window_idle(self) -> None:
        if self.worker and not self.worker.window_idle.is_set():
            self.worker.window_idle.set()

    def _pull(self) -> None:
        worker = self.worker
        assert worker is not None
        if worker.failure:
            self._on_failure(worker.failure)
            return
        if not worker.faults.empty():
            self.faulted.emit(str(worker.faults.get()))
        report = worker.report
        compiling = report is None and loading.compiling.is_set()
        if compiling != self.compiling:
            self.compiling = compiling
            self.compiling_changed.emit()
        if report is None or report is self.report:
            return
        had_result = self.report is not None and self.report.result is not None
        self.report = report
        worker.window_idle.clear()
        self.reported.emit(report.result is not None and not had_result)
