"""An unexpected error is shown and logged, and the app goes on with the board as it was."""

import sys
import time
import traceback
from types import TracebackType

from puzzles.errors import InputError
from puzzles.storage import user_folder
from sudokudr.version import __version__
from ui.window.models.notices import Notices

_MOST_CHARACTERS = 200  # Of the error, in a message. The log has the rest.


def report_failures_in(notices: Notices) -> None:
    last = ""

    def report(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        nonlocal last
        if isinstance(error, InputError):
            notices.complain(str(error))
            return
        text = "".join(traceback.format_exception(kind, error, trace))
        # An error in painting comes back with every repaint.
        if text != last or not notices.text:
            last = text
            cause = f"{kind.__name__}: {str(error)[:_MOST_CHARACTERS]}"
            where = _log(text)
            notices.complain(f"Something went wrong ({cause}). Your board is kept. {where}")

    sys.excepthook = report


def _log(text: str) -> str:
    """Write to the log, and return a sentence that says where to look."""
    path = user_folder("log") / "errors.log"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("a", encoding="utf-8") as file:
            file.write(f"{time.strftime('%Y-%m-%d %H:%M:%S')}, Sudoku DR {__version__}\n{text}\n")
    except OSError:
        print(text, file=sys.stderr)
        return f"The details could not be written to {path}"
    return f"The details are in {path}"
