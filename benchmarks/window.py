"""The window with DR flat out: how soon it answers and how often it redraws. Also seeking and starting up."""

import gc
import os
import random
import subprocess
import sys
import tempfile
import time
from statistics import median

import numpy as np
from PySide6.QtCore import QEvent, QEventLoop, QObject, Qt, QTimer

from benchmarks.common import run_sections
from puzzles.collection import Sheet
from puzzles.problem import to_problem
from puzzles.sources import read_source
from sudokudr import check
from sudokudr.experiments.plan import Table
from sudokudr.settings import Settings
from ui.window.app import application
from ui.window.main_window import MainWindow
from ui.window.store import Store
from ui.window.views import VIEWS

_WATCH_SECONDS = 4
_FIRST_PAINT = """
import os, sys
from PySide6.QtCore import QTimer
from ui.cli.main import main
from ui.window.board.canvas import Canvas
paint = Canvas.paintEvent
Canvas.paintEvent = lambda *args: (paint(*args), QTimer.singleShot(0, lambda: os._exit(0)))[0]
main([])
"""


class _PaintCounter(QObject):
    count = 0

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        self.count += event.type() == QEvent.Type.Paint
        return False


def _wait(seconds: float) -> None:
    loop = QEventLoop()
    QTimer.singleShot(round(1000 * seconds), loop.quit)
    loop.exec()


def _endless_run(name: str, limit: int = 10**9) -> MainWindow:
    """One wrong given makes the puzzle unsolvable, so that DR never stops."""
    puzzle = read_source(name)[0]
    solution, allowed = check(puzzle).examples[0], to_problem(puzzle).allowed
    cell, index = next((cell, index) for cell, index in np.argwhere(allowed) if solution[cell] != index + 1)
    application()
    window = MainWindow(Store(read_only=True))
    window.resize(1280, 720)
    window.show()
    gc.freeze()
    window.workspace.show(Sheet(puzzle.with_givens((*puzzle.givens[:cell], index + 1, *puzzle.givens[cell + 1 :]))))
    window.workspace.session.configure(Settings(max_iterations=limit))
    window.workspace.start(hurry=True, insist=True)
    return window


def _watch(window: MainWindow) -> tuple[float, ...]:
    """An event waits at most as long as the time between two ticks of a 2 ms timer."""
    ticks, paints, session = [], _PaintCounter(), window.workspace.session
    timer = QTimer(interval=2, timerType=Qt.TimerType.PreciseTimer)
    timer.timeout.connect(lambda: ticks.append(time.perf_counter()))
    window.pages.board.board.installEventFilter(paints)
    first = session.report.newest
    timer.start()
    _wait(_WATCH_SECONDS)
    waits, seconds = 1000 * np.diff(ticks), ticks[-1] - ticks[0]
    return np.percentile(waits, 99), waits.max(), paints.count / seconds, (session.report.newest - first) / seconds


def responsiveness() -> Table:
    columns = ("puzzle", "view", "ms to answer, 99%", "worst", "redraws a second", "iterations a second")
    table = Table("DR flat out, at 1280×720", columns, [])
    for name in ("nasty", "size16:7"):
        window = _endless_run(name)
        for view in VIEWS:
            window.pages.board.views.choose(view)
            _wait(1)
            table.rows.append((window.workspace.desk.puzzle.describe(), view, *map(round, _watch(window))))
        window.close()
    return table


def seeking() -> Table:
    table = Table("From a seek to its frame on screen, 9×9", ("run length", "history MB", "median ms", "worst ms"), [])
    for length in (100_000, 1_000_000):
        window, times = _endless_run("nasty", length), []
        session = window.workspace.session
        while not session.result:
            _wait(0.2)
        for iteration in random.Random(0).sample(range(length), 60):
            started = time.perf_counter()
            session.cursor.seek(iteration)
            while session.frame.iteration != iteration:
                _wait(0.001)
            application().processEvents()
            times.append(1000 * (time.perf_counter() - started))
        table.rows.append((length, round(session.run.history.nbytes / 1e6), round(median(times)), round(max(times))))
        window.close()
    return table


def startup() -> Table:
    times = []
    for _ in range(5):
        started = time.perf_counter()
        subprocess.run([sys.executable, "-c", _FIRST_PAINT], check=True)
        times.append(time.perf_counter() - started)
    return Table(
        "From launch to the painted window", ("launches", "median s", "worst s"), [(5, median(times), max(times))]
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ["SUDOKUDR_HOME"] = home
        run_sections(__doc__, {section.__name__: section for section in (responsiveness, seeking, startup)})
