"""Loads another puzzle and closes the window in the middle of runs. A crash here is a crash of the process."""

import random
import time

from PySide6.QtCore import QEvent

from puzzles.sources import read_source
from ui.window import main_window
from ui.window.app import application
from ui.window.main_window import MainWindow
from ui.window.store import Store
from ui.window.views import VIEWS

main_window.PATIENCE_SECONDS = 60  # A busy machine is no fault of the window's.
app, rng = application(), random.Random(0)
SHEETS = [read_source(name).sheet(0) for name in ("nasty", "queens:10", "size16:5", "random:150,8")]


def spin(window, frames):
    """Until so many frames have been shown; each must belong to the puzzle on the desk."""
    session, seen = window.workspace.session, set()
    while len(seen) < frames and not session.result:
        app.processEvents()
        time.sleep(0.002)
        assert window.pages.board.board.scene.puzzle == window.workspace.desk.puzzle
        if session.frame:
            assert session.run.puzzle == window.workspace.desk.puzzle
            seen.add(session.frame.iteration)


for _ in range(50):
    window = MainWindow(Store())
    window.show()
    window.pages.board.views.choose(rng.choice(list(VIEWS)))
    for sheet in rng.sample(SHEETS, 3):
        window.workspace.show(sheet)
        assert window.workspace.session.frame is None
        window.workspace.start(hurry=True)
        spin(window, rng.randrange(3))
    window.close()
    assert window.threads_ended
    window.deleteLater()
    app.sendPostedEvents(None, QEvent.Type.DeferredDelete)
print("50 rounds")
