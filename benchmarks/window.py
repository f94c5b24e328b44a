"""The window: how soon it answers with DR flat out, a seek, a key, a large library, and the launch."""

import gc
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

import numpy as np
from PySide6.QtCore import QEvent, QEventLoop, QObject, Qt, QTimer
from PySide6.QtTest import QTest

from benchmarks.common import run_sections
from puzzles.collection import Sheet
from puzzles.play import edits
from puzzles.play.document import Document, new_token
from puzzles.play.library import Library
from puzzles.problem import to_problem
from puzzles.sources import read_source
from puzzles.storage import user_folder
from sudokudr import check
from sudokudr.analysis.start_map import USUAL_PIXELS
from sudokudr.experiments.plan import Table
from sudokudr.settings import Settings
from ui.window.app import application
from ui.window.main_window import MainWindow
from ui.window.store import Store
from ui.window.views import VIEWS

_WATCH_SECONDS = 4
_KEYS = 150
_LIBRARY_SIZE = 5000
_LAUNCHES = 11
_RELEASE = "6dcbddf"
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
    window.workspace.documents.show(
        Sheet(puzzle.with_givens((*puzzle.givens[:cell], index + 1, *puzzle.givens[cell + 1 :]))), "watch"
    )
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


def starts() -> Table:
    """The first round loads the kernel and SciPy, and is left out."""
    table = Table("The Starts view, on all cores", ("picture", "median s", "worst ms to answer"), [])
    application()
    for title, name, picture in (("200 starts of nasty", "nasty", "survival"), ("a map of easy:1", "easy:1", "steps")):
        seconds, waits = zip(*[_fill_starts(name, picture) for _ in range(6)][1:], strict=True)
        table.rows.append((title, median(seconds), round(1000 * max(waits))))
    return table


def _fill_starts(name: str, picture: str) -> tuple[float, float]:
    """The time until the sample or the first map is whole, and the longest that an event had to wait."""
    window = MainWindow(Store(read_only=True))
    window.resize(1280, 720)
    window.show()
    window.workspace.documents.show(Sheet(read_source(name)[0]), "watch")
    _wait(0.5)
    gc.freeze()
    ticks = [time.perf_counter()]
    model = window.pages.board.views.choose("starts").model
    model.choose(picture)
    while model.is_busy and not (model.map and model.map.ended >= USUAL_PIXELS**2):
        _wait(0.002)
        ticks.append(time.perf_counter())
    window.close()
    return ticks[-1] - ticks[0], np.diff(ticks).max()


def typing() -> Table:
    """A key comes every 60 ms, so that some of them meet a save. Each is timed until the window is painted."""
    table = Table("From a key to its paint, at 1280×720, while saving", ("board", "median ms", "95%", "worst"), [])
    application()
    for name, with_marks in (("nasty", True), ("size25:1", False), ("size25:2", True)):
        window = MainWindow(Store())
        window.resize(1280, 720)
        window.show()
        gc.freeze()
        workspace, board = window.workspace, window.pages.board.board
        puzzle = read_source(name)[0]
        workspace.documents.show(Sheet(puzzle), "play")
        if with_marks:
            workspace.desk.play(edits.fill_candidates(workspace.desk.sheet))
        while not workspace.grades.text:
            _wait(0.1)
        solution, times = workspace.verdicts.current.examples[0], []
        for cell in [cell for cell, given in enumerate(puzzle.givens) if not given][:_KEYS]:
            workspace.focus.set(cell=cell)
            _wait(0.06)
            started = time.perf_counter()
            QTest.keyClicks(board, puzzle.symbol(solution[cell]).lower())
            application().processEvents()
            times.append(1000 * (time.perf_counter() - started))
            assert workspace.desk.sheet.entries[cell] == solution[cell]
        title = puzzle.describe() + (", all candidates marked" if with_marks else "")
        table.rows.append((title, *(round(each, 1) for each in (median(times), np.percentile(times, 95), max(times)))))
        window.close()
    return table


def library() -> Table:
    """Each puzzle is a shipped one with its digits renamed, and has 20 moves."""
    filled, shipped, rng = Library(user_folder("data")), read_source("medium"), random.Random(0)
    for number in range(_LIBRARY_SIZE - len(filled.summaries())):
        renamed = [0, *rng.sample(range(1, 10), 9)]
        puzzle = shipped[number % len(shipped)]
        document = Document(new_token(), Sheet(puzzle.with_givens(renamed[given] for given in puzzle.givens)))
        for cell in [cell for cell, given in enumerate(puzzle.givens) if not given][:20]:
            document.play(edits.write(document.sheet, "entries", [cell], rng.randrange(1, 10)))
        filled.keep(document)
    filled.save()
    filled.close()
    del filled
    application()
    times = []
    for _ in range(5):
        window = MainWindow(Store())
        window.resize(1280, 720)
        window.show()
        gc.freeze()
        _wait(1)
        started = time.perf_counter()
        window.pages.turn_to("puzzles")
        window.pages.puzzles.shelves.setCurrentRow(0)
        window.grab()
        times.append(time.perf_counter() - started)
        assert window.pages.puzzles.tiles.tiles.rowCount() == _LIBRARY_SIZE
        window.close()
    row = (_LIBRARY_SIZE, median(times), max(times))
    return Table("From a click on Puzzles to the painted thumbnails", ("puzzles", "median s", "worst s"), [row])


def startup() -> Table:
    """Today's code and the last release's take turns. The first launch of each only fills the caches."""
    root = Path(__file__).parent.parent
    with tempfile.TemporaryDirectory() as release, tempfile.TemporaryDirectory() as home:
        archive = subprocess.run(["git", "archive", _RELEASE], cwd=root, check=True, capture_output=True).stdout
        subprocess.run(["tar", "x"], cwd=release, input=archive, check=True)
        times: dict[Path | str, list[float]] = {root: [], release: []}
        environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
        environment["SUDOKUDR_HOME"] = home
        for _ in range(_LAUNCHES + 1):
            for folder, taken in times.items():
                started = time.perf_counter()
                subprocess.run([sys.executable, "-c", _FIRST_PAINT], cwd=folder, env=environment, check=True)
                taken.append(time.perf_counter() - started)
    now, then = (median(taken[1:]) for taken in times.values())
    columns = ("launches", "median s", f"{_RELEASE}, median s", "ratio")
    return Table("From launch to the painted window", columns, [(_LAUNCHES, now, then, now / then)])


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ["SUDOKUDR_HOME"] = home
        run_sections(
            __doc__,
            {section.__name__: section for section in (responsiveness, seeking, starts, typing, library, startup)},
        )
