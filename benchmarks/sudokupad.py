"""The SudokuPad samples: how many open, how many are understood, and how DR does on those."""

import json
import time
from statistics import median
from typing import NamedTuple

from benchmarks.common import data_file, run_sections
from benchmarks.speed import warm_up
from puzzles.errors import InputError
from puzzles.formats.reader import read_text
from puzzles.understanding import understood
from sudokudr.auto import entrants_for
from sudokudr.batch.solving import solve
from sudokudr.experiments.plan import Table

_SECONDS = 20
_DEVELOPED_ON = 100  # The inference was written with the first samples at hand, and without the others.


class _Outcome(NamedTuple):
    has_solution: bool
    opening: float | None = None  # Seconds. It is None for a link that is refused.
    inferring: float = 0.0
    is_understood: bool = False
    is_solved: bool = False
    is_wrong: bool = False


def _outcome(record: dict[str, str]) -> _Outcome:
    started = time.perf_counter()
    try:
        puzzle = read_text(record["link"]).sheet_as_read(0).puzzle
    except InputError:
        return _Outcome(bool(record["solution"]))
    opened = time.perf_counter()
    puzzle = understood(puzzle)
    outcome = _Outcome(bool(record["solution"]), opened - started, time.perf_counter() - opened, not puzzle.missing)
    if puzzle.missing:
        return outcome
    found = solve(puzzle, entrants_for(puzzle, time_limit=_SECONDS)).solution
    embedded = [symbol for symbol in record["solution"] or "" if symbol.isalnum()]
    is_wrong = bool(found and embedded) and list(map(puzzle.symbol, found or ())) != embedded
    return outcome._replace(is_solved=bool(found), is_wrong=is_wrong)


def _row(name: str, outcomes: list[_Outcome]) -> list[object]:
    opening = [each.opening for each in outcomes if each.opening is not None]
    inferring = [each.inferring for each in outcomes]
    row: list[object] = [name, len(outcomes), len(opening)]
    for has_solution in (True, False):
        these = [each for each in outcomes if each.has_solution == has_solution]
        row += [f"{sum(each.is_understood for each in these)} of {len(these)}", sum(each.is_solved for each in these)]
    times = [f"{median(seconds):.3f} / {max(seconds):.3f}" for seconds in (opening, inferring)]
    return [*row, sum(each.is_wrong for each in outcomes), *times]


def _table(parts: dict[str, slice]) -> Table:
    lines = data_file("variants/sudokupad.jsonl").read_text(encoding="utf-8").splitlines()
    warm_up()
    rows = [_row(name, [_outcome(json.loads(line)) for line in lines[part]]) for name, part in parts.items()]
    columns = ["samples", "count", "open", "understood, with a solution", "solved", "understood, without", "solved"]
    columns += ["wrong", "s to open (median / most)", "s to infer"]
    return Table(f"SudokuPad links, with {_SECONDS} s for DR", columns, rows)


if __name__ == "__main__":
    sections = {
        "first": lambda: _table({"first": slice(_DEVELOPED_ON)}),
        "last": lambda: _table({"last": slice(_DEVELOPED_ON, None)}),
    }
    run_sections(__doc__, sections)
