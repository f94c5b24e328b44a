"""Opening the window from Python, in a process of its own.

So the caller needs no Qt and no event loop, its prompt stays free, and the window works on a copy of the run.
The two processes meet in a private folder.
"""

import os
import pickle
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path

from puzzles.errors import InputError
from puzzles.puzzle import Puzzle
from sudokudr.own import loading
from sudokudr.own.classes import ClassSource
from sudokudr.runs.run import EngineRun
from sudokudr.runs.run_file import save_run

REQUEST = "request.pickle"  # The puzzle, and the texts of the methods that the caller has loaded.
RUN = "run.drrun"
ANSWER = "answer.txt"  # Empty once the window is open, or else why it cannot be.
_POLL_SECONDS = 0.05


def is_interactive() -> bool:
    """Tell whether we are at Python's prompt, in IPython or in a notebook."""
    ipython = sys.modules.get("IPython")
    in_ipython = ipython is not None and ipython.get_ipython() is not None
    return in_ipython or hasattr(sys, "ps1") or bool(sys.flags.interactive)


def open_window(shown: Puzzle | EngineRun, block: bool) -> None:
    if loading.is_running_a_file():
        raise InputError('show cannot be called while a method is loaded; put it under if __name__ == "__main__"')
    with tempfile.TemporaryDirectory(prefix="sudokudr-") as name:
        folder = Path(name)
        _write_request(folder, shown)
        window = _start(folder, block)
        refusal = _wait_for_answer(folder, window)
    if refusal:
        window.wait()
        raise InputError(refusal)
    if block:
        window.wait()
    else:
        threading.Thread(target=window.wait, daemon=True).start()  # Or it would stay a zombie once it is closed.


def _write_request(folder: Path, shown: Puzzle | EngineRun) -> None:
    sources = loading.newest_sources()
    if isinstance(shown, EngineRun):
        its_own = loading.source_of(shown.settings.formulation)
        if isinstance(its_own, ClassSource):
            raise InputError(
                f"the window runs in a process of its own, which cannot get the class {its_own.class_name}. "
                "Put it in a .py file, and pass that file as formulation="
            )
        save_run(shown, folder / RUN)
        if its_own and its_own not in sources:
            sources.insert(0, its_own)
    puzzle = shown.puzzle if isinstance(shown, EngineRun) else shown
    (folder / REQUEST).write_bytes(pickle.dumps((puzzle, sources)))


def _start(folder: Path, block: bool) -> subprocess.Popen[bytes]:
    """Start the window's process, which finds modules where the caller does.

    Unless the caller waits for it, Ctrl+C at the prompt leaves it open.
    """
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(str(Path(entry).absolute()) for entry in sys.path)}
    command = [sys.executable, "-P", "-m", "ui.cli.shown", str(folder)]
    return subprocess.Popen(command, stdin=subprocess.DEVNULL, env=environment, start_new_session=not block)


def _wait_for_answer(folder: Path, window: subprocess.Popen[bytes]) -> str:
    answer = folder / ANSWER
    while not answer.exists() and window.poll() is None:
        time.sleep(_POLL_SECONDS)
    if not answer.exists():
        return f"the window ended before it opened, with the exit code {window.returncode}"
    return answer.read_text(encoding="utf-8")
