"""A SOURCE may also be a run: its ID, or a saved file."""

import os
from pathlib import Path
from typing import NamedTuple

from puzzles.collection import Collection, Sheet
from puzzles.sources import read_source
from sudokudr.runs.run import EngineRun
from sudokudr.runs.run_file import is_run_file, open_run
from sudokudr.runs.run_id import from_run_id, is_run_id
from sudokudr.settings import Settings


class Opened(NamedTuple):
    puzzles: Collection
    settings: Settings | None = None
    run: EngineRun | None = None


def open_source(source: str | os.PathLike[str], kind: str | None = None) -> Opened:
    if is_run_file(Path(source)):
        run = open_run(Path(source))
        return Opened(Collection([Sheet(run.puzzle)]), run.settings, run)
    if isinstance(source, str) and is_run_id(source) and not os.path.exists(source):  # noqa: PTH110
        puzzle, settings = from_run_id(source)
        return Opened(Collection([Sheet(puzzle)]), settings)
    return Opened(read_source(source, kind))
