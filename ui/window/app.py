"""Starting and ending the application."""

import gc
import os
import signal
import sys
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path

from pyqtgraph.util.garbage_collector import GarbageCollector
from PySide6.QtCore import QTimer
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from puzzles.errors import InputError
from puzzles.formats.detection import AmbiguousInputError
from sudokudr.auto import AUTO
from sudokudr.runs.opening import Opened
from sudokudr.settings import Settings
from sudokudr.startup import BAD_INPUT
from ui.window.board.pictures import save_snapshot
from ui.window.failures import report_failures_in
from ui.window.main_window import MainWindow
from ui.window.models.session import Session
from ui.window.placement import USUAL_SIZE
from ui.window.store import Store
from ui.window.theme import appearance

_COLLECT_SECONDS = 0.5  # Each collection is then too short to be felt.
_PLACED_MS = 200  # A dialog is centered on the window, which the desktop must have placed by then.
_SCREENSHOT_POLL_MS = 150  # Long enough for the last frame to be painted.
_SWITCH_SECONDS = 0.001  # How long a busy worker may keep the GIL. At Python's 5 ms, the window stutters.


@cache
def application() -> QApplication:
    app = QApplication.instance() or QApplication(["sudokudr"])
    assert isinstance(app, QApplication)
    app.setApplicationName("Sudoku DR")
    app.setWindowIcon(QIcon(str(Path(__file__).with_name("icon.svg"))))
    appearance()
    _collector().timer.setParent(app)
    sys.setswitchinterval(_SWITCH_SECONDS)
    return app


@cache
def _collector() -> GarbageCollector:
    """Return the collector, which runs on this thread alone, since a worker must not destroy a widget.

    The cache keeps it alive.
    """
    return GarbageCollector(interval=_COLLECT_SECONDS)


def run_app(
    opened: Opened | AmbiguousInputError | None,
    run: bool,
    screenshot: Path | None,
    formulation: str | None = None,
    once_open: Callable[[], object] | None = None,
    source: str = "",
) -> int:
    app = application()
    window = MainWindow(Store(read_only=screenshot is not None))
    report_failures_in(window.workspace.notices)

    def quit_at_once() -> None:
        window.may_lose_work = True
        app.quit()

    for number in (signal.SIGINT, signal.SIGTERM):
        # A handler runs in the middle of any slot, so closing waits for the event loop.
        signal.signal(number, lambda *_: QTimer.singleShot(0, quit_at_once))

    def start() -> None:
        if formulation:
            _use(formulation, window.workspace.session)
        if (run or screenshot) and not window.workspace.session.active:
            window.workspace.start(hurry=not run)

    if screenshot and app.platformName() == "offscreen":
        window.resize(USUAL_SIZE)  # Its screen is make-believe, and small.
    if isinstance(opened, Opened):
        window.opener.accept(opened, start, source)
    elif opened is None:
        start()
    window.show()
    if isinstance(opened, AmbiguousInputError):
        file = Path(source) if os.path.isfile(source) else ""  # noqa: PTH113 (a puzzle's text is too long for Path)
        QTimer.singleShot(_PLACED_MS, partial(window.opener.ask, opened, file, start))
    gc.freeze()  # What exists now lives to the end, and would only slow each collection.
    if screenshot:
        _shoot_when_ended(window, screenshot)
    if once_open:
        QTimer.singleShot(0, once_open)
    code = app.exec()
    window.close()
    if not window.threads_ended:
        sys.stderr.flush()
        os._exit(code)  # Everything is saved. Destroying a QThread that still runs would abort.
    return code


def _use(formulation: str, session: Session) -> None:
    """Switch to this formulation. A run that was opened stays as it is, if it is of this formulation."""
    old = session.settings
    if formulation == AUTO:
        session.leave_method_to_auto()
    elif formulation == old.formulation:
        session.configure(old, pin_method=True)
    else:
        session.configure(Settings(formulation=formulation, seed=old.seed), pin_method=True)


def _shoot_when_ended(window: MainWindow, path: Path) -> None:
    session = window.workspace.session
    timer = QTimer(window, interval=_SCREENSHOT_POLL_MS)

    def poll() -> None:
        if session.settled and not session.playing and not window.pages.board.board.sigma_animation.playing:
            timer.stop()
            try:
                save_snapshot(window, path)
                QApplication.exit(0)
            except InputError as error:
                print(f"sudokudr: {error}", file=sys.stderr)
                QApplication.exit(BAD_INPUT)

    timer.timeout.connect(poll)
    timer.start()
