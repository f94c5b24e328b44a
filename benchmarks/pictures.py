"""How many of the labelled pictures are read exactly, how many wrongly in silence, and how fast."""

import statistics
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from benchmarks.common import data_file, run_sections
from puzzles.boards.grid import SYMBOLS
from puzzles.errors import InputError
from puzzles.formats.reader import read_file
from sudokudr.experiments.plan import Table


class Outcome(NamedTuple):
    name: str
    is_right: bool  # The first grid is the label: a photo's givens, or a screenshot's givens and entries.
    messages: list[str]
    seconds: float  # Of processor time.


def outcomes(folder: str) -> list[Outcome]:
    labels = data_file("pictures/labels.txt")
    pictures = [line.split() for line in labels.read_text().splitlines() if line.startswith(folder)]
    outcome(labels.parent / pictures[0][0], "")  # The first picture pays for the imports.
    return [outcome(labels.parent / name, label) for name, label in pictures]


def outcome(path: Path, label: str) -> Outcome:
    started = time.process_time()
    try:
        found = read_file(path)
    except InputError as error:
        return Outcome(path.name, False, [str(error)], time.process_time() - started)
    seconds = time.process_time() - started
    first = found.sheet(0)
    read = first.puzzle.givens if path.parent.name == "photos" else first.values
    values = "".join(("0" + SYMBOLS)[value] for value in read)
    messages = found.notes + [message for sheet in found.sheets() for message in sheet.misgivings()]
    return Outcome(path.name, values == label, messages, seconds)


def section(folder: str) -> Callable[[], Table]:
    def measure() -> Table:
        results = outcomes(folder)
        for result in results:
            if result.messages or not result.is_right:
                print(f"{result.name} is {'right' if result.is_right else 'WRONG'}: {'; '.join(result.messages)}")
        times = [result.seconds for result in results]
        row = {
            "pictures": len(results),
            "exact": sum(result.is_right for result in results),
            "wrong in silence": sum(not result.is_right and not result.messages for result in results),
            "right but flagged": sum(result.is_right and bool(result.messages) for result in results),
            "median s": f"{statistics.median(times):.2f}",
            "longest s": f"{max(times):.2f}",
        }
        return Table(folder, list(row), [list(row.values())])

    return measure


if __name__ == "__main__":
    run_sections(__doc__, {folder: section(folder) for folder in ("photos", "screens")})
