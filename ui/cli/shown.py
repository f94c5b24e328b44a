"""The process that `sudokudr.show` starts. Its one argument is the folder that the caller has just filled."""

import pickle
import sys
from pathlib import Path

from puzzles.collection import Collection, Sheet
from puzzles.errors import InputError
from puzzles.storage import write_file
from sudokudr.own import loading
from sudokudr.runs.opening import Opened, open_source
from sudokudr.showing import ANSWER, REQUEST, RUN
from sudokudr.startup import BAD_INPUT
from ui.preflight import require_display


def main(folder: Path) -> int:
    try:
        require_display()
        opened = _read_request(folder)
    except InputError as error:
        write_file(folder / ANSWER, str(error))
        return BAD_INPUT
    from ui.window.app import run_app

    return run_app(opened, run=False, screenshot=None, once_open=lambda: write_file(folder / ANSWER, ""))


def _read_request(folder: Path) -> Opened:
    puzzle, sources = pickle.loads((folder / REQUEST).read_bytes())
    for source in sources:
        loading.register(loading.build(source))
    if (folder / RUN).exists():
        return open_source(folder / RUN)
    return Opened(Collection([Sheet(puzzle)]))


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
