"""Count each puzzle's solutions with an exact method, not with DR: none, one, several, or unknown at the limit."""

import argparse
import json

from puzzles.checking.encoding import Budget
from puzzles.checking.exact import Verdict, judge
from puzzles.errors import printable
from puzzles.puzzle import Puzzle
from sudokudr.runs.opening import open_source
from ui.cli.common import add_source, seconds, sheets_of

_NAMED_CELLS = 8


def describe(parser: argparse.ArgumentParser) -> None:
    add_source(parser)
    parser.add_argument("--time-limit", type=seconds, default=10.0, metavar="SECONDS", help="a puzzle; default: 10")
    parser.add_argument("--json", action="store_true", help="print one object a line")


def execute(options: argparse.Namespace) -> int:
    for sheet in sheets_of(open_source(options.source, options.kind).puzzles, options.colors):
        puzzle = sheet.puzzle
        verdict = judge(puzzle, Budget(seconds=options.time_limit))
        record = {"name": puzzle.name, "puzzle": puzzle.givens, "solutions": verdict.solutions}
        print(json.dumps(record) if options.json else printable(_in_words(puzzle, verdict)), flush=True)
    return 0


def _in_words(puzzle: Puzzle, verdict: Verdict) -> str:
    sentence = f"{puzzle.name}: {verdict.solutions}. {verdict.reason}"
    if verdict.differences:
        return f"{sentence} Two of them differ at {_places(puzzle, verdict.differences)}."
    if verdict.culprits:
        return f"{sentence} See {_places(puzzle, verdict.culprits)}."
    return sentence


def _places(puzzle: Puzzle, cells: tuple[int, ...]) -> str:
    places = "; ".join(map(puzzle.cell_name, cells[:_NAMED_CELLS]))
    if len(cells) > _NAMED_CELLS:
        places += f" and {len(cells) - _NAMED_CELLS} more"
    return places
